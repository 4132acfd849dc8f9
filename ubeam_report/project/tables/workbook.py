"""An XLSX workbook as sheets."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from typing import Any

import openpyxl

from ubeam_report.project import caps
from ubeam_report.project.tables.sheet import Cell, Sheet, Unreadable

_EXCEL_ROWS = 2**20
_NO_VALUE = Unreadable(
    "a formula with no stored value: open the workbook in Excel or LibreOffice and save it"
)
_NOT_A_WORKBOOK = "this is not an .xlsx workbook, or it is damaged or has a password: save it again as .xlsx"


class _PastLimitError(ValueError):
    pass


def workbook_sheets(content: bytes, choose: Callable[[list[str]], list[str]]) -> list[Sheet]:
    """`choose` picks the sheets to read from the names of those that are visible."""
    try:
        _check_size(content)
        with warnings.catch_warnings(
            action="ignore"
        ):  # about styles and extensions, which do not matter here
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=only, keep_links=False)
                for only in (True, False)
            )
            names = choose([page.title for page in values.worksheets if page.sheet_state == "visible"])
            cells = iter(range(caps.WORKBOOK_CELLS))
            rows = {name: list(_rows(values[name], formulas[name], cells)) for name in names}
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


def _rows(values: Any, formulas: Any, budget: Iterator[int]) -> Iterator[tuple[int, list[Cell]]]:
    for page in (values, formulas):
        page.reset_dimensions()  # some programs state them wrongly
    both = zip(values.iter_rows(), formulas.iter_rows(), range(1, _EXCEL_ROWS + 1), strict=False)
    filled = 0
    for stored, typed, number in both:
        if not stored:
            continue
        if any(next(budget, None) is None for _ in stored):
            raise _PastLimitError(f"more than the limit of {caps.WORKBOOK_CELLS:,} cells")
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
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else str(value)
