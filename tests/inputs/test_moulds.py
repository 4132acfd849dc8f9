"""Outlines, families of moulds and debonding, as a project gives them."""

import json

import pytest
import yaml

from tests.inputs.test_dxf_outline import WHOLE, drawn, polyline
from tests.model.outlines import LIPPED, REAL
from ubeam_report.inputs.load import load_project, project_from_document
from ubeam_report.inputs.moulds import shipped_families
from ubeam_report.inputs.yaml.save import design_data, design_yaml
from ubeam_report.model.debonding import SleeveGroup

REST = "slab_thickness_m: 0.25, beam_spacing_m: 6, beam_fck_mpa: 50, slab_fck_mpa: 30, bottom_strands: 60"
SIZES = f"[{{name: V-160, dxf: v160.dxf}}, {{name: L-150, outline_m: {LIPPED}, greatest_length_m: 30}}]"
FAMILY = f"web_thickenings_m: 0.03\ngreatest_length_m: 40\nprice_per_m: 90\nsizes: {SIZES}\n"


@pytest.fixture(scope="module")
def files():
    return {"v160.dxf": drawn(polyline(WHOLE)), "family.yaml": FAMILY}


def reopened(project, folder):
    """design.yaml, alone in a folder of its own."""
    (folder / "alone").mkdir()
    (folder / "alone" / "bridge.yaml").write_text(design_yaml(project, project.design), encoding="utf-8")
    return load_project(folder / "alone")


@pytest.mark.parametrize("mould", ["family.yaml", "{sizes: family.yaml}", "{file: family.yaml}"])
def test_a_family_in_a_file_is_ordered_by_depth_and_shares_its_limits(load, files, mould):
    sizes = load(f"mould: {mould}", files).family.sizes
    assert [(size.name, size.longest, size.price) for size in sizes] == [
        ("L-150", 30e3, 90),
        ("V-160", 40e3, 90),
    ]
    assert sizes[0].web_thickenings == (0, 30)


def test_the_project_overrides_what_its_familys_file_says(load, files):
    project = load("mould: {family: family.yaml, price_per_m: 120}", files)
    assert {size.price for size in project.family.sizes} == {120}


@pytest.mark.parametrize(
    "beam",
    [
        "size: v 160, thickening_m: {web: 0.03}",
        "dxf: v160.dxf, walls: {web_thickness_m: 0.16}",
        f"outline_m: {json.dumps(REAL['U54'], separators=(',', ':'))}",
    ],
    ids=["size", "drawing", "points"],
)
def test_a_saved_design_stands_alone_with_its_outline(load, files, tmp_path, beam):
    groups = "debonding: [{strands: 6, segments: 3}, {strands: 4, segments: 1}]"
    project = load(f"mould: family.yaml\ndesign: {{{beam}, {REST}, {groups}}}", files)
    assert project.design.debonding == (SleeveGroup(6, 3), SleeveGroup(4, 1))
    assert reopened(project, tmp_path).design == project.design
    assert project_from_document(project.document).design == project.design
    as_in_results = {"design": design_data(project.design)}
    assert project_from_document({**project.document, **as_in_results}).design == project.design


def test_an_executed_deck_may_have_a_drawn_outline(load, files):
    project = load(f"as_built: {{design: {{dxf: v160.dxf, {REST}}}}}", files)
    assert project.as_built.design.values["beam_depth"] == 1600
    assert project_from_document(project.document).as_built.design == project.as_built.design


@pytest.mark.parametrize("name", shipped_families())
def test_a_shipped_family_is_written_into_the_project(load, name):
    project = load(f"mould: {name}")
    assert len(project.document["mould"]["sizes"]) == len(project.family.sizes) >= 8
    assert {round(mould.walls.batter, 3) for mould in project.family.allowed} == {0.25}


def test_only_limits_that_are_stated_rule_out_moulds(load):
    short = "deck: {span_m: 20, width_m: 12}\nmould: artesa\n"
    assert load(short).search.limits["beam_depth"][-1] == 2200
    limits = "{beam_depth_m: {max: span/16}, web_thickness_m: {min: 0.19}, size: [A-100, A-120, A-140]}"
    family = load(f"{short}search: {{limits: {limits}}}").family
    assert {(m.size.name, m.thickening.web) for m in family.allowed} == {
        (name, web) for name in ("A-100", "A-120") for web in (30, 60)
    }
    assert {mould.size.name for mould in family.beyond} == {"A-140"}


def test_a_single_beam_needs_no_spacing(load):
    one = "deck: {span_m: 20, width_m: 6, beams: 1}\nmould: artesa-wide\n"
    project = load(one + f"design: {{size: W-140, {REST.replace('beam_spacing_m: 6, ', '')}}}")
    assert project.search.limits["beam_spacing"] == (6000,)
    assert "beam_spacing_m" not in yaml.safe_load(design_yaml(project, project.design))["design"]


def test_a_doubtful_unit_and_a_wrong_area_get_warnings(load, caplog):
    size = "{name: V, dxf: v.dxf, area_m2: 1.2}"
    load(f"mould: {{sizes: [{size}]}}", {"v.dxf": drawn(polyline(WHOLE / 10), units=0)})
    assert "1.600 m deep, 3.200 m wide, 1.071 m²: it states no units, and it was read in cm" in caplog.text
    assert "the outline has 1.071 m², and area_m2 says 1.2" in caplog.text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"design: {{size: A-160, {REST}}}", "design.size: expected a family"),
        (f"mould: artesa\ndesign: {{size: A-150, {REST}}}", "no size 'A-150': expected A-80, A-100"),
        (f"mould: artesa\ndesign: {{size: A-160, beam_depth_m: 1.5, {REST}}}", "the outline gives 1.600 m"),
        (f"mould: artesa\ndesign: {{size: A-160, thickening_m: {{web: 0.04}}, {REST}}}", "(0, 0.03, 0.06 m)"),
        (f"design: {{{REST}}}", "design.beam_depth_m: missing"),
        (
            f"design: {{outline_m: [[0, 0], [860, 0], [1200, 1600], [0, 200]], {REST}}}",
            "point 2: check the units",
        ),
        (f"design: {{outline_m: [[0, 0], [0,86, 0], [1, 1], [0, 1]], {REST}}}", "decimal"),
        (f"design: {{dxf: none.dxf, {REST}}}", "design.dxf: there is no file 'none.dxf'"),
        ("mould: artessa", "did you mean artesa?"),
        ("mould: {price_per_m: 80}", "belongs to a family"),
        ("mould: artesa\nsearch: {limits: {beam_depth_m: {max: 0.7}}}", "they have 0.800 to 2.200 m"),
        (
            f"mould: {{sizes: [{{name: A, outline_m: {LIPPED}}}, {{name: a, outline_m: {LIPPED}}}]}}",
            "another size",
        ),
        ("mould: family.yaml", "family.yaml, line 4: sizes[1].dxf: there is no file 'v160.dxf'"),
    ],
)
def test_a_fault_is_named_at_its_key(refusal, text, message):
    assert message in refusal(text, {"family.yaml": FAMILY})
