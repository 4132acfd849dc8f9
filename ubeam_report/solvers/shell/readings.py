"""The points across the deck at which the moments of the slab, the webs and the floors are read."""

import math
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.solvers.shell.elements import BEND_ACROSS, BEND_ALONG, TWIST, widths
from ubeam_report.solvers.shell.gauges import in_wall
from ubeam_report.solvers.shell.mesh import Bay, Cell
from ubeam_report.solvers.shell.solver import Shell

_POINT_SPACING = 400.0  # mm at most, across a panel or a cantilever
SAGGING, HOGGING = 0, 1


@dataclass(frozen=True)
class Reading:
    """One moment at one point across the deck, and the demands that it counts for, each in one sense.

    `moment` and `twist` are (ORDERS, freedoms). Wood and Armer's design moment for the bars is the worse of
    `moment` ± `twist`. A web or a floor has no twist.
    """

    y: float
    demands: tuple[tuple[str, int], ...]
    moment: Array
    twist: Array | None = None


def readings_of(shell: Shell, seat: tuple[float, float]) -> list[Reading]:
    """Return the readings from left to right. `seat` holds the offsets (mm) of a seat's edges from its beam.

    A square deck mirrors about its centre line, so its right half stands for both.
    """
    mesh = shell.mesh
    found = [one for number, bay in enumerate(mesh.bays) for one in _in_slab(shell, number, bay, seat)]
    found += [one for cell in mesh.cells for one in _in_walls(shell, cell)]
    return sorted((one for one in found if shell.plates.slope or one.y > -1.0), key=lambda one: one.y)


def _in_slab(shell: Shell, number: int, bay: Bay, seat: tuple[float, float]) -> list[Reading]:
    plates = shell.plates
    left, right = shell.mesh.slab_y[bay.slab[[0, -1]]]
    covered = plates.top_width / 2 - seat[0] if bay.kind == "beam" else seat[1] - plates.top_width / 2
    covered = min(covered, (right - left) / len(bay.edges))
    first, last = left + covered * (bay.kind != "left"), right - covered * (bay.kind != "right")
    y = np.linspace(first, last, 2 * max(math.ceil((last - first) / _POINT_SPACING / 2), 1) + 1)
    forces = in_wall(shell, bay.slab[:-1], y - left)
    across, along, twisting = (forces[:, kind] for kind in (BEND_ACROSS, BEND_ALONG, TWIST))
    # The transverse bars follow the bearing lines. `unresisted` is the moment that neither set of bars meets.
    slope, secant = plates.slope, math.hypot(1.0, plates.slope)
    unresisted = (twisting - slope * across) * secant
    lengthwise = along - 2 * slope * twisting + slope**2 * across

    found = []
    for point, place in enumerate(y.tolist()):
        if demands := _demands(bay.kind, point, len(y), number == 1, number == 2 * len(plates.axes) - 1):
            found.append(Reading(place, demands, across[point], unresisted[point] / secant**2))
        at_seat = (point == 0 and bay.kind != "left") or (point == len(y) - 1 and bay.kind != "right")
        if not at_seat:
            found.append(Reading(place, (("longitudinal", SAGGING),), along[point]))
            found.append(Reading(place, (("longitudinal_wa", SAGGING),), lengthwise[point], unresisted[point]))
    return found


def _demands(kind: str, point: int, points: int, leftmost: bool, rightmost: bool) -> tuple[tuple[str, int], ...]:
    """What the transverse moment counts for, at one of the points from seat to seat or from seat to edge."""
    last = points - 1
    if kind in ("left", "right"):
        return (("cantilever", HOGGING),) if point == (last if kind == "left" else 0) else ()
    if kind == "panel":
        return (("sagging", SAGGING), ("hogging", HOGGING))
    beside_cantilever = (leftmost and 2 * point < last) or (rightmost and 2 * point > last)
    return (("sagging", SAGGING), ("backspan" if beside_cantilever else "hogging_over_beam", HOGGING))


def _in_walls(shell: Shell, cell: Cell) -> list[Reading]:
    """The two ends of each web, and of the floor."""
    mesh, found = shell.mesh, []
    for name, lines in (("web", cell.left_web), ("web", cell.right_web), ("bottom_flange", cell.floor)):
        strips = mesh.strips_of(lines)
        moments = in_wall(shell, strips, np.array([0.0, widths(mesh, strips).sum()]))[:, BEND_ACROSS]
        for y, moment in zip(mesh.points[lines[[0, -1]], 0].tolist(), moments, strict=True):
            found.append(Reading(y, ((name, SAGGING), (name, HOGGING)), moment))
    return found
