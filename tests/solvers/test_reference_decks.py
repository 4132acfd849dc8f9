"""Seven whole decks under one IAP-98 vehicle, as results.json prints them.

The figures in reference_decks.csv, and the accepted ratios, came with this project's specification. They are
from a separate finite-strip program on the section's centre lines, which agreed with an OpenSees shell model
to 0.2 % in deflection and 4 % in slab moment on two decks. The first four designs are those of Martí, Yepes,
González-Vidosa and Luz (2014).
"""

import csv
from pathlib import Path

import pytest

from ubeam_report.exchange.results_json import results_data
from ubeam_report.inputs.load import project_from_document
from ubeam_report.result import checked

with Path(__file__).with_name("reference_decks.csv").open(encoding="utf-8") as file:
    DECKS = {row.pop("name"): row for row in csv.DictReader(file)}

BASIS = {
    "codes": {"concrete": "EHE-08", "actions": "IAP-98"},
    "deck": {"pavement_m": 0.09, "barrier_width_m": 0.5},
}
# The audit's name, the least and greatest ratio, and the excess in kNm/m that is accepted whatever the ratio.
ACCEPTED = {
    "beam_moment_knm": ("beam_moment", 0.97, 1.08, 0),
    "cantilever_moment_knm_m": ("cantilever", 0.95, 1.30, 8),
    "slab_sagging_knm_m": ("sagging", 0.95, 1.30, 8),
    "slab_hogging_knm_m": ("hogging", 0.95, 1.30, 8),
    "web_moment_knm_m": ("web", 0.90, 1.50, 5),
}


@pytest.fixture(scope="module", params=DECKS)
def case(request):
    """The reference's figures by dotted key, and our results."""
    row = {key: float(text) if "." in text else int(text) for key, text in DECKS[request.param].items()}
    project = project_from_document(BASIS, {k: v for k, v in row.items() if k.startswith(("deck", "design"))})
    return row, results_data(checked(project, project.design))


def test_the_design_model_is_within_the_accepted_ratios(case):
    reference, results = case
    assert results["vehicle"].keys() == ACCEPTED.keys()
    for key, (_, least, most, excess) in ACCEPTED.items():
        expected = reference[f"vehicle.{key}"]
        assert least * expected <= results["vehicle"][key] <= max(most * expected, expected + excess), key


def test_the_strips_reproduce_the_reference(case):
    reference, results = case
    strips = {row["demand"]: row["finite_strips"] for row in results["audit"]}
    for key, (name, *_) in ACCEPTED.items():
        # The same idealisation, but another mesh and other steps of the vehicle, which move a local peak.
        tolerance = 0.002 if name == "beam_moment" else 0.015
        assert strips[name] == pytest.approx(reference[f"vehicle.{key}"], rel=tolerance), key


def test_the_design_model_is_on_the_safe_side_of_the_strips(case):
    audit = {row["demand"]: row["design_model"] / row["finite_strips"] for row in case[1]["audit"]}
    # The checks use the distortion factor only on the moment's stress.
    audit["distortion"] *= audit["beam_moment"]
    assert {name: ratio for name, ratio in audit.items() if ratio < 1} == {}


def test_the_bare_beam_has_the_reference_properties(case):
    reference, results = case
    for key in ("area_m2", "centroid_m", "inertia_m4"):
        assert results["beam"][key] == pytest.approx(reference[f"beam.{key}"], rel=0.005)  # as accepted
