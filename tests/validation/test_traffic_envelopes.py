"""The traffic envelopes against a brute-force sweep of positions."""

import numpy as np
import pytest

from tests.references.decks import FOUR_BEAMS, analysis_of, grillage_of, project_with
from tests.references.traffic_sweep import Sweep

WIDE_FOOTWAYS = {"deck.span_m": 40, "deck.width_m": 17, "deck.beams": 3, "deck.footway_width_m": 4.5}
DECKS = {
    "IAP-98, two beams": ("EHE-08", {}),
    "IAP-98, two vehicles": ("EHE-08", {"deck.span_m": 20, "deck.width_m": 16, "deck.beams": 3}),
    "load model 1, two beams": ("EN 1992-2", {}),
    "load model 1, unequal footways": ("EN 1992-2", FOUR_BEAMS),
    "load model 1, wide footways": ("EN 1992-2", WIDE_FOOTWAYS),
    "load model 1, six beams": ("EN 1992-2", {"deck.span_m": 14, "deck.width_m": 24, "deck.beams": 6}),
}


@pytest.fixture(scope="module", params=DECKS)
def analysis(request):
    project = project_with(*DECKS[request.param])
    return analysis_of(project, beam_depth=project.bridge.span / 17)


def _both(analysis, effect, sign):
    envelope = getattr(analysis.response, effect)
    ours = (
        envelope.vehicle_max + envelope.uniform_max
        if sign > 0
        else -envelope.vehicle_min - envelope.uniform_min
    )
    sweep = Sweep(grillage_of(analysis, analysis.project.bridge.distinct_beams), effect, sign)
    return ours[0], sweep.iap98() if analysis.project.traffic.name == "IAP-98" else sweep.load_model_1(0.003)


@pytest.mark.parametrize("effect", ["moment", "shear", "deflection"])
def test_the_largest_effect_at_every_node(analysis, effect, compare):
    ours, swept = _both(analysis, effect, 1)
    loaded = swept > 0
    # Our vehicles move across in steps of up to a metre. Lane 1's uniform load may leave its tandem.
    compare(effect, ours[loaded], swept[loaded], (-0.01, 0.03))


def test_the_largest_torque_of_either_sense(analysis, compare):
    ours, swept = np.maximum(_both(analysis, "torque", 1), _both(analysis, "torque", -1))
    # The influence surface of the torque has sharp ridges, which our steps may straddle.
    compare("torque", ours, swept, 0.03, scale=swept.max())


def test_the_footways_alone_never_govern_a_beam():
    analysis = analysis_of(project_with("EN 1992-2", WIDE_FOOTWAYS))
    for effect in ("moment", "shear"):
        alone = 0.005 * Sweep(grillage_of(analysis, 2), effect, 1).footways()
        assert (alone <= _both(analysis, effect, 1)[0]).all()
