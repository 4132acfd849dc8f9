"""Combinations of the effects across the deck.

Subscripts: G the permanent load, v the vehicles, u the uniform load, axle the single axle and A the
accidental one. The subscript max marks the greatest value at any section; the others act together.
"""

from dataclasses import dataclass

from ubeam_report.arrays import Array, maximum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.codes.units import NmmPerMm, NPerMm, Ratio
from ubeam_report.loads.local_effects import LocalEffect


@formula("m_Ed")
def _ultimate_moment(
    *,
    gamma_G: Ratio,
    m_G: NmmPerMm,
    gamma_Q: Ratio,
    m_v: NmmPerMm,
    m_u: NmmPerMm,
    m_G_max: NmmPerMm,
    m_axle: NmmPerMm,
) -> NmmPerMm:
    return maximum(gamma_G * m_G + gamma_Q * (m_v + m_u), gamma_G * m_G_max + gamma_Q * m_axle)


@formula("m_k")
def _characteristic_moment(
    *, m_G: NmmPerMm, m_v: NmmPerMm, m_u: NmmPerMm, m_G_max: NmmPerMm, m_axle: NmmPerMm
) -> NmmPerMm:
    return maximum(m_G + m_v + m_u, m_G_max + m_axle)


@formula("m_fr")
def _frequent_moment(
    *, m_G_max: NmmPerMm, psi_v: Ratio, m_v_max: NmmPerMm, psi_u: Ratio, m_u: NmmPerMm, m_axle: NmmPerMm
) -> NmmPerMm:
    return m_G_max + maximum(psi_v * m_v_max + psi_u * m_u, psi_v * m_axle)


@formula("m_qp")
def _sustained_moment(
    *, m_G_max: NmmPerMm, psi_v: Ratio, m_v_max: NmmPerMm, psi_u: Ratio, m_u: NmmPerMm
) -> NmmPerMm:
    return m_G_max + psi_v * m_v_max + psi_u * m_u


@formula("m_Ed")
def _accidental_moment(*, m_G_max: NmmPerMm, m_A: NmmPerMm) -> NmmPerMm:
    return m_G_max + m_A


@formula("v_Ed")
def _ultimate_shear(
    *, gamma_G: Ratio, v_G: NPerMm, gamma_Q: Ratio, v_v: NPerMm, v_u: NPerMm, v_axle: NPerMm
) -> NPerMm:
    return gamma_G * v_G + gamma_Q * maximum(v_v + v_u, v_axle)


@formula("v_fr")
def _frequent_shear(
    *, v_G: NPerMm, psi_v: Ratio, v_v_max: NPerMm, psi_u: Ratio, v_u: NPerMm, v_axle: NPerMm
) -> NPerMm:
    return v_G + maximum(psi_v * v_v_max + psi_u * v_u, psi_v * v_axle)


@formula("v_min")
def _least_shear(
    *, v_G: NPerMm, psi_v: Ratio, v_v: NPerMm, psi_u: Ratio, v_u: NPerMm, v_axle: NPerMm
) -> NPerMm:
    return v_G - maximum(psi_v * v_v + psi_u * v_u, psi_v * v_axle)


@formula("v_Ed")
def _accidental_shear(*, v_G: NPerMm, v_A: NPerMm) -> NPerMm:
    return v_G + v_A


@dataclass(frozen=True)
class LocalCombinations:
    """The traffic model's factors on a `LocalEffect`. Each result has the shape of the effect's arrays.

    The frequent and quasi-permanent combinations may be worst at another section than the ultimate one.
    They therefore add the peaks of the permanent load and of the vehicles, which covers every section.
    """

    traffic: TrafficModel

    def local_moment(self, m: LocalEffect) -> Array:
        """The ultimate moment (N·mm/mm), under the traffic or under the single axle."""
        return _ultimate_moment(
            gamma_G=self.traffic.gamma_permanent,
            m_G=m.permanent,
            gamma_Q=self.traffic.gamma_traffic,
            m_v=m.vehicle,
            m_u=m.uniform,
            m_G_max=m.peak_permanent,
            m_axle=m.single_axle,
        )

    def characteristic_local_moment(self, m: LocalEffect) -> Array:
        """The characteristic moment (N·mm/mm)."""
        return _characteristic_moment(
            m_G=m.permanent, m_v=m.vehicle, m_u=m.uniform, m_G_max=m.peak_permanent, m_axle=m.single_axle
        )

    def frequent_local_moment(self, m: LocalEffect) -> Array:
        """The frequent moment (N·mm/mm)."""
        return _frequent_moment(
            m_G_max=m.peak_permanent,
            psi_v=self.traffic.psi1_vehicle,
            m_v_max=m.peak_vehicle,
            psi_u=self.traffic.psi1_uniform,
            m_u=m.uniform,
            m_axle=m.single_axle,
        )

    def sustained_local_moment(self, m: LocalEffect) -> Array:
        """The quasi-permanent moment (N·mm/mm)."""
        return _sustained_moment(
            m_G_max=m.peak_permanent,
            psi_v=self.traffic.psi2_vehicle,
            m_v_max=m.peak_vehicle,
            psi_u=self.traffic.psi2_uniform,
            m_u=m.uniform,
        )

    def accidental_local_moment(self, m: LocalEffect) -> Array:
        """The moment (N·mm/mm) under the accidental axle, which acts with no other traffic."""
        return _accidental_moment(m_G_max=m.peak_permanent, m_A=m.accidental_axle)

    def local_shear(self, v: LocalEffect) -> Array:
        """The ultimate shear (N/mm), under the traffic or under the single axle."""
        return _ultimate_shear(
            gamma_G=self.traffic.gamma_permanent,
            v_G=v.permanent,
            gamma_Q=self.traffic.gamma_traffic,
            v_v=v.vehicle,
            v_u=v.uniform,
            v_axle=v.single_axle,
        )

    def frequent_local_shear(self, v: LocalEffect) -> Array:
        """The frequent shear (N/mm)."""
        return _frequent_shear(
            v_G=v.permanent,
            psi_v=self.traffic.psi1_vehicle,
            v_v_max=v.peak_vehicle,
            psi_u=self.traffic.psi1_uniform,
            v_u=v.uniform,
            v_axle=v.single_axle,
        )

    def least_local_shear(self, reversal: LocalEffect) -> Array:
        """The least frequent shear (N/mm), which is negative where the traffic reverses it."""
        return _least_shear(
            v_G=-reversal.permanent,
            psi_v=self.traffic.psi1_vehicle,
            v_v=reversal.vehicle,
            psi_u=self.traffic.psi1_uniform,
            v_u=reversal.uniform,
            v_axle=reversal.single_axle,
        )

    def accidental_local_shear(self, v: LocalEffect) -> Array:
        """The shear (N/mm) under the accidental axle."""
        return _accidental_shear(v_G=v.permanent, v_A=v.accidental_axle)
