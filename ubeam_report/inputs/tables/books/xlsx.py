"""An .xlsx workbook."""

import datetime
import io
import zipfile
from typing import Any

import openpyxl
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import column_index_from_string, range_boundaries

from ubeam_report.inputs import caps
from ubeam_report.inputs.tables.books.limits import NO_VALUE, Allowance, Rows, scan_xml
from ubeam_report.inputs.tables.books.number_formats import formatted
from ubeam_report.inputs.tables.sheet import Appearance, Cell, Span


class _Scan:
    """What openpyxl leaves out when it streams a sheet: merged cells, hidden rows, and formulas."""

    def __init__(self) -> None:
        self.appearance = Appearance()
        self.formulas: set[tuple[int, int]] = set()
        self._row = 0
        self._column = -1

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = column_index_from_string(letters) - 1 if letters else self._column + 1
        elif tag == "f":
            self.formulas.add((self._row, self._column))
        elif tag == "row":
            self._row = int(float(attributes.get("r", self._row + 1)))
            self._column = -1
            if attributes.get("hidden") in ("1", "true") or float(attributes.get("ht", 1)) == 0:
                self.appearance.hidden.add(self._row)
        elif tag == "mergeCell":
            left, top, right, bottom = range_boundaries(attributes["ref"])
            if left and top and right and bottom:
                self.appearance.merged.append(Span(top, left - 1, bottom, right - 1))


class XlsxBook:
    """openpyxl streams the stored values, so that a large sheet is refused before it fills the memory."""

    def __init__(self, content: bytes, archive: zipfile.ZipFile) -> None:
        reader = ExcelReader(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
        reader.read()
        self._book: openpyxl.Workbook = reader.wb
        self._archive = archive
        self._parts = {sheet.name: link.target for sheet, link in reader.parser.find_sheets()}
        self._allowance = Allowance()
        self.sheets = {page.title: page.sheet_state == "visible" for page in self._book.worksheets}

    def read(self, name: str) -> tuple[Rows, Appearance]:
        """Return a sheet's numbered rows, and its merged cells and hidden rows."""
        page: Any = self._book[name]
        page.reset_dimensions()  # some programs state them wrongly
        scan = _Scan()
        scan_xml(self._archive.read(self._parts[name]), scan.start)
        rows: Rows = []
        for number, stored in enumerate(page.iter_rows(), start=1):
            self._allowance.spend(len(stored))
            cells = [_cell(cell, (number, column) in scan.formulas) for column, cell in enumerate(stored)]
            if any(cell != "" for cell in cells):
                rows.append((number, cells))
                figures = [cell for cell in stored if cell.value is not None and cell.data_type == "n"]
                if figures and all(cell.font.strike for cell in figures):
                    scan.appearance.hidden.add(number)
            if len(rows) > caps.TABLE_ROWS:  # enough for the sheet to refuse itself
                break
        return rows, scan.appearance


def _cell(stored: Any, is_formula: bool) -> Cell:
    value = stored.value
    if value is None:
        return NO_VALUE if is_formula and stored.data_type not in ("s", "str") else ""
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if not isinstance(value, int | float) or isinstance(value, bool):
        return str(value)
    return formatted(float(value), stored.number_format or "")
