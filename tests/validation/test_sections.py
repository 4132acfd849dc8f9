"""Section properties against sectionproperties' finite elements, on the true outline."""

import numpy as np
import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import Material
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon, box

from tests.references.decks import project_with, random_designs, values_for
from ubeam_report.checks.catalogue import geometry_checks
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.mechanics.open_section import open_section
from ubeam_report.mechanics.sections import sections_of
from ubeam_report.model.profile import polygon
from ubeam_report.model.variables import VARIABLES, Designs

# h1, b1, e1, e2, b3, e3 and e4, with area (m²), centroid (m) and inertia (m⁴) of the outline, worked out
# separately for the finite-strip reference decks. The first four are the paper's 20, 30, 35 and 40 m beams.
REFERENCE_BEAMS = (
    ((1130, 1530, 160, 120, 260, 170, 180), (0.54805, 0.41394, 0.07981)),
    ((1600, 1310, 200, 100, 230, 150, 180), (0.60360, 0.57607, 0.17591)),
    ((1820, 1630, 190, 100, 290, 160, 180), (0.72716, 0.66086, 0.29335)),
    ((2200, 1440, 210, 100, 230, 150, 180), (0.76640, 0.79569, 0.42572)),
    ((1500, 1800, 220, 170, 500, 180, 250), (0.99904, 0.61902, 0.27688)),
    ((1300, 1400, 180, 140, 400, 150, 220), (0.67479, 0.54592, 0.14029)),
    ((1100, 1200, 180, 140, 350, 150, 200), (0.56034, 0.46343, 0.07993)),
)
THIN_WALLED = (0, 2, 4)


@pytest.fixture(scope="module")
def project():
    return project_with()


@pytest.fixture(scope="module")
def beams(project):
    names = [variable.name for variable in VARIABLES]
    values = [values_for(project, **dict(zip(names, sizes, strict=False))) for sizes, _ in REFERENCE_BEAMS]
    return geometry_of(project, Designs.from_values(values))


def _meshed(geometry, row, *, slab_width=0.0, modular_ratio=1.0, element_area=0.0):
    def material(modulus):
        return Material(f"E = {modulus}", modulus, 0.0, 1.0, 1.0, "grey")

    outline = Polygon(polygon(geometry.profile, row).round(6))
    shape = Geometry(outline, material(1.0))
    if slab_width:
        top, thickness = outline.bounds[3], geometry.designs.slab_thickness[row, 0]
        shape += Geometry(box(-slab_width / 2, top, slab_width / 2, top + thickness), material(modular_ratio))
    section = Section(shape.create_mesh(element_area, coarse=not element_area))
    section.calculate_geometric_properties()
    return section


def _properties(section):
    return section.get_ea(), section.get_c()[1], section.get_eic()[0]


def test_the_reference_beams_have_their_listed_properties(project, beams, compare):
    bare = sections_of(project, beams).bare
    ours = np.hstack([bare.area / 1e6, bare.centroid / 1e3, bare.inertia / 1e12])
    compare("listed beams", ours, np.array([listed for _, listed in REFERENCE_BEAMS]), 0.005)


@pytest.mark.parametrize("web_angle", [80, 70, 90])
def test_bare_and_composite_properties_of_random_beams(web_angle, compare):
    project = project_with(changes={"mould.web_angle_deg": web_angle})
    geometry = geometry_of(project, random_designs(project, 30, seed=web_angle))
    sections = sections_of(project, geometry)
    outlines = [
        c.utilisation[:, 0] for c in geometry_checks(project, geometry) if c.id == "detailing.outline"
    ]
    rows = np.flatnonzero(np.max(outlines, axis=0) < 1)[:6]
    assert len(rows) == 6
    # EHE-08's modulus goes with the cube root of fck + 8.
    ratios = np.cbrt((geometry.designs.slab_fck + 8) / (geometry.designs.beam_fck + 8))[:, 0]
    widths = sections.slab.effective_width[:, 0]

    bare = [_properties(_meshed(geometry, row)) for row in rows]
    composite = [
        _properties(_meshed(geometry, row, slab_width=widths[row], modular_ratio=ratios[row])) for row in rows
    ]
    for label, ours, reference in (
        ("bare", sections.bare, bare),
        ("composite", sections.composite, composite),
    ):
        found = np.column_stack([ours.area[rows, 0], ours.centroid[rows, 0], ours.inertia[rows, 0]])
        # Both integrate the same polygon exactly.
        compare(label, found, np.array(reference), 1e-6)


@pytest.mark.parametrize("row", THIN_WALLED)
def test_the_cell_is_a_little_softer_in_torsion_than_the_solid_model(project, beams, row, compare):
    sections = sections_of(project, beams)
    ratio = (sections.slab_modulus / sections.beam_modulus)[row, 0]
    width = beams.profile.overall_width[row, 0]
    section = _meshed(beams, row, slab_width=width, modular_ratio=ratio, element_area=8000)
    section.calculate_warping_properties()
    # Bredt's formula leaves out the haunches, the top flanges and each wall's own twisting.
    compare("cell torsion constant", sections.cell.torsion_constant[row, 0], section.get_ej(), (-0.25, 0.0))


@pytest.mark.parametrize("row", THIN_WALLED)
def test_the_open_beam_as_a_thin_walled_section(beams, row, compare):
    ours, section = open_section(beams), _meshed(beams, row, element_area=5000)
    section.calculate_warping_properties()
    # Centre lines leave out the haunches and the flanges' own width. Too little stiffness is the safe side.
    compare("lateral inertia", ours.lateral_inertia[row, 0], section.get_eic()[1], (-0.10, 0.02))
    compare("warping constant", ours.warping_constant[row, 0], section.get_egamma(), (-0.25, 0.02))
    compare("open torsion constant", ours.torsion_constant[row, 0], section.get_ej(), (-0.55, 0.0))
