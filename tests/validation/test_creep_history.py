"""The age-adjusted modulus against a step-by-step analysis."""

from dataclasses import replace

import numpy as np
import pytest

from tests.references.creep_history import history
from tests.references.decks import analysis_of, project_with
from tests.references.scalar_deck import Deck
from ubeam_report.checks.verification import CAMBER_STAGES
from ubeam_report.mechanics.camber import curvatures, midspan_deflection
from ubeam_report.mechanics.reinforced import FlangeBars, Reinforced
from ubeam_report.mechanics.service import Service
from ubeam_report.mechanics.stresses import service_fibre, slab_top_stress
from ubeam_report.model.variables import VARIABLES

# A beam as lean as those that the search finds, beside the stocky one of the other tests.
LEAN_ROWS = ((50.0, 24, 0), (100.0, 24, 2), (150.0, 16, 0), (1985.0, 4, 0))
LEAN = Deck(35_000.0, 2050, 1390, 190, 100, 300, 130, 230, 6290, 50, 25, LEAN_ROWS, release_ratio=1.0)


@pytest.fixture(scope="module", params=["stocky", "lean", "lean, late slab"])
def twins(request, deck):
    deck = {"stocky": deck, "lean": LEAN}.get(request.param, replace(LEAN, slab_age=120, opening_age=150))
    changes = {
        "deck.span_m": deck.span / 1000,
        "construction.release_strength_ratio": deck.release_ratio,
        "construction.slab_age_days": deck.slab_age,
        "construction.opening_age_days": deck.opening_age,
    }
    (_, first, _), (_, second, sleeve_2), (_, third, sleeve_3), (_, top, _) = deck.rows
    sizes = (deck.h1, deck.b1, deck.e1, deck.e2, deck.b3, deck.e3, deck.e4, deck.spacing)
    values = (*sizes, deck.fck, deck.slab_fck, first + second + third, top, sleeve_2, sleeve_3)
    design = {variable.name: value for variable, value in zip(VARIABLES, values, strict=True)}
    analysis = analysis_of(project_with(changes=changes), **design)
    return analysis, deck, [history(deck, x) for x in analysis.stations.x[0]]


def test_the_strands(twins, compare):
    analysis, _, histories = twins
    midspan, prestress = histories[-1], analysis.prestress
    compare("at release", prestress.release_stress[0, :, -1], midspan["release"].strands, 1e-6)
    # We leave out the elastic gain under the finishes, which is about 1 % of the stress.
    compare("at the end of life", prestress.final_stress[0, :, -1], midspan["final"].strands, (-0.02, 0.01))


@pytest.mark.parametrize("age", ["opening", "final"])
def test_the_concrete_at_every_station(twins, age):
    analysis, deck, histories = twins
    finishes, state = analysis.actions.moment.deck.permanent_lower, getattr(analysis.prestress, age)
    soffit, top = (
        service_fibre(analysis, z, state, 1.0, finishes).compression[0]
        - np.array([one[age].beam @ [1, z] for one in histories])
        for z in (0.0, deck.h1)
    )
    slab = slab_top_stress(analysis, state, finishes)[0] - np.array(
        [one[age].slab @ [1, deck.h1 + deck.e4] for one in histories]
    )
    for name, error in (("soffit", soffit), ("top of the beam", top), ("top of the slab", slab)):
        print(f"{name}: {error.min():+.2f} to {error.max():+.2f} MPa")
    # One ageing coefficient stands for the whole history, which may cost a tenth of what creep and shrinkage
    # change: about 2, 8 and 2 MPa. The soffit also loses up to 0.3 MPa, on the safe side, because the
    # finishes act on the gross section.
    assert -0.5 < soffit.min() <= soffit.max() < 0.2
    assert np.abs(top).max() < 0.8
    assert np.abs(slab).max() < 0.2


@pytest.mark.parametrize("age", ["opening", "final"])
def test_heavy_bars_take_prestress_from_the_soffit(twins, age):
    analysis, deck, histories = twins
    area, height = 8000.0, 150.0
    stepped = histories[-1][age].beam[0] - history(deck, deck.span / 2, area, height)[age].beam[0]
    bars = FlangeBars(*(np.full((1, 1), value) for value in (area, 20.0, 26.0, height)))
    force = Reinforced(Service(analysis), bars).bar_compression(
        age, analysis.actions.moment.deck.permanent_lower
    )
    ours = deck.bare.stress(0.0, 0.0, [(force[0, -1], height)])
    print(f"the bars take {ours:.2f} MPa against {stepped:.2f}")
    assert stepped > 0.5
    # We put the bars' force on the bare beam, whereas the slab comes to share it.
    assert stepped < ours < 1.1 * stepped


def test_camber(twins):
    analysis, deck, histories = twins
    bent, stations = curvatures(analysis), analysis.stations
    stepped = {stage: np.array([[one[stage].curvature for one in histories]]) for stage in CAMBER_STAGES}
    higher = [midspan_deflection(stations, stepped[s] - getattr(bent, s)).item() for s in CAMBER_STAGES]
    print(", ".join(f"{stage} {mm:+.1f} mm" for stage, mm in zip(CAMBER_STAGES, higher, strict=True)))
    # A tenth of the span / 1000 that the deferred deflection is allowed.
    assert higher == pytest.approx([0] * 5, abs=deck.span / 10_000)
