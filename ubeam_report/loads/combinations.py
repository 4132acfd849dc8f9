"""Combinations of actions: each is a situation and its factors, which no check applies by itself."""

from dataclasses import dataclass
from typing import Literal

from ubeam_report.arrays import Array, Real, absolute, maximum, minimum, where
from ubeam_report.codes.concrete import ServiceCombination
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.codes.units import Kelvin, N, Nmm, Ratio
from ubeam_report.loads.effects import Effects, Restraint

CombinationName = Literal["ultimate", "casting"] | ServiceCombination
Situation = Literal["persistent", "transient"]

# Subscripts: g the beam, s the slab, c formwork and crew, f the finishes, v vehicles, u the uniform load,
# r the restraint of a skewed deck.


@dataclass(frozen=True)
class Combination:
    """The factor on each action. A permanent load takes `adverse` or `favourable`, as a whole.

    In service a skewed deck also takes the restraint of its camber, and of the thermal `gradient`. The beams'
    ultimate state leaves both out, since cracking releases them (EN 1992-1-1 2.3.1.2 and 2.3.2.2).
    """

    situation: Situation
    adverse: float = 1.0
    favourable: float = 1.0
    vehicle: float = 0.0
    uniform: float = 0.0
    construction: float = 0.0
    gradient: float = 0.0

    def on_permanent(self, effect: Array) -> Array:
        """Return the factor on a permanent effect that is adverse when positive, in the effect's shape."""
        return where(effect > 0, self.adverse, self.favourable)


def combination_of(traffic: TrafficModel, name: CombinationName) -> Combination:
    """Return a combination with the traffic code's factors. Traffic leads, and the gradient goes with it."""
    gamma_G, gamma_Q = traffic.gamma_permanent, traffic.gamma_traffic
    match name:
        case "ultimate":
            return Combination("persistent", adverse=gamma_G, vehicle=gamma_Q, uniform=gamma_Q)
        case "casting":
            return Combination("transient", adverse=gamma_G, construction=traffic.gamma_construction)
        case "characteristic":
            psi_v, psi_u, psi_T = 1.0, 1.0, traffic.psi0_thermal
        case "frequent":
            psi_v, psi_u, psi_T = traffic.psi1_vehicle, traffic.psi1_uniform, traffic.psi2_thermal
        case "quasi_permanent":
            psi_v, psi_u, psi_T = traffic.psi2_vehicle, traffic.psi2_uniform, traffic.psi2_thermal
    return Combination("persistent", vehicle=psi_v, uniform=psi_u, gradient=psi_T)


@formula("M_Ed")
def ultimate_moment(
    *, gamma_G: Ratio, M_g: Nmm, M_s: Nmm, M_f: Nmm, gamma_Q: Ratio, M_v: Nmm, M_u: Nmm
) -> Nmm:
    """The design moment, with the traffic where it makes the moment greatest or least."""
    return gamma_G * (M_g + M_s + M_f) + gamma_Q * (M_v + M_u)


@formula("V_Ed")
def ultimate_shear(*, gamma_G: Ratio, V_g: N, V_s: N, V_f: N, gamma_Q: Ratio, V_v: N, V_u: N) -> N:
    """The magnitude of the design shear, with the traffic where it makes that greatest."""
    return absolute(gamma_G * (V_g + V_s + V_f) + gamma_Q * (V_v + V_u))


@formula("T_Ed")
def ultimate_torque(*, gamma_G: Ratio, T_s: Nmm, T_f: Nmm, gamma_Q: Ratio, T_v: Nmm, T_u: Nmm) -> Nmm:
    """The magnitude of the design torque, with the traffic where it makes that greatest."""
    return absolute(gamma_G * (T_s + T_f) + gamma_Q * (T_v + T_u))


@formula("M_Ed")
def casting_moment(*, gamma_G: Ratio, M_g: Nmm, M_s: Nmm, gamma_Q: Ratio, M_c: Nmm) -> Nmm:
    """The design moment on the bare beam under the wet slab."""
    return gamma_G * (M_g + M_s) + gamma_Q * M_c


@formula("V_Ed")
def casting_shear(*, gamma_G: Ratio, V_g: N, V_s: N, gamma_Q: Ratio, V_c: N) -> N:
    """The design shear on the bare beam under the wet slab."""
    return gamma_G * (V_g + V_s) + gamma_Q * V_c


@formula("M_2")
def deck_moment(*, M_f: Nmm, k_d: Ratio, psi_v: Ratio, M_v: Nmm, psi_u: Ratio, M_u: Nmm) -> Nmm:
    """The moment on the composite section in service. k_d raises the traffic's part for distortion."""
    return M_f + k_d * (psi_v * M_v + psi_u * M_u)


@formula("M_2")
def _skewed_deck_moment(
    *, M_f: Nmm, M_r: Nmm, k_d: Ratio, psi_v: Ratio, M_v: Nmm, psi_u: Ratio, M_u: Nmm
) -> Nmm:
    return M_f + M_r + k_d * (psi_v * M_v + psi_u * M_u)


@formula("M_r")
def _restraint_moment(*, M_cam: Nmm, psi_T: Ratio, Delta_T: Kelvin, M_K: Nmm) -> Nmm:
    """M_cam is that of the growth of camber, where it is adverse, and M_K that of one kelvin."""
    return M_cam + psi_T * Delta_T * M_K


@dataclass(frozen=True)
class Combinations:
    """The traffic code's combinations applied to one effect at a time. Results have the effects' shape."""

    traffic: TrafficModel

    def of(self, name: CombinationName) -> Combination:
        """Return the factors of a combination."""
        return combination_of(self.traffic, name)

    def psi(self, combination: ServiceCombination) -> tuple[float, float]:
        """Return the factor on the vehicles and that on the uniform load."""
        factors = self.of(combination)
        return factors.vehicle, factors.uniform

    def moment(self, M: Effects) -> Array:
        """Return the greatest sagging moment at the ultimate state (N·mm)."""
        return self._moment(M, 1)

    def least_moment(self, M: Effects) -> Array:
        """Return the least moment at the ultimate state (N·mm), which is negative where the beam can hog."""
        return self._moment(M, -1)

    def shear(self, V: Effects) -> Array:
        """Return the magnitude of the greatest shear of either sense at the ultimate state (N)."""
        gamma_G, V_f, V_v, V_u = self._worse_sense(V)
        gamma_Q = self.of("ultimate").vehicle
        return ultimate_shear(
            gamma_G=gamma_G, V_g=V.beam, V_s=V.slab, V_f=V_f, gamma_Q=gamma_Q, V_v=V_v, V_u=V_u
        )

    def torque(self, T: Effects) -> Array:
        """Return the magnitude of the greatest torque of either sense at the ultimate state (N·mm)."""
        gamma_G, T_f, T_v, T_u = self._worse_sense(T)
        gamma_Q = self.of("ultimate").vehicle
        return ultimate_torque(gamma_G=gamma_G, T_s=T.slab, T_f=T_f, gamma_Q=gamma_Q, T_v=T_v, T_u=T_u)

    def casting_moment(self, M: Effects) -> Array:
        """Return the design moment on the bare beam while the slab is cast (N·mm)."""
        factors = self.of("casting")
        return casting_moment(
            gamma_G=factors.adverse, M_g=M.beam, M_s=M.slab, gamma_Q=factors.construction, M_c=M.construction
        )

    def casting_shear(self, V: Effects) -> Array:
        """Return the design shear on the bare beam while the slab is cast (N)."""
        factors = self.of("casting")
        return casting_shear(
            gamma_G=factors.adverse, V_g=V.beam, V_s=V.slab, gamma_Q=factors.construction, V_c=V.construction
        )

    def largest_deck_moment(self, M: Effects, combination: ServiceCombination, distortion: Real) -> Array:
        """Return the greatest moment on the composite section in service (N·mm)."""
        return self._deck_moment(M, combination, distortion, 1)

    def least_deck_moment(self, M: Effects, combination: ServiceCombination, distortion: Real) -> Array:
        """Return the least moment on the composite section in service (N·mm)."""
        return self._deck_moment(M, combination, distortion, -1)

    def adverse_restraint(self, restraint: Restraint, sense: int) -> tuple[Array, Array]:
        """Return the share of camber growth (0 or 1) and the gradient (K) that are worst in one sense."""
        warmer = sense * restraint.per_kelvin > 0
        gradient = where(warmer, self.traffic.top_warmer_k, -self.traffic.top_colder_k)
        return where(sense * restraint.camber > 0, 1.0, 0.0), gradient

    def _moment(self, M: Effects, sense: int) -> Array:
        gamma_G, M_f, M_v, M_u = self._in_sense(M, sense)
        gamma_Q = self.of("ultimate").vehicle
        return ultimate_moment(
            gamma_G=gamma_G, M_g=M.beam, M_s=M.slab, M_f=M_f, gamma_Q=gamma_Q, M_v=M_v, M_u=M_u
        )

    def _deck_moment(
        self, M: Effects, combination: ServiceCombination, distortion: Real, sense: int
    ) -> Array:
        factors = self.of(combination)
        M_f, M_v, M_u = _extremes(M, sense)
        traffic = {
            "k_d": distortion,
            "psi_v": factors.vehicle,
            "M_v": M_v,
            "psi_u": factors.uniform,
            "M_u": M_u,
        }
        if M.restraint is None:
            return deck_moment(M_f=M_f, **traffic)
        grown, gradient = self.adverse_restraint(M.restraint, sense)
        M_r = _restraint_moment(
            M_cam=grown * M.restraint.camber,
            psi_T=factors.gradient,
            Delta_T=gradient,
            M_K=M.restraint.per_kelvin,
        )
        return _skewed_deck_moment(M_f=M_f, M_r=M_r, **traffic)

    def _in_sense(self, effects: Effects, sense: int) -> tuple[Array, Array, Array, Array]:
        """Return the ultimate factor on the permanent loads, then `_extremes`."""
        finishes, vehicle, uniform = _extremes(effects, sense)
        gamma_G = self.of("ultimate").on_permanent(sense * (effects.beam + effects.slab + finishes))
        return gamma_G, finishes, vehicle, uniform

    def _worse_sense(self, effects: Effects) -> tuple[Array, ...]:
        """Return `_in_sense` for the sense that gives the greater magnitude, place by place."""
        gamma_Q = self.of("ultimate").vehicle
        senses = [self._in_sense(effects, sense) for sense in (1, -1)]
        most, least = (
            gamma_G * (effects.beam + effects.slab + finishes) + gamma_Q * (vehicle + uniform)
            for gamma_G, finishes, vehicle, uniform in senses
        )
        positive = most >= -least
        return tuple(where(positive, one, other) for one, other in zip(*senses, strict=True))


def _extremes(effects: Effects, sense: int) -> tuple[Array, Array, Array]:
    """Return the effects of the finishes, the vehicles and the uniform load that are worst in one sense."""
    deck = effects.deck
    if sense > 0:
        return maximum(deck.permanent_lower, deck.permanent_upper), deck.vehicle_max, deck.uniform_max
    return minimum(deck.permanent_lower, deck.permanent_upper), deck.vehicle_min, deck.uniform_min
