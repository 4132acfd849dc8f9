"""The one strut angle at which each station of a complete design is verified.

The sizer checks the links at the flattest useful strut and the chords at the steepest that those links
allow. The links pass at both, so a design that the sizer passes has an angle that suits every check. Here
that angle is found, and for a design that fails, the one at which it comes closest.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ubeam_report.arrays import Array, maximum, minimum, where
from ubeam_report.checks import bending, chords, web_fatigue, web_links
from ubeam_report.checks.flat_strut import web_truss
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.truss import COT_STEP, at_angle
from ubeam_report.model.bars import Reinforcement

_VALUES_AT_ONCE = 50_000  # angles times designs times places, which bounds the memory of the scan


def with_chosen_struts(analysis: Analysis, bars: Reinforcement) -> Analysis:
    """Return the analysis with the final strut angle of each station, for designs with all their bars.

    A station keeps the flat strut if every check passes with it. Otherwise it takes, of all the angles that
    do not crush, the one that fails the fewest checks and then leaves the largest margin.
    """
    if analysis.truss.chosen:
        return analysis
    angle = web_truss(analysis).cot_theta
    flat = _at(analysis, angle)
    # The resistance to bending does not depend on the angle, and is by far the slowest to find.
    composite = next(check for check in bending.composite(flat, bars) if check.id == "bending.composite")
    score = _score(flat, bars, composite)
    failing = score > PASS_MARK
    if not failing.any():
        return flat
    flattest = analysis.truss.cot_theta
    candidates = np.arange(1 / COT_STEP, flattest.max() / COT_STEP + 1)[:, None, None] * COT_STEP
    step = max(_VALUES_AT_ONCE // angle.size, 1)
    for start in range(0, len(candidates), step):
        angles = minimum(candidates[start : start + step], flattest)
        for tried, found in zip(angles, _score(_at(analysis, angles), bars, composite), strict=True):
            better = failing & (found < score)
            angle = where(better, tried, angle)
            score = where(better, found, score)
    return _at(analysis, angle)


def _at(analysis: Analysis, cot_theta: Array) -> Analysis:
    truss = at_angle(analysis.code, analysis.sections.cell, analysis.truss, cot_theta)
    return replace(analysis, truss=replace(truss, chosen=True))


def _checks(analysis: Analysis, bars: Reinforcement, composite: Check) -> Iterator[Check]:
    """Yield the records that the angle moves, but for the crushing, which no candidate angle reaches."""
    yield from (check for check in web_links.checks(analysis, bars) if check.stage != "casting")
    yield from web_fatigue.struts(analysis)
    yield from chords.bearing_tie(analysis, bars)
    yield from chords.top_chord(analysis, bars)
    yield replace(composite, demand=chords.design_moment(analysis, bars))


def _score(analysis: Analysis, bars: Reinforcement, composite: Check) -> Array:
    """Return the worst utilisation at each place, plus `HOPELESS` for each check that fails there."""
    by_id: dict[str, Array] = {}
    for check in _checks(analysis, bars, composite):
        by_id[check.id] = maximum(by_id.get(check.id, 0.0), np.fmin(check.ratio, HOPELESS))
    ratios = np.array(np.broadcast_arrays(*by_id.values()))
    return np.asarray(ratios.max(axis=0) + HOPELESS * (ratios > PASS_MARK).sum(axis=0))
