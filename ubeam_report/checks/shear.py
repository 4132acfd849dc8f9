"""The struts of the webs and of the flanges under shear."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial, reduce

import numpy as np

from ubeam_report.arrays import Array, at_least, maximum, minimum, sqrt, where
from ubeam_report.checks.flat_strut import web_truss
from ubeam_report.checks.places import along, in_end_zone
from ubeam_report.checks.record import AT_CASTING, ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, MPa, N, Nmm, NmmPerMm, NPerMm, Ratio
from ubeam_report.loads.concurrent import DesignForces
from ubeam_report.loads.effects import Forces
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import effective_depth

FlangeFlow = Callable[[Analysis, Array], Array]


@formula("s_Ed")
def _flange_flow(*, V_Ed: N, z: Mm, b_f: Mm, b: Mm) -> NPerMm:
    """Return the flow across a plane beyond which lies the part b_f of a chord b wide."""
    return V_Ed / z * b_f / b


@formula("s_Ed")
def _with_torsion_flow(*, s_V: NPerMm, T_Ed: Nmm, A_e: Mm2) -> NPerMm:
    return s_V + T_Ed / (2 * A_e)


@formula("T_Ed")
def _flange_torque(*, k: Ratio, T_q: Nmm, T_max: Nmm) -> Nmm:
    """Return the torque that a flange takes with the shear of the greatest flow in a web, where T_q acts."""
    return k * T_q + (1 - k) * T_max


@formula("h_f", "6.2.4(105)")
def _strut_depth(*, h: Mm, k: Ratio, m_Ed: NmmPerMm, d: Mm, f_cd: MPa) -> Mm:
    """Return what is left of a flange beside the depth x that its transverse moment compresses."""
    x: Mm = d * (1 - sqrt(at_least(1 - 2 * m_Ed / (f_cd * d**2), 0))) / 0.8
    return at_least(h - k * x, 1)


def bottom_flange_flow(analysis: Analysis, shear: Array) -> Array:
    """Return the longitudinal shear flow (N/mm) between a web and the bottom flange, shape (n, places)."""
    width = analysis.profile.soffit_width
    beyond = maximum(width / 2 - analysis.profile.web_width, 0.0)
    return _flange_flow(V_Ed=shear, z=analysis.truss.z, b_f=beyond, b=width)


def slab_flow(analysis: Analysis, shear: Array, *, over_beam: bool) -> Array:
    """Return the longitudinal shear flow (N/mm) in the slab beside a web, shape (n, places).

    That is on the web's outer side, or in the panel over the beam.
    """
    slab = analysis.sections.slab
    stations = analysis.stations
    beyond = analysis.profile.web_offset if over_beam else stations.of_beams(slab.widest_outstand)
    return _flange_flow(V_Ed=shear, z=analysis.truss.z, b_f=beyond, b=stations.of_beams(slab.effective_width))


def flange_forces(analysis: Analysis, forces: DesignForces, flow_of: FlangeFlow) -> Forces:
    """Return at each place forces that bound the flow in a flange of the cell under any placing of traffic.

    That flow is k times a web's flow plus 1 − k times the torque's, so that mix of their peaks bounds it.
    """
    per_shear = flow_of(analysis, np.ones((1, 1)))
    share = minimum(2 * analysis.sections.cell.height * per_shear, 1.0)
    torque = _flange_torque(k=share, T_q=forces.flow.torque, T_max=forces.torque.torque)
    return replace(forces.flow, torque=torque)


def _flange_limit(analysis: Analysis, effects: tuple[LocalEffect, ...], *, slab: bool) -> Array:
    """Return the flow (N/mm) that crushes the slab or the bottom flange beside its transverse bending."""
    code = analysis.code
    geometry = analysis.geometry
    fck = analysis.designs.slab_fck if slab else analysis.designs.beam_fck
    depth = analysis.designs.slab_thickness if slab else analysis.profile.floor_thickness
    if code.flange_bending_share:
        cover = geometry.slab_cover if slab else geometry.beam_cover
        by_zone = reduce(maximum, map(analysis.combine_local.local_moment, effects))
        depth = _strut_depth(
            h=depth,
            k=code.flange_bending_share,
            m_Ed=where(in_end_zone(analysis), by_zone[:, :1], by_zone[:, 1:]),
            d=effective_depth(h=depth, c=cover, phi=geometry.link_allowance),
            f_cd=code.design_strength(fck=fck),
        )
    return code.flange_crushing(fck=fck, h0=depth, in_tension=not slab)


def checks(analysis: Analysis) -> Iterator[Check]:
    """Yield the crushing of the webs and of the flanges at every station."""
    local = analysis.local
    shear = analysis.combine.shear(analysis.actions.shear)
    casting = analysis.casting_truss
    limit = web_truss(analysis).shear_crushing
    yield along(analysis, "shear.web_crushing", shear, limit, "N", part="web", **ULTIMATE)
    yield along(
        analysis, "shear.web_crushing", casting.shear, casting.shear_crushing, "N", part="web", **AT_CASTING
    )

    def in_cell(flow_of: FlangeFlow) -> Array:
        forces = flange_forces(analysis, analysis.forces, flow_of)
        return _with_torsion_flow(
            s_V=flow_of(analysis, forces.shear), T_Ed=forces.torque, A_e=analysis.sections.cell.area
        )

    over_beam = (local.backspan, local.hogging_over_beam, local.sagging)
    for part, flow, effects in (
        ("slab", slab_flow(analysis, shear, over_beam=False), (local.cantilever, local.hogging)),
        ("panel_over_beam", in_cell(partial(slab_flow, over_beam=True)), over_beam),
        ("bottom_flange", in_cell(bottom_flange_flow), (local.bottom_flange,)),
    ):
        limit = _flange_limit(analysis, effects, slab=part != "bottom_flange")
        yield along(analysis, "shear.flange_crushing", flow, limit, "N/mm", part=part, **ULTIMATE)


SPECS = (
    CheckSpec("shear.web_crushing", cite(ehe="44.2.3.1", general="6.2.3")),
    CheckSpec("shear.flange_crushing", cite(ehe="44.2.3.5", general="6.2.4")),
)
CALCULATIONS = (OfConcrete(checks),)
