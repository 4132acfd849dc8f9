"""The model's tree: project, site, bridge, superstructure, spans, and the beams and slab of each span."""

import math
from collections.abc import Sequence

from ubeam_report.documents.wording_costing import deck_text, verdict_text
from ubeam_report.exchange.ifc.concrete import beam_part, bearing_parts, diaphragm_parts, slab_part
from ubeam_report.exchange.ifc.deck import Deck
from ubeam_report.exchange.ifc.model import Model, Part, Properties, measure
from ubeam_report.exchange.ifc.steel import bar_parts, strand_parts
from ubeam_report.exchange.ifc.step import DERIVED, Token, enum
from ubeam_report.model.bim import Georeference
from ubeam_report.version import __version__

_UNITS = (
    ("LENGTHUNIT", None, "METRE"),
    ("AREAUNIT", None, "SQUARE_METRE"),
    ("VOLUMEUNIT", None, "CUBIC_METRE"),
    ("PLANEANGLEUNIT", None, "RADIAN"),
    ("MASSUNIT", "KILO", "GRAM"),
    ("FORCEUNIT", None, "NEWTON"),
    ("PRESSUREUNIT", None, "PASCAL"),
)
_WHOLE = enum("ELEMENT")
_LONGITUDINAL = enum("LONGITUDINAL")


def write_tree(model: Model, deck: Deck) -> None:
    """Add the project and everything in it to a model."""
    info = deck.project.info
    text = deck.language.text
    name = info.name or text("ifc.bridge")
    if not deck.result.passed:
        name = text("cost.verdict.failing_name", name=name)
    project = _project(model, deck, name)
    at_site = model.shapes.placement(None)
    at_bridge = model.shapes.placement(at_site)
    at_deck = model.shapes.placement(at_bridge)
    site = model.rooted(
        "IfcSite", "site", text("ifc.site"), None, None, at_site, None, None, _WHOLE, *[None] * 5
    )
    about = deck_text(deck.project, deck.language)
    bridge = model.rooted(
        "IfcBridge", "bridge", name, about, None, at_bridge, None, None, _WHOLE, enum("GIRDER"), kind="bridge"
    )
    superstructure = _bridge_part(
        model, "superstructure", text("ifc.superstructure"), at_deck, "SUPERSTRUCTURE"
    )
    model.aggregate("project", project, [site])
    model.aggregate("site", site, [bridge])
    model.aggregate("bridge", bridge, [superstructure])
    model.aggregate("superstructure", superstructure, _spans(model, deck, at_deck))
    model.describe("bridge", [bridge], {"UBeam_Design": _design_properties(deck)})


def _project(model: Model, deck: Deck, name: str) -> Token:
    step = model.step
    units = [
        step.add("IfcSIUnit", DERIVED, enum(kind), prefix and enum(prefix), enum(unit))
        for kind, prefix, unit in _UNITS
    ]
    if georeference := deck.project.bim.georeference:
        _georeference(model, georeference, units[0])
    frame = ([model.shapes.context], step.add("IfcUnitAssignment", units))
    project = model.rooted("IfcProject", "project", name, _status(deck), None, None, None, *frame)
    model.rooted("IfcRelAssociatesClassification", "bill", None, None, [project], deck.billing.classification)
    return project


def _georeference(model: Model, place: Georeference, metre: Token) -> None:
    system = model.step.add("IfcProjectedCRS", place.crs, None, None, None, None, None, metre)
    azimuth = math.radians(place.azimuth)
    origin = (float(place.easting), float(place.northing), float(place.level))
    east_and_north = (round(math.sin(azimuth), 12), round(math.cos(azimuth), 12))
    model.step.add("IfcMapConversion", model.shapes.context, system, *origin, *east_and_north, 1.0)


def _status(deck: Deck) -> str:
    unsigned = deck.language.text("report.unsigned", version=__version__)
    return f"{verdict_text(deck.result, deck.language)} {unsigned}"


def _design_properties(deck: Deck) -> Properties:
    project = deck.project
    info = project.info
    bridge = project.bridge
    return {
        "Name": info.name,
        "Client": info.client,
        "Firm": info.firm,
        "Reference": info.reference,
        "Revision": info.revision,
        "Date": info.date.isoformat(),
        "ConcreteCode": project.concrete.name,
        "ActionsCode": project.traffic.name,
        "PassesChecks": deck.result.passed,
        "Status": _status(deck),
        "Span": measure("PositiveLength", bridge.span / 1000),
        "Width": measure("PositiveLength", bridge.width / 1000),
        "Skew": measure("PlaneAngle", math.radians(bridge.skew)),
    }


def _bridge_part(model: Model, path: str, name: str, placement: Token, role: str, kind: str = "") -> Token:
    composition = enum("PARTIAL") if kind else _WHOLE
    attributes = (None, None, placement, None, None, composition, _LONGITUDINAL, enum(role))
    return model.rooted("IfcBridgePart", path, name, *attributes, kind=kind)


def _assembly(model: Model, path: str, name: str, placement: Token, parts: Sequence[Part]) -> Token:
    """A beam as it leaves the factory, or a slab, with the steel in it."""
    made, role = ("SITE", "DECK") if parts[0].kind == "slab" else ("FACTORY", "GIRDER")
    attributes = (None, None, placement, None, None, enum(made), enum(role))
    assembly = model.rooted("IfcElementAssembly", path, name, *attributes)
    elements = [model.element(part, path, name, model.shapes.placement(placement)) for part in parts]
    model.aggregate(path, assembly, elements)
    return assembly


def _spans(model: Model, deck: Deck, at_deck: Token) -> list[Token]:
    text = deck.language.text
    concrete = deck.cage.concrete
    of_beam = [beam_part(deck), *diaphragm_parts(deck), *strand_parts(deck), *bar_parts(deck, in_slab=False)]
    of_slab = [slab_part(deck), *bar_parts(deck, in_slab=True)]
    bearings = list(bearing_parts(deck))
    spans = []
    for span, span_origin in enumerate(concrete.span_origins, start=1):
        path = f"span/{span}"
        at_span = model.shapes.placement(at_deck, span_origin)
        spans.append(_bridge_part(model, path, text("ifc.span", span=span), at_span, "DECK", "spans"))
        members = []
        for beam, origin in enumerate(concrete.beam_origins, start=1):
            beam_path = f"{path}/beam/{beam}"
            name = text("ifc.beam", span=span, beam=beam)
            members.append(
                _assembly(model, beam_path, name, model.shapes.placement(at_span, origin), of_beam)
            )
            members += [
                model.element(bearing, beam_path, name, model.shapes.placement(at_span, origin))
                for bearing in bearings
            ]
        at_slab = model.shapes.placement(at_span)
        members.append(_assembly(model, f"{path}/slab", text("ifc.slab", span=span), at_slab, of_slab))
        model.rooted("IfcRelContainedInSpatialStructure", f"{path}/contents", None, None, members, spans[-1])
    return spans
