"""The bar schedule and the strand schedule of one design. Lengths are in mm."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate, pairwise

import numpy as np

from ubeam_report.costing.bar_shapes import (
    DIMENSION_STEP,
    BarShape,
    Drawing,
    ShapeName,
    bars_per_member,
    members,
)
from ubeam_report.costing.bill import Measurement
from ubeam_report.costing.cutting import Cut, bend_deduction, cut, kg_per_m
from ubeam_report.costing.rates import rounded
from ubeam_report.costing.take_off import DIMENSION_PLACES, scalar
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bars import BAR_GROUPS, BarChoice
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project

_BY_LEGS: dict[int, ShapeName] = {1: "straight", 2: "l", 3: "u"}


@dataclass(frozen=True)
class Piece:
    """A bar as cut and bent. `legs` are its outer dimensions in order; `lap` is 0 if it has none."""

    shape: ShapeName
    legs: tuple[int, ...]
    length: int
    lap: int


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
        return BAR_GROUPS[self.group].part

    @property
    def number(self) -> int:
        return self.members * self.per_member

    @property
    def kg_per_m(self) -> Decimal:
        return rounded(float(kg_per_m(self.bars.diameter)), DIMENSION_PLACES)

    @property
    def measurement(self) -> Measurement:
        dimensions = (Decimal(self.piece.length).scaleb(-3), self.kg_per_m, None)
        return Measurement(self.group, Decimal(self.number), dimensions, self.mark, self.zone)

    @property
    def mass(self) -> Decimal:
        return self.measurement.quantity


@dataclass(frozen=True)
class StrandLayer:
    """`count` is per beam. `sleeve` is the length without bond at each end of each strand."""

    number: int
    bottom: bool
    height: float
    count: int
    sleeve: float


def _part_of(legs: list[float], deduction: float, start: float, length: float) -> tuple[float, ...]:
    """The outer dimensions of the stretch of a bar that begins `start` along its centre line."""
    bends = [end - deduction * (index + 0.5) for index, end in enumerate(accumulate(legs[:-1]))]
    points = [start, *(bend for bend in bends if start < bend < start + length), start + length]
    last = len(points) - 2
    return tuple(
        end - begin + deduction / 2 * ((index > 0) + (index < last))
        for index, (begin, end) in enumerate(pairwise(points))
    )


def _pieces(shape: BarShape, cutting: Cut, diameter: float) -> Counter[Piece]:
    """The pieces of one bar, and how many there are of each."""
    legs, run = [scalar(leg) for leg in shape.legs], scalar(cutting.run)
    laps, lap = round(scalar(cutting.laps)), round(scalar(cutting.lap))
    piece, last = round(scalar(cutting.piece)), round(scalar(cutting.last))
    if not laps:
        return Counter([Piece(shape.name, tuple(map(round, legs)), last, 0)])
    pieces: Counter[Piece] = Counter()
    deduction = scalar(bend_deduction(diameter))
    # Centred on the drawn bar, so that the two ends of a symmetric bar come out alike.
    spare = (run - sum(legs) + deduction * (len(legs) - 1)) / 2
    for index, length in enumerate([piece] * laps + [last]):
        part = _part_of(legs, deduction, index * (run - last) / laps - spare, length)
        drawn = tuple(round(round(leg / DIMENSION_STEP) * DIMENSION_STEP) for leg in part)
        pieces[Piece(_BY_LEGS.get(len(drawn), "bent"), max(drawn, drawn[::-1]), length, lap)] += 1
    return pieces


def _cut_bars(
    project: Project, geometry: Geometry, design: Design, name: str
) -> Iterator[tuple[int, Piece, int]]:
    """The zone, the piece and its number in one member, for each mark of a group."""
    group, bars = BAR_GROUPS[name], design.reinforcement()[name]
    numbers = bars_per_member(project.bridge, group, bars)[0]
    for zone in np.flatnonzero(numbers).tolist():
        bar = Drawing(project, geometry, group, bars.diameter[:, zone : zone + 1])
        shapes = bar.shapes()
        shares = np.diff(np.ceil(numbers[zone] * np.cumsum([0, *(shape.share for shape in shapes)])))
        for shape, share in zip(shapes, shares, strict=True):
            for piece, in_bar in _pieces(shape, cut(bar, shape), scalar(bar.diameter)).items():
                yield zone, piece, round(share) * in_bar


def bar_schedule(project: Project, geometry: Geometry, design: Design) -> tuple[Mark, ...]:
    """The beam's bars, then its ends', then the slab's."""
    marks: list[Mark] = []
    for group in sorted(BAR_GROUPS.values(), key=lambda group: ("beam", "end", "slab").index(group.part)):
        if group.name not in design.bars:
            continue
        for zone, piece, number in _cut_bars(project, geometry, design, group.name):
            place, choice = zone if group.zones > 1 else None, design.bars[group.name][zone]
            marks.append(
                Mark(len(marks) + 1, group.name, place, choice, piece, members(project.bridge, group), number)
            )
    return tuple(marks)


def strand_schedule(geometry: Geometry) -> tuple[StrandLayer, ...]:
    strands = geometry.strands
    rows = sorted(zip(strands.height[0], strands.count[0], strands.sleeve[0], strands.bottom[0], strict=True))
    filled = (row for row in rows if row[1] > 0)
    return tuple(
        StrandLayer(number, bool(bottom), float(height), round(count), float(sleeve))
        for number, (height, count, sleeve, bottom) in enumerate(filled, start=1)
    )
