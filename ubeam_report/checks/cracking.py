"""Decompression, crack width and the least steel of a beam that cracks."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, minimum, sqrt, where
from ubeam_report.checks.open_cracks import bars_needed, solution
from ubeam_report.checks.places import along
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfBars, OfConcrete
from ubeam_report.codes.beam_clauses import CrackZone
from ubeam_report.codes.citations import cite
from ubeam_report.codes.concrete import BeamCrackRule, ServiceCombination
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm4, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.cracked import StressLine
from ubeam_report.mechanics.reinforced import Reinforced
from ubeam_report.mechanics.service import AGES, Age, Service, adverse_prestress
from ubeam_report.mechanics.stresses import Fibre
from ubeam_report.model.bars import Reinforcement
from ubeam_report.model.strands import GRID


@formula("sigma_ct")
def _tensions(*, r: Ratio, M_P: Nmm, c: Mm, I: Mm4, sigma_M: MPa) -> MPa:
    return r * maximum(-M_P * c / I, 0) + maximum(sigma_M, 0)


@formula("sigma_c")
def _compressions(*, r: Ratio, P: N, A: Mm2, M_P: Nmm, c: Mm, I: Mm4, sigma_M: MPa) -> MPa:
    return r * (P / A + maximum(M_P * c / I, 0)) + maximum(-sigma_M, 0)


@formula("sigma_s")
def _across_crack(*, sigma_k: MPa, f_ctm: MPa, sigma_s0: MPa) -> MPa:
    """A soffit that the characteristic load has cracked opens again under any tension."""
    return where(sigma_k > f_ctm, maximum(sigma_s0, 0), 0)


def _rule(analysis: Analysis) -> BeamCrackRule:
    return analysis.code.beam_crack_rule(analysis.project.site.beam_exposure)


def _outer_fibres(analysis: Analysis, margin: float) -> tuple[Array, Array]:
    """The heights (mm) `margin` below the lowest strand and above the highest, within the beam."""
    strands = analysis.geometry.strands
    depth = analysis.profile.depth
    lowest = where(strands.count > 0, strands.height, depth).min(axis=1, keepdims=True)
    highest = where(strands.count > 0, strands.height, 0.0).max(axis=1, keepdims=True)
    return maximum(lowest - margin, 0.0), minimum(highest + margin, depth)


def _decompression(
    service: Service, fibre: Fibre, height: Array, age: Age, combination: ServiceCombination, part: str
) -> Check:
    """Everything that stretches the fibre against everything that compresses it, so neither is negative."""
    analysis = service.analysis
    bare = analysis.sections.bare
    force = service.state(age).force
    terms = {
        "r": adverse_prestress(analysis, height, force, "tension"),
        "M_P": force.moment,
        "c": bare.centroid - height,
        "I": bare.inertia,
        "sigma_M": fibre.load,
    }
    return along(
        analysis,
        "cracking.decompression",
        _tensions(**terms),
        _compressions(P=force.axial, A=bare.area, **terms),
        "MPa",
        stage=age,
        combination=combination,
        part=part,
        applies=analysis.prestress.sums.area > 0,
    )


def checks(analysis: Analysis) -> Iterator[Check]:
    """Yield decompression without the bars. Stress is linear, so the outermost strands stand for all."""
    rule = _rule(analysis)
    if rule.decompression is None:
        yield Check("cracking.decompression", 0.0, 1.0, "MPa", "service", "quasi_permanent", applies=False)
        return
    service = Service(analysis)
    for part, height in zip(
        ("bottom_flange", "highest_strands"), _outer_fibres(analysis, rule.margin), strict=True
    ):
        for age in AGES:
            fibre = service.fibre(height, "tension", age, rule.decompression)
            yield _decompression(service, fibre, height, age, rule.decompression, part)


def with_bars(beam: Reinforced) -> Iterator[Check]:
    """Yield decompression with the bars' restraint of creep, the crack width and the flange's least steel."""
    rule = _rule(beam.analysis)
    if rule.decompression is not None:
        height, _ = _outer_fibres(beam.analysis, rule.margin)
        for age in AGES:
            fibre = beam.low_fibre(height, age, rule.decompression)
            check = _decompression(beam.service, fibre, height, age, rule.decompression, "bottom_flange")
            # More bars only make it worse, so the sizer need try no others.
            yield replace(check, needs=where(check.demand > check.limit, np.inf, 0.0))
    zone, depth = _crack_zone(beam)
    if rule.width is None:
        yield Check("cracking.beam_width", 0.0, 1.0, "mm", "final", "frequent", applies=False)
    else:
        for age in AGES:
            yield _width(beam, age, zone, depth, rule.width)
    yield _flange_steel(beam, zone)


def _crack_zone(beam: Reinforced) -> tuple[CrackZone, Array]:
    """The zone with its strain still uniform, and its depth (mm). Only the steel inside it counts."""
    analysis = beam.analysis
    bars = beam.bars
    profile = analysis.profile
    steel = analysis.code.steel
    heights = analysis.geometry.strands.height[:, :, None]
    in_flange = analysis.prestress.area * (heights < profile.floor_thickness[:, None])
    centroid = ((in_flange * heights).sum(axis=1) + bars.area * bars.height) / maximum(
        in_flange.sum(axis=1) + bars.area, 1.0
    )
    diameter = maximum(bars.diameter, steel.strand_diameter)
    depth = analysis.code.crack_zone_depth(
        steel_height=maximum(centroid, beam.lowest), diameter=diameter, flange=profile.floor_thickness
    )
    strands = (in_flange * (heights <= depth[:, None])).sum(axis=1)
    inside = bars.height <= depth
    pieces = strands / steel.strand_area + bars.count * inside
    zone = CrackZone(
        concrete_area=_area_below(beam.service, depth),
        bar_area=bars.area * inside,
        bar_diameter=bars.diameter,
        strand_area=maximum(strands, 1.0),
        cover=beam.lowest - steel.strand_diameter / 2,
        spacing=maximum(profile.soffit_width / maximum(pieces, 1.0), GRID),
        strain_ratio=1.0,
        section_depth=analysis.sections.depth,
        neutral_axis=0.0,
    )
    return zone, depth


def _area_below(service: Service, level: Array) -> Array:
    depth = service.analysis.profile.depth
    return service.analysis.sections.bare.area - service.outline.of_designs(clip(level, 0.0, depth))[0]


def _strain_ratio(line: StressLine, height: Real) -> Array:
    """The tension at `height` over that at the soffit, from 0 to 1."""
    return clip(line.at(height) / minimum(line.soffit, -1e-9), 0.0, 1.0)


def _width(beam: Reinforced, age: Age, zone: CrackZone, depth: Array, limit: float) -> Check:
    analysis = beam.analysis
    code = analysis.code
    moment = beam.service.moment("frequent")
    section = beam.section(age, code.prestress_lower)
    line = section.under(moment, beam.cracked)
    stress = _across_crack(
        sigma_k=beam.greatest_tension,
        f_ctm=beam.tensile_strength,
        sigma_s0=beam.steel_stress(line, code.bar_modulus),
    )
    first: Real = 0.0
    if code.reads_first_cracking:
        cracking = section.under(section.moment_for(beam.tensile_strength), stress > 0)
        first = beam.steel_stress(cracking, code.bar_modulus)
    opened = replace(zone, strain_ratio=_strain_ratio(line, depth), neutral_axis=beam.neutral_axis(line))
    width = code.beam_crack_width(fck=analysis.designs.beam_fck, sigma_s=stress, sigma_sr=first, zone=opened)
    return along(
        analysis,
        "cracking.beam_width",
        width,
        limit,
        "mm",
        stage=age,
        combination="frequent",
        part="bottom_flange",
        details=solution(beam, moment, line),
        # More steel both lowers the stress and brings the cracks closer.
        needs=bars_needed(beam, sqrt(width / limit)),
    )


def _flange_steel(beam: Reinforced, zone: CrackZone) -> Check:
    """The whole flange is taken as tensioned, with the steel of its effective zone and all of its bars."""
    analysis = beam.analysis
    code = analysis.code
    floor = analysis.profile.floor_thickness
    when: dict[str, Any] = {"stage": "final", "combination": "characteristic", "part": "bottom_flange"}
    section = beam.section("final", code.prestress_lower)
    cracking = section.uncracked(section.moment_for(beam.tensile_strength))
    prestress = analysis.prestress
    decompressed = prestress.final.force.axial / maximum(prestress.sums.area, 1.0) - beam.steel_stress(
        section.initial, code.strand_modulus
    )
    forces = code.flange_crack_steel(
        fck=analysis.designs.beam_fck,
        area=_area_below(beam.service, floor),
        width=analysis.profile.soffit_width,
        mean_share=_strain_ratio(cracking, floor / 2),
        zone=replace(zone, bar_area=beam.bars.area),
        reserve=code.steel.strand_yield - decompressed,
    )
    if forces is None:
        return Check("cracking.least_steel", 0.0, 1.0, "N", applies=False, **when)
    shed, held = forces
    # Thicker bars also raise the strands' share, which is why half of the shortfall is a safe bound.
    needs = where(shed > held, beam.bars.area + (shed - held) / (2 * code.steel.bar_yield), 0.0)
    return along(analysis, "cracking.least_steel", shed, held, "N", applies=beam.cracked, needs=needs, **when)


def web_steel(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the least skin bars of the webs, where the characteristic load cracks the soffit.

    The skin bars are spread evenly, so the tensioned part of a web needs the same ratio as the whole.
    """
    code = analysis.code
    profile = analysis.profile
    fck = analysis.designs.beam_fck
    service = Service(analysis)
    middle = (profile.floor_thickness + profile.depth - profile.flange_thickness) / 2
    soffit, web = (service.stress(height, "tension", "final", "characteristic") for height in (0.0, middle))
    strength = code.tensile_strength(fck=fck)
    # Take off the moment that brings the soffit beyond its strength.
    centroid = analysis.composite.centroid
    at_cracking = (soffit - strength) * (centroid - middle) / centroid - web
    needed = code.web_crack_steel(
        fck=fck,
        area=2 * profile.web_thickness * profile.web_clear_height,
        h=analysis.sections.depth,
        sigma_c=at_cracking,
    )
    if needed is None:
        return
    when = {"stage": "final", "combination": "characteristic", "part": "web"}
    provided = bars["web_skin_bars"].area
    applies = soffit > strength
    yield along(
        analysis, "cracking.least_steel", needed, provided, "mm²", applies=applies, needs=needed, **when
    )


SPECS = (
    CheckSpec(
        "cracking.decompression", cite(ehe="49.2.2", bridges="7.3.1(105)", codigo="A19 7.3.1(5), art. 27.2")
    ),
    CheckSpec("cracking.beam_width", cite(ehe="49.2.4", general="7.3.4")),
    CheckSpec("cracking.least_steel", cite(general="7.3.2"), sides="needed_provided"),
)
CALCULATIONS = (OfConcrete(checks), OfBars("web_skin_bars", web_steel))
