"""Single loads for comparison with other models, and where the traffic stands when it governs."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.loads.cases import Loading, band_cases, loading_of
from ubeam_report.loads.envelopes import extreme_of_vehicles
from ubeam_report.loads.surface import pavement
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import Sections
from ubeam_report.mechanics.stations import distinct_halves
from ubeam_report.model.bridge import NODES, Bridge
from ubeam_report.model.project import Project
from ubeam_report.solvers.grillage import surfaces
from ubeam_report.solvers.grillage.bearings import reaction_influence
from ubeam_report.solvers.grillage.frame import frame_of
from ubeam_report.solvers.grillage.influence import FORCES, HalfBeams, axle_positions, axles_along, cell_edges
from ubeam_report.solvers.grillage.structure import Structure

_MOMENT = FORCES.index("moment")
_BEARING, _MIDSPAN = 0, NODES - 1


@dataclass(frozen=True)
class LoadPosition:
    """The traffic that gives the largest `effect` at `x` on `beam` (from 1), and its unfactored `value`.

    `x` runs along the beam from its first bearing. `wheels` are (x, y, load), with x from the point where
    the first bearing line crosses the deck's centre line. `patches` are (s from, s to, y from, y to,
    pressure), with s from the first bearing line itself.
    """

    effect: str
    beam: int
    x: float
    value: float
    wheels: tuple[tuple[float, float, float], ...]
    patches: tuple[tuple[float, ...], ...]


@dataclass(frozen=True)
class SingleLoads:
    """Unfactored effects of the heavy vehicles alone on their real axles, and of the nominal pavement alone.

    Moments (N·mm) are at the midspan of the most loaded beam, and the vehicles' reactions (N) are the
    extremes over all bearings, each of shape (n,). The pavement lies between the bearing lines, and its
    reactions (n, bearings) are those of the first line from left to right.
    """

    vehicle_moment: Array
    greatest_reaction: Array
    least_reaction: Array
    pavement_moment: Array
    pavement_reactions: Array


def single_loads(project: Project, geometry: Geometry, sections: Sections) -> SingleLoads:
    """Return the effects by which the design model is compared with others."""
    bridge = project.bridge
    frame = frame_of(bridge, geometry, sections)
    structure = Structure(frame)
    axles = loading_of(bridge, project.traffic, False).vehicle
    surfacing = band_cases(*pavement(bridge, project.traffic))
    beams = HalfBeams(structure, np.arange(bridge.distinct_beams), 0)
    moments = extreme_of_vehicles(beams.vehicles(axles)[_MOMENT], axles, 1)
    on_bearings = surfaces.surface_of(frame, reaction_influence(structure))
    reactions = surfaces.vehicles(frame, on_bearings, axles)
    whole_span = surfaces.cells_along(bridge.span, 0.0).sum(axis=0, keepdims=True)
    paved = surfaces.table(frame, on_bearings, whole_span, surfacing)[:, 0, :, 0]
    return SingleLoads(
        vehicle_moment=moments[:, _MIDSPAN::NODES].max(axis=1),
        greatest_reaction=extreme_of_vehicles(reactions, axles, 1).max(axis=1),
        least_reaction=-extreme_of_vehicles(reactions, axles, -1).max(axis=1),
        pavement_moment=beams.whole_span(surfacing)[_MOMENT, :, _MIDSPAN::NODES, 0].max(axis=1),
        pavement_reactions=paved[:, : paved.shape[1] // 2],
    )


def vehicle_moment(project: Project, geometry: Geometry, sections: Sections) -> Array:
    """Return `SingleLoads.vehicle_moment` (N·mm), shape (n,)."""
    return single_loads(project, geometry, sections).vehicle_moment


def deck_moment(project: Project) -> float:
    """Return the midspan moment (N·mm) of the whole deck as one simple beam, under unfactored traffic."""
    span = project.bridge.span
    loading = loading_of(project.bridge, project.traffic, project.lumped_vehicle)
    axle_line = (loading.vehicle.axes.loads.sum(axis=0) @ loading.vehicle.placements).max()
    line_load = (loading.uniform.strips.loads.sum(axis=0) @ loading.uniform.pressures).max()
    per_axle_line = axles_along(span, loading.vehicle.offsets).direct[:, _MIDSPAN, _MOMENT].max()
    return float(axle_line * per_axle_line + line_load * span**2 / 8)


def governing_positions(project: Project, geometry: Geometry, sections: Sections) -> tuple[LoadPosition, ...]:
    """Return the first design's positions for the moment at midspan, and for shear and torque at an end."""
    bridge = project.bridge
    structure = Structure(frame_of(bridge, geometry, sections))
    loading = loading_of(bridge, project.traffic, project.lumped_vehicle)
    halves = distinct_halves(bridge)
    found = [
        position
        for beam, end in zip(halves.beam.tolist(), halves.end.tolist(), strict=True)
        for position in _positions(bridge, structure, loading, beam, end)
    ]
    # Rounded, so that of two senses that tie the first is always shown.
    return tuple(
        max((one for one in found if one.effect == effect), key=lambda one: round(abs(one.value)))
        for effect in FORCES
    )


def _positions(
    bridge: Bridge, structure: Structure, loading: Loading, beam: int, end: int
) -> list[LoadPosition]:
    """Return the worst position for each force of one half, in each sense."""
    vehicle, uniform = loading.vehicle, loading.uniform
    half = HalfBeams(structure, np.array([beam]), end)
    under_vehicles, under_patches = half.vehicles(vehicle), half.patches(uniform.strips)
    axles = axle_positions(bridge.span, vehicle.offsets)
    first_bearing = float(structure.frame.axes[0, beam]) * bridge.skew_slope

    def from_first_bearing(distance: float) -> float:
        return float(bridge.span - distance if end else distance)

    found = []
    for force, node, sense in (
        (force, node, sense) for force, node in enumerate((_MIDSPAN, _BEARING, _BEARING)) for sense in (1, -1)
    ):
        by_axis = sense * under_vehicles[force, 0, :, node]
        worst = by_axis.max(axis=0, initial=0.0)
        by_placement = worst @ vehicle.placements
        axle_loads = vehicle.placements[:, by_placement.argmax()] * (worst > 0)
        adverse = np.maximum(sense * under_patches[force, 0, :, node], 0.0)
        by_layout = adverse.sum(axis=0) @ uniform.pressures
        pressures = uniform.pressures[:, by_layout.argmax()].tolist()
        wheels = tuple(
            (first_bearing + from_first_bearing(x), float(y), float(axle_loads[axis] * vehicle.wheel))
            for axis in np.flatnonzero(axle_loads)
            for x in axles[node, by_axis[:, axis].argmax()]
            for y in vehicle.centres[axis] + np.array([-0.5, 0.5]) * vehicle.gauge
            if 0 < x < bridge.span
        )
        patches = tuple(
            (
                *sorted(
                    from_first_bearing(edge * bridge.segment) for edge in cell_edges()[node, cell : cell + 2]
                ),
                *uniform.edges[strip],
                pressures[strip],
            )
            for cell, strip in zip(*np.nonzero(adverse), strict=True)
        )
        value = float(sense * (by_placement.max() + by_layout.max()))
        x = from_first_bearing(node * bridge.segment)
        found.append(LoadPosition(FORCES[force], beam + 1, x, value, wheels, patches))
    return found
