"""The service and fatigue checks that read the bars of the bottom flange, on one shared section."""

from collections.abc import Iterator

from ubeam_report.checks import cracking, deflection, fatigue, stress
from ubeam_report.checks.chords import anchored_share
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import OfBars
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.arrangement import bottom_rows
from ubeam_report.mechanics.reinforced import FlangeBars, Reinforced
from ubeam_report.mechanics.service import Service
from ubeam_report.model.bars import Reinforcement


def reinforced(analysis: Analysis, bars: Reinforcement) -> Reinforced:
    """Return the sections of a batch with the bottom flange's bars, as far as those are anchored."""
    layer = bars["bottom_flange_bars"]
    _, height = bottom_rows(analysis.geometry, analysis.code.steel.strand_diameter)
    area = layer.area * anchored_share(analysis, layer, bent=False)
    return Reinforced(Service(analysis), FlangeBars(area, layer.diameter, layer.count, height))


def checks(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the records of stress, cracking, fatigue and deflection that depend on those bars."""
    beam = reinforced(analysis, bars)
    for family in (stress, cracking, fatigue, deflection):
        yield from family.with_bars(beam)


CALCULATIONS = (OfBars("bottom_flange_bars", checks, iterates=True),)
