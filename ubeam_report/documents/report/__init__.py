"""The calculation report, as a PDF and as one HTML page. Importing this loads no renderer."""

from ubeam_report.documents.language import Language
from ubeam_report.documents.report.fonts import font_warning
from ubeam_report.documents.report.pdf import pdf_problem
from ubeam_report.result import Result

__all__ = ["font_warning", "pdf_problem", "report_html"]


def report_html(result: Result) -> str:
    """Return the report as one self-contained page, from which the PDF is made too."""
    from ubeam_report.documents.figures import figures
    from ubeam_report.documents.report.contents import report_page

    return report_page(result, figures(result, Language(result.project.info.language)))
