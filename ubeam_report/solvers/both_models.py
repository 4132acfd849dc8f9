"""The design model together with the shell model, for sizing what both must pass."""

import numpy as np

from ubeam_report.arrays import take
from ubeam_report.mechanics.demand_factors import DemandFactors, measured, scaled
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.response import Response
from ubeam_report.model.project import Project
from ubeam_report.solvers.design_model import response_of
from ubeam_report.solvers.shell.response import shell_effects


def shell_factors(project: Project, geometry: Geometry) -> DemandFactors:
    """Return the shell's effects over the design model's, measured on the first design of a batch.

    A deck that the shell cannot solve has no factors, and its audit says that it is not verified.
    """
    first = take(geometry, slice(1))
    try:
        shell = shell_effects(project, first)
    except np.linalg.LinAlgError:
        return DemandFactors()
    design_model = response_of(project, first)
    return measured(design_model, shell.response(design_model))


def response_of_both(project: Project, geometry: Geometry) -> Response:
    """Return the design model's response with the shell's in `others`. The designs share their concrete."""
    return scaled(response_of(project, geometry), shell_factors(project, geometry))
