"""As-built quantities from a CSV file or a workbook. Each row is counted, skipped or refused."""

import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

from ubeam_report.inputs.numbers import is_same_kind
from ubeam_report.inputs.prices.merge import Quote, value_of
from ubeam_report.inputs.schema.as_built import QUANTITIES, QuantityKeys
from ubeam_report.inputs.tables.bc3 import key_of
from ubeam_report.inputs.tables.figures import Figures, figures_of
from ubeam_report.inputs.tables.item_names import grade_named, quantity_named
from ubeam_report.inputs.tables.log import FileLog
from ubeam_report.inputs.tables.measured_rows import Measured, counted_rows, like_total, without_totals
from ubeam_report.inputs.tables.sheet import holds_figure, typed_value
from ubeam_report.inputs.tables.table import Kind, Request, Row, Table
from ubeam_report.inputs.tables.table_file import Item, Sorted, TableFile
from ubeam_report.inputs.tables.tally import Tally, quantity_in
from ubeam_report.inputs.text import fold, shown, suggestion

_KEY = "as_built.quantities"
_KIND = Kind("quantity", ("Quantity", "Cantidad"), ("Quantities", "Mediciones", "As built"), _KEY)
_SPAN_SHEET = re.compile(r"(.*(?:span|vano|tramo|luz))(?:no?)?[0-9]{1,3}")


class QuantityTables:
    """Reads one file into a tally. With `codes` of the project, no row is read by its wording."""

    def __init__(self, keys: QuantityKeys, codes: set[str], tally: Tally, log: FileLog) -> None:
        self.keys, self.codes, self.tally, self.log = keys, codes, tally, log
        self.faults = log.reading.faults
        self.file = TableFile(Request(_KIND, keys, codes), log)
        self._named: dict[tuple[str, str, int], Row] = {}
        self._measured_in: dict[tuple[str, str, Decimal], Table] = {}

    def read(self) -> None:
        """Add every wanted row of the file to the tally, and record each fault against its row."""
        tables = self.file.sorted(self._subject, by_code=bool(self.codes))
        self._require_parts_of_one_deck(tables)
        for table in tables:
            self._read_table(table)
            self._pass_over(table)
        self.file.note_unread_sheets(self._subject)

    def _code(self, row: Row) -> str:
        """The code by which a row is found, if it has one."""
        item = row.item if self.codes or not quantity_named(row.item) else ""  # `strand` is also our code
        return next((code for code in (row.code, item) if code and self.tally.key_for(code)), "")

    def _subject(self, row: Row) -> str:
        if code := self._code(row):
            return self.tally.key_for(code) or ""
        if self.codes:
            return row.item if row.item in QUANTITIES and row.item not in self.tally.mapped else ""
        return _worded(row)

    def _require_parts_of_one_deck(self, tables: Sequence[Sorted]) -> None:
        """Sheets add up when each is one span. Any others might be versions, or a summary and its parts."""
        names = list(dict.fromkeys(table.figures.table.sheet.name for table in tables if table.items))
        stems = {found[1] if (found := _SPAN_SHEET.fullmatch(fold(name))) else None for name in names}
        subjects = [
            subject
            for name in names
            for subject in {i.subject for t in tables if t.figures.table.sheet.name == name for i in t.items}
        ]
        if self.keys.sheets or len(set(subjects)) == len(subjects) or (len(stems) == 1 and None not in stems):
            return
        raise ValueError(
            f"the sheets {', '.join(map(shown, names[:8]))} measure the same work: list in {_KEY}.sheets "
            "all those that add up to the deck, or the one that holds the whole"
        )

    def _read_table(self, table: Sorted) -> None:
        figures, by_code = table.figures, dict[tuple[str, str], list[Item]]()
        for item in table.items:
            by_code.setdefault((item.subject, key_of(self._code(item.head))), []).append(item)
        for (subject, _), items in by_code.items():
            code = self._code(items[0].head)
            if subject in self.tally.typed:
                self.tally.codes.add(key_of(code))
                self._note(figures, subject, code, [item.head for item in items], "replaced")
            else:
                self._read_code(figures, subject, code, items)

    def _read_code(self, figures: Figures, subject: str, code: str, items: list[Item]) -> None:
        def skip(rows: Sequence[Measured], remark: str) -> None:
            self._note(figures, subject, code, [one.row for one in rows], remark)

        def place(row: Row) -> str:
            return figures.table.place(self.log.file.label, row.number, code or row.name)

        before, counted, blank = len(self.faults), list[Measured](), list[Row]()
        for item in items:
            with self.faults.at(place(item.head)):
                rows = self._measured(figures, item, code)
                head = rows.pop(0) if rows and rows[0].row is item.head else None
                own = counted_rows(head, rows, self.keys.blank_codes, skip, _KEY)
                # A total that stands for its lines is an ordinary figure among the code's other rows.
                counted += [one if one is head else one.as_plain() for one in own]
                if own and not code:
                    self._require_named_once(figures, item)
                if not own and not self.file.is_skipped(figures.table.sheet, item.head):
                    blank.append(item.head)
        # A row without a figure may head the code's other rows, but not if it is laid out just as they are.
        if blank and all(bool(figures.unit(blank[0])) == one.has_unit for one in counted):
            hint = f"; list the row in {_KEY}.skip_rows if that is meant" if counted else ""
            self.faults.add(place(blank[0]), f"expected a number, found nothing{hint}")
            return
        self._note(figures, subject, code, blank, "blank")
        if len(self.faults) > before:
            return
        with self.faults.at(place(items[0].head)):
            counted = without_totals(counted, skip, _KEY) if counted else []
            if doubtful := like_total(counted, figures.table.repeated_headings):
                skip([doubtful], "like_total")
            self._count(figures, subject, code, counted, items)

    def _measured(self, figures: Figures, item: Item, code: str) -> list[Measured]:
        """The rows of an item that hold a quantity, its own first."""
        table, unit, rows = figures.table, QUANTITIES[item.subject].unit, []
        head_skipped = self.file.is_skipped(table.sheet, item.head)
        for row in (item.head, *item.below):
            cell, own_unit = figures.cell(row), figures.unit(row)
            is_own = row is item.head or (row.continues and not row.is_total)
            if cell == "" or not (is_own or holds_figure(cell)):
                continue
            remark = self.file.is_skipped(table.sheet, row) or ("" if is_own else head_skipped)
            if not is_own and own_unit and not row.is_total and not is_same_kind(own_unit, unit):
                remark = "no_code"
            elif remark == "hidden" and not is_own and not head_skipped and figures.cell(item.head) != "":
                remark = "folded"
            if remark:
                self._note(figures, item.subject, code, [row], remark)
                continue
            try:
                figures.require_whole(row)
                units = ("" if row.is_total and not is_own else own_unit) or figures.unit(item.head)
                quantity = quantity_in(
                    item.subject, typed_value(cell), units, figures.unit_of_heading(units), mark=figures.mark
                )
            except ValueError as error:
                if row.is_total and not is_own:  # it may be a chapter's, of other units or of money
                    self._note(figures, item.subject, code, [row], "total")
                    continue
                raise ValueError(error if row is item.head else f"row {row.number}: {error}") from None
            left = (c for c in table.columns[: figures.column.index] if c.role not in ("code", "item"))
            has_dimensions = any(holds_figure(table.cell(row, column)) for column in left)
            rows.append(Measured(row, quantity, has_dimensions, has_unit=bool(own_unit)))
        return rows

    def _require_named_once(self, figures: Figures, item: Item) -> None:
        """Rows that a bill numbers may repeat one wording. Two wordings may be two structures."""
        row = item.head
        first = self._named.setdefault((item.subject, figures.table.sheet.name, figures.column.index), row)
        same_words = (first.item, first.description) == (row.item, row.description)
        if first is not row and not (same_words and first.code != row.code):
            hint = "; pick the deck's rows by their codes in as_built.item_codes" if row.code else ""
            raise ValueError(f"already given in row {first.number}{hint}")

    def _count(self, figures: Figures, key: str, code: str, rows: list[Measured], items: list[Item]) -> None:
        if not rows:
            return
        quantity = sum((one.quantity for one in rows), Decimal(0))
        first = self._measured_in.setdefault((figures.table.sheet.name, code or key, quantity), figures.table)
        if first is not figures.table and not figures.column.is_named:
            raise ValueError(
                f"the table under row {first.heading_row} gives the same quantity: list one table's rows in "
                f"{_KEY}.skip_rows, or name in {_KEY}.columns.quantity the columns that add up"
            )
        self.tally.add(key, code, quantity)
        self.log.add(
            key,
            "" if code else "by_wording",
            sheet=figures.table.sheet.name,
            rows=(one.row.number for one in rows),
            column=str(figures.column),
            code=code,
            value=quantity,
            unit=QUANTITIES[key].unit,
        )
        if key == "beam_length_m":
            self._take_beam_prices(figures, code, rows, items)
        elif not code and (grade := grade_named(f"{items[0].head.item} {items[0].head.description}")):
            self.tally.named_grades[key] = grade

    def _take_beam_prices(self, lengths: Figures, code: str, rows: list[Measured], items: list[Item]) -> None:
        """A bill that has one clear price for its beams gives the rate at which they were paid."""
        table, heads = (
            lengths.table,
            {row.number: item.head for item in items for row in (item.head, *item.below)},
        )
        prices = None
        if table.of_role("price") and not self.tally.beam_price_typed:
            prices = figures_of(
                table, "price", _KEY, [item.head for item in items], [one.row for one in rows]
            )[0]
        for one in rows:
            price = None
            if prices and prices.currency in ("", self.tally.currency):
                row = one.row if prices.cell(one.row) != "" else heads[one.row.number]
                with suppress(ValueError):  # the comparison then says that it uses the design's rate
                    quote = Quote(
                        "beam_mould", "", typed_value(prices.cell(row)), prices.unit(row), mark=prices.mark
                    )
                    price = value_of(quote, self.tally.currency)
                    where = {"sheet": table.sheet.name, "column": str(prices.column), "code": code}
                    self.log.add_price("beam_price_per_m", price, "/m", rows=[row.number], **where)
            self.tally.beam_prices.append((one.quantity, price))

    def _pass_over(self, table: Sorted) -> None:
        """Other work is skipped where the project maps codes. Elsewhere it is a misspelt item."""
        figures, unknown = table.figures, []
        for row in table.others:
            if figures.cell(row) == "" and (self.codes or not figures.unit(row)):
                continue
            remark = self.file.is_skipped(figures.table.sheet, row) and "skipped"
            if remark or row.is_total:
                self._note(figures, "", "", [row], remark or "total")
            elif not self.codes:
                unknown.append(row)
            elif (key := _worded(row)) and key not in self.tally.totals and key not in self.tally.mapped:
                self.log.add(
                    remark="not_mapped", sheet=figures.table.sheet.name, rows=[row.number], detail=key
                )
            else:
                self._note(figures, "", "", [row], "other_work")
        coded = [row for row in unknown if row.code and not suggestion(row.name, QUANTITIES)]
        if coded:
            self.faults.add(
                figures.table.place(self.log.file.label, coded[0].number, coded[0].code),
                "unknown item: the file has its own codes, so say in as_built.item_codes which of them make "
                f"up {', '.join(QUANTITIES)}",
            )
        for row in [] if coded else unknown:
            hint = (
                suggestion(row.name, QUANTITIES)
                or f": expected {', '.join(QUANTITIES)}, or list it in {_KEY}.skip_rows"
            )
            self.faults.add(
                figures.table.place(self.log.file.label, row.number, row.name), f"unknown item{hint}"
            )

    def _note(self, figures: Figures, subject: str, code: str, rows: Sequence[Row], remark: str) -> None:
        if rows:
            sheet, column = figures.table.sheet.name, str(figures.column)
            self.log.add(
                subject, remark, sheet=sheet, rows=(r.number for r in rows), column=column, code=code
            )


def _worded(row: Row) -> str:
    return quantity_named(row.item or row.code) or quantity_named(row.description) or ""
