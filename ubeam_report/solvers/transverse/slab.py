"""The slab as a plate on the webs, solved for one sine wave of load at a time.

This is step 3 of docs/transverse.md, which derives the system and names each array's axes.

The real slab is a plate of unlimited width with an unknown force and couple on each web and each free edge:
those on the webs make slab and beam move together, and those on the edges leave no moment and no shear there.

The right half is solved for two parts of a load: the symmetric, then the antisymmetric. Its unknowns are the
force and k times the couple on the edge, then on each web.
"""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.solvers.transverse.box import Box
from ubeam_report.solvers.transverse.decay import (
    ACROSS,
    ALONG,
    DEFLECTION,
    EDGE_SHEAR,
    Decay,
    Distance,
    beyond,
)
from ubeam_report.solvers.transverse.section import CrossSection

_PARTS = np.array([1.0, -1.0])[:, None, None]  # the sign of the mirror image, against (waves, n)
_JUST_OUTSIDE = 1e-6  # mm: the edge's own force and couple stand outside the slab
_ON_WEBS = (DEFLECTION, DEFLECTION.derivative)
_ON_EDGE = (ACROSS, EDGE_SHEAR)


class Slab:
    """A batch, solved for every wave. `grid` covers the right half; `across` and `along` are (n, points).

    The effects, in order: the slab's moments across and along the span at those points; then for each web
    the moment at its top, the moment at its foot, and the stress at its foot; then for each beam the
    mean stress in its bottom flange.
    """

    def __init__(
        self, section: CrossSection, box: Box, k: Array, grid: Array, across: Array, along: Array
    ) -> None:
        self._k = k[:, None]
        self._grid = grid
        self._hand = section.hand
        self._webs = section.webs
        self._points = ((ACROSS, across), (ALONG, along))
        edge = np.full_like(section.spacing, grid[-1])
        self._lines = np.hstack([edge + _JUST_OUTSIDE, section.webs])
        self._conditions = ((_ON_EDGE, edge), (_ON_WEBS, section.webs))
        from_edge = Distance(self._k, grid[-1] - grid)
        common = [*beyond(self._k * grid), *(shape.integral(from_edge) for shape in _ON_EDGE)]
        self._common = np.stack(common, axis=1)[:, None]
        self._per_curve = self._solve(box, section.slab.rigidity.T)

    def influence(self, rows: slice) -> Array:
        """Cumulative influence lines (waves, parts, n, effects, grid).

        The difference between two points is the effect of that part of a unit pressure between them.
        """
        per_curve = self._per_curve[:, :, rows]
        k = self._k[..., None, None]
        common = self._common.shape[2]
        curves = np.empty((len(k), *per_curve.shape[2:4], len(self._grid)))
        curves[:, :, :common] = self._common
        from_webs = Distance(k, self._webs[rows, :, None] - self._grid)
        for index, shape in enumerate(_ON_WEBS):
            curves[:, :, common + index :: 2] = shape.integral(from_webs)
        lines: Array = per_curve.swapaxes(3, 4) @ curves[:, None]
        first = 0
        factor = 1 / (8 * k**2)
        for shape, y in self._points:
            direct = shape.integral(Distance(k, y[rows, :, None] - self._grid), factor)
            lines[:, :, :, first : first + y.shape[1]] -= direct[:, None]
            first += y.shape[1]
        return lines

    def _solve(self, box: Box, rigidity: Array) -> Array:
        """The factors (waves, parts, n, curves, effects) on the curves that make up an influence line.

        The curves are the three of `beyond`, for all that the load on the left half does, and then the
        mismatch of each condition under the load on the right half.
        """
        # Each half has half the load, and an integral over u becomes one over y.
        effects = _waves_first(self._effects(box)) / (2 * self._k[..., None, None, None])
        # By reciprocity, one solve of the transposed system gives each effect per unit of each mismatch.
        per_mismatch = np.linalg.solve(_waves_first(self._system(box, rigidity)), effects)
        from_left = np.hstack([self._from_left(shapes, y) for shapes, y in self._conditions])
        from_left = _waves_first(from_left[:, :, None] * -_PARTS).swapaxes(3, 4)
        per_curve = np.concatenate([from_left @ per_mismatch, per_mismatch], axis=3)
        direct = np.hstack([self._from_left((shape,), y) for shape, y in self._points])
        direct = direct[:, :, None] * (_PARTS / (8 * self._k**2))
        per_curve[..., : len(direct), : direct.shape[1]] += direct.transpose(3, 2, 4, 0, 1)
        return per_curve

    def _system(self, box: Box, rigidity: Array) -> Array:
        """The mismatch of each condition per unit unknown: shape (conditions, unknowns, parts, waves, n)."""
        system = np.concatenate([self._from_lines(shapes, y) for shapes, y in self._conditions])
        scale = 4 * rigidity * self._k**2
        self._add_beams(system[2::2], box.lift * (scale * self._k))
        self._add_beams(system[3::2], box.turn * scale, self._hand)
        return system

    def _effects(self, box: Box) -> Array:
        """Per unit unknown: shape (effects, unknowns, parts, waves, n)."""
        in_slab = [self._from_lines((shape,), y) / (4 * self._k) for shape, y in self._points]
        own_couple = np.zeros_like(box.lift)
        own_couple[0, 1] = 1.0
        effects = (own_couple, box.foot_moment, box.foot_stress, box.mean_stress)
        in_beams = np.zeros((len(effects), len(self._hand), *in_slab[0].shape[1:]))
        for values, effect in zip(in_beams, effects, strict=True):
            self._add_beams(values, effect)
        return np.concatenate([*in_slab, *in_beams[:-1], in_beams[-1, self._hand > 0]])

    def _from_lines(self, shapes: tuple[Decay, ...], y: Array) -> Array:
        """Each shape at each `y` (n, points): (points × shapes, unknowns, parts, waves, n)."""
        at = np.ascontiguousarray(y.T)[:, None, None]
        lines = np.ascontiguousarray(self._lines.T)[:, None]
        near = Distance(self._k, at - lines)
        far = Distance(self._k, at + lines)
        values = np.empty((len(at), len(shapes), len(lines), 2, 2, *near.decay.shape[2:]))
        for index, shape in enumerate(shapes):
            slope = shape.derivative
            force = (shape.at(near), shape.at(far))
            couple = (-slope.at(near), slope.at(far))
            for load, (own, other) in enumerate((force, couple)):
                np.add(own, other, out=values[:, index, :, load, 0])
                np.subtract(own, other, out=values[:, index, :, load, 1])
        return values.reshape(-1, 2 * len(lines), *values.shape[4:])

    def _from_left(self, shapes: tuple[Decay, ...], y: Array) -> Array:
        """Their integrals over the left half, as factors on `beyond`: (3, points × shapes, waves, n)."""
        distance = Distance(self._k, np.ascontiguousarray(y.T)[:, None])
        factors = np.stack([shape.integral_beyond(distance) for shape in shapes], axis=2)
        return factors.reshape(len(factors), -1, *factors.shape[3:])

    def _add_beams(self, values: Array, effect: Array, signs: Array | None = None) -> None:
        """Add an effect of `Box` to `values` (webs, unknowns, parts, waves, n), times each web's sign."""
        (force, couple), (other_force, other_couple) = effect[:, :, None]
        couple, other_couple = couple / self._k, other_couple / self._k
        for web, hand in enumerate(self._hand):
            sign = 1 if signs is None else signs[web]
            # The other web of a central beam is its own mirror image.
            other, part, sense = (web - hand, sign, -hand) if web >= hand else (web, sign * _PARTS, hand)
            values[web, 2 * web + 2] += sign * force
            values[web, 2 * web + 3] += sign * hand * couple
            values[web, 2 * other + 2] += part * other_force
            values[web, 2 * other + 3] += part * sense * other_couple


def _waves_first(matrix: Array) -> Array:
    """From (rows, columns, parts, waves, n) to the transposed matrices (waves, parts, n, columns, rows)."""
    return np.ascontiguousarray(matrix.transpose(3, 2, 4, 1, 0))
