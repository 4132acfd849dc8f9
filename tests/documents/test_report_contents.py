"""What the report says of passing, failing and compared decks."""

import io
import re
from dataclasses import replace

import numpy as np
import pytest
from pypdf import PdfReader

from tests.documents.report_pages import (
    BLANK_FIGURES,
    DECKS,
    by_id,
    checked_example,
    of_class,
    read,
    report_of,
    result_of,
    rows_of,
    text_of,
    with_blank_figures,
)
from ubeam_report.checks.audit import audited_id
from ubeam_report.checks.catalogue import SPECS
from ubeam_report.documents.report import report_pdf
from ubeam_report.documents.report.contents import report_page, with_figures
from ubeam_report.search.outcome import ReachedLimit

LIMITS = (
    ReachedLimit("beam_depth", "max", 2050, 2060, 1234.4),
    ReachedLimit("web_thickness", "min", 100, 90, 0),
    ReachedLimit("beam_fck", "max", 50, None, None),
)


def part(body, name):
    return text_of(of_class(body, name)[0])


def with_records(result, change):
    records = tuple(map(change, result.verification.records))
    return replace(result, verification=replace(result.verification, records=records))


@pytest.fixture(scope="module")
def optimum(passing_result):
    search = replace(passing_result.search, limits=LIMITS, neighbours=850, exhaustive=False)
    return read(replace(passing_result, search=search))


def test_an_optimum_has_every_chapter_in_its_contents(optimum):
    chapters = [link.get("href")[1:] for link in of_class(optimum, "level-1")]
    assert chapters == [
        *("summary", "overview"),
        *("scope", "codes", "geometry", "materials", "actions", "construction", "model", "forces"),
        *("prestress", "service", "ultimate", "slab", "fatigue", "deflection", "handling", "reactions"),
        *("reinforcement", "audit", "cost", "comparison", "search", "all_checks", "inputs"),
    ]
    assert "The design passes every check" in part(optimum, "cover")


@pytest.mark.parametrize("deck", DECKS)
def test_every_link_has_one_target(deck):
    targets = [element.get("id") for element in report_of(deck).iter() if element.get("id")]
    assert len(targets) == len(set(targets))
    assert {link.get("href")[1:] for link in report_of(deck).iter("a")} <= set(targets)


def test_the_implausible_slab_steel_stands_beside_the_saving(optimum):
    summary = list(of_class(optimum, "summary")[0])
    figures = summary.index(of_class(optimum, "key-figures")[1])
    assert "% ⚠" in text_of(summary[figures])
    assert "468 kg/m³" in text_of(summary[figures + 1])
    assert "162,228 € as built" in part(optimum, "summary")


def test_the_summary_owns_up_to_an_overridden_code_value(optimum):
    assert "The project replaces 1 of the codes' values" in part(optimum, "summary")
    assert "sustituye" not in part(report_of("codigo_with_as_built"), "summary")


def test_the_search_says_what_each_limit_costs_and_that_it_is_a_local_optimum(optimum):
    rows = rows_of(optimum)
    assert ["Beam depth", "Greatest", "2.05 m", "2.06 m", "1,234 €"] in rows
    assert ["Web thickness", "Least", "0.10 m", "0.09 m", "nothing"] in rows
    assert ["Beam concrete", "Greatest", "50 MPa", "none available", "–"] in rows
    assert "local optimum: none of the 850 designs" in text_of(optimum)


def test_inputs_are_listed_with_defaults_marked_and_their_hash(optimum, passing_result):
    rows = {row[1]: row[2:] for row in rows_of(of_class(optimum, "inputs")[0]) if len(row) == 4}
    assert rows["deck.span_m"] == ["35", ""]
    assert rows["deck.overhang_m"] == ["0.47", "○"]
    assert passing_result.project.input_sha256 in text_of(optimum)


def test_a_check_that_does_not_apply_shows_no_pass(optimum):
    target = by_id(optimum, "check-deflection-traffic")
    (text,) = (text_of(note) for note in of_class(optimum, "unapplied") if target in note)
    assert "do not apply" in text
    assert "Passes" not in text and "Utilisation" not in text


def test_the_first_page_gives_cost_depth_and_the_highest_utilisation(failing_result):
    amounts = [text_of(amount) for amount in of_class(of_class(read(failing_result), "cover")[0], "amount")]
    # The paper's 35 m deck has a beam of 1.82 m under a slab of 0.18 m.
    assert amounts[0] == f"{failing_result.estimate.total:,.0f} €" and amounts[2] == "2.00 m"
    assert float(amounts[3]) > 1


def test_at_a_glance_every_check_has_its_row_and_only_failures_stand_out(failing_result):
    rows = [
        row for row in of_class(read(failing_result), "glance")[0].iter("p") if row.get("class") != "family"
    ]
    kinds = {"pass": "used", "fail": "unmet", "not_applicable": "unused", "warning": "advised"}
    assert [row.get("class") for row in rows] == [
        kinds[r.status] for r in failing_result.verification.overall
    ]


def test_the_checks_that_the_shell_model_governs_are_worked(optimum, passing_result):
    used = {found.id: found.utilisation or 0 for found in passing_result.verification.results}
    worse = [name for name in used if used[name] > used[audited_id(name)] + 0.001]
    worked = by_id(optimum, "check-" + max(worse, key=used.get).replace(".", "-"))
    assert of_class(worked, "step") and of_class(worked, "comparison")


def test_the_detailing_checks_are_rows_of_a_table(optimum, passing_result):
    names = [r.id for r in passing_result.verification.results if r.check.family == "detailing" and r.demand]
    assert len(names) > 10
    assert {by_id(optimum, "check-" + name.replace(".", "-")).tag for name in names} == {"tr"}


def test_a_failing_design_says_so_on_the_cover_and_claims_no_saving():
    body = report_of("hopeless")
    assert "The design FAILS" in part(body, "cover")
    assert "%" not in part(of_class(body, "summary")[0], "key-figures")
    assert "not a saving that can be had" in part(body, "summary")


def test_a_search_for_carbon_that_found_nothing_says_so(failing_result, passing_result):
    project = replace(
        failing_result.project, search=replace(failing_result.project.search, objective="carbon")
    )
    search = replace(passing_result.search, feasible=False, limits=LIMITS)
    body = read(replace(failing_result, project=project, search=search))
    assert "no feasible design was found" in part(body, "cover")
    assert "local optimum" not in text_of(body)
    assert ["Beam depth", "Greatest", "2.05 m", "2.06 m", "1,234 kg CO₂e"] in rows_of(body)


def test_an_unsolved_check_and_a_failed_audit_fail_the_report_and_are_shown(passing_result):
    def spoil(check):
        factor = {"bending.casting": np.nan, "audit.transverse_sagging": 0.5}.get(check.id)
        return check if factor is None else replace(check, limit=factor * np.asarray(check.limit))

    body = read(with_records(passing_result, spoil))
    assert "could not be verified: 2" in part(body, "cover")
    assert "Not verified" in text_of(by_id(body, "check-bending-casting"))
    audited = by_id(body, "check-audit-transverse_sagging")
    assert of_class(audited, "step") and "Fails" in part(audited, "outcome")


def test_an_executed_deck_is_shown_under_both_codes_with_its_own_strands():
    rows = rows_of(report_of("codigo_with_as_built"))
    heads, of_practice = (row for row in rows if "Ejecutado: EHE-08, IAP-98" in row)
    assert heads == of_practice
    assert [head.split(":")[0] for head in heads] == ["Comprobación", "Ejecutado", "Ejecutado", "Proyectado"]
    assert ["Canto de la viga", "1,50 m", "1,70 m"] in rows
    assert any("8 a 0,160 m, fundas de 4,00 m" in row[1] for row in rows if len(row) == 3)


def test_bars_that_were_sized_are_not_listed_as_built():
    example, keys = DECKS["codigo_with_as_built"]
    known = {"project.language": "en", "as_built.design.reinforcement": {"top_flange_bars": "8Ø16"}}
    rows = [row[:2] for row in rows_of(read(checked_example(example, keys | known)))]
    assert ["Top flange bars", "8Ø16"] in rows
    assert ["Web links", "not known"] in rows


def test_a_negative_saving_prints_as_one(passing_result):
    comparison = passing_result.comparison
    lines = tuple(replace(line, as_built=line.design, design=line.as_built) for line in comparison.lines)
    body = read(replace(passing_result, comparison=replace(comparison, lines=lines)))
    printed = re.search(r"−([\d.]+) %", part(of_class(body, "summary")[0], "key-figures"))[1]
    dearer = 100 * (comparison.as_built_cost / comparison.design_cost - 1)
    assert float(printed) == pytest.approx(float(dearer), abs=0.06)  # rounded to one decimal
    assert "costs more than the executed deck" in part(body, "summary")


@pytest.mark.parametrize("deck", ["hopeless", None])
def test_the_reports_of_a_hopeless_deck_and_of_a_search_can_be_set_on_paper(deck, passing_result):
    result = result_of(deck) if deck else passing_result
    pdf = PdfReader(io.BytesIO(report_pdf(with_blank_figures(result), result.project)))
    assert 30 <= len(pdf.pages) <= 60
    assert ("FAILS" in pdf.pages[0].extract_text()) == bool(deck)


def test_a_pass_with_unmet_rules_of_practice_says_so_on_the_first_page(passing_result):
    verification = passing_result.verification
    given = replace(verification, design=replace(verification.design, sized=()))

    def spoil(check):
        return replace(check, demand=1e6) if check.id == advisory else check

    advisory = next(found.id for found in given.results if SPECS[audited_id(found.id)].advisory)
    body = read(with_records(replace(passing_result, verification=given), spoil))
    assert "passes, with warnings" in part(body, "cover") and "only warn: 1" in part(body, "cover")


def test_a_missing_figure_is_an_error(failing_result):
    named = set(re.findall(r"figure:(\w+)", report_page(failing_result)))
    with pytest.raises(KeyError, match="camber"):
        with_figures(report_page(failing_result), dict.fromkeys(named - {"camber"}, BLANK_FIGURES["any"]))


def test_the_summary_gives_the_executed_decks_rating():
    rated = result_of("codigo_with_as_built").ratings[0]
    ultimate, service = (f"{rated[state].factor:.2f}".replace(".", ",") for state in ("ultimate", "service"))
    assert f"{ultimate} en ELU y {service} en servicio" in part(report_of("codigo_with_as_built"), "summary")
