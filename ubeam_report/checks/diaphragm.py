"""The end diaphragm, which takes the shear of the webs and the torque of the cell to the bearings.

A web that does not stand on a bearing delivers its shear at its foot. Hangers lift it to the top of the
diaphragm, a strut runs from there down to the bearing, and a tie across the top holds the two struts.
"""

from collections.abc import Iterator
from typing import Any

from ubeam_report.arrays import Array, Real, at_least, clip, maximum, sqrt
from ubeam_report.cage.shapes import THICKEST_LINK, bend_radius, hanger_leg, tie_leg
from ubeam_report.checks.record import FATIGUE, ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfBars, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.common.resistance import lever_arm_of
from ubeam_report.codes.formula import formula
from ubeam_report.codes.terms import SteelKind
from ubeam_report.codes.units import Mm, Mm2, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import Reinforcement

_NO_AREA = 1e-9  # mm²: a group without bars fails, rather than divides by zero


@formula("a")
def _reach(*, y_w: Mm, y_b: Mm) -> Mm:
    """Return the distance from the foot of a web in to its bearing."""
    return maximum(y_w - y_b, 0)


@formula("k_h")
def _hung_share(*, a: Mm, y_w: Mm, h_f: Mm) -> Ratio:
    """Return the share of a web's shear that is hung: none within 45° through the floor, all at the axis."""
    return clip((a - h_f) / at_least(y_w - h_f, 1), 0, 1)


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


@formula("Delta_sigma")
def _stress_range(*, Delta_phi_fat: Ratio, Delta_F: N, A_s: Mm2) -> MPa:
    return Delta_phi_fat * Delta_F / A_s


@formula("sigma_sd")
def _bar_stress(*, F_Ed: N, A_s: Mm2) -> MPa:
    return F_Ed / A_s


@formula("l_n")
def _across_web(*, k_s: Ratio, b_w: Mm, cot_alpha: Ratio) -> Mm:
    return k_s * b_w * sqrt(1 + cot_alpha**2)


@formula("l_n")
def _node_height(*, h: Mm, z: Mm, phi_w: Mm) -> Mm:
    """Return the height of a node about the end of the lever arm, less the link that a hanger stands on."""
    return 2 * (h - z) - phi_w


@formula("l_prov")
def _bent_length(*, l_n: Mm, c: Mm, r: Mm, phi: Mm, l_leg: Mm) -> Mm:
    """Return the length along a bar's axis: through the node, round a quarter circle and along its leg."""
    return l_n - c + l_leg - 2 * (r + phi) + 1.57 * (r + phi / 2)


@formula("Delta_F")
def _tie_force_range(
    *, k_s: Ratio, Delta_V: N, cot_alpha: Ratio, a: Mm, z: Mm, Delta_T: Nmm, b_t: Mm, A_e: Mm2
) -> N:
    return k_s * (Delta_V / 2 * (cot_alpha + a / z) + Delta_T * b_t / (2 * A_e))


@formula("Delta_F")
def _hanger_force_range(*, k_h: Ratio, Delta_V: N, Delta_T: Nmm, h: Mm, A_e: Mm2) -> N:
    return k_h * (Delta_V + Delta_T * h / A_e)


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
        **{**ULTIMATE, **rest},
    )


def _end_forces(analysis: Analysis) -> list[dict[str, Array]]:
    """Return the shear and torque (n, halves) at the greatest flow in a web, and at the greatest torque."""
    at_bearing = analysis.stations.at_bearing
    return [
        {"V_Ed": at_bearing(one.shear), "T_Ed": at_bearing(one.torque), "A_e": analysis.sections.cell.area}
        for one in (analysis.forces.flow, analysis.forces.torque)
    ]


def _passage(analysis: Analysis) -> dict[str, Array]:
    """Return the ranges of shear and torque (n, halves) as the fatigue vehicle crosses."""
    at_bearing, passage = analysis.stations.at_bearing, analysis.actions.fatigue_range
    return {
        "Delta_V": at_bearing(passage.shear),
        "Delta_T": at_bearing(passage.torque),
        "A_e": analysis.sections.cell.area,
    }


def _in_fatigue(
    analysis: Analysis, check_id: str, force: Array, area: Array, kind: SteelKind, **rest: Any
) -> Check:
    """Return the record in fatigue of the bars of an `area` (mm²) whose `force` (N) has that range."""
    project, code = analysis.project, analysis.code
    factor = project.traffic.joint_factor(project.bridge.overhang)
    under_vehicle = _stress_range(Delta_phi_fat=factor, Delta_F=force, A_s=maximum(area, _NO_AREA))
    stress = code.fatigue_range(delta_sigma=under_vehicle, kind=kind)
    return _at_ends(analysis, check_id, stress, code.fatigue_limit(kind), "MPa", **FATIGUE, **rest)


def _anchorage(
    analysis: Analysis,
    check_id: str,
    stress: Array,
    diameter: Array,
    node: Array,
    leg: Array,
    *,
    good_bond: bool,
    **rest: Any,
) -> Check:
    """Return the length that bars at a `stress` (MPa) need, against that in a `node` (mm) and a `leg`."""
    needed = analysis.code.bar_anchorage(
        fck=analysis.designs.beam_fck, diameter=diameter, good_bond=good_bond, stress=stress
    )
    cover = analysis.geometry.beam_cover
    provided = _bent_length(l_n=node, c=cover, r=bend_radius(diameter), phi=diameter, l_leg=leg)
    return _at_ends(analysis, check_id, needed, provided, "mm", **rest)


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
    group, lean = bars["diaphragm_bars"], _struts(analysis)
    width = analysis.sections.cell.top_width
    stress = analysis.code.link_design_stress()
    steel = _tie_steel(A_s=group.area, f_ywd=stress)
    forces = [_tie(**each, **lean, b_t=width) for each in _end_forces(analysis)]
    for force in forces:
        yield _at_ends(analysis, "torsion.diaphragm", force, steel, "N", needs=2 * force / stress)
    force = _tie_force_range(**_passage(analysis), **lean, b_t=width)
    yield _in_fatigue(analysis, "fatigue.diaphragm_tie", force, group.area / 2, "bar")
    in_bars = _bar_stress(F_Ed=maximum(*forces), A_s=maximum(group.area / 2, _NO_AREA))
    node = _across_web(k_s=lean["k_s"], b_w=analysis.profile.web_thickness, cot_alpha=lean["cot_alpha"])
    leg = tie_leg(analysis.geometry, group.diameter)
    yield _anchorage(
        analysis, "torsion.diaphragm_anchorage", in_bars, group.diameter, node, leg, good_bond=False
    )


def hangers(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the upright bars at each beam end as hangers, where the webs do not stand on the bearings."""
    group, height = bars["end_splitting_bars"], analysis.sections.cell.height
    stress = analysis.code.link_design_stress()
    share = _share(analysis)
    hung = share > 0
    force = _hanger(k_h=share, **_end_forces(analysis)[0], h=height)
    steel = _hanger_steel(A_s=group.area, f_ywd=stress)
    yield _at_ends(analysis, "shear.hangers", force, steel, "N", applies=hung, needs=force / stress)
    force_range = _hanger_force_range(k_h=share, **_passage(analysis), h=height)
    # A hanger takes up its load at its lower bend, as a link does.
    yield _in_fatigue(analysis, "fatigue.hangers", force_range, group.area, "link", applies=hung)
    in_bars = _bar_stress(F_Ed=force, A_s=maximum(group.area, _NO_AREA))
    depth = analysis.profile.depth
    node = _node_height(h=depth, z=lever_arm_of(depth), phi_w=THICKEST_LINK)
    yield _anchorage(
        analysis,
        "shear.hanger_anchorage",
        in_bars,
        group.diameter,
        node,
        hanger_leg(analysis.project, group.diameter),
        good_bond=True,
        applies=hung,
    )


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
    CheckSpec("shear.hanger_anchorage", cite(ehe="69.5.1.2", general="8.4"), sides="needed_provided"),
    CheckSpec("torsion.diaphragm_anchorage", cite(ehe="69.5.1.2", general="8.4"), sides="needed_provided"),
    CheckSpec("fatigue.hangers", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),
    CheckSpec("fatigue.diaphragm_tie", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),
)
CALCULATIONS = (OfConcrete(struts), OfBars("end_splitting_bars", hangers), OfBars("diaphragm_bars", ties))
