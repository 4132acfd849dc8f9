"""The model that is fast enough for the search: the grillage and the bending across the deck."""

from dataclasses import replace
from typing import Any

import numpy as np

from ubeam_report.loads.cases import loading_of
from ubeam_report.loads.local_effects import LocalEffect, LocalEffects
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.response import Response
from ubeam_report.mechanics.sections import sections_of
from ubeam_report.model.project import Project
from ubeam_report.solvers.grillage.envelopes import Grillage
from ubeam_report.solvers.grillage.frame import frame_of
from ubeam_report.solvers.transverse import local_effects


def response_of(project: Project, geometry: Geometry) -> Response:
    bridge = project.bridge
    sections = sections_of(project, geometry)
    loading = loading_of(bridge, project.traffic, project.lumped_vehicle)
    grillage = Grillage(bridge, frame_of(bridge, geometry, sections), loading, bridge.distinct_beams)
    return Response(
        sections=sections,
        moment=grillage.envelope(grillage.surfaces("moment")),
        shear=grillage.envelope(grillage.surfaces("shear")),
        torque=grillage.envelope(grillage.surfaces("torque")),
        deflection=grillage.envelope(grillage.surfaces("deflection")),
        local=_in_fortran_order(local_effects(project, geometry)),
    )


def _in_fortran_order(local: LocalEffects) -> LocalEffects:
    effects = {name: effect for name, effect in vars(local).items() if isinstance(effect, LocalEffect)}
    ordered: dict[str, Any] = {
        name: LocalEffect(*map(np.asfortranarray, vars(effect).values())) for name, effect in effects.items()
    }
    return replace(local, **ordered)
