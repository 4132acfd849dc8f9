"""The ratios that carry the shell model's demands from the design that it analysed to designs near it.

Every effect has its own ratio at every node, zone and bearing, so a local peak stays local. The corrected
effects do not replace the design model's: a design must pass under each.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.response import Response

# Where the two models differ by more than this factor, as beside a zero, their difference is carried instead.
_MOST_RATIO = 2.0
_NOT_EFFECTS = ("sections", "others")


@dataclass(frozen=True, eq=False)
class Correction:
    """The shell's effects are `ratio` times the design model's, plus `added`. Each holds a batch of one."""

    ratio: Response
    added: Response


@dataclass(frozen=True)
class DemandFactors:
    """The corrections measured on earlier designs. With none, the design model stands alone."""

    corrections: tuple[Correction, ...] = ()

    def __add__(self, other: "DemandFactors") -> "DemandFactors":
        return DemandFactors(self.corrections + other.corrections)


def measured(design_model: Response, shell: Response) -> DemandFactors:
    """Return the factors that turn one design's `design_model` response into its `shell` response."""

    def ratio(first: Array, second: Array) -> Array:
        quotient = second / np.where(first == 0, np.inf, first)
        return np.where((quotient > 1 / _MOST_RATIO) & (quotient < _MOST_RATIO), quotient, 1.0)

    def added(first: Array, second: Array) -> Array:
        return np.where(ratio(first, second) == 1, second - first, 0.0)

    return DemandFactors((Correction(*(_each_effect(part, design_model, shell) for part in (ratio, added))),))


def scaled(response: Response, factors: DemandFactors) -> Response:
    """Return a batch's response with its estimate of the shell's under each correction, in `others`."""
    if not factors.corrections:
        return response
    others = (_each_effect(_corrected, response, one.ratio, one.added) for one in factors.corrections)
    return replace(response, others=tuple(others))


def _corrected(values: Array, ratio: Array, added: Array) -> Array:
    return np.asfortranarray(values * ratio + added)


def _each_effect(change: Callable[..., Array], first: Any, *rest: Any) -> Any:
    """`first` with each array of effects replaced by `change` of it and of its matches in the `rest`."""
    if isinstance(first, np.ndarray):
        return change(first, *rest) if first.ndim > 1 else first
    if isinstance(first, tuple):
        return tuple(_each_effect(change, *items) for items in zip(first, *rest, strict=True))
    if not is_dataclass(first) or isinstance(first, type):
        return first
    names = (field.name for field in fields(first) if field.name not in _NOT_EFFECTS)
    changed = {name: _each_effect(change, *(getattr(one, name) for one in (first, *rest))) for name in names}
    return replace(first, **changed)
