"""From a design to the plates of its shell model, and how finely they are meshed."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bridge import END_ZONE_SEGMENTS, SEGMENTS
from ubeam_report.model.project import Project
from ubeam_report.solvers.shell.along import graded
from ubeam_report.solvers.shell.mesh import Plate, Plates, mesh_of
from ubeam_report.solvers.shell.solver import Shell
from ubeam_report.solvers.transverse.section import CrossSection

# The slab's span zone is read at these shares of the span, and at their images in the second half.
SPAN_SECTIONS = (END_ZONE_SEGMENTS / SEGMENTS, 0.25, 0.5)


@dataclass(frozen=True)
class Fineness:
    """Element sizes in mm. docs/shell.md shows how the results move when they are halved.

    Elements are `along` long at the slab's ends and at the sections where it is read, and longer by `growth`
    times their distance from there.
    """

    across: float = 300.0
    along: float = 250.0
    growth: float = 0.4
    web_strips: int = 4


def plates_of(project: Project, geometry: Geometry, section: CrossSection) -> Plates:
    """Return the plates of a batch of one, on the centre lines of its `section`."""
    bridge = project.bridge
    offset = geometry.bearing_offset.item()
    slab, web, floor = (
        Plate(wall.thickness.item(), wall.modulus.item())
        for wall in (section.slab, section.web, section.flange)
    )
    return Plates(
        span=bridge.span,
        width=bridge.width,
        overhang=bridge.overhang,
        slope=bridge.skew_slope,
        axes=tuple((section.spacing.item() * (np.arange(bridge.beams) - (bridge.beams - 1) / 2)).tolist()),
        top_width=section.slab.width.item(),
        bottom_width=section.flange.width.item(),
        height=(section.web.width * geometry.profile.sine).item(),
        slab=slab,
        web=web,
        floor=floor,
        diaphragm=(-bridge.behind_bearing, bridge.diaphragm - bridge.behind_bearing),
        bearings=(-offset, offset) if bridge.bearings.per_beam_end == 2 else (0.0,),
        bearing_stiffness=geometry.bearing_stiffness.item(),
    )


def shell_of(plates: Plates, fineness: Fineness) -> Shell:
    """Return the meshed and factorised model."""
    fine_at = [-plates.overhang, *plates.diaphragm, *(share * plates.span for share in SPAN_SECTIONS)]
    along = graded(-plates.overhang, plates.span / 2, fine_at, fineness.along, fineness.growth)
    return Shell(plates, mesh_of(plates, fineness.across, fineness.web_strips), along)
