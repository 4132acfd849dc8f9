"""A workbook written row by row. Text stays text, formulas carry their results, and the bytes repeat."""

import datetime
import io
import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal, TypeAlias

from xlsxwriter import Workbook

ACCENT = "#1F4E79"
GREY = "#707070"
FAILURE = "#A31515"
_TINT = "#E8EEF4"
_A4 = 9
_FONT: dict[str, Any] = {"font_name": "Arial", "font_size": 10}
_CHARACTER_PIXELS = 7  # of a digit, the unit of column widths
_LETTERS_PER_DIGIT = 1.1
_LINE_POINTS = 14
_TALLEST_ROW_POINTS = 409
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_HEADER_LENGTH = 100  # Excel allows 255 characters in a page header, and each & counts twice

Style: TypeAlias = Literal["plain", "title", "section", "header", "heading", "total", "note", "alert"]
_STYLES: dict[Style, dict[str, Any]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 16, "font_color": ACCENT},
    "section": {"bold": True, "font_size": 12, "font_color": ACCENT},
    "header": {"bold": True, "font_color": "white", "bg_color": ACCENT},
    "heading": {"bold": True, "bg_color": _TINT},
    "total": {"bold": True, "top": 1},
    "note": {"font_color": GREY},
    "alert": {"bold": True, "font_color": FAILURE},
}


@dataclass(frozen=True)
class Formula:
    """`text` has no leading =. `{r}` in it stands for the row's own number."""

    text: str
    value: Decimal | float


@dataclass(frozen=True)
class Editable:
    """A number that the reader may change. It is shown in blue."""

    value: Decimal | float


@dataclass(frozen=True)
class Shown:
    """A number in a format other than its column's."""

    value: Decimal | float | Formula | Editable
    number_format: str


Value: TypeAlias = str | Decimal | float | Formula | Editable | Shown | None


@dataclass(frozen=True)
class Column:
    """`width` is in characters. A column without a `number_format` holds text."""

    title: str
    width: float
    number_format: str | None = None


@dataclass(frozen=True)
class Row:
    """A written row, for other formulas to refer to."""

    sheet: str
    number: int

    def cell(self, column: str) -> str:
        return f"'{self.sheet}'!{column}{self.number}"


def decimals(places: int) -> str:
    """The number format with thousands separators, which Excel shows in the reader's own locale."""
    return "#,##0" + ("." + "0" * places if places else "")


def plain_text(text: str) -> str:
    text = _UNPRINTABLE.sub(" ", text)
    # XlsxWriter would pass a text between these two tags on as XML.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


class Book:
    def __init__(self, title: str, author: str, date: datetime.date) -> None:
        self.title = plain_text(title)
        self._buffer = io.BytesIO()
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}
        self.workbook = Workbook(self._buffer, {"in_memory": True, "default_format_properties": _FONT})
        created = datetime.datetime.combine(date, datetime.time())
        self.workbook.set_properties({"title": self.title, "author": plain_text(author), "created": created})

    def sheet(self, name: str, *, landscape: bool = False) -> "Sheet":
        """Sheets stand in the order in which they are made, and may be filled in any order."""
        return Sheet(self, name, landscape)

    def format(self, properties: dict[str, Any]) -> Any:
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format({"valign": "vcenter", **properties})
        return self._formats[key]

    def content(self) -> bytes:
        self.workbook.close()
        return self._buffer.getvalue()


class Sheet:
    def __init__(self, book: Book, name: str, landscape: bool) -> None:
        self.book, self.name = book, name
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
        """The width of all columns."""
        return round(sum(self._widths) * _CHARACTER_PIXELS)

    def set_widths(self, widths: Sequence[float]) -> None:
        self._widths = list(widths)
        for index, width in enumerate(widths):
            self.worksheet.set_column(index, index, width)

    def header(self, columns: Sequence[Column], *, pinned: bool = False) -> None:
        """Starts a table; the first sets the widths. A header in row 1, or `pinned`, stays in view."""
        self._columns = columns
        if not self._widths:
            self.set_widths([column.width for column in columns])
        if pinned or not self.rows:
            self.worksheet.freeze_panes(self.rows + 1, 0)
            self.worksheet.repeat_rows(self.rows)
        self.add([column.title for column in columns], "header")

    def add(self, values: Sequence[Value], style: Style = "plain") -> Row:
        """A row of the current table."""
        lines = 1
        for index, column in enumerate(self._columns):
            value = values[index] if index < len(values) else None
            properties = {**_STYLES[style], **_alignment(self._columns, index)}
            if isinstance(value, str):
                properties["text_wrap"] = True
                room = self._widths[index] - properties.get("indent", 0)
                lines = max(lines, len(_wrapped(value, room, style)))
            self._write(index, value, properties, column.number_format)
        self._end_row(lines)
        return Row(self.name, self.rows)

    def paragraph(self, text: str, style: Style = "plain") -> None:
        """Running text, broken into rows so that no cells need merging."""
        for line in _wrapped(text, sum(self._widths), style):
            self._write(0, line, _STYLES[style], None)
            self._end_row(_scale(style))

    def labelled(self, label: str, value: str) -> None:
        """A label and its text, outside any table."""
        self._write(0, label, _STYLES["note"], None)
        self._write(1, value, {}, None)
        self._end_row(1)

    def skip(self, rows: int = 1) -> None:
        self.rows += rows

    def new_page(self) -> None:
        self._page_breaks.append(self.rows)
        self.worksheet.set_h_pagebreaks(self._page_breaks)

    def section(self, title: str) -> None:
        self.skip()
        self.paragraph(title, "section")

    def filter_rows(self) -> None:
        """For a sheet that is one table."""
        self.worksheet.autofilter(0, 0, self.rows - 1, len(self._columns) - 1)

    def _end_row(self, lines: float) -> None:
        """Previewers do not fit a row to its text, so every row gets its height."""
        self.worksheet.set_row(self.rows, min(round(_LINE_POINTS * lines), _TALLEST_ROW_POINTS))
        self.rows += 1

    def _write(self, index: int, value: Value, properties: dict[str, Any], number_format: str | None) -> None:
        page, row, book = self.worksheet, self.rows, self.book
        if isinstance(value, Shown):
            number_format, value = value.number_format, value.value
        if isinstance(value, Editable):
            value, properties = value.value, {**properties, "font_color": "#0000FF"}
        if value is None or value == "":
            page.write_blank(row, index, None, book.format(properties))
        elif isinstance(value, str):
            # The prefix keeps such a text from turning into a formula when the cell is edited.
            prefix = {"quote_prefix": True} if value[0] in "=+-@" else {}
            page.write_string(row, index, plain_text(value), book.format({**properties, **prefix}))
        else:
            shown = book.format({**properties, "num_format": number_format or "General"})
            number = float(value.value if isinstance(value, Formula) else value)
            self._make_room(index, number, number_format or "")
            if isinstance(value, Formula):
                page.write_formula(row, index, "=" + value.text.replace("{r}", str(row + 1)), shown, number)
            else:
                page.write_number(row, index, number, shown)

    def _make_room(self, index: int, number: float, number_format: str) -> None:
        """A number wider than its column would show as ####, as amounts in some currencies are."""
        needed = len(f"{number:,.0f}") + len(number_format.partition(".")[2]) + 1
        if needed > self._widths[index]:
            self._widths[index] = needed
            self.worksheet.set_column(index, index, needed)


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
