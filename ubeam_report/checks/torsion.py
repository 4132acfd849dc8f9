"""Torsion of the closed cell: its struts, alone and together with shear."""

from collections.abc import Iterator

from ubeam_report.arrays import Array
from ubeam_report.checks.flat_strut import web_truss
from ubeam_report.checks.places import along
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis


@formula("eta")
def _interaction(*, T_Ed: Nmm, T_max: Nmm, V_Ed: N, V_max: N, p: Ratio) -> Ratio:
    return (T_Ed / T_max) ** p + (V_Ed / V_max) ** p


def wall_steel(analysis: Analysis) -> Array:
    """Return the transverse steel (mm²/mm) that the greatest torque needs in the slab, shape (n, places)."""
    return analysis.code.torsion_links(
        T=analysis.link_forces.torque.torque,
        A_e=analysis.sections.cell.area,
        cot_theta=analysis.truss.flange_cot_theta,
    )


def checks(analysis: Analysis) -> Iterator[Check]:
    """Yield the struts under the greatest torque, and under the shear and torque that load a web most."""
    truss = web_truss(analysis)
    torque = analysis.forces.torque.torque
    yield along(analysis, "torsion.struts", torque, truss.torque_crushing, "N·mm", part="web", **ULTIMATE)
    together = _interaction(
        T_Ed=truss.torque,
        T_max=truss.torque_crushing,
        V_Ed=truss.shear,
        V_max=truss.shear_crushing,
        p=truss.exponent,
    )
    yield along(analysis, "torsion.interaction", together, 1.0, "", part="web", **ULTIMATE)


SPECS = (
    CheckSpec("torsion.struts", cite(ehe="45.2.2.1", general="6.3.2")),
    CheckSpec("torsion.interaction", cite(ehe="45.3.2.2", general="6.3.2")),
)
CALCULATIONS = (OfConcrete(checks),)
