"""A sheet of cells, wherever it came from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ubeam_report.inputs import caps
from ubeam_report.inputs.text import trim


@dataclass(frozen=True)
class Unreadable:
    """A cell that is a fault if its value is needed."""

    cause: str


Cell: TypeAlias = str | float | Unreadable


@dataclass(frozen=True)
class Sheet:
    """`rows` holds the rows that are not empty, by their numbers. An empty cell is an empty text."""

    name: str
    rows: dict[int, tuple[Cell, ...]]
    separator: str = ""

    @classmethod
    def of(cls, name: str, rows: Iterable[tuple[int, Sequence[Cell]]], separator: str = "") -> "Sheet":
        kept: dict[int, tuple[Cell, ...]] = {}
        for number, cells in rows:
            if any(cell != "" for cell in cells[caps.TABLE_COLUMNS :]):
                raise ValueError(f"row {number} has more than the limit of {caps.TABLE_COLUMNS} columns")
            row = tuple(trim(cell) if isinstance(cell, str) else cell for cell in cells[: caps.TABLE_COLUMNS])
            if any(cell != "" for cell in row):
                kept[number] = row
            if len(kept) > caps.TABLE_ROWS:
                raise ValueError(f"more than the limit of {caps.TABLE_ROWS:,} rows")
        return cls(name, kept, separator)
