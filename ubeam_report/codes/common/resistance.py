"""The truss, slabs without links, the joint's connectors and steel against brittle failure."""

from ubeam_report.arrays import Array, Real, at_least, at_most, cbrt, maximum, minimum, sqrt
from ubeam_report.codes.concrete import LEVER_ARM
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm, NPerMm, Ratio


@formula("z")
def lever_arm(*, k_z: Ratio, d: Mm) -> Mm:
    """Return the distance between the chords of the truss."""
    return k_z * d


def lever_arm_of(d: Real) -> Array:
    """Return the lever arm (mm) that every shear formula takes for an effective depth."""
    return lever_arm(k_z=LEVER_ARM, d=d)


@formula("K")
def compression_factor(*, sigma_cp: MPa, f_cd: MPa) -> Ratio:
    """Return the gain or loss in a strut's strength from the member's mean compression: expression 6.11."""
    # Stopping short of 1 keeps the resistance of a crushed web positive, so that its ratio stays above 1.
    r: Ratio = at_most(at_least(sigma_cp / f_cd, 0), 0.999)
    return minimum(minimum(1 + r, 1.25), 2.5 * (1 - r))


@formula("xi")
def depth_factor(*, d: Mm) -> Ratio:
    """Return the size effect on the shear strength of concrete without links."""
    return minimum(1 + sqrt(200 / d), 2)


@formula("v_Rd_c")
def unreinforced_shear(
    *, C_c: Ratio, C_min: Ratio, gamma_c: Ratio, xi: Ratio, rho_l: Ratio, f_ck: MPa
) -> MPa:
    """Return the shear strength of concrete without links or axial force: expression 6.2."""
    v_min: MPa = C_min * xi**1.5 * sqrt(f_ck)
    return maximum(C_c / gamma_c * xi * cbrt(100 * minimum(rho_l, 0.02) * f_ck), v_min)


@formula("V_s")
def link_shear(*, A_sw: Mm2PerMm, z: Mm, f_ywd: MPa, cot_theta: Ratio) -> N:
    """Return the shear that upright links carry at yield: expression 6.8."""
    return z * A_sw * f_ywd * cot_theta


@formula("A_t")
def torsion_links(*, T_d: Nmm, A_e: Mm2, f_ywd: MPa, cot_theta: Ratio) -> Mm2PerMm:
    """Return the transverse steel that a torque needs in one wall of a cell of area A_e."""
    return T_d / (2 * A_e * f_ywd * cot_theta)


@formula("A_sf")
def flange_steel(*, S_d: NPerMm, f_ywd: MPa, cot_theta_f: Ratio) -> Mm2PerMm:
    """Return the transverse steel that a shear flow S_d needs in a flange: expression 6.21."""
    return S_d / (f_ywd * cot_theta_f)


@formula("s_max")
def joint_spacing(*, h: Mm, h_min: Mm) -> Mm:
    """Return the widest spacing of the bars across a joint, whose thinner member is h_min deep."""
    return minimum(minimum(h, 4 * h_min), 600)


@formula("s_max")
def bar_spacing(*, k: Ratio, h: Mm, s_lim: Mm) -> Mm:
    """Return the widest spacing of the bars in a wall h thick."""
    return minimum(k * h, s_lim)


@formula("A_s_min")
def least_slab_steel(*, rho_min: Ratio, t: Mm) -> Mm2PerMm:
    """Return a slab's least bars by their ratio. `t` is the thickness in EHE-08, and d in the Eurocode."""
    return rho_min * t


@formula("A_s_min")
def least_bending_steel(*, f_ct_m_fl: MPa, f_yd: MPa, h: Mm, A_s_geo: Mm2PerMm) -> Mm2PerMm:
    """Return the bars that carry a slab's cracking moment, and at least the geometric minimum A_s_geo."""
    z: Mm = 0.8 * h
    return maximum(h**2 / 6 * f_ct_m_fl / (z * f_yd), A_s_geo)


@formula("v_Rd")
def linked_slab_shear(*, V_c: N, V_s: N, V_max: N, b: Mm) -> NPerMm:
    """Return the resistance of a slab with links, from that of a strip b wide: links or struts give way."""
    return minimum(V_c + V_s, V_max) / b


@formula("s_max")
def slab_link_spacing(*, k: Ratio, d: Mm) -> Mm:
    """Return the widest spacing of a slab's links: 9.3.2(4) and (5)."""
    return k * d


@formula("f_ctb")
def web_cracking_stress(*, k: Ratio, sigma_3: MPa, f_ck: MPa, f_ct_m: MPa) -> MPa:
    """Return the lower tensile strength, reduced by the compression across it: EN 1992-2 Annex QQ."""
    return k * maximum(1 - 0.8 * maximum(sigma_3, 0) / f_ck, 0) * 0.7 * f_ct_m
