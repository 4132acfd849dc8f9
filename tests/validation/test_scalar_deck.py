"""One whole deck against plain scalar arithmetic: losses, staged stresses, camber and rotations."""

from dataclasses import replace

import numpy as np
import pytest

from tests.references import scalar_materials as m
from tests.references.decks import analysis_of, project_with
from tests.references.scalar_deck import END_OF_LIFE, FINISHES, IN_BED, JACKING
from ubeam_report.checks.verification import CAMBER_STAGES
from ubeam_report.mechanics.camber import curvatures, midspan_deflection
from ubeam_report.mechanics.stresses import service_fibre

# Both sides work the same clauses, so only round-off may differ.
EXACT = 1e-6
# We take the curvature as straight between stations, which cuts under a parabola.
INTEGRATION = 0.01


@pytest.fixture(scope="module", params=[(28, 60), (120, 150)], ids=["slab at 28 days", "slab at 120 days"])
def twins(request, deck):
    slab, opening = request.param
    changes = {"construction.slab_age_days": slab, "construction.opening_age_days": opening}
    analysis = analysis_of(project_with(changes=changes), beam_spacing=deck.spacing)
    return analysis, replace(deck, slab_age=slab, opening_age=opening)


@pytest.fixture(scope="module")
def stations(verified, deck):
    return [deck.at(x) for x in verified.analysis.stations.x[0]]


def _integrated(deck):
    """Camber and end rotation by stage, from 200 sections."""
    step = deck.span / 400
    x = (np.arange(200) + 0.5) * step
    curvature = np.array([deck.at(one).curvatures() for one in x])
    return -x @ curvature * step, curvature.sum(axis=0) * step


def test_the_strands_in_the_bed(verified, deck):
    analysis = verified.analysis
    assert analysis.geometry.strands.height[0].tolist() == [height for height, _, _ in deck.rows]
    assert (analysis.bed.jacking, float(analysis.bed.stress)) == pytest.approx((JACKING, IN_BED))
    assert analysis.bond.transfer.item() == pytest.approx(deck.transfer)


def test_the_losses_of_every_row_at_every_station(twins, compare):
    analysis, deck = twins
    prestress, stations = analysis.prestress, [deck.at(x) for x in analysis.stations.x[0]]
    for stage, ours in (
        ("released", prestress.release_stress),
        ("cast", prestress.release_stress - prestress.casting_loss - prestress.wet_slab_loss),
        ("lasting", prestress.final_stress),
    ):
        compare(stage, JACKING - ours[0].T, JACKING - np.array([getattr(s, stage) for s in stations]), EXACT)


def test_the_permanent_stresses_at_every_station(twins, compare):
    analysis, deck = twins
    stations, finishes = [deck.at(x) for x in analysis.stations.x[0]], analysis.actions.moment.deck
    for age, state in (
        (deck.opening_age, analysis.prestress.opening),
        (END_OF_LIFE, analysis.prestress.final),
    ):
        for height in (0.0, deck.h1):
            ours = service_fibre(analysis, height, state, 1.0, finishes.permanent_lower).compression[0]
            expected = [s.in_service(height, age, s.finishes) for s in stations]
            compare("stress", ours, np.array(expected), EXACT, scale=10.0)


def test_a_later_slab_leaves_less_compression_in_the_soffit(verified, deck):
    changes = {"construction.slab_age_days": 120, "construction.opening_age_days": 150}
    late = analysis_of(project_with(changes=changes), beam_spacing=deck.spacing)
    early, late = (
        service_fibre(one, 0.0, one.prestress.final, 1.0, 0.0).compression[0, -1]
        for one in (verified.analysis, late)
    )
    assert late < early - 0.3


def test_the_stress_checks_during_construction(found, deck, stations):
    for s in stations:
        crew = deck.moment(0.0015 * 6000, s.x)
        for face, z in (("soffit", 0.0), ("beam_top", deck.h1)):
            dynamic = [deck.bare.stress(z, k * s.own_weight) for k in (-0.2, 0.2)]
            for check_id, fck, stresses in (
                ("stress.release_", 37.5, [s.at_release(z, r) for r in (0.95, 1.05)]),
                ("handling.", 37.5, [s.at_release(z, r) + more for r in (0.95, 1.05) for more in dynamic]),
                (
                    "stress.casting_",
                    50,
                    [s.at_casting(z, r) + deck.bare.stress(z, crew) for r in (0.95, 1.05)],
                ),
            ):
                compression, tension = (max(stresses), 0.6 * fck), (-min(stresses), m.tensile_strength(fck))
                assert found(check_id + "compression", s.x, part=face) == pytest.approx(compression)
                assert found(check_id + "tension", s.x, part=face) == pytest.approx(tension)


@pytest.mark.parametrize("stage", ["opening", "final"])
def test_the_stress_checks_in_service(verified, found, deck, stage):
    analysis, x, age = verified.analysis, deck.span / 2, {"opening": 60, "final": END_OF_LIFE}[stage]
    envelope, s, upper = analysis.response.moment, deck.at(x), deck.moment(FINISHES["upper"], x)
    traffic = (analysis.local.distortion * (envelope.vehicle_max + envelope.uniform_max))[0, -1]

    top = s.in_service(deck.h1, age, upper + traffic, 0.95)
    assert found("stress.service_compression", x, part="beam_top", stage=stage) == pytest.approx((top, 30))
    soffit = s.in_service(0.0, age, upper + 0.5 * traffic, 0.95)
    assert found("stress.service_tension", x, part="soffit", stage=stage) == pytest.approx(
        (-soffit, m.tensile_strength(50))
    )
    slab = s.in_slab(deck.h1 + deck.e4, age, upper + traffic)
    assert found("stress.slab_compression", x, stage=stage) == pytest.approx((slab, 21))


@pytest.mark.parametrize("stage", ["opening", "final"])
def test_decompression_below_the_lowest_and_above_the_highest_strands(verified, found, deck, stage):
    analysis, x, age = verified.analysis, deck.span / 2, {"opening": 60, "final": END_OF_LIFE}[stage]
    envelope, s, upper = analysis.response.moment, deck.at(x), deck.moment(FINISHES["upper"], x)
    moment = upper + 0.2 * (analysis.local.distortion * (envelope.vehicle_max + envelope.uniform_max))[0, -1]

    # The flange's ten Ø12 lie in the highest row that its 220 mm leave room for.
    low, bars, area = 50 - 15.2 / 2, 150.0, 10 * np.pi * 36
    taken = s.taken_by_bars(area, bars, age, moment)
    expected = s.in_service(low, age, moment, 0.95) - deck.bare.stress(low, 0.0, [(taken, bars)])
    tension, compression = found("cracking.decompression", x, stage=stage, part="bottom_flange")
    assert compression - tension == pytest.approx(expected)

    end = deck.at(0.0)
    tension, compression = found("cracking.decompression", 0.0, stage=stage, part="highest_strands")
    least = min(end.in_service(1510 + 15.2 / 2, age, 0.0, factor) for factor in (0.95, 1.05))
    assert compression - tension == pytest.approx(least)


def test_camber_by_stage(twins, compare):
    analysis, deck = twins
    bent, (expected, _) = curvatures(analysis), _integrated(deck)
    ours = [-midspan_deflection(analysis.stations, getattr(bent, stage)).item() for stage in CAMBER_STAGES]
    compare("camber", ours, expected, INTEGRATION, scale=expected.max())


def test_end_rotations(verified, deck, compare):
    (ours,), (_, expected) = verified.rotations, _integrated(deck)
    permanent = [ours.at_erection, ours.permanent_opening, ours.permanent_final]
    compare("rotation", permanent, expected[[1, 3, 4]], INTEGRATION, scale=np.abs(expected).max())
    per_kelvin = 1e-5 / (deck.h1 + deck.e4) * deck.span / 2
    assert (ours.top_warmer, ours.top_colder) == pytest.approx((-15 * per_kelvin, 8 * per_kelvin))
    # Between the beam that takes half of all the traffic and the beam that takes the whole of it.
    whole = (600e3 * deck.span**2 / 16 + 44 * deck.span**3 / 24) / (m.modulus(50) * deck.composite.inertia)
    assert whole / 2 < ours.traffic < whole
