"""The finite strips against plate theory, beam theory and statics."""

import numpy as np
import pytest

from tests.references.decks import project_with
from tests.solvers.strip_loads import StripDeck
from ubeam_report.mechanics.sections import POISSON
from ubeam_report.solvers.strips.elements import ACROSS, ALONG, FREEDOMS, POWERS, TURN, UP, Strips
from ubeam_report.solvers.strips.mesh import SLAB_STRIP
from ubeam_report.solvers.strips.solver import influence
from ubeam_report.solvers.transverse.loads import deck_loads

E = 30_000.0


def chain(points, thickness, modulus=E):
    count = len(points) - 1
    ends = np.arange(count)[:, None] + [0, 1]
    return Strips(np.array(points, dtype=float), ends, thickness * np.ones(count), modulus * np.ones(count))


def displacements(strips, span, forces):
    """At midspan (nodes, 4), under nodal line loads along the whole span."""
    odd = np.arange(1, 60, 2)
    amplitudes = 4 / (np.pi * odd) * np.sin(odd * np.pi / 2)
    each = np.zeros((POWERS, forces.size, forces.size))
    each[0] = np.eye(forces.size)
    per_force = influence(strips, each, odd * np.pi / span, amplitudes[None])[0]
    return (per_force @ forces.ravel()).reshape(-1, FREEDOMS)


def test_a_strip_resists_no_rigid_movement_of_the_section():
    strips = chain([(100, -50), (400, 900)], 150)
    y, z = strips.points.T
    movements = np.zeros((4, 2, FREEDOMS))
    movements[0, :, ALONG] = movements[1, :, ACROSS] = movements[2, :, UP] = 1
    movements[3, :, ACROSS], movements[3, :, UP], movements[3, :, TURN] = -z, y, 1
    stiffness = strips.stiffness()[0, 0]
    assert np.linalg.matrix_rank(stiffness) == 4
    np.testing.assert_allclose(movements.reshape(4, 8) @ stiffness, 0, atol=1e-12 * stiffness.max())


def test_a_square_plate_deflects_as_navier_found():
    side, thickness, count = 4000.0, 100.0, 10
    # Two walls, stiff in their planes and limp out of them, are the simple supports of the long edges.
    points = [(0, -side), *((y, 0) for y in np.linspace(0, side, count + 1)), (side, -side)]
    strips = chain(
        points, np.array([0.001, *[thickness] * count, 0.001]), np.array([1e13, *[E] * count, 1e13])
    )
    level, forces = np.arange(1, count + 1), np.zeros(FREEDOMS * len(points))
    np.add.at(
        forces, strips.unknowns[level], strips.pressure_loads(level, np.zeros(1), np.array([side]))[..., 0]
    )
    rigidity = E * thickness**3 / (12 * (1 - POISSON**2))
    # Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, give three figures.
    assert -displacements(strips, side, forces)[len(points) // 2, UP] == pytest.approx(
        0.00406 * side**4 / rigidity, rel=0.002
    )


@pytest.mark.parametrize("angle", [0, 35, 90])
def test_a_wall_loaded_in_its_plane_is_a_timoshenko_beam(angle):
    span, depth, thickness = 20_000.0, 2000.0, 200.0
    direction = np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
    strips = chain(np.linspace(0, depth, 21)[:, None] * direction, thickness)
    forces = np.zeros((21, FREEDOMS))
    forces[10, [ACROSS, UP]] = direction
    bending = 5 * span**4 / (384 * E * thickness * depth**3 / 12)
    shear = span**2 / (8 * 5 / 6 * E / (2 * (1 + POISSON)) * thickness * depth)
    # Shear is 2 % of the whole; what is left is the strips' constant strain across each.
    moved = displacements(strips, span, forces)[10, [ACROSS, UP]]
    assert moved @ direction == pytest.approx(bending + shear, rel=0.002)


def test_a_wheel_far_from_the_webs_bends_the_slab_as_an_infinite_plate():
    """Under a square patch the two moments' sum falls by (1 + ν) P ln 2 / 2π when its side doubles."""
    deck = StripDeck(project_with(changes={"deck.width_m": 16}), widest=80, beam_spacing=11_000)
    small, large = (deck.under_patches([0.0], [[1.0]], side, side) for side in (500.0, 1000.0))
    fall = (small.across + small.along - large.across - large.along)[0, 0]
    # The panel is eight times as wide as the larger patch, and the series is cut short.
    assert fall == pytest.approx((1 + POISSON) * np.log(2) / (2 * np.pi), rel=0.02)


@pytest.mark.parametrize(("beams", "width"), [(2, 12), (3, 15), (6, 24)])
def test_the_beams_together_carry_the_moment_of_statics(beams, width):
    deck = StripDeck(project_with(changes={"deck.width_m": width, "deck.beams": beams}))
    length, y = 1000.0, 0.4 * deck.bridge.width
    moments = deck.under_patches([-y, y], np.eye(2), length, 800.0).beam_moment
    # The left beams under a load are the right ones under its mirror image.
    total = moments.sum() - (moments[0, 0] if beams % 2 else 0)
    # Each beam's moment is about its own centroid, and these are level when the beams share the slab evenly.
    assert total == pytest.approx(deck.bridge.span / 4 - length / 8, rel=0.002)


def test_the_cantilever_carries_the_moment_of_statics():
    deck, width = StripDeck(project_with(changes={"deck.span_m": 45}), slab_thickness=120), 600.0
    y = deck.bridge.width / 2 - 500
    moment = deck.by_place(deck.under_bands([y], width))["cantilever"].item()
    # The slab twists with the beam and so takes load to the ends of the span: a thin one takes little.
    assert moment == pytest.approx(width * (y - deck.section.outside[0, -1]), rel=0.01)


def test_a_long_deck_under_loads_on_its_webs_follows_beam_theory():
    deck = StripDeck(project_with(changes={"deck.span_m": 45, "deck.width_m": 8}))
    slab, web, flange = deck.section.slab, deck.section.web, deck.section.flange
    webs, height = deck.section.webs[0], web.width.item() * np.sin(np.radians(80))
    areas = np.hstack(
        [
            4000 * slab.thickness * slab.modulus / web.modulus,
            2 * web.width * web.thickness,
            flange.width * flange.thickness,
        ]
    )[0]
    levels, depths = (
        np.array([1, 0.5, 0]) * height,
        np.hstack([slab.thickness[0], height, flange.thickness[0]]),
    )
    centroid = np.average(levels, weights=areas)
    inertia = areas @ ((levels - centroid) ** 2 + depths**2 / 12)
    effects = deck.under_bands([*-webs, *webs], 500.0)
    moment = 2 * 500.0 * deck.bridge.span**2 / 8
    # Shear lag is all that beam theory leaves out.
    assert effects.mean_stress.sum() == pytest.approx(moment * centroid / inertia, rel=0.005)


def test_a_finer_mesh_changes_little():
    project = project_with("EN 1992-2")
    wheels = deck_loads(project.bridge, project.traffic).wheels[0]
    usual, fine = (StripDeck(project, widest).under(wheels) for widest in (SLAB_STRIP, SLAB_STRIP / 2))
    for name in ("across", "along", "web", "flange", "beam_moment", "flange_stress"):
        # A peak may fall between two nodal lines.
        assert np.abs(getattr(usual, name)).max() == pytest.approx(
            np.abs(getattr(fine, name)).max(), rel=0.01
        )
