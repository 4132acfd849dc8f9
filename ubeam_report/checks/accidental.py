"""The slab in the accidental situation: an axle on the footway, and impact on a kerb or a barrier.

An impact bends and pulls the slab. It is followed from its foot to the cantilever's root and into the panels,
and the top bars must be anchored beyond the foot. docs/slab.md gives the lengths that carry it.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ubeam_report.arrays import Array, Real, at_least, clip, maximum, minimum
from ubeam_report.checks.record import Check
from ubeam_report.checks.slab_end import CANTILEVER_BARS, cantilever_at_end, linked_shear
from ubeam_report.checks.slab_sections import (
    SlabSection,
    across,
    at_free_end,
    cantilever_length,
    cantilever_section,
)
from ubeam_report.checks.slab_shear import concrete_shear
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.codes.citations import cite, under_every_code
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic.model import KN
from ubeam_report.codes.units import Mm, Mm2PerMm, MPa, N, NmmPerMm, NPerMm, Ratio
from ubeam_report.loads.impact import Impact, impacts
from ubeam_report.loads.local_effects import LocalEffect, zone_starts
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import Reinforcement

_ACCIDENT: dict[str, Any] = {"stage": "final", "combination": "accidental"}
_CARRY_OVER = 0.5  # of the root's moment, at most, to the middle of the panel over the outer beam
_GOOD_BOND_HEIGHT = 250.0  # mm above the soffit: EN 1992-1-1 figure 8.2


@formula("L")
def _carrying_length(*, L_0: Mm, s: Mm, k_a: Ratio, a: Mm, D: Mm) -> Mm:
    """A load L_0 long spreads by s each way to its foot, a from the section and D from the slab's end."""
    L_f: Mm = L_0 + s + minimum(s, D)
    return maximum(L_f, k_a * a / 2 + minimum(k_a * a / 2, D))


@formula("n_Ed")
def _pull(*, A_d: N, L: Mm) -> NPerMm:
    return A_d / L


@formula("m_Ed")
def _impact_moment(*, m_G: NmmPerMm, k_Q: Ratio, m_Q: NmmPerMm, n_Ed: NPerMm, h_A: Mm, h: Mm) -> NmmPerMm:
    """About the slab's mid-plane, for a force h_A above its top."""
    return m_G + k_Q * m_Q + n_Ed * (h_A + h / 2)


@formula("m_s")
def _about_the_bars(*, k: Ratio, m_Ed: NmmPerMm, n_Ed: NPerMm, d: Mm, h: Mm) -> NmmPerMm:
    """The section takes the share k of the moment."""
    return maximum(k * m_Ed - n_Ed * (d - h / 2), 0)


@formula("a_req")
def _with_pull(*, a_m: Mm2PerMm, n_Ed: NPerMm, f_yd: MPa) -> Mm2PerMm:
    return a_m + n_Ed / f_yd


@formula("sigma_sd")
def _bar_stress(*, f_yd: MPa, a_req: Mm2PerMm, a_s: Mm2PerMm) -> MPa:
    return f_yd * a_req / a_s


@formula("l_prov")
def _beyond_the_foot(*, b: Mm, c_top: Mm, c_bottom: Mm, h: Mm, phi: Mm) -> Mm:
    """Along the bar, from a foot b inside the edge to the end of the leg that turns down there."""
    return at_least(b - c_top + h - c_top - c_bottom - 2 * phi, 1)


@dataclass(frozen=True)
class _Struck:
    """A section under one impact, whose foot lies `lever` (mm) further out."""

    section: SlabSection
    impact: Impact
    lever: Real

    def steel(
        self, effect: LocalEffect, *, lasting: Real = 1.0, axle: float = 1.0, share: Real = 1.0
    ) -> tuple[Array, Array]:
        """The moment about the bars and the area that they need, with shares of each load."""
        project = self.section.analysis.project
        traffic = project.traffic
        strip = self.section.strip
        impact = self.impact
        length = _carrying_length(
            L_0=impact.length,
            s=impact.height if impact.spreads else strip.depth,
            k_a=project.practice.impact_spread_ratio,
            a=self.lever,
            D=0.0 if self.section.at_free_end else zone_starts(project.bridge)[[0, 2]],
        )
        pull = _pull(A_d=impact.force, L=length)
        if impact.on == "barrier":
            factor, vehicle = impact.vertical / (traffic.accidental_axle_kn * KN), effect.accidental_axle
        else:
            factor, vehicle = traffic.psi1_vehicle, effect.peak_vehicle
        moment = _impact_moment(
            m_G=lasting * effect.peak_permanent,
            k_Q=axle * factor,
            m_Q=vehicle,
            n_Ed=pull,
            h_A=impact.height,
            h=strip.thickness,
        )
        on_bars = _about_the_bars(k=share, m_Ed=moment, n_Ed=pull, d=strip.depth, h=strip.thickness)
        return on_bars, _with_pull(a_m=strip.needed(on_bars), n_Ed=pull, f_yd=strip.code.bar_design_stress())

    def records(self, moment: Array, area: Array, applies: Array | bool = True) -> Iterator[Check]:
        """The steel, and the moment up to which it yields."""
        section = self.section
        check_id = f"accidental.{self.impact.on}_impact"
        yield section.record(check_id, area, section.strip.area, "mm²/mm", area, applies=applies, **_ACCIDENT)
        limit = section.strip.concrete_limit
        yield section.record(check_id, moment, limit, "N·mm/mm", applies=applies, **_ACCIDENT)


def _impacts(analysis: Analysis) -> tuple[Impact, ...]:
    return impacts(analysis.project.bridge, analysis.project.traffic)


def _on_footway(analysis: Analysis) -> bool:
    """Whether a stray axle can mount a footway, as it can wherever a kerb can be struck."""
    return any(impact.on == "kerb" for impact in _impacts(analysis))


def _under_axle(section: SlabSection, effect: LocalEffect) -> Check:
    moment = section.analysis.combine_local.accidental_local_moment(effect)
    strip = section.strip
    return section.record(
        "accidental.footway_axle", moment, strip.resistance, "N·mm/mm", strip.needed(moment), **_ACCIDENT
    )


def _at_root(section: SlabSection, effect: LocalEffect) -> Iterator[Check]:
    analysis = section.analysis
    if _on_footway(analysis):
        yield _under_axle(section, effect)
    for impact in _impacts(analysis):
        struck = _Struck(section, impact, maximum(cantilever_length(analysis) - impact.from_edge, 0.0))
        yield from struck.records(*struck.steel(effect))


def _at_foot(section: SlabSection, effect: LocalEffect) -> Iterator[Check]:
    """No wheel stands beyond the foot, and the permanent moment there is at most its share of the root's."""
    analysis = section.analysis
    strip = section.strip
    for impact in _impacts(analysis):
        if impact.on != "barrier":
            continue
        struck = _Struck(section, impact, 0.0)
        lasting = clip(impact.from_edge / cantilever_length(analysis), 0.0, 1.0)
        moment, area = struck.steel(effect, lasting=lasting, axle=0.0)
        yield from struck.records(moment, area)
        stress = _bar_stress(f_yd=strip.code.bar_design_stress(), a_req=area, a_s=strip.area)
        good, poor = (
            strip.code.bar_anchorage(fck=strip.fck, diameter=strip.diameter, good_bond=bond, stress=stress)
            for bond in (True, False)
        )
        room = _beyond_the_foot(
            b=impact.from_edge,
            c_top=strip.cover,
            c_bottom=analysis.geometry.slab_bottom_cover,
            h=strip.thickness,
            phi=strip.diameter,
        )
        low = strip.depth <= _GOOD_BOND_HEIGHT
        for length, applies in ((good, low), (poor, ~low)):
            yield section.record("accidental.anchorage", length, room, "mm", applies=applies, **_ACCIDENT)


def cantilever(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the bars over an outer web, out to the tip."""
    if not _impacts(analysis):
        return
    local = analysis.local
    root = cantilever_section(analysis, bars).in_accident()
    yield from _at_root(root, local.cantilever)
    yield from _at_root(root.named("backspan"), local.backspan)
    yield from _at_foot(root.named("barrier_foot"), local.cantilever)
    shear = analysis.combine_local.accidental_local_shear(local.cantilever_shear)
    yield root.record("accidental.slab_shear", shear, concrete_shear(root.strip), "N/mm", **_ACCIDENT)


def free_end(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the end strip's top bars, over an outer web and at the foot of a barrier."""
    if _impacts(analysis):
        section = cantilever_at_end(analysis, bars).in_accident()
        yield from _at_root(section, analysis.local.free_end.cantilever)
        yield from _at_foot(section.named("end_barrier_foot"), analysis.local.free_end.cantilever)


def free_end_shear(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the cantilever's shear at the free end, without links and with them."""
    if not _impacts(analysis):
        return
    effects = analysis.local.free_end
    section = at_free_end(analysis, bars, "top", CANTILEVER_BARS, "end_cantilever").in_accident()
    linked = bars["slab_end_links"].count > 0
    for effect, resistance, applies in (
        (effects.cantilever_shear, concrete_shear(section.strip), ~linked),
        (effects.cantilever_strip_shear, linked_shear(section.strip, bars), linked),
    ):
        shear = analysis.combine_local.accidental_local_shear(effect)
        yield section.record("accidental.slab_shear", shear, resistance, "N/mm", applies=applies, **_ACCIDENT)


def _in_panels(section: SlabSection, effects: tuple[LocalEffect, ...]) -> Iterator[Check]:
    """A foot that stands inside the outer web puts its whole couple on a panel, in either sense."""
    analysis = section.analysis
    for effect in effects:
        if _on_footway(analysis):
            yield _under_axle(section, effect)
        for impact in _impacts(analysis):
            if (inside := _inside_web(analysis, impact)).any():
                struck = _Struck(section, impact, 0.0)
                yield from struck.records(*struck.steel(effect), applies=inside)


def _inside_web(analysis: Analysis, impact: Impact) -> Array:
    return np.asarray(impact.from_edge > cantilever_length(analysis) + analysis.geometry.profile.seat)


def top_layer(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the top layer alone, beyond the extra bars."""
    if not _impacts(analysis):
        return
    local = analysis.local
    section = across(analysis, "top", [bars["slab_top_transverse"]], "panel").in_accident()
    yield from _in_panels(section, (local.hogging, local.hogging_over_beam))
    for impact in _impacts(analysis):
        lever = maximum(cantilever_length(analysis) - impact.from_edge, 0.0)
        struck = _Struck(section.named("panel_over_beam"), impact, lever)
        yield from struck.records(*struck.steel(local.backspan, share=_CARRY_OVER))


def bottom_layer(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the panels in sagging."""
    if _impacts(analysis):
        section = across(analysis, "bottom", [bars["slab_bottom_transverse"]], "panel").in_accident()
        yield from _in_panels(section, (analysis.local.sagging,))


SPECS = (
    CheckSpec("accidental.footway_axle", under_every_code("EN 1991-2 4.7.3.1")),
    CheckSpec("accidental.slab_shear", under_every_code("EN 1991-2 4.7.3.1")),
    CheckSpec("accidental.kerb_impact", under_every_code("EN 1991-2 4.7.3.2"), sides="needed_provided"),
    CheckSpec("accidental.barrier_impact", under_every_code("EN 1991-2 4.7.3.3"), sides="needed_provided"),
    CheckSpec("accidental.anchorage", cite(ehe="69.5.1.2", general="8.4.4")),
)
CALCULATIONS = (
    OfBars("slab_bottom_transverse", bottom_layer),
    OfBars("slab_top_transverse", top_layer),
    OfBars("slab_cantilever_extra", cantilever),
    OfBars("slab_end_links", free_end_shear),
    OfBars("slab_end_top_bars", free_end),
)
