"""Every check's utilisation at its worst place, family by family, in two columns."""

from dataclasses import dataclass
from itertools import accumulate, groupby

from matplotlib.figure import Figure

from ubeam_report.checks.audit import audited_id
from ubeam_report.checks.record import CheckResult
from ubeam_report.checks.verification import Verification
from ubeam_report.documents.check_values import check_title, utilisation_text
from ubeam_report.documents.figures.sheet import MEDIUM, Sheet, rectangle
from ubeam_report.documents.figures.style import FAILURE, GREY, INK, TINT, WIDTH, wrapped
from ubeam_report.documents.language import Language

_SIZE = 6.3  # points
_BAR_START, _UNIT_BAR, _COLUMN = 53.0, 17.0, 82.0
_LONGEST = 1.15  # a bar stops here, whatever the utilisation
_HEADING = 5.2


@dataclass(frozen=True)
class _Row:
    family: str
    first: bool
    title: str
    result: CheckResult

    @property
    def height(self) -> float:
        return 3.2 + 2.7 * self.title.count("\n")


def _rows(verification: Verification, language: Language) -> list[_Row]:
    return [
        _Row(
            language.text(f"family.{family}"),
            not index,
            wrapped(check_title(audited_id(result.id), language), _BAR_START - 2, _SIZE),
            result,
        )
        for family, results in groupby(verification.overall, key=lambda result: result.check.original_family)
        for index, result in enumerate(results)
    ]


def _column(sheet: Sheet, rows: list[_Row], left: float) -> None:
    language, start, y = sheet.language, left + _BAR_START, 0.0
    bars: dict[bool, list[list[tuple[float, float]]]] = {True: [], False: []}
    limit = []
    for row in rows:
        if row.first:
            sheet.text(left, y - _HEADING + 1.7, row.family, bold=True, size=_SIZE)
            y -= _HEADING
        result, middle, y = row.result, y - row.height / 2, y - row.height
        colour = {"pass": INK, "not_applicable": GREY}.get(result.status, FAILURE)
        sheet.text(left, middle, row.title, colour=colour, size=_SIZE)
        if result.utilisation is None:
            value = language.text(f"status.{result.status}")
        else:
            value = utilisation_text(result.utilisation, language) if result.utilisation < 10 else "≥ 10"
            end = start + _UNIT_BAR * min(result.utilisation, _LONGEST)
            bars[result.ok].append(rectangle(start, middle - 1.05, end, middle + 1.05))
            limit.append([(start + _UNIT_BAR, y), (start + _UNIT_BAR, y + row.height)])
        sheet.text(left + _COLUMN, middle, value, "right", bold=not result.ok, colour=colour, size=_SIZE)
    sheet.shapes(bars[True], TINT, "none")
    sheet.shapes(bars[False], FAILURE, "none")
    sheet.lines(limit, MEDIUM)


def utilisation(verification: Verification, language: Language) -> Figure:
    sheet, rows = Sheet(language), _rows(verification, language)
    ends = list(accumulate(row.height + _HEADING * row.first for row in rows))
    starts = (index for index, row in enumerate(rows) if row.first and index)
    split = min(starts, key=lambda index: abs(ends[index - 1] - ends[-1] / 2))
    _column(sheet, rows[:split], 0.5)
    _column(sheet, rows[split:], WIDTH - _COLUMN - 0.5)
    sheet.key(
        [
            (sheet.swatch(TINT, "none"), language.text("status.pass")),
            (sheet.swatch(FAILURE, "none"), language.text("status.fail")),
            (
                lambda x, y: sheet.lines([[(x, y - 1.4), (x, y + 1.4)]], MEDIUM),
                language.text("figure.limit_of_one"),
            ),
        ]
    )
    return sheet.finished()
