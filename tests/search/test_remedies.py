"""The advice of a search that finds nothing is followed, and must then give a design that passes."""

import pytest
import yaml

from tests.search.small_projects import family_deck
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_moulds import remedy_lines
from ubeam_report.search.optimise import optimise


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"search.limits.bottom_strands": [28, 30]}, "search.limits.bottom_strands"),
        ({"construction.widest_beam_m": 3}, "construction.widest_beam_m"),
        ({"mould.greatest_length_m": 20}, "mould.greatest_length_m"),
    ],
)
def test_following_the_first_remedy_mends_the_project(changes, key):
    outcome = optimise(family_deck(changes))
    remedy = outcome.remedies[0]
    assert (outcome.feasible, remedy.key, remedy.effect) == (False, key, "passes")
    assert f"  {key}: {remedy.value}  (a design then passes)" in remedy_lines(outcome, Language("en"))
    assert {limit.variable for limit in outcome.limits} <= {"beam_depth", "bottom_strands", "sleeved_layer_2"}
    value = yaml.safe_load(remedy.value)
    value = value["max"] if isinstance(value, dict) else value
    assert optimise(family_deck(changes | {key: value}), relax_limits=False).feasible
