"""Can the slab's bars be fixed as drawn? A record's part is the name of its bar group."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ubeam_report.arrays import Real, maximum
from ubeam_report.checks.bar_detailing import clear_spacing
from ubeam_report.checks.places import in_slab_zones
from ubeam_report.checks.record import Check
from ubeam_report.checks.slab_end import CANTILEVER_BARS
from ubeam_report.checks.slab_sections import (
    Face,
    across,
    along_span,
    at_free_end,
    cantilever_section,
    in_end_zone,
    over_end_strip,
    thickest,
)
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.codes.citations import RULE_OF_PRACTICE, cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2PerMm, Ratio
from ubeam_report.loads.local_effects import END_STRIP
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.bars import END_LINK_LEGS, Bars, Reinforcement, mandrel

_Rule = tuple[str, Real, Real, str]  # id, demand, limit and unit


@formula("h_req")
def _slab_room(*, c_top: Mm, c_bottom: Mm, phi_1: Mm, phi_2: Mm, phi_3: Mm, phi_4: Mm, s: Mm) -> Mm:
    return c_top + c_bottom + phi_1 + phi_2 + phi_3 + phi_4 + s


@formula("h_req")
def _link_room(*, c_top: Mm, c_bottom: Mm, k: Ratio, phi: Mm) -> Mm:
    """A closed link bent around a mandrel of k diameters."""
    return c_top + c_bottom + (k + 2) * phi


@formula("A_sw")
def _all_legs(*, n: Ratio, a_leg: Mm2PerMm) -> Mm2PerMm:
    return n * a_leg


def _greatest(analysis: Analysis) -> Real:
    """The most steel (mm²/mm) in one face."""
    return analysis.code.greatest_steel_ratio * analysis.designs.slab_thickness / 2


def _any_layer(analysis: Analysis, layer: Bars, strip: Strip, *, main: bool) -> list[_Rule]:
    code = analysis.code
    least = code.least_slab_steel(fck=strip.fck, h=strip.thickness, d=strip.depth, main=main)
    return [
        ("detailing.least_steel", least, strip.area, "mm²/mm"),
        ("detailing.greatest_steel", layer.area, _greatest(analysis), "mm²/mm"),
        ("detailing.spacing", layer.spacing, code.bar_spacing(thickness=strip.thickness), "mm"),
        ("detailing.cover", layer.diameter, strip.cover, "mm"),
        ("detailing.bar_fit", clear_spacing(analysis, layer.diameter), layer.spacing - layer.diameter, "mm"),
    ]


def transverse_layer(analysis: Analysis, bars: Reinforcement, face: Face) -> Iterator[Check]:
    """The records of a face's transverse bars, by zone."""
    name = f"slab_{face}_transverse"
    for rule in _any_layer(analysis, bars[name], across(analysis, face, [bars[name]], name).strip, main=True):
        yield in_slab_zones(analysis, *rule, part=name)


def longitudinal_layer(analysis: Analysis, bars: Reinforcement, face: Face) -> Iterator[Check]:
    """The records of a face's longitudinal bars. Each face takes half the steel against restraint."""
    code = analysis.code
    name = f"slab_{face}_longitudinal"
    layer = bars[name]
    strip = along_span(analysis, bars, face).strip
    rules = _any_layer(analysis, layer, strip, main=False)
    by_zone = bars[f"slab_{face}_transverse"].area
    # The bottom of a skewed slab's end zone has further bars, and its own record in `end_longitudinal`.
    span_only = face == "bottom" and analysis.project.bridge.skew
    main = by_zone[..., -1:] if span_only else by_zone.max(axis=-1, keepdims=True)
    rules.append(("detailing.least_steel", code.secondary_steel_share * main, layer.area, "mm²/mm"))
    k_c = analysis.project.practice.slab_restraint_factor
    least = code.least_crack_steel(fck=strip.fck, h=strip.thickness, k_c=k_c, A_ct=strip.thickness / 2)
    if least is not None:
        rules.append(("cracking.slab_restraint", least, layer.area, "mm²/mm"))
    for rule in rules:
        yield Check(*rule, part=name)


def cantilever_extra(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the extra bars, which lie between those of the top layer."""
    name = "slab_cantilever_extra"
    section = cantilever_section(analysis, bars)
    diameter = section.strip.diameter
    rules: list[_Rule] = [
        ("detailing.bar_fit", clear_spacing(analysis, diameter), section.spacing - diameter, "mm"),
        ("detailing.cover", bars[name].diameter, section.strip.cover, "mm"),
        ("detailing.greatest_steel", section.other_bars + bars[name].area, _greatest(analysis), "mm²/mm"),
    ]
    for rule in rules:
        yield in_slab_zones(analysis, *rule, part=name)


def _room(analysis: Analysis, bars: Reinforcement, top: Real, bottom: Real, extra: Real = 0.0) -> Real:
    """The thickness (mm) that the longitudinal bars need inside layers `top` and `bottom` thick."""
    upper = bars["slab_top_longitudinal"].diameter
    lower = maximum(bars["slab_bottom_longitudinal"].diameter, extra)
    return _slab_room(
        c_top=analysis.geometry.slab_cover,
        c_bottom=analysis.geometry.slab_bottom_cover,
        phi_1=top,
        phi_2=upper,
        phi_3=lower,
        phi_4=bottom,
        s=clear_spacing(analysis, maximum(upper, lower)),
    )


def slab_fit(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The record of the four layers in the slab's thickness."""
    top = maximum(thickest(bars["slab_top_transverse"]), thickest(bars["slab_cantilever_extra"]))
    room = _room(analysis, bars, top, thickest(bars["slab_bottom_transverse"]))
    yield Check("detailing.slab_fit", room, analysis.designs.slab_thickness, "mm", part="slab")


def end_longitudinal(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the end zone's extra longitudinal bars, which lie between those of the bottom layer."""
    name = "slab_end_longitudinal"
    extra = bars[name]
    section = along_span(analysis, bars, "bottom", extra)
    diameter = section.strip.diameter
    rules: list[_Rule] = [
        ("detailing.bar_fit", clear_spacing(analysis, diameter), section.spacing - diameter, "mm"),
        ("detailing.cover", extra.diameter, section.strip.cover, "mm"),
        ("detailing.greatest_steel", section.strip.area, _greatest(analysis), "mm²/mm"),
    ]
    for rule in rules:
        yield Check(*rule, part=name, applies=extra.count > 0)
    if analysis.project.bridge.skew:
        least = analysis.code.secondary_steel_share * bars["slab_bottom_transverse"].area[..., :1]
        yield Check("detailing.least_steel", least, section.strip.area, "mm²/mm", part=name)


def end_links(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the end strip's links, where it has any: 9.3.2."""
    name = "slab_end_links"
    code = analysis.code
    geometry = analysis.geometry
    links = bars[name]
    strip = at_free_end(analysis, bars, "top", CANTILEVER_BARS, name).strip
    legs = _all_legs(n=END_LINK_LEGS, a_leg=links.area)
    along_end, across_strip = code.slab_link_spacing(d=strip.depth)
    bent = _link_room(
        c_top=geometry.slab_cover,
        c_bottom=geometry.slab_bottom_cover,
        k=mandrel(links.diameter),
        phi=links.diameter,
    )
    rules: list[_Rule] = [
        ("detailing.slab_links", code.least_linked_slab_mm, strip.thickness, "mm"),
        ("detailing.least_links", code.least_links(fck=strip.fck, b0=END_STRIP), legs, "mm²/mm"),
        ("detailing.spacing", links.spacing, along_end, "mm"),
        ("detailing.spacing", END_STRIP / END_LINK_LEGS, across_strip, "mm"),
        ("detailing.bar_fit", bent, strip.thickness, "mm"),
    ]
    for rule in rules:
        yield Check(*rule, part=name, applies=links.count > 0)


def end_bars(analysis: Analysis, bars: Reinforcement, face: Face) -> Iterator[Check]:
    """The records of a face's bars in the end strip. Each may be tied beside another bar, as a pair: 8.9."""
    name = f"slab_end_{face}_bars"
    groups = CANTILEVER_BARS if face == "top" else ("slab_bottom_transverse",)
    section = at_free_end(analysis, bars, face, (*groups, name), name)
    own = over_end_strip(bars[name])
    layers = [in_end_zone(bars[group]) for group in groups]
    others = sum(layer.count / layer.spacing for layer in layers)
    steel = sum(layer.count / layer.spacing * layer.diameter for layer in (*layers, own))
    gaps = maximum(others, (others + own.count / own.spacing) / 2)
    width = END_STRIP * (steel + gaps * clear_spacing(analysis, np.sqrt(2) * section.strip.diameter))
    rules: list[_Rule] = [
        ("detailing.bar_fit", width, END_STRIP, "mm"),
        ("detailing.cover", own.diameter, section.strip.cover, "mm"),
        ("detailing.greatest_steel", section.other_bars + own.area, _greatest(analysis), "mm²/mm"),
    ]
    for rule in rules:
        yield Check(*rule, part=name, applies=own.count > 0)
    links = bars["slab_end_links"].diameter
    if face == "top":
        bottom = maximum(
            bars["slab_bottom_transverse"].diameter[..., :1], bars["slab_end_bottom_bars"].diameter
        )
        room = _room(
            analysis,
            bars,
            links + section.strip.diameter,
            links + bottom,
            bars["slab_end_longitudinal"].diameter,
        )
        yield Check("detailing.slab_fit", room, analysis.designs.slab_thickness, "mm", part="end_panel")


SPECS = (
    CheckSpec("detailing.slab_fit", cite(ehe="69.4.1", general="8.2"), sides="needed_provided"),
    CheckSpec("detailing.slab_links", cite(general="9.3.2(1)"), sides="needed_provided"),
    # The formula is that of 7.3.2, but to take the slab as wholly restrained is a judgement.
    CheckSpec("cracking.slab_restraint", RULE_OF_PRACTICE, section="slab_service", sides="needed_provided"),
)
CALCULATIONS = (
    OfBars("slab_bottom_transverse", partial(transverse_layer, face="bottom"), detailing=True),
    OfBars("slab_top_transverse", partial(transverse_layer, face="top"), detailing=True),
    OfBars("slab_cantilever_extra", cantilever_extra, detailing=True),
    OfBars("slab_bottom_longitudinal", partial(longitudinal_layer, face="bottom"), detailing=True),
    OfBars("slab_top_longitudinal", partial(longitudinal_layer, face="top"), detailing=True),
    OfBars("slab_top_longitudinal", slab_fit, detailing=True),
    OfBars("slab_end_longitudinal", end_longitudinal, detailing=True),
    OfBars("slab_end_links", end_links, detailing=True),
    OfBars("slab_end_bottom_bars", partial(end_bars, face="bottom"), detailing=True),
    OfBars("slab_end_top_bars", partial(end_bars, face="top"), detailing=True),
)
