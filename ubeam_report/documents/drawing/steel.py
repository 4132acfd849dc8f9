"""How the cage's bars show in a view: seen whole, cut by a section, or as one bar with its laps."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.lines import rounded
from ubeam_report.documents.drawing.callouts import Label
from ubeam_report.documents.drawing.outlines import within
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.documents.drawing.view import View
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.cage import BarMark

# Each takes points (..., 3) of the cage to a view's two axes.
ACROSS = np.array([(0.0, 0.0), (-1.0, 0.0), (0.0, 1.0)])
SIDE = np.array([(1.0, 0.0), (0.0, 0.0), (0.0, 1.0)])
PLAN = np.array([(1.0, 0.0), (0.0, 1.0), (0.0, 0.0)])
EVERYWHERE = np.array([-1e9, -1e9, 1e9, 1e9])
_CHORDS = 8  # to a bend, which is smooth enough at 1:5
_SIDE_BY_SIDE = 3.0  # diameters between the axes of two pieces that lap, at most


def along_supports(subject: Subject) -> Array:
    """Return the projection (3, 2) of an elevation that is seen along the bearing lines."""
    return np.array([(1.0, 0.0), (-subject.concrete.slab.lean, 0.0), (0.0, 1.0)])


def marks_of(subject: Subject, groups: Iterable[str], zone: int | None = None) -> list[BarMark]:
    """Return the marks of several groups. A `zone` leaves out the other zones of the groups that have any."""
    every = (mark for group in groups for mark in subject.cage.of_group(group))
    return [mark for mark in every if zone is None or mark.zone in (None, zone)]


def label_of(mark: BarMark) -> Label:
    """Return a mark's label, with its count in one beam or slab.

    Counted bars that recur, at both ends or as pieces of a lapped bar, show as a product such as 2×6.
    """
    together = mark.count // 2 if BAR_GROUPS[mark.group].part == "end" else mark.bars.count
    recurs = not mark.bars.spacing and 0 < together < mark.count and mark.count % together == 0
    count = f"{mark.count // together}×{together}" if recurs else str(mark.count)
    spacing = f"/{mark.bars.spacing:g}" if mark.bars.spacing else ""
    return Label(f"{count} Ø{mark.bars.diameter:g}{spacing}", mark.mark)


def bars_of(mark: BarMark) -> Array:
    """Return the centre lines (bars, corners, 3) of a mark. A bar with fewer corners repeats its last."""
    corners = np.arange(max(len(run.points) for run in mark.runs))
    return np.concatenate([run.lines[:, corners.clip(max=len(run.points) - 1)] for run in mark.runs])


def _first_of_each(shapes: Array) -> Array:
    return np.sort(np.unique(shapes.round().reshape(len(shapes), -1) + 0.0, axis=0, return_index=True)[1])


def seen(
    view: View, mark: BarMark, bars: Array, projection: Array, window: Array = EVERYWHERE, layer: str = "bars"
) -> Array:
    """Draw bars once for each place that they take in a view. Return points (n, 2) for a leader to touch."""
    flat = bars @ projection
    inside = (flat.max(axis=1) > window[:2]).all(axis=1) & (flat.min(axis=1) < window[2:]).all(axis=1)
    if not inside.any():
        return np.empty((0, 2))
    bars = bars[inside][_first_of_each(flat[inside])]
    targets = [np.empty((0, 2))]
    for line in rounded(bars, mark.bars.diameter, _CHORDS) @ projection:
        for stretch in within(line, window):
            legs = np.diff(stretch, axis=0)
            longest = int(np.linalg.norm(legs, axis=1).argmax())
            if np.abs(legs[longest]).max() > 1:
                aside = (stretch - stretch[longest]) @ (legs[longest, ::-1] * (1, -1))
                straight = np.abs(aside).max() < np.abs(legs[longest]).max()  # within about a millimetre
                ends = stretch[np.argsort(stretch @ legs[longest])[[0, -1]]]
                view.line(ends if straight else stretch, layer)
                targets.append(stretch[longest] + np.outer((0.55, 0.3, 0.8), legs[longest]))
    return np.concatenate(targets)


def cut(
    view: View, mark: BarMark, normal: Array, distance: float, projection: Array, window: Array = EVERYWHERE
) -> Array:
    """Draw a dot where each bar crosses the plane `normal` · point = `distance`. Return the dots (n, 2)."""
    bars = bars_of(mark)
    beyond = bars @ normal - distance
    crosses = (beyond[:, :-1] < 0) != (beyond[:, 1:] < 0)
    near, far = beyond[:, :-1][crosses, None], beyond[:, 1:][crosses, None]
    dots = ((bars[:, :-1][crosses] * far - bars[:, 1:][crosses] * near) / (far - near)) @ projection
    dots = dots[((dots > window[:2]) & (dots < window[2:])).all(axis=1)]
    view.dots(dots, mark.bars.diameter, "bars")
    return np.asarray(dots)


def nearest_row(mark: BarMark, normal: Array, distance: float) -> Array:
    """Return the bars of a spaced mark that stand in the row nearest to a plane."""
    bars = bars_of(mark)
    beyond = (bars @ normal).mean(axis=1) - distance
    return np.asarray(bars[np.abs(beyond - beyond[np.abs(beyond).argmin()]) < 45])


def nearest_links(mark: BarMark, x: float) -> Array:
    """Return the link of a beam's mark that stands nearest to `x` on each side of the axis."""
    bars = bars_of(mark)
    along, side, _ = bars.mean(axis=1).T
    halves = (np.flatnonzero(half) for half in (side < 0, side >= 0) if half.any())
    return np.asarray(bars[[half[np.abs(along[half] - x).argmin()] for half in halves]])


def outermost(points: Array, side: int) -> Array:
    """Return the point that lies furthest to the right, or to the left if `side` is −1."""
    return np.asarray(points[(side * points[:, 0]).argmax()])


@dataclass(frozen=True)
class Length:
    """One piece of a long bar: all its `corners`, and its two `ends` on the line of its longest leg."""

    mark: BarMark
    corners: Array
    ends: Array


def _lengths(marks: Sequence[BarMark], way: Array) -> Iterator[Length]:
    for mark in marks:
        bars = bars_of(mark)
        longest = np.linalg.norm(np.diff(bars, axis=1), axis=2).argmax(axis=1)
        for bar, leg in zip(bars, longest.tolist(), strict=True):
            reach = (bar - bar[leg]) @ way
            yield Length(mark, bar, bar[leg] + np.outer((reach.min(), reach.max()), way))


def lapped_bars(marks: Sequence[BarMark], way: Array, places: Sequence[Array]) -> list[list[Length]]:
    """Return the whole bar nearest to each place in plan, as its pieces in order along the unit vector `way`.

    More bars follow, as near to the first place as is legible, until every mark has been shown.
    """
    lengths = list(_lengths(marks, way))
    if not lengths:
        return []
    ends = np.array([length.ends for length in lengths])
    start, end = (ends @ way).T
    aside = ends[:, 0] - np.outer(start, way)
    # A slab's bar is eased up or down under the end strip, so a difference of height counts for less.
    aside[:, 2] *= 0.3
    numbers = np.array([length.mark.mark for length in lengths])

    def whole(index: int) -> list[Length]:
        found = [index]
        for forwards in (True, False) if lengths[index].mark.piece.lap else ():
            while True:
                last = found[-1 if forwards else 0]
                tip = end[last] if forwards else start[last]
                overlap = tip - start if forwards else end - tip
                apart = np.linalg.norm(aside - aside[last], axis=1)
                laps = (start < tip - 1) & (end > tip + 1) & (overlap < end[last] - start[last] - 1)
                laps &= apart <= _SIDE_BY_SIDE * lengths[last].mark.bars.diameter
                if not laps.any():
                    break
                found.insert(len(found) * forwards, int(np.where(laps, apart, np.inf).argmin()))
        return [lengths[one] for one in found]

    def distances(place: Array) -> Array:
        nearest = aside[:, :2] + np.outer(np.clip(place @ way[:2], start, end), way[:2])
        return np.asarray(np.linalg.norm(nearest - place, axis=1))

    bars = [whole(int(distances(place).argmin())) for place in places]
    for mark in marks:
        if all(length.mark is not mark for bar in bars for length in bar):
            place = places[0] + 1000 * (len(bars) - len(places) + 1) * np.array([way[1], -way[0]])
            bars.append(whole(int(np.where(numbers == mark.mark, distances(place), np.inf).argmin())))
    return bars
