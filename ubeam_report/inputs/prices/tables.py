"""Prices from a CSV file or a workbook."""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from ubeam_report.inputs.bar_notation import read_diameter
from ubeam_report.inputs.numbers import read_number
from ubeam_report.inputs.prices.defaults import DEFAULT_PRICES, ITEMS, PRICE_SETS
from ubeam_report.inputs.prices.merge import Quote, Quotes, unknown_item
from ubeam_report.inputs.prices.our_workbook import read_other_inputs
from ubeam_report.inputs.schema.money import DIAMETER_FACTOR, Currency, PriceKeys
from ubeam_report.inputs.tables.bc3 import key_of
from ubeam_report.inputs.tables.figures import Figures
from ubeam_report.inputs.tables.item_names import OUR_CODES, price_item_named
from ubeam_report.inputs.tables.log import FileLog
from ubeam_report.inputs.tables.sheet import holds_figure, text_of, typed_value
from ubeam_report.inputs.tables.table import Kind, Request, Row, Table
from ubeam_report.inputs.tables.table_file import Item, Sorted, TableFile
from ubeam_report.inputs.text import fold, printable, suggestion
from ubeam_report.model.imports import Imported
from ubeam_report.model.price_list import OPTIONAL_ITEMS, SIZE_MOULD

_KIND = Kind(
    "price", ("Price", "Precio"), ("Unit prices", "Precios unitarios", "Prices", "Precios"), "prices"
)
# How the source of a price begins, in our workbook, unless the price is the project's.
_DEFAULT_SOURCES = (
    "publi",
    "placeholder",
    "supuesto",
    "pricebase",
    "basedeprecios",
    "estima",
    "edited",
    "modificado",
    "noprice",
    "sinprecio",
)
_CENT = Decimal("0.01")
_FACTOR_KEY = re.compile(r"(?i)diameter[ _]factor[ _]([0-9]{1,2})")
_FACTOR_WORDS = re.compile(r"(?i)(?:(?:factor|coef).{0,40})?Ø ?([0-9]{1,2})(?: ?mm)?(?: factor)?")
_TITLE = re.compile(
    r"(?is)(currency|moneda|date|fecha|defaults|precios por defecto)"
    r"(?: of the prices| de los precios)?\s*[:\n]\s*(.+)"
)
_PRICES_IN = re.compile(r"\b(?i:(prices in|precios en)) ([€£$]|[A-Z]{3}\b|(?i:euros|pesetas))")


def set_currency(quotes: Quotes, typed: str) -> None:
    """Record a currency that a file states, and raise a ValueError if it has stated another."""
    currency = Currency().read(typed) if typed else quotes.currency
    if quotes.currency not in (None, currency):
        raise ValueError(f"prices in both {quotes.currency} and {currency}: expected one currency")
    quotes.currency = currency


class PriceTables:
    """Reads one file. Once the project maps codes of it, no row is read by its wording.

    `codes` gives the items that each code prices, and `priced` the item of each code that has a typed price.
    """

    def __init__(
        self, keys: PriceKeys, codes: Mapping[str, list[str]], priced: Mapping[str, str], log: FileLog
    ) -> None:
        self.log, self.faults, self.quotes = log, log.reading.faults, Quotes()
        self.file = TableFile(Request(_KIND, keys, {*codes, *priced}), log)
        names = {
            key_of(name) for table in self.file.tables for row in table.rows for name in (row.code, row.item)
        }
        self.codes = {code: list(items) for code, items in codes.items()}
        for code in priced.keys() & names - OUR_CODES.keys():
            self.codes.setdefault(code, []).append(priced[code])
        self._mapped = {item for items in self.codes.values() for item in items}

    def read(self) -> Quotes:
        """Return the file's prices, factors, currency and date, and record each fault against its row."""
        tables = self.file.sorted(lambda row: " ".join(self._items(row)), by_code=bool(self.codes))
        for table in tables:
            with self.faults.at(table.figures.table.place(self.log.file.label)):
                set_currency(self.quotes, table.figures.currency)
                self._read_titles(table.figures.table)
            for item in table.items:
                with self.faults.at(table.figures.table.place(self.log.file.label, item.head.number)):
                    self._read_item(table.figures, item)
            self._pass_over(table)
        self._drop_blanks()
        is_ours = self.file.book and read_other_inputs(self.file.book, self.quotes, self.log)
        if not is_ours:
            self.file.note_unread_sheets(lambda row: " ".join(self._items(row)))
        return self.quotes

    def _items(self, row: Row) -> list[str]:
        """An item that the project maps to a code is found by that code alone."""
        if mapped := self.codes.get(key_of(row.code)) or self.codes.get(key_of(row.item)):
            return mapped
        factor = _FACTOR_KEY.fullmatch(row.name) or (not self.codes and _FACTOR_WORDS.fullmatch(row.name))
        if factor:
            return [f"diameter_factor_{factor[1]}"]
        if self.codes:
            item = row.item if row.item in ITEMS else OUR_CODES.get(key_of(row.code or row.item))
        else:
            item = _worded(row)
        return [item] if item and item not in self._mapped else []

    def _read_item(self, figures: Figures, item: Item) -> None:
        table, head = figures.table, item.head
        # Under measurement lines, the price may stand in the row of their total.
        priced = [row for row in item.below if holds_figure(figures.cell(row))]
        own = [row for row in priced if row.continues and not row.is_total]
        first = head if figures.cell(head) != "" else next(iter(own), _total_of(figures, priced) or head)
        for row in dict.fromkeys((first, *own)):
            if remark := self.file.is_skipped(table.sheet, row):
                self._note(figures, row, remark, item.subject.partition(" ")[0])
            elif found := _FACTOR_KEY.fullmatch(item.subject):
                self._read_factor(figures, row, found[1])
            else:
                figures.require_whole(row)
                for name in item.subject.split():
                    self._quote(figures, name, head, row)
        for row in priced:
            if row is not first and row not in own:
                if self.codes or row.is_total:
                    self._note(figures, row, "total" if row.is_total else "no_code")
                else:
                    self._refuse(figures, row)

    def _read_factor(self, figures: Figures, row: Row, size: str) -> None:
        if figures.unit(row).strip("-"):
            raise ValueError(f"{unknown_item(row.name)}; a bar's factor has no unit")
        if diameter := read_diameter(size):
            factor = Decimal(str(DIAMETER_FACTOR.read(typed_value(figures.cell(row)))))
            self.quotes.factors[diameter] = factor
            where = {"sheet": figures.table.sheet.name, "rows": [row.number], "column": str(figures.column)}
            self.log.add_price(f"diameter_factor_{diameter}", factor, "", **where)

    def _quote(self, figures: Figures, item: str, head: Row, row: Row) -> None:
        table = figures.table
        source, currency = (
            table.cell(head, next(iter(table.of_role(role)), None)) for role in ("source", "currency")
        )
        set_currency(self.quotes, text_of(currency))
        # Our source is a formula, whose text a program may not have stored. The price itself then decides.
        is_default = not isinstance(source, str) or fold(text_of(source)).startswith(_DEFAULT_SOURCES)
        wording = "" if is_default and key_of(head.code) in OUR_CODES else head.description
        by_code = self.codes or key_of(head.code or head.item) in OUR_CODES or head.item in ITEMS
        where = (table.sheet.name, (row.number,), str(figures.column), head.code)
        found = Imported(item, "", *where, remark="" if by_code else "by_wording")
        place, unit = table.place(self.log.file.label, row.number, item), figures.unit(head)
        quote = Quote(item, place, figures.cell(row), unit, head.code, wording, is_default, figures.mark)
        self.quotes.quotes.append(replace(quote, heading_unit=figures.unit_of_heading(unit), found=found))

    def _drop_blanks(self) -> None:
        """A blank price is no fault where another row prices its item, or the item may go unpriced."""
        quotes = self.quotes.quotes
        spared = {quote.item for quote in quotes if quote.price != ""} | (set(OPTIONAL_ITEMS) - self._mapped)
        self.quotes.quotes = [quote for quote in quotes if quote.price != "" or quote.item not in spared]

    def _pass_over(self, table: Sorted) -> None:
        """A firm's table holds other work, from which the project picks by code. A near miss is a typo."""
        figures = table.figures
        for row in table.others:
            is_blank = figures.cell(row) == ""
            if self.file.is_skipped(figures.table.sheet, row) or row.is_total:
                remark = "total" if row.is_total else "skipped"
            elif row.item.startswith(SIZE_MOULD):
                remark = "of_size"
            elif "_" in row.name and row.name not in ITEMS and suggestion(row.name, DEFAULT_PRICES):
                remark = ""
            elif self.codes:
                remark = "not_mapped" if _worded(row) not in (None, *self._mapped) else "other_work"
            else:
                remark = "other_work" if is_blank and not figures.unit(row) else ""
            if not remark:
                self._refuse(figures, row)
            elif not is_blank:
                self._note(
                    figures, row, remark, detail=(_worded(row) or "") if remark == "not_mapped" else ""
                )

    def _refuse(self, figures: Figures, row: Row) -> None:
        place = figures.table.place(self.log.file.label, row.number)
        if row.code and not self.codes and not suggestion(row.name, DEFAULT_PRICES):
            # One message for the whole file: the same cause in the same place is listed once.
            cause = "unknown items: the file has its own codes, so give each item's code under prices.items"
            self.faults.add(figures.table.place(self.log.file.label), cause)
        else:
            self.faults.add(place, unknown_item(row.name) if row.name else "this price has no item")

    def _note(self, figures: Figures, row: Row, remark: str, subject: str = "", detail: str = "") -> None:
        sheet, column = figures.table.sheet.name, str(figures.column)
        self.log.add(subject, remark, sheet=sheet, rows=[row.number], column=column, detail=detail)

    def _read_titles(self, table: Table) -> None:
        first = next(other for other in self.file.tables if other.sheet is table.sheet)
        for number, row in table.sheet.rows.items():
            if number >= first.heading_row:
                break
            cells = [text_of(cell) for cell in row if cell != ""]
            for index, cell in enumerate(cells):
                found = _TITLE.fullmatch(cell) or _TITLE.fullmatch("\n".join(cells[index : index + 2]))
                label = found[1].casefold() if found else ""
                if found and label in ("date", "fecha"):
                    self.quotes.date = printable(found[2])
                elif found and label not in ("currency", "moneda"):
                    self.quotes.defaults = found[2] if found[2] in PRICE_SETS else None
                elif found := found or _PRICES_IN.search(cell):
                    set_currency(self.quotes, found[2])


def _total_of(figures: Figures, priced: list[Row]) -> Row | None:
    """The first total under an item, if no price stands above it or those above it add up to it."""
    at = next((index for index, row in enumerate(priced) if row.is_total), None)
    if not at:
        return None if at is None else priced[0]
    try:
        *parts, total = (
            read_number(typed_value(figures.cell(row)), mark=figures.mark) for row in priced[: at + 1]
        )
    except ValueError:
        return None
    return priced[at] if abs(sum(parts) - total) <= _CENT * len(parts) / 2 else None


def _worded(row: Row) -> str | None:
    names = [row.item] if row.item else [row.code, row.description]
    return next(filter(None, map(price_item_named, names)), OUR_CODES.get(key_of(row.code)))
