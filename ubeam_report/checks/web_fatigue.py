"""Fatigue of the webs' struts."""

from collections.abc import Iterator
from typing import Any

from ubeam_report.arrays import Array, absolute, maximum, minimum
from ubeam_report.checks.flat_strut import web_truss
from ubeam_report.checks.link_fatigue import fatigue_angle, flow_range
from ubeam_report.checks.places import along
from ubeam_report.checks.record import FATIGUE, PASS_MARK, Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, MPa, N, Nmm, NPerMm, Ratio
from ubeam_report.mechanics.analysis import Analysis


@formula("q_G")
def _permanent_flow(*, V_G: N, z: Mm, T_G: Nmm, A_e: Mm2) -> NPerMm:
    return V_G / (2 * z) + T_G / (2 * A_e)


@formula("q_max")
def _greatest_flow(*, q_G: NPerMm, V_Q: N, z: Mm, T_Q: Nmm, A_e: Mm2) -> NPerMm:
    return q_G + V_Q / (2 * z) + T_Q / (2 * A_e)


@formula("q_min")
def _least_flow(*, V_G: N, V_Q: N, z: Mm, T_G: Nmm, A_e: Mm2) -> NPerMm:
    """Return the flow in the web that the permanent torque relieves, under the traffic that relieves it."""
    return maximum((V_G - V_Q) / (2 * z) - T_G / (2 * A_e), 0)


@formula("sigma_cw")
def _strut_stress(*, q: NPerMm, b_w: Mm, cot_theta_fat: Ratio) -> MPa:
    return q * (cot_theta_fat + 1 / cot_theta_fat) / b_w


def struts(analysis: Analysis) -> Iterator[Check]:
    """Yield the screening rule for the designs that meet it everywhere, and the damage sum for the others."""
    code = analysis.code
    if code.strut_fatigue(fck=analysis.designs.beam_fck, sigma_min=0.0, sigma_max=0.0) is None:
        yield Check("fatigue.web_struts", 0.0, 1.0, "MPa", part="web", applies=False, **FATIGUE)
        return
    works = analysis.project.construction
    concrete: dict[str, Any] = {
        "fck": analysis.designs.beam_fck,
        "age": works.opening_age,
        "cement": works.beam_cement,
    }
    angle = fatigue_angle(cot_theta=web_truss(analysis).cot_theta)

    def stress(flow: Array) -> Array:
        return _strut_stress(q=flow, b_w=analysis.profile.web_thickness, cot_theta_fat=angle)

    least, permanent, greatest = _frequent_flows(analysis)
    screening = code.strut_fatigue(sigma_min=stress(least), sigma_max=stress(greatest), **concrete)
    assert screening is not None
    screened = (screening[0] <= PASS_MARK * screening[1]).all(axis=-1, keepdims=True)
    when: dict[str, Any] = {"stage": "service", "combination": "frequent"}
    yield along(analysis, "fatigue.web_struts", *screening, "MPa", part="web", applies=screened, **when)
    damage = None
    if not screened.all():
        damage = code.concrete_damage(
            sigma_min=stress(permanent),
            delta_sigma=stress(flow_range(analysis)),
            span=analysis.project.bridge.span,
            strut=True,
            **concrete,
        )
    demand, limit = damage or screening
    yield along(
        analysis, "fatigue.web_struts", demand, limit, "MPa", part="web", applies=~screened, **FATIGUE
    )


def _frequent_flows(analysis: Analysis) -> tuple[Array, Array, Array]:
    """Return a web's least, permanent and greatest flow (N/mm). The two ends are bounds from the peaks."""
    shear = analysis.actions.shear
    torque = analysis.actions.torque
    psi_v, psi_u = analysis.combine.psi("frequent")
    box = {"z": analysis.truss.z, "A_e": analysis.sections.cell.area}
    finishes = (shear.deck.permanent_lower, shear.deck.permanent_upper)
    bare_shear = shear.beam + shear.slab
    permanent_torque = maximum(
        absolute(torque.slab + torque.deck.permanent_lower),
        absolute(torque.slab + torque.deck.permanent_upper),
    )
    adding = psi_v * shear.deck.vehicle_max + psi_u * shear.deck.uniform_max
    relieving = -(psi_v * shear.deck.vehicle_min + psi_u * shear.deck.uniform_min)
    twisting = maximum(
        psi_v * torque.deck.vehicle_max + psi_u * torque.deck.uniform_max,
        -(psi_v * torque.deck.vehicle_min + psi_u * torque.deck.uniform_min),
    )
    permanent = _permanent_flow(V_G=absolute(bare_shear + maximum(*finishes)), T_G=permanent_torque, **box)
    return (
        _least_flow(V_G=bare_shear + minimum(*finishes), V_Q=relieving, T_G=permanent_torque, **box),
        permanent,
        _greatest_flow(q_G=permanent, V_Q=maximum(adding, relieving), T_Q=twisting, **box),
    )


SPECS = (CheckSpec("fatigue.web_struts", cite(general="6.8.7")),)
CALCULATIONS = (OfConcrete(struts),)
