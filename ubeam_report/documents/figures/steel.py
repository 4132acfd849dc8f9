"""The cage of one beam as its section shows it: offsets from the beam's axis and heights, in mm."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.lines import rounded
from ubeam_report.checks.verification import Verification
from ubeam_report.model.cage import BarMark

_ALONG = ("bottom_flange_bars", "top_flange_bars", "web_skin_bars")
_LINKS = ("web_links", "bottom_flange_links", "top_flange_links")
_TO_THE_RIGHT = np.array([-1.0, 1.0])  # the cage's `y` runs to the left
_CHORDS = 6


@dataclass(frozen=True)
class StrandRow:
    """Strands that share a height and a `sleeve` (mm). `points` (strands, 2) are offsets and heights."""

    height: float
    sleeve: float
    points: Array


def lines_of(marks: tuple[BarMark, ...]) -> list[Array]:
    """Return the centre line (corners, 3) of every bar of these marks, in mm."""
    return [line for mark in marks for run in mark.runs for line in run.lines]


class Steel:
    """The steel of one beam, with the links of the zone at the bearing."""

    def __init__(self, verification: Verification) -> None:
        self._cage, self._design = verification.cage, verification.design
        rows: dict[tuple[float, float], list[tuple[float, float]]] = {}
        for strand in self._cage.strands:
            rows.setdefault((strand.z, strand.debonded), []).append((-strand.y, strand.z))
        self.rows = [StrandRow(*key, np.array(points)) for key, points in sorted(rows.items())]

    def diameter(self, group: str) -> float:
        """Return a group's diameter (mm) at the bearing."""
        return self._design.bars[group][0].diameter

    def bars(self) -> dict[str, Array]:
        """Return where each group of longitudinal bars meets the beam's first end, shape (bars, 2), in mm."""
        found = {}
        for group in _ALONG:
            ends = np.reshape(lines_of(self._cage.of_group(group)), (-1, 3))
            from_end = ends[:, 0] - self._cage.concrete.beam.lean * ends[:, 1]
            first = from_end.argsort(kind="stable")[: self._design.bars[group][0].count]
            points = ends[first, 1:] * _TO_THE_RIGHT
            found[group] = points[np.lexsort(points.T)]
        return found

    def links(self) -> dict[str, list[Array]]:
        """Return the centre lines (corners, 2) of a pair of links of each group, the right-hand one first."""
        found = {}
        for group in _LINKS:
            # The links furthest into the zone stand square to the beam, even on a skew.
            lines = sorted(lines_of(self._cage.of_group(group, 0)), key=lambda line: np.ptp(line[:, 0]))
            sides = {bool(line[1, 1] > 0): line for line in lines[::-1]}
            bent = (rounded(sides[left][None], self.diameter(group), _CHORDS)[0] for left in sorted(sides))
            found[group] = [line[:, 1:] * _TO_THE_RIGHT for line in bent]
        return found
