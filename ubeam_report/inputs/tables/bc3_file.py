"""What a FIEBDC-3 (.bc3) file holds, and the prices and quantities that follow from it."""

import graphlib
import math
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal

from ubeam_report.inputs import caps
from ubeam_report.inputs.tables.bc3_measurements import MeasuredLine
from ubeam_report.inputs.text import shown

_ROUNDING = 0.005  # programs round each step, so a stated figure and its parts differ slightly


@dataclass
class Concept:
    """`line` is where the file last states it."""

    code: str
    line: int
    unit: str = ""
    summary: str = ""
    price: Decimal | None = None
    date: str = ""
    has_other_prices: bool = False  # in the file's other sets


@dataclass(frozen=True)
class Child:
    """One line of a breakdown. `amount` is factor times yield, and `is_stated` says that a yield is given."""

    key: str
    amount: float
    line: int
    is_stated: bool


@dataclass
class Measurement:
    """The lines that measure one item in one place, and the total that the file states for them."""

    stated: Decimal | None
    lines: list[MeasuredLine]

    @property
    def total(self) -> float:
        """The stated total, or else the sum of the lines, in the item's unit."""
        return sum(line.value for line in self.lines) if self.stated is None else float(self.stated)


def key_of(code: str) -> str:
    """Return a code as it is compared: a chapter is the same with or without its #, and in any case."""
    return code.strip().rstrip("#").casefold()


@dataclass
class Bc3File:
    """Everything is keyed by `key_of` the code. Measurements go by parent and child, then by position."""

    program: str = ""
    date: str = ""
    currency: str = ""
    indirect_percent: float = 0.0
    wanted_set: str | None = None
    set_labels: list[str] = field(default_factory=list)
    price_set: int = 0  # counts from 0
    most_prices: int = 0  # of any one concept
    synonyms: dict[str, str] = field(default_factory=dict)
    root: str | None = None
    concepts: dict[str, Concept] = field(default_factory=dict)
    breakdowns: dict[str, list[Child]] = field(default_factory=dict)
    measurements: dict[tuple[str, str], dict[str, Measurement]] = field(default_factory=dict)

    @property
    def is_ours(self) -> bool:
        """Whether this tool wrote the file."""
        return self.program.startswith("ubeam-report")

    def price(self, key: str) -> Decimal | None:
        """Return a concept's stated price per unit, or where it states none that of its breakdown."""
        stated = self.concepts[key].price
        if stated or not self.breakdowns.get(key):
            return stated
        return Decimal(f"{self._worked(key):.4f}")

    def price_remark(self, key: str) -> tuple[str, str]:
        """Return a remark on a price that is not that of its breakdown, and its detail, or empty texts."""
        stated, lines = float(self.concepts[key].price or 0), len(self.breakdowns.get(key, ()))
        if not (lines and stated):
            return ("from_breakdown" if lines else ""), ""
        try:
            worked = self._worked(key)
        except ValueError:
            return "bad_breakdown", ""
        allowed = _ROUNDING * (abs(worked) + lines)
        if not worked or abs(worked - stated) <= allowed:
            return "", ""
        if abs(worked * (1 + self.indirect_percent / 100) - stated) <= allowed:
            return "with_indirect", f"{self.indirect_percent:g}"
        return "fixed_price", f"{worked:.2f}"

    def _worked(self, key: str) -> float:
        worked = self._breakdown_price(key, {}, 0)
        if not math.isfinite(worked):
            raise ValueError("its breakdown gives no finite price")
        return worked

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
        """Return how much the budget holds of each wanted concept, in its unit, but not inside another."""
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

    def lines_billing(self, key: str) -> list[int]:
        """Return the lines of the file whose breakdowns hold a concept."""
        return [child.line for children in self.breakdowns.values() for child in children if child.key == key]

    def hint_for(self, code: str) -> str:
        """Return what to add to the message about a code that gives nothing, or an empty text."""
        key = key_of(code)
        if key in self.synonyms:
            first = self.concepts[self.synonyms[key]].code
            return f"; it is a synonym: give the concept's first code, {shown(first)}"
        if key in self.concepts:
            return "; the file defines it, but no chapter of its budget holds it"
        for length in range(len(key) - 1, 0, -1):
            if family := self.concepts.get(key[:length] + "$"):
                return (
                    f"; it comes from the parametric concept {shown(family.code)}, which is not worked out: "
                    "export the derived item from the estimating program, or type its figure in the project"
                )
        return ""

    def _amounts(self, parent: str, wanted: Callable[[str], bool]) -> dict[str, float]:
        amounts: dict[str, float] = defaultdict(float)
        stated = set()
        for child in self.breakdowns.get(parent, ()):
            amounts[child.key] += child.amount
            stated |= {child.key} if child.is_stated else set()
        for key in filter(wanted, amounts):
            measured = sum(found.total for found in self.measurements.get((parent, key), {}).values())
            if measured and key not in stated:
                amounts[key] = measured
            elif measured and abs(measured - amounts[key]) > _ROUNDING * (abs(measured) + 1):
                raise ValueError(
                    f"{shown(key)} is measured as {measured:g} but billed as {amounts[key]:g}: "
                    "mend the file, or type that quantity in as_built.quantities"
                )
        return amounts
