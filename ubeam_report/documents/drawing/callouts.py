"""Labels at the end of a leader: a bar's mark in its ring with its description, or plain words."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, product

import numpy as np
from numpy.typing import ArrayLike

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing.lettering import width_of
from ubeam_report.documents.drawing.placing import Choice, meetings
from ubeam_report.documents.drawing.shapes import NORMAL, SMALL, Circle, Line, Shape, Text, point
from ubeam_report.documents.drawing.view import View

RING = 3.3  # the radius of the ring round a mark
PITCH = 2 * RING + 1.4  # from one label to the next below it
_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92)  # of a bar's length, where its label may stand
_REACHES = (6.0, 16.0, 28.0)  # of a leader, in mm of paper


@dataclass(frozen=True)
class Label:
    """Words, after the ringed number of a `mark` if they describe bars."""

    words: str
    mark: int | None = None

    @property
    def width(self) -> float:
        """The length (mm) on paper."""
        return width_of(self.words, NORMAL) + (2 * RING + 1.5) * (self.mark is not None)

    def shapes(self, at: Array, side: int = 1) -> list[Shape]:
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
    """Label a straight stretch of a bar: right beside it if it is level and there is room, or on a leader."""
    first, last = view.paper(np.array([start, end]))
    spots = [first + share * (last - first) for share in _SHARES]
    offs = (RING + 1.2, -RING - 1.2) if abs(last[1] - first[1]) < 0.1 else ()

    def on_leader(spot: Array, reach: float, side: int, up: int) -> list[Shape]:
        knee = spot + np.array([side * reach, up * min(reach, PITCH)])
        return [*_leader(spot, knee, side), *label.shapes(knee + np.array([4.0 * side, 0]), side)]

    sides = (1, -1)
    options = chain(
        (label.shapes(spot + np.array([-label.width / 2, off])) for spot, off in product(spots, offs)),
        (
            on_leader(spot, reach, side, up)
            for reach, spot, side, up in product(_REACHES, spots, sides, sides)
        ),
    )
    view.choices.append(Choice(options))
