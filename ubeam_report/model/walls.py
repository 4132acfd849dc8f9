"""The walls that the checks read, derived from half an outline. docs/moulds.md states each rule."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ubeam_report.arrays import Array
from ubeam_report.model.half_outline import intervals, top_face
from ubeam_report.model.trapezoids import Stack, stack_of

THINNEST_WALL = 50.0
_HEAD = 0.7  # a top flange ends above this share of the depth
_REBATE = 0.1  # of the depth: a rebate for planks does not count as a thin web
_FLANGE_TAPER = 0.6  # a face that loses more width than this per unit of height is a flange's underside
_HAUNCH_TAPER = 0.1  # a web that gains more width than this per unit of height downwards is in a haunch
_PLAIN_HEAD = 150.0  # the least depth of web that stands for the flange of a beam without one
_LEAST_WEB_ANGLE = 45.0


@dataclass(frozen=True)
class Walls:
    """Lengths in mm. Heights run up from the soffit, and offsets out from the beam's axis."""

    depth: float
    soffit_width: float
    floor_thickness: float
    web_thickness: float  # square to the web, where it is thinnest
    batter: float  # outward run of a web per unit of height
    web_foot: float  # offset of a web's centre line at the soffit
    haunch_top: float  # the height at which the web leaves the bottom haunch
    flange_width: float  # of each top flange
    flange_thickness: float
    flange_offset: float  # of its middle
    joint: float  # the top face of one flange
    seat: float  # the part of that face which supports the slab
    seat_offset: float  # of its middle

    @property
    def sine(self) -> float:
        """Return the sine of the web's angle to the horizontal."""
        return 1 / math.hypot(1, self.batter)


def walls_of(half: Array, given: Mapping[str, float] | None = None) -> Walls:
    """Return the walls of half an outline, with the `given` ones (mm, by field) in place of the derived.

    A ValueError names the part that an outline lacks.
    """
    given = given or {}
    stack, depth = stack_of(half), float(half[:, 1].max())
    top = top_face(half)
    joint_from, joint_to = float(half[top, 0].min()), float(half[top, 0].max())
    inner = half[top[-1] :]
    floor = _floor_thickness(inner)
    batter = _batter(half[: top[0] + 1], depth)
    neck, web_width = _thinnest(stack, float(half[-1, 1]), (1 - _REBATE) * depth)
    polygon = shapely.Polygon(half)
    flange_thickness = _flange_thickness(stack, joint_to - joint_from)
    head = polygon.intersection(shapely.box(0, depth - flange_thickness, half[:, 0].max(), depth))
    walls = Walls(
        depth=depth,
        soffit_width=2 * float(half[1, 0]),
        floor_thickness=floor,
        web_thickness=web_width / math.hypot(1, batter),
        batter=batter,
        web_foot=intervals(polygon, neck)[-1][1] - web_width / 2 - neck * batter,
        haunch_top=_haunch_top(stack, float(half[-1, 1]), neck),
        flange_width=stack.area_above(depth - flange_thickness) / flange_thickness,
        flange_thickness=flange_thickness,
        flange_offset=float(head.centroid.x),
        joint=joint_to - joint_from,
        seat=0.0,
        seat_offset=0.0,
    )
    _require_walls(walls)
    walls = replace(walls, **given)
    walls = _with_seat(walls, joint_from, joint_to, given.get("seat"))
    _require_inside(walls, half, joint_to - joint_from)
    return walls


def _with_seat(walls: Walls, start: float, end: float, given: float | None) -> Walls:
    """The web's reaction spreads through the flange at one in two, as far as the top face goes."""
    centre = walls.web_foot + (walls.depth - walls.flange_thickness) * walls.batter
    reach = (walls.web_thickness / walls.sine + walls.flange_thickness) / 2
    near, far = max(centre - reach, start), min(centre + reach, end)
    seat = given or min(max(far - near, walls.web_thickness / walls.sine), walls.joint)
    return replace(walls, seat=seat, seat_offset=min(max((near + far) / 2, start + seat / 2), end - seat / 2))


def _floor_thickness(inner: Array) -> float:
    """The floor is thinnest at the lowest corner of the hollow, be that on the axis or in a gutter."""
    return float(inner[:, 1].min())


def _batter(outer: Array, depth: float) -> float:
    """The slope of the outer face's tallest edge, or of a chord where the face is curved."""
    run, rise = np.diff(outer, axis=0).T
    tallest = int(rise.argmax())
    if rise[tallest] >= depth / 4:
        return float(run[tallest] / rise[tallest])
    low, high = np.interp([depth / 3, 2 * depth / 3], np.maximum.accumulate(outer[:, 1]), outer[:, 0])
    return float((high - low) / (depth / 3))


def _thinnest(stack: Stack, floor: float, highest: float) -> tuple[float, float]:
    """The height and horizontal width of the web where it is narrowest; of equals, the lowest."""
    inside = 1e-6
    heights = np.concatenate([stack.levels + inside, stack.levels - inside, [highest]])
    heights = np.sort(heights[(heights > floor) & (heights <= highest)])
    widths = np.array([stack.width_at(height) for height in heights])
    narrowest = int((widths <= widths.min() + 0.01).argmax())
    return float(heights[narrowest]), float(widths[narrowest])


def _haunch_top(stack: Stack, floor: float, neck: float) -> float:
    taper = (stack.lower - stack.upper) / np.diff(stack.levels)
    tops = stack.levels[1:]
    in_haunch = (taper > _HAUNCH_TAPER) & (tops > floor) & (tops <= neck + 1e-3)
    return float(tops[in_haunch].max(initial=floor))


def _flange_thickness(stack: Stack, face_width: float) -> float:
    """From the top down, past the head's widest place, to where its underside starts."""
    levels, depth = stack.levels, float(stack.levels[-1])
    head = np.flatnonzero(levels[:-1] >= _HEAD * depth)
    widths = np.maximum(stack.lower, stack.upper)
    widest = head[widths[head] >= widths[head].max() - 0.01].max() if len(head) else 0
    for index in head[head <= widest][::-1]:
        below = index - 1
        steps_in = stack.lower[index] - stack.upper[below] > 1.0
        taper = (stack.upper[below] - stack.lower[below]) / (levels[index] - levels[below])
        if (steps_in or taper > _FLANGE_TAPER) and depth - levels[index] >= THINNEST_WALL:
            return depth - float(levels[index])
    return min(max(face_width, _PLAIN_HEAD), (1 - _HEAD) * depth)


def _require_walls(walls: Walls) -> None:
    for name, size in (
        ("floor", walls.floor_thickness),
        ("web", walls.web_thickness),
        ("level top face", walls.joint),
    ):
        if size < THINNEST_WALL:
            raise ValueError(
                f"the outline's {name} measures {size:.0f} mm; expected at least {THINNEST_WALL:.0f} mm"
            )
    angle = math.degrees(math.atan2(1, walls.batter))
    if not _LEAST_WEB_ANGLE <= angle <= 90.5:
        raise ValueError(
            f"the outline's webs stand at {angle:.0f}° to the horizontal; "
            f"expected them upright or leaning out, at {_LEAST_WEB_ANGLE:.0f}° to 90°"
        )


def _require_inside(walls: Walls, half: Array, face_width: float) -> None:
    """An override may judge the outline differently, but it cannot describe another beam."""
    if walls.floor_thickness + walls.flange_thickness >= walls.depth:
        raise ValueError("the floor and the top flange leave no web: check `walls`")
    if max(walls.joint, walls.seat) > face_width + 1.0:
        raise ValueError(f"expected a joint and a seat no wider than the top face, {face_width / 1000:.3f} m")
    if walls.flange_width > half[:, 0].max():
        raise ValueError("expected a top flange no wider than half the beam: check `walls`")
