"""Put each label at the first of its possible places that is clear of the drawing."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing.lettering import box_of
from ubeam_report.documents.drawing.shapes import Angle, Circle, Dimension, Line, Shape, Text, rectangle

_MARGIN = 0.4  # mm kept clear round a text
_OVER_TEXT = 50  # a label would rather cross this many lines than another text


@dataclass(frozen=True)
class Choice:
    """A label's `options`, the best first. `strokes` are lines that it has wherever its text goes."""

    options: Iterable[Sequence[Shape]]
    strokes: Sequence[Array] = field(default_factory=tuple)


def label_of(shape: Shape) -> Text | None:
    """Return the text that a shape is or carries, if any."""
    if isinstance(shape, Dimension | Angle):
        return shape.label
    return shape if isinstance(shape, Text) else None


def _segments(points: Array, closed: bool = False) -> Array:
    chain = np.vstack([points, points[:1]]) if closed else points
    return np.stack([chain[:-1], chain[1:]], axis=1)


def _square(circle: Circle) -> Array:
    x, y = circle.centre
    return rectangle(x - circle.radius, y - circle.radius, x + circle.radius, y + circle.radius)


def _crossings(box: Array, segments: Array) -> int:
    """Return how many segments (n, 2, 2) touch a rectangle at any angle, by separating axes."""
    sides = box[[1, 3]] - box[0]
    local = (segments - box[0]) @ (sides / (sides**2).sum(axis=1, keepdims=True)).T - 0.5
    start, end = local[:, 0], local[:, 1]
    near = ((np.minimum(start, end) <= 0.5) & (np.maximum(start, end) >= -0.5)).all(axis=1)
    start, run = start[near], (end - start)[near]
    off_centre = np.abs(start[:, 0] * run[:, 1] - start[:, 1] * run[:, 0])
    return int((off_centre <= np.abs(run).sum(axis=1) / 2).sum())


def meetings(one: Array, segments: Array) -> int:
    """Return how many segments (n, 2, 2) cross one other: each then has the other's ends on both sides."""
    return int((_straddles(one[None], segments) & _straddles(segments, one[None])).sum())


def _straddles(lines: Array, segments: Array) -> Array:
    """Return whether each segment (n, 2, 2) has an end on each side of its line (n, 2, 2)."""
    run = (lines[:, 1] - lines[:, 0])[:, None]
    ends = segments - lines[:, :1]
    sides = run[..., 0] * ends[..., 1] - run[..., 1] * ends[..., 0]
    return np.asarray(sides[:, 0] * sides[:, 1] < 0)


class _Taken:
    """The lines and the texts that are on the paper so far."""

    def __init__(self, strokes: Sequence[Array]) -> None:
        self.lines = np.concatenate([np.empty((0, 2, 2)), *map(_segments, strokes)])
        self.texts = np.empty((0, 2, 2))

    def add(self, shapes: Sequence[Shape]) -> None:
        lines = [_segments(shape.points, shape.closed) for shape in shapes if isinstance(shape, Line)]
        lines += [_square(shape)[None, ::2] for shape in shapes if isinstance(shape, Circle) and shape.filled]
        self.lines = np.concatenate([self.lines, *lines])
        # With its diagonal, a box is also found by one that lies wholly inside it.
        boxes = (_segments(box[[0, 1, 2, 3, 0, 2]]) for box in self._boxes(shapes))
        self.texts = np.concatenate([self.texts, *boxes])

    def clashes(self, shapes: Sequence[Shape]) -> int:
        boxes = self._boxes(shapes)
        leaders = (
            leader for shape in shapes if isinstance(shape, Line) for leader in _segments(shape.points)
        )
        struck = sum(meetings(leader, self.texts) for leader in leaders)
        return struck + sum(_crossings(b, self.lines) + _OVER_TEXT * _crossings(b, self.texts) for b in boxes)

    @staticmethod
    def _boxes(shapes: Sequence[Shape]) -> list[Array]:
        boxes = [box_of(text, _MARGIN) for text in map(label_of, shapes) if text]
        return boxes + [_square(shape) for shape in shapes if isinstance(shape, Circle) and not shape.filled]


def settled(fixed: Sequence[Shape], choices: Sequence[Choice]) -> list[Shape]:
    """Return the shapes of each label at its first clear place or, if it has none, at its least crowded."""
    taken = _Taken([stroke for choice in choices for stroke in choice.strokes])
    taken.add(fixed)
    placed: list[Shape] = []
    for choice in choices:
        best: Sequence[Shape] = ()
        least = np.inf
        for option in choice.options:
            if (clashes := taken.clashes(option)) < least:
                best, least = option, clashes
            if not clashes:
                break
        taken.add(best)
        placed += best
    return placed
