from dataclasses import replace

import pytest

from ubeam_report.inputs.load import load_project
from ubeam_report.resources import EXAMPLES
from ubeam_report.result import checked, optimised

# A few values of each variable around a deck that passes, so that a search takes a moment.
NARROW_LIMITS = {
    "beam_depth_m": 2.05,
    "bottom_width_m": 1.6,
    "bottom_thickness_m": 0.2,
    "web_thickness_m": [0.14, 0.15],
    "top_flange_width_m": 0.4,
    "top_flange_thickness_m": 0.2,
    "slab_thickness_m": 0.25,
    "beam_spacing_m": 6.2,
    "beam_fck_mpa": 50,
    "slab_fck_mpa": 30,
    "bottom_strands": {"min": 66, "max": 69},
    "top_strands": 10,
    "sleeved_segments": {"max": 3},
}


@pytest.fixture(scope="session")
def muro():
    return load_project(EXAMPLES / "muro-de-alcoy")


@pytest.fixture(scope="session")
def narrow_limits():
    return dict(NARROW_LIMITS)


@pytest.fixture(scope="session")
def passing_result():
    """A search of Muro de Alcoy within narrow limits."""
    changes = {f"search.limits.{key}": value for key, value in NARROW_LIMITS.items()}
    return optimised(load_project(EXAMPLES / "muro-de-alcoy", changes))


@pytest.fixture(scope="session")
def failing_result(muro):
    """The published 35 m design, with half its strands."""
    return checked(muro, replace(muro.design, values={**muro.design.values, "bottom_strands": 29.0}))
