"""Ways to stand vehicles across a carriageway."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

GLOBAL_STEP = 1000.0
LOCAL_STEP = 250.0


@dataclass(frozen=True)
class Placed:
    """A vehicle whose axis is `y` from the deck's centre line, with the load of each of its axles."""

    y: float
    axle_load: float


def abreast(
    axle_loads: Sequence[float], first: float, last: float, *, pitch: float, step: float
) -> tuple[tuple[Placed, ...], ...]:
    """Slide a row of vehicles `pitch` apart across, with every axis between `first` and `last`.

    Both extreme positions are included, and the positions mirror about the middle.
    """
    room = last - first - pitch * (len(axle_loads) - 1)
    if room < -1e-6:
        return ()
    steps = math.ceil(room / step - 1e-9)
    starts = [first + room * i / steps for i in range(steps + 1)] if steps > 0 else [first]
    return tuple(
        tuple(Placed(start + i * pitch, load) for i, load in enumerate(axle_loads)) for start in starts
    )


def apart(
    axle_loads: Sequence[float], first: float, last: float, *, pitch: float
) -> tuple[tuple[Placed, ...], ...]:
    """The same row, with one of its gaps opened by up to a vehicle's width.

    Vehicles on both sides of a beam can twist it more than vehicles that touch. All stand on one fine grid,
    which keeps the number of distinct axes small.
    """
    axes = [one.y for (one,) in abreast([0.0], first, last, pitch=0.0, step=GLOBAL_STEP / 2)]
    if len(axes) < 2:
        return ()
    closest = math.ceil(pitch / (axes[1] - axes[0]) - 1e-9)
    others = len(axle_loads) - 1
    rows = {
        tuple(i * closest + (opening if i > gap else 0) for i in range(others + 1))
        for gap in range(max(others, 1))
        for opening in range(0, closest + 1, 2)
    }
    return tuple(
        tuple(Placed(axes[start + place], load) for place, load in zip(row, axle_loads, strict=True))
        for row in sorted(rows)
        for start in range(len(axes) - row[-1])
    )


def axis_range(left: float, right: float, clearance: float) -> tuple[float, float]:
    """Where a vehicle's axis may stand; the middle, on a carriageway too narrow for the clearance."""
    middle = (left + right) / 2
    return min(left + clearance, middle), max(right - clearance, middle)
