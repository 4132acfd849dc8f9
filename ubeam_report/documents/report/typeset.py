"""An expression as HTML, in symbols or in numbers. WeasyPrint has no MathML, so CSS draws the fractions."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum

from markupsafe import Markup

from ubeam_report.documents.language import Language
from ubeam_report.documents.report.digits import Printed, as_operand
from ubeam_report.documents.report.expression import Expression, Operation
from ubeam_report.documents.report.symbols import symbol, word
from ubeam_report.documents.report.units import Unit

_INFIX = {"+": "+", "-": "−", "<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥"}
_FUNCTIONS = {"minimum": "min", "maximum": "max", "log": "ln", "exp": "exp", "cosh": "cosh"}
_ROOTS = {"sqrt": "√", "cbrt": "∛"}
_FENCES = {"absolute": ("|", "|"), "floor": ("⌊", "⌋")}
_LITERAL_DIGITS = 15


class _Binding(IntEnum):
    """How tightly a piece holds together. It gets brackets where its place asks for more."""

    NEGATIVE = 0
    SUM = 1
    QUOTIENT = 2  # on one line, where a / b · c could be read two ways
    PRODUCT = 3
    QUANTITY = 4  # a number with its unit, a fraction, a power
    ATOM = 5


@dataclass(frozen=True)
class _Piece:
    html: str
    binding: _Binding
    tall: bool = False

    def fenced(self, left: str = "(", right: str = ")") -> str:
        if self.tall:
            return f'<span class="tall">{left}</span>{self.html}<span class="tall">{right}</span>'
        return f"{left}{self.html}{right}"

    def within(self, binding: _Binding) -> str:
        return self.html if self.binding >= binding else self.fenced()


@dataclass(frozen=True)
class Typesetter:
    """With `numbers`, each name gives way to its number. Only the outermost fractions are stacked."""

    language: Language
    units: Mapping[str, str]
    numbers: Mapping[str, Printed] | None = None
    labels: Mapping[str, str] = field(default_factory=dict)  # symbols that replace some names

    def html(self, expression: Expression) -> Markup:
        """Return the expression as HTML."""
        return Markup(self._piece(expression, stack=True).html)

    def _piece(self, expression: Expression, stack: bool) -> _Piece:
        if isinstance(expression, Operation):
            return self._operation(expression, stack)
        if not isinstance(expression, str):
            return self._number(as_operand(expression, "", Unit(""), _LITERAL_DIGITS))
        if self.numbers is not None:
            return self._number(self.numbers[expression])
        text = symbol(self.labels.get(expression, expression), self.language, self.units[expression])
        return _Piece(str(text), _Binding.QUANTITY if expression.startswith("cot_") else _Binding.ATOM)

    def _number(self, number: Printed) -> _Piece:
        binding = (
            _Binding.PRODUCT if number.power else _Binding.QUANTITY if number.unit.name else _Binding.ATOM
        )
        return _Piece(str(number.html(self.language)), _Binding.NEGATIVE if number.value < 0 else binding)

    def _operation(self, operation: Operation, stack: bool) -> _Piece:
        name = operation.operator
        flat = name in ("/", "**", *_ROOTS)
        parts = [self._piece(operand, stack and not flat) for operand in operation.operands]
        tall = any(part.tall for part in parts)
        if name in _INFIX:
            right = parts[1].within(_Binding.QUOTIENT if name in "+-" else _Binding.NEGATIVE)
            return _Piece(f"{parts[0].html} {_INFIX[name]}\xa0{right}", _Binding.SUM, tall)
        if name in _FUNCTIONS:
            listed = _Piece("; ".join(part.html for part in parts), _Binding.SUM, tall)
            return _Piece(word(_FUNCTIONS[name], self.language) + listed.fenced(), _Binding.QUANTITY, tall)
        if name in _ROOTS:
            return _Piece(f'{_ROOTS[name]}<span class="radicand">{parts[0].html}</span>', _Binding.QUANTITY)
        if name in _FENCES:
            return _Piece(parts[0].fenced(*_FENCES[name]), _Binding.ATOM, tall)
        if name == "pi":
            return _Piece("π", _Binding.ATOM)
        return _product(name, parts, stack)


def _product(name: str, parts: list[_Piece], stack: bool) -> _Piece:
    first, last = parts[0], parts[-1]
    if name == "negative":
        return _Piece("−" + first.within(_Binding.PRODUCT), _Binding.NEGATIVE, first.tall)
    if name == "**":
        return _Piece(f"{first.within(_Binding.ATOM)}<sup>{last.html}</sup>", _Binding.QUANTITY)
    if name == "*":
        factors = f"{first.within(_Binding.PRODUCT)} ·\xa0{last.within(_Binding.PRODUCT)}"
        return _Piece(factors, _Binding.PRODUCT, first.tall or last.tall)
    if stack:
        fraction = f'<span class="fraction"><span>{first.html}</span><span>{last.html}</span></span>'
        return _Piece(fraction, _Binding.QUANTITY, tall=True)
    # Without the spaces, the stroke would read as part of the unit before it.
    stroke = "\u202f/\u202f" if first.html.endswith("</span>") else "/"
    return _Piece(first.within(_Binding.PRODUCT) + stroke + last.within(_Binding.QUANTITY), _Binding.QUOTIENT)
