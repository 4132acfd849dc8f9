"""The truss that carries shear and torsion in the webs: its strut angle and the forces that follow."""

from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array, Real, clip, floor, maximum, minimum, sqrt, where
from ubeam_report.codes.common.resistance import lever_arm_of
from ubeam_report.codes.concrete import ConcreteCode
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm2, MPa, N
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import Cell
from ubeam_report.model.project import Project

COT_STEP = 0.05  # cot θ is rounded to this, so that a checker can key it in
_LEAST_USE = 0.1  # struts used less than this could lie far flatter than any code allows


@dataclass(frozen=True)
class TrussLoads:
    """Design forces (N, N·mm) at the stations and where their links are sized, shape (n, places).

    Shear and torque act together. `prestress` (N) and `tension_steel` (mm²) count what is bonded.
    """

    shear: Array
    torque: Array
    link_shear: Array
    link_torque: Array
    prestress: Array
    tension_steel: Array


@dataclass(frozen=True)
class Truss:
    """Arrays are (n, places), but `fck`, `d`, `z`, `b0` and `exponent`, which are (n, 1).

    `shear` and `torque` act at the station; `link_shear` and `link_torque` are what its links must carry.
    `cot_theta` is the angle in the webs, and `flange_cot_theta` that of the torsion flow in the slab and the
    bottom flange. `chosen` says that the webs' angle is final for the design's own bars.
    """

    fck: Array
    d: Array
    z: Array
    b0: Array
    sigma_cp: Array
    rho_l: Array
    shear: Array
    torque: Array
    link_shear: Array
    link_torque: Array
    exponent: Array
    flange_cot_theta: Array
    cot_theta: Array
    shear_crushing: Array
    torque_crushing: Array
    concrete_shear: Array
    chosen: bool = False


@formula("sigma_cp")
def mean_compression(*, P: N, A: Mm2) -> MPa:
    """Return the mean compression of a section from its bonded prestress."""
    return P / A


def tension_height(geometry: Geometry) -> Array:
    """Return the height (mm) of the bottom strands' centroid above the soffit, shape (n, 1)."""
    strands = geometry.strands
    weight = where(strands.bottom, strands.count, 0.0) + 1e-9
    return np.asarray(
        (weight * strands.height).sum(axis=1, keepdims=True) / weight.sum(axis=1, keepdims=True)
    )


def rounded_down(cot_theta: Array) -> Array:
    """Return the next steeper of the angles that a truss may take, and no steeper than 45°."""
    return maximum(floor(cot_theta / COT_STEP + 1e-9) * COT_STEP, 1.0)


def truss_of(
    project: Project, geometry: Geometry, cell: Cell, *, fck: Array, d: Array, area: Array, loads: TrussLoads
) -> Truss:
    """Return the truss with the flattest strut that the code favours and that does not crush."""
    code = project.concrete
    b0 = 2 * geometry.profile.web_thickness
    sigma_cp = mean_compression(P=maximum(loads.prestress, 0.0), A=area)
    rho_l = loads.tension_steel / (b0 * d)
    exponent = code.torsion_exponent(h_e=cell.wall, b0=b0)

    # Both resistances fall from their value at 45° as 2 / (cot + tan).
    shear_at_45, torque_at_45 = _crushing(code, cell, fck, b0, d, sigma_cp, 1.0)
    together = (loads.shear / shear_at_45) ** exponent + (loads.torque / torque_at_45) ** exponent
    used = clip(together ** (1 / exponent), _LEAST_USE, 1.0)
    flattest = rounded_down((1 + sqrt(1 - used**2)) / used)
    cot_theta = minimum(flattest, code.strut_angle(fck=fck, sigma_cp=sigma_cp))

    shear_crushing, torque_crushing = _crushing(code, cell, fck, b0, d, sigma_cp, cot_theta)
    return Truss(
        fck=fck,
        d=d,
        z=lever_arm_of(d),
        b0=b0,
        sigma_cp=sigma_cp,
        rho_l=rho_l,
        shear=loads.shear,
        torque=loads.torque,
        link_shear=loads.link_shear,
        link_torque=loads.link_torque,
        exponent=exponent,
        flange_cot_theta=cot_theta,
        cot_theta=cot_theta,
        shear_crushing=shear_crushing,
        torque_crushing=torque_crushing,
        concrete_shear=code.concrete_shear(
            fck=fck, b0=b0, d=d, rho_l=rho_l, sigma_cp=sigma_cp, cot_theta=cot_theta
        ),
    )


def at_angle(code: ConcreteCode, cell: Cell, truss: Truss, cot_theta: Array) -> Truss:
    """Return the same truss with another strut angle in its webs."""
    shear, torque = _crushing(code, cell, truss.fck, truss.b0, truss.d, truss.sigma_cp, cot_theta)
    return replace(
        truss,
        cot_theta=cot_theta,
        shear_crushing=shear,
        torque_crushing=torque,
        concrete_shear=concrete_shear_at(code, truss, cot_theta),
    )


def concrete_shear_at(code: ConcreteCode, truss: Truss, cot_theta: Real) -> Array:
    """Return the shear (N) that the concrete adds to the links at a strut angle, shape (n, places)."""
    return code.concrete_shear(
        fck=truss.fck, b0=truss.b0, d=truss.d, rho_l=truss.rho_l, sigma_cp=truss.sigma_cp, cot_theta=cot_theta
    )


def _crushing(
    code: ConcreteCode, cell: Cell, fck: Array, b0: Array, d: Array, sigma_cp: Array, cot_theta: Real
) -> tuple[Array, Array]:
    """Return the shear and the torque that each alone crush the struts. Both are positive."""
    return (
        code.web_crushing(fck=fck, b0=b0, d=d, sigma_cp=sigma_cp, cot_theta=cot_theta),
        code.torsion_crushing(fck=fck, A_e=cell.area, h_e=cell.wall, sigma_cp=sigma_cp, cot_theta=cot_theta),
    )
