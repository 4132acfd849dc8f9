"""The records of a FIEBDC-3 (.bc3) file, read into concepts, breakdowns and measurements."""

import datetime
import gc
import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ubeam_report.inputs import caps
from ubeam_report.inputs.tables.bc3_file import Bc3File, Child, Concept, Measurement, key_of
from ubeam_report.inputs.tables.bc3_measurements import measured_lines, number
from ubeam_report.inputs.text import decode, fold, shown, signs_in_words, suggestion

__all__ = ["Bc3File", "key_of", "read_bc3"]

_CODE_PAGES = {"ANSI": "cp1252", "437": "cp437", "850": "cp850"}
_FIRST_YEAR_OF_TWO_DIGITS = 80  # the format reads 80 to 99 as 19xx


def _text(content: bytes) -> str:
    """A file that declares no character set is in code page 850, unless it reads better as Windows text."""
    declared = re.search(rb"~V\s*(?:\|[^|~]*){4}\|([^|~]*)", content[:4000])
    name = declared[1].decode("latin-1").strip().upper() if declared else ""
    pages = [_CODE_PAGES[name]] if name in _CODE_PAGES else ["cp850", "cp1252"]
    return min((decode(content, page, declared=True) for page in pages), key=signs_in_words)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """The records hold no cycles, yet Python's search for them takes a quarter of a large file's time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def read_bc3(content: bytes, price_set: str | None = None) -> Bc3File:
    """Return a file's concepts, at the prices of the set with that label or number, or else of the first.

    A ValueError names the line of the record that is wrong.
    """
    text = _text(content)
    if text.count("~") > caps.BC3_RECORDS:
        raise ValueError(f"more than the limit of {caps.BC3_RECORDS:,} records")
    before, *records = text.split("~")
    file, line = Bc3File(wanted_set=price_set), 1 + before.count("\n")
    for record in records:
        kind, *fields = (part.strip() for part in record.split("|"))
        if kind.upper() in _READERS:
            try:
                if fields and fields[-1] and record is records[-1]:
                    raise ValueError("the file ends in the middle of this record")
                _READERS[kind.upper()](file, [*fields[:-1], *[""] * 6], line)
            except ValueError as error:
                raise ValueError(f"line {line}, ~{kind}: {error}") from None
        line += record.count("\n")
    if not file.concepts:
        raise ValueError("this is not a BC3 file: it has no ~C record")
    if price_set and file.price_set >= max(file.most_prices, len(file.set_labels)):
        raise ValueError(f"prices.price_set is {shown(price_set)}, but no concept has so many prices")
    if price_set and not price_set.isdecimal() and not file.set_labels:
        raise ValueError(f"prices.price_set is {shown(price_set)}, but the file names no sets of prices")
    return file


def _subfields(text: str) -> list[str]:
    return [part.strip() for part in text.split("\\")]


def _date(digits: str) -> str:
    """DDMMYYYY, DDMMYY, MMYY or YY, in ISO order. A day or a month of 00 is unknown."""
    if not re.fullmatch(r"[0-9]{1,8}", digits) or not int(digits):
        return ""
    digits = digits.zfill(8 if len(digits) > 6 else 6)
    day, month, year = int(digits[:2]), int(digits[2:4]), int(digits[4:])
    if len(digits) == 6:
        year += 1900 if year >= _FIRST_YEAR_OF_TWO_DIGITS else 2000
    try:
        whole = datetime.date(year, month or 1, day or 1).isoformat()
    except ValueError:
        return ""
    return whole[: 10 if day and month else 7 if month else 4] if year >= 1900 else ""


def _of_set(file: Bc3File, values: list[str]) -> str:
    """The format repeats the last value of a list for the sets that follow."""
    while len(values) > 1 and not values[-1]:
        values = values[:-1]
    return values[min(file.price_set, len(values) - 1)]


def _header(file: Bc3File, fields: list[str], _: int) -> None:
    file.program = fields[2]
    file.date = _date([*_subfields(fields[1]), ""][1])
    file.set_labels = _subfields(fields[3].rstrip("\\"))[1:]
    if wanted := file.wanted_set:
        labels = list(map(fold, file.set_labels))
        if fold(wanted) in labels:
            file.price_set = labels.index(fold(wanted))
        elif re.fullmatch(r"[1-9][0-9]{0,2}", wanted):
            file.price_set = int(wanted) - 1
        elif labels:
            known = ", ".join(map(shown, file.set_labels[:30]))
            hint = suggestion(wanted, file.set_labels) or f": expected {known}"
            raise ValueError(f"there is no set of prices {shown(wanted)}{hint}")


def _coefficients(file: Bc3File, fields: list[str], _: int) -> None:
    for field in (fields[2], fields[0]):
        if names := [part for part in _subfields(field) if part.isalpha() or part in ("€", "£", "$")]:
            file.currency = _of_set(file, names)
            break
    file.indirect_percent = float(number(_subfields(fields[1])[0]) or 0)


def _concept(file: Bc3File, fields: list[str], line: int) -> None:
    """An empty field leaves what an earlier record said."""
    code, *synonyms = _subfields(fields[0])
    concept = file.concepts.setdefault(key_of(code), Concept(code, line))
    file.synonyms |= {key_of(other): key_of(code) for other in synonyms if other}
    prices = _subfields(fields[3])
    file.most_prices = max(file.most_prices, len(_subfields(fields[3].rstrip("\\"))))
    concept.line = line
    if (price := number(_of_set(file, prices))) is not None:
        concept.price = price
        concept.has_other_prices = len({number(other) for other in prices if other}) > 1
    concept.date = _date(_of_set(file, _subfields(fields[4]))) or concept.date
    concept.unit = fields[1] or concept.unit
    concept.summary = "" if fields[2] == "NUL" else " ".join(fields[2].split()) or concept.summary
    if code.endswith("##"):
        file.root = key_of(code)


def _breakdown(file: Bc3File, fields: list[str], line: int) -> None:
    file.breakdowns[key_of(fields[0])] = []
    _more_breakdown(file, fields, line)


def _more_breakdown(file: Bc3File, fields: list[str], line: int) -> None:
    parts, size = (_subfields(fields[2]), 4) if fields[2] else (_subfields(fields[1]), 3)
    children = file.breakdowns.setdefault(key_of(fields[0]), [])
    for start in range(0, len(parts), size):
        code, *figures = parts[start : start + 3]
        if code:
            amount = math.prod((float(n) for n in map(number, figures) if n is not None), start=1.0)
            children.append(Child(key_of(code), amount, line, is_stated=any(figures[1:]) and amount != 0))


def _measured(file: Bc3File, fields: list[str]) -> tuple[dict[str, Measurement], str]:
    *_, parent, child = ["", "", *filter(None, _subfields(fields[0]))]
    position = ".".join(part.lstrip("0") for part in _subfields(fields[1]) if part)
    return file.measurements.setdefault((key_of(parent), key_of(child)), {}), position


def _measurement(file: Bc3File, fields: list[str], _: int) -> None:
    by_position, position = _measured(file, fields)
    by_position[position] = Measurement(number(fields[2]), measured_lines(_subfields(fields[3])))


def _more_measurement(file: Bc3File, fields: list[str], _: int) -> None:
    by_position, position = _measured(file, fields)
    measurement = by_position.setdefault(position, Measurement(None, []))
    measurement.stated = number(fields[2])
    measurement.lines += measured_lines(_subfields(fields[3]))


_READERS: dict[str, Callable[[Bc3File, list[str], int], None]] = {
    "V": _header,
    "K": _coefficients,
    "C": _concept,
    "D": _breakdown,
    "Y": _more_breakdown,
    "M": _measurement,
    "N": _more_measurement,
}
