"""Clashes and cover of the bars as they are placed, and the rule that leaves them room at the beam's ends.

The cage is built for the final design alone. The search meets these checks through the rules of fit.
"""

from collections.abc import Iterator

from ubeam_report.arrays import floor, maximum
from ubeam_report.cage.shapes import half_hollow
from ubeam_report.cage.space import TOUCH
from ubeam_report.cage.survey import clashes, covers
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.codes.citations import RULE_OF_PRACTICE, cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import BAR_GROUPS, Reinforcement
from ubeam_report.model.cage import Cage
from ubeam_report.model.project import Project
from ubeam_report.model.strand_grid import GRID

CLASH = "detailing.clash"
PLACED_COVER = "detailing.placed_cover"
END_ROOM = "detailing.end_room"


def cage_checks(project: Project, cage: Cage) -> Iterator[Check]:
    """Yield the least cover of the beam and of the slab, and the deepest clash of each group (mm)."""
    found = covers(cage)
    for in_slab in (False, True):
        groups = [group for group in found if (BAR_GROUPS[group].part == "slab") == in_slab]
        if groups:
            group = min(groups, key=lambda name: found[name][1] / found[name][0])
            needed, provided = found[group]
            yield Check(PLACED_COVER, needed, round(provided), "mm", part=group)
    if CLASH in project.switched_off:
        return
    deepest: dict[str, float] = {}
    for clash in clashes(cage):
        deepest.setdefault(clash.group, clash.depth)
    for part, depth in (deepest or {"beam": 0.0, "slab": 0.0}).items():
        yield Check(CLASH, depth, TOUCH, "mm", part=part)


@formula("n_max")
def _upright_places(*, k: Ratio, b: Mm, s: Mm, n_t: Ratio) -> Ratio:
    """k rows across a hollow b wide, in the gaps between strands s apart, less those that n_t ties take."""
    return maximum(k * floor(b / s) - n_t, 0)


def room_for_ties(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the number of end ties against the gaps between the columns of strands."""
    places = _upright_places(k=1, b=2 * half_hollow(analysis.geometry), s=GRID, n_t=0)
    yield Check(END_ROOM, bars["end_tie_bars"].count, places, "", part="end_tie_bars")


def room_for_splitting_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the number of upright bars against the gaps that are left at both faces of the diaphragm."""
    ties = bars["end_tie_bars"].count
    places = _upright_places(k=2, b=2 * half_hollow(analysis.geometry), s=GRID, n_t=ties)
    yield Check(END_ROOM, bars["end_splitting_bars"].count, places, "", part="end_splitting_bars")


SPECS = (
    CheckSpec(END_ROOM, RULE_OF_PRACTICE, sides="needed_provided", advisory=True),
    CheckSpec(CLASH, RULE_OF_PRACTICE, advisory=True),
    CheckSpec(
        PLACED_COVER, cite(ehe="37.2.4", general="4.4.1", codigo="art. 44.2.1"), sides="needed_provided"
    ),
)
CALCULATIONS = (
    OfBars("end_tie_bars", room_for_ties, detailing=True),
    OfBars("end_splitting_bars", room_for_splitting_bars, detailing=True),
)
