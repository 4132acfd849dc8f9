"""A rating, against the same deck verified under traffic that the project itself makes heavier."""

from dataclasses import replace
from functools import cache

import pytest

from tests.checks.fault import Fault
from ubeam_report.checks.verification import verify
from ubeam_report.errors import InputError
from ubeam_report.inputs.load import load_project
from ubeam_report.model.bearings import Pad
from ubeam_report.rating import ratings
from ubeam_report.resources import EXAMPLES

SERVICE = ("characteristic", "frequent", "quasi_permanent")
STATES = {"ultimate": ("ultimate",), "service": SERVICE}


def _verified(traffic=1.0, **changes):
    loads = {"overrides.vehicle_kn": 600 * traffic, "overrides.uniform_kn_m2": 4 * traffic}
    project, design = Fault("none", "", project=loads).applied()
    design = replace(design, pad=Pad.standard(400, 500, 6), sized=("bearing_pad",), **changes)
    return verify(project, design, executed=True)


@cache
def _sound():
    return ratings(_verified())


def _failed(verification, state):
    return {
        result.id.removeprefix("audit.").replace("_", ".")
        for result in verification.places
        if result.fails
        and result.check.combination in STATES[state]
        and result.check.original_family not in ("fatigue", "bearing")
    }


@pytest.mark.parametrize("state", STATES)
def test_the_deck_passes_just_under_its_rating_and_fails_just_over_it(state):
    rating = _sound()[state]
    assert rating.factor > 1
    # Heavier traffic may govern at another section of the slab, which the rating keeps fixed: hence 2 %.
    assert _failed(_verified(0.98 * rating.factor), state) == set()
    assert rating.first.id.replace("_", ".") in _failed(_verified(1.02 * rating.factor + 0.01), state)


def test_measured_losses_lower_the_rating():
    corroded = ratings(_verified(losses={"strands": 0.3, "slab_top_transverse": 0.5, "web_links": 0.5}))
    assert all(corroded[state].factor < _sound()[state].factor for state in STATES)


def test_losses_are_read_from_the_project_and_counted_once():
    losses = {"as_built.losses_percent": {"strands": "10 %", "web_links": 25}}
    project = load_project(EXAMPLES / "existing-deck", losses)
    built = project.as_built.design
    twice = project.for_design(built).for_design(built)
    assert twice.concrete.steel.strand_area == pytest.approx(0.9 * built.steel.strand_area)
    assert built.reinforcement()["web_links"].area[0, 0] == pytest.approx(0.75 * 201.06 / 100, rel=1e-4)


def test_a_loss_of_bars_that_are_not_known_is_refused():
    changes = {"as_built.design.reinforcement": {}, "as_built.losses_percent": {"web_links": 25}}
    with pytest.raises(InputError, match="needs those bars as built"):
        load_project(EXAMPLES / "existing-deck", changes)
