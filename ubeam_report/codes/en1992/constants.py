"""The nationally chosen values of EN 1992-2, which a project may override.

A value without `unconfirmed` was read in EN 1992-1-1, or is named as the recommended one of EN 1992-2 in a
national annex. EN 1992-2 itself was not read.
"""

from dataclasses import dataclass

from ubeam_report.codes.common.code import CommonCode
from ubeam_report.codes.constants import constant


@dataclass(frozen=True, kw_only=True)
class EN1992Constants(CommonCode):
    """The defaults, each with its clause and the range that an override must stay in."""

    gamma_c: float = constant(1.5, "2.4.2.4", 1, 2)
    gamma_s: float = constant(1.15, "2.4.2.4", 1, 1.5)
    gamma_c_accidental: float = constant(1.2, "2.4.2.4", 1, 2)
    gamma_s_accidental: float = constant(1.0, "2.4.2.4", 1, 1.5)
    alpha_cc: float = constant(0.85, "3.1.6(101)", 0.8, 1)
    alpha_ct: float = constant(1.0, "3.1.6", 0.8, 1)
    strand_modulus: float = constant(195_000, "3.3.6", 180_000, 210_000, "MPa")
    relaxation_1000_h_pct: float = constant(2.5, "3.3.2", 0.5, 8, "%")

    jacking_strength_share: float = constant(0.80, "5.10.2.1", 0.5, 0.9)
    jacking_yield_share: float = constant(0.90, "5.10.2.1", 0.5, 0.95)
    released_strength_share: float = constant(0.75, "5.10.3", 0.5, 0.9)
    released_yield_share: float = constant(0.85, "5.10.3", 0.5, 0.95)
    ageing_coefficient: float = constant(0.8, "5.10.6", 0.5, 1)
    relaxation_share: float = constant(0.8, "5.10.6", 0.5, 1)
    heat_loss_factor: float = constant(0.5, "10.5.2", 0, 1)
    prestress_lower: float = constant(0.95, "5.10.9", 0.8, 1)
    prestress_upper: float = constant(1.05, "5.10.9", 1, 1.2)

    release_compression_share: float = constant(0.6, "5.10.2.2", 0.4, 0.75)
    compression_share: float = constant(0.6, "7.2", 0.4, 0.75)
    sustained_compression_share: float = constant(0.45, "7.2", 0.3, 0.6)
    bar_stress_share: float = constant(0.8, "7.2", 0.5, 1)
    strand_stress_share: float = constant(0.75, "7.2", 0.5, 0.9)
    beam_crack_mm: float = constant(0.2, "7.3.1(105)", 0.05, 0.4, "mm", unconfirmed=True)
    slab_crack_mm: float = constant(0, "7.3.1(105)", 0, 0.4, "mm", unconfirmed=True)
    decompression_margin_mm: float = constant(100, "7.3.1(105)", 0, 500, "mm")
    crack_cover_factor: float = constant(3.4, "7.3.4", 0, 5)
    crack_bar_factor: float = constant(0.425, "7.3.4", 0.2, 1)

    cot_theta_max: float = constant(2.5, "6.2.3", 1, 3)
    strut_strength_factor: float = constant(0.6, "6.2.2", 0.4, 0.8)
    link_extension: float = constant(0, "6.2.3", 0, 2)
    slab_shear_numerator: float = constant(0.18, "6.2.2, 6.4.4", 0.1, 0.25)
    least_shear_factor: float = constant(0.035, "6.2.2, 6.4.4", 0.02, 0.06)
    punching_crushing_share: float = constant(0.4, "6.4.5", 0.2, 0.6)
    edge_punching_factor: float = constant(1.4, "6.4.3(6)", 1, 2, unconfirmed=True)
    punching_links_gain: float = constant(1.5, "6.4.5(1)", 1, 2, unconfirmed=True)
    least_linked_slab_mm: float = constant(200, "9.3.2(1)", 100, 400, "mm")
    flange_shear_share: float = constant(0.5, "6.2.4", 0, 1)
    flange_bending_share: float = constant(1.0, "6.2.4(105)", 0, 1, unconfirmed=True)
    unreinforced_flange_share: float = constant(0.4, "6.2.4(6)", 0, 0.6)
    compression_flange_cot_theta: float = constant(2.0, "6.2.4", 1, 2.5)
    tension_flange_cot_theta: float = constant(1.25, "6.2.4", 1, 2.5)
    joint_cohesion: float = constant(0.4, "6.2.5", 0, 0.8)
    joint_dynamic_share: float = constant(0, "6.2.5(105)", 0, 1, unconfirmed=True)
    joint_friction: float = constant(0.7, "6.2.5", 0.3, 1)

    gamma_fatigue_load: float = constant(1.0, "2.4.2.3", 1, 1.5)
    gamma_s_fatigue: float = constant(1.15, "2.4.2.4", 1, 1.5)
    bar_fatigue_mpa: float = constant(162.5, "6.8.4", 30, 250, "MPa")
    strand_fatigue_mpa: float = constant(185, "6.8.4", 30, 250, "MPa")
    link_bend_factor: float = constant(0.454, "6.8.4", 0.2, 1)  # a mandrel of 4 diameters
    fatigue_axle_factor: float = constant(1.4, "NN.2.1", 1, 2)
    fatigue_surface_factor: float = constant(1.2, "NN.2.1", 1, 1.4, unconfirmed=True)
    fatigue_lambda_1: float = constant(1.2, "NN.2.1", 0.5, 2.5, unconfirmed=True)
    fatigue_lorries_millions: float = constant(0.5, "NN.2.1", 0.01, 10, unconfirmed=True)
    fatigue_traffic_mix: float = constant(0.94, "NN.2.1", 0.7, 1, unconfirmed=True)
    fatigue_life_years: float = constant(100, "NN.2.1", 10, 200, unconfirmed=True)
    fatigue_lambda_4: float = constant(1.0, "NN.2.1", 1, 1.5, unconfirmed=True)
    concrete_fatigue_factor: float = constant(0.85, "6.8.7", 0.5, 1)
    concrete_endurance_slope: float = constant(14, "6.8.7(101)", 12, 16, unconfirmed=True)
    web_cracking_share: float = constant(1.0, "QQ", 0, 1, unconfirmed=True)

    least_beam_fck: float = constant(0, "E.1", 0, 80, "MPa")
    least_slab_fck: float = constant(0, "E.1", 0, 80, "MPa")
    least_beam_cover_mm: float = constant(0, "4.4.1.2", 0, 100, "mm")
    least_strand_cover_mm: float = constant(0, "4.4.1.2", 0, 100, "mm")
    least_slab_cover_mm: float = constant(0, "4.4.1.2", 0, 100, "mm")
    precast_cover_margin_mm: float = constant(5, "4.4.1.3", 0, 20, "mm")
    in_situ_cover_margin_mm: float = constant(10, "4.4.1.3", 0, 20, "mm")

    beam_steel_ratio: float = constant(0.0013, "9.2.1.1", 0, 0.01)
    slab_steel_ratio: float = constant(0.0013, "9.3.1.1", 0.0005, 0.01)
    skin_steel_ratio: float = constant(0.001, "", 0, 0.01, unconfirmed=True)
    secondary_steel_share: float = constant(0.2, "9.3.1.1", 0, 1)
    greatest_steel_ratio: float = constant(0.04, "9.2.1.1", 0.01, 0.08)
    least_links_factor: float = constant(0.08, "9.2.2", 0.04, 0.2)
    link_spacing_share: float = constant(0.75, "9.2.2", 0.25, 1)
    bar_spacing_thicknesses: float = constant(2, "9.3.1.1", 1, 4)
    bar_spacing_mm: float = constant(250, "9.3.1.1", 100, 450, "mm")
    aggregate_clearance_mm: float = constant(5, "8.2", 0, 20, "mm")
    lap_factor: float = constant(1.42, "8.7.3", 1, 2)  # √(50/25), rounded up
