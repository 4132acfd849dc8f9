"""The pieces of one design's bars: as the schedule lists them, and as lines in their places (mm)."""

from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.cutting import bend_deduction, cut
from ubeam_report.cage.lines import length_of, segments_of, stretch_of
from ubeam_report.cage.shapes import DIMENSION_STEP, BarShape, Drawing
from ubeam_report.model.cage import Piece, ShapeName

_BY_LEGS: dict[int, ShapeName] = {1: "straight", 2: "l", 3: "u"}


@dataclass(frozen=True)
class Laid:
    """Like pieces of one group and zone. `lines` (bars, corners, 3) are their centre lines."""

    group: str
    zone: int
    piece: Piece
    lines: Array

    def moved(self, shifts: Array) -> "Laid":
        """Return the pieces, each moved by its shift (bars, 3)."""
        return replace(self, lines=self.lines + shifts[:, None])


@dataclass(frozen=True)
class Bar:
    """One shape of one group in one zone of a design."""

    drawing: Drawing
    shape: BarShape
    zone: int

    @property
    def diameter(self) -> float:
        """The bar's diameter (mm)."""
        return float(self.drawing.diameter.item())

    @property
    def radius(self) -> float:
        """Half the bar's diameter (mm)."""
        return self.diameter / 2

    @property
    def end_cover(self) -> float:
        """How far (mm) the bar stops short of a face that it meets at the angle of skew."""
        return float(self.drawing.end_cover.item())

    @property
    def legs(self) -> list[float]:
        """The outer dimensions (mm) before rounding, or those which the bends need where they are longer."""
        pairs = (
            (drawn.item(), exact.item())
            for drawn, exact in zip(self.shape.legs, self.shape.exact, strict=True)
        )
        return [drawn if drawn > exact + DIMENSION_STEP / 2 else exact for drawn, exact in pairs]

    @property
    def lapped(self) -> bool:
        """Whether the bar is longer than the stock."""
        return bool(np.any(cut(self.drawing, self.shape).laps))

    def altered(self, *changes: float) -> "Bar":
        """Return the bar with its legs longer by these lengths (mm), which add up to nothing."""
        legs, exact = (
            tuple(leg + change for leg, change in zip(one, changes, strict=True))
            for one in (self.shape.legs, self.shape.exact)
        )
        return replace(self, shape=replace(self.shape, legs=legs, exact=exact))

    def on_lines(self, lines: Array) -> list[Laid]:
        """Return the pieces of bent bars on their centre lines (bars, corners, 3). Few outgrow the stock."""
        if not self.lapped:
            return [self._whole(lines)]
        pieces = zip(*(self._pieces(line, 1) for line in lines), strict=True)
        beside = np.array([self.radius, 0.0, 0.0])
        return [
            Laid(
                self.drawing.group.name,
                self.zone,
                like[0][0],
                _alike([part for _, part in like]) + (-1) ** index * beside,
            )
            for index, like in enumerate(pieces)
        ]

    def _whole(self, lines: Array) -> Laid:
        legs = tuple(round(leg.item()) for leg in self.shape.legs)
        piece = Piece(self.shape.name, legs, round(cut(self.drawing, self.shape).total.item()), 0)
        return Laid(self.drawing.group.name, self.zone, piece, lines)

    def spliced(self, line: Array, offsets: Array, beside: Array) -> list[list[Laid]]:
        """Return copies of a line (corners, 3) at `offsets`, as sets of bars, each a list of their pieces.

        Every other bar is cut from its far end, which staggers the laps. Successive pieces lie side by side,
        half a diameter to either side of the line in the direction `beside`.
        """
        if not self.lapped:
            return [[self._whole(line + offsets[:, None])]] if len(offsets) else []
        beside = np.broadcast_to(beside, offsets.shape) * self.radius
        sets = []
        for first, way in enumerate((1, -1)[: len(offsets)]):
            laid = []
            for index, (piece, part) in enumerate(self._pieces(line[::way], way)):
                places = (offsets + (-1) ** index * beside)[first::2]
                laid.append(Laid(self.drawing.group.name, self.zone, piece, part + places[:, None]))
            sets.append(laid)
        return sets

    def rods(self, pieces: list[Laid]) -> Array:
        """Return the rods (bars, segments, 2, 3) of a set of bars, all their pieces together."""
        return np.concatenate([segments_of(one.lines, self.diameter) for one in pieces], axis=1)

    def _pieces(self, line: Array, way: int) -> list[tuple[Piece, Array]]:
        cutting = cut(self.drawing, self.shape)
        legs = [leg.item() for leg in self.shape.legs[::way]]
        deduction, lap = bend_deduction(self.diameter).item(), round(np.asarray(cutting.lap).item())
        run, lengths = cutting.run.item(), cutting.lengths()
        # Centred on the drawn bar, so that the two ends of a symmetric bar come out alike.
        spare = (run - sum(legs) + deduction * (len(legs) - 1)) / 2
        sharp = length_of(line)
        ahead = (sharp - run) / 2  # the line is longer than the bar, which rounds its corners
        pieces, start = [], 0
        for index, length in enumerate(lengths):
            outer = _part_of(legs, deduction, start - spare, length)
            drawn = tuple(round(round(leg / DIMENSION_STEP) * DIMENSION_STEP) for leg in outer)
            piece = Piece(_BY_LEGS.get(len(drawn), "bent"), max(drawn, drawn[::-1]), length, lap)
            end = sharp if index == len(lengths) - 1 else start + length + ahead
            pieces.append((piece, stretch_of(line, start + ahead if index else 0.0, end)))
            start += length - lap
        return pieces


def _alike(lines: list[Array]) -> Array:
    """One array of lines. One that is cut just short of a corner has its first leg halved instead."""
    most = max(map(len, lines))
    return np.array(
        [np.vstack([np.linspace(line[0], line[1], most - len(line) + 2), line[2:]]) for line in lines]
    )


def _part_of(legs: list[float], deduction: float, start: float, length: float) -> tuple[float, ...]:
    """The outer dimensions of the stretch of a bar that begins `start` along its centre line."""
    bends = [end - deduction * (index + 0.5) for index, end in enumerate(accumulate(legs[:-1]))]
    points = [start, *(bend for bend in bends if start < bend < start + length), start + length]
    last = len(points) - 2
    return tuple(
        end - begin + deduction / 2 * ((index > 0) + (index < last))
        for index, (begin, end) in enumerate(pairwise(points))
    )
