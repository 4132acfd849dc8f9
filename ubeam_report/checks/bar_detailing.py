"""Can the bars be fixed as drawn? Least and greatest steel, spacing, fit and anchorage, group by group.

A record's part is the name of its bar group.
"""

from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, minimum, where
from ubeam_report.checks.interface import joint_width
from ubeam_report.checks.places import in_link_zones, in_slab_zones, largest_by_link_zone
from ubeam_report.checks.record import Check
from ubeam_report.checks.shear import WEB_LEGS
from ubeam_report.checks.slab import slab_strip, thickest
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.arrangement import free_bottom_places, grid_places, top_strands_per_flange
from ubeam_report.model.bars import Bars, Reinforcement, mandrel

LINK_SLENDERNESS = 200.0  # a longer leg will not stand up in the mould
_LINK_EMBEDMENT = 10.0  # diameters, for a loop in the slab
_SKIN_DIAMETER = 8.0


@formula("e_req")
def _web_room(*, c: Mm, phi: Mm, phi_skin: Mm, s: Mm) -> Mm:
    """The skin bars of the two faces are staggered, so concrete passes one at a time."""
    return 2 * (c + phi) + phi_skin + s


@formula("b_req")
def _link_room(*, c: Mm, phi: Mm, k: Ratio) -> Mm:
    """A closed link bent around a mandrel of k diameters."""
    return 2 * (c + phi) + k * phi


@formula("h_req")
def _slab_room(*, c: Mm, phi_1: Mm, phi_2: Mm, phi_3: Mm, phi_4: Mm, s: Mm) -> Mm:
    return 2 * c + phi_1 + phi_2 + phi_3 + phi_4 + s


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


def _clear(analysis: Analysis, diameter: Real) -> Array:
    return analysis.code.clear_spacing(diameter=diameter, aggregate=analysis.project.construction.aggregate)


def _largest(links: Bars) -> Array:
    return np.asarray(links.diameter.max(axis=-1, keepdims=True))


def _any_link(analysis: Analysis, name: str, links: Bars, widest: Array) -> Iterator[Check]:
    cover = analysis.geometry.beam_cover
    yield in_link_zones(analysis, "detailing.spacing", links.spacing, widest, "mm", part=name)
    yield in_link_zones(analysis, "detailing.cover", links.diameter, cover, "mm", part=name)
    gap = links.spacing - links.diameter
    yield in_link_zones(analysis, "detailing.bar_fit", _clear(analysis, links.diameter), gap, "mm", part=name)


def _torsion_spacing(analysis: Analysis) -> Array:
    cell, truss = analysis.sections.cell, analysis.truss
    side = minimum(cell.height, cell.bottom_width)
    return analysis.code.torsion_link_spacing(
        u_e=cell.perimeter, side=side, T=truss.link_torque, T_max=truss.torque_crushing
    )


def _into_slab(analysis: Analysis, name: str, links: Bars) -> Check:
    room = analysis.designs.slab_thickness - analysis.geometry.slab_cover
    embedment = _diameters(k=_LINK_EMBEDMENT, phi=links.diameter)
    return in_link_zones(analysis, "detailing.anchorage", embedment, room, "mm", part=name)


def web_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    name, code, truss, geometry = "web_links", analysis.code, analysis.truss, analysis.geometry
    links = bars[name]
    widest = minimum(
        code.link_spacing(d=truss.d, V=truss.link_shear, V_max=truss.shear_crushing),
        _torsion_spacing(analysis),
    )
    yield from _any_link(analysis, name, links, -largest_by_link_zone(analysis, -widest))
    least = code.least_links(fck=analysis.designs.beam_fck, b0=truss.b0)
    yield in_link_zones(analysis, "detailing.least_links", least, WEB_LEGS * links.area, "mm²/mm", part=name)
    tallest = _diameters(k=LINK_SLENDERNESS, phi=links.diameter)
    yield in_link_zones(
        analysis, "detailing.link_slenderness", geometry.outline.web_clear_height, tallest, "mm", part=name
    )
    room = _web_room(
        c=geometry.beam_cover, phi=links.diameter, phi_skin=_SKIN_DIAMETER, s=_clear(analysis, links.diameter)
    )
    yield in_link_zones(analysis, "detailing.web_fit", room, analysis.designs.web_thickness, "mm", part=name)
    yield _into_slab(analysis, name, links)


def bottom_flange_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    name, geometry, thickness = "bottom_flange_links", analysis.geometry, analysis.designs.bottom_thickness
    links = bars[name]
    widest = minimum(analysis.code.bar_spacing(thickness=thickness), _torsion_spacing(analysis))
    yield from _any_link(analysis, name, links, -largest_by_link_zone(analysis, -widest))
    under_strands = (
        geometry.strands.height.min(axis=1, keepdims=True) - analysis.code.steel.strand_diameter / 2
    )
    room = minimum(under_strands - geometry.beam_cover, geometry.link_allowance)
    yield in_link_zones(analysis, "detailing.bar_fit", links.diameter, room, "mm", part=name)
    bent = _link_room(c=geometry.beam_cover, phi=links.diameter, k=mandrel(links.diameter))
    yield in_link_zones(analysis, "detailing.bar_fit", bent, thickness, "mm", part=name)


def top_flange_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    name, designs, cover = "top_flange_links", analysis.designs, analysis.geometry.beam_cover
    links = bars[name]
    yield from _any_link(
        analysis, name, links, analysis.code.bar_spacing(thickness=designs.top_flange_thickness)
    )
    bent = _link_room(c=cover, phi=links.diameter, k=mandrel(links.diameter))
    room = minimum(joint_width(analysis), designs.top_flange_thickness)
    yield in_link_zones(analysis, "detailing.bar_fit", bent, room, "mm", part=name)
    yield _into_slab(analysis, name, links)


def web_skin_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    name, code, thickness = "web_skin_bars", analysis.code, analysis.designs.web_thickness
    skin, height = bars[name], analysis.geometry.outline.web_clear_height
    pitch = _pitch(b=height, n=skin.count / 4 + 1)
    yield Check("detailing.spacing", pitch, code.bar_spacing(thickness=thickness), "mm", part=name)
    least = _share(rho=code.skin_steel_ratio, A_c=2 * thickness * height)
    yield Check("detailing.least_steel", least, skin.area, "mm²", part=name)
    yield Check("detailing.bar_fit", _clear(analysis, skin.diameter), pitch - skin.diameter, "mm", part=name)


def bottom_flange_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    name, code, designs, geometry = "bottom_flange_bars", analysis.code, analysis.designs, analysis.geometry
    layer, concrete = bars[name], analysis.sections.bare.area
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
    places = free_bottom_places(geometry, code.steel.strand_diameter)
    yield Check("detailing.bar_fit", layer.count, places, "", part=name)
    pitch = _pitch(b=designs.bottom_width - 2 * geometry.beam_cover, n=maximum(layer.count - 1, 1.0))
    yield Check(
        "detailing.spacing", pitch, code.bar_spacing(thickness=designs.bottom_thickness), "mm", part=name
    )


def top_flange_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Bars and strands share a grid inside the flange's links."""
    name, code, designs, geometry = "top_flange_bars", analysis.code, analysis.designs, analysis.geometry
    layer, link, cover = bars[name], _largest(bars["top_flange_links"]), geometry.beam_cover
    size = maximum(layer.diameter, code.steel.strand_diameter)
    columns = grid_places(designs.top_flange_width, cover, link, size)
    rows = grid_places(designs.top_flange_thickness, cover, link, size)
    strands = where(geometry.strands.bottom, 0.0, geometry.strands.count).sum(axis=1, keepdims=True)
    yield Check("detailing.bar_fit", (layer.count + strands) / 2, columns * rows, "", part=name)
    yield Check("detailing.bar_fit", top_strands_per_flange(geometry), columns, "", part=name)
    flanges = 2 * designs.top_flange_width * designs.top_flange_thickness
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
    ties = bars["end_tie_bars"]
    width = _side_by_side(
        n=ties.count, phi=ties.diameter, s=_clear(analysis, ties.diameter), c=analysis.geometry.beam_cover
    )
    yield Check("detailing.bar_fit", width, analysis.designs.bottom_width, "mm", part="end_tie_bars")


def slab_layer(
    analysis: Analysis, bars: Reinforcement, name: str, across: str | None = None
) -> Iterator[Check]:
    """A longitudinal layer names the transverse one that it lies against."""
    code, layer, thickness = analysis.code, bars[name], analysis.designs.slab_thickness
    strip = slab_strip(analysis, layer.diameter, layer.area, thickest(bars[across]) if across else 0.0)
    least = code.least_slab_steel(fck=strip.fck, h=thickness, d=strip.depth, main=across is None)
    rules: list[tuple[str, Real, Real, str]] = [
        ("detailing.least_steel", least, layer.area, "mm²/mm"),
        ("detailing.greatest_steel", layer.area, code.greatest_steel_ratio * thickness / 2, "mm²/mm"),
        ("detailing.spacing", layer.spacing, code.bar_spacing(thickness=thickness), "mm"),
        ("detailing.cover", layer.diameter, strip.cover, "mm"),
        ("detailing.bar_fit", _clear(analysis, layer.diameter), layer.spacing - layer.diameter, "mm"),
    ]
    if across:
        secondary = code.secondary_steel_share * bars[across].area.max(axis=-1, keepdims=True)
        rules.append(("detailing.least_steel", secondary, layer.area, "mm²/mm"))
    for rule in rules:
        yield Check(*rule, part=name) if across else in_slab_zones(analysis, *rule, part=name)


def cantilever_extra(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    name, top = "slab_cantilever_extra", bars["slab_top_transverse"]
    extra, greatest = bars[name], analysis.code.greatest_steel_ratio * analysis.designs.slab_thickness / 2
    diameter = maximum(top.diameter, extra.diameter)
    gap = 1 / (top.count / top.spacing + extra.count / extra.spacing) - diameter
    yield in_slab_zones(analysis, "detailing.bar_fit", _clear(analysis, diameter), gap, "mm", part=name)
    yield in_slab_zones(
        analysis, "detailing.cover", extra.diameter, analysis.geometry.slab_cover, "mm", part=name
    )
    yield in_slab_zones(
        analysis, "detailing.greatest_steel", top.area + extra.area, greatest, "mm²/mm", part=name
    )


def slab_fit(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    top, bottom = bars["slab_top_longitudinal"].diameter, bars["slab_bottom_longitudinal"].diameter
    room = _slab_room(
        c=analysis.geometry.slab_cover,
        phi_1=maximum(thickest(bars["slab_top_transverse"]), thickest(bars["slab_cantilever_extra"])),
        phi_2=top,
        phi_3=bottom,
        phi_4=thickest(bars["slab_bottom_transverse"]),
        s=_clear(analysis, maximum(top, bottom)),
    )
    yield Check("detailing.slab_fit", room, analysis.designs.slab_thickness, "mm", part="slab")
