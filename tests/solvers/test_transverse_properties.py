"""What must hold for every design, whatever its numbers."""

from dataclasses import replace

import numpy as np
import pytest

from tests.references.decks import CODES, FOUR_BEAMS, project_with, random_designs
from ubeam_report.arrays import take
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.solvers.transverse import local_effects

MIRRORED = FOUR_BEAMS | {
    "deck.footway_width_m": {"left": 0.8, "right": 2.5},
    "deck.barrier_load_kn_m": {"left": 4, "right": 8},
    "deck.services": [{"offset_m": 7.9, "load_kn_m": 3}],
}
# Span, width and beams: the corners of what a project may ask for, and two decks between them.
DECKS = [(10, 5, 1), (45, 7, 3), (12, 24, 6), (50, 24, 2), (50, 30, 10), (19.3, 15.1, 4), (23.7, 7, 6)]
# BLAS adds in an order that depends on the size of the batch. Moments are some 1e4 N·mm/mm.
ROUNDING = {"rtol": 1e-9, "atol": 1e-5}


def effects_of(project, designs):
    return local_effects(project, geometry_of(project, designs))


def table(effects):
    """Every value, one row a design. A reversal's permanent part offsets it, so its sign is turned."""
    named = (*vars(effects).items(), *vars(effects.free_end).items())
    every = [each.scaled(permanent=-1) if name == "panel_reversal" else each for name, each in named]
    parts = [each for each in every if isinstance(each, LocalEffect)]
    return np.hstack([effects.distortion, *(values for part in parts for values in vars(part).values())])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("span", "width", "beams"), DECKS)
def test_no_design_in_range_gives_nan_or_a_warning(code, span, width, beams):
    project = project_with(code, {"deck.span_m": span, "deck.width_m": width, "deck.beams": beams})
    for extremes in (False, True):
        effects = effects_of(project, random_designs(project, 8, seed=beams, extremes=extremes))
        assert np.isfinite(table(effects)).all()
        assert (table(effects) >= 0).all()
        assert (effects.distortion >= 1).all()
        assert (effects.longitudinal.peak_vehicle > 0).all()


@pytest.mark.parametrize(("code", "changes"), [(CODES[0], {}), (CODES[2], FOUR_BEAMS)])
def test_a_design_gives_the_same_alone_and_in_any_batch(code, changes):
    project = project_with(code, changes)
    designs = random_designs(project, 300, seed=1)
    # Half share one slab, as in a search, so that the batch is cut both ways.
    designs.slab_thickness[::2] = 250.0
    whole = table(effects_of(project, designs))
    shuffled = np.random.default_rng(2).permutation(300)
    for rows in (shuffled[:170], shuffled[:7], *shuffled[:10, None]):
        np.testing.assert_allclose(table(effects_of(project, take(designs, rows))), whole[rows], **ROUNDING)


@pytest.mark.parametrize("code", CODES)
def test_a_mirrored_deck_gives_the_same(code):
    deck, mirrored = project_with(code, FOUR_BEAMS), project_with(code, MIRRORED)
    designs = random_designs(deck, 12, seed=3)
    # Wheel lines are rounded to a micrometre.
    np.testing.assert_allclose(
        table(effects_of(mirrored, designs)), table(effects_of(deck, designs)), rtol=1e-5, atol=0.01
    )


def test_the_vehicles_effects_are_in_proportion_to_its_weight():
    project = project_with()
    heavier = replace(project, traffic=replace(project.traffic, vehicle_kn=900))
    designs = random_designs(project, 20, seed=4)
    before, after = effects_of(project, designs), effects_of(heavier, designs)
    np.testing.assert_allclose(after.distortion, before.distortion, **ROUNDING)
    for name, effect in vars(before).items():
        if isinstance(effect, LocalEffect):
            np.testing.assert_allclose(
                getattr(after, name).peak_vehicle, 1.5 * effect.peak_vehicle, **ROUNDING
            )
            np.testing.assert_allclose(getattr(after, name).peak_permanent, effect.peak_permanent, **ROUNDING)


def test_the_free_end_is_never_lighter_in_shear_than_the_end_zone():
    project = project_with("EN 1992-2", FOUR_BEAMS)
    effects = effects_of(project, random_designs(project, 40, seed=5))
    for name in ("cantilever_shear", "panel_shear"):
        at_end, inside = getattr(effects.free_end, name), getattr(effects, name)
        for load in ("peak_vehicle", "single_axle", "fatigue", "accidental_axle"):
            assert (getattr(at_end, load) >= getattr(inside, load)).all()
