"""What is declared once for each check, beside the code that calculates it.

A module of this package lists its checks in `SPECS` and the functions that yield their records in
`CALCULATIONS`. `catalogue` gathers both from every module.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

from ubeam_report.checks.record import Check
from ubeam_report.codes.citations import PRACTICE, TRAFFIC_MODEL, Clauses
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bars import Reinforcement
from ubeam_report.model.project import Project

Sides = Literal["value_limit", "needed_provided"]


@dataclass(frozen=True)
class CheckSpec:
    """One check id. Its records carry the situation and the kind of location, since one id may have several.

    `section` is the section of the report that works it, if not that of its family. `sides` says what to
    call a demand and a limit that no formula names. An `advisory` rule binds the sizer and the search, but
    only warns about what the engineer has given.
    """

    id: str
    clauses: Clauses
    section: str = ""
    sides: Sides = "value_limit"
    advisory: bool = False
    partly_practice: bool = False  # some of its records are marked `practice`

    def clause(self, project: Project) -> str:
        """The reference under the project's codes; empty for a rule of practice."""
        clause = self.clauses[project.concrete.name]
        return {PRACTICE: "", TRAFFIC_MODEL: project.traffic.name}.get(clause, clause)


GeometryChecks = Callable[[Project, Geometry], Iterable[Check]]
ConcreteChecks = Callable[[Analysis], Iterable[Check]]
BarChecks = Callable[[Analysis, Reinforcement], Iterable[Check]]


@dataclass(frozen=True)
class OfGeometry:
    """Checks that need no analysis, so the search can turn a design down before it has any."""

    records: GeometryChecks


@dataclass(frozen=True)
class OfConcrete:
    """Checks that need the analysis but read no passive steel."""

    records: ConcreteChecks


@dataclass(frozen=True)
class OfBars:
    """Checks that the bar `group` decides. They read only it and the groups before it in `SIZING_ORDER`.

    The group's arrays may carry leading axes of trial bars, unless the calculation `iterates` and takes one
    trial at a time. `detailing` checks are cheap enough to be run on the group's whole catalogue at once.
    One that `joins` zones or groups cannot judge an entry by itself, so the sizer must know of it.
    """

    group: str
    records: BarChecks
    detailing: bool = False
    iterates: bool = False
    joins: bool = False


Calculation = OfGeometry | OfConcrete | OfBars
