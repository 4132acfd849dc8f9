"""`search.limits` as the values that each variable may take."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ubeam_report.inputs.moulds import size_named
from ubeam_report.inputs.prices import defaults as default_prices
from ubeam_report.inputs.prices.merge import priced_grades, require_priced
from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.schema.deck import DeckKeys
from ubeam_report.inputs.schema.search import (
    SPACING_SHARES,
    SPAN_OVER,
    BarLimit,
    default_limits,
    variable_range,
)
from ubeam_report.inputs.schema.section import MEMBERS
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.mould import Family, Mould
from ubeam_report.model.price_list import PriceList
from ubeam_report.model.variables import DIMENSIONS, VARIABLES, Variable

_Range = tuple[float | str, float | str]
_SAME_SIZE = 5.0  # mm: a mould's wall meets a limit that is stated to the centimetre


def inside(value: float, scale: float = 1000) -> float:
    """Return a value of the file in the program's units, without binary noise: 0.145 m is exactly 145 mm."""
    return round(float(value) * scale, 9)


def family_within(family: Family, given: Mapping[str, Any], deck: DeckKeys, reading: Reading) -> Family:
    """Return the family with the moulds that the `given` limits admit, or record that there are none."""
    sizes = family.sizes
    with reading.at("search", "limits", "size"):
        named = {size_named(family, name).name for name in given.get("size", ())}
        sizes = tuple(size for size in sizes if size.name in named) or sizes
    allowed = [Mould(size, thickening) for size in sizes for thickening in size.thickenings]
    beyond: list[Mould] = []
    for variable in reversed(DIMENSIONS):  # the depth comes last
        own = [mould.dimensions[variable.name] for mould in allowed]
        fits = [_admits(given.get(variable.key, {}), value, variable, deck) for value in own]
        if not any(fits):
            found = f"{min(own) / 1000:.3f} to {max(own) / 1000:.3f} m"
            cause = f"no mould of the family meets this limit: they have {found}"
            reading.fault("search", "limits", variable.key, cause=cause)
            continue
        beyond = [mould for mould, fit in zip(allowed, fits, strict=True) if not fit]
        allowed = [mould for mould, fit in zip(allowed, fits, strict=True) if fit]
    return replace(family, allowed=tuple(allowed), beyond=tuple(beyond))


def _admits(limit: Any, value: float, variable: Variable, deck: DeckKeys) -> bool:
    def length(bound: float | str) -> float:
        if isinstance(bound, str):
            return inside(deck.span_m) / float(bound.removeprefix(SPAN_OVER))
        return inside(bound, variable.scale)

    if isinstance(limit, list):
        return any(abs(length(one) - value) <= _SAME_SIZE for one in limit)
    rounding = 0.5  # mm, of the outline's points
    return length(limit.get("min", 0)) - rounding <= value <= length(limit.get("max", 1e3)) + rounding


def variable_limits(
    given: Mapping[str, Any],
    deck: DeckKeys,
    prices: PriceList,
    reading: Reading,
    family: Family | None = None,
) -> dict[str, tuple[float, ...]]:
    """Return each variable's allowed values by name, ascending, in mm and MPa."""
    limits = {}
    defaults = default_limits(family=bool(family))
    if "size" in given and not family and not reading.faults:
        reading.fault("search", "limits", "size", cause="expected a family: give mould.sizes or mould.family")
    for variable in VARIABLES:
        if family and variable in DIMENSIONS:
            limits[variable.name] = tuple(
                sorted({round(m.dimensions[variable.name], 1) for m in family.allowed})
            )
            continue
        if variable.name == "beam_spacing" and deck.beams == 1:  # it carries the whole width
            limits[variable.name] = (inside(deck.width_m),)
            continue
        shared = variable.key.startswith("sleeved") and variable.key not in given
        key = "sleeved_segments" if shared else variable.key
        usual = _spacing_range(variable, deck) if key == "beam_spacing_m" else defaults.get(key)
        with reading.at("search", "limits", key):
            limit = given.get(key, {})
            limits[variable.name] = _values(
                variable, limit, usual or defaults["sleeved_segments"], deck, prices
            )
    return limits


def bar_limits(given: Mapping[str, Any]) -> dict[str, tuple[int, ...]]:
    """Return the allowed places in the catalogue of each bar group that the limits name."""
    return {name: BarLimit(group).places(given[name]) for name, group in BAR_GROUPS.items() if name in given}


def mixed_grades(limits: Mapping[str, tuple[float, ...]], prices: PriceList) -> Iterator[str]:
    """Yield a warning where an old default price beside one of today would draw the search to its grade."""
    date = default_prices.PRICE_SETS[prices.defaults].date
    for member in MEMBERS:
        items = [f"{member}_concrete_{grade:g}" for grade in limits[f"{member}_fck"]]
        old = [item for item in items if prices.items[item].origin != "project"]
        if 0 < len(old) < len(items):
            yield (
                f"a search weighs your prices of {member} concrete against the {date} default "
                f"for {', '.join(old)}: price each, or leave it out of search.limits.{member}_fck_mpa"
            )


def _values(
    variable: Variable, limit: Any, usual: _Range, deck: DeckKeys, prices: PriceList
) -> tuple[float, ...]:
    member, _, kind = variable.name.partition("_")
    if isinstance(limit, list):
        values = [_bound(value, variable, deck, upper=True) for value in limit]
        for grade in values if kind == "fck" else ():
            require_priced(prices, member, grade)
    elif kind == "fck":
        values = _grades(limit, priced_grades(prices, member))
    else:
        values = _range(variable, limit, usual, deck)
    allowed = variable_range(variable.key)
    for value in (min(values), max(values)):
        allowed.read(value / variable.scale)
    return tuple(sorted(set(values)))


def _bound(value: float | str, variable: Variable, deck: DeckKeys, *, upper: bool) -> float:
    if isinstance(value, str):
        return _on_grid(inside(deck.span_m) / float(value.removeprefix(SPAN_OVER)), variable, upper=upper)
    return inside(value, variable.scale)


def _on_grid(length: float, variable: Variable, *, upper: bool) -> float:
    """Rounded towards the inside of the range."""
    steps = round(length / variable.step, 6)
    return float(variable.step * (math.floor(steps) if upper else math.ceil(steps)))


def _spacing_range(variable: Variable, deck: DeckKeys) -> _Range:
    low, high = (share * inside(deck.width_m) / deck.beams for share in SPACING_SHARES)
    return _on_grid(low, variable, upper=False) / 1000, _on_grid(high, variable, upper=True) / 1000


def _range(variable: Variable, limit: Mapping[str, Any], usual: _Range, deck: DeckKeys) -> list[float]:
    least, most = usual
    low = _bound(limit.get("min", least), variable, deck, upper=False)
    high = _bound(limit.get("max", most), variable, deck, upper=True)
    _require_order(low / variable.scale, high / variable.scale, limit)
    if "step" in limit:
        step = inside(limit["step"], variable.scale)
        return [round(low + n * step, 9) for n in range(math.floor(round((high - low) / step, 6)) + 1)]
    multiples = range(math.ceil(low / variable.step), math.floor(high / variable.step) + 1)
    return [low, *(float(n * variable.step) for n in multiples), high]


def _grades(limit: Mapping[str, Any], priced: list[int]) -> list[float]:
    low, high = limit.get("min", priced[0]), limit.get("max", priced[-1])
    _require_order(low, high, limit)
    grades = [float(g) for g in priced if low <= g <= high and (g - low) % limit.get("step", 1) == 0]
    if not grades:
        raise ValueError(f"no grade from {low} to {high} has a price: expected {', '.join(map(str, priced))}")
    return grades


def _require_order(low: float, high: float, limit: Mapping[str, Any]) -> None:
    if low > high:
        left_out = [end for end in ("min", "max") if end not in limit]
        hint = (
            f"give {left_out[0]} too, in place of its default" if left_out else "they are the wrong way round"
        )
        raise ValueError(f"min {low:g} is above max {high:g}: {hint}")
