"""The design model against the finite strips, which share its centre lines and wheels but no mechanics."""

import numpy as np
import pytest

from benchmarks.model_agreement import LIKELY_OPTIMA, WHOLE_RANGES, demands, random_deck
from tests.references.decks import CODES, FOUR_BEAMS, project_with
from tests.solvers.strip_loads import StripDeck
from ubeam_report.mechanics.demand_factors import LOCAL_DEMANDS
from ubeam_report.solvers.strips import strip_response
from ubeam_report.solvers.transverse import local_effects
from ubeam_report.solvers.transverse.loads import deck_loads

SLACK = 500.0  # N·mm/mm, a few per cent of what the least steel resists


def assert_close_above(model, strips, name, *, least=1.0, most=1.3):
    """The upper bound is the accepted one of the reference decks: the model also covers other sections."""
    assert least * strips - SLACK <= model <= max(most * strips, strips + 8000), name


@pytest.mark.parametrize("seed", range(9))
@pytest.mark.parametrize(
    ("ranges", "least"), [(LIKELY_OPTIMA, 1.0), (WHOLE_RANGES, 0.95)], ids=["likely", "any"]
)
def test_random_decks(ranges, least, seed):
    """Far from the optima the lower bound is the accepted one of the reference decks."""
    found = demands(*random_deck(ranges, seed))
    assert np.divide(*found["peak_stress"]) >= 1
    for name in LOCAL_DEMANDS:
        assert_close_above(*found[name], name, least=least)


@pytest.mark.parametrize(("width", "footway", "spacing"), [(10, 1, 4580), (9.5, 2, 5220)])
def test_close_wheels_that_cannot_reach_the_middle_of_a_panel(width, footway, spacing):
    """That over a beam on a carriageway of 8 m, and that between the beams on one of 6.5 m."""
    changes = {"deck.width_m": width, "deck.footway_width_m": {"left": footway, "right": 0}}
    project = project_with("EN 1992-2", changes)
    design = {"bottom_width": 2150, "web_thickness": 110, "slab_thickness": 200, "beam_spacing": spacing}
    geometry = StripDeck(project, **design).geometry
    model, strips = local_effects(project, geometry), strip_response(project, geometry)
    for name in ("sagging", "longitudinal"):
        assert_close_above(getattr(model, name).vehicle[0, 1], getattr(strips, name), name)


@pytest.mark.parametrize(("code", "changes"), [(CODES[0], {}), (CODES[1], {}), (CODES[2], FOUR_BEAMS)])
def test_the_ultimate_moment_is_that_of_all_the_loads_at_one_place(code, changes):
    project = project_with(code, changes)
    deck, traffic, loads = StripDeck(project), project.traffic, deck_loads(project.bridge, project.traffic)
    start, end = loads.grid[:-1], loads.grid[1:]
    dead = 25e-6 * deck.section.slab.thickness.item()
    dead += (loads.finishes.load_between(start, end) + loads.lines.load_between(start, end)) / (end - start)
    per_pressure = deck.by_place(deck.under_bands((start + end) / 2, end[0] - start[0]))
    model = local_effects(project, deck.geometry)
    for name, wheels in deck.by_place(deck.under(loads.wheels[0])).items():
        permanent = np.maximum(per_pressure[name] @ dead, per_pressure[name] @ dead[::-1]).clip(0)
        live = wheels.max(axis=1) + (per_pressure[name].clip(0) @ loads.traffic.T).max(axis=1)
        effect = getattr(model, name)
        assert_close_above(
            (
                traffic.gamma_permanent * effect.permanent
                + traffic.gamma_traffic * (effect.vehicle + effect.uniform)
            )[0, 1],
            (traffic.gamma_permanent * permanent + traffic.gamma_traffic * live).max(),
            name,
        )


@pytest.mark.parametrize(("kind", "field"), [(1, "fatigue"), (2, "single_axle")])
def test_the_fatigue_lorry_and_the_single_axle(kind, field):
    project = project_with("EN 1992-2")
    deck, wheels = StripDeck(project), deck_loads(project.bridge, project.traffic).wheels[kind]
    model = local_effects(project, deck.geometry)
    for name, moments in deck.by_place(deck.under(wheels)).items():
        assert_close_above(getattr(getattr(model, name), field)[0, 1], moments.max(), name, most=1.15)


def test_an_axle_at_the_joint_acts_with_its_mirror_image():
    project = project_with("EN 1992-2")
    deck, axle = StripDeck(project), deck_loads(project.bridge, project.traffic).wheels[2]
    # With its image, a wheel of 350 by 600 mm is twice as long and twice as heavy.
    doubled = deck.under_patches(axle.y, 2 * axle.loads, 2 * (350 + deck.spreading), 600 + deck.spreading)
    at_joint = local_effects(project, deck.geometry).cantilever.single_axle[0, 0]
    # The strips' beams are not held, which the cantilever hardly feels. The code amplifies the axle by 1.3.
    assert 1.0 <= at_joint / (1.3 * deck.by_place(doubled)["cantilever"].max()) <= 1.1
