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
from ubeam_report.mechanics.arrangement import top_strands_per_flange
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.project import Project
from ubeam_report.model.strand_grid import GRID, THINNEST_LINK, grid_places

_ROUNDING = 1.0  # mm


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
    """Yield the checks of grades, covers, the outline and the strands' room, which need no analysis."""
    yield from _durability(project, geometry)
    yield from _outline(project, geometry)
    yield from _layout(project, geometry)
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
        yield Check(
            "detailing.grade",
            code.least_grade(exposure, member, life_years=site.life_years),
            fck,
            "MPa",
            part=member,
        )
        least = code.cover(exposure, member, fck=fck, life_years=site.life_years)
        for_placing = project.practice.cover_per_aggregate * project.construction.aggregate
        least = maximum(least, for_placing)
        yield Check("detailing.cover", least, cover, "mm", part=member)
        if member == "slab" and site.slab_bottom_cover:
            below = geometry.slab_bottom_cover
            yield Check("detailing.cover", least, below, "mm", part="slab_bottom_transverse")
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
    profile = geometry.profile
    shape = project.shape
    # Six dimensions may give no outline at all, which shows only where it happens. Points that cross are
    # refused as they are read.
    if profile.haunches:
        bottom, top = profile.haunches
        stacked = _flanges_and_haunches(
            e_1=profile.floor_thickness,
            h_b=bottom / shape.bottom_haunch_slope,
            h_t=top / shape.top_haunch_slope,
            e_3=profile.flange_thickness,
        )
        yield Check(
            "detailing.outline", stacked, profile.depth, "mm", part="web", applies=stacked > profile.depth
        )
        floor = _webs_and_haunches(b_w=profile.web_width, b_h=bottom)
        overlap = floor > profile.soffit_width
        yield Check(
            "detailing.outline", floor, profile.soffit_width, "mm", part="bottom_flange", applies=overlap
        )
    joint = _web_and_seats(b_w=profile.web_width, s=project.bridge.plank_seat)
    # The top of a web without a flange is the web's own width, but for the rounding of its points.
    room = where(np.abs(profile.flange_width - joint) < _ROUNDING, joint, profile.flange_width)
    yield Check("detailing.outline", joint, room, "mm", part="top_flange")
    apart = _flange_and_opening(b_3=profile.flange_width, s=project.practice.mould_opening_mm)
    yield Check("detailing.outline", apart, profile.opening + profile.flange_width, "mm", part="top_flange")


def _layout(project: Project, geometry: Geometry) -> Iterator[Check]:
    bridge = project.bridge
    spacing = geometry.designs.beam_spacing
    width = geometry.profile.overall_width
    if bridge.beams > 1:
        yield Check("detailing.beam_layout", width, spacing, "mm")
        width = _row_of_beams(n=bridge.beams, S_v=spacing, b_top=width)
    yield Check("detailing.beam_layout", width, bridge.width, "mm", part="slab")


def _strands(project: Project, geometry: Geometry) -> Iterator[Check]:
    profile = geometry.profile
    strands = geometry.strands
    layers = strands.layers
    places = layers.places
    cover = geometry.beam_cover
    code = project.concrete
    diameter = code.steel.strand_diameter
    yield _fullest_layer(geometry)
    if geometry.designs.debonding and geometry.designs.debonding.strands is not None:
        wanted = layers.debonded.sum(axis=1, keepdims=True)
        placed = where(strands.sleeve > 0, strands.count, 0.0).sum(axis=1, keepdims=True)
        yield Check("detailing.strand_fit", wanted, placed, "", part="debonded_row", applies=wanted > placed)

    # The links of a design with its own rows or holes are checked against them by `detailing.bar_fit`.
    has_holes = profile.moulds.stated_holes() if profile.moulds else False
    link = where(has_holes | strands.listed, THINNEST_LINK, geometry.link_allowance)
    highest = where(places.in_floor & (layers.count > 0), places.height, 0.0).max(axis=1, keepdims=True)
    needed = _above_strand(y=highest, phi_p=diameter, phi=link, c=cover)
    yield Check("detailing.strand_fit", needed, profile.floor_thickness, "mm", part="bottom_flange")
    in_flange = grid_places(profile.flange_width, cover, THINNEST_LINK, diameter)
    if places.top_places is not None:
        in_flange = where(np.isnan(places.top_places), in_flange, places.top_places)
    yield Check("detailing.strand_fit", top_strands_per_flange(geometry), in_flange, "", part="top_flange")

    pitch = profile.moulds.hole_pitch(GRID) if profile.moulds else np.full((1, 1), GRID)
    if strands.listed:
        pitch = np.minimum(pitch, np.diff(places.height[0]).min(initial=GRID))
    clear = code.strand_clear_spacing(aggregate=project.construction.aggregate)
    yield Check("detailing.strand_spacing", clear, pitch - diameter, "mm", part="strands")


def _fullest_layer(geometry: Geometry) -> Check:
    """A mould that overflows, or has no place at some height, is judged on all its places together."""
    layers = geometry.strands.layers
    capacity = layers.places.capacity
    fullest = (layers.count / maximum(capacity, 1e-9)).argmax(axis=1)[:, None]
    count, places = (np.take_along_axis(values, fullest, axis=1) for values in (layers.count, capacity))
    if geometry.profile.moulds:
        together = (places == 0) if geometry.strands.listed else count > places
        count = where(together, layers.count.sum(axis=1, keepdims=True), count)
        places = where(together, np.minimum(capacity, layers.count).sum(axis=1, keepdims=True), places)
    return Check("detailing.strand_fit", count, places, "", part="bottom_flange")


@formula("l")
def _sleeve_and_anchorage(*, l_sleeve: Mm, l_bpd: Mm) -> Mm:
    return l_sleeve + l_bpd


def checks(analysis: Analysis) -> Iterator[Check]:
    """Yield the check that every strand, with its sleeve and its bond, is anchored by midspan."""
    strands = analysis.geometry.strands
    anchorage = analysis.bond.anchorage / analysis.bond.factor
    last = where(strands.count > 0, strands.sleeve + anchorage, 0.0).argmax(axis=1)[:, None]
    sleeve, anchorage = (np.take_along_axis(values, last, axis=1) for values in (strands.sleeve, anchorage))
    developed = _sleeve_and_anchorage(l_sleeve=sleeve, l_bpd=anchorage)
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
