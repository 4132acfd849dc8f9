"""Combinations of actions. The peaks of moment, shear and torque are combined as if they acted together."""

from dataclasses import dataclass

from ubeam_report.arrays import Array, Real, absolute, maximum, minimum
from ubeam_report.codes.concrete import ServiceCombination
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.codes.units import N, Nmm, Ratio
from ubeam_report.loads.effects import Effects

# Subscripts: g the beam, s the slab, c formwork and crew, f the finishes, v vehicles, u the uniform load.


@formula("M_Ed")
def ultimate_moment(
    *, gamma_G: Ratio, M_g: Nmm, M_s: Nmm, M_f: Nmm, gamma_Q: Ratio, M_v: Nmm, M_u: Nmm
) -> Nmm:
    return gamma_G * (M_g + M_s + M_f) + gamma_Q * (M_v + M_u)


@formula("V_Ed")
def ultimate_shear(*, gamma_G: Ratio, V_g: N, V_s: N, V_f: N, gamma_Q: Ratio, V_v: N, V_u: N) -> N:
    return gamma_G * (V_g + V_s + V_f) + gamma_Q * (V_v + V_u)


@formula("T_Ed")
def ultimate_torque(*, gamma_G: Ratio, T_G: Nmm, gamma_Q: Ratio, T_Q: Nmm) -> Nmm:
    """T_G counts in the sense of T_Q; where it relieves it is not factored."""
    return maximum(gamma_G * T_G, T_G) + gamma_Q * T_Q


@formula("M_Ed")
def casting_moment(*, gamma_G: Ratio, M_g: Nmm, M_s: Nmm, gamma_Q: Ratio, M_c: Nmm) -> Nmm:
    return gamma_G * (M_g + M_s) + gamma_Q * M_c


@formula("V_Ed")
def casting_shear(*, gamma_G: Ratio, V_g: N, V_s: N, gamma_Q: Ratio, V_c: N) -> N:
    return gamma_G * (V_g + V_s) + gamma_Q * V_c


@formula("M_2")
def deck_moment(*, M_f: Nmm, k_d: Ratio, psi_v: Ratio, M_v: Nmm, psi_u: Ratio, M_u: Nmm) -> Nmm:
    """On the composite section in service. k_d raises the traffic's part for distortion."""
    return M_f + k_d * (psi_v * M_v + psi_u * M_u)


@dataclass(frozen=True)
class Combinations:
    """The traffic model's factors applied to the unfactored effects."""

    traffic: TrafficModel

    def psi(self, combination: ServiceCombination) -> tuple[float, float]:
        """On the vehicles, and on the uniform load."""
        traffic = self.traffic
        return {
            "characteristic": (1.0, 1.0),
            "frequent": (traffic.psi1_vehicle, traffic.psi1_uniform),
            "quasi_permanent": (traffic.psi2_vehicle, traffic.psi2_uniform),
        }[combination]

    def moment(self, M: Effects) -> Array:
        return ultimate_moment(
            gamma_G=self.traffic.gamma_permanent,
            M_g=M.beam,
            M_s=M.slab,
            M_f=maximum(M.deck.permanent_upper, M.deck.permanent_lower),
            gamma_Q=self.traffic.gamma_traffic,
            M_v=M.deck.vehicle_max,
            M_u=M.deck.uniform_max,
        )

    def shear(self, V: Effects) -> Array:
        return ultimate_shear(
            gamma_G=self.traffic.gamma_permanent,
            V_g=V.beam,
            V_s=V.slab,
            V_f=absolute(maximum(V.deck.permanent_upper, V.deck.permanent_lower)),
            gamma_Q=self.traffic.gamma_traffic,
            V_v=maximum(V.deck.vehicle_max, -V.deck.vehicle_min),
            V_u=V.deck.uniform_max,
        )

    def torque(self, T: Effects) -> Array:
        """The larger of the two senses. The wet slab's torque stays in the beam."""
        deck = T.deck
        gamma_G = self.traffic.gamma_permanent
        gamma_Q = self.traffic.gamma_traffic
        right = ultimate_torque(
            gamma_G=gamma_G,
            T_G=T.slab + maximum(deck.permanent_lower, deck.permanent_upper),
            gamma_Q=gamma_Q,
            T_Q=deck.vehicle_max + deck.uniform_max,
        )
        left = ultimate_torque(
            gamma_G=gamma_G,
            T_G=-T.slab - minimum(deck.permanent_lower, deck.permanent_upper),
            gamma_Q=gamma_Q,
            T_Q=-deck.vehicle_min - deck.uniform_min,
        )
        return _worse_sense(T_right=right, T_left=left)

    def casting_moment(self, M: Effects) -> Array:
        gamma_G = self.traffic.gamma_permanent
        gamma_Q = self.traffic.gamma_construction
        return casting_moment(gamma_G=gamma_G, M_g=M.beam, M_s=M.slab, gamma_Q=gamma_Q, M_c=M.construction)

    def casting_shear(self, V: Effects) -> Array:
        gamma_G = self.traffic.gamma_permanent
        gamma_Q = self.traffic.gamma_construction
        return casting_shear(gamma_G=gamma_G, V_g=V.beam, V_s=V.slab, gamma_Q=gamma_Q, V_c=V.construction)

    def largest_deck_moment(self, M: Effects, combination: ServiceCombination, distortion: Real) -> Array:
        (psi_v, psi_u) = self.psi(combination)
        deck = M.deck
        finishes = maximum(deck.permanent_upper, deck.permanent_lower)
        return deck_moment(
            M_f=finishes, k_d=distortion, psi_v=psi_v, M_v=deck.vehicle_max, psi_u=psi_u, M_u=deck.uniform_max
        )

    def least_deck_moment(self, M: Effects, combination: ServiceCombination, distortion: Real) -> Array:
        (psi_v, psi_u) = self.psi(combination)
        deck = M.deck
        finishes = minimum(deck.permanent_upper, deck.permanent_lower)
        return deck_moment(
            M_f=finishes, k_d=distortion, psi_v=psi_v, M_v=deck.vehicle_min, psi_u=psi_u, M_u=deck.uniform_min
        )


@formula("T_Ed")
def _worse_sense(*, T_right: Nmm, T_left: Nmm) -> Nmm:
    return maximum(T_right, T_left)
