"""The slab's bottom cover, the source of the least skin steel, and strands that control a crack alone."""

import pytest
from pytest import approx

from tests.references.decks import CODES, checks_of, design_of, project_with
from ubeam_report.checks.catalogue import clause_of, geometry_checks
from ubeam_report.codes.beam_clauses import CrackZone
from ubeam_report.mechanics.geometry import geometry_of_design


@pytest.mark.parametrize("given", [20, 55])
def test_the_bottom_cover_of_the_slab_is_held_to_its_exposure_class(given):
    project = project_with("Código Estructural", {"site.exposure": "XS3", "site.slab_bottom_cover_mm": given})
    records = geometry_checks(project, geometry_of_design(project, design_of(project)))
    (below,) = (c for c in records if (c.id, c.part) == ("detailing.cover", "slab_bottom_transverse"))
    assert below.utilisation.item() == approx((50 + 5) / given)  # table 44.2.1.1.b, and the margin


def test_the_fixed_ratio_of_skin_steel_is_a_rule_of_practice_and_other_least_steel_is_not():
    project = project_with("EN 1992-2")
    least = [c for c in checks_of(project, design_of(project)) if c.id == "detailing.least_steel"]
    without_clause = {c.part for c in least if not clause_of(project, c.id, practice=c.practice)}
    assert without_clause == {"web_skin_bars"}


def _width(code, bar_diameter):
    zone = CrackZone(
        concrete_area=250_000.0,
        bar_area=0.0,
        bar_diameter=bar_diameter,
        strand_area=4200.0,
        cover=50.0,
        spacing=50.0,
        strain_ratio=1.0,
        section_depth=1800.0,
        neutral_axis=400.0,
    )
    concrete = project_with(code).concrete
    return float(concrete.beam_crack_width(fck=50.0, sigma_s=100.0, sigma_sr=50.0, zone=zone))


@pytest.mark.parametrize("code", CODES)
def test_bars_outside_the_effective_zone_do_not_narrow_a_crack(code):
    assert _width(code, 25.0) >= _width(code, 8.0)


def test_strands_alone_count_by_the_root_of_their_bond_ratio():
    ratio = 0.6**0.5 * 4200 / 250_000  # 7.3.2(3) and expression 7.10
    spacing = 3.4 * 50 + 1.6 * 1.0 * 0.425 * 15.2 / ratio
    assert _width("EN 1992-2", 25.0) == approx(spacing * 0.6 * 100 / 200_000)
