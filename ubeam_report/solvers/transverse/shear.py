"""Shear in the slab at the edges of the seats, by a rule of width rather than from the plate.

A wheel spreads through the pavement, and then at 45° in plan from the far corners of its patch to the seat.
Wheels whose widths overlap share one width. A wheel near the seat is relieved as the concrete code allows, so
the worst one stands some way off. A panel passes a load to a seat as a beam with fixed ends does.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, clip, maximum, minimum, where
from ubeam_report.codes.concrete import ConcreteCode
from ubeam_report.codes.traffic.model import TrafficModel, Vehicle
from ubeam_report.loads.local_effects import END_STRIP
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bars import SLAB_DIAMETERS
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.project import Project
from ubeam_report.solvers.transverse.loads import WHEEL_KINDS, DeckLoads, Patches, deck_loads, slab_weight
from ubeam_report.solvers.transverse.section import CrossSection

# How a wheel spreads: to both sides; to one, at the free end; and to both, with the end strip taking the
# share of the slab that is not there.
EVEN, ONE_SIDED, ON_STRIP = range(3)
# In a narrow panel the worst wheel stands nearer than where it first counts whole: these shares of the way.
_PANEL_STEPS = (0.5, 0.75, 1.0)
_ZONES = 3


@dataclass(frozen=True)
class _Trains:
    """Wheels abreast, from left to right: `loads`, and `offsets` from the first, are (wheels, trains, 1).

    A short train is padded with empty wheels on its last one.
    `furthest` (trains, 1) is how far to the right the first wheel can stand.
    """

    vehicle: Vehicle
    loads: Array
    offsets: Array
    furthest: Array


def cantilever_shears(project: Project, geometry: Geometry, section: CrossSection) -> dict[str, Array]:
    """The shear (N/mm) at a cantilever's root under each load: shape (3 spreads, n, 3 zones)."""
    bridge = project.bridge
    code = project.concrete
    deck = deck_loads(bridge, project.traffic)
    seat = section.outside[:, -1]
    edge = np.full_like(seat, bridge.width / 2)
    depth = _least_depth(geometry)
    shears = {"permanent": _dead_load(project, deck, section, seat, edge, 1.0)}
    shears["uniform"], shears["crowd"] = _live_loads(deck, seat, edge)
    for name, trains in _trains(bridge, project.traffic).items():
        across = trains.vehicle.contact_across + 2 * bridge.pavement
        # Each wheel in turn stands where it first counts whole, if the kerb lets it.
        first = minimum(
            code.full_shear_distance(d=depth) - trains.offsets, trains.furthest - across / 2 - seat
        )
        near = first + trains.offsets[:, None]
        far = maximum(near + across, 0.0)
        reactions = trains.loads[:, None] * _counted(code, depth, near, far) / across
        shears[name] = _wheel_shears(trains.vehicle, bridge, reactions, far)
    return _by_zone(shears)


def panel_shears(project: Project, geometry: Geometry, section: CrossSection) -> dict[str, Array]:
    """The shear (N/mm) at the seats of the widest panel under each load: shape (3 spreads, n, 3 zones)."""
    bridge = project.bridge
    code = project.concrete
    deck = deck_loads(bridge, project.traffic)
    left, right = _panels(section)
    # The same wheels may stand in any panel, so the widest has the most shear.
    clear = maximum((right - left).max(axis=0), 1.0)
    depth = _least_depth(geometry)
    stops = np.multiply.outer(_PANEL_STEPS, code.full_shear_distance(d=depth))[:, None, None]
    shears = {"permanent": _dead_load(project, deck, section, left, right, 0.5).max(axis=0)}
    shears["uniform"], shears["crowd"] = (load.max(axis=0) / 2 for load in _live_loads(deck, left, right))
    for name, trains in _trains(bridge, project.traffic, anywhere=True).items():
        across = trains.vehicle.contact_across + 2 * bridge.pavement
        first = (stops - trains.offsets).reshape(-1, *trains.furthest.shape[:1], len(clear))
        near = first + trains.offsets[:, None]
        far = clip(near + across, 0.0, clear)
        middle = minimum((maximum(near, 0.0) + far) / (2 * clear), 1.0)
        to_seat = (1 - middle) ** 2 * (1 + 2 * middle)
        reactions = trains.loads[:, None] / across * _counted(code, depth, near, far) * to_seat
        shears[name] = _wheel_shears(trains.vehicle, bridge, reactions, far)
    return _by_zone(shears)


def widest_is_over_beam(section: CrossSection) -> Array:
    """Whether the widest panel lies over a beam rather than between two, shape (n,)."""
    left, right = _panels(section)
    return np.asarray(section.hand[(right - left).argmax(axis=0)] > 0)


def _panels(section: CrossSection) -> tuple[Array, Array]:
    """The left and right edges of the panels of the right half, each of shape (panels, n)."""
    right = section.inside.T
    return np.vstack([-right[:1], section.outside.T[:-1]]), right


def _least_depth(geometry: Geometry) -> Array:
    """The effective depth (n,) with the thickest bars, which gives a wheel the least relief and width."""
    depth = geometry.designs.slab_thickness - geometry.slab_cover - max(SLAB_DIAMETERS) / 2
    return maximum(depth[:, 0], 1.0)


def _counted(code: ConcreteCode, depth: Array, near: Array, far: Array) -> Array:
    """The length of a patch, from `near` to `far` off the seat, times the share of it that counts as shear.

    A code that has no factor for a load near a support leaves out what lies inside its control section.
    """
    has_factor = code.shear_relief(a_v=0.0, d=depth) < 1
    start = where(has_factor, 0.0, code.full_shear_distance(d=depth))
    return np.asarray(maximum(far - maximum(near, start), 0.0) * code.shear_relief(a_v=near, d=depth))


def _wheel_shears(vehicle: Vehicle, bridge: Bridge, reactions: Array, far: Array) -> Array:
    """The worst group of the first so many axles and wheels: from (wheels, ..., n) to (3 spreads, n).

    On a skew the end of the seat also falls back from the wheel, which takes more of its width away.
    """
    total = reactions.cumsum(axis=0)
    patch = vehicle.contact_along + 2 * bridge.pavement
    centre = maximum(far - vehicle.contact_across / 2 - bridge.pavement, 0.0)
    lost = far + abs(bridge.skew_slope) * centre
    whole = patch + 2 * far

    def over(width: Array) -> Array:
        share = 1 / width
        for count, behind in enumerate(vehicle.axles[1:], start=2):
            share = maximum(share, count / (width + behind))
        return np.asarray(total * share)

    even = over(whole)
    spreads = (even, over(whole - lost), even * (1 + lost / (END_STRIP * bridge.skew_secant)))
    return np.stack([each.reshape(-1, far.shape[-1]).max(axis=0) for each in spreads])


def _by_zone(shears: dict[str, Array]) -> dict[str, Array]:
    """The same shears in every zone, with none under the wheels that the deck does not have."""
    shape = (ON_STRIP + 1, len(shears["permanent"]), _ZONES)
    every_load = dict.fromkeys(WHEEL_KINDS, np.zeros(1)) | shears
    return {name: np.broadcast_to(values[..., None], shape) for name, values in every_load.items()}


def _dead_load(
    project: Project, deck: DeckLoads, section: CrossSection, left: Array, right: Array, share: float
) -> Array:
    """`share` of the pressures between `left` and `right`, and all of the line loads."""

    def load(finishes: Patches, lines: Patches) -> Array:
        return np.asarray(share * finishes.load_between(left, right) + lines.load_between(left, right))

    either_side = maximum(
        load(deck.finishes, deck.lines), load(deck.finishes.mirrored(), deck.lines.mirrored())
    )
    slab = slab_weight(project.traffic, section.slab.thickness[:, 0])
    return np.asarray(either_side + share * slab * (right - left))


def _live_loads(deck: DeckLoads, left: Array, right: Array) -> tuple[Array, Array]:
    """The most uniform traffic, and the most crowd, between `left` and `right`."""
    covered = maximum(
        minimum(right[..., None], deck.grid[1:]) - maximum(left[..., None], deck.grid[:-1]), 0.0
    )
    return (covered @ deck.traffic.T).max(axis=-1), (covered @ deck.crowd.T).max(axis=-1)


@lru_cache(maxsize=32)
def _trains(bridge: Bridge, traffic: TrafficModel, *, anywhere: bool = False) -> dict[str, _Trains]:
    """For each kind of wheels, its distinct rows. With `anywhere` the kerbs do not tell them apart."""
    kinds = {}
    for name, wheels in deck_loads(bridge, traffic).wheels.items():
        rows = [np.flatnonzero(loads) for loads in wheels.loads.T]
        found = np.zeros((len(rows), 2, max(map(len, rows))))
        for case, (train, row) in enumerate(zip(found, rows, strict=True)):
            offsets = (wheels.y[row] - wheels.y[row[0]]).round(1)
            train[1] = offsets[-1]
            train[:, : len(row)] = wheels.loads[row, case], offsets
        distinct, which = np.unique(found, axis=0, return_inverse=True)
        furthest = np.full(len(distinct), bridge.width if anywhere else -np.inf)
        np.maximum.at(furthest, which.ravel(), [wheels.y[row[0]] for row in rows])
        loads, offsets = distinct.transpose(1, 0, 2)
        kept = ~_covered_by_another(loads, offsets, furthest)
        kinds[name] = _Trains(
            wheels.vehicle, loads[kept].T[..., None], offsets[kept].T[..., None], furthest[kept, None]
        )
    return kinds


def _covered_by_another(loads: Array, offsets: Array, furthest: Array) -> Array:
    """Whether another train has wheels that are all as heavy and as close, and can stand as far out."""
    lighter = (loads[:, None] <= loads) & ((offsets[:, None] >= offsets) | (loads[:, None] == 0))
    return np.asarray((lighter.all(axis=2) & (furthest[:, None] <= furthest + 0.1)).sum(axis=1) > 1)
