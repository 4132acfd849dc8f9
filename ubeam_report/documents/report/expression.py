"""A formula's source as expression trees, and their values for one set of numbers."""

import ast
import inspect
import math
import operator
import textwrap
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias, get_args

from ubeam_report.codes import units


@dataclass(frozen=True)
class Operation:
    """`operator` is a key of `OPERATORS`, or "where"."""

    operator: str
    operands: tuple["Expression", ...]


# A number, a name, or an operation on expressions.
Expression: TypeAlias = float | str | Operation


@dataclass(frozen=True)
class Source:
    """`steps` are the local assignments. `units` covers them and the arguments; `unit` is the result's."""

    steps: Mapping[str, Expression]
    result: Expression
    units: Mapping[str, str]
    unit: str


OPERATORS: Mapping[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "negative": operator.neg,
    "pi": lambda: math.pi,
    "minimum": min,
    "maximum": max,
    "at_least": max,
    "at_most": min,
    "absolute": abs,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "log": math.log,
    "cosh": math.cosh,
    "floor": math.floor,
}
_SIGNS: Mapping[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
}
_GUARDS = {"at_least": "maximum", "at_most": "minimum"}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


@cache
def source_of(function: Callable[..., Any]) -> Source:
    """Return a formula's parsed body, or raise ValueError if it leaves the grammar of `codes.formula`."""
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    known = {argument.arg: _unit(argument.annotation) for argument in definition.args.kwonlyargs}
    steps: dict[str, Expression] = {}
    for statement in definition.body:
        match statement:
            case ast.Expr(ast.Constant()):
                continue
            case ast.AnnAssign(ast.Name(name), annotation, ast.expr() as value) if name not in known:
                steps[name], known[name] = _parse(value, known), _unit(annotation)
            case ast.Return(ast.expr() as value):
                return Source(steps, _parse(value, known), known, _unit(definition.returns))
            case _:
                break
    raise ValueError(f"{function.__name__} is not annotated assignments to new names, and then a return")


def _unit(annotation: ast.expr | None) -> str:
    if not isinstance(annotation, ast.Name):
        raise ValueError("Each name in a formula needs a unit from codes.units")
    return str(get_args(getattr(units, annotation.id))[1])


def _parse(node: ast.expr, known: Mapping[str, str]) -> Expression:
    def operation(name: str, *operands: ast.expr) -> Operation:
        return _tidy(name, tuple(_parse(operand, known) for operand in operands))

    match node:
        case ast.Constant(int() | float() as number):
            return float(number)
        case ast.Name(name) if name in known:
            return name
        case ast.Name("pi"):
            return operation("pi")
        case ast.UnaryOp(ast.USub(), operand):
            return operation("negative", operand)
        case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
            return operation(_SIGNS[type(sign)], left, right)
        case ast.Compare(left, [comparison], [right]) if type(comparison) in _SIGNS:
            return operation(_SIGNS[type(comparison)], left, right)
        case ast.Call(ast.Name("clip"), [value, low, high], []):
            return Operation("minimum", (operation("maximum", value, low), _parse(high, known)))
        case ast.Call(ast.Name(name), operands, []) if name in OPERATORS or name == "where":
            return operation(name, *operands)
    raise ValueError(f"A formula cannot print {ast.unparse(node)}")


def _tidy(name: str, operands: tuple[Expression, ...]) -> Operation:
    """As one would write it: min(a; b; c) for two nested minima, and a / (b c) for a / b / c."""
    if name in ("minimum", "maximum"):
        nested = (o.operands if isinstance(o, Operation) and o.operator == name else (o,) for o in operands)
        return Operation(name, tuple(operand for group in nested for operand in group))
    match name, operands:
        case "/", (Operation("/", (numerator, first)), second):
            return Operation("/", (numerator, Operation("*", (first, second))))
    return Operation(name, operands)


def evaluate(expression: Expression, value_of: Callable[[str], float]) -> float:
    """Return the expression's value: 1 or 0 for a comparison, and NaN for arithmetic that has none."""
    match expression:
        case str(name):
            return value_of(name)
        case Operation("where", (condition, if_true, if_false)):
            return evaluate(if_true if evaluate(condition, value_of) else if_false, value_of)
        case Operation(name, operands):
            try:
                return float(OPERATORS[name](*(evaluate(operand, value_of) for operand in operands)))
            except (ArithmeticError, ValueError):
                return math.nan
    return expression


def taken(expression: Expression, value_of: Callable[[str], float]) -> tuple[Expression, list[Operation]]:
    """Return the expression with only the branches and guards that act, and the branches' conditions."""
    match expression:
        case Operation("where", (Operation(sign, sides) as condition, if_true, if_false)):
            holds = evaluate(condition, value_of)
            branch, conditions = taken(if_true if holds else if_false, value_of)
            return branch, [Operation(sign if holds else _OPPOSITE[sign], sides), *conditions]
        case Operation(name, (guarded, _) as operands) if name in _GUARDS:
            idle = evaluate(expression, value_of) == evaluate(guarded, value_of)
            return taken(guarded if idle else Operation(_GUARDS[name], operands), value_of)
        case Operation(name, operands):
            parts = [taken(operand, value_of) for operand in operands]
            return Operation(name, tuple(part for part, _ in parts)), [c for _, found in parts for c in found]
    return expression, []


def names_that_count(expression: Expression, values: Mapping[str, float]) -> Iterator[str]:
    """Yield the expression's names, but for those that are only multiplied by a name whose value is zero."""
    if not isinstance(expression, Operation):
        yield from names_in(expression)
        return
    factors = list(_factors(expression))
    zeros = [factor for factor in factors if isinstance(factor, str) and not values[factor]]
    for part in zeros or expression.operands:
        yield from names_that_count(part, values)


def _factors(expression: Expression) -> Iterator[Expression]:
    if isinstance(expression, Operation) and expression.operator == "*":
        for operand in expression.operands:
            yield from _factors(operand)
    else:
        yield expression


def names_in(expression: Expression) -> Iterator[str]:
    """Yield each name of the expression, as often as it occurs."""
    if isinstance(expression, str):
        yield expression
    elif isinstance(expression, Operation):
        for operand in expression.operands:
            yield from names_in(operand)
