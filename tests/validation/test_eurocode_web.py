"""The web's truss under EN 1992-2, against structuralcodes and plain arithmetic."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2

from tests.references.decks import analysis_of, checks_of, design_of, project_with
from tests.references.scalar_shear import Cell
from tests.references.scalar_strip import area_of
from ubeam_report.checks.record import value_at
from ubeam_report.checks.strut_angle import with_chosen_struts

FCD, FYD = 0.85 * 50 / 1.5, 500 / 1.15


@pytest.mark.parametrize(("thickness", "steepened"), [(190, True), (420, False)])
def test_a_web_at_a_tenth_of_the_span(deck, thickness, steepened):
    project, deck, x = project_with("EN 1992-2"), replace(deck, e2=thickness), deck.span / 10
    sizes = {"web_thickness": thickness, "beam_spacing": deck.spacing}
    design = design_of(project, **sizes)
    analysis, checks = analysis_of(project, **sizes), checks_of(project, design)
    place, cell = np.flatnonzero(np.isclose(analysis.stations.x[0], x))[0], Cell(deck)
    truss = with_chosen_struts(analysis, design.reinforcement()).truss

    def found(check_id):
        check = next(check for check in checks if check.id == check_id)
        return value_at(check.demand, place), value_at(check.limit, place)

    envelope, z = analysis.response.shear, truss.z.item()
    permanent = (deck.beam_load + deck.slab_load + 1.4 * 23e-6 * 90 * 5500 + 5) * (deck.span / 2 - x)
    greatest = 1.35 * (permanent + (envelope.vehicle_max + envelope.uniform_max)[0, 2])
    shear, torque, cot, flattest, sigma_cp = (
        value_at(values, place)
        for values in (truss.shear, truss.torque, truss.cot_theta, analysis.truss.cot_theta, truss.sigma_cp)
    )

    def struts(cot):
        theta = math.degrees(math.atan(1 / cot))
        in_shear = ec2.VRdmax(2 * thickness, z, 50, theta, sigma_cp, 1.0, FCD)
        return in_shear, in_shear / (2 * thickness * z) * 2 * cell.area * min(thickness, deck.e1)

    def used(cot):
        return shear / struts(cot)[0] + torque / struts(cot)[1]

    assert found("shear.web_crushing") == approx((greatest, struts(cot)[0]))
    assert found("torsion.interaction")[0] == approx(used(cot))
    assert used(flattest) <= 1 < used(flattest + 0.05) if steepened else flattest == 2.5
    assert 1 <= cot <= flattest
    link_shear, resistance = found("shear.links")
    assert resistance == approx(ec2.VRds(4 * area_of(16), 125, z, math.degrees(math.atan(1 / cot)), 500))
    flow = link_shear / (2 * z) + value_at(truss.link_torque, place) / (2 * cell.area)
    assert found("torsion.links")[0] == approx(flow / (2 * FYD * cot))
    # EN 1992-2 6.2.5(105) leaves a joint under traffic no cohesion.
    joint = 0.7 * 2 * (area_of(16, 125) + area_of(10, 200)) * FYD
    assert found("interface.shear") == approx((flow / deck.b3, joint / deck.b3))
