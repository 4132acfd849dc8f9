"""What the report's chapters on the actions and on the slab state beside the checks."""

from dataclasses import dataclass

from ubeam_report.checks.slab_sections import alignment
from ubeam_report.codes.traffic.model import VehicleLoad
from ubeam_report.loads import surface
from ubeam_report.loads.impact import Impact, impacts
from ubeam_report.loads.local_effects import END_STRIP, zone_starts
from ubeam_report.mechanics.analysis import Analysis


@dataclass(frozen=True)
class SlabContents:
    """Lengths are in mm. `joint_factors` are those of the free end, the end zone and the span zone."""

    roadway: tuple[float, float]
    has_walkways: bool
    open_footways: tuple[str, ...]  # the sides whose kerb is too low to bound the carriageway
    assumed_kerbs: tuple[str, ...]  # the sides whose kerb is taken to bound it, for want of its height
    accidental_axle: VehicleLoad | None
    impacts: tuple[Impact, ...]
    joint_factors: tuple[float, ...]
    alignment: float
    end_strip: float = END_STRIP


def slab_contents(analysis: Analysis) -> SlabContents:
    """Return the loads and assumptions of the slab's checks, for one design."""
    bridge = analysis.project.bridge
    traffic = analysis.project.traffic
    edges = {"left": bridge.left, "right": bridge.right}
    bare = {side: edge for side, edge in edges.items() if surface.has_bare_kerb(edge, traffic)}
    return SlabContents(
        roadway=surface.roadway(bridge, traffic),
        has_walkways=bool(surface.walkways(bridge, traffic)),
        open_footways=tuple(side for side, edge in edges.items() if surface.open_to_traffic(edge, traffic)),
        assumed_kerbs=tuple(side for side, edge in bare.items() if edge.kerb_height is None),
        accidental_axle=surface.accidental_axle(bridge, traffic),
        impacts=impacts(bridge, traffic),
        joint_factors=tuple(traffic.joint_factor(zone_starts(bridge)).tolist()),
        alignment=alignment(analysis),
    )
