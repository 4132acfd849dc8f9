"""Prices from a file."""

from ubeam_report.project.price_list import PriceList
from ubeam_report.project.prices import Quotes, price_list, quotes_of
from ubeam_report.project.reading import Reading
from ubeam_report.project.schema.money import PriceKeys


def read_prices(keys: PriceKeys, reading: Reading) -> PriceList | None:
    inline = quotes_of(keys, reading.source, reading.faults, "prices")
    if keys.file:
        reading.fault("prices", cause="price files are not read yet")
    return price_list(Quotes(), inline, reading.source.place("prices"), reading.faults)
