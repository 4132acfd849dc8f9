"""Control perimeters and punching with links, which the codes word alike."""

from math import pi

from ubeam_report.arrays import minimum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, MPa, Ratio


@formula("u_1")
def inner_perimeter(*, c_1: Mm, c_2: Mm, d: Mm) -> Mm:
    """Return the perimeter at 2 d around a loaded rectangle: figure 6.13."""
    return 2 * (c_1 + c_2) + 4 * pi * d


@formula("u_1")
def edge_perimeter(*, c_1: Mm, c_2: Mm, d: Mm, a: Mm) -> Mm:
    """Return the shorter of the closed perimeter and that which runs out to a free edge: figure 6.15.

    The side c_1 is square to the edge, and a is the clear distance to it.
    """
    return minimum(2 * (c_1 + c_2) + 4 * pi * d, c_2 + 2 * (c_1 + a) + 2 * pi * d)


@formula("u_0")
def edge_loaded_perimeter(*, c_1: Mm, c_2: Mm, d: Mm) -> Mm:
    """Return the part of a loaded area's outline that resists crushing at a free edge: 6.4.5(3)."""
    return c_2 + minimum(3 * d, 2 * c_1)


@formula("v_Rd_cs")
def with_links(*, v_Rd_c: MPa, rho_w: Ratio, d: Mm, f_ywd: MPa, k_max: Ratio) -> MPa:
    """Return the punching resistance with upright legs of area rho_w per unit of plan: expression 6.52."""
    f_ywd_ef: MPa = minimum(250 + 0.25 * d, f_ywd)
    return minimum(0.75 * v_Rd_c + 1.5 * rho_w * f_ywd_ef, k_max * v_Rd_c)
