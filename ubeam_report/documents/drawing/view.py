"""A view at a scale, which is drawn in the deck's millimetres and lettered in the paper's."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing.lettering import box_of, width_of
from ubeam_report.documents.drawing.placing import Choice, settled
from ubeam_report.documents.drawing.shapes import (
    NORMAL,
    TITLE,
    Angle,
    Circle,
    Dimension,
    Fill,
    Line,
    Point,
    Shape,
    Text,
    dimension_strokes,
    direction,
    feet,
    point,
    strokes,
)
from ubeam_report.documents.drawing.sheet import Panel, bounds_of, panel_of
from ubeam_report.documents.language import Language

_LIFT = 0.95 * NORMAL  # from a dimension's line to the middle of its figures


def as_points(points: ArrayLike) -> Array:
    """Return one point or many as an array of numbers."""
    return np.asarray(points, dtype=float)


class View:
    """Points are in mm of the deck. Offsets, shifts and heights of text are in mm of paper."""

    def __init__(self, scale: int, language: Language) -> None:
        self.scale = scale
        self.language = language
        self.shapes: list[Shape] = []
        self.choices: list[Choice] = []

    def paper(self, points: ArrayLike) -> Array:
        """Return points of the deck in mm of paper."""
        return as_points(points) / self.scale

    def bounds(self) -> Array:
        """Return the left, bottom, right and top (mm of paper) of what already has its place."""
        lines = (Line(stroke, "dimensions") for choice in self.choices for stroke in choice.strokes)
        return bounds_of([*self.shapes, *lines])

    def line(self, points: ArrayLike, layer: str, closed: bool = False) -> None:
        """Draw a chain of straight segments."""
        self.shapes.append(Line(self.paper(points), layer, closed))

    def lines(self, chains: Iterable[ArrayLike], layer: str) -> None:
        """Draw several open chains."""
        for points in chains:
            self.line(points, layer)

    def shade(self, outline: ArrayLike) -> None:
        """Shade an area as concrete that the section cuts."""
        self.shapes.append(Fill(self.paper(outline), "cut_fill"))

    def cut(self, outline: ArrayLike) -> None:
        """Draw concrete that the section cuts: shaded, with a firm outline."""
        self.shade(outline)
        self.line(outline, "concrete", closed=True)

    def dots(self, centres: ArrayLike, diameter: float, layer: str) -> None:
        """Draw cut bars at their true size, or at the least size that shows."""
        radius = max(diameter / 2 / self.scale, 0.5 if self.scale <= 25 else 0.35)
        self.shapes += [Circle(point(at), radius, layer, True) for at in self.paper(centres).reshape(-1, 2)]

    def axis(self, start: ArrayLike, end: ArrayLike, *, beyond: float = 5.0) -> None:
        """Draw a centre line that passes both points."""
        ends = self.paper(np.array([start, end]))
        step = (ends[1] - ends[0]) / math.dist(*ends) * beyond
        self.shapes.append(Line(np.array([ends[0] - step, ends[1] + step]), "axes"))

    def text(self, at: ArrayLike, words: str, shift: Point = (0, 0), **style: Any) -> None:
        """Write at a fixed place."""
        self.shapes.append(Text(point(self.paper(at) + shift), words, **style))

    def text_near(
        self, places: Iterable[ArrayLike], words: str, shifts: Sequence[Point], **style: Any
    ) -> None:
        """Write at the first of the places and shifts that is clear of lines and of other text."""
        spots = (point(self.paper(at) + shift) for at in places for shift in shifts)
        self.choices.append(Choice([Text(spot, words, **style)] for spot in spots))

    def dimension(
        self, start: ArrayLike, end: ArrayLike, through: ArrayLike, off: float, angle: float = 0
    ) -> None:
        """Dimension the distance between two points in the direction `angle`.

        The line lies `off` to the left of the point `through`: above it, for an angle of 0.
        """
        if angle > 91:  # so that the figures are read from below or from the right
            angle, off = angle - 180, -off
        along, normal = direction(angle), direction(angle + 90)
        first, second = sorted((as_points(start), as_points(end)), key=lambda at: float(at @ along))
        length = float((second - first) @ along)
        if length < 1:
            return
        if abs(length % 1 - 0.5) < 1e-4:  # so that every program rounds half a millimetre the same way
            second = second + 1e-3 * along
        whole = round(float((second - first) @ along))
        decimals = 3 if whole % 10 else 2
        figures = self.language.number(whole / 1000, decimals)
        ends = point(self.paper(first)), point(self.paper(second))
        line = point(self.paper(through) + off * normal)
        middle = feet(*ends, angle, line).mean(axis=0)
        width, room = width_of(figures, NORMAL), length / self.scale
        aside = (room + width) / 2 + 2
        slides = (0, room / 4, -room / 4) if room > 2 * width else (0, aside, -aside)
        lifts = (_LIFT, -_LIFT, _LIFT + 1.8 * NORMAL, -_LIFT - 1.8 * NORMAL)
        spots = (middle + slide * along + lift * normal for lift in lifts for slide in slides)
        labels = (Text(point(spot), figures, NORMAL, "centre", angle, "dimensions") for spot in spots)
        options = ([Dimension(*ends, angle, line, decimals, label)] for label in labels)
        self.choices.append(Choice(options, dimension_strokes(*ends, angle, line)))

    def chain(self, points: ArrayLike, through: ArrayLike, off: float, angle: float = 0) -> None:
        """Dimension from each point to the next, on one line."""
        along = direction(angle)
        for start, end in pairwise(sorted(as_points(points), key=lambda at: float(at @ along))):
            self.dimension(start, end, through, off, angle)

    def angle(self, centre: ArrayLike, start: float, end: float, radius: float) -> None:
        """Dimension the angle between two directions (degrees), anticlockwise."""
        at = self.paper(centre)
        figures = self.language.number(end - start, 1) + "°"
        middle = (start + end) / 2
        spots = (at + (radius + 7) * direction(middle + turn) for turn in (0, 10, -10, 22, -22, 35, -35))
        labels = (Text(point(spot), figures, NORMAL, "centre", layer="dimensions") for spot in spots)
        angles = [Angle(point(at), radius, start, end, label) for label in labels]
        self.choices.append(Choice([[angle] for angle in angles], strokes(angles[0])))

    def section_mark(self, line: ArrayLike, letter: str, off: float = 3.0, both_ends: bool = True) -> None:
        """Mark a section beyond the two ends of a line. It looks to the right of the way that they run."""
        ends = self.paper(line)
        along = (ends[1] - ends[0]) / math.dist(*ends)
        look = np.array([along[1], -along[0]])
        for at, out in ((ends[0], -along), (ends[1], along))[: 1 + both_ends]:
            tip = at + (off + 6) * out
            self.shapes.append(Line(np.array([at + off * out, tip]), "frame"))
            self.shapes.append(Fill(np.array([tip, tip - 3 * out, tip - 1.5 * out + 3.5 * look]), "frame"))
            spot = tip - 1.5 * out - 4.5 * look
            self.shapes.append(Text(point(spot), letter, 4.0, "centre", bold=True))

    def finished(self, title: str) -> Panel:
        """Return the view with every label in its place, under its title and scale."""
        shapes = [*self.shapes, *settled(self.shapes, self.choices)]
        left, _, right, top = bounds_of(shapes)
        heading = Text(((left + right) / 2, top + 16), title.upper(), 0.9 * TITLE, "centre", bold=True)
        rule = box_of(heading)[:2] - (0, 0.8)
        words = self.language.text("drawing.scale", scale=self.scale)
        scale = replace(heading, at=(heading.at[0], top + 8), text=words, height=NORMAL, bold=False)
        return panel_of([*shapes, heading, Line(rule, "text"), scale], self.scale, title)
