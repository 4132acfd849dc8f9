"""A precaster's moulds over a batch of designs: their profiles, and their places for strands."""

import math
from collections.abc import Sequence
from dataclasses import fields, replace
from functools import lru_cache
from typing import Any

import numpy as np
import shapely

from ubeam_report.arrays import Array, take
from ubeam_report.codes.concrete import ConcreteCode
from ubeam_report.model.half_outline import area_of, whole_of
from ubeam_report.model.mould import Mould, Moulds, MouldTable
from ubeam_report.model.profile import BeamProfile
from ubeam_report.model.strand_grid import THINNEST_LINK, StrandGrid, core_of, grid_of, listed_row
from ubeam_report.model.strands import LAYERS, Places
from ubeam_report.model.trapezoids import coarsened, stack_of

_FEWEST_BARS = 4  # in the floor


def mould_profile(moulds: Moulds) -> BeamProfile:
    """Return the profile of each design's mould."""
    return replace(take(_table_profile(moulds.table), moulds.index[:, 0]), moulds=moulds)


@lru_cache(maxsize=32)
def _table_profile(table: MouldTable) -> BeamProfile:
    stacks = [coarsened(stack_of(mould.half)) for mould in table.moulds]
    slices = max(len(stack.lower) for stack in stacks)
    # Slices without height, at the soffit, make the stacks equally long.
    levels, lower, upper = [], [], []
    for stack in stacks:
        spare = slices - len(stack.lower)
        levels.append(np.pad(stack.levels, (spare, 0)))
        lower.append(2 * np.pad(stack.lower, (spare, 0), constant_values=stack.lower[0]))
        upper.append(2 * np.pad(stack.upper, (spare, 0), constant_values=stack.lower[0]))
    walls = [_wall_values(mould) for mould in table.moulds]
    columns: dict[str, Any] = {name: np.array([[values[name]] for values in walls]) for name in walls[0]}
    return BeamProfile(
        levels=np.array(levels),
        lower_widths=np.array(lower),
        upper_widths=np.array(upper),
        **columns,
    )


def _wall_values(mould: Mould) -> dict[str, float]:
    walls, half = mould.walls, mould.half
    web_width = walls.web_thickness / walls.sine
    eaves = walls.depth - walls.flange_thickness
    off_centre = abs(walls.flange_offset - walls.web_foot - eaves * walls.batter)
    hollow = half[np.flatnonzero(half[:, 1] >= walls.depth - 1e-6)[-1] :]
    shared = {field.name for field in fields(BeamProfile)} & {field.name for field in fields(walls)}
    return {name: getattr(walls, name) for name in shared} | {
        "sine": walls.sine,
        "web_width": web_width,
        "web_offset": walls.seat_offset,
        "web_clear_height": (eaves - walls.floor_thickness) / walls.sine,
        "flange_outstand": max(off_centre + (walls.flange_width - web_width) / 2, 0.0),
        "overall_width": 2 * float(half[:, 0].max()),
        "opening": 2 * float(half[half[:, 1] >= eaves - 1e-6, 0].min()),
        "area": 2 * area_of(half),
        "void_area": 2 * area_of(np.vstack([hollow, (0.0, walls.depth)])),
    }


def mould_grid(mould: Mould, code: ConcreteCode, cover: float, link: float) -> StrandGrid:
    """Return one mould's places, with room kept for the fewest floor bars that the code's spacing allows."""
    spacing = float(code.bar_spacing(thickness=mould.walls.floor_thickness))
    bays = math.ceil((mould.walls.soffit_width - 2 * cover) / spacing - 1e-9)
    bars = max(2 * math.ceil((bays + 1) / 2), _FEWEST_BARS)
    return grid_of(mould, cover, link, code.steel.strand_diameter, bars)


def mould_places(moulds: Moulds, code: ConcreteCode, cover: Array, link: Array) -> tuple[Places, Array]:
    """Return the places of each design's mould, and the height of its top strands (mm), shape (n, 1)."""
    # A complex number holds the pair, which is far quicker to sort than rows are.
    pairs, which = np.unique(cover + 1j * link, return_inverse=True)
    places, top = _table_places(moulds.table, code, tuple(pairs.tolist()))
    rows = which.ravel() * len(moulds.table.moulds) + moulds.index[:, 0]
    return take(places, rows), top[rows]


@lru_cache(maxsize=64)
def _table_places(table: MouldTable, code: ConcreteCode, pairs: tuple[complex, ...]) -> tuple[Places, Array]:
    """A row for each mould under the first cover and link, then under the next."""
    found = [
        (mould, mould_grid(mould, code, pair.real, pair.imag)) for pair in pairs for mould in table.moulds
    ]
    layers = max(LAYERS, *(len(grid.rows) for _, grid in found))
    # Spare layers repeat the lowest one, without its places.
    rows = [
        [*grid.rows, *[replace(grid.rows[0], offsets=())] * (layers - len(grid.rows))] for _, grid in found
    ]
    places = Places(
        height=np.array([[row.height for row in each] for each in rows]),
        capacity=np.array([[float(len(row.offsets)) for row in each] for each in rows]),
        in_floor=np.array([[row.in_floor for row in each] for each in rows]),
        clearance=np.array([[row.clearance for row in each] for each in rows]),
        floor_places=np.array([[grid.floor_places] for _, grid in found]),
        bar_height=np.array([[grid.bar_height] for _, grid in found]),
        top_places=np.array([[len(grid.top.offsets) / 2 if grid.top else np.nan] for _, grid in found]),
    )
    top = [
        [grid.top.height if grid.top else m.walls.depth - m.walls.flange_thickness / 2] for m, grid in found
    ]
    return places, np.array(top)


def listed_places(
    moulds: Moulds, cover: Array, strand_diameter: float, heights: Array, counts: Sequence[int]
) -> Places:
    """Return the room that each design's mould has at these `heights`, for so many strands at each."""
    keys, which = np.unique(moulds.index + 1j * cover, return_inverse=True)
    found = []
    for key in keys.tolist():
        mould = moulds.table.moulds[int(key.real)]
        corners = whole_of(mould.half)
        core = core_of(corners, key.imag + THINNEST_LINK + strand_diameter / 2)
        for height, count in zip(heights.tolist(), counts, strict=True):
            offsets, capacity = listed_row(corners, core, height, count, mould.size.holes)
            clearance = shapely.distance(shapely.LinearRing(corners), shapely.points(offsets, height)).min()
            found.append((capacity, clearance, shapely.contains_xy(core, 0.0, height)))
    capacity, clearance, in_floor = np.array(found, dtype=float).T.reshape(3, len(keys), -1)[:, which.ravel()]
    return Places(np.broadcast_to(heights, capacity.shape), capacity, in_floor > 0, clearance)
