"""The bar schedule and the strand schedule of one design. Lengths are in mm."""

from dataclasses import dataclass
from decimal import Decimal

from ubeam_report.cage.counts import members
from ubeam_report.cage.cutting import kg_per_m
from ubeam_report.costing.bill import Measurement
from ubeam_report.costing.rates import rounded
from ubeam_report.costing.take_off import DIMENSION_PLACES
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bars import BAR_GROUPS, BarChoice
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.cage import Cage, Piece


@dataclass(frozen=True)
class Mark:
    """One line of the bar schedule. `zone` counts from 0 at the bearing, and is None if the group has one."""

    mark: int
    group: str
    zone: int | None
    bars: BarChoice
    piece: Piece
    members: int
    per_member: int

    @property
    def part(self) -> str:
        """Whether the bars belong to the "beam", to its "end" or to the "slab"."""
        return BAR_GROUPS[self.group].part

    @property
    def number(self) -> int:
        """The number of bars in all spans."""
        return self.members * self.per_member

    @property
    def kg_per_m(self) -> Decimal:
        """The nominal mass (kg/m)."""
        return rounded(float(kg_per_m(self.bars.diameter)), DIMENSION_PLACES)

    @property
    def measurement(self) -> Measurement:
        """The line of the bill that measures these bars."""
        dimensions = (Decimal(self.piece.length).scaleb(-3), self.kg_per_m, None)
        return Measurement(self.group, Decimal(self.number), dimensions, self.mark, self.zone)

    @property
    def mass(self) -> Decimal:
        """The mass (kg) of all these bars."""
        return self.measurement.quantity


@dataclass(frozen=True)
class StrandLayer:
    """`count` is per beam. `sleeve` is the length without bond at each end of each strand."""

    number: int
    bottom: bool
    height: float
    count: int
    sleeve: float


def bar_schedule(bridge: Bridge, cage: Cage) -> tuple[Mark, ...]:
    """Return a line for each mark of the cage: the beam's bars, then those of its ends, then the slab's."""
    lines = []
    for mark in cage.marks:
        group = BAR_GROUPS[mark.group]
        in_member = mark.count // 2 if group.part == "end" else mark.count
        lines.append(
            Mark(mark.mark, mark.group, mark.zone, mark.bars, mark.piece, members(bridge, group), in_member)
        )
    return tuple(lines)


def strand_schedule(geometry: Geometry) -> tuple[StrandLayer, ...]:
    """Return the rows of strands of a batch of one, from the lowest up."""
    strands = geometry.strands
    rows = sorted(zip(strands.height[0], strands.count[0], strands.sleeve[0], strands.bottom[0], strict=True))
    filled = (row for row in rows if row[1] > 0)
    return tuple(
        StrandLayer(number, bool(bottom), float(height), round(count), float(sleeve))
        for number, (height, count, sleeve, bottom) in enumerate(filled, start=1)
    )
