"""A workbook written row by row. Text stays text, formulas carry their results, and the bytes repeat."""

import datetime
import io
import math
import re
import textwrap
from collections.abc import Sequence
from typing import Any, Literal, TypeAlias

from xlsxwriter import Workbook

from ubeam_report.documents.workbook.values import (
    Column,
    Editable,
    Formula,
    Remark,
    Row,
    Shown,
    Value,
    decimals,
)

__all__ = ["ACCENT", "FAILURE", "GREY", "Book", "Column", "Sheet", "Shown", "Style", "decimals", "quoted"]

ACCENT = "#1F4E79"
GREY = "#707070"
FAILURE = "#A31515"
_TINT = "#E8EEF4"
_A4 = 9
_FONT: dict[str, Any] = {"font_name": "Arial", "font_size": 10}
_CHARACTER_PIXELS = 7  # of a digit, the unit of column widths
_LETTERS_PER_DIGIT = 1.1
_LINE_POINTS = 14
_POINTS_PER_PIXEL = 0.75
_TALLEST_ROW_POINTS = 409
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_HEADER_LENGTH = 100  # Excel allows 255 characters in a page header, and each & counts twice

Style: TypeAlias = Literal[
    "plain", "ruled", "title", "section", "header", "heading", "total", "note", "alert"
]
_STYLES: dict[Style, dict[str, Any]] = {
    "plain": {},
    "ruled": {"bottom": 7, "bottom_color": GREY},
    "title": {"bold": True, "font_size": 16, "font_color": ACCENT},
    "section": {"bold": True, "font_size": 12, "font_color": ACCENT},
    "header": {"bold": True, "font_color": "white", "bg_color": ACCENT},
    "heading": {"bold": True, "bg_color": _TINT},
    "total": {"bold": True, "top": 1},
    "note": {"font_color": GREY},
    "alert": {"bold": True, "font_color": FAILURE},
}


def plain_text(text: str) -> str:
    """Return a text without what a workbook cannot hold."""
    text = _UNPRINTABLE.sub(" ", text)
    # XlsxWriter would pass a text between these two tags on as XML.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


class Book:
    """A workbook in memory, with the formats that its sheets share."""

    def __init__(self, title: str, author: str, date: datetime.date) -> None:
        self.title = plain_text(title)
        self._buffer = io.BytesIO()
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}
        self.workbook = Workbook(self._buffer, {"in_memory": True, "default_format_properties": _FONT})
        self.changed = self.workbook.add_format(_STYLES["alert"])
        created = datetime.datetime.combine(date, datetime.time())
        self.workbook.set_properties({"title": self.title, "author": plain_text(author), "created": created})

    def sheet(self, name: str, title: str = "", *, landscape: bool = False) -> "Sheet":
        """Return a new last sheet. A `title` heads it. Sheets may be filled in any order."""
        return Sheet(self, name, title, landscape)

    def format(self, properties: dict[str, Any]) -> Any:
        """Return the one format of the book that has these properties."""
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format({"valign": "vcenter", **properties})
        return self._formats[key]

    def content(self) -> bytes:
        """Close the workbook and return its file."""
        self.workbook.close()
        return self._buffer.getvalue()


class Sheet:
    """One sheet, written downwards. `rows` counts the rows written so far."""

    def __init__(self, book: Book, name: str, title: str, landscape: bool) -> None:
        self.book = book
        self.name = name
        self._title = title
        self._header_row = 0
        self.rows = 0
        self._columns: Sequence[Column] = ()
        self._widths: list[float] = []
        self._page_breaks: list[int] = []
        self.worksheet = page = book.workbook.add_worksheet(name)
        page.set_paper(_A4)
        if landscape:
            page.set_landscape()
        page.fit_to_pages(1, 0)
        page.set_margins(left=0.6, right=0.6, top=0.8, bottom=0.7)
        page.set_header("&L&8 " + book.title[:_HEADER_LENGTH].replace("&", "&&") + "&R&8&A")
        page.set_footer("&R&8&P / &N")
        page.hide_gridlines(2)

    @property
    def pixels(self) -> int:
        """The width of all visible columns."""
        return round(sum(self._widths) * _CHARACTER_PIXELS)

    def set_widths(self, widths: Sequence[float]) -> None:
        """Set the columns' widths in characters, and write the title, which is wrapped to them."""
        self._widths = list(widths)
        for index, width in enumerate(widths):
            self.worksheet.set_column(index, index, width)
        if self._title:
            self.paragraph(self._title, "title")
            self.paragraph(self.book.title, "note")

    def header(self, columns: Sequence[Column], *, pinned: bool | None = None) -> None:
        """Start a table. A `pinned` header stays in view, as by default does one that sets the widths."""
        pinned = not self._widths if pinned is None else pinned
        self._columns = columns
        if not self._widths:
            self.set_widths([column.width for column in columns])
            self.skip(bool(self._title))
        if pinned and not self._header_row:
            self.worksheet.freeze_panes(self.rows + 1, 0)
            self.worksheet.repeat_rows(self.rows)
        self._header_row = self.add([column.title for column in columns], "header").number

    def add(self, values: Sequence[Value], style: Style = "plain", *, least_pixels: float = 0) -> Row:
        """Write a row of the current table, and return it."""
        lines = max(1, least_pixels * _POINTS_PER_PIXEL / _LINE_POINTS)
        for index, column in enumerate(self._columns):
            value = values[index] if index < len(values) else None
            properties = {**_STYLES[style], **_alignment(self._columns, index)}
            if isinstance(value, str):
                properties["text_wrap"] = True
                room = self._widths[index] - properties.get("indent", 0)
                lines = max(lines, len(_wrapped(value, room, style)))
            self._write(self.rows, index, value, properties, column.number_format)
        self._end_row(lines)
        return Row(self.name, self.rows)

    def add_hidden(self, row: Row, values: Sequence[Value]) -> None:
        """Write helper cells of a row into hidden columns, just right of the visible ones."""
        for index, value in enumerate(values, start=len(self._widths)):
            self._write(row.number - 1, index, value, {}, None)
            self.worksheet.set_column(index, index, None, None, {"hidden": True})

    def reserve(self) -> Row:
        """Leave a row for a remark on cells that are not written yet, and return it."""
        self._end_row(1)
        return Row(self.name, self.rows)

    def remark(self, row: Row, remark: Remark) -> None:
        """Write a remark into a reserved row."""
        self._write(row.number - 1, 0, remark, _STYLES["note"], None)

    def picture(self, row: int, column: int, content: bytes, description: str, scale: float = 1) -> None:
        """Place a PNG file at a cell, by indices that count from 0."""
        options = {"image_data": io.BytesIO(content), "description": description, "object_position": 2}
        placing = {"x_scale": scale, "y_scale": scale, "x_offset": 2, "y_offset": 2}
        self.worksheet.insert_image(row, column, "picture.png", options | placing)

    def make_room(self, pixels: float) -> None:
        """Pass over rows that are so high together. Their heights are fixed, or each program would choose."""
        for _ in range(math.ceil(pixels * _POINTS_PER_PIXEL / _LINE_POINTS)):
            self._end_row(1)

    def paragraph(self, text: str, style: Style = "plain") -> None:
        """Write running text, broken into rows so that no cells need merging."""
        for line in _wrapped(text, sum(self._widths), style):
            self._write(self.rows, 0, line, _STYLES[style], None)
            self._end_row(_scale(style))

    def labelled(self, label: str, value: str) -> None:
        """Write a label and its text, outside any table."""
        self._write(self.rows, 0, label, _STYLES["note"], None)
        self._write(self.rows, 1, value, {}, None)
        self._end_row(1)

    def skip(self, rows: int = 1) -> None:
        """Leave empty rows."""
        self.rows += rows

    def new_page(self) -> None:
        """Start a new printed page."""
        self._page_breaks.append(self.rows)
        self.worksheet.set_h_pagebreaks(self._page_breaks)

    def section(self, title: str) -> None:
        """Write a section's title, after an empty row."""
        self.skip()
        self.paragraph(title, "section")

    def filter_rows(self) -> None:
        """Give the current table a filter on each column."""
        self.worksheet.autofilter(self._header_row - 1, 0, self.rows - 1, len(self._columns) - 1)

    def _end_row(self, lines: float) -> None:
        """Previewers do not fit a row to its text, so every row gets its height."""
        self.worksheet.set_row(self.rows, min(round(_LINE_POINTS * lines), _TALLEST_ROW_POINTS))
        self.rows += 1

    def _write(
        self, row: int, index: int, value: Value, properties: dict[str, Any], number_format: str | None
    ) -> None:
        page, book = self.worksheet, self.book
        if isinstance(value, Shown):
            number_format, value = value.number_format, value.value
        if isinstance(value, Editable):
            value, properties = value.value, {**properties, "font_color": "#0000FF"}
        if value is None or value == "":
            page.write_blank(row, index, None, book.format(properties))
        elif isinstance(value, Remark):
            page.write_formula(row, index, _formula(value.text, row), book.format(properties), value.value)
            changed = {"type": "cell", "criteria": "!=", "value": quoted(value.value), "format": book.changed}
            page.conditional_format(row, index, row, index, changed)
        elif isinstance(value, str):
            # The prefix keeps such a text from turning into a formula when the cell is edited.
            prefix = {"quote_prefix": True} if value[0] in "=+-@" else {}
            page.write_string(row, index, plain_text(value), book.format({**properties, **prefix}))
        else:
            shown = book.format({**properties, "num_format": number_format or "General"})
            number = float(value.value if isinstance(value, Formula) else value)
            self._widen(index, number, number_format or "")
            if isinstance(value, Formula):
                page.write_formula(row, index, _formula(value.text, row), shown, number)
            else:
                page.write_number(row, index, number, shown)

    def _widen(self, index: int, number: float, number_format: str) -> None:
        """A number wider than its column would show as ####, as amounts in some currencies are."""
        needed = len(f"{number:,.0f}") + len(number_format.partition(".")[2].replace("_", "")) + 1
        if index < len(self._widths) and needed > self._widths[index]:
            self._widths[index] = needed
            self.worksheet.set_column(index, index, needed)


def quoted(text: str) -> str:
    """Return one of our own short texts as a formula writes it."""
    return '"' + text.replace('"', '""') + '"'


def _formula(text: str, row: int) -> str:
    return "=" + text.replace("{r}", str(row + 1))


def _scale(style: Style) -> float:
    return float({**_FONT, **_STYLES[style]}["font_size"] / _FONT["font_size"])


def _wrapped(text: str, width: float, style: Style) -> list[str]:
    letters = width * _LETTERS_PER_DIGIT / _scale(style) / (1.08 if "bold" in _STYLES[style] else 1)
    return [text] if len(text) <= letters else textwrap.wrap(text, int(letters), break_on_hyphens=False)


def _alignment(columns: Sequence[Column], index: int) -> dict[str, Any]:
    if columns[index].number_format:
        return {"align": "right"}
    follows_number = index > 0 and columns[index - 1].number_format is not None
    return {"align": "left", "indent": int(follows_number)}
