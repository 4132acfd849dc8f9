"""An ordinary bridge.yaml gives the same project as a clean one."""

import codecs
import datetime
import unicodedata

import pytest

from ubeam_report.inputs.load import load_project, project_from_document

CLEAN = """\
project:
  name: Puente de Alcañiz
  date: 2026-12-21
codes:
  concrete: Código Estructural
  actions: IAP-11
deck:
  span_m: 35.5
  width_m: 12
  pavement_m: 0.09  # nominal
site:
  exposure: XC4
"""
SAVED = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "utf-16 without a mark": CLEAN.encode("utf-16-le"),
    "windows-1252": CLEAN.encode("cp1252"),
    "utf-8 with a windows letter": CLEAN.encode().replace("ñ".encode(), b"\xf1"),
    "decomposed accents": unicodedata.normalize("NFD", CLEAN).encode(),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "trailing tabs": CLEAN.replace("\n", "\t\n").replace("  #", "\t#").encode(),
    "non-breaking spaces": CLEAN.replace(": ", ":\xa0").replace("  ", "\xa0\xa0").encode(),
}


@pytest.mark.parametrize("way", SAVED)
def test_however_it_is_saved(load, way):
    assert load(SAVED[way]).document == load(CLEAN).document


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("span_m", "Span_M"),
        ("deck", "DECK"),
        ("35.5", "35,5"),
        ("35.5", "35.5 m"),
        ("35.5", "3.55e1"),
        ("35.5", "'35.5'"),
        ("0.09", "9 cm"),
        ("XC4", "xc4"),
        ("IAP-11", "iap 11"),
        ("Código Estructural", "codigo estructural"),
        ("2026-12-21", "21/12/2026"),
        ("2026-12-21", "21 Dec 2026"),
        ("2026-12-21", "December 21, 2026"),
        ("2026-12-21", "21 de diciembre de 2026"),
    ],
)
def test_however_it_is_typed(load, clean, typed):
    assert load(CLEAN.replace(clean, typed)).document == load(CLEAN).document


def test_values_arrive_in_millimetres(load):
    project = load(CLEAN)
    assert (project.bridge.span, project.bridge.width, project.bridge.pavement) == (35_500, 12_000, 90)
    assert (project.info.name, project.info.date) == ("Puente de Alcañiz", datetime.date(2026, 12, 21))


@pytest.mark.parametrize("text", ["NO", "010", "01.10", "1:10", "1e3", "yes", "2026-02-30", "=1+1"])
def test_text_stays_as_typed(load, text):
    assert load(f"project:\n  reference: {text}").info.reference == text


def test_a_real_deck(load):
    project = load("""\
codes: {concrete: en 1992-2, actions: en 1991-2}
deck:
  span_m: 45
  width_m: 24
  beams: 6
  spans: 3
  barrier_width_m: {left: 0.4}
  barrier_load_kn_m: {left: 4, right: 9}
  footway_width_m: {left: 2.5, right: 1}
  services: [{offset_m: -10, load_kn_m: 2}]
  plank_weight_kn_m2: 1.5
  plank_seat_m: 4 cm
mould: {web_angle_deg: 72, top_haunch_share: 0}
materials: {strand_diameter_mm: 15.7, bar_yield_mpa: 550}
site: {exposure: {beam: xs1, slab: XD3}}
overrides: {alpha_cc: 0.9}
""")
    bridge, steel = project.bridge, project.concrete.steel
    assert (bridge.beams, bridge.spans, bridge.plank_seat, bridge.plank_weight) == (6, 3, 40, 0.0015)
    assert (bridge.left.barrier_width, bridge.left.barrier_load, bridge.left.footway_width) == (400, 4, 2500)
    assert (bridge.right.barrier_width, bridge.right.barrier_load, bridge.right.footway_width) == (
        500,
        9,
        1000,
    )
    assert [tuple(vars(service).values()) for service in bridge.services] == [(-10_000, 2)]
    assert (project.shape.web_angle, project.shape.top_haunch) == (72, 0)
    assert (steel.strand_area, steel.bar_yield, project.concrete.alpha_cc) == (150, 550, 0.9)
    assert (project.site.beam_exposure, project.site.slab_exposure) == ("XS1", "XD3")


def test_limits_express_a_precasters_moulds(load):
    limits = load("""\
search:
  limits:
    beam_depth_m: {min: 1.8, max: span/17, step: 0.1}
    bottom_width_m: 1.60
    web_thickness_m: {min: 0.145, max: 0.17}
    beam_fck_mpa: [50, 40]
""").search.limits
    assert limits["beam_depth"] == (1800, 1900, 2000)
    assert limits["bottom_width"] == (1600,)
    assert limits["web_thickness"] == (145, 150, 160, 170)
    assert limits["beam_fck"] == (40, 50)


def test_merge_keys_are_not_duplicates(load):
    project = load("""\
deck:
  span_m: 35
  width_m: 12
  barrier_width_m: &sides {left: 1, right: 2}
  footway_width_m: {<<: *sides, right: 0}
""")
    assert (project.bridge.left.footway_width, project.bridge.right.footway_width) == (1000, 0)


def test_the_name_that_notepad_gives(tmp_path):
    (tmp_path / "bridge.yaml.txt").write_text(CLEAN, encoding="utf-8")
    assert load_project(tmp_path).bridge.span == 35_500


def test_a_change_moves_what_follows_from_it(load):
    project = project_from_document(load().document, {"span_m": 28, "strand": 4})
    assert project.search.limits["beam_depth"][-1] == 28_000 / 14
    assert (project.prices.items["strand"].value, project.prices.items["strand"].origin) == (4, "project")


def test_the_fingerprint_follows_the_prices_and_not_the_spelling(load):
    plain = load("prices: p.csv", {"p.csv": "Item,Price\nstrand,3.5"}).input_sha256
    assert load("prices: p.csv", {"p.csv": "Concepto;Precio\nstrand;3,50"}).input_sha256 == plain
    assert load("prices: p.csv", {"p.csv": "Item,Price\nstrand,3.6"}).input_sha256 != plain
