"""The whole cross-section as strips on its centre lines. Top flanges and haunches are left out."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.outline import Shape
from ubeam_report.solvers.strips.elements import Strips
from ubeam_report.solvers.transverse.section import CrossSection, Wall

SLAB_STRIP = 160.0  # the widest
_WEB_STRIPS, _FLANGE_STRIPS = 6, 4


@dataclass(frozen=True)
class Mesh:
    """Strip numbers: `slab` from left to right; `webs` (2 beams, strips) from the foot up, and `flanges`
    (beams, strips) from left to right. Heights run up from the slab's mid-plane."""

    strips: Strips
    slab: Array
    webs: Array
    flanges: Array


def mesh_of(section: CrossSection, shape: Shape, width: float, widest: float = SLAB_STRIP) -> Mesh:
    """Of a batch of one. The slab has a nodal line on each web, seat edge and middle of a panel."""
    nodes: dict[tuple[float, float], int] = {}
    rows: list[tuple[int, int, float, float]] = []

    def add(wall: Wall, start: tuple[float, float], end: tuple[float, float], count: int) -> Array:
        points = np.linspace(start, end, count + 1).round(3)
        numbers = [nodes.setdefault((y, z), len(nodes)) for y, z in points.tolist()]
        rows.extend((*pair, wall.thickness.item(), wall.modulus.item()) for pair in pairwise(numbers))
        return np.arange(len(rows) - count, len(rows))

    webs = _both_halves(section.webs[0])
    marks = [section.webs[0], section.inside[0], section.outside[0], section.middles[0], [width / 2]]
    slab = [
        add(section.slab, (left, 0.0), (right, 0.0), math.ceil((right - left) / widest))
        for left, right in pairwise(_both_halves(np.hstack(marks)))
    ]
    floor = -section.web.width.item() * shape.sine
    half = section.flange.width.item() / 2
    feet = ((webs[0::2] + webs[1::2])[:, None] / 2 + [-half, half]).round(3)
    walls = [
        add(section.web, (foot, floor), (top, 0.0), _WEB_STRIPS)
        for foot, top in zip(feet.flat, webs, strict=True)
    ]
    flanges = [add(section.flange, (left, floor), (right, floor), _FLANGE_STRIPS) for left, right in feet]
    table = np.array(rows)
    strips = Strips(np.array(list(nodes)), table[:, :2].astype(np.intp), table[:, 2], table[:, 3])
    return Mesh(strips, np.hstack(slab), np.array(walls), np.array(flanges))


def _both_halves(y: Array) -> Array:
    return np.unique(np.hstack([-y, y]).round(3))
