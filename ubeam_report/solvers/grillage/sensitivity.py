"""What the grillage's one fitted factor does to a design."""

from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.loads.cases import Axles, loading_of
from ubeam_report.loads.envelopes import extreme_of_vehicles
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import Sections
from ubeam_report.model.project import Project
from ubeam_report.solvers.grillage.frame import RACKING_SHARE, Frame, frame_of, torsion_share
from ubeam_report.solvers.grillage.influence import HalfBeams
from ubeam_report.solvers.grillage.structure import Structure


@dataclass(frozen=True)
class RackingEffect:
    """`fitted` is the share of the cell's racking that counts, and `stiffness` the share of GJ left.

    `moment` and `torque` are the vehicles' greatest, over those with the closed cell's whole GJ.
    """

    fitted: float
    stiffness: float
    moment: float
    torque: float


def racking_effect(project: Project, geometry: Geometry, sections: Sections) -> RackingEffect:
    """Return the effect of the racking on the first design of a batch."""
    frame = frame_of(project.bridge, geometry, sections)
    share = torsion_share(project.bridge, geometry, sections)
    axles = loading_of(project.bridge, project.traffic, project.lumped_vehicle).vehicle
    moment, torque = _greatest(frame, axles)
    stiff_moment, stiff_torque = _greatest(replace(frame, torsion=frame.torsion / share), axles)
    torque_ratio = torque / stiff_torque if stiff_torque else 1.0
    return RackingEffect(RACKING_SHARE, float(share[0, 0]), moment / stiff_moment, torque_ratio)


def _greatest(frame: Frame, axles: Axles) -> tuple[float, float]:
    """Return the vehicles' greatest moment and torque anywhere in the first design."""
    structure = Structure(frame)
    found = []
    for end in (0, 1):
        moment, _, torque = HalfBeams(structure, np.arange(frame.axes.shape[1]), end).vehicles(axles)
        cases = ((moment, 1), (torque, 1), (torque, -1))
        found.append([extreme_of_vehicles(values, axles, sense)[0].max() for values, sense in cases])
    sagging, *torques = np.max(found, axis=0).tolist()
    return sagging, max(torques)
