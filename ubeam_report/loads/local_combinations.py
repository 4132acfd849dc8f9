"""Combinations of the effects across the deck."""

from dataclasses import dataclass

from ubeam_report.arrays import Array, maximum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.codes.units import NmmPerMm, NPerMm, Ratio
from ubeam_report.loads.combinations import Combinations
from ubeam_report.loads.local_effects import LocalEffect


@formula("m_Ed")
def ultimate_local_moment(
    *, gamma_G: Ratio, m_G: NmmPerMm, gamma_Q: Ratio, m_v: NmmPerMm, m_u: NmmPerMm, m_axle: NmmPerMm
) -> NmmPerMm:
    return gamma_G * m_G + gamma_Q * maximum(m_v + m_u, m_axle)


@formula("v_Ed")
def ultimate_local_shear(
    *, gamma_G: Ratio, v_G: NPerMm, gamma_Q: Ratio, v_v: NPerMm, v_u: NPerMm, v_axle: NPerMm
) -> NPerMm:
    return gamma_G * v_G + gamma_Q * maximum(v_v + v_u, v_axle)


@formula("m_qp")
def sustained_local_moment(
    *, m_G: NmmPerMm, psi_v: Ratio, m_v: NmmPerMm, psi_u: Ratio, m_u: NmmPerMm
) -> NmmPerMm:
    return m_G + psi_v * m_v + psi_u * m_u


@dataclass(frozen=True)
class LocalCombinations:
    """The traffic model's factors applied to the unfactored local effects."""

    traffic: TrafficModel

    def local_moment(self, m: LocalEffect) -> Array:
        return ultimate_local_moment(
            gamma_G=self.traffic.gamma_permanent,
            m_G=m.permanent,
            gamma_Q=self.traffic.gamma_traffic,
            m_v=m.vehicle,
            m_u=m.uniform,
            m_axle=m.single_axle,
        )

    def local_shear(self, v: LocalEffect) -> Array:
        return ultimate_local_shear(
            gamma_G=self.traffic.gamma_permanent,
            v_G=v.permanent,
            gamma_Q=self.traffic.gamma_traffic,
            v_v=v.vehicle,
            v_u=v.uniform,
            v_axle=v.single_axle,
        )

    def characteristic_local_moment(self, m: LocalEffect) -> Array:
        return ultimate_local_moment(
            gamma_G=1.0, m_G=m.permanent, gamma_Q=1.0, m_v=m.vehicle, m_u=m.uniform, m_axle=m.single_axle
        )

    def sustained_local_moment(self, m: LocalEffect) -> Array:
        psi_v, psi_u = Combinations(self.traffic).psi("quasi_permanent")
        return sustained_local_moment(m_G=m.permanent, psi_v=psi_v, m_v=m.vehicle, psi_u=psi_u, m_u=m.uniform)
