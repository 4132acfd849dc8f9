"""Influence lines along the span, for the nodes of its left half. They do not depend on the design.

A load acts on its own beam exactly where it stands. The strips, which meet the beams only at the nodes,
feel it shared between the two nearest nodes.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array, maximum, minimum, where
from ubeam_report.model.bridge import NODES, SEGMENTS
from ubeam_report.solvers.grillage.frame import SINE_TRANSFORM

Effect = Literal["moment", "shear", "torque", "deflection"]

_BESIDE = 1e-6  # mm: an axle just to one side of a node
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)


@dataclass(frozen=True)
class Influence:
    """`direct` (nodes, cases) is the effect of each load case on a beam with no strips.

    `waves` (waves, nodes × cases) is its effect through a unit redistribution of each wave.
    """

    direct: Array
    waves: Array
    loads: Array  # (nodes, cases, points): where along the span each case's loads stand


def line(effect: Effect, span: float, x: Array, load: Array) -> Array:
    """The effect at `x` of a unit load on a simple beam. Shear and torque are those just right of `x`.

    The deflection is that of midspan, times EI. A load off the span has no effect.
    """
    on_span = (load > 0) & (load < span)
    if effect == "moment":
        value = minimum(x, load) * (span - maximum(x, load)) / span
    elif effect == "deflection":
        near = minimum(load, span - load) + 0 * x
        value = near * (3 * span**2 - 4 * near**2) / 48
    else:
        value = where(load > x + _BESIDE / 2, 1.0, 0.0) - load / span
    return where(on_span, value, 0.0)


@lru_cache(maxsize=64)
def axle_influence(effect: Effect, span: float, axles: tuple[float, ...], roaming: bool = False) -> Influence:
    """Cases: each axle in turn on the node, on both sides of it where the effect jumps.

    The strips twist a beam most with the vehicle well away from the node, and so does a vehicle in another
    lane load it most. For the torque, and if `roaming`, the vehicle also stands at every tenth of the span.
    For the deflection it also stands centred.
    """
    x = _nodes(effect, span)
    offsets = np.array(axles)
    sides = (_BESIDE, -_BESIDE) if effect in ("shear", "torque") else (0.0,)
    first_axle = np.hstack([x[:, None] - offsets + side for side in sides])
    if effect == "deflection":
        first_axle = np.hstack([first_axle, x[:, None] - offsets.mean()])
    elif effect == "torque" or roaming:
        middles = np.arange(2, SEGMENTS - 1, 2) * span / SEGMENTS - offsets.mean()
        first_axle = np.hstack([first_axle, np.tile(middles, (len(x), 1))])
    return influence_of(effect, span, first_axle[:, :, None] + offsets, 1.0)


@lru_cache(maxsize=64)
def patch_influence(effect: Effect, span: float) -> Influence:
    """Cases: a unit line load on each bar in turn."""
    segment = span / SEGMENTS
    points = (np.arange(SEGMENTS)[:, None] + _GAUSS) * segment
    return influence_of(effect, span, np.tile(points, (len(_nodes(effect, span)), 1, 1)), segment / 2)


def _nodes(effect: Effect, span: float) -> Array:
    return np.array([span / 2]) if effect == "deflection" else np.arange(NODES) * span / SEGMENTS


def influence_of(effect: Effect, span: float, loads: Array, weight: float) -> Influence:
    """`loads` (nodes, cases, points) are the positions of equal point loads."""
    x = _nodes(effect, span)
    segment = span / SEGMENTS
    inner = np.arange(1, SEGMENTS) * segment
    direct = weight * line(effect, span, x[:, None, None], loads).sum(axis=2)
    nodal = weight * maximum(1 - np.abs(loads[..., None] - inner) / segment, 0.0).sum(axis=2)
    waves = (line(effect, span, x[:, None], inner) @ SINE_TRANSFORM)[:, None] * (nodal @ SINE_TRANSFORM)
    return Influence(direct, np.ascontiguousarray(waves.reshape(-1, SEGMENTS - 1).T), loads)
