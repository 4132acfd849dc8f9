"""Real beams against their published properties and sectionproperties; the paper's outline as points."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry

from tests.model.outlines import PROPERTIES, REAL, mould_of
from tests.references.decks import CODES, checks_of, design_of, project_with
from ubeam_report.costing.objective import objective
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.mechanics.open_section import open_section
from ubeam_report.mechanics.sections import sections_of
from ubeam_report.model.profile import polygon

PROJECT = project_with()
SLAB = 250


def cast_in(mould, design):
    return replace(design, mould=mould, values={**design.values, **mould.dimensions})


def laid_out(name):
    design = design_of(PROJECT, slab_thickness=SLAB, beam_fck=45, slab_fck=45)
    geometry = geometry_of_design(PROJECT, cast_in(mould_of(REAL[name]), design))
    return geometry, sections_of(PROJECT, geometry)


@pytest.mark.parametrize("name", REAL)
def test_area_centroid_and_inertia_are_the_published_ones(name):
    bare = laid_out(name)[1].bare
    found = (bare.area.item() / 1e6, bare.centroid.item() / 1e3, bare.inertia.item() / 1e12)
    assert found == pytest.approx(PROPERTIES[name], rel=0.002)  # published outlines leave out small chamfers


def solved(shape):
    section = Section(Geometry(shape).create_mesh(15_000))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    return section


def top_omega(section):
    """The largest warping ordinate along the top face, about the shear centre."""
    x, y = section.mesh["vertices"].T
    centre_x, centre_y = np.subtract(section.get_sc_t(), section.get_c())
    omega = section.section_props.omega - centre_y * (x - section.get_c()[0]) + centre_x * y
    return np.abs(omega - (omega.max() + omega.min()) / 2)[y > y.max() - 1].max()


@pytest.mark.parametrize("name", REAL)
def test_the_torsion_constants_against_finite_elements(name):
    geometry, sections = laid_out(name)
    beam = shapely.Polygon(polygon(geometry.profile))
    left, _, right, depth = beam.bounds
    closed = solved(beam.union(shapely.box(left, depth, right, depth + SLAB)))
    bare, ours = solved(beam), open_section(geometry)
    # Thin walls leave out the haunches and most of the flanges, so each constant comes out too small.
    assert 0.80 < sections.cell.torsion_constant.item() / closed.get_j() < 1
    assert 0.50 < ours.torsion_constant.item() / bare.get_j() < 1
    assert 0.85 < ours.lateral_inertia.item() / bare.get_ic()[1] < 1
    # The warping stress in a flange goes with omega over the warping constant, and must not come out low.
    assert 1 < (ours.omega_tip / ours.warping_constant).item() / (top_omega(bare) / bare.get_gamma()) < 1.25


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("sizes", [{}, {"bottom_width": 1630, "top_flange_width": 290, "bottom_strands": 57}])
def test_the_papers_outline_as_points_gives_the_utilisations_of_its_parameters(code, sizes):
    project = project_with(code, {"site.cover_mm": 25})
    by_parameters = design_of(project, **sizes)
    corners = polygon(geometry_of_design(project, by_parameters).profile)
    by_points = cast_in(mould_of((corners / 1000).round(4)), by_parameters)

    def utilisations(design):
        found = {}
        for check in checks_of(project, design):
            found[check.id] = max(found.get(check.id, 0.0), check.utilisation.max())
        return {name: used for name, used in found.items() if used}

    # Points to a tenth of a millimetre move a utilisation in its fourth digit.
    assert utilisations(by_points) == pytest.approx(utilisations(by_parameters), rel=0.002, abs=2e-4)
    costs = [
        objective(project, geometry_of_design(project, d), d.reinforcement())
        for d in (by_points, by_parameters)
    ]
    assert costs[0] == pytest.approx(costs[1], rel=1e-3)  # the bill rounds its dimensions
