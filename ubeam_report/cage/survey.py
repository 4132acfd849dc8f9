"""Measures a finished cage: how deep its bars cut into each other, and what cover they have (mm)."""

from dataclasses import dataclass

import numpy as np
import shapely

from ubeam_report.arrays import Array
from ubeam_report.cage.build import strand_lines
from ubeam_report.cage.concrete import under_slab
from ubeam_report.cage.lines import distance, segments_of
from ubeam_report.cage.space import TOUCH, Space
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.cage import BarMark, Cage, Concrete, Prism

STRANDS = "strands"
_PIECES = 4


@dataclass(frozen=True)
class Clash:
    """The deepest overlap (mm) between a bar of `group` and one of `other`, near the point `at`."""

    group: str
    other: str
    depth: float
    at: tuple[float, float, float]


def _rods(mark: BarMark) -> list[Array]:
    """The rods (bars, segments, 2, 3) of a mark. Runs with equally many corners are rounded together."""
    by_corners: dict[int, list[Array]] = {}
    for run in mark.runs:
        by_corners.setdefault(len(run.points), []).append(run.lines)
    return [segments_of(np.concatenate(lines), mark.bars.diameter) for lines in by_corners.values()]


def clashes(cage: Cage) -> list[Clash]:
    """Return the deepest clash of each pair of groups within a beam, and within the slab, the worst first.

    Bars that cross or lie side by side may touch.
    """
    found: dict[tuple[str, str], Clash] = {}
    for in_slab in (False, True):
        sets = [] if in_slab else [(STRANDS, cage.strand_diameter, strand_lines(cage.strands)[:, None])]
        marks = (mark for mark in cage.marks if mark.in_slab == in_slab)
        sets += [(mark.group, mark.bars.diameter, rods) for mark in marks for rods in _rods(mark)]
        if not sets:
            continue
        groups = [group for group, _, rods in sets for _ in range(len(rods))]
        axes = np.concatenate([rods.reshape(-1, 2, 3) for _, _, rods in sets])
        bar = np.repeat(
            np.arange(len(groups)),
            np.concatenate([[rods.shape[1]] * len(rods) for _, _, rods in sets]).astype(int),
        )
        diameter = np.concatenate([np.full(rods.shape[0] * rods.shape[1], size) for _, size, rods in sets])
        first, second = Space(cage.concrete.slab.lean * in_slab).pairs(axes, diameter, bar)
        depth = (diameter[first] + diameter[second]) / 2 - distance(axes[first], axes[second])
        deep = np.flatnonzero(depth > TOUCH + 0.01)
        for pair in deep[depth[deep].argsort()].tolist():
            rods = axes[[first[pair], second[pair]]]
            x, y, z = ((rods.min(axis=1).max(axis=0) + rods.max(axis=1).min(axis=0)) / 2).tolist()
            group, other = groups[bar[second[pair]]], groups[bar[first[pair]]]
            found[group, other] = Clash(group, other, float(depth[pair]), (x, y, z))
    return sorted(found.values(), key=lambda clash: -clash.depth)


def _from_ends(prism: Prism, rods: Array) -> Array:
    """The distance of each rod's axis from the nearer end face; negative outside."""
    square = rods[..., 0] - prism.lean * rods[..., 1]
    return np.asarray(
        np.minimum(square - prism.start, prism.end - square).min(axis=1) / np.hypot(1, prism.lean)
    )


def _from_sides(section: shapely.Polygon, rods: Array) -> Array:
    """The distance of each rod's axis from the outline of a section; 0 outside."""
    flat, index = np.unique(rods[..., 1:].reshape(-1, 4).round(2), axis=0, return_inverse=True)
    inside = shapely.contains_xy(section, flat[:, 0], flat[:, 1])
    return np.asarray(
        (inside * shapely.distance(shapely.linestrings(flat.reshape(-1, 2, 2)), section.boundary))[
            index.ravel()
        ]
    )


def _in_beam(concrete: Concrete, group: str, rods: Array) -> Array:
    """Links go on into the slab, and the bars of the ends into the diaphragms."""
    rises = group in ("web_links", "top_flange_links")
    section = under_slab(concrete) if rises else shapely.Polygon(concrete.beam.section).buffer(0)
    if BAR_GROUPS[group].part == "end":
        hollow = shapely.Polygon(concrete.diaphragms[0].section).buffer(1e-3)
        sides = np.minimum(_from_sides(section.union(hollow), rods), _from_hollow(concrete, hollow, rods))
    else:
        sides = _from_sides(section, rods)
    return np.asarray(np.minimum(sides, _from_ends(concrete.beam, rods)))


def _from_hollow(concrete: Concrete, hollow: shapely.Polygon, rods: Array) -> Array:
    """The distance of each rod's axis from the open hollow on either side of the diaphragms.

    A bend passes round the corner between a diaphragm and the floor, so each rod is measured in pieces.
    """
    points = np.linspace(rods[:, 0], rods[:, 1], _PIECES + 1, axis=1)
    pieces = np.stack([points[:, :-1], points[:, 1:]], axis=2).reshape(-1, 2, 3)
    across = shapely.distance(shapely.linestrings(pieces[..., 1:]), hollow)
    along = np.maximum(*(_from_ends(diaphragm, pieces) for diaphragm in concrete.diaphragms))
    return np.asarray(np.hypot(across, along.clip(0.0)).reshape(-1, _PIECES).min(axis=1))


def covers(cage: Cage) -> dict[str, tuple[float, float]]:
    """Return the cover that each group needs and the one that it has (mm), where it has least to spare."""
    concrete = cage.concrete
    (right, soffit), (left, top) = concrete.slab.section.min(axis=0), concrete.slab.section.max(axis=0)
    found: dict[str, list[tuple[float, float]]] = {}
    for mark in cage.marks:
        rods = np.concatenate([one.reshape(-1, 2, 3) for one in _rods(mark)])
        y, z = rods[..., 1], rods[..., 2]
        if mark.in_slab:
            edges = min(_from_ends(concrete.slab, rods).min(), y.min() - right, left - y.max(), top - z.max())
            faces = [(concrete.slab_cover, edges), (concrete.slab_bottom_cover, z.min() - soffit)]
        else:
            faces = [
                (concrete.beam_cover, _in_beam(concrete, mark.group, rods).min()),
                (concrete.slab_cover, top - z.max()),
            ]
        found.setdefault(mark.group, []).extend(
            (needed, float(axis) - mark.bars.diameter / 2) for needed, axis in faces
        )
    return {group: min(faces, key=lambda face: face[1] - face[0]) for group, faces in found.items()}
