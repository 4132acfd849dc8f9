"""A formula is written once: the function that does the arithmetic is also what the report prints.

A formula takes keyword arguments annotated with their units (`codes.units`). Its body is annotated
assignments and one `return`, made of numbers, `pi`, its own names, + - * / **, comparisons, and the
functions minimum, maximum, clip, where, sqrt, cbrt, exp, log, cosh, floor and absolute of `arrays`. Its
at_least and at_most are for numerical guards, which are printed only where they act.
Names are symbols: `sigma_cp` prints as σ with the subscript cp, `cot_theta` as cot θ.

Inside `recording()` a result remembers the call that made it. An argument that is itself the untouched
result of a formula extends the chain, so the report can work a check back to its inputs.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import wraps
from typing import Any, ParamSpec

import numpy as np

from ubeam_report.arrays import Array, Real

Arguments = ParamSpec("Arguments")
_recording = ContextVar("recording", default=False)


@dataclass(frozen=True)
class Call:
    """One use of a formula. `clause` is empty for plain mechanics."""

    function: Callable[..., Real]
    symbol: str
    clause: str
    arguments: Mapping[str, Any]


class Recorded(np.ndarray[Any, Any]):
    """A formula's result. Arrays derived from it by slicing or arithmetic have no call."""

    call: Call | None = None


def formula(
    symbol: str, clause: str = ""
) -> Callable[[Callable[Arguments, Real]], Callable[Arguments, Array]]:
    """Return a decorator that makes a function a formula, printed under a symbol and a clause."""

    def decorate(function: Callable[Arguments, Real]) -> Callable[Arguments, Array]:
        @wraps(function)
        def evaluate(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Array:
            value = np.asarray(function(*args, **kwargs))
            if not _recording.get():
                return value
            recorded = value.view(Recorded)
            recorded.call = Call(function, symbol, clause, kwargs)
            return recorded

        return evaluate

    return decorate


@contextmanager
def recording() -> Iterator[None]:
    """Within this context, make each formula's result remember the call that gave it."""
    token = _recording.set(True)
    try:
        yield
    finally:
        _recording.reset(token)


def call_of(value: object) -> Call | None:
    """Return the call that gave a value, or None if it is not the untouched result of a recorded formula."""
    return value.call if isinstance(value, Recorded) else None
