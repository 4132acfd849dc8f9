"""The deck in plan and what it carries. `y` runs across from the centre line, positive to the right."""

import math
from dataclasses import dataclass, field
from typing import Literal

from ubeam_report.model.bearings import Bearings

SEGMENTS = 20
NODES = SEGMENTS // 2 + 1  # from a bearing to midspan
LINK_ZONES = 5  # of two segments each, from each bearing
END_ZONE_SEGMENTS = 2  # the slab's end zone


@dataclass(frozen=True)
class Edge:
    """One side of the deck, from its edge inwards: the barrier and then the footway, or the other way round.

    `barrier_load` (N/mm) acts at the barrier's middle; `footway_weight` (MPa) is the footway's dead load.
    A `kerb_height` of None was not given: the kerb is then taken to be high enough to bound the carriageway.
    """

    barrier_width: float
    barrier_load: float
    footway_width: float
    footway_weight: float
    kerb_height: float | None = None
    barrier_position: Literal["edge", "kerb"] = "edge"

    @property
    def barrier_start(self) -> float:
        """The distance (mm) from the deck's edge to the barrier's outer face."""
        return self.footway_width if self.barrier_position == "kerb" else 0.0

    @property
    def footway_start(self) -> float:
        """The distance (mm) from the deck's edge to the footway's outer edge."""
        return 0.0 if self.barrier_position == "kerb" else self.barrier_width


@dataclass(frozen=True)
class BarrierForces:
    """What a barrier passes to the deck when it is hit, as its maker declares it.

    `force` (N) acts across the deck, `height` above the road and over `length` along the span (mm), with
    `vertical` (N) downwards.
    """

    force: float
    height: float
    length: float
    vertical: float


@dataclass(frozen=True)
class Service:
    """A pipe or duct: a line load (N/mm) at `y`."""

    y: float
    load: float


@dataclass(frozen=True)
class Bridge:
    """Lengths in mm. Beams are evenly spaced about the centre line and numbered from the left.

    `skew` (degrees from square) is positive when the right edge lies further along the span. The two bearing
    lines are parallel, and `span`, `overhang` and `diaphragm` are measured along the beams.
    `barrier_impact` is a class of EN 1991-2, the maker's forces, or None where impact is not covered.
    """

    span: float
    width: float
    beams: int
    spans: int
    overhang: float  # of beam and slab beyond each bearing line
    diaphragm: float  # thickness of the solid block at each beam end
    pavement: float
    left: Edge
    right: Edge
    services: tuple[Service, ...]
    plank_weight: float  # MPa, permanent formwork over the whole deck
    plank_seat: float  # taken from each side of a top flange
    skew: float = 0.0
    bearings: Bearings = field(default_factory=Bearings)
    barrier_impact: Literal["A", "B", "C", "D"] | BarrierForces | None = None

    @property
    def skew_slope(self) -> float:
        """How far a bearing line advances along the span per unit of `y`: the tangent of the skew."""
        return math.tan(math.radians(self.skew))

    @property
    def skew_secant(self) -> float:
        """The length of a bearing line per unit of the deck's width."""
        return math.hypot(1.0, self.skew_slope)

    @property
    def length(self) -> float:
        """Return the length (mm) of a beam, with both overhangs."""
        return self.span + 2 * self.overhang

    @property
    def behind_bearing(self) -> float:
        """To the diaphragm's outer face. It is centred on the bearings where the overhang leaves room."""
        return min(self.diaphragm / 2, self.overhang)

    @property
    def segment(self) -> float:
        """Return the length (mm) of one of the equal parts into which the span is divided."""
        return self.span / SEGMENTS

    @property
    def carriageway(self) -> tuple[float, float]:
        """Return the `y` (mm) of the left kerb and of the right one."""
        half = self.width / 2
        return (
            -half + self.left.barrier_width + self.left.footway_width,
            half - self.right.barrier_width - self.right.footway_width,
        )

    @property
    def footways(self) -> tuple[tuple[float, float, float], ...]:
        """Start, end and dead load of each footway."""
        left = self.left.footway_start - self.width / 2
        right = self.width / 2 - self.right.footway_start
        both = (
            (left, left + self.left.footway_width, self.left.footway_weight),
            (right - self.right.footway_width, right, self.right.footway_weight),
        )
        return tuple(footway for footway in both if footway[1] > footway[0])

    @property
    def barriers(self) -> tuple[tuple[float, float], ...]:
        """Position and load of each barrier."""
        return (
            (self.left.barrier_start + (self.left.barrier_width - self.width) / 2, self.left.barrier_load),
            ((self.width - self.right.barrier_width) / 2 - self.right.barrier_start, self.right.barrier_load),
        )

    @property
    def symmetric(self) -> bool:
        """Return whether the finishes mirror about the deck's centre line."""
        services = sorted((s.y, s.load) for s in self.services)
        return self.left == self.right and services == sorted((-y, load) for y, load in services)

    @property
    def distinct_beams(self) -> int:
        """The first so many beams stand for all: the rest mirror them."""
        return (self.beams + 1) // 2 if self.symmetric else self.beams
