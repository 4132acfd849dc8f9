"""The deck as flat plates on their centre lines, and the mesh across it.

`y` runs to the right of the deck's centre line and `z` up from the slab's mid-plane. A point that is `s` from
the first bearing line lies at x = s + slope × y along the span.
"""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array

FREEDOMS = 4  # of a line of nodes
ALONG, ACROSS, UP, TURN = range(FREEDOMS)
_LEAST_STRIPS = 2


@dataclass(frozen=True)
class Plate:
    thickness: float
    modulus: float


@dataclass(frozen=True)
class Plates:
    """All that the shell model knows of a deck, in N and mm."""

    span: float
    width: float
    overhang: float
    slope: float  # the tangent of the skew
    axes: tuple[float, ...]  # of the beams
    top_width: float  # of a beam's cell
    bottom_width: float
    height: float
    slab: Plate
    web: Plate
    floor: Plate
    diaphragm: tuple[float, float]  # the `s` of its two faces, at the first bearing line
    bearings: tuple[float, ...]  # of one beam end, to the right of its axis
    bearing_stiffness: float


@dataclass(frozen=True)
class Bay:
    """The plates between two neighbouring web tops, or beyond the last. Bays of one kind are alike.

    `slab` lists its lines in the slab from left to right, and `lines` all its lines.
    """

    kind: Literal["left", "beam", "panel", "right"]
    strips: Array
    slab: Array
    lines: Array

    @property
    def edges(self) -> Array:
        """The lines that it shares with its neighbours."""
        first, last = self.slab[0], self.slab[-1]
        return np.array({"left": [last], "right": [first]}.get(self.kind, [first, last]))


@dataclass(frozen=True)
class Cell:
    """The lines of one beam: the slab and the floor from left to right, each web from its foot up."""

    slab: Array
    floor: Array
    left_web: Array
    right_web: Array


@dataclass(frozen=True)
class Mesh:
    """Lines of nodes run along the span through `points` (lines, 2), and a strip of elements joins two.

    The slab's lines come first, from left to right, and slab strip k joins lines k and k + 1. `ends` is
    (strips, 2); `thickness` and `modulus` are (strips,).
    """

    points: Array
    ends: Array
    thickness: Array
    modulus: Array
    bays: tuple[Bay, ...]
    cells: tuple[Cell, ...]

    @property
    def freedoms(self) -> int:
        """The number of unknowns for each function along the span."""
        return FREEDOMS * len(self.points)

    @property
    def slab_y(self) -> Array:
        """The `y` of the slab's lines."""
        return self.points[: self.bays[-1].slab[-1] + 1, 0]

    def strips_of(self, lines: Array) -> Array:
        """Return the strips that join each of a wall's `lines` to the next."""
        return np.array([np.flatnonzero((self.ends == pair).all(axis=1))[0] for pair in pairwise(lines)])


def mesh_of(plates: Plates, widest: float, web_strips: int) -> Mesh:
    """Return the mesh whose slab strips are at most `widest` (mm), with a line in the middle of each bay."""
    webs = [axis + side * plates.top_width / 2 for axis in plates.axes for side in (-1, 1)]
    limits = list(pairwise([-plates.width / 2, *webs, plates.width / 2]))
    counts = [
        max(2 * math.ceil(round((end - start) / widest / 2, 6)), _LEAST_STRIPS) for start, end in limits
    ]
    y = [np.linspace(*bay, count, endpoint=False) for bay, count in zip(limits, counts, strict=True)]
    points = [(float(each), 0.0) for each in (*np.hstack(y), plates.width / 2)]
    strips = [(line, line + 1, plates.slab) for line in range(len(points) - 1)]

    def wall(first: int, last: int, count: int, plate: Plate) -> Array:
        inner = np.linspace(points[first], points[last], count + 1)[1:-1]
        lines = [first, *range(len(points), len(points) + len(inner)), last]
        points.extend(map(tuple, inner.tolist()))
        strips.extend((*pair, plate) for pair in pairwise(lines))
        return np.array(lines)

    bays, cells = [], []
    for number, (first, last) in enumerate(pairwise(np.cumsum([0, *counts]).tolist())):
        slab = np.arange(first, last + 1)
        if number % 2 == 0:
            outer: Literal["left", "right"] = "right" if number else "left"
            bays.append(Bay("panel" if 0 < number < len(webs) else outer, slab[:-1], slab, slab))
            continue
        foot, strip, axis = len(points), len(strips), plates.axes[number // 2]
        points.extend((axis + side * plates.bottom_width / 2, -plates.height) for side in (-1, 1))
        floor = wall(foot, foot + 1, last - first, plates.floor)
        left = wall(foot, first, web_strips, plates.web)
        right = wall(foot + 1, last, web_strips, plates.web)
        cells.append(Cell(slab, floor, left, right))
        own = np.append(slab[:-1], np.arange(strip, len(strips)))
        bays.append(Bay("beam", own, slab, np.append(slab, np.arange(foot, len(points)))))
    return Mesh(
        points=np.array(points),
        ends=np.array([strip[:2] for strip in strips]),
        thickness=np.array([strip[2].thickness for strip in strips]),
        modulus=np.array([strip[2].modulus for strip in strips]),
        bays=tuple(bays),
        cells=tuple(cells),
    )
