"""The cages of sized decks: their bars are those that the search prices, and can be fixed as they lie."""

from collections import Counter
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from tests.references.decks import design_of, project_with
from ubeam_report.cage.build import cage_of
from ubeam_report.cage.counts import bars_per_member
from ubeam_report.cage.cutting import kg_per_m, mass_per_bar
from ubeam_report.cage.lines import distance, length_of, rounded
from ubeam_report.cage.shapes import Drawing, is_fanned
from ubeam_report.cage.survey import clashes, covers
from ubeam_report.checks.verification import verify
from ubeam_report.costing.estimate import estimate
from ubeam_report.costing.objective import objective
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.cage import Run
from ubeam_report.sizing.bars import size
from ubeam_report.sizing.completion import chosen_bars
from ubeam_report.solvers.design_model import response_of

SLAB = {"slab_thickness_m": 0.27, "slab_fck_mpa": 35, "beam_fck_mpa": 50, "top_strands": 4}
STRANDS = {"bottom_strands": 50, "sleeved_segments": [0, 0]}
FREE = {
    "beam_depth_m": 1.6,
    "bottom_width_m": 1.7,
    "bottom_thickness_m": 0.2,
    "web_thickness_m": 0.16,
    "top_flange_width_m": 0.4,
    "top_flange_thickness_m": 0.18,
}
LIP_TURNED_IN = [
    [0, 0], [0.8, 0], [0.87, 0.05], [1.26, 1.6], [0.8, 1.6], [0.8, 1.42], [1.02, 1.32],
    [0.76, 0.28], [0.6, 0.21], [0, 0.21]
]  # fmt: skip
THICKENED_WEB = [
    [0, 0], [0.75, 0], [1.0, 1.6], [0.66, 1.6], [0.66, 1.35], [0.75, 1.1], [0.63, 0.32], [0.45, 0.2], [0, 0.2]
]  # fmt: skip
REBATED = [
    [0, 0], [0.75, 0], [0.99, 1.55], [0.95, 1.55], [0.95, 1.6], [0.66, 1.6], [0.66, 1.35], [0.75, 1.1],
    [0.63, 0.32], [0.45, 0.2], [0, 0.2]
]  # fmt: skip
DECKS = {
    "square": ({}, {**FREE, "beam_spacing_m": 6}),
    "skew of 40°": ({"deck.skew_deg": 40, "deck.width_m": 10}, {**FREE, "beam_spacing_m": 5}),
    "artesa, seven beams": (
        {"mould": "artesa", "deck.beams": 7, "deck.width_m": 29, "deck.skew_deg": -15},
        {"size": "A-160", "beam_spacing_m": 4.2},
    ),
    "one beam, lip turned in": (
        {"deck.beams": 1, "deck.width_m": 5},
        {"outline_m": LIP_TURNED_IN, "beam_spacing_m": 5},
    ),
    "thickened web": (
        {"deck.width_m": 9, "deck.skew_deg": -25},
        {"outline_m": THICKENED_WEB, "beam_spacing_m": 4.5},
    ),
}
each_deck = pytest.mark.parametrize("name", DECKS)


@cache
def sized(name):
    changes, beam = DECKS[name]
    project = project_with("EN 1992-2", {**changes, "design": {**SLAB, **STRANDS, **beam}})
    design = project.design
    project = project.for_design(design)
    geometry = geometry_of_design(project, design)
    found = size(analyse(project, geometry, response_of(project, geometry)), {}, allowed={})
    design = replace(design, bars=chosen_bars(found.choices, 0))
    return project, design, cage_of(project, design)


def lines_of(marks):
    return [line for mark in marks for run in mark.runs for line in run.lines]


@each_deck
def test_sized_bars_have_no_clash_and_keep_their_cover(name):
    cage = sized(name)[2]
    assert clashes(cage) == []
    # A cover is judged to the millimetre.
    assert {group: found for group, found in covers(cage).items() if round(found[1]) < found[0]} == {}


@each_deck
def test_the_searchs_take_off_is_the_steel_of_the_cage(name):
    project, design, cage = sized(name)
    geometry = geometry_of_design(project, design)
    for group_name, bars in design.reinforcement().items():
        group = BAR_GROUPS[group_name]
        for zone, number in enumerate(bars_per_member(project.bridge, group, bars)[0]):
            marks = cage.of_group(group_name, zone if group.zones > 1 else None)
            diameter = bars.diameter[:, zone : zone + 1]
            bar = Drawing(project, geometry, group, diameter, zone == 0 and is_fanned(project, group))
            priced = number * (2 if group.part == "end" else 1) * mass_per_bar(bar).item() if number else 0
            placed = sum(mark.count * mark.piece.length for mark in marks) * kg_per_m(diameter).item() / 1000
            assert placed == pytest.approx(priced, rel=1e-9), (group_name, zone)
    cost = objective(project, geometry, design.reinforcement()).item()
    # The bill rounds each line to the cent.
    assert float(estimate(project, design, cage).tender.direct) == pytest.approx(cost, abs=0.5)


@each_deck
def test_each_line_is_as_long_as_its_bar_is_cut(name):
    for mark in sized(name)[2].marks:
        drawn = [length_of(rounded(run.points[None], mark.bars.diameter, 12)[0]) for run in mark.runs]
        # Legs are scheduled to 5 mm and lengths to 10 mm, and BS 8666 deducts 0.2 diameters too few a bend.
        slack = 10 + len(mark.piece.legs) * (2.5 + 0.2 * mark.bars.diameter)
        assert drawn == pytest.approx([mark.piece.length] * len(drawn), abs=slack, rel=0.01), mark.group


@each_deck
def test_bars_stand_no_further_apart_than_their_spacing(name):
    project, design, cage = sized(name)
    (mark,) = cage.of_group("web_links", 2)
    stations = np.sort([line[1, 0] for line in lines_of([mark]) if line[1, 1] > 0])
    zone = stations[stations < project.bridge.span / 2]
    # A link may be moved aside by those of the flanges that it is tied to.
    assert np.diff(zone).max() <= mark.bars.spacing + 2 * 20
    assert len(zone) * mark.bars.spacing >= project.bridge.span / 10
    assert Counter(strand.z > 1000 for strand in cage.strands) == {
        False: 50,
        True: design.values["top_strands"],
    }


@pytest.mark.parametrize("stock", [6, 9.3, 12, 14])
def test_at_most_half_the_bars_are_lapped_in_one_section(stock):
    project = project_with(changes={"budget.stock_length_m": stock})
    cage = cage_of(project, design_of(project))
    marks = cage.of_group("bottom_flange_bars")
    start, end = np.sort([line[[0, -1], 0] for line in lines_of(marks)], axis=1).T
    lap = marks[0].piece.lap
    x = np.arange(start.min() + 1, end.max(), 10)[:, None]
    assert set(((start < x) & (x < end)).sum(axis=1)) == {10, 15}
    middles = np.unique(end[end < end.max() - 1].round()) - lap / 2
    assert np.diff(middles).min() >= 1.3 * lap - 1  # EN 1992-1-1, 8.7.2(3); the ends were rounded


def test_a_skewed_floor_has_links_along_its_end_and_square_ones_in_the_span():
    cage = sized("skew of 40°")[2]
    arms = sorted(
        (line[:2] for line in lines_of(cage.of_group("bottom_flange_links"))), key=lambda a: a[1, 0]
    )
    angles = [np.degrees(np.arctan(abs((b - a)[0] / (b - a)[1]))) for a, b in arms]
    assert (angles[0], angles[len(angles) // 2], angles[-1]) == pytest.approx((40, 0, 40))


@pytest.mark.parametrize("outline", [None, REBATED], ids=["narrow flange", "rebate"])
def test_a_web_link_is_drawn_in_where_the_top_leaves_it_no_cover(outline):
    narrow = {**FREE, "web_thickness_m": 0.2, "top_flange_width_m": 0.25}
    beam = {"outline_m": outline} if outline else narrow
    project = project_with(changes={"design": {**SLAB, **STRANDS, **beam, "beam_spacing_m": 6}})
    design = replace(project.design, bars={"web_links": design_of(project).bars["web_links"]})
    needed, provided = covers(cage_of(project, design))["web_links"]
    assert round(provided) >= needed


def moved(cage, group, shift):
    marks = [
        replace(mark, runs=tuple(Run(run.points + shift, run.offsets) for run in mark.runs))
        if mark.group == group
        else mark
        for mark in cage.marks
    ]
    return replace(cage, marks=tuple(marks))


def test_a_layer_that_is_pressed_into_the_next_clashes_by_as_much():
    (clash, *_) = clashes(moved(sized("square")[2], "slab_bottom_longitudinal", np.array([0, 0, -4.0])))
    assert clash.depth == pytest.approx(4, abs=0.01)
    assert "slab_bottom_longitudinal" in (clash.group, clash.other)


@pytest.mark.parametrize(
    ("group", "shift"),
    [("bottom_flange_links", (0, 0, -7)), ("slab_top_transverse", (0, 0, 7)), ("top_flange_bars", (7, 0, 0))],
)
def test_bars_that_are_moved_outwards_lose_as_much_cover(group, shift):
    needed, provided = covers(moved(sized("square")[2], group, np.array(shift, float)))[group]
    assert needed - provided == pytest.approx(7, abs=0.01)


@pytest.mark.parametrize(
    ("other", "apart"),
    [
        ([(5, -1, 3), (5, 1, 3)], 3),  # crossing
        ([(2, 4, 0), (20, 4, 0)], 4),  # side by side
        ([(13, 4, 0), (20, 4, 0)], 5),  # end to end
        ([(5, 2, 0), (9, 30, 0)], 2),  # an end against the middle
    ],
)
def test_the_distance_between_segments(other, apart):
    assert distance(np.array([(0.0, 0, 0), (10, 0, 0)]), np.array(other, float)) == pytest.approx(apart)


def test_a_clash_warns_and_can_be_switched_off():
    found = []
    for switched_off in ([], ["detailing.clash"]):
        project = project_with(changes={"practice.switched_off": switched_off})
        design = design_of(project, {"top_flange_bars": (20, 16)}, top_flange_width=150)
        found.append(
            [
                (r.status, r.source, r.fails)
                for r in verify(project, design).results
                if r.id == "detailing.clash"
            ]
        )
    assert found == [[("warning", "practice", False)], []]
