"""The largest and least effects of the loads on the composite deck, at the nodes of half the span."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.loads.cases import Axles, Cases, Loading
from ubeam_report.loads.effects import Envelope
from ubeam_report.model.bridge import Bridge
from ubeam_report.solvers.grillage.frame import Frame, beam_loads, redistribution
from ubeam_report.solvers.grillage.influence import Effect, Influence, axle_influence, patch_influence

# Work on as many designs at a time as keep every position of every load in the processor's cache.
_CACHED_VALUES = 60_000


@dataclass(frozen=True)
class Surfaces:
    """One effect at each place, per unit load on each beam: shape (n, places, cases along, 2 beams)."""

    vehicle: Array
    fatigue: Array
    patches: Array


class Grillage:
    """A batch of decks, solved. Places are the nodes of the first beam, then those of the next."""

    def __init__(self, bridge: Bridge, frame: Frame, loading: Loading, beams: int) -> None:
        self.bridge = bridge
        self.frame = frame
        self.loading = loading
        self.beams = beams
        self._redistribution = redistribution(bridge, frame)

    def surface(self, effect: Effect, influence: Influence) -> Array:
        receivers = 2 * np.arange(self.beams) + (effect == "torque")
        through_strips = self._redistribution[receivers].transpose(2, 0, 1, 3)
        designs, _, sources, waves = through_strips.shape
        nodes, cases = influence.direct.shape
        values = (through_strips.reshape(-1, waves) @ influence.waves).reshape(
            designs, self.beams, sources, -1
        )
        for beam, receiver in enumerate(receivers):
            values[:, beam, receiver] += influence.direct.ravel()
        if effect == "deflection":
            values /= self.frame.bending[:, : self.beams, None, None]
        return np.asarray(values.transpose(0, 1, 3, 2).reshape(designs, self.beams * nodes, cases, sources))

    def surfaces(self, effect: Effect, like: Effect | None = None) -> Surfaces:
        """`like` borrows the load cases of an effect with the same influence line, to be added to it."""
        loading = self.loading
        cases = like or effect
        return Surfaces(
            vehicle=self.surface(effect, self.along(cases, loading.vehicle)),
            fatigue=self.surface(effect, self.along(cases, loading.fatigue)),
            patches=self.surface(effect, patch_influence(effect, self.bridge.span)),
        )

    def along(self, effect: Effect, axles: Axles) -> Influence:
        return axle_influence(effect, self.bridge.span, axles.offsets, axles.several)

    def envelope(self, surfaces: Surfaces) -> Envelope:
        permanent, vehicle, fatigue, strips = self._loads_on_beams
        dead = np.einsum("npcs->nps", surfaces.patches) @ permanent
        return Envelope(
            dead[:, :, 0],
            dead[:, :, 1],
            *_extremes(surfaces.vehicle, vehicle, self.loading.vehicle.placements),
            *_adverse_patches(surfaces.patches, strips, self.loading.uniform.pressures),
            *_extremes(surfaces.fatigue, fatigue, self.loading.fatigue.placements),
        )

    def on_beams(self, cases: Cases) -> Array:
        """Shape (n, 2 beams, cases)."""
        return np.asarray(beam_loads(self.frame, cases.y) @ cases.loads)

    @cached_property
    def _loads_on_beams(self) -> tuple[Array, ...]:
        loading = self.loading
        across = (loading.permanent, loading.vehicle.axes, loading.fatigue.axes)
        return tuple(self.on_beams(cases) for cases in (*across, loading.uniform.strips))


def _chunks(surface: Array, loads: Array) -> list[slice]:
    size = max(_CACHED_VALUES // (surface.shape[1] * surface.shape[2] * loads.shape[2]), 1)
    return [slice(start, start + size) for start in range(0, len(surface), size)]


def _every_case(surface: Array, loads: Array) -> Array:
    """Shape (n, places, cases along, cases across)."""
    designs, places, along, sources = surface.shape
    return np.asarray(surface.reshape(designs, -1, sources) @ loads).reshape(designs, places, along, -1)


def _extremes(surface: Array, loads: Array, placements: Array) -> tuple[Array, Array]:
    """Each vehicle of a placement stands at its own worst distance along the span."""
    largest, least = np.empty((2, *surface.shape[:2]))
    for rows in _chunks(surface, loads):
        # numpy reduces a leading axis much faster than a short trailing one.
        values = _every_case(surface[rows].swapaxes(1, 2), loads[rows])
        most = values.max(axis=1, initial=0.0)
        fewest = values.min(axis=1, initial=0.0)
        largest[rows].flat = (placements.T @ most.reshape(-1, len(placements)).T).max(axis=0)
        least[rows].flat = (placements.T @ fewest.reshape(-1, len(placements)).T).min(axis=0)
    return largest, least


def _adverse_patches(surface: Array, strips: Array, pressures: Array) -> tuple[Array, Array]:
    total = np.einsum("npcs->nps", surface) @ strips
    unsigned = np.empty_like(total)
    ones = np.ones(surface.shape[2])
    for rows in _chunks(surface, strips):
        values = _every_case(surface[rows], strips[rows])
        unsigned[rows] = ones @ np.abs(values, out=values)
    return ((total + unsigned) @ pressures).max(axis=2) / 2, ((total - unsigned) @ pressures).min(axis=2) / 2
