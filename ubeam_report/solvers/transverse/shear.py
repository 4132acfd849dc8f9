"""Shear in the slab at the edges of the seats.

A wheel spreads at 45° in plan from the far edge of its patch to the seat, and wheels whose widths overlap
share one width. A panel passes a load to a seat as a beam with fixed ends does.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, maximum, minimum
from ubeam_report.codes.traffic.model import TrafficModel, Vehicle
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.project import Project
from ubeam_report.solvers.transverse.loads import DeckLoads, Patches, deck_loads, slab_weight, spread
from ubeam_report.solvers.transverse.section import CrossSection


@dataclass(frozen=True)
class Shears:
    """Arrays are (n,). `wheels` follows `DeckLoads.wheels`."""

    wheels: tuple[Array, ...]
    permanent: Array
    traffic: Array
    crowd: Array


@dataclass(frozen=True)
class _Trains:
    """Wheels abreast: `loads`, and `offsets` from the first, are (wheels, trains, 1).

    A short train is padded with empty wheels on its last one.
    `furthest` (trains, 1) is how far from the deck's centre line the first wheel can stand.
    """

    vehicle: Vehicle
    loads: Array
    offsets: Array
    furthest: Array


def cantilever_shears(project: Project, section: CrossSection) -> Shears:
    bridge = project.bridge
    seat = section.outside[:, -1]
    thickness = section.slab.thickness[:, 0]
    deck = deck_loads(bridge, project.traffic)
    edge = np.full_like(seat, bridge.width / 2)
    wheels = []
    for trains in _trains(bridge, project.traffic, from_any_wheel=False):
        across = spread(trains.vehicle.contact_across, bridge, thickness)
        # Each wheel of a train in turn has its whole patch just beyond the seat, if the kerb lets it.
        outermost = minimum(across / 2 + trains.offsets, trains.furthest - seat)
        far_edge = maximum(outermost + across / 2 - trains.offsets[:, None], 0.0)
        reactions = trains.loads[:, None] * minimum(far_edge / across, 1.0)
        wheels.append(_wheel_shear(trains.vehicle, bridge, thickness, reactions[::-1], far_edge[::-1]))
    dead = _dead_load(project, deck, thickness, seat, edge, 1.0)
    return Shears(tuple(wheels), dead, *_live_loads(deck, seat, edge))


def panel_shears(project: Project, section: CrossSection) -> Shears:
    bridge = project.bridge
    thickness = section.slab.thickness[:, 0]
    deck = deck_loads(bridge, project.traffic)
    right = section.inside.T
    left = np.vstack([-right[:1], section.outside.T[:-1]])
    # The same wheels may stand in any panel, so the widest has the most shear.
    clear = maximum((right - left).max(axis=0), 1.0)
    wheels = []
    for trains in _trains(bridge, project.traffic, from_any_wheel=True):
        across = spread(trains.vehicle.contact_across, bridge, thickness)
        far_edge = minimum(trains.offsets + across, clear)
        on_panel = trains.loads * maximum(far_edge - trains.offsets, 0.0) / across
        middle = minimum((trains.offsets + far_edge) / (2 * clear), 1.0)
        reactions = on_panel * (1 - middle) ** 2 * (1 + 2 * middle)
        wheels.append(_wheel_shear(trains.vehicle, bridge, thickness, reactions, far_edge))
    dead = _dead_load(project, deck, thickness, left, right, 0.5).max(axis=0)
    traffic, crowd = (load.max(axis=0) / 2 for load in _live_loads(deck, left, right))
    return Shears(tuple(wheels), dead, traffic, crowd)


def _wheel_shear(
    vehicle: Vehicle, bridge: Bridge, thickness: Array, reactions: Array, far_edge: Array
) -> Array:
    """The worst group of the first so many axles, and of the first so many wheels from the seat (axis 0)."""
    width = spread(vehicle.contact_along, bridge, thickness) + 2 * far_edge
    per_reaction = 1 / width
    for count, behind in enumerate(vehicle.axles[1:], start=2):
        per_reaction = maximum(per_reaction, count / (width + behind))
    return np.asarray((reactions.cumsum(axis=0) * per_reaction).reshape(-1, len(thickness)).max(axis=0))


def _dead_load(
    project: Project, deck: DeckLoads, thickness: Array, left: Array, right: Array, share: float
) -> Array:
    """`share` of the pressures between `left` and `right`, and all of the line loads."""

    def load(finishes: Patches, lines: Patches) -> Array:
        return np.asarray(share * finishes.load_between(left, right) + lines.load_between(left, right))

    either_side = maximum(
        load(deck.finishes, deck.lines), load(deck.finishes.mirrored(), deck.lines.mirrored())
    )
    return np.asarray(either_side + share * slab_weight(project.traffic, thickness) * (right - left))


def _live_loads(deck: DeckLoads, left: Array, right: Array) -> tuple[Array, Array]:
    """The most uniform traffic, and the most crowd, between `left` and `right`."""
    covered = maximum(
        minimum(right[..., None], deck.grid[1:]) - maximum(left[..., None], deck.grid[:-1]), 0.0
    )
    return (covered @ deck.traffic.T).max(axis=-1), (covered @ deck.crowd.T).max(axis=-1)


@lru_cache(maxsize=32)
def _trains(bridge: Bridge, traffic: TrafficModel, *, from_any_wheel: bool) -> tuple[_Trains, ...]:
    """For each kind of wheels, every placement from right to left: from its first wheel, or from any."""
    kinds = []
    for wheels in deck_loads(bridge, traffic).wheels:
        rows = [(case, np.flatnonzero(loads)[::-1]) for case, loads in enumerate(wheels.loads.T)]
        if from_any_wheel:
            rows = [(case, row[first:]) for case, row in rows for first in range(len(row))]
        found = np.zeros((len(rows), 2, max(len(row) for _, row in rows)))
        for train, (case, row) in zip(found, rows, strict=True):
            offsets = (wheels.y[row[0]] - wheels.y[row]).round(1)
            train[1] = offsets[-1]
            train[:, : len(row)] = wheels.loads[row, case], offsets
        distinct, which = np.unique(found, axis=0, return_inverse=True)
        furthest = np.full(len(distinct), bridge.width / 2 if from_any_wheel else -np.inf)
        np.maximum.at(furthest, which.ravel(), [wheels.y[row[0]] for _, row in rows])
        loads, offsets = distinct.transpose(1, 0, 2)
        kept = ~_outdone(loads, offsets, furthest)
        kinds.append(
            _Trains(
                wheels.vehicle, loads[kept].T[..., None], offsets[kept].T[..., None], furthest[kept, None]
            )
        )
    return tuple(kinds)


def _outdone(loads: Array, offsets: Array, furthest: Array) -> Array:
    """Whether another train has wheels that are all as heavy and as close, and can stand as far out."""
    lighter = (loads[:, None] <= loads) & ((offsets[:, None] >= offsets) | (loads[:, None] == 0))
    return np.asarray((lighter.all(axis=2) & (furthest[:, None] <= furthest + 0.1)).sum(axis=1) > 1)
