"""One U-beam under a sine wave of force or couple on the tops of its webs.

Half the beam is solved, once for symmetric loads (bending) and once for antisymmetric ones (twist and
distortion). Out of its plane each wall is an exact plate; in its plane it is a beam that shears. The slab
keeps the tops of the webs from moving sideways.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from ubeam_report.arrays import Array, Real, where
from ubeam_report.mechanics.sections import POISSON
from ubeam_report.solvers.transverse.section import CrossSection, Wall
from ubeam_report.solvers.transverse.waves import Waves

# The unknowns of the right web. Turns are anticlockwise, and warping is movement along the span.
_LIFT, _TOP_TURN, _FOOT_TURN, _SWAY, _TOP_WARP, _FOOT_WARP = range(6)
_SHEAR_RATIO = 1 / (2 * (1 + POISSON))
_RIGID = 1e5  # on the stiffness of the walls in their planes, where the beams are held

Movement = Mapping[int, Real]  # a sum of unknowns, each with its factor


@dataclass(frozen=True)
class Box:
    """Effects at one web, per unit upward force and couple: shape (2 webs, 2 loads, waves, n).

    The loaded web is the same one, then the other. A couple is positive when it lifts the web's outer side.
    """

    lift: Array
    turn: Array
    foot_moment: Array
    foot_stress: Array  # along the span, tension positive
    mean_stress: Array  # across the bottom flange


@dataclass(frozen=True)
class _Edge:
    """The stiffness of a plate at one edge, when the other edge moves as its mirror image or against it."""

    deflection: Array
    coupling: Array
    slope: Array


def box_of(section: CrossSection, waves: Waves) -> Box:
    """Solve a batch of beams for every wave: step 2 of docs/transverse.md."""
    k = waves.k[:, None]
    rigid = where(waves.held, _RIGID, 1.0)[:, None]
    stiffness = np.zeros((6, 6, 2, len(k), len(section.spacing)))
    flange = _edge(section.flange, k)
    _add_plates(stiffness, _edge(section.web, k), flange, section)
    _add_membranes(stiffness, section, k, rigid)
    for row, column in combinations_with_replacement(range(6), 2):
        stiffness[column, row] = stiffness[row, column]
    unit_loads = np.eye(len(stiffness))[:, [_LIFT, _TOP_TURN]]
    # Shape (unknowns, 2 loads, 2 symmetries, waves, n).
    moved = np.linalg.solve(stiffness.transpose(2, 3, 4, 0, 1), unit_loads).transpose(3, 4, 0, 1, 2)
    foot_lift = moved[_LIFT] - section.batter.T * moved[_SWAY]
    stress = -section.flange.modulus.T * k * moved[_FOOT_WARP]
    foot = section.flange.width.T / 2
    moved[_LIFT, 0] += _squeeze(section.web, k) / section.sine.T**2
    effects = (
        moved[_LIFT],
        moved[_TOP_TURN],
        flange.coupling * foot_lift + flange.slope * moved[_FOOT_TURN],
        stress,
        stress * np.multiply.outer([1, 0], _effective(foot, k) / foot),
    )
    return Box(*(np.stack([each[:, 0] + each[:, 1], each[:, 0] - each[:, 1]]) / 2 for each in effects))


def _edge(wall: Wall, k: Array) -> _Edge:
    """Lévy's solution; axis 0 is the symmetric case, then the antisymmetric."""
    half = k * wall.width.T / 2
    tanh = np.tanh(half)
    ratio = np.stack([tanh, 1 / tanh])
    rest = half * (1 - ratio**2)
    scale = wall.rigidity.T * k / (ratio + rest)
    return _Edge(
        deflection=2 * scale * (k * ratio) ** 2,
        coupling=scale * k * ((1 - POISSON) * rest - (1 + POISSON) * ratio),
        slope=2 * scale,
    )


def _add_plates(stiffness: Array, web: _Edge, flange: _Edge, section: CrossSection) -> None:
    """Add the bending of the web and of half the bottom flange, each out of its own plane."""

    def add(edge: _Edge, case: int | slice, weight: float, deflection: Movement, slope: Movement) -> None:
        own = edge.deflection[case]
        coupling = edge.coupling[case]
        _add(stiffness, weight * own, deflection)
        _add(stiffness, weight * edge.slope[case], slope)
        for (row, first), (column, second) in ((a, b) for a in deflection.items() for b in slope.items()):
            stiffness[min(row, column), max(row, column)] += weight * first * second * coupling

    sway = 0.5 / section.sine.T
    add(
        web,
        0,
        2,
        {_LIFT: section.batter.T * section.sine.T, _SWAY: -sway},
        {_TOP_TURN: 0.5, _FOOT_TURN: -0.5},
    )
    add(web, 1, 2, {_SWAY: sway}, {_TOP_TURN: 0.5, _FOOT_TURN: 0.5})
    add(flange, slice(None), 1, {_LIFT: 1.0, _SWAY: -section.batter.T}, {_FOOT_TURN: 1.0})


def _add_membranes(stiffness: Array, section: CrossSection, k: Array, factor: Array) -> None:
    """Add the stretching and shearing of web, flange and slab in their planes, times `factor`."""
    symmetric = stiffness[:, :, 0]
    antisymmetric = stiffness[:, :, 1]
    web, flange, slab = (
        factor * (wall.modulus * wall.thickness).T for wall in (section.web, section.flange, section.slab)
    )
    height = section.web.width.T
    foot = section.flange.width.T / 2
    top = section.slab.width.T / 2
    outstand = _effective(section.spacing.T / 2 - top, k)

    _add(stiffness, web * height * k**2 / 4, {_TOP_WARP: 1.0, _FOOT_WARP: 1.0})
    _add(stiffness, web * height * k**2 / 12, {_TOP_WARP: 1.0, _FOOT_WARP: -1.0})
    slip: Movement = {_LIFT: k * section.sine.T * height, _TOP_WARP: 1.0, _FOOT_WARP: -1.0}
    _add(stiffness, _SHEAR_RATIO * web / height, slip)

    _add(symmetric, flange * _effective(foot, k) * k**2, {_FOOT_WARP: 1.0})
    # Poisson's effect narrows a flange in tension and widens a slab in compression, which bends the webs.
    _add(
        symmetric, flange / foot, {_SWAY: 1.0, _FOOT_WARP: -POISSON * k * foot, _TOP_WARP: POISSON * k * top}
    )
    _add(symmetric, slab * (_effective(top, k) + outstand) * k**2, {_TOP_WARP: 1.0})

    _add(antisymmetric, flange * foot * k**2 / 3, {_FOOT_WARP: 1.0})
    _add(antisymmetric, _SHEAR_RATIO * flange / foot, {_SWAY: k * foot, _FOOT_WARP: 1.0})
    _add(antisymmetric, slab * ((top / 3 + outstand) * k**2 + _SHEAR_RATIO / top), {_TOP_WARP: 1.0})


def _effective(half_width: Array, k: Array) -> Array:
    """What shear lag leaves of half a panel between two webs."""
    tanh = np.tanh(k * half_width)
    return np.asarray((tanh / k + half_width * (1 - tanh**2)) / 2)


def _squeeze(web: Wall, k: Array) -> Array:
    """A web's shortening per unit force on its top: H / 3 E t in long waves, a half-plane's in short ones."""
    return np.asarray(2 * np.tanh(k * web.width.T / 6) / (k * (web.modulus * web.thickness).T))


def _add(stiffness: Array, spring: Array, movement: Movement) -> None:
    """A spring that resists the movement. Only the upper triangle is filled."""
    for row, column in combinations_with_replacement(sorted(movement), 2):
        stiffness[row, column] += movement[row] * movement[column] * spring
