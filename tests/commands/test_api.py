"""The public API, and what it keeps when a document cannot be made."""

import inspect
import json
from dataclasses import fields
from pathlib import Path

import pytest

import ubeam_report
from ubeam_report.documents import report, workbook

# A release promises these. Entries may be added, never changed or removed.
PROMISED = {
    "new": "folder * example",
    "run": "project output * formats seed algorithm lang jobs progress",
    "check": "project output * formats lang progress",
    "study": "project output * vary runs scheduler formats seed algorithm lang jobs progress",
}


@pytest.mark.parametrize("name", PROMISED)
def test_promised_arguments_stay(name):
    positional, named = (part.split() for part in PROMISED[name].split("*"))
    parameters = inspect.signature(getattr(ubeam_report, name)).parameters
    assert list(parameters)[: len(positional)] == positional
    assert set(named) <= set(parameters)
    assert all(one.default is None for one in list(parameters.values())[1:])


def test_promised_names_stay():
    assert {*PROMISED, "InputError", "OutputError", "Outcome", "__version__"} <= set(ubeam_report.__all__)
    kept = [field.name for field in fields(ubeam_report.Outcome)]
    assert kept[:5] == ["passed", "results", "files", "not_written", "summary"]


def test_results_hold_the_promised_keys_whatever_the_formats(designed):
    steps = []
    outcome = ubeam_report.check(designed, "out", formats=["bc3"], progress=lambda *step: steps.append(step))
    assert outcome.passed
    assert outcome.files == tuple(Path("out").glob("[!.]*")) == (Path("out/quantities.bc3"),)
    assert len(steps) == 2
    results = json.loads(json.dumps(outcome.results))
    for part, keys in (
        (results, "format version input_sha256 verdict design checks quantities search"),
        (results["checks"][0], "id clause stage combination location demand limit unit utilisation status"),
        (results["checks"][0]["location"], "x_m beam part"),
        (results["beam"], "area_m2 centroid_m inertia_m4"),
        (results["traffic"], "deck_moment_knm"),
        (results["ultimate"], "moment_knm resistance_knm"),
        (results["cost"], "currency total base tender lines"),
        (results["cost"]["lines"][0], "code description unit quantity price amount"),
        (results["comparison"], "basis as_built_cost design_cost saving_percent lines warnings"),
    ):
        assert set(keys.split()) <= set(part)


def test_bad_input_raises():
    with pytest.raises(ubeam_report.InputError, match="no such folder"):
        ubeam_report.run("nowhere")


def test_without_pango_it_says_so_before_the_search_and_writes_the_rest(project_with, monkeypatch, caplog):
    monkeypatch.setattr(report, "needs_weasyprint", lambda project: True)
    monkeypatch.setattr(report, "pdf_problem", lambda: "install Pango")
    said_first = []
    outcome = ubeam_report.run(
        project_with(), "out", formats="pdf,bc3,json", progress=lambda *_: said_first.append(caplog.text)
    )
    assert "install Pango" in said_first[0]
    assert outcome.not_written == ("pdf",)
    assert [file.name for file in outcome.files] == ["quantities.bc3", "results.json", "design.yaml"]


def test_a_missing_document_exits_3(command, designed, monkeypatch):
    monkeypatch.setattr(report, "needs_weasyprint", lambda project: True)
    monkeypatch.setattr(report, "pdf_problem", lambda: "install Pango")
    assert command("check", designed, "--formats", "pdf,json").exit_code == 3


def test_the_result_is_saved_before_rendering_starts(designed, monkeypatch):
    def interrupted(result):
        raise KeyboardInterrupt

    Path("out").mkdir()
    Path("out/quantities.xlsx").write_text("earlier")
    monkeypatch.setattr(workbook, "workbook_bytes", interrupted)
    with pytest.raises(KeyboardInterrupt):
        ubeam_report.check(designed, "out", formats="xlsx")
    assert Path("out/quantities.xlsx").read_text() == "earlier"
    assert ubeam_report.check("out/unfinished/design.yaml", "again", formats="json").passed
