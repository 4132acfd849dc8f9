"""The shapes that a sheet is made of, whichever file it goes to. Lengths are mm of paper, and `y` is up."""

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from ubeam_report.arrays import Array

Point: TypeAlias = tuple[float, float]
Align = Literal["left", "centre", "right"]
# Heights of capitals on an A1 sheet. The text stays legible at half size, on A3.
SMALL, NORMAL, HEADING, TITLE = 2.5, 3.0, 3.5, 5.0


@dataclass(frozen=True)
class Pen:
    """How a layer plots. `dashes` alternate line and gap, and `index` is its colour in a CAD program."""

    weight: float
    colour: tuple[int, int, int]
    index: int
    dashes: tuple[float, ...] = ()


_BLACK, _GREY, _RED, _BLUE = (0, 0, 0), (91, 91, 91), (165, 0, 0), (0, 63, 127)
LAYERS = {
    "cut_fill": Pen(0.13, (214, 214, 214), 254),
    "concrete": Pen(0.35, _BLACK, 7),
    "beyond": Pen(0.18, _BLACK, 7),
    "hidden": Pen(0.18, _GREY, 8, (3.0, 1.5)),
    "finishes": Pen(0.18, _GREY, 8),
    "axes": Pen(0.18, _GREY, 8, (12.0, 1.5, 1.5, 1.5)),
    "bearings": Pen(0.35, _BLACK, 7),
    "bars": Pen(0.5, _RED, 12),
    "bars_beyond": Pen(0.18, _RED, 12),
    "strands": Pen(0.35, _BLUE, 154),
    "sleeves": Pen(1.0, _BLUE, 154),
    "dimensions": Pen(0.18, _BLACK, 7),
    "marks": Pen(0.18, _BLACK, 7),
    "text": Pen(0.18, _BLACK, 7),
    "tables": Pen(0.18, _BLACK, 7),
    "frame": Pen(0.5, _BLACK, 7),
    "status": Pen(0.7, _RED, 12),
}


@dataclass(frozen=True)
class Line:
    """A chain of straight segments through `points` (corners, 2)."""

    points: Array
    layer: str
    closed: bool = False


@dataclass(frozen=True)
class Fill:
    """A polygon filled with its layer's colour."""

    points: Array
    layer: str


@dataclass(frozen=True)
class Circle:
    """A ring, or a dot if it is `filled`."""

    centre: Point
    radius: float
    layer: str
    filled: bool = False


@dataclass(frozen=True)
class Text:
    """One line of plain text. `at` is halfway up its capitals, and `angle` is in degrees anticlockwise.

    A text with a `field` fills that field of the title block.
    """

    at: Point
    text: str
    height: float = NORMAL
    align: Align = "left"
    angle: float = 0.0
    layer: str = "text"
    bold: bool = False
    field: str = ""


@dataclass(frozen=True)
class Dimension:
    """The distance from `start` to `end` in the direction `angle`, on a line that passes `through` a point.

    `label` shows it in metres, to `decimals` places.
    """

    start: Point
    end: Point
    angle: float
    through: Point
    decimals: int
    label: Text


@dataclass(frozen=True)
class Angle:
    """The angle about `centre`, anticlockwise from the direction `start` to `end` (degrees)."""

    centre: Point
    radius: float
    start: float
    end: float
    label: Text


Shape: TypeAlias = Line | Fill | Circle | Text | Dimension | Angle
TICK = 1.0  # half the run and half the rise of the stroke that ends a dimension
CLEARANCE = 1.5  # an extension line starts this far from its point, and passes the dimension line by as much


def direction(degrees: float) -> Array:
    """Return the unit vector at an angle from the `x` axis."""
    return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])


def point(pair: Array | Point) -> Point:
    """Return two numbers as a plain point."""
    return float(pair[0]), float(pair[1])


def rectangle(left: float, bottom: float, right: float, top: float) -> Array:
    """Return the four corners of an upright rectangle, anticlockwise."""
    return np.array([(left, bottom), (right, bottom), (right, top), (left, top)], dtype=float)


def feet(start: Point, end: Point, angle: float, through: Point) -> Array:
    """Return the two ends (2, 2) of a dimension's line."""
    along = direction(angle)
    return np.asarray(through + np.outer((np.array([start, end]) - through) @ along, along))


def dimension_strokes(start: Point, end: Point, angle: float, through: Point) -> list[Array]:
    """Return a dimension's line, its two ticks and its extension lines, each as two points."""
    ends = feet(start, end, angle, through)
    tick = direction(angle + 45) * TICK * math.sqrt(2)
    found = [ends, *(np.array([foot - tick, foot + tick]) for foot in ends)]
    for origin, foot in zip((start, end), ends, strict=True):
        reach = math.dist(origin, foot)
        if reach > CLEARANCE:
            step = (foot - origin) / reach * CLEARANCE
            found.append(np.array([origin + step, foot + step]))
    return found


def strokes(shape: Dimension | Angle) -> list[Array]:
    """Return the lines of a dimension or an angle, for a file that has no dimensions of its own."""
    if isinstance(shape, Dimension):
        return dimension_strokes(shape.start, shape.end, shape.angle, shape.through)
    arc = np.array(
        [shape.centre + shape.radius * direction(a) for a in np.linspace(shape.start, shape.end, 17)]
    )
    ticks = (direction(angle + 45) * TICK * math.sqrt(2) for angle in (shape.start, shape.end))
    return [arc, *(np.array([end - tick, end + tick]) for end, tick in zip(arc[[0, -1]], ticks, strict=True))]
