"""The sections that are checked. The deck is symmetric along the span, so half of it stands for all."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from ubeam_report.arrays import Array, clip, floor, lookup, minimum
from ubeam_report.loads.effects import Envelope
from ubeam_report.mechanics.sections import Section
from ubeam_report.model.bridge import LINK_ZONES, NODES, SEGMENTS, Bridge


@dataclass(frozen=True)
class Stations:
    """Places: the stations of the first distinct beam from the bearing to midspan, then those of the next.

    `x` and `link_zone` are (n, places); `beam` (places,) counts from 0.
    """

    x: Array
    beam: Array
    link_zone: Array

    @property
    def from_bearing(self) -> Array:
        """The distance (mm) of each place from the nearer bearing of its beam, shape (n, places)."""
        return self.x

    def at_midspan(self, values: Array) -> Array:
        """The values (n, places) at the midspan of each distinct beam, shape (n, distinct beams)."""
        return self.by_beam(values)[:, :, -1]

    def of_beams(self, values: Array) -> Array:
        """From (n, beams) to (n, places), or to (n, 1) where one beam stands for all."""
        return values[:, self.beam] if self.beam[-1] else values[:, :1]

    def section(self, section: Section) -> Section:
        return Section(*(self.of_beams(v) for v in (section.area, section.centroid, section.inertia)))

    def by_beam(self, values: Array) -> Array:
        """From (n, places) to (n, distinct beams, stations)."""
        return np.broadcast_to(values, self.x.shape).reshape(len(self.x), self.beam[-1] + 1, -1)


def stations_at(bridge: Bridge, x: Array) -> Stations:
    """`x` (n, stations) serves every beam."""
    places = np.asfortranarray(np.tile(x, bridge.distinct_beams))
    zone = minimum(floor(places / (2 * bridge.segment) + 1e-9), LINK_ZONES - 1).astype(np.intp)
    return Stations(places, np.repeat(np.arange(bridge.distinct_beams), x.shape[1]), zone)


def nodes_and(bridge: Bridge, extra: Sequence[Array]) -> Stations:
    """The grillage's nodes and the extra distances (each (n, 1)), less any that repeat in every design."""
    designs = len(extra[0])
    nodes = np.tile(np.arange(NODES) * bridge.segment, (designs, 1))
    x = np.hstack([nodes, clip(np.hstack(extra), 0.0, bridge.span / 2)])
    new = [i for i in range(NODES, x.shape[1]) if not (np.abs(x[:, :i] - x[:, [i]]) < 1e-6).all(axis=0).any()]
    return stations_at(bridge, np.sort(x[:, [*range(NODES), *new]], axis=1))


class Interpolation:
    """Carries values at the nodes to any distance `x` (n, places) on the stations' beams."""

    def __init__(self, bridge: Bridge, stations: Stations, x: Array) -> None:
        position = x / bridge.segment
        node = minimum(floor(position), NODES - 2)
        first_node = NODES * bridge.distinct_beams * np.arange(len(x))[:, None]
        self._left = node.astype(np.intp) + first_node + NODES * stations.beam
        self._right = self._left + 1
        self._share = position - node
        self._parabola = position * (SEGMENTS - position)

    def straight(self, values: Array) -> Array:
        left = lookup(values, self._left)
        return np.asarray(left + self._share * (lookup(values, self._right) - left))

    def curved(self, moments: Array) -> Array:
        """A chord would cut under the moment diagram, so interpolate its ratio to a parabola."""
        node = np.arange(NODES)
        ratio = moments.reshape(-1, NODES) / np.maximum(node * (SEGMENTS - node), 1)
        ratio[:, 0] = 2 * ratio[:, 1] - ratio[:, 2]
        return np.asarray(self.straight(ratio) * self._parabola)

    def envelope(self, envelope: Envelope, *, curved: bool = False) -> Envelope:
        carry = self.curved if curved else self.straight
        return Envelope(*(carry(getattr(envelope, f.name)) for f in fields(envelope)))
