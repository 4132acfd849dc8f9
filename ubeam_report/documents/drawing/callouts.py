"""Labels at the end of a leader: a bar's mark in its ring with its description, or plain words."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing.lettering import width_of
from ubeam_report.documents.drawing.placing import Choice, meetings
from ubeam_report.documents.drawing.shapes import NORMAL, SMALL, Circle, Line, Shape, Text, direction, point
from ubeam_report.documents.drawing.view import View

RING = 3.3  # the radius of the ring round a mark
PITCH = 2 * RING + 1.4  # from one label to the next below it


@dataclass(frozen=True)
class Label:
    """Words, after the ringed number of a `mark` if they describe bars."""

    words: str
    mark: int | None = None

    @property
    def width(self) -> float:
        """The length (mm) on paper."""
        return width_of(self.words, NORMAL) + (2 * RING + 1.5) * (self.mark is not None)

    def shapes(self, at: Array, side: int = 1) -> list[Circle | Text]:
        """Return the label, running from `at` (mm of paper) to the right, or to the left if `side` is −1."""
        x, y = point(at)
        x -= self.width * (side < 0)
        if self.mark is None:
            return [Text((x, y), self.words)]
        centre = (x + RING, y)
        number = Text(
            centre, str(self.mark), NORMAL if self.mark < 100 else 0.8 * SMALL, "centre", layer="marks"
        )
        return [
            Circle(centre, RING, "marks"),
            number,
            Text((x + 2 * RING + 1.5, y), self.words, layer="marks"),
        ]


def stacked(labels: Sequence[Label], at: Array, side: int = 1, step: float = -PITCH) -> list[Shape]:
    """Return labels one under another, or one above another for a positive `step`."""
    return [s for n, label in enumerate(labels) for s in label.shapes(at + np.array([0, n * step]), side)]


def _leader(target: Array, knee: Array, side: int) -> list[Shape]:
    shoulder = knee + np.array([3.0 * side, 0])
    return [Line(np.array([target, knee, shoulder]), "marks"), Circle(point(target), 0.45, "marks", True)]


def _spread(wanted: Sequence[float], counts: Sequence[int]) -> list[float]:
    """Return the height of each stack's first label, from the top down, as near as can be to that wanted."""
    above = np.concatenate([[0], np.cumsum(counts)[:-1]]) * PITCH
    level = np.asarray(wanted) + above
    # Pushed down from the top and up from the bottom; the mean of the two keeps them apart too.
    pushed = np.minimum.accumulate(level) + np.maximum.accumulate(level[::-1])[::-1]
    return list(pushed / 2 - above)


def beside(view: View, items: Iterable[tuple[ArrayLike, Sequence[Label]]], side: int, off: float = 8) -> None:
    """Label points of the deck in a column to the right of the view, or to its left if `side` is −1."""
    entries = sorted(((view.paper(at), labels) for at, labels in items if labels), key=lambda e: -e[0][1])
    if not entries:
        return
    x = view.bounds()[1 + side] + side * off
    wanted = [float(target[1]) + 4 for target, _ in entries]

    def leaders() -> Array:
        heights = _spread(wanted, [len(labels) for _, labels in entries])
        return np.array([[target, (x, y)] for (target, _), y in zip(entries, heights, strict=True)])

    lines = leaders()
    for _ in range(3):
        for first, second in combinations(range(len(entries)), 2):
            if meetings(lines[first], lines[second][None]):
                entries[first], entries[second] = entries[second], entries[first]
                lines = leaders()
    for (target, knee), (_, labels) in zip(lines, entries, strict=True):
        view.shapes += [
            *_leader(target, knee, side),
            *stacked(labels, knee + np.array([4.0 * side, 0]), side),
        ]


def flag(
    view: View, targets: Iterable[ArrayLike], labels: Sequence[Label], clear_of: float, up: int = 1
) -> None:
    """Label one of several points, above the deck's height `clear_of`, or below it if `up` is −1."""
    spots = [view.paper(target) for target in targets]
    if not (labels and spots):
        return

    def option(target: Array, tier: int, side: int) -> list[Shape]:
        knee = np.array([target[0] + 3 * side, clear_of / view.scale + up * (8 + tier * PITCH)])
        shapes = stacked(labels[::-up], knee + np.array([4.0 * side, 0]), side, up * PITCH)
        return [*_leader(target, knee, side), *shapes]

    view.choices.append(
        Choice(option(at, tier, side) for tier in range(6) for side in (1, -1) for at in spots)
    )


def along(view: View, start: Array, end: Array, label: Label) -> None:
    """Write a bar's label beside a straight stretch of it, reading from the bottom or from the right."""
    ends = view.paper(np.array([start, end]))
    run = ends[1] - ends[0]
    angle = (math.degrees(math.atan2(run[1], run[0])) + 89) % 180 - 89
    ahead, aside = direction(angle), direction(angle + 90)

    def option(share: float, off: float) -> list[Shape]:
        origin = ends[0] + share * run + off * aside - label.width / 2 * ahead
        foot = ends[0] + share * run
        leader = [Line(np.array([foot, foot + (off - np.sign(off) * RING) * aside]), "marks")]
        return leader * (abs(off) > 2 * RING) + [
            replace(shape, centre=point(origin + shape.centre[0] * ahead))
            if isinstance(shape, Circle)
            else replace(shape, at=point(origin + shape.at[0] * ahead), angle=angle * (shape.align == "left"))
            for shape in label.shapes(np.zeros(2))
        ]

    shares = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0.0, 1.0)
    offs = [side * (RING + 1.2 + tier * PITCH) for tier in range(3) for side in (1, -1)]
    ways = [(share, off) for pair in (offs[:2], offs[2:4], offs[4:]) for share in shares for off in pair]
    view.choices.append(Choice(option(*way) for way in ways))
