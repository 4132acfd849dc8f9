"""From the report's page to its PDF by Typst, which is far faster than WeasyPrint and needs no Pango."""

import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from ubeam_report.documents.report.fonts import FONT_FOLDER
from ubeam_report.documents.report.pdf import UNDRAWN, seconds_since_1970
from ubeam_report.documents.report.typst_source import TypstSource
from ubeam_report.errors import OutputError


def typeset_pdf(page: str, date: datetime.date) -> bytes:
    """Return the page as a PDF, or raise OutputError. The same page and date give the same bytes."""
    source = TypstSource(page)
    fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[FONT_FOLDER])
    try:
        # Typst reads no file outside its root, which holds the page's own pictures and nothing else.
        with TemporaryDirectory(prefix="ubeam-report-") as root:
            for name, content in source.images.items():
                Path(root, name).write_bytes(content)
            compiler = typst.Compiler(source.text.encode(), root=root, font_paths=fonts)
            pdf, warnings = compiler.compile_with_warnings(timestamp=seconds_since_1970(date), pdf_tags=False)
    except (typst.TypstError, OSError) as error:
        raise OutputError(UNDRAWN.format(reason=error)) from error
    if warnings:
        raise OutputError(UNDRAWN.format(reason=warnings[0].message))
    assert isinstance(pdf, bytes)
    return pdf
