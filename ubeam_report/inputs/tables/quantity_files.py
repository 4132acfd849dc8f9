"""As-built quantities, inline or from a YAML, CSV or BC3 file or a workbook."""

from collections.abc import Callable, Mapping
from decimal import Decimal

from ubeam_report.inputs.prices.merge import priced_grades
from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.schema.as_built import QUANTITIES, AsBuiltKeys, QuantityKeys
from ubeam_report.inputs.tables.bc3 import Bc3File, key_of, read_bc3
from ubeam_report.inputs.tables.log import FileLog
from ubeam_report.inputs.tables.quantity_tables import QuantityTables
from ubeam_report.inputs.tables.tally import Tally, quantity_in
from ubeam_report.inputs.text import printable, shown
from ubeam_report.model.price_list import PriceList

_IN_A_BEAM = ("beam_concrete_m3", "beam_steel_kg", "strand_kg")


def with_quantities(keys: AsBuiltKeys, prices: PriceList | None, reading: Reading) -> AsBuiltKeys:
    """Return the same keys with their file read, so that they no longer name one."""
    source = keys.quantities or QuantityKeys()
    given = source.model_dump(exclude_none=True, include=set(QUANTITIES))
    mapping = keys.item_codes.model_dump(exclude_none=True) if keys.item_codes else {}
    tally = Tally.of(mapping, prices, frozenset(given))
    tally.beam_price_typed = keys.beam_price_per_m is not None
    faults, before = reading.faults, len(reading.faults)
    if source.file and (file := reading.data_file(source.file, "as_built", "quantities")):
        log = FileLog(file, reading, "quantities")
        with faults.at(file.label):
            hint_for = _read_file(source, mapping, tally, log)
            if len(faults) == before:
                _check_tally(tally, mapping, hint_for, log)
        log.close()
    if not (given or source.file):
        reading.fault("as_built", "quantities", cause=f"expected at least one of {', '.join(QUANTITIES)}")
    totals = tally.totals | given
    if "beam_length_m" in totals and (parts := [key for key in _IN_A_BEAM if key in totals]):
        cause = f"a metre of beam includes its {' and '.join(parts)}: give the beams one way or the other"
        reading.fault("as_built", "quantities", cause=cause)
    elif tally.beam_price_typed and "beam_length_m" not in totals and len(faults) == before:
        reading.fault("as_built", "beam_price_per_m", cause="this needs quantities.beam_length_m")
    implied = _named_grades(tally, prices) | tally.implied()
    implied = {key: value for key, value in implied.items() if key not in keys.model_fields_set}
    quantities = QuantityKeys.model_construct(None, **totals)
    return keys.model_copy(update=implied | {"quantities": quantities, "item_codes": None})


def _named_grades(tally: Tally, prices: PriceList | None) -> dict[str, int]:
    """The grade in an item's wording prices its concrete, where the price list has that grade."""
    return {
        f"{member}_fck_mpa": grade
        for member in ("beam", "slab")
        if prices
        and (grade := tally.named_grades.get(f"{member}_concrete_m3", 0)) in priced_grades(prices, member)
    }


def _read_file(
    source: QuantityKeys, mapping: Mapping[str, list[str]], tally: Tally, log: FileLog
) -> Callable[[str], str]:
    """Returns what gives a hint about a code that the file does not measure."""
    file = log.file
    if file.kind == "table":
        tables = QuantityTables(
            source, {key_of(code) for codes in mapping.values() for code in codes}, tally, log
        )
        tables.read()
        return tables.file.hint_for
    if file.kind == "bc3":
        bc3 = read_bc3(file.content)
        _from_bc3(bc3, tally, log)
        return bc3.hint_for
    keys, lines = file.keys(QuantityKeys, ("as_built", "quantities"), log.reading.faults)
    tally.totals = keys.model_dump(exclude_none=True, include=set(QUANTITIES) - tally.typed) if keys else {}
    for key, total in tally.totals.items():
        rows = [lines.lines[key,]] if (key,) in lines.lines else []
        log.add(key, rows=rows, value=Decimal(str(total)), unit=QUANTITIES[key].unit)
    return lambda _: ""


def _from_bc3(bc3: Bc3File, tally: Tally, log: FileLog) -> None:
    faults, label = log.reading.faults, log.file.label
    tally.written_by_us = bc3.is_ours
    tally.codes |= {code for code, key in tally.keys.items() if key in tally.typed and code in bc3.concepts}
    for code, total in bc3.quantities(lambda code: tally.key_for(code) not in (None, *tally.typed)).items():
        if (concept := bc3.concepts.get(code)) is None:
            faults.add(label, f"the budget uses {shown(code)}, which the file does not define")
        elif key := tally.key_for(code):
            with faults.at(f"{label}, line {concept.line}: {printable(concept.code)}"):
                quantity = quantity_in(key, round(total, 6), concept.unit)
                tally.add(key, code, quantity)
                lines, unit = bc3.lines_billing(code), QUANTITIES[key].unit
                log.add(key, rows=lines, column="~D", code=concept.code, value=quantity, unit=unit)
                if key == "beam_length_m" and not tally.beam_price_typed:
                    price = bc3.price(code) if bc3.currency in ("", tally.currency) and quantity else None
                    price = price * Decimal(str(total)) / quantity if price else None
                    tally.beam_prices.append((quantity, price))
                    if price:
                        log.add_price(
                            "beam_price_per_m",
                            price,
                            "/m",
                            rows=[concept.line],
                            column="~C",
                            code=concept.code,
                        )


def _check_tally(
    tally: Tally, mapping: Mapping[str, list[str]], hint_for: Callable[[str], str], log: FileLog
) -> None:
    reading, label = log.reading, log.file.label
    for key, codes in mapping.items():
        for code in codes:
            if key_of(code) not in tally.codes:
                cause = f"the file measures no {shown(code)}{hint_for(code)}"
                reading.fault("as_built", "item_codes", key, cause=cause)
            elif tally.keys[key_of(code)] != key:
                reading.fault(
                    "as_built", "item_codes", key, cause=f"{shown(code)} is listed for two quantities"
                )
    if not (tally.totals or mapping or tally.typed):
        reading.faults.add(label, "none of the deck's quantities is in it: give as_built.item_codes")
    for key, total in tally.totals.items():
        with reading.faults.at(f"{label}: {key}"):
            QUANTITIES[key].read(total)
