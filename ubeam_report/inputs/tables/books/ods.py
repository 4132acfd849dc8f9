"""An .ods workbook of LibreOffice."""

import datetime
import io
import re
import zipfile

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from ubeam_report.inputs.tables.books.limits import NO_VALUE, Allowance, Rows, scan_xml
from ubeam_report.inputs.tables.sheet import Appearance, Cell, Formatted, Span, Unreadable

_CELLS = ("table-cell", "covered-table-cell")
_SHOWN = re.compile(r"([^0-9]*)([0-9](?:[0-9.,'’\s]*[0-9])?)(?:E[+-][0-9]+)?(.*)", re.DOTALL)
_SCALED = Unreadable("the cell's format scales its number: give it a plain number format")


class _Scan:
    """What calamine leaves out: merged cells, hidden rows, and the text that each number shows.

    It also measures each sheet first, since a repeated row or cell of a few bytes can stand for millions.
    """

    def __init__(self) -> None:
        self.appearances: dict[str, Appearance] = {}
        self.shown: dict[tuple[str, int, int], str] = {}
        self.unsolved: set[tuple[str, int, int]] = set()
        self._allowance = Allowance()
        self._sheet = ""
        self._rows = range(1, 1)
        self._columns = range(0)
        self._extent = (0, 0)
        self._is_hidden = False
        self._is_filled = False
        self._texts: list[str] | None = None
        self._in_note = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table":
            self._sheet = attributes["table:name"]
            self.appearances[self._sheet] = Appearance()
            self._rows, self._extent = range(1, 1), (0, 0)
        elif tag == "table-row":
            self._rows = _after(self._rows, attributes.get("table:number-rows-repeated"))
            self._columns = range(0)
            self._is_hidden = attributes.get("table:visibility", "visible") != "visible"
        elif tag in _CELLS:
            self._start_cell(attributes)
        elif tag == "annotation":
            self._in_note = True

    def _start_cell(self, attributes: dict[str, str]) -> None:
        self._columns = _after(self._columns, attributes.get("table:number-columns-repeated"))
        self._is_filled = any(name.startswith("office:") or name == "table:formula" for name in attributes)
        self._texts = [] if "office:value" in attributes else None
        top, left = self._rows.start, self._columns.start
        down, across = (int(attributes.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if (down, across) != (1, 1):
            self.appearances[self._sheet].merged.append(Span(top, left, top + down - 1, left + across - 1))
        if "table:formula" in attributes and "office:value-type" not in attributes:
            self.unsolved.add((self._sheet, top, left))

    def text(self, text: str) -> None:
        if self._texts is not None and not self._in_note:
            self._texts.append(text)

    def end(self, tag: str) -> None:
        if tag == "annotation":
            self._in_note = False
        if tag not in _CELLS or not self._is_filled:
            return
        height, width = self._extent
        self._extent = (self._rows.stop - 1, max(width, self._columns.stop))
        self._allowance.spend(self._extent[0] * self._extent[1] - height * width, self._extent[0] - height)
        if self._is_hidden:
            self.appearances[self._sheet].hidden.update(self._rows)
        if self._texts:
            places = ((self._sheet, row, column) for row in self._rows for column in self._columns)
            self.shown |= dict.fromkeys(places, "".join(self._texts))
        self._texts = None


def _after(before: range, repeats: str | None) -> range:
    return range(before.stop, before.stop + max(int(repeats or 1), 1))


class OdsBook:
    """calamine gives the stored values."""

    def __init__(self, content: bytes, archive: zipfile.ZipFile) -> None:
        self._scan = _Scan()
        scan_xml(archive.read("content.xml"), self._scan.start, self._scan.end, self._scan.text)
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        self.sheets = {s.name: s.visible == SheetVisibleEnum.Visible for s in self._book.sheets_metadata}

    def read(self, name: str) -> tuple[Rows, Appearance]:
        """Return a sheet's numbered rows, and its merged cells and hidden rows."""
        values = self._book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        rows = [
            (number, [self._cell(value, (name, number, column)) for column, value in enumerate(row)])
            for number, row in enumerate(values, start=1)
        ]
        return rows, self._scan.appearances[name]

    def _cell(self, value: object, place: tuple[str, int, int]) -> Cell:
        if isinstance(value, datetime.datetime):
            return value.date().isoformat()
        if not isinstance(value, int | float) or isinstance(value, bool):
            return NO_VALUE if place in self._scan.unsolved else str(value)
        return _as_shown(float(value), self._scan.shown.get(place, ""))


def _as_shown(value: float, text: str) -> Cell:
    parts = _SHOWN.fullmatch(text[:100])
    if parts is None:
        return value
    digits, affix = parts[2], (parts[1] + parts[3]).strip(" \xa0\u202f()+-−.,%")
    if not affix:
        code = digits.replace(",", ".")
        return (
            Formatted(value, code)
            if re.fullmatch(r"[0-9]+(\.[0-9]+)?", code) and float(code) == value
            else value
        )
    # With its last mark read as a decimal one or as none, the text must give the stored number.
    whole = re.sub(r"[^0-9]", "", digits)
    places = len(re.split(r"[.,]", digits)[-1]) if re.search(r"[.,]", digits) else 0
    if all(abs(int(whole) / 10**decimals - abs(value)) > 1 for decimals in (0, places)):
        return _SCALED
    return Formatted(value, affix=affix)
