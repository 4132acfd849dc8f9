"""Where the Código Estructural departs from the recommended values of the Eurocode."""

from dataclasses import dataclass

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.codigo_estructural import tables
from ubeam_report.codes.concrete import Member
from ubeam_report.codes.constants import constant
from ubeam_report.codes.en1992 import EN1992, service


@dataclass(frozen=True, kw_only=True)
class CodigoEstructural(EN1992):
    name = "Código Estructural"
    traffic_models = ("IAP-11",)
    exposure_rules = tables.EXPOSURES
    chlorides_compress_whole_section = True

    alpha_cc: float = constant(1.0, "3.1.6", 0.8, 1)
    cot_theta_max: float = constant(2.0, "6.2.3", 1, 3)
    joint_dynamic_share: float = constant(0.5, "6.2.5", 0, 1, unconfirmed=True)
    beam_crack_mm: float = constant(0.2, "art. 27.2", 0.05, 0.4, "mm")
    slab_crack_mm: float = constant(0, "art. 27.2", 0, 0.4, "mm")
    decompression_margin_mm: float = constant(0, "art. 27.2", 0, 500, "mm", unconfirmed=True)
    least_beam_fck: float = constant(0, "art. 43.2.1", 0, 80, "MPa", unconfirmed=True)
    least_slab_fck: float = constant(0, "art. 43.2.1", 0, 80, "MPa", unconfirmed=True)
    least_beam_cover_mm: float = constant(0, "art. 44.2.1.1", 0, 100, "mm")
    least_strand_cover_mm: float = constant(0, "art. 44.2.1.1", 0, 100, "mm")
    least_slab_cover_mm: float = constant(0, "art. 44.2.1.1", 0, 100, "mm")
    precast_cover_margin_mm: float = constant(0, "art. 43.4.1", 0, 20, "mm")
    in_situ_cover_margin_mm: float = constant(5, "art. 43.4.1", 0, 20, "mm")

    # The Eurocode's values again, which a source confirms for Annex 19.
    gamma_c: float = constant(1.5, "2.4.2.4", 1, 2)
    gamma_s: float = constant(1.15, "2.4.2.4", 1, 1.5)
    alpha_ct: float = constant(1.0, "3.1.6", 0.8, 1)
    jacking_strength_share: float = constant(0.80, "5.10.2.1", 0.5, 0.9)
    jacking_yield_share: float = constant(0.90, "5.10.2.1", 0.5, 0.95)
    released_strength_share: float = constant(0.75, "5.10.3", 0.5, 0.9)
    released_yield_share: float = constant(0.85, "5.10.3", 0.5, 0.95)
    bar_stress_share: float = constant(0.8, "7.2", 0.5, 1)
    strand_stress_share: float = constant(0.75, "7.2", 0.5, 0.9)
    flange_shear_share: float = constant(0.5, "6.2.4", 0, 1)
    compression_flange_cot_theta: float = constant(2.0, "6.2.4", 1, 2.5)
    tension_flange_cot_theta: float = constant(1.25, "6.2.4", 1, 2.5)
    joint_cohesion: float = constant(0.4, "6.2.5", 0, 0.8)
    joint_friction: float = constant(0.7, "6.2.5", 0.3, 1)
    bar_fatigue_mpa: float = constant(162.5, "6.8.4", 30, 250, "MPa")
    strand_fatigue_mpa: float = constant(185, "6.8.4", 30, 250, "MPa")
    concrete_fatigue_factor: float = constant(0.85, "6.8.7", 0.5, 1)
    greatest_steel_ratio: float = constant(0.04, "9.2.1.1", 0.01, 0.08)

    def _table_cover(self, exposure: str, member: Member, fck: Real, life_years: float) -> Array:
        return tables.COVERS[exposure].least(member, fck, life_years)

    def least_tension_force(self, *, fck: Real, W: Real, A: Real, h: Real, P: Real, e: Real) -> Array:
        force = service.least_tension_force(W=W, f_ct=self._flexural_strength(fck, h), h=h)
        return self._cited("least_steel", force)

    def least_slab_steel(self, *, fck: Real, h: Real, d: Real, main: bool) -> Array:
        geometric = self._geometric_slab_steel(d)
        return self._least_bending_steel(fck, h, geometric) if main else geometric
