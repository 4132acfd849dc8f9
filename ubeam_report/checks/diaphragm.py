"""The end diaphragm, which takes the shear of the webs and the torque of the cell to the bearings.

A web that does not stand on a bearing delivers its shear at its foot. Hangers lift it to the top of the
diaphragm, a strut runs from there down to the bearing, and a tie across the top holds the two struts.
"""

from collections.abc import Iterator
from typing import Any

from ubeam_report.arrays import Array, Real, clip, maximum
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfBars, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.common.resistance import lever_arm_of
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import Reinforcement


@formula("a")
def _reach(*, y_w: Mm, y_b: Mm) -> Mm:
    """Return the distance from the foot of a web in to its bearing."""
    return maximum(y_w - y_b, 0)


@formula("k_h")
def _hung_share(*, a: Mm, y_w: Mm, h_f: Mm) -> Ratio:
    """Return the share of a web's shear that is hung: none within 45° through the floor, all at the axis."""
    return clip((a - h_f) / maximum(y_w - h_f, 1), 0, 1)


@formula("F_Ed")
def _tie(*, k_s: Ratio, V_Ed: N, cot_alpha: Ratio, a: Mm, z: Mm, T_Ed: Nmm, b_t: Mm, A_e: Mm2) -> N:
    """Return the top tie: the struts lean in to the bearings, and the slab hands over its torsion flow."""
    return k_s * (V_Ed / 2 * (cot_alpha + a / z) + T_Ed * b_t / (2 * A_e))


@formula("F_Rd")
def _tie_steel(*, A_s: Mm2, f_ywd: MPa) -> N:
    return A_s / 2 * f_ywd


@formula("F_Ed")
def _hanger(*, k_h: Ratio, V_Ed: N, T_Ed: Nmm, h: Mm, A_e: Mm2) -> N:
    """Return twice the upright force of the more loaded web, since both webs get the same bars."""
    return k_h * (V_Ed + T_Ed * h / A_e)


@formula("F_Rd")
def _hanger_steel(*, A_s: Mm2, f_ywd: MPa) -> N:
    return A_s * f_ywd


@formula("sigma_c")
def _strut_stress(
    *, k_h: Ratio, V_Ed: N, z: Mm, T_Ed: Nmm, A_e: Mm2, k_s: Ratio, cot_alpha: Ratio, a: Mm, t: Mm
) -> MPa:
    """Return the diagonal compression of a panel t thick. A strut steeper than 2 in 1 counts as 2 in 1."""
    cot_theta_d: Ratio = maximum(k_s * (cot_alpha + a / z), 0.5)
    return (k_h * V_Ed / (2 * z) + T_Ed / (2 * A_e)) * (cot_theta_d + 1 / cot_theta_d) / t


def _at_ends(analysis: Analysis, check_id: str, demand: Real, limit: Real, unit: str, **rest: Any) -> Check:
    """Return a record with a place at the bearing of each distinct half of a beam."""
    stations = analysis.stations
    x = stations.at_bearing(stations.x)
    beam = stations.halves.beam + 1
    return Check(
        check_id,
        demand,
        limit,
        unit,
        part="diaphragm",
        x=x,
        beam=beam,
        location="station",
        **ULTIMATE,
        **rest,
    )


def _end_forces(analysis: Analysis) -> list[dict[str, Array]]:
    """Return the shear and torque (n, halves) at the greatest flow in a web, and at the greatest torque."""
    at_bearing = analysis.stations.at_bearing
    return [
        {"V_Ed": at_bearing(one.shear), "T_Ed": at_bearing(one.torque), "A_e": analysis.sections.cell.area}
        for one in (analysis.forces.flow, analysis.forces.torque)
    ]


def _struts(analysis: Analysis) -> dict[str, Real]:
    """Return what sets the lean of the struts. A skewed diaphragm is k_s times as long as a square one."""
    profile = analysis.profile
    return {
        "k_s": analysis.project.bridge.skew_secant,
        "cot_alpha": profile.batter,
        "a": _reach(y_w=profile.web_foot, y_b=analysis.geometry.bearing_offset),
        "z": lever_arm_of(profile.depth),
    }


def _share(analysis: Analysis) -> Array:
    profile = analysis.profile
    return _hung_share(a=_struts(analysis)["a"], y_w=profile.web_foot, h_f=profile.floor_thickness)


def ties(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the tie across the top of each diaphragm, which half its bars form."""
    stress = analysis.code.link_design_stress()
    steel = _tie_steel(A_s=bars["diaphragm_bars"].area, f_ywd=stress)
    for forces in _end_forces(analysis):
        force = _tie(**forces, **_struts(analysis), b_t=analysis.sections.cell.top_width)
        yield _at_ends(analysis, "torsion.diaphragm", force, steel, "N", needs=2 * force / stress)


def hangers(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the upright bars at each beam end as hangers, where the webs do not stand on the bearings."""
    stress = analysis.code.link_design_stress()
    share = _share(analysis)
    force = _hanger(k_h=share, **_end_forces(analysis)[0], h=analysis.sections.cell.height)
    steel = _hanger_steel(A_s=bars["end_splitting_bars"].area, f_ywd=stress)
    yield _at_ends(analysis, "shear.hangers", force, steel, "N", applies=share > 0, needs=force / stress)


def struts(analysis: Analysis) -> Iterator[Check]:
    """Yield the diagonal compression of each diaphragm, against the strength of a cracked strut."""
    limit = analysis.code.strut_strength(fck=analysis.designs.beam_fck, sigma_cp=0.0)
    thickness = analysis.project.bridge.diaphragm
    for forces in _end_forces(analysis):
        stress = _strut_stress(k_h=_share(analysis), **forces, **_struts(analysis), t=thickness)
        yield _at_ends(analysis, "torsion.diaphragm_struts", stress, limit, "MPa")


SPECS = (
    CheckSpec("shear.hangers", cite(ehe="40.2", general="9.2.5")),
    CheckSpec("torsion.diaphragm", cite(ehe="40.2", general="6.5.3")),
    CheckSpec("torsion.diaphragm_struts", cite(ehe="40.3.2", general="6.5.2")),
)
CALCULATIONS = (OfConcrete(struts), OfBars("end_splitting_bars", hangers), OfBars("diaphragm_bars", ties))
