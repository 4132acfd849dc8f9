"""An XLSX workbook as sheets."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from typing import Any

import openpyxl

from ubeam_report.inputs import caps
from ubeam_report.inputs.tables.sheet import Cell, Sheet, Unreadable

_FOREIGN_MONEY = re.compile(r"£|(?<=\[\$)(?:\$|[A-Z]{3})")  # a bare $ shows as the local currency
_NO_VALUE = Unreadable(
    "a formula with no stored value: open the workbook in Excel or LibreOffice and save it"
)
_NOT_A_WORKBOOK = "this is not an .xlsx workbook, or it is damaged or has a password: save it again as .xlsx"


class _PastLimitError(ValueError):
    pass


class _Budget:
    """Shared by the sheets. Empty rows count too: a sheet of a few bytes can stand for a million."""

    def __init__(self) -> None:
        self.rows = self.cells = 0

    def spend(self, cells: int) -> None:
        self.rows, self.cells = self.rows + 1, self.cells + cells
        if self.cells > caps.WORKBOOK_CELLS:
            raise _PastLimitError(f"more than the limit of {caps.WORKBOOK_CELLS:,} cells")
        if self.rows > caps.WORKBOOK_ROWS:
            raise _PastLimitError(f"more than the limit of {caps.WORKBOOK_ROWS:,} rows, counting empty ones")


def workbook_sheets(content: bytes, choose: Callable[[list[str]], list[str]]) -> list[Sheet]:
    """`choose` picks the sheets to read from the names of those that are visible."""
    try:
        _check_size(content)
        # The warnings are about styles and extensions, which do not matter here.
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=only, keep_links=False)
                for only in (True, False)
            )
            names = choose([page.title for page in values.worksheets if page.sheet_state == "visible"])
            budget = _Budget()
            rows = {name: list(_rows(values[name], formulas[name], budget)) for name in names}
    except _PastLimitError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file
        raise ValueError(_NOT_A_WORKBOOK) from error
    return [Sheet.of(name, found) for name, found in rows.items()]


def _check_size(content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > caps.WORKBOOK_UNPACKED_BYTES:
            megabytes = caps.WORKBOOK_UNPACKED_BYTES // caps.MEGABYTE
            raise _PastLimitError(f"the workbook unpacks to more than the limit of {megabytes} MB")
        # openpyxl holds a whole row, and all the styles, as objects many times the size of their text.
        parts = (entry for entry in archive.infolist() if "/media/" not in entry.filename)
        if sum(archive.read(entry).count(b"<") for entry in parts) > caps.WORKBOOK_TAGS:
            raise _PastLimitError(
                f"the workbook holds more than the limit of {caps.WORKBOOK_TAGS:,} XML tags: "
                "copy the table into a new workbook"
            )


def _rows(values: Any, formulas: Any, budget: _Budget) -> Iterator[tuple[int, list[Cell]]]:
    for page in (values, formulas):
        page.reset_dimensions()  # some programs state them wrongly
    both = zip(values.iter_rows(), formulas.iter_rows(), strict=True)
    filled = 0
    for number, (stored, typed) in enumerate(both, start=1):
        budget.spend(len(stored))
        if not stored:
            continue
        cells = [_cell(value, formula) for value, formula in zip(stored, typed, strict=True)]
        filled += any(cell != "" for cell in cells)
        yield number, cells
        if filled > caps.TABLE_ROWS:  # enough for the sheet to refuse itself
            return


def _cell(stored: Any, typed: Any) -> Cell:
    value = stored.value
    if value is None:
        return _NO_VALUE if typed.data_type == "f" and stored.data_type not in ("s", "str") else ""
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if not isinstance(value, int | float) or isinstance(value, bool):
        return str(value)
    # A currency may stand in the cell's format alone. Four decimals or more are never taken for thousands.
    sign = _FOREIGN_MONEY.search(stored.number_format or "")
    return f"{sign[0]}{value:.10f}".removesuffix("000000") if sign else float(value)
