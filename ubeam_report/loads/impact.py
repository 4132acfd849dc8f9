"""The impact of a vehicle on a kerb or a barrier, as it reaches the top of the slab: EN 1991-2 4.7.3."""

from dataclasses import dataclass
from typing import Literal

from ubeam_report.codes.traffic.model import KN, TrafficModel
from ubeam_report.loads.surface import has_bare_kerb
from ubeam_report.model.bridge import BarrierForces, Bridge, Edge


@dataclass(frozen=True)
class Impact:
    """An outward `force` (N), `height` above the slab and over `length` along the span (mm).

    It enters the slab at its foot, `from_edge` inside the deck's edge. A kerb or a wall spreads it at 45° on
    the way down, and a post does not. `vertical` (N) is the axle that acts with an impact on a barrier.
    """

    on: Literal["kerb", "barrier"]
    force: float
    height: float
    length: float
    from_edge: float
    spreads: bool = True
    vertical: float = 0.0


def impacts(bridge: Bridge, traffic: TrafficModel) -> tuple[Impact, ...]:
    """The distinct impacts of the deck's two sides."""
    edges = (bridge.left, bridge.right)
    found = [_on_kerb(bridge, traffic, edge) for edge in edges if has_bare_kerb(edge, traffic)]
    if bridge.barrier_impact is not None:
        found += [_on_barrier(bridge, traffic, edge, bridge.barrier_impact) for edge in edges]
    return tuple(dict.fromkeys(found))


def _kerb_height(traffic: TrafficModel, edge: Edge) -> float:
    """A kerb whose height is not given is taken to be just high enough to bound the carriageway."""
    return 1000 * traffic.bounding_kerb_m if edge.kerb_height is None else edge.kerb_height


def _on_kerb(bridge: Bridge, traffic: TrafficModel, edge: Edge) -> Impact:
    above_road = max(_kerb_height(traffic, edge) - 1000 * traffic.kerb_impact_drop_m, 0.0)
    return Impact(
        on="kerb",
        force=traffic.kerb_impact_kn * KN,
        height=bridge.pavement + above_road,
        length=1000 * traffic.impact_length_m,
        from_edge=edge.barrier_width + edge.footway_width,
    )


def _on_barrier(bridge: Bridge, traffic: TrafficModel, edge: Edge, given: str | BarrierForces) -> Impact:
    """A class stands for a continuous wall, and a maker's forces for the fixing of a post."""
    from_edge = edge.barrier_start + edge.barrier_width
    if isinstance(given, BarrierForces):
        height = bridge.pavement + given.height
        return Impact("barrier", given.force, height, given.length, from_edge, False, given.vertical)
    behind_footway = edge.footway_width > 0 and edge.barrier_position == "edge"
    surface = bridge.pavement + behind_footway * _kerb_height(traffic, edge)
    return Impact(
        on="barrier",
        force=traffic.barrier_force(given),
        height=surface + 1000 * traffic.barrier_impact_height_m,
        length=1000 * traffic.impact_length_m,
        from_edge=from_edge,
        vertical=traffic.impact_axle_kn * KN,
    )
