"""The sheets as a draughtsman would check them, and their PDF."""

import copy
import io
import math
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader
from pypdf.generic import ContentStream

from tests.documents.drawing_decks import DECKS, drawn, misplaced, overlaps, result_of, texts_of
from ubeam_report.documents.drawing import schedule, sheets_of, slab_plans
from ubeam_report.documents.drawing.frame import framed
from ubeam_report.documents.drawing.general import general_arrangement
from ubeam_report.documents.drawing.pdf import sheets_pdf
from ubeam_report.documents.drawing.prestress import prestress_sheets
from ubeam_report.documents.drawing.shapes import Text
from ubeam_report.documents.drawing.sheet import panel_of
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.result import checked

POINTS_PER_MM = 72 / 25.4


def words_of(sheet):
    return [words for words, _ in texts_of(sheet)]


def pages_of(sheets, result):
    return PdfReader(io.BytesIO(sheets_pdf(sheets, result.project.info)), strict=True).pages


def altered(result, cage=None, **info):
    """The result with another cage or other words, without verifying it again."""
    verification = copy.copy(result.verification)
    project = replace(verification.project, info=replace(verification.project.info, **info))
    vars(verification).update(project=project, cage=cage or result.verification.cage)
    return replace(result, project=project, verification=verification)


def first_sheet(result, **info):
    subject = Subject(altered(result, **info))
    return framed(subject, general_arrangement(subject), 1, 1)


@pytest.mark.parametrize("deck", DECKS)
def test_no_text_overlaps_another_and_every_view_is_inside_the_border(deck):
    for sheet in drawn(deck):
        assert overlaps(sheet) == [], sheet.title
        assert misplaced(sheet) == [], sheet.title


def test_an_overlap_and_a_view_off_the_sheet_would_be_found():
    sheet = drawn("square")[0]
    clashing = panel_of([Text((0, 0), "one"), Text((3, 1), "two", angle=90)])
    spoilt = replace(sheet, panels=(replace(sheet.panels[0], panel=clashing, at=(15, 300)),))
    assert overlaps(spoilt) == [("one", "two")]
    assert misplaced(spoilt) == [""]


@pytest.mark.parametrize("deck", DECKS)
def test_the_views_are_titled_and_use_their_sheet(deck):
    for sheet in drawn(deck):
        views = [one.panel for one in sheet.panels if one.panel.scale]
        assert all(view.title.upper() in words_of(sheet) for view in views)
        if views:  # a step between two standard scales can halve the area
            assert sum(math.prod(view.size) for view in views) > 0.3 * 636 * 530, sheet.title


def test_a_slab_too_large_to_share_a_sheet_has_one_for_each_face(monkeypatch):
    monkeypatch.setattr(slab_plans, "_STACKED", (20_000, 17_000))
    subject = Subject(result_of("skew"))
    sheets = [framed(subject, draft, 1, 1) for draft in slab_plans.slab_plan_sheets(subject)]
    assert [sheet.title for sheet in sheets] == ["Losa. Armadura superior", "Losa. Armadura inferior"]
    assert all(overlaps(sheet) == misplaced(sheet) == [] for sheet in sheets)


def test_a_long_schedule_runs_over_several_sheets_and_loses_no_mark(monkeypatch):
    monkeypatch.setattr(schedule, "ROOM", (schedule.ROOM[0], 150.0))
    subject = Subject(result_of("skew"))
    drafts = schedule.schedule_sheets(subject)
    tables = [table for draft in drafts for table in draft.views.parts]
    assert len(drafts) > 2
    assert all(table.size[1] <= 150 for table in tables)
    texts = [shape for table in tables for shape in table.shapes if isinstance(shape, Text)]
    listed = [int(text.text) for text in texts if text.at[0] < 17 and text.text.isdigit()]
    assert listed == [mark.mark for mark in subject.result.estimate.marks]


def test_the_prestress_sheet_numbers_the_strands_and_gives_their_force():
    words = words_of(drawn("square")[2])
    assert {str(number) for number in range(1, 32)} <= set(words)
    # 33 strands of 140 mm² at 1,350 MPa.
    assert {"Row 1: 1–23", "Row 2: 24–31", "Row 3: 32–33", "189.0 kN", "6,237 kN"} <= set(words)
    assert {"Debonded at both ends: 4", "Debonded at both ends: 2", "Bonded throughout: 27"} <= set(words)


def test_very_many_rows_of_strands_take_two_sheets():
    result = result_of("square")
    cage = result.verification.cage
    rows = [
        replace(cage.strands[0], number=n + 1, z=50.0 * n + 60, debonded=400.0 * (n % 9)) for n in range(24)
    ]
    subject = Subject(altered(result, cage=replace(cage, strands=tuple(rows))))
    sheets = [framed(subject, draft, 1, 1) for draft in prestress_sheets(subject)]
    assert [sheet.title for sheet in sheets] == ["Beams. Prestress (1)", "Beams. Prestress (2)"]
    assert all(overlaps(sheet) == misplaced(sheet) == [] for sheet in sheets)


def test_the_bearings_are_set_out_on_the_skewed_line():
    words = words_of(next(sheet for sheet in drawn("skew") if sheet.title == "Apoyos y replanteo"))
    for name, line in (("1.1", 0.0), ("2.4", 21.0)):
        at = len(words) - words[::-1].index(name)
        x, y = (float(figures.replace(",", ".").replace("−", "-")) for figures in words[at : at + 2])
        assert (y > 1.8) if name == "1.1" else (y < -1.8)
        # The right edge lies further along; both figures are rounded to the millimetre.
        assert x == pytest.approx(line - y * math.tan(math.radians(40)), abs=1e-3)


def test_every_page_is_searchable_and_says_that_it_is_unsigned():
    pages = pages_of(drawn("skew"), result_of("skew"))
    assert len(pages) == len(drawn("skew"))
    for number, page in enumerate(pages, start=1):
        text = page.extract_text()
        assert "NO VÁLIDO PARA CONSTRUCCIÓN" in text
        assert "Paso del Ñ" in text and "5 de marzo de 2026" in text and f"{number} de {len(pages)}" in text
        assert "MATERIALES Y RECUBRIMIENTOS" in text
        assert not re.search(r"\b(the|and|of|nan|None)\b|[{}]", text)


def test_only_a_failing_design_is_stamped_as_failing(passing_result, failing_result):
    assert "THIS DESIGN FAILS" not in words_of(first_sheet(passing_result))
    for sheet in sheets_of(failing_result):
        assert "THIS DESIGN FAILS" in words_of(sheet)
        assert failing_result.verification.distinct_failures[0].id in " ".join(words_of(sheet))
        assert overlaps(sheet) == misplaced(sheet) == []


def test_the_pdf_is_a1_and_true_to_scale():
    page = pages_of(drawn("square")[:1], result_of("square"))[0]
    assert [float(side) / POINTS_PER_MM for side in page.mediabox[2:]] == pytest.approx([841, 594], abs=0.01)
    scale = int(re.search(r"PLAN\s*Scale 1:(\d+)", page.extract_text())[1])
    operations = ContentStream(page.get_contents(), page.pdf).operations
    unit = next(float(values[0]) for values, name in operations if name == b"cm") / POINTS_PER_MM
    # The first outline of the page is the slab in plan.
    start = next(index for index, (_, name) in enumerate(operations) if name == b"m")
    corners = [
        [float(value) * unit * scale for value in values] for values, _ in operations[start : start + 3]
    ]
    assert math.dist(*corners[:2]) == pytest.approx(22_200, abs=0.5)
    assert math.dist(*corners[1:]) == pytest.approx(7_400, abs=0.5)


@pytest.mark.parametrize(
    "name", ["Variante de la carretera (tramo 2) " * 6, "W" * 2000, "one\ntwo\x00\u202e橋 \\) Tj"]
)
def test_any_title_stays_inside_its_box_and_reaches_the_pdf_as_text(name):
    result = result_of("square")
    sheet = first_sheet(result, name=name, client=name, firm=name, reference=name, revision=name)
    assert overlaps(sheet) == []
    title = [one for one in sheet.title_block if isinstance(one, Text) and one.field.startswith("project")]
    boxes = [box.bounds for _, box in texts_of(replace(sheet, panels=(), title_block=tuple(title)))]
    assert all(left > 420 and right < 586 and bottom > 10 and top < 54 for left, bottom, right, top in boxes)
    shown = " ".join(text.text for text in title)
    assert shown.endswith("…") if len(name) > 1000 else shown.split() == name.replace("\0", " ").split()
    assert title[0].text[-5:] in pages_of([sheet], result)[0].extract_text()


def test_a_deck_whose_beams_stand_beyond_its_edges_is_still_drawn():
    project = result_of("square").project
    design = result_of("square").design
    result = checked(project, replace(design, values={**design.values, "beam_spacing": 9000.0}, sized=()))
    assert "detailing.beam_layout" in {one.id for one in result.verification.failures}
    assert len(sheets_of(result)) == len(drawn("square"))
