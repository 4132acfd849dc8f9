"""Wires the constants of EN 1992-2 to its clauses for fatigue."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.codes.common.time import CEMENTS
from ubeam_report.codes.concrete import Cement, SteelKind
from ubeam_report.codes.en1992 import damage, fatigue
from ubeam_report.codes.en1992.shear_rules import EN1992Shear


@dataclass(frozen=True, kw_only=True)
class EN1992Fatigue(EN1992Shear):
    """Section 6.8 and Annex NN."""

    def fatigue_range(self, *, delta_sigma: Real, kind: SteelKind) -> Array:
        """Return the design stress range (MPa), from that under the traffic model's fatigue vehicle.

        It follows Annex NN.
        """
        lambda_s = fatigue.damage_factor(
            phi_fat=self.fatigue_surface_factor,
            lambda_1=self.fatigue_lambda_1,
            Q=self.fatigue_traffic_mix,
            N_obs=self.fatigue_lorries_millions,
            N_years=self.fatigue_life_years,
            lambda_4=self.fatigue_lambda_4,
        )
        return fatigue.equivalent_range(
            gamma_F=self.gamma_fatigue_load,
            lambda_s=lambda_s,
            k_Q=self.fatigue_axle_factor,
            Delta_sigma=delta_sigma,
        )

    def fatigue_limit(self, kind: SteelKind) -> Array:
        """Return the stress range (MPa) that a bar, a link's bend or a strand endures: expression 6.71."""
        zeta, limit = self._fatigue_strength(kind)
        return fatigue.range_limit(zeta=zeta, Delta_sigma_Rsk=limit, gamma_s_fat=self.gamma_s_fatigue)

    def _concrete_fatigue_strength(self, fck: Real, age: float, cement: Cement, *, strut: bool) -> Array:
        strength = fatigue.concrete_strength(
            k_1=self.concrete_fatigue_factor,
            s=CEMENTS[cement].hardening,
            t_0=age,
            f_cd=self.design_strength(fck=fck),
            f_ck=fck,
        )
        return fatigue.strut_strength(nu=self._strut(fck)["nu"], f_cd_fat_0=strength) if strut else strength

    def concrete_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array]:
        """Return the demand and the limit (MPa) of a fibre whose compression cycles: expression 6.77."""
        strength = self._concrete_fatigue_strength(fck, age, cement, strut=False)
        limit = fatigue.concrete_limit(f_cd_fat=strength, sigma_c_min=sigma_min, f_ck=fck)
        return np.asanyarray(sigma_max), limit

    def strut_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array]:
        """Return the demand and the limit (MPa) of a web's strut under the frequent combination: 6.8.7(3)."""
        strength = self._concrete_fatigue_strength(fck, age, cement, strut=True)
        limit = fatigue.concrete_limit(f_cd_fat=strength, sigma_c_min=sigma_min, f_ck=fck)
        return np.asanyarray(sigma_max), limit

    def concrete_damage(
        self,
        *,
        fck: Real,
        sigma_min: Real,
        delta_sigma: Real,
        age: float = 28,
        cement: Cement = "normal",
        span: float | None = None,
        strut: bool = False,
    ) -> tuple[Array, Array]:
        """Return a demand and a limit (MPa) that are equal when the damage sums to 1: 6.8.7(101)."""
        strength = self._concrete_fatigue_strength(fck, age, cement, strut=strut)
        classes = self._spectrum(span)
        gamma_F = self.gamma_fatigue_load
        peak = damage.peak_stress(
            sigma_c_min=sigma_min, gamma_F=gamma_F, k_Q=classes.ranges[0], Delta_sigma=delta_sigma
        )
        lighter = [(sigma_min, sigma_min + gamma_F * size * delta_sigma) for size in classes.ranges[1:]]
        cycles = [(sigma_min, peak), *lighter]
        return peak, damage.limit_of(cycles, classes.cycles, strength, self.concrete_endurance_slope)

    def concrete_unloading_damage(
        self, *, fck: Real, sigma_max: Real, delta_sigma: Real, age: float, cement: Cement, span: float
    ) -> tuple[Array, Array]:
        """Return the demand and the limit (MPa) of 6.8.7(101) for a fibre that each lorry relieves."""
        strength = self._concrete_fatigue_strength(fck, age, cement, strut=False)
        classes = self._spectrum(span)
        peak = maximum(sigma_max, 0.0) if np.min(sigma_max) < 0 else np.asanyarray(sigma_max)
        factor = self.gamma_fatigue_load
        cycles = [
            (damage.least_stress(sigma_c_max=peak, gamma_F=factor, k_Q=size, Delta_sigma=delta_sigma), peak)
            for size in classes.ranges
        ]
        return peak, damage.limit_of(cycles, classes.cycles, strength, self.concrete_endurance_slope)

    def _spectrum(self, span: float | None) -> damage.Spectrum:
        lorries = 1e6 * self.fatigue_lorries_millions * self.fatigue_life_years
        return damage.spectrum(lorries=lorries, traffic_mix=self.fatigue_traffic_mix, span=span)

    def slab_shear_fatigue(self, *, fck: Real, v_min: Real, v_Rd_c: Real) -> Array:
        """Return the largest frequent shear (N/mm) of a slab without links: 6.8.7(4)."""
        return fatigue.slab_shear_limit(v_Rd_c=v_Rd_c, v_min=v_min, f_ck=fck)
