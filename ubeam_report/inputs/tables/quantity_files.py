"""As-built quantities, inline or from a YAML, CSV, XLSX or BC3 file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ubeam_report.inputs.faults import Faults
from ubeam_report.inputs.numbers import Mark, common_ratio, read_number, split_unit
from ubeam_report.inputs.prices.defaults import grade_of
from ubeam_report.inputs.reading import DataFile, Reading
from ubeam_report.inputs.schema.as_built import QUANTITIES, AsBuiltKeys, QuantityKeys
from ubeam_report.inputs.tables.bc3 import key_of, read_bc3
from ubeam_report.inputs.tables.item_names import OUR_CODES, name_words
from ubeam_report.inputs.tables.table import Kind, read_table
from ubeam_report.inputs.text import printable, shown, suggestion
from ubeam_report.model.price_list import PriceList
from ubeam_report.model.project import QUANTITY_KEYS

_QUANTITIES = Kind(
    ("Quantity", "Cantidad", "Medición", "Qty", "CanPres", "Value", "Valor"),
    ("Quantities", "Mediciones", "As built"),
)
_BY_WORDS = {name_words(key): key for key in QUANTITY_KEYS}


@dataclass
class _Tally:
    """Adds up a file's lines. By code, `keys` gives the quantity and `items` the price item."""

    keys: dict[str, str]
    items: dict[str, str]
    totals: dict[str, float] = field(default_factory=dict)
    codes: set[str] = field(default_factory=set)
    written_by_us: bool = False

    def key_for(self, code: str) -> str | None:
        """Our bill adds the diameter to a steel's code. In another's, 03.10 need not be part of 03."""
        code = key_of(code)
        stem = re.sub(r"\.[0-9]{1,2}$", "", code)
        by_diameter = "steel" in self.items.get(stem, "") and (self.written_by_us or stem in OUR_CODES)
        return self.keys.get(code) or (self.keys[stem] if by_diameter else None)

    def add(self, key: str, code: str, value: object, unit: str, mark: Mark | None = None) -> None:
        number, suffix = split_unit(value)
        ratio = common_ratio((suffix, unit), QUANTITIES[key].unit)
        amount = read_number(number, largest=QUANTITIES[key].high / float(ratio), mark=mark) * ratio
        self.totals[key] = round(self.totals.get(key, 0) + float(amount), 6)
        self.codes.add(key_of(code))

    def implied(self) -> dict[str, Any]:
        """The keys of `as_built` that the file's codes settle."""
        found: dict[str, Any] = {"strand_includes_offcut": True} if self.written_by_us else {}
        for member in ("beam", "slab"):
            grades = {grade_of(self.items.get(code, ""), member) for code in self.codes} - {None}
            if len(grades) == 1:
                found[f"{member}_fck_mpa"] = grades.pop()
        return found


def with_quantities(keys: AsBuiltKeys, prices: PriceList | None, reading: Reading) -> AsBuiltKeys:
    """The same keys with their file read, so that they no longer name one."""
    given = keys.quantities.model_dump(exclude_none=True) if keys.quantities else {}
    mapping = keys.item_codes.model_dump(exclude_none=True) if keys.item_codes else {}
    faults, before, tally = reading.faults, len(reading.faults), _tally(mapping, prices)
    name = given.pop("file", "")
    if name and (file := reading.data_file(name, "as_built", "quantities")):
        with faults.at(file.label):
            _read_file(file, tally, faults, mapped=bool(mapping))
        if len(faults) == before:
            _check_tally(tally, mapping, file, reading)
    if not (given or name):
        reading.fault("as_built", "quantities", cause=f"expected at least one of {', '.join(QUANTITY_KEYS)}")
    implied = {key: value for key, value in tally.implied().items() if key not in keys.model_fields_set}
    quantities = QuantityKeys.model_construct(None, **(tally.totals | given))
    return keys.model_copy(update=implied | {"quantities": quantities, "item_codes": None})


def _tally(mapping: Mapping[str, list[str]], prices: PriceList | None) -> _Tally:
    """A code that two kinds of work share, such as one steel for beams and slab, tells nothing."""
    coded = set(OUR_CODES.items())
    coded |= {(key_of(price.code), item) for item, price in prices.items.items()} if prices else set()
    owners = [code for code, _ in coded]
    keys, items = {}, {}
    for code, item in coded:
        key = _BY_WORDS.get(name_words(re.sub(r"_[0-9]+$", "", item)))
        if key and key not in mapping and owners.count(code) == 1:
            keys[code], items[code] = key, item
    return _Tally(keys | {key_of(code): key for key, codes in mapping.items() for code in codes}, items)


def _read_file(file: DataFile, tally: _Tally, faults: Faults, *, mapped: bool) -> None:
    if file.kind == "bc3":
        _from_bc3(file, tally, faults)
    elif file.kind == "table":
        _from_table(file, tally, faults, mapped=mapped)
    elif keys := file.keys(QuantityKeys, ("as_built", "quantities"), faults)[0]:
        tally.totals = keys.model_dump(exclude_none=True, exclude={"file"})


def _from_bc3(file: DataFile, tally: _Tally, faults: Faults) -> None:
    bc3 = read_bc3(file.content)
    tally.written_by_us = bc3.is_ours
    for code, total in bc3.quantities(lambda code: tally.key_for(code) is not None).items():
        if (concept := bc3.concepts.get(code)) is None:
            faults.add(file.label, f"the budget uses {shown(code)}, which the file does not define")
        elif key := tally.key_for(code):
            with faults.at(f"{file.label}, line {concept.line}: {printable(concept.code)}"):
                tally.add(key, code, total, concept.unit)


def _from_table(file: DataFile, tally: _Tally, faults: Faults, *, mapped: bool) -> None:
    """Rows with codes add up, as in a bill. An item that is named twice is a fault."""
    table = read_table(file.content, file.label, _QUANTITIES, faults)
    mark, first = table.mark, dict[tuple[str, str], str]()
    for row in table.rows:
        with faults.at(row.place + (f": {printable(row.name)}" if row.name else "")):
            code = row.code or row.item
            coded = tally.key_for(code)
            named = _BY_WORDS.get(name_words(row.item or row.code)) or _BY_WORDS.get(
                name_words(row.description)
            )
            if key := coded or named:
                in_a_bill = coded and (row.code or not named)
                if not in_a_bill and first.setdefault((key, row.code), row.place) != row.place:
                    raise ValueError(f"already given in {first[key, row.code].rpartition(', ')[2]}")
                tally.add(key, code, row.typed_value(), row.unit or table.remark, mark)
            elif not (mapped or row.is_total or row.is_remark):
                hint = suggestion(row.name, QUANTITY_KEYS) or f": expected {', '.join(QUANTITY_KEYS)}"
                raise ValueError(f"unknown item{hint}")


def _check_tally(tally: _Tally, mapping: Mapping[str, list[str]], file: DataFile, reading: Reading) -> None:
    for key, codes in mapping.items():
        for code in codes:
            if key_of(code) not in tally.codes:
                reading.fault("as_built", "item_codes", key, cause=f"the file measures no {shown(code)}")
            elif tally.keys[key_of(code)] != key:
                reading.fault(
                    "as_built", "item_codes", key, cause=f"{shown(code)} is listed for two quantities"
                )
    if not (tally.totals or mapping):
        reading.faults.add(file.label, "none of the five quantities is in it: give as_built.item_codes")
    for key, total in tally.totals.items():
        with reading.faults.at(f"{file.label}: {key}"):
            QUANTITIES[key].read(total)
