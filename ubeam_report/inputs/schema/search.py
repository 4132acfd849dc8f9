"""The keys of the search and of a study."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from ubeam_report.inputs import caps
from ubeam_report.inputs.bar_notation import read_bars, read_diameter, write_bars
from ubeam_report.inputs.schema.design import SLEEVED_SEGMENTS, DesignKeys, optional_keys
from ubeam_report.inputs.schema.section import EMPTY, Section
from ubeam_report.inputs.schema.values import (
    Choice,
    Json,
    Number,
    Reader,
    Several,
    Text,
    Whole,
    closed_object,
    refuse_other_keys,
)
from ubeam_report.inputs.text import shown
from ubeam_report.model.bars import BAR_GROUPS, NO_BARS, BarGroup
from ubeam_report.model.variables import DIMENSIONS, VARIABLES

SPAN_OVER = "span/"
# Wide enough for today's traffic. The spacing and the grades follow from the deck and the prices.
DEFAULT_LIMITS: Mapping[str, tuple[float, float | str]] = {
    "beam_depth_m": (0.5, "span/14"),
    "bottom_width_m": (0.5, 2.4),
    "bottom_thickness_m": (0.15, 0.5),
    "web_thickness_m": (0.14, 0.5),
    "top_flange_width_m": (0.15, 1.0),
    "top_flange_thickness_m": (0.1, 0.5),
    "slab_thickness_m": (0.2, 0.47),
    "bottom_strands": (4, 130),
    "top_strands": (0, 10),
    "sleeved_segments": (0, 8),
}
# A precaster's soffit and flanges may be wider than those that the free outline arrives at.
_FAMILY_LIMITS = {"bottom_strands": (4, 200), "top_strands": (0, 20)}
SPACING_SHARES = (0.66, 1.16)  # of width over beams: the paper's 3.96 to 6.96 m for two beams under 12 m
_MOST_VALUES = 500


def default_limits(*, family: bool) -> Mapping[str, tuple[float, float | str]]:
    """Return the default range of each key. Only limits that a project states rule out sizes of a family."""
    if not family:
        return DEFAULT_LIMITS
    of_beam = {variable.key for variable in DIMENSIONS}
    kept = {key: ends for key, ends in DEFAULT_LIMITS.items() if key not in of_beam}
    return kept | _FAMILY_LIMITS


@dataclass(frozen=True)
class Limit(Reader):
    """A range as {min, max, step}, or a list of values. One value becomes a list of one."""

    each: Number

    def read(self, value: Any) -> Json | list[float | str]:
        if isinstance(value, Mapping):
            refuse_other_keys(value, ("min", "max", "step"))
            return {key: self._step(v) if key == "step" else self._bound(v) for key, v in value.items()}
        values = value if isinstance(value, list | tuple) else [value]
        if not 1 <= len(values) <= _MOST_VALUES:
            raise ValueError(f"expected 1 to {_MOST_VALUES} values, found {shown(value)}")
        return [self._bound(item) for item in values]

    def _bound(self, value: Any) -> float | str:
        share = re.fullmatch(r"(?i)\s*(?:span|luz|l)\s*/(.+)", value) if isinstance(value, str) else None
        if share and self.each.unit == "m":
            return f"{SPAN_OVER}{Number(2, 500).read(share[1]):g}"
        return self.each.read(value)

    def _step(self, value: Any) -> float:
        if isinstance(self.each, Whole):
            return Whole(1, self.each.high, self.each.unit, self.each.even).read(value)
        return Number(0.001, self.each.high, self.each.unit).read(value)

    def accepts(self) -> str:
        return f"a range, a list or one value; {self.each.accepts()}"

    def json_schema(self) -> Json:
        bounds = dict.fromkeys(("min", "max"), self.each.json_schema()) | {"step": Text().json_schema()}
        return {"anyOf": [*Several(self.each).json_schema()["anyOf"], closed_object(bounds)]}


@dataclass(frozen=True)
class BarLimit(Reader):
    """Entries of a group's catalogue, and diameters that stand for all their entries."""

    group: BarGroup

    def read(self, value: Any) -> list[int | str]:
        values = value if isinstance(value, list | tuple) else [value]
        if not values or isinstance(value, Mapping):
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        return [self._entry(item) for item in values]

    def _entry(self, value: Any) -> int | str:
        entry = read_diameter(value) or write_bars(read_bars(value))
        if not any(entry in (choice.diameter, str(choice)) for choice in self.group.choices):
            raise ValueError(f"{shown(value)} is not in the catalogue: expected {self.accepts()}")
        return entry

    def places(self, entries: list[int | str]) -> tuple[int, ...]:
        """Return the entries' places in the catalogue. Naming a diameter still allows no bars at all."""
        by_diameter = any(isinstance(entry, int) for entry in entries)
        return tuple(
            place
            for place, choice in enumerate(self.group.choices)
            if choice.diameter in entries or str(choice) in entries or (by_diameter and choice == NO_BARS)
        )

    def accepts(self) -> str:
        bars = [choice for choice in self.group.choices if choice.count]
        diameters = ", ".join(f"{diameter:g}" for diameter in sorted({bar.diameter for bar in bars}))
        first, second, *_, last = sorted({bar.spacing or bar.count for bar in bars})
        amount = "spacings" if self.group.spaced else "counts"
        steps = f"{first:g} to {last:g} in steps of {second - first:g}"
        return f"a list of diameters ({diameters}) or of bars ({amount} {steps})"

    def json_schema(self) -> Json:
        return Several(Text()).json_schema()


def variable_range(key: str) -> Number:
    """Return what a design may give for a variable."""
    if key.startswith("sleeved"):
        return SLEEVED_SEGMENTS
    return next(reader for reader in DesignKeys.model_fields[key].metadata if isinstance(reader, Number))


def _left_out(key: str) -> str:
    if key in _FAMILY_LIMITS:
        return "Left out: {} to {}, or to {} with a family.".format(
            *DEFAULT_LIMITS[key], _FAMILY_LIMITS[key][1]
        )
    if key in DEFAULT_LIMITS:
        return "Left out: {} to {}.".format(*DEFAULT_LIMITS[key])
    if key == "beam_spacing_m":
        return "Left out: {} to {} times width over beams.".format(*SPACING_SHARES)
    return "Left out: every priced grade." if "fck" in key else "Replaces `sleeved_segments` for one layer."


LimitKeys: Any = optional_keys(
    "LimitKeys",
    {
        key: (Limit(variable_range(key)), _left_out(key))
        for key in (*(variable.key for variable in VARIABLES), "sleeved_segments")
    }
    | {"size": (Several(Text(40)), "The sizes of the family that may be used. Left out: all.")}
    | {name: (BarLimit(group), "Left out: the whole catalogue.") for name, group in BAR_GROUPS.items()},
)


class SearchKeys(Section):
    """How `run` looks for the best design."""

    algorithm: Annotated[Literal["memetic", "paper"], Choice(("memetic", "paper"))] = "memetic"
    """`memetic` sizes the bars; `paper` searches all 40 variables, as published."""
    objective: Annotated[Literal["cost", "carbon"], Choice(("cost", "carbon"))] = "cost"
    """What is minimised."""
    seed: Annotated[int, Whole(0, 2**32 - 1)] = 1
    """The same input and seed give the same result."""
    population: Annotated[int | None, Whole(4, caps.POPULATION)] = None
    """Left out: the algorithm's own."""
    generations: Annotated[int | None, Whole(1, caps.GENERATIONS)] = None
    """Left out: the algorithm's own."""
    limits: LimitKeys = EMPTY
    """The values that the search may use. A range is `{min: , max: }`: both ends and every centimetre,
    strand or priced grade between them, unless a `step` is added. A length may be a share
    of the span, as `span/17`. With a family of moulds the beam's six dimensions have no default limits, and
    those that are given rule out sizes and thickenings."""


class StudyKeys(Section):
    """What `study` does when the command line does not say."""

    vary: Annotated[str | None, Text()] = None
    """A key and its values, as for `--vary`: `span_m=20:40:5`."""
    runs: Annotated[int, Whole(1, caps.STUDY_RUNS)] = 3
    """Seeded runs at each value."""
