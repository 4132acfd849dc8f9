from dataclasses import replace
from decimal import Decimal

import pytest

from ubeam_report.costing.bill import Measurement
from ubeam_report.costing.comparison import Side, compare
from ubeam_report.costing.estimate import estimate
from ubeam_report.documents.language import LANGUAGES, Language
from ubeam_report.documents.wording_costing import note_text
from ubeam_report.model.bars import BarChoice
from ubeam_report.model.project import QUANTITY_KEYS

# Table 8 of Martí, Yepes, González-Vidosa and Luz (2014).
PUBLISHED_OPTIMUM = dict(zip(QUANTITY_KEYS, (52.31, 77.63, 8207, 6966, 5936), strict=True))


@pytest.fixture(scope="module")
def against(muro, drawn):
    def compared(built_design=None, **as_built):
        project = replace(muro, as_built=replace(muro.as_built, **as_built))
        return compare(project, estimate(project, drawn), drawn, built_design)

    return compared


def keys(notes):
    return [note.key.rpartition(".")[2] for note in notes]


def by_kind(comparison):
    return {line.kind: line for line in comparison.lines}


def test_the_viaduct_and_the_papers_saving(against):
    viaduct, optimum = against().as_built_cost, against(quantities=PUBLISHED_OPTIMUM).as_built_cost
    assert (round(viaduct), round(optimum)) == (162_228, 82_146)
    assert round(100 * (1 - optimum / viaduct), 1) == Decimal("49.4")


def test_quantities_are_compared_at_base_cost(muro, drawn, against):
    comparison, base = against(), estimate(muro, drawn).base
    assert (comparison.basis, comparison.design_cost) == ("base", base)
    assert float(comparison.saving_percent) == pytest.approx(100 * (1 - float(base) / 162_228), abs=0.005)
    changes = [change for _, change in comparison.waterfall]
    assert comparison.as_built_cost + sum(changes) == base
    assert comparison.waterfall[0][0] == "slab_steel"


def test_the_viaducts_slab_steel_is_flagged_with_the_saving_that_remains(against):
    comparison = against()
    (usual,) = comparison.at_usual_ratios
    remaining = 162_228.05 - (50_484 - 175 * 107.82) * 1.40
    assert float(usual.as_built_cost) == pytest.approx(remaining, abs=0.01)
    percent = 100 * (1 - float(comparison.design_cost) / remaining)
    (warning,) = (note_text(note, Language("en")) for note in comparison.warnings)
    assert "468 kg/m³" in warning
    assert f"At 175 kg/m³ the saving would be {percent:.1f} %" in warning


def test_usual_quantities_raise_no_warning(muro, against):
    assert not against(quantities={**muro.as_built.quantities, "slab_steel_kg": 18_000}).warnings


def test_steel_given_in_tonnes_is_flagged(muro, against):
    comparison = against(quantities={**muro.as_built.quantities, "slab_steel_kg": 18})
    assert keys(comparison.warnings) == ["as_built_ratio"]
    assert not comparison.at_usual_ratios


def test_steel_without_its_concrete_is_judged_per_square_metre(against):
    assert "117.1 kg/m²" in note_text(
        against(quantities={"slab_steel_kg": 50_484}).warnings[0], Language("en")
    )


def test_a_cheaper_executed_deck_gives_a_negative_saving(against):
    assert against(quantities={"slab_concrete_m3": 70, "strand_kg": 5000}).saving_percent < 0


def test_the_saving_is_rounded_once(against):
    """15.148 % is 15.1 %, though it is 15.15 % to two decimals."""
    line = against(quantities={"strand_kg": 1}).lines[0]

    def side(kg):
        priced = line.as_built.lines[0]
        return Side((replace(priced, measurements=(Measurement("stated", Decimal(kg)),)),))

    lines = (replace(line, as_built=side(100_000), design=side(84_852)),)
    assert Language("en").number(replace(against(), lines=lines).saving_percent, 1) == "15.1"


def test_beams_by_the_metre_are_compared_with_the_clients_view(muro, drawn, against):
    view = estimate(muro, drawn).client_view
    comparison = against(quantities={"beam_length_m": 72, "slab_concrete_m3": 100}, beam_rate=1500)
    beams = by_kind(comparison)["beams"]
    assert (comparison.basis, list(by_kind(comparison))) == (
        "per_metre",
        ["beams", "slab_concrete", "slab_formwork"],
    )
    # The design's rate has four decimals, which over 72 m is less than a cent.
    assert (beams.as_built.amount, beams.design.amount) == (
        108_000,
        pytest.approx(view.beam_amount, abs=Decimal("0.01")),
    )
    assert comparison.scope[1].values["items"] == ("cost.kind.slab_steel", "cost.kind.bearing")
    assert keys(comparison.warnings) == ["beam_price"]
    unpriced = against(quantities={"beam_length_m": 2 * 71.88})
    assert by_kind(unpriced)["beams"].as_built.lines[0].price == view.beam_price
    assert (keys(unpriced.warnings), keys(unpriced.assumptions)[0]) == (["beam_length"], "same_rate")


def test_only_items_known_on_both_sides_count(against):
    comparison = against(quantities={"strand_kg": 7716})
    assert list(by_kind(comparison)) == ["strand", "beam_mould", "slab_formwork"]
    assert float(comparison.design_cost) == pytest.approx(5935.5 * 3.38 + 18_337.31, abs=0.05)
    assert "slab reinforcement" in note_text(comparison.scope[1], Language("en"))


def test_strand_without_offcut_gets_the_designs(against):
    comparison = against(quantities={"strand_kg": 6000}, strand_includes_offcut=False)
    assert by_kind(comparison)["strand"].as_built.quantity == 7500
    assert "offcut_added" in keys(comparison.assumptions)


def test_concrete_is_priced_at_its_own_grade_or_else_the_designs(against):
    comparison = against(
        quantities={"beam_concrete_m3": 100, "slab_concrete_m3": 100}, beam_fck=50, slab_fck=None
    )
    assert [line.as_built.amount for line in comparison.lines[:2]] == [15_289, 6_995]
    assert keys(comparison.assumptions).count("grade") == 1


def test_a_deck_against_itself_saves_nothing(muro, drawn, against):
    comparison = against(drawn, quantities=None, design=drawn)
    assert (comparison.basis, comparison.saving, comparison.waterfall) == ("total", 0, ())
    assert comparison.as_built_cost == estimate(muro, drawn).total


def test_bars_that_the_tool_sized_are_left_out_on_both_sides(muro, drawn, against):
    heavier = {**drawn.bars, "web_links": (BarChoice(20, spacing=100),) * 5}
    built = replace(drawn, bars=heavier, sized=("web_links", "sleeved_segments"))
    comparison = against(built, quantities=None, design=built)
    steel = by_kind(comparison)["beam_steel"]
    others = (m.mass for m in estimate(muro, drawn).marks if m.part == "beam" and m.group != "web_links")
    assert steel.as_built.quantity == steel.design.quantity == sum(others)
    assert (comparison.saving, comparison.left_out) == (0, ("web_links",))
    assert "beam_steel" not in {ratio.kind for ratio in comparison.ratios}
    assert "partial_steel" in keys(comparison.warnings)


def test_a_design_without_any_known_bars_has_no_steel_lines(drawn, against):
    built = replace(drawn, sized=tuple(drawn.bars))
    assert not [kind for kind in by_kind(against(built, quantities=None, design=built)) if "steel" in kind]


def test_no_executed_deck_no_comparison(muro, drawn):
    assert compare(replace(muro, as_built=None), estimate(muro, drawn), drawn, None) is None


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_note_has_its_words(drawn, against, language):
    built = replace(drawn, sized=("slab_top_transverse",))
    odd = against(
        quantities={"beam_concrete_m3": 5, "strand_kg": 10}, beam_fck=None, strand_includes_offcut=False
    )
    for comparison in (against(), odd, against(built, quantities=None, design=built)):
        for note in (*comparison.scope, *comparison.assumptions, *comparison.warnings):
            assert note_text(note, Language(language)).endswith(".")
