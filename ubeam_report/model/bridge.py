"""The deck in plan and what it carries. `y` runs across from the centre line, positive to the right."""

from dataclasses import dataclass

SEGMENTS = 20
NODES = SEGMENTS // 2 + 1  # from a bearing to midspan
LINK_ZONES = 5  # of two segments each, from each bearing
END_ZONE_SEGMENTS = 2  # the slab's end zone


@dataclass(frozen=True)
class Edge:
    """One side of the deck, from its edge inwards: the barrier, then the footway.

    `barrier_load` (N/mm) acts at the barrier's middle; `footway_weight` (MPa) is the footway's dead load.
    """

    barrier_width: float
    barrier_load: float
    footway_width: float
    footway_weight: float


@dataclass(frozen=True)
class Service:
    """A pipe or duct: a line load (N/mm) at `y`."""

    y: float
    load: float


@dataclass(frozen=True)
class Bridge:
    """Lengths in mm. Beams are evenly spaced about the centre line and numbered from the left."""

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

    @property
    def length(self) -> float:
        return self.span + 2 * self.overhang

    @property
    def behind_bearing(self) -> float:
        """To the diaphragm's outer face. It is centred on the bearings where the overhang leaves room."""
        return min(self.diaphragm / 2, self.overhang)

    @property
    def segment(self) -> float:
        return self.span / SEGMENTS

    @property
    def carriageway(self) -> tuple[float, float]:
        half = self.width / 2
        return (
            -half + self.left.barrier_width + self.left.footway_width,
            half - self.right.barrier_width - self.right.footway_width,
        )

    @property
    def footways(self) -> tuple[tuple[float, float, float], ...]:
        """Start, end and dead load of each footway."""
        left, right = self.carriageway
        both = (
            (left - self.left.footway_width, left, self.left.footway_weight),
            (right, right + self.right.footway_width, self.right.footway_weight),
        )
        return tuple(footway for footway in both if footway[1] > footway[0])

    @property
    def barriers(self) -> tuple[tuple[float, float], ...]:
        """Position and load of each barrier."""
        return (
            ((self.left.barrier_width - self.width) / 2, self.left.barrier_load),
            ((self.width - self.right.barrier_width) / 2, self.right.barrier_load),
        )

    @property
    def symmetric(self) -> bool:
        services = sorted((s.y, s.load) for s in self.services)
        return self.left == self.right and services == sorted((-y, load) for y, load in services)

    @property
    def distinct_beams(self) -> int:
        """The first so many beams stand for all: the rest mirror them."""
        return (self.beams + 1) // 2 if self.symmetric else self.beams
