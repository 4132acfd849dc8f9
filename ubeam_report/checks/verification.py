"""The whole verification of one complete design, with its working recorded for the report."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.build import cage_of
from ubeam_report.checks.audit import Audit, audit_of, audited_id
from ubeam_report.checks.cage import CLASH, cage_checks
from ubeam_report.checks.catalogue import FAMILIES, SPECS, all_checks, clause_of
from ubeam_report.checks.fixing import SHARED_SPACING, TIED_TO
from ubeam_report.checks.reactions import Bearing, Rotations, bearings, horizontal_actions, rotations
from ubeam_report.checks.record import Check, CheckResult, every_place, governing, value_at
from ubeam_report.codes.constants import watched
from ubeam_report.codes.formula import recording
from ubeam_report.mechanics.analysis import Analysis, analyse
from ubeam_report.mechanics.bearings import Movements, Wind
from ubeam_report.mechanics.camber import curvatures, midspan_deflection
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.cage import Cage
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.solvers.design_model import response_of
from ubeam_report.solvers.grillage.positions import (
    LoadPosition,
    SingleLoads,
    deck_moment,
    governing_positions,
    single_loads,
)

CAMBER_STAGES = ("release", "before_casting", "after_casting", "opening", "final")
_AT_RELEASE_STRENGTH = ("stress.release_", "handling.")


@dataclass(frozen=True)
class Verification:
    """`project` carries the design's own web angle, steel and covers. `records` include the audit's.

    An `executed` deck is judged by the codes alone: the rules of practice are shown, and do not bind it.
    Others placed its bars, so its `cage` is drawn but not checked.
    """

    project: Project
    design: Design
    analysis: Analysis
    records: tuple[Check, ...]
    audit: Audit
    cage: Cage
    executed: bool = False

    @cached_property
    def places(self) -> tuple[CheckResult, ...]:
        """Every check at every place, family by family, in the order of their first records."""
        first = {check.id: index for index, check in reversed(list(enumerate(self.records)))}
        ordered = sorted(self.records, key=lambda check: (FAMILIES.index(check.family), first[check.id]))
        return tuple(result for check in ordered for result in self._results_of(check))

    def _results_of(self, check: Check) -> list[CheckResult]:
        spec = SPECS[audited_id(check.id)]
        results = every_place(check, clause_of(self.project, spec.id, practice=check.practice))
        if results[0].source == "code":
            return results
        parts = (
            {check.part, TIED_TO.get(check.part, check.part)} if spec.id == SHARED_SPACING else {check.part}
        )
        # A clash condemns this way of placing the bars, and not the design.
        if spec.advisory and (self.executed or spec.id == CLASH or not parts <= set(self.design.sized)):
            return [replace(r, binding=False, status="warning") if r.status == "fail" else r for r in results]
        return [replace(result, binding=False) for result in results] if self.executed else results

    @cached_property
    def results(self) -> tuple[CheckResult, ...]:
        """Each check at its worst place."""
        by_id: dict[str, list[CheckResult]] = {}
        for result in self.places:
            by_id.setdefault(result.id, []).append(result)
        return tuple(governing(results) for results in by_id.values())

    @cached_property
    def overall(self) -> tuple[CheckResult, ...]:
        """Each check at its worst place under either model: its own result, or that of the audit's repeat."""
        by_id: dict[str, list[CheckResult]] = {}
        for result in self.results:
            by_id.setdefault(audited_id(result.id), []).append(result)
        return tuple(governing(results) for results in by_id.values())

    @property
    def failures(self) -> tuple[CheckResult, ...]:
        """The results that fail the design, the worst first."""
        failed = (result for result in self.results if result.fails)
        return tuple(sorted(failed, key=lambda result: -(result.utilisation or np.inf)))

    @property
    def distinct_failures(self) -> tuple[CheckResult, ...]:
        """The failures, worst first, without the audit's repeats of checks that fail anyway."""
        failed = {result.id for result in self.failures}
        return tuple(r for r in self.failures if r.check.family != "audit" or audited_id(r.id) not in failed)

    @property
    def advice(self) -> tuple[CheckResult, ...]:
        """The rules of practice that are not met but do not fail the design, without the audit's repeats."""
        unmet = [r for r in self.places if not (r.ok or r.binding) and r.check.family != "audit"]
        ids = dict.fromkeys(result.id for result in unmet)
        return tuple(governing(result for result in unmet if result.id == check_id) for check_id in ids)

    @property
    def passed(self) -> bool:
        """Whether no binding check fails."""
        return not self.failures

    @property
    def closest(self) -> tuple[CheckResult, ...]:
        """The checks under load, the most used first. Jacking and detailing sit on their limits by design."""
        loaded = (r for r in self.overall if r.check.combination != "none")
        return tuple(sorted(loaded, key=lambda result: -(result.utilisation or 0)))

    @cached_property
    def materials(self) -> dict[str, tuple[Array, ...]]:
        """The design properties of "beam", "slab" and "steel", with their working."""
        code = self.project.concrete
        designs = self.analysis.designs
        with recording():
            concretes = {
                member: (code.modulus(fck=fck), code.tensile_strength(fck=fck), code.design_strength(fck=fck))
                for member, fck in (("beam", designs.beam_fck), ("slab", designs.slab_fck))
            }
            steel = (code.bar_design_stress(), code.link_design_stress(), code.strand_design_stress())
        return {**concretes, "steel": steel}

    def records_of(self, check_id: str) -> tuple[Check, ...]:
        """Return the records of one check."""
        return tuple(check for check in self.records if check.id == check_id)

    @cached_property
    def camber(self) -> dict[str, tuple[float, ...]]:
        """Upward midspan deflection of each distinct beam under the permanent loads, by stage (mm)."""
        bent = curvatures(self.analysis)
        stations = self.analysis.stations
        return {
            s: tuple(
                (
                    -midspan_deflection(stations, getattr(bent, s))[0, : self.project.bridge.distinct_beams]
                ).tolist()
            )
            for s in CAMBER_STAGES
        }

    @cached_property
    def bearings(self) -> tuple[Bearing, ...]:
        """The reactions of every bearing."""
        return bearings(self.analysis)

    @cached_property
    def horizontal_actions(self) -> tuple[Wind, Movements]:
        """The wind, and the movements and horizontal forces of the worst bearing, with their working."""
        with recording():
            return horizontal_actions(self.analysis)

    @cached_property
    def single_loads(self) -> SingleLoads:
        """The effects of one heavy vehicle or the tandems alone, and of the pavement alone."""
        project = replace(self.project, traffic=self.project.traffic.lone_vehicle())
        return single_loads(project, self.analysis.geometry, self.analysis.sections)

    @property
    def anchorage(self) -> float:
        """The greatest design pull (N) on any bearing; 0 where none lifts."""
        return max(bearing.anchorage for bearing in self.bearings)

    @property
    def uplift(self) -> bool:
        """Whether any bearing lifts, under the ultimate or the equilibrium factors."""
        return self.anchorage > 0

    @cached_property
    def rotations(self) -> tuple[Rotations, ...]:
        """The rotations of the beams at their bearings."""
        return rotations(self.analysis)

    @cached_property
    def load_positions(self) -> tuple[LoadPosition, ...]:
        """Where the traffic stands for each governing effect."""
        return governing_positions(self.project, self.analysis.geometry, self.analysis.sections)

    @property
    def deck_traffic_moment(self) -> float:
        """The traffic's moment (N·mm) on the whole deck at midspan."""
        return deck_moment(self.project)

    @property
    def midspan_bending(self) -> tuple[float, float]:
        """Design moment (without the torque's pull) and resistance at midspan of the most loaded beam."""
        analysis = self.analysis
        moment = analysis.combine.moment(analysis.actions.moment)[0]
        place = int(
            np.where(
                np.isclose(analysis.stations.from_bearing[0], self.project.bridge.span / 2), moment, -np.inf
            ).argmax()
        )
        return float(moment[place]), value_at(self.records_of("bending.composite")[0].limit, place)

    @cached_property
    def required_release_strength(self) -> float:
        """The least strength (MPa, to 0.1) that holds the stresses at release and in handling, or NaN."""
        code = self.project.concrete
        compression, tension = (
            max(
                float(np.max(c.demand))
                for start in _AT_RELEASE_STRENGTH
                for c in self.records_of(start + sense)
            )
            for sense in ("compression", "tension")
        )

        strengths = np.arange(10, 1001) / 10  # the codes stop at 100 MPa
        holds = (code.release_compression_limit(fck=strengths) >= compression) & (
            code.young_tensile_strength(fck=self.analysis.designs.beam_fck.item(), fck_t=strengths) >= tension
        )
        return float(strengths[holds.argmax()]) if holds.any() else np.nan


def verify(project: Project, design: Design, *, executed: bool = False) -> Verification:
    """Every check of a design that has all its sleeves, bars and pads, by both structural models."""
    project = project.for_design(design)
    project = replace(project, concrete=watched(project.concrete), traffic=watched(project.traffic))
    geometry = geometry_of_design(project, design)
    bars = design.reinforcement()
    response = response_of(project, geometry)
    with recording():
        analysis = analyse(project, geometry, response)
        records = tuple(all_checks(analysis, bars))
        audit = audit_of(analysis, bars)
    cage = cage_of(project, design)
    placed = () if executed else tuple(cage_checks(project, cage))
    return Verification(project, design, analysis, records + placed + audit.checks, audit, cage, executed)
