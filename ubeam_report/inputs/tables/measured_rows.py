"""Which rows of an item count: its own figure, its measurement lines, or their total, and never two."""

import re
from bisect import bisect
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from ubeam_report.inputs.tables.table import Row

# Programs round each line to two decimals, and people round a total to a few figures.
_LINE_ROUNDING = Decimal("0.005")
_TOTAL_ROUNDING = Decimal("0.001")
_SAYS_TOTAL = re.compile(r"(?i)\b(?:total(?:s|es)?|suma|sum)\b")


@dataclass(frozen=True)
class Measured:
    """A row with its quantity in our unit. `has_dimensions` marks figures to the left of that quantity."""

    row: Row
    quantity: Decimal
    has_dimensions: bool = False
    has_unit: bool = False

    def as_plain(self) -> "Measured":
        """Return the same row, no longer marked as a total."""
        return replace(self, row=replace(self.row, is_total=False))


Skip = Callable[[Sequence[Measured], str], None]


def _sum(rows: Sequence[Measured]) -> Decimal:
    return sum((row.quantity for row in rows), Decimal(0))


def _agree(total: Decimal, parts: Decimal, lines: int) -> bool:
    return abs(total - parts) <= _LINE_ROUNDING * (lines + 1) + _TOTAL_ROUNDING * abs(total)


def _is_sum(total: Measured, parts: Sequence[Measured]) -> bool:
    return bool(parts) and _agree(total.quantity, _sum(parts), len(parts))


def _numbers(rows: Sequence[Measured]) -> str:
    return "row" + "s" * (len(rows) > 1) + " " + ", ".join(str(one.row.number) for one in rows[:8])


def counted_rows(
    head: Measured | None, below: Sequence[Measured], blank_codes: str | None, skip: Skip, key: str
) -> list[Measured]:
    """Return the rows that make up one item, from its own figure, if any, and the figures under it.

    The others go to `skip` with a remark. A ValueError says which rows leave a doubt.
    """
    totals = [one for one in below if one.row.is_total]
    lines = [one for one in below if not one.row.is_total]
    # A figure that stands alone under the lines, and equals their sum, is a total without its label.
    if lines and not (lines[-1].has_dimensions or lines[-1].row.description or lines[-1].row.continues):
        last, before = lines[-1], lines[:-1]
        if _is_sum(last, before) or (head and before and _is_sum(last, [head, *before])):
            lines, totals = before, [*totals, last]
    if blank_codes == "skip":
        skip([one for one in lines if not one.row.continues], "no_code")
        lines = [one for one in lines if one.row.continues]
    if head is None and not lines:
        skip(totals[1:], "total")
        return totals[:1]
    skip(totals, "total")
    if head is None:
        # Among lines without a unit, one that has a unit is more likely an item that lacks its code.
        items = [one for one in lines if one.has_unit and not one.row.continues]
        if 0 < len(items) < len(lines) and not (blank_codes or totals):
            raise _no_code(items, key)
        if totals and not blank_codes and not _is_confirmed(lines, totals):
            raise ValueError(
                f"{_numbers(lines)} add up to {_sum(lines):f}, but the total in {_numbers(totals[:1])} is "
                f"{totals[0].quantity:f}: mend the table, or list the wrong rows in {key}.skip_rows"
            )
        return lines
    if not lines:
        return [head]
    if blank_codes == "add" or any(_is_sum(total, [head, *lines]) for total in totals):
        return [head, *lines]
    # Two equal spans look like a figure and its one line, unless that line shows its dimensions.
    restated = len(lines) > 1 or (lines[0].has_dimensions and not head.has_dimensions)
    if _is_sum(head, lines) and (restated or any(_is_sum(total, lines) for total in totals)):
        skip(lines, "lines")
        return [head]
    if all(one.row.continues for one in lines):
        return [head, *lines]
    raise _no_code(lines, key)


def _no_code(rows: Sequence[Measured], key: str) -> ValueError:
    return ValueError(
        f"there is a quantity without a code below it, in {_numbers(rows)}: fill in the code, "
        f"or set {key}.blank_codes to add (to the code above) or to skip"
    )


def _is_confirmed(lines: Sequence[Measured], totals: Sequence[Measured]) -> bool:
    """By one total, by subtotals that together cover the lines, or by a sum carried to the last page."""
    above = [one for one in lines if one.row.number < totals[-1].row.number]
    if len(totals) > 1 and all(_is_sum(total, above) for total in totals[-2:]):
        return True
    return any(_is_sum(total, lines) for total in totals) or _agree(_sum(totals), _sum(lines), len(lines))


def without_totals(rows: Sequence[Measured], skip: Skip, key: str) -> list[Measured]:
    """Return the rows of one code without those that repeat the code to give a total of the others."""
    # The word further on in a description, as in `Bars, total`, marks a total only if the figures agree.
    worded = [one for one in rows if not one.row.is_total and _SAYS_TOTAL.search(one.row.description)]
    if len(worded) == 1:
        others = [one for one in rows if one is not worded[0]]
        if _is_sum(worded[0], [one for one in others if not one.row.is_total]):
            skip(worded, "total")
            rows = others
    plain = [one for one in rows if not one.row.is_total]
    if not plain:
        repeats = rows[2:] and _is_sum(rows[-1], rows[:-1])
        skip(rows[-1:] if repeats else [], "total")
        return list(rows[:-1] if repeats else rows)
    whole = _sum(plain)
    so_far = since_total = Decimal(0)
    for one in rows:
        if not one.row.is_total:
            so_far += one.quantity
            since_total += one.quantity
            continue
        if not any(_agree(one.quantity, part, len(plain)) for part in (since_total, so_far, whole)):
            raise ValueError(
                f"the total in {_numbers([one])} is {one.quantity:f}, but the code's other rows add up to "
                f"{whole:f}: mend the table, or list the wrong rows in {key}.skip_rows"
            )
        skip([one], "total")
        since_total = Decimal(0)
    return plain


def like_total(rows: Sequence[Measured], headings: Sequence[int]) -> Measured | None:
    """Return the first or the last row if it equals the sum of the others.

    Two equal rows are usually two spans, but with a row of `headings` between them one may be a summary.
    """
    if len(rows) < 2:
        return None
    if len(rows) == 2 and bisect(headings, rows[0].row.number) == bisect(headings, rows[1].row.number):
        return None
    ends = ((rows[-1], rows[:-1]), (rows[0], rows[1:]))
    return next((one for one, others in ends if one.quantity and _is_sum(one, others)), None)
