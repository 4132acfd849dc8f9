"""How each bar group is drawn and how many bars it has, over a batch. Lengths are in mm.

A shape depends on the design and the diameter; a number depends on the bridge and the spacing or count.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, minimum, where
from ubeam_report.loads.local_effects import END_STRIP, zone_starts
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bars import END_LINK_LEGS, END_TIE_REACH, BarGroup, Bars, mandrel
from ubeam_report.model.bridge import END_ZONE_SEGMENTS, LINK_ZONES, SEGMENTS, Bridge
from ubeam_report.model.project import Project

ShapeName = Literal["straight", "l", "u", "hairpin", "link", "torsion_link", "bent"]
DIMENSION_STEP = 5.0
_FIRST_BAR = 50.0  # from the end or edge of the concrete
_HOOK_DIAMETERS = 10.0  # straight, beyond the bend
_SHORTEST_HOOK = 70.0
_POOR_BOND = (
    "top_flange_bars",
    "slab_top_longitudinal",
    "slab_top_transverse",
    "slab_cantilever_extra",
    "slab_end_top_bars",
    "slab_corner_bars",
)


@dataclass(frozen=True)
class BarShape:
    """`legs` are outer dimensions in order along the bar, with a right angle between neighbours.

    `share` is the part of the group's bars that has this shape.
    """

    name: ShapeName
    legs: tuple[Array, ...]
    share: float = 1.0


@dataclass(frozen=True)
class Drawing:
    """One bar group of a batch at the given diameters, which broadcast against (n, 1)."""

    project: Project
    geometry: Geometry
    group: BarGroup
    diameter: Array

    @property
    def cover(self) -> Array:
        """The cover (mm) at the bar's ends. The slab's edges have the cover of its top."""
        return self.geometry.slab_cover if self.group.part == "slab" else self.geometry.beam_cover

    @property
    def _fck(self) -> Array:
        designs = self.geometry.designs
        return designs.slab_fck if self.group.part == "slab" else designs.beam_fck

    @property
    def anchorage(self) -> Array:
        """The length (mm) that anchors a fully stressed bar."""
        good = self.group.name not in _POOR_BOND
        return self.project.concrete.bar_anchorage(fck=self._fck, diameter=self.diameter, good_bond=good)

    @property
    def lap(self) -> Array:
        """The length (mm) of a lap in tension."""
        good = self.group.name not in _POOR_BOND
        return self.project.concrete.lap_length(fck=self._fck, diameter=self.diameter, good_bond=good)

    @property
    def slab_depth(self) -> Array:
        """What the slab's thickness leaves between its top and bottom covers (mm)."""
        geometry = self.geometry
        return np.asarray(geometry.designs.slab_thickness - geometry.slab_cover - geometry.slab_bottom_cover)

    @property
    def hook(self) -> Array:
        """The outer dimension (mm) of a hook."""
        tail = maximum(_HOOK_DIAMETERS * self.diameter, _SHORTEST_HOOK)
        return np.asarray(tail + bend_radius(self.diameter) + self.diameter)

    def inside(self, size: Real) -> Array:
        """What a concrete dimension leaves between the covers."""
        return np.asarray(size - 2 * self.cover)

    def on_skew(self, width: Array) -> Array:
        """The length (mm) of a bar that crosses `width` parallel to the supports."""
        return width * self.project.bridge.skew_secant

    def into_slab(self, height: Array) -> Array:
        """From the cover `height` below the top of the beam up to the slab's top cover."""
        geometry = self.geometry
        return np.asarray(height - self.cover + geometry.designs.slab_thickness - geometry.slab_cover)

    def shape(self, name: ShapeName, *legs: Array, share: float = 1.0) -> BarShape:
        """No leg is shorter than its bends need, so the loop of a thick link is wider than a thin web."""
        bend = (bend_radius(self.diameter) + self.diameter) / DIMENSION_STEP
        at_end = np.ceil(bend)
        between = np.ceil(2 * bend)
        drawn = (
            maximum(np.rint(leg / DIMENSION_STEP), between if 0 < index < len(legs) - 1 else at_end)
            * DIMENSION_STEP
            for index, leg in enumerate(legs)
        )
        return BarShape(name, tuple(drawn), share)

    def shapes(self) -> tuple[BarShape, ...]:
        """The shapes of the group's bars; most groups have one."""
        return _SHAPES[self.group.name](self)


def bend_radius(diameter: Real) -> Array:
    """The radius (mm) of a bend, inside the bar."""
    return np.asarray(mandrel(diameter) / 2 * diameter)


def _longitudinal(bar: Drawing) -> tuple[BarShape, ...]:
    return (bar.shape("straight", bar.inside(bar.project.bridge.length)),)


def _web_link(bar: Drawing) -> tuple[BarShape, ...]:
    profile = bar.geometry.profile
    foot = bar.hook
    leg = bar.into_slab(profile.depth) / bar.geometry.profile.sine
    return (bar.shape("hairpin", foot, leg, bar.inside(profile.web_thickness), leg, foot),)


def _bottom_flange_link(bar: Drawing) -> tuple[BarShape, ...]:
    """It overlaps on a short side, so that both hooks lie along the flange: upright, one would stick out."""
    profile = bar.geometry.profile
    hook = bar.hook
    width = bar.inside(profile.soffit_width + profile.floor_thickness * bar.geometry.profile.batter)
    height = bar.inside(profile.floor_thickness)
    return (bar.shape("torsion_link", hook, height, width, height, width, height, hook),)


def _top_flange_link(bar: Drawing) -> tuple[BarShape, ...]:
    profile = bar.geometry.profile
    hook = bar.hook
    width = profile.joint - 2 * maximum(bar.cover, bar.project.bridge.plank_seat)
    height = bar.into_slab(profile.flange_thickness)
    return (bar.shape("link", hook, width, height, width, height, hook),)


def _slab_top_longitudinal(bar: Drawing) -> tuple[BarShape, ...]:
    """The ends turn down to close the slab's free ends."""
    leg = bar.slab_depth
    return (bar.shape("u", leg, bar.inside(bar.project.bridge.length), leg),)


def _slab_top(bar: Drawing) -> tuple[BarShape, ...]:
    """The ends turn down to close the free edges."""
    leg = bar.slab_depth
    return (bar.shape("u", leg, bar.on_skew(bar.inside(bar.project.bridge.width)), leg),)


def _slab_bottom(bar: Drawing) -> tuple[BarShape, ...]:
    return (bar.shape("straight", bar.on_skew(bar.inside(bar.project.bridge.width))),)


def _cantilever_extra(bar: Drawing) -> tuple[BarShape, ...]:
    to_axis = bar.project.bridge.width / 2 + bar.geometry.beam_axes[:, :1] - bar.cover
    return (bar.shape("l", bar.on_skew(to_axis) + bar.anchorage, bar.slab_depth),)


def _slab_end_longitudinal(bar: Drawing) -> tuple[BarShape, ...]:
    end_zone = zone_starts(bar.project.bridge)[-1]
    return (bar.shape("straight", end_zone - bar.cover + bar.anchorage),)


def _slab_end_link(bar: Drawing) -> tuple[BarShape, ...]:
    width = (END_STRIP - bar.cover - bar.diameter) / (END_LINK_LEGS - 1) + bar.diameter
    height = bar.slab_depth
    return (bar.shape("link", bar.hook, width, height, width, height, bar.hook),)


def _slab_corner(bar: Drawing) -> tuple[BarShape, ...]:
    """From the corner, where it turns down, to an anchorage past the end of the outer beam's seat."""
    profile = bar.geometry.profile
    seat_edge = bar.geometry.beam_axes[:, -1:] + profile.web_offset + profile.seat / 2
    reach = bar.on_skew(maximum(bar.project.bridge.width / 2 - seat_edge, 0.0))
    return (bar.shape("l", reach + bar.anchorage, bar.slab_depth / 2),)


def _end_tie(bar: Drawing) -> tuple[BarShape, ...]:
    """The upright leg stands inside the diaphragm."""
    profile = bar.geometry.profile
    anchorage = bar.anchorage
    along = bar.project.bridge.behind_bearing - bar.cover + END_TIE_REACH + anchorage
    return (bar.shape("l", along, minimum(anchorage, bar.inside(profile.depth))),)


def _end_splitting(bar: Drawing) -> tuple[BarShape, ...]:
    return (bar.shape("u", bar.hook, bar.inside(bar.geometry.profile.depth), bar.hook),)


def _diaphragm(bar: Drawing) -> tuple[BarShape, ...]:
    profile = bar.geometry.profile
    hook = bar.hook
    widths = (2 * profile.web_offset + profile.web_width, profile.floor_top_width)
    return tuple(bar.shape("u", hook, bar.on_skew(bar.inside(width)), hook, share=0.5) for width in widths)


_SHAPES: Mapping[str, Callable[[Drawing], tuple[BarShape, ...]]] = {
    "bottom_flange_bars": _longitudinal,
    "top_flange_bars": _longitudinal,
    "web_skin_bars": _longitudinal,
    "slab_top_longitudinal": _slab_top_longitudinal,
    "slab_bottom_longitudinal": _longitudinal,
    "web_links": _web_link,
    "bottom_flange_links": _bottom_flange_link,
    "top_flange_links": _top_flange_link,
    "slab_top_transverse": _slab_top,
    "slab_cantilever_extra": _cantilever_extra,
    "slab_bottom_transverse": _slab_bottom,
    "slab_end_longitudinal": _slab_end_longitudinal,
    "slab_end_links": _slab_end_link,
    "slab_end_top_bars": _slab_top,
    "slab_end_bottom_bars": _slab_bottom,
    "slab_corner_bars": _slab_corner,
    "end_tie_bars": _end_tie,
    "end_splitting_bars": _end_splitting,
    "diaphragm_bars": _diaphragm,
}
# How often a member has a group's bars: on both sides, at both ends, or several to a row at both ends.
_COPIES = {
    "web_links": 2,
    "top_flange_links": 2,
    "slab_cantilever_extra": 2,
    "slab_end_longitudinal": 2,
    "slab_end_top_bars": 2,
    "slab_end_bottom_bars": 2,
    "slab_corner_bars": 2,
    "slab_end_links": 2 * (END_LINK_LEGS // 2),
}


def members(bridge: Bridge, group: BarGroup) -> int:
    """The slabs, beams or beam ends of all spans."""
    return bridge.spans * {"slab": 1, "beam": bridge.beams, "end": 2 * bridge.beams}[group.part]


def _stretches(bridge: Bridge, group: BarGroup) -> Array:
    """The length that each zone's bars are spread over. All but the last zone occur at both ends."""
    if group.zones == 1:
        along_end = bridge.skew_secant if group.name == "slab_end_links" else 1.0
        return np.array([along_end * (bridge.width - 2 * _FIRST_BAR)])
    segments = END_ZONE_SEGMENTS if group.part == "slab" else SEGMENTS // (2 * LINK_ZONES)
    stretches = np.full(group.zones, segments * bridge.segment)
    stretches[-1] = bridge.span - 2 * stretches[:-1].sum()
    stretches[0] += bridge.overhang - _FIRST_BAR
    # The slab's transverse bars follow the supports, and their spacing is square to them.
    return stretches / bridge.skew_secant if group.part == "slab" else stretches


def bars_per_member(bridge: Bridge, group: BarGroup, bars: Bars) -> Array:
    """Whole bars, never further apart than their spacing. The last axis of `bars` is the zone."""
    copies = _COPIES.get(group.name, 1)
    if not group.spaced:
        return copies * bars.count
    gaps = np.ceil(_stretches(bridge, group) / bars.spacing - 1e-9)
    in_zone = where(np.arange(group.zones) < group.zones - 1, 2 * gaps, gaps + 1)
    return np.asarray(in_zone * bars.count * copies)
