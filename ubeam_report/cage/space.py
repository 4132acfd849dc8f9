"""The room that bars take up: a spatial index that finds overlaps, and moves new bars clear of the others."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ubeam_report.arrays import Array
from ubeam_report.cage.lines import distance

TOUCH = 0.5  # mm: bars that overlap by no more than this touch, as bars that are tied together do
_STEP = 2.0  # mm, between the places that a bar tries
_MOST_WORK = 500_000  # distances for one turn, which only bars that have no room use up
_AT_ONCE = 12  # steps that are tried together


@dataclass(frozen=True)
class _Block:
    """Rods, with their boxes (rods, 2, 3) and a tree of those boxes in plan."""

    axes: Array
    radius: Array
    loose: Array
    boxes: Array
    tree: Any


@dataclass(frozen=True)
class Neighbours:
    """Pairs of rods that may meet: `own` belongs to the new `bar`, and `other` to one in place."""

    bar: Array
    own: Array
    other: Array
    reach: Array  # the sum of the two radii
    loose: Array

    def overlap(self, pairs: Any = slice(None), shift: Array | float = 0.0) -> Array:
        """Return how far (mm) each pair overlaps once its new rod is shifted; negative where it is apart."""
        return np.asarray(self.reach[pairs] - distance(self.own[pairs] + shift, self.other[pairs]))


def _in_plan(boxes: Array) -> Any:
    return shapely.box(*boxes[:, 0, :2].T, *boxes[:, 1, :2].T)


class Space:
    """Rods are indexed in a plan sheared by `lean`, where bars that follow the supports have slim boxes."""

    def __init__(self, lean: float = 0.0) -> None:
        self._lean = lean
        self._blocks: list[_Block] = []

    def _boxes(self, points: Array, radius: Array | float) -> Array:
        sheared = points.copy()
        sheared[..., 0] -= self._lean * points[..., 1]
        margin = np.reshape(radius, (-1, 1)) * (np.hypot(1, self._lean), 1, 1) - TOUCH / 2
        return np.stack([sheared.min(axis=1) - margin, sheared.max(axis=1) + margin], axis=1)

    def add(self, rods: Array, diameter: float, *, loose: bool = False) -> None:
        """Take up the room of rods (..., 2, 3). Blocks of like size merge, so that few trees are searched."""
        axes = rods.reshape(-1, 2, 3)
        if not len(axes):
            return
        radius = np.full(len(axes), diameter / 2)
        fields = [axes, radius, np.full(len(axes), loose), self._boxes(axes, radius)]
        shapes = _in_plan(fields[-1])
        while self._blocks and len(self._blocks[-1].axes) < 2 * len(shapes):
            last = self._blocks.pop()
            older = (last.axes, last.radius, last.loose, last.boxes)
            fields = [np.concatenate(pair) for pair in zip(older, fields, strict=True)]
            shapes = np.concatenate([last.tree.geometries, shapes])
        self._blocks.append(_Block(fields[0], fields[1], fields[2], fields[3], shapely.STRtree(shapes)))

    def near(self, rods: Array, diameter: float, sweep: Array | float = 0.0) -> Neighbours:
        """Return the rods that new bars (bars, segments, 2, 3) may meet when moved by up to ± `sweep`."""
        axes = rods.reshape(-1, 2, 3)
        boxes = self._boxes(np.concatenate([axes - sweep, axes + sweep], axis=1), diameter / 2)
        found: list[tuple[Array, ...]] = [(np.empty(0, int), axes[:0], np.empty(0), np.empty(0, bool))]
        shapes = _in_plan(boxes) if self._blocks else None
        for block in self._blocks:
            own, other = block.tree.query(shapes)
            level = (boxes[own, 0, 2] < block.boxes[other, 1, 2]) & (
                block.boxes[other, 0, 2] < boxes[own, 1, 2]
            )
            own, other = own[level], other[level]
            found.append((own, block.axes[other], block.radius[other], block.loose[other]))
        own, others, radius, loose = (np.concatenate(field) for field in zip(*found, strict=True))
        return Neighbours(own // rods.shape[1], axes[own], others, radius + diameter / 2, loose)

    def pairs(self, axes: Array, diameter: Array, bar: Array) -> tuple[Array, Array]:
        """Return the indices of the rods (rods, 2, 3) of different bars whose boxes meet, each pair once."""
        boxes = self._boxes(axes, diameter / 2)
        shapes = _in_plan(boxes)
        first, second = shapely.STRtree(shapes).query(shapes)
        low, high = boxes[:, 0, 2], boxes[:, 1, 2]
        kept = (bar[first] < bar[second]) & (low[first] < high[second]) & (low[second] < high[first])
        return first[kept], second[kept]

    def overlaps(self, rods: Array, diameter: float) -> Array:
        """Return the deepest overlap (mm) of each new bar with those in place; 0 where it has none."""
        near, deepest = self.near(rods, diameter), np.zeros(len(rods))
        np.maximum.at(deepest, near.bar, near.overlap())
        return deepest

    def fix(
        self, rods: Array, diameter: float, ways: Array, reach: float, limits: tuple[Array, Array], turns: int
    ) -> Array:
        """Put bars in, each at the free place nearest to its own, and return their shifts (bars, 3) in mm.

        A bar moves along its one of the parallel `ways` (bars, 3), by up to `reach` and within its `limits`.
        One that finds no free place takes the least bad. Loose rods are avoided only where that is possible.
        The bars go in over several `turns`, so that neighbours which could meet see each other.
        """
        shifts = np.zeros((len(rods), 3))
        for some in (slice(first, None, turns) for first in range(turns)):
            if len(rods[some]):
                near = self.near(rods[some], diameter, reach * ways[0])
                moves = _least_moves(near, ways[some], reach, limits[0][some], limits[1][some])
                shifts[some] = moves[:, None] * ways[some]
                self.add(rods[some] + shifts[some, None, None], diameter)
        return shifts


def _least_moves(near: Neighbours, ways: Array, reach: float, low: Array, high: Array) -> Array:
    steps = np.arange(_STEP, reach + _STEP / 2, _STEP)
    tries = np.column_stack([steps, -steps]).ravel()
    best, least = np.zeros(len(low)), np.full(len(low), np.inf)
    # No move changes an overlap by more than its own length, so a rod that is far enough off is left out.
    pairs, in_place, work = np.arange(len(near.bar)), near.overlap(), 0
    for moves in (np.zeros(1), *np.split(tries, range(_AT_ONCE, len(tries), _AT_ONCE))):
        if not len(moves) or not least.any() or work > _MOST_WORK:
            break
        pairs = pairs[least[near.bar[pairs]] > 0]
        close = pairs[in_place[pairs] + np.abs(moves).max() * np.linalg.norm(ways[0]) > TOUCH]
        work += len(close) * len(moves)
        bar, loose = near.bar[close], near.loose[close]
        overlap = near.overlap(close, moves[:, None, None, None] * ways[bar, None])
        for move, row in zip(moves.tolist(), np.where(overlap > TOUCH, overlap, 0.0), strict=True):
            firm, light = (np.bincount(bar, row * part, len(low)) for part in (~loose, loose))
            cost = firm + TOUCH / 2 * (light > 0)
            better = (cost < least - 1e-6) & (low <= move) & (move <= high)
            best[better], least[better] = move, cost[better]
    return best
