"""Grades, covers and crack rules, against the codes' tables."""

import math

import pytest

from ubeam_report.codes.codigo_estructural import CodigoEstructural
from ubeam_report.codes.concrete import BeamCrackRule, Steel
from ubeam_report.codes.ehe08 import EHE08
from ubeam_report.codes.en1992 import EN1992

STEEL = Steel(500, 1860, 1640, 15.2, 140, 1.101)
EHE, EN, CE = (code(steel=STEEL) for code in (EHE08, EN1992, CodigoEstructural))


@pytest.mark.parametrize(
    ("code", "exposure", "member", "fck", "life", "cover"),
    [
        (EHE, "IIb", "beam", 35, 50, 20),
        (EHE, "IIb", "slab", 25, 50, 25),
        (EHE, "IIb", "beam", 40, 100, 25),
        (EHE, "IIb", "beam", 35, 51, 30),
        (EHE, "IIa", "strand", 40, 50, 10),
        (EHE, "I", "beam", 50, 100, 25),
        (EHE, "IIIa", "beam", 50, 100, 35),
        (EHE, "IIIb", "slab", 30, 100, 40),
        (EHE, "IV", "strand", 50, 100, 45),
        (CE, "XC3", "slab", 30, 100, 30),
        (CE, "XC4", "beam", 50, 100, 25),
        (CE, "XS3", "strand", 50, 100, 65),
        (CE, "XD3", "slab", 35, 50, 40),
        (EN, "XC4", "slab", 35, 100, 45),
        (EN, "XC4", "beam", 40, 100, 35),
        (EN, "XC4", "strand", 40, 100, 45),
        (EN, "XC3", "slab", 30, 50, 30),
        (EN, "XD3", "beam", 40, 100, 55),
        (EN, "XD3", "strand", 45, 100, 60),
        (EN, "X0", "strand", 45, 100, 1.5 * 15.2 + 5),
    ],
)
def test_nominal_cover(code, exposure, member, fck, life, cover):
    assert code.cover(exposure, member, fck=fck, life_years=life) == pytest.approx(cover)


@pytest.mark.parametrize(
    ("code", "exposure", "rule", "slab_width", "grades"),
    [
        (EHE, "I", BeamCrackRule(0.2, None, 7.6), 0.4, (25, 25)),
        (EHE, "IIb", BeamCrackRule(0.2, "quasi_permanent", 7.6), 0.3, (30, 30)),
        (EHE, "IV", BeamCrackRule(None, "frequent", math.inf), 0.2, (35, 30)),
        (EHE, "IIIc", BeamCrackRule(None, "frequent", math.inf), 0.1, (35, 35)),
        (CE, "XC4", BeamCrackRule(0.2, "quasi_permanent", 7.6), 0.3, (30, 30)),
        (CE, "XS1", BeamCrackRule(None, "frequent", math.inf), 0.2, (30, 30)),
        (EN, "XC4", BeamCrackRule(0.2, "quasi_permanent", 107.6), 0.3, (30, 30)),
        (EN, "XD3", BeamCrackRule(None, "frequent", 107.6), 0.3, (35, 35)),
    ],
)
def test_crack_rules_and_grades(code, exposure, rule, slab_width, grades):
    assert code.beam_crack_rule(exposure) == rule
    assert code.slab_crack_limit(exposure) == slab_width
    assert (code.least_grade(exposure, "beam"), code.least_grade(exposure, "slab")) == grades


def test_an_override_replaces_the_table_for_its_member_alone():
    code = EHE08(steel=STEEL, least_slab_fck=25, least_slab_cover_mm=40, slab_crack_mm=0.15)
    assert (code.least_grade("IIb", "slab"), code.least_grade("IIb", "beam")) == (25, 30)
    assert [code.cover("IIb", member, fck=35, life_years=100) for member in ("slab", "beam")] == [45, 30]
    assert code.slab_crack_limit("IIb") == 0.15
