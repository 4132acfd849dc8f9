from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ubeam_report.inputs.numbers import decimal_mark, read_number

FUZZ = settings(max_examples=300, deadline=None, derandomize=True, database=None)


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("35,5", "m", "35.5"),
        ("35 m", "m", "35"),
        ("35\xa0m", "m", "35"),
        ("9 cm", "m", "0.09"),
        ("90mm", "m", "0.09"),
        ("1.95e5", "MPa", "195000"),
        ("1e3", "", "1000"),
        ("195 GPa", "MPa", "195000"),
        ("010", "", "10"),
        (".5", "", "0.5"),
        ("−3,5", "", "-3.5"),
        ("0,125", "", "0.125"),
        ("50 484", "kg", "50484"),
        ("1.234.567", "kg", "1234567"),
        ("1.234,5", "kg", "1234.5"),
        ("1,234.5", "kg", "1234.5"),
        ("50,5 t", "kg", "50500"),
        ("75,62 m³", "m3", "75.62"),
        ("80º", "deg", "80"),
        ("13 %", "%", "13"),
    ],
)
def test_reads_what_people_type(typed, unit, expected):
    assert read_number(typed, unit) == Decimal(expected)


@pytest.mark.parametrize(
    "typed",
    [
        "",
        ".nan",
        "inf",
        "1:10",
        "1/2",
        "3 5",
        "1.2.3",
        "12,34,56",
        "0x10",
        "1_000",
        "2-3",
        "5²",
        "10³",
        "1½",
        True,
        None,
    ],
)
def test_refuses_what_is_no_number(typed):
    with pytest.raises(ValueError, match="expected a number"):
        read_number(typed)


def test_refuses_the_unit_of_something_else():
    with pytest.raises(ValueError, match="wrong unit 'kg': expected m"):
        read_number("35 kg", "m")


def test_three_decimals_need_something_to_settle_them():
    with pytest.raises(ValueError, match=r"write 50484 for thousands, or 50\.4840 for a decimal"):
        read_number("50.484")
    assert read_number("50.484", mark=",") == 50484
    assert read_number("50.484", mark=".") == Decimal("50.484")
    assert read_number("1.825", largest=4) == Decimal("1.825")


@pytest.mark.parametrize(
    ("column", "mark"),
    [
        (["75,62", "50.484"], ","),
        (["1.234.567"], ","),
        (["3.5 €"], "."),
        (["50.484", "12"], None),
        (["1,5", "2.5"], None),
    ],
)
def test_a_column_shows_its_decimal_mark(column, mark):
    assert decimal_mark(column) == mark


@FUZZ
@given(st.decimals(-(10**9), 10**9, places=3), st.sampled_from([",.", ".,", "\u202f,", "’."]))
def test_a_number_in_any_locale_is_read_right_or_called_ambiguous(number, marks):
    typed = f"{number.normalize():,f}".translate(str.maketrans(",.", marks))
    assert read_number(typed, mark=marks[1]) == number
    try:
        assert read_number(typed) == number
    except ValueError as error:
        assert "ambiguous" in str(error)


@FUZZ
@given(
    st.text(max_size=20) | st.text("0123456789.,+-e 'mcté%²", max_size=12), st.sampled_from(["", "m", "kg"])
)
def test_any_text_gives_a_finite_number_or_a_message(typed, unit):
    try:
        assert read_number(typed, unit).is_finite()
    except ValueError as error:
        assert "expected" in str(error) or "ambiguous" in str(error)
