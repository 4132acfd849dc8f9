"""Where the cost lies, and where the saving against the as-built deck comes from."""

from decimal import Decimal

from matplotlib.figure import Figure

from ubeam_report.costing.bill import added
from ubeam_report.costing.comparison import Comparison
from ubeam_report.costing.estimate import KINDS, Estimate
from ubeam_report.documents.figures.sheet import MEDIUM, THIN, Sheet, rectangle
from ubeam_report.documents.figures.style import ACCENT, GREY, INK, TINT, WIDTH, printable, text_width
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import compared_name, currency_text, kind_name

_ROW = 5.0
_HALF_BAR = 1.6


def printable_currency(currency: str) -> str:
    """Its symbol, or its code where the font lacks the symbol."""
    return symbol if printable(symbol := currency_text(currency)) else currency


def _whole(amount: Decimal, currency: str, language: Language) -> str:
    return f"{language.number(amount)} {printable_currency(currency)}"


def _bar(sheet: Sheet, y: float, start: float, end: float, fill: str) -> None:
    sheet.shapes([rectangle(start, y - _HALF_BAR, end, y + _HALF_BAR)], fill, INK, THIN)


def cost(estimate: Estimate, language: Language) -> Figure:
    """The direct cost by kind of work, the dearest first."""
    sheet, total = Sheet(language), estimate.total
    amounts = {
        kind_name(kind, language): added(line.amount for line in lines)
        for kind in KINDS
        if (lines := estimate.lines_of(kind))
    }
    rows = [*sorted(amounts.items(), key=lambda row: -row[1]), (language.text("cost.direct"), total)]
    left = max(text_width(name) for name, _ in rows) + 4
    room = WIDTH - left - 20 - text_width(_whole(total, estimate.currency, language), bold=True)
    for index, (name, amount) in enumerate(rows):
        y, last = -_ROW * index, index == len(amounts)
        sheet.text(1, y, name, bold=last)
        if last:
            sheet.lines([[(1, y + _ROW / 2), (WIDTH - 1, y + _ROW / 2)]], MEDIUM, GREY)
        else:
            _bar(sheet, y, left, left + room * float(amount / (rows[0][1] or 1)), TINT)
        sheet.text(WIDTH - 16, y, _whole(amount, estimate.currency, language), "right", bold=last)
        sheet.text(WIDTH - 1, y, f"{language.number(100 * amount / (total or 1), 1)} %", "right", bold=last)
    return sheet.finished()


def waterfall(comparison: Comparison, currency: str, language: Language) -> Figure:
    """From the as-built cost at the top to the design's at the bottom, on a scale that starts at zero."""
    sheet, level = Sheet(language), comparison.as_built_cost
    names = {line.kind: compared_name(line, language) for line in comparison.lines}
    rows = [(language.text("figure.as_built"), Decimal(0), level, GREY)]
    for kind, change in comparison.waterfall:
        rows.append((names[kind], level, level + change, TINT if change < 0 else INK))
        level += change
    rows.append((language.text("figure.this_design"), Decimal(0), comparison.design_cost, ACCENT))
    highest = max(end for _, _, end, _ in rows) or Decimal(1)
    left = max(text_width(name, bold=not start) for name, start, _, _ in rows) + 3
    per_unit = (WIDTH - left - 7 - text_width(_whole(highest, currency, language), bold=True)) / float(
        highest
    )
    for index, (name, start, end, fill) in enumerate(rows):
        y, total = -_ROW * index, index in (0, len(rows) - 1)
        x = left + per_unit * float(end)
        sheet.text(1, y, name, bold=total)
        _bar(sheet, y, left + per_unit * float(start), x, fill)
        if index < len(rows) - 1:
            sheet.lines([[(x, y), (x, y - _ROW)]])
        sign = "+" if end > start and not total else ""
        sheet.text(WIDTH - 1, y, sign + _whole(end - start, currency, language), "right", bold=total)
    sheet.key(
        [
            (sheet.swatch(TINT), language.text("figure.saves")),
            (sheet.swatch(INK), language.text("figure.adds")),
        ]
    )
    return sheet.finished()
