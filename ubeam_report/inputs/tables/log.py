"""The record of what was read from one file and what was passed over, for the workbook and the console."""

import logging
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from typing import Any, Literal

from ubeam_report.inputs.reading import DataFile, Reading
from ubeam_report.inputs.text import printable, shown
from ubeam_report.model.imports import Imported

# The remarks that are also printed. The workbook has its own wording of every remark, in each language.
WARNINGS = {
    "hidden": "hidden or struck out, so not read; `hidden_rows: count` reads such rows",
    "blank": "the row has no figure, so nothing was read from it",
    "like_total": "equals the sum of the code's other rows and was added to them; if it is their total, "
    "list it in `skip_rows`",
    "not_mapped": "reads like {detail}, but has none of the project's codes, so it was not read",
    "other_sheet": "holds items too, and was not read; list every sheet to read in `sheets`",
    "heading": "the heading {detail} may mean figures with VAT, or for one span or beam; "
    "they were read as they stand",
    "nothing_read": "the project types every price that it maps, so none was read from this file",
    "code_page": "read as Windows-1252; if {detail} is misspelt, save the file as UTF-8",
    "typed_in_bill": "figures typed over the bill's formulas are not read; "
    "type prices in the sheet of unit prices",
    "replaces_key": "was changed in the workbook, and replaces what the project gives",
    "fixed_price": "the stated price was read; its breakdown gives {detail}",
    "bad_breakdown": "the stated price was read; its breakdown cannot be worked out",
    "no_currency": "the file states no currency, so its prices were taken as euros; state prices.currency",
    "before_the_euro": "the file states no currency and dates from {detail}, so its prices may be in "
    "pesetas; they were taken as euros: state prices.currency",
    "first_set": "the file has several sets of prices and the first, {detail}, was read; "
    "choose in prices.price_set",
}
_MOST_PRINTED = 20


class FileLog:
    """Rows of one sheet with the same subject, code and remark make one entry."""

    def __init__(self, file: DataFile, reading: Reading, read_for: Literal["prices", "quantities"]) -> None:
        self.file = file
        self.reading = reading
        self._read_for = read_for
        self._entries: dict[Imported, tuple[list[int], list[Decimal]]] = {}

    def add(
        self,
        subject: str = "",
        remark: str = "",
        *,
        sheet: str = "",
        rows: Iterable[int] = (),
        column: str = "",
        code: str = "",
        value: Decimal | None = None,
        unit: str = "",
        detail: str = "",
    ) -> None:
        """Record a figure, which adds to the entry's earlier ones, or rows that gave none."""
        entry = Imported(
            subject, self.file.name, sheet, (), column, code, None, unit, remark, printable(detail)
        )
        numbers, values = self._entries.setdefault(entry, ([], []))
        numbers += rows
        values += [] if value is None else [value]

    def add_price(self, subject: str, value: Decimal, unit: str, remark: str = "", /, **where: Any) -> None:
        """Record a price or a factor. The same one in several rows makes one entry, and does not add up."""
        rows, detail = where.pop("rows", ()), printable(where.pop("detail", ""))
        entry = Imported(
            subject, self.file.name, value=value, unit=unit, remark=remark, detail=detail, **where
        )
        self._entries.setdefault(entry, ([], [value]))[0].extend(rows)

    def close(self) -> None:
        """Hand the entries to the project, the figures first, and print the warnings."""
        entries = [
            replace(
                entry,
                rows=tuple(sorted(set(rows))),
                value=sum(values, Decimal(0)) if values else None,
                is_warning=entry.remark in WARNINGS,
                read_for=self._read_for,
            )
            for entry, (rows, values) in self._entries.items()
        ]
        self.reading.imports.extend(
            sorted(entries, key=lambda entry: (entry.value is None, not entry.subject))
        )
        for entry in [entry for entry in entries if entry.is_warning][:_MOST_PRINTED]:
            cause = WARNINGS[entry.remark].format(detail=shown(entry.detail))
            logging.getLogger("ubeam_report").warning("%s: warning: %s", self._place(entry), cause)

    def _place(self, entry: Imported) -> str:
        word = ("row" if self.file.kind == "table" else "line") + "s" * (len(entry.rows) > 1)
        parts = (
            self.file.label,
            entry.sheet and f"sheet {shown(entry.sheet)}",
            entry.rows and f"{word} {printable(entry.row_ranges)}",
        )
        name = printable(entry.code or entry.subject)
        return ", ".join(str(part) for part in parts if part) + (f": {name}" if name else "")
