"""The bare, open beam: lifted, carried, and loaded with the wet slab. These checks go beyond the paper."""

from collections.abc import Iterator
from math import pi

from ubeam_report.arrays import Array, absolute, cosh, maximum, minimum, sqrt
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
from ubeam_report.mechanics.sections import POISSON
from ubeam_report.model.bars import Reinforcement

STABILITY_FACTOR = 1.5  # against rolling and tipping, as in Mast's method
BUCKLING_FACTOR = 2.0  # on the factored force, for a flange that is not straight
UNEVEN_POUR = 0.1  # of the slab's weight, on one side of the beam only
_STABILISING = 0.9


@formula("M")
def _dynamic(*, k: Ratio, M_g: Nmm) -> Nmm:
    return k * M_g


@formula("z_0")
def _sideways_sag(*, g: NPerMm, E_cm: MPa, I_y: Mm4, l: Mm, l_1: Mm, a: Mm) -> Mm:
    """Of the centre of gravity, were the whole weight to act sideways (Mast, PCI Journal 1989)."""
    return g * (l_1**5 / 10 - a**2 * l_1**3 + 3 * a**4 * l_1 + 6 * a**5 / 5) / (12 * E_cm * I_y * l)


@formula("e_i")
def _imperfection(*, l: Mm) -> Mm:
    """Two thirds of a bow of l / 1000, and supports 25 mm off the axis."""
    return 2 / 3 * l / 1000 + 25


@formula("y_req")
def _roll(*, gamma: Ratio, z_0: Mm, e_i: Mm) -> Mm:
    """The height of the lifting loops over the centre of gravity that keeps the tilt under 0.2 rad."""
    return gamma * (z_0 + e_i / 0.2)


@formula("e")
def _tipping(*, gamma: Ratio, y_g: Mm, z_0: Mm, e_i: Mm) -> Mm:
    """Of the weight, on a lorry tilted by 0.12 rad: crossfall and the give of its springs."""
    return gamma * (0.12 * (y_g + z_0) + e_i)


@formula("t")
def _casting_torque(*, g: NPerMm, e: Mm, q: MPa, b: Mm) -> NmmPerMm:
    """From the slab's eccentricity e, and the crew and an uneven pour q on the wider side b."""
    return g * absolute(e) + q * b**2 / 2


@formula("B")
def _bimoment(*, t: NmmPerMm, I_t: Mm4, I_w: Mm6, nu: Ratio, L: Mm) -> Nmm2:
    k: PerMm = sqrt(I_t / (2 * (1 + nu) * I_w))
    return t / k**2 * (1 - 1 / cosh(minimum(k * L / 2, 50)))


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
def _splitting(*, P: N) -> Mm2:
    """Steel at 140 MPa for 4 % of the force that enters at the end (AASHTO LRFD 5.9.4.4.1)."""
    return 0.04 * P / 140


@formula("F_t")
def _top_tension(*, sigma_ct: MPa, b_3: Mm, e_3: Mm) -> N:
    """The peak stress over both flanges stands for the whole wedge of tension."""
    return 2 * b_3 * e_3 * sigma_ct


@formula("F_Rd")
def _top_steel(*, A_s: Mm2, f_yd: MPa, A_p: Mm2) -> N:
    """The top strands, already stressed, may gain 200 MPa."""
    return A_s * f_yd + 200 * A_p


def lifting_moment(analysis: Analysis) -> Array:
    bridge = analysis.project.bridge
    stations = analysis.stations
    load = stations.of_beams(analysis.loads.beam)
    return self_weight_moment(
        bridge, load, stations.from_bearing, analysis.project.construction.lifting_point
    )


def checks(analysis: Analysis) -> Iterator[Check]:
    works = analysis.project.construction
    geometry = analysis.geometry
    section = open_section(analysis.geometry)
    yield from _stresses(analysis)
    yield from _stability(analysis, section)
    yield Check("handling.weight", geometry.beam_weight, works.heaviest_beam, "N", "handling")
    yield Check("handling.width", geometry.profile.overall_width, works.widest_beam, "mm", "handling")
    yield Check("handling.height", geometry.profile.depth, works.tallest_beam, "mm", "handling")
    yield from _casting(analysis, section)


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
    bow = _imperfection(l=bridge.length)
    hanging = _roll(gamma=STABILITY_FACTOR, z_0=sag, e_i=bow)
    yield Check("handling.roll", hanging, profile.depth - centroid, "mm", "handling", "permanent")
    tilted = _tipping(gamma=STABILITY_FACTOR, y_g=centroid, z_0=sag, e_i=bow)
    yield Check("handling.tipping", tilted, profile.soffit_width / 2, "mm", "handling", "permanent")


def _casting(analysis: Analysis, section: OpenSection) -> Iterator[Check]:
    profile = analysis.profile
    code = analysis.code
    loads = analysis.loads
    share = analysis.sections.slab
    bridge = analysis.project.bridge
    works = analysis.project.construction
    bare = analysis.sections.bare
    beams = slice(bridge.distinct_beams)

    def midspan(values: Array) -> Array:
        return analysis.stations.at_midspan(values)

    width = (share.left + share.right)[:, beams]
    torque = _casting_torque(
        g=loads.slab[:, beams] + works.formwork_load * width,
        e=loads.eccentricity[:, beams],
        q=works.crew_load + UNEVEN_POUR * loads.slab[:, beams] / width,
        b=maximum(share.left, share.right)[:, beams],
    )
    warping = section.warping_constant
    fck = analysis.ageing.casting_fck
    bimoment = _bimoment(t=torque, I_t=section.torsion_constant, I_w=warping, nu=POISSON, L=bridge.span)
    force = analysis.prestress.casting
    moment = casting_moment(analysis)
    top = midspan(bare_stress(analysis, "beam_top", "compression", force, moment))
    soffit = midspan(bare_stress(analysis, "soffit", "tension", force, moment))
    for part, bending, omega, limit in (
        ("beam_top", top, section.omega_tip, code.compression_limit(fck=fck)),
        (
            "soffit",
            soffit,
            section.omega_corner,
            code.young_tensile_strength(fck=analysis.designs.beam_fck, fck_t=fck),
        ),
    ):
        stress = _with_warping(sigma_0=bending, B=bimoment, omega=omega, I_w=warping)
        where_ = {"stage": "casting", "combination": "characteristic", "part": part}
        yield at_midspan(analysis, "handling.twist", stress, limit, "MPa", **where_)

    overturning = _overturning(gamma=analysis.project.traffic.gamma_construction, t=torque)
    bearings = maximum(2 * analysis.profile.web_foot, 0.0)
    restoring = _restoring(gamma=_STABILISING, g=(loads.beam + loads.slab)[:, beams], s=bearings)
    yield at_midspan(analysis, "handling.overturning", overturning, restoring, "N·mm/mm", **AT_CASTING)

    b_3 = profile.flange_width
    e_3 = profile.flange_thickness
    thrust = _flange_force(
        gamma=BUCKLING_FACTOR,
        M_Ed=midspan(analysis.combine.casting_moment(analysis.actions.moment)),
        y=profile.depth - e_3 / 2 - bare.centroid,
        I=bare.inertia,
        b_3=b_3,
        e_3=e_3,
    )
    critical = _flange_buckling(
        E_cm=code.modulus(fck=fck),
        b_3=b_3,
        e_3=e_3,
        e_2=profile.web_thickness,
        h_w=analysis.profile.web_clear_height + e_3 / 2,
        l=works.tie_spacing,
    )
    yield at_midspan(
        analysis, "handling.flange_buckling", thrust, critical, "N", part="top_flange", **AT_CASTING
    )


def top_steel(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """At its mean tensile strength the top is as likely to crack as not, so steel must hold the tension."""
    profile = analysis.profile
    code = analysis.code
    strands = analysis.geometry.strands
    moment = _dynamic(k=analysis.project.construction.handling_lower, M_g=lifting_moment(analysis))
    stress = bare_stress(analysis, "beam_top", "tension", analysis.prestress.release, moment)
    force = _top_tension(sigma_ct=stress, b_3=profile.flange_width, e_3=profile.flange_thickness)
    strand_area = (strands.count * ~strands.bottom).sum(axis=1, keepdims=True) * code.steel.strand_area
    area = bars["top_flange_bars"].area
    design_stress = code.link_design_stress()
    steel = _top_steel(A_s=area, f_yd=design_stress, A_p=strand_area)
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
    strands = analysis.geometry.strands
    count = (strands.count * (strands.sleeve == 0)).sum(axis=1, keepdims=True)
    need = _splitting(P=count * analysis.code.steel.strand_area * analysis.bed.stress)
    provided = bars["end_splitting_bars"].area
    yield Check("handling.splitting", need, provided, "mm²", "release", "permanent", "beam_end", needs=need)


SPECS = (
    CheckSpec("handling.compression", cite(ehe="49.2.1", general="5.10.2.2")),
    CheckSpec("handling.tension", cite(ehe="49.2.3", general="7.1")),
    CheckSpec("handling.roll", RULE_OF_PRACTICE, sides="needed_provided"),
    CheckSpec("handling.tipping", RULE_OF_PRACTICE, sides="needed_provided"),
    CheckSpec("handling.weight", RULE_OF_PRACTICE),
    CheckSpec("handling.width", RULE_OF_PRACTICE),
    CheckSpec("handling.height", RULE_OF_PRACTICE),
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
