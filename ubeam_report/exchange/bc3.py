"""quantities.bc3: the bill with its measurement lines in FIEBDC-3, for Presto, Arquímedes and TCQ."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import count

from anyascii import anyascii

from ubeam_report.costing.bill import MONEY_PLACES, QUANTITY_PLACES, Chapter, Line, Measurement
from ubeam_report.costing.rates import ONE, PRICE_PLACES, rounded, unit_price
from ubeam_report.costing.take_off import DIMENSION_PLACES
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import (
    chapter_title,
    deck_text,
    item_description,
    line_description,
    measurement_comment,
    origin_text,
    price_notes,
    verdict_text,
)
from ubeam_report.result import Result
from ubeam_report.version import __version__

_ENCODING = "cp1252"  # what the format calls ANSI
_ROOT = "DECK"
_LONGEST_CODE = 20
_COUNT_PLACES = 2
_BUDGET = "2"
_UNCLASSIFIED = "0"
_GREEK = "[Α-ΡΣ-Ωά-ώ]"
_DIAMETER_SIGN = re.compile(f"(?<!{_GREEK})[Φφϕ](?= ?[0-9])")
# The format has no escape for its three separators.
_REPLACEMENTS = str.maketrans({"~": "-", "|": "/", "\\": "/", "−": "-", "≤": "<=", "≥": ">=", "⌀": "Ø"})


@dataclass(frozen=True)
class _Concept:
    code: str
    unit: str
    summary: str
    price: Decimal
    origin: str


def _encodable(character: str) -> str:
    """A letter outside the character set loses its accent, or is written in Latin letters."""
    if unicodedata.category(character) in ("Cc", "Cf", "Cs", "Zl", "Zp"):
        return " "
    if character.encode(_ENCODING, "ignore"):
        return character
    if unicodedata.category(character) == "Mn":
        return ""
    return anyascii(character).translate(_REPLACEMENTS) or f"[U+{ord(character):04X}]"


def _symbol_name(found: re.Match[str]) -> str:
    letter = unicodedata.normalize("NFD", found[0])[0]
    return unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")


def _text(text: str) -> str:
    """Greek words are transliterated. A Greek letter is a symbol, and is named, where no word is Greek."""
    text = _DIAMETER_SIGN.sub("Ø", unicodedata.normalize("NFC", text).translate(_REPLACEMENTS))
    if not re.search(f"{_GREEK}{{3}}", text):
        text = re.sub(_GREEK, _symbol_name, text)
    return "".join(map(_encodable, text.replace("ου", "ou").replace("ού", "ou").replace("ΟΥ", "OU"))).strip()


def _number(value: Decimal | None, places: int) -> str:
    return "" if value is None else f"{rounded(value, places):f}"


def _subfields(values: Iterable[object]) -> str:
    return "".join(f"{value}\\" for value in values)


def _record(kind: str, *fields: str) -> str:
    return f"~{kind}|" + "".join(f"{field}|" for field in fields) + "\r\n"


def _valid_codes(concepts: Iterable[_Concept], reserved: Iterable[str]) -> dict[_Concept, str]:
    """Each concept gets a code of permitted characters that no other has, whatever the case."""
    codes, taken = {}, {code.lower() for code in reserved}
    for concept in dict.fromkeys(concepts):
        stem = re.sub(r"[^A-Za-z0-9ñÑ.$_]", "_", concept.code)
        suffixes = ("" if attempt == 1 else f"_{attempt}" for attempt in count(1))
        candidates = (stem[: _LONGEST_CODE - len(suffix)] + suffix for suffix in suffixes)
        codes[concept] = next(code for code in candidates if code.lower() not in taken)
        taken.add(codes[concept].lower())
    return codes


class _Writer:
    def __init__(self, result: Result) -> None:
        self.result, self.language = result, Language(result.project.info.language)
        self.date = result.project.info.date.strftime("%d%m%Y")
        lines = result.estimate.lines
        # List prices go in too, even those that no chapter holds, so that the file reads back as prices.
        concepts = [*map(self._listed, lines), *map(self._billed, lines)]
        self.codes = _valid_codes(concepts, [_ROOT, *(chapter.code for chapter in result.estimate.chapters)])

    def _listed(self, line: Line) -> _Concept:
        summary = item_description(line.item, line.listed, self.language)
        return _Concept(line.listed.code, line.unit, summary, unit_price(line.listed, ONE), line.origin)

    def _billed(self, line: Line) -> _Concept:
        return _Concept(line.code, line.unit, line_description(line, self.language), line.price, line.origin)

    def code_of(self, line: Line) -> str:
        return self.codes[self._billed(line)]

    def records(self) -> Iterator[str]:
        yield from self._heading()
        yield from self._root()
        for position, chapter in enumerate(self.result.estimate.chapters, start=1):
            yield from self._chapter(position, chapter)
        for concept, code in self.codes.items():
            price = _number(concept.price, PRICE_PLACES)
            yield _record("C", code, concept.unit, _text(concept.summary), price, self.date, _UNCLASSIFIED)
            origin = self.language.text(
                "cost.price_origin", origin=origin_text(concept.origin, self.language)
            )
            yield _record("T", code, f"{_text(concept.summary)}\r\n{_text(origin)}")

    def _heading(self) -> Iterator[str]:
        info, estimate = self.result.project.info, self.result.estimate
        version, program = f"FIEBDC-3/2016\\{self.date}", f"ubeam-report {__version__}"
        verdict = _text(verdict_text(self.result, self.language))
        yield _record("V", _text(info.firm), version, program, "", "ANSI", verdict, _BUDGET)
        measured = (_COUNT_PLACES, DIMENSION_PLACES, QUANTITY_PLACES)
        quantity, price, tender = QUANTITY_PLACES, PRICE_PLACES, estimate.tender
        # The decimals stand twice, in the older and the newer form. Prices are all-in: no indirect cost.
        older = (*measured, quantity, price, price, price, MONEY_PLACES, estimate.currency)
        newer = (
            quantity,
            MONEY_PLACES,
            "",
            quantity,
            quantity,
            "",
            price,
            price,
            price,
            *measured,
            quantity,
            price,
        )
        percents = (
            Decimal(0),
            tender.overheads_percent,
            tender.profit_percent,
            Decimal(0),
            tender.vat_percent,
        )
        shares = (f"{percent.normalize():f}" for percent in percents)
        yield _record("K", _subfields(older), _subfields(shares), _subfields((*newer, estimate.currency)), "")

    def _root(self) -> Iterator[str]:
        result, language = self.result, self.language
        name, code, estimate = result.project.info.name, f"{_ROOT}##", result.estimate
        title = name if result.passed else language.text("cost.verdict.failing_name", name=name)
        yield _record(
            "C", code, "", _text(title), _number(estimate.total, MONEY_PLACES), self.date, _UNCLASSIFIED
        )
        children = (value for chapter in estimate.chapters for value in (f"{chapter.code}#", 1, 1))
        yield _record("D", code, _subfields(children))
        notes = price_notes(estimate, result.project.prices, language)
        paragraphs = (verdict_text(result, language), deck_text(result.project, language), *notes)
        yield _record("T", code, "\r\n".join(map(_text, paragraphs)))

    def _chapter(self, position: int, chapter: Chapter) -> Iterator[str]:
        code, title = f"{chapter.code}#", _text(chapter_title(chapter, self.language))
        yield _record("C", code, "", title, _number(chapter.amount, MONEY_PLACES), self.date, _UNCLASSIFIED)
        # Some programs read a zero as an empty field, and so as 1: nothing that measures zero is written.
        lines = [line for line in chapter.lines if line.quantity]
        items = [(self.code_of(line), _number(line.quantity, QUANTITY_PLACES)) for line in lines]
        yield _record("D", code, "".join(_subfields((child, 1, quantity)) for child, quantity in items))
        for place, (line, (child, quantity)) in enumerate(zip(lines, items, strict=True), start=1):
            measured = "".join(self._measurement(m) for m in line.measurements if m.quantity)
            yield _record("M", f"{code}\\{child}", _subfields((position, place)), quantity, measured)

    def _measurement(self, measurement: Measurement) -> str:
        comment = _text(measurement_comment(measurement, self.language))
        dimensions = (_number(dimension, DIMENSION_PLACES) for dimension in measurement.dimensions)
        return _subfields(("", comment, _number(measurement.count, _COUNT_PLACES), *dimensions))


def bc3_bytes(result: Result) -> bytes:
    """Return the bill of a result as a FIEBDC-3 file."""
    return "".join(_Writer(result).records()).encode(_ENCODING)


def bc3_codes(result: Result) -> dict[Line, str]:
    """Return each line's code in the BC3 file, which is its own unless the format does not allow that."""
    writer = _Writer(result)
    return {line: writer.code_of(line) for line in result.estimate.lines}
