"""Torsion of the closed cell: struts, their interaction with shear, longitudinal steel and the diaphragm."""

from collections.abc import Iterator

from ubeam_report.arrays import Array, maximum
from ubeam_report.checks.places import along
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfBars, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import Reinforcement


@formula("eta")
def _interaction(*, T_Ed: Nmm, T_max: Nmm, V_Ed: N, V_max: N, p: Ratio) -> Ratio:
    return (T_Ed / T_max) ** p + (V_Ed / V_max) ** p


@formula("F_T")
def _chord_pull(*, N_T: N, A_skin: Mm2, f_yd: MPa) -> N:
    """What the skin bars leave goes half to each chord."""
    return maximum(N_T - A_skin * f_yd, 0) / 2


@formula("F_Ed")
def _top_chord_force(*, F_T: N, M_G: Nmm, z: Mm) -> N:
    """Only the unfactored permanent moment is sure to compress the top chord."""
    return F_T - M_G / z


@formula("F_Rd")
def _top_chord_steel(*, A_s: Mm2, a_slab: Mm2PerMm, b_t: Mm, f_yd: MPa) -> N:
    return (A_s + a_slab * b_t) * f_yd


@formula("F_Ed")
def _diaphragm_tie(*, V_Ed: N, cot_alpha: Ratio, T_Ed: Nmm, b_t: Mm, A_e: Mm2) -> N:
    """The sloping webs spread, and the slab hands over its share of the torsion flow."""
    return V_Ed * cot_alpha / 2 + T_Ed * b_t / (2 * A_e)


@formula("F_Rd")
def _diaphragm_steel(*, A_s: Mm2, f_yd: MPa) -> N:
    return A_s / 2 * f_yd


def wall_steel(analysis: Analysis) -> Array:
    """The transverse steel that the torque needs in each wall of the cell."""
    truss = analysis.truss
    return analysis.code.torsion_links(
        T=truss.link_torque, A_e=analysis.sections.cell.area, cot_theta=truss.cot_theta
    )


def chord_pull(analysis: Analysis, bars: Reinforcement) -> Array:
    stress = analysis.code.link_design_stress()
    return _chord_pull(N_T=analysis.truss.torsion_pull, A_skin=bars["web_skin_bars"].area, f_yd=stress)


def checks(analysis: Analysis) -> Iterator[Check]:
    truss = analysis.truss
    yield along(
        analysis, "torsion.struts", truss.torque, truss.torque_crushing, "N·mm", part="web", **ULTIMATE
    )
    together = _interaction(
        T_Ed=truss.torque,
        T_max=_positive(truss.torque_crushing),
        V_Ed=truss.shear,
        V_max=_positive(truss.shear_crushing),
        p=truss.exponent,
    )
    yield along(analysis, "torsion.interaction", together, 1.0, "", part="web", **ULTIMATE)


def _positive(resistance: Array) -> Array:
    """Prestress can crush a web by itself. The array stays untouched otherwise, to keep its working."""
    return resistance if (resistance >= 1.0).all() else maximum(resistance, 1.0)


def top_chord(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    moment = analysis.actions.moment
    truss = analysis.truss
    permanent = moment.beam + moment.slab + moment.deck.permanent_lower
    force = _top_chord_force(F_T=chord_pull(analysis, bars), M_G=permanent, z=truss.z)
    steel = _top_chord_steel(
        A_s=bars["top_flange_bars"].area,
        a_slab=bars["slab_top_longitudinal"].area + bars["slab_bottom_longitudinal"].area,
        b_t=analysis.sections.cell.top_width,
        f_yd=analysis.code.link_design_stress(),
    )
    beyond_d = analysis.stations.from_bearing >= truss.d
    yield along(
        analysis, "torsion.top_chord", force, steel, "N", part="top_flange", applies=beyond_d, **ULTIMATE
    )


def diaphragm(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    truss = analysis.truss
    cell = analysis.sections.cell
    force = _diaphragm_tie(
        V_Ed=truss.shear,
        cot_alpha=analysis.profile.batter,
        T_Ed=truss.torque,
        b_t=cell.top_width,
        A_e=cell.area,
    )
    stress = analysis.code.link_design_stress()
    steel = _diaphragm_steel(A_s=bars["diaphragm_bars"].area, f_yd=stress)
    at_bearing = analysis.stations.from_bearing == 0
    needs = 2 * force / stress
    yield along(
        analysis,
        "torsion.diaphragm",
        force,
        steel,
        "N",
        part="diaphragm",
        applies=at_bearing,
        needs=needs,
        **ULTIMATE,
    )


SPECS = (
    CheckSpec("torsion.struts", cite(ehe="45.2.2.1", general="6.3.2")),
    CheckSpec("torsion.interaction", cite(ehe="45.3.2.2", general="6.3.2")),
    CheckSpec("torsion.top_chord", cite(ehe="45.3.2.1", general="6.3.2")),
    CheckSpec("torsion.diaphragm", cite(ehe="40.2", general="6.5.3")),
)
CALCULATIONS = (OfConcrete(checks), OfBars("top_flange_bars", top_chord), OfBars("diaphragm_bars", diaphragm))
