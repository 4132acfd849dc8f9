"""Native charts, which follow their cells."""

from collections.abc import Sequence
from typing import Any

from ubeam_report.documents.workbook.formulas import WHOLE
from ubeam_report.documents.workbook.sheets import ACCENT, FAILURE, Sheet
from ubeam_report.documents.workbook.values import Row

_ROW_PIXELS = 20
_FONT = {"name": "Arial", "size": 9}
_SAVING = "#7FA6CC"


def _cells(rows: Sequence[Row], column: int) -> list[str | int]:
    return [rows[0].sheet, rows[0].number - 1, column, rows[-1].number - 1, column]


def value_axis() -> dict[str, Any]:
    """Return the options of a chart's axis of values."""
    grid = {"visible": True, "line": {"color": "#D9D9D9"}}
    return {"num_font": _FONT, "num_format": WHOLE, "major_gridlines": grid, "line": {"none": True}}


def place(sheet: Sheet, chart: Any, title: str, rows: int) -> None:
    """Put a chart below what is written, as wide as the sheet and so many rows high."""
    chart.set_title({"name": title, "name_font": {**_FONT, "size": 10}})
    chart.set_legend({"none": True})
    chart.set_chartarea({"border": {"none": True}})
    chart.set_size({"width": sheet.pixels - 10, "height": rows * _ROW_PIXELS})
    sheet.worksheet.insert_chart(sheet.rows, 0, chart, {"description": title, "object_position": 2})
    sheet.make_room(rows * _ROW_PIXELS)


def add_bar_chart(sheet: Sheet, title: str, rows: Sequence[Row], column: int) -> None:
    """Add a chart with a bar for each row, named by its first cell."""
    chart = sheet.book.workbook.add_chart({"type": "bar"})
    labels = {"value": True, "num_format": WHOLE, "font": _FONT}
    series = {"categories": _cells(rows, 0), "values": _cells(rows, column), "data_labels": labels}
    chart.add_series({**series, "name": title, "fill": {"color": ACCENT}, "gap": 60})
    chart.set_x_axis({**value_axis(), "label_position": "high", "min": 0})
    chart.set_y_axis({"num_font": _FONT, "reverse": True})
    place(sheet, chart, title, rows=7)


def add_waterfall(sheet: Sheet, title: str, rows: Sequence[Row], first_column: int) -> None:
    """Add a waterfall from four hidden columns: each bar's foot, then a total, a saving or an increase."""
    chart = sheet.book.workbook.add_chart({"type": "column", "subtype": "stacked"})
    fills = ({"none": True}, {"color": ACCENT}, {"color": _SAVING}, {"color": FAILURE})
    for column, fill in enumerate(fills, start=first_column):
        chart.add_series(
            {"categories": _cells(rows, 0), "values": _cells(rows, column), "fill": fill, "gap": 40}
        )
    chart.show_hidden_data()
    chart.set_x_axis({"num_font": _FONT})
    chart.set_y_axis({**value_axis(), "min": 0})
    place(sheet, chart, title, rows=14)
