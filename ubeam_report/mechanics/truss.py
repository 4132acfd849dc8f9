"""The truss that carries shear and torsion in the webs: its strut angle and the forces that follow."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, clip, floor, maximum, minimum, sqrt, where
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import Cell
from ubeam_report.model.project import Project

LEVER_ARM = 0.9
_COT_STEP = 0.05


@dataclass(frozen=True)
class Truss:
    """Arrays are (n, places), but `d`, `z` and `b0`, which are (n, 1).

    `shear` and `torque` act at the station; `link_shear` and `link_torque` are what its links must carry.
    """

    d: Array
    z: Array
    b0: Array
    sigma_cp: Array
    cot_theta: Array
    shear: Array
    torque: Array
    link_shear: Array
    link_torque: Array
    shear_crushing: Array
    torque_crushing: Array
    exponent: Array
    concrete_shear: Array
    shift: Array
    torsion_pull: Array  # the longitudinal force of the torque, over the whole perimeter


@dataclass(frozen=True)
class TrussLoads:
    """Design forces at the stations and where the links are sized, and the bonded prestress."""

    shear: Array
    torque: Array
    link_shear: Array
    link_torque: Array
    prestress: Array
    tension_steel: Array


@formula("sigma_cp")
def mean_compression(*, P: N, A: Mm2) -> MPa:
    return P / A


@formula("N_T")
def torsion_pull(*, T_Ed: Nmm, u_e: Mm, A_e: Mm2, cot_theta: Ratio) -> N:
    return T_Ed * u_e * cot_theta / (2 * A_e)


def tension_height(geometry: Geometry) -> Array:
    """The centroid of the bottom strands, above the soffit."""
    strands = geometry.strands
    weight = where(strands.bottom, strands.count, 0.0) + 1e-9
    return np.asarray(
        (weight * strands.height).sum(axis=1, keepdims=True) / weight.sum(axis=1, keepdims=True)
    )


def truss_of(
    project: Project, geometry: Geometry, cell: Cell, *, fck: Array, d: Array, area: Array, loads: TrussLoads
) -> Truss:
    """The flattest strut that the code favours, steepened in steps of 0.05 where the web would crush."""
    code = project.concrete
    b0 = 2 * geometry.profile.web_thickness
    sigma_cp = mean_compression(P=maximum(loads.prestress, 0.0), A=area)
    exponent = code.torsion_exponent(h_e=cell.wall, b0=b0)

    def crushing(cot_theta: Array | float) -> tuple[Array, Array]:
        return (
            code.web_crushing(fck=fck, b0=b0, d=d, sigma_cp=sigma_cp, cot_theta=cot_theta),
            code.torsion_crushing(
                fck=fck, A_e=cell.area, h_e=cell.wall, sigma_cp=sigma_cp, cot_theta=cot_theta
            ),
        )

    # Both resistances fall from their value at 45° as 2 / (cot + tan).
    shear_at_45, torque_at_45 = (maximum(limit, 1.0) for limit in crushing(1.0))
    used = ((loads.shear / shear_at_45) ** exponent + (loads.torque / torque_at_45) ** exponent) ** (
        1 / exponent
    )
    used = clip(used, 0.1, 1.0)
    flattest = floor((1 + sqrt(1 - used**2)) / used / _COT_STEP) * _COT_STEP
    cot_theta = minimum(maximum(flattest, 1.0), code.strut_angle(fck=fck, sigma_cp=sigma_cp))

    shear_crushing, torque_crushing = crushing(cot_theta)
    concrete_shear = code.concrete_shear(
        fck=fck, b0=b0, d=d, rho_l=loads.tension_steel / (b0 * d), sigma_cp=sigma_cp, cot_theta=cot_theta
    )
    return Truss(
        d=d,
        z=LEVER_ARM * d,
        b0=b0,
        sigma_cp=sigma_cp,
        cot_theta=cot_theta,
        shear=loads.shear,
        torque=loads.torque,
        link_shear=loads.link_shear,
        link_torque=loads.link_torque,
        shear_crushing=shear_crushing,
        torque_crushing=torque_crushing,
        exponent=exponent,
        concrete_shear=concrete_shear,
        shift=code.shift(d=d, cot_theta=cot_theta, V=maximum(loads.shear, 1.0), V_c=concrete_shear),
        torsion_pull=torsion_pull(T_Ed=loads.torque, u_e=cell.perimeter, A_e=cell.area, cot_theta=cot_theta),
    )
