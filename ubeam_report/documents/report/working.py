"""The working behind a result, step by step, from the formulas that computed it.

Steps are numbered through the whole report. One that has been printed is referred to, not printed again.
"""

import math
import re
from collections.abc import Collection, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from markupsafe import Markup

from ubeam_report.codes.formula import Call, call_of
from ubeam_report.documents.language import Language
from ubeam_report.documents.report.digits import RESULT_DIGITS, Printed, as_operand, as_result
from ubeam_report.documents.report.expression import (
    Expression,
    Operation,
    evaluate,
    names_in,
    names_that_count,
    source_of,
    taken,
)
from ubeam_report.documents.report.symbols import symbol
from ubeam_report.documents.report.typeset import Typesetter
from ubeam_report.documents.report.units import Unit, choices_for, step_units

_MOST_DIGITS = 15
_LINE_LENGTH = 112  # characters of symbols and numbers that fit one line
_UNSTACKED = re.compile(r'</?(?:var|sub|sup)>|<span class="(?:unit|tall|radicand)">([^<]*)</span>')
_FRACTION = re.compile(r'<span class="fraction"><span>(.*?)</span><span>(.*?)</span></span>')


@dataclass(frozen=True)
class Condition:
    """Why a formula takes the branch that is printed."""

    symbols: Markup
    numbers: Markup


@dataclass(frozen=True)
class Step:
    """name = symbols = numbers = calculated = result. A form that would repeat the next one is empty.

    `calculated` is what a calculator shows, where that is not in the result's usual unit.
    """

    number: int
    name: Markup
    symbols: Markup
    numbers: Markup
    calculated: Markup
    result: Markup
    conditions: tuple[Condition, ...]
    clause: str

    @property
    def long(self) -> bool:
        """Whether the numbers need a line of their own. A fraction is as long as its longer part."""
        line = str(self.symbols + self.numbers + self.calculated + self.result)
        line = _UNSTACKED.sub(r"\1", _UNSTACKED.sub(r"\1", line))  # twice, for what stands under a root
        line = _FRACTION.sub(_longer_part, line)
        return len(line) > _LINE_LENGTH


def _longer_part(fraction: re.Match[str]) -> str:
    return max(fraction.groups(), key=len)


@dataclass
class Passage:
    """The new steps of one piece of working, and the symbols that it takes from earlier steps.

    `alike` are symbols that an earlier step worked out for another place or age.
    """

    steps: list[Step] = field(default_factory=list)
    earlier: dict[int, Markup] = field(default_factory=dict)
    alike: dict[int, Markup] = field(default_factory=dict)


@dataclass(frozen=True)
class _Use:
    """One call of a formula, at one place."""

    call: Call
    index: tuple[int, ...]

    @cached_property
    def arguments(self) -> dict[str, float]:
        given = {**(self.call.function.__kwdefaults__ or {}), **self.call.arguments}
        return {name: _at(value, self.index) for name, value in given.items()}

    def value_of(self, name: str) -> float:
        if name in self.arguments:
            return self.arguments[name]
        return evaluate(source_of(self.call.function).steps[name], self.value_of)


def _at(values: Any, index: tuple[int, ...]) -> float:
    """The element that numpy's broadcasting would bring to that index."""
    array = np.asarray(values)
    padded = (0,) * array.ndim + index
    own = padded[len(padded) - array.ndim :]
    return float(array[tuple(i if size > 1 else 0 for i, size in zip(own, array.shape, strict=True))])


class Working:
    """Remembers what has been printed, so ask it for passages in the order of the document."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self._numbers: dict[Hashable, int] = {}
        self._patterns: dict[Hashable, int] = {}

    def once(self, *values: object, at: tuple[int, ...]) -> Passage:
        """Return the steps as `of` does. Later uses of these long calculations only refer to them."""
        passage = Passage()
        for value in values:
            self._follow(value, None, at, passage)
            if (call := call_of(value)) and passage.steps:
                self._patterns[call.function] = passage.steps[-1].number
        return passage

    def of(self, *values: object, at: tuple[int, ...] = (0,), **named: object) -> Passage:
        """Return the steps behind the values, at the index `at` of their last axes.

        A keyword renames a result. What no formula made has no steps.
        """
        passage = Passage()
        for name, value in (*((None, value) for value in values), *named.items()):
            self._follow(value, name, at, passage)
        return passage

    def _follow(self, value: object, name: str | None, index: tuple[int, ...], passage: Passage) -> None:
        if (call := call_of(value)) is not None:
            source, use = source_of(call.function), _Use(call, index)
            self._work(use, source.result, name or call.symbol, source.unit, _at(value, index), passage)

    def _work(
        self, use: _Use, whole: Expression, name: str, unit: str, value: float, passage: Passage
    ) -> None:
        source = source_of(use.call.function)
        expression, conditions = taken(whole, use.value_of)
        names = [name for part in (*conditions, expression) for name in names_in(part)]
        operands = {operand: use.value_of(operand) for operand in names}
        if not all(map(math.isfinite, (value, *operands.values()))):
            return
        key = (use.call.function, whole, tuple(f"{operand:.12g}" for operand in operands.values()))
        if (number := self._numbers.get(key)) is not None:
            if not passage.steps or number < passage.steps[0].number:
                passage.earlier.setdefault(number, symbol(name, self._language, unit))
            return
        if number := self._patterns.get(use.call.function):
            passage.alike.setdefault(number, symbol(name, self._language, unit))
            return
        needed = {name for part in (*conditions, expression) for name in names_that_count(part, operands)}
        labels = _distinct_names(use.call, operands)
        for operand, amount in operands.items():
            if operand not in needed:
                continue
            if operand in source.steps:
                self._work(use, source.steps[operand], operand, source.units[operand], amount, passage)
            else:
                self._follow(
                    use.call.arguments.get(operand), labels.get(operand, operand), use.index, passage
                )
        self._numbers[key] = len(self._numbers) + 1
        choices = choices_for(value, unit)
        kinds = tuple(
            (operand, choices_for(amount, source.units[operand])) for operand, amount in operands.items()
        )
        shown, outcome = step_units(expression, tuple(conditions), kinds, choices)
        result = as_result(value, unit, choices[0])
        numbers = _enough_digits(expression, conditions, operands, source.units, shown, result)
        clause = use.call.clause if whole is source.result else ""
        setter = Typesetter(self._language, source.units, numbers, labels)
        passage.steps.append(
            _step(self._numbers[key], name, expression, conditions, setter, result, outcome, clause)
        )


def _distinct_names(call: Call, operands: Collection[str]) -> dict[str, str]:
    """An operand keeps its own formula's symbol where its name here means something else in that working."""
    labels = {}
    for operand in operands:
        if (maker := call_of(call.arguments.get(operand))) and maker.symbol not in operands:
            behind = (maker, *filter(None, map(call_of, maker.arguments.values())))
            if any(operand in one.arguments for one in behind):
                labels[operand] = maker.symbol
    return labels


def _enough_digits(
    expression: Expression,
    conditions: list[Operation],
    operands: Mapping[str, float],
    units: Mapping[str, str],
    shown: Mapping[str, Unit],
    result: Printed,
) -> dict[str, Printed]:
    """The fewest digits with which a pocket calculator gives the printed result."""
    for digits in range(RESULT_DIGITS, _MOST_DIGITS + 1):
        printed = {
            name: as_operand(value, units[name], shown[name], digits) for name, value in operands.items()
        }
        value_of = {name: number.value for name, number in printed.items()}.__getitem__
        close = result.is_rounded_from(evaluate(expression, value_of))
        if close and all(evaluate(condition, value_of) for condition in conditions):
            break
    return printed


def _step(
    number: int,
    name: str,
    expression: Expression,
    conditions: list[Operation],
    in_numbers: Typesetter,
    result: Printed,
    outcome: Unit,
    clause: str,
) -> Step:
    language, in_symbols = in_numbers.language, replace(in_numbers, numbers=None)
    return Step(
        number=number,
        name=symbol(name, language, result.inside),
        symbols=in_symbols.html(expression) if any(names_in(expression)) else Markup(),
        numbers=in_numbers.html(expression) if isinstance(expression, Operation) else Markup(),
        calculated=replace(result, unit=outcome).html(language)
        if outcome != result.unit and result.value
        else Markup(),
        result=result.html(language),
        conditions=tuple(Condition(in_symbols.html(c), in_numbers.html(c)) for c in conditions),
        clause=clause,
    )
