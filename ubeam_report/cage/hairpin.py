"""The way of a hairpin's leg from the slab down its web, and on between the strands. Lengths are in mm."""

from collections.abc import Iterator

import numpy as np
import shapely

from ubeam_report.arrays import Array
from ubeam_report.cage.concrete import under_slab
from ubeam_report.cage.layout import Layout
from ubeam_report.cage.lines import rounded
from ubeam_report.cage.pieces import Bar
from ubeam_report.cage.shapes import loop_height
from ubeam_report.cage.space import TOUCH
from ubeam_report.model.strand_grid import GRID

_SHIFTS = np.outer(np.arange(1.0, 3 * GRID, 1.5), (1, -1)).ravel()  # that a foot tries, the least first
_COVER_FIRST = 100.0  # where no way is free, a leg keeps its cover and clashes
_SET_LENGTHS = (GRID, 2 * GRID, 5 * GRID)  # over which a set leg returns to the line of the web


def leg_of(layout: Layout, bar: Bar, face: int, strands: Array) -> Array:
    """Return one leg of the left hairpin (corners, 2), from its foot up to the loop. `face` 1 is the outer.

    A leg that would meet a strand or lose its cover is set over near its foot, by the least that serves.
    """
    best, least = np.empty(0), np.inf
    for tried in _ways(layout, bar, face, strands):
        harm = _harm(layout, bar, tried, strands).clip(TOUCH / 2)
        if harm.min() < least:
            best, least = tried[harm.argmin()], harm.min()
        if least <= TOUCH / 2:
            break
    return best


def _ways(layout: Layout, bar: Bar, face: int, strands: Array) -> Iterator[Array]:
    """Sets of lines (lines, corners, 2): the straight leg, then legs that are set once, then twice."""
    profile = layout.geometry.profile
    low, depth = layout.concrete.beam_cover + bar.radius, profile.depth.item()
    top = depth + loop_height(layout.project, layout.geometry).item() - bar.radius
    half = max(profile.web_thickness.item() / 2 - low, bar.radius) / profile.sine.item()
    loop = max((bar.legs[2] - bar.diameter) / 2, half)

    def on_web(height: Array | float, offset: float = half) -> tuple[Array, Array | float]:
        return profile.web_centre(height)[0] + face * offset, height

    # Above the beam the legs open to the loop that their mandrel needs.
    upper = [on_web(depth), on_web(top, loop)] if loop > half else [on_web(top)]
    neck = max(profile.eaves.item() - GRID, depth / 2)
    through_flange = np.array([np.hstack(one) for one in (on_web(neck), on_web(depth), on_web(top, loop))])
    if draw_in := _draw_in(layout, bar, face, through_flange):
        upper = [on_web(neck), on_web(depth, half - draw_in), on_web(top, loop)]

    def lines(foot: Array, *between: tuple[Array, Array | float]) -> Array:
        corners = [(foot - bar.legs[0] + bar.radius, low), (foot, low), *between, *upper]
        flat = np.broadcast_arrays(*(value for corner in corners for value in corner))
        return np.stack(flat, axis=1).reshape(len(foot), -1, 2)

    straight = on_web(low)[0]
    yield lines(straight)
    feet = straight + _SHIFTS
    highest = strands[strands[:, 1] < depth / 2, 1].max(initial=low + 4 * bar.diameter)
    knees = [knee for knee in (highest + length for length in _SET_LENGTHS) if knee < neck]
    for knee in knees[::-1]:
        yield lines(feet, on_web(knee))
    if batter := profile.batter.item():  # upright, from where it leaves the line of the web
        rise = _SHIFTS[(4 * bar.diameter * batter < _SHIFTS) & (batter * depth / 2 > _SHIFTS)]
        if len(rise):
            yield lines(straight + rise, on_web(low + rise / batter))
    for upright in np.unique(strands[strands[:, 1] <= highest, 1])[:0:-1].tolist():
        for knee in (upright + length for length in _SET_LENGTHS[:0:-1]):
            yield lines(feet, (feet, upright), on_web(min(knee, neck - GRID)))


def _draw_in(layout: Layout, bar: Bar, face: int, leg: Array) -> float:
    """How far the middle of a `leg` (3, 2) is drawn towards the other, for cover in a narrow flange."""
    shifts = np.arange(0.0, 2 * GRID)
    tried = leg - shifts[:, None, None] * np.array([(0, 0), (face, 0), (0, 0)])
    room = shapely.distance(shapely.linestrings(tried), under_slab(layout.concrete).boundary)
    return float(shifts[room.clip(None, layout.concrete.beam_cover + bar.radius - TOUCH / 2).argmax()])


def _harm(layout: Layout, bar: Bar, lines: Array, strands: Array) -> Array:
    """How deep each line cuts into a strand, or into the cover below the top flange."""
    concrete = layout.concrete
    points = rounded(np.pad(lines, ((0, 0), (0, 0), (1, 0))), bar.diameter)[..., 1:]
    legs = shapely.clip_by_rect(
        shapely.linestrings(points), -1e5, -1e5, 1e5, layout.geometry.profile.eaves.item()
    )
    harm = (
        concrete.beam_cover + bar.radius - shapely.distance(legs, shapely.LinearRing(concrete.beam.section))
    )
    harm *= np.where(harm > TOUCH / 2, _COVER_FIRST, 1.0)
    if len(strands):
        reach = bar.radius + layout.project.concrete.steel.strand_diameter / 2
        harm = np.maximum(
            harm, reach - shapely.distance(shapely.linestrings(points), shapely.multipoints(strands))
        )
    return np.asarray(np.nan_to_num(harm))
