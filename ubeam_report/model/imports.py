"""Where each imported price and quantity stood in its file, and which rows were passed over."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal


@dataclass(frozen=True)
class Imported:
    """One figure that was read from a file, or rows that were skipped.

    `subject` is a price item, a quantity's key or a factor, and is empty for rows of other work. `rows` are
    a table's rows, or the lines of a BC3 or YAML file. `value` is in `unit`, and is None for skipped rows.
    The unit of a price begins with a slash, as `/kg`.
    `remark` ends a translation key, `imports.remark.<remark>`, whose text may quote `detail`.
    """

    subject: str
    file: str
    sheet: str = ""
    rows: tuple[int, ...] = ()
    column: str = ""
    code: str = ""
    value: Decimal | None = None
    unit: str = ""
    remark: str = ""
    detail: str = ""
    is_warning: bool = False
    read_for: Literal["prices", "quantities"] = "prices"

    @property
    def row_ranges(self) -> str:
        """The rows as text, with each run shortened: `2-4, 9`."""
        runs: list[list[int]] = []
        for row in sorted(set(self.rows)):
            if runs and runs[-1][1] == row - 1:
                runs[-1][1] = row
            else:
                runs.append([row, row])
        return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)
