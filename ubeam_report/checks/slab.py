"""The slab's four layers of bars: bending under wheels, with the service and shear checks of each section."""

from collections.abc import Iterator
from dataclasses import replace

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.checks import shear, slab_service, slab_shear
from ubeam_report.checks.places import in_slab_zones, largest_by_slab_zone
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.checks.torsion import wall_steel
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm2PerMm, Ratio
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.bars import Bars, Reinforcement


@formula("a_req")
def _with_flange_shear(*, a_sf: Mm2PerMm, a_m: Mm2PerMm, k_sf: Ratio) -> Mm2PerMm:
    return maximum(a_sf, a_m + k_sf * a_sf)


@formula("a_req")
def _with_torsion(*, a_flow: Mm2PerMm, a_T: Mm2PerMm) -> Mm2PerMm:
    return a_flow + a_T


@formula("a_s")
def _both_faces(*, a_top: Mm2PerMm, a_bottom: Mm2PerMm) -> Mm2PerMm:
    return a_top + a_bottom


def slab_strip(analysis: Analysis, diameter: Real, area: Real, outer_layer: Real = 0.0) -> Strip:
    designs = analysis.designs
    cover = analysis.geometry.slab_cover + outer_layer
    return Strip(analysis.code, designs.slab_fck, designs.slab_thickness, cover, diameter, area)


def thickest(bars: Bars) -> Array:
    """Of all zones."""
    return maximum(bars.diameter[..., :1], bars.diameter[..., -1:])


def _section(
    analysis: Analysis, check_id: str, strip: Strip, spacing: Array, effect: LocalEffect, part: str
) -> Iterator[Check]:
    code = analysis.code
    moment = analysis.combine_local.local_moment(effect)
    yield in_slab_zones(
        analysis,
        check_id,
        moment,
        strip.resistance,
        "N·mm/mm",
        part=part,
        needs=strip.needed(moment),
        **ULTIMATE,
    )
    characteristic = analysis.combine_local.characteristic_local_moment(effect)
    where_ = {"stage": "service", "combination": "characteristic", "part": part}
    stress = strip.concrete_stress(characteristic)
    limit = code.compression_limit(fck=strip.fck)
    yield in_slab_zones(analysis, "stress.slab_transverse", stress, limit, "MPa", **where_)
    if (bar_limit := code.bar_stress_limit()) is None:
        yield in_slab_zones(analysis, "stress.slab_bars", 0.0, 1.0, "MPa", applies=False, **where_)
    else:
        yield in_slab_zones(
            analysis, "stress.slab_bars", strip.bar_stress(characteristic), bar_limit, "MPa", **where_
        )
    yield slab_service.slab_width(analysis, strip, spacing, effect, part)
    yield slab_service.slab_bars(analysis, strip, effect, part)
    yield slab_service.slab_concrete(analysis, strip, effect, part)


def _in_plane(
    analysis: Analysis, bars: Reinforcement, top: Strip, bending: Array, part: str, *, over_beam: bool
) -> Check:
    """The flow along the slab may use the bars of both faces. Over a beam the slab is a wall of the cell."""
    code = analysis.code
    flow = shear.slab_flow(analysis, analysis.truss.link_shear, over_beam=over_beam)
    for_flow = code.flange_steel(flow=largest_by_slab_zone(analysis, flow), in_tension=False)
    need = _with_flange_shear(a_sf=for_flow, a_m=bending, k_sf=code.flange_shear_share)
    if over_beam:
        need = _with_torsion(a_flow=need, a_T=largest_by_slab_zone(analysis, wall_steel(analysis)))
    bottom = bars["slab_bottom_transverse"].area
    check_id = "torsion.slab_steel" if over_beam else "shear.flange_steel"
    provided = _both_faces(a_top=top.area, a_bottom=bottom)
    return in_slab_zones(
        analysis, check_id, need, provided, "mm²/mm", part=part, needs=need - bottom, **ULTIMATE
    )


def bottom_transverse(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    layer = bars["slab_bottom_transverse"]
    strip = slab_strip(analysis, layer.diameter, layer.area)
    yield from _section(analysis, "transverse.sagging", strip, layer.spacing, analysis.local.sagging, "panel")


def top_transverse(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    layer = bars["slab_top_transverse"]
    bottom = bars["slab_bottom_transverse"]
    local = analysis.local
    strip = slab_strip(analysis, layer.diameter, layer.area)
    for part, effect in (("panel", local.hogging), ("panel_over_beam", local.hogging_over_beam)):
        yield from _section(analysis, "transverse.hogging", strip, layer.spacing, effect, part)
    yield slab_shear.slab(analysis, strip, local.panel_shear, "panel")
    yield _in_plane(
        analysis,
        bars,
        strip,
        strip.needed(analysis.combine_local.local_moment(local.hogging)),
        "panel",
        over_beam=False,
    )
    sagging = slab_strip(analysis, bottom.diameter, bottom.area).needed(
        analysis.combine_local.local_moment(local.sagging)
    )
    bending = maximum(sagging, strip.needed(analysis.combine_local.local_moment(local.hogging_over_beam)))
    yield _in_plane(analysis, bars, strip, bending, "panel_over_beam", over_beam=True)


def cantilever(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The top layer and the extra bars lie side by side; the thicker sets the depth and the crack width."""
    top = bars["slab_top_transverse"]
    extra = bars["slab_cantilever_extra"]
    local = analysis.local
    strip = slab_strip(analysis, maximum(top.diameter, extra.diameter), top.area + extra.area)
    spacing = 1 / (top.count / top.spacing + extra.count / extra.spacing)
    for part, effect in (("cantilever", local.cantilever), ("backspan", local.backspan)):
        bending = strip.needed(analysis.combine_local.local_moment(effect))
        for check in (
            *_section(analysis, "transverse.cantilever", strip, spacing, effect, part),
            _in_plane(analysis, bars, strip, bending, part, over_beam=part == "backspan"),
        ):
            # The extra bars only make up what the top layer lacks.
            yield check if check.needs is None else replace(check, needs=check.needs - top.area)
    yield slab_shear.slab(analysis, strip, local.cantilever_shear, "cantilever")


def bottom_longitudinal(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The compression that the slab has from the beam's bending is not counted: it vanishes at the ends."""
    layer = bars["slab_bottom_longitudinal"]
    across = bars["slab_bottom_transverse"]
    strip = slab_strip(analysis, layer.diameter, layer.area, thickest(across))
    effect = analysis.local.longitudinal
    yield from _section(analysis, "transverse.longitudinal", strip, layer.spacing, effect, "slab_along")
    lightest = across.area.min(axis=-1, keepdims=True)
    yield from slab_shear.punching(analysis, slab_strip(analysis, thickest(across), lightest), strip)


SPECS = (
    CheckSpec("stress.slab_transverse", cite(ehe="49.2.1", general="7.2"), section="slab_service"),
    CheckSpec("stress.slab_bars", cite(general="7.2"), section="slab_service"),
    CheckSpec(
        "torsion.slab_steel",
        cite(ehe="45.2.2.2", general="6.3.2"),
        section="slab_shear",
        sides="needed_provided",
    ),
    CheckSpec("transverse.cantilever", cite(ehe="42.1", general="6.1"), section="slab_bending"),
    CheckSpec("transverse.hogging", cite(ehe="42.1", general="6.1"), section="slab_bending"),
    CheckSpec("transverse.sagging", cite(ehe="42.1", general="6.1"), section="slab_bending"),
    CheckSpec("transverse.longitudinal", cite(ehe="42.1", general="6.1"), section="slab_bending"),
)
CALCULATIONS = (
    OfBars("slab_bottom_transverse", bottom_transverse),
    OfBars("slab_top_transverse", top_transverse),
    OfBars("slab_cantilever_extra", cantilever),
    OfBars("slab_bottom_longitudinal", bottom_longitudinal),
)
