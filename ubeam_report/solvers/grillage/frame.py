"""The grillage: a line of bars per beam, joined at the inner nodes by slab strips on rigid arms.

Each beam has two unknowns at a node: its deflection (down) and its twist (right side down). The bars are
equal and the ends simply supported, with twist held, so the discrete sine transform splits the stiffness
equations exactly into one small system per wave.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, clip, maximum, minimum
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import POISSON, Sections
from ubeam_report.model.bridge import SEGMENTS, Bridge

# Calibrated against the finite strips: warping and the next slab panel resist the rest of the racking.
_RACKING_SHARE = 0.75
_WAVES = np.arange(1, SEGMENTS)
_COSINES = np.cos(np.pi * _WAVES / SEGMENTS)
# Inner nodes by waves; orthogonal and its own inverse.
SINE_TRANSFORM = np.sqrt(2 / SEGMENTS) * np.sin(np.pi * np.outer(_WAVES, _WAVES) / SEGMENTS)


@dataclass(frozen=True)
class Frame:
    """`axes` and `bending` (EI) are (n, beams); `torsion` (GJ), `strip` (EI), `arm` and `gap` are (n, 1).

    A strip is `gap` long, between arms that reach `arm` from the axes.
    """

    axes: Array
    bending: Array
    torsion: Array
    strip: Array
    arm: Array
    gap: Array


def frame_of(bridge: Bridge, geometry: Geometry, sections: Sections) -> Frame:
    designs = geometry.designs
    # Beams that overlap fail their own check; here they only need a strip of some length.
    arm = minimum(geometry.profile.web_offset, 0.49 * designs.beam_spacing)
    return Frame(
        axes=geometry.beam_axes,
        bending=sections.beam_modulus * sections.composite.inertia,
        torsion=_torsional_stiffness(bridge, geometry, sections),
        strip=sections.slab_modulus * bridge.segment * designs.slab_thickness**3 / 12,
        arm=arm,
        gap=maximum(designs.beam_spacing - 2 * arm, 1.0),
    )


def _torsional_stiffness(bridge: Bridge, geometry: Geometry, sections: Sections) -> Array:
    """GJ in series with the racking of the cell as a closed frame, under a torque that varies as one sine."""
    profile = geometry.profile
    designs = geometry.designs
    cell = sections.cell
    modulus = sections.beam_modulus
    flanges = cell.top_width / (sections.slab_modulus * designs.slab_thickness**3) + cell.bottom_width / (
        modulus * profile.floor_thickness**3
    )
    racking = (cell.height / (modulus * profile.web_thickness**3) + flanges / 2) / 8
    saint_venant = modulus / (2 * (1 + POISSON)) * cell.torsion_constant
    return np.asarray(1 / (1 / saint_venant + _RACKING_SHARE * (np.pi / bridge.span) ** 2 * racking))


def beam_loads(frame: Frame, y: Array) -> Array:
    """The force and torque that a unit load at each `y` puts on each beam, shape (n, 2 beams, len(y)).

    Row 2b is beam b's force and row 2b + 1 its torque. A load on a strip acts by its fixed-end forces.
    """
    offset = y - frame.axes[:, :, None]
    arm = frame.arm[:, :, None]
    gap = frame.gap[:, :, None]
    low = np.repeat(-arm, offset.shape[1], axis=1)
    high = np.repeat(arm, offset.shape[1], axis=1)
    low[:, 0] = -np.inf
    high[:, -1] = np.inf
    on_arm = clip(offset, low, high)
    beyond = offset - on_arm
    share = minimum(np.abs(beyond) / gap, 1.0)
    rest = (1 - share) ** 2
    force = rest * (1 + 2 * share)
    return np.stack([force, on_arm * force + beyond * rest], axis=2).reshape(len(offset), -1, len(y))


def redistribution(bridge: Bridge, frame: Frame) -> Array:
    """What the strips add to each beam's load, per unit of load on each beam and for each wave.

    Shape (2 beams, 2 beams, n, waves): receiver, then source, both ordered as in `beam_loads`. Solved by
    cutting each strip at its middle, where a shear and a moment close the cut.
    """
    h = bridge.segment
    beams = bridge.beams
    designs = len(frame.axes)
    flexibility = np.empty((2 * beams, designs, len(_WAVES)))
    flexibility[0::2] = h**3 * (2 + _COSINES) / (12 * (1 - _COSINES) ** 2) / frame.bending.T[:, :, None]
    flexibility[1::2] = h / (2 * (1 - _COSINES)) / frame.torsion

    cuts = 2 * (beams - 1)
    opening = np.zeros((cuts, 2 * beams, designs, 1))  # of each cut, per unit movement of each beam
    for left in range(0, cuts, 2):
        opening[left, left] = -1
        opening[left, left + 2] = 1
        opening[left, left + 1] = opening[left, left + 3] = -(frame.arm + frame.gap / 2)
        opening[left + 1, left + 1] = -1
        opening[left + 1, left + 3] = 1
    under_load = opening * flexibility
    closing = np.einsum("ijnw,kjn->iknw", under_load, opening[..., 0])
    for left in range(0, cuts, 2):
        closing[left, left] += frame.gap**3 / (12 * frame.strip)
        closing[left + 1, left + 1] += frame.gap / frame.strip
    return -np.asarray(np.einsum("ijn,iknw->jknw", opening[..., 0], _solve_banded(closing, under_load)))


def _solve_banded(matrix: Array, right: Array) -> Array:
    """Gaussian elimination on the two leading axes, in place.

    The matrix is positive definite and a cut couples only with its neighbours, so no pivoting is needed.
    For thousands of tiny systems this is several times faster than LAPACK's loop.
    """
    size = len(matrix)
    band = 4
    for pivot in range(size):
        for row in range(pivot + 1, min(pivot + band, size)):
            factor = matrix[row, pivot] / matrix[pivot, pivot]
            matrix[row, pivot : pivot + band] -= factor * matrix[pivot, pivot : pivot + band]
            right[row] -= factor * right[pivot]
    for pivot in reversed(range(size)):
        for column in range(pivot + 1, min(pivot + band, size)):
            right[pivot] -= matrix[pivot, column] * right[column]
        right[pivot] /= matrix[pivot, pivot]
    return right
