"""Unfactored moments, shears and torques at the stations."""

from dataclasses import dataclass

from ubeam_report.arrays import Array, maximum
from ubeam_report.loads.effects import Effects
from ubeam_report.mechanics.geometry import Geometry, concrete_weight
from ubeam_report.mechanics.response import Response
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


def line_loads(project: Project, geometry: Geometry, response: Response) -> LineLoads:
    weight = concrete_weight(project)
    share = response.sections.slab
    width = share.left + share.right
    return LineLoads(
        beam=weight * response.sections.bare.area + 0 * width,
        slab=(weight * geometry.designs.slab_thickness + project.bridge.plank_weight) * width,
        construction=(project.construction.formwork_load + project.construction.crew_load) * width,
        eccentricity=(share.right - share.left) / 2,
    )


def self_weight_moment(bridge: Bridge, load: Array, x: Array, support: float = 0.0) -> Array:
    """Of a beam that rests `support` inside each bearing line."""
    reaction = bridge.length / 2
    return load * (reaction * maximum(x - support, 0.0) - (x + bridge.overhang) ** 2 / 2)


def moments_at(bridge: Bridge, loads: LineLoads, response: Response, stations: Stations) -> Effects:
    """The relief from the short overhangs counts only for the beam's own weight, where it can be adverse."""
    x = stations.x
    parabola = x * (bridge.span - x) / 2
    return Effects(
        beam=self_weight_moment(bridge, stations.of_beams(loads.beam), x),
        slab=stations.of_beams(loads.slab) * parabola,
        construction=stations.of_beams(loads.construction) * parabola,
        deck=Interpolation(bridge, stations, x).envelope(response.moment, curved=True),
    )


def shears_at(
    bridge: Bridge, loads: LineLoads, response: Response, stations: Stations, x: Array
) -> tuple[Effects, Effects]:
    """Shear and torque at `x` (n, places), on the stations' beams."""
    between = Interpolation(bridge, stations, x)
    to_midspan = bridge.span / 2 - x
    beam, slab, construction = (
        stations.of_beams(load) * to_midspan for load in (loads.beam, loads.slab, loads.construction)
    )
    eccentricity = stations.of_beams(loads.eccentricity)
    return (
        Effects(beam, slab, construction, between.envelope(response.shear)),
        Effects(
            0 * beam, slab * eccentricity, construction * eccentricity, between.envelope(response.torque)
        ),
    )
