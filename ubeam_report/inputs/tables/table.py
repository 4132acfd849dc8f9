"""The one table in a file: its heading row, its columns and its rows. Prices and quantities share this."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ubeam_report.inputs.faults import Faults
from ubeam_report.inputs.numbers import Mark, decimal_mark
from ubeam_report.inputs.tables.csv_file import csv_sheet
from ubeam_report.inputs.tables.sheet import Cell, Sheet, Unreadable
from ubeam_report.inputs.text import fold, printable, shown

_HEADINGS = {
    "item": ("item", "concepto", "partida", "key", "clave", "name", "nombre", "material"),
    "code": ("code", "codigo", "cod", "itemcode", "ref", "referencia"),
    "description": ("description", "descripcion", "resumen", "summary"),
    "unit": ("unit", "units", "unidad", "unidades", "ud", "uds", "u", "um"),
    "source": ("source", "origen", "fuente", "origin"),
    "currency": ("currency", "moneda", "divisa"),
}
_NAMING = ("item", "code", "description")
_TOTAL = re.compile(r"(?i)\W*(?:(?:sub|grand|importe)\W?)?(?:total(?:s|es)?|sumas?|sum)\b")
_REMARK = re.compile(r"[(\[,€£$]|\b[A-Z]{3}\b")
_AROUND_REMARK = " ()[],_*:"
_LONGEST_HEADING = 60


@dataclass(frozen=True)
class Kind:
    """A kind of table: the headings of its column of values, and the names of the sheet that holds it."""

    value_headings: tuple[str, ...]
    sheet_names: tuple[str, ...]


@dataclass(frozen=True)
class Row:
    """A column that the table lacks gives an empty text."""

    place: str
    value: Cell
    item: str = ""
    code: str = ""
    description: str = ""
    unit: str = ""
    source: str = ""
    currency: str = ""

    @property
    def name(self) -> str:
        return self.item or self.code or self.description

    @property
    def is_total(self) -> bool:
        return any(_TOTAL.match(text) for text in (self.name, "" if self.name else self.unit))

    @property
    def is_remark(self) -> bool:
        """A chapter's title or a footnote."""
        return self.value == "" and not self.unit

    @property
    def is_units(self) -> bool:
        """A second line of the heading, with the values' unit alone."""
        return not self.name and isinstance(self.value, str) and not re.match(r"\W*[0-9]", self.value)

    def typed_value(self) -> str | float:
        if isinstance(self.value, Unreadable):
            raise ValueError(self.value.cause)
        return self.value


@dataclass(frozen=True)
class Table:
    """`remark` follows the value column's heading, as the EUR of `Price (EUR)`."""

    place: str
    titles: list[list[str]]
    remark: str
    rows: list[Row]

    @property
    def mark(self) -> Mark | None:
        return decimal_mark(row.value for row in self.rows if not row.is_total)


def read_table(content: bytes, label: str, kind: Kind, faults: Faults) -> Table:
    sheets = _sheets(content, label, kind)
    found = [(sheet, number) for sheet in sheets if (number := _heading_row(sheet, kind))]
    if not found:
        english, spanish = kind.value_headings[:2]
        raise ValueError(f"no heading row: expected columns Item and {english}, or Concepto and {spanish}")
    if len(found) > 1:
        names = ", ".join(shown(sheet.name) for sheet, _ in found[:5])
        raise ValueError(
            f"the sheets {names} all hold such a table: name the one to read '{kind.sheet_names[0]}'"
        )
    return _table_at(*found[0], label, kind, faults)


def optional_table(content: bytes, label: str, kind: Kind, faults: Faults) -> Table | None:
    """The table on a workbook's sheet of that kind's name, if there is one."""
    for sheet in _sheets(content, label, kind, named_only=True):
        if number := _heading_row(sheet, kind):
            return _table_at(sheet, number, label, kind, faults)
    return None


def _sheets(content: bytes, label: str, kind: Kind, *, named_only: bool = False) -> list[Sheet]:
    if not label.casefold().endswith((".xlsx", ".xlsm")):
        if content.startswith(b"PK\x03\x04"):
            raise ValueError("this is a workbook: give it the extension .xlsx")
        return [] if named_only else [csv_sheet(content, lambda sheet: bool(_heading_row(sheet, kind)))]
    from ubeam_report.inputs.tables.workbook import workbook_sheets  # openpyxl is slow to import

    def choose(names: list[str]) -> list[str]:
        named = [name for wanted in kind.sheet_names for name in names if fold(name) == fold(wanted)]
        return named[:1] if named or named_only else names

    return workbook_sheets(content, choose)


def _column(cell: Cell, kind: Kind) -> tuple[str, str] | None:
    """What a heading names, and the remark after it."""
    if not isinstance(cell, str) or not 0 < len(cell) <= _LONGEST_HEADING:
        return None
    headings = {"value": tuple(map(fold, kind.value_headings)), **_HEADINGS}
    for end in (*(found.start() for found in _REMARK.finditer(cell)), len(cell), cell.rfind("_")):
        name = fold(cell[:end]) if end > 0 else ""
        for column, names in headings.items():
            if name in names and (column == "value" or end == len(cell)):
                return column, cell[end:].strip(_AROUND_REMARK)
    return None


def _heading_row(sheet: Sheet, kind: Kind) -> int | None:
    for number, cells in list(sheet.rows.items())[:100]:
        columns = {found[0] for cell in cells if (found := _column(cell, kind))}
        if "value" in columns and not columns.isdisjoint(_NAMING):
            return number
    return None


def _table_at(sheet: Sheet, heading: int, label: str, kind: Kind, faults: Faults) -> Table:
    place = f"{label}, sheet {shown(sheet.name)}" if sheet.name else label
    columns: dict[str, int] = {}
    remark = ""
    for index, cell in enumerate(sheet.rows[heading]):
        if found := _column(cell, kind):
            if found[0] in columns and found[0] in ("value", "unit"):
                first = sheet.rows[heading][columns[found[0]]]
                faults.add(f"{place}, row {heading}", f"{shown(first)} and {shown(cell)}: keep one column")
            columns.setdefault(found[0], index)
            remark = remark or found[1]
    titles = [
        [_text(c) for c in cells if c != ""] for number, cells in sheet.rows.items() if number < heading
    ]
    rows = list(_rows(sheet, heading, columns, place, faults))
    if rows and not remark and rows[0].is_units:
        remark = str(rows.pop(0).value).strip(_AROUND_REMARK)
    return Table(place, titles, remark, rows)


def _rows(
    sheet: Sheet, heading: int, columns: Mapping[str, int], place: str, faults: Faults
) -> Iterator[Row]:
    headings = sheet.rows[heading]
    for number, cells in sheet.rows.items():
        if number <= heading or cells == headings:
            continue
        found = {column: cells[index] if index < len(cells) else "" for column, index in columns.items()}
        value = found.pop("value")
        value = next((cell for cell in found.values() if isinstance(cell, Unreadable)), value)
        row = Row(f"{place}, row {number}", value, **{column: _text(cell) for column, cell in found.items()})
        if (
            sheet.separator
            and not row.is_total
            and _is_split(cells, headings, columns["value"], sheet.separator)
        ):
            hint = "use a point for decimals, and quote text that holds the separator"
            faults.add(row.place, f"{printable(row.name)} has more cells than there are headings: {hint}")
        elif row.name or row.value != "":
            yield row


def _is_split(cells: tuple[Cell, ...], headings: tuple[Cell, ...], value: int, separator: str) -> bool:
    """Whether a separator inside a value has pushed the cells to the right, as `3,38` does among commas."""
    if any(cell != "" for cell in cells[len(headings) :]) and len(cells) > value and cells[value] != "":
        return True
    pair = ",".join(map(_text, cells[value : value + 2]))
    unheaded = headings[value + 1 : value + 2] == ("",) or len(cells) > len(headings)
    return separator == "," and unheaded and bool(re.fullmatch(r"[0-9.]+,[0-9.]+", pair))


def _text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}" if isinstance(cell, float) else ""
