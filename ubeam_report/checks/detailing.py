"""Can the concrete be cast as drawn? Grades, covers, the outline, and room for the strands."""

from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete, OfGeometry
from ubeam_report.codes.citations import RULE_OF_PRACTICE, cite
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
    profile = geometry.profile
    code = project.concrete
    site = project.site
    designs = geometry.designs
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
    diameter = code.steel.strand_diameter
    strands = geometry.strands
    lowest = _strand_cover(y=strands.height.min(axis=1, keepdims=True), phi_p=diameter)
    yield Check("detailing.cover", least, lowest, "mm", part="strands")
    highest = _strand_cover(y=profile.depth - _highest(geometry, ~strands.bottom), phi_p=diameter)
    yield Check("detailing.cover", least, highest, "mm", part="top_flange")


def _highest(geometry: Geometry, rows: Array) -> Array:
    strands = geometry.strands
    return np.asarray(where(rows & (strands.count > 0), strands.height, 0.0).max(axis=1, keepdims=True))


def _outline(project: Project, geometry: Geometry) -> Iterator[Check]:
    designs = geometry.designs
    profile = geometry.profile
    bridge = project.bridge
    shape = project.shape
    stacked = _flanges_and_haunches(
        e_1=profile.floor_thickness,
        h_b=profile.bottom_haunch / shape.bottom_haunch_slope,
        h_t=profile.top_haunch / shape.top_haunch_slope,
        e_3=profile.flange_thickness,
    )
    yield Check("detailing.outline", stacked, profile.depth, "mm", part="web")
    floor = _webs_and_haunches(b_w=profile.web_width, b_h=profile.bottom_haunch)
    yield Check("detailing.outline", floor, profile.soffit_width, "mm", part="bottom_flange")
    joint = _web_and_seats(b_w=profile.web_width, s=bridge.plank_seat)
    yield Check("detailing.outline", joint, profile.flange_width, "mm", part="top_flange")
    apart = _flange_and_opening(b_3=profile.flange_width, s=project.practice.mould_opening_mm)
    yield Check("detailing.outline", apart, 2 * profile.web_offset, "mm", part="top_flange")
    yield Check("detailing.beam_layout", profile.overall_width, designs.beam_spacing, "mm")
    covered = _row_of_beams(n=bridge.beams, S_v=designs.beam_spacing, b_top=profile.overall_width)
    yield Check("detailing.beam_layout", covered, bridge.width, "mm", part="slab")


def _strands(project: Project, geometry: Geometry) -> Iterator[Check]:
    profile = geometry.profile
    strands = geometry.strands
    cover = geometry.beam_cover
    code = project.concrete
    diameter = project.concrete.steel.strand_diameter
    capacity = layer_capacity(profile.soffit_width)
    in_flange = strands.bottom
    pitch = np.full((1, 1), GRID)
    link = geometry.link_allowance
    if strands.listed:
        # An executed beam may fill its width, put a strand in each web, and have rows at any height.
        # Its own links are checked against the strands by `detailing.bar_fit`.
        link = np.full_like(cover, _THINNEST_LINK)
        capacity = grid_places(profile.soffit_width, cover, link, diameter)
        in_flange = strands.bottom & (strands.count > 2)
        gaps = np.diff(np.unique(strands.height))
        pitch = np.minimum(pitch, gaps.min(initial=GRID))
    same_height = strands.height[:, :, None] == strands.height[:, None, :]
    side_by_side = (same_height * strands.count[:, None, :]).sum(axis=2)
    fullest = where(strands.bottom, side_by_side, 0.0).max(axis=1, keepdims=True)
    yield Check("detailing.strand_fit", fullest, capacity, "", part="bottom_flange")
    needed = _above_strand(y=_highest(geometry, in_flange), phi_p=diameter, phi=link, c=cover)
    yield Check("detailing.strand_fit", needed, profile.floor_thickness, "mm", part="bottom_flange")
    places = grid_places(profile.flange_width, cover, _THINNEST_LINK, diameter)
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


SPECS = (
    CheckSpec(
        "detailing.grade", cite(ehe="37.3.2", general="E.1", codigo="art. 43.2.1"), sides="needed_provided"
    ),
    CheckSpec(
        "detailing.cover", cite(ehe="37.2.4", general="4.4.1", codigo="art. 44.2.1"), sides="needed_provided"
    ),
    CheckSpec("detailing.outline", RULE_OF_PRACTICE, sides="needed_provided"),
    CheckSpec("detailing.beam_layout", RULE_OF_PRACTICE, sides="needed_provided"),
    CheckSpec("detailing.strand_fit", cite(ehe="70.2.2", general="8.10.1.2"), sides="needed_provided"),
    CheckSpec("detailing.strand_spacing", cite(ehe="70.2.2", general="8.10.1.2"), sides="needed_provided"),
    CheckSpec("detailing.anchorage", cite(ehe="69.5", general="8.4"), sides="needed_provided"),
)
CALCULATIONS = (OfGeometry(geometry_checks), OfConcrete(checks))
