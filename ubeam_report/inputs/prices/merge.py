"""The project's price list: the defaults, then the price file, then the prices given inline."""

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from ubeam_report.inputs.faults import Faults, Source
from ubeam_report.inputs.numbers import Mark, common_ratio, is_same_kind, is_unit, read_number, split_unit
from ubeam_report.inputs.prices import defaults as default_prices
from ubeam_report.inputs.prices.defaults import DEFAULT_PRICES, DEFAULT_SET, ITEMS, PRICE_SETS, grade_of
from ubeam_report.inputs.schema.money import Currency, PriceKeys
from ubeam_report.inputs.tables.sheet import Formatted, Unreadable, typed_value
from ubeam_report.inputs.text import shown, suggestion, trim
from ubeam_report.model.imports import Imported
from ubeam_report.model.price_list import OPTIONAL_ITEMS, Price, PriceList

# Far above any real price, in a currency worth about a euro. They catch a price per tonne given per kg.
_DEAREST = {"kg": 100, "m": 5_000, "m2": 1_000, "m3": 5_000, "dm3": 500, "u": 500_000}
_LIKE_THE_EURO = ("EUR", "USD", "GBP", "CHF", "CAD", "AUD")
_WEAKEST_CURRENCY = 100_000


@dataclass(frozen=True)
class Quote:
    """What one place says about one item. The price is still as typed; None where it gives none."""

    item: str
    place: str
    price: object = None
    unit: str = ""
    code: str = ""
    description: str = ""
    is_default: bool = False  # it claims to repeat the default
    mark: Mark | None = None
    zero_allowed: bool = False
    heading_unit: str = ""
    found: Imported | None = None  # where it stands in a file


@dataclass
class Quotes:
    """What one file, or the project itself, says about prices."""

    quotes: list[Quote] = field(default_factory=list)
    factors: dict[int, Decimal] = field(default_factory=dict)
    currency: str | None = None
    date: str | None = None
    defaults: str | None = None
    work_factors: dict[str, Decimal] = field(default_factory=dict)


def unknown_item(name: str) -> str:
    """Return the message for a name that is no price item."""
    return f"unknown item {shown(name)}" + (
        suggestion(name, DEFAULT_PRICES) or ": expected a name such as beam_concrete_40, slab_steel or strand"
    )


def quotes_of(keys: PriceKeys, source: Source, faults: Faults, *within: str) -> Quotes:
    """Return what the keys of `prices` say, in bridge.yaml or in a YAML file of prices."""
    quotes = []
    for item, given in keys.items.items():
        place = source.place(*within, "items", item)
        if item not in ITEMS:
            faults.add(place, unknown_item(item))
        elif given.price is None and not (given.code or given.description):
            faults.add(place, "expected a price, found nothing")
        else:
            texts = (given.unit or "", given.code or "", given.description or "")
            is_default = given.origin not in (None, "project")
            line = source.lines.get(("items", item)) or source.lines.get((item,))
            found = Imported(item, "", rows=(line,) if line else (), code=given.code or "")
            quotes.append(Quote(item, place, given.price, *texts, is_default, zero_allowed=True, found=found))
    factors = {int(size): Decimal(str(factor)) for size, factor in keys.diameter_factors.items()}
    work = {"transport": keys.transport_factor, "erection": keys.erection_factor}
    work_factors = {kind: Decimal(str(factor)) for kind, factor in work.items() if factor is not None}
    return Quotes(quotes, factors, keys.currency, keys.date, keys.defaults, work_factors)


def price_list(filed: Quotes, inline: Quotes, place: str, faults: Faults) -> PriceList:
    """Return the default set with the file's prices laid over it, and the project's own over those."""
    if filed.currency and inline.currency and filed.currency != inline.currency:
        faults.add(place, f"the currency is {inline.currency}, but the file's prices are in {filed.currency}")
    currency = inline.currency or filed.currency or default_prices.CURRENCY
    name = inline.defaults or filed.defaults or DEFAULT_SET
    defaults = PRICE_SETS[name]
    items = dict(defaults.items)
    before = len(faults)
    typed = {quote.item: quote for quote in inline.quotes if quote.price is not None}
    first: dict[str, Quote] = {}
    for quote in filed.quotes:
        if own := typed.get(quote.item):  # the file gives only its code and its wording
            quote = replace(own, code=quote.code, description=quote.description)
        with faults.at(quote.place):
            price = _price(quote, items.get(quote.item), defaults.items.get(quote.item), currency)
            if first.setdefault(quote.item, quote) is quote:
                items[quote.item] = price
            elif price.value != items[quote.item].value:
                raise ValueError(_given_twice(first[quote.item]))
    for quote in inline.quotes:
        with faults.at(quote.place):
            items[quote.item] = _price(quote, items.get(quote.item), defaults.items.get(quote.item), currency)
    if currency != default_prices.CURRENCY and len(faults) == before:
        items = _without_euros(items, currency, place, faults)
    has_own = any(price.origin == "project" for price in items.values())
    return PriceList(
        items={item: items[item] for item in ITEMS if item in items},
        diameter_factors=default_prices.DIAMETER_FACTORS | filed.factors | inline.factors,
        currency=currency,
        date=inline.date or filed.date or ("" if has_own else defaults.date),
        defaults=name,
        work_factors=filed.work_factors | inline.work_factors,
        beam_rates=defaults.beam_rates if currency == default_prices.CURRENCY else {},
    )


def _given_twice(first: Quote) -> str:
    found = first.found or Imported("", "")
    sheet = f" of the sheet {shown(found.sheet)}" if found.sheet else ""
    return (
        f"it already has a price in row {found.row_ranges}{sheet}, and they differ: "
        "keep one, or choose with prices.sheets or prices.skip_rows"
    )


def _price(quote: Quote, earlier: Price | None, default: Price | None, currency: str) -> Price:
    if quote.price is not None:
        value = value_of(quote, currency)
        unchanged = quote.is_default and default is not None and value == default.value
        price = default if default and unchanged else Price(value, *ITEMS[quote.item], "", "project")
    elif earlier:
        price = earlier
    else:
        raise ValueError("expected a price, since this item has no default")
    named = earlier or price
    return replace(price, code=quote.code or named.code, description=quote.description or named.description)


def value_of(quote: Quote, currency: str) -> Decimal:
    """Return a quoted price per unit of its item. It may be typed as `€ 3.38` or `1400 €/t`."""
    typed, wanted = quote.price, ITEMS[quote.item][0]
    if isinstance(typed, Formatted | Unreadable):
        typed = typed_value(typed)
    sign = re.fullmatch(r"([€£$]|[A-Z]{3})\s*([-0-9.,].*)", trim(typed)) if isinstance(typed, str) else None
    number, suffix = split_unit(sign[2] if sign else typed)
    money, _, per = suffix.partition("/")
    if not per and is_unit(money):
        money, per = "", money
    unit_money, _, per_unit = quote.unit.rpartition("/")
    for name in filter(None, (sign and sign[1], money.strip())):
        _check_currency(name, currency, typed)
    if unit_money and Currency().read(unit_money) != currency:
        raise ValueError(f"the unit {shown(quote.unit)} is not in {currency}: state prices.currency")
    if quote.item.startswith("beam_concrete") and is_same_kind(per_unit or per, "m"):
        raise ValueError(
            "wrong unit 'm': expected m3; a beam's price by the metre would make its bars and strand free, "
            "and serves only to compare, as as_built.beam_price_per_m"
        )
    ratio = common_ratio((per, per_unit, quote.heading_unit), wanted)
    dearest = _DEAREST[wanted] * (1 if currency in _LIKE_THE_EURO else _WEAKEST_CURRENCY)
    value = read_number(number, largest=float(dearest * ratio), mark=quote.mark) / ratio
    if not 0 <= value <= dearest:
        hint = "; for a price per tonne give the unit t" if wanted == "kg" and value > 0 else ""
        raise ValueError(f"expected 0 to {dearest} {currency} per {wanted}, found {shown(typed)}{hint}")
    if value == 0 and not quote.zero_allowed:
        raise ValueError(f"the price is 0; if that is meant, write `{quote.item}: 0` under prices.items")
    return Decimal(repr(float(value)))  # as the resolved document will hold it


def _check_currency(name: str, currency: str, typed: object) -> None:
    try:
        found = Currency().read(name)
    except ValueError:
        raise ValueError(f"expected a number, found {shown(typed)}") from None
    if found != currency and not (name == "$" and currency not in ("EUR", "GBP")):
        raise ValueError(f"{shown(typed)} is not in {currency}: state prices.currency")


def _without_euros(items: dict[str, Price], currency: str, place: str, faults: Faults) -> dict[str, Price]:
    """A grade without a price in the currency is not offered. Every item but the optional is needed."""
    own = {item: price for item, price in items.items() if price.origin == "project"}
    missing = [item for item in items if item not in (*own, *OPTIONAL_ITEMS) and grade_of(item) is None]
    missing += [f"a {m}_concrete grade" for m in ("beam", "slab") if not any(grade_of(i, m) for i in own)]
    if missing:
        cause = f"the default prices are in {default_prices.CURRENCY}: give a price in {currency} for "
        faults.add(place, cause + ", ".join(missing))
    return own


def priced_grades(prices: PriceList, member: str) -> list[int]:
    """Return the grades (MPa) of the member's concrete that have a price, in ascending order."""
    return [grade for item in prices.items if (grade := grade_of(item, member))]


def require_priced(prices: PriceList, member: str, grade: float) -> None:
    """Raise a ValueError unless that grade (MPa) of the member's concrete has a price."""
    grades = priced_grades(prices, member)
    if grade not in grades:
        raise ValueError(
            f"grade {grade:g} has no price: give prices.items.{member}_concrete_{grade:g}, "
            f"or use {', '.join(map(str, grades))}"
        )


def price_data(prices: PriceList) -> dict[str, Any]:
    """Return the keys of `prices` that give this list again.

    What is optional and was not chosen stays out, so that it has no part in the fingerprint of a saved study.
    """
    defaults = PRICE_SETS[prices.defaults].items
    items = {
        item: {"price": float(price.value), "unit": price.unit, "code": price.code, "origin": price.origin}
        | ({"description": price.description} if price.description else {})
        for item, price in prices.items.items()
        if item not in OPTIONAL_ITEMS or price != defaults.get(item)
    }
    factors = {str(size): float(factor) for size, factor in prices.diameter_factors.items()}
    return (
        ({} if prices.defaults == DEFAULT_SET else {"defaults": prices.defaults})
        | {"currency": prices.currency, "date": prices.date, "items": items, "diameter_factors": factors}
        | {f"{kind}_factor": float(factor) for kind, factor in prices.work_factors.items()}
    )
