"""What the design model's short cuts for creep and shrinkage cost, against a step-by-step analysis."""

from dataclasses import replace

import numpy as np
import pytest

from tests.references.creep_history import history
from tests.references.decks import analysis_of, project_with
from tests.references.scalar_deck import Deck
from ubeam_report.checks.verification import CAMBER_STAGES
from ubeam_report.mechanics.camber import curvatures, midspan_deflection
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


def test_the_bottom_strands_lose_no_less_than_they_would(twins, compare):
    analysis, _, histories = twins
    midspan, prestress = histories[-1], analysis.prestress
    compare("at release", prestress.release_stress[0, :, -1], midspan["release"].strands, 1e-6)
    # We credit no elastic gain under the slab and the finishes, worth up to a twentieth of the stress.
    compare("at the end of life", prestress.final_stress[0, :3, -1], midspan["final"].strands[:3], (-0.05, 0))


@pytest.mark.parametrize("age", ["opening", "final"])
def test_the_midspan_stresses_in_the_beam_are_on_the_safe_side(twins, age):
    analysis, deck, histories = twins
    finishes, state = analysis.actions.moment.deck.permanent_lower, getattr(analysis.prestress, age)
    soffit, top = (
        service_fibre(analysis, z, state, 1.0, finishes).compression[0, -1] - histories[-1][age].beam @ [1, z]
        for z in (0.0, deck.h1)
    )
    print(f"soffit {soffit:+.2f} MPa, top of the beam {top:+.2f} MPa")
    assert soffit < 0 < top


def test_the_slab_takes_a_little_more_compression_than_we_give_it(twins):
    analysis, deck, histories = twins
    ours = slab_top_stress(analysis, analysis.actions.moment.deck.permanent_lower)[0, -1]
    missed = histories[-1]["final"].slab @ [1, deck.h1 + deck.e4] - ours
    print(f"top of the slab {-missed:+.2f} MPa")
    # A twentieth of the limit of the weakest slab, 0.6 × 25 MPa.
    assert missed < 0.75


def test_camber(twins):
    analysis, deck, histories = twins
    bent, stations = curvatures(analysis), analysis.stations
    stepped = {stage: np.array([[one[stage].curvature for one in histories]]) for stage in CAMBER_STAGES}
    higher = [midspan_deflection(stations, stepped[s] - getattr(bent, s)).item() for s in CAMBER_STAGES]
    print(", ".join(f"{stage} {mm:+.1f} mm" for stage, mm in zip(CAMBER_STAGES, higher, strict=True)))
    # Until the slab is cast only the ageing coefficient stands between the two. Afterwards we neglect
    # the redistribution, and may miss a third of the span / 1000 that the deferred deflection is allowed.
    assert higher[:2] == pytest.approx([0, 0], abs=1.0)
    assert higher[2:] == pytest.approx([0, 0, 0], abs=deck.span / 3000)
