"""Each check in words and figures, and the chapter in which it is worked."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup, escape

from ubeam_report.checks.audit import audited_id
from ubeam_report.checks.bearings import CASES
from ubeam_report.checks.catalogue import SPECS
from ubeam_report.checks.record import CheckResult, value_at
from ubeam_report.codes.formula import call_of
from ubeam_report.documents.check_values import (
    LARGEST_SHOWN,
    check_title,
    part_name,
    shown_unit,
    shown_value,
    utilisation_text,
)
from ubeam_report.documents.language import Language
from ubeam_report.documents.report.digits import RESULT_DIGITS, as_operand, as_result
from ubeam_report.documents.report.symbols import symbol
from ubeam_report.documents.report.units import Unit
from ubeam_report.documents.report.working import Passage, Working

_MOST_DIGITS = 12
_HEADING_LINES = 2  # the height of a family's heading, in rows of checks


@dataclass(frozen=True)
class CheckText:
    """A result at its governing place, as the report words it."""

    result: CheckResult
    language: Language

    @property
    def anchor(self) -> str:
        """The id of the element in which the page works this check."""
        return _anchor(self.result.id)

    @property
    def original_anchor(self) -> str:
        """Of the check that an audit check repeats."""
        return _anchor(self.original_id)

    @property
    def original_id(self) -> str:
        """The id of the check that an audit check repeats, or else its own."""
        return audited_id(self.result.id)

    @property
    def section(self) -> str:
        """The name of the report's section in which the check is worked."""
        family = self.result.check.family
        return family if family == "audit" else SPECS[self.result.id].section or family

    @property
    def is_brief(self) -> bool:
        """Whether a row of a table can hold it: a rule of detailing, or a check with nothing to work out."""
        check = self.result.check
        worked = call_of(check.demand) or call_of(check.limit) or check.details
        return check.family == "detailing" or not worked

    @property
    def title(self) -> str:
        """The check's title in the report's language."""
        return check_title(self.result.id, self.language)

    @property
    def title_in_family(self) -> str:
        """Under the audit's own heading, its checks need not say that they are the audit's."""
        return check_title(self.original_id, self.language)

    @property
    def circumstances(self) -> list[str]:
        """Clause, stage, combination, part and position; without those that would say nothing."""
        check, text = self.result.check, self.language.text
        stage = "" if check.stage == "any" else text(f"stage.{check.stage}")
        combination = "" if check.combination == "none" else text(f"combination.{check.combination}")
        clause = self.result.clause or text("report.own_rule")
        return [words for words in (clause, stage, combination, self.part, self.position) if words]

    @property
    def part(self) -> str:
        """The part's name, or nothing where the position names the beam."""
        part = self.result.check.part
        return "" if part == "beam" and self.result.beam else part_name(part, self.language)

    @property
    def position(self) -> str:
        """Empty where the check holds for the whole deck."""
        result, text = self.result, self.language.text
        if result.check.location == "load_case" and result.utilisation is not None:
            return text(f"case.{CASES[result.place]}")
        if result.x is None or result.check.x is None:
            return ""
        if result.beam is not None:
            return text("report.station", beam=result.beam, x=self.language.number(result.x / 1000, 2))
        if result.check.location == "link_zone":
            return text("report.link_zone", zone=result.place + 1)
        return text("zone.span" if result.place else "zone.end")

    @property
    def utilisation(self) -> str:
        """The utilisation as it is printed, or a dash if there is none."""
        used = self.result.utilisation
        if used is None:
            return "–"
        return utilisation_text(used, self.language)

    @property
    def sides(self) -> tuple[str, str]:
        """Demand and limit, with the digits that their ratio needs to give the printed utilisation."""
        result = self.result
        if result.demand is None or result.limit is None or result.utilisation is None:
            return "–", "–"
        values, unit = (result.demand, result.limit), result.check.unit
        demand, limit = (as_result(value, unit, _usual(unit)) for value in values)
        if min(values) > 0 and result.utilisation <= LARGEST_SHOWN:
            for digits in range(RESULT_DIGITS, _MOST_DIGITS):
                if (
                    limit.value
                    and utilisation_text(demand.value / limit.value, self.language) == self.utilisation
                ):
                    break
                demand, limit = (as_operand(value, unit, _usual(unit), digits) for value in values)
        return demand.text(self.language), limit.text(self.language)

    @property
    def names(self) -> tuple[Markup, ...]:
        """What stands before demand and limit: the symbol of the formula that gave each, or else a word."""
        check, words = self.result.check, ("value", "limit")
        if check.details and check.combination == "ultimate":
            words = ("value", "resistance")
        elif SPECS[self.original_id].sides == "needed_provided":
            words = ("needed", "provided")
        return tuple(
            symbol(call.symbol, self.language) + " =" if call else escape(self.language.text(f"side.{word}"))
            for call, word in zip((call_of(check.demand), call_of(check.limit)), words, strict=True)
        )

    @property
    def solution(self) -> list[tuple[str, str]]:
        """What a solver found: the name and value of each quantity."""
        if self.result.utilisation is None:
            return []
        return [
            (name, as_operand(value_at(values, self.result.place), unit, _usual(unit), 5).text(self.language))
            for name, (values, unit) in self.result.check.details.items()
        ]

    def passage(self, working: Working) -> Passage:
        """Return the steps behind both sides, and behind what a solver found."""
        check = self.result.check
        found = (values for values, _ in check.details.values())
        return working.of(check.demand, check.limit, *found, at=(self.result.place,))


def _usual(unit: str) -> Unit:
    """The unit of the workbook's and the console's figures for a check."""
    return Unit(shown_unit(unit), -round(math.log10(shown_value(1.0, unit))))


def _anchor(check_id: str) -> str:
    return "check-" + check_id.replace(".", "-")


def check_texts(results: Iterable[CheckResult], language: Language) -> list[CheckText]:
    """Return each result as the report words it."""
    return [CheckText(result, language) for result in results]


def in_two_columns(checks: list[CheckText]) -> tuple[list[CheckText], list[CheckText]]:
    """Return the checks in two lists of about the same length, with no family divided."""
    families = [check.result.check.original_family for check in checks]
    starts = [index for index, family in enumerate(families) if families[index - 1] != family]
    lines = {start: start + _HEADING_LINES * number for number, start in enumerate(starts)}
    middle = (len(checks) + _HEADING_LINES * len(starts)) / 2
    split = min(starts, key=lambda start: abs(lines[start] - middle))
    return checks[:split], checks[split:]
