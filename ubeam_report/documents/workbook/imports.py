"""Where each imported price and quantity stood in its file, and which rows were passed over."""

from collections.abc import Sequence

from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import currency_text, unit_text
from ubeam_report.documents.workbook.formulas import PRICE, columns
from ubeam_report.documents.workbook.sheets import Sheet, Style
from ubeam_report.model.imports import Imported

_LONGEST_ROWS = 2_000  # characters; a cell holds 32,767, and a row's height far fewer


def write_imports(sheet: Sheet, imports: Sequence[Imported], currency: str, language: Language) -> None:
    """Write a row for each figure that was read, and for each group of rows that was not."""
    sheet.header(
        columns(
            language,
            ("item", 21, None),
            ("value", 14, PRICE),
            ("unit", 8, None),
            ("file", 18, None),
            ("sheet", 17, None),
            ("rows", 13, None),
            ("column", 20, None),
            ("code", 13, None),
            ("remark", 50, None),
        )
    )
    read_for = ""
    for entry in imports:
        if entry.read_for != read_for:
            read_for = entry.read_for
            sheet.add([language.text(f"imports.{read_for}")], "heading")
        per = currency_text(currency) + "/" if entry.unit.startswith("/") else ""
        rows = entry.row_ranges
        rows = rows if len(rows) <= _LONGEST_ROWS else rows[:_LONGEST_ROWS].rpartition(",")[0] + ", …"
        remark = entry.remark and language.text(f"imports.remark.{entry.remark}", detail=entry.detail)
        figure = [entry.subject, entry.value, per + unit_text(entry.unit.lstrip("/"))]
        style: Style = "alert" if entry.is_warning else "note" if entry.value is None else "plain"
        sheet.add([*figure, entry.file, entry.sheet, rows, entry.column, entry.code, remark], style)
    sheet.skip()
    sheet.paragraph(language.text("imports.note"), "note")
