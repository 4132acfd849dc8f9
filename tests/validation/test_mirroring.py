"""A deck seen from its other end has the same results, on the opposite beams."""

import numpy as np
import pytest

from tests.references.decks import CODES, FOUR_BEAMS, checks_of, design_of, project_with
from ubeam_report.checks.verification import verify

MIRRORED = FOUR_BEAMS | {
    "deck.footway_width_m": {"left": 0.8, "right": 2.5},
    "deck.barrier_load_kn_m": {"left": 4, "right": 8},
    "deck.services": [{"offset_m": 7.9, "load_kn_m": 3}],
}


def _both(work, code):
    projects = (project_with(code, changes) for changes in (FOUR_BEAMS, MIRRORED))
    return [work(project, design_of(project, beam_spacing=4400)) for project in projects]


@pytest.mark.parametrize("code", CODES)
def test_every_check_mirrors(code):
    lopsided, differing = False, set()
    for one, other in zip(*_both(checks_of, code), strict=True):
        expected = one.ratio
        if one.beam is not None and expected.size > 1:
            expected = expected.reshape(4, -1)[::-1].reshape(1, -1)
            lopsided |= not np.allclose(expected, one.ratio, rtol=0.01)
        if not np.allclose(other.ratio, expected, rtol=1e-6, atol=1e-9):
            differing.add(one.id)
    assert differing == set()
    assert lopsided


def test_the_bearings_and_the_audit_mirror():
    one, other = _both(verify, "EN 1992-2")
    for bearing, opposite in zip(one.bearings, reversed(other.bearings), strict=True):
        assert vars(opposite) == pytest.approx(vars(bearing) | {"beam": 5 - bearing.beam, "y": -bearing.y})
    assert [d.strips for d in other.audit.demands] == pytest.approx([d.strips for d in one.audit.demands])
