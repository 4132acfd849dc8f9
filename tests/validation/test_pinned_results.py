"""EHE-08 is withdrawn, so its results must not move. These figures are our own, and prove only that.

After a correction, `python -m benchmarks.validation` writes them again, with the tables of the manual.
"""

import json

import pytest

from benchmarks.validation import PAGE, PAPER, PINNED, XC, paper_table, utilisations, xc_table
from ubeam_report.checks.verification import verify
from ubeam_report.inputs.load import load_project
from ubeam_report.resources import EXAMPLES

DECKS = json.loads(PINNED.read_text("utf-8"))


@pytest.mark.parametrize("name", [*PAPER, XC])
def test_the_utilisations_stay_as_they_are(name):
    project = load_project(EXAMPLES / name, {"design": DECKS[name]["design"]})
    found = utilisations(verify(project, project.design))
    assert found == pytest.approx(DECKS[name]["utilisations"], abs=1.5e-4)  # both are rounded to four places


def test_the_manual_lists_every_failure_of_the_published_decks_and_explains_those_of_xc():
    page = PAGE.read_text("utf-8")
    assert paper_table(DECKS) in page
    assert xc_table(DECKS) in page
    assert "unexplained" not in xc_table(DECKS)
