"""What a cell may hold, and the columns and rows that formulas refer to."""

from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias


@dataclass(frozen=True)
class Formula:
    """`text` has no leading =. `{r}` in it stands for the row's own number."""

    text: str
    value: Decimal | float


@dataclass(frozen=True)
class Remark:
    """A formula that gives a text, with the text that it gives as written. It turns red when that changes."""

    text: str
    value: str


@dataclass(frozen=True)
class Editable:
    """An input that the reader may change, and that a project reads back. It is shown in blue."""

    value: Decimal | float


@dataclass(frozen=True)
class Shown:
    """A number in a format other than its column's."""

    value: Decimal | float | Formula | Editable
    number_format: str


Value: TypeAlias = str | Decimal | float | Formula | Remark | Editable | Shown | None


@dataclass(frozen=True)
class Column:
    """`width` is in characters. A column without a `number_format` holds text."""

    title: str
    width: float
    number_format: str | None = None


@dataclass(frozen=True)
class Row:
    """A written row, for other formulas to refer to."""

    sheet: str
    number: int

    def cell(self, column: str) -> str:
        """Return the reference to this row's cell in a column, as any sheet may use it."""
        return f"'{self.sheet}'!{column}{self.number}"


def decimals(places: int) -> str:
    """Return the number format with so many decimals, which Excel shows in the reader's own locale."""
    return "#,##0" + ("." + "0" * places if places else "")
