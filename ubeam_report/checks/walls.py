"""The links of the beam's flanges, and the moments that the wet slab puts into its walls."""

from collections.abc import Iterator

from ubeam_report.arrays import Array, Real, maximum, where
from ubeam_report.checks.places import along, links_at_stations
from ubeam_report.checks.record import AT_CASTING, ULTIMATE, Check
from ubeam_report.checks.shear import bottom_flange_flow, flange_forces
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.checks.webs import kept, wall_moment
from ubeam_report.codes.citations import RULE_OF_PRACTICE, cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, Nmm, NmmPerMm, NPerMm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.geometry import concrete_weight
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.bars import Bars, Reinforcement


@formula("a_sf")
def _beyond_threshold(*, a_sf_0: Mm2PerMm, s_Ed: NPerMm, T_Ed: Nmm, A_e: Mm2, s_0: NPerMm) -> Mm2PerMm:
    """Return no steel for flange shear where even the flow with torsion leaves the flange uncracked."""
    return where(s_Ed + T_Ed / (2 * A_e) > s_0, a_sf_0, 0)


@formula("a_req")
def _flange_leg(*, a_sf: Mm2PerMm, a_T: Mm2PerMm) -> Mm2PerMm:
    return (a_sf + a_T) / 2


@formula("a_req")
def _flange_leg_with_bending(*, a_m: Mm2PerMm, k_sf: Ratio, a_sf: Mm2PerMm, a_T: Mm2PerMm) -> Mm2PerMm:
    """Return one leg: the codes add the areas over both faces, and bending alone needs one face."""
    return maximum(a_m, (a_m + k_sf * a_sf + a_T) / 2)


@formula("a_s")
def _both_faces(*, a_leg: Mm2PerMm) -> Mm2PerMm:
    return 2 * a_leg


@formula("m_Ed")
def _spreading(*, gamma_G: Ratio, g: NPerMm, gamma_Q: Ratio, q: NPerMm, h: Mm, cot_alpha: Ratio) -> NmmPerMm:
    return (gamma_G * g + gamma_Q * q) / 2 * h * cot_alpha


@formula("m_Ed")
def _outstand(*, gamma_G: Ratio, g: NPerMm, gamma_Q: Ratio, q: NPerMm, b: Mm, w: MPa) -> NmmPerMm:
    """Return the root moment of a flange's outstand b, whose tip may take half the casting load."""
    return (gamma_G * g + gamma_Q * q) / 2 * b + gamma_G * w * b**2 / 2


def wall_strip(analysis: Analysis, links: Bars, thickness: Array) -> Strip:
    """Return a strip of one of the beam's walls at each station, with one leg of its links in tension."""
    area, diameter = links_at_stations(analysis, links)
    return Strip(
        analysis.code, analysis.designs.beam_fck, thickness, analysis.geometry.beam_cover, diameter, area
    )


def _casting_loads(analysis: Analysis) -> dict[str, Real]:
    factors = analysis.combine.of("casting")
    return {
        "gamma_G": factors.adverse,
        "g": analysis.stations.of_beams(analysis.loads.slab),
        "gamma_Q": factors.construction,
        "q": analysis.stations.of_beams(analysis.loads.construction),
    }


def spreading_moment(analysis: Analysis) -> Array:
    """Return the design moment (N·mm/mm) at the foot of a sloping web while the slab is cast.

    The web carries half the casting load at its top, with no help from ties. The shape is (n, places or 1).
    """
    profile = analysis.profile
    return _spreading(**_casting_loads(analysis), h=profile.depth, cot_alpha=profile.batter)


@kept
def _bottom_flange_demands(analysis: Analysis) -> tuple[Array, Array, Array]:
    """Return the steel (mm²/mm, both faces) for flange shear and for torsion, and the transverse moment."""
    code = analysis.code
    cell = analysis.sections.cell
    forces = flange_forces(analysis, analysis.link_forces, bottom_flange_flow)
    flow = bottom_flange_flow(analysis, forces.shear)
    for_flow = code.flange_steel(flow=flow, in_tension=True)
    threshold = code.unreinforced_flange_flow(
        fck=analysis.designs.beam_fck, h0=analysis.profile.floor_thickness
    )
    if threshold.any():
        for_flow = _beyond_threshold(
            a_sf_0=for_flow, s_Ed=flow, T_Ed=forces.torque, A_e=cell.area, s_0=threshold
        )
    for_torque = code.torsion_links(T=forces.torque, A_e=cell.area, cot_theta=analysis.truss.flange_cot_theta)
    return for_flow, for_torque, wall_moment(analysis, analysis.local.bottom_flange)


def bottom_flange_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the checks of the bottom flange's links under flange shear, torsion and transverse bending."""
    part = "bottom_flange"
    strip = wall_strip(analysis, bars["bottom_flange_links"], analysis.profile.floor_thickness)
    for_flow, for_torque, moment = _bottom_flange_demands(analysis)
    both_faces = _both_faces(a_leg=strip.area)
    yield along(analysis, "shear.flange_steel", for_flow, both_faces, "mm²/mm", part=part, **ULTIMATE)
    with_bending = _flange_leg_with_bending(
        a_m=strip.needed(moment), k_sf=analysis.code.flange_shear_share, a_sf=for_flow, a_T=for_torque
    )
    for check_id, need, when in (
        ("torsion.flange_links", _flange_leg(a_sf=for_flow, a_T=for_torque), ULTIMATE),
        ("transverse.bottom_flange", with_bending, ULTIMATE),
        ("handling.web_spreading", strip.needed(spreading_moment(analysis)), AT_CASTING),
    ):
        yield along(analysis, check_id, need, strip.area, "mm²/mm", part=part, needs=need, **when)
    yield along(
        analysis, "transverse.bottom_flange", moment, strip.concrete_limit, "N·mm/mm", part=part, **ULTIMATE
    )


def top_flange_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the check of a top flange's outstand under the formwork and the wet slab."""
    profile = analysis.profile
    strip = wall_strip(analysis, bars["top_flange_links"], profile.flange_thickness)
    weight = concrete_weight(analysis.project) * profile.flange_thickness
    moment = _outstand(**_casting_loads(analysis), b=profile.flange_outstand, w=weight)
    yield along(
        analysis,
        "transverse.top_flange",
        moment,
        strip.resistance,
        "N·mm/mm",
        part="top_flange",
        needs=strip.needed(moment),
        **AT_CASTING,
    )


SPECS = (
    CheckSpec("shear.flange_steel", cite(ehe="44.2.3.5", general="6.2.4"), sides="needed_provided"),
    CheckSpec("torsion.flange_links", cite(ehe="45.2.2.2", general="6.3.2"), sides="needed_provided"),
    CheckSpec("transverse.bottom_flange", cite(ehe="42.1", general="6.1, 6.2.4"), sides="needed_provided"),
    CheckSpec("transverse.top_flange", cite(ehe="42.1", general="6.1")),
    CheckSpec("handling.web_spreading", RULE_OF_PRACTICE, sides="needed_provided"),
)
CALCULATIONS = (
    OfBars("top_flange_links", top_flange_links),
    OfBars("bottom_flange_links", bottom_flange_links),
)
