"""The numbers and measurement lines of a BC3 file."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from ubeam_report.inputs.text import shown

_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,20}[.]?[0-9]{0,20}|[.][0-9]{1,20})(?:[eE][+-]?[0-9]{1,2})?")
_FORMULA = re.compile(r"[0-9abcdp.+\-*/^() ]{1,200}")
_SUBTOTALS, _NEW_FORMULA = ("1", "2"), "3"
_OPERATIONS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}


@dataclass(frozen=True)
class MeasuredLine:
    """`figures` are count, length, width and height. A `formula` in a, b, c and d replaces their product."""

    comment: str
    figures: tuple[Decimal | None, ...]
    formula: str = ""

    @property
    def value(self) -> float:
        """The line's quantity in its item's unit, which is 0 for a comment alone."""
        given = [float(figure) for figure in self.figures if figure is not None]
        if not self.formula:
            return math.prod(given) if given else 0.0
        names = {name: float(figure or 0) for name, figure in zip("abcd", self.figures, strict=False)}
        return _evaluate(self.formula, names | {"p": math.pi}) if given else 0.0


def number(text: str) -> Decimal | None:
    """Return a field's number, or None for an empty field, which is not zero."""
    if text and not _NUMBER.fullmatch(text):
        raise ValueError(f"expected a number with a decimal point, found {shown(text)}")
    return Decimal(text) if text else None


def measured_lines(subfields: list[str]) -> list[MeasuredLine]:
    """Return a measurement's lines without its subtotals. A formula stays in force until the next one."""
    lines, formula = [], ""
    for start in range(0, len(subfields), 6):
        kind, comment, *figures = [*subfields[start : start + 6], *[""] * 5][:6]
        formula = comment if kind == _NEW_FORMULA else formula
        if kind not in _SUBTOTALS and (comment or any(figures)):
            lines.append(MeasuredLine(comment, tuple(map(number, figures)), formula))
    return lines


def _evaluate(formula: str, names: Mapping[str, float]) -> float:
    """Arithmetic alone: the formula is parsed, never run."""

    def value(node: ast.expr) -> float:
        match node:
            case ast.Constant(value=int() | float() as constant):
                return float(constant)
            case ast.Name(id=name):
                return names[name]
            case ast.UnaryOp(op=sign, operand=operand):
                return _OPERATIONS[type(sign)](value(operand))
            case ast.BinOp(left=left, op=operation, right=right):
                return _OPERATIONS[type(operation)](value(left), value(right))
        raise SyntaxError

    try:
        if not _FORMULA.fullmatch(formula.casefold()):
            raise SyntaxError
        return value(ast.parse(formula.casefold().replace("^", "**"), mode="eval").body)
    except (SyntaxError, KeyError, ArithmeticError, ValueError):
        raise ValueError(f"the measurement formula {shown(formula)} cannot be worked out") from None
