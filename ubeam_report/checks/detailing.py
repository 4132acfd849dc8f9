"""Can the concrete be cast as drawn? Grades, covers, the outline, and room for the strands."""

from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.checks.record import Check
from ubeam_report.codes.concrete import Member
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.arrangement import grid_places, top_strands_per_flange
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.project import Project
from ubeam_report.model.strands import GRID, layer_capacity

_THINNEST_LINK = 6.0
_COVER_PER_AGGREGATE = 0.8
_MOULD_OPENING = 300.0  # between the top flanges, for the inner mould to come out


@formula("h_min")
def _flanges_and_haunches(*, e_1: Mm, h_b: Mm, h_t: Mm, e_3: Mm) -> Mm:
    return e_1 + h_b + h_t + e_3


@formula("b_min")
def _webs_and_haunches(*, b_w: Mm, b_h: Mm) -> Mm:
    return 2 * (b_w + b_h)


@formula("b_min")
def _web_and_seats(*, b_w: Mm, s: Mm) -> Mm:
    return b_w + 2 * s


@formula("s_min")
def _flange_and_opening(*, b_3: Mm, s: Mm) -> Mm:
    return b_3 + s


@formula("b")
def _row_of_beams(*, n: Ratio, S_v: Mm, b_top: Mm) -> Mm:
    return (n - 1) * S_v + b_top


@formula("h_req")
def _above_strand(*, y: Mm, phi_p: Mm, phi: Mm, c: Mm) -> Mm:
    return y + phi_p / 2 + phi + c


@formula("c")
def _strand_cover(*, y: Mm, phi_p: Mm) -> Mm:
    return y - phi_p / 2


def geometry_checks(project: Project, geometry: Geometry) -> Iterator[Check]:
    """These need no analysis, so the search can turn a design down before it has any."""
    yield from _durability(project, geometry)
    yield from _outline(project, geometry)
    yield from _strands(project, geometry)


def _durability(project: Project, geometry: Geometry) -> Iterator[Check]:
    code, site, designs = project.concrete, project.site, geometry.designs
    members: tuple[tuple[Member, str, Array, Array], ...] = (
        ("beam", site.beam_exposure, designs.beam_fck, geometry.beam_cover),
        ("slab", site.slab_exposure, designs.slab_fck, geometry.slab_cover),
    )
    for member, exposure, fck, cover in members:
        yield Check("detailing.grade", code.least_grade(exposure, member), fck, "MPa", part=member)
        least = code.cover(exposure, member, fck=fck, life_years=site.life_years)
        for_placing = _COVER_PER_AGGREGATE * project.construction.aggregate
        yield Check("detailing.cover", maximum(least, for_placing), cover, "mm", part=member)
    least = code.cover(site.beam_exposure, "strand", fck=designs.beam_fck, life_years=site.life_years)
    diameter, strands = code.steel.strand_diameter, geometry.strands
    lowest = _strand_cover(y=strands.height.min(axis=1, keepdims=True), phi_p=diameter)
    yield Check("detailing.cover", least, lowest, "mm", part="strands")
    highest = _strand_cover(y=designs.beam_depth - _highest(geometry, ~strands.bottom), phi_p=diameter)
    yield Check("detailing.cover", least, highest, "mm", part="top_flange")


def _highest(geometry: Geometry, rows: Array) -> Array:
    strands = geometry.strands
    return np.asarray(where(rows & (strands.count > 0), strands.height, 0.0).max(axis=1, keepdims=True))


def _outline(project: Project, geometry: Geometry) -> Iterator[Check]:
    designs, outline, bridge, shape = geometry.designs, geometry.outline, project.bridge, project.shape
    stacked = _flanges_and_haunches(
        e_1=designs.bottom_thickness,
        h_b=outline.bottom_haunch / shape.bottom_haunch_slope,
        h_t=outline.top_haunch / shape.top_haunch_slope,
        e_3=designs.top_flange_thickness,
    )
    yield Check("detailing.outline", stacked, designs.beam_depth, "mm", part="web")
    floor = _webs_and_haunches(b_w=outline.web_width, b_h=outline.bottom_haunch)
    yield Check("detailing.outline", floor, designs.bottom_width, "mm", part="bottom_flange")
    joint = _web_and_seats(b_w=outline.web_width, s=bridge.plank_seat)
    yield Check("detailing.outline", joint, designs.top_flange_width, "mm", part="top_flange")
    apart = _flange_and_opening(b_3=designs.top_flange_width, s=_MOULD_OPENING)
    yield Check("detailing.outline", apart, 2 * outline.web_offset, "mm", part="top_flange")
    yield Check("detailing.beam_layout", outline.overall_width, designs.beam_spacing, "mm")
    covered = _row_of_beams(n=bridge.beams, S_v=designs.beam_spacing, b_top=outline.overall_width)
    yield Check("detailing.beam_layout", covered, bridge.width, "mm", part="slab")


def _strands(project: Project, geometry: Geometry) -> Iterator[Check]:
    designs, strands, cover = geometry.designs, geometry.strands, geometry.beam_cover
    code, diameter = project.concrete, project.concrete.steel.strand_diameter
    capacity, in_flange, pitch = layer_capacity(designs.bottom_width), strands.bottom, np.full((1, 1), GRID)
    link = geometry.link_allowance
    if strands.listed:
        # An executed beam may fill its width, put a strand in each web, and have rows at any height.
        # Its own links are checked against the strands by `detailing.bar_fit`.
        link = np.full_like(cover, _THINNEST_LINK)
        capacity = grid_places(designs.bottom_width, cover, link, diameter)
        in_flange = strands.bottom & (strands.count > 2)
        gaps = np.diff(np.unique(strands.height))
        pitch = np.minimum(pitch, gaps.min(initial=GRID))
    same_height = strands.height[:, :, None] == strands.height[:, None, :]
    side_by_side = (same_height * strands.count[:, None, :]).sum(axis=2)
    fullest = where(strands.bottom, side_by_side, 0.0).max(axis=1, keepdims=True)
    yield Check("detailing.strand_fit", fullest, capacity, "", part="bottom_flange")
    needed = _above_strand(y=_highest(geometry, in_flange), phi_p=diameter, phi=link, c=cover)
    yield Check("detailing.strand_fit", needed, designs.bottom_thickness, "mm", part="bottom_flange")
    places = grid_places(designs.top_flange_width, cover, _THINNEST_LINK, diameter)
    yield Check("detailing.strand_fit", top_strands_per_flange(geometry), places, "", part="top_flange")
    clear = code.strand_clear_spacing(aggregate=project.construction.aggregate)
    yield Check("detailing.strand_spacing", clear, pitch - diameter, "mm", part="strands")


@formula("l")
def _sleeve_and_anchorage(*, l_sleeve: Mm, l_bpd: Mm) -> Mm:
    return l_sleeve + l_bpd


def checks(analysis: Analysis) -> Iterator[Check]:
    longest = analysis.geometry.strands.sleeve.max(axis=1, keepdims=True)
    developed = _sleeve_and_anchorage(l_sleeve=longest, l_bpd=analysis.bond.anchorage)
    yield Check("detailing.anchorage", developed, analysis.project.bridge.length / 2, "mm", part="strands")
