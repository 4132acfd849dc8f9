"""Shear in the slab at the edges of the seats.

A wheel spreads at 45° in plan from the far edge of its patch to the seat, and wheels whose widths overlap
share one width. A panel passes a load to a seat as a beam with fixed ends does.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ubeam_report.analysis.transverse.loads import DeckLoads, Patches, deck_loads, slab_weight, spread
from ubeam_report.analysis.transverse.section import CrossSection
from ubeam_report.arrays import Array, clip, maximum, minimum
from ubeam_report.codes.traffic.model import TrafficModel, Vehicle
from ubeam_report.deck.layout import Layout
from ubeam_report.project.model import Project


@dataclass(frozen=True)
class Shears:
    """Arrays are (n,). `wheels` follows `DeckLoads.wheels`."""

    wheels: tuple[Array, ...]
    permanent: Array
    traffic: Array
    crowd: Array


@dataclass(frozen=True)
class _Trains:
    """Wheels side by side: `loads` and `offsets` from the first are (wheels, trains, 1), padded with zeros."""

    vehicle: Vehicle
    loads: Array
    offsets: Array
    furthest: float  # from the centre line, of any wheel


def cantilever_shears(project: Project, section: CrossSection) -> Shears:
    layout, seat, thickness = project.layout, section.outside[:, -1], section.slab.thickness[:, 0]
    deck, edge = deck_loads(layout, project.traffic), np.full_like(seat, layout.width / 2)
    wheels = []
    for trains in _trains(layout, project.traffic):
        across = spread(trains.vehicle.contact_across, layout, thickness)
        # Each wheel of a train in turn has its whole patch just beyond the seat, if the kerb lets it.
        outermost = minimum(across / 2 + trains.offsets, trains.furthest - seat)
        far_edge = outermost[:, None] - trains.offsets + across / 2
        shears = _wheel_shear(trains, layout, thickness, far_edge) * clip(far_edge / across, 0.0, 1.0)
        wheels.append(shears.sum(axis=1).max(axis=(0, 1)))
    dead = _dead_load(project, deck, thickness, seat, edge, 1.0)
    return Shears(tuple(wheels), dead, *_live_loads(deck, seat, edge))


def panel_shears(project: Project, section: CrossSection) -> Shears:
    layout, thickness = project.layout, section.slab.thickness[:, 0]
    deck, right = deck_loads(layout, project.traffic), section.inside.T
    left = np.vstack([-right[:1], section.outside.T[:-1]])
    # The same wheels can stand in any panel, so the widest has the most shear.
    clear = maximum((right - left).max(axis=0), 1.0)
    wheels = []
    for trains in _trains(layout, project.traffic):
        across = spread(trains.vehicle.contact_across, layout, thickness)
        far_edge = minimum(trains.offsets + across, clear)
        on_panel = maximum(far_edge - trains.offsets, 0.0) / across
        share = minimum((trains.offsets + far_edge) / (2 * clear), 1.0)
        reaction = on_panel * (1 - share) ** 2 * (1 + 2 * share)
        wheels.append((_wheel_shear(trains, layout, thickness, far_edge) * reaction).sum(axis=0).max(axis=0))
    dead = _dead_load(project, deck, thickness, left, right, 0.5).max(axis=0)
    traffic, crowd = (load.max(axis=0) / 2 for load in _live_loads(deck, left, right))
    return Shears(tuple(wheels), dead, traffic, crowd)


def _wheel_shear(trains: _Trains, layout: Layout, thickness: Array, far_edge: Array) -> Array:
    """Of a line of wheels: the worst of the first alone, the first two together, and so on."""
    width = spread(trains.vehicle.contact_along, layout, thickness) + 2 * maximum(far_edge, 0.0)
    per_load = 1 / width
    for count, behind in enumerate(trains.vehicle.axles[1:], start=2):
        per_load = maximum(per_load, count / (width + behind))
    return np.asarray(trains.loads * per_load)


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


@lru_cache(maxsize=16)
def _trains(layout: Layout, traffic: TrafficModel) -> tuple[_Trains, ...]:
    """From any wheel of any placement onwards, less the trains that a heavier or closer one outdoes."""
    kinds = []
    for wheels in deck_loads(layout, traffic).wheels:
        rows = [np.flatnonzero(case) for case in wheels.loads.T]
        found = np.zeros((sum(map(len, rows)), 2, max(map(len, rows))))
        tails = ((case, row[first:]) for case, row in enumerate(rows) for first in range(len(row)))
        for train, (case, tail) in zip(found, tails, strict=True):
            train[:, : len(tail)] = wheels.loads[tail, case], (wheels.y[tail] - wheels.y[tail[0]]).round(1)
        loads, offsets = np.unique(found, axis=0).transpose(1, 0, 2)
        outdone = ((loads[:, None] <= loads) & ((offsets[:, None] >= offsets) | (loads[:, None] == 0))).all(
            axis=2
        )
        kept = outdone.sum(axis=1) == 1
        kinds.append(
            _Trains(wheels.vehicle, loads[kept].T[..., None], offsets[kept].T[..., None], wheels.y[-1])
        )
    return tuple(kinds)
