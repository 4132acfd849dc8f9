"""The grillage against PyNiteFEA, statics and closed forms, on a span of 27.35 m."""

from dataclasses import replace

import numpy as np
import pytest

from tests.references.decks import FOUR_BEAMS, analysis_of, project_with
from tests.references.pynite_grillage import AssembledGrillage
from tests.references.traffic_sweep import unit_effects
from ubeam_report.loads.cases import Cases
from ubeam_report.loads.surface import finishes
from ubeam_report.model.bridge import NODES
from ubeam_report.solvers.grillage import surfaces
from ubeam_report.solvers.grillage.bearings import reaction_influence
from ubeam_report.solvers.grillage.frame import frame_of
from ubeam_report.solvers.grillage.influence import FORCES, HalfBeams
from ubeam_report.solvers.grillage.positions import deck_moment, governing_positions
from ubeam_report.solvers.grillage.slab_addition import END_ZONE_PEAK
from ubeam_report.solvers.grillage.solution import solution_of
from ubeam_report.solvers.grillage.structure import Structure, shared_by_nodes

SPAN = 27_350.0
SEGMENT = SPAN / 20
PADS = {"bearings.stiffness_kn_mm": 1500}
SINGLE = {"bearings.per_beam_end": 1, "bearings.stiffness_kn_mm": 3000}
RIGID = {"bearings.stiffness_kn_mm": 1e6}
ONE_BEAM = {"deck.beams": 1, "deck.width_m": 6, "deck.skew_deg": 30} | PADS
THREE_BEAMS = FOUR_BEAMS | {"deck.beams": 3, "deck.width_m": 16.5}
DECKS = {
    "square, on pairs of pads": PADS,
    "40°, on pairs of pads": PADS | {"deck.skew_deg": 40},
    "three beams at −25°, on single pads": THREE_BEAMS | SINGLE | {"deck.skew_deg": -25},
}
# PyNite's strips are points, so its shear and torque step by a strip's force, which ours spread. Ours are
# also three times as wide. The differences are largest on single pads, where the strips carry most.
TOLERANCES = {"moment": 0.01, "shear": 0.035, "torque": 0.055}


def _analysis(changes, **values):
    """The beams stand off the middle of their slab, so that it twists them while wet."""
    project = project_with("EN 1992-2", changes)
    return analysis_of(project, beam_spacing=0.93 * project.bridge.width / project.bridge.beams, **values)


def _structure(analysis):
    return Structure(frame_of(analysis.project.bridge, analysis.geometry, analysis.sections))


@pytest.fixture(scope="module", params=DECKS)
def analysis(request):
    return _analysis(DECKS[request.param])


def _forces(structure, beam, end, loads):
    """Moment, shear and torque at the nodes of one half, under point loads (x, y, force)."""
    x, y, force = np.array(loads).T
    along = x - structure.frame.axes[0, beam] * structure.frame.slope
    unit = unit_effects(HalfBeams(structure, np.array([beam]), end), SPAN, SPAN - along if end else along, y)
    return np.einsum("fpii,i->fp", unit, force)


def _reactions(structure, loads):
    frame = structure.frame
    x, y, force = np.array(loads).T
    along = shared_by_nodes(SPAN, x - y * frame.slope)
    surface = surfaces.surface_of(frame, reaction_influence(structure))
    return np.einsum("ibi,i->b", surfaces.table(frame, surface, along, Cases(y, np.eye(len(y))))[0], force)


def _from_bearing(forces, end):
    """PyNite's forces along a whole beam, as those of one half."""
    return forces[:, ::-1][:, :NODES] * [[1], [-1], [1]] if end else forces[:, :NODES]


def test_tandems_agree_with_pynite_at_both_ends_of_every_beam(analysis, compare):
    structure = _structure(analysis)
    left, right = analysis.project.bridge.carriageway
    cases = [
        [(x + axle, y + wheel, 150e3) for axle in (0, 1200) for wheel in (-1e3, 1e3)]
        for x, y in ((5100, left + 1500), (13_100, -700), (22_300, right - 1500))
    ]
    on_axes = [[(x, y, 1e5)] for x, y in zip((7000, 20_000), structure.frame.axes[0], strict=False)]
    cases += on_axes
    reference = AssembledGrillage(structure.frame).solve(cases)
    halves = [(beam, end) for beam in range(analysis.project.bridge.beams) for end in (0, 1)]
    ours = np.array([[_forces(structure, *half, loads) for half in halves] for loads in cases])
    expected = np.array([[_from_bearing(case[:, b], end) for b, end in halves] for case in reference.forces])
    for force, (name, tolerance) in enumerate(TOLERANCES.items()):
        scale = np.abs(expected[:, :, force]).max()
        compare(name, ours[:, :, force], expected[:, :, force], tolerance, scale=scale)
    # Off a beam's axis a load reaches our bearings along the skew, and PyNite's square to the beam.
    compared = slice(-len(on_axes) if structure.frame.slope else 0, None)
    found = [_reactions(structure, loads) for loads in cases[compared]]
    expected = reference.reactions[compared]
    compare("reactions", found, expected, 0.01, scale=expected.max())


def test_the_permanent_loads_and_the_props_agree_with_pynite(analysis, compare):
    bridge, response, halves = analysis.project.bridge, analysis.response, analysis.stations.halves
    dead = finishes(bridge, analysis.project.traffic, "upper")
    lines = list(dead.lines)
    for start, end, pressure in dead.bands:
        lines += [(start + (i + 0.5) * (end - start) / 8, pressure * (end - start) / 8) for i in range(8)]
    grillage = AssembledGrillage.of(analysis)
    loads = [
        ((bar + 0.5) * SEGMENT + y * bridge.skew_slope, y, load * SEGMENT)
        for bar in range(20)
        for y, load in lines
    ]
    wet = analysis.loads.slab * analysis.loads.eccentricity * bridge.length / 2
    propped = bridge.bearings.per_beam_end == 1
    reference = grillage.solve([loads], end_torques=wet[0] * propped, abreast=False)
    pairs = zip(halves.beam, halves.end, strict=True)
    expected = np.hstack([_from_bearing(reference.forces[0, :, beam], end) for beam, end in pairs])
    for name, along_halves in zip(FORCES, expected, strict=True):
        ours = getattr(response, name).permanent_upper[0]
        scale = np.abs(along_halves).max()
        if name == "torque":
            # The strips hold the cantilevers, so their steps are large beside what is left of the torque.
            ours, along_halves = (values.reshape(-1, NODES).mean(axis=1) for values in (ours, along_halves))
        compare(name, ours, along_halves, TOLERANCES["shear" if name == "torque" else name], scale=scale)
    # Our movements include the loads on the overhangs, which PyNite's model lacks.
    sag = reference.deflection[0, halves.beam]
    compare("deflection", response.deflection.permanent_upper[0], sag, 0.015, scale=sag.max())
    supports = response.supports
    turned = reference.rotations[0, supports.end * bridge.beams + supports.beam]
    compare("rotation", supports.rotation.permanent_upper[0], turned, 0.015, scale=turned.max())


def _nearest(axes, y):
    return axes[np.abs(axes - y).argmin()]


def test_the_reported_load_positions_give_their_values_in_pynite(analysis, compare):
    positions = governing_positions(analysis.project, analysis.geometry, analysis.sections)
    grillage = AssembledGrillage.of(analysis)

    def on_beam(a, b, c, d, pressure):
        y = (c + d) / 2
        return (a + b) / 2 + _nearest(grillage.axes, y) * grillage.slope, y, pressure * (b - a) * (d - c)

    cases = [
        [*one.wheels, *(on_beam(*patch) for patch in one.patches if patch[1] > patch[0])] for one in positions
    ]
    forces = grillage.solve(cases).forces
    expected = [
        forces[case, case, one.beam - 1, round(one.x / SEGMENT)] for case, one in enumerate(positions)
    ]
    assert [one.effect for one in positions] == list(FORCES)
    compare("governing positions", np.abs([one.value for one in positions]), np.abs(expected), 0.03)


def test_the_bearings_balance_any_load(analysis):
    structure, supports = _structure(analysis), analysis.response.supports
    y = supports.y[0]
    x = supports.end * SPAN + y * structure.frame.slope
    for load in ((6000.0, -5800.0), (13_000.0, -1234.0), (21_777.0, 4100.0)):
        reactions = _reactions(structure, [(*load, 1.0)])
        assert [reactions.sum(), reactions @ x, reactions @ y] == pytest.approx([1.0, *load])
    length = analysis.project.bridge.length
    for reactions, torque in ((supports.per_torque[0], length), (1e-7 * supports.per_curvature[0], 0.0)):
        assert [reactions.sum(), reactions @ y] == pytest.approx([0.0, torque], abs=1e-2)


def test_the_bearings_carry_the_weight_of_the_deck(analysis):
    bridge, profile, supports = analysis.project.bridge, analysis.profile, analysis.response.supports
    left, right = bridge.carriageway
    lines = [(0.0, 25e-6 * 280 * bridge.width), ((left + right) / 2, 1.4 * 23e-6 * 90 * (right - left))]
    lines += [*bridge.barriers, *((service.y, 1.2 * service.load) for service in bridge.services)]
    lines += [((start + end) / 2, (end - start) * weight) for start, end, weight in bridge.footways]
    length = SPAN + 2 * 470
    beams = bridge.beams * 25e-6 * (profile.area * length + 2 * 400 * profile.void_area).item()
    reactions = (supports.beam_weight + supports.wet_slab + supports.reaction.permanent_upper)[0]
    assert reactions.sum() == pytest.approx(beams + length * sum(load for _, load in lines))
    assert reactions @ supports.y[0] == pytest.approx(length * sum(y * load for y, load in lines), abs=1e3)
    assert reactions @ (supports.end - 0.5) * SPAN == pytest.approx(0.0, abs=1e3)


@pytest.mark.parametrize("bearings", [PADS, RIGID])
def test_one_skewed_box_has_the_closed_form_torque(bearings):
    """By least work, with the couple of the bearings as the one redundant."""
    analysis = _analysis(ONE_BEAM | bearings)
    structure = _structure(analysis)
    frame, slope = structure.frame, np.tan(np.radians(30))
    EI, GJ = frame.bending.item(), frame.torsion.item()
    spring, apart = 1e3 * bearings["bearings.stiffness_kn_mm"], 2 * frame.bearing_offset.item()
    flexibility = SPAN * slope**2 / EI + SPAN / GJ + 4 / (spring * apart**2)
    beam = HalfBeams(structure, np.array([0]), 0)
    moment, _, torque = beam.whole_span(Cases(np.zeros(1), np.ones((1, 1))))[:, 0, :, 0]
    # Twenty straight bars integrate the load's end rotation 0.25 % short.
    assert torque == pytest.approx(SPAN**3 * slope / (12 * EI) / flexibility, rel=0.003)
    assert moment[[0, -1]] == pytest.approx(np.array([0, SPAN**2 / 8]) - torque[0] * slope)
    assert beam.per_curvature[2] == pytest.approx(SPAN * slope / flexibility)
    # The obtuse corner, which takes more, is on the right of the first line.
    left, right, *_ = analysis.response.supports.reaction.permanent_upper[0]
    assert right > left


def test_camber_growth_and_the_gradient_sag_a_skewed_box_in_service():
    analysis = _analysis(ONE_BEAM)
    moment, combine = analysis.actions.moment, analysis.combine
    hogging_per_curvature = -analysis.response.per_curvature.moment[0, 0]
    assert hogging_per_curvature > 0 > analysis.imposed.camber.item()
    added = hogging_per_curvature * (0.5 * 15 * 1e-5 / (1600 + 280) - analysis.imposed.camber.item())
    free = combine.largest_deck_moment(replace(moment, restraint=None), "frequent", 1.0)
    assert combine.largest_deck_moment(moment, "frequent", 1.0) - free == pytest.approx(added)
    assert combine.least_moment(moment)[0, 0] < 0


def test_beams_with_no_slab_between_them_are_simple_beams():
    frame = _structure(_analysis(RIGID)).frame
    loose = Structure(replace(frame, slab=1e-12 * frame.slab))
    moment, shear, torque = _forces(loose, 0, 0, [(SPAN / 2, frame.axes[0, 0] - 700, 1.0)])
    assert [moment[-1], shear[0], torque[0]] == pytest.approx([SPAN / 4, 0.5, -700 / 2])


def test_two_beams_share_a_central_load_equally():
    moment, _, _ = _forces(_structure(_analysis(SINGLE)), 0, 0, [(SPAN / 2, 0.0, 1.0)])
    assert moment[-1] == pytest.approx(SPAN / 8)


def test_on_single_bearings_the_slab_holds_what_the_props_held():
    """With no finishes, the panel's hogging along the span balances the wet slab's torque on one beam."""
    bare = {"deck.pavement_m": 0, "deck.barrier_load_kn_m": 0}
    analysis = _analysis(SINGLE | bare)
    torque = analysis.actions.torque
    per_length = -(analysis.loads.slab * analysis.loads.eccentricity)[0, 0]
    added = solution_of(analysis.project, analysis.geometry, analysis.sections).slab
    _, in_end_zone, in_span = added.hogging.permanent[0]
    # The props stand at the ends, so the slab takes more than the mean there and less at midspan.
    assert 0.7 * per_length < in_span < per_length < in_end_zone / END_ZONE_PEAK < 1.5 * per_length
    assert added.sagging.permanent.max() == 0
    # Released, the beam keeps little of the torque that it had on its props.
    assert abs((torque.slab + torque.deck.permanent_upper)[0, 0]) < 0.2 * abs(torque.slab[0, 0])


def test_nearly_rigid_pairs_under_a_square_deck_add_nearly_nothing_to_the_slab():
    analysis = _analysis({"bearings.stiffness_kn_mm": 0.99e6})
    added = solution_of(analysis.project, analysis.geometry, analysis.sections).slab
    # In N·mm/mm: half a per cent of a wheel's own moment.
    additions = (added.sagging, added.sagging_at_webs, added.hogging, added.shear)
    assert max(np.max(load) for effect in additions for load in vars(effect).values()) < 150


def test_load_model_1_on_eleven_metres_over_thirty():
    # 47 kN/m × 30² / 8, and 600 kN on each of two axle lines at 7.5 and 6.9 m of influence.
    assert deck_moment(project_with("EN 1992-2", {"deck.span_m": 30})) == pytest.approx(13_927.5e6)


def test_the_iap98_vehicle_and_uniform_load():
    span = SPAN / 1000
    assert deck_moment(project_with()) / 1e6 == pytest.approx(150 * span - 300 + 4 * 11 * span**2 / 8)
