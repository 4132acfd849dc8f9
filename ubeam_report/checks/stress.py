"""Stress limits for the strands, the beam and the slab, stage by stage."""

from collections.abc import Iterator
from typing import Any, Literal

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, where
from ubeam_report.checks.places import along
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.concrete import ServiceCombination
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm4, MPa, N, Nmm
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.prestress import Force
from ubeam_report.mechanics.stresses import bare_fibre, cracked_strand_stress, service_fibre, slab_top_stress

Sense = Literal["compression", "tension"]
Face = Literal["soffit", "beam_top"]
Age = Literal["opening", "final"]
FACES: tuple[Face, ...] = ("soffit", "beam_top")
AGES: tuple[Age, ...] = ("opening", "final")


@formula("sigma_p")
def _mean_strand_stress(*, P: N, A_p: Mm2) -> MPa:
    return P / A_p


@formula("sigma_p")
def _service_strand_stress(
    *,
    sigma_p1: MPa,
    E_p: MPa,
    E_cm: MPa,
    M_s: Nmm,
    c: Mm,
    I: Mm4,
    M_2: Nmm,
    c_c: Mm,
    I_c: Mm4,
    Delta_sigma_p: MPa,
) -> MPa:
    return sigma_p1 + E_p / E_cm * (M_s * c / I + M_2 * c_c / I_c) + Delta_sigma_p


@formula("sigma_ct")
def _reopening(*, sigma_k: MPa, f_ctm: MPa, sigma_t: MPa) -> MPa:
    """A soffit that the characteristic load has cracked opens again under any tension."""
    return where(sigma_k > f_ctm, sigma_t, 0)


@formula("M")
def _casting_load(*, M_g: Nmm, M_s: Nmm, M_c: Nmm) -> Nmm:
    return M_g + M_s + M_c


def height_of(analysis: Analysis, face: Face) -> Real:
    return 0.0 if face == "soffit" else analysis.profile.depth


def stretched_by_sagging(analysis: Analysis, face: Face) -> Array:
    """Under a thick slab the composite centroid may lie above the top of a shallow beam."""
    return np.asarray(height_of(analysis, face) < analysis.composite.centroid)


def adverse_prestress(analysis: Analysis, height: Real, force: Force, sense: Sense) -> Array:
    """The upper or the lower factor, whichever adds to a stress of that sense."""
    bare = analysis.sections.bare
    code = analysis.code
    compresses = force.axial / bare.area + force.moment * ((bare.centroid - height) / bare.inertia) > 0
    return where(compresses == (sense == "compression"), code.prestress_upper, code.prestress_lower)


def bare_stress(analysis: Analysis, face: Face, sense: Sense, force: Force, moment: Array) -> Array:
    height = height_of(analysis, face)
    fibre = bare_fibre(analysis, height, force, adverse_prestress(analysis, height, force, sense), moment)
    return fibre.compression if sense == "compression" else fibre.tension


def casting_moment(analysis: Analysis) -> Array:
    moment = analysis.actions.moment
    return _casting_load(M_g=moment.beam, M_s=moment.slab, M_c=moment.construction)


def service_stress(
    analysis: Analysis, face: Face, sense: Sense, age: Age, combination: ServiceCombination
) -> Array:
    combine = analysis.combine
    height = height_of(analysis, face)
    sagging_is_adverse = stretched_by_sagging(analysis, face) == (sense == "tension")
    arguments = (analysis.actions.moment, combination, analysis.local.distortion)
    # The report can work only a formula's untouched result, so `where` is kept for mixed batches.
    if sagging_is_adverse.all():
        deck = combine.largest_deck_moment(*arguments)
    else:
        deck = combine.least_deck_moment(*arguments)
        if sagging_is_adverse.any():
            deck = where(sagging_is_adverse, combine.largest_deck_moment(*arguments), deck)
    factor = adverse_prestress(analysis, height, analysis.prestress.casting, sense)
    fibre = service_fibre(analysis, height, getattr(analysis.prestress, age), factor, deck)
    return fibre.compression if sense == "compression" else fibre.tension


def tension_on_cracks(analysis: Analysis, age: Age, combination: ServiceCombination) -> Array:
    """The notional tension at the soffit, where it cracks at some time in its life."""
    return _reopening(
        sigma_k=service_stress(analysis, "soffit", "tension", "final", "characteristic"),
        f_ctm=analysis.code.tensile_strength(fck=analysis.designs.beam_fck),
        sigma_t=service_stress(analysis, "soffit", "tension", age, combination),
    )


def checks(analysis: Analysis) -> Iterator[Check]:
    yield from _strands(analysis)
    yield from _construction(analysis)
    yield from _service(analysis)


def _strands(analysis: Analysis) -> Iterator[Check]:
    code = analysis.code
    prestress = analysis.prestress
    yield Check(
        "stress.jacking", analysis.bed.jacking, code.jacking_limit(), "MPa", "stressing", part="strands"
    )
    area = maximum(prestress.area.sum(axis=1), 1.0)
    released = _mean_strand_stress(P=prestress.release.axial, A_p=area)
    limit = code.released_strand_limit()
    yield along(analysis, "stress.strand_release", released, limit, "MPa", stage="release", part="strands")

    where_: dict[str, Any] = {"stage": "opening", "combination": "characteristic", "part": "strands"}
    if (service_limit := code.strand_stress_limit()) is None:
        yield Check("stress.strand_service", 0.0, 1.0, "MPa", applies=False, **where_)
        return
    bare = analysis.sections.bare
    composite = analysis.composite
    moment = analysis.actions.moment
    lowest = analysis.geometry.strands.height.min(axis=1, keepdims=True)
    tension = tension_on_cracks(analysis, "opening", "characteristic")
    stress = _service_strand_stress(
        sigma_p1=_mean_strand_stress(P=prestress.casting.axial - prestress.opening.lost.axial, A_p=area),
        E_p=code.strand_modulus,
        E_cm=analysis.sections.beam_modulus,
        M_s=moment.slab,
        c=bare.centroid - lowest,
        I=bare.inertia,
        M_2=analysis.combine.largest_deck_moment(moment, "characteristic", analysis.local.distortion),
        c_c=composite.centroid - lowest,
        I_c=composite.inertia,
        Delta_sigma_p=cracked_strand_stress(analysis, tension),
    )
    yield along(analysis, "stress.strand_service", stress, service_limit, "MPa", **where_)


def _construction(analysis: Analysis) -> Iterator[Check]:
    code = analysis.code
    ageing = analysis.ageing
    prestress = analysis.prestress
    at_release = code.release_compression_limit(fck=ageing.release_fck)
    at_casting = code.compression_limit(fck=ageing.casting_fck)
    for stage, combination, force, moment, fck, compression in (
        (
            "release",
            "permanent",
            prestress.release,
            analysis.actions.moment.beam,
            ageing.release_fck,
            at_release,
        ),
        (
            "casting",
            "characteristic",
            prestress.casting,
            casting_moment(analysis),
            ageing.casting_fck,
            at_casting,
        ),
    ):
        tension = code.young_tensile_strength(fck=analysis.designs.beam_fck, fck_t=fck)
        limits: dict[Sense, Array] = {"compression": compression, "tension": tension}
        for sense, limit in limits.items():
            for face in FACES:
                stress = bare_stress(analysis, face, sense, force, moment)
                where_ = {"stage": stage, "combination": combination, "part": face}
                yield along(analysis, f"stress.{stage}_{sense}", stress, limit, "MPa", **where_)


def _service(analysis: Analysis) -> Iterator[Check]:
    code = analysis.code
    designs = analysis.designs
    fck = designs.beam_fck
    depth = analysis.sections.depth
    rules: tuple[tuple[str, Sense, ServiceCombination, Array | None], ...] = (
        ("stress.service_compression", "compression", "characteristic", code.compression_limit(fck=fck)),
        (
            "stress.sustained_compression",
            "compression",
            "quasi_permanent",
            code.sustained_compression_limit(fck=fck),
        ),
        ("stress.service_tension", "tension", "frequent", code.service_tension_limit(fck=fck, h=depth)),
    )
    for check_id, sense, combination, limit in rules:
        if limit is None:
            yield Check(check_id, 0.0, 1.0, "MPa", "service", combination, applies=False)
            continue
        for age in AGES:
            for face in FACES:
                stress = service_stress(analysis, face, sense, age, combination)
                yield along(
                    analysis, check_id, stress, limit, "MPa", stage=age, combination=combination, part=face
                )
    deck = analysis.combine.largest_deck_moment(
        analysis.actions.moment, "characteristic", analysis.local.distortion
    )
    yield along(
        analysis,
        "stress.slab_compression",
        slab_top_stress(analysis, deck),
        code.compression_limit(fck=designs.slab_fck),
        "MPa",
        stage="final",
        combination="characteristic",
        part="slab",
    )


SPECS = (
    CheckSpec("stress.jacking", cite(ehe="20.2.1", general="5.10.2.1")),
    CheckSpec("stress.strand_release", cite(ehe="20.2.1", general="5.10.3")),
    CheckSpec("stress.strand_service", cite(general="7.2")),
    CheckSpec("stress.release_compression", cite(ehe="49.2.1", general="5.10.2.2")),
    CheckSpec("stress.release_tension", cite(ehe="49.2.3", general="7.1")),
    CheckSpec("stress.casting_compression", cite(ehe="49.2.1", general="7.2")),
    CheckSpec("stress.casting_tension", cite(ehe="49.2.3", general="7.1")),
    CheckSpec("stress.service_compression", cite(ehe="49.2.1", general="7.2")),
    CheckSpec("stress.sustained_compression", cite(general="7.2")),
    CheckSpec("stress.service_tension", cite(ehe="49.2.3", general="7.1")),
    CheckSpec("stress.slab_compression", cite(ehe="49.2.1", general="7.2")),
)
CALCULATIONS = (OfConcrete(checks),)
