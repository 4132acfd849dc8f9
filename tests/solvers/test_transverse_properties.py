"""What must hold for every design, whatever its numbers."""

from dataclasses import astuple, replace

import numpy as np
import pytest
from ubeam_report.solvers.strips import strip_response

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
DECKS = [(12, 7, 2), (45, 7, 3), (12, 24, 6), (45, 24, 2), (45, 24, 5), (19.3, 15.1, 4), (23.7, 7, 6)]
# BLAS adds in an order that depends on the size of the batch. Moments are some 1e4 N·mm/mm.
ROUNDING = {"rtol": 1e-9, "atol": 1e-5}


def effects_of(project, designs):
    return local_effects(project, geometry_of(project, designs))


def table(effects):
    """Every value, one row a design."""
    parts = [each for each in vars(effects).values() if isinstance(each, LocalEffect)]
    return np.hstack([effects.distortion, *(values for part in parts for values in vars(part).values())])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("span", "width", "beams"), DECKS)
def test_no_design_in_range_gives_nan_or_a_warning(code, span, width, beams):
    project = project_with(code, {"deck.span_m": span, "deck.width_m": width, "deck.beams": beams})
    for extremes in (False, True):
        effects = effects_of(project, random_designs(project, 24, seed=beams, extremes=extremes))
        assert np.isfinite(table(effects)).all()
        assert (table(effects) >= 0).all()
        assert (effects.distortion >= 1).all()
        assert (effects.sagging.vehicle > 0).all()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("span", "width", "beams"), DECKS)
def test_the_strips_solve_the_corners_of_the_ranges(span, width, beams):
    project = project_with(changes={"deck.span_m": span, "deck.width_m": width, "deck.beams": beams})
    geometry = geometry_of(project, random_designs(project, 1, seed=beams, extremes=True))
    assert np.isfinite(astuple(strip_response(project, geometry))).all()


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


def test_the_strips_give_the_same_for_a_mirrored_deck():
    deck, mirrored = project_with(changes=FOUR_BEAMS), project_with(changes=MIRRORED)
    geometry = geometry_of(deck, random_designs(deck, 1, seed=3))
    assert astuple(strip_response(mirrored, geometry)) == pytest.approx(
        astuple(strip_response(deck, geometry))
    )


def test_the_vehicles_effects_are_in_proportion_to_its_weight():
    project = project_with()
    heavier = replace(project, traffic=replace(project.traffic, vehicle_kn=900))
    designs = random_designs(project, 20, seed=4)
    before, after = effects_of(project, designs), effects_of(heavier, designs)
    np.testing.assert_allclose(after.distortion, before.distortion, **ROUNDING)
    for name, effect in vars(before).items():
        if isinstance(effect, LocalEffect):
            np.testing.assert_allclose(getattr(after, name).vehicle, 1.5 * effect.vehicle, **ROUNDING)
            np.testing.assert_allclose(getattr(after, name).permanent, effect.permanent, **ROUNDING)


def test_the_end_zone_is_never_lighter_than_the_span_zone():
    project = project_with("EN 1992-2", FOUR_BEAMS)
    for effect in vars(effects_of(project, random_designs(project, 40, seed=5))).values():
        if isinstance(effect, LocalEffect):
            for values in (
                effect.permanent,
                effect.vehicle + effect.uniform,
                effect.single_axle,
                effect.fatigue,
            ):
                assert (values[:, 0] >= values[:, 1] - 1e-6).all()
