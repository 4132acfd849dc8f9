"""Shares out the width of the slab's end strip among the bars that run along it. Lengths are in mm."""

import numpy as np

from ubeam_report.arrays import Array


def shared_out(wanted: Array, widths: Array, windows: Array, clear: float) -> Array:
    """Return a place for the middle of each bar, near its `wanted` one and inside one of the `windows`.

    The windows (windows, 2) are the stretches between the legs of the links. Each bar in turn takes the
    nearest that has room for its width, and the bars of a window are then pushed apart, `clear` if it can be.
    """
    room = windows[:, 1] - windows[:, 0]
    window = np.empty(len(wanted), dtype=int)
    for index, (place, width) in enumerate(zip(wanted, widths, strict=True)):
        away = np.maximum(windows[:, 0] - place, place - windows[:, 1])
        window[index] = (
            np.where(room >= width, away, np.inf).argmin() if room.max() >= width else room.argmax()
        )
        room[window[index]] -= width
    places = wanted.copy()
    for index, (start, end) in enumerate(windows):
        inside = np.flatnonzero(window == index)
        inside = inside[wanted[inside].argsort(kind="stable")]
        if len(inside):
            gap = min(clear, room[index] / max(len(inside) - 1, 1))
            packed = (widths[inside] + gap).cumsum() - gap - widths[inside] / 2
            slack = max(end - start - packed[-1] - widths[inside[-1]] / 2, 0.0)
            # Shifts that never decrease along the window keep the bars apart.
            shifts = wanted[inside] - start - packed
            shifts = (np.maximum.accumulate(shifts) + np.minimum.accumulate(shifts[::-1])[::-1]) / 2
            places[inside] = start + packed + shifts.clip(0.0, slack)
    return places
