"""A sheet of cells, wherever it came from."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ubeam_report.inputs import caps
from ubeam_report.inputs.text import trim

# A figure, perhaps with a currency before it and a unit after it.
_FIGURE = re.compile(
    r"(?:[€£$]|[A-Z]{3}\s)?\s*[-+−(]?\s*[.,]?[0-9][0-9.,'’\s]*(?:[eE][+-]?[0-9]+)?\D{0,12}[23]?\.?"
)
_LONGEST_FIGURE = 80


@dataclass(frozen=True)
class Unreadable:
    """A cell that is a fault if its value is needed."""

    cause: str


@dataclass(frozen=True)
class Formatted:
    """A number whose format adds meaning: the `digits` of a code such as 03.10, or a unit or currency."""

    value: float
    digits: str = ""
    affix: str = ""


Cell: TypeAlias = str | float | Formatted | Unreadable


class Span(NamedTuple):
    """Merged cells, with both ends included. Rows count from 1 and columns from 0."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Appearance:
    """What a workbook shows of a sheet besides its values. Struck-out rows count as hidden."""

    merged: list[Span] = field(default_factory=list)
    hidden: set[int] = field(default_factory=set)


@dataclass(frozen=True)
class Sheet:
    """`rows` holds the rows that are not empty, by their numbers. An empty cell is an empty text.

    `covered` gives, for each row and column that a merged cell covers, the row and column of its value.
    """

    name: str
    rows: dict[int, tuple[Cell, ...]]
    separator: str = ""
    covered: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    hidden: frozenset[int] = frozenset()

    @classmethod
    def of(
        cls,
        name: str,
        rows: Iterable[tuple[int, Sequence[Cell]]],
        separator: str = "",
        appearance: Appearance | None = None,
    ) -> "Sheet":
        """Return the sheet of these numbered rows, or raise a ValueError if they pass the stated limits."""
        kept: dict[int, tuple[Cell, ...]] = {}
        for number, cells in rows:
            if any(cell != "" for cell in cells[caps.TABLE_COLUMNS :]):
                raise ValueError(f"row {number} has more than the limit of {caps.TABLE_COLUMNS} columns")
            row = tuple(
                _tidy(cell) if isinstance(cell, str) else cell for cell in cells[: caps.TABLE_COLUMNS]
            )
            if any(cell != "" for cell in row):
                kept[number] = row
            if len(kept) > caps.TABLE_ROWS:
                raise ValueError(f"more than the limit of {caps.TABLE_ROWS:,} rows")
        appearance = appearance or Appearance()
        return cls(name, kept, separator, _covered(kept, appearance.merged), frozenset(appearance.hidden))

    def cell(self, row: int, column: int) -> Cell:
        """Return a cell's own value, which is empty under a merged cell."""
        cells = self.rows.get(row, ())
        return cells[column] if column < len(cells) and (row, column) not in self.covered else ""

    def seen(self, row: int, column: int) -> Cell:
        """Return the value that a reader sees at a cell: its own, or that of the merged cell over it."""
        return self.cell(*self.covered.get((row, column), (row, column)))


def _tidy(text: str) -> str:
    return trim(text if text.isascii() else unicodedata.normalize("NFC", text).replace("\xa0", " "))


def _covered(rows: dict[int, tuple[Cell, ...]], merged: list[Span]) -> dict[tuple[int, int], tuple[int, int]]:
    numbers, width = sorted(rows), max(map(len, rows.values()), default=0)
    covered: dict[tuple[int, int], tuple[int, int]] = {}
    visited = 0
    for span in merged:
        inside = numbers[bisect_left(numbers, span.top) : bisect_right(numbers, span.bottom)]
        columns = range(span.left, min(span.right + 1, width))
        visited += len(inside) * max(len(columns), 1)
        if visited > caps.WORKBOOK_CELLS:
            raise ValueError(f"more than the limit of {caps.WORKBOOK_CELLS:,} merged cells")
        origin = (span.top, span.left)
        covered |= {(row, column): origin for row in inside for column in columns if (row, column) != origin}
    return covered


def text_of(cell: Cell) -> str:
    """Return a cell as a name or a code: a number has the digits that its format shows."""
    if isinstance(cell, Formatted):
        return cell.digits or text_of(cell.value)
    return cell if isinstance(cell, str) else f"{cell:.15g}" if isinstance(cell, float) else ""


def holds_figure(cell: Cell) -> bool:
    """Return whether a cell holds a number, as text or not, or a formula that should give one."""
    return not isinstance(cell, str) or (len(cell) <= _LONGEST_FIGURE and bool(_FIGURE.fullmatch(cell)))


def typed_value(cell: Cell) -> str | float:
    """Return a cell as if it were typed, with the unit or currency of its format, or raise its fault."""
    if isinstance(cell, Unreadable):
        raise ValueError(cell.cause)
    if not isinstance(cell, Formatted):
        return cell
    if not cell.affix:
        return cell.value
    digits = f"{cell.value:.10f}".removesuffix("000000")  # four decimals are never taken for thousands
    return cell.affix + digits if cell.affix in "€£$" else f"{digits} {cell.affix}"


def column_letter(index: int) -> str:
    """Return the spreadsheet's name of a column that counts from 0: A, B, ..., AA."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)
