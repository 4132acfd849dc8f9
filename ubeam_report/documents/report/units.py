"""The units in which a step of the working is printed.

The program calculates in N and mm. A step takes the units that an engineer would write, among those with
which its bare numbers, typed into a calculator, give its result. N and mm always do, and are the last resort.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from ubeam_report.documents.report.expression import Expression, Operation, evaluate, names_in


@dataclass(frozen=True)
class Unit:
    """One `name` is 10^`scale` of the program's unit. The higher its `oddness`, the less it is wanted."""

    name: str
    scale: int = 0
    oddness: float = 0.0


# The units in which a quantity may be printed, the usual one first.
Choices = tuple[Unit, ...]
_ANY_SIZE = math.inf
# For each of the program's units: the size below which each set of choices applies.
_CHOICES: Mapping[str, Sequence[tuple[float, Choices]]] = {
    "N": (
        (1e8, (Unit("kN", 3), Unit("MN", 6, 2), Unit("N", 0, 4))),
        (_ANY_SIZE, (Unit("MN", 6), Unit("kN", 3, 3), Unit("N", 0, 20))),
    ),
    "N·mm": (
        (1e11, (Unit("kN·m", 6), Unit("MN·m", 9, 2), Unit("N·m", 3, 6), Unit("N·mm", 0, 30))),
        (_ANY_SIZE, (Unit("MN·m", 9), Unit("kN·m", 6, 3), Unit("N·mm", 0, 20))),
    ),
    "N/mm": (
        (5e4, (Unit("kN/m"), Unit("MN/m", 3, 2))),
        (_ANY_SIZE, (Unit("kN/mm", 3), Unit("kN/m", 0, 3))),
    ),
    "N·mm/mm": ((_ANY_SIZE, (Unit("kN·m/m", 3), Unit("MN·m/m", 6, 2), Unit("N·mm/mm", 0, 20))),),
    "N·mm²": (
        (1e14, (Unit("kN·m²", 9), Unit("MN·m²", 12, 2), Unit("N·mm²", 0, 20))),
        (_ANY_SIZE, (Unit("MN·m²", 12), Unit("kN·m²", 9, 3), Unit("N·mm²", 0, 20))),
    ),
    "MPa": (
        (0.015, (Unit("kN/m²", -3), Unit("MPa", 0, 1))),
        (100, (Unit("MPa"), Unit("kN/m²", -3, 2.5))),
        (5e3, (Unit("MPa"), Unit("kN/m²", -3, 6))),
        (_ANY_SIZE, (Unit("MPa"), Unit("GPa", 3, 3), Unit("kN/m²", -3, 6))),
    ),
    "mm": (
        (100, (Unit("mm"), Unit("m", 3, 0.6))),
        (3e3, (Unit("mm"), Unit("m", 3, 0.1))),
        (_ANY_SIZE, (Unit("m", 3), Unit("mm", 0, 1.5))),
    ),
    "mm²": (
        (5e4, (Unit("mm²"), Unit("m²", 6, 2.5))),
        (_ANY_SIZE, (Unit("m²", 6), Unit("mm²", 0, 1.5))),
    ),
    "mm³": ((_ANY_SIZE, (Unit("m³", 9), Unit("mm³", 0, 1.5))),),
    "mm⁴": ((_ANY_SIZE, (Unit("m⁴", 12), Unit("mm⁴", 0, 3))),),
    "mm⁶": ((_ANY_SIZE, (Unit("m⁶", 18), Unit("mm⁶", 0, 3))),),
    "1/mm": ((_ANY_SIZE, (Unit("m⁻¹", -3), Unit("mm⁻¹", 0, 3))),),
    "mm²/mm": ((_ANY_SIZE, (Unit("mm²/m", -3), Unit("mm²/mm", 0, 1), Unit("m²/m", 3, 4))),),
}
_MIXED_LENGTHS = 1.2  # the oddness of metres beside millimetres
_CONVERSION = 1.0  # the oddness of a result that has to be restated in its usual unit
_SAME_SCALE = frozenset({"+", "-", "<", "<=", ">", ">=", "minimum", "maximum", "negative", "absolute"})
_ROOTS = {"sqrt": 2, "cbrt": 3}


def choices_for(value: float, unit: str) -> Choices:
    """Return the units in which a value of the program may be printed, the usual one first."""
    size = abs(value) or 1.0  # a zero is written like an ordinary number
    sizes = _CHOICES.get(unit, ())
    return next((choices for below, choices in sizes if size < below), (Unit(unit),))


@cache
def step_units(
    expression: Expression,
    conditions: tuple[Operation, ...],
    operands: tuple[tuple[str, Choices], ...],
    result: Choices,
) -> tuple[Mapping[str, Unit], Unit]:
    """Return a unit for each operand, and the unit of what a calculator then shows.

    Operands that have the same choices get the same unit.
    """
    kinds = list(dict.fromkeys(choices for _, choices in operands))
    outcomes: dict[float | None, Unit] = {None: result[0], **{unit.scale: unit for unit in result}}
    found: list[tuple[float, dict[str, Unit], Unit]] = []
    for picked in sorted(product(*kinds), key=_oddness):
        oddness = _oddness(picked)
        if found and oddness >= min(total for total, *_ in found):
            break
        units = {name: picked[kinds.index(choices)] for name, choices in operands}
        outcome = outcomes.get(_scale(expression, units))
        if outcome and not any(math.isnan(_scale(condition, units) or 0) for condition in conditions):
            restated = 0.0 if outcome == result[0] else _CONVERSION + outcome.oddness / 4
            found.append((oddness + restated, units, outcome))
    return min(found, key=lambda one: one[0])[1:]


def _oddness(units: Sequence[Unit]) -> float:
    names = {unit.name for unit in units}
    return sum(unit.oddness for unit in units) + _MIXED_LENGTHS * ({"m", "mm"} <= names)


def _scale(expression: Expression, units: Mapping[str, Unit]) -> float | None:
    """The power of ten by which the bare numbers' result falls short of the program's.

    It is NaN if the units do not fit together, and None for a plain zero, which fits any unit.
    """
    if isinstance(expression, str):
        return units[expression].scale
    if not isinstance(expression, Operation):
        return 0 if expression else None
    name, operands = expression.operator, expression.operands
    scales = [_scale(operand, units) for operand in operands]
    if name in _SAME_SCALE:
        distinct = {scale for scale in scales if scale is not None}
        return math.nan if len(distinct) > 1 else next(iter(distinct), None)
    first, *others = [scale or 0 for scale in scales] or [0]
    if name in ("*", "/"):
        return first + others[0] if name == "*" else first - others[0]
    if name in _ROOTS:
        return first / _ROOTS[name]
    if name == "**" and not any(names_in(operands[1])):
        return first * evaluate(operands[1], float)
    return math.nan if first or any(others) else 0
