"""The ultimate moment against structuralcodes' section solver, on seeded random designs."""

from dataclasses import replace

import numpy as np
import pytest

from tests.references.decks import CODES, analysis_of, project_with, random_designs
from tests.references.section_solver import ultimate_moment
from ubeam_report.arrays import take
from ubeam_report.checks.catalogue import geometry_checks
from ubeam_report.mechanics.flexure import TensionBars, resistance
from ubeam_report.mechanics.geometry import geometry_of

DESIGNS = 4
# We turn EHE-08's curve for strand into chords, and structuralcodes does so with a parabola above 50 MPa.
TOLERANCE = 0.005
# Thin, weak slabs on narrow shares of deck push the neutral axis into the beam.
LIMITS = {
    "deck.width_m": 8,
    "search.limits.beam_depth_m": {"min": 1.1, "max": 2.2},
    "search.limits.bottom_width_m": {"min": 1.2, "max": 2.2},
    "search.limits.web_thickness_m": {"min": 0.12, "max": 0.25},
    "search.limits.top_flange_width_m": {"min": 0.3, "max": 0.8},
    "search.limits.top_flange_thickness_m": {"min": 0.12, "max": 0.25},
    "search.limits.slab_thickness_m": {"min": 0.12, "max": 0.26},
    "search.limits.bottom_strands": {"min": 30, "max": 80},
}


def _analysis(code, seed):
    project = project_with(code, LIMITS)
    designs = random_designs(project, 60, seed)
    outlines = [
        c for c in geometry_checks(project, geometry_of(project, designs)) if c.id == "detailing.outline"
    ]
    sound = np.flatnonzero(np.max([check.utilisation[:, 0] for check in outlines], axis=0) < 1)[:DESIGNS]
    grades = np.resize([[35, 25], [50, 30], [60, 25], [80, 60]], (DESIGNS, 2)).astype(float)
    return analysis_of(project, replace(take(designs, sound), beam_fck=grades[:, :1], slab_fck=grades[:, 1:]))


@pytest.mark.parametrize("composite", [True, False], ids=["composite", "bare"])
@pytest.mark.parametrize("code", CODES)
def test_ultimate_moment(code, composite, compare):
    analysis = _analysis(code, seed=CODES.index(code))
    area, height = 1500.0 * (np.arange(DESIGNS)[:, None] % 3), np.full((DESIGNS, 1), 120.0)
    ours = resistance(analysis, composite=composite, bars=TensionBars(area, height))
    # The bearing, a station among the sleeves, and midspan.
    rows, places = np.repeat(np.arange(DESIGNS), 3), np.tile([0, 7, -1], DESIGNS)
    reference = [
        ultimate_moment(analysis, row, place, composite=composite, bar_area=area[row, 0], bar_height=120.0)
        for row, place in zip(rows, places, strict=True)
    ]
    compare("moment", ours.moment[rows, places], np.array([one.moment for one in reference]), TOLERANCE)

    depth = np.array([one.neutral_axis for one in reference])
    compare(
        "neutral axis", ours.neutral_axis[rows, places], depth, 0.02, scale=analysis.sections.depth[rows, 0]
    )

    bonded = analysis.strand_capacity[rows, :, places][analysis.geometry.strands.count[rows] > 0]
    full = analysis.code.strand_design_stress()
    assert (bonded == 0).any(), "no sleeved strands"
    assert ((bonded > 0) & (bonded < 0.9 * full)).any(), "no partly anchored strands"
    assert (depth > analysis.designs.slab_thickness[rows, 0] + 50).any(), "no neutral axis below the slab"


def test_a_section_that_its_prestress_crushes_resists_nothing():
    slight = {"bottom_width": 600, "bottom_thickness": 150, "web_thickness": 100, "top_flange_width": 150}
    analysis = analysis_of(project_with(), beam_depth=700, beam_fck=35, bottom_strands=130, **slight)
    assert resistance(analysis, composite=False).moment[0, -1] == 0
