"""The model that is fast enough for the search: the grillage and the bending across the deck."""

from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.response import Response
from ubeam_report.mechanics.sections import sections_of
from ubeam_report.model.project import Project
from ubeam_report.solvers.grillage.solution import solution_of
from ubeam_report.solvers.transverse import local_effects


def response_of(project: Project, geometry: Geometry) -> Response:
    """Return the effects of all loads on the composite deck, for each design of a batch."""
    sections = sections_of(project, geometry)
    grillage = solution_of(project, geometry, sections)
    return Response(
        **vars(grillage.beams),
        sections=sections,
        per_curvature=grillage.per_curvature,
        deflection=grillage.deflection,
        supports=grillage.supports,
        local=local_effects(project, geometry, grillage.slab),
    )
