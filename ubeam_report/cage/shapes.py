"""The shape and the dimensions of each group's bars, over a batch. Lengths are in mm.

The search prices these shapes, and the cage places them. A shape depends on the design and the diameter,
never on another group's bars, so that each group can be priced alone.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, minimum, where
from ubeam_report.cage.head import head_of, heel_of
from ubeam_report.loads.local_effects import END_STRIP, zone_starts
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bars import BEAM_DIAMETERS, END_LINK_LEGS, END_TIE_REACH, BarGroup, mandrel
from ubeam_report.model.cage import ShapeName
from ubeam_report.model.project import Project
from ubeam_report.model.strand_grid import GRID, LINK_ALLOWANCE

DIMENSION_STEP = 5.0
THICKEST_LINK = float(max(BEAM_DIAMETERS))
MAT = 45.0  # what a bar leaves for the two layers of a mat that it must stay clear of
_OUTER_LAYERS = 75.0  # what the legs of the longitudinal bars leave for the transverse bars and end links
_HOOK_DIAMETERS = 10.0  # straight, beyond the bend
_SHORTEST_HOOK = 70.0
_BEND_DIAMETERS = 5.0  # straight, beyond a standard bend: EN 1992-1-1, figure 8.1
_HANGER_DIAMETERS = 15.0  # straight, beyond the bend of a hanger
_TIE_DIAMETERS = 30.0  # the leg that anchors a diaphragm's tie down a web
_EDGE_LEG = 45.0  # what the bottom bars leave at each edge for the legs of the top ones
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
    """`legs` are the scheduled outer dimensions in order along the bar, and `exact` those before rounding.

    `share` is the number of bars of this shape for each bar that the group counts.
    """

    name: ShapeName
    legs: tuple[Array, ...]
    exact: tuple[Array, ...]
    share: float = 1.0


@dataclass(frozen=True)
class Drawing:
    """One bar group of a batch at the given diameters, which broadcast against (n, 1).

    `fanned` asks for the shape that the group takes in the end zone of a skewed beam.
    """

    project: Project
    geometry: Geometry
    group: BarGroup
    diameter: Array
    fanned: bool = False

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

    @property
    def bend(self) -> Array:
        """The outer dimension (mm) of a standard bend, which is shorter than the hook of a link."""
        return standard_bend(self.diameter)

    @property
    def end_cover(self) -> Array:
        """How far (mm) the bar stops short of a face that it meets at the angle of skew."""
        bridge = self.project.bridge
        return np.asarray(self.cover * bridge.skew_secant + self.diameter * abs(bridge.skew_slope))

    def inside(self, size: Real) -> Array:
        """Return what a concrete dimension leaves between the covers (mm)."""
        return np.asarray(size - 2 * self.cover)

    def on_skew(self, width: Real) -> Array:
        """Return the length (mm) of a bar that crosses `width` parallel to the supports."""
        return np.asarray(width * self.project.bridge.skew_secant)

    def across_webs(self, height: Real) -> Array:
        """Return the width (mm) between the covers of the webs' outer faces, at a height."""
        profile = self.geometry.profile
        return np.asarray(2 * (profile.web_centre(height) - self.cover / profile.sine) + profile.web_width)

    def into_slab(self, height: Array) -> Array:
        """Return the height (mm) of a link from the cover `height` below the slab up to its loop."""
        return np.asarray(height - self.cover + loop_height(self.project, self.geometry))

    def shape(self, name: ShapeName, *legs: Array, share: float = 1.0) -> BarShape:
        """Return the shape with no leg shorter than its bends need, so a loop may be wider than a web."""
        bend = (bend_radius(self.diameter) + self.diameter) / DIMENSION_STEP
        at_end = np.ceil(bend)
        between = np.ceil(2 * bend)
        drawn = (
            maximum(np.rint(leg / DIMENSION_STEP), between if 0 < index < len(legs) - 1 else at_end)
            * DIMENSION_STEP
            for index, leg in enumerate(legs)
        )
        return BarShape(name, tuple(drawn), legs, share)

    def shapes(self) -> tuple[BarShape, ...]:
        """Return the shapes of the group's bars; most groups have one."""
        return _SHAPES[self.group.name](self)


def bend_radius(diameter: Real) -> Array:
    """Return the radius (mm) of a bend, inside the bar."""
    return np.asarray(mandrel(diameter) / 2 * diameter)


def standard_bend(diameter: Real) -> Array:
    """Return the outer dimension (mm) of a standard bend with its tail."""
    return np.asarray(bend_radius(diameter) + (1 + _BEND_DIAMETERS) * diameter)


def hanger_leg(project: Project, diameter: Real) -> Array:
    """Return the outer dimension (mm) of an upright bar's ends. Over one bearing they anchor a hanger."""
    longer = _HANGER_DIAMETERS - _BEND_DIAMETERS if project.bridge.bearings.per_beam_end == 1 else 0.0
    return np.asarray(standard_bend(diameter) + longer * diameter)


def tie_leg(geometry: Geometry, diameter: Real) -> Array:
    """Return the outer dimension (mm) of the leg that a diaphragm's top bar turns down each web."""
    return minimum(_TIE_DIAMETERS * diameter, geometry.profile.depth / 2)


def is_fanned(project: Project, group: BarGroup) -> bool:
    """Return whether the group's bars have another shape in the end zone, where they fan out to the skew."""
    return group.name == "bottom_flange_links" and bool(project.bridge.skew)


def loop_height(project: Project, geometry: Geometry) -> Array:
    """Return how far (mm) the beam's links rise into the slab.

    In a square deck the loops stand between the top transverse bars. Skewed bars cross over them.
    """
    under_mat = MAT if project.bridge.skew else 0.0
    return np.asarray(geometry.designs.slab_thickness - geometry.slab_cover - under_mat)


def diaphragm_levels(geometry: Geometry) -> tuple[Array, Array]:
    """Return the heights (mm) of a diaphragm's bars: under the top flanges, and over the bottom strands."""
    profile, strands = geometry.profile, geometry.strands
    highest: Real = 0.0
    if profile.moulds:  # only a mould's grid goes on above the floor
        low = (strands.count > 0) & (strands.height < profile.depth / 3)
        highest = where(low, strands.height, 0.0).max(axis=1, keepdims=True)
    return profile.eaves, maximum(profile.floor_thickness, highest) + GRID / 2


def half_hollow(geometry: Geometry) -> Array:
    """Return how far (mm) from a beam's axis an upright bar can rise clear of the webs and top flanges."""
    profile = geometry.profile
    return minimum(profile.web_foot - profile.web_width / 2, profile.opening / 2)


def _longitudinal(bar: Drawing) -> tuple[BarShape, ...]:
    return (bar.shape("straight", bar.project.bridge.length - 2 * bar.end_cover),)


def _web_link(bar: Drawing) -> tuple[BarShape, ...]:
    profile = bar.geometry.profile
    foot = bar.hook
    leg = bar.into_slab(profile.depth) / profile.sine
    return (bar.shape("hairpin", foot, leg, bar.inside(profile.web_thickness), leg, foot),)


def _bottom_flange_link(bar: Drawing) -> tuple[BarShape, ...]:
    """It overlaps on a short side, so that both hooks lie along the flange: upright, one would stick out.

    In a fan each link is a pair of U-bars, whose lap takes up the change of width.
    """
    profile = bar.geometry.profile
    below = bar.across_webs(bar.cover) - 2 * heel_of(bar.geometry)
    above = bar.across_webs(profile.floor_thickness - bar.cover)
    side = bar.inside(profile.floor_thickness) / profile.sine
    if bar.fanned:
        lower, upper = (
            minimum((bar.on_skew(width) + bar.lap) / 2, width - bar.bend) for width in (below, above)
        )
        return (bar.shape("u", upper, side, lower, share=2.0),)
    hook = bar.hook
    return (bar.shape("torsion_link", hook, side, below, side, above, side, hook),)


def _top_flange_link(bar: Drawing) -> tuple[BarShape, ...]:
    hook = bar.hook
    width = head_of(bar.project.bridge, bar.geometry)[1]
    height = bar.into_slab(bar.geometry.profile.flange_thickness)
    return (bar.shape("link", hook, width, height, width, height, hook),)


def _slab_top_longitudinal(bar: Drawing) -> tuple[BarShape, ...]:
    """The ends turn down to close the slab's free ends, between the two layers of transverse bars."""
    leg = bar.slab_depth - _OUTER_LAYERS
    return (bar.shape("u", leg, bar.project.bridge.length - 2 * bar.end_cover, leg),)


def _edge_to_edge(bar: Drawing) -> Array:
    return np.asarray(bar.on_skew(bar.project.bridge.width) - 2 * bar.end_cover)


def _slab_top(bar: Drawing) -> tuple[BarShape, ...]:
    """The ends turn down to close the free edges, and leave room for the links of the end strip."""
    leg = bar.slab_depth - LINK_ALLOWANCE
    return (bar.shape("u", leg, _edge_to_edge(bar), leg),)


def _slab_bottom(bar: Drawing) -> tuple[BarShape, ...]:
    return (bar.shape("straight", _edge_to_edge(bar) - 2 * bar.on_skew(_EDGE_LEG)),)


def _cantilever_extra(bar: Drawing) -> tuple[BarShape, ...]:
    to_axis = bar.project.bridge.width / 2 + bar.geometry.beam_axes[:, :1]
    return (
        bar.shape("l", bar.on_skew(to_axis) - bar.end_cover + bar.anchorage, bar.slab_depth - LINK_ALLOWANCE),
    )


def _slab_end_longitudinal(bar: Drawing) -> tuple[BarShape, ...]:
    end_zone = zone_starts(bar.project.bridge)[-1]
    return (bar.shape("straight", end_zone - bar.end_cover + bar.anchorage),)


def _slab_end_link(bar: Drawing) -> tuple[BarShape, ...]:
    width = (END_STRIP - bar.cover - bar.diameter) / (END_LINK_LEGS - 1) + bar.diameter
    height = bar.slab_depth
    return (bar.shape("link", bar.hook, width, height, width, height, bar.hook),)


def _slab_corner(bar: Drawing) -> tuple[BarShape, ...]:
    """From the slab's edge, where it turns down, to an anchorage past the end of the outer beam's seat."""
    reach = bar.on_skew(cantilever_of(bar.project, bar.geometry))
    return (bar.shape("l", reach + bar.anchorage, (bar.slab_depth - MAT) / 2),)


def cantilever_of(project: Project, geometry: Geometry) -> Array:
    """Return the distance (mm) from the slab's edge to the outer beam's seat, square to the beams."""
    seat_edge = geometry.beam_axes[:, -1:] + geometry.profile.web_offset + geometry.profile.seat / 2
    return maximum(project.bridge.width / 2 - seat_edge, 0.0)


def _end_tie(bar: Drawing) -> tuple[BarShape, ...]:
    """The upright leg stands inside the diaphragm."""
    profile = bar.geometry.profile
    anchorage = bar.anchorage
    along = bar.project.bridge.behind_bearing - bar.end_cover + END_TIE_REACH + anchorage
    return (bar.shape("l", along, minimum(anchorage, bar.inside(profile.depth) - profile.floor_thickness)),)


def _end_splitting(bar: Drawing) -> tuple[BarShape, ...]:
    """It stands on the floor's links. The cage turns a top end aside if the diaphragm is too thin for it."""
    height = bar.inside(bar.geometry.profile.depth) - THICKEST_LINK
    leg = hanger_leg(bar.project, bar.diameter)
    return (bar.shape("u", leg, height, leg),)


def _diaphragm(bar: Drawing) -> tuple[BarShape, ...]:
    """The hooks lie inside the cover of the webs' outer faces. Those of the top bars anchor the tie."""
    hooks = (tie_leg(bar.geometry, bar.diameter), bar.bend)
    widths = (bar.on_skew(bar.across_webs(level)) for level in diaphragm_levels(bar.geometry))
    return tuple(
        bar.shape("u", hook, width, hook, share=0.5) for hook, width in zip(hooks, widths, strict=True)
    )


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
