"""Can the bars be fixed as drawn? Least and greatest steel, spacing, fit and anchorage, group by group.

A record's part is the name of its bar group.
"""

from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, minimum, where
from ubeam_report.cage.shapes import loop_height
from ubeam_report.checks.interface import joint_width
from ubeam_report.checks.places import in_link_zones, largest_by_link_zone
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.checks.webs import WEB_LEGS
from ubeam_report.codes.citations import RULE_OF_PRACTICE, cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.arrangement import bottom_places, room_for_links, top_strands_per_flange
from ubeam_report.model.bars import Bars, Reinforcement, mandrel
from ubeam_report.model.strand_grid import grid_places

_LINK_EMBEDMENT = 10.0  # diameters, for a loop in the slab
_SKIN_DIAMETER = 8.0


@formula("e_req")
def _web_room(*, c: Mm, phi: Mm, phi_skin: Mm, s: Mm) -> Mm:
    """The skin bars of the two faces are staggered, so concrete passes one at a time."""
    return 2 * (c + phi) + phi_skin + s


@formula("b_req")
def link_room(*, c: Mm, phi: Mm, k: Ratio) -> Mm:
    """Return the thickness (mm) that a link needs, when it is bent around a mandrel of k diameters."""
    return 2 * (c + phi) + k * phi


@formula("l")
def _diameters(*, k: Ratio, phi: Mm) -> Mm:
    return k * phi


@formula("A")
def _share(*, rho: Ratio, A_c: Mm2) -> Mm2:
    return rho * A_c


@formula("s")
def _pitch(*, b: Mm, n: Ratio) -> Mm:
    return b / n


@formula("b_req")
def _side_by_side(*, n: Ratio, phi: Mm, s: Mm, c: Mm) -> Mm:
    return n * phi + (n - 1) * s + 2 * c


def clear_spacing(analysis: Analysis, diameter: Real) -> Array:
    """Return the least clear gap (mm) between bars of a diameter."""
    return analysis.code.clear_spacing(diameter=diameter, aggregate=analysis.project.construction.aggregate)


def _largest(links: Bars) -> Array:
    return np.asarray(links.diameter.max(axis=-1, keepdims=True))


def _any_link(analysis: Analysis, name: str, links: Bars, widest: Array) -> Iterator[Check]:
    cover = analysis.geometry.beam_cover
    yield in_link_zones(analysis, "detailing.spacing", links.spacing, widest, "mm", part=name)
    yield in_link_zones(analysis, "detailing.cover", links.diameter, cover, "mm", part=name)
    gap = links.spacing - links.diameter
    yield in_link_zones(
        analysis, "detailing.bar_fit", clear_spacing(analysis, links.diameter), gap, "mm", part=name
    )


def _torsion_spacing(analysis: Analysis) -> Array:
    cell = analysis.sections.cell
    truss = analysis.truss
    side = minimum(cell.height, cell.bottom_width)
    return analysis.code.torsion_link_spacing(
        u_e=cell.perimeter, side=side, T=truss.link_torque, T_max=truss.torque_crushing
    )


def _into_slab(analysis: Analysis, name: str, links: Bars) -> Check:
    room = loop_height(analysis.project, analysis.geometry)
    embedment = _diameters(k=_LINK_EMBEDMENT, phi=links.diameter)
    return in_link_zones(analysis, "detailing.anchorage", embedment, room, "mm", part=name)


def web_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the spacing, least area, slenderness, room and anchorage of the web links."""
    name = "web_links"
    code = analysis.code
    truss = analysis.truss
    geometry = analysis.geometry
    links = bars[name]
    widest = minimum(
        code.link_spacing(d=truss.d, V=truss.link_shear, V_max=truss.shear_crushing),
        _torsion_spacing(analysis),
    )
    yield from _any_link(analysis, name, links, -largest_by_link_zone(analysis, -widest))
    least = code.least_links(fck=analysis.designs.beam_fck, b0=truss.b0)
    yield in_link_zones(analysis, "detailing.least_links", least, WEB_LEGS * links.area, "mm²/mm", part=name)
    tallest = _diameters(k=analysis.project.practice.link_slenderness, phi=links.diameter)
    yield in_link_zones(
        analysis, "detailing.link_slenderness", geometry.profile.web_clear_height, tallest, "mm", part=name
    )
    room = _web_room(
        c=geometry.beam_cover,
        phi=links.diameter,
        phi_skin=_SKIN_DIAMETER,
        s=clear_spacing(analysis, links.diameter),
    )
    yield in_link_zones(analysis, "detailing.web_fit", room, analysis.profile.web_thickness, "mm", part=name)
    yield _into_slab(analysis, name, links)
    if geometry.profile.moulds:
        beside = room_for_links(geometry, code.steel.strand_diameter, in_floor=False)
        any_strand = np.isfinite(beside)
        beside = where(any_strand, beside, links.diameter)
        yield in_link_zones(
            analysis, "detailing.bar_fit", links.diameter, beside, "mm", part=name, applies=any_strand
        )


def bottom_flange_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the spacing of the bottom flange's links, and their room under the strands and in the flange."""
    name = "bottom_flange_links"
    geometry = analysis.geometry
    thickness = analysis.profile.floor_thickness
    links = bars[name]
    widest = minimum(analysis.code.bar_spacing(thickness=thickness), _torsion_spacing(analysis))
    yield from _any_link(analysis, name, links, -largest_by_link_zone(analysis, -widest))
    under_strands = (
        geometry.strands.height.min(axis=1, keepdims=True) - analysis.code.steel.strand_diameter / 2
    )
    room = minimum(under_strands - geometry.beam_cover, geometry.link_allowance)
    room = minimum(room, room_for_links(geometry, analysis.code.steel.strand_diameter, in_floor=True))
    yield in_link_zones(analysis, "detailing.bar_fit", links.diameter, room, "mm", part=name)
    bent = link_room(c=geometry.beam_cover, phi=links.diameter, k=mandrel(links.diameter))
    yield in_link_zones(analysis, "detailing.bar_fit", bent, thickness, "mm", part=name)


def top_flange_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the spacing of the top flanges' links, the room for their bends, and their anchorage."""
    profile = analysis.profile
    name = "top_flange_links"
    cover = analysis.geometry.beam_cover
    links = bars[name]
    yield from _any_link(analysis, name, links, analysis.code.bar_spacing(thickness=profile.flange_thickness))
    bent = link_room(c=cover, phi=links.diameter, k=mandrel(links.diameter))
    room = minimum(joint_width(analysis), profile.flange_thickness)
    yield in_link_zones(analysis, "detailing.bar_fit", bent, room, "mm", part=name)
    yield _into_slab(analysis, name, links)


def web_skin_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the spacing and the least area of the skin bars."""
    name = "web_skin_bars"
    code = analysis.code
    thickness = analysis.profile.web_thickness
    skin = bars[name]
    height = analysis.profile.web_clear_height
    pitch = _pitch(b=height, n=skin.count / 4 + 1)
    yield Check("detailing.spacing", pitch, code.bar_spacing(thickness=thickness), "mm", part=name)
    least = _share(rho=code.skin_steel_ratio, A_c=2 * thickness * height)
    # No code sets this ratio. The code's own rule for a web that cracks is `cracking.least_steel`.
    yield Check("detailing.least_steel", least, skin.area, "mm²", part=name, practice=True)
    yield Check(
        "detailing.bar_fit", clear_spacing(analysis, skin.diameter), pitch - skin.diameter, "mm", part=name
    )


def bottom_flange_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the least and greatest area of the bottom flange's bars, their places and their spacing."""
    profile = analysis.profile
    name = "bottom_flange_bars"
    code = analysis.code
    geometry = analysis.geometry
    layer = bars[name]
    concrete = analysis.sections.bare.area
    steel = layer.area + analysis.bottom_strand_area.sum(axis=1)
    yield Check(
        "detailing.least_steel", _share(rho=code.beam_steel_ratio, A_c=concrete), steel, "mm²", part=name
    )
    yield Check(
        "detailing.greatest_steel",
        steel,
        _share(rho=code.greatest_steel_ratio, A_c=concrete),
        "mm²",
        part=name,
    )
    places, strands = bottom_places(geometry, code.steel.strand_diameter)
    # Where no place is left, the ratio to all places says by how much the flange is too small.
    taken = where(places > strands, 0.0, strands)
    yield Check("detailing.bar_fit", layer.count + taken, places - strands + taken, "", part=name)
    pitch = _pitch(b=profile.soffit_width - 2 * geometry.beam_cover, n=maximum(layer.count - 1, 1.0))
    yield Check(
        "detailing.spacing", pitch, code.bar_spacing(thickness=profile.floor_thickness), "mm", part=name
    )


def top_flange_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the area and the room of the top flanges' bars, which share a grid with the strands."""
    profile = analysis.profile
    name = "top_flange_bars"
    code = analysis.code
    geometry = analysis.geometry
    layer = bars[name]
    link = _largest(bars["top_flange_links"])
    cover = geometry.beam_cover
    size = maximum(layer.diameter, code.steel.strand_diameter)
    columns = grid_places(profile.flange_width, cover, link, size)
    rows = grid_places(profile.flange_thickness, cover, link, size)
    strands = where(geometry.strands.bottom, 0.0, geometry.strands.count).sum(axis=1, keepdims=True)
    # A flange without any place is judged in millimetres, by the room that one bar needs.
    narrower = minimum(profile.flange_width, profile.flange_thickness)
    has_place = columns * rows > 0
    one_bar = _side_by_side(n=1, phi=size, s=0, c=cover + link)
    yield Check("detailing.bar_fit", one_bar, narrower, "mm", part=name, applies=~has_place)
    yield Check(
        "detailing.bar_fit", (layer.count + strands) / 2, columns * rows, "", part=name, applies=has_place
    )
    yield Check(
        "detailing.bar_fit", top_strands_per_flange(geometry), columns, "", part=name, applies=has_place
    )
    flanges = 2 * profile.flange_width * profile.flange_thickness
    yield Check(
        "detailing.least_steel", _share(rho=code.beam_steel_ratio, A_c=flanges), layer.area, "mm²", part=name
    )
    yield Check(
        "detailing.greatest_steel",
        layer.area,
        _share(rho=code.greatest_steel_ratio, A_c=flanges),
        "mm²",
        part=name,
    )


def end_tie_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the width that the end ties need side by side."""
    ties = bars["end_tie_bars"]
    width = _side_by_side(
        n=ties.count,
        phi=ties.diameter,
        s=clear_spacing(analysis, ties.diameter),
        c=analysis.geometry.beam_cover,
    )
    yield Check("detailing.bar_fit", width, analysis.profile.soffit_width, "mm", part="end_tie_bars")


SPECS = (
    CheckSpec("detailing.bar_fit", cite(ehe="69.4.1", general="8.2"), sides="needed_provided"),
    CheckSpec("detailing.web_fit", cite(ehe="69.4.1", general="8.2"), sides="needed_provided"),
    CheckSpec(
        "detailing.least_steel",
        cite(ehe="42.3.5", general="9.2.1.1, 9.3.1.1"),
        sides="needed_provided",
        partly_practice=True,
    ),
    CheckSpec("detailing.greatest_steel", cite(general="9.2.1.1")),
    CheckSpec("detailing.least_links", cite(ehe="44.2.3.4.1", general="9.2.2"), sides="needed_provided"),
    CheckSpec("detailing.spacing", cite(ehe="42.3.1, 44.2.3.4.1", general="9.2.2, 9.3.1.1")),
    CheckSpec("detailing.link_slenderness", RULE_OF_PRACTICE),
)
CALCULATIONS = (
    OfBars("web_links", web_links, detailing=True),
    OfBars("top_flange_links", top_flange_links, detailing=True),
    OfBars("bottom_flange_links", bottom_flange_links, detailing=True),
    OfBars("web_skin_bars", web_skin_bars, detailing=True),
    OfBars("top_flange_bars", top_flange_bars, detailing=True),
    OfBars("end_tie_bars", end_tie_bars, detailing=True),
    OfBars("bottom_flange_bars", bottom_flange_bars, detailing=True),
)
