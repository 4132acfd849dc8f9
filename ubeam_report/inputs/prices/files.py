"""Prices from a YAML, CSV or BC3 file or a workbook."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from ubeam_report.inputs.prices.merge import Quote, Quotes, price_list, quotes_of
from ubeam_report.inputs.prices.tables import PriceTables, set_currency
from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.schema.money import PriceKeys
from ubeam_report.inputs.tables.bc3 import Bc3File, key_of, read_bc3
from ubeam_report.inputs.tables.item_names import OUR_CODES
from ubeam_report.inputs.tables.log import FileLog
from ubeam_report.inputs.text import printable, shown
from ubeam_report.model.imports import Imported
from ubeam_report.model.price_list import PriceList

_FIRST_YEAR_OF_EUROS = "2002"


def read_prices(keys: PriceKeys, reading: Reading) -> PriceList | None:
    """Return the project's price list, or None when its prices have faults."""
    faults, before = reading.faults, len(reading.faults)
    inline = quotes_of(keys, reading.source, faults, "prices")
    filed, log = Quotes(), None
    if keys.file and (file := reading.data_file(keys.file, "prices")):
        log = FileLog(file, reading, "prices")
        with faults.at(file.label):
            filed, hint_for = _read_file(keys, inline, log)
            if len(faults) == before:
                _require_prices(filed, inline, hint_for, log)
    prices = price_list(filed, inline, reading.source.place("prices"), faults)
    if log:
        if len(faults) == before:
            _record(filed, inline, prices, log)
        log.close()
    return prices if len(faults) == before else None


def _read_file(keys: PriceKeys, inline: Quotes, log: FileLog) -> tuple[Quotes, Callable[[str], str]]:
    """Also returns what gives a hint about a code that the file lacks."""
    file, faults = log.file, log.reading.faults
    # A code without a price points into the file.
    codes: dict[str, list[str]] = {}
    for quote in inline.quotes:
        if quote.code and quote.price is None:
            codes.setdefault(key_of(quote.code), []).append(quote.item)
    if file.kind == "table":
        priced = {
            key_of(quote.code): quote.item
            for quote in inline.quotes
            if quote.code and quote.price is not None
        }
        tables = PriceTables(keys, codes, priced, log)
        return tables.read(), tables.file.hint_for
    if file.kind == "bc3":
        bc3 = read_bc3(file.content, keys.price_set)
        return _from_bc3(bc3, keys, codes, log), bc3.hint_for
    filed, source = file.keys(PriceKeys, ("prices",), faults)
    return quotes_of(filed, source, faults) if filed else Quotes(), lambda _: ""


def _require_prices(filed: Quotes, inline: Quotes, hint_for: Callable[[str], str], log: FileLog) -> None:
    found = {quote.item for quote in filed.quotes}
    coded = [quote for quote in inline.quotes if quote.code]
    missing = [quote for quote in coded if quote.price is None and quote.item not in found]
    for quote in missing:
        cause = f"{printable(log.file.name)} has no item with the code {shown(quote.code)}"
        log.reading.faults.add(quote.place, cause + hint_for(quote.code))
    if not (found or missing or filed.factors or filed.work_factors or filed.defaults):
        if not coded:
            raise ValueError("no price in it belongs to an item: give each item's code under prices.items")
        log.add(remark="nothing_read")


def _record(filed: Quotes, inline: Quotes, prices: PriceList, log: FileLog) -> None:
    typed = {quote.item for quote in inline.quotes if quote.price is not None}
    for quote in filed.quotes:
        if (found := quote.found) and quote.price is not None and quote.item in prices.items:
            where = {"sheet": found.sheet, "rows": found.rows, "column": found.column, "code": found.code}
            if quote.item in typed:
                log.add(quote.item, "replaced", sheet=found.sheet, rows=found.rows, code=found.code)
            else:
                price = prices.items[quote.item]
                log.add_price(
                    quote.item, price.value, f"/{price.unit}", found.remark, detail=found.detail, **where
                )


def _from_bc3(bc3: Bc3File, keys: PriceKeys, codes: Mapping[str, list[str]], log: FileLog) -> Quotes:
    """A price base holds much else, so only our codes and the project's are taken."""
    quotes, concepts = Quotes(), []
    set_currency(quotes, bc3.currency)
    mapped = {item for items in codes.values() for item in items}
    ours = {key: [item] for key, item in OUR_CODES.items() if item not in mapped}
    for code, items in (ours | dict(codes)).items():
        key = code if code in bc3.concepts else bc3.synonyms.get(code, code)
        if concept := bc3.concepts.get(key):
            concepts.append(concept)
            place, is_ours = (
                f"{log.file.label}, line {concept.line}: {printable(concept.code)}",
                key in OUR_CODES,
            )
            with log.reading.faults.at(place):
                price, (remark, detail) = bc3.price(key), bc3.price_remark(key)
                column = f"~C {_set_name(bc3)}" if bc3.most_prices > 1 else "~C"
                found = Imported(
                    "", "", "", (concept.line,), column, concept.code, remark=remark, detail=detail
                )
                wording = "" if is_ours else concept.summary
                quote = Quote("", place, "" if price is None else price, concept.unit, concept.code, wording)
                quotes.quotes += [
                    replace(quote, item=item, is_default=is_ours, found=found) for item in items
                ]
    # Our own file bears the report's date, not the prices'.
    dates = [concept.date for concept in concepts if concept.date]
    quotes.date = None if bc3.is_ours else bc3.date or max(dates, default="")
    if concepts and not (bc3.currency or keys.currency):
        year = (quotes.date or "")[:4]
        is_old = "" < year < _FIRST_YEAR_OF_EUROS
        log.add(remark="before_the_euro" if is_old else "no_currency", detail=year if is_old else "")
    if not keys.price_set and any(concept.has_other_prices for concept in concepts):
        log.add(remark="first_set", detail=_set_name(bc3))
    return quotes


def _set_name(bc3: Bc3File) -> str:
    labels = bc3.set_labels[bc3.price_set :]
    return labels[0] if labels and labels[0] else str(bc3.price_set + 1)
