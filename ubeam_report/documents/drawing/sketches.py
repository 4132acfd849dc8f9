"""A bent bar as a small sketch with the outer dimension of each leg. It is not to scale."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ubeam_report.documents.drawing.shapes import NORMAL, SMALL, Align, Line, Point, Text
from ubeam_report.documents.drawing.tables import Sketch
from ubeam_report.model.cage import BarMark

_Lettering = Sequence[tuple[float, float, Align]]
# By shape and number of legs: the corners (mm of paper), and where the dimension of each leg is written.
_FIGURES: dict[tuple[str, int], tuple[Sequence[Point], _Lettering]] = {
    ("straight", 1): ([(-26, -2), (26, -2)], [(0, 1, "centre")]),
    ("l", 2): ([(-26, -3.5), (22, -3.5), (22, 3.5)], [(0, -0.5, "centre"), (24, 0, "left")]),
    ("u", 3): (
        [(-22, 3.5), (-22, -3.5), (22, -3.5), (22, 3.5)],
        [(-24, 0, "right"), (0, -0.5, "centre"), (24, 0, "left")],
    ),
    ("deep_u", 3): (
        [(22, 3.5), (-22, 3.5), (-22, -3.5), (22, -3.5)],
        [(0, 6.5, "centre"), (-24, 0, "right"), (0, -6.5, "centre")],
    ),
    ("hairpin", 5): (
        [(-16, -9), (-4, -9), (-4, 6), (4, 6), (4, -9), (-3, -9)],
        [(-17.5, -8, "right"), (-6, 0, "right"), (0, 9, "centre"), (6, 0, "left"), (6, -8, "left")],
    ),
    ("link", 6): (
        [(-13, 1), (-13, -5.5), (14, -5.5), (14, 5.5), (-14, 5.5), (-14, -4.5), (-6, -4.5)],
        [
            (-11.5, 1.5, "left"),
            (0, -8.5, "centre"),
            (16, 0, "left"),
            (0, 8.5, "centre"),
            (-16, 0, "right"),
            (-4.5, -2.7, "left"),
        ],
    ),
    ("torsion_link", 7): (
        [(12, 5), (21, 5), (21, -5), (-22, -5), (-22, 6), (22, 6), (22, -6), (12, -6)],
        [
            (10.5, 3.3, "right"),
            (19.5, -1, "right"),
            (-6, -8, "centre"),
            (-24, 0, "right"),
            (0, 9, "centre"),
            (24, 0, "left"),
            (17, -9, "centre"),
        ],
    ),
}
_SET = 15.0  # degrees: a smaller change of direction is made in fixing, and is no bend
_SQUARE = 1.5  # degrees off a right angle that count as one


def _steps(legs: int) -> tuple[Sequence[Point], _Lettering]:
    """Return a figure for any other bar: its legs in order, level and upright by turns."""
    pitch = 64 / ((legs + 1) // 2)
    corners = [(-32 + pitch * ((n + 1) // 2), 4.0 if n // 2 % 2 else -4.0) for n in range(legs + 1)]
    lettering: list[tuple[float, float, Align]] = [
        (x + 1.5, 0, "left") if x == u else ((x + u) / 2, 1.75 * y, "centre")
        for (x, y), (u, _) in pairwise(corners)
    ]
    return corners, lettering


def sketch_of(mark: BarMark) -> Sketch:
    """Return the sketch of a mark's piece, with its legs in mm."""
    legs = mark.piece.legs
    shape = "deep_u" if mark.piece.shape == "u" and legs[1] < min(legs[::2]) else mark.piece.shape
    corners, lettering = _FIGURES.get((shape, len(legs))) or _steps(len(legs))
    size = NORMAL if len(legs) < 5 else SMALL
    texts = [
        Text((x, y), str(leg), size, align, layer="tables")
        for leg, (x, y, align) in zip(legs, lettering, strict=True)
    ]
    reach = max(*(abs(y) + 1 for _, y in corners), *(abs(y) + size for _, y, _ in lettering))
    return Sketch([Line(np.array(corners, dtype=float), "bars"), *texts], 2 * reach + 4)


def bend_angles(mark: BarMark) -> list[int]:
    """Return the inner angle (degrees) of each bend in the order of the legs, or none if all are square.

    Fanned links differ by a few degrees from one to the next, so each angle is the median of the mark's runs.
    """
    bends = len(mark.piece.legs) - 1
    found = []
    for run in mark.runs if bends else ():
        legs = np.diff(run.points, axis=0)
        ways = legs / np.linalg.norm(legs, axis=1, keepdims=True).clip(1e-9)
        turns = np.degrees(np.arccos((ways[:-1] * ways[1:]).sum(axis=1).clip(-1, 1)))
        if np.count_nonzero(turns > _SET) == bends:
            found.append(turns[turns > _SET])
    if not found or (np.abs(np.median(found, axis=0) - 90) < _SQUARE).all():
        return []
    return [round(180 - turn) for turn in np.median(found, axis=0).tolist()]
