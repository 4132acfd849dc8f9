"""A precaster's moulds: the sizes of a family, their thickenings, and the plant's limits."""

from collections.abc import Mapping
from dataclasses import astuple, dataclass, field
from functools import cached_property
from itertools import product

import numpy as np
from scipy.spatial.distance import pdist

from ubeam_report.arrays import SHARED, Array
from ubeam_report.model.half_outline import half_of
from ubeam_report.model.walls import Walls, walls_of

Points = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Thickening:
    """What the plant adds to a size (mm): inside each web, on the floor, and on top of the flanges."""

    web: float = 0.0
    floor: float = 0.0
    flange: float = 0.0

    def __bool__(self) -> bool:
        return any(astuple(self))


@dataclass(frozen=True)
class HoleRow:
    """Holes for strands in the mould's end plates: a height, and the offsets of the right half (mm)."""

    height: float
    offsets: tuple[float, ...]


@dataclass(frozen=True)
class Size:
    """One mould. `half` is its right half (see `half_outline`), and `given_walls` override derived ones.

    Without `holes` the strand grid is derived. Each limit of the plant, and the price, may be None.
    """

    name: str
    half: Points
    given_walls: tuple[tuple[str, float], ...] = ()
    holes: tuple[HoleRow, ...] = ()
    web_thickenings: tuple[float, ...] = (0.0,)
    floor_thickenings: tuple[float, ...] = (0.0,)
    flange_thickenings: tuple[float, ...] = (0.0,)
    longest: float | None = None  # mm
    heaviest: float | None = None  # N
    bed_force: float | None = None  # N, of all strands at jacking
    price: float | None = None  # of the mould, per metre of beam

    @cached_property
    def hole_pitch(self) -> float | None:
        """Return the least distance (mm) between two holes, or None without any."""
        holes = {(side * x, row.height) for row in self.holes for x in row.offsets for side in (-1, 1)}
        return round(float(pdist(sorted(holes)).min()), 6) if len(holes) > 1 else None

    @property
    def thickenings(self) -> tuple[Thickening, ...]:
        """Return every combination that the plant offers, the plain size first."""
        options = product(self.web_thickenings, self.floor_thickenings, self.flange_thickenings)
        return tuple(Thickening(*option) for option in options)


@dataclass(frozen=True)
class Mould:
    """A size as it is cast. A size without a name is an outline that a design gives for itself."""

    size: Size
    thickening: Thickening = field(default_factory=Thickening)

    @cached_property
    def half(self) -> Array:
        """Return the right half with its thickenings, shape (corners, 2), in mm."""
        plain = np.array(self.size.half)
        return _thickened(plain, walls_of(plain), self.thickening) if self.thickening else plain

    @cached_property
    def walls(self) -> Walls:
        """Return the walls. A thickening adds to a thickness that was given, as it does to a derived one."""
        added = self.thickening
        more = {"web_thickness": added.web, "floor_thickness": added.floor, "flange_thickness": added.flange}
        return walls_of(self.half, {name: size + more.get(name, 0.0) for name, size in self.size.given_walls})

    @property
    def dimensions(self) -> Mapping[str, float]:
        """Return the six variables of the free outline that these walls stand for (mm), by name."""
        walls = self.walls
        sizes = {
            "beam_depth": walls.depth,
            "bottom_width": walls.soffit_width,
            "bottom_thickness": walls.floor_thickness,
            "web_thickness": walls.web_thickness,
            "top_flange_width": walls.flange_width,
            "top_flange_thickness": walls.flange_thickness,
        }
        return {name: round(size, 2) for name, size in sizes.items()}


@dataclass(frozen=True)
class Family:
    """`sizes` ascend in depth, and the moulds follow their order.

    `allowed` holds the moulds that the project's search limits admit, and `beyond` those that only the limit
    on the depth keeps out.
    """

    sizes: tuple[Size, ...]
    allowed: tuple[Mould, ...] = ()
    beyond: tuple[Mould, ...] = ()


@dataclass(frozen=True, eq=False)
class MouldTable:
    """The moulds that a batch draws on. What is derived from a table is kept for as long as it is in use."""

    moulds: tuple[Mould, ...]


@dataclass(frozen=True)
class Moulds:
    """The mould of each design of a batch: `index` (n, 1) is its place in the table."""

    table: MouldTable = field(metadata=SHARED)
    index: Array

    def of(self, row: int) -> Mould:
        """Return the mould of one design."""
        return self.table.moulds[int(self.index[row, 0])]

    def stated_holes(self) -> Array:
        """Return whether each design's mould has holes of its own, shape (n, 1)."""
        return np.asarray(np.array([bool(mould.size.holes) for mould in self.table.moulds])[self.index])

    def hole_pitch(self, otherwise: float) -> Array:
        """Return the least distance between the holes of each mould (mm), shape (n, 1), or `otherwise`."""
        pitches = [mould.size.hole_pitch or otherwise for mould in self.table.moulds]
        return np.asarray(np.array(pitches)[self.index])

    def stated(self, name: str, otherwise: float) -> Array:
        """Return a field of each design's `Size`, shape (n, 1), with `otherwise` where it states none."""
        values = (getattr(mould.size, name) for mould in self.table.moulds)
        return np.asarray(np.array([otherwise if value is None else value for value in values])[self.index])


def _thickened(half: Array, walls: Walls, added: Thickening) -> Array:
    """The outer mould stays as it is. The inner one is narrower or hangs higher, and the top is raised."""
    offset, height = half.T.copy()
    outer_top = int(np.flatnonzero(height >= height.max() - 1e-6)[0])
    inside = (np.arange(len(half)) > outer_top) & (offset > 0)
    offset[inside] -= added.web / walls.sine

    on_floor = (np.arange(len(half)) > outer_top) & (height <= walls.haunch_top + 1e-6)
    height[on_floor] += added.floor
    offset[on_floor & inside] += added.floor * walls.batter

    eaves = walls.depth - walls.flange_thickness
    on_top = half[:, 1] > eaves + 1e-6
    height[on_top] += added.flange
    if not np.isclose(half[:, 1], eaves).any():  # a web without a flange goes on at its own slope
        offset[on_top] += added.flange * walls.batter
    if (offset[inside] <= 0).any():
        raise ValueError("the thickened webs meet")
    return half_of(np.column_stack([offset, height]))
