"""Every check, gathered from the `SPECS` and `CALCULATIONS` of this package's modules."""

import pkgutil
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from importlib import import_module

from ubeam_report import checks
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import BarChecks, Calculation, CheckSpec, OfBars, OfConcrete, OfGeometry
from ubeam_report.checks.strut_angle import with_chosen_struts
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bars import SIZING_ORDER, Reinforcement
from ubeam_report.model.project import Project

FAMILIES = (
    "stress",
    "cracking",
    "bending",
    "shear",
    "torsion",
    "interface",
    "transverse",
    "accidental",
    "fatigue",
    "deflection",
    "bearing",
    "handling",
    "detailing",
    "audit",
)
_READERS = ("catalogue", "audit", "verification")  # they import this module, and declare no checks
_MODULES = [
    import_module(f"{checks.__name__}.{module.name}")
    for module in pkgutil.iter_modules(checks.__path__)
    if not module.name.startswith(_READERS)
]
_CALCULATIONS: list[Calculation] = [one for module in _MODULES for one in getattr(module, "CALCULATIONS", ())]


def _declared() -> dict[str, CheckSpec]:
    specs: dict[str, CheckSpec] = {}
    for module in _MODULES:
        for spec in getattr(module, "SPECS", ()):
            if specs.setdefault(spec.id, spec) is not spec:
                raise ValueError(f"{module.__name__} declares {spec.id} a second time")
    return dict(sorted(specs.items(), key=lambda item: FAMILIES.index(item[0].partition(".")[0])))


SPECS: Mapping[str, CheckSpec] = _declared()


def clause_of(project: Project, check_id: str, *, practice: bool = False) -> str:
    """The reference of a check under the project's codes; empty for a rule of practice.

    `practice` is that of the record. An id that no module declares raises KeyError.
    """
    clause = SPECS[check_id].clause(project)
    return "" if practice else clause


def in_force(project: Project, records: Iterable[Check]) -> Iterable[Check]:
    """The records, without those of the rules of practice that the project switches off."""
    if not project.switched_off:
        return records
    return (
        check
        for check in records
        if check.id not in project.switched_off or clause_of(project, check.id, practice=check.practice)
    )


@dataclass(frozen=True)
class GroupChecks:
    """The checks that a bar group decides. `solver` says that a strength check takes one trial at a time."""

    name: str
    detailing: tuple[BarChecks, ...]
    strength: tuple[BarChecks, ...]
    solver: bool
    of_one_entry: tuple[BarChecks, ...] = ()

    def entry_checks(self, analysis: Analysis, bars: Reinforcement) -> list[Check]:
        """Return the detailing records that judge each catalogue entry by itself."""
        return [check for records in self.of_one_entry for check in records(analysis, bars)]

    def detailing_checks(self, analysis: Analysis, bars: Reinforcement) -> list[Check]:
        """The records of the group's fit, spacing and least steel."""
        return [check for records in self.detailing for check in records(analysis, bars)]

    def strength_checks(self, analysis: Analysis, bars: Reinforcement) -> list[Check]:
        """The records of the group's checks under load."""
        return [check for records in self.strength for check in records(analysis, bars)]


def _group_checks(name: str) -> GroupChecks:
    def of_each_model(one: OfBars) -> BarChecks:
        def records(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
            for model in (analysis, *analysis.others):
                yield from in_force(analysis.project, one.records(model, bars))

        return records

    own = [one for one in _CALCULATIONS if isinstance(one, OfBars) and one.group == name]
    return GroupChecks(
        name,
        detailing=tuple(of_each_model(one) for one in own if one.detailing),
        strength=tuple(of_each_model(one) for one in own if not one.detailing),
        solver=any(one.iterates for one in own),
        of_one_entry=tuple(of_each_model(one) for one in own if one.detailing and not one.joins),
    )


if _unknown := {one.group for one in _CALCULATIONS if isinstance(one, OfBars)} - set(SIZING_ORDER):
    raise ValueError(f"checks are declared for bar groups that are never sized: {sorted(_unknown)}")
GROUP_CHECKS = tuple(map(_group_checks, SIZING_ORDER))


def geometry_checks(project: Project, geometry: Geometry) -> Iterator[Check]:
    """The records of the checks that need no analysis."""
    for one in _CALCULATIONS:
        if isinstance(one, OfGeometry):
            yield from in_force(project, one.records(project, geometry))


def concrete_checks(analysis: Analysis) -> Iterator[Check]:
    """The records of the checks that need the analysis but no passive steel."""
    for one in _CALCULATIONS:
        if isinstance(one, OfConcrete):
            for model in (analysis, *analysis.others):
                yield from in_force(analysis.project, one.records(model))


def all_checks(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of every check in force, for a batch of designs with all their bars."""
    analysis = with_chosen_struts(analysis, bars)
    yield from geometry_checks(analysis.project, analysis.geometry)
    yield from concrete_checks(analysis)
    for group in GROUP_CHECKS:
        yield from group.strength_checks(analysis, bars)
        yield from group.detailing_checks(analysis, bars)
