"""Every check at every place, as one table to filter."""

import math

from ubeam_report.checks.record import PASS_MARK, CheckResult, value_at
from ubeam_report.checks.verification import Verification
from ubeam_report.documents.check_values import (
    check_title,
    part_name,
    shown_decimals,
    shown_unit,
    shown_value,
)
from ubeam_report.documents.language import Language
from ubeam_report.documents.workbook.formulas import WHOLE, columns
from ubeam_report.documents.workbook.sheets import Sheet
from ubeam_report.documents.workbook.values import Shown, Value, decimals

_UTILISATION_PLACES = 3
_PRINTED_COLUMNS = 6


def _utilisation(utilisation: float | None) -> Value:
    """A narrow failure gets the decimals that keep it from reading as 1.000."""
    if utilisation is None or not PASS_MARK < utilisation < 1.001:
        return utilisation
    return Shown(utilisation, decimals(math.ceil(-math.log10(utilisation - 1))))


def _row(result: CheckResult, language: Language) -> list[Value]:
    check = result.check
    number_format = decimals(shown_decimals(check.unit))
    figures = (result.demand, result.limit)
    return [
        result.id,
        check_title(result.id, language),
        result.clause,
        language.text(f"stage.{check.stage}"),
        language.text(f"combination.{check.combination}"),
        part_name(check.part, language),
        None if check.beam is None else value_at(check.beam, result.place),
        None if check.x is None else value_at(check.x, result.place) / 1000,
        *(
            None if value is None else Shown(shown_value(value, check.unit), number_format)
            for value in figures
        ),
        shown_unit(check.unit),
        _utilisation(result.utilisation),
        language.text(f"status.{result.status}"),
        language.text(f"sheet.checks.source.{result.source}"),
    ]


def write_checks(sheet: Sheet, verification: Verification, language: Language) -> None:
    """Write a row for each check at each place. Only the title prints: the rows would fill many pages."""
    table = columns(
        language,
        ("check_id", 31, None),
        ("check", 46, None),
        ("clause", 20, None),
        ("stage", 22, None),
        ("combination", 23, None),
        ("part", 27, None),
        ("beam", 7, WHOLE),
        ("x", 8, decimals(3)),
        ("demand", 13, decimals(2)),
        ("limit", 11, decimals(2)),
        ("unit", 10, None),
        ("utilisation", 18, decimals(_UTILISATION_PLACES)),
        ("status", 14, None),
        ("source", 18, None),
    )
    sheet.set_widths([column.width for column in table])
    failing = sum(result.fails for result in verification.places)
    sheet.paragraph(language.text("sheet.checks.count", rows=len(verification.places), failing=failing))
    sheet.paragraph(language.text("sheet.checks.not_printed"), "note")
    sheet.worksheet.print_area(0, 0, sheet.rows - 1, _PRINTED_COLUMNS - 1)
    sheet.header(table, pinned=False)
    sheet.worksheet.freeze_panes(sheet.rows, 0)
    for result in verification.places:
        sheet.add(_row(result, language), "alert" if result.fails else "plain" if result.ok else "heading")
    sheet.filter_rows()
