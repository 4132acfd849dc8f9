"""The slab's four layers of bars: bending under wheels, and the shear flow along the slab."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.checks import shear
from ubeam_report.checks.places import largest_by_slab_zone
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.slab_sections import (
    SlabSection,
    across,
    along_span,
    cantilever_section,
    effective_area,
)
from ubeam_report.checks.slab_service import in_service
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.checks.torsion import wall_steel
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm2PerMm, Ratio
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import Reinforcement

_END_ZONE = np.array([True, False])


@formula("a_req")
def _with_flange_shear(*, a_sf: Mm2PerMm, a_m: Mm2PerMm, k_sf: Ratio) -> Mm2PerMm:
    return maximum(a_sf, a_m + k_sf * a_sf)


@formula("a_req")
def _with_torsion(*, a_flow: Mm2PerMm, a_T: Mm2PerMm) -> Mm2PerMm:
    return a_flow + a_T


@formula("a_s")
def _both_faces(*, a_top: Mm2PerMm, a_bottom: Mm2PerMm) -> Mm2PerMm:
    return a_top + a_bottom


def in_bending(section: SlabSection, check_id: str, effect: LocalEffect) -> Iterator[Check]:
    """The records of a section under a moment: its strength under `check_id`, then service and fatigue."""
    moment = section.analysis.combine_local.local_moment(effect)
    strip = section.strip
    yield section.record(check_id, moment, strip.resistance, "N·mm/mm", strip.needed(moment), **ULTIMATE)
    yield from in_service(section, effect)


def _for_bending(section: SlabSection, effect: LocalEffect) -> Array:
    return section.strip.needed(section.analysis.combine_local.local_moment(effect))


def _in_plane(top: SlabSection, bars: Reinforcement, bending: Array, *, over_beam: bool) -> Check:
    """The flow along the slab may use the bars of both faces. Over a beam the slab is a wall of the cell."""
    analysis = top.analysis
    code = analysis.code
    flow = shear.slab_flow(analysis, analysis.truss.link_shear, over_beam=over_beam)
    for_flow = code.flange_steel(flow=largest_by_slab_zone(analysis, flow), in_tension=False)
    need = _with_flange_shear(a_sf=for_flow, a_m=bending, k_sf=code.flange_shear_share)
    if over_beam:
        need = _with_torsion(a_flow=need, a_T=largest_by_slab_zone(analysis, wall_steel(analysis)))
    bottom = effective_area(analysis, bars["slab_bottom_transverse"].area)
    provided = _both_faces(a_top=top.strip.area, a_bottom=bottom)
    check_id = "torsion.slab_steel" if over_beam else "shear.flange_steel"
    return top.record(check_id, need, provided, "mm²/mm", need - bottom, **ULTIMATE)


def bottom_transverse(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the panels in sagging."""
    section = across(analysis, "bottom", [bars["slab_bottom_transverse"]], "panel")
    yield from in_bending(section, "transverse.sagging", analysis.local.sagging)


def top_transverse(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the panels in hogging, between the beams and over them."""
    local = analysis.local
    between = across(analysis, "top", [bars["slab_top_transverse"]], "panel")
    if analysis.project.bridge.beams > 1:
        yield from in_bending(between, "transverse.hogging", local.hogging)
        yield _in_plane(between, bars, _for_bending(between, local.hogging), over_beam=False)
    over_beam = between.named("panel_over_beam")
    yield from in_bending(over_beam, "transverse.hogging", local.hogging_over_beam)
    bottom = across(analysis, "bottom", [bars["slab_bottom_transverse"]], "panel")
    bending = maximum(_for_bending(bottom, local.sagging), _for_bending(over_beam, local.hogging_over_beam))
    yield _in_plane(over_beam, bars, bending, over_beam=True)


def cantilever(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the sections on both sides of an outer web."""
    root = cantilever_section(analysis, bars)
    for part, effect in (("cantilever", analysis.local.cantilever), ("backspan", analysis.local.backspan)):
        section = root.named(part)
        yield from in_bending(section, "transverse.cantilever", effect)
        yield _in_plane(section, bars, _for_bending(section, effect), over_beam=part == "backspan")


def bottom_longitudinal(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of sagging along the span. The beam's bending vanishes at the ends, so it gives no help."""
    section = along_span(analysis, bars, "bottom")
    records = in_bending(section, "transverse.longitudinal", analysis.local.longitudinal)
    yield from _only_in(records, ~_END_ZONE) if analysis.project.bridge.skew else records


def end_longitudinal(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The same records for the end zone of a skewed slab, whose twisting moments need extra bars."""
    if analysis.project.bridge.skew:
        section = along_span(analysis, bars, "bottom", bars["slab_end_longitudinal"])
        records = in_bending(section, "transverse.longitudinal", analysis.local.longitudinal)
        yield from _only_in(records, _END_ZONE)


def _only_in(records: Iterator[Check], zones: Array) -> Iterator[Check]:
    return (replace(check, applies=zones & check.applies) for check in records)


_BENDING = cite(ehe="42.1", general="6.1")
SPECS = (
    CheckSpec(
        "torsion.slab_steel",
        cite(ehe="45.2.2.2", general="6.3.2"),
        section="slab_shear",
        sides="needed_provided",
    ),
    CheckSpec("transverse.cantilever", _BENDING, section="slab_bending"),
    CheckSpec("transverse.hogging", _BENDING, section="slab_bending"),
    CheckSpec("transverse.sagging", _BENDING, section="slab_bending"),
    CheckSpec("transverse.longitudinal", _BENDING, section="slab_bending"),
)
CALCULATIONS = (
    OfBars("slab_bottom_transverse", bottom_transverse),
    OfBars("slab_top_transverse", top_transverse),
    OfBars("slab_cantilever_extra", cantilever),
    OfBars("slab_bottom_longitudinal", bottom_longitudinal),
    OfBars("slab_end_longitudinal", end_longitudinal),
)
