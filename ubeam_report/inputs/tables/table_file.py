"""A CSV file or a workbook as the tables that a project asks of it, with each row given to an item."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from ubeam_report.inputs.tables.bc3 import key_of
from ubeam_report.inputs.tables.books import WORKBOOK_SUFFIXES, Workbook, is_workbook
from ubeam_report.inputs.tables.csv_file import csv_sheet
from ubeam_report.inputs.tables.figures import Figures, figures_of
from ubeam_report.inputs.tables.find_tables import has_headings, tables_on
from ubeam_report.inputs.tables.headings import changes_meaning, heading_of
from ubeam_report.inputs.tables.log import FileLog
from ubeam_report.inputs.tables.sheet import Sheet, column_letter, text_of
from ubeam_report.inputs.tables.table import Request, Row, Table
from ubeam_report.inputs.text import doubtful_word, fold, shown, suggestion

_ROWS = re.compile(r"(?:(.+)!)?\s*([0-9]{1,7})(?:\s*-\s*([0-9]{1,7}))?")


@dataclass
class Item:
    """A row that names something wanted, its `subject`, with the rows under it that name nothing else."""

    subject: str
    head: Row
    below: list[Row] = field(default_factory=list)


@dataclass(frozen=True)
class Sorted:
    """One column of figures, with the table's wanted items and the rows that are of other work."""

    figures: Figures
    items: list[Item]
    others: list[Row]


class TableFile:
    """The sheets to read are those that the project names, or the one with a usual name, or all that show."""

    def __init__(self, request: Request, log: FileLog) -> None:
        self.request, self.log = request, log
        self.book: Workbook | None = None
        self.unread: list[str] = []
        self._skipped = [_row_range(text, request) for text in request.keys.skip_rows or ()]
        content = log.file.content
        if log.file.name.casefold().endswith(WORKBOOK_SUFFIXES):
            self.book = Workbook(content)
            self.sheets = [self.book.sheet(name) for name in self._chosen(self.book)]
        elif is_workbook(content):
            raise ValueError("this is a workbook: give it the extension .xlsx, .xls or .ods")
        else:
            self.sheets = [csv_sheet(content, lambda sheet: has_headings(sheet, request))]
            if word := doubtful_word(content):
                log.add(remark="code_page", detail=word)
        self.tables = [table for sheet in self.sheets for table in tables_on(sheet, request)]
        self._require_tables()

    def _chosen(self, book: Workbook) -> list[str]:
        kind, names = self.request.kind, {fold(name): name for name in book.hidden + book.visible}
        if self.request.keys.sheets:
            chosen = []
            for name in self.request.keys.sheets:
                if name not in names.values() and fold(name) not in names:
                    hint = suggestion(name, names.values()) or f": it has {_listed(book.visible)}"
                    raise ValueError(f"there is no sheet {shown(name)}{hint}")
                chosen.append(name if name in book.hidden + book.visible else names[fold(name)])
            return list(dict.fromkeys(chosen))
        for name in book.hidden:
            self.log.add(remark="hidden_sheet", sheet=name)
        usual = [name for wanted in kind.sheet_names for name in book.visible if fold(name) == fold(wanted)]
        if usual and has_headings(book.sheet(usual[0]), self.request):
            self.unread = [name for name in book.visible if name != usual[0]]
            return usual[:1]
        return book.visible

    def _require_tables(self) -> None:
        kind, with_tables = self.request.kind, {table.sheet.name for table in self.tables}
        lacking = [sheet for sheet in self.sheets if sheet.name not in with_tables]
        if lacking and (self.request.keys.sheets or not self.tables):
            english, spanish = kind.headings
            where = f" on the sheet {shown(lacking[0].name)}" if self.request.keys.sheets else ""
            raise ValueError(
                f"no heading row{where}: expected columns Item and {english}, or Concepto and {spanish}"
                f"{_likely_headings(lacking[0])}; name the columns in {kind.key}.columns"
            )
        for sheet in lacking:
            if place := next(self._places_of_codes([sheet]), ""):
                raise ValueError(
                    f"{place} holds a code of the project, but the sheet has no known headings: "
                    f"name the columns in {kind.key}.columns, or the sheets to read in {kind.key}.sheets"
                )
        for role, name in self.request.named:
            given = sum(named == role for named, _ in self.request.named)
            if all(sum(c.is_named for c in table.of_role(role)) < given for table in self.tables):
                columns = ", ".join(str(column) for column in self.tables[0].columns[:15] if column.heading)
                raise ValueError(f"{kind.key}.columns.{role}: {shown(name)} is not one column of {columns}")

    def _places_of_codes(self, sheets: Iterable[Sheet]) -> Iterator[str]:
        for sheet in sheets if self.request.codes else ():
            for number, cells in sheet.rows.items():
                for index, cell in enumerate(cells):
                    if isinstance(cell, str) and key_of(cell) in self.request.codes:
                        yield f"cell {column_letter(index)}{number} of the sheet {shown(sheet.name)}"

    def hint_for(self, code: str) -> str:
        """Return what to add to the message about a code that no row has, or an empty text."""
        key, number = self.request.kind.key, code.lstrip("0").rstrip("0") if "." in code else code.lstrip("0")
        for table in self.tables:
            for row in table.rows:
                if code and row.code != code and (row.code or row.item) in (number, number.rstrip(".")):
                    held = shown(row.code or row.item)
                    return f"; row {row.number} has {held}, so the code may be stored as a number"
                if key_of(code) in (key_of(row.code), key_of(row.item)):
                    return f"; row {row.number} is skipped: see {key}.hidden_rows and skip_rows"
                for column in table.columns:
                    if key_of(text_of(table.cell(row, column))) == key_of(code):
                        return f"; it stands in the column {column}: name that in {key}.columns.code"
        return ""

    def is_skipped(self, sheet: Sheet, row: Row) -> str:
        """Return why the project or the workbook rules a row out, as a remark, or an empty text."""
        if any(name in ("", fold(sheet.name)) and row.number in rows for name, rows in self._skipped):
            return "skipped"
        if row.number not in sheet.hidden or self.request.keys.hidden_rows == "count":
            return ""
        return "skipped" if self.request.keys.hidden_rows else "hidden"

    def sorted(self, subject_of: Callable[[Row], str], *, by_code: bool) -> list[Sorted]:
        """Return the rows of each table by item. `subject_of` gives an empty text for other work.

        With `by_code`, a table that holds nothing wanted is passed over whole.
        """
        found, kind, faults = [], self.request.kind, self.log.reading.faults
        grouped = [(table, *_grouped(table, subject_of)) for table in self.tables]
        wanted_on = {table.sheet.name for table, items, _ in grouped if items}
        for table, items, others in grouped:
            if not items and (by_code or (wanted_on and table.sheet.name not in wanted_on)):
                self.log.add(remark="other_work", sheet=table.sheet.name, rows=(row.number for row in others))
                continue
            heads = [item.head for item in items] or others
            with faults.at(table.place(self.log.file.label, table.heading_row)):
                for figures in figures_of(
                    table, kind.role, kind.key, heads, [r for i in items for r in i.below]
                ):
                    found.append(Sorted(figures, items, others))
                    if changes_meaning(heading := figures.column.heading):
                        self.log.add(
                            remark="heading", sheet=table.sheet.name, rows=[table.heading_row], detail=heading
                        )
        return found

    def note_unread_sheets(self, subject_of: Callable[[Row], str]) -> None:
        """Record each sheet that the usual name of another kept from being read, and warn if it has items."""
        for name in self.unread if self.book else ():
            try:
                tables = tables_on(self.book.sheet(name), self.request) if self.book else []
            except ValueError:  # a sheet that is not to be read may pass the limits
                tables = []
            has_items = any(subject_of(row) for table in tables for row in table.rows)
            self.log.add(remark="other_sheet" if has_items else "unread_sheet", sheet=name)


def _grouped(table: Table, subject_of: Callable[[Row], str]) -> tuple[list[Item], list[Row]]:
    """Under an item with a code, every row without a code is its own. Under any other, rows with no name."""
    items: list[Item] = []
    others: list[Row] = []
    current: Item | None = None
    has_codes = bool(table.of_role("code"))
    for row in table.rows:
        subject = subject_of(row)
        if current and row.continues and subject == current.subject:
            current.below.append(row)
        elif subject:
            current = Item(subject, row)
            items.append(current)
        elif current and (row.is_total or not _own_name(row, current.head, has_codes=has_codes)):
            current.below.append(row)
        else:
            current = None
            others.append(row)
    return items, others


def _own_name(row: Row, head: Row, *, has_codes: bool) -> str:
    if head.code:
        return row.code
    return row.item if head.item and not has_codes else row.name


def _row_range(text: str, request: Request) -> tuple[str, range]:
    found = _ROWS.fullmatch(text)
    if found is None:
        raise ValueError(f"{request.kind.key}.skip_rows: expected 7, 12-15 or Sheet!7, found {shown(text)}")
    return fold(found[1] or ""), range(int(found[2]), int(found[3] or found[2]) + 1)


def _listed(names: Iterable[str]) -> str:
    return ", ".join(map(shown, list(names)[:12]))


def _likely_headings(sheet: Sheet) -> str:
    for number, cells in list(sheet.rows.items())[:100]:
        texts = [cell for cell in cells if isinstance(cell, str) and cell]
        if len(texts) > 1 and any(heading_of(text).is_exact for text in texts):
            return f"; row {number} has {_listed(texts)}"
    return ""
