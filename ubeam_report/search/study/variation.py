"""What a study varies: KEY=VALUES, read and checked."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from ubeam_report.codes.constants import constants_of
from ubeam_report.errors import InputError
from ubeam_report.inputs.prices.defaults import ITEMS
from ubeam_report.inputs.schema.keys import all_keys
from ubeam_report.inputs.schema.search import Limit
from ubeam_report.inputs.schema.values import Number, Pair
from ubeam_report.inputs.text import key_name, shown, suggestion
from ubeam_report.model.project import Project

CARBON_WEIGHT = "carbon_weight"
MOST_VALUES = 50
# The parts of bridge.yaml on which no run depends.
UNUSED_SECTIONS = ("project", "study", "design", "as_built")

_NUMBER = re.compile(r"[+-]?([0-9]{1,12}\.?[0-9]{0,12}|\.[0-9]{1,12})")
_FORMS = "start:stop:step or a list, with a point for decimals, as in span_m=20:40:5 or width_m=10,12.5,14"


@dataclass(frozen=True)
class Variation:
    """`key` is a dotted key of bridge.yaml, or CARBON_WEIGHT. `values` ascend, in the key's own unit."""

    key: str
    unit: str
    values: tuple[Decimal, ...]

    @property
    def is_front(self) -> bool:
        """Whether the study weighs cost against carbon, and so leaves the deck as it is."""
        return self.key == CARBON_WEIGHT


def read_variation(text: str, project: Project, place: str) -> Variation:
    """Return the variation that KEY=VALUES describes. An error names `place` as its source."""
    name, equals, typed = text.partition("=")
    units = dict(numeric_keys(project))
    try:
        if not equals:
            raise ValueError(f"expected KEY=VALUES, found {shown(text)}; the values are {_FORMS}")
        key, values = _full_key(key_name(name), units), _values(typed)
        if key == CARBON_WEIGHT and not 0 <= values[0] <= values[-1] <= 1:
            raise ValueError(f"{key} goes from 0 (cost alone) to 1 (carbon alone), as in {key}=0:1:0.25")
    except ValueError as error:
        raise InputError(f"{place}: {error}") from None
    return Variation(key, units[key], values)


def numeric_keys(project: Project) -> Iterator[tuple[str, str]]:
    """Yield each key that a study can vary, with its unit."""
    yield CARBON_WEIGHT, ""
    in_lists = tuple(f"{name}." for name, key in all_keys().items() if key.is_list)
    for name, key in all_keys().items():
        if name.startswith((*UNUSED_SECTIONS, *in_lists, "format", "search.seed", "bim")):
            continue
        if isinstance(reader := key.reader, Number):
            yield name, reader.unit
        elif isinstance(reader, Pair | Limit) and isinstance(reader.each, Number):
            parts = reader.parts if isinstance(reader, Pair) else ("min", "max")
            yield from ((dotted, reader.each.unit) for dotted in (name, *(f"{name}.{p}" for p in parts)))
    for item, (unit, _) in ITEMS.items():
        yield f"prices.items.{item}", f"{project.prices.currency}/{unit}"
    for diameter in project.prices.diameter_factors:
        yield f"prices.diameter_factors.{diameter}", ""
    for constant in (*constants_of(project.concrete), *constants_of(project.traffic)):
        yield f"overrides.{constant.name}", constant.unit


def _full_key(name: str, known: Mapping[str, str]) -> str:
    ending = "." + name.removeprefix("prices.")
    found = [key for key in known if key == name] or [key for key in known if key.endswith(ending)]
    if len(found) == 1:
        return found[0]
    if found:
        raise ValueError(f"{name} may mean {' or '.join(found[:4])}: give the whole key")
    if name in ("seed", "search.seed"):
        raise ValueError("each run has its own seed already; --runs says how many, and --seed the first")
    last_parts = [key.rpartition(".")[2] for key in known]
    hint = suggestion(name, known if "." in name else last_parts)
    raise ValueError(
        f"{shown(name)} is no number that the search depends on"
        + (hint or f": expected a key such as span_m, width_m, strand or {CARBON_WEIGHT}")
    )


def _values(typed: str) -> tuple[Decimal, ...]:
    is_range = ":" in typed
    parts = [part.strip() for part in typed.strip(" []").split(":" if is_range else ",")]
    if not all(map(_NUMBER.fullmatch, parts)) or (is_range and len(parts) != 3):
        raise ValueError(f"expected {_FORMS}; found {shown(typed)}")
    values = [Decimal(part) for part in parts]
    if is_range:
        start, stop, step = values
        if step <= 0 or stop < start:
            raise ValueError(f"expected start:stop:step going upwards, as in 20:40:5; found {shown(typed)}")
        values = [value for n in range(MOST_VALUES + 1) if (value := start + n * step) <= stop]
    if len(values) > MOST_VALUES:
        raise ValueError(f"a study takes at most {MOST_VALUES} values, and {shown(typed)} has more")
    if len(set(values)) < len(values):
        raise ValueError(f"{shown(typed)} repeats a value; commas part the values, and decimals take a point")
    return tuple(sorted(values))
