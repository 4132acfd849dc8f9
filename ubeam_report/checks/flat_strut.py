"""The strut angle for which the web links are sized: the flattest that is of any use."""

from ubeam_report.arrays import maximum, minimum
from ubeam_report.checks import link_fatigue
from ubeam_report.checks.webs import bent_web, kept, link_force, web_moment
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.truss import Truss, at_angle, rounded_down
from ubeam_report.model.bars import BEAM_DIAMETERS


@kept
def web_truss(analysis: Analysis) -> Truss:
    """Return the truss for which the webs are checked: the chosen one, or else that of the lightest links.

    Flattening the strut never asks for more steel, until it widens into the concrete that the transverse
    moment needs. It flattens further only as far as the links that fatigue calls for can make up for that.
    The angle is found for the thickest link, which leaves the least room.
    """
    truss = analysis.truss
    if truss.chosen:
        return truss
    code = analysis.code
    web = bent_web(analysis, truss, link_force(analysis, truss), web_moment(analysis), max(BEAM_DIAMETERS))
    depth = web.least_depth(link_fatigue.least_area(analysis, truss) * code.link_design_stress())
    # The strut's width goes with cot + tan, and the tan part is its own share of the compressed depth.
    width_per_cot = maximum(web.strut_width, 1e-9) / (truss.cot_theta + 1 / truss.cot_theta)
    leaves_room = rounded_down((web.thickness - depth) / width_per_cot)
    if (leaves_room >= truss.cot_theta).all():
        return truss
    return at_angle(code, analysis.sections.cell, truss, minimum(leaves_room, truss.cot_theta))
