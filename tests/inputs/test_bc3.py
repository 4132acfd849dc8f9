import gc
import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ubeam_report.inputs.tables.bc3 import read_bc3

FUZZ = settings(max_examples=300, deadline=None, derandomize=True, database=None)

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
        (PRICES, "|1500|", "|1500,5|", "line 12, ~C: expected a number with a decimal point"),
        (PRICES, "|1500|", "||", "line 12: AC: expected a number, found nothing"),
        (PRICES, "|1500|", "|0|", "the price is 0"),
        (PRICES, "|M3|", "|m2|", "wrong unit 'm2'"),
        (PRICES, "|106|||\n~D|H30|MAT", "||||\n~D|H30|OTRO", "which the file does not define"),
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


def one_price(concept, header="FIEBDC-3/2016|A program||ANSI", currency="EUR", indirect=0, more=""):
    text = f"~V||{header}|\n~K|2\\2\\2\\3\\2\\2\\2\\2\\{currency}\\|{indirect}|\n~C|{concept}|\n{more}"
    return {"f.bc3": text.encode("cp1252")}


STEEL = "prices: {file: f.bc3, items: {slab_steel: {code: S}}"
PARTS = "~D|S|M\\1\\1.05\\|\n~C|M|kg|Barras|1.60|\n"  # 1.68


@pytest.mark.parametrize(
    ("stated", "indirect", "more", "remark", "warning"),
    [
        ("1.68", 0, PARTS, "", ""),
        ("1.69", 0, PARTS, "", ""),
        ("1.78", 6, PARTS, "with_indirect", ""),
        ("1.50", 6, PARTS, "fixed_price", "its breakdown gives '1.68'"),
        ("1.50", 0, "~D|S|GONE\\1\\1\\|", "bad_breakdown", "cannot be worked out"),
    ],
    ids=["equal", "rounded", "with indirect cost", "fixed by hand", "a file cut down"],
)
def test_the_stated_price_holds_and_the_reading_says_how(
    load, caplog, stated, indirect, more, remark, warning
):
    project = load(STEEL + "}", one_price(f"S|kg|Acero|{stated}", indirect=indirect, more=more))
    (entry,) = project.imports
    assert project.prices.items["slab_steel"].value == entry.value == Decimal(stated)
    assert (entry.remark, entry.rows, entry.code) == (remark, (3,), "S")
    assert warning in caplog.text and bool(warning) == bool(caplog.text)


@pytest.mark.parametrize(
    ("typed", "date"),
    [("090719", "2019-07-09"), ("90799", "1999-07-09"), ("09072019", "2019-07-09"), ("9072019", "2019-07-09"),
     ("0719", "2019-07"), ("00072019", "2019-07"), ("19", "2019"), ("311319", "")],
)  # fmt: skip
def test_dates_of_every_length(load, typed, date):
    files = one_price("S|kg|Acero|1.5", f"FIEBDC-3/2007\\{typed}|A program||ANSI")
    assert load(STEEL + "}", files).prices.date == date


@pytest.mark.parametrize(
    ("date", "warning"), [("120599", "may be in pesetas"), ("120522", "states no currency")]
)
def test_a_file_without_a_currency(load, caplog, date, warning):
    files = one_price(f"S|kg|Acero|95|{date}", currency="")
    load(STEEL + ", currency: EUR}", files)
    assert not caplog.text
    load(STEEL + "}", files)
    assert warning in caplog.text


def test_the_project_chooses_among_sets_of_prices(load, refusal, caplog):
    files = one_price("S|kg|Acero|1.4\\1.7\\", "FIEBDC-3/2016|A program|Zonas\\León\\Cádiz\\Soria\\|ANSI")

    def price(choice):
        return float(load(STEEL + choice, files).prices.items["slab_steel"].value)

    assert [price(f", price_set: {name}}}") for name in ("León", "cadiz", "2", "Soria")] == [
        1.4,
        1.7,
        1.7,
        1.7,
    ]
    assert not caplog.text
    assert price("}") == 1.4 and "the first, 'León', was read" in caplog.text
    assert "expected 'León', 'Cádiz', 'Soria'" in refusal(STEEL + ", price_set: Lugo}", files)
    assert "no concept has so many prices" in refusal(STEEL + ", price_set: 4}", files)


def test_a_parametric_concept_is_named_as_the_cause(refusal):
    text = "prices: {file: f.bc3, items: {slab_steel: {code: ACE20ab}}}"
    assert "parametric concept 'ACE20$'" in refusal(text, one_price("ACE20$|kg|Acero|"))


def test_a_price_typed_over_the_only_mapped_one(load, caplog):
    text = "prices: {file: f.bc3, items: {slab_steel: {code: S, price: 2}}}"
    assert load(text, one_price("S|kg|Acero|1.5")).prices.items["slab_steel"].value == 2
    assert "none was read from this file" in caplog.text


def test_a_lump_sum_and_a_synonym(load):
    text = "prices: {file: f.bc3, items: {erection_30: {code: GRUA}}}"
    assert load(text, one_price("X1\\GRUA|P.A.|Montaje|4100")).prices.items["erection_30"].value == 4100


@pytest.mark.parametrize("charset", ["ANSI", ""])
def test_windows_text_with_a_run_of_signs(load, charset):
    files = one_price(
        "S|kg|Acero según plano|1.5", f"FIEBDC-3/2016|P||{charset}", more="~T|S|Ø¼”±½° hormigón|"
    )
    assert load(STEEL + "}", files).prices.items["slab_steel"].description == "Acero según plano"


def test_measurement_lines_as_older_programs_write_them():
    """Without a leading zero, with a line that holds only a 0, with a subtotal, and under a work item."""
    text = r"""~C|R##||||
~D|R##|MURO\\2\|
~C|MURO|ud|Muro|0\|
~D|MURO|H\\\|
~C|H|M3|Hormigón|70|
~M|MURO\H|001\1\||\Zapata\2\4\1.5\.5\\\0\\\\1\\\\\\\Alzado\1\4\2\.25\|
"""
    assert read_bc3(text.encode("cp850")).quantities({"h"}.__contains__) == {"h": 2 * (6 + 2)}


def test_a_typed_quantity_is_the_way_out_of_a_file_that_contradicts_itself(load):
    text = QUANTITIES.replace("f.bc3", "{file: f.bc3, slab_concrete_m3: 170}")
    built = load(text, {"f.bc3": BUDGET.replace("|90|", "|95|")}).as_built
    assert built.quantities == {"slab_concrete_m3": 170, "slab_steel_kg": 25_000}


def test_a_refused_file_leaves_the_garbage_collector_on():
    with pytest.raises(ValueError, match="no ~C record"):
        read_bc3(b"~V|")
    assert gc.isenabled()
