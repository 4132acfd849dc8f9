"""Sideways bending and warping of the open U, as a thin-walled section with the top flanges at its tips."""

from dataclasses import dataclass

from ubeam_report.arrays import Array, absolute, maximum
from ubeam_report.mechanics.geometry import Geometry


@dataclass(frozen=True)
class OpenSection:
    """Arrays are (n, 1). The two `omega` are sectorial coordinates about the shear centre, unsigned.

    `omega_tip` is the greatest along a top flange.
    """

    lateral_inertia: Array
    torsion_constant: Array
    warping_constant: Array
    omega_tip: Array
    omega_corner: Array


def open_section(geometry: Geometry) -> OpenSection:
    """Return the bare beam's sideways inertia and its constants for torsion, in powers of mm."""
    profile = geometry.profile
    e1 = profile.floor_thickness
    e2 = profile.web_thickness
    e3 = profile.flange_thickness
    rise = maximum(profile.depth - e3 / 2 - e1 / 2, 1.0)
    corner = maximum(profile.web_centre(e1 / 2), 1.0)
    tip = corner + rise * profile.batter
    web = e2 * rise / profile.sine
    flange = e3 * maximum(profile.flange_width - profile.web_width / 2, 0.0)
    # With the pole at the middle of the bottom flange, omega grows from 0 at a corner to this at the tip.
    omega = corner * rise
    # A flange that projects to one side has its middle beside the web, and omega falls outwards along it.
    beside = profile.flange_offset - profile.web_centre(profile.eaves)
    at_flange = tip + beside
    omega_flange = omega - rise * beside
    inertia = 2 * (e1 * corner**3 / 3 + web * (corner**2 + corner * tip + tip**2) / 3 + flange * at_flange**2)
    product = 2 * (omega * web * (corner + 2 * tip) / 6 + omega_flange * flange * at_flange)
    shear_centre = product / inertia
    return OpenSection(
        lateral_inertia=inertia,
        torsion_constant=2 * (corner * e1**3 + web * e2**2) / 3,
        warping_constant=2 * (omega**2 * web / 3 + omega_flange**2 * flange) - product * shear_centre,
        omega_tip=absolute(omega_flange - shear_centre * at_flange)
        + (rise + shear_centre) * profile.flange_width / 2,
        omega_corner=shear_centre * corner,
    )
