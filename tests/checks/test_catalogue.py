"""Each check is declared once, with its clause, and a rule of practice can be switched off."""

import runpy
from dataclasses import replace
from pathlib import Path

import pytest

from tests.references.decks import CODES, checks_of, design_of, project_with
from ubeam_report.checks.catalogue import SPECS, clause_of
from ubeam_report.checks.record import Check, result_at
from ubeam_report.documents.language import catalogue
from ubeam_report.errors import InputError


@pytest.mark.parametrize(
    ("check", "clauses"),
    [
        ("shear.web_crushing", ["EHE-08 44.2.3.1", "CE A19 6.2.3", "EN 1992-1-1 6.2.3"]),
        ("transverse.hogging", ["EHE-08 42.1", "CE A19 6.1", "EN 1992-1-1 6.1"]),
        ("deflection.traffic", ["IAP-98", "IAP-11", "EN 1991-2"]),
        ("interface.spacing", ["EHE-08 47.3", "", ""]),
        ("handling.roll", ["", "", ""]),
    ],
)
def test_a_check_cites_its_own_clause_and_a_rule_of_practice_none(check, clauses):
    assert [clause_of(project_with(code), check) for code in CODES] == clauses


def test_an_undeclared_check_does_not_borrow_its_familys_clause():
    with pytest.raises(KeyError):
        clause_of(project_with(), "transverse.home_made")


def test_every_check_has_a_title():
    assert [check for check in SPECS if f"check.{check}" not in catalogue()] == []


@pytest.mark.parametrize("demand", [-9.0, 0.0, 1.0])
def test_a_negative_limit_is_never_a_pass(demand):
    assert result_at(Check("stress.any", demand, -5.0, "MPa"), 0, "").status == "fail"


def test_a_rule_of_practice_can_be_switched_off_and_a_codes_check_cannot():
    project = project_with(changes={"practice.switched_off": ["handling.roll"]})
    forced = replace(project, switched_off=frozenset({"handling.roll", "shear.links"}))
    found = {check.id for check in checks_of(forced, design_of(project))}
    assert ("handling.roll" in found, "shear.links" in found) == (False, True)
    with pytest.raises(InputError, match=r"shear\.links is required by EHE-08"):
        project_with(changes={"practice.switched_off": ["shear.links"]})
    with pytest.raises(InputError, match="decks that cannot exist"):
        project_with(changes={"practice.switched_off": ["detailing.beam_layout"]})


def test_the_manual_lists_the_current_checks():
    script = runpy.run_path(str(Path(__file__).parents[2] / "docs" / "list_checks.py"))
    page = script["PAGE"].read_text(encoding="utf-8")
    assert page == script["updated"](page), "run: python docs/list_checks.py"
