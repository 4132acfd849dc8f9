"""A table with its columns and rows, and what a project asks of it. Prices and quantities share this."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property

from ubeam_report.inputs.schema.table import ColumnKeys, TableKeys
from ubeam_report.inputs.tables.headings import Role
from ubeam_report.inputs.tables.sheet import Cell, Sheet, column_letter, text_of
from ubeam_report.inputs.text import printable, shown


@dataclass(frozen=True)
class Kind:
    """A kind of table: the role of its figures, its usual headings and sheet names, and its project key."""

    role: Role
    headings: tuple[str, str]
    sheet_names: tuple[str, ...]
    key: str


@dataclass(frozen=True)
class Request:
    """What a project asks of a file. `codes` are the item codes that it maps, as `key_of` gives them."""

    kind: Kind
    keys: TableKeys
    codes: Collection[str] = ()

    @cached_property
    def named(self) -> list[tuple[Role, str]]:
        """Each column that the project names, with its role."""
        given = (self.keys.columns or ColumnKeys()).model_dump(exclude_none=True)
        return [(role, name) for role, n in given.items() for name in (n if isinstance(n, list) else [n])]  # type: ignore[misc]


@dataclass(frozen=True)
class Column:
    """`index` counts from 0. `is_named` marks a column that the project names."""

    index: int
    heading: str
    role: Role
    is_exact: bool = False
    is_named: bool = False

    def __str__(self) -> str:
        return column_letter(self.index) + (f" {shown(self.heading)}" if self.heading else "")


@dataclass(frozen=True)
class Row:
    """The names in one row. `continues` marks a code that a merged cell or a ditto mark carries down."""

    number: int
    item: str
    code: str
    description: str
    continues: bool
    is_total: bool

    @property
    def name(self) -> str:
        """The item, or else the code, or else the description."""
        return self.item or self.code or self.description


@dataclass
class Table:
    """`heading_row` is 0 where the project names the columns of a table without headings."""

    sheet: Sheet
    heading_row: int
    columns: list[Column]
    rows: list[Row] = field(default_factory=list)
    repeated_headings: list[int] = field(default_factory=list)  # their row numbers, ascending

    def of_role(self, *roles: Role) -> list[Column]:
        """Return the columns of these roles: the project's alone if it names any, and exact names first."""
        columns = [column for column in self.columns if column.role in roles]
        return [c for c in columns if c.is_named] or sorted(columns, key=lambda column: not column.is_exact)

    def cell(self, row: Row, column: Column | None) -> Cell:
        """Return a row's own value in a column, which is empty where the table lacks the column."""
        return self.sheet.cell(row.number, column.index) if column else ""

    def label(self, number: int, column: Column | None) -> str:
        """Return the text of a cell, or that of the merged cell that reaches down to it."""
        if column is None:
            return ""
        row, index = self.sheet.covered.get((number, column.index), (number, column.index))
        return text_of(self.sheet.cell(row, index)) if index == column.index else ""

    def place(self, file: str, row: int = 0, name: str = "") -> str:
        """Return the file, sheet, row and item, as a message begins."""
        sheet = f", sheet {shown(self.sheet.name)}" if self.sheet.name else ""
        return file + sheet + (f", row {row}" if row else "") + (f": {printable(name)}" if name else "")
