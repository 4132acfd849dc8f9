"""Stresses, crack width and fatigue of a section of the slab in bending."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ubeam_report.arrays import Array, Real, where
from ubeam_report.checks.record import FATIGUE, PASS_MARK, Check
from ubeam_report.checks.slab_sections import SlabSection, least_area, widest_panel
from ubeam_report.checks.spec import CheckSpec
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, MPa, NmmPerMm, Ratio
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis

_CHARACTERISTIC: dict[str, Any] = {"stage": "service", "combination": "characteristic"}
_ACROSS_PANELS = ("panel", "panel_over_beam", "end_seat", "end_panel")
# Clear widths (mm). Across a narrow panel the second axle of a tandem adds little.
_NARROW_AND_WIDE = (1500.0, 2100.0)


@formula("m_cr")
def _cracking_moment(*, f_ctm: MPa, h: Mm) -> NmmPerMm:
    return f_ctm * h**2 / 6


@formula("m")
def _on_open_cracks(*, m_k: NmmPerMm, m_cr: NmmPerMm, m_qp: NmmPerMm) -> NmmPerMm:
    return where(m_k > m_cr, m_qp, 0)


@formula("m_max")
def _under_fatigue_vehicle(*, m_G_max: NmmPerMm, Delta_m: NmmPerMm) -> NmmPerMm:
    return m_G_max + Delta_m


@formula("Delta_m_axle")
def _under_one_axle(*, k_axle: Ratio, Delta_m: NmmPerMm) -> NmmPerMm:
    return k_axle * Delta_m


def _axle_share(section: SlabSection) -> Real:
    """The fatigue vehicle's axles come in pairs, while the heaviest axles of real lorries stand alone."""
    if section.part not in _ACROSS_PANELS:
        return 1.0
    analysis = section.analysis
    shares = (1.0, analysis.project.practice.panel_axle_share)
    return np.interp(widest_panel(analysis), _NARROW_AND_WIDE, shares)


def _mild_exposure(analysis: Analysis) -> bool:
    """Whether the slab is outside classes XD, XF and XS, the only ones whose compression 7.2(2) limits."""
    no_salt = analysis.project.site.slab_exposure.startswith(("X0", "XC"))
    return no_salt and analysis.code.conditions.frost("slab") == "none"


def in_service(section: SlabSection, effect: LocalEffect) -> Iterator[Check]:
    """The records of a cracked, elastic section under the moment `effect`."""
    strip = section.strip
    code = strip.code
    moment = section.analysis.combine_local.characteristic_local_moment(effect)
    limit = code.compression_limit(fck=strip.fck)
    stress = strip.concrete_stress(moment)
    needed = least_area(strip, stress / limit, 2)  # the compressed depth grows at most as the area's root
    practice = _mild_exposure(section.analysis)
    yield section.record(
        "stress.slab_transverse", stress, limit, "MPa", needed, practice=practice, **_CHARACTERISTIC
    )
    if (bar_limit := code.bar_stress_limit()) is None:
        yield section.record("stress.slab_bars", 0.0, 1.0, "MPa", applies=False, **_CHARACTERISTIC)
    else:
        yield section.record(
            "stress.slab_bars", strip.bar_stress(moment), bar_limit, "MPa", **_CHARACTERISTIC
        )
    yield _crack_width(section, effect, moment)
    yield _bar_fatigue(section, effect)
    yield from _concrete_fatigue(section, effect)


def _crack_width(section: SlabSection, effect: LocalEffect, characteristic: Array) -> Check:
    analysis = section.analysis
    strip = section.strip
    code = strip.code
    cracking = _cracking_moment(f_ctm=code.tensile_strength(fck=strip.fck), h=strip.thickness)
    sustained = analysis.combine_local.sustained_local_moment(effect)
    width = code.crack_width(
        fck=strip.fck,
        sigma_s=strip.bar_stress(_on_open_cracks(m_k=characteristic, m_cr=cracking, m_qp=sustained)),
        sigma_sr=strip.bar_stress(cracking),
        cover=strip.cover,
        diameter=strip.diameter,
        spacing=section.spacing,
        area=strip.area,
        h=strip.thickness,
        d=strip.depth,
        x=strip.neutral_axis,
        in_bending=True,
    )
    limit = code.slab_crack_limit(analysis.project.site.slab_exposure)
    return section.record(
        "cracking.slab_width", width, limit, "mm", stage="service", combination="quasi_permanent"
    )


def _bar_fatigue(section: SlabSection, effect: LocalEffect) -> Check:
    strip = section.strip
    stress = strip.code.fatigue_range(delta_sigma=strip.bar_stress(effect.fatigue), kind="bar")
    limit = strip.code.fatigue_limit("bar")
    return section.record("fatigue.slab_bars", stress, limit, "MPa", strip.area * stress / limit, **FATIGUE)


def _concrete_fatigue(section: SlabSection, effect: LocalEffect) -> Iterator[Check]:
    """The compressed face: by the code's screening rule, and where that fails by the sum of damage."""
    strip = section.strip
    code = strip.code
    works = section.analysis.project.construction
    concrete: dict[str, Any] = {
        "fck": strip.fck,
        "age": max(works.opening_age - works.slab_age, 1.0),
        "cement": works.slab_cement,
        "sigma_min": strip.concrete_stress(effect.peak_permanent),
    }
    load = code.concrete_fatigue_load
    if load == "frequent":
        greatest = section.analysis.combine_local.frequent_local_moment(effect)
    else:
        greatest = _under_fatigue_vehicle(m_G_max=effect.peak_permanent, Delta_m=effect.fatigue)
    demand, limit = code.concrete_fatigue(**concrete, sigma_max=strip.concrete_stress(greatest))
    in_doubt = demand > PASS_MARK * limit
    damage = None
    if in_doubt.any():
        one_axle = _under_one_axle(k_axle=_axle_share(section), Delta_m=effect.fatigue)
        damage = code.concrete_damage(**concrete, delta_sigma=strip.concrete_stress(one_axle))
    screened = True if damage is None else ~in_doubt
    yield section.record(
        "fatigue.concrete", demand, limit, "MPa", applies=screened, stage="service", combination=load
    )
    if damage is not None:
        yield section.record("fatigue.slab_damage", *damage, "MPa", applies=in_doubt, **FATIGUE)


SPECS = (
    CheckSpec(
        "stress.slab_transverse",
        cite(ehe="49.2.1", general="7.2"),
        section="slab_service",
        partly_practice=True,
    ),
    CheckSpec("stress.slab_bars", cite(general="7.2"), section="slab_service"),
    CheckSpec("cracking.slab_width", cite(ehe="49.2.4", general="7.3.4"), section="slab_service"),
    CheckSpec("fatigue.slab_bars", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),
    CheckSpec("fatigue.slab_damage", cite(bridges="6.8.7(101)")),
)
