"""Array types and operations on batches.

Inside the program everything is in N, mm, MPa and days. Axis 0 of an array is the design; a value that
holds for a whole design has shape (n, 1), so that it broadcasts against (n, stations).

The busiest arrays keep the designs next to each other in memory (Fortran order). numpy's inner loop then
runs over hundreds of designs instead of a few stations, which is two to five times faster.
"""

from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Real: TypeAlias = Array | float
Batch = TypeVar("Batch")
SHARED = {"shared": True}  # metadata of a dataclass field that `take` need not look into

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
where: Callable[[Array | bool, Real, Real], Array] = np.where


def clip(value: Real, low: Real, high: Real) -> Array:
    return minimum(maximum(value, low), high)


def lookup(values: Array, index: Array) -> Array:
    """`values.flat[index]`, with the designs (the last axis but one) next to each other in memory."""
    if index.ndim < 2:
        return np.asarray(values.take(index))
    return np.asarray(values.take(index.swapaxes(-1, -2)).swapaxes(-1, -2))


def side_by_side(columns: list[Array]) -> Array:
    """Stack along a new last axis, with the designs next to each other in memory."""
    return np.stack(columns, axis=-2).swapaxes(-1, -2)


def take(batch: Batch, rows: Array | slice) -> Batch:
    """The given designs of a batch: an array, or a dataclass, mapping or tuple that holds arrays.

    Arrays of two or more dimensions carry the design on axis 0; everything else is shared by all designs.
    """
    if isinstance(batch, np.ndarray):
        if batch.ndim < 2:
            return batch
        if batch.strides[0] < batch.strides[-1] and not isinstance(rows, slice) and rows.dtype != bool:
            return cast(Batch, batch.T.take(rows, axis=-1).T)
        return cast(Batch, batch[rows])
    if is_dataclass(batch) and not isinstance(batch, type):
        taken = {f.name: take(getattr(batch, f.name), rows) for f in fields(batch) if f.metadata != SHARED}
        return replace(batch, **taken)
    if isinstance(batch, Mapping):
        return cast(Batch, {key: take(value, rows) for key, value in batch.items()})
    if isinstance(batch, tuple):
        return cast(Batch, tuple(take(value, rows) for value in batch))
    return batch
