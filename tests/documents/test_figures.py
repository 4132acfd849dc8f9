"""The figures of ordinary, extreme and impossible decks."""

import re
from dataclasses import replace
from functools import cache, partial
from itertools import combinations
from unittest.mock import Mock
from xml.etree import ElementTree

import matplotlib as mpl
import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.path import Path
from matplotlib.text import Text
from scipy.spatial.distance import pdist

from ubeam_report.documents.figures import drawers, figures
from ubeam_report.documents.figures.steel import Steel
from ubeam_report.documents.figures.style import render
from ubeam_report.documents.language import Language
from ubeam_report.inputs.load import load_project
from ubeam_report.model.bars import BarChoice
from ubeam_report.model.profile import polygon
from ubeam_report.resources import EXAMPLES
from ubeam_report.result import checked
from ubeam_report.search.outcome import Generation, SearchOutcome

ALWAYS = {
    *(
        "deck_section",
        "beam_section",
        "flange_detail",
        "elevation",
        "slab_bars",
        "grillage",
        "load_positions",
    ),
    *("moment", "shear", "torsion", "stresses", "prestress", "camber", "cost"),
}
SIZES = "beam_depth bottom_width bottom_thickness web_thickness top_flange_width top_flange_thickness"
ROWS = [(0.06, 20, 0), (0.06, 6, 2.5), (0.11, 18, 0), (0.11, 8, 5), (0.16, 7, 7.25), (0.5, 2, 0), (2.1, 4, 0)]


def design(*metres, **rest):
    keys = (f"{name}_m" for name in (*SIZES.split(), "slab_thickness", "beam_spacing"))
    return {**dict(zip(keys, metres, strict=True)), "beam_fck_mpa": 45, "slab_fck_mpa": 30, **rest}


LISTED = design(
    *(2.2, 1.6, 0.22, 0.18, 0.6, 0.2, 0.3, 4),
    strand_rows=[dict(zip(("height_m", "count", "sleeve_m"), row, strict=True)) for row in ROWS],
    web_angle_deg=75,
)
DECKS = {
    "long_and_wide": {
        "codes": {"concrete": "EN 1992-2", "actions": "EN 1991-2"},
        "site": {},
        "overrides": {},
        "analysis": {},
        "deck": {
            "span_m": 45,
            "width_m": 24,
            "beams": 6,
            "footway_width_m": {"left": 2.5, "right": 0.6},
            "services": [{"offset_m": 0, "load_kn_m": 1}],
        },
        "design": design(
            2.6, 2, 0.22, 0.16, 0.4, 0.16, 0.25, 4, bottom_strands=90, top_strands=4, sleeved_segments=[2, 4]
        ),
        "as_built": {"name": "高架橋 $x^$", "design": LISTED},
    },
    "short": {
        "deck": {"span_m": 12, "width_m": 9, "beams": 3},
        "design": design(0.7, 0.9, 0.17, 0.14, 0.3, 0.1, 0.2, 3, bottom_strands=21, top_strands=2),
    },
    "crammed": {
        "deck": {"span_m": 12, "width_m": 24, "pavement_m": 0, "barrier_width_m": 0, "overhang_m": 1.5},
        "design": design(
            0.3,
            0.3,
            0.2,
            0.3,
            0.1,
            0.2,
            0.08,
            16,
            bottom_strands=250,
            top_strands=40,
            sleeved_segments=[8, 8],
        ),
    },
    "overlapping": {
        "deck": {"span_m": 45, "width_m": 7, "beams": 6, "overhang_m": 0.2, "diaphragm_m": 1.5},
        "design": design(4, 4, 0.05, 0.05, 2, 0.05, 0.8, 0.5, bottom_strands=1, top_strands=0),
    },
}


@cache
def result_of(deck):
    project = load_project(EXAMPLES / "muro-de-alcoy", {"search": {}, **DECKS[deck]})
    # No figure shows the shell model, which would take most of the time.
    with pytest.MonkeyPatch.context() as patch:
        for module in ("solvers.both_models", "checks.audit"):
            patch.setattr(f"ubeam_report.{module}.shell_effects", Mock(side_effect=np.linalg.LinAlgError))
        return checked(project, project.design)


def inspected(result, name, language="en"):
    """The figure, and each label that it prints with its box in mm."""
    labels, drawn = [], []

    def draw():
        figure = drawers(result)[name](Language(language))
        figure.set_dpi(254)
        renderer = FigureCanvasAgg(figure).get_renderer()
        printed = []
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(Text, "draw", lambda text, _: printed.append(text))
            figure.draw(renderer)
        for text in printed:
            if text.get_visible() and text.get_text():
                labels.append((text.get_text(), text.get_window_extent(renderer).extents / 10))
        drawn.append(figure)
        return mpl.figure.Figure()

    render(name, draw)
    return drawn[0], labels


def words(result, name, language="en"):
    return [text.replace("\xa0", " ") for text, _ in inspected(result, name, language)[1]]


def assert_readable(result, language):
    slack = 0.25  # mm: a label's box is that much larger than its letters
    for name in drawers(result):
        figure, labels = inspected(result, name, language)
        height = figure.get_figheight() * 25.4
        assert height < 235, name
        for text, (left, bottom, right, top) in labels:
            assert min(left, bottom, 170 - right, height - top) > -slack, (name, text)
        for (one, a), (other, b) in combinations(labels, 2):
            shared = np.minimum(a[2:], b[2:]) - np.maximum(a[:2], b[:2])
            assert shared.min() < slack, (name, one, other)


@pytest.fixture(scope="module")
def drawn(passing_result):
    return figures(passing_result, Language("es"))


def test_a_result_gets_the_figures_of_what_it_holds(drawn, failing_result):
    assert drawn.keys() == ALWAYS | {"convergence", "waterfall"}
    assert drawers(replace(failing_result, comparison=None)).keys() == ALWAYS
    assert drawers(result_of("long_and_wide")).keys() == ALWAYS | {"sections_compared", "waterfall"}


def test_figures_are_small_self_contained_and_can_share_a_page(drawn):
    ids = []
    for svg in drawn.values():
        root = ElementTree.fromstring(svg)
        assert float(root.get("width").removesuffix("pt")) * 25.4 / 72 == pytest.approx(170)
        assert not re.search(r"<text|<style|<image|nan", svg)
        own = re.findall(r' id="([^"]+)"', svg)
        assert set(re.findall(r'(?:href="|url\()#?([^")]+)', svg)) == set(own)
        ids += own
    assert len(ids) == len(set(ids))
    assert sum(map(len, drawn.values())) < 700_000


def test_the_users_matplotlib_settings_change_nothing_and_stay(drawn, passing_result):
    with mpl.rc_context({"font.size": 20, "font.family": "serif", "lines.linewidth": 5, "text.usetex": True}):
        before = dict(mpl.rcParams.copy())
        for name in ("beam_section", "moment"):
            assert render(name, partial(drawers(passing_result)[name], Language("es"))) == drawn[name]
        assert dict(mpl.rcParams.copy()) == before


def test_labels_of_an_optimum_are_readable_in_english(passing_result):
    assert_readable(passing_result, "en")


@pytest.mark.parametrize("deck", DECKS)
def test_labels_of_odd_decks_are_readable_in_spanish(deck):
    assert_readable(result_of(deck), "es")


def test_spanish_has_decimal_commas(failing_result):
    assert {"12,00", "11,00", "5,77", "3,115", "1,82"} <= set(words(failing_result, "deck_section", "es"))


def test_a_drawing_is_at_the_scale_that_it_states(failing_result):
    figure, labels = inspected(failing_result, "deck_section")
    scale = int(next(found[1] for text, _ in labels if (found := re.match(r"Scale 1:(\d+)", text))))
    # The beams are 5.77 m apart, and each bears its number on its axis.
    one, two = ((box[0] + box[2]) / 2 for text, box in labels if text in ("1", "2"))
    assert (two - one) * scale == pytest.approx(5770, abs=0.1 * scale)  # one pixel
    assert figure.get_figheight() * 25.4 < 75  # it shares the cover


def test_every_strand_and_bar_lies_in_the_concrete_and_clear_of_the_rest(passing_result):
    for verification in (passing_result.verification, result_of("long_and_wide").as_built[0]):
        steel, values = Steel(verification), verification.design.values
        strands = np.vstack([row.points for row in steel.rows])
        assert len(strands) == values["bottom_strands"] + values["top_strands"]
        for group, points in steel.bars().items():
            assert len(points) == verification.design.bars[group][0].count
        points = np.vstack([strands, *steel.bars().values()])
        assert Path(polygon(verification.analysis.geometry.profile)).contains_points(points).all()
        assert pdist(points).min() >= 15.2


def test_listed_rows_keep_their_heights_counts_and_sleeves():
    rows = Steel(result_of("long_and_wide").as_built[0]).rows
    assert [(row.height / 1000, len(row.points), row.sleeve / 1000) for row in rows] == ROWS


def test_sleeves_are_measured_from_the_end_of_the_beam():
    # 0.47 m of overhang, then two and four segments of 2.25 m.
    assert {"sleeves of 4.97", "sleeves of 9.47"} <= set(words(result_of("long_and_wide"), "elevation"))


def test_bars_that_were_sized_are_not_drawn_as_built():
    result = result_of("long_and_wide")
    built = result.as_built[0]
    others = {
        **built.design.bars,
        "bottom_flange_bars": (BarChoice(6, 38),),
        "web_links": (BarChoice(25, 1, 100),),
    }

    def svg(**changes):
        changed = replace(result, as_built=(replace(built, design=replace(built.design, **changes)),))
        return render("compared", partial(drawers(changed)["sections_compared"], Language("en")))

    assert svg(bars=others) == svg()
    assert svg(bars=others, sized=()) != svg(sized=())


def test_the_moment_plot_shows_the_record_mirrored_in_knm(failing_result):
    figure, labels = inspected(failing_result, "moment")
    record = failing_result.verification.records_of("bending.composite")[0]
    for line, values in zip(figure.axes[0].lines, (record.demand, record.limit), strict=False):
        x, y = line.get_data()
        assert y[: len(y) // 2] == pytest.approx(np.asarray(values)[0] / 1e6)
        assert y == pytest.approx(y[::-1])
        assert x + x[::-1] == pytest.approx(35)
    assert any("Fails" in text for text, _ in labels)


def test_the_shear_plot_shows_the_worst_of_several_beams():
    verification = result_of("long_and_wide").verification
    record = verification.records_of("shear.links")[0]
    worst = record.beam[record.utilisation[0].argmax()]
    figure, labels = inspected(result_of("long_and_wide"), "shear")
    assert figure.axes[0].lines[0].get_ydata().max() == pytest.approx(
        record.demand[0, record.beam == worst].max() / 1e3
    )
    assert any(text.startswith(f"Beam {worst}.") for text, _ in labels)


def test_a_solver_that_failed_is_shown_as_not_verified(failing_result):
    verification = failing_result.verification
    records = tuple(
        replace(check, limit=np.nan * np.asarray(check.limit)) if check.id == "bending.composite" else check
        for check in verification.records
    )
    broken = replace(failing_result, verification=replace(verification, records=records))
    assert "Beam 1. Not verified" in words(broken, "moment")


def test_the_waterfall_starts_from_the_published_as_built_cost(failing_result):
    # The paper's Table 8 at the prices of its Table 2.
    assert words(failing_result, "waterfall")[:2] == ["As built", "162,228 €"]


def test_a_search_that_found_nothing_says_so(failing_result):
    history = tuple(Generation(number, 100 * number, None, None, None) for number in (1, 2))
    search = SearchOutcome(failing_result.design, False, 0.0, "memetic", 1, 200, history, None, ())
    assert "No generation held a feasible design" in words(
        replace(failing_result, search=search), "convergence"
    )
