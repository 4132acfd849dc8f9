"""One design by the shell model, in the form in which the checks read the design model."""

from copy import copy
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from threadpoolctl import threadpool_limits

from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.loads.cases import band_cases, loading_of
from ubeam_report.loads.effects import BeamEffects, Envelope, Forces
from ubeam_report.loads.surface import pavement
from ubeam_report.mechanics.actions import line_loads
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.response import Response
from ubeam_report.mechanics.sections import sections_of
from ubeam_report.mechanics.stations import distinct_halves
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.project import Project
from ubeam_report.solvers.shell.beams import Beams, EndEffects
from ubeam_report.solvers.shell.deck import Fineness, plates_of, shell_of
from ubeam_report.solvers.shell.local import LocalMoments, local_moments
from ubeam_report.solvers.shell.mesh import Plates
from ubeam_report.solvers.shell.midspan import SingleEffects, single_effects
from ubeam_report.solvers.transverse.section import cross_section


@dataclass(frozen=True)
class ShellEffects:
    """All that the shell model finds for one design. Arrays have the shapes that `Response` states.

    `vehicles` is of all the heavy vehicles that stand together, and `lone_vehicle` of one IAP-98 vehicle or
    of load model 1's tandems. `unknowns` is the size of the model.
    """

    beams: BeamEffects
    per_curvature: Forces
    deflection: Envelope
    ends: EndEffects
    local: LocalMoments
    vehicles: SingleEffects
    lone_vehicle: SingleEffects
    unknowns: int

    def response(self, design_model: Response) -> Response:
        """Return the design model's response to the same design, with the shell's values where it has any.

        What remains follows from statics or from a rule: the loads on the open beams, and the slab's shear.
        """
        local = design_model.local
        return replace(
            design_model,
            **vars(self.beams),
            per_curvature=self.per_curvature,
            deflection=self.deflection,
            supports=replace(design_model.supports, **vars(self.ends)),
            local=replace(
                local,
                **self.local.by_zone,
                free_end=replace(local.free_end, **self.local.free_end),
                distortion=np.array([[self.vehicles.distortion]]),
            ),
        )


def shell_effects(project: Project, geometry: Geometry, fineness: Fineness | None = None) -> ShellEffects:
    """Return the effects of the project's loads on a batch of one. An unstable deck raises LinAlgError.

    They depend on the concrete alone, so the last few are kept while strands and bars are chosen.
    """
    bridge, section = project.bridge, cross_section(project, geometry)
    sections = sections_of(project, geometry)
    plates = plates_of(project, geometry, section)
    wet = line_loads(project, geometry, sections)
    propped = bridge.bearings.per_beam_end == 1
    return _solved(
        plates,
        bridge,
        copy(project.traffic),  # a plain one, since a model that notes what is read equals no other
        project.lumped_vehicle,
        (float(section.inside[0, -1] - plates.axes[-1]), float(section.outside[0, -1] - plates.axes[-1])),
        tuple((propped * wet.slab * wet.eccentricity * bridge.length / 2)[0].tolist()),
        (sections.cell.area / sections.cell.height).item(),
        fineness or Fineness(),
    )


@lru_cache(maxsize=64)
def _solved(
    plates: Plates,
    bridge: Bridge,
    traffic: TrafficModel,
    lumped: bool,
    seat: tuple[float, float],
    props: tuple[float, ...],
    flow_lever: float,
    fineness: Fineness,
) -> ShellEffects:
    # One thread gives the same digits on every machine of a kind, and the blocks are too small to gain more.
    with threadpool_limits(1):
        shell, halves = shell_of(plates, fineness), distinct_halves(bridge)
        beams = Beams(shell, loading_of(bridge, traffic, lumped), np.array(props))
        paved = band_cases(*pavement(bridge, traffic))
        together, alone = (
            loading_of(bridge, each, False).vehicle for each in (traffic, traffic.lone_vehicle())
        )
        vehicles = single_effects(shell, together, paved)
        same = np.array_equal(together.placements, alone.placements)
        return ShellEffects(
            *beams.forces(halves, flow_lever),
            deflection=beams.deflections(halves),
            ends=beams.ends(),
            local=local_moments(shell, bridge, traffic, seat, beams.under_props),
            vehicles=vehicles,
            lone_vehicle=vehicles if same else single_effects(shell, alone, paved),
            unknowns=shell.size,
        )
