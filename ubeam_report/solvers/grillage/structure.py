"""The grillage solved by the force method. docs/analysis.md derives it.

The released structure is each beam alone, simply supported on its bearing springs and free to twist. The
unknowns are the shear and moment at a cut through the middle of each slab strip, the couple of each pair of
bearings, and each beam's twist as a rigid body. They run beam by beam, with each gap between its two beams.

A beam has `FREEDOMS` movements, each with its load: deflection (down) and twist (right side down) at every
node, and slope and twist again at each end, where the bearings and props act.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ubeam_report.arrays import Array, clip, maximum, minimum
from ubeam_report.model.bridge import SEGMENTS
from ubeam_report.solvers.grillage.frame import STRIPS, Frame, strips_of

POINTS = SEGMENTS + 1
DEFLECTION = slice(0, POINTS)
TWIST = slice(POINTS, 2 * POINTS)
END_SLOPE = np.array([0, 1]) + 2 * POINTS
END_TWIST = END_SLOPE + 2
FREEDOMS = 2 * POINTS + 4
CUTS = 2 * STRIPS  # of one gap: the shears, then the moments


@dataclass(frozen=True)
class Released:
    """Movements of a released beam per unit load, (FREEDOMS, FREEDOMS), for a unit EI, GJ and end spring.

    `seats` (2, FREEDOMS) are its movements when one end sinks, and so each load's share of that reaction.
    `rolling` and `curling` (FREEDOMS,) are those of a unit rigid twist and a unit sagging curvature.
    """

    bending: Array
    twisting: Array
    sinking: Array
    seats: Array
    rolling: Array
    curling: Array


@lru_cache(maxsize=16)
def released_beam(span: float) -> Released:
    """Return the closed forms of a simple beam of the given span (mm)."""
    x = np.linspace(0.0, span, POINTS)
    near = minimum(x[:, None], x)
    far = span - maximum(x[:, None], x)
    bending = np.zeros((FREEDOMS, FREEDOMS))
    bending[DEFLECTION, DEFLECTION] = near * far * (span**2 - near**2 - far**2) / (6 * span)
    by_couple = x * (span - x) * np.array([2 * span - x, -span - x]) / (6 * span)
    bending[END_SLOPE, DEFLECTION] = by_couple
    bending[DEFLECTION, END_SLOPE] = by_couple.T
    bending[np.ix_(END_SLOPE, END_SLOPE)] = np.array([[2, -1], [-1, 2]]) * span / 6

    twists = np.r_[TWIST, END_TWIST]
    along = np.r_[x, 0.0, span]
    twisting = np.zeros_like(bending)
    twisting[np.ix_(twists, twists)] = -np.abs(along[:, None] - along) / 2
    rolling = np.zeros(FREEDOMS)
    rolling[twists] = 1.0

    seats = np.zeros((2, FREEDOMS))
    seats[:, DEFLECTION] = 1 - x / span, x / span
    seats[:, END_SLOPE] = np.array([[-1], [1]]) / span
    curling = np.zeros(FREEDOMS)
    curling[DEFLECTION] = x * (span - x) / 2
    curling[END_SLOPE] = span / 2, -span / 2
    return Released(bending, twisting, seats.T @ seats, seats, rolling, curling)


def shared_by_nodes(span: float, x: Array) -> Array:
    """Return each node's share of a load at `x` by the lever rule, shape (..., POINTS)."""
    return maximum(1 - np.abs(x[..., None] * (SEGMENTS / span) - np.arange(POINTS)), 0.0)


class Structure:
    """A batch of grillages, solved for a unit load on every freedom of every beam.

    An influence array has a last axis of beams × FREEDOMS + 1 loads. The last is a unit free sagging
    curvature in every beam.
    """

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.released = released = released_beam(frame.span)
        self.strips = strips_of(frame)
        self._own = 3 if frame.paired else 1  # the rigid twist, then the couple at each end
        self._ports = self._connections()
        designs, beams = frame.axes.shape
        size = beams * (self._own + CUTS) - CUTS
        self._matrix = matrix = np.zeros((designs, size, size))
        self._openings = []  # of the unknowns that touch each beam, under its loads
        self._curled = np.zeros((designs, size, 1))
        for beam in range(beams):
            rows, ports = self._on_beam(beam)
            moved = self._moved(beam, ports)
            twist = self._first_own(beam)
            moved[:, twist - rows.start] = released.rolling
            matrix[:, rows, rows] += moved @ ports.transpose(0, 2, 1)
            matrix[:, rows, twist] = matrix[:, twist, rows]
            self._openings.append((rows, moved))
            self._curled[:, rows, 0] += ports @ released.curling
        diagonal = np.arange(size)
        matrix[:, diagonal, diagonal] += self._own_flexibility()[:, :size]

    @cached_property
    def unknowns(self) -> Array:
        """Return the influence on every unknown, shape (n, unknowns, loads)."""
        return self._closing(np.linalg.inv(self._matrix))

    @staticmethod
    def freedoms(beam: int) -> slice:
        """Return the columns of an influence array that hold the loads on one beam."""
        return slice(beam * FREEDOMS, (beam + 1) * FREEDOMS)

    def added_effect(self, beam: int, lines: Array) -> Array:
        """Return the influence, (n, effects, loads), of what the strips and bearing couples put on a beam.

        `lines` (..., effects, FREEDOMS) are the effects of unit loads on the released beam.
        """
        rows, ports = self._on_beam(beam)
        return np.asarray((lines @ ports.transpose(0, 2, 1)) @ self.unknowns[:, rows])

    def effect(self, beam: int, lines: Array) -> Array:
        """Return the influence, (n, effects, loads), of the loads themselves and of `added_effect`."""
        values = self.added_effect(beam, lines)
        values[:, :, self.freedoms(beam)] += lines
        return values

    def movement(self, beam: int, freedoms: Array) -> Array:
        """Return the influence on some movements of a beam, (n, movements, loads)."""
        chosen = np.broadcast_to(np.eye(FREEDOMS)[freedoms], (len(self.unknowns), len(freedoms), FREEDOMS))
        values = self.effect(beam, self._moved(beam, chosen))
        values += self.released.rolling[freedoms, None] * self.unknowns[:, None, self._first_own(beam)]
        values[:, :, -1] += self.released.curling[freedoms]
        return values

    def reactions(self, beam: int) -> Array:
        """Return the influence on a beam's bearings, (n, 2 ends, bearings from left to right, loads)."""
        total = self.effect(beam, self.released.seats)[:, :, None]
        if not self.frame.paired:
            return total
        first = self._first_own(beam) + 1
        couple = self.unknowns[:, first : first + 2, None] / self.frame.bearing_offset[:, :, None, None]
        return np.asarray(np.concatenate([total + couple, total - couple], axis=2) / 2)

    def cut_forces(self, gaps: int, strips: Array) -> Array:
        """Return the influence on cuts of the first `gaps` gaps: (n, gaps, strips, shear and moment, loads).

        The shear is positive when it pushes the left beam down, and the moment when it sags. An edge strip's
        moment is the component about the beams' direction.
        """
        first = np.array([self._first_own(gap) + self._own for gap in range(gaps)])
        chosen = first[:, None, None] + strips[:, None] + np.array([0, STRIPS])
        if "unknowns" in vars(self):
            return self.unknowns[:, chosen]
        # The matrix is symmetric, so a few columns of its inverse are the rows that are wanted.
        units = np.eye(self._matrix.shape[1])[None, :, chosen.ravel()]
        found = self._closing(np.linalg.solve(self._matrix, units).swapaxes(1, 2))
        return found.reshape(len(found), *chosen.shape, -1)

    def _closing(self, inverse: Array) -> Array:
        """Return the unknowns that close what each load opens, from their rows of the inverse matrix."""
        closing = -inverse
        found = np.empty((*inverse.shape[:2], len(self._openings) * FREEDOMS + 1))
        for beam, (rows, opening) in enumerate(self._openings):
            np.matmul(closing[:, :, rows], opening, out=found[:, :, self.freedoms(beam)])
        found[:, :, -1:] = closing @ self._curled
        return found

    def _first_own(self, beam: int) -> int:
        return beam * (self._own + CUTS)

    def _on_beam(self, beam: int) -> tuple[slice, Array]:
        """Return the unknowns that touch a beam, and the loads that each puts on it, (n, those, FREEDOMS)."""
        before = CUTS if beam else 0
        after = self._own + (CUTS if beam < self.frame.axes.shape[1] - 1 else 0)
        first = self._first_own(beam)
        return slice(first - before, first + after), self._ports[:, CUTS - before : CUTS + after]

    def _moved(self, beam: int, loads: Array) -> Array:
        """Return the released beam's movements under loads of shape (n, cases, FREEDOMS), in that shape."""
        frame, released = self.frame, self.released
        compliances = np.hstack([1 / frame.bending[:, [beam]], 1 / frame.torsion, 1 / frame.end_stiffness])
        unit = np.array([released.bending, released.twisting, released.sinking])
        return np.asarray(loads @ (compliances @ unit.reshape(3, -1)).reshape(-1, FREEDOMS, FREEDOMS))

    def _connections(self) -> Array:
        """Return the loads on a beam of the unknowns to its left, its own and those to its right."""
        frame, strips = self.frame, self.strips
        ports = np.zeros((len(frame.axes), 2 * CUTS + self._own, FREEDOMS))
        reach = frame.spacing[:, :, None] / 2
        for side, first in ((-1, 0), (1, CUTS + self._own)):
            # A strip's force is spread over its width, as two halves. The edge strips meet the beam's ends.
            middle = strips.along + side * frame.spacing / 2 * frame.slope
            halves = clip(middle + np.array([-0.25, 0.25])[:, None, None] * strips.pitch, 0.0, frame.span)
            halves[:, :, 0] = 0.0
            halves[:, :, -1] = frame.span
            force = shared_by_nodes(frame.span, halves).mean(axis=0)
            turning = np.zeros((*force.shape[:2], FREEDOMS))
            turning[:, :, TWIST] = force
            turning[:, [0, -1], END_SLOPE] = frame.slope
            shears = slice(first, first + STRIPS)
            ports[:, shears] = reach * turning
            ports[:, shears, DEFLECTION] = side * force
            ports[:, first + STRIPS : first + CUTS] = -side * turning
        if frame.paired:
            couples = CUTS + 1 + np.arange(2)
            ports[:, couples, END_TWIST] = 1.0
            ports[:, couples, END_SLOPE] = frame.slope
        return ports

    def _own_flexibility(self) -> Array:
        """Return the opening of each unknown under itself, in its strip or its pair of bearings."""
        frame, stiffness = self.frame, self.strips.stiffness
        own = [np.zeros_like(frame.gap)]
        if frame.paired:
            own += 2 * [1 / (frame.end_stiffness * frame.bearing_offset**2)]
        one_beam = np.hstack([*own, frame.gap**3 / (12 * stiffness), frame.gap / stiffness])
        return np.tile(one_beam, frame.axes.shape[1])
