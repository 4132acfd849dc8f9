"""The strands in the bed, from jacking to just before release."""

import math
from dataclasses import dataclass

from ubeam_report.arrays import Array
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Hours, Kelvin, Mm, MPa, Ratio
from ubeam_report.model.project import Project

THERMAL_EXPANSION = 1e-5  # per K
_JACKING_STEP = 5.0  # MPa


@dataclass(frozen=True)
class Bed:
    """Stresses in MPa, the same for every design. `hours` is the age for relaxation, heat curing included."""

    jacking: float
    draw_in: Array
    relaxation: Array
    heat: Array
    hours: Array

    @property
    def stress(self) -> Array:
        """Return the stress (MPa) that is left at the end of curing."""
        return self.jacking - self.draw_in - self.relaxation - self.heat


@formula("Delta_sigma_a")
def draw_in_loss(*, E_p: MPa, a: Mm, L_bed: Mm) -> MPa:
    """Return the loss when the wedges slip by a over the length of the bed."""
    return E_p * a / L_bed


@formula("Delta_sigma_T")
def heat_loss(*, K: Ratio, alpha: Ratio, E_p: MPa, Delta_T: Kelvin) -> MPa:
    """Return the loss when heat curing lengthens the strands before the concrete grips them."""
    return K * alpha * E_p * Delta_T


@formula("t_eq")
def relaxation_time(*, t: Hours, t_c: Hours, Delta_T: Kelvin) -> Hours:
    """Return the time that relaxes as much as t does with t_c hours at 20 °C + ΔT (EN 1992-1-1 10.3.2.1)."""
    return t + (1.14**Delta_T - 1) * t_c


def bed_of(project: Project) -> Bed:
    """Return the jacking stress and the losses in the bed (MPa), which are the same for every design.

    Unless the project sets it, the jacking stress is the highest that meets both of the code's limits.
    """
    code = project.concrete
    if project.construction.jacking_stress is not None:
        return _bed(project, project.construction.jacking_stress)
    bed = _bed(project, _JACKING_STEP * math.floor(float(code.jacking_limit()) / _JACKING_STEP + 1e-9))
    while (excess := float(bed.stress - code.released_strand_limit())) > 0:
        bed = _bed(project, bed.jacking - _JACKING_STEP * math.ceil(excess / _JACKING_STEP))
    return bed


def _bed(project: Project, jacking: float) -> Bed:
    code = project.concrete
    works = project.construction
    draw_in = draw_in_loss(E_p=code.strand_modulus, a=works.draw_in, L_bed=works.bed_length)
    hours = relaxation_time(t=24 * works.release_age, t_c=works.curing_hours, Delta_T=works.curing_rise)
    return Bed(
        jacking=jacking,
        draw_in=draw_in,
        relaxation=code.relaxation(sigma=jacking - draw_in, hours=float(hours)),
        heat=heat_loss(
            K=code.heat_loss_factor,
            alpha=THERMAL_EXPANSION,
            E_p=code.strand_modulus,
            Delta_T=works.curing_rise,
        ),
        hours=hours,
    )
