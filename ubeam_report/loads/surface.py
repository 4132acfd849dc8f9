"""What stands on the deck, as bands and lines across it. Every structural model takes its loads from here.

`y` runs across from the deck's centre line, positive to the right. Pressures are in MPa, line loads in N/mm.
"""

from dataclasses import dataclass
from typing import Literal

from ubeam_report.codes.traffic.model import TrafficModel, VehicleLoad
from ubeam_report.codes.units import KN_PER_M3
from ubeam_report.model.bridge import Bridge, Edge

Bound = Literal["lower", "upper"]
Band = tuple[float, float, float]  # from y, to y, pressure
Line = tuple[float, float]  # y, load


@dataclass(frozen=True)
class Finishes:
    """The permanent loads that the composite deck carries."""

    bands: tuple[Band, ...]
    lines: tuple[Line, ...]


def concrete_unit_weight(traffic: TrafficModel) -> float:
    """The weight of reinforced concrete, in N/mm³."""
    return traffic.concrete_weight_kn_m3 * KN_PER_M3


def pavement(bridge: Bridge, traffic: TrafficModel) -> Band:
    """The pavement at its nominal thickness."""
    return (*bridge.carriageway, bridge.pavement * traffic.pavement_weight_kn_m3 * KN_PER_M3)


def finishes(bridge: Bridge, traffic: TrafficModel, bound: Bound) -> Finishes:
    """Pavement, footways, barriers and services, at their lower or upper characteristic value."""
    on_pavement, on_services = {
        "lower": (traffic.pavement_lower, traffic.services_lower),
        "upper": (traffic.pavement_upper, traffic.services_upper),
    }[bound]
    start, end, pressure = pavement(bridge, traffic)
    return Finishes(
        bands=((start, end, on_pavement * pressure), *bridge.footways),
        lines=(*bridge.barriers, *((service.y, on_services * service.load) for service in bridge.services)),
    )


def roadway(bridge: Bridge, traffic: TrafficModel) -> tuple[float, float]:
    """The left and right limits (mm) of road traffic. Behind a low kerb it runs on to the barrier."""
    left, right = bridge.carriageway
    return (
        left - bridge.left.footway_width * open_to_traffic(bridge.left, traffic),
        right + bridge.right.footway_width * open_to_traffic(bridge.right, traffic),
    )


def open_to_traffic(edge: Edge, traffic: TrafficModel) -> bool:
    """Whether a side has a footway that neither its kerb nor its barrier closes to road traffic."""
    low_kerb = edge.kerb_height is not None and not traffic.kerb_bounds(edge.kerb_height)
    return edge.footway_width > 0 and edge.barrier_position == "edge" and low_kerb


def has_bare_kerb(edge: Edge, traffic: TrafficModel) -> bool:
    """Whether a side has a footway that only its kerb closes, so that a stray vehicle may mount it."""
    return edge.footway_width > 0 and edge.barrier_position == "edge" and not open_to_traffic(edge, traffic)


def walkways(bridge: Bridge, traffic: TrafficModel) -> tuple[tuple[float, float], ...]:
    """The start and end (mm) of each footway that carries pedestrians rather than road traffic."""
    left, right = roadway(bridge, traffic)
    return tuple((start, end) for start, end, _ in bridge.footways if not left < (start + end) / 2 < right)


def between_barriers(bridge: Bridge) -> tuple[float, float]:
    """The barriers' inner faces (mm), left then right."""
    return (
        bridge.left.barrier_start + bridge.left.barrier_width - bridge.width / 2,
        bridge.width / 2 - bridge.right.barrier_start - bridge.right.barrier_width,
    )


def accidental_axle(bridge: Bridge, traffic: TrafficModel) -> VehicleLoad | None:
    """The axle of a stray vehicle, anywhere between the barriers (EN 1991-2 4.7.3.1).

    It is None on a deck that has neither a footway behind a bare kerb nor an impact on its barriers.
    """
    edges = (bridge.left, bridge.right)
    if bridge.barrier_impact is None and not any(has_bare_kerb(edge, traffic) for edge in edges):
        return None
    return traffic.accidental_axle(*between_barriers(bridge))
