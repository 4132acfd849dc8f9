"""Array types and operations on batches.

Inside the program everything is in N, mm, MPa and days. Axis 0 of an array is the design; a value that
holds for a whole design has shape (n, 1), so that it broadcasts against (n, stations).

The busiest arrays keep the designs next to each other in memory (Fortran order). numpy's inner loop then
runs over hundreds of designs instead of a few stations, which is two to five times faster.
"""

from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Real: TypeAlias = Array | float
Batch = TypeVar("Batch")
SHARED = {"shared": True}  # metadata of a dataclass field that `take` need not look into

# glibc hands freed memory back to the system until it has seen a large block freed (mallopt(3), "dynamic mmap
# threshold"). Without this one, which is never touched, each batch would fault its temporaries in afresh.
np.empty(30_000_000, dtype=np.uint8)

# numpy's own functions under exact types, so that formulas read like the printed clause.
minimum: Callable[[Real, Real], Array] = np.minimum
maximum: Callable[[Real, Real], Array] = np.maximum
sqrt: Callable[[Real], Array] = np.sqrt
cbrt: Callable[[Real], Array] = np.cbrt
exp: Callable[[Real], Array] = np.exp
log: Callable[[Real], Array] = np.log
cosh: Callable[[Real], Array] = np.cosh
floor: Callable[[Real], Array] = np.floor
absolute: Callable[[Real], Array] = np.absolute
# Guards that keep a formula finite for absurd input. The report prints one only where it acts.
at_least: Callable[[Real, Real], Array] = np.maximum
at_most: Callable[[Real, Real], Array] = np.minimum
where: Callable[[Array | bool, Real, Real], Array] = np.where


def clip(value: Real, low: Real, high: Real) -> Array:
    """Return the value held between two bounds."""
    return minimum(maximum(value, low), high)


def lookup(values: Array, index: Array) -> Array:
    """Return `values.flat[index]`, with the designs (the last axis but one) next to each other in memory."""
    if index.ndim < 2:
        return np.asarray(values.take(index))
    return np.asarray(values.take(index.swapaxes(-1, -2)).swapaxes(-1, -2))


def side_by_side(columns: list[Array]) -> Array:
    """Return columns stacked on a new last axis, with the designs next to each other in memory."""
    return np.stack(columns, axis=-2).swapaxes(-1, -2)


class TakenOnDemand:
    """A dataclass of many arrays, of which `take` copies each field only when it is first read."""

    @property
    def taken_from(self) -> tuple[Any, Array | slice] | None:
        """Return the batch and the rows of it that these designs are, if they were taken from one."""
        return vars(self).get("_taken_from")

    if not TYPE_CHECKING:  # a misspelt field must remain an error of type

        def __getattr__(self, name):
            source = vars(self).get("_taken_from")
            if source is None or name not in self.__dataclass_fields__:
                raise AttributeError(f"{type(self).__name__} has no attribute {name!r}")
            value = vars(self)[name] = take(getattr(source[0], name), source[1])
            return value


def take(batch: Batch, rows: Array | slice) -> Batch:
    """Return some designs of a batch: an array, or a dataclass, mapping or tuple that holds arrays.

    Arrays of two or more dimensions carry the design on axis 0; everything else is shared by all designs.
    """
    kind: type = type(batch)
    taken: Batch = _taker(kind)(batch, rows)
    return taken


def _of_array(values: Array, rows: Array | slice) -> Array:
    if values.ndim < 2:
        return values
    if isinstance(rows, slice) or rows.dtype.kind == "b":
        return values[rows]
    if values.strides[0] < values.strides[-1]:
        return values.T.take(rows, axis=-1).T
    return values.take(rows, axis=0)


@cache
def _taker(kind: type) -> Callable[[Any, Array | slice], Any]:
    """Return the function that takes designs from a value of this type."""
    if issubclass(kind, np.ndarray):
        return _of_array
    if issubclass(kind, Mapping):
        return lambda batch, rows: {key: take(value, rows) for key, value in batch.items()}
    if issubclass(kind, tuple):
        return lambda batch, rows: tuple(take(value, rows) for value in batch)
    if not is_dataclass(kind):
        return lambda batch, _: batch
    on_demand = issubclass(kind, TakenOnDemand)
    # A field with a default is an attribute of the class too, so that its absence would go unnoticed.
    at_once = [
        (one.name, one.metadata == SHARED)
        for one in fields(kind)
        if not on_demand or one.metadata == SHARED or hasattr(kind, one.name)
    ]

    def of_dataclass(batch: Any, rows: Array | slice) -> Any:
        taken: Any = object.__new__(kind)
        values = vars(taken)
        for name, shared in at_once:
            value = getattr(batch, name)
            of_type: type = type(value)
            values[name] = value if shared else _taker(of_type)(value, rows)
        if on_demand:
            values["_taken_from"] = (batch, rows)
        return taken

    return of_dataclass
