"""Grades, covers and crack rules, against the codes' tables."""

import math

import pytest

from ubeam_report.codes.codigo_estructural import CodigoEstructural
from ubeam_report.codes.concrete import BeamCrackRule, Conditions, Steel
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
        (CE, "XC3", "strand", 50, 50, 1.5 * 15.2),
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
        (CE, "XC4", BeamCrackRule(0.2, "quasi_permanent", 32.6), 0.3, (30, 30)),
        (CE, "XS1", BeamCrackRule(None, "frequent", 32.6), 0.2, (30, 30)),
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


def made_with(code, cement=None, frost="none", **overrides):
    return type(code)(steel=STEEL, conditions=Conditions(frost, frost, cement, cement), **overrides)


@pytest.mark.parametrize(
    ("code", "cement", "frost", "exposure", "member", "fck", "life", "least"),
    [
        (CE, "CEM II/B-S", "none", "XC4", "slab", 35, 100, 35),
        (CE, "other", "none", "XC2", "beam", 50, 50, 15),
        (CE, "CEM I", "none", "XS1", "slab", 35, 100, 65),
        (CE, "CEM I", "none", "XS1", "strand", 50, 50, 45),
        (CE, "CEM II/B-P", "none", "XS3", "slab", 35, 100, 70),
        (CE, "CEM III", "none", "XD3", "slab", 35, 100, 40),
        (CE, None, "XF1", "XC4", "slab", 35, 100, 35),
        (CE, None, "XF2", "XC4", "slab", 35, 100, 40),
        (CE, None, "XF4", "XC4", "beam", 50, 100, 25),
        (CE, "CEM II/A-D", "XF4", "XD3", "slab", 35, 100, 50),
        (CE, "CEM III", "XF3", "XC4", "slab", 35, 100, 50),
        (EHE, "other", "none", "IIb", "slab", 35, 100, 35),
        (EHE, "CEM I", "none", "IIIa", "slab", 35, 100, 65),
        (EN, "other", "XF4", "XC4", "slab", 35, 100, 35),
    ],
)
def test_cover_follows_the_cement_and_the_frost(code, cement, frost, exposure, member, fck, life, least):
    margin = code.in_situ_cover_margin_mm if member == "slab" else code.precast_cover_margin_mm
    assert made_with(code, cement, frost).cover(exposure, member, fck=fck, life_years=life) == least + margin


def test_a_cover_that_the_code_leaves_to_a_special_study_is_refused_until_it_is_given():
    with pytest.raises(
        ValueError, match=r"no cover for a beam of CEM I in class XD3 .*CEM II/A-D.*least_strand"
    ):
        made_with(CE, "CEM I").require_cover("XD3", "beam", life_years=50)
    studied = made_with(CE, "CEM I", least_beam_cover_mm=55, least_strand_cover_mm=60)
    studied.require_cover("XD3", "beam", life_years=50)
    assert studied.cover("XD3", "strand", fck=50, life_years=50) == 60
    assert studied.least_grade("XD3", "beam") == 35


def test_slag_cement_under_salt_and_frost_has_a_cover_only_from_40_mpa():
    code = made_with(CE, "CEM III", "XF2")
    assert [code.least_grade("XC4", "slab", life_years=life) for life in (50, 100)] == [30, 40]


def test_salt_with_frost_tightens_the_crack_rules():
    salted, plain = made_with(CE, frost="XF4"), made_with(CE, frost="XF1")
    assert (salted.slab_crack_limit("XC4"), salted.beam_crack_rule("XC4").decompression) == (0.2, "frequent")
    assert (plain.slab_crack_limit("XC1"), plain.least_grade("XC1", "slab")) == (0.3, 30)
    assert plain.slab_crack_limit("XS3") == 0.1


@pytest.mark.parametrize(
    ("code", "marked", "unmarked"), [(CE, 1394, 1302), (EHE, 1395, 1302), (EN, 1394, 1394)]
)
def test_without_quality_marks_the_strand_is_released_at_a_lower_stress(code, marked, unmarked):
    without = type(code)(steel=STEEL, conditions=Conditions(quality_marks=False))
    assert [code.released_strand_limit(), without.released_strand_limit()] == pytest.approx(
        [marked, unmarked]
    )
