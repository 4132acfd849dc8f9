"""The traffic envelopes, and the forces that act together, against a brute-force sweep of positions."""

import numpy as np
import pytest

from tests.references.decks import FOUR_BEAMS, analysis_of, project_with
from tests.references.traffic_sweep import Sweep
from ubeam_report.loads.effects import LEADS
from ubeam_report.solvers.grillage.frame import frame_of
from ubeam_report.solvers.grillage.influence import HalfBeams
from ubeam_report.solvers.grillage.structure import Structure

WIDE_FOOTWAYS = {"deck.span_m": 40, "deck.width_m": 17, "deck.beams": 3, "deck.footway_width_m": 4.5}
DECKS = {
    "IAP-98, two beams": ("EHE-08", {}),
    "IAP-98, two vehicles": ("EHE-08", {"deck.span_m": 20, "deck.width_m": 16, "deck.beams": 3}),
    "load model 1, skewed on pairs": ("EN 1992-2", {"deck.skew_deg": 35}),
    "load model 1, skewed on single pads": ("EN 1992-2", {"deck.skew_deg": -20, "bearings.per_beam_end": 1}),
    "load model 1, unequal footways": ("EN 1992-2", FOUR_BEAMS),
    "load model 1, wide footways": ("EN 1992-2", WIDE_FOOTWAYS),
    "load model 1, six beams": ("EN 1992-2", {"deck.span_m": 14, "deck.width_m": 24, "deck.beams": 6}),
}


@pytest.fixture(scope="module", params=DECKS)
def analysis(request):
    project = project_with(*DECKS[request.param])
    return analysis_of(project, beam_depth=project.bridge.span / 17)


def _sweep(analysis, of):
    bridge = analysis.project.bridge
    structure = Structure(frame_of(bridge, analysis.geometry, analysis.sections))
    return Sweep(bridge, HalfBeams(structure, analysis.stations.halves.beam, 0), of)


def _swept(analysis, of, together=True):
    sweep = _sweep(analysis, of)
    return sweep.iap98() if analysis.project.traffic.name == "IAP-98" else sweep.load_model_1(0.003, together)


def _largest(envelope):
    return (envelope.vehicle_max + envelope.uniform_max)[0]


def test_the_largest_moment_and_shear_at_every_node(analysis, compare):
    for name, of in (("moment", lambda M, V, T: M), ("shear", lambda M, V, T: V)):
        swept = _swept(analysis, of)
        ours = _largest(getattr(analysis.response, name))
        # Our vehicles move across in steps of up to a metre. Lane 1's uniform load may leave its tandem.
        compare(name, ours, swept, (-0.01, 0.03), scale=np.maximum(swept, 0.2 * swept.max()))


def test_the_largest_torque_of_either_sense(analysis, compare):
    torque = analysis.response.torque
    ours = np.maximum(_largest(torque), -(torque.vehicle_min + torque.uniform_min)[0])
    swept = np.maximum(_swept(analysis, lambda M, V, T: T), _swept(analysis, lambda M, V, T: -T))
    # Our lane 1 may put its uniform load on one side of a beam and its tandem on the other, which is safe.
    freed = np.maximum(*(_swept(analysis, lambda M, V, T, s=s: s * T, together=False) for s in (1, -1)))
    # The influence surface of the torque has sharp ridges, which our steps may straddle.
    compare("torque", ours, swept, (-0.03, np.inf), scale=swept.max())
    compare("torque, with lane 1's loads apart", ours, freed, (-0.04, 0.02), scale=swept.max())


def test_the_concurrent_shear_and_torque_give_the_largest_flow_in_a_web(analysis, compare):
    cell, response = analysis.sections.cell, analysis.response
    height, area = cell.height.item(), cell.area.item()
    sets = [forces for lead, forces in zip(LEADS, response.concurrent, strict=True) if lead.effect == "flow"]
    ours = np.max(
        [abs(one.shear[0]) / (2 * height) + abs(one.torque[0]) / (2 * area) for one in sets], axis=0
    )
    swept = np.max(
        [
            _swept(analysis, lambda M, V, T, a=a, b=b: a * V / (2 * height) + b * T / (2 * area))
            for a, b in ((1, 1), (1, -1), (-1, 1), (-1, -1))
        ],
        axis=0,
    )
    compare("flow", ours, swept, (-0.02, 0.05), scale=swept.max())  # between those of shear and torque


def test_the_footways_alone_never_govern_a_beam():
    analysis = analysis_of(project_with("EN 1992-2", WIDE_FOOTWAYS))
    for name, of in (("moment", lambda M, V, T: M), ("shear", lambda M, V, T: V)):
        alone = 0.005 * _sweep(analysis, of).footways()
        assert (alone <= _largest(getattr(analysis.response, name)) + 1).all()
