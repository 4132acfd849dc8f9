"""An IFC file as it is built: objects with lasting ids, and the relations that describe them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ubeam_report.exchange.ifc.shapes import Shapes
from ubeam_report.exchange.ifc.step import LONGEST_LABEL, StepFile, Token, Value, global_id, label, typed
from ubeam_report.model.bim import UserProperty

# A text, a flag, a count, or a measure that `typed` has given its type.
Properties = Mapping[str, str | bool | int | None]
_QUANTITY_ENTITIES = {
    "Count": "IfcQuantityCount",
    "Length": "IfcQuantityLength",
    "Width": "IfcQuantityLength",
    "Depth": "IfcQuantityLength",
    "CrossSectionArea": "IfcQuantityArea",
    "GrossArea": "IfcQuantityArea",
    "NetArea": "IfcQuantityArea",
    "GrossVolume": "IfcQuantityVolume",
    "NetVolume": "IfcQuantityVolume",
    "Weight": "IfcQuantityWeight",
}


@dataclass(frozen=True)
class Part:
    """What like elements share. Each beam, or each span, holds one element of each of its parts.

    `key` names the part in the ids, so it holds no dimension and no mark. `kind` is one of `ELEMENT_KINDS`.
    `attributes` follow an element's tag in the schema, and `type_attributes` its type's ElementType.
    """

    key: str
    kind: str
    entity: str
    name: str
    tag: str | None
    attributes: Sequence[Value]
    type_attributes: Sequence[Value]
    maps: Sequence[Token]
    copies: Sequence[Token]
    material: Token
    bill_item: Token | None
    properties: Mapping[str, Properties]
    quantities: Mapping[str, Mapping[str, float]] = field(default_factory=dict)


def measure(kind: str, value: float) -> Token:
    """Return a number as an IFC measure, such as a Length or a Pressure, in SI units."""
    return typed(f"Ifc{kind}Measure", float(value))


def _nominal_value(value: str | bool | int) -> Token:
    if isinstance(value, Token):
        return value
    if isinstance(value, str):
        return typed("IfcLabel" if len(value) <= LONGEST_LABEL else "IfcText", value)
    return typed("IfcBoolean" if isinstance(value, bool) else "IfcInteger", value)


class Model:
    """Every id follows from `id_key` and the `path` that the caller gives to the object."""

    def __init__(self, id_key: str) -> None:
        self.step = StepFile()
        self.shapes = Shapes(self.step)
        self._id_key = id_key
        self._of_kind: dict[str, list[Token]] = defaultdict(list)
        self._of_part: dict[str, tuple[Part, list[Token]]] = {}

    def rooted(self, entity: str, path: str, name: str | None, *attributes: Value, kind: str = "") -> Token:
        """Add an entity that has an id, and return its reference. `attributes` start with its Description.

        An object of a `kind` takes the user's properties for that kind.
        """
        identity = global_id(self._id_key, path)
        reference = self.step.add(entity, identity, None, name and label(name), *attributes)
        if kind:
            self._of_kind[kind].append(reference)
        return reference

    def aggregate(self, path: str, whole: Token, parts: Sequence[Token]) -> None:
        """Relate the object at a path to its parts."""
        self.rooted("IfcRelAggregates", f"{path}/parts", None, None, whole, parts)

    def element(self, part: Part, within: str, owner: str, placement: Token) -> Token:
        """Add the element of a part to the beam or slab at the path `within`, and return its reference.

        `owner`, the name of that beam or slab, becomes the element's description.
        """
        shape = (placement, self.shapes.body(part.copies))
        attributes = (owner, None, *shape, part.tag, *part.attributes)
        element = self.rooted(part.entity, f"{within}/{part.key}", part.name, *attributes, kind=part.kind)
        self._of_part.setdefault(part.key, (part, []))[1].append(element)
        return element

    def describe(self, path: str, objects: Sequence[Token], sets: Mapping[str, Properties]) -> None:
        """Give property sets to objects. A property whose value is None or empty is left out."""
        for name, values in sets.items():
            properties = [
                self.step.shared("IfcPropertySingleValue", key, None, _nominal_value(value), None)
                for key, value in values.items()
                if value is not None and value != ""
            ]
            self._define("IfcPropertySet", path, name, objects, properties)

    def _define(self, entity: str, path: str, name: str, objects: Sequence[Token], *content: Value) -> None:
        definition = self.rooted(entity, f"set/{path}/{name}", name, None, *content)
        self.rooted("IfcRelDefinesByProperties", f"defines/{path}/{name}", None, None, objects, definition)

    def describe_parts(self) -> None:
        """Give every element its part's type, material, item of the bill, properties and quantities."""
        for key, (part, elements) in self._of_part.items():
            attributes = (None, None, None, part.maps, part.tag, None, *part.type_attributes)
            its_type = self.rooted(f"{part.entity}Type", f"type/{key}", part.name, *attributes)
            self.rooted("IfcRelDefinesByType", f"typed/{key}", None, None, elements, its_type)
            made_of = ([its_type, *elements], part.material)
            self.rooted("IfcRelAssociatesMaterial", f"material/{key}", None, None, *made_of)
            if part.bill_item:
                self.rooted(
                    "IfcRelAssociatesClassification", f"bill/{key}", None, None, elements, part.bill_item
                )
            self.describe(key, elements, part.properties)
            for name, values in part.quantities.items():
                quantities = [
                    self.step.shared(_QUANTITY_ENTITIES[quantity], quantity, None, None, value, None)
                    for quantity, value in values.items()
                ]
                self._define("IfcElementQuantity", key, name, elements, "BaseQuantities", quantities)

    def add_user_properties(self, properties: Sequence[UserProperty]) -> None:
        """Give the user's own properties to the objects of each kind."""
        for kind, objects in self._of_kind.items():
            sets: dict[str, dict[str, str]] = defaultdict(dict)
            for entry in properties:
                if kind in entry.elements:
                    sets[entry.set][entry.name] = entry.value
            self.describe(f"user/{kind}", objects, sets)
