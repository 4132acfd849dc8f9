"""EHE-08 is withdrawn, so its results must not move. These figures are our own, and prove only that.

After a correction, write them again with `python -m tests.validation.test_pinned_results`, and bring the
published designs in docs/validation.md up to date.
"""

import json
import re
from pathlib import Path

import pytest

from tests.references.decks import design_of, project_with
from ubeam_report.checks.verification import verify
from ubeam_report.inputs.load import load_project
from ubeam_report.resources import EXAMPLES
from ubeam_report.sizing.completion import complete

PINNED = Path(__file__).with_name("ehe08_results.json")
# The published designs lump the vehicle and leave their bars to be sized; the last deck does neither.
DECKS = (*(f"paper-{span}m" for span in range(20, 41, 5)), "given bars")


def _utilisations(name):
    project = project_with() if name == DECKS[-1] else load_project(EXAMPLES / name)
    design = complete(project, project.design) if project.design else design_of(project)
    return {r.id: r.utilisation for r in verify(project, design).results if r.status != "not_applicable"}


@pytest.mark.parametrize("name", DECKS)
def test_the_utilisations_stay_as_they_are(name):
    # They are stored to four places.
    assert _utilisations(name) == pytest.approx(json.loads(PINNED.read_text("utf-8"))[name], abs=1e-4)


def test_the_manual_lists_every_failure_of_the_published_designs():
    published = [json.loads(PINNED.read_text("utf-8"))[name] for name in DECKS[:-1]]
    failures = {
        key: [f"{one[key]:.2f}" for one in published]
        for key in published[0]
        if not key.startswith("audit.") and any(one[key] > 1 for one in published)
    }
    page = (Path(__file__).parents[2] / "docs" / "validation.md").read_text("utf-8")
    rows = re.findall(r"^\| `(\w+\.\w+)` \|([ \d.*|]+)$", page, re.MULTILINE)
    assert {key: re.findall(r"[\d.]+", cells) for key, cells in rows} == failures


if __name__ == "__main__":
    results = {name: {key: round(value, 4) for key, value in _utilisations(name).items()} for name in DECKS}
    PINNED.write_text(json.dumps(results, indent=1) + "\n", "utf-8")
