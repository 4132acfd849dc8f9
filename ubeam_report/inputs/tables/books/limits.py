"""What the readers of workbooks share: their interface, and the limits on what they unpack."""

import io
import zipfile
from collections.abc import Callable
from typing import Protocol, TypeAlias
from xml.parsers import expat

from ubeam_report.inputs import caps
from ubeam_report.inputs.tables.sheet import Appearance, Cell, Unreadable

Rows: TypeAlias = list[tuple[int, list[Cell]]]
NO_VALUE = Unreadable("a formula with no stored value: open the workbook in Excel or LibreOffice and save it")


class Book(Protocol):
    """`sheets` says of each sheet, by name and in order, whether it is visible."""

    sheets: dict[str, bool]

    def read(self, name: str) -> tuple[Rows, Appearance]:
        """Return a sheet's numbered rows, and its merged cells and hidden rows."""


class PastLimitError(Exception):
    """A workbook is larger than the stated limits."""


class Allowance:
    """Shared by the sheets. Empty rows count too: a sheet of a few bytes can stand for a million."""

    def __init__(self) -> None:
        self.rows = 0
        self.cells = 0

    def spend(self, cells: int, rows: int = 1) -> None:
        """Count so many cells and rows, and raise a PastLimitError once they are too many."""
        self.rows += rows
        self.cells += cells
        if self.cells > caps.WORKBOOK_CELLS:
            raise PastLimitError(f"more than the limit of {caps.WORKBOOK_CELLS:,} cells")
        if self.rows > caps.WORKBOOK_ROWS:
            raise PastLimitError(f"more than the limit of {caps.WORKBOOK_ROWS:,} rows, counting empty ones")


def checked_archive(content: bytes) -> zipfile.ZipFile:
    """Return a zipped workbook's archive, once it is known to unpack within the limits."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(entry.file_size for entry in archive.infolist()) > caps.WORKBOOK_UNPACKED_BYTES:
        megabytes = caps.WORKBOOK_UNPACKED_BYTES // caps.MEGABYTE
        raise PastLimitError(f"the workbook unpacks to more than the limit of {megabytes} MB")
    # openpyxl holds a whole row, and all the styles, as objects many times the size of their text.
    parts = (entry for entry in archive.infolist() if not entry.filename.endswith((".png", ".jpg", ".jpeg")))
    if sum(archive.read(entry).count(b"<") for entry in parts) > caps.WORKBOOK_TAGS:
        raise PastLimitError(
            f"the workbook holds more than the limit of {caps.WORKBOOK_TAGS:,} XML tags: "
            "copy the table into a new workbook"
        )
    return archive


def scan_xml(
    content: bytes,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Call back for each tag, by its name without a prefix. No workbook declares a document type."""

    def refuse(*_: object) -> None:
        raise expat.ExpatError("a document type")

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
    parser.EndElementHandler = (lambda tag: end(tag.rpartition(":")[2])) if end else None
    parser.CharacterDataHandler = text
    parser.Parse(content, True)
