"""All that follows from the concrete alone: it stays the same when strands or bars change."""

from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from ubeam_report.analysis.geometry import Geometry
from ubeam_report.analysis.grillage.envelopes import Envelope, Grillage
from ubeam_report.analysis.grillage.frame import frame_of
from ubeam_report.analysis.grillage.loading import loading_of
from ubeam_report.analysis.local_effects import LocalEffect, LocalEffects
from ubeam_report.analysis.sections import Sections, sections_of
from ubeam_report.analysis.transverse import local_effects
from ubeam_report.project.model import Project


@dataclass(frozen=True)
class Response:
    """Envelopes hold the nodes of each distinct beam in turn; `deflection` holds each one's midspan."""

    sections: Sections
    moment: Envelope
    shear: Envelope
    torque: Envelope
    deflection: Envelope
    local: LocalEffects


@dataclass(frozen=True)
class DemandFactors:
    """Multipliers on the vehicle's effects, with which the finite-strip audit corrects the design model."""

    beam_moment: float = 1.0
    distortion: float = 1.0
    cantilever: float = 1.0
    backspan: float = 1.0
    hogging: float = 1.0
    hogging_over_beam: float = 1.0
    sagging: float = 1.0
    longitudinal: float = 1.0
    web: float = 1.0
    bottom_flange: float = 1.0


LOCAL_DEMANDS = tuple(f.name for f in fields(DemandFactors) if f.name not in ("beam_moment", "distortion"))


def response_of(project: Project, geometry: Geometry) -> Response:
    layout, sections = project.layout, sections_of(project, geometry)
    loading = loading_of(layout, project.traffic, project.lumped_vehicle)
    grillage = Grillage(layout, frame_of(layout, geometry, sections), loading, layout.distinct_beams)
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


def scaled(response: Response, factors: DemandFactors) -> Response:
    local = replace(response.local, distortion=response.local.distortion * factors.distortion)
    for name in LOCAL_DEMANDS:
        effect = getattr(local, name)
        local = replace(local, **{name: replace(effect, vehicle=effect.vehicle * getattr(factors, name))})
    moment = replace(response.moment, vehicle_max=response.moment.vehicle_max * factors.beam_moment)
    return replace(response, moment=moment, local=local)
