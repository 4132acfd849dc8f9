"""Unfactored moments, shears and torques at the stations."""

from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.loads.effects import Actions, Effects, Restraint
from ubeam_report.mechanics.geometry import Geometry, concrete_weight
from ubeam_report.mechanics.response import Response
from ubeam_report.mechanics.sections import Sections
from ubeam_report.mechanics.stations import Interpolation, Stations
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.project import Project


@dataclass(frozen=True)
class LineLoads:
    """What each bare beam carries (N/mm), shape (n, beams). The slab's weight includes any planks."""

    beam: Array
    slab: Array
    construction: Array  # formwork and crew, gone once the slab has hardened
    eccentricity: Array  # of the slab's middle, to the right of the beam's axis


@dataclass(frozen=True)
class Imposed:
    """Free sagging curvatures (1/mm) of the composite beams, shape (n, 1), for `Response.per_curvature`.

    `camber` is the growth after the slab has hardened, reduced for the creep that relaxes its restraint.
    """

    camber: Array
    per_kelvin: Array  # of a top warmer than the soffit


def line_loads(project: Project, geometry: Geometry, sections: Sections) -> LineLoads:
    """Return the loads on each bare beam while the slab is wet."""
    weight = concrete_weight(project)
    share = sections.slab
    width = share.left + share.right
    return LineLoads(
        beam=weight * sections.bare.area + 0 * width,
        slab=(weight * geometry.designs.slab_thickness + project.bridge.plank_weight) * width,
        construction=(project.construction.formwork_load + project.construction.crew_load) * width,
        eccentricity=(share.right - share.left) / 2,
    )


def flow_lever(sections: Sections) -> Array:
    """Return the cell's area over its height (mm), shape (n, 1). A web's flow goes with V ± T over this."""
    return np.asarray(sections.cell.area / sections.cell.height)


def self_weight_moment(bridge: Bridge, load: Array, from_bearing: Array, support: float = 0.0) -> Array:
    """Return the moment (N·mm) of a line load on a whole beam that rests `support` mm inside each bearing."""
    reaction = bridge.length / 2
    return load * (
        reaction * maximum(from_bearing - support, 0.0) - (from_bearing + bridge.overhang) ** 2 / 2
    )


def moments_at(bridge: Bridge, loads: LineLoads, response: Response, stations: Stations) -> Effects:
    """Return the moments (N·mm) at the stations, shape (n, places), without those of restraint."""
    between = Interpolation(bridge, stations, stations.from_bearing)
    return _moments(bridge, loads, response, stations, between)


def actions_at(
    bridge: Bridge, loads: LineLoads, response: Response, stations: Stations, from_bearing: Array
) -> Actions:
    """Return the effects at distances (n, places) from the bearings of the stations' halves.

    The open beam carries the wet slab as a simple beam, its ends held against twist by bearings or props.
    """
    between = Interpolation(bridge, stations, from_bearing)
    to_midspan = bridge.span / 2 - from_bearing
    beam, slab, construction = (
        stations.of_beams(load) * to_midspan for load in (loads.beam, loads.slab, loads.construction)
    )
    # Seen from the second bearing line, left and right change places.
    halves = stations.halves
    eccentricity = stations.of_halves(halves.of_beams(loads.eccentricity) * (1 - 2 * halves.end))
    torque = between.envelope(response.torque)
    return Actions(
        moment=_moments(bridge, loads, response, stations, between),
        shear=Effects(beam, slab, construction, between.envelope(response.shear)),
        torque=Effects(0 * beam, slab * eccentricity, construction * eccentricity, torque),
        concurrent=tuple(between.forces(forces) for forces in response.concurrent),
        fatigue_range=between.forces(response.fatigue_range),
    )


def with_restraint(
    bridge: Bridge, actions: Actions, response: Response, stations: Stations, imposed: Imposed
) -> Actions:
    """Return the stations' `actions` with the forces holding a skewed deck against its imposed curvatures."""
    between = Interpolation(bridge, stations, stations.from_bearing)

    def restrained(effects: Effects, per_curvature: Array) -> Effects:
        unit = between.straight(per_curvature)
        return replace(effects, restraint=Restraint(unit * imposed.camber, unit * imposed.per_kelvin))

    return replace(
        actions,
        moment=restrained(actions.moment, response.per_curvature.moment),
        shear=restrained(actions.shear, response.per_curvature.shear),
        torque=restrained(actions.torque, response.per_curvature.torque),
    )


def _moments(
    bridge: Bridge, loads: LineLoads, response: Response, stations: Stations, between: Interpolation
) -> Effects:
    """The relief from the short overhangs counts only for the beam's own weight, where it can be adverse."""
    x = between.from_bearing
    parabola = x * (bridge.span - x) / 2
    return Effects(
        beam=self_weight_moment(bridge, stations.of_beams(loads.beam), x),
        slab=stations.of_beams(loads.slab) * parabola,
        construction=stations.of_beams(loads.construction) * parabola,
        deck=between.envelope(response.moment, curved=True),
    )
