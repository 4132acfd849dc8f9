import math
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ubeam_report.inputs.tables.bc3 import read_bc3

FUZZ = settings(max_examples=300, deadline=None, derandomize=True, database=None)
SAMPLES = Path(__file__).parents[3] / "shared" / "cases" / "bc3"
needs_samples = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the files of other programs are not shipped")

# Two equal spans. The concrete's price is (1.05 × 80 + 0.5 × 32) × 1.06 = 106.
BUDGET = r"""~V|A firm|FIEBDC-3/2016\01032025|A program||ANSI||2|
~K|2\2\2\3\2\2\2\2\EUR\|0\13\6\0\21|
~C|OBRA##||Paso||||
~D|OBRA##|VANO\1\2\|
~C|VANO#||Vano||||
~D|VANO|H30\1\90\
AC\\12.5\|
~C|H30|M3|Hormigón de losa|106|||
~D|H30|MAT\1\1.05\PEON\1\.5\%CI\1\0.06\|
~C|MAT|m3|Hormigón|80||3|
~C|PEON|h|Peón|32||1|
~C|AC|t|Acero|1500|||
~M|VANO#\H30|1\1\|90|\Losa\1\30\12\0.25\|
~M|VANO#\AC|1\2\||\Malla\2\5\\\1\\\\\\3\a*b^2\10\0.5\\\|
"""
PRICES = "prices: {file: f.bc3, items: {slab_concrete_30: {code: h30}, slab_steel: {code: AC}}}"
QUANTITIES = "as_built: {quantities: f.bc3, item_codes: {slab_concrete_m3: H30, slab_steel_kg: AC}}"


@pytest.mark.parametrize(
    "content",
    [
        BUDGET.replace("\n", "\r\n").encode("cp1252") + b"\x1a",
        BUDGET.encode(),
        BUDGET.replace("ANSI", "").encode("cp850"),
        BUDGET.replace("|106|", "||").encode(),
    ],
    ids=["ansi", "utf-8 that says ansi", "cp850 unstated", "price from the breakdown"],
)
def test_prices(load, content):
    prices = load(PRICES, {"f.bc3": content}).prices
    concrete = prices.items["slab_concrete_30"]
    assert (concrete.value, concrete.description) == (106, "Hormigón de losa")
    assert (prices.items["slab_steel"].value, prices.currency, prices.date) == (1.5, "EUR", "2025-03-01")


def test_quantities_multiply_down_the_tree(load):
    quantities = load(QUANTITIES, {"f.bc3": BUDGET}).as_built.quantities
    assert quantities == {"slab_concrete_m3": 180, "slab_steel_kg": 25_000}


@pytest.mark.parametrize(
    ("text", "old", "new", "cause"),
    [
        (PRICES, "|106|", "|120|", "line 8: H30: its price is 120, but its breakdown gives 106.00"),
        (PRICES, "|1500|", "|1500,5|", "line 12, ~C: expected a number with a decimal point"),
        (PRICES, "|1500|", "||", "line 12: AC: expected a number, found nothing"),
        (PRICES, "|1500|", "|0|", "the price is 0"),
        (PRICES, "|M3|", "|m2|", "wrong unit 'm2'"),
        (PRICES, "~C|MAT|", "~C|OTRO|", "which the file does not define"),
        (PRICES, "~", "", "not a BC3 file"),
        (QUANTITIES, "|90|", "|95|", "measured as 95 but billed as 90"),
        (QUANTITIES, "a*b^2", "exit()", "cannot be worked out"),
        (QUANTITIES, "a*b^2", "9^9^9^9", "cannot be worked out"),
        (QUANTITIES, "H30\\1\\90", "OBRA\\1\\90", "contains itself"),
        (QUANTITIES, "0.5\\\\\\|\n", "0.", "ends in the middle"),
    ],
)
def test_a_wrong_file(refusal, text, old, new, cause):
    assert cause in refusal(text, {"f.bc3": BUDGET.replace(old, new)})


def use(content):
    """Everything that a project can ask of a file, unless it is refused with a message."""
    try:
        file = read_bc3(content)
        return [*file.quantities(lambda key: key in ("h30", "ac")).values(), *map(file.price, file.concepts)]
    except ValueError as error:
        assert type(error) is ValueError, "the message is not one of ours"
        return []


@FUZZ
@given(
    st.lists(
        st.tuples(
            st.integers(0, len(BUDGET)), st.integers(0, 9), st.text("~|\\#%09.-eCDMNY^(ñ\n", max_size=4)
        ),
        max_size=4,
    )
)
def test_a_damaged_file_gives_numbers_or_a_message(edits):
    text = BUDGET
    for start, length, new in edits:
        text = text[:start] + new + text[start + length :]
    assert all(number is None or math.isfinite(number) for number in use(text.encode("cp1252")))


@FUZZ
@given(st.binary(max_size=60))
def test_any_bytes_after_a_sound_start(tail):
    assert all(number is None or math.isfinite(number) for number in use(BUDGET.encode() + tail))


@needs_samples
@pytest.mark.parametrize("name", ["cype_generador_steel", "presto22_drainage", "presto7_murcia_cp850"])
def test_every_concept_and_measurement_of_a_real_file(name):
    content = (SAMPLES / f"{name}.bc3").read_bytes()
    file = read_bc3(content)
    codes = {record.split(b"|")[0].rstrip(b"\\#").lower() for record in content.split(b"~C|")[1:]}
    assert len(file.concepts) == len(codes)
    measured = [one for places in file.measurements.values() for one in places.values()]
    assert len(measured) == content.count(b"~M|")
    for one in filter(lambda one: one.lines, measured):
        # The program rounded each line to two decimals.
        worked = sum(line.value for line in one.lines)
        assert worked == pytest.approx(one.total, abs=0.0051 * (len(one.lines) + 1))


@needs_samples
def test_a_project_takes_prices_and_quantities_from_presto(load):
    text = """\
prices: {file: f.bc3, items: {slab_steel: {code: G03080001}, slab_formwork: {code: G03060001}}}
as_built: {quantities: f.bc3, item_codes: {slab_steel_kg: G03080001}}
"""
    project = load(text, {"f.bc3": (SAMPLES / "presto22_drainage.bc3").read_bytes()})
    assert [project.prices.items[item].value for item in ("slab_steel", "slab_formwork")] == [
        Decimal("0.87"),
        Decimal("16.93"),
    ]
    # The three work items that hold this steel, each billed once.
    assert project.as_built.quantities["slab_steel_kg"] == pytest.approx(2124 + 566 + 5953.51)
