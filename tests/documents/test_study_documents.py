"""study.pdf, study.xlsx and the printed table, from stored and invented runs."""

import io
import json
import zipfile
from decimal import Decimal

import openpyxl
import pytest
from pypdf import PdfReader

from tests.search.study_support import FORMAT_1, invented_study, stored_study
from ubeam_report.documents.language import LANGUAGES
from ubeam_report.documents.study import plots, study_documents, study_table
from ubeam_report.documents.study.labels import Labels
from ubeam_report.search.outcome import Generation
from ubeam_report.search.study import Study
from ubeam_report.search.study.variation import Variation, numeric_keys

STORED = json.loads((FORMAT_1 / "study.json").read_bytes())
NAME, CLIENT = '=1+1 <b>{x}</b> & "$y$"', "<img src=x> {{ 7 * 7 }}"
FRONT = {
    0: [{"cost": 100_000, "carbon_kg": 90_000}],
    0.5: [{"cost": 104_000, "carbon_kg": 89_000}],
    1: [{"cost": 103_000, "carbon_kg": 81_000}],
}


def pdf_text(content):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages).split())


def sheets(content):
    book = openpyxl.load_workbook(io.BytesIO(content))
    return {sheet.title: [[v for v in row if v is not None] for row in sheet.values] for sheet in book}


@pytest.fixture(scope="module")
def english():
    return study_documents(stored_study({"project.name": NAME, "project.client": CLIENT}), ["pdf", "xlsx"])


@pytest.fixture(scope="module")
def spanish_front():
    study = invented_study("carbon_weight", FRONT, {"project.language": "es"})
    return study_documents(study, ["pdf", "xlsx"])


def test_the_pdf_shows_the_figures_of_the_json(english):
    text = pdf_text(english["study.pdf"])
    assert "FAIL: runs without a passing design: 2 of 8." in text
    assert "44 2 Decompression at the strands cracking.decompression" in text
    for case in STORED["cases"][:3]:
        figures, best = case["statistics"]["figures"], min(case["runs"], key=lambda run: run["cost"])
        for row, key in ((f"{case['value']:.0f} Best", "best"), ("Mean", "mean"), ("Std. dev.", "deviation")):
            assert f"{row} {figures['cost'][key]:,.0f} {figures['base_cost'][key]:,.0f}" in text
        bars = best["design"]["reinforcement"]
        assert f"{case['value']:.0f} {bars['web_links'][0]} {bars['bottom_flange_links'][0]}" in text
    assert "Strands per beam {slope:.2f} ".format(**STORED["regressions"]["strands"]) in text
    assert "Figure 6. Direct cost (€) of the best design" in text


def test_the_first_page_has_the_verdict_the_best_runs_and_their_figure(english):
    first = " ".join(PdfReader(io.BytesIO(english["study.pdf"])).pages[0].extract_text().split())
    assert "FAIL" in first and "The best run at each value" in first and "Figure 1." in first


def test_the_workbook_holds_the_figures_of_the_json_as_numbers(english):
    book = sheets(english["study.xlsx"])
    runs = [[case["value"], run["seed"], run["cost"]] for case in STORED["cases"] for run in case["runs"]]
    assert [[*row[:2], row[3]] for row in book["Runs"][1:]] == runs
    line, first = STORED["regressions"]["strands"], STORED["cases"][0]["statistics"]
    (row,) = (row for row in book["Regressions"] if row[:1] == ["Strands per beam"])
    assert row[1:] == pytest.approx([line["slope"], line["intercept"], line["r_squared"]])
    deviation = next(row for row in book["Statistics"] if row[:2] == [26, "Std. dev."])
    assert deviation[2] == pytest.approx(first["figures"]["cost"]["deviation"])
    last = [row for row in book["Convergence"] if row[0] == 26][-1]
    assert last[1:4] == pytest.approx(list(first["convergence"][-1].values()))
    effort = next(row for row in book["Search"] if row[:1] == [26])
    assert effort[-2:] == [first["improvements"]["local"], first["improvements"]["genetic"]]


def test_the_chart_leaves_out_failing_runs_wherever_they_fall():
    study = invented_study("span_m", {26: [{"failures": ("shear.links",)}, {}], 28: [{}]})
    content = study_documents(study, ["xlsx"])["study.xlsx"]
    chart = zipfile.ZipFile(io.BytesIO(content)).read("xl/charts/chart1.xml").decode()
    assert "Runs!$A$2:$A$3" in chart and "Runs!$D$2:$D$3" in chart
    assert [row[2] for row in sheets(content)["Runs"][1:]] == ["Passes", "Passes", "Fails"]


def test_the_user_s_text_stays_text(english):
    text = pdf_text(english["study.pdf"])
    assert NAME in text and CLIENT in text
    book = openpyxl.load_workbook(io.BytesIO(english["study.xlsx"]))
    assert book["Summary"]["A1"].value == NAME
    assert not [cell for sheet in book for row in sheet.rows for cell in row if cell.data_type == "f"]


def test_the_front_in_spanish(spanish_front):
    text = pdf_text(spanish_front["study.pdf"])
    assert "Frontera de Pareto" in text and "Regresiones" not in text
    assert "0,5 104.000 89.000 4,00 1,11 4.000 No 1,0 103.000 81.000 3,00 10,00 333 Sí" in text
    (row,) = (row for row in sheets(spanish_front["study.xlsx"])["Frontera"] if row[:1] == [1])
    assert row[1:] == [103_000, 81_000, pytest.approx(3), pytest.approx(10), pytest.approx(1000 / 3), "Sí"]


def test_the_drawn_front_skips_a_dominated_design():
    every_run, front = plots.front(Labels(invented_study("carbon_weight", FRONT))).axes[0].lines
    assert len(every_run.get_xydata()) == 3
    assert front.get_xydata().tolist() == [[81_000, 103_000], [90_000, 100_000]]


def test_the_drawn_convergence_of_a_long_search():
    history = [Generation(n, n, 900 + 100 / n, 900 + 300 / n, "local") for n in range(1, 101)]
    study = invented_study("span_m", {30: [{"history": history}]})
    (axes,) = plots.convergence(Labels(study), study.cases).axes
    _, best, mean = (line.get_xydata().tolist() for line in axes.lines)
    assert (best[0], mean[0], best[-1], mean[-1]) == ([1, 1000], [1, 1200], [100, 901], [100, 903])
    assert axes.get_xscale() == "log"


def test_a_study_without_any_passing_run_still_has_its_documents():
    stored = stored_study()
    study = Study(stored.project, stored.variation, stored.cases[-1:])
    documents = study_documents(study, ["pdf", "xlsx", "json"])
    assert "cracking.decompression" in pdf_text(documents["study.pdf"])
    assert list(sheets(documents["study.xlsx"])) == ["Summary", "Failures", "Runs"]
    assert json.loads(documents["study.json"])["verdict"] == "fail"
    assert study_table(study).splitlines()[-1].split() == ["44", "0", *"––––––"]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("codes", [("EHE-08", "IAP-98"), ("EN 1992-2", "EN 1991-2")])
def test_every_key_that_can_be_varied_has_a_name(language, codes):
    changes = {"project.language": language, "codes.concrete": codes[0], "codes.actions": codes[1]}
    project = stored_study(changes).project
    for key, unit in numeric_keys(project):
        name = Labels(Study(project, Variation(key, unit, (Decimal(1),)), ())).varied.name
        assert name and not set(name) & set("_{$"), key


def test_the_printed_table():
    lines = study_table(stored_study()).splitlines()
    figures = STORED["cases"][0]["statistics"]["figures"]
    assert lines[0].startswith("FAIL")
    assert lines[-4].split()[:4] == [
        "26",
        "2",
        *(f"{figures[f]['best']:,.0f}" for f in ("cost", "base_cost")),
    ]
