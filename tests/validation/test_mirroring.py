"""A mirrored deck has the same results at the mirrored places, and symmetry never changes a result."""

import numpy as np
import pytest

from tests.references.decks import CODES, FOUR_BEAMS, analysis_of, checks_of, design_of, project_with
from ubeam_report.arrays import take
from ubeam_report.loads.effects import Envelope
from ubeam_report.mechanics.stations import distinct_halves
from ubeam_report.model.variables import Designs

MIRRORED = FOUR_BEAMS | {
    "deck.footway_width_m": {"left": 0.8, "right": 2.5},
    "deck.barrier_load_kn_m": {"left": 4, "right": 8},
    "deck.services": [{"offset_m": 7.9, "load_kn_m": 3}],
}
# A pipe that weighs nothing makes the two edges unequal, and so has every half solved by itself.
WEIGHTLESS = {"deck.services": [{"offset_m": 1, "load_kn_m": 1e-9}]}


def _skewed(angle, per_beam_end=2):
    return {"deck.skew_deg": angle, "bearings.per_beam_end": per_beam_end}


def _utilisations(code, changes, spacing):
    """Of every record: (2 ends, beams, stations) if it runs along the beams, and otherwise its worst."""
    project = project_with(code, changes)
    halves, found = distinct_halves(project.bridge), []
    for check in checks_of(project, design_of(project, beam_spacing=spacing)):
        ratio = check.utilisation[0]
        if check.location == "station" and ratio.size > 1 and check.beam is not None:
            found.append((check.id, ratio.reshape(len(halves), -1)[halves.images.reshape(2, -1)]))
        else:
            found.append((check.id, np.full((2, project.bridge.beams, 1), ratio.max())))
    return found


def _differing(one, other, turn=lambda values: values, tolerance=1e-6):
    pairs = zip(one, other, strict=True)
    return {name for (name, a), (_, b) in pairs if not np.allclose(turn(a), b, rtol=0, atol=tolerance)}


@pytest.mark.parametrize(
    ("code", "angle", "bearings"), [(CODES[0], 0, 2), (CODES[1], 30, 2), (CODES[2], -20, 1)]
)
def test_every_check_mirrors_across_the_deck(code, angle, bearings):
    one = _utilisations(code, FOUR_BEAMS | _skewed(angle, bearings), 4400)
    other = _utilisations(code, MIRRORED | _skewed(-angle, bearings), 4400)
    assert _differing(one, other, lambda values: values[:, ::-1]) == set()
    assert _differing(one, other, tolerance=0.01)


def test_the_opposite_skew_exchanges_the_two_ends():
    one, other = (_utilisations(CODES[1], FOUR_BEAMS | _skewed(angle), 4400) for angle in (25, -25))
    assert _differing(one, other, lambda values: values[::-1]) == set()
    assert _differing(one, other, tolerance=0.01)


@pytest.mark.parametrize("angle", [0, 35])
def test_the_distinct_halves_stand_for_all(angle):
    deck = {"deck.beams": 3, "deck.width_m": 15} | _skewed(angle)
    few, every = (project_with(CODES[0], changes) for changes in (deck, deck | WEIGHTLESS))
    assert len(distinct_halves(few.bridge)) < len(distinct_halves(every.bridge))
    one, other = (_utilisations(CODES[0], changes, 4700) for changes in (deck, deck | WEIGHTLESS))
    assert _differing(one, other) == set()
    one, other = (analysis_of(project).response.supports for project in (few, every))
    for name in ("reaction", "rotation"):
        for load, values in vars(getattr(one, name)).items():
            assert values == pytest.approx(getattr(getattr(other, name), load), rel=1e-6, abs=1e-9)


@pytest.mark.parametrize("bearings", [1, 2])
def test_a_tiny_skew_matches_none(bearings):
    square, skewed = (
        analysis_of(project_with(CODES[1], _skewed(angle, bearings)), beam_spacing=5600)
        for angle in (0, 1e-3)
    )
    places = square.stations.x.size
    for leading in ("flow", "torque", "moment"):
        one, other = (getattr(analysis.forces, leading) for analysis in (square, skewed))
        name = {"flow": "shear"}.get(leading, leading)
        expected = getattr(one, name)
        assert getattr(other, name)[:, :places] == pytest.approx(expected, abs=1e-3 * expected.max())
    for load, values in vars(square.response.supports.reaction).items():
        assert getattr(skewed.response.supports.reaction, load) == pytest.approx(values, abs=100)  # N


def test_the_bearings_mirror():
    one, other = (
        analysis_of(project_with("EN 1992-2", changes), beam_spacing=4400).response.supports
        for changes in (FOUR_BEAMS | _skewed(30), MIRRORED | _skewed(-30))
    )

    def mirrored(values):
        return values.reshape(2, -1)[:, ::-1].reshape(1, -1)

    assert mirrored(other.y) == pytest.approx(-one.y)
    assert mirrored(other.per_torque) == pytest.approx(-one.per_torque)
    for name in ("wet_slab", "per_curvature"):
        assert mirrored(getattr(other, name)) == pytest.approx(getattr(one, name))
    for load in Envelope.__annotations__:
        assert mirrored(getattr(other.reaction, load)) == pytest.approx(getattr(one.reaction, load))


def test_a_design_has_the_same_forces_alone_and_in_a_batch():
    project = project_with(CODES[1], _skewed(20))
    values = design_of(project).values
    batch = Designs.from_values([{**values, "beam_spacing": 5000 + 30 * row} for row in range(40)])
    together, alone = (
        analysis_of(project, designs).forces for designs in (batch, take(batch, slice(37, 38)))
    )
    for leading, forces in vars(alone).items():
        for name, expected in vars(forces).items():
            assert getattr(getattr(together, leading), name)[37] == pytest.approx(
                expected[0], rel=1e-8, abs=1
            )
