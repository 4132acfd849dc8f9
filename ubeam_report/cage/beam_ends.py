"""The bars at both ends of a beam: those across each diaphragm, the upright ones in it, and the end ties."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.layout import ALONG, Layout
from ubeam_report.cage.lines import distance, in_plane, segments_of
from ubeam_report.cage.links import FLOOR
from ubeam_report.cage.pieces import Bar
from ubeam_report.cage.shapes import diaphragm_levels
from ubeam_report.cage.space import TOUCH
from ubeam_report.model.strand_grid import GRID

_STEP = 5.0  # mm, between the places that a bar tries
_AT_ONCE = 48  # places that a bar tries together, at first
_MOST_TRIES = 4000


def _ends(layout: Layout) -> list[tuple[float, int]]:
    """Where the outer face of each diaphragm crosses the axis, and the direction of the span from there."""
    near, far = layout.concrete.diaphragms
    return [(near.start, 1), (far.end, -1)]


def _choose(layout: Layout, bar: Bar, line: Array, places: Array, wanted: Array, weight: Array) -> Array:
    """The free place (places, 3) nearest to each `wanted` one for copies of a line, or else the least bad.

    A place is tried only when a bar comes to want it, and then once.
    """
    rods = segments_of(line[None], bar.diameter)[0]
    overlap = np.full(len(places), np.nan)
    chosen = np.empty((0, 3))
    for target in wanted:
        order = np.linalg.norm((places - target) * weight, axis=1).argsort(kind="stable")[:_MOST_TRIES]
        best, least, start, size = order[0], np.inf, 0, _AT_ONCE
        while start < len(order) and least > TOUCH:
            some = order[start : start + size]
            new = some[np.isnan(overlap[some])]
            if len(new):
                overlap[new] = layout.space.overlaps(rods + places[new, None, None], bar.diameter)
            some = some[overlap[some] < least]
            harm = np.maximum(overlap[some], _among_like(rods, bar, places[some], chosen)).clip(TOUCH)
            if len(some) and harm.min() < least:
                best, least = some[harm.argmin()], harm.min()
            start, size = start + size, 2 * size
        chosen = np.vstack([chosen, places[best]])
    return chosen


def _among_like(rods: Array, bar: Bar, places: Array, chosen: Array) -> Array:
    """How deep a bar at each place would cut into the like bars at the `chosen` ones."""
    apart = places[:, None] - chosen
    size = np.ptp(rods.reshape(-1, 3), axis=0) + bar.diameter
    place, other = np.nonzero((np.abs(apart) < size).all(axis=2))
    deepest = np.zeros(len(places))
    gap = distance(rods[:, None] + apart[place, other, None, None, None], rods).min(
        axis=(1, 2), initial=np.inf
    )
    np.maximum.at(deepest, place, bar.diameter - gap)
    return deepest


def _places(layout: Layout, along: Array, across: Array, heights: Array) -> Array:
    x, y, z = (axis.ravel() for axis in np.meshgrid(along, across, heights))
    return np.column_stack([x + layout.lean * y, y, z])


def _through(layout: Layout, bar: Bar, less: float = 0.0) -> Array:
    """The distances from a diaphragm's outer face at which a bar that reaches `less` further has cover."""
    inset = (layout.concrete.beam_cover + bar.radius) * layout.secant
    return np.arange(inset, max(layout.project.bridge.diaphragm - inset - less, inset) + 0.01, _STEP / 2)


def diaphragm_bars(layout: Layout) -> None:
    """Put in a layer of bars near the top of each diaphragm and one near its bottom, hooked into the webs."""
    name, profile = "diaphragm_bars", layout.geometry.profile
    count = layout.choice(name).count
    sine, batter = profile.sine.item(), profile.batter.item()
    for shape, (level, turn) in enumerate(zip(diaphragm_levels(layout.geometry), (-1, 1), strict=True)):
        if not count:
            return
        bar = layout.bar(name, 0, shape)
        height, hook = level.item(), turn * (bar.legs[0] - bar.radius) * sine
        half = bar.drawing.across_webs(height).item() / 2 - bar.radius / sine
        side = np.array([(half + hook * batter, height + hook), (half, height)])
        line = in_plane(np.vstack([side, side[::-1] * (-1, 1)]), np.zeros(1), layout.lean)[0]
        through = _through(layout, bar)
        for face, way in _ends(layout):
            wanted = face + way * np.linspace(through[0], through[-1], (count + 1 - shape) // 2)
            places = _choose(
                layout, bar, line, np.outer(face + way * through, ALONG), np.outer(wanted, ALONG), np.ones(3)
            )
            layout.put(bar, [bar.whole(line + places[:, None])])


def _half_hollow(layout: Layout, bar: Bar) -> float:
    """How far from the axis an upright bar can rise from the floor and stay clear of the web."""
    profile = layout.geometry.profile
    return max((profile.web_foot - profile.web_width / 2).item() - bar.radius, GRID)


def _across(half: float) -> Array:
    return _STEP * np.arange(-(half // _STEP), half // _STEP + 1)


def splitting_bars(layout: Layout) -> None:
    """Put upright bars at both faces of each diaphragm, between the strands and from the webs inwards."""
    name = "end_splitting_bars"
    count = layout.choice(name).count
    if not count:
        return
    bar = layout.bar(name)
    hook, height = bar.legs[0] - bar.radius, bar.legs[1] - bar.diameter
    top = layout.geometry.profile.depth.item() - layout.concrete.beam_cover - bar.radius
    half, through = _half_hollow(layout, bar), _through(layout, bar)
    # A hook that is longer than the diaphragm is thick is turned aside at the top, where the beam is hollow.
    along = min(hook, through[-1] - through[0])
    aside = np.sqrt(hook**2 - along**2)
    through = _through(layout, bar, along)[::2]
    pitch = min(2 * GRID, 2 * half / count)
    offsets = half - pitch * (np.arange(count) // 2)
    for face, way in _ends(layout):
        line = np.array(
            [
                (way * hook, 0, top - height),
                (0, 0, top - height),
                (0, 0, top),
                (way * along + layout.lean * aside, aside, top),
            ]
        )
        places = _places(layout, face + way * through, _across(half), np.zeros(1))
        wanted = _places(layout, face + way * through[:1], offsets * (-1) ** np.arange(count), np.zeros(1))
        layout.put(bar, [bar.whole(line + _choose(layout, bar, line, places, wanted, np.ones(3))[:, None])])


def end_ties(layout: Layout) -> None:
    """Put the ties in the floor, spread over its width, with their ends turned up in the diaphragms."""
    name, geometry = "end_tie_bars", layout.geometry
    count = layout.choice(name).count
    if not count:
        return
    bar = layout.bar(name)
    along, upright = (leg - bar.radius for leg in bar.legs)
    inset = layout.concrete.beam_cover + layout.thickest(FLOOR) + bar.radius
    highest = max(geometry.profile.floor_thickness.item() - inset, inset)
    heights = np.linspace(highest, inset, int((highest - inset) // (2 * _STEP)) + 1)
    half, through = _half_hollow(layout, bar), _through(layout, bar)[::4]
    through = through[through <= max(layout.project.bridge.behind_bearing, through[0])]
    offsets = np.linspace(-half, half, count + 2)[1:-1]
    for face, way in _ends(layout):
        line = np.array([(way * along, 0, 0), (0, 0, 0), (0, 0, upright)])
        places = _places(layout, face + way * through, _across(half), heights)
        wanted = _places(layout, face + way * through[:1], offsets, heights[:1])
        layout.put(bar, [bar.whole(line + _choose(layout, bar, line, places, wanted, np.ones(3))[:, None])])
