"""The inputs of our own workbook besides its prices: the factors, and the percentages of the budget."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal

from ubeam_report.inputs.bar_notation import read_diameter
from ubeam_report.inputs.numbers import read_number
from ubeam_report.inputs.prices.merge import Quotes
from ubeam_report.inputs.schema.money import DIAMETER_FACTOR, WORK_FACTOR
from ubeam_report.inputs.schema.table import TableKeys
from ubeam_report.inputs.schema.values import Percent
from ubeam_report.inputs.tables.books import Workbook
from ubeam_report.inputs.tables.find_tables import tables_on
from ubeam_report.inputs.tables.log import FileLog
from ubeam_report.inputs.tables.sheet import Cell, Sheet, column_letter, holds_figure, text_of, typed_value
from ubeam_report.inputs.tables.table import Kind, Request
from ubeam_report.inputs.text import fold

# These are the words of templates/translations, and a test holds them to it.
_FACTORS = Kind("factor", ("Factor", "Coeficiente"), ("Price factors", "Coeficientes de precio"), "prices")
_SUMMARY, _BILL = ("Summary", "Resumen"), ("Bill", "Presupuesto")
_PERCENTAGES = {
    "overheads_percent": ("Overheads", "Gastos generales"),
    "profit_percent": ("Profit", "Beneficio industrial"),
    "vat_percent": ("VAT", "IVA"),
}
_TYPED_OVER = ("Typed in the bill", "Escrito en el presupuesto")
_WORK = re.compile(
    r"(?i)(transport)e?[ _](?:factor|(?:over|a) ([0-9.,]+) km)|(erection|montaje)(?:[ _]factor|:)"
)
_DIAMETER = re.compile(r"(?i)(?:diameter[ _]factor[ _]|Ø ?)([0-9]+)\b")
_PERCENT_COLUMN = 3
# A hidden column holds what the project's own keys gave when the workbook was written, so that an edit shows.
_PROJECT_PERCENT_COLUMN = 5


def read_other_inputs(book: Workbook, quotes: Quotes, log: FileLog) -> bool:
    """Read a workbook's factors and percentages, and return whether it has a sheet of factors."""
    for sheet in _named(book, _FACTORS.sheet_names):
        _read_factors(sheet, quotes, log)
        for summary in _named(book, _SUMMARY):
            _read_percentages(summary, log)
        for bill in _named(book, _BILL):
            if rows := [n for n, cells in bill.rows.items() if any(cell in _TYPED_OVER for cell in cells)]:
                log.add(remark="typed_in_bill", sheet=bill.name, rows=rows)
        return True
    return False


def _named(book: Workbook, names: tuple[str, ...]) -> Iterator[Sheet]:
    found = [name for name in book.visible if fold(name) in map(fold, names)]
    return map(book.sheet, found[:1])


def _read_factors(sheet: Sheet, quotes: Quotes, log: FileLog) -> None:
    for table in tables_on(sheet, Request(_FACTORS, TableKeys())):
        for column in table.of_role("factor")[:1]:
            for row in table.rows:
                cell = table.cell(row, column)
                label = " ".join(text_of(text) for text in sheet.rows[row.number][: column.index]).strip()
                where = {"sheet": sheet.name, "rows": [row.number], "column": str(column)}
                with log.reading.faults.at(table.place(log.file.label, row.number)):
                    if work := _WORK.match(label):
                        kind, factor = "transport" if work[1] else "erection", _number(WORK_FACTOR.read, cell)
                        if factor != _unedited(work, sheet.cell(row.number, column.index + 1)):
                            quotes.work_factors[kind] = factor
                            log.add_price(f"{kind}_factor", factor, "", "replaces_key", **where)
                    elif cell != "" and (size := _DIAMETER.search(label)) and (mm := read_diameter(size[1])):
                        quotes.factors[mm] = _number(DIAMETER_FACTOR.read, cell)
                        log.add_price(f"diameter_factor_{mm}", quotes.factors[mm], "", **where)


def _number(read: Callable[[object], float], cell: Cell) -> Decimal:
    return Decimal(str(read(typed_value(cell))))


def _unedited(work: re.Match[str], beside: Cell) -> Decimal | None:
    """The factor that the site gave. The workbook of release 1.0 has no column for it."""
    if holds_figure(beside):
        return read_number(typed_value(beside))
    if work[2]:
        return round(Decimal("0.5") + Decimal(re.sub(r"[.,]", "", work[2])) / 100, 4)
    return Decimal(1) if work[0].endswith(":") else None


def _read_percentages(sheet: Sheet, log: FileLog) -> None:
    """An edited percentage holds. One that is not known to be edited gives way to the project's own key."""
    reading = log.reading
    for number, cells in sheet.rows.items():
        key = next((key for key, labels in _PERCENTAGES.items() if cells[0] in labels), None)
        cell, written = (sheet.cell(number, column) for column in (_PERCENT_COLUMN, _PROJECT_PERCENT_COLUMN))
        if key is None or cell == "":
            continue
        with reading.faults.at(f"{log.file.label}, sheet '{sheet.name}', row {number}"):
            percent = _number(Percent().read, cell)
            where = {"sheet": sheet.name, "rows": [number], "column": column_letter(_PERCENT_COLUMN)}
            is_typed = ("budget", key) in reading.source.lines
            is_edited = holds_figure(written) and percent != read_number(typed_value(written))
            if is_edited or not is_typed:
                reading.budget[key] = float(percent)
                log.add_price(key, percent, "%", "replaces_key" if is_typed else "", **where)
            else:
                reading.unsure_budget[key] = (
                    float(percent),
                    f"{log.file.label}, sheet '{sheet.name}', row {number}",
                )
