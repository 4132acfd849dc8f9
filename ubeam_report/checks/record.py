"""A check is a record: the search reads its utilisation, the documents read all of it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, where

Stage = Literal["stressing", "release", "handling", "casting", "opening", "final", "service", "any"]
Combination = Literal[
    "ultimate",
    "characteristic",
    "frequent",
    "quasi_permanent",
    "permanent",
    "fatigue",
    "accidental",
    "equilibrium",
    "none",
]
Status = Literal["pass", "fail", "warning", "not_applicable", "not_verified"]
# What the last axis of a record runs over.
Location = Literal["whole", "station", "link_zone", "slab_zone", "bearing", "load_case"]

# A bar spacing that equals its limit must not fail on the last bit of a float.
PASS_MARK = 1.0 + 1e-9
# Stands for a demand that meets no resistance at all, and for a result that is not a number.
HOPELESS = 1000.0
ULTIMATE: Mapping[str, Any] = {"stage": "final", "combination": "ultimate"}
AT_CASTING: Mapping[str, Any] = {"stage": "casting", "combination": "ultimate"}
FATIGUE: Mapping[str, Any] = {"stage": "service", "combination": "fatigue"}


@dataclass(frozen=True)
class Check:
    """demand <= limit at every place where it applies. Arrays broadcast to (n, places).

    Several records may share an id: one for each stage or part. `x` is the distance from the bearing and
    `beam` counts from 1; either is None where the check holds for the whole deck. `details` holds what a
    solver found (symbol: value and unit). `needs` is a lower bound on the area of the bar group being
    checked, from which sizing starts.
    """

    id: str
    demand: Real
    limit: Real
    unit: str
    stage: Stage = "any"
    combination: Combination = "none"
    part: str = "beam"
    x: Array | None = None
    beam: Array | None = None
    applies: Array | bool = True
    details: Mapping[str, tuple[Real, str]] = field(default_factory=dict)
    needs: Real | None = None
    location: Location = "whole"
    practice: bool = False  # a rule of practice, under an id whose other records are the code's

    @property
    def family(self) -> str:
        """Return the part of the id before its dot, such as `shear`."""
        return self.id.partition(".")[0]

    @property
    def original_family(self) -> str:
        """The family, or that of the check which an audit record repeats."""
        return self.id.removeprefix("audit.").replace("_", ".").partition(".")[0]

    @property
    def utilisation(self) -> Array:
        """Zero where the check does not apply; NaN where a solver failed."""
        return clip(self.ratio, 0.0, HOPELESS)

    @property
    def ratio(self) -> Array:
        """The utilisation before it is held between 0 and HOPELESS. No demand passes a negative limit."""
        limit = self.limit
        least = np.minimum.reduce(limit, axis=None) if isinstance(limit, np.ndarray) else limit
        ratio = np.asarray(self.demand / (limit if least >= 1e-30 else maximum(limit, 1e-30)))
        if not least >= 0:
            ratio = where(limit < 0, maximum(ratio, HOPELESS), ratio)
        if self.applies is not True:
            ratio = where(self.applies, ratio, 0.0)
        return ratio if ratio.ndim > 1 else np.atleast_2d(ratio)


def worst(checks: Iterable[Check], designs: int) -> Array:
    """The largest utilisation of each design, shape (n,). NaN counts as a failure."""
    largest = np.zeros(designs)
    for check in checks:
        largest = maximum(largest, check.ratio.max(axis=-1))
    return np.asarray(np.fmin(largest, HOPELESS))


@dataclass(frozen=True)
class CheckResult:
    """One record of one design at one place. `place` indexes the last axis of the record's arrays.

    A result that is not `binding` is shown, but does not count towards the verdict.
    """

    check: Check
    place: int
    clause: str
    demand: float | None
    limit: float | None
    utilisation: float | None
    status: Status
    x: float | None
    beam: int | None
    binding: bool = True

    @property
    def id(self) -> str:
        """Return the id of the check."""
        return self.check.id

    @property
    def source(self) -> Literal["code", "practice"]:
        """Whether a code asks for this check, or it is a rule of practice."""
        return "code" if self.clause else "practice"

    @property
    def ok(self) -> bool:
        """Whether the check is met here, or does not apply."""
        return self.status in ("pass", "not_applicable")

    @property
    def fails(self) -> bool:
        """Whether this result fails the design."""
        return self.binding and not self.ok


def value_at(values: Real, place: int) -> float:
    """The value at one place, for a batch of one."""
    flat = np.asarray(values).reshape(-1)
    return float(flat[place if flat.size > 1 else 0])


def result_at(check: Check, place: int, clause: str) -> CheckResult:
    """Return one design's result at one place, in the check's own unit."""
    if not value_at(check.applies, place):
        return CheckResult(check, place, clause, None, None, None, "not_applicable", None, None)
    x = None if check.x is None else value_at(check.x, place)
    beam = None if check.beam is None else int(value_at(check.beam, place))
    demand = value_at(check.demand, place)
    limit = value_at(check.limit, place)
    if not np.isfinite([demand, limit]).all():
        return CheckResult(check, place, clause, None, None, None, "not_verified", x, beam)
    utilisation = value_at(check.utilisation, place)
    status: Status = "pass" if utilisation <= PASS_MARK else "fail"
    return CheckResult(check, place, clause, demand, limit, utilisation, status, x, beam)


def every_place(check: Check, clause: str) -> list[CheckResult]:
    """Return one design's result at each of the check's places."""
    return [result_at(check, place, clause) for place in range(check.utilisation.shape[-1])]


def governing(results: Iterable[CheckResult]) -> CheckResult:
    """The worst result: a binding failure first, then one that is not verified, then the most used.

    A check that is nowhere used at all is shown where it comes closest, and failing that at midspan.
    """

    def severity(result: CheckResult) -> tuple[bool, float, float]:
        if result.status == "not_verified":
            return result.fails, np.inf, 0.0
        if result.utilisation is None:
            return False, -np.inf, 0.0
        ratio = value_at(result.check.ratio, result.place)
        return result.fails, ratio, 0.0 if ratio else result.x or 0.0

    return max(results, key=severity)
