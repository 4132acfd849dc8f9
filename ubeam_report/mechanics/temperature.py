"""The self-balanced stresses of a temperature that is not linear over the depth.

The profiles are those of EN 1991-1-5 6.1.4.2 for concrete decks (type 3), with the values of its table B.3.
Plane sections stay plane, so each fibre is stressed by the difference between its temperature and the
straight line that has the same mean and the same moment over the composite section.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, minimum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Kelvin, Mm, MPa, Ratio
from ubeam_report.mechanics.area_above import AreaAbove
from ubeam_report.mechanics.bed import THERMAL_EXPANSION
from ubeam_report.mechanics.sections import Section

Sense = Literal["heating", "cooling"]

# Table B.3 (K), by the thickness of the surfacing (mm). Beyond its rows the nearest one holds.
_SURFACINGS = (50.0, 100.0, 150.0)
_HEATING = ((17.8, 4.0, 2.1), (13.5, 3.0, 2.5), (10.0, 2.5, 2.0))
_COOLING_BY_DEPTH = {
    1000.0: ((10.3, 2.1, 1.2, 6.3), (8.0, 1.5, 1.5, 6.3), (6.2, 1.1, 1.7, 6.2)),
    1500.0: ((10.6, 0.7, 0.8, 6.6), (8.4, 0.5, 1.0, 6.5), (6.5, 0.4, 1.1, 6.2)),
}


@dataclass(frozen=True)
class Profile:
    """Temperatures (K) at heights (mm) from the soffit to the top, both (n, knots), and straight between."""

    heights: Array
    temperatures: Array

    @property
    def kinks(self) -> Array:
        """Return the change of slope (K/mm) at each knot but the last: shape (n, knots - 1)."""
        slopes = np.diff(self.temperatures) / maximum(np.diff(self.heights), 1e-6)
        return np.diff(slopes, prepend=0.0)


def _for_surfacing(table: tuple[tuple[float, ...], ...], surfacing: float) -> Array:
    return np.array([np.interp(surfacing, _SURFACINGS, column) for column in zip(*table, strict=True)])


def profile_of(sense: Sense, depth: Array, surfacing: float, factor: float = 1.0) -> Profile:
    """Return `factor` times figure 6.2c, for decks of `depth` (n, 1) under `surfacing` mm of pavement."""
    zero = np.zeros_like(depth)
    if sense == "heating":
        top, below_top, soffit = factor * _for_surfacing(_HEATING, surfacing)
        h_1 = minimum(0.3 * depth, 150.0)
        h_2 = clip(0.3 * depth, 100.0, 250.0)
        h_3 = minimum(0.3 * depth, 100.0 + surfacing)
        heights = [zero, h_3, depth - h_1 - h_2, depth - h_1, depth]
        return Profile(np.hstack(heights), zero + np.array([soffit, 0.0, 0.0, below_top, top]))
    (shallow, of_shallow), (deep, of_deep) = _COOLING_BY_DEPTH.items()
    share = clip((depth - shallow) / (deep - shallow), 0.0, 1.0)
    values = (1 - share) * _for_surfacing(of_shallow, surfacing) + share * _for_surfacing(of_deep, surfacing)
    top, below_top, above_soffit, soffit = np.hsplit(-factor * values, 4)
    outer = minimum(0.2 * depth, 250.0)
    inner = outer + minimum(0.25 * depth, 200.0)
    return Profile(
        np.hstack([zero, outer, inner, depth - inner, depth - outer, depth]),
        np.hstack([soffit, above_soffit, zero, zero, below_top, top]),
    )


@formula("sigma_T", "EN 1991-1-5 6.1.4.2")
def _self_balanced(
    *, E_cm: MPa, alpha: Ratio, T: Kelvin, T_N: Kelvin, Delta_T_M: Kelvin, c_c: Mm, h: Mm
) -> MPa:
    return E_cm * alpha * (T - T_N + Delta_T_M * c_c / h)


@dataclass(frozen=True)
class SelfBalanced:
    """A profile on a section, with its uniform part and its linear difference, top less soffit (K)."""

    profile: Profile
    centroid: Array
    uniform: Array
    difference: Array

    def stress(self, height: Real, modulus: Array) -> Array:
        """Return the compression (MPa) at `height`, a number or (n, 1), in a concrete of that modulus."""
        profile = self.profile
        ramps = profile.kinks * maximum(height - profile.heights[:, :-1], 0.0)
        return _self_balanced(
            E_cm=modulus,
            alpha=THERMAL_EXPANSION,
            T=profile.temperatures[:, :1] + ramps.sum(axis=1, keepdims=True),
            T_N=self.uniform,
            Delta_T_M=self.difference,
            c_c=self.centroid - height,
            h=profile.heights[:, -1:],
        )


def self_balanced(
    profile: Profile, outline: AreaAbove, beam_depth: Array, slab_width: Array, composite: Section
) -> SelfBalanced:
    """Return the profile's parts on the composite section.

    `slab_width` is transformed to the beam's concrete, and has the shape of `composite`'s arrays. The profile
    is a sum of ramps that start at its knots, and a ramp's integrals are moments of the area above its knot.
    """
    knots = profile.heights[:, :-1]
    top = profile.heights[:, -1:]
    start = maximum(knots, beam_depth)
    unit_slab = (top - start, (top**2 - start**2) / 2, (top**3 - start**3) / 3)

    def integrals(area: Array, first: Array, second: Array) -> tuple[Array, Array]:
        ramps = (first - knots * area, second - knots * first)
        force, moment = ((profile.kinks * ramp).sum(axis=1, keepdims=True) for ramp in ramps)
        return force, moment

    beam_force, beam_moment = integrals(*outline.of_designs(minimum(knots, beam_depth)))
    slab_force, slab_moment = integrals(*unit_slab)
    force = beam_force + slab_width * slab_force
    about_centroid = beam_moment + slab_width * slab_moment - force * composite.centroid
    uniform = profile.temperatures[:, :1] + force / composite.area
    return SelfBalanced(profile, composite.centroid, uniform, about_centroid / composite.inertia * top)
