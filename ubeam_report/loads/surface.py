"""What stands on the deck, as bands and lines across it. Every structural model takes its loads from here.

`y` runs across from the deck's centre line, positive to the right. Pressures are in MPa, line loads in N/mm.
"""

from dataclasses import dataclass
from typing import Literal

from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.codes.units import KN_PER_M3
from ubeam_report.model.bridge import Bridge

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
    """The left and right limits (mm) of the width on which road traffic stands."""
    return bridge.carriageway


def walkways(bridge: Bridge, traffic: TrafficModel) -> tuple[tuple[float, float], ...]:
    """The start and end (mm) of each footway that carries pedestrians rather than road traffic."""
    return tuple((start, end) for start, end, _ in bridge.footways)
