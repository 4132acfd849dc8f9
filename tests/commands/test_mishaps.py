"""Two commands at once, a kill, Ctrl-C, a fault of the program, and consoles that cannot show everything."""

import datetime
import io
import os
import signal
import subprocess
import sys
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from queue import Empty, SimpleQueue

import pytest

import ubeam_report
from tests.search.study_support import study, write_project
from ubeam_report import api
from ubeam_report.console import use_plain_substitutes
from ubeam_report.documents import workbook
from ubeam_report.documents.report import font_warning
from ubeam_report.documents.report.pdf import to_pdf
from ubeam_report.formats import DECK_DOCUMENTS, Document
from ubeam_report.resources import EXAMPLES
from ubeam_report.search.study.processes import next_item, worker_count

TOOL = [sys.executable, "-m", "ubeam_report"]
FIGURE = "<img src=\"data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>\">"


@pytest.fixture
def ctrl_c():
    """Sends the real signal. A shell ignores it in its background jobs, and the tests inherit that."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda *_, **__: signal.raise_signal(signal.SIGINT)
    signal.signal(signal.SIGINT, before)


@pytest.fixture
def _no_calculation(monkeypatch, passing_result):
    monkeypatch.setattr(api, "checked", lambda *_: passing_result)


def test_a_second_command_is_refused_and_a_killed_one_frees_the_folder(command, designed):
    words = [*TOOL, "run", EXAMPLES / "muro-de-alcoy", "-o", "out", "--formats", "json"]
    with subprocess.Popen(words, stderr=subprocess.PIPE, text=True) as first:
        try:
            assert "Searching" in first.stderr.readline()
            second = command("check", designed, "-o", Path("out").resolve(), "--formats", "json")
        finally:
            first.kill()
    assert second.exit_code == 3
    assert "Another ubeam-report command" in second.stderr
    assert command("check", designed, "-o", "out", "--formats", "json").exit_code == 0


@pytest.mark.usefixtures("_no_calculation")
def test_studies_leave_the_documents_of_a_deck_where_they_are(designed, tmp_path):
    files = ubeam_report.check(designed, "out", formats="json,bc3").files
    before = [file.read_bytes() for file in files]
    for _ in range(2):
        study(write_project(tmp_path), "span_m=26")
    assert [file.read_bytes() for file in files] == before
    assert Path("out/study.json").exists()


def test_ctrl_c_while_a_figure_is_drawn_is_no_fault_of_the_figure(monkeypatch, ctrl_c):
    monkeypatch.setattr("weasyprint.svg.SVG.draw", ctrl_c)
    with pytest.raises(KeyboardInterrupt):
        to_pdf(FIGURE, datetime.date(2026, 3, 1))


@pytest.mark.usefixtures("_no_calculation")
@pytest.mark.parametrize("then", [None, ubeam_report.OutputError("the logo"), ImportError("half loaded")])
def test_ctrl_c_that_a_library_swallows_still_stops_the_command(
    command, designed, monkeypatch, ctrl_c, caplog, then
):
    def swallowing(result):
        with suppress(BaseException):
            ctrl_c()
        if then:
            raise then
        return b"half drawn"

    Path("out").mkdir()
    Path("out/quantities.xlsx").write_text("earlier")
    monkeypatch.setattr(workbook, "workbook_bytes", swallowing)
    done = command("check", designed, "-o", "out", "--formats", "xlsx")
    assert done.exit_code == 130
    assert "logo" not in done.stderr + caplog.text
    assert Path("out/quantities.xlsx").read_text() == "earlier"
    assert not Path("out/unfinished/quantities.xlsx").exists()
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


@pytest.mark.usefixtures("_no_calculation")
def test_an_unexpected_error_has_its_own_status_and_one_line(command, designed, monkeypatch):
    monkeypatch.delenv("UBEAM_REPORT_TRACEBACK", raising=False)
    monkeypatch.setattr(workbook, "workbook_bytes", lambda result: 1 / 0)
    words = ["check", designed, "-o", "out", "--formats", "xlsx", "--quiet"]
    done = command(*words)
    assert done.exit_code == 4
    [line] = done.stderr.splitlines()
    assert "ZeroDivisionError" in line
    assert str(Path("out/unfinished")) in line
    assert Path("out/unfinished/design.yaml").exists()

    monkeypatch.setenv("UBEAM_REPORT_TRACEBACK", "1")
    assert "Traceback" in command(*words).stderr


@pytest.mark.skipif(os.name == "nt", reason="POSIX pipes")
def test_a_reader_that_has_gone_does_not_turn_a_pass_into_a_failure(designed):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*TOOL, "check", designed, "--formats", "json"], stdout=writing, stderr=writing)
    os.close(writing)
    assert done.returncode == 0


@pytest.mark.usefixtures("_no_calculation")
def test_a_row_of_the_table_is_all_that_a_new_format_needs(designed, monkeypatch):
    rows = [Document("new", name, lambda deck: deck.data["verdict"].encode()) for name in ("a.1", "a.2")]
    monkeypatch.setattr(api, "DECK_DOCUMENTS", (*DECK_DOCUMENTS, *rows))
    files = ubeam_report.check(designed, "out", formats="new").files
    assert {file.name: file.read_text() for file in files} == {"a.1": "pass", "a.2": "pass"}
    ubeam_report.check(designed, "out", formats="json")
    assert sorted(path.name for path in Path("out/previous").iterdir()) == ["a.1", "a.2"]


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [
        ("utf-8", "−3 € Alcañiz σ ≤ 1 m² Łęg 橋"),
        ("cp1252", "-3 € Alcañiz sigma <= 1 m² ?eg ?"),
        ("cp850", "-3 EUR Alcañiz sigma <= 1 m² ?eg ?"),
        ("ascii", "-3 EUR Alcaniz sigma <= 1 m2 ?eg ?"),
    ],
)
def test_a_console_gets_the_nearest_characters_that_it_has(monkeypatch, encoding, shown):
    console = io.TextIOWrapper(io.BytesIO(), encoding=encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", console)
    monkeypatch.setattr(sys, "stderr", console)
    use_plain_substitutes()
    console.write("−3 € Alcañiz σ ≤ 1 m² Łęg 橋")
    assert console.buffer.getvalue().decode(encoding) == shown


@pytest.mark.parametrize(
    ("client", "script"), [("جسر الوادي", "Arabic"), ("גשר", "Hebrew"), ("ຂົວ", "Lao"), ("Γέφυρα Мост", None)]
)
def test_a_script_that_the_pdf_cannot_shape_is_named(muro, client, script):
    warning = font_warning(replace(muro, info=replace(muro.info, client=client)))
    assert f"({script})" in warning if script else warning is None


@pytest.mark.parametrize(("platform", "most"), [("win32", 61), ("linux", 128)])
def test_windows_gets_no_more_workers_than_it_allows(monkeypatch, platform, most):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        counts = [worker_count(128, 500), worker_count(128, 3), worker_count(2, 500)]
    assert counts == [most, 3, 2]


def test_a_study_waits_in_short_spells_so_that_windows_sees_ctrl_c():
    spells = []

    class Slow(SimpleQueue):
        def get(self, timeout):
            spells.append(timeout)
            if len(spells) < 3:
                raise Empty
            return "run"

    assert next_item(Slow()) == "run"
    assert max(spells) < 1
    with pytest.raises(Empty):
        next_item(SimpleQueue(), 0.01)
