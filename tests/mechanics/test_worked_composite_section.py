"""Creep, differential shrinkage and temperature on a stepped section without steel.

The expected stresses were worked out apart from this package, by the same published methods, and are given
to 0.01 MPa. From the soffit the section is 2000 × 200, 320 × 1150 and 1100 × 150 mm, under a slab of
6000 × 250 mm.
"""

from types import SimpleNamespace

import numpy as np
import pytest
from shapely import Polygon, box

from tests.references.decks import analysis_of, project_with
from ubeam_report.mechanics.area_above import AreaAbove
from ubeam_report.mechanics.creep import CreepingBeam, adjusted_modulus, composite_change
from ubeam_report.mechanics.planes import Force, Plane, SlabPart, StrandSums
from ubeam_report.mechanics.sections import Section
from ubeam_report.mechanics.service import Service
from ubeam_report.mechanics.temperature import profile_of, self_balanced
from ubeam_report.model.profile import polygon

BEAM_MODULUS, SLAB_MODULUS = 37_300.0, 34_100.0
WIDTHS = np.array([[2000.0, 320.0, 1100.0]])
OUTLINE = AreaAbove(
    SimpleNamespace(levels=np.array([[0.0, 200, 1350, 1500]]), lower_widths=WIDTHS, upper_widths=WIDTHS)
)
ZERO = np.zeros((1, 1))
ROUNDING = 0.006


def _section(area, first, second):
    return Section(area, first / area, second - first**2 / area)


BARE = _section(*OUTLINE.of_designs(ZERO))
SLAB = SlabPart(ZERO + 6000 * 250, ZERO + 6000 * 250**3 / 12, 1625 - BARE.centroid)


def _redistributed(beam_free, slab_shrinkage):
    """The stresses at the soffit, the beam's top and the slab's two faces, and the sag of a 30 m span."""
    modulus = adjusted_modulus(E_cm=BEAM_MODULUS, chi=0.8, phi=1.2)
    beam = CreepingBeam(BARE, modulus, beam_free, StrandSums(ZERO, ZERO, ZERO), 0.0, Force(ZERO, ZERO))
    slab_modulus = adjusted_modulus(E_cm=SLAB_MODULUS, chi=0.8, phi=2.0)
    change, in_slab = composite_change(beam, SLAB, slab_modulus, Plane(ZERO + slab_shrinkage, ZERO))
    taken = SLAB.about_beam(in_slab)
    stresses = [
        -taken.axial / BARE.area - taken.moment * (BARE.centroid - y) / BARE.inertia for y in (0, 1500)
    ]
    stresses += [in_slab.axial / SLAB.area + in_slab.moment * c / SLAB.inertia for c in (125, -125)]
    return [stress.item() for stress in stresses], -change.curvature.item() * 30_000**2 / 8


def test_creep_moves_compression_from_the_top_of_the_beam_to_its_soffit_and_the_slab():
    """The beam starts at 8 MPa on the soffit and 14 MPa on top, with a creep coefficient of 0.9 to come."""
    slope = (14 - 8) / 1500
    free = Plane((8 + slope * BARE.centroid) * 0.9 / BEAM_MODULUS, ZERO - slope * 0.9 / BEAM_MODULUS)
    stresses, sag = _redistributed(free, 0.0)
    assert stresses == pytest.approx([1.36, -5.04, 0.96, 0.54], abs=ROUNDING)
    assert sag == pytest.approx(-14.4, abs=0.06)


def test_a_slab_that_shrinks_more_than_the_beam_pulls_on_the_soffit():
    stresses, sag = _redistributed(Plane(ZERO, ZERO), 150e-6)
    assert stresses == pytest.approx([-0.58, 2.16, -0.48, -0.16], abs=ROUNDING)
    assert sag == pytest.approx(10.8, abs=0.06)


@pytest.mark.parametrize(
    ("sense", "in_beam", "slab_top"),
    [("heating", {0: 1.19, 1350: -1.61}, 2.62), ("cooling", {0: -1.55, 110: -0.61}, -1.52)],
)
def test_the_self_balanced_stresses_under_100_mm_of_surfacing(sense, in_beam, slab_top):
    width = ZERO + 6000 * SLAB_MODULUS / BEAM_MODULUS
    slab = (width * 250, width * 250 * 1625, width * (1750**3 - 1500**3) / 3)
    composite = _section(*(beam + rest for beam, rest in zip(OUTLINE.of_designs(ZERO), slab, strict=True)))
    found = self_balanced(profile_of(sense, ZERO + 1750, 100.0), OUTLINE, ZERO + 1500, width, composite)
    assert {y: found.stress(y, BEAM_MODULUS).item() for y in in_beam} == pytest.approx(in_beam, abs=ROUNDING)
    assert found.stress(1750, SLAB_MODULUS).item() == pytest.approx(slab_top, abs=ROUNDING)


def test_only_the_eurocode_s_traffic_model_asks_for_the_non_linear_profile():
    def soffit(code, changes):
        service = Service(analysis_of(project_with(code, changes)))
        return service.stress(0.0, "tension", "final", "quasi_permanent")[0, -1], service

    assert soffit("Código Estructural", {})[1].profiles == ()
    with_profile, service = soffit("EN 1992-2", {})
    without, _ = soffit("EN 1992-2", {"overrides.temperature_profile_factor": 0})
    cooling = service.profiles[1].stress(0.0, service.analysis.sections.beam_modulus).item()
    assert cooling < -1
    assert with_profile - without == pytest.approx(-0.5 * cooling)


@pytest.mark.parametrize("level", [0, 100, 250, 900, 1400, 1550, 1600])
def test_the_area_above_a_level_is_that_of_the_polygon(level):
    profile = analysis_of(project_with()).profile
    part = Polygon(polygon(profile)).intersection(box(-1e4, level, 1e4, 1e4))
    area, first, _ = AreaAbove(profile).of_designs(ZERO + level)
    assert area.item() == pytest.approx(part.area, abs=1e-3)
    assert first.item() == pytest.approx(part.area * part.centroid.y if part.area else 0, abs=1)
