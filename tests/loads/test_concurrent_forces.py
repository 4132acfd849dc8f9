"""Envelopes and concurrent forces against plain loops over every case, on tables of random numbers."""

from itertools import product

import numpy as np
import pytest

from tests.references.decks import analysis_of, project_with
from ubeam_report.loads.cases import loading_of
from ubeam_report.loads.effects import LEADS
from ubeam_report.loads.envelopes import LoadTable, beam_effects

DESIGNS, PLACES, ALONG, CELLS = 2, 3, 4, 5
LEVER = np.array([[0.7], [1.9]])
SPOTS = list(product(range(DESIGNS), range(PLACES)))


@pytest.fixture(scope="module")
def case():
    project = project_with("EN 1992-2", {"deck.footway_width_m": 0.8})
    loading, random = loading_of(project.bridge, project.traffic, False), np.random.default_rng(1)
    sizes = (
        (ALONG, loading.vehicle.placements),
        (ALONG, loading.fatigue.placements),
        (CELLS, loading.uniform.edges),
    )
    moving = [random.normal(size=(3, DESIGNS, along, PLACES, len(across))) for along, across in sizes]
    tables = map(LoadTable, np.zeros((3, DESIGNS, PLACES, 2)), *moving)
    return loading, moving, beam_effects(*tables, loading, LEVER)


def _forces(forces, design, place):
    return [values[design, place] for values in vars(forces).values()]


@pytest.mark.parametrize("lead", LEADS)
def test_the_forces_are_those_of_the_position_that_makes_the_lead_greatest(case, lead):
    loading, (vehicle, _, patches), found = case
    for design, place in SPOTS:
        weights = np.array([lead.moment, lead.shear, lead.torque / LEVER[design, 0]])
        by_axis = [
            max([np.zeros(3), *positions], key=weights.dot) for positions in vehicle[:, design, :, place].T
        ]
        vehicles = max(loading.vehicle.placements.T @ by_axis, key=weights.dot)
        by_strip = [
            sum((cell for cell in cells if weights @ cell > 0), np.zeros(3))
            for cells in patches[:, design, :, place].T
        ]
        uniform = max(loading.uniform.pressures.T @ by_strip, key=weights.dot)
        assert _forces(found.concurrent[LEADS.index(lead)], design, place) == pytest.approx(
            vehicles + uniform
        )


def test_the_fatigue_range_is_that_of_one_passage(case):
    _, (_, fatigue, _), found = case
    for design, place in SPOTS:
        changes = []
        for web, positions in product((1, -1), fatigue[:, design, :, place].T):
            flow = np.array([0, 1, web / LEVER[design, 0]]).dot
            passage = [np.zeros(3), *positions]
            change = 120e3 * (max(passage, key=flow) - min(passage, key=flow))
            changes.append((flow(change), np.abs(change).tolist()))
        assert _forces(found.fatigue_range, design, place) == pytest.approx(max(changes)[1])


@pytest.mark.parametrize("changes", [{"deck.skew_deg": 40}, {"bearings.per_beam_end": 1}])
def test_the_design_flow_is_the_worst_of_every_choice_of_factors(changes):
    analysis = analysis_of(project_with("EN 1992-2", changes), beam_spacing=5400)
    V, T, cell = analysis.actions.shear, analysis.actions.torque, analysis.sections.cell

    def flow(shear, torque):
        return abs(shear) / (2 * cell.height) + abs(torque) / (2 * cell.area)

    choices = product((1.0, 1.35), ("permanent_lower", "permanent_upper"), analysis.actions.concurrent)
    worst = np.max(
        [
            flow(
                gamma * (V.beam + V.slab + getattr(V.deck, finishes)) + 1.35 * traffic.shear,
                gamma * (T.slab + getattr(T.deck, finishes)) + 1.35 * traffic.torque,
            )
            for gamma, finishes, traffic in choices
        ],
        axis=0,
    )
    found, combine = analysis.forces, analysis.combine
    assert flow(found.flow.shear, found.flow.torque) == pytest.approx(worst)
    peaks = flow(combine.shear(V), combine.torque(T))
    assert (worst <= peaks * (1 + 1e-9)).all()
    assert (worst < 0.97 * peaks).any()
    # A tie is settled by a trace of the shear, worth some hundreds of N·mm.
    assert found.torque.torque == pytest.approx(combine.torque(T), abs=1e3)
    assert found.moment.moment == pytest.approx(combine.moment(analysis.actions.moment), abs=1e3)
