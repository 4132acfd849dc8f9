"""An .xls workbook of Excel 97 to 2003."""

import io
from typing import Any

import xlrd

from ubeam_report.inputs.tables.books.limits import Allowance, Rows
from ubeam_report.inputs.tables.books.number_formats import formatted
from ubeam_report.inputs.tables.sheet import Appearance, Cell, Span


class XlsBook:
    """xlrd gives the values, the formats, the merged cells and the hidden rows."""

    def __init__(self, content: bytes) -> None:
        self._book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
        self._allowance = Allowance()
        self.sheets = {}
        for name in self._book.sheet_names():
            # One sheet at a time is held, since a few bytes can stand for many empty cells.
            self.sheets[name] = not self._book.sheet_by_name(name).visibility
            self._book.unload_sheet(name)

    def read(self, name: str) -> tuple[Rows, Appearance]:
        """Return a sheet's numbered rows, and its merged cells and hidden rows."""
        book, page = self._book, self._book.sheet_by_name(name)
        appearance = Appearance(
            [Span(top + 1, left, bottom, right - 1) for top, bottom, left, right in page.merged_cells],
            {index + 1 for index, row in page.rowinfo_map.items() if row.hidden},
        )
        rows: Rows = []
        for index in range(page.nrows):
            stored = page.row(index)
            self._allowance.spend(len(stored))
            rows.append((index + 1, [self._cell(cell) for cell in stored]))
            styles = [book.xf_list[cell.xf_index] for cell in stored if cell.ctype == xlrd.XL_CELL_NUMBER]
            if styles and all(book.font_list[style.font_index].struck_out for style in styles):
                appearance.hidden.add(index + 1)
        return rows, appearance

    def _cell(self, cell: Any) -> Cell:
        book = self._book
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return formatted(float(cell.value), (shown and shown.format_str) or "")
        if cell.ctype == xlrd.XL_CELL_DATE:
            return str(xlrd.xldate_as_datetime(cell.value, book.datemode).date())
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        return str(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
