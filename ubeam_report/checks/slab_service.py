"""Crack width and fatigue of a section of the slab."""

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.checks.places import in_slab_zones
from ubeam_report.checks.record import FATIGUE, Check
from ubeam_report.checks.spec import CheckSpec
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, MPa, NmmPerMm
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip


@formula("m_cr")
def _cracking_moment(*, f_ctm: MPa, h: Mm) -> NmmPerMm:
    return f_ctm * h**2 / 6


@formula("m")
def _on_open_cracks(*, m_k: NmmPerMm, m_cr: NmmPerMm, m_qp: NmmPerMm) -> NmmPerMm:
    return where(m_k > m_cr, m_qp, 0)


def slab_width(analysis: Analysis, strip: Strip, spacing: Array, effect: LocalEffect, part: str) -> Check:
    code = analysis.code
    cracking = _cracking_moment(f_ctm=code.tensile_strength(fck=strip.fck), h=strip.thickness)
    moment = _on_open_cracks(
        m_k=analysis.combine_local.characteristic_local_moment(effect),
        m_cr=cracking,
        m_qp=analysis.combine_local.sustained_local_moment(effect),
    )
    width = code.crack_width(
        fck=strip.fck,
        sigma_s=strip.bar_stress(moment),
        sigma_sr=strip.bar_stress(cracking),
        cover=strip.cover,
        diameter=strip.diameter,
        spacing=spacing,
        area=strip.area,
        h=strip.thickness,
        d=strip.depth,
        x=strip.neutral_axis,
        in_bending=True,
    )
    limit = code.slab_crack_limit(analysis.project.site.slab_exposure)
    where_ = {"stage": "service", "combination": "quasi_permanent", "part": part}
    return in_slab_zones(analysis, "cracking.slab_width", width, limit, "mm", **where_)


def slab_bars(analysis: Analysis, strip: Strip, effect: LocalEffect, part: str) -> Check:
    code = analysis.code
    stress = code.fatigue_range(delta_sigma=strip.bar_stress(effect.fatigue), kind="bar")
    limit = code.fatigue_limit("bar")
    needs = strip.area * stress / limit
    return in_slab_zones(
        analysis, "fatigue.slab_bars", stress, limit, "MPa", part=part, needs=needs, **FATIGUE
    )


def slab_concrete(analysis: Analysis, strip: Strip, effect: LocalEffect, part: str) -> Check:
    """The compressed face of a slab section under passing wheels."""
    load = analysis.code.concrete_fatigue_load
    (psi_v, psi_u) = analysis.combine.psi("frequent")
    frequent = maximum(psi_v * effect.vehicle + psi_u * effect.uniform, psi_v * effect.single_axle)
    passing = {"fatigue": effect.fatigue, "frequent": frequent}[load]
    low = strip.concrete_stress(effect.permanent)
    high = strip.concrete_stress(effect.permanent + passing)
    demand, limit = analysis.code.concrete_fatigue(fck=strip.fck, sigma_min=low, sigma_max=high)
    return in_slab_zones(
        analysis, "fatigue.concrete", demand, limit, "MPa", stage="service", combination=load, part=part
    )


SPECS = (
    CheckSpec("cracking.slab_width", cite(ehe="49.2.4", general="7.3.4"), section="slab_service"),
    CheckSpec("fatigue.slab_bars", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),
)
