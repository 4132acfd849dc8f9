"""quantities.xlsx: a live bill of quantities, with its schedules, the comparison and every check."""

from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import verdict_text
from ubeam_report.documents.workbook.bill import write_bill, write_measurements
from ubeam_report.documents.workbook.checks import write_checks
from ubeam_report.documents.workbook.comparison import ComparisonSheets
from ubeam_report.documents.workbook.formulas import Cells
from ubeam_report.documents.workbook.prices import write_factors, write_prices
from ubeam_report.documents.workbook.schedules import write_bars, write_strands
from ubeam_report.documents.workbook.sheets import Book
from ubeam_report.documents.workbook.summary import SummarySheet
from ubeam_report.result import Result

_LANDSCAPE = ("measurements", "bars", "strands", "checks")


def workbook_bytes(result: Result) -> bytes:
    project, estimate, info = result.verification.project, result.estimate, result.project.info
    language, book, cells = Language(info.language), Book(info.name, info.firm, info.date), Cells()
    compared = ("comparison", "compared_lines") if result.comparison else ()
    keys = ("summary", "bill", "measurements", "prices", "factors", "bars", "strands", *compared, "checks")
    sheets = {
        key: book.sheet(language.text(f"sheet.name.{key}"), landscape=key in _LANDSCAPE) for key in keys
    }

    # Each sheet refers to cells of those written before it.
    write_prices(sheets["prices"], project.prices, cells, language)
    write_factors(sheets["factors"], result, cells, language)
    write_bars(sheets["bars"], project, estimate, cells, language)
    write_strands(sheets["strands"], project, estimate, cells, language)
    write_measurements(sheets["measurements"], estimate, cells, language)
    write_bill(sheets["bill"], estimate, cells, language)
    headline = None
    if result.comparison:
        comparison = ComparisonSheets(result.comparison, estimate.currency, cells, language)
        headline = comparison.write(sheets["comparison"], sheets["compared_lines"])
    SummarySheet(sheets["summary"], result, cells, language).write(headline)
    write_checks(sheets["checks"], result.verification, language)
    if not result.passed:
        # These sheets get printed and passed on without the summary.
        for key in ("bill", "bars", "strands"):
            sheets[key].paragraph(verdict_text(result, language), "alert")
    return book.content()
