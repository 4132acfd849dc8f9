"""Flat finite strips, simply supported on rigid diaphragms at both ends of the span.

A nodal line has four unknowns: it moves along the span (as cos kx), and across, up and anticlockwise
(as sin kx). Membrane displacements are linear across a strip, and its deflection is cubic.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, clip
from ubeam_report.mechanics.sections import POISSON

ALONG, ACROSS, UP, TURN = range(4)
FREEDOMS = 4
POWERS = 5  # the stiffness is a polynomial in the wave number k

_BENDING = [UP, TURN, FREEDOMS + UP, FREEDOMS + TURN]
_HERMITE = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [-3, -2, 3, -1], [2, 1, -2, 1]], dtype=float)
_PLANE_STRESS = np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]]) / (1 - POISSON**2)


@dataclass(frozen=True)
class Strips:
    """`points` (nodes, 2) are across and up; `ends` (strips, 2) are node numbers; the rest is (strips,)."""

    points: Array
    ends: Array
    thickness: Array
    modulus: Array

    @property
    def width(self) -> Array:
        return np.asarray(np.hypot(*self._chord.T))

    @property
    def unknowns(self) -> Array:
        """Shape (strips, 8)."""
        return np.asarray(FREEDOMS * self.ends[:, :, None] + np.arange(FREEDOMS)).reshape(-1, 2 * FREEDOMS)

    def stiffness(self) -> Array:
        """The coefficient of each power of k, shape (powers, strips, 8, 8), in the section's axes."""
        rigidity = np.zeros((len(self.ends), 6, 6))
        rigidity[:, :3, :3] = (self.modulus * self.thickness)[:, None, None] * _PLANE_STRESS
        rigidity[:, 3:, 3:] = (self.modulus * self.thickness**3 / 12)[:, None, None] * _PLANE_STRESS
        stiffness = np.zeros((POWERS, len(self.ends), 8, 8))
        for point, weight in zip(*np.polynomial.legendre.leggauss(4), strict=True):
            strains = self._strains((1 + point) / 2)
            for i, j in np.ndindex(3, 3):
                stiffness[i + j] += weight / 2 * strains[i].transpose(0, 2, 1) @ rigidity @ strains[j]
        return np.asarray(stiffness * self.width[:, None, None])

    def stress(self, end: int) -> Array:
        """Membrane stress along the span at one end of each strip, shape (powers, strips, 8)."""
        stress = np.zeros((POWERS, len(self.ends), 8))
        stress[:3] = self.modulus[:, None] * (_PLANE_STRESS[0] @ self._strains(end)[:, :, :3])
        return stress

    def pressure_loads(self, level: Array, start: Array, end: Array) -> Array:
        """Nodal forces (level strips, 8, patches) of a unit downward pressure on each patch."""
        left = self.points[self.ends[level, 0], :1]
        width = self.width[level, None]
        powers = np.arange(1, 5)[:, None, None]
        first, last = (clip((edge - left) / width, 0.0, 1.0) ** powers / powers for edge in (start, end))
        shares = np.einsum("pf,psc->sfc", _HERMITE, last - first)
        shares[:, 1::2] *= width[:, None]
        loads = np.zeros((len(width), 8, len(start)))
        loads[:, _BENDING] = -shares * width[:, None]
        return loads

    @property
    def _chord(self) -> Array:
        return np.asarray(self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]])

    def _strains(self, at: float) -> Array:
        """Three membrane strains and three curvatures, by power of k: shape (3, strips, 6, 8)."""
        width = self.width[:, None]
        line = np.array([1 - at, at])
        line_slope = np.array([-1, 1]) / width
        scale = width ** np.array([0, 1, 0, 1])
        strains = np.zeros((3, len(width), 6, 8))
        strains[1, :, 0, ALONG::FREEDOMS] = -line
        strains[0, :, 1, ACROSS::FREEDOMS] = line_slope
        strains[0, :, 2, ALONG::FREEDOMS] = line_slope
        strains[1, :, 2, ACROSS::FREEDOMS] = line
        strains[2, :, 3][:, _BENDING] = at ** np.arange(4) @ _HERMITE * scale
        strains[0, :, 4][:, _BENDING] = -np.array([0, 0, 2, 6 * at]) @ _HERMITE * scale / width**2
        strains[1, :, 5][:, _BENDING] = 2 * np.array([0, 1, 2 * at, 3 * at**2]) @ _HERMITE * scale / width

        cosine, sine = (self._chord / width).T
        rotation = np.tile(np.eye(8), (len(width), 1, 1))
        for across, up in ((ACROSS, UP), (FREEDOMS + ACROSS, FREEDOMS + UP)):
            rotation[:, across, across] = rotation[:, up, up] = cosine
            rotation[:, across, up] = sine
            rotation[:, up, across] = -sine
        return np.asarray(strains @ rotation)
