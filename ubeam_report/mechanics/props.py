"""The torque on a bare beam while the slab is cast, and the props that hold it."""

from dataclasses import dataclass

from ubeam_report.arrays import Array, absolute, maximum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, MPa, NmmPerMm, NPerMm
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.project import Project


@dataclass(frozen=True)
class Props:
    """Design values at one end of the worst beam, shape (n, 1), for props `lever` off its axis.

    `force` (N) is on the one prop that holds the `torque` (N·mm) alone. `hold_down` (N) is what the far side
    must be tied down with where the weight of beam and slab is not enough.
    """

    torque: Array
    lever: Array
    force: Array
    hold_down: Array


@formula("t")
def _casting_torque(*, g: NPerMm, e: Mm, q: MPa, b: Mm) -> NmmPerMm:
    """From the slab's eccentricity e, and the crew and an uneven pour q on the wider side b."""
    return g * absolute(e) + q * b**2 / 2


def is_propped(project: Project) -> bool:
    """Return whether the beams are propped until the slab hardens. On one bearing an end they must be."""
    return project.construction.temporary_supports or project.bridge.bearings.per_beam_end == 1


def _of_beams(analysis: Analysis, values: Array) -> Array:
    return analysis.stations.halves.of_beams(values)


def casting_torque(analysis: Analysis) -> Array:
    """Return the unfactored torque per length (N·mm/mm) on each beam, unsigned, shape (n, halves)."""
    project = analysis.project
    works = project.construction
    share = analysis.sections.slab
    width = _of_beams(analysis, share.left + share.right)
    slab = _of_beams(analysis, analysis.loads.slab)
    return _casting_torque(
        g=slab + works.formwork_load * width,
        e=_of_beams(analysis, analysis.loads.eccentricity),
        q=works.crew_load + project.practice.uneven_pour_share * slab / width,
        b=_of_beams(analysis, maximum(share.left, share.right)),
    )


def casting_weight(analysis: Analysis) -> Array:
    """Return the weight per length (N/mm) of beam and wet slab, shape (n, halves)."""
    return _of_beams(analysis, analysis.loads.beam + analysis.loads.slab)


def props_of(analysis: Analysis) -> Props | None:
    """Return the forces on the props, or None where the beams are not propped."""
    project = analysis.project
    if not is_propped(project):
        return None
    half_length = project.bridge.length / 2
    lever = maximum(analysis.profile.web_foot, 1.0)
    torque = project.traffic.gamma_construction * casting_torque(analysis) * half_length
    weight = project.practice.casting_stabilising_factor * casting_weight(analysis) * half_length
    hold_down = maximum(torque - weight * lever, 0.0) / (2 * lever)
    largest = torque.max(axis=1, keepdims=True)
    return Props(largest, lever, largest / lever, hold_down.max(axis=1, keepdims=True))
