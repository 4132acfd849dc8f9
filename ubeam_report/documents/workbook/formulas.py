"""The bill's arithmetic as spreadsheet formulas, and the cells that the sheets share."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal

from ubeam_report.costing.bill import MONEY_PLACES, QUANTITY_PLACES, Line, Measurement
from ubeam_report.costing.rates import PRICE_PLACES
from ubeam_report.documents.language import Language
from ubeam_report.documents.workbook.values import Column, Formula, Row, Shown, decimals

MONEY = decimals(MONEY_PLACES)
QUANTITY = decimals(QUANTITY_PLACES)
# A ? shows a decimal only where there is one, and keeps the points in line.
PRICE = MONEY + "?" * (PRICE_PLACES - MONEY_PLACES)
WHOLE = decimals(0)
PERCENT = "0.0%"
_PIECES = WHOLE + "_." + "_0" * QUANTITY_PLACES
_WHOLE_UNITS = ("u", "kg", "dm3")


def exact_quantity(value: Decimal | Formula, unit: str) -> Shown:
    """Return a quantity that shows every decimal by which its price is multiplied. Pieces have none."""
    return Shown(value, _PIECES if unit == "u" else QUANTITY)


def round_quantity(value: Decimal | Formula, unit: str) -> Shown:
    """Return a quantity as an overview shows it: whole kilograms and pieces, and otherwise two decimals."""
    return Shown(value, WHOLE + "_._0_0" if unit in _WHOLE_UNITS else decimals(2))


def half_up(expression: str, places: int, value: Decimal) -> Formula:
    """Return an expression rounded half up. In binary an exact half may fall just short, hence the 1E-9."""
    return Formula(f"ROUND({expression}+1E-9,{places})", value)


def amount(quantity_column: str, price_column: str, value: Decimal) -> Formula:
    """Return the row's quantity times its price, to the cent."""
    return half_up(f"{quantity_column}{{r}}*{price_column}{{r}}", MONEY_PLACES, value)


def column_sum(column: str, rows: list[Row], value: Decimal | float) -> Formula:
    """Return the sum of rows that follow each other on the formula's own sheet."""
    return Formula(f"SUM({column}{rows[0].number}:{column}{rows[-1].number})" if rows else "0", value)


def cell_sum(cells: Iterable[str], value: Decimal | float) -> Formula:
    """Return the sum of cells that may stand anywhere."""
    return Formula("+".join(cells) or "0", value)


def columns(language: Language, *specs: tuple[str, float, str | None], **values: str) -> list[Column]:
    """Return columns from the key of each title, its width and its number format."""
    return [
        Column(language.text(f"sheet.column.{key}", **values), width, shown) for key, width, shown in specs
    ]


def factor_key(line: Line) -> float | str:
    """Return what a line's factor goes by: a bar's diameter in mm, or the kind of work."""
    return line.kind if line.diameter is None else line.diameter


@dataclass
class Cells:
    """Where each figure stands. The sheets fill this in as they are written."""

    prices: dict[str, str] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)  # of the prices
    typed_over: str = ""  # the formula that counts the bill's lines with a figure typed over them
    edited: str = ""  # and the one that counts the edited unit prices
    factors: dict[float | str, str] = field(default_factory=dict)
    dimensions: dict[Measurement, tuple[str, ...]] = field(default_factory=dict)  # count first
    partials: dict[tuple[str, Measurement], str] = field(default_factory=dict)  # by kind of work
    quantities: dict[Line, str] = field(default_factory=dict)
    chapters: dict[str, str] = field(default_factory=dict)
    built_quantities: dict[Line, str] = field(default_factory=dict)  # of a fully described executed deck

    def price(self, line: Line) -> Formula:
        """Return a line's price, as its unit price times its factor."""
        factors = [self.prices[line.item]]
        if factor_key(line) in self.factors:
            factors.append(self.factors[factor_key(line)])
        return half_up("*".join(factors), PRICE_PLACES, line.price)

    def quantity(self, *lines: Line) -> Formula:
        """Return the quantity of lines of the bill, or of any other lines made of its measurements."""
        wanted = {(line.kind, measurement) for line in lines for measurement in line.measurements}
        cells = []
        for billed, cell in self.quantities.items():
            own = [(billed.kind, measurement) for measurement in billed.measurements]
            found = [self.partials[key] for key in own if key in wanted]
            cells += [cell] if len(found) == len(own) else found
        return cell_sum(cells, sum(line.quantity for line in lines))
