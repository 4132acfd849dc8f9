"""The shifted strut against worked figures, and against a linear programme over the web's thickness."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import linprog

from tests.references.scalar_shear import shifted_strut
from ubeam_report.mechanics.shifted_strut import BentWeb

STRENGTH, FYD = 16.0, 435.0


def web_of(thickness, leg_depth, flow, moment, cot=2.0):
    return BentWeb(thickness, leg_depth, STRENGTH, flow / cot, flow * (cot + 1 / cot) / STRENGTH, moment)


def random_webs(count):
    """Each with a moment that its concrete can carry."""
    rng = np.random.default_rng(12)
    for _ in range(count):
        thickness, leg_depth, cot = rng.uniform(110, 300), rng.uniform(25, 50), rng.uniform(1, 2.5)
        flow = rng.uniform(0.05, 0.98) * thickness * STRENGTH / (cot + 1 / cot)
        limit = web_of(thickness, leg_depth, flow, 0.0, cot).moment_limit
        yield thickness, leg_depth, flow, rng.uniform(0, 0.95) * float(limit), cot


@pytest.mark.parametrize(
    ("thickness", "leg_depth", "flow", "moment", "area"),
    [
        (160, 40, 300, 20, 376),
        (160, 40, 600, 20, 553),
        (160, 40, 950, 20, 1018),
        (100, 32, 250, 12, 414),
        (100, 32, 500, 12, 742),
    ],
)
def test_the_legs_of_five_worked_webs(thickness, leg_depth, flow, moment, area):
    """C50 with struts at 16 MPa and cot θ = 2, in kN/m, kNm/m and mm²/m, rounded up to a whole unit."""
    web = web_of(thickness, leg_depth, flow, 1000 * moment)
    assert 1000 * web.leg_area(FYD) == approx(area, abs=1)
    assert web.moment < web.moment_limit


def test_a_web_with_no_moment_needs_only_the_links_of_the_truss():
    assert web_of(160, 40, 600, 0.0).leg_area(FYD) == approx(600 / 2 / 2 / FYD)


def test_the_legs_that_are_needed_resist_just_the_moment():
    for one in random_webs(200):
        web = web_of(*one)
        leg = float(web.leg_area(1.0))
        resisted = shifted_strut(*one[:2], STRENGTH, web.link_force, web.strut_width, leg)
        assert resisted == approx(web.moment) or (resisted > web.moment and leg == approx(web.link_force / 2))


def test_no_distribution_of_stress_needs_lighter_legs():
    """Each of 400 layers may be strut, upright block or idle, in any proportion."""
    layers = 400
    for one in random_webs(12):
        web = web_of(*one)
        size = web.thickness / layers
        arm = web.thickness / 2 - size * (np.arange(layers) + 0.5)
        strut, block = web.link_force / web.strut_width * size, STRENGTH * size
        lever, ones, zeros = web.thickness / 2 - web.leg_depth, np.ones(layers), np.zeros(layers)
        # Unknowns: each layer's share of strut and of block, the near leg, the far leg and the larger leg.
        found = linprog(
            [*zeros, *zeros, 0, 0, 1],
            A_eq=[[*(size * ones), *zeros, 0, 0, 0], [*(strut * ones), *(block * ones), -1, -1, 0]],
            b_eq=[web.strut_width, 0],
            A_ub=np.vstack(
                [
                    np.hstack([np.eye(layers), np.eye(layers), np.zeros((layers, 3))]),
                    [*(-strut * arm), *(-block * arm), lever, -lever, 0],
                    [*zeros, *zeros, 1, 0, -1],
                    [*zeros, *zeros, 0, 1, -1],
                ]
            ),
            b_ub=[*ones, -web.moment, 0, 0],
        )
        # A layer is at most 0.75 mm thick, which costs the programme a little.
        assert float(web.leg_area(1.0)) == approx(found.fun, rel=1e-3)


def test_the_closed_forms_give_the_steepest_and_the_flattest_strut_that_given_legs_allow():
    thickness, leg_depth, flow, moment, leg = 160, 40, 800, 20e3, 380.0
    angles = np.linspace(0.7, 2.8, 2101)
    webs = web_of(thickness, leg_depth, flow, moment, angles)
    suited = angles[(webs.leg_area(1.0) <= leg) & (moment <= webs.moment_limit)]
    web = web_of(thickness, leg_depth, flow, moment)
    ends = flow / web.greatest_link_force(leg), (thickness - web.least_depth(leg)) * STRENGTH / flow
    assert 0.7 < suited[0] < suited[-1] < 2.8
    assert ends == approx((suited[0], suited[-1]), abs=1e-3)  # the scan's step
