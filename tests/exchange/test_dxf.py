"""The DXF file, read back as a CAD program would read it."""

import io
import os
import pickle
import re
import subprocess
import sys
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise

import ezdxf
import pytest
import shapely
from ezdxf import bbox
from ezdxf.tools.text import caret_decode, plain_text

from tests.documents.drawing_decks import DECKS, drawn, result_of
from ubeam_report.documents.drawing.shapes import Text
from ubeam_report.documents.language import Language
from ubeam_report.exchange.dxf import dxf_bytes
from ubeam_report.formats import DECK_DOCUMENTS, DeckSource, chosen_documents


def read(sheets, language):
    return ezdxf.read(io.StringIO(dxf_bytes(sheets, Language(language)).decode()))


@cache
def document_of(deck):
    return read(drawn(deck), DECKS[deck][0])


def sheets_in(document):
    return [document.layouts.get(name) for name in document.layouts.names_in_taborder()[1:]]


def windows_of(layout):
    return [window for window in layout.viewports() if window.dxf.id != 1]


def shown_in(window, entities):
    box = shapely.box(*window.get_modelspace_limits())
    return [one for one in entities if box.contains(shapely.Point(one.dxf.text_midpoint.vec2))]


def measured(deck, sheet, view):
    """The lengths (mm) that the dimensions of one view measure, and its angles (degrees)."""
    document = document_of(deck)
    window = windows_of(sheets_in(document)[sheet - 1])[view]
    dimensions = shown_in(window, document.modelspace().query("DIMENSION"))
    lengths = sorted(round(1000 * one.get_measurement()) for one in dimensions if one.dimtype == 0)
    return lengths, [round(one.get_measurement(), 3) for one in dimensions if one.dimtype != 0]


@pytest.mark.parametrize("deck", DECKS)
def test_the_audit_finds_no_error_and_makes_no_fix(deck):
    auditor = document_of(deck).audit()
    assert (auditor.errors, auditor.fixes) == ([], [])


def test_each_sheet_is_a_layout_with_its_title_block_and_true_scales():
    document = document_of("skew")
    assert document.units == ezdxf.units.M
    assert not document.layers.get("VENTANAS").dxf.plot
    for sheet, layout in zip(drawn("skew"), sheets_in(document), strict=True):
        assert (layout.dxf.paper_width, layout.dxf.paper_height) == (841, 594)
        fields = {one.dxf.tag: one.dxf.text for one in layout.query("INSERT")[0].attribs}
        assert (fields["PROJECT"], fields["REFERENCE"]) == ("Paso del Ñ", "R-7")
        assert fields["NUMBER"] == str(sheet.number)
        scales = {round(1000 * one.dxf.view_height / one.dxf.height, 6) for one in windows_of(layout)}
        assert scales == {int(scale) for scale in re.findall(r"1:(\d+)", fields["SCALES"])}
        texts = {text.dxf.text for text in layout.query("TEXT")}
        assert {"MATERIALES Y RECUBRIMIENTOS", *(f"1:{scale:g}" for scale in scales)} <= texts


def test_every_entity_lies_whole_in_one_window():
    document = document_of("skew")
    limits = [one.get_modelspace_limits() for layout in sheets_in(document) for one in windows_of(layout)]
    windows = [shapely.box(*limit) for limit in limits]
    assert not any(first.intersects(second) for first, second in combinations(windows, 2))
    # The extent of a text depends on the computer's fonts, so the sheets' own test covers the texts.
    for entity in document.modelspace().query("LINE LWPOLYLINE CIRCLE HATCH"):
        extent = bbox.extents([entity], fast=True)
        diagonal = shapely.LineString([extent.extmin.vec2, extent.extmax.vec2])
        assert any(window.contains(diagonal) for window in windows), entity


def test_the_dimensions_measure_the_design():
    assert measured("skew", 1, 0) == ([600, 600, 1900, 1900, 3600, 7400, 21000, 22200], [40])
    assert measured("skew", 1, 1)[0] == [305, 600, 600, 1300, 1605, 21000, 22200]
    barriers_and_footways = [500, 500, 800, 800, 4800, 7400]
    assert measured("skew", 1, 2)[0] == sorted([305, 1300, 1605, 1900, 1900, 3600, *barriers_and_footways])
    diaphragms, lifting = [325, 325, 550, 550, 20450], [1500, 1500, 19200]
    assert measured("square", 2, 0)[0] == sorted([600, 600, 1300, 21000, 22200, *diaphragms, *lifting])
    lengths, angles = measured("square", 2, 2)
    assert {160, 180, 220, 400, 1300, 1400} <= set(lengths) and angles == [80]
    assert {50, 60} <= set(measured("square", 3, 1)[0])
    assert measured("square", 3, 2)[0] == [1500, 1500, 3250, 3250, 22200]
    laps = {mark.piece.lap for mark in result_of("square").estimate.marks if mark.part == "beam"} - {0}
    assert set(measured("square", 4, 0)[0]) == {2100, 4200, 21000, *laps}
    laps = {mark.piece.lap for mark in result_of("square").estimate.marks if "slab_top_long" in mark.group}
    assert set(measured("square", 6, 0)[0]) == {2700, 16800, 7400, *laps}
    pad = result_of("square").verification.cage.concrete.pad
    assert measured("square", 8, 3)[0] == sorted([pad.along, pad.across])
    assert measured("seven", 1, 0)[0].count(3600) == 6


@pytest.mark.parametrize("deck", DECKS)
def test_each_dimension_shows_what_it_measures_and_what_the_pdf_shows(deck):
    shapes = (shape for sheet in drawn(deck) for one in sheet.panels for shape in one.panel.shapes)
    in_pdf = [shape.label.text for shape in shapes if hasattr(shape, "label")]
    dimensions = document_of(deck).modelspace().query("DIMENSION")
    shown = [one.get_geometry_block().query("MTEXT")[0].plain_text() for one in dimensions]
    assert shown == in_pdf
    for dimension, figures in zip(dimensions, shown, strict=True):
        assert dimension.dxf.text == "<>"
        value = float(figures.rstrip("°").replace(",", "."))
        assert value == pytest.approx(dimension.get_measurement(), abs=0.0005 if "°" not in figures else 0.05)


@pytest.mark.parametrize("deck", DECKS)
def test_every_mark_on_a_sheet_is_in_the_schedule_with_the_same_count(deck):
    result = result_of(deck)
    bridge = result.project.bridge
    layer = {"en": "MARKS", "es": "POSICIONES"}[DECKS[deck][0]]
    texts = [text.dxf.text for text in document_of(deck).modelspace().query(f'TEXT[layer=="{layer}"]')]
    billed = {mark.mark: mark for mark in result.estimate.marks}
    assert {int(number) for number in texts[::2]} == billed.keys()
    for number, label in zip(texts[::2], texts[1::2], strict=True):
        mark = billed[int(number)]
        times, count, diameter, spacing = re.fullmatch(r"(?:(\d+)×)?(\d+) Ø(\d+)(?:/(\d+))?", label).groups()
        members = bridge.spans * (1 if mark.part == "slab" else bridge.beams)
        assert int(times or 1) * int(count) * members == mark.number
        assert (float(diameter), spacing and float(spacing)) == (mark.bars.diameter, mark.bars.spacing)
    cells = [text.dxf.text for text in sheets_in(document_of(deck))[-1].query("TEXT")]
    totals = [after for cell, after in pairwise(cells) if re.fullmatch(r"\d+ × \d+", cell)]
    assert [int(re.sub(r"\D", "", total)) for total in totals] == [mark.number for mark in billed.values()]


@pytest.mark.parametrize("words", [r"a\Pb {\C1;x}", "%%c 5%%%d %<x>%", "x^2 ^J^", r"\U+0041 \M+18140", "0"])
def test_the_users_text_stays_text(words):
    sheet = drawn("square")[0]
    block = (replace(s, text=words) if isinstance(s, Text) and s.field else s for s in sheet.title_block)
    document = read([replace(sheet, panels=(), title_block=tuple(block))], "en")
    stored = sheets_in(document)[0].query("INSERT")[0].get_attrib_text("PROJECT")
    assert not re.search(r"\\[A-Za-z]|%%|%<", stored)
    assert caret_decode(stored).replace("\u200c", "") == plain_text(stored).replace("\u200c", "") == words
    assert not document.audit().has_fixes


def test_both_files_have_the_same_bytes_in_another_process_with_another_hash_seed(tmp_path):
    script = (
        "import pickle, sys, pathlib; from ubeam_report.formats import *;"
        "source = DeckSource(pickle.load(sys.stdin.buffer));"
        "[pathlib.Path(sys.argv[1], d.file).write_bytes(d.make(source))"
        " for d in chosen_documents(DECK_DOCUMENTS, 'dxf')]"
    )
    result = result_of("square")
    environment = {**os.environ, "PYTHONHASHSEED": "4", "TZ": "Asia/Tokyo"}
    command = [sys.executable, "-c", script, tmp_path]
    subprocess.run(command, input=pickle.dumps(result), env=environment, check=True)
    source = DeckSource(result)
    made = {document.file: document.make(source) for document in chosen_documents(DECK_DOCUMENTS, "dxf")}
    assert made.keys() == {"drawings.dxf", "drawings.pdf"}
    assert all((tmp_path / name).read_bytes() == content for name, content in made.items())
    assert not ezdxf.options.write_fixed_meta_data_for_testing
    classes = [one.dxf.name for one in ezdxf.readfile(tmp_path / "drawings.dxf").classes]
    assert classes == sorted(classes)
