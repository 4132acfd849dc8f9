"""The web links under shear, torsion and transverse bending, and the steepest strut that they allow."""

from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import Array, clip, maximum, minimum, where
from ubeam_report.checks import link_fatigue
from ubeam_report.checks.flat_strut import web_truss
from ubeam_report.checks.places import along
from ubeam_report.checks.record import AT_CASTING, ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.checks.walls import spreading_moment, wall_strip
from ubeam_report.checks.webs import (
    LEGS_IN_A_WEB,
    WEB_LEGS,
    bent_web,
    kept,
    link_force,
    web_moment,
)
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm2PerMm, MPa, N, NPerMm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.truss import COT_STEP, Truss, at_angle, concrete_shear_at
from ubeam_report.model.bars import Bars, Reinforcement


@formula("A_sw")
def _all_legs(*, n_legs: Ratio, a_s: Mm2PerMm) -> Mm2PerMm:
    return n_legs * a_s


@formula("V_Rd")
def _with_links(*, V_c: N, V_s: N) -> N:
    return V_c + V_s


@formula("a_req")
def _leg_for_flow(*, n_w: NPerMm, n_legs: Ratio, f_ywd: MPa) -> Mm2PerMm:
    return n_w / (n_legs * f_ywd)


def checks(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the checks of the web links in service and at casting, at every station."""
    code = analysis.code
    strip = wall_strip(analysis, bars["web_links"], analysis.profile.web_thickness)
    stress = code.link_design_stress()
    in_service = web_truss(analysis)
    at_casting = analysis.casting_truss
    area = _all_legs(n_legs=WEB_LEGS, a_s=strip.area)
    for truss, when in ((in_service, ULTIMATE), (at_casting, AT_CASTING)):
        steel = code.link_shear(area=area, d=truss.d, cot_theta=truss.cot_theta)
        resistance = _with_links(V_c=truss.concrete_shear, V_s=steel)
        yield along(analysis, "shear.links", truss.link_shear, resistance, "N", part="web", **when)

    force = link_force(analysis, in_service)
    need = _leg_for_flow(n_w=force, n_legs=LEGS_IN_A_WEB, f_ywd=stress)
    yield along(analysis, "torsion.links", need, strip.area, "mm²/mm", part="web", needs=need, **ULTIMATE)

    bent = bent_web(analysis, in_service, force, web_moment(analysis), strip.diameter)
    casting_force = link_force(analysis, at_casting, in_service=False)
    spread = bent_web(analysis, at_casting, casting_force, spreading_moment(analysis), strip.diameter)
    for check_id, web, when in (
        ("transverse.web", bent, ULTIMATE),
        ("handling.web_spreading", spread, AT_CASTING),
    ):
        need = web.leg_area(stress)
        yield along(analysis, check_id, need, strip.area, "mm²/mm", part="web", needs=need, **when)
        yield along(analysis, check_id, web.moment, web.moment_limit, "N·mm/mm", part="web", **when)
    yield from link_fatigue.links(analysis, in_service, strip)


@kept
def steepest_truss(analysis: Analysis, links: Bars) -> Truss:
    """Return the truss that pulls least on the chords while the given web links still pass every check.

    That is the chosen truss where there is one, and `web_truss` wherever the links have nothing to spare.
    """
    truss = web_truss(analysis)
    if truss.chosen:
        return truss
    code = analysis.code
    cell = analysis.sections.cell
    strip = wall_strip(analysis, links, analysis.profile.web_thickness)
    stress = code.link_design_stress()
    moment = web_moment(analysis)
    web = bent_web(analysis, truss, link_force(analysis, truss), moment, strip.diameter)
    least = maximum(
        _angle_for(analysis, truss, web.greatest_link_force(strip.area * stress)),
        link_fatigue.steepest_angle(analysis, truss, strip),
    )
    steep = at_angle(code, cell, truss, clip(np.ceil(least / COT_STEP) * COT_STEP, 1.0, truss.cot_theta))
    # The closed form is exact for a pure truss only, so an angle stands only if the check itself passes.
    web = bent_web(analysis, steep, link_force(analysis, steep), moment, strip.diameter)
    holds = (web.leg_area(stress) <= strip.area) & (moment <= web.moment_limit)
    if (holds | (steep.cot_theta == truss.cot_theta)).all():
        return steep
    return at_angle(code, cell, truss, where(holds, steep.cot_theta, truss.cot_theta))


def _angle_for(analysis: Analysis, truss: Truss, force: Array) -> Array:
    """Return the cot θ at which a web's links carry `force` (N/mm), shape (n, places).

    Any share of the concrete falls in a straight line as the strut steepens to 45°.
    """
    twice_area = 2 * analysis.sections.cell.area
    flow = truss.link_shear / (2 * truss.z) + truss.link_torque / twice_area
    if not truss.concrete_shear.any():
        return np.asarray(flow / force)
    at_45 = minimum(concrete_shear_at(analysis.code, truss, 1.0), truss.concrete_shear)
    gain = (truss.concrete_shear - at_45) / maximum(truss.cot_theta - 1, 1e-9) / (2 * truss.z)
    with_shear = (flow - at_45 / (2 * truss.z) + gain) / (force + gain)
    return maximum(with_shear, analysis.link_forces.torque.torque / twice_area / force)


SPECS = (
    CheckSpec("shear.links", cite(ehe="44.2.3.2.2", general="6.2.3")),
    CheckSpec("torsion.links", cite(ehe="45.2.2.2", general="6.3.2"), sides="needed_provided"),
    CheckSpec("transverse.web", cite(ehe="42.1, 44.2.3", general="6.1, 6.2.3"), sides="needed_provided"),
)
CALCULATIONS = (OfBars("web_links", checks),)
