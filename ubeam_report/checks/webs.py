"""What the checks of a web share: its transverse moment, its links' force and its strut's width."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, minimum, take
from ubeam_report.checks.places import slab_zones_at_stations
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, N, Nmm, NmmPerMm, NPerMm, Ratio
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.shifted_strut import BentWeb, leg_depth
from ubeam_report.mechanics.truss import Truss
from ubeam_report.model.bars import Bars

LEGS_IN_A_WEB = 2
WEB_LEGS = 2 * LEGS_IN_A_WEB  # in a beam
Found = TypeVar("Found")
_Kept = tuple[tuple[Bars, ...], Any]  # the arguments and the result


def kept(function: Callable[..., Found]) -> Callable[..., Found]:
    """Keep a function's last result with the analysis that is its first argument; the others are bars.

    The sizer asks for the same values at each trial of each group, often for fewer and fewer of the designs.
    """
    key = f"_{function.__name__}"

    @wraps(function)
    def remembered(analysis: Analysis, *bars: Bars) -> Found:
        last: _Kept | None = _last(analysis, key)
        if last is None or not all(map(_same, last[0], bars)):
            last = vars(analysis)[key] = (bars, function(analysis, *bars))
        found: Found = last[1]
        return found

    return remembered


def _last(analysis: Analysis, key: str) -> _Kept | None:
    """Return what was kept with an analysis, or else its rows of what was kept with the whole batch."""
    if key not in vars(analysis) and (source := analysis.taken_from):
        whole, rows = source
        last = _last(whole, key)
        if last and all(bars.area.shape[:-1] == (len(whole.designs),) for bars in last[0]):
            vars(analysis)[key] = take(last, rows)
    return vars(analysis).get(key)


def _same(one: Bars, other: Bars) -> bool:
    return one is other or all(map(np.array_equal, vars(one).values(), vars(other).values()))


@formula("n_w")
def _link_force(*, V_Ed: N, V_c: N, z: Mm, T_Ed: Nmm, A_e: Mm2, cot_theta: Ratio) -> NPerMm:
    """Return the force in both legs of the web in which shear and torsion add."""
    return (maximum(V_Ed - V_c, 0) / (2 * z) + T_Ed / (2 * A_e)) / cot_theta


@formula("n_w")
def _or_torsion_alone(*, n_q: NPerMm, T_Ed: Nmm, A_e: Mm2, cot_theta: Ratio) -> NPerMm:
    """Return the larger force, since the concrete takes no share of the greatest torque."""
    return maximum(n_q, T_Ed / (2 * A_e * cot_theta))


@formula("b_s")
def _strut_width(*, b_w: Mm, V_Ed: N, V_max: N, h_e: Mm, T_Ed: Nmm, T_max: Nmm) -> Mm:
    """Return the width that shear and torsion use up. T_max is that of a wall h_e thick."""
    return b_w * V_Ed / V_max + h_e * T_Ed / T_max


@formula("m_Ed")
def _or_stray_axle(*, m_Ed_P: NmmPerMm, m_Ed_A: NmmPerMm, k_A: Ratio) -> NmmPerMm:
    """Return the worse of the persistent and the accidental situation."""
    return maximum(m_Ed_P, m_Ed_A / k_A)


def link_force(analysis: Analysis, truss: Truss, *, in_service: bool = True) -> Array:
    """Return the force (N/mm) that a truss asks of both legs of a web together, shape (n, places)."""
    cell = {"A_e": analysis.sections.cell.area, "cot_theta": truss.cot_theta}
    force = _link_force(
        V_Ed=truss.link_shear, V_c=truss.concrete_shear, z=truss.z, T_Ed=truss.link_torque, **cell
    )
    if not in_service or not truss.concrete_shear.any():
        return force
    return _or_torsion_alone(n_q=force, T_Ed=analysis.link_forces.torque.torque, **cell)


def bent_web(analysis: Analysis, truss: Truss, force: Array, moment: Array, diameter: Real) -> BentWeb:
    """Return a web with links of a diameter (mm), under a truss's link force and a moment (N·mm/mm)."""
    thickness = analysis.profile.web_thickness
    return BentWeb(
        thickness=thickness,
        leg_depth=leg_depth(c=analysis.geometry.beam_cover, phi=diameter, b_w=thickness),
        strength=analysis.code.strut_strength(fck=truss.fck, sigma_cp=truss.sigma_cp),
        link_force=force,
        strut_width=_strut_width(
            b_w=thickness,
            V_Ed=truss.link_shear,
            V_max=truss.shear_crushing,
            h_e=analysis.sections.cell.wall,
            T_Ed=truss.link_torque,
            T_max=truss.torque_crushing,
        ),
        moment=moment,
    )


def wall_moment(analysis: Analysis, effect: LocalEffect) -> Array:
    """Return the design transverse moment (N·mm/mm) of the webs or the bottom flange, shape (n, places).

    An axle that strays onto a footway counts too. Its moment is scaled by the strength that the materials
    gain in an accident, and taken with the ultimate shear flow, which is the larger.
    """
    at_stations = slab_zones_at_stations(analysis, effect)
    moment = analysis.combine_local.local_moment(at_stations)
    if not effect.accidental_axle.any():
        return moment
    code = analysis.code
    in_accident = code.for_situation("accidental")
    steel_gain = in_accident.link_design_stress() / code.link_design_stress()
    fck = analysis.designs.beam_fck
    concrete_gain = in_accident.design_strength(fck=fck) / code.design_strength(fck=fck)
    return _or_stray_axle(
        m_Ed_P=moment,
        m_Ed_A=analysis.combine_local.accidental_local_moment(at_stations),
        k_A=minimum(steel_gain, concrete_gain),
    )


@kept
def web_moment(analysis: Analysis) -> Array:
    """Return the design transverse moment (N·mm/mm) of the webs, shape (n, places)."""
    return wall_moment(analysis, analysis.local.web)
