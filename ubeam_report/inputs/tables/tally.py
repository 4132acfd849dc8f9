"""The sum of a file's quantities, and the codes by which they are found."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from ubeam_report.inputs.numbers import Mark, common_ratio, is_same_kind, read_number, split_unit
from ubeam_report.inputs.prices.defaults import grade_of
from ubeam_report.inputs.schema.as_built import QUANTITIES
from ubeam_report.inputs.tables.bc3 import key_of
from ubeam_report.inputs.tables.item_names import OUR_CODES, quantity_named
from ubeam_report.model.price_list import PriceList


@dataclass
class Tally:
    """By code, `keys` gives the quantity and `items` the price item.

    The project gives the `typed` quantities itself, and the codes of the `mapped` ones.
    """

    keys: dict[str, str]
    items: dict[str, str]
    typed: frozenset[str]
    mapped: frozenset[str]
    currency: str
    totals: dict[str, float] = field(default_factory=dict)
    codes: set[str] = field(default_factory=set)
    grades: dict[str, set[int]] = field(default_factory=dict)
    beam_prices: list[tuple[Decimal, Decimal | None]] = field(default_factory=list)  # metres, price of one
    named_grades: dict[str, int] = field(default_factory=dict)
    beam_price_typed: bool = False
    written_by_us: bool = False

    @classmethod
    def of(cls, mapping: Mapping[str, list[str]], prices: PriceList | None, typed: frozenset[str]) -> "Tally":
        """Return an empty tally that knows the project's codes, those of its prices, and ours.

        A code that two kinds of work share, such as one steel for beams and slab, tells nothing.
        """
        coded = set(OUR_CODES.items())
        coded |= {(key_of(price.code), item) for item, price in prices.items.items()} if prices else set()
        owners = [code for code, _ in coded]
        keys, items = {}, {}
        for code, item in coded:
            key = quantity_named(re.sub(r"_[0-9]+$", "", item))
            in_a_beam = "beam_length_m" in mapping and not (key or "").startswith("slab")
            if key and key not in mapping and not in_a_beam and owners.count(code) == 1:
                keys[code], items[code] = key, item
        mapped = {key_of(code): key for key, codes in mapping.items() for code in codes}
        return cls(keys | mapped, items, typed, frozenset(mapping), prices.currency if prices else "")

    def key_for(self, code: str) -> str | None:
        """Return the quantity to which a code adds, or None.

        Our bill adds the diameter to a steel's code. In another's, 03.10 need not be part of 03.
        """
        code = key_of(code)
        stem = re.sub(r"\.[0-9]{1,2}$", "", code)
        by_diameter = "steel" in self.items.get(stem, "") and (self.written_by_us or stem in OUR_CODES)
        return self.keys.get(code) or (self.keys[stem] if by_diameter else None)

    def add(self, key: str, code: str, quantity: Decimal) -> None:
        """Add a quantity in its key's unit, which the file gives under that code."""
        self.totals[key] = round(self.totals.get(key, 0) + float(quantity), 6)
        self.codes.add(key_of(code))
        if grade := grade_of(self.items.get(key_of(code), "")):
            self.grades.setdefault(key, set()).add(grade)

    def implied(self) -> dict[str, Any]:
        """Return the keys of `as_built` that the file settles."""
        found: dict[str, Any] = {"strand_includes_offcut": True} if self.written_by_us else {}
        for member in ("beam", "slab"):
            if len(grades := self.grades.get(f"{member}_concrete_m3", set())) == 1:
                found[f"{member}_fck_mpa"] = min(grades)
        length = sum(metres for metres, _ in self.beam_prices)
        if length > 0 and all(price for _, price in self.beam_prices):
            cost = sum(metres * (price or 0) for metres, price in self.beam_prices)
            found["beam_price_per_m"] = round(float(cost / length), 4)
        return found


def quantity_in(key: str, value: object, *units: str, mark: Mark | None = None) -> Decimal:
    """Return a typed quantity in the unit of its key. It may state its unit itself, and in other places."""
    number, suffix = split_unit(value)
    wanted = QUANTITIES[key]
    if key == "beam_concrete_m3" and any(is_same_kind(unit, "m") for unit in (suffix, *units)):
        raise ValueError("wrong unit 'm': expected m3; beams measured by the metre are beam_length_m")
    ratio = common_ratio((suffix, *units), wanted.unit)
    return read_number(number, largest=wanted.high / float(ratio), mark=mark) * ratio
