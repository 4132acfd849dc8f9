"""A deck that passes everything, and for each check a fault that makes it fail."""

from functools import cache
from importlib import import_module
from pathlib import Path

import pytest

from tests.checks.fault import Fault
from tests.references.decks import CODES, checks_of
from ubeam_report.cage.build import cage_of
from ubeam_report.checks import catalogue
from ubeam_report.checks.cage import CLASH, PLACED_COVER, cage_checks
from ubeam_report.checks.record import PASS_MARK
from ubeam_report.checks.verification import verify

FAULTS = [
    fault
    for file in sorted(Path(__file__).with_name("faults").glob("*.py"))
    for fault in import_module(f"tests.checks.faults.{file.stem}").FAULTS
]


@cache
def _sound(code):
    return verify(*Fault("none", "", code=code).applied())


@pytest.mark.parametrize("code", CODES)
def test_the_sound_deck_passes(code):
    assert [(result.id, result.utilisation) for result in _sound(code).failures] == []


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: f"{fault.fails.split()[0]}: {fault.name}")
def test_a_fault_fails_its_checks(fault):
    project, design = fault.applied()
    placed = fault.fails in (CLASH, PLACED_COVER)
    checks = cage_checks(project, cage_of(project, design)) if placed else checks_of(project, design)
    failed = {check.id for check in checks if check.utilisation.max() > PASS_MARK}
    assert set(fault.fails.split()) - failed == set()


def test_every_check_has_a_fault():
    assert {check_id for fault in FAULTS for check_id in fault.fails.split()} == set(catalogue.SPECS)
