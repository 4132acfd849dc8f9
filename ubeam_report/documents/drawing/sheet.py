"""A sheet, and how views and tables share it. Lengths are mm of paper."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias, TypeVar

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing.lettering import box_of
from ubeam_report.documents.drawing.shapes import Circle, Fill, Line, Point, Shape, Text, point, strokes
from ubeam_report.errors import OutputError

PAPER = (841.0, 594.0)  # A1
ROOM = (628.0, 516.0)  # for the views, left of the notes and above the title block
SCALES = (2, 5, 10, 15, 20, 25, 30, 40, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000, 2000)
GAP = 10.0  # the least between two panels
_EDGE = 1.0  # round a panel, so that its window cuts no line's thickness


@dataclass(frozen=True)
class Panel:
    """Shapes that move together. `corner` is their bottom left, and a `scale` of None is plain paper."""

    shapes: tuple[Shape, ...]
    corner: Point
    size: Point
    scale: int | None
    title: str


@dataclass(frozen=True)
class Placed:
    """A panel with its bottom left corner `at` a point of the sheet."""

    panel: Panel
    at: Point

    @property
    def shift(self) -> Point:
        """What takes the panel's own coordinates to the sheet's."""
        return self.at[0] - self.panel.corner[0], self.at[1] - self.panel.corner[1]


@dataclass(frozen=True)
class Sheet:
    """`title_block` is in the sheet's coordinates. Only its fields differ from one sheet to the next."""

    number: int
    title: str
    panels: tuple[Placed, ...]
    title_block: tuple[Shape, ...]


@dataclass(frozen=True)
class Stack:
    """Panels or stacks side by side (`axis` 0), or one below another (`axis` 1).

    The parts of a `tight` stack stay together at its start, however much room it has.
    """

    axis: int
    parts: tuple["Part", ...]
    tight: bool = False

    @property
    def size(self) -> Point:
        """The least width and height that hold the parts."""
        sizes = np.array([part.size for part in self.parts])
        size = sizes.max(axis=0)
        size[self.axis] = sizes[:, self.axis].sum() + GAP * (len(sizes) - 1)
        return point(size)


Part: TypeAlias = Panel | Stack
AnyPart = TypeVar("AnyPart", bound=Part)


@dataclass(frozen=True)
class Draft:
    """What one sheet shows: its views, and the tables and notes of its right margin."""

    title: str
    views: Part
    margin: Sequence[Panel]


def row(*parts: Part) -> Stack:
    """Return the parts from left to right."""
    return Stack(0, parts)


def column(*parts: Part) -> Stack:
    """Return the parts from top to bottom."""
    return Stack(1, parts)


def in_line(*panels: Panel) -> Stack:
    """Return views of one scale from top to bottom, with each `x` of one under the same `x` of the next."""
    left = min(panel.corner[0] for panel in panels)
    width = max(panel.corner[0] + panel.size[0] for panel in panels) - left
    return column(*(replace(one, corner=(left, one.corner[1]), size=(width, one.size[1])) for one in panels))


def bounds_of(shapes: Sequence[Shape]) -> Array:
    """Return the left, bottom, right and top of shapes."""
    points: list[Array] = []
    for shape in shapes:
        if isinstance(shape, Line | Fill):
            points.append(shape.points)
        elif isinstance(shape, Circle):
            points.append(np.array([[-shape.radius], [shape.radius]]) + shape.centre)
        elif isinstance(shape, Text):
            points.append(box_of(shape))
        else:
            points += [*strokes(shape), box_of(shape.label)]
    every = np.concatenate(points)
    return np.concatenate([every.min(axis=0), every.max(axis=0)])


def panel_of(shapes: Sequence[Shape], scale: int | None = None, title: str = "") -> Panel:
    """Return shapes as a panel, with the shading first so that it covers no line."""
    left, bottom, right, top = bounds_of(shapes).tolist()
    ordered = sorted(shapes, key=lambda shape: not (isinstance(shape, Fill) and shape.layer == "cut_fill"))
    size = (right - left + 2 * _EDGE, top - bottom + 2 * _EDGE)
    return Panel(tuple(ordered), (left - _EDGE, bottom - _EDGE), size, scale, title)


def moved(shapes: Sequence[Line | Fill | Circle | Text], by: Point) -> Iterator[Shape]:
    """Yield plain shapes, each shifted."""
    for shape in shapes:
        if isinstance(shape, Line | Fill):
            yield replace(shape, points=shape.points + by)
        elif isinstance(shape, Circle):
            yield replace(shape, centre=point(np.add(shape.centre, by)))
        else:
            yield replace(shape, at=point(np.add(shape.at, by)))


def fitted(draw: Callable[[int], AnyPart], subject: Point, room: Point, largest: int = 10) -> AnyPart:
    """Return what `draw` makes at the largest standard scale that fits `room`.

    `subject` (mm of the deck) is the size without lettering. It saves drawing at scales that cannot fit.
    """
    for scale in SCALES:
        if scale >= largest and subject[0] / scale + 25 <= room[0] and subject[1] / scale + 35 <= room[1]:
            part = draw(scale)
            if part.size[0] <= room[0] and part.size[1] <= room[1]:
                return part
    raise OutputError("The drawings could not be made: a view fits its sheet at no standard scale.")


def left_below(*parts: Part) -> float:
    """Return the height of the sheet's room that is left below parts which lie one under another."""
    return ROOM[1] - sum(part.size[1] + GAP for part in parts)


def left_beside(*parts: Part) -> float:
    """Return the width of the sheet's room that is left beside parts which lie side by side."""
    return ROOM[0] - sum(part.size[0] + GAP for part in parts)


def arranged(part: Part, corner: Point, room: Point) -> Iterator[Placed]:
    """Yield each panel in its place, with the spare room shared evenly. Neighbours' titles are level."""
    if isinstance(part, Panel):
        yield Placed(part, (corner[0] + (room[0] - part.size[0]) / 2, corner[1] + room[1] - part.size[1]))
        return
    spare = (room[part.axis] - part.size[part.axis]) / (len(part.parts) + 1) * (not part.tight)
    done = spare
    for inner in part.parts:
        length = inner.size[part.axis]
        if part.axis:
            yield from arranged(inner, (corner[0], corner[1] + room[1] - done - length), (room[0], length))
        else:
            yield from arranged(inner, (corner[0] + done, corner[1]), (length, room[1]))
        done += length + GAP + spare
