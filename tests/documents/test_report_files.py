"""report.pdf and report.html as `check` writes them, for a failing deck with a comparison, in Spanish."""

import io
import json
import os
import re
import shutil
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pypdfium2
import pytest
from pypdf import PdfReader

from tests.documents.report_browser import browser
from tests.documents.report_pages import body_of, of_class, plain, text_of
from ubeam_report import api
from ubeam_report.formats import DECK_DOCUMENTS
from ubeam_report.resources import EXAMPLES

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
ABOUT = "project: {name: Viaducto 1, reference: R-7, revision: B, date: 2026-03-01, language: es}\n"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    text = (EXAMPLES / "muro-de-alcoy" / "bridge.yaml").read_text("utf-8")
    (folder / "bridge.yaml").write_text(re.sub(r"(?m)^project:.*\n(?: .*\n)*", ABOUT, text), "utf-8")
    api.check(folder, folder / "first", jobs=2)
    return folder


@pytest.fixture(scope="module")
def pdf(folder):
    return PdfReader(io.BytesIO((folder / "first" / "report.pdf").read_bytes()))


@pytest.fixture(scope="module")
def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in pdf.pages]


@pytest.fixture(scope="module")
def body(folder):
    return body_of((folder / "first" / "report.html").read_text("utf-8"))


def test_it_is_of_a_size_to_send(folder, pages):
    assert 30 <= len(pages) <= 60
    assert all(path.stat().st_size < 3_000_000 for path in (folder / "first").glob("report.*"))


def test_no_page_but_the_last_is_more_than_a_third_blank(folder):
    for number, page in enumerate(list(pypdfium2.PdfDocument(folder / "first" / "report.pdf"))[:-1], 1):
        # At one pixel to the millimetre, between the running heads.
        inked = np.asarray(page.render(scale=25.4 / 72).to_pil().convert("L"))[18:280].min(axis=1) < 250
        gaps = np.diff([0, *np.flatnonzero(inked), len(inked)])
        assert gaps.max() < len(inked) / 3, number


def test_cover_summary_overview_and_contents_take_a_page_each(pages):
    assert "NO CUMPLE" in pages[0] and "Aprobado" in pages[0]
    assert "Resumen" in pages[1] and "468 kg/m³" in pages[1] and "Algunos precios son supuestos" in pages[1]
    assert "de un vistazo" in pages[2] and "Disposiciones constructivas" in pages[2]
    assert "Índice" in pages[3] and "Datos de entrada" in pages[3]


def test_every_page_carries_project_revision_date_and_number(pages):
    for number, page in enumerate(pages, 1):
        assert "Viaducto 1" in page and "R-7 · Revisión B · 1 de marzo de 2026" in page
        assert f"Página {number} de {len(pages)}" in page


def test_contents_and_bookmarks_lead_to_the_headings_pages(pdf, pages, body):
    def flat(outline):
        return [mark for item in outline for mark in (flat(item) if isinstance(item, list) else [item])]

    marks = {mark.title: pdf.get_destination_page_number(mark) + 1 for mark in flat(pdf.outline)}
    headings = [text_of(element) for element in body.find("main").iter() if element.tag in ("h2", "h3")]
    assert list(marks) == ["Resumen", "Las comprobaciones, de un vistazo", "Índice", *headings]
    listed = re.sub(r"\.{2,}", "", pages[3].replace(" ", ""))
    for heading in headings:
        assert heading.replace(" ", "") in pages[marks[heading] - 1].replace(" ", "")
        assert f"{heading.replace(' ', '')}{marks[heading]}" in listed


def test_no_figure_table_or_step_is_lost_or_repeated_between_pages(pages, body):
    text = " ".join(pages)
    for word, count in (
        ("Figura", body.findall(".//figcaption")),
        ("Tabla", of_class(body.find("main"), "caption")),
    ):
        assert sorted(map(int, re.findall(rf"{word} (\d+)\.", text))) == list(range(1, len(count) + 1))
    assert all(text_of(number) in text for number in of_class(body, "equation"))


def test_the_totals_are_those_of_the_json_to_the_cent(folder, pages):
    results = json.loads((folder / "first" / "results.json").read_text("utf-8"), parse_float=Decimal)
    cost, comparison, text = results["cost"], results["comparison"], " ".join(pages)
    amount = r"(\d[\d.]*,\d\d)\b"

    def after(label):
        return [Decimal(plain(digits, "es")) for digits in re.search(label.format(amount), text).groups()]

    assert after("ejecución material {0} Gastos") == [cost["total"]]
    assert after("base de licitación {0}") == [cost["tender"]]
    assert after("coste base es de {0}") == [cost["base"]]
    assert after("Total {0} {0}") == [comparison["as_built_cost"], comparison["design_cost"]]
    printed = {Decimal(plain(digits, "es")) for digits in re.findall(amount, text)}
    assert {line["amount"] for line in cost["lines"]} <= printed


def test_another_process_writes_the_same_bytes_without_an_assistant(folder):
    command = [sys.executable, "-m", "ubeam_report", "check", folder, "-o", folder / "second", "--quiet"]
    elsewhere = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo", "LC_ALL": "C"}
    assert subprocess.run([*command, "--jobs", "1"], env=elsewhere, check=False).returncode == 1
    for name in (document.file for document in DECK_DOCUMENTS):
        assert (folder / "second" / name).read_bytes() == (folder / "first" / name).read_bytes(), name


def every(selector, condition):
    return f"[...document.querySelectorAll('{selector}')].every(one => {condition})"


@pytest.mark.skipif(not CHROMIUM or os.name != "posix", reason="needs Chromium: apt install chromium")
def test_the_page_works_in_a_browser(folder):
    in_view = "(y => y >= 0 && y < innerHeight)(document.querySelector(':target').getBoundingClientRect().y)"
    fits = "document.documentElement.scrollWidth <= document.documentElement.clientWidth"
    with browser(CHROMIUM, folder / "profile") as tab:
        tab.resize(1400, 900)
        tab.open((folder / "first" / "report.html").as_uri())
        assert tab.value("document.images.length > 10 && [...document.images].every(one => one.naturalWidth)")
        assert (
            tab.value("document.fonts.ready.then(all => [...all].map(font => font.status))") == ["loaded"] * 3
        )
        assert tab.value(fits)
        for link in (".contents a[href='#fatigue']", ".summary td a", ".glance a", ".check .remark a"):
            tab.click(link)
            assert tab.value(f'location.hash == document.querySelector("{link}").hash && {in_view}'), link
        tab.resize(375, 800)
        assert tab.value(fits)
        assert tab.value(every(".key-figures td, .listing", "one.scrollWidth <= one.clientWidth"))
        assert tab.value(every(".signatures, a.page", "!one.offsetParent"))
        assert [url for url in tab.requests if not url.startswith("data:")] == [tab.requests[0]]
        assert not tab.complaints
