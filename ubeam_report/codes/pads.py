"""Laminated elastomeric pads, to EN 1337-3 5.3.3. Forces and movements are those of the ultimate state.

a and b are the sides of the steel plates, along and across the span. There are n inner layers, t_i thick.
"""

from ubeam_report.arrays import at_least, maximum, minimum, sqrt
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, MPa, N, NPerMm, Ratio

# The nominal values of the standard's usual rubber and plates, in MPa.
SHEAR_MODULUS = 0.9
BULK_MODULUS = 2000.0
PLATE_YIELD = 235.0


@formula("T_e")
def rubber_thickness(*, n: Ratio, t_i: Mm, t_o: Mm) -> Mm:
    """The thickness of rubber that shears: the inner layers and the two outer covers t_o."""
    return n * t_i + 2 * t_o


@formula("S", "EN 1337-3 5.3.3.1")
def shape_factor(*, a: Mm, b: Mm, t_i: Mm) -> Ratio:
    """The loaded area of an inner layer over its area that is free to bulge."""
    return a * b / (2 * (a + b) * t_i)


@formula("K_z", "EN 1337-3 5.3.3.7")
def vertical_stiffness(*, a: Mm, b: Mm, n: Ratio, t_i: Mm, G: MPa, S: Ratio, E_b: MPa) -> NPerMm:
    """The load on a pad per unit of its compression."""
    return a * b / (n * t_i * (1 / (5 * G * S**2) + 1 / E_b))


@formula("K_h", "EN 1337-3 5.3.3.7")
def shear_stiffness(*, G: MPa, a_0: Mm, b_0: Mm, T_e: Mm) -> NPerMm:
    """The horizontal force on a pad of a_0 by b_0 per unit of its movement."""
    return G * a_0 * b_0 / T_e


@formula("A_r", "EN 1337-3 5.3.3.2")
def reduced_area(*, a: Mm, b: Mm, v_x: Mm, v_y: Mm) -> Mm2:
    """The area on which the top and bottom plates still overlap. It is at least 1 mm², and then fails."""
    return at_least(a * b * (1 - v_x / a - v_y / b), 1)


@formula("epsilon_c", "EN 1337-3 5.3.3.2")
def compression_strain(*, F_z: N, G: MPa, A_r: Mm2, S: Ratio) -> Ratio:
    """The rubber's shear strain from the vertical load."""
    return 1.5 * F_z / (G * A_r * S)


@formula("epsilon_q", "EN 1337-3 5.3.3.3")
def shear_strain(*, v_x: Mm, v_y: Mm, T_e: Mm) -> Ratio:
    """The rubber's shear strain from the horizontal movement."""
    return sqrt(v_x**2 + v_y**2) / T_e


@formula("epsilon_alpha", "EN 1337-3 5.3.3.4")
def rotation_strain(*, a: Mm, alpha_a: Ratio, b: Mm, alpha_b: Ratio, n: Ratio, t_i: Mm) -> Ratio:
    """The rubber's shear strain from the rotations across the sides a and b."""
    return (a**2 * alpha_a + b**2 * alpha_b) / (2 * n * t_i**2)


@formula("epsilon_t", "EN 1337-3 5.3.3")
def total_strain(*, K_L: Ratio, epsilon_c: Ratio, epsilon_q: Ratio, epsilon_alpha: Ratio) -> Ratio:
    """The sum of the three design strains, times the factor for the type of loading."""
    return K_L * (epsilon_c + epsilon_q + epsilon_alpha)


@formula("t_s", "EN 1337-3 5.3.3.5")
def plate_thickness(*, F_z: N, t_i: Mm, A_r: Mm2, f_y: MPa) -> Mm:
    """The thickness that a plate without holes needs to hold the two layers beside it."""
    return maximum(1.3 * F_z * 2 * t_i / (A_r * f_y), 2)


@formula("v_alpha", "EN 1337-3 5.3.3.6")
def edge_lift(*, a: Mm, alpha_a: Ratio, b: Mm, alpha_b: Ratio) -> Mm:
    """The compression that a pad needs in order to follow its rotations."""
    return (a * alpha_a + b * alpha_b) / 3


@formula("v_z", "EN 1337-3 5.3.3.7")
def compression(*, F_z: N, K_z: NPerMm) -> Mm:
    """How far a pad shortens under its load."""
    return F_z / K_z


@formula("sigma_m")
def mean_pressure(*, F_z: N, A_r: Mm2) -> MPa:
    """The load on the reduced area."""
    return F_z / A_r


@formula("sigma_lim", "EN 1337-3 5.3.3.6")
def buckling_pressure(*, a: Mm, b: Mm, G: MPa, S: Ratio, T_e: Mm) -> MPa:
    """The mean pressure up to which a pad is stable, on its shorter side."""
    a_min: Mm = minimum(a, b)
    return 2 * a_min * G * S / (3 * T_e)


@formula("F_xy")
def horizontal_force(*, K_h: NPerMm, v_x: Mm, v_y: Mm) -> N:
    """The force with which a pad resists its movement."""
    return K_h * sqrt(v_x**2 + v_y**2)


@formula("F_Rd", "EN 1337-3 5.3.3.6")
def friction(*, F_z: N, K_f: Ratio, A_r: Mm2) -> N:
    """The force μ F_z at which a pad slides, with μ = 0.1 + 1.5 K_f / σ_m. An unloaded pad has none."""
    return minimum(0.1 * F_z + 1.5 * K_f * A_r, maximum(F_z, 0))
