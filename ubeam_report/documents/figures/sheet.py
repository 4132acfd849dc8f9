"""A drawing sheet: lines, dimensions, leaders, keys and scale bars, placed in mm on the paper."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D, Bbox, TransformedBbox
from numpy.typing import ArrayLike

from ubeam_report.arrays import Array
from ubeam_report.documents.figures.style import (
    CONCRETE,
    GREY,
    INK,
    LINE_HEIGHT,
    TEXT_SIZE,
    WIDTH,
    new_figure,
    text_width,
    wrapped,
)
from ubeam_report.documents.language import Language

Point: TypeAlias = tuple[float, float]
Symbol: TypeAlias = Callable[[float, float], None]  # draws a key's sample about a point
THIN, MEDIUM, THICK = 0.3, 0.6, 1.3  # points
AXIS_DASH = (0, (14, 4, 2, 4))
_SCALES = (10, 12.5, 15, 20, 25, 30, 40, 50, 60, 75, 80)
_TICK = 0.7
_MARGIN = 1.0


def scale_for(*fits: tuple[float, float]) -> float:
    """The n of the largest usual scale 1:n at which each (length, room on paper) fits."""
    needed = max(length / room for length, room in fits)
    usual = (n * 10**power for power in range(4) for n in _SCALES)
    return next((n for n in usual if n >= needed - 1e-9 and n == int(n)), float(np.ceil(needed)))


def spread(wanted: Sequence[float], sizes: Sequence[float], low: float, high: float) -> Array:
    """Centres near the wanted ones, which ascend, at which things of those sizes do not overlap."""
    size = np.asarray(sizes)
    packed = np.cumsum(size) - size / 2
    shift = np.asarray(wanted) - packed
    ascending = (np.maximum.accumulate(shift) + np.minimum.accumulate(shift[::-1])[::-1]) / 2
    return np.asarray(packed + np.maximum(np.minimum(ascending, high - size.sum()), low))


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    """Return the four corners of a rectangle, in the unit of its sides."""
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


@dataclass(frozen=True)
class View:
    """Carries the structure's mm to the paper's, at 1:`scale`, with its origin at (`left`, `bottom`)."""

    scale: float
    left: float
    bottom: float

    def x(self, length: float) -> float:
        """Return where a length (mm) of the structure lies across the paper, in mm."""
        return self.left + length / self.scale

    def y(self, height: float) -> float:
        """Return where a height (mm) of the structure lies up the paper, in mm."""
        return self.bottom + height / self.scale

    def __call__(self, points: ArrayLike) -> Array:
        """Return points of the structure as points on the paper, both in mm."""
        return np.asarray(np.asarray(points, dtype=float) / self.scale + (self.left, self.bottom))


class Sheet:
    """As wide as the text, and as high as what is drawn on it, which lies from `low` to `high`."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.low, self.high = np.inf, -np.inf
        self.window: Bbox | None = None  # while set, lines and shapes are cut off outside it
        self._figure = new_figure(1.0)
        self._shift = Affine2D()
        self._paper = self._shift + Affine2D().scale(1 / 25.4) + self._figure.dpi_scale_trans

    def finished(self) -> Figure:
        """Return the figure, cut to what was drawn on it."""
        self._shift.translate(0, _MARGIN - self.low)
        self._figure.set_figheight((self.high - self.low + 2 * _MARGIN) / 25.4)
        return self._figure

    def _reach(self, low: float, high: float) -> None:
        self.low, self.high = min(self.low, low), max(self.high, high)

    def _add(self, paths: Sequence[Path], **style: Any) -> None:
        if not paths:
            return
        path = Path.make_compound_path(*paths)
        patch = PathPatch(path, transform=self._paper, joinstyle="round", **style)
        if self.window is None:
            heights = np.asarray(path.vertices)[:, 1]
            self._reach(heights.min(), heights.max())
        else:
            patch.set_clip_box(TransformedBbox(self.window, self._paper))
            self._reach(self.window.y0, self.window.y1)
        self._figure.add_artist(patch)

    def lines(
        self, lines: Iterable[ArrayLike], width: float = THIN, colour: str = INK, dash: Any = "-"
    ) -> None:
        """Draw open lines through points on the paper (mm)."""
        paths = [Path(np.asarray(line, dtype=float)) for line in lines]
        self._add(paths, fill=False, edgecolor=colour, linewidth=width, linestyle=dash)

    def shapes(
        self, shapes: Iterable[ArrayLike], fill: str = CONCRETE, edge: str = INK, width: float = MEDIUM
    ) -> None:
        """Draw filled polygons through points on the paper (mm)."""
        corners = (np.asarray(shape, dtype=float) for shape in shapes)
        paths = [Path(np.vstack([points, points[:1]]), closed=True) for points in corners]
        self._add(paths, facecolor=fill, edgecolor=edge, linewidth=width)

    def dots(self, centres: ArrayLike, diameter: float, colour: str = INK) -> None:
        """As very short strokes with round ends, which take a tenth of the bytes of circles."""
        paths = [Path([(x - 0.005, y), (x + 0.005, y)]) for x, y in np.reshape(centres, (-1, 2))]
        self._add(paths, fill=False, edgecolor=colour, linewidth=diameter * 72 / 25.4, capstyle="round")

    def rings(self, centres: ArrayLike, diameter: float, colour: str = INK, width: float = THIN) -> None:
        """Draw white circles with an outline, `diameter` mm across on the paper."""
        self.dots(centres, diameter + width * 25.4 / 72, colour)
        self.dots(centres, diameter - width * 25.4 / 72, "white")

    def text(
        self,
        x: float,
        y: float,
        text: str,
        align: Any = "left",
        *,
        bold: bool = False,
        upright: bool = False,
        colour: str = INK,
        size: float = TEXT_SIZE,
    ) -> None:
        """`y` is the middle of the text. Upright text reads from below."""
        lines, pitch = text.split("\n"), LINE_HEIGHT * size / TEXT_SIZE
        half = (text_width(text, size, bold=bold) if upright else len(lines) * pitch) / 2
        self._reach(y - half, y + half)
        for index, line in enumerate(lines):
            drop = (index - (len(lines) - 1) / 2 + 0.28) * pitch  # from the middle to this baseline
            label = Text(
                *((x + drop, y) if upright else (x, y - drop)),
                line,
                color=colour,
                horizontalalignment=align,
                verticalalignment="baseline",
                rotation=90 * upright,
                rotation_mode="anchor",
                transform=self._paper,
                fontsize=size,
                fontweight="bold" if bold else "normal",
            )
            self._figure.add_artist(label)

    def metres(self, length: float) -> str:
        """Return a length (mm) written in metres."""
        return self.language.number(round(float(length)) / 1000, 3 if round(length) % 10 else 2)

    def dimensions(
        self,
        view: View,
        marks: Iterable[float],
        at: float,
        start: float,
        *,
        upright: bool = False,
        labels: Sequence[str] | None = None,
    ) -> None:
        """A chain between `marks` on the structure, drawn `at` a place on the paper.

        The witness lines begin at `start`. Figures too wide for their gap push each other aside.
        """
        marks = sorted({round(float(mark), 3) for mark in marks})
        if len(marks) < 2:
            return
        places = [view.y(mark) if upright else view.x(mark) for mark in marks]
        labels = labels or [self.metres(b - a) for a, b in pairwise(marks)]
        side = float(np.sign(at - start))
        witnesses = [[(p, start + side * 0.8), (p, at + side)] for p in places]
        ticks = [[(p - _TICK, at - _TICK), (p + _TICK, at + _TICK)] for p in places]
        turn = slice(None, None, -1 if upright else 1)
        self.lines(np.array([*witnesses, [(places[0], at), (places[-1], at)]])[..., turn], colour=GREY)
        self.lines(np.array(ticks)[..., turn], MEDIUM)
        sizes = [text_width(label) + 1.2 for label in labels]
        middles = [(a + b) / 2 for a, b in pairwise(places)]
        bounds = (-np.inf, np.inf) if upright else (0.0, WIDTH)
        # Outside the chain, where no witness line can cross a figure.
        beside = at + side * 2.4
        for centre, label in zip(spread(middles, sizes, *bounds), labels, strict=True):
            x, y = (beside, centre) if upright else (centre, beside)
            self.text(x, y, label, "center", upright=upright)

    def callouts(self, items: Iterable[tuple[ArrayLike, str]], left: float, low: float, high: float) -> None:
        """A column of labels from `left` to the sheet's edge, each with a leader to its point."""
        ordered = sorted(((np.asarray(point), text) for point, text in items), key=lambda item: item[0][1])
        if not ordered:
            return
        texts = [wrapped(text, WIDTH - left - 1) for _, text in ordered]
        sizes = [LINE_HEIGHT * (text.count("\n") + 1) + 1.2 for text in texts]
        levels = spread([point[1] + 3 for point, _ in ordered], sizes, low, high)
        for (point, _), text, y in zip(ordered, texts, levels, strict=True):
            self.lines([[tuple(point), (left - 4, y), (left - 1, y)]], colour=GREY)
            self.text(left, y, text)

    def swatch(self, fill: str, edge: str = INK) -> Symbol:
        """Return the key's symbol for a filled area."""
        return lambda x, y: self.shapes([rectangle(x - 2.5, y - 1, x + 2.5, y + 1)], fill, edge, THIN)

    def stroke(self, width: float, colour: str = INK, dash: Any = "-") -> Symbol:
        """Return the key's symbol for a line."""
        return lambda x, y: self.lines([[(x - 2.5, y), (x + 2.5, y)]], width, colour, dash)

    def key(self, entries: Iterable[tuple[Symbol, str]]) -> None:
        """Under all that is drawn so far, in as many rows as it takes."""
        x, y = 1.0, self.low - 3.2
        for symbol, label in entries:
            width = 6.5 + text_width(label)
            if x + width > WIDTH:
                x, y = 1.0, y - 4
            symbol(x + 2.5, y)
            self.text(x + 6.5, y, label)
            x += width + 5

    def scale_bar(self, scale: float, note: str) -> None:
        """Under all that is drawn so far, with the scale and a note beside it."""
        length = max(n * 10**power for power in range(1, 7) for n in (1, 2, 5) if n * 10**power <= 30 * scale)
        y, ends = self.low - 3, 3 + np.linspace(0, length / scale, 6)
        blocks = [rectangle(a, y - 0.5, b, y + 0.5) for a, b in pairwise(ends)]
        self.shapes(blocks[::2], INK, width=THIN)
        self.shapes(blocks[1::2], "white", width=THIN)
        self.text(2, y, "0", "right")
        self.text(ends[-1] + 1, y, f"{self.language.number(length / 1000, int(length < 1000))} m")
        words = self.language.text("figure.scale", scale=f"{scale:g}")
        left = ends[-1] + 12
        words = wrapped(f"{words} {note}", WIDTH - left - 1)
        self.text(left, y - LINE_HEIGHT / 2 * words.count("\n"), words, colour=GREY)
