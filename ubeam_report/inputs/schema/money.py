"""The keys of prices, budget and carbon."""

import re
from typing import Annotated, Any, get_args

from ubeam_report.inputs.prices.defaults import PRICE_SETS, item_unit
from ubeam_report.inputs.schema.section import EMPTY, Section
from ubeam_report.inputs.schema.table import TableKeys
from ubeam_report.inputs.schema.values import Choice, Json, Later, Number, Percent, Reader, Text
from ubeam_report.inputs.text import shown, trim
from ubeam_report.model.bars import SLAB_DIAMETERS
from ubeam_report.model.price_list import Origin

CURRENCY_SIGNS = {"€": "EUR", "£": "GBP", "$": "USD", "EURO": "EUR", "EUROS": "EUR"} | dict.fromkeys(
    ("PTA", "PTAS", "PTS", "PESETAS"), "ESP"
)
DIAMETER_FACTOR = Number(0.1, 10)
WORK_FACTOR = Number(0.1, 50)


class Currency(Reader):
    """Reads a currency's code, sign or name as its three-letter code."""

    def read(self, value: Any) -> str:
        name = trim(value).upper() if isinstance(value, str) else ""
        name = CURRENCY_SIGNS.get(name, name)
        if not re.fullmatch("[A-Z]{3}", name):
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        return name

    def accepts(self) -> str:
        return "a three-letter code, as EUR"

    def json_schema(self) -> Json:
        return {"type": "string"}


class ItemKeys(Section):
    main_key = "price"

    price: Annotated[object | None, Later("a number")] = None
    """`strand: 3.5` says the same. Left out: the price of `code` in the file, or else the default."""
    unit: Annotated[str | None, Text()] = None
    """Where it is not the item's own: `t` for a price per tonne."""
    code: Annotated[str | None, Text(60)] = None
    """Your own item code. It finds the item in the file, and stands in the bill."""
    description: Annotated[str | None, Text()] = None
    """Your own wording for the bill."""
    origin: Annotated[str | None, Choice(get_args(Origin))] = None
    """As design.yaml records it. A price that differs from the default is always the project's."""


class PriceKeys(TableKeys):
    """Unit prices. An item left out keeps its default, and the documents say so. See [tables](tables.md)."""

    price_set: Annotated[str | None, Text(120)] = None
    """Of a BC3 file with several sets of prices, the label or the number of one. Left out: the first."""
    defaults: Annotated[str | None, Choice(tuple(PRICE_SETS))] = None
    """The dated set that prices every item left out. Left out: es-2014."""
    currency: Annotated[str | None, Currency()] = None
    """Left out: the file's, or EUR. In another currency every item needs its own price."""
    date: Annotated[str | None, Text(60)] = None
    """When the prices held, in any wording."""
    items: dict[str, ItemKeys] = EMPTY
    """By item name."""
    diameter_factors: dict[
        Annotated[str, Choice(tuple(map(str, sorted({*SLAB_DIAMETERS, 14, 40}))))],
        Annotated[float, DIAMETER_FACTOR],
    ] = EMPTY
    """By diameter: multiplies the price of bars. Left out: the published factors."""
    transport_factor: Annotated[float | None, WORK_FACTOR] = None
    """Multiplies the price of transport. Left out: 0.5 + 0.5 × `site.transport_km` / 50."""
    erection_factor: Annotated[float | None, WORK_FACTOR] = None
    """Multiplies the price of erection. Left out: `site.erection_difficulty`."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        """Return the keys with every item under `items`, though it may be typed beside `currency`."""
        given = {
            key: entry for key, entry in super().expand(value).items() if entry is not None or item_unit(key)
        }
        loose = {key: given.pop(key) for key in list(given) if item_unit(key)}
        listed = given.get("items", {})
        if loose and isinstance(listed, dict):
            if twice := loose.keys() & listed.keys():
                raise ValueError(f"{min(twice)} is given both under items and beside it")
            given["items"] = listed | loose
        return given


class BudgetKeys(Section):
    """From direct cost to tender, and the rules of measurement."""

    overheads_percent: Annotated[float, Percent()] = 13
    """Of the direct cost."""
    profit_percent: Annotated[float, Percent()] = 6
    """Of the direct cost."""
    vat_percent: Annotated[float, Percent()] = 21
    """Of direct cost, overheads and profit."""
    strand_offcut_percent: Annotated[float, Percent()] = 25
    """Strand paid for beyond the beam's length."""
    stock_length_m: Annotated[float, Number(6, 24, "m")] = 12
    """Longer bars are lapped."""


class CarbonKeys(Section):
    """Example factors in kg CO2e; replace them with your suppliers' declarations."""

    cast_concrete_per_m3: Annotated[float, Number(0, 999)] = 331
    """At fck 40 (IStructE)."""
    precast_concrete_per_m3: Annotated[float, Number(0, 999)] = 427
    """At fck 40 (IStructE)."""
    concrete_per_m3_per_mpa: Annotated[float, Number(0, 20)] = 8.4
    """Change with the grade, taken as the slope between IStructE's 247 at fck 30 and 331 at fck 40."""
    bar_per_kg: Annotated[float, Number(0, 10)] = 1.99
    """World average (IStructE)."""
    strand_per_kg: Annotated[float, Number(0, 10)] = 2.5
    """An assumption, with no source."""
    lorry_per_tonne_km: Annotated[float, Number(0, 2)] = 0.114
    """Road transport (RICS)."""
