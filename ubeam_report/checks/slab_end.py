"""The slab's free end under the joint: a strip with its own bars, and links where it needs them.

Without links, the end zone's bars must carry a wheel that spreads to one side only. With links, the strip
takes all the shear that the missing slab would have carried, and the end zone keeps that of the span.
"""

from collections.abc import Iterator
from dataclasses import replace

from ubeam_report.arrays import Array, maximum, sqrt, where
from ubeam_report.checks.record import FATIGUE, PASS_MARK, ULTIMATE, Check
from ubeam_report.checks.slab import in_bending
from ubeam_report.checks.slab_sections import SlabSection, along_span, at_free_end
from ubeam_report.checks.slab_shear import (
    concrete_shear,
    punched_section,
    punching_stress,
    wheel_clusters,
    without_links,
)
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.codes.citations import cite
from ubeam_report.codes.concrete import LEVER_ARM
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2PerMm, MPa, NPerMm, Ratio
from ubeam_report.loads.local_effects import END_STRIP, LocalEffect
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.bars import END_LINK_LEGS, Reinforcement

PANEL_BARS = ("slab_top_transverse",)
CANTILEVER_BARS = ("slab_top_transverse", "slab_cantilever_extra")
_TOP, _BOTTOM, _LINKS = "slab_end_top_bars", "slab_end_bottom_bars", "slab_end_links"


@formula("rho_w")
def _legs_per_plan_area(*, n: Ratio, a_leg: Mm2PerMm, b: Mm) -> Ratio:
    return n * a_leg / b


@formula("Delta_sigma")
def _link_range(*, Delta_v: NPerMm, rho_w: Ratio, k_z: Ratio, d: Mm, cot_theta: Ratio) -> MPa:
    """A cracked slab, with struts steeper than at failure: 6.8.2(3), expression 6.65."""
    return Delta_v / (rho_w * k_z * d * sqrt(cot_theta))


def link_ratio(bars: Reinforcement) -> Array:
    """The area of the end strip's upright legs per unit of its plan area, shape (..., n, 1)."""
    return _legs_per_plan_area(n=END_LINK_LEGS, a_leg=bars[_LINKS].area, b=END_STRIP)


def linked_shear(strip: Strip, bars: Reinforcement) -> Array:
    """The resistance (N/mm) of the end strip with its links."""
    return strip.code.slab_link_shear(
        fck=strip.fck, d=strip.depth, rho_l=strip.area / strip.depth, rho_w=link_ratio(bars)
    )


def cantilever_at_end(analysis: Analysis, bars: Reinforcement) -> SlabSection:
    """The end strip over an outer web, with all its top bars."""
    return at_free_end(analysis, bars, "top", (*CANTILEVER_BARS, _TOP), "end_cantilever")


def _in_sagging(analysis: Analysis, bars: Reinforcement) -> SlabSection:
    return at_free_end(analysis, bars, "bottom", ("slab_bottom_transverse", _BOTTOM), "end_panel")


def top_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the end strip in hogging."""
    effects = analysis.local.free_end
    bottom = _in_sagging(analysis, bars)
    at_seat = at_free_end(analysis, bars, "top", (*PANEL_BARS, _TOP), "end_seat")
    for section, effect in (
        (cantilever_at_end(analysis, bars), effects.cantilever),
        (at_seat, effects.hogging),
    ):
        yield from in_bending(section.facing(bottom), "transverse.free_end", effect)


def bottom_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the end strip in sagging. Its own top bars are sized later, and are not counted."""
    section = _in_sagging(analysis, bars).facing(at_free_end(analysis, bars, "top", PANEL_BARS, "end_seat"))
    yield from in_bending(section, "transverse.free_end", analysis.local.free_end.sagging)


def links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the free end in shear and punching. The strip's own bars are not counted."""
    effects = analysis.local.free_end
    for part, groups, one_sided, on_strip, reversal in (
        ("end_cantilever", CANTILEVER_BARS, effects.cantilever_shear, effects.cantilever_strip_shear, None),
        ("end_seat", PANEL_BARS, effects.panel_shear, effects.panel_strip_shear, effects.panel_reversal),
    ):
        section = at_free_end(analysis, bars, "top", groups, part)
        yield from _shear(section, bars, one_sided, on_strip, reversal)
    yield from _punching(analysis, bars)


def _shear(
    section: SlabSection,
    bars: Reinforcement,
    one_sided: LocalEffect,
    on_strip: LocalEffect,
    reversal: LocalEffect | None,
) -> Iterator[Check]:
    strip = section.strip
    code = strip.code
    combine = section.analysis.combine_local
    linked = bars[_LINKS].count > 0
    strength, *fatigue = without_links(section, one_sided, "shear.free_end", reversal)
    # The links are strained in service only if the concrete alone would not endure the frequent shear.
    endured = fatigue[0].limit if fatigue else concrete_shear(strip)
    strained = combine.frequent_local_shear(one_sided) > PASS_MARK * endured
    cot_theta = code.strut_angle(fck=strip.fck, sigma_cp=0.0)
    limit = code.fatigue_limit("link")

    def link_range(rho_w: Array | float) -> Array:
        under_vehicle = _link_range(
            Delta_v=on_strip.fatigue, rho_w=rho_w, k_z=LEVER_ARM, d=strip.depth, cot_theta=cot_theta
        )
        return code.fatigue_range(delta_sigma=under_vehicle, kind="link")

    if not linked.all():
        needs = where(strained, link_range(END_LINK_LEGS / END_STRIP) / limit, 0.0)
        yield replace(strength, applies=~linked)
        yield from (replace(check, applies=~linked, needs=needs) for check in fatigue)
    if linked.any():
        ratio = link_ratio(bars)
        resistance = linked_shear(strip, bars)
        shear = combine.local_shear(on_strip)
        yield section.record("shear.free_end_links", shear, resistance, "N/mm", applies=linked, **ULTIMATE)
        stress = link_range(ratio if linked.all() else maximum(ratio, 1e-9))
        yield section.record("fatigue.slab_links", stress, limit, "MPa", applies=linked & strained, **FATIGUE)


def _punching(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Each place is a cluster of wheels whose first tyre is at the edge.

    One axle stands wholly beside the edge and inside the strip: it takes the factor for eccentricity, and the
    links count. A longer cluster takes neither.
    """
    code = analysis.code
    fck = analysis.designs.slab_fck
    traffic = analysis.project.traffic
    transverse = at_free_end(analysis, bars, "bottom", ("slab_bottom_transverse",), "end_panel")
    section = punched_section(transverse.strip, along_span(analysis, bars, "bottom").strip)
    wheels = wheel_clusters(analysis.project.bridge, traffic, 0.0)
    # Nothing spreads through the pavement beyond the edge.
    area = {"c_1": wheels.along - analysis.project.bridge.pavement, "c_2": wheels.across, "d": section["d"]}
    beta = where(wheels.one_axle, code.edge_punching_factor, 1.0)

    def on(perimeter: Array) -> Array:
        return punching_stress(
            beta=beta, gamma_Q=traffic.gamma_traffic, F_k=wheels.load, u=perimeter, d=section["d"]
        )

    stress = on(code.punching_perimeter(**area, a=0.0))
    alone = code.punching_stress(fck=fck, **section)
    on_links = (bars[_LINKS].count > 0) & wheels.one_axle & (stress > alone)
    yield transverse.record("shear.free_end_punching", stress, alone, "MPa", applies=~on_links, **ULTIMATE)
    if on_links.any():
        limit = code.punching_with_links(fck=fck, **section, rho_w=link_ratio(bars))
        yield transverse.record("shear.free_end_punching", stress, limit, "MPa", applies=on_links, **ULTIMATE)
    crushing = code.punching_crushing(fck=fck)
    at_load = on(code.edge_loaded_perimeter(**area))
    yield transverse.record("shear.punching_crushing", at_load, crushing, "MPa", **ULTIMATE)


SPECS = (
    CheckSpec("transverse.free_end", cite(ehe="42.1", general="6.1"), section="slab_end"),
    CheckSpec("shear.free_end", cite(ehe="44.2.3.2.1.2", general="6.2.2"), section="slab_end"),
    CheckSpec("shear.free_end_links", cite(ehe="44.2.3.2.2", general="6.2.3"), section="slab_end"),
    CheckSpec(
        "shear.free_end_punching", cite(ehe="46.3, 46.4.1", general="6.4.2(4), 6.4.5"), section="slab_end"
    ),
    CheckSpec("fatigue.slab_links", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),
)
CALCULATIONS = (
    OfBars(_LINKS, links),
    OfBars(_BOTTOM, bottom_bars),
    OfBars(_TOP, top_bars),
)
