import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ubeam_report.inputs.bar_notation import DIAMETERS, read_bars, write_bars
from ubeam_report.model.bars import BAR_GROUPS, NO_BARS, BarChoice

FUZZ = settings(max_examples=300, deadline=None, derandomize=True, database=None)
SIGNS = st.sampled_from(["Ø", "ø", "φ", "Φ", "⌀", "d", "D", "fi", "H", "T"])


@pytest.mark.parametrize(
    "typed", ["Ø16/200", "φ16 a 0,20", "16@200", "d16c/20cm", "Ø 16 / 20", "H16-200", "ø16 cada 0.200 m"]
)
def test_spaced_bars(typed):
    assert read_bars(typed) == BarChoice(16, spacing=200)


@pytest.mark.parametrize("typed", ["8Ø12", "8 φ 12", "8x12", "8 × Ø12 mm", "8T12"])
def test_counted_bars(typed):
    assert read_bars(typed) == BarChoice(12, 8)


@pytest.mark.parametrize("typed", ["none", "Ninguna", "0", 0])
def test_no_bars(typed):
    assert read_bars(typed) == NO_BARS


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("Ø15/200", "not a bar size"),
        ("Ø16/50", "ambiguous"),
        ("Ø16/2000", "50 to 500 mm"),
        ("Ø16/20mm", "50 to 500 mm"),
        ("Ø16/2 0", "such as"),
        ("2Ø16/200", "such as"),
        ("0Ø12", "1 to 200 bars"),
        ("812", "such as"),
        ("Ø16", "such as"),
    ],
)
def test_refusals(typed, cause):
    with pytest.raises(ValueError, match=cause):
        read_bars(typed)


def test_the_whole_catalogue_reads_back():
    choices = {
        BarChoice(12, spacing=50),
        *(choice for group in BAR_GROUPS.values() for choice in group.choices),
    }
    assert all(read_bars(write_bars(choice)) == choice for choice in choices)


@FUZZ
@given(
    SIGNS,
    st.sampled_from(DIAMETERS),
    st.sampled_from(["/", "@", " a ", " c/ ", " / "]),
    st.integers(11, 99).map(lambda steps: 5 * steps),
    st.sampled_from([(1, ""), (1, " mm"), (10, ""), (10, "cm"), (1000, ""), (1000, " m")]),
    st.sampled_from(".,"),
)
def test_every_spelling_gives_the_same_bars(sign, diameter, between, spacing, unit, mark):
    typed = f"{sign}{diameter}{between}{spacing / unit[0]:g}{unit[1]}".replace(".", mark)
    assert read_bars(typed) == BarChoice(diameter, spacing=spacing)


@FUZZ
@given(
    st.text(max_size=12) | st.from_regex(r"[0-9]{0,3}[Øx]?[0-9]{1,2}[/@a][0-9.,]{0,7}c?m?", fullmatch=True)
)
def test_any_text_gives_real_bars_or_a_message(typed):
    try:
        bars = read_bars(typed)
    except ValueError as error:
        assert "expected" in str(error) or "ambiguous" in str(error)
    else:
        assert bars == NO_BARS or bars.diameter in DIAMETERS
        assert read_bars(write_bars(bars)) == bars
