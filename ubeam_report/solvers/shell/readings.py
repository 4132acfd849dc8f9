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
    """A moment (ORDERS, freedoms) at one point across the deck, and the demands that it counts for.

    Each demand is a field of `LocalEffects` with its sense.
    """

    y: float
    demands: tuple[tuple[str, int], ...]
    moment: Array


def slab_readings(shell: Shell, seat: tuple[float, float], *, twisting: bool) -> list[Reading]:
    """Return the slab's readings. `seat` holds the offsets (mm) of a seat's two edges from its beam's axis.

    With `twisting`, each point has the two moments of which Wood and Armer's design moment is the worse.
    """
    bays = enumerate(shell.mesh.bays)
    return _distinct(
        shell, [one for number, bay in bays for one in _in_slab(shell, number, bay, seat, twisting)]
    )


def wall_readings(shell: Shell) -> list[Reading]:
    """Return the readings at both ends of each web and of each floor."""
    return _distinct(shell, [one for cell in shell.mesh.cells for one in _in_walls(shell, cell)])


def _distinct(shell: Shell, readings: list[Reading]) -> list[Reading]:
    """From left to right. A square deck mirrors about its centre line, so its right half stands for both."""
    return sorted((one for one in readings if shell.plates.slope or one.y > -1.0), key=lambda one: one.y)


def _in_slab(shell: Shell, number: int, bay: Bay, seat: tuple[float, float], twisting: bool) -> list[Reading]:
    plates = shell.plates
    left, right = shell.mesh.slab_y[bay.slab[[0, -1]]]
    covered = plates.top_width / 2 - seat[0] if bay.kind == "beam" else seat[1] - plates.top_width / 2
    covered = min(covered, (right - left) / len(bay.edges))
    first, last = left + covered * (bay.kind != "left"), right - covered * (bay.kind != "right")
    y = np.linspace(first, last, 2 * max(math.ceil((last - first) / _POINT_SPACING / 2), 1) + 1)
    forces = in_wall(shell, bay.slab[:-1], y - left)
    across, along = forces[None, :, BEND_ACROSS], forces[None, :, BEND_ALONG]
    if twisting:
        across, along = wood_armer(along[0], across[0], forces[:, TWIST], plates.slope)

    found = []
    for point, place in enumerate(y.tolist()):
        if demands := _demands(bay.kind, point, len(y), number == 1, number == 2 * len(plates.axes) - 1):
            found += [Reading(place, demands, moment) for moment in across[:, point]]
        at_seat = (point == 0 and bay.kind != "left") or (point == len(y) - 1 and bay.kind != "right")
        if not at_seat:
            found += [Reading(place, (("longitudinal", SAGGING),), moment) for moment in along[:, point]]
    return found


def wood_armer(m_xx: Array, m_yy: Array, m_xy: Array, slope: float) -> tuple[Array, Array]:
    """Return the moments for bars parallel to the bearing lines, and for bars along the span: each (2, ...).

    The design moment is the worse of the two along the first axis, which are both linear in the loads (Armer
    1968, for skew bars). That of the first bars is times cos² of the skew, as the checks count their area.
    """
    secant = math.hypot(1.0, slope)
    unresisted = np.array([m_xy - slope * m_yy, slope * m_yy - m_xy])
    return m_yy + unresisted / secant, m_xx - 2 * slope * m_xy + slope**2 * m_yy + unresisted * secant


def _demands(
    kind: str, point: int, points: int, leftmost: bool, rightmost: bool
) -> tuple[tuple[str, int], ...]:
    """What the transverse moment counts for, at one of the points from seat to seat or from seat to edge."""
    last = points - 1
    if kind in ("left", "right"):
        return (("cantilever", HOGGING),) if point == (last if kind == "left" else 0) else ()
    if kind == "panel":
        return (("sagging", SAGGING), ("hogging", HOGGING))
    beside_cantilever = (leftmost and 2 * point < last) or (rightmost and 2 * point > last)
    return (("sagging", SAGGING), ("backspan" if beside_cantilever else "hogging_over_beam", HOGGING))


def _in_walls(shell: Shell, cell: Cell) -> list[Reading]:
    mesh = shell.mesh
    found = []
    for name, lines in (("web", cell.left_web), ("web", cell.right_web), ("bottom_flange", cell.floor)):
        strips = mesh.strips_of(lines)
        moments = in_wall(shell, strips, np.array([0.0, widths(mesh, strips).sum()]))[:, BEND_ACROSS]
        for y, moment in zip(mesh.points[lines[[0, -1]], 0].tolist(), moments, strict=True):
            found.append(Reading(y, ((name, SAGGING), (name, HOGGING)), moment))
    return found
