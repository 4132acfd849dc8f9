"""Where the Código Estructural departs from the recommended values of the Eurocode."""

from dataclasses import dataclass

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.codes.codigo_estructural import tables
from ubeam_report.codes.codigo_estructural.covers import COVERS
from ubeam_report.codes.common.durability import CommonDurability
from ubeam_report.codes.common.exposure import SPANISH_FROST
from ubeam_report.codes.concrete import Member
from ubeam_report.codes.constants import constant
from ubeam_report.codes.en1992 import EN1992, service
from ubeam_report.codes.en1992.tables import STRAND_BOND_COVER


@dataclass(frozen=True, kw_only=True)
class CodigoEstructural(EN1992):
    """Anejo 19 with its own values, and the Eurocode's rules for bridges in place of Anejo 21."""

    name = "Código Estructural"
    traffic_models = ("IAP-11",)
    exposure_rules = tables.EXPOSURES
    frost_rules = SPANISH_FROST
    cement_covers = COVERS
    rewards_quality_marks = True

    alpha_cc: float = constant(1.0, "3.1.6", 0.8, 1)
    gamma_c_accidental: float = constant(1.3, "2.4.2.4", 1, 2)
    unmarked_strength_share: float = constant(0.70, "5.10.3(2)", 0.5, 0.9)
    unmarked_yield_share: float = constant(0.80, "5.10.3(2)", 0.5, 0.95)
    punching_links_gain: float = constant(1.5, "6.4.5(1)", 1, 2)
    cot_theta_max: float = constant(2.0, "6.2.3", 1, 3)
    joint_dynamic_share: float = constant(0.5, "6.2.5(5)", 0, 1)
    beam_crack_mm: float = constant(0.2, "art. 27.2", 0.05, 0.4, "mm")
    slab_crack_mm: float = constant(0, "art. 27.2", 0, 0.4, "mm")
    decompression_margin_mm: float = constant(25, "7.3.1(5)", 0, 500, "mm")
    least_beam_fck: float = constant(0, "art. 43.2.1", 0, 80, "MPa")
    least_slab_fck: float = constant(0, "art. 43.2.1", 0, 80, "MPa")
    least_beam_cover_mm: float = constant(0, "art. 44.2.1.1", 0, 100, "mm")
    least_strand_cover_mm: float = constant(0, "art. 44.2.1.1", 0, 100, "mm")
    least_slab_cover_mm: float = constant(0, "art. 44.2.1.1", 0, 100, "mm")
    precast_cover_margin_mm: float = constant(0, "art. 43.4.1", 0, 20, "mm")
    in_situ_cover_margin_mm: float = constant(5, "art. 43.4.1", 0, 20, "mm")
    bar_spacing_thicknesses: float = constant(3, "9.3.1.1(3)", 1, 4)
    bar_spacing_mm: float = constant(300, "9.3.1.1(3)", 100, 450, "mm")

    # Annex 19 asks only for the steel against brittle failure, with no floor on its ratio.
    beam_steel_ratio: float = constant(0, "EN 1992-1-1 9.2.1.1", 0, 0.01)
    slab_steel_ratio: float = constant(0, "EN 1992-1-1 9.2.1.1", 0, 0.01)
    # Annex 19 sends the strand's properties to article 36, and has no relaxation classes.
    relaxation_1000_h_pct: float = constant(2.5, "EN 1992-1-1 3.3.2", 0.5, 8, "%", unconfirmed=True)
    # Annex 21 was not read, so it is not known to keep the factor of the Eurocode's Annex NN.
    fatigue_axle_factor: float = constant(1.4, "NN.2.1", 1, 2, unconfirmed=True)

    def _table_cover(self, exposure: str, member: Member, fck: Real, life_years: float) -> Array:
        for_durability = CommonDurability._table_cover(self, exposure, member, fck, life_years)
        if member != "strand":
            return for_durability
        return maximum(for_durability, STRAND_BOND_COVER * self.steel.strand_diameter)

    def _released_shares(self) -> tuple[float, float]:
        if self.conditions.quality_marks:
            return super()._released_shares()
        return self.unmarked_strength_share, self.unmarked_yield_share

    def least_tension_force(self, *, fck: Real, W: Real, A: Real, h: Real, P: Real, e: Real) -> Array:
        """Return the force (N) that Ap fpd + As fyd must reach against brittle failure: expression 9.1."""
        force = service.least_tension_force(W=W, f_ct=self._flexural_strength(fck, h), h=h)
        return self._cited("least_steel", force)

    def least_slab_steel(self, *, fck: Real, h: Real, d: Real, main: bool) -> Array:
        """Return the least bars (mm²/mm) of one face of a slab: expression 9.1."""
        geometric = self._geometric_slab_steel(d)
        return self._least_bending_steel(fck, h, geometric) if main else geometric
