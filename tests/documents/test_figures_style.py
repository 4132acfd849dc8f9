import pytest

from ubeam_report.documents.figures.money import printable_currency
from ubeam_report.documents.figures.sheet import scale_for, spread
from ubeam_report.documents.figures.style import MissingGlyphError, figure_of, new_plot, render
from ubeam_report.documents.language import Language


def plot_labelled(label):
    return render("plot", lambda: figure_of(new_plot(Language("en"), label, "")))


def test_a_missing_glyph_is_an_error():
    with pytest.raises(MissingGlyphError, match="橋"):
        plot_labelled("橋")


def test_dollars_and_markup_stay_text():
    added = plot_labelled(r"$\frac{$--><b>").count("<use") - plot_labelled("").count("<use")
    assert added == len(r"$\frac{$--><b>")


def test_a_currency_whose_symbol_the_font_lacks_gets_its_code(monkeypatch):
    assert printable_currency("EUR") == "€"
    monkeypatch.setattr("ubeam_report.documents.figures.money.currency_text", lambda _: "円")
    assert printable_currency("JPY") == "JPY"


@pytest.mark.parametrize(
    ("code", "ticks", "expected"),
    [
        ("es", [-0.5, 0, 0.25], ["−0,50", "0,00", "0,25"]),
        ("es", [0, 25000], ["0", "25.000"]),
        ("en", [0.1 + 0.2, 1000], ["0.3", "1,000.0"]),
    ],
)
def test_ticks_follow_the_language(code, ticks, expected):
    assert new_plot(Language(code), "", "").xaxis.get_major_formatter().format_ticks(ticks) == expected


def test_the_largest_usual_scale_that_fits_both_ways_is_chosen():
    assert scale_for((12000, 150)) == 80
    assert scale_for((12001, 150)) == 100
    assert scale_for((12000, 150), (6000, 50)) == 125


def test_labels_move_only_when_they_collide_or_leave_the_sheet():
    assert spread([10, 20, 30], [4, 4, 4], 0, 100) == pytest.approx([10, 20, 30])
    assert spread([20, 20, 50], [4, 4, 4], 0, 100) == pytest.approx([18, 22, 50])
    assert spread([0, 1, 100], [4, 4, 4], 0, 100) == pytest.approx([2, 6, 98])
