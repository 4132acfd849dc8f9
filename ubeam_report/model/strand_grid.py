"""The places that strands may take in one mould: its own holes, or a grid derived from its outline."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import shapely

from ubeam_report.arrays import Array, Real, floor, maximum
from ubeam_report.model.half_outline import intervals, whole_of
from ubeam_report.model.mould import HoleRow, Mould

GRID = 50.0
LINK_ALLOWANCE = 16.0  # room left for the links, unless thicker ones are given
THINNEST_LINK = 6.0
MOST_ROWS = 8  # of a derived grid: higher strands do little, and each row costs time in every check
_EDGE_ALLOWANCE = 150.0
_HEIGHT_STEP = 5.0
_SLACK = 1e-3  # mm, so that a place exactly at its cover is kept


@dataclass(frozen=True)
class GridRow:
    """`offsets` ascend across both halves; `clearance` runs from the places' centres to the nearest face."""

    height: float
    offsets: tuple[float, ...]
    in_floor: bool
    clearance: float


@dataclass(frozen=True)
class StrandGrid:
    """`rows` fill from the first. `top` is the mould's own row for the top strands, if it has one.

    The floor has `floor_places` for strands and bars together, and its bars count at `bar_height`.
    """

    rows: tuple[GridRow, ...]
    top: GridRow | None
    floor_places: float
    bar_height: float


def layer_capacity(soffit_width: Real) -> Array:
    """Return the number of strands in a full row of the floor. A place at each side is left to the bars."""
    return maximum(floor((soffit_width - _EDGE_ALLOWANCE) / GRID + 1e-9), 1.0)


def lowest_height(cover: Real, link: Real, strand_diameter: float) -> Array:
    """Return the height (mm) of the lowest row: inside the cover and a link, rounded up to 5 mm."""
    return np.asarray(np.ceil((cover + link + strand_diameter / 2) / _HEIGHT_STEP) * _HEIGHT_STEP)


def floor_rows(thickness: Real, cover: Real, link: Real, strand_diameter: float) -> tuple[Array, Array]:
    """Return the number of rows of the grid in a floor (at least one), and the height of the highest (mm)."""
    lowest = lowest_height(cover, link, strand_diameter)
    rows = maximum(floor((thickness - cover - link - strand_diameter / 2 - lowest) / GRID + 1e-9) + 1, 1.0)
    return rows, lowest + GRID * (rows - 1)


def grid_places(size: Real, cover: Real, link: Real, diameter: Real) -> Array:
    """Return how many bars stand a grid apart in a width or thickness, inside cover and links. May be 0."""
    return maximum(floor((size - 2 * (cover + link) - diameter) / GRID + 1e-9) + 1, 0.0)


def centred(places: int) -> Array:
    """Return the offsets (mm) of so many places of the grid about 0, shape (places,)."""
    return GRID * (np.arange(places) - (places - 1) / 2)


def evenly(count: int, places: int) -> list[int]:
    """Return `count` of `places` indices: the outermost and evenly between, symmetric where they can be."""
    step = (places - 1) / max(count - 1, 1)
    half = [min(int(index * step + 0.5), places // 2 - count // 2 + index) for index in range(count // 2)]
    return [*half, *[places // 2] * (count % 2), *(places - 1 - index for index in reversed(half))]


def core_of(corners: Array, clearance: float) -> Any:
    """Return the part of a polygon that lies at least `clearance` (mm) inside it, as a shapely shape."""
    return shapely.Polygon(corners).buffer(_SLACK - clearance)


def places_across(core: Any, height: float) -> Array:
    """Return as many offsets (mm) as stand a grid apart at this height, centred in each stretch of `core`."""
    stretches = intervals(core, height)
    rows = [(start + end) / 2 + centred(int((end - start) // GRID) + 1) for start, end in stretches]
    return np.concatenate([np.empty(0), *rows])


def listed_row(
    corners: Array, core: Any, height: float, count: int, holes: Sequence[HoleRow] = ()
) -> tuple[Array, int]:
    """Return the offsets (mm) of so many strands at a height of the design's own, and the places there.

    They take the mould's holes where it has enough. More strands than places are crowded together.
    """
    own = next((offsets for level, offsets in _holes(holes, core) if abs(level - height) < 1), np.empty(0))
    stretches = intervals(core, height)
    places = max(len(own), len(places_across(core, height)))
    if count <= len(own):
        return own[evenly(count, len(own))], places
    walls = stretches or [((a + b) / 2,) * 2 for a, b in intervals(shapely.Polygon(corners), height)]
    start, end = walls[-1] if walls else (0.0, 0.0)
    if start <= 0:
        # The count's own parity keeps the row symmetric, and a row with room to spare keeps off the sides.
        columns = max(int(2 * end // GRID) - 1, count)
        columns -= (columns - count) % 2
        return centred(columns)[evenly(count, columns)] * min(
            1.0, 2 * end / (GRID * max(columns - 1, 1))
        ), places
    left, right = (
        (start + end) / 2 + centred(n) * min(1.0, (end - start) / (GRID * max(n - 1, 1)))
        for n in (count // 2, count - count // 2)
    )
    return np.sort(np.concatenate([-left, right])), places


@lru_cache(maxsize=4096)
def grid_of(mould: Mould, cover: float, link: float, strand_diameter: float, bars: int) -> StrandGrid:
    """Return the places of a mould under this cover and link (mm), with room kept for so many floor bars."""
    walls, corners = mould.walls, whole_of(mould.half)
    face = shapely.LinearRing(corners)

    core = core_of(corners, cover + (THINNEST_LINK if mould.size.holes else link) + strand_diameter / 2)

    def row(height: float, offsets: Array) -> GridRow:
        clearance = shapely.distance(face, shapely.points(offsets, height)).min() if len(offsets) else 0.0
        in_floor = bool(shapely.contains_xy(core, 0.0, height))
        return GridRow(height, tuple(offsets.tolist()), in_floor, float(clearance))

    if mould.size.holes:
        found = _holes(mould.size.holes, core)
    else:
        found = _derived(mould, core, _derived_heights(mould, cover, link, strand_diameter))
    rows = [row(height, offsets) for height, offsets in found if len(offsets)]
    lower = [one for one in rows if one.height < walls.depth / 2]
    top = next((one for one in reversed(rows) if one.height >= walls.depth - walls.flange_thickness), None)

    in_floor = [one for one in lower if one.in_floor]
    levels, highest = (float(v) for v in floor_rows(walls.floor_thickness, cover, link, strand_diameter))
    if len(in_floor) > levels:
        levels, highest = len(in_floor), in_floor[-1].height
    floor_places = levels * (float(layer_capacity(floor_width(mould))) + 2)
    # A floor full of strands would leave no place for its bars, so its highest row gives some up.
    if in_floor and (short := bars - int(floor_places - sum(len(one.offsets) for one in in_floor))) > 0:
        last = in_floor[-1]
        lower[lower.index(last)] = row(last.height, _without(np.array(last.offsets), short))
    if not lower:  # no place has its cover: the strands stay in one row, and fail `detailing.strand_fit`
        lower = [GridRow(float(lowest_height(cover, link, strand_diameter)), (), True, 0.0)]
    return StrandGrid(tuple(lower), top, floor_places, highest)


def floor_width(mould: Mould) -> float:
    """Return the width (mm) that sets a mould's grid: its soffit's, as if the corners had no chamfer."""
    walls = mould.walls
    outer_face = walls.web_foot + walls.web_thickness / walls.sine / 2
    return round(max(2 * outer_face, walls.soffit_width), 1)


def _holes(holes: Sequence[HoleRow], core: Any) -> list[tuple[float, Array]]:
    rows = []
    for one in holes:
        offsets = np.unique([side * offset + 0.0 for offset in one.offsets for side in (-1, 1)])
        rows.append((one.height, offsets[shapely.contains_xy(core, offsets, one.height)]))
    return rows


def _derived_heights(mould: Mould, cover: float, link: float, diameter: float) -> list[float]:
    """The rows above the floor clear the upper leg of its links, which runs on into the webs."""
    thickness = mould.walls.floor_thickness
    rows, highest = (float(value) for value in floor_rows(thickness, cover, link, diameter))
    above_link = _HEIGHT_STEP * np.ceil((thickness - cover + diameter / 2) / _HEIGHT_STEP)
    above = max(highest + GRID, above_link) + GRID * np.arange(MOST_ROWS)
    return [*(highest - GRID * np.arange(rows)[::-1]).tolist(), *above.tolist()][:MOST_ROWS]


def _derived(mould: Mould, core: Any, heights: list[float]) -> list[tuple[float, Array]]:
    """Floor and haunches share the columns of one grid. In a web the places follow its centre line."""
    columns = centred(int(layer_capacity(floor_width(mould))))
    rows = []
    for height in heights:
        offsets = columns[shapely.contains_xy(core, columns, height)]
        in_web = height > mould.walls.haunch_top or not len(offsets)
        rows.append((height, places_across(core, height) if in_web else offsets))
    return rows


def _without(offsets: Array, count: int) -> Array:
    """The row less at least `count` places, taken symmetrically and evenly from between its ends."""
    count += count % 2 and not len(offsets) % 2
    inner = len(offsets) - 2
    if count > inner:
        return offsets[:0]
    spread = evenly(count + 2, len(offsets))[1:-1]
    return np.delete(offsets, spread)
