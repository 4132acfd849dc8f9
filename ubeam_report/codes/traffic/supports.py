"""What a code of actions says for the bearings: wind, braking, temperature and static equilibrium.

Each traffic model inherits its own class from here, so these constants are overridden like its others.
"""

from dataclasses import dataclass

from ubeam_report.arrays import Array, Real, clip, log, maximum
from ubeam_report.codes.constants import constant
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Kelvin, Mm, MPa, N, NmmPerMm, NPerMm, Ratio

# Terrain categories: the factor k_r, the roughness length z_0 (mm) and the least height (mm).
TERRAINS = {
    "0": (0.156, 3.0, 1000.0),
    "I": (0.170, 10.0, 1000.0),
    "II": (0.190, 50.0, 2000.0),
    "III": (0.216, 300.0, 5000.0),
    "IV": (0.235, 1000.0, 10_000.0),
}


@formula("c_e")
def exposure_factor(*, k_r: Ratio, z: Mm, z_0: Mm) -> Ratio:
    """The peak pressure at the height z over the basic velocity pressure, on flat ground."""
    lambda_z: Ratio = log(z / z_0)
    return k_r**2 * (lambda_z**2 + 7 * lambda_z)


@formula("q_p")
def peak_pressure(*, c_prob: Ratio, v_b: Ratio, c_e: Ratio) -> MPa:
    """The wind's peak pressure, from its basic speed v_b in m/s and air of 1.25 kg/m³."""
    return 1.25 / 2 * (c_prob * v_b) ** 2 * c_e / 10**6


@formula("c_f")
def drag_coefficient(*, B: Mm, h_w: Mm, c_min: Ratio) -> Ratio:
    """The force coefficient across a deck B wide that shows the height h_w to the wind."""
    return clip(2.5 - 0.3 * B / h_w, c_min, 2.4)


@formula("w_y")
def wind_across(*, q_p: MPa, c_f: Ratio, h_w: Mm) -> NPerMm:
    """The wind's force across the deck, per unit of its length."""
    return q_p * c_f * h_w


@formula("w_z")
def wind_lift(*, q_p: MPa, c_z: Ratio, B: Mm) -> NPerMm:
    """The wind's force up or down, per unit of the deck's length."""
    return q_p * c_z * B


@formula("t_w")
def wind_torque(*, w_y: NPerMm, h_w: Mm, w_z: NPerMm, B: Mm) -> NmmPerMm:
    """The wind's torque about the soffit, per unit of the deck's length."""
    return 0.6 * h_w * w_y + B / 4 * w_z


@formula("Q_l")
def braking_force(*, Q_0: N, q_l: NPerMm, L: Mm, Q_min: N, Q_max: N) -> N:
    """The characteristic force along one span."""
    return clip(Q_0 + q_l * L, Q_min, Q_max)


@formula("Delta_T_N")
def temperature_range(*, T_max: Kelvin, T_min: Kelvin, T_0: Kelvin, Delta_T_0: Kelvin) -> Kelvin:
    """The larger of the deck's warming and cooling from the temperature T_0 at which it was set."""
    return maximum(T_max - T_0, T_0 - T_min) + Delta_T_0


@dataclass(frozen=True, kw_only=True)
class SupportActions:
    """The values of the Spanish codes, and those of EN 1337-3, which serves under every code."""

    gamma_stabilising: float = constant(0.9, "", 0.5, 1, unconfirmed=True)
    gamma_destabilising: float = constant(1.1, "", 1, 1.5, unconfirmed=True)
    gamma_wind: float = constant(1.5, "", 1, 2)
    gamma_thermal: float = constant(1.5, "", 1, 2)
    psi0_vehicle: float = constant(0.75, "", 0, 1)
    psi0_uniform: float = constant(0.4, "", 0, 1)
    psi0_wind: float = constant(0.6, "", 0, 1)
    psi0_thermal: float = constant(0.6, "", 0, 1)
    braking_kn: float = constant(360, "", 0, 2000, "kN", unconfirmed=True)
    braking_kn_m: float = constant(2.7, "", 0, 20, "kN/m", unconfirmed=True)
    braking_least_kn: float = constant(180, "", 0, 2000, "kN", unconfirmed=True)
    braking_greatest_kn: float = constant(900, "", 0, 3000, "kN", unconfirmed=True)
    wind_return_factor: float = constant(1.04, "", 0.8, 1.3)
    wind_traffic_height_m: float = constant(2.0, "", 0, 5, "m")
    wind_lift_coefficient: float = constant(0.9, "", 0, 2)
    wind_lift_span_m: float = constant(40, "", 0, 60, "m", unconfirmed=True)
    wind_lift_height_m: float = constant(20, "", 0, 100, "m", unconfirmed=True)
    setting_temperature_c: float = constant(15, "", 0, 30, "°C", unconfirmed=True)
    setting_temperature_margin_k: float = constant(15, "", 0, 30, "K", unconfirmed=True)
    pad_strain_limit: float = constant(7, "EN 1337-3 5.3.3", 3, 7)
    pad_shear_strain_limit: float = constant(1, "EN 1337-3 5.3.3.3", 0.3, 1)
    pad_loading_factor: float = constant(1, "EN 1337-3 5.3.3", 1, 1.5)
    pad_friction_factor: float = constant(0.6, "EN 1337-3 5.3.3.6", 0.2, 0.6)
    pad_least_pressure_mpa: float = constant(3, "EN 1337-3 5.3.3.6", 0, 10, "MPa", unconfirmed=True)
    pad_setting_error_mrad: float = constant(3, "", 0, 20, "mrad", unconfirmed=True)

    def braking(self, span: float) -> Array:
        """The characteristic braking force (N) on one span (mm)."""
        return braking_force(
            Q_0=1000 * self.braking_kn,
            q_l=self.braking_kn_m,
            L=span,
            Q_min=1000 * self.braking_least_kn,
            Q_max=1000 * self.braking_greatest_kn,
        )

    def wind_pressure(self, speed: float, terrain: str, height: float) -> Array:
        """The peak pressure (MPa) at a height (mm) above the ground, from the basic wind speed in m/s."""
        k_r, z_0, least = TERRAINS[terrain]
        c_e = exposure_factor(k_r=k_r, z=max(height, least), z_0=z_0)
        return peak_pressure(c_prob=self.wind_return_factor, v_b=speed, c_e=c_e)

    def wind_coefficients(self, span: float, height: float, width: float, shown: Real) -> tuple[Array, float]:
        """The force coefficients across and upwards, for a deck that has the height `shown` (all in mm).

        A short, low bridge takes the simplified rule of IAP-11 4.2.8: no lift, and a drag of at least 1.8.
        """
        simplified = span < 1000 * self.wind_lift_span_m and height < 1000 * self.wind_lift_height_m
        drag = drag_coefficient(B=width, h_w=shown, c_min=1.8 if simplified else 1.3)
        return drag, 0.0 if simplified else self.wind_lift_coefficient

    def bearing_temperature_range(self, coldest: float, hottest: float) -> Array:
        """The range (K) that moves the bearings, from the shade temperatures (°C) of a 50-year return.

        They are carried to 100 years, and then to a concrete deck (EN 1991-1-5 A.2 and figure 6.1).
        """
        return temperature_range(
            T_max=1.039 * hottest + 2,
            T_min=1.111 * coldest + 8,
            T_0=self.setting_temperature_c,
            Delta_T_0=self.setting_temperature_margin_k,
        )


@dataclass(frozen=True, kw_only=True)
class Iap11Supports(SupportActions):
    """IAP-11, whose values are the defaults."""


@dataclass(frozen=True, kw_only=True)
class Iap98Supports(SupportActions):
    """IAP-98 brakes with a twentieth of the vertical traffic; the default is that of a 12 m road."""

    psi0_vehicle: float = constant(0.6, "", 0, 1, unconfirmed=True)
    psi0_uniform: float = constant(0.6, "", 0, 1, unconfirmed=True)
    braking_kn: float = constant(30, "3.2.3.1.1", 0, 2000, "kN", unconfirmed=True)
    braking_kn_m: float = constant(2.4, "3.2.3.1.1", 0, 20, "kN/m", unconfirmed=True)
    braking_least_kn: float = constant(240, "3.2.3.1.1", 0, 2000, "kN", unconfirmed=True)
    braking_greatest_kn: float = constant(720, "3.2.3.1.1", 0, 3000, "kN", unconfirmed=True)


@dataclass(frozen=True, kw_only=True)
class En1991Supports(SupportActions):
    """The recommended values of EN 1990 A2 and EN 1991."""

    gamma_stabilising: float = constant(0.95, "EN 1990 A2.4(A)", 0.5, 1, unconfirmed=True)
    gamma_destabilising: float = constant(1.05, "EN 1990 A2.4(A)", 1, 1.5, unconfirmed=True)
    braking_greatest_kn: float = constant(900, "4.4.1", 0, 3000, "kN")
    setting_temperature_c: float = constant(10, "EN 1991-1-5 A.1", 0, 30, "°C", unconfirmed=True)
    setting_temperature_margin_k: float = constant(20, "EN 1991-1-5 6.1.3.3", 0, 30, "K", unconfirmed=True)
