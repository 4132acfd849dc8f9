"""The bare, open beam: lifted, carried, and loaded with the wet slab. These checks go beyond the paper."""

from collections.abc import Iterator, Mapping
from math import pi
from typing import Any

import numpy as np

from ubeam_report.arrays import Array, at_most, cosh, maximum, sqrt
from ubeam_report.checks.places import along, at_midspan
from ubeam_report.checks.record import AT_CASTING, Check
from ubeam_report.checks.spec import CheckSpec, OfBars, OfConcrete
from ubeam_report.checks.stress import FACES, Sense, bare_stress, casting_moment
from ubeam_report.codes.citations import RULE_OF_PRACTICE, cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm4, Mm6, MPa, N, Nmm, Nmm2, NmmPerMm, NPerMm, PerMm, Ratio
from ubeam_report.mechanics.actions import self_weight_moment
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.open_section import OpenSection, open_section
from ubeam_report.mechanics.props import casting_torque, casting_weight, is_propped
from ubeam_report.mechanics.sections import POISSON
from ubeam_report.model.bars import Reinforcement

_IN_HANDLING: Mapping[str, Any] = {"stage": "handling", "combination": "permanent"}


@formula("M")
def _dynamic(*, k: Ratio, M_g: Nmm) -> Nmm:
    return k * M_g


@formula("z_0")
def _sideways_sag(*, g: NPerMm, E_cm: MPa, I_y: Mm4, l: Mm, l_1: Mm, a: Mm) -> Mm:
    """The sag of the centre of gravity, were the whole weight to act sideways (Mast, 1989)."""
    return g * (l_1**5 / 10 - a**2 * l_1**3 + 3 * a**4 * l_1 + 6 * a**5 / 5) / (12 * E_cm * I_y * l)


@formula("e_i")
def _imperfection(*, k: Ratio, l: Mm, e_0: Mm) -> Mm:
    """Two thirds of a bow of k l, and supports e_0 off the axis."""
    return 2 / 3 * k * l + e_0


@formula("y_req")
def _roll(*, gamma: Ratio, z_0: Mm, e_i: Mm, theta: Ratio) -> Mm:
    """The height of the lifting loops over the centre of gravity that keeps the tilt under theta."""
    return gamma * (z_0 + e_i / theta)


@formula("e")
def _tipping(*, gamma: Ratio, theta: Ratio, y_g: Mm, z_0: Mm, e_i: Mm) -> Mm:
    """The eccentricity of the weight on a lorry tilted by theta."""
    return gamma * (theta * (y_g + z_0) + e_i)


@formula("B")
def _bimoment(*, t: NmmPerMm, I_t: Mm4, I_w: Mm6, nu: Ratio, L: Mm) -> Nmm2:
    k: PerMm = sqrt(I_t / (2 * (1 + nu) * I_w))
    return t / k**2 * (1 - 1 / cosh(at_most(k * L / 2, 50)))


@formula("sigma")
def _with_warping(*, sigma_0: MPa, B: Nmm2, omega: Mm2, I_w: Mm6) -> MPa:
    return sigma_0 + B * omega / I_w


@formula("t_Ed")
def _overturning(*, gamma: Ratio, t: NmmPerMm) -> NmmPerMm:
    return gamma * t


@formula("t_Rd")
def _restoring(*, gamma: Ratio, g: NPerMm, s: Mm) -> NmmPerMm:
    return gamma * g * s / 2


@formula("N_Ed")
def _flange_force(*, gamma: Ratio, M_Ed: Nmm, y: Mm, I: Mm4, b_3: Mm, e_3: Mm) -> N:
    return gamma * M_Ed * y / I * b_3 * e_3


@formula("N_cr")
def _flange_buckling(*, E_cm: MPa, b_3: Mm, e_3: Mm, e_2: Mm, h_w: Mm, l: Mm) -> N:
    """Between ties l apart, or on the web as a spring k with a third of its gross stiffness."""
    EI: Nmm2 = E_cm * e_3 * b_3**3 / 12
    k: MPa = E_cm * e_2**3 / (12 * h_w**3)
    return maximum(pi**2 * EI / l**2, 2 * sqrt(k * EI))


@formula("A_req")
def _splitting(*, k: Ratio, P: N, sigma_s: MPa) -> Mm2:
    """Steel at sigma_s for the share k of the force that enters at the end (AASHTO LRFD 5.9.4.4.1)."""
    return k * P / sigma_s


@formula("F_t")
def _top_tension(*, sigma_ct: MPa, b_3: Mm, e_3: Mm) -> N:
    """The peak stress over both flanges stands for the whole wedge of tension."""
    return 2 * b_3 * e_3 * sigma_ct


@formula("F_Rd")
def _top_steel(*, A_s: Mm2, sigma_sd: MPa, A_p: Mm2, Delta_sigma_p: MPa) -> N:
    """The top strands, already stressed, may gain only Delta_sigma_p."""
    return A_s * sigma_sd + A_p * Delta_sigma_p


def lifting_moment(analysis: Analysis) -> Array:
    """Return the moment (N·mm) of the beam's own weight on its lifting points, shape (n, places)."""
    bridge = analysis.project.bridge
    stations = analysis.stations
    load = stations.of_beams(analysis.loads.beam)
    return self_weight_moment(
        bridge, load, stations.from_bearing, analysis.project.construction.lifting_point
    )


def checks(analysis: Analysis) -> Iterator[Check]:
    """Yield the stresses and the stability of the bare beam in handling and under the wet slab."""
    section = open_section(analysis.geometry)
    yield from _stresses(analysis)
    yield from _stability(analysis, section)
    yield from _warping(analysis, section)
    yield _overturning_check(analysis)
    yield _buckling_check(analysis)


def _stresses(analysis: Analysis) -> Iterator[Check]:
    code = analysis.code
    works = analysis.project.construction
    fck = analysis.ageing.release_fck
    limits: dict[Sense, Array] = {
        "compression": code.release_compression_limit(fck=fck),
        "tension": code.young_tensile_strength(fck=analysis.designs.beam_fck, fck_t=fck),
    }
    static = lifting_moment(analysis)
    for factor in (works.handling_lower, works.handling_upper):
        moment = _dynamic(k=factor, M_g=static)
        for sense, limit in limits.items():
            for face in FACES:
                stress = bare_stress(analysis, face, sense, analysis.prestress.release, moment)
                where_ = {"stage": "handling", "combination": "permanent", "part": face}
                yield along(analysis, f"handling.{sense}", stress, limit, "MPa", **where_)


def _stability(analysis: Analysis, section: OpenSection) -> Iterator[Check]:
    profile = analysis.profile
    bridge = analysis.project.bridge
    centroid = analysis.sections.bare.centroid
    overhang = bridge.overhang + analysis.project.construction.lifting_point
    sag = _sideways_sag(
        g=analysis.loads.beam[:, :1],
        E_cm=analysis.ageing.release_modulus,
        I_y=section.lateral_inertia,
        l=bridge.length,
        l_1=bridge.length - 2 * overhang,
        a=overhang,
    )
    rules = analysis.project.practice
    factor = rules.handling_stability_factor
    bow = _imperfection(k=rules.handling_bow_ratio, l=bridge.length, e_0=rules.handling_support_offset_mm)
    hanging = _roll(gamma=factor, z_0=sag, e_i=bow, theta=rules.hanging_tilt_rad)
    yield Check("handling.roll", hanging, profile.depth - centroid, "mm", **_IN_HANDLING)
    tilted = _tipping(gamma=factor, theta=rules.lorry_tilt_rad, y_g=centroid, z_0=sag, e_i=bow)
    yield Check("handling.tipping", tilted, profile.soffit_width / 2, "mm", **_IN_HANDLING)


def _warping(analysis: Analysis, section: OpenSection) -> Iterator[Check]:
    code = analysis.code
    fck = analysis.ageing.casting_fck
    warping = section.warping_constant
    bimoment = _bimoment(
        t=casting_torque(analysis),
        I_t=section.torsion_constant,
        I_w=warping,
        nu=POISSON,
        L=analysis.project.bridge.span,
    )
    force = analysis.prestress.casting
    moment = casting_moment(analysis)
    tensile = code.young_tensile_strength(fck=analysis.designs.beam_fck, fck_t=fck)
    top = bare_stress(analysis, "beam_top", "compression", force, moment)
    soffit = bare_stress(analysis, "soffit", "tension", force, moment)
    for part, bending, omega, limit in (
        ("beam_top", top, section.omega_tip, code.compression_limit(fck=fck)),
        ("soffit", soffit, section.omega_corner, tensile),
    ):
        at_middle = analysis.stations.at_midspan(bending)
        stress = _with_warping(sigma_0=at_middle, B=bimoment, omega=omega, I_w=warping)
        where_ = {"stage": "casting", "combination": "characteristic", "part": part}
        yield at_midspan(analysis, "handling.twist", stress, limit, "MPa", **where_)


def _overturning_check(analysis: Analysis) -> Check:
    """A propped beam cannot overturn, and the report gives the force on its props."""
    project = analysis.project
    overturning = _overturning(gamma=project.traffic.gamma_construction, t=casting_torque(analysis))
    restoring = _restoring(
        gamma=project.practice.casting_stabilising_factor,
        g=casting_weight(analysis),
        s=2 * analysis.geometry.bearing_offset,
    )
    unpropped = np.full((1, 1), not is_propped(project))
    return at_midspan(
        analysis, "handling.overturning", overturning, restoring, "N·mm/mm", applies=unpropped, **AT_CASTING
    )


def _buckling_check(analysis: Analysis) -> Check:
    profile = analysis.profile
    bare = analysis.sections.bare
    b_3 = profile.flange_width
    e_3 = profile.flange_thickness
    thrust = _flange_force(
        gamma=analysis.project.practice.flange_buckling_factor,
        M_Ed=analysis.stations.at_midspan(analysis.combine.casting_moment(analysis.actions.moment)),
        y=profile.depth - e_3 / 2 - bare.centroid,
        I=bare.inertia,
        b_3=b_3,
        e_3=e_3,
    )
    critical = _flange_buckling(
        E_cm=analysis.code.modulus(fck=analysis.ageing.casting_fck),
        b_3=b_3,
        e_3=e_3,
        e_2=profile.web_thickness,
        h_w=profile.web_clear_height + e_3 / 2,
        l=analysis.project.construction.tie_spacing,
    )
    return at_midspan(
        analysis, "handling.flange_buckling", thrust, critical, "N", part="top_flange", **AT_CASTING
    )


def top_steel(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the check that steel holds the top's tension, which at its limit is as likely to crack as not."""
    profile = analysis.profile
    code = analysis.code
    strands = analysis.geometry.strands
    moment = _dynamic(k=analysis.project.construction.handling_lower, M_g=lifting_moment(analysis))
    stress = bare_stress(analysis, "beam_top", "tension", analysis.prestress.release, moment)
    force = _top_tension(sigma_ct=stress, b_3=profile.flange_width, e_3=profile.flange_thickness)
    # Near the ends a top strand counts only as far as its force has been transferred.
    strand_area = (analysis.prestress.area * ~strands.bottom[:, :, None]).sum(axis=1)
    area = bars["top_flange_bars"].area
    design_stress = code.link_design_stress()
    gain = analysis.project.practice.top_strand_gain_mpa
    steel = _top_steel(A_s=area, sigma_sd=design_stress, A_p=strand_area, Delta_sigma_p=gain)
    where_ = {"stage": "handling", "combination": "permanent", "part": "top_flange"}
    yield along(
        analysis,
        "handling.top_steel",
        force,
        steel,
        "N",
        needs=area + (force - steel) / design_stress,
        **where_,
    )


def splitting(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the check of the upright legs that hold the beam's end together at release."""
    rules = analysis.project.practice
    strands = analysis.geometry.strands
    count = (strands.count * (strands.sleeve == 0)).sum(axis=1, keepdims=True)
    force = count * analysis.code.steel.strand_area * analysis.bed.stress
    need = _splitting(k=rules.splitting_force_share, P=force, sigma_s=rules.splitting_stress_mpa)
    provided = bars["end_splitting_bars"].area
    yield Check(
        "handling.splitting",
        need,
        provided,
        "mm²",
        stage="release",
        combination="permanent",
        part="beam_end",
        needs=need,
    )


SPECS = (
    CheckSpec("handling.compression", cite(ehe="49.2.1", general="5.10.2.2")),
    CheckSpec("handling.tension", cite(ehe="49.2.3", general="7.1")),
    CheckSpec("handling.roll", RULE_OF_PRACTICE, sides="needed_provided"),
    CheckSpec("handling.tipping", RULE_OF_PRACTICE, sides="needed_provided"),
    CheckSpec("handling.top_steel", RULE_OF_PRACTICE),
    CheckSpec("handling.twist", RULE_OF_PRACTICE),
    CheckSpec("handling.overturning", RULE_OF_PRACTICE),
    CheckSpec("handling.flange_buckling", RULE_OF_PRACTICE),
    CheckSpec("handling.splitting", RULE_OF_PRACTICE, sides="needed_provided"),
)
CALCULATIONS = (
    OfConcrete(checks),
    OfBars("top_flange_bars", top_steel),
    OfBars("end_splitting_bars", splitting),
)
