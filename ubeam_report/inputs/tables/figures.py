"""Which columns of a table hold its figures and their units. Where several could, the project is asked."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ubeam_report.inputs.numbers import Mark, decimal_mark, is_same_kind, is_unit
from ubeam_report.inputs.tables.headings import Role, stated_in
from ubeam_report.inputs.tables.sheet import Cell, holds_figure, text_of
from ubeam_report.inputs.tables.table import Column, Row, Table

_NOT_FIGURES = re.compile(
    r"(?i)\W*(?:index|[ií]ndice|orden|line|l[ií]nea|cap[ií]tulo|chapter|nivel|level)\W*|"
)
_OF_A_PART = re.compile(r"(?i)(?<!m)[0-9]|vano|span|tramo|izq|der|left|right|nor|sur|south")
_UNIT_IN_TEXT = (re.compile(r"^(\w{1,3})\.? +[A-ZÁÉÍÓÚ]"), re.compile(r"[(\[](\w{1,9})[)\]]$"))


@dataclass(frozen=True)
class Figures:
    """A table's column of figures, with the column of their units where it has one.

    `currency` and `heading_unit` are those that the column's heading states, or empty texts.
    """

    table: Table
    column: Column
    units: Column | None
    currency: str
    heading_unit: str

    @cached_property
    def mark(self) -> Mark | None:
        """The decimal mark that the column's own figures show, if they show one."""
        return decimal_mark(self.cell(row) for row in self.table.rows if not row.is_total)

    def cell(self, row: Row) -> Cell:
        """Return a row's figure as it stands in the table."""
        return self.table.cell(row, self.column)

    def unit(self, row: Row) -> str:
        """Return the unit that a row states, or an empty text.

        A table with no other place for it may have it in the description, as in `t Steel` or `Steel (t)`.
        """
        if self.units or self.heading_unit or row.is_total:
            return self.table.label(row.number, self.units)
        text = row.description or row.item
        found = (pattern.search(text) for pattern in _UNIT_IN_TEXT)
        return next((unit[1] for unit in found if unit and is_unit(unit[1], counts=False)), "")

    def unit_of_heading(self, unit: str) -> str:
        """Return the heading's unit for a row in `unit`. It does not bind a row of another kind of unit."""
        return (
            "" if unit and not is_same_kind(unit.rpartition("/")[2], self.heading_unit) else self.heading_unit
        )

    def require_whole(self, row: Row) -> None:
        """Raise a ValueError if a separator inside a value has pushed cells along, as `3,38` does in CSV."""
        sheet, at = self.table.sheet, self.column.index
        if not sheet.separator or row.is_total or not self.table.heading_row:
            return
        cells, columns = sheet.rows[row.number], self.table.columns
        width = max(column.index for column in columns if column.heading) + 1
        beyond = any(cell != "" for cell in cells[max(width, len(sheet.rows[self.table.heading_row])) :])
        pair = ",".join(map(text_of, (*cells, "", "")[at : at + 2]))
        unheaded = at + 1 >= width or not columns[at + 1].heading
        if (beyond and self.cell(row) != "") or (
            sheet.separator == "," and unheaded and re.fullmatch(r"[0-9.]+,[0-9.]+", pair)
        ):
            raise ValueError(
                "has more cells than there are headings: use a point for decimals, "
                "and quote text that holds the separator"
            )


def figures_of(
    table: Table, role: Role, key: str, heads: Sequence[Row], below: Sequence[Row]
) -> list[Figures]:
    """Return the column of quantities or prices, or the several that the project names.

    Only the rows to be read decide: `heads`, which name an item, and then the rows `below` them.
    `key` is the project's key under which a column can be named.
    """
    named = [column for column in table.of_role(role) if column.is_named]
    columns = named or [_figure_column(table, role, key, heads, below)]
    units = _unit_column(table, key, heads, columns)
    return [Figures(table, column, units, *stated_in(column.heading)) for column in columns]


def _holding(table: Table, columns: Sequence[Column], rows: Sequence[Row]) -> list[Column]:
    return [column for column in columns if any(holds_figure(table.cell(row, column)) for row in rows)]


def _only(table: Table, columns: Sequence[Column], rows: Sequence[Row], role: Role, key: str) -> Column:
    """Columns that agree in every row to be read leave no doubt, unless they may be equal spans."""
    first = columns[0]
    headings = [column.heading for column in columns]
    may_be_parts = len(set(headings)) < len(headings) or any(map(_OF_A_PART.search, headings))
    if role == "quantity" and columns[1:] and may_be_parts:
        raise _question(columns, role, key)
    if any(
        text_of(table.cell(row, other)) != text_of(table.cell(row, first))
        for other in columns
        for row in rows
    ):
        raise _question(columns, role, key)
    return first


def _question(columns: Sequence[Column], role: Role, key: str) -> ValueError:
    listed = sorted(columns, key=lambda column: column.index)[:8]
    could = (
        f"the columns {' and '.join(map(str, listed))} could each"
        if listed[1:]
        else f"the column {listed[0]} may not"
    )
    return ValueError(
        f"{could} be the {role}: give the right one's heading or letter in {key}.columns.{role}"
    )


def _figure_column(table: Table, role: Role, key: str, heads: Sequence[Row], below: Sequence[Row]) -> Column:
    own = table.of_role(role)
    other = table.of_role("price" if role == "quantity" else "quantity")
    # Beside a quantity, the figure of a stage is no price. Beside a price alone, it may be an amount.
    stages = table.of_role("stage") if role == "quantity" or not other else []
    # Where a table holds no money, its total is that of the quantities.
    has_money = other or table.of_role("amount")
    totals = [c for c in table.of_role("value") if role == "quantity" and "total" in c.heading.casefold()]
    rivals = stages + ([] if has_money else totals)
    for rows in (heads, below):
        if own and (holding := _holding(table, own + rivals, rows)):
            return _only(table, holding, rows, role, key)
    if own:
        return own[0]
    rows = [*heads, *below]
    vague = stages + table.of_role("value", "unit" if role == "quantity" else "amount")
    if role == "quantity" and table.of_role("dimension"):  # the number under `Uds.` is then a count
        vague = [column for column in vague if column.role != "unit"]
    vague = _holding(table, vague, rows) or _holding(table, table.of_role("partial"), rows)
    if other and (counts := [column for column in vague if column.role == "unit"]):
        return _only(table, counts, rows, role, key)
    unknown = _holding(table, [c for c in table.of_role("") if not _NOT_FIGURES.fullmatch(c.heading)], rows)
    if not (vague or unknown):
        raise ValueError(f"no column holds a {role}: name it in {key}.columns.{role}")
    if other or unknown:
        raise _question(vague + unknown, role, key)
    return _only(table, vague, rows, role, key)


def _unit_column(table: Table, key: str, rows: Sequence[Row], figures: Sequence[Column]) -> Column | None:
    """A column of numbers under `Uds.` is a count. A column of units is one under any heading."""

    def texts(column: Column) -> list[str]:
        return [text for row in rows if (text := table.label(row.number, column))]

    headed = [column for column in table.of_role("unit") if column not in figures]
    if headed and headed[0].is_named:
        return headed[0]
    columns = [column for column in headed if not all(map(holds_figure, texts(column)))]
    if not columns:
        others = [c for c in table.of_role("", "stage", "price", "quantity", "count") if c not in figures]
        columns = [c for c in others if any(is_unit(t.rpartition("/")[2], counts=False) for t in texts(c))]
    return _only(table, columns, rows, "unit", key) if columns else None
