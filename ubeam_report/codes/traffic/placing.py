"""Ways to stand vehicles across a carriageway."""

import math
from collections.abc import Sequence

from ubeam_report.codes.traffic.model import Placed

GLOBAL_STEP = 1000.0
LOCAL_STEP = 250.0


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


def axis_range(left: float, right: float, clearance: float) -> tuple[float, float]:
    """Where a vehicle's axis may stand; the middle, on a carriageway too narrow for the clearance."""
    middle = (left + right) / 2
    return min(left + clearance, middle), max(right - clearance, middle)
