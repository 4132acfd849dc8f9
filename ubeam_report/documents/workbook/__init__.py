"""quantities.xlsx: a live bill of quantities, with its schedules, the comparison and every check."""

from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import as_built_verdicts, verdict_text
from ubeam_report.documents.workbook.bill import write_bill, write_built_measurements, write_measurements
from ubeam_report.documents.workbook.checks import write_checks
from ubeam_report.documents.workbook.comparison import ComparisonSheets
from ubeam_report.documents.workbook.formulas import Cells
from ubeam_report.documents.workbook.imports import write_imports
from ubeam_report.documents.workbook.prices import write_factors, write_prices
from ubeam_report.documents.workbook.schedules import write_bars, write_strands
from ubeam_report.documents.workbook.sheets import Book
from ubeam_report.documents.workbook.summary import SummarySheet
from ubeam_report.result import Result

_LANDSCAPE = ("bars", "strands", "imports", "checks")


def workbook_bytes(result: Result) -> bytes:
    """Return the workbook of a result as an .xlsx file."""
    project, estimate, info = result.verification.project, result.estimate, result.project.info
    language, book, cells = Language(info.language), Book(info.name, info.firm, info.date), Cells()
    compared = ["comparison", "compared_lines"] if result.comparison else []
    if result.as_built:
        compared.append("built_measurements")
    imported = ["imports"] if result.project.imports else []
    keys = (
        "summary",
        "bill",
        "measurements",
        "prices",
        "factors",
        "bars",
        "strands",
        *compared,
        *imported,
        "checks",
    )
    sheets = {
        key: book.sheet(
            language.text(f"sheet.name.{key}"),
            "" if key == "summary" else language.text(f"sheet.title.{key}"),
            landscape=key in _LANDSCAPE,
        )
        for key in keys
    }

    # Each sheet refers to cells of those written before it.
    write_prices(sheets["prices"], result, cells, language)
    write_factors(sheets["factors"], result, cells, language)
    write_bars(sheets["bars"], project, estimate, cells, language)
    write_strands(sheets["strands"], project, estimate, cells, language)
    write_measurements(sheets["measurements"], estimate, cells, language)
    write_bill(sheets["bill"], estimate, cells, language)
    headline = None
    if result.comparison:
        if result.as_built:
            write_built_measurements(sheets["built_measurements"], result.comparison, cells, language)
        comparison = ComparisonSheets(result.comparison, estimate, cells, language)
        comparison.write_priced_lines(sheets["compared_lines"])
        headline = comparison.write(sheets["comparison"], as_built_verdicts(result, language))
    SummarySheet(sheets["summary"], result, cells, language).write(headline)
    if imported:
        write_imports(sheets["imports"], result.project.imports, estimate.currency, language)
    write_checks(sheets["checks"], result.verification, language)
    if not result.passed:
        # These sheets get printed and passed on without the summary.
        for key in ("bill", "measurements", "bars", "strands", "comparison"):
            if key in sheets:
                sheets[key].paragraph(verdict_text(result, language), "alert")
    return book.content()
