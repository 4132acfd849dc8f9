"""Transfer, anchorage, laps and clear spacing: articles 69 and 70."""

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, minimum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, MPa, Ratio

_GRADES = (25, 30, 35, 40, 45, 50)


def strand_bond(fck: Real) -> Array:
    """Return a strand's design bond stress (MPa): table 70.2.3.

    It keeps its 50 MPa value above the table, and falls with the tensile strength below it.
    """
    table = np.interp(fck, _GRADES, (1.4, 1.6, 1.8, 1.9, 2.1, 2.2))
    return np.asarray(table * minimum(fck / _GRADES[0], 1) ** (2 / 3))


def bar_bond_factor(fck: Real, fyk: float) -> Array:
    """Return the factor m on a bar's basic anchorage length: table 69.5.1.2.a."""
    row = (1.2, 1.0, 0.9, 0.8, 0.7, 0.7) if fyk <= 400 else (1.5, 1.3, 1.2, 1.1, 1.0, 1.0)
    return np.asarray(np.interp(fck, _GRADES, row))


@formula("l_bpt", "70.2.3")
def transfer_length(*, alpha_1: Ratio, alpha_2: Ratio, phi: Mm, sigma_pi: MPa, f_bpd: MPa) -> Mm:
    """Return a strand's transfer length. alpha_1 is for the release, and alpha_2 for the limit state."""
    return alpha_1 * alpha_2 * 0.5 * phi * sigma_pi / (4 * f_bpd)


@formula("l_bpd", "70.2.3")
def strand_anchorage(*, l_bpt: Mm, phi: Mm, f_pd: MPa, sigma_pcs: MPa, f_bpd: MPa) -> Mm:
    """Return the length that develops a strand's design stress from its final stress sigma_pcs."""
    return l_bpt + 0.8 * phi * maximum(f_pd - sigma_pcs, 0) / (4 * f_bpd)


@formula("l_b_I", "69.5.1.2")
def good_bond_length(*, m: Ratio, phi: Mm, f_yk: MPa) -> Mm:
    """Return a bar's basic anchorage length in position I."""
    return maximum(m * phi**2, f_yk * phi / 20)


@formula("l_b_II", "69.5.1.2")
def poor_bond_length(*, m: Ratio, phi: Mm, f_yk: MPa) -> Mm:
    """Return a bar's basic anchorage length in position II."""
    return maximum(1.4 * m * phi**2, f_yk * phi / 14)


@formula("l_b", "69.5.1.2")
def reduced_length(*, l_b_0: Mm, sigma_sd: MPa, f_yd: MPa, phi: Mm) -> Mm:
    """Return the basic length for a bar below its design stress, with the floors of 69.5.1.1."""
    return maximum(l_b_0 * maximum(sigma_sd / f_yd, 1 / 3), 10 * phi)


@formula("l_b_net", "69.5.1.2")
def bar_anchorage(*, l_b: Mm, n_dyn: Ratio, phi: Mm) -> Mm:
    """Return a bar's anchorage length, with n_dyn more diameters for dynamic load."""
    return maximum(l_b + n_dyn * phi, 150)


@formula("l_s", "69.5.2.2")
def lap_length(*, alpha: Ratio, l_b_net: Mm) -> Mm:
    """Return the lap of bars in tension."""
    return alpha * l_b_net


@formula("s_min", "69.4.1")
def clear_spacing(*, phi: Mm, D: Mm) -> Mm:
    """Return the least clear distance between bars, for aggregate of the size D."""
    return maximum(maximum(20, phi), 1.25 * D)
