"""A reader of FIEBDC-3 (.bc3) files: concepts, breakdowns and measurements."""

import graphlib
import math
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal

from ubeam_report.inputs import caps
from ubeam_report.inputs.tables.bc3_measurements import MeasuredLine, measured_lines, number
from ubeam_report.inputs.text import decode, shown

_CODE_PAGES = {"ANSI": "cp1252", "437": "cp437"}
_ROUNDING = 0.005  # programs round each step, so a stated figure and its parts differ slightly


@dataclass
class Concept:
    """`line` is where the file last states it."""

    code: str
    line: int
    unit: str = ""
    summary: str = ""
    price: Decimal | None = None


@dataclass(frozen=True)
class Child:
    key: str
    amount: float  # factor times yield


@dataclass
class Measurement:
    stated: Decimal | None
    lines: list[MeasuredLine]

    @property
    def total(self) -> float:
        return sum(line.value for line in self.lines) if self.stated is None else float(self.stated)


def key_of(code: str) -> str:
    """A chapter is the same concept with or without its #, and in any letter case."""
    return code.strip().rstrip("#").casefold()


@dataclass
class Bc3File:
    """Everything is keyed by `key_of` the code. Measurements go by parent and child, then by position."""

    program: str = ""
    date: str = ""
    currency: str = ""
    root: str | None = None
    concepts: dict[str, Concept] = field(default_factory=dict)
    breakdowns: dict[str, list[Child]] = field(default_factory=dict)
    measurements: dict[tuple[str, str], dict[str, Measurement]] = field(default_factory=dict)

    @property
    def is_ours(self) -> bool:
        return self.program.startswith("ubeam-report")

    def price(self, key: str) -> Decimal | None:
        """The stated price, or where there is none that of the breakdown. The two must agree."""
        stated = self.concepts[key].price
        if not self.breakdowns.get(key):
            return stated
        worked = self._breakdown_price(key, {}, 0)
        if not math.isfinite(worked):
            raise ValueError("its breakdown gives no finite price")
        if not stated:
            return Decimal(f"{worked:.4f}")
        if worked and abs(worked - float(stated)) > _ROUNDING * (abs(worked) + len(self.breakdowns[key])):
            raise ValueError(f"its price is {stated}, but its breakdown gives {worked:.2f}")
        return stated

    def _breakdown_price(self, key: str, known: dict[str, float], depth: int) -> float:
        if depth > caps.BC3_DEPTH:
            raise ValueError(f"its breakdown contains itself, or is more than {caps.BC3_DEPTH} levels deep")
        amounts: list[tuple[str, float]] = []
        for child in self.breakdowns[key][: caps.BC3_BREAKDOWN_LINES]:
            if mask := re.match(r"([^%&]*)[%&]", child.key):
                price = sum(amount for code, amount in amounts if code.startswith(mask[1]))
            elif child.key not in self.concepts:
                raise ValueError(f"its breakdown uses {shown(child.key)}, which the file does not define")
            elif child.key in known:
                price = known[child.key]
            else:
                price = float(self.concepts[child.key].price or 0)
                if not price and child.key in self.breakdowns:
                    price = known[child.key] = self._breakdown_price(child.key, known, depth + 1)
            amounts.append((child.key, child.amount * price))
        if len(amounts) < len(self.breakdowns[key]):
            raise ValueError(f"its breakdown has more than the limit of {caps.BC3_BREAKDOWN_LINES:,} lines")
        return sum(amount for _, amount in amounts)

    def quantities(self, wanted: Callable[[str], bool]) -> dict[str, float]:
        """How much the whole budget holds of each wanted concept. What lies inside one is not counted."""
        if self.root is None:
            raise ValueError("no root concept (a code that ends in ##), so this is not a budget")
        below = {parent: [child.key for child in children] for parent, children in self.breakdowns.items()}
        try:
            order = list(graphlib.TopologicalSorter(below).static_order())
        except graphlib.CycleError as error:
            raise ValueError(f"the breakdown of {shown(error.args[1][0])} contains itself") from None
        totals = {self.root: 1.0}
        for parent in reversed(order):
            if parent in totals and not wanted(parent):
                for key, amount in self._amounts(parent, wanted).items():
                    totals[key] = totals.get(key, 0) + totals[parent] * amount
        return {key: total for key, total in totals.items() if wanted(key)}

    def _amounts(self, parent: str, wanted: Callable[[str], bool]) -> dict[str, float]:
        amounts: dict[str, float] = defaultdict(float)
        for child in self.breakdowns.get(parent, ()):
            amounts[child.key] += child.amount
        for key in filter(wanted, amounts):
            measured = sum(found.total for found in self.measurements.get((parent, key), {}).values())
            if measured and abs(measured - amounts[key]) > _ROUNDING * (abs(measured) + 1):
                raise ValueError(f"{shown(key)} is measured as {measured:g} but billed as {amounts[key]:g}")
        return amounts


def read_bc3(content: bytes) -> Bc3File:
    """A ValueError names the line of the record that is wrong."""
    declared = re.search(rb"~V\s*(?:\|[^|~]*){4}\|([^|~]*)", content[:4000])
    code_page = _CODE_PAGES.get(declared[1].decode("latin-1").strip().upper() if declared else "", "cp850")
    text = decode(content, code_page)
    if text.count("~") > caps.BC3_RECORDS:
        raise ValueError(f"more than the limit of {caps.BC3_RECORDS:,} records")
    before, *records = text.split("~")
    file, line = Bc3File(), 1 + before.count("\n")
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
    return file


def _subfields(text: str) -> list[str]:
    return [part.strip() for part in text.split("\\")]


def _header(file: Bc3File, fields: list[str], _: int) -> None:
    file.program = fields[2]
    if day := re.fullmatch(r"([0-9]{2})([0-9]{2})([0-9]{4})", _subfields(fields[1])[-1].zfill(8)):
        file.date = "-".join(reversed(day.groups()))


def _coefficients(file: Bc3File, fields: list[str], _: int) -> None:
    names = [part for part in _subfields(fields[2]) + _subfields(fields[0]) if part.isalpha()]
    file.currency = names[0] if names else ""


def _concept(file: Bc3File, fields: list[str], line: int) -> None:
    """An empty field leaves what an earlier record said."""
    code = _subfields(fields[0])[0]
    concept = file.concepts.setdefault(key_of(code), Concept(code, line))
    price = number(_subfields(fields[3])[0])
    concept.line, concept.price = line, concept.price if price is None else price
    concept.unit = fields[1] or concept.unit
    concept.summary = "" if fields[2] == "NUL" else " ".join(fields[2].split()) or concept.summary
    if code.endswith("##"):
        file.root = key_of(code)


def _breakdown(file: Bc3File, fields: list[str], line: int) -> None:
    file.breakdowns[key_of(fields[0])] = []
    _more_breakdown(file, fields, line)


def _more_breakdown(file: Bc3File, fields: list[str], _: int) -> None:
    parts, size = (_subfields(fields[2]), 4) if fields[2] else (_subfields(fields[1]), 3)
    children = file.breakdowns.setdefault(key_of(fields[0]), [])
    for start in range(0, len(parts), size):
        code, *figures = parts[start : start + 3]
        if code:
            amount = math.prod((float(n) for n in map(number, figures) if n is not None), start=1.0)
            children.append(Child(key_of(code), amount))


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
