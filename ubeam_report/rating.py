"""The rating of an executed deck: the factor on the traffic load at which its first check reaches its limit.

The factor is not one over a utilisation, since the permanent loads stay as they are, and cracking, strut
angles and interactions change with the load. So every check is made again at each trial factor.
"""

from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, Literal

from ubeam_report.checks.catalogue import GROUP_CHECKS, clause_of, concrete_checks
from ubeam_report.checks.record import PASS_MARK, Check, CheckResult, every_place, governing, worst
from ubeam_report.checks.strut_angle import with_chosen_struts
from ubeam_report.checks.verification import Verification
from ubeam_report.loads.effects import Envelope, Forces
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis, analyse
from ubeam_report.mechanics.response import Response
from ubeam_report.sizing.pads import SIZED_PAD
from ubeam_report.solvers.both_models import response_of_both

State = Literal["ultimate", "service"]
STATES: tuple[State, ...] = ("ultimate", "service")
GREATEST_FACTOR = 8.0
_STEPS_A_UNIT = 100  # factors are rounded down to a hundredth
_COMBINATIONS = {"ultimate": ("ultimate",), "service": ("characteristic", "frequent", "quasi_permanent")}
_OPEN_TO_TRAFFIC = ("opening", "final", "service")
_TRAFFIC = ("vehicle_max", "vehicle_min", "uniform_max", "uniform_min")


@dataclass(frozen=True)
class Rating:
    """The greatest `factor` under which a limit state is met, and the check that fails just above it.

    A factor of 0 means that the check fails under next to no traffic. `first` is None if no check fails even
    under `GREATEST_FACTOR`.
    """

    factor: float
    first: CheckResult | None


def ratings(verification: Verification) -> dict[State, Rating]:
    """The deck's rating in each limit state, by the codes' checks under both structural models.

    Fatigue and accidents have loads of their own, and stay out. So do the checks of bars and pads that the
    tool has sized, which say nothing about what was built.
    """
    response = response_of_both(verification.project, verification.analysis.geometry)
    return {state: _rating(verification, response, state) for state in STATES}


def _rating(verification: Verification, response: Response, state: State) -> Rating:
    def failing(steps: int) -> list[Check]:
        analysis = _under_traffic(verification, response, state, steps / _STEPS_A_UNIT)
        return [check for check in _records(verification, analysis, state) if worst([check], 1) > PASS_MARK]

    # The first bracket grows from a factor of 1, and is then halved. `low` is taken to pass.
    low, high = 0, _STEPS_A_UNIT
    while not (failed := failing(high)):
        if high >= GREATEST_FACTOR * _STEPS_A_UNIT:
            return Rating(GREATEST_FACTOR, None)
        low, high = high, 2 * high
    while high - low > 1:
        middle = (low + high) // 2
        if found := failing(middle):
            high, failed = middle, found
        else:
            low = middle
    project = verification.project
    places = (result for check in failed for result in every_place(check, clause_of(project, check.id)))
    return Rating(low / _STEPS_A_UNIT, governing(places))


def _under_traffic(verification: Verification, response: Response, state: State, factor: float) -> Analysis:
    """At the ultimate state the factor joins γ, which also reaches the wheels that punch the slab."""
    project = verification.project
    if state == "ultimate":
        gamma = factor * project.traffic.gamma_traffic
        project = replace(project, traffic=replace(project.traffic, gamma_traffic=gamma))
    else:
        response = _traffic_times(response, factor)
    return analyse(project, verification.analysis.geometry, response)


def _traffic_times(effects: Any, factor: float) -> Any:
    """A response, or a part of one, with the effects of its traffic multiplied."""
    if isinstance(effects, Envelope):
        return replace(effects, **{name: factor * getattr(effects, name) for name in _TRAFFIC})
    if isinstance(effects, LocalEffect):
        return effects.scaled(traffic=factor)
    if isinstance(effects, tuple):
        return tuple(_traffic_times(one, factor) for one in effects)
    if not is_dataclass(effects) or isinstance(effects, type):
        return effects
    parts = {field.name: _traffic_times(getattr(effects, field.name), factor) for field in fields(effects)}
    if isinstance(effects, Response):
        parts["concurrent"] = tuple(
            Forces(factor * one.moment, factor * one.shear, factor * one.torque) for one in effects.concurrent
        )
    return replace(effects, **parts)


def _records(verification: Verification, analysis: Analysis, state: State) -> Iterator[Check]:
    unknown = verification.design.sized
    bars = verification.design.reinforcement()
    analysis = with_chosen_struts(analysis, bars)
    records = [
        check for check in concrete_checks(analysis) if check.family != "bearing" or SIZED_PAD not in unknown
    ]
    for group in GROUP_CHECKS:
        if group.name not in unknown:
            records += group.strength_checks(analysis, bars)
    return (
        check
        for check in records
        if check.combination in _COMBINATIONS[state]
        and check.stage in _OPEN_TO_TRAFFIC
        and check.family != "fatigue"
        and clause_of(analysis.project, check.id, practice=check.practice)
    )
