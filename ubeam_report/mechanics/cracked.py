"""The composite section once its soffit has cracked, under a sagging moment that comes on after the slab.

The beam starts from the stress that its stages and creep have left in it, and carries no tension from the
soffit up to the neutral axis. The slab, the strands and the bars stay elastic and fully bonded. A state is
one straight line: the stress that the beam's concrete would have if it could not crack. Newton's method finds
it, and each of its steps solves the section that the last one left in compression.

Compression is positive, heights run up from the soffit, and moments of area are taken about the soffit.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, where
from ubeam_report.mechanics.area_above import AreaAbove, Moments

_ITERATIONS = 40
_TOLERANCE = 0.01  # mm, on the neutral axis; the error of the stresses goes with its square


@dataclass(frozen=True)
class StressLine:
    """The beam's stress (MPa) at the soffit and its growth with height (MPa/mm), each (n, places)."""

    soffit: Array
    slope: Array

    def at(self, height: Real) -> Array:
        """Return the stress (MPa) at `height`. Below the neutral axis it is the modulus times the strain."""
        return self.soffit + self.slope * height

    def crack_height(self, depth: Real) -> Array:
        """Return how far (mm) the tension reaches up from the soffit of a beam that is `depth` deep."""
        return clip(-self.soffit / maximum(self.slope, 1e-12), 0.0, depth)


def _solve(section: Moments, axial: Array, moment: Real) -> StressLine:
    area, first, second = section
    determinant = area * second - first * first
    return StressLine(
        (second * axial - first * moment) / determinant, (area * moment - first * axial) / determinant
    )


class CrackingSection:
    """A batch of sections that may crack. `elastic` is all but the beam, transformed to its concrete."""

    def __init__(self, outline: AreaAbove, beam_depth: Array, elastic: Moments, initial: StressLine) -> None:
        self.initial = initial
        self._outline = outline
        self._depth = beam_depth[:, 0]
        self._elastic = elastic
        gross = outline.of_designs(np.zeros_like(beam_depth))
        area, first, second = (beam + rest for beam, rest in zip(gross, elastic, strict=True))
        # These two would bring the uncracked section from no stress in the beam to its initial state.
        self._axial = area * initial.soffit + first * initial.slope
        self._moment = first * initial.soffit + second * initial.slope
        self._per_moment = _solve((area, first, second), 0 * area, 1.0)

    def uncracked(self, moment: Real) -> StressLine:
        """Return the state under a sagging `moment` (N·mm), with the concrete working in tension."""
        return StressLine(
            self.initial.soffit + self._per_moment.soffit * moment,
            self.initial.slope + self._per_moment.slope * moment,
        )

    def moment_for(self, tension: Real) -> Array:
        """Return the moment (N·mm) that brings the uncracked soffit to `tension` (MPa)."""
        return (-tension - self.initial.soffit) / self._per_moment.soffit

    def under(self, moment: Real, cracked: Array | bool = True) -> StressLine:
        """Return the state under a sagging `moment` (N·mm), which is NaN where no balance was found.

        Only the places that are `cracked`, and whose soffit is in tension, are solved as cracked.
        """
        line = self.uncracked(moment)
        shape = line.soffit.shape
        flat = np.flatnonzero(((line.soffit < 0) & cracked).T)
        if not len(flat):
            return line
        place, design = np.divmod(flat, shape[0])

        def picked(values: Real) -> Array:
            whole = values if getattr(values, "shape", ()) == shape else np.broadcast_to(values, shape)
            return np.asarray(whole).T.take(flat)

        depth = self._depth[design]
        elastic = [picked(values) for values in self._elastic]
        axial = picked(self._axial)
        total = picked(self._moment) + picked(moment)
        found = StressLine(picked(line.soffit), picked(line.slope))
        level = found.crack_height(depth)
        for _ in range(_ITERATIONS):
            area, first, second = self._outline.at(design, level)
            found = _solve((area + elastic[0], first + elastic[1], second + elastic[2]), axial, total)
            reached = found.crack_height(depth)
            # A section that has settled keeps its level, so that its result does not depend on its batch.
            moving = np.abs(reached - level) > _TOLERANCE
            if not moving.any():
                break
            level = where(moving, reached, level)
        line.soffit[design, place] = where(moving, np.nan, found.soffit)
        line.slope[design, place] = where(moving, np.nan, found.slope)
        return line
