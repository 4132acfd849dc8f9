"""What the records of a section that may crack have in common."""

from ubeam_report.arrays import Array, Real, clip, where
from ubeam_report.mechanics.cracked import StressLine
from ubeam_report.mechanics.reinforced import Reinforced


def solution(beam: Reinforced, moment: Array, line: StressLine) -> dict[str, tuple[Real, str]]:
    """Return the details of a record: the moment on the composite section, and the neutral axis under it."""
    return {"M_2": (moment, "N·mm"), "x": (beam.neutral_axis(line), "mm")}


def bars_needed(beam: Reinforced, ratio: Array) -> Array:
    """Return a lower bound (mm²) on the flange's bars that brings `ratio` down to 1: shape (n, places).

    A stress across a crack falls no faster than the whole area of tension steel grows.
    """
    strands = beam.bottom_strands
    return where(ratio > 1, (beam.bars.area + strands) * ratio - strands, 0.0)


def bars_for_concrete(beam: Reinforced, ratio: Array) -> Array:
    """Return the same bound for the compression above a crack.

    Only the share that the crack adds, at most a third, responds to the steel, and it falls with its root.
    """
    return bars_needed(beam, clip(ratio, 0.0, 10.0) ** 6)
