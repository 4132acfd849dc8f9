"""The changes of input that are tried when no design passes."""

import pytest

from ubeam_report.inputs.load import project_from_document
from ubeam_report.search.beam_counts import with_beams
from ubeam_report.search.input_changes import changes_for


@pytest.mark.parametrize(
    ("beams", "closest", "failing", "expected"),
    [
        (2, 2, "bending.composite", "3"),
        ([2, 3], 2, "bending.composite", "4"),
        ([3, 4], 4, "detailing.beam_layout", "2"),
    ],
)
def test_a_number_of_beams_that_was_searched_is_not_proposed(beams, closest, failing, expected):
    codes = {"concrete": "EN 1992-2", "actions": "EN 1991-2"}
    project = project_from_document({"codes": codes, "deck": {"span_m": 30, "width_m": 11, "beams": beams}})
    (change,) = changes_for(with_beams(project, closest), {failing: 1.0}, ())
    assert (change.key, change.shown({})) == ("deck.beams", expected)
