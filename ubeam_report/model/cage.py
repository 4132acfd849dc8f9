"""Every strand and bar of one design as a line in space, with the concrete around it.

Lengths are in mm and the axes are right-handed. `x` runs along the beams from the first bearing line, `y` to
the left of the deck's centre line (so it is minus the `y` of `Bridge`), and `z` up from the beams' soffit.
All beams are alike, so what belongs to a beam is held once, for a beam whose axis is `y` = 0, and
`Concrete.beam_origins` moves it to each beam. All spans are alike too.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.bars import BAR_GROUPS, BarChoice
from ubeam_report.model.bearings import Pad

ShapeName = Literal["straight", "l", "u", "hairpin", "link", "torsion_link", "bent"]


@dataclass(frozen=True)
class Piece:
    """A bar as cut and bent. `legs` are its outer dimensions in order; `lap` is 0 if it has none."""

    shape: ShapeName
    legs: tuple[int, ...]
    length: int
    lap: int


@dataclass(frozen=True)
class Run:
    """Parallel copies of a bar: the line `points` (corners, 3), moved by each of `offsets` (copies, 3).

    The corners are sharp; the bar rounds each on its mandrel. The hooks of a link lie in its own plane.
    """

    points: Array
    offsets: Array

    @property
    def lines(self) -> Array:
        """The centre line of every copy, shape (copies, corners, 3)."""
        return np.asarray(self.points[None] + self.offsets[:, None])


@dataclass(frozen=True)
class BarMark:
    """The like bars of one beam (both its ends included) or of one slab, under their number in the schedule.

    `zone` counts from 0 at the bearing, and is None if the group has only one. `mandrel` is the inner
    diameter of the bends (mm).
    """

    mark: int
    group: str
    zone: int | None
    bars: BarChoice
    piece: Piece
    mandrel: float
    runs: tuple[Run, ...]

    @property
    def in_slab(self) -> bool:
        """Whether the bars belong to the slab, and not to a beam."""
        return BAR_GROUPS[self.group].part == "slab"

    @property
    def count(self) -> int:
        """The number of bars in one beam, or in one slab."""
        return sum(len(run.offsets) for run in self.runs)


@dataclass(frozen=True)
class Strand:
    """One straight strand of a beam. It has no bond over `debonded` mm from each end.

    Strands are numbered from 1, row by row from the soffit, and from left to right.
    """

    number: int
    y: float
    z: float
    start: float
    end: float
    debonded: float


@dataclass(frozen=True)
class Prism:
    """A `section` (corners, 2) of `y` and `z`, drawn out along `x` between faces parallel to the supports.

    The faces cross `y` = 0 at `start` and `end`, and advance by `lean` along `x` for each unit of `y`.
    """

    section: Array
    start: float
    end: float
    lean: float

    @property
    def faces(self) -> Array:
        """The corners of the first face and of the second, shape (2, corners, 3)."""
        y, z = self.section.T
        return np.array([np.column_stack([x + self.lean * y, y, z]) for x in (self.start, self.end)])

    @property
    def plan(self) -> Array:
        """The four corners in plan, anticlockwise, shape (4, 2)."""
        right, left = self.section[:, 0].min(), self.section[:, 0].max()
        corners = ((self.start, right), (self.end, right), (self.end, left), (self.start, left))
        return np.array([(x + self.lean * y, y) for x, y in corners])


@dataclass(frozen=True)
class Concrete:
    """The solids of one span. `beam`, `diaphragms` and `bearings` are those of the beam at `y` = 0.

    `beam_origins` (beams, 3) start with the leftmost beam, and `span_origins` (spans, 3) set the spans end to
    end. `bearings` (bearings, 3) are the middles of the pads' top faces, those of the first line first.
    """

    beam: Prism
    diaphragms: tuple[Prism, Prism]
    slab: Prism
    bearings: Array
    pad: Pad
    beam_origins: Array
    span_origins: Array
    beam_cover: float
    slab_cover: float  # at the top and the edges
    slab_bottom_cover: float


@dataclass(frozen=True)
class Cage:
    """The steel of one span in its concrete. `marks` are in the order of the bar schedule."""

    concrete: Concrete
    strands: tuple[Strand, ...]
    strand_diameter: float
    marks: tuple[BarMark, ...]

    def of_group(self, group: str, zone: int | None = None) -> tuple[BarMark, ...]:
        """Return the marks of a bar group, in all its zones or in one."""
        return tuple(mark for mark in self.marks if mark.group == group and zone in (None, mark.zone))

    def in_deck(self, mark: BarMark) -> tuple[Run, ...]:
        """Return every bar of a mark in one span: the slab's as they are, a beam's in each of the beams."""
        if mark.in_slab:
            return mark.runs
        origins = self.concrete.beam_origins[:, None]
        return tuple(Run(run.points, (origins + run.offsets).reshape(-1, 3)) for run in mark.runs)
