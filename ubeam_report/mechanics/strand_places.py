"""Where each strand of one design stands across the section, for the drawings and the cage."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.arrangement import floor_columns
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.mould_batch import mould_grid
from ubeam_report.model.profile import polygon
from ubeam_report.model.project import Project
from ubeam_report.model.strand_grid import (
    GRID,
    THINNEST_LINK,
    centred,
    core_of,
    evenly,
    listed_row,
)


@dataclass(frozen=True)
class PlacedRow:
    """Strands that share a height and a sleeve. `points` (strands, 2) are offsets and heights, in mm.

    `sleeve` is the length without bond from each end of the beam, and `index` the row of `Strands`.
    """

    height: float
    sleeve: float
    points: Array
    index: int


def strand_places(project: Project, geometry: Geometry) -> list[PlacedRow]:
    """Return the strands of a batch of one, from the lowest row up, each level's bonded strands first.

    Debonded strands stand in symmetric pairs between bonded ones, and the outermost stay bonded. Strands that
    have no place are crowded into their row, so that a design which fails can still be drawn.
    """
    strands = geometry.strands
    height, count, sleeve = strands.height[0], strands.count[0].astype(int), strands.sleeve[0]
    rows = []
    for level in np.unique(height[count > 0]).tolist():
        here = np.flatnonzero((height == level) & (count > 0))
        free = _offsets(project, geometry, level, int(count[here].sum()))
        for index in here[sleeve[here].argsort(kind="stable")].tolist():
            taken = evenly(int(count[index]), len(free))
            points = np.column_stack([free[taken], np.full(len(taken), level)])
            rows.append(PlacedRow(level, float(sleeve[index]), points, index))
            free = np.delete(free, taken)
    return rows


def _offsets(project: Project, geometry: Geometry, height: float, count: int) -> Array:
    """Those of one level's strands, ascending."""
    profile = geometry.profile
    diameter = project.concrete.steel.strand_diameter
    cover = geometry.beam_cover.item()
    places = _grid_row(project, geometry, height)
    if count <= len(places):
        return np.asarray(places[evenly(count, len(places))])
    if height >= profile.eaves.item() and not (profile.moulds and geometry.strands.listed):
        room = profile.flange_width.item() - 2 * cover - diameter
        left, right = (
            profile.flange_offset.item() + centred(n) * min(1.0, max(room, 0.0) / (GRID * max(n - 1, 1)))
            for n in (count // 2, count - count // 2)
        )
        return np.sort(np.concatenate([-left, right]))
    corners = polygon(profile)
    core = core_of(corners, cover + THINNEST_LINK + diameter / 2)
    holes = profile.moulds.of(0).size.holes if profile.moulds else ()
    return listed_row(corners, core, height, count, holes)[0]


def _grid_row(project: Project, geometry: Geometry, height: float) -> Array:
    """The places of the standard grid at this height; none where it has no row."""
    profile, code = geometry.profile, project.concrete
    if not profile.moulds:
        in_floor = height < (profile.floor_thickness if geometry.strands.listed else profile.depth / 2).item()
        return centred(floor_columns(geometry) if in_floor else 0)
    if geometry.strands.listed:
        return np.empty(0)
    grid = mould_grid(profile.moulds.of(0), code, geometry.beam_cover.item(), geometry.link_allowance.item())
    return np.array(next((row.offsets for row in (*grid.rows, grid.top) if row and row.height == height), ()))
