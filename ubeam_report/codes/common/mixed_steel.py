"""Bars and strands that control one crack together."""

from ubeam_report.arrays import Array, Real, minimum, sqrt, where
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Ratio


@formula("xi_1", "EN 1992-1-1 7.3.2")
def _bond_share(*, xi: Ratio, A_s: Mm2, phi_s: Mm, phi: Mm) -> Ratio:
    phi_p: Mm = 1.75 * phi / 3
    return where(A_s > 0, minimum(sqrt(xi * phi_s / phi_p), 1), sqrt(xi))


def strand_bond_share(bond_ratio: float, bar_area: Real, bar_diameter: Real, strand_diameter: float) -> Array:
    """Return the share of a strand's area that bonds like ribbed bar: EN 1992-1-1 expression 7.5.

    A seven-wire strand is three wires across, and counts as 1.75 wires (6.8.2(2)). The share is held to 1,
    so that a few thick bars never make a strand better than a bar. Strands that have no bars beside them
    take √ξ (7.3.2(3)).
    """
    return _bond_share(xi=bond_ratio, A_s=bar_area, phi_s=bar_diameter, phi=strand_diameter)


@formula("A_s_eq")
def bonded_area(*, A_s: Mm2, xi_1: Ratio, A_p: Mm2) -> Mm2:
    """Return the area of ribbed bar that bonds as the bars and strands do together."""
    return A_s + xi_1 * A_p
