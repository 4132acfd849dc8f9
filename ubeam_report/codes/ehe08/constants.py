"""The values of EHE-08 that a project may override."""

from dataclasses import dataclass

from ubeam_report.codes.common.code import CommonCode
from ubeam_report.codes.constants import constant

_B500_BEAM_RATIO, _B400_BEAM_RATIO = 0.0028, 0.0033
_B500_SLAB_RATIO, _B400_SLAB_RATIO = 0.0009, 0.0010


@dataclass(frozen=True, kw_only=True)
class EHE08Constants(CommonCode):
    """The defaults, each with its article and the range that an override must stay in."""

    gamma_c: float = constant(1.5, "15.3", 1, 2)
    gamma_s: float = constant(1.15, "15.3", 1, 1.5)
    gamma_c_accidental: float = constant(1.3, "15.3", 1, 2)
    gamma_s_accidental: float = constant(1.0, "15.3", 1, 1.5)
    alpha_cc: float = constant(1.0, "39.4", 0.8, 1)
    strand_modulus: float = constant(190_000, "38.8", 180_000, 210_000, "MPa")
    tension_strain_limit: float = constant(0.01, "42.1.3", 0.005, 0.05, unconfirmed=True)
    outstand_span_share: float = constant(0.1, "18.2.1", 0.02, 0.2, unconfirmed=True)

    jacking_strength_share: float = constant(0.75, "20.2.1", 0.5, 0.9, unconfirmed=True)
    jacking_yield_share: float = constant(0.90, "20.2.1", 0.5, 0.95, unconfirmed=True)
    released_strength_share: float = constant(0.75, "20.2.1", 0.5, 0.9, unconfirmed=True)
    released_yield_share: float = constant(0.90, "20.2.1", 0.5, 0.95, unconfirmed=True)
    unmarked_strength_share: float = constant(0.70, "20.2.1", 0.5, 0.9, unconfirmed=True)
    unmarked_yield_share: float = constant(0.85, "20.2.1", 0.5, 0.95, unconfirmed=True)
    ageing_coefficient: float = constant(0.8, "20.2.2.2", 0.5, 1)
    relaxation_share: float = constant(0.8, "20.2.2.2", 0.5, 1)
    heat_loss_factor: float = constant(0.5, "20.2.3", 0, 1, unconfirmed=True)
    prestress_lower: float = constant(0.95, "12.2", 0.8, 1, unconfirmed=True)
    prestress_upper: float = constant(1.05, "12.2", 1, 1.2, unconfirmed=True)

    release_compression_share: float = constant(0.6, "49.2.1", 0.4, 0.75, unconfirmed=True)
    compression_share: float = constant(0.6, "49.2.1", 0.4, 0.75, unconfirmed=True)
    beam_crack_mm: float = constant(0.2, "5.1.1.2", 0.05, 0.4, "mm")
    slab_crack_mm: float = constant(0, "5.1.1.2", 0, 0.4, "mm")
    decompression_margin_mm: float = constant(0, "5.1.1.2", 0, 500, "mm")

    link_extension: float = constant(0.5, "44.2.3.4.1", 0, 2)
    least_shear_numerator: float = constant(0.075, "44.2.3.2.1.2, 46.3", 0.03, 0.1, unconfirmed=True)
    punching_crushing_share: float = constant(0.5, "46.4.3", 0.2, 0.6)
    edge_punching_factor: float = constant(1.4, "46.3", 1, 2, unconfirmed=True)
    punching_links_gain: float = constant(1.5, "", 1, 2, unconfirmed=True)
    least_linked_slab_mm: float = constant(200, "", 100, 400, "mm", unconfirmed=True)
    flange_shear_share: float = constant(1.0, "44.2.3.5", 0, 1, unconfirmed=True)
    flange_bending_share: float = constant(0, "44.2.3.5", 0, 1, unconfirmed=True)
    tension_flange_strength_share: float = constant(0.4, "44.2.3.5", 0.2, 0.6, unconfirmed=True)
    torsion_strut_factor: float = constant(0.75, "45.2.2.1", 0.5, 0.75)
    joint_cohesion: float = constant(0.4, "47.2.2.2", 0, 0.8, unconfirmed=True)
    joint_dynamic_share: float = constant(0.5, "47.2.2.2", 0, 1)
    joint_friction: float = constant(0.6, "47.2.2.2", 0.3, 1)
    joint_friction_alone: float = constant(0.9, "47.2.2.2", 0.5, 1)

    gamma_fatigue_load: float = constant(1.0, "48.2", 1, 1.5, unconfirmed=True)
    bar_fatigue_mpa: float = constant(150, "38.10", 30, 250, "MPa", unconfirmed=True)
    strand_fatigue_mpa: float = constant(150, "38.11", 30, 250, "MPa", unconfirmed=True)
    link_bend_factor: float = constant(1.0, "38.10", 0.2, 1, unconfirmed=True)
    concrete_fatigue_share: float = constant(0.4, "", 0.2, 0.6, unconfirmed=True)
    web_cracking_share: float = constant(1.0, "", 0, 1, unconfirmed=True)

    least_beam_fck: float = constant(0, "37.3.2", 0, 80, "MPa")
    least_slab_fck: float = constant(0, "37.3.2", 0, 80, "MPa")
    least_beam_cover_mm: float = constant(0, "37.2.4.1", 0, 100, "mm")
    least_strand_cover_mm: float = constant(0, "37.2.4.1", 0, 100, "mm")
    least_slab_cover_mm: float = constant(0, "37.2.4.1", 0, 100, "mm")
    precast_cover_margin_mm: float = constant(0, "37.2.4", 0, 20, "mm")
    in_situ_cover_margin_mm: float = constant(5, "37.2.4", 0, 20, "mm")

    beam_steel_ratio: float = constant(_B500_BEAM_RATIO, "42.3.5", 0, 0.01, unconfirmed=True)
    slab_steel_ratio: float = constant(_B500_SLAB_RATIO, "42.3.5", 0.0005, 0.01)
    skin_steel_ratio: float = constant(0.001, "", 0, 0.01, unconfirmed=True)
    secondary_steel_share: float = constant(0.25, "55.1", 0, 1, unconfirmed=True)
    greatest_steel_ratio: float = constant(0.04, "", 0.01, 0.08, unconfirmed=True)
    bar_spacing_thicknesses: float = constant(3, "42.3.1", 1, 4, unconfirmed=True)
    bar_spacing_mm: float = constant(300, "42.3.1", 100, 450, "mm", unconfirmed=True)
    dynamic_anchorage_diameters: float = constant(10, "69.5.1.2", 0, 20)
    lap_factor: float = constant(1.8, "69.5.2.2", 1, 2)

    def __post_init__(self) -> None:
        """Table 42.3.5 asks for more of a weaker steel, unless the project gave its own ratios."""
        if self.steel.bar_yield >= 500:
            return
        if self.beam_steel_ratio == _B500_BEAM_RATIO:
            object.__setattr__(self, "beam_steel_ratio", _B400_BEAM_RATIO)
        if self.slab_steel_ratio == _B500_SLAB_RATIO:
            object.__setattr__(self, "slab_steel_ratio", _B400_SLAB_RATIO)
