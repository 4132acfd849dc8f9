"""Moments and stresses at midspan in the right half of the section, for each placement of the wheels."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.sections import POISSON
from ubeam_report.model.bridge import Bridge
from ubeam_report.solvers.strips.elements import FREEDOMS, POWERS, TURN, UP, Strips
from ubeam_report.solvers.strips.mesh import Mesh
from ubeam_report.solvers.strips.solver import influence, midspan_series
from ubeam_report.solvers.transverse.loads import Wheels, spread, wheel_patches


@dataclass(frozen=True)
class Effects:
    """The last axis is the placement. Sagging and tension are positive.

    `across` and `along` are the slab's moments on its nodal lines `y`; `web` and `flange` are those at
    the ends of each wall. `flange_stress` is (beams, nodal lines, placements).
    """

    y: Array
    across: Array
    along: Array
    web: Array
    flange: Array
    beam_moment: Array
    flange_stress: Array
    mean_stress: Array


def midspan_effects(bridge: Bridge, mesh: Mesh, loads: Sequence[Wheels]) -> list[Effects]:
    """All `loads` are of one kind of vehicle."""
    strips = mesh.strips
    vehicle = loads[0].vehicle
    thickness = float(strips.thickness[mesh.slab[0]])
    slab = mesh.slab[len(mesh.slab) // 2 :]
    webs = mesh.webs[bridge.beams :]
    flanges = mesh.flanges[bridge.beams // 2 :]
    blocks = _effects(mesh, slab, webs, flanges)
    k, amplitudes = midspan_series(
        bridge.span, vehicle.axles, float(spread(vehicle.contact_along, bridge, thickness))
    )
    per_force = influence(strips, np.hstack(blocks), k, amplitudes)
    splits = np.cumsum([block.shape[1] for block in blocks])[:-1]

    def under(wheels: Wheels) -> Effects:
        start, end = wheel_patches(wheels.y, spread(vehicle.contact_across, bridge, thickness), bridge)
        on_strips = strips.pressure_loads(mesh.slab, start, end) / (end - start)
        forces = np.zeros((per_force.shape[2], len(start)))
        np.add.at(forces, strips.unknowns[mesh.slab], on_strips)
        per_wheel = per_force @ forces
        # A strip's end moment is that of its displacements plus the fixed-end moment of its own load.
        per_wheel[:, : len(slab)] += amplitudes.sum(axis=1)[:, None, None] * on_strips[-len(slab) :, TURN]
        per_placement = np.hstack(list(per_wheel @ wheels.loads))
        across, bending, web, flange, beam, stress = np.split(per_placement, splits)
        stress = stress.reshape(len(flanges), -1, stress.shape[1])
        mean = np.trapezoid(stress, axis=1) / flanges.shape[1]
        y = strips.points[strips.ends[slab, 0], 0]
        return Effects(y, across, bending + POISSON * across, web, flange, beam, stress, mean)

    return [under(wheels) for wheels in loads]


def _effects(mesh: Mesh, slab: Array, webs: Array, flanges: Array) -> list[Array]:
    """Blocks of shape (powers, effects, unknowns), in the order in which `midspan_effects` reads them."""
    strips = mesh.strips
    stiffness = strips.stiffness()
    stress = [strips.stress(end) for end in (0, 1)]
    bending = _bending(strips)
    first_moment = -stiffness[:, :, TURN]
    last_moment = stiffness[:, :, FREEDOMS + TURN]

    def spread_out(values: Array, chosen: Array) -> Array:
        """From (powers, strips, 8) to the chosen strips' (powers, chosen, unknowns)."""
        rows = np.zeros((POWERS, chosen.size, FREEDOMS * len(strips.points)))
        rows[:, np.arange(chosen.size)[:, None], strips.unknowns[chosen.ravel()]] = values[:, chosen.ravel()]
        return rows

    def at_ends(walls: Array) -> Array:
        return np.hstack([spread_out(first_moment, walls[:, 0]), spread_out(last_moment, walls[:, -1])])

    def beam_moment(flange: Array) -> Array:
        own = _strips_of_beam(mesh, flange)
        area = strips.width * strips.thickness
        level = strips.points[strips.ends, 1]
        lever = np.average(level[own].mean(axis=1), weights=(area * strips.modulus)[own]) - level
        first, last = (area[:, None] * (lever + lever.sum(axis=1, keepdims=True)) / 6).T[:, :, None]
        # A wall's own bending along the span, by its mean curvatures, times its width on plan.
        plan = np.diff(strips.points[strips.ends, 0])
        own_bending = plan * (bending[0] + bending[1] + POISSON * (first_moment + last_moment)) / 2
        return np.asarray(spread_out(first * stress[0] + last * stress[1] + own_bending, own).sum(axis=1))

    return [
        spread_out(first_moment, slab),
        spread_out(bending[0], slab),
        at_ends(webs),
        at_ends(flanges),
        np.stack([beam_moment(flange) for flange in flanges], axis=1),
        np.hstack([np.hstack([spread_out(stress[0], f), spread_out(stress[1], f[-1:])]) for f in flanges]),
    ]


def _bending(strips: Strips) -> Array:
    """The moment along the span at each end of a level strip, less Poisson's part: (2, powers, strips, 8)."""
    moments = np.zeros((2, POWERS, len(strips.ends), 8))
    for end in (0, 1):
        moments[end, 2, :, end * FREEDOMS + UP] = -strips.modulus * strips.thickness**3 / 12
    return moments


def _strips_of_beam(mesh: Mesh, flange: Array) -> Array:
    """Those nearer to its axis than to any other beam's."""
    middle = mesh.strips.points[mesh.strips.ends, 0].mean(axis=1)
    axes = middle[mesh.flanges].mean(axis=1)
    nearest = np.abs(middle[:, None] - axes).argmin(axis=1)
    return np.flatnonzero(nearest == nearest[flange[0]])
