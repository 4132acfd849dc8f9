"""The second model: a finite-strip (folded plate) analysis of one design. See docs/transverse.md."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.project import Project
from ubeam_report.solvers.strips.effects import midspan_effects
from ubeam_report.solvers.strips.mesh import mesh_of
from ubeam_report.solvers.transverse.loads import wheels_of
from ubeam_report.solvers.transverse.section import cross_section

_ON_LINE = 0.01  # mm


@dataclass(frozen=True)
class StripResponse:
    """The worst effects at midspan of the heavy vehicles or tandems alone, unfactored.

    The moments from `cantilever` on are in N·mm/mm, and are those of `LocalEffects`.
    """

    beam_moment: float  # N·mm, on the most loaded beam with its slab
    distortion: float  # peak over mean stress in its bottom flange, under the same placement
    cantilever: float
    backspan: float
    hogging: float
    hogging_over_beam: float
    sagging: float
    longitudinal: float
    web: float
    bottom_flange: float


def strip_response(project: Project, geometry: Geometry) -> StripResponse:
    """`geometry` is a batch of one."""
    bridge = project.bridge
    traffic = project.traffic
    section = cross_section(project, geometry)
    mesh = mesh_of(section, project.shape, bridge.width)
    placements = (traffic.vehicles(*bridge.carriageway), traffic.local_vehicles(*bridge.carriageway))
    beams, slab = midspan_effects(bridge, mesh, [wheels_of(each) for each in placements])
    beam, worst = np.unravel_index(beams.beam_moment.argmax(), beams.beam_moment.shape)

    y = slab.y
    inside = section.inside[0]
    outside = section.outside[0]
    hand = section.hand
    left = np.append(-inside[0], outside[:-1])
    panels = (y >= left[:, None] - _ON_LINE) & (y <= inside[:, None] + _ON_LINE)

    def hogging(lines: Array) -> float:
        return float(-slab.across[lines].min(initial=0.0))

    return StripResponse(
        beam_moment=float(beams.beam_moment[beam, worst]),
        distortion=float(beams.flange_stress[beam, :, worst].max() / beams.mean_stress[beam, worst]),
        cantilever=hogging(np.abs(y - outside[-1]) < _ON_LINE),
        backspan=hogging(np.abs(y - inside[-1]) < _ON_LINE),
        hogging=hogging(panels[hand < 0].any(axis=0)),
        hogging_over_beam=hogging(panels[hand > 0].any(axis=0) & (y <= section.middles[0, -1] + _ON_LINE)),
        sagging=float(slab.across[panels.any(axis=0)].max()),
        longitudinal=float(slab.along.max()),
        web=float(np.abs(slab.web).max()),
        bottom_flange=float(np.abs(slab.flange).max()),
    )
