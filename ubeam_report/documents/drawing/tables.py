"""Ruled tables and numbered notes, on plain paper."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from ubeam_report.documents.drawing.lettering import LEADING, width_of, wrapped
from ubeam_report.documents.drawing.shapes import (
    HEADING,
    NORMAL,
    Align,
    Circle,
    Fill,
    Line,
    Shape,
    Text,
    rectangle,
)
from ubeam_report.documents.drawing.sheet import Panel, moved, panel_of

MARGIN_WIDTH = 165.0  # of the tables and notes in a sheet's right margin
_PAD = 1.6
_LINE = NORMAL * LEADING


@dataclass(frozen=True)
class Sketch:
    """A small drawing in a cell, about the origin, with the height (mm) that it needs."""

    shapes: Sequence[Line | Fill | Circle | Text]
    height: float


Cell = str | Sketch
Columns = Sequence[tuple[float, Align]]


def _lines(cell: Cell, width: float, bold: bool) -> list[str]:
    return wrapped(cell, width - 2 * _PAD, NORMAL, bold) if isinstance(cell, str) else []


def row_height(cells: Sequence[Cell], columns: Columns, bold: bool = False) -> float:
    """Return the height (mm) of a row whose texts are wrapped to their columns."""
    texts = (len(_lines(cell, width, bold)) * _LINE for cell, (width, _) in zip(cells, columns, strict=True))
    return max(_LINE, *texts, *(cell.height for cell in cells if isinstance(cell, Sketch))) + _PAD


def table(
    title: str, columns: Columns, rows: Sequence[Sequence[Cell]], *, header: bool = True, total: bool = False
) -> Panel:
    """Return a table with columns of the given widths (mm). A `header` and a `total` row are bold."""
    edges = [0.0, *accumulate(width for width, _ in columns)]
    shapes: list[Shape] = [Text((0, 4.5), title.upper(), HEADING, bold=True)]
    top = 0.0
    for index, cells in enumerate(rows):
        bold = (header and index == 0) or (total and index == len(rows) - 1)
        height = row_height(cells, columns, bold)
        middle = top - height / 2
        if header and index == 0:
            shapes.append(Fill(rectangle(0, top - height, edges[-1], top), "cut_fill"))
        for cell, left, (width, align) in zip(cells, edges[:-1], columns, strict=True):
            x = left + {"left": _PAD, "centre": width / 2, "right": width - _PAD}[align]
            if isinstance(cell, Sketch):
                shapes += moved(cell.shapes, (left + width / 2, middle))
            lines = _lines(cell, width, bold)
            for place, words in enumerate(lines):
                y = middle + ((len(lines) - 1) / 2 - place) * _LINE
                shapes.append(Text((x, y), words, align=align, layer="tables", bold=bold))
        if index:
            shapes.append(Line(np.array([(0, top), (edges[-1], top)]), "tables"))
        top -= height
    shapes += [Line(np.array([(x, 0), (x, top)]), "tables") for x in edges[1:-1]]
    return panel_of([*shapes, Line(rectangle(0, top, edges[-1], 0), "frame", closed=True)], title=title)


def facts(title: str, rows: Sequence[tuple[str, str]], value_width: float = 55.0) -> Panel:
    """Return a table of names and values for the margin."""
    return table(title, ((MARGIN_WIDTH - value_width, "left"), (value_width, "right")), rows, header=False)


def notes(title: str, sentences: Sequence[str]) -> Panel:
    """Return numbered notes for the margin."""
    shapes: list[Shape] = [Text((0, 2), title.upper(), HEADING, bold=True)]
    indent = width_of("00.", NORMAL)
    y = -_LINE
    for number, sentence in enumerate(sentences, start=1):
        shapes.append(Text((0, y), f"{number}."))
        for words in wrapped(sentence, MARGIN_WIDTH - indent, NORMAL):
            shapes.append(Text((indent, y), words))
            y -= _LINE
        y -= 1.0
    return panel_of(shapes, title=title)
