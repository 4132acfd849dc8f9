"""The links of the webs and flanges. Shear, torsion and transverse bending each take a share of a leg."""

from collections.abc import Iterator

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.checks import link_fatigue, shear
from ubeam_report.checks.places import along, links_at_stations, slab_zones_at_stations
from ubeam_report.checks.record import AT_CASTING, ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.checks.torsion import wall_steel
from ubeam_report.codes.citations import RULE_OF_PRACTICE, cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2PerMm, MPa, NmmPerMm, NPerMm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.geometry import concrete_weight
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.bars import Reinforcement


@formula("a_req")
def _web_leg(*, a_V: Mm2PerMm, a_T: Mm2PerMm) -> Mm2PerMm:
    return a_V + a_T / 2


@formula("a_req")
def _plus_bending(*, a_flow: Mm2PerMm, a_m: Mm2PerMm) -> Mm2PerMm:
    return a_flow + a_m


@formula("a_req")
def _flange_leg(*, a_sf: Mm2PerMm, a_T: Mm2PerMm) -> Mm2PerMm:
    return (a_sf + a_T) / 2


@formula("a_req")
def _flange_leg_with_bending(*, a_m: Mm2PerMm, k_sf: Ratio, a_sf: Mm2PerMm, a_T: Mm2PerMm) -> Mm2PerMm:
    """In a flange the codes add the areas over both faces; bending alone needs one face."""
    return maximum(a_m, (a_m + k_sf * a_sf + a_T) / 2)


@formula("a_s")
def _both_faces(*, a_leg: Mm2PerMm) -> Mm2PerMm:
    return 2 * a_leg


@formula("m_Ed")
def _spreading(*, gamma_G: Ratio, g: NPerMm, gamma_Q: Ratio, q: NPerMm, h: Mm, cot_alpha: Ratio) -> NmmPerMm:
    """At the foot of a sloping web that carries half the casting load at its top, with no help from ties."""
    return (gamma_G * g + gamma_Q * q) / 2 * h * cot_alpha


@formula("m_Ed")
def _outstand(*, gamma_G: Ratio, g: NPerMm, gamma_Q: Ratio, q: NPerMm, b: Mm, w: MPa) -> NmmPerMm:
    """The formwork may hand half the casting load to the tip of a flange's outstand b."""
    return (gamma_G * g + gamma_Q * q) / 2 * b + gamma_G * w * b**2 / 2


def _strip(analysis: Analysis, bars: Reinforcement, group: str, thickness: Array) -> Strip:
    area, diameter = links_at_stations(analysis, bars[group])
    return Strip(
        analysis.code, analysis.designs.beam_fck, thickness, analysis.geometry.beam_cover, diameter, area
    )


def _leg(
    analysis: Analysis, check_id: str, need: Array, strip: Strip, part: str, casting: bool = False
) -> Check:
    when = AT_CASTING if casting else ULTIMATE
    return along(analysis, check_id, need, strip.area, "mm²/mm", part=part, needs=need, **when)


def _casting_loads(analysis: Analysis) -> dict[str, Real]:
    traffic = analysis.project.traffic
    loads = analysis.loads
    stations = analysis.stations
    return {
        "gamma_G": traffic.gamma_permanent,
        "g": stations.of_beams(loads.slab),
        "gamma_Q": traffic.gamma_construction,
        "q": stations.of_beams(loads.construction),
    }


def _spreading_moment(analysis: Analysis) -> Array:
    batter = analysis.profile.batter
    return _spreading(**_casting_loads(analysis), h=analysis.profile.depth, cot_alpha=batter)


def web_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    strip = _strip(analysis, bars, "web_links", analysis.profile.web_thickness)
    yield from shear.links(analysis, strip.area)
    flow = _web_leg(a_V=shear.link_need(analysis, analysis.truss), a_T=wall_steel(analysis))
    yield _leg(analysis, "torsion.links", flow, strip, "web")

    moment = analysis.combine_local.local_moment(slab_zones_at_stations(analysis, analysis.local.web))
    yield _leg(analysis, "transverse.web", _plus_bending(a_flow=flow, a_m=strip.needed(moment)), strip, "web")
    yield along(analysis, "transverse.web", moment, strip.concrete_limit, "N·mm/mm", part="web", **ULTIMATE)

    spreading = _spreading_moment(analysis)
    need = _plus_bending(
        a_flow=shear.link_need(analysis, analysis.casting_truss), a_m=strip.needed(spreading)
    )
    yield _leg(analysis, "handling.web_spreading", need, strip, "web", casting=True)
    limit = strip.concrete_limit
    yield along(analysis, "handling.web_spreading", spreading, limit, "N·mm/mm", part="web", **AT_CASTING)
    yield from link_fatigue.links(analysis, strip)


def bottom_flange_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    part = "bottom_flange"
    strip = _strip(analysis, bars, "bottom_flange_links", analysis.profile.floor_thickness)
    flow = shear.bottom_flange_flow(analysis, analysis.truss.link_shear)
    for_flow = analysis.code.flange_steel(flow=flow, in_tension=True)
    yield along(
        analysis,
        "shear.flange_steel",
        for_flow,
        _both_faces(a_leg=strip.area),
        "mm²/mm",
        part=part,
        **ULTIMATE,
    )
    for_torque = wall_steel(analysis)
    yield _leg(analysis, "torsion.flange_links", _flange_leg(a_sf=for_flow, a_T=for_torque), strip, part)

    moment = analysis.combine_local.local_moment(
        slab_zones_at_stations(analysis, analysis.local.bottom_flange)
    )
    need = _flange_leg_with_bending(
        a_m=strip.needed(moment), k_sf=analysis.code.flange_shear_share, a_sf=for_flow, a_T=for_torque
    )
    yield _leg(analysis, "transverse.bottom_flange", need, strip, part)
    yield along(
        analysis, "transverse.bottom_flange", moment, strip.concrete_limit, "N·mm/mm", part=part, **ULTIMATE
    )
    yield _leg(
        analysis,
        "handling.web_spreading",
        strip.needed(_spreading_moment(analysis)),
        strip,
        part,
        casting=True,
    )


def top_flange_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    profile = analysis.profile
    strip = _strip(analysis, bars, "top_flange_links", profile.flange_thickness)
    outstand = maximum(profile.flange_width - analysis.profile.web_width, 0.0) / 2
    weight = concrete_weight(analysis.project) * profile.flange_thickness
    moment = _outstand(**_casting_loads(analysis), b=outstand, w=weight)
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
    CheckSpec("torsion.links", cite(ehe="45.2.2.2", general="6.3.2"), sides="needed_provided"),
    CheckSpec("torsion.flange_links", cite(ehe="45.2.2.2", general="6.3.2"), sides="needed_provided"),
    CheckSpec("transverse.web", cite(ehe="42.1", general="6.1"), sides="needed_provided"),
    CheckSpec("transverse.bottom_flange", cite(ehe="42.1", general="6.1"), sides="needed_provided"),
    CheckSpec("transverse.top_flange", cite(ehe="42.1", general="6.1")),
    CheckSpec("handling.web_spreading", RULE_OF_PRACTICE, sides="needed_provided"),
)
CALCULATIONS = (
    OfBars("web_links", web_links),
    OfBars("top_flange_links", top_flange_links),
    OfBars("bottom_flange_links", bottom_flange_links),
)
