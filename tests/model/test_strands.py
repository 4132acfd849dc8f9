"""Where strands go in real outlines, measured on the polygon, and how they are debonded."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from scipy.spatial.distance import pdist

from tests.model.outlines import LIPPED, REAL, THIN_FLOOR, mould_of
from tests.references.decks import project_with, values_for
from ubeam_report.arrays import take
from ubeam_report.checks.catalogue import geometry_checks
from ubeam_report.checks.record import PASS_MARK
from ubeam_report.mechanics.arrangement import free_bottom_places
from ubeam_report.mechanics.geometry import geometry_of, geometry_of_design
from ubeam_report.mechanics.strand_places import strand_places
from ubeam_report.model.debonding import SleeveGroup
from ubeam_report.model.design import Design, StrandRow
from ubeam_report.model.mould import HoleRow
from ubeam_report.model.profile import polygon
from ubeam_report.sizing.sleeves import SLEEVES, sleeve_options, written_down

COVER, STRAND = 30, 15.2
PROJECT = project_with(changes={"site.cover_mm": COVER, "practice.switched_off": []})


def design_in(points, strands, top=2, holes=(), **fields):
    mould = mould_of(points, holes=holes) if points else None
    values = values_for(PROJECT, bottom_strands=strands, top_strands=top, **dict.fromkeys(SLEEVES, 0))
    return Design(values | (mould.dimensions if mould else {}), mould=mould, **fields)


def failures(geometry):
    found = (check for check in geometry_checks(PROJECT, geometry) if check.ratio.max() > PASS_MARK)
    return {(check.id, check.part) for check in found if "strand_fit" in check.id or "debonding" in check.id}


def points_of(geometry):
    return np.vstack([row.points for row in strand_places(PROJECT, geometry)])


@pytest.mark.parametrize("points", [*REAL.values(), LIPPED, THIN_FLOOR], ids=[*REAL, "lipped", "thin floor"])
def test_every_place_has_its_cover_its_link_and_its_spacing(points):
    places = geometry_of_design(PROJECT, design_in(points, 1)).strands.layers.places.capacity.sum()
    full = geometry_of_design(PROJECT, design_in(points, places))
    found, outline = points_of(full), shapely.Polygon(polygon(full.profile))
    assert len(found) == places + 2
    assert shapely.contains_xy(outline, *found.T).all()
    assert (
        shapely.distance(outline.exterior, shapely.points(found[:-2])).min() > COVER + 16 + STRAND / 2 - 0.01
    )
    assert pdist(found).min() > 50 - 1e-6
    assert sorted(found[:, 0]) == pytest.approx(sorted(-found[:, 0]))
    assert free_bottom_places(full, STRAND) >= (full.profile.soffit_width - 2 * COVER) / 300 + 1
    assert not failures(full)
    assert failures(geometry_of_design(PROJECT, design_in(points, places + 1))) == {
        ("detailing.strand_fit", "bottom_flange")
    }


def test_a_thin_floor_sends_strands_up_the_haunches_and_webs_in_pairs():
    geometry = geometry_of_design(PROJECT, design_in(THIN_FLOOR, 61))
    above = points_of(geometry)[:-2]
    above = above[above[:, 1] > 160 - COVER]
    assert not failures(geometry)
    assert above[:, 1].max() > 300  # the top of the haunch
    assert sorted(above[:, 0]) == pytest.approx(sorted(-above[:, 0]))


def test_strands_keep_to_the_moulds_holes_that_have_cover():
    holes = (HoleRow(60, (0, 100, 200, 900, 990)), HoleRow(400, (500, 900)), HoleRow(1420, (600, 700)))
    geometry = geometry_of_design(PROJECT, design_in(LIPPED, 9, top=4, holes=holes))
    right = [(0, 60), (100, 60), (200, 60), (900, 60), (900, 400), (600, 1420), (700, 1420)]
    assert {tuple(point) for point in np.abs(points_of(geometry)).tolist()} == set(right)
    assert not failures(geometry)
    assert ("detailing.strand_fit", "top_flange") in failures(
        geometry_of_design(PROJECT, design_in(LIPPED, 9, top=6, holes=holes))
    )


@pytest.mark.parametrize(("in_webs", "fits"), [(4, True), (8, False)])
def test_a_designs_own_row_is_held_to_the_room_at_its_height(in_webs, fits):
    # A 200 mm web holds three strands inside 30 mm of cover and the thinnest link.
    rows = (StrandRow(60, 30), StrandRow(500, in_webs), StrandRow(1420, 4))
    geometry = geometry_of_design(PROJECT, design_in(LIPPED, 30 + in_webs, top=4, strand_rows=rows))
    assert (not failures(geometry)) == fits
    assert shapely.contains_xy(shapely.Polygon(polygon(geometry.profile)), *points_of(geometry).T).all()


@pytest.mark.parametrize("points", [None, REAL["VA-160"]], ids=["free outline", "mould"])
@pytest.mark.parametrize("strands", [9, 30, 57, 80])
def test_every_debonding_that_the_tool_tries_is_one_that_a_plant_would_make(points, strands):
    design = design_in(points, strands)
    design = replace(design, values={k: v for k, v in design.values.items() if k not in SLEEVES})
    batch = geometry_of(PROJECT, sleeve_options(PROJECT, design))
    assert batch.strands.layers.debonded.sum(axis=1).max() >= strands / 5
    for option in range(0, len(batch.designs), 3):
        tried = take(batch, np.array([option]))
        geometry = geometry_of_design(PROJECT, written_down(PROJECT, tried, design))
        rows = strand_places(PROJECT, geometry)
        assert [(r.height, r.sleeve, len(r.points)) for r in rows] == [
            (r.height, r.sleeve, len(r.points)) for r in strand_places(PROJECT, tried)
        ]
        assert not failures(geometry)
        sleeved = [row for row in rows if row.sleeve]
        total = sum(len(row.points) for row in sleeved)
        assert len({row.sleeve for row in sleeved}) == len(sleeved) <= 3
        for row in sleeved:
            level = np.vstack([other.points for other in rows if other.height == row.height])
            debonded = sum(len(other.points) for other in sleeved if other.height == row.height)
            assert debonded <= 0.45 * len(level)
            assert len(row.points) <= max(6, 0.4 * total)
            assert np.abs(row.points[:, 0]).max() < np.abs(level[:, 0]).max()
            assert sorted(row.points[:, 0]) == pytest.approx(sorted(-row.points[:, 0]))


@pytest.mark.parametrize(
    ("sleeved", "parts"),
    [
        ([(6, 2000), (6, 4000)], set()),
        ([(6, 2000), (6, 4000), (4, 6000)], {"debonded_row"}),
        ([(6, 2000), (4, 2500)], {"sleeve_ends"}),
        ([(3, 2000)], {"sleeve_pairs"}),
        ([(10, 2000), (10, 4000), (10, 6000)], {"debonded_row", "outer_strands"}),
    ],
)
def test_each_rule_of_debonding_fails_alone(sleeved, parts):
    bonded = 30 - sum(count for count, _ in sleeved)
    rows = (*[StrandRow(60, bonded)] * bool(bonded), *(StrandRow(60, n, length) for n, length in sleeved))
    geometry = geometry_of_design(PROJECT, design_in(None, 30, top=0, strand_rows=rows))
    assert {part for _, part in failures(geometry)} == parts


def test_a_group_larger_than_any_layer_is_not_quietly_cut_down():
    geometry = geometry_of_design(PROJECT, design_in(None, 40, debonding=(SleeveGroup(36, 2),)))
    assert ("detailing.strand_fit", "debonded_row") in failures(geometry)
    assert geometry.strands.count.sum() == 42


def test_whole_layers_keep_their_meaning():
    design = design_in(None, 70)
    strands = geometry_of_design(PROJECT, replace(design, values=design.values | {SLEEVES[1]: 2})).strands
    assert strands.count.tolist() == [[33, 33, 4, 2]]
    assert strands.sleeve[0] == pytest.approx([0, 0, 470 + 2 * 27350 / 20, 0])
