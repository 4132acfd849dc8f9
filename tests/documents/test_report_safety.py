"""The user's text stays text, and the renderer loads only what the page holds."""

import datetime
import gc
import io
import re
import sys
import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from PIL import Image
from pypdf import PdfReader

from tests.documents.report_pages import body_of, checked_example, of_class, text_of, with_blank_figures
from ubeam_report import api
from ubeam_report.documents.language import catalogue
from ubeam_report.documents.report import font_warning, needs_weasyprint, report_pdf
from ubeam_report.documents.report.page import html_page
from ubeam_report.documents.report.pdf import to_pdf
from ubeam_report.errors import OutputError
from ubeam_report.inputs.house_style import data_address
from ubeam_report.model.project import Logo
from ubeam_report.resources import EXAMPLES

DAY = datetime.date(2026, 3, 1)
BROKEN_DRAWING = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><g transform='scale()'/></svg>"
MARKUP = """<script>x</script><b a="'">&amp; {{ 7 * 7 }} {name} $f_ck$ \\"); #panic() *b* // c"""


def picture():
    content = io.BytesIO()
    Image.new("RGB", (30, 10), "teal").save(content, "PNG")
    return content.getvalue()


def with_info(project, **changes):
    return replace(project, info=replace(project.info, **changes))


def cover_of(page):
    return page[: page.index('<p class="screen-only')] + "</section></body>"


@pytest.fixture(scope="module")
def own_result():
    keys = {
        f"project.{key}": f"{key} {MARKUP}" for key in ("name", "client", "firm", "reference", "revision")
    }
    keys |= {
        "project.introduction": {"text": f"introduction {MARKUP}"},
        "project.logo": {"text": data_address(Logo("image/png", picture()))},
        "project.stylesheet": {"text": ".cover .kind::after { content: ' of our firm' }"},
        "as_built.name": f"built {MARKUP}",
    }
    return checked_example("muro-de-alcoy", keys)


@pytest.fixture(scope="module")
def own_look(own_result):
    return with_blank_figures(own_result)


def test_the_users_text_stays_text(own_look):
    body = body_of(own_look)
    assert "<script" not in own_look and "<b a=" not in own_look
    for key in ("name", "client", "firm", "reference", "revision"):
        assert f"{key} {MARKUP}" in text_of(of_class(body, "cover")[0])
    assert f"built {MARKUP}" in text_of(of_class(body, "summary")[0])
    assert text_of(of_class(body, "introduction")[0]) == f"introduction {MARKUP}"


def test_the_users_text_and_logo_reach_the_pdf_as_they_are(own_look, own_result):
    pdf = PdfReader(io.BytesIO(report_pdf(cover_of(own_look), with_info(own_result.project, stylesheet=""))))
    assert f"client {MARKUP}" in "".join(page.extract_text() for page in pdf.pages)
    assert pdf.metadata.author == f"firm {MARKUP}"
    assert [image.image.size for image in pdf.pages[0].images] == [(30, 10)]


def test_only_a_stylesheet_or_the_computers_fonts_call_for_weasyprint(muro):
    def drawing(inside):
        return Logo("image/svg+xml", f"<svg xmlns='http://www.w3.org/2000/svg'>{inside}</svg>".encode())

    assert not needs_weasyprint(with_info(muro, name="Γέφυρα", logo=drawing("<rect/>")))
    for change in ({"stylesheet": "p {}"}, {"name": "橋"}, {"logo": drawing("<text>Firm</text>")}):
        assert needs_weasyprint(with_info(muro, **change))


def test_a_logo_that_cannot_be_drawn_costs_only_the_pdf(own_look, muro):
    broken = re.sub(r"(?<=image/png;base64,)[^\"]+", "AAAA", cover_of(own_look))
    with pytest.raises(OutputError, match="could not be drawn"):
        report_pdf(broken, muro)


def test_a_firms_logo_and_stylesheet_reach_the_pdf(own_look, own_result):
    cover = PdfReader(io.BytesIO(report_pdf(cover_of(own_look), own_result.project))).pages[0]
    assert [image.image.size for image in cover.images] == [(30, 10)]
    assert "Calculation report of our firm" in cover.extract_text()


def test_a_stylesheet_cannot_close_its_element(muro):
    page = html_page("report/shell.html.j2", with_info(muro, stylesheet="</style><script>x</script>"))
    assert "<script" not in page


def test_the_page_refers_to_nothing_outside_itself(own_look):
    addresses = re.findall(r"""(?:\b(?:src|href)="|url\()(.{5})""", own_look)
    assert {address for address in addresses if not address.startswith("#")} == {"data:"}


@pytest.fixture
def server():
    """Our own, on the loopback interface. It notes what it is asked for."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as listening:
        threading.Thread(target=listening.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{listening.server_port}", asked
        listening.shutdown()


def test_the_renderer_fetches_nothing_whatever_a_stylesheet_asks_for(muro, server, tmp_path):
    """Reading a project refuses such a stylesheet. The renderer must not rely on that."""
    (address, asked), folder = server, tmp_path.as_uri()
    (tmp_path / "picture.png").write_bytes(picture())
    (tmp_path / "more.css").write_text("html::after { content: 'imported' }")
    css = f"""@import url({folder}/more.css); @import url({address}/more.css); @import url(more.css);
        @font-face {{ font-family: Other; src: url({address}/font.ttf) }}
        body {{ height: 5cm; background: url({folder}/picture.png), url({address}/picture.png) }}
        body::before {{ content: 'drawn' }}"""
    page = html_page("report/shell.html.j2", with_info(muro, stylesheet=css))
    page = page.replace("</body>", f'<a rel="attachment" href="{folder}/more.css"></a></body>')
    pdf = PdfReader(io.BytesIO(to_pdf(page, DAY)))
    text = pdf.pages[0].extract_text()
    assert "drawn" in text and "imported" not in text
    assert not asked and not pdf.pages[0].images and not pdf.attachments
    assert not [note for note in pdf.pages[0].get("/Annots", []) if "/FS" in note.get_object()]


@pytest.mark.parametrize("source", ["image/png;base64,AAAA", f"image/svg+xml,{BROKEN_DRAWING}"])
def test_a_figure_that_cannot_be_drawn_is_an_error(source):
    with pytest.raises(OutputError, match="could not be drawn"):
        to_pdf(f'<img src="data:{source}">', DAY)
    assert gc.isenabled()


def test_a_crash_of_the_renderer_is_an_output_error(monkeypatch):
    monkeypatch.setattr("weasyprint.HTML.write_pdf", lambda *_, **__: 1 / 0)
    with pytest.raises(OutputError, match=r"stylesheet.*ZeroDivisionError"):
        to_pdf("<p>text</p>", DAY)


def test_a_character_that_no_font_has_is_an_error_and_not_a_box():
    with pytest.raises(OutputError, match=r"U\+0378"):  # Unicode has not assigned it
        to_pdf("<p>\u0378</p>", DAY)


def test_a_missing_glyph_is_an_error_in_our_text_and_a_warning_in_the_users(muro, monkeypatch):
    assert font_warning(muro) is None
    assert "U+6A4B" in font_warning(with_info(muro, name="橋"))
    monkeypatch.setitem(catalogue(), "report.page", {"en": "頁"})
    with pytest.raises(RuntimeError, match=r"no glyph for U\+9801"):
        html_page("report/shell.html.j2", muro)


def test_without_pango_the_advice_comes_before_the_search_and_the_rest_is_written(
    passing_result, monkeypatch, tmp_path, caplog
):
    (tmp_path / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libpango-1.0-0'\")")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    said_before = []

    def search(*_, **__):
        said_before.append(caplog.text)
        return passing_result

    monkeypatch.setattr(api, "optimised", search)
    monkeypatch.setattr(api, "load_project", lambda *_: with_info(passing_result.project, stylesheet="p {}"))
    outcome = api.run(EXAMPLES / "muro-de-alcoy", tmp_path / "out", formats="pdf,html,json", jobs=1)
    assert "apt install libpango" in said_before[0] and "brew install pango" in said_before[0]
    assert outcome.not_written == ("pdf",)
    assert {path.name for path in outcome.files} == {"report.html", "results.json", "design.yaml"}
