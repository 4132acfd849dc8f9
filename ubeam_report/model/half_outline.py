"""The right half of a symmetric open U, as a polygon.

A half is an array (corners, 2) of offsets from the beam's axis and heights above the soffit, in mm. It runs
anticlockwise from the middle of the soffit to the middle of the floor's upper face.
"""

import re
from typing import Any

import numpy as np
import shapely

from ubeam_report.arrays import Array

DEPTHS = (300.0, 4000.0)
WIDEST = 8000.0
_ON_A_LINE = 0.01  # mm: a corner nearer than this to the line through its neighbours is dropped
_ON_THE_AXIS = 1.0
_LEVEL = 15.0  # mm: corners this near the top belong to the top face
_ASYMMETRY = 3.0  # mm, between the two sides of a whole outline: rounding, and arcs cut into chords
_WEB_HEIGHTS = (0.45, 0.55, 0.65)  # shares of the depth at which the webs are counted
_CLOSED = "the outline is a closed box; expected a U that is open at the top, without the slab"


def half_of(points: Array, *, axis_at_zero: bool = True) -> Array:
    """Return the right half of an outline given whole or as either half, in either direction (mm).

    A half must have its axis at an offset of 0, unless `axis_at_zero` is false, as in a drawing. A ValueError
    names what is wrong with an outline that is not a symmetric open U.
    """
    polygon = _simple_polygon(points)
    left, soffit, right, top = polygon.bounds
    _require_size(top - soffit, right - left)
    webs = max(len(intervals(polygon, soffit + share * (top - soffit))) for share in _WEB_HEIGHTS)
    if webs > 2:
        raise ValueError(f"the outline has {webs} webs; expected a U with two")
    middle = (left + right) / 2
    if webs == 2:
        if (misfit := _asymmetry(polygon, middle)) > _ASYMMETRY:
            raise ValueError(f"the outline is asymmetric: its two sides differ by up to {misfit:.0f} mm")
        half = polygon.intersection(shapely.box(middle, soffit - 1, right + 1, top + 1))
        return _from_mid_soffit(half, middle)
    if _asymmetry(polygon, middle) <= _ASYMMETRY:
        raise ValueError("the outline is solid or has a single web; expected an open U")
    return _from_mid_soffit(polygon, _axis_of_half(polygon, axis_at_zero))


def whole_of(half: Array) -> Array:
    """Return the corners of both halves, shape (corners, 2), anticlockwise from the soffit's right end."""
    right = half[1:-1]
    corners = np.vstack([right, half[-1:], right[::-1] * (-1, 1)])
    return np.delete(corners, len(right), axis=0) if right[-1, 1] == half[-1, 1] else corners


def top_face(corners: Array) -> Array:
    """Return the indices of the corners of the top face, which may follow the crossfall."""
    return np.flatnonzero(corners[:, 1] >= corners[:, 1].max() - _LEVEL)


def intervals(shape: Any, height: float) -> list[tuple[float, float]]:
    """Return the stretches (from, to) of a shapely shape along a level line, from left to right (mm)."""
    if shape.is_empty:
        return []
    left, _, right, _ = shape.bounds
    cut = shape.intersection(shapely.LineString([(left - 1, height), (right + 1, height)]))
    lines = [part for part in shapely.get_parts(cut) if part.length > 0]
    merged = shapely.get_parts(shapely.line_merge(shapely.MultiLineString(lines))) if lines else []
    return sorted((line.bounds[0], line.bounds[2]) for line in merged)


def area_of(corners: Array) -> float:
    """Return the area of a polygon (mm²)."""
    return float(shapely.Polygon(corners).area)


def _simple_polygon(points: Array) -> Any:
    distinct = points[np.linalg.norm(points - np.roll(points, 1, axis=0), axis=1) > _ON_A_LINE]
    if len(distinct) < 4:
        raise ValueError(f"expected the corners of a U, found only {len(distinct)} different points")
    polygon = shapely.Polygon(distinct)
    if polygon.is_valid:
        return polygon
    # A box drawn in one stroke goes in to its hollow and out again along one line.
    mended = shapely.get_parts(shapely.make_valid(polygon))
    solids = [part for part in mended if part.geom_type == "Polygon"]
    if len(solids) == 1 and solids[0].interiors:
        raise ValueError(_CLOSED)
    found = re.search(r"\[(\S+) (\S+)\]", shapely.is_valid_reason(polygon))
    place = f" at ({float(found[1]) / 1000:.3f}, {float(found[2]) / 1000:.3f}) m" if found else ""
    raise ValueError(f"the outline crosses itself{place}; give its points in order around the concrete")


def _require_size(depth: float, width: float) -> None:
    if not DEPTHS[0] <= depth <= DEPTHS[1] or width > WIDEST:
        raise ValueError(
            f"the outline is {depth / 1000:g} m deep and {width / 1000:g} m wide: check its units; expected "
            f"{DEPTHS[0] / 1000:g} to {DEPTHS[1] / 1000:g} m deep and at most {WIDEST / 1000:g} m wide"
        )


def _asymmetry(polygon: Any, axis: float) -> float:
    mirrored = shapely.Polygon(np.array(polygon.exterior.coords) * (-1, 1) + (2 * axis, 0))
    return float(shapely.hausdorff_distance(polygon.exterior, mirrored.exterior, densify=0.25))


def _axis_of_half(polygon: Any, at_zero: bool) -> float:
    """A half is cut off square through its floor, so its axis is the side at which the soffit ends."""
    left, soffit, right, top = polygon.bounds
    corners = np.array(polygon.exterior.coords[:-1])
    cuts = {}
    for side in (left, right):
        heights = corners[np.abs(corners[:, 0] - side) <= _ON_THE_AXIS, 1]
        if len(heights) > 1 and heights.min() < (soffit + top) / 2:
            cuts[side] = abs(side) if at_zero else heights.max()
    axis = min(cuts, key=lambda side: cuts[side], default=None)
    if axis is None or (at_zero and abs(axis) > _ON_THE_AXIS):
        where = "at an offset of 0" if at_zero else "along a vertical line"
        raise ValueError(
            f"the outline is asymmetric, or half of one that does not start and end on its axis, {where}"
        )
    return float(axis)


def _from_mid_soffit(half: Any, axis: float) -> Array:
    if half.geom_type != "Polygon":
        raise ValueError("the outline has no floor that joins its two webs")
    corners = np.array(half.exterior.coords[:-1])
    corners = np.column_stack([np.abs(corners[:, 0] - axis), corners[:, 1] - corners[:, 1].min()])
    corners[corners <= _ON_THE_AXIS] = 0.0
    if not shapely.LinearRing(corners).is_ccw:
        corners = corners[::-1]
    start = np.flatnonzero((corners == 0).all(axis=1))
    if not len(start):
        raise ValueError("expected a level soffit at the bottom of the outline, with the U open upwards")
    line = shapely.LineString([*np.roll(corners, -start[0], axis=0), (0.0, 0.0)])
    corners = np.array(line.simplify(_ON_A_LINE).coords[:-1]).round(3)
    if (corners[:, 0] == 0).sum() > 2:
        raise ValueError(_CLOSED)
    if corners[1, 1] != 0:
        raise ValueError("expected a level soffit at the bottom of the outline, with the U open upwards")
    if corners[-1, 0] != 0 or not shapely.Polygon(corners).is_valid:
        raise ValueError("the outline has no floor that joins its two webs")
    if corners[-1, 1] > corners[:, 1].max() / 2:
        raise ValueError("the floor fills more than half the outline's depth; expected an open U")
    return corners
