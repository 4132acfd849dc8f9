"""The bill of quantities. Each step is rounded half up before the next, as estimating programs do."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from math import prod

from ubeam_report.costing.rates import ONE, rounded, unit_price
from ubeam_report.model.price_list import Price

QUANTITY_PLACES = 3
MONEY_PLACES = 2
_FACTOR_CODES = {"transport": ".KM", "erection": ".D"}


def added(values: Iterable[Decimal]) -> Decimal:
    """Return the sum of decimals, which is a decimal even for none."""
    return sum(values, Decimal(0))


def money(value: Decimal) -> Decimal:
    """Return a value rounded half up to the cent."""
    return rounded(value, MONEY_PLACES)


@dataclass(frozen=True)
class Note:
    """A sentence for the reader, as a translation key. A value that is a tuple holds more keys."""

    key: str
    values: Mapping[str, Decimal | str | tuple[str, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Measurement:
    """count × length × width × height. `key` names what is measured: for bars, their group.

    The width column holds the area of a section, or the mass per metre of steel.
    """

    key: str
    count: Decimal
    dimensions: tuple[Decimal | None, Decimal | None, Decimal | None] = (None, None, None)
    mark: int | None = None
    zone: int | None = None

    @property
    def quantity(self) -> Decimal:
        """The product of the count and the dimensions, rounded as the bill prints it."""
        return rounded(prod((d for d in self.dimensions if d is not None), start=self.count), QUANTITY_PLACES)


@dataclass(frozen=True)
class Line:
    """One kind of work, paid at `factor` times the `listed` price of the price list's `item`.

    `kind` is beam_concrete, beam_steel, strand, beam_mould, diaphragm_concrete, end_steel, transport,
    erection, slab_concrete, slab_steel, slab_formwork or bearing.
    `price_class` is the item's grade or band.
    """

    kind: str
    item: str
    listed: Price
    measurements: tuple[Measurement, ...]
    factor: Decimal = ONE
    price_class: float | None = None
    diameter: float | None = None

    @property
    def code(self) -> str:
        """The line's code in the bill. One code has one price, so a factor makes a new code.

        The beam's ends have codes of their own, which keep them out of the compared quantities.
        """
        if self.kind == "diaphragm_concrete":
            return f"END.C{self.price_class:g}"
        if self.diameter is not None:
            return f"{'END.BAR' if self.kind == 'end_steel' else self.listed.code}.{self.diameter:g}"
        return self.listed.code + ("" if self.factor == ONE else _FACTOR_CODES[self.kind])

    @property
    def unit(self) -> str:
        """The unit in which the line is measured and priced."""
        return self.listed.unit

    @property
    def origin(self) -> str:
        """The source of the line's price."""
        return self.listed.origin

    @property
    def quantity(self) -> Decimal:
        """The sum of the line's measurements, in its unit."""
        return added(measurement.quantity for measurement in self.measurements)

    @property
    def price(self) -> Decimal:
        """The listed price times the line's factor."""
        return unit_price(self.listed, self.factor)

    @property
    def amount(self) -> Decimal:
        """The quantity times the price, to the cent."""
        return money(self.quantity * self.price)


@dataclass(frozen=True)
class Chapter:
    """`key` is beams, beam_ends, placing or slab."""

    key: str
    code: str
    lines: tuple[Line, ...]

    @property
    def amount(self) -> Decimal:
        """The sum of the chapter's lines."""
        return added(line.amount for line in self.lines)


@dataclass(frozen=True)
class Tender:
    """From direct cost to the tender budget. Overheads and profit are both taken on the direct cost."""

    direct: Decimal
    overheads_percent: Decimal
    profit_percent: Decimal
    vat_percent: Decimal

    @property
    def overheads(self) -> Decimal:
        """The amount of the overheads."""
        return money(self.direct * self.overheads_percent / 100)

    @property
    def profit(self) -> Decimal:
        """The amount of the profit."""
        return money(self.direct * self.profit_percent / 100)

    @property
    def before_vat(self) -> Decimal:
        """The direct cost with overheads and profit."""
        return self.direct + self.overheads + self.profit

    @property
    def vat(self) -> Decimal:
        """The amount of VAT."""
        return money(self.before_vat * self.vat_percent / 100)

    @property
    def total(self) -> Decimal:
        """The tender budget, with VAT."""
        return self.before_vat + self.vat
