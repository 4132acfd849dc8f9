"""The vehicle alone, the whole deck's moment, and where the traffic stands when it governs."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.loads.cases import loading_of
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import Sections
from ubeam_report.model.bridge import NODES
from ubeam_report.model.project import Project
from ubeam_report.solvers.grillage.envelopes import Grillage
from ubeam_report.solvers.grillage.frame import frame_of
from ubeam_report.solvers.grillage.influence import Effect, axle_influence, patch_influence


@dataclass(frozen=True)
class LoadPosition:
    """The traffic that gives the largest `effect` at `x` on `beam` (from 1), and its unfactored `value`.

    `wheels` are (x, y, load); `patches` are (x from, x to, y from, y to, pressure).
    """

    effect: Effect
    beam: int
    x: float
    value: float
    wheels: tuple[tuple[float, float, float], ...]
    patches: tuple[tuple[float, ...], ...]


def _grillage(project: Project, geometry: Geometry, sections: Sections, lumped: bool) -> Grillage:
    bridge = project.bridge
    loading = loading_of(bridge, project.traffic, lumped)
    return Grillage(bridge, frame_of(bridge, geometry, sections), loading, bridge.distinct_beams)


def vehicle_moment(project: Project, geometry: Geometry, sections: Sections) -> Array:
    """Shape (n,): at midspan of the most loaded beam, under the heavy vehicles alone on their real axles."""
    grillage = _grillage(project, geometry, sections, lumped=False)
    return np.asarray(
        grillage.envelope(grillage.surfaces("moment")).vehicle_max[:, NODES - 1 :: NODES].max(axis=1)
    )


def deck_moment(project: Project) -> float:
    """At midspan of the whole deck, under the full characteristic traffic."""
    span = project.bridge.span
    loading = loading_of(project.bridge, project.traffic, project.lumped_vehicle)
    axle_line = (loading.vehicle.axes.loads.sum(axis=0) @ loading.vehicle.placements).max()
    line_load = (loading.uniform.strips.loads.sum(axis=0) @ loading.uniform.pressures).max()
    per_axle_line = axle_influence("moment", span, loading.vehicle.offsets).direct[-1].max()
    return float(axle_line * per_axle_line + line_load * span**2 / 8)


def governing_positions(project: Project, geometry: Geometry, sections: Sections) -> tuple[LoadPosition, ...]:
    """For the moment at midspan, and the shear and the torque at the bearing."""
    grillage = _grillage(project, geometry, sections, project.lumped_vehicle)
    cases: tuple[tuple[Effect, int], ...] = (("moment", NODES - 1), ("shear", 0), ("torque", 0))
    return tuple(
        max(
            (
                _position(grillage, effect, beam, node, sign)
                for beam in range(grillage.beams)
                for sign in (1, -1)
            ),
            key=lambda position: abs(position.value),
        )
        for effect, node in cases
    )


def _position(grillage: Grillage, effect: Effect, beam: int, node: int, sign: int) -> LoadPosition:
    bridge = grillage.bridge
    vehicle = grillage.loading.vehicle
    uniform = grillage.loading.uniform
    axles = grillage.along(effect, vehicle)
    place = beam * NODES + node
    by_axis = sign * grillage.surface(effect, axles)[0, place] @ grillage.on_beams(vehicle.axes)[0]
    worst = by_axis.max(axis=0, initial=0.0)
    by_vehicle = worst @ vehicle.placements
    axle_loads = vehicle.placements[:, by_vehicle.argmax()] * (worst > 0)
    by_bar = grillage.surface(effect, patch_influence(effect, bridge.span))[0, place]
    adverse = np.maximum(sign * by_bar @ grillage.on_beams(uniform.strips)[0], 0.0)
    by_lane = adverse.sum(axis=0) @ uniform.pressures
    pressures = uniform.pressures[:, by_lane.argmax()]
    segment = bridge.segment
    return LoadPosition(
        effect=effect,
        beam=beam + 1,
        x=node * segment,
        value=float(sign * (by_vehicle.max() + by_lane.max())),
        wheels=tuple(
            (float(x), float(y), float(load))
            for axis in np.flatnonzero(axle_loads)
            for x in axles.loads[node, by_axis[:, axis].argmax()]
            for y, load in zip(vehicle.axes.y, axle_loads[axis] * vehicle.axes.loads[:, axis], strict=True)
            if load and 0 < x < bridge.span
        ),
        patches=tuple(
            (float(bar * segment), float((bar + 1) * segment), *uniform.edges[strip], float(pressures[strip]))
            for bar, strip in zip(*np.nonzero(adverse), strict=True)
        ),
    )
