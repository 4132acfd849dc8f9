"""The calculation report, as a PDF and as one HTML page. Importing this loads no renderer."""

from ubeam_report.documents.report.fonts import font_warning, needs_other_fonts
from ubeam_report.documents.report.pdf import pdf_problem, to_pdf
from ubeam_report.model.project import Project

__all__ = ["font_warning", "needs_weasyprint", "pdf_problem", "report_pdf"]


def needs_weasyprint(project: Project) -> bool:
    """Return whether the report's PDF has to follow a firm's stylesheet or use the computer's own fonts."""
    return bool(project.info.stylesheet) or needs_other_fonts(project)


def report_pdf(page: str, project: Project) -> bytes:
    """Return the report's page as a PDF, or raise OutputError if it cannot be drawn."""
    from ubeam_report.documents.report.page import with_fonts
    from ubeam_report.documents.report.typst_pdf import typeset_pdf

    if needs_weasyprint(project):
        return to_pdf(with_fonts(page), project.info.date)
    return typeset_pdf(page, project.info.date)
