"""The sections that are checked: those of each distinct half of a beam, from its bearing to midspan.

Beams, strands and bars are alike at both ends and from beam to beam, so halves differ only in their loads.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from ubeam_report.arrays import Array, clip, floor, lookup, minimum, where
from ubeam_report.loads.effects import Envelope, Forces
from ubeam_report.mechanics.sections import Section
from ubeam_report.model.bridge import LINK_ZONES, NODES, SEGMENTS, Bridge

_SAME_PLACE = 1e-6  # mm


@dataclass(frozen=True)
class Halves:
    """The halves of beams that stand for all the others.

    `beam` and `end` (halves,) count from 0, and end 0 is the first bearing line. `images` gives, for each end
    and then each beam, the half that stands for it, and `reversed` whether left and right change places.
    """

    beam: Array
    end: Array
    images: Array
    reversed: Array

    def __len__(self) -> int:
        return len(self.beam)

    def of_beams(self, values: Array) -> Array:
        """Return the value of each half's beam: from (n, beams) to (n, halves)."""
        return values[:, self.beam]

    def standing_for(self, beam: Array | int, end: Array | int) -> Array:
        """Return the index of the half that stands for a beam's end."""
        return np.asarray(self.images.reshape(2, -1)[end, beam])

    @property
    def opposite(self) -> Array:
        """Return the index of the half that stands for the other half of each one's beam, shape (halves,)."""
        return self.standing_for(self.beam, 1 - self.end)


def distinct_halves(bridge: Bridge) -> Halves:
    """Return the fewest halves that the deck's symmetries leave.

    A square deck mirrors about midspan. Equal edges give a half turn in plan, and with both the deck also
    mirrors about its centre line.
    """
    distinct: list[tuple[int, int]] = []
    images, turned = [], []
    for end in (0, 1):
        for beam in range(bridge.beams):
            across = bridge.beams - 1 - beam
            alike = [(end, beam, False)]
            if not bridge.skew:
                alike += [(1 - end, beam, False)] + bridge.symmetric * [(end, across, True)]
            alike += bridge.symmetric * [(1 - end, across, True)]
            image_end, image_beam, swapped = min(alike)
            if (image_end, image_beam) == (end, beam):
                distinct.append((end, beam))
            images.append(distinct.index((image_end, image_beam)))
            turned.append(swapped)
    ends, beams = np.array(distinct).T
    return Halves(beams, ends, np.array(images), np.array(turned))


@dataclass(frozen=True)
class Stations:
    """Places: the stations of the first half from its bearing to midspan, then those of the next.

    `x` runs along the beam's axis from the first bearing line, and `from_bearing` from the nearer one, in mm.
    They and `link_zone` are (n, places). `half` (places,) indexes `halves`.
    """

    x: Array
    from_bearing: Array
    link_zone: Array
    half: Array
    halves: Halves

    @property
    def beam(self) -> Array:
        """Return the beam of each place, counted from 0, shape (places,)."""
        return np.asarray(self.halves.beam[self.half])

    @property
    def end(self) -> Array:
        """Return the nearer bearing line of each place, 0 or 1, shape (places,)."""
        return np.asarray(self.halves.end[self.half])

    def of_beams(self, values: Array) -> Array:
        """Spread values from (n, beams) to (n, places), or to (n, 1) where one half stands for all."""
        return values[:, self.beam] if len(self.halves) > 1 else values[:, :1]

    def of_halves(self, values: Array) -> Array:
        """Spread values from (n, halves) to (n, places), or to (n, 1) where one half stands for all."""
        return values[:, self.half] if len(self.halves) > 1 else values

    def section(self, section: Section) -> Section:
        """Return the section of each place, from those of the beams."""
        return Section(*(self.of_beams(v) for v in (section.area, section.centroid, section.inertia)))

    def by_half(self, values: Array) -> Array:
        """Reshape values from (n, places) to (n, halves, stations)."""
        return np.broadcast_to(values, self.x.shape).reshape(len(self.x), len(self.halves), -1)

    def at_bearing(self, values: Array) -> Array:
        """Return the value at each half's bearing: from (n, places) to (n, halves)."""
        return self.by_half(values)[:, :, 0]

    def at_midspan(self, values: Array) -> Array:
        """Return the value at each half's midspan: from (n, places) to (n, halves)."""
        return self.by_half(values)[:, :, -1]

    def largest(self, values: Array) -> Array:
        """Return the largest value along the whole of each place's beam, as `of_halves` shapes it."""
        by_half = self.by_half(values).max(axis=2)
        return self.of_halves(np.maximum(by_half, by_half[:, self.halves.opposite]))


def stations_at(bridge: Bridge, from_bearing: Array) -> Stations:
    """Return stations at the same distances from the bearing, (n, stations), on every distinct half."""
    halves = distinct_halves(bridge)
    half = np.repeat(np.arange(len(halves)), from_bearing.shape[1])
    distance = np.asfortranarray(np.tile(from_bearing, len(halves)))
    zone_length = bridge.span / (2 * LINK_ZONES)
    zone = minimum(floor(distance / zone_length + 1e-9), LINK_ZONES - 1).astype(np.intp)
    x = where(halves.end[half], bridge.span - distance, distance) if halves.end.any() else distance
    return Stations(x, distance, zone, half, halves)


def nodes_and(bridge: Bridge, extra: Sequence[Array]) -> Stations:
    """Return the grillage's nodes and the extra distances (n, any), less any that repeat in every design."""
    nodes = np.tile(np.arange(NODES) * bridge.segment, (len(extra[0]), 1))
    x = np.hstack([nodes, clip(np.hstack(extra), 0.0, bridge.span / 2)])
    new = [
        column
        for column in range(NODES, x.shape[1])
        if not (np.abs(x[:, :column] - x[:, [column]]) < _SAME_PLACE).all(axis=0).any()
    ]
    return stations_at(bridge, np.sort(x[:, [*range(NODES), *new]], axis=1))


class Interpolation:
    """Carries values at the nodes, (n, halves × NODES), to distances (n, places) on the same halves."""

    def __init__(self, bridge: Bridge, stations: Stations, from_bearing: Array) -> None:
        self.from_bearing = from_bearing
        position = from_bearing / bridge.segment
        node = minimum(floor(position), NODES - 2)
        self._bearing = NODES * (len(stations.halves) * np.arange(len(position))[:, None] + stations.half)
        self._left = node.astype(np.intp) + self._bearing
        self._right = self._left + 1
        self._share = position - node
        self._parabola = position * (SEGMENTS - position)

    def straight(self, values: Array) -> Array:
        """Return the values on the chord between two nodes, shape (n, places)."""
        values = np.ascontiguousarray(values)
        left = lookup(values, self._left)
        return np.asarray(left + self._share * (lookup(values, self._right) - left))

    def curved(self, moments: Array) -> Array:
        """Return moments between the nodes, shape (n, places).

        A chord would cut under the diagram, so its rise from the end moment is interpolated as a ratio to a
        parabola.
        """
        node = np.arange(NODES)
        by_half = moments.reshape(-1, NODES)
        ratio = (by_half - by_half[:, :1]) / np.maximum(node * (SEGMENTS - node), 1)
        ratio[:, 0] = 2 * ratio[:, 1] - ratio[:, 2]
        return np.asarray(self.straight(ratio) * self._parabola + lookup(by_half, self._bearing))

    def envelope(self, envelope: Envelope, *, curved: bool = False) -> Envelope:
        """Return the envelope at the distances."""
        carry = self.curved if curved else self.straight
        return Envelope(*(carry(getattr(envelope, f.name)) for f in fields(envelope)))

    def forces(self, forces: Forces) -> Forces:
        """Return the three forces at the distances."""
        return Forces(self.curved(forces.moment), self.straight(forces.shear), self.straight(forces.torque))
