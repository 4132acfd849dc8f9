"""Workbooks as sheets: .xlsx through openpyxl, .xls through xlrd and .ods through calamine."""

import gc
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from ubeam_report.inputs.tables.books.limits import Book, PastLimitError, checked_archive
from ubeam_report.inputs.tables.sheet import Sheet

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_NOT_A_WORKBOOK = "this is not a workbook, or it is damaged or has a password: save it again as .xlsx"


def is_workbook(content: bytes) -> bool:
    """Return whether a file begins as a workbook does, whatever its name."""
    return content.startswith((_ZIP, _COMPOUND_FILE))


@contextmanager
def _reading() -> Iterator[None]:
    """The collector of garbage pauses, since its passes over the cells read so far grow with their number."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        # The warnings are about styles and extensions, which do not matter here.
        with warnings.catch_warnings(action="ignore"):
            yield
    except PastLimitError as error:
        raise ValueError(str(error)) from None
    except Exception as error:  # the libraries have no one error for a damaged file
        raise ValueError(_NOT_A_WORKBOOK) from error
    finally:
        if collecting:
            gc.enable()


class Workbook:
    """A workbook whose sheets are read when they are first asked for. Every fault is a ValueError."""

    def __init__(self, content: bytes) -> None:
        self._sheets: dict[str, Sheet] = {}
        with _reading():
            self._book = _opened(content)
        self.visible = [name for name, visible in self._book.sheets.items() if visible]
        self.hidden = [name for name, visible in self._book.sheets.items() if not visible]

    def sheet(self, name: str) -> Sheet:
        """Return the sheet of that name."""
        if name not in self._sheets:
            with _reading():
                rows, appearance = self._book.read(name)
            self._sheets[name] = Sheet.of(name, rows, appearance=appearance)
        return self._sheets[name]


def _opened(content: bytes) -> Book:
    """The content decides the format. Each library is slow to import, so only the one needed is."""
    if content.startswith(_COMPOUND_FILE):
        from ubeam_report.inputs.tables.books.xls import XlsBook

        return XlsBook(content)
    archive = checked_archive(content)
    if "content.xml" in archive.namelist():
        from ubeam_report.inputs.tables.books.ods import OdsBook

        return OdsBook(content, archive)
    from ubeam_report.inputs.tables.books.xlsx import XlsxBook

    return XlsxBook(content, archive)
