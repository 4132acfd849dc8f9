"""Prices from a YAML, CSV, XLSX or BC3 file."""

import re
from collections.abc import Mapping
from decimal import Decimal

from ubeam_report.inputs.bar_notation import read_diameter
from ubeam_report.inputs.faults import Faults
from ubeam_report.inputs.prices.defaults import DEFAULT_PRICES, ITEMS
from ubeam_report.inputs.prices.merge import Quote, Quotes, price_list, quotes_of, unknown_item
from ubeam_report.inputs.reading import DataFile, Reading
from ubeam_report.inputs.schema.money import DIAMETER_FACTOR, Currency, PriceKeys
from ubeam_report.inputs.tables.bc3 import key_of, read_bc3
from ubeam_report.inputs.tables.item_names import OUR_CODES, name_words
from ubeam_report.inputs.tables.table import Kind, Row, Table, optional_table, read_table
from ubeam_report.inputs.text import fold, printable, shown, suggestion
from ubeam_report.model.price_list import PriceList

_PRICES = Kind(
    ("Price", "Precio", "Unit price", "Precio unitario", "Rate", "Unit cost", "Coste unitario", "Pres"),
    ("Unit prices", "Precios unitarios", "Prices", "Precios"),
)
_FACTORS = Kind(("Factor", "Coeficiente"), ("Price factors", "Coeficientes de precio"))
_BY_WORDS = {name_words(item): item for item in ITEMS}
_DEFAULT_SOURCES = ("publi", "placeholder", "supuesto", "pricebase", "basedeprecios", "estima")
_FACTOR_ROW = re.compile(r"(?i)(?:diameter[ _]factor[ _]|.{0,60}Ø ?)([0-9]+)\b.{0,20}")
_TITLE = re.compile(r"(?is)(currency|moneda|date|fecha)(?: of the prices| de los precios)?\s*[:\n]\s*(.+)")
_PRICES_IN = re.compile(r"\b(?i:(prices in|precios en)) ([€£$]|[A-Z]{3}\b)")


def read_prices(keys: PriceKeys, reading: Reading) -> PriceList | None:
    """None when the prices have faults."""
    faults, before = reading.faults, len(reading.faults)
    inline = quotes_of(keys, reading.source, faults, "prices")
    # A code without a price points into the file.
    pointers = [quote for quote in inline.quotes if quote.code and quote.price is None]
    filed = Quotes()
    if keys.file and (file := reading.data_file(keys.file, "prices")):
        codes: dict[str, list[str]] = {}
        for quote in pointers:
            codes.setdefault(key_of(quote.code), []).append(quote.item)
        with faults.at(file.label):
            filed = _read_file(file, codes, faults)
            found = {quote.item for quote in filed.quotes}
            for quote in pointers:
                if quote.item not in found and len(faults) == before:
                    faults.add(
                        quote.place, f"{printable(keys.file)} has no item with the code {shown(quote.code)}"
                    )
            if not (found or filed.factors) and len(faults) == before:
                raise ValueError(
                    "no price in it belongs to an item: give each item's code under prices.items"
                )
    prices = price_list(filed, inline, reading.source.place("prices"), faults)
    return prices if len(faults) == before else None


def _read_file(file: DataFile, codes: Mapping[str, list[str]], faults: Faults) -> Quotes:
    if file.kind == "bc3":
        return _from_bc3(file, codes, faults)
    if file.kind == "yaml":
        keys, source = file.keys(PriceKeys, ("prices",), faults)
        return quotes_of(keys, source, faults) if keys else Quotes()
    table = read_table(file.content, file.label, _PRICES, faults)
    quotes = _from_table(table, codes, faults)
    factors = optional_table(file.content, file.label, _FACTORS, faults)
    for row in factors.rows if factors else ():
        with faults.at(row.place):
            _take_factor(row, quotes)
    return quotes


def _from_bc3(file: DataFile, codes: Mapping[str, list[str]], faults: Faults) -> Quotes:
    """A price base holds much else, so only our codes and the project's are taken."""
    bc3 = read_bc3(file.content)
    quotes = Quotes(date=None if bc3.is_ours else bc3.date)  # ours bears the report's date, not the prices'
    _set_currency(quotes, bc3.currency)
    mapped = {item for items in codes.values() for item in items}
    for key, items in (
        {key: [item] for key, item in OUR_CODES.items() if item not in mapped} | dict(codes)
    ).items():
        if concept := bc3.concepts.get(key):
            place, ours = f"{file.label}, line {concept.line}: {printable(concept.code)}", key in OUR_CODES
            with faults.at(place):
                price, wording = bc3.price(key), "" if ours else concept.summary
                quotes.quotes += [
                    Quote(
                        item, place, "" if price is None else price, concept.unit, concept.code, wording, ours
                    )
                    for item in items
                ]
    return quotes


def _from_table(table: Table, codes: Mapping[str, list[str]], faults: Faults) -> Quotes:
    quotes, mark, first = Quotes(), table.mark, dict[str, str]()
    money, _, heading_unit = table.remark.partition("/")
    with faults.at(table.place):
        _read_titles(table, money.strip(), quotes)
    for row in table.rows:
        with faults.at(row.place):
            items = _items_of(row, codes)
            if not items and not _take_factor(row, quotes):
                _refuse_unless_foreign(row, mapped=bool(codes))
            for item in items:
                if first.setdefault(item, row.place) != row.place:
                    raise ValueError(f"{item} already has a price in {first[item].rpartition(', ')[2]}")
                _set_currency(quotes, row.currency)
                is_default = fold(row.source).startswith(_DEFAULT_SOURCES)
                wording = "" if is_default and key_of(row.code) in OUR_CODES else row.description
                price, unit = row.typed_value(), row.unit or heading_unit
                quotes.quotes.append(
                    Quote(item, f"{row.place}: {item}", price, unit, row.code, wording, is_default, mark)
                )
    return quotes


def _items_of(row: Row, codes: Mapping[str, list[str]]) -> list[str]:
    """An item that the project maps to a code is found by that code alone."""
    if mapped := codes.get(key_of(row.code)) or codes.get(key_of(row.item)):
        return mapped
    names = [row.item] if row.item else [row.code, row.description]
    found = (_BY_WORDS.get(name_words(name)) or OUR_CODES.get(key_of(name)) for name in names)
    item = next(filter(None, found), OUR_CODES.get(key_of(row.code)))
    return [item] if item and not any(item in items for items in codes.values()) else []


def _refuse_unless_foreign(row: Row, *, mapped: bool) -> None:
    """A firm's own table holds other work, from which the project picks by code. A near miss is a typo."""
    if row.is_total or (
        (mapped or row.is_remark) and not ("_" in row.name and suggestion(row.name, DEFAULT_PRICES))
    ):
        return
    if not row.name:
        row.typed_value()
    raise ValueError(unknown_item(row.name) if row.name else "this price has no item")


def _take_factor(row: Row, quotes: Quotes) -> bool:
    found = _FACTOR_ROW.fullmatch(row.name) if not row.unit.strip("-") else None
    if found and (diameter := read_diameter(found[1])):
        quotes.factors[diameter] = Decimal(str(DIAMETER_FACTOR.read(row.typed_value())))
    return bool(found)


def _read_titles(table: Table, heading_currency: str, quotes: Quotes) -> None:
    _set_currency(quotes, heading_currency)
    for cells in table.titles:
        for index, cell in enumerate(cells):
            found = _TITLE.fullmatch(cell) or _TITLE.fullmatch("\n".join(cells[index : index + 2]))
            if found and found[1].casefold() in ("date", "fecha"):
                quotes.date = printable(found[2])
            elif found := found or _PRICES_IN.search(cell):
                _set_currency(quotes, found[2])


def _set_currency(quotes: Quotes, typed: str) -> None:
    currency = Currency().read(typed) if typed else quotes.currency
    if quotes.currency not in (None, currency):
        raise ValueError(f"prices in both {quotes.currency} and {currency}: expected one currency")
    quotes.currency = currency
