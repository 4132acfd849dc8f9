"""The calculation report, as a PDF and as one HTML page. Importing this loads no renderer."""

from ubeam_report.documents.language import Language
from ubeam_report.documents.report.fonts import font_warning
from ubeam_report.documents.report.pdf import pdf_problem, to_pdf
from ubeam_report.result import Result

__all__ = ["font_warning", "pdf_problem", "render"]


def render(result: Result, *, pdf: bool, html: bool) -> dict[str, bytes]:
    """The documents asked for, under "pdf" and "html". Raises OutputError if the PDF cannot be made."""
    from ubeam_report.documents.figures import figures
    from ubeam_report.documents.report.contents import report_page

    page = report_page(result, figures(result, Language(result.project.info.language)))
    documents = {"html": page.encode()} if html else {}
    if pdf:
        documents["pdf"] = to_pdf(page, result.project.info.date)
    return documents
