"""Transmission, anchorage, laps and clear spacing: section 8."""

from ubeam_report.arrays import maximum, minimum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, MPa, Ratio

GREATEST_BOND_FCK = 60.0  # stronger concrete is too brittle to bond any better


@formula("l_pt", "8.10.2.2")
def transmission_length(*, k: Ratio, alpha_1: Ratio, phi: Mm, sigma_pm0: MPa, f_ctd: MPa) -> Mm:
    """Return a strand's transmission length, times k for its design value: expressions 8.15 to 8.18."""
    f_bpt: MPa = 3.2 * f_ctd
    return k * alpha_1 * 0.19 * phi * sigma_pm0 / f_bpt


@formula("l_bpd", "8.10.2.3")
def strand_anchorage(*, l_pt2: Mm, phi: Mm, f_pd: MPa, sigma_pm: MPa, f_ctd: MPa) -> Mm:
    """Return the length that develops a strand's design stress: expressions 8.20 and 8.21."""
    f_bpd: MPa = 1.2 * f_ctd
    return l_pt2 + 0.19 * phi * maximum(f_pd - sigma_pm, 0) / f_bpd


@formula("l_bd", "8.4")
def bar_anchorage(*, phi: Mm, sigma_sd: MPa, eta_1: Ratio, f_ctd: MPa) -> Mm:
    """Return the straight length that anchors a bar at the stress sigma_sd: expressions 8.2 to 8.6."""
    eta_2: Ratio = minimum((132 - phi) / 100, 1)
    f_bd: MPa = 2.25 * eta_1 * eta_2 * f_ctd
    return maximum(phi * sigma_sd / (4 * f_bd), maximum(10 * phi, 100))


@formula("l_0", "8.7.3")
def lap_length(*, alpha_6: Ratio, l_bd: Mm, phi: Mm) -> Mm:
    """Return the lap of bars in tension: expressions 8.10 and 8.11."""
    return maximum(alpha_6 * l_bd, maximum(15 * phi, 200))


@formula("s_min", "8.2")
def clear_spacing(*, k_1: Ratio, phi: Mm, d_g: Mm, k_2: Mm) -> Mm:
    """Return the least clear distance between bars or strands, for aggregate of the size d_g."""
    return maximum(maximum(k_1 * phi, d_g + k_2), 20)
