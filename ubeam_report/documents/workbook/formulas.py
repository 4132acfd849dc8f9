"""The bill's arithmetic as spreadsheet formulas, and the cells that the sheets share."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal

from ubeam_report.costing.bill import MONEY_PLACES, QUANTITY_PLACES, Line, Measurement
from ubeam_report.costing.rates import PRICE_PLACES
from ubeam_report.documents.language import Language
from ubeam_report.documents.workbook.sheets import Column, Formula, Row, decimals

MONEY = decimals(MONEY_PLACES)
QUANTITY = decimals(QUANTITY_PLACES)
PRICE = MONEY + "#" * (PRICE_PLACES - MONEY_PLACES)
WHOLE = decimals(0)
PERCENT = "0.0%"


def half_up(expression: str, places: int, value: Decimal) -> Formula:
    """In binary an exact half may fall just short, and not every program then rounds it up."""
    return Formula(f"ROUND({expression}+1E-9,{places})", value)


def amount(quantity_column: str, price_column: str, value: Decimal) -> Formula:
    return half_up(f"{quantity_column}{{r}}*{price_column}{{r}}", MONEY_PLACES, value)


def column_sum(column: str, rows: list[Row], value: Decimal | float) -> Formula:
    """Of rows that follow each other on the formula's own sheet."""
    return Formula(f"SUM({column}{rows[0].number}:{column}{rows[-1].number})" if rows else "0", value)


def cell_sum(cells: Iterable[str], value: Decimal | float) -> Formula:
    return Formula("+".join(cells) or "0", value)


def columns(language: Language, *specs: tuple[str, float, str | None], **values: str) -> list[Column]:
    """From the key of each title, its width and its number format."""
    return [
        Column(language.text(f"sheet.column.{key}", **values), width, shown) for key, width, shown in specs
    ]


def factor_key(line: Line) -> float | str:
    """A bar's factor goes by its diameter; the others by the kind of work."""
    return line.kind if line.diameter is None else line.diameter


@dataclass
class Cells:
    """Where each figure stands. The sheets fill this in as they are written."""

    prices: dict[str, str] = field(default_factory=dict)
    factors: dict[float | str, str] = field(default_factory=dict)
    dimensions: dict[Measurement, tuple[str, ...]] = field(default_factory=dict)  # count first
    partials: dict[tuple[str, Measurement], str] = field(default_factory=dict)  # by kind of work
    quantities: dict[Line, str] = field(default_factory=dict)
    chapters: dict[str, str] = field(default_factory=dict)
    built_quantities: dict[Line, str] = field(default_factory=dict)  # of a fully described executed deck

    def price(self, line: Line) -> Formula:
        factors = [self.prices[line.item]]
        if factor_key(line) in self.factors:
            factors.append(self.factors[factor_key(line)])
        return half_up("*".join(factors), PRICE_PLACES, line.price)

    def quantity(self, *lines: Line) -> Formula:
        """Of lines of the bill, or of any other lines made of its measurements."""
        wanted = {(line.kind, measurement) for line in lines for measurement in line.measurements}
        cells = []
        for billed, cell in self.quantities.items():
            own = [(billed.kind, measurement) for measurement in billed.measurements]
            found = [self.partials[key] for key in own if key in wanted]
            cells += [cell] if len(found) == len(own) else found
        return cell_sum(cells, sum(line.quantity for line in lines))
