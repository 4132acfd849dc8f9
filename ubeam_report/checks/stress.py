"""Stress limits for the strands, the bars, the beam and the slab, stage by stage."""

from collections.abc import Iterator
from typing import Any, Literal

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.checks.open_cracks import bars_for_concrete, bars_needed, solution
from ubeam_report.checks.places import along
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.codes.citations import RULE_OF_PRACTICE, cite
from ubeam_report.codes.concrete import ServiceCombination
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm2, MPa, N, Nmm
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.planes import Force
from ubeam_report.mechanics.reinforced import Reinforced
from ubeam_report.mechanics.service import AGES, Age, Service, adverse_prestress, heated
from ubeam_report.mechanics.service import Sense as Sense
from ubeam_report.mechanics.stresses import bare_fibre

Face = Literal["soffit", "beam_top"]
FACES: tuple[Face, ...] = ("soffit", "beam_top")


@formula("sigma_p")
def _mean_strand_stress(*, P: N, A_p: Mm2) -> MPa:
    return P / A_p


@formula("sigma_p")
def _service_strand_stress(*, sigma_p1: MPa, Delta_sigma_pb: MPa, sigma_s: MPa, sigma_s1: MPa) -> MPa:
    return sigma_p1 + Delta_sigma_pb + sigma_s - sigma_s1


@formula("M")
def _casting_load(*, M_g: Nmm, M_s: Nmm, M_c: Nmm) -> Nmm:
    return M_g + M_s + M_c


def height_of(analysis: Analysis, face: Face) -> Real:
    """Return the height (mm) of a face of the beam above its soffit: a number, or shape (n, 1)."""
    return 0.0 if face == "soffit" else analysis.profile.depth


def bare_stress(analysis: Analysis, face: Face, sense: Sense, force: Force, moment: Array) -> Array:
    """Return the stress (MPa) of that sense on the bare beam, with the adverse factor: shape (n, places)."""
    height = height_of(analysis, face)
    fibre = bare_fibre(analysis, height, force, adverse_prestress(analysis, height, force, sense), moment)
    return fibre.compression if sense == "compression" else fibre.tension


def casting_moment(analysis: Analysis) -> Array:
    """Return the unfactored moment (N·mm) on the bare beam while the slab is cast: shape (n, places)."""
    moment = analysis.actions.moment
    return _casting_load(M_g=moment.beam, M_s=moment.slab, M_c=moment.construction)


def service_stress(
    analysis: Analysis, face: Face, sense: Sense, age: Age, combination: ServiceCombination
) -> Array:
    """Return the greatest stress (MPa) of that sense on the uncracked section: shape (n, places)."""
    return Service(analysis).stress(height_of(analysis, face), sense, age, combination)


def checks(analysis: Analysis) -> Iterator[Check]:
    """Yield the stress checks of the uncracked section, which read no bars."""
    service = Service(analysis)
    yield from _strands(analysis)
    yield from _construction(analysis)
    yield from _compression(service)
    yield from _tension(service)


def _strands(analysis: Analysis) -> Iterator[Check]:
    code = analysis.code
    prestress = analysis.prestress
    yield Check(
        "stress.jacking", analysis.bed.jacking, code.jacking_limit(), "MPa", "stressing", part="strands"
    )
    released = _mean_strand_stress(P=prestress.release.axial, A_p=maximum(prestress.sums.area, 1.0))
    limit = code.released_strand_limit()
    yield along(analysis, "stress.strand_release", released, limit, "MPa", stage="release", part="strands")


def _construction(analysis: Analysis) -> Iterator[Check]:
    code = analysis.code
    ageing = analysis.ageing
    yield from _bare_beam(
        analysis,
        analysis.prestress.release,
        analysis.actions.moment.beam,
        ageing.release_fck,
        code.release_compression_limit(fck=ageing.release_fck),
        stage="release",
        combination="permanent",
    )
    yield from _bare_beam(
        analysis,
        analysis.prestress.casting,
        casting_moment(analysis),
        ageing.casting_fck,
        code.compression_limit(fck=ageing.casting_fck),
        stage="casting",
        combination="characteristic",
    )


def _bare_beam(
    analysis: Analysis, force: Force, moment: Array, fck: Array, compression: Array, **when: str
) -> Iterator[Check]:
    tension = analysis.code.young_tensile_strength(fck=analysis.designs.beam_fck, fck_t=fck)
    limits: dict[Sense, Array] = {"compression": compression, "tension": tension}
    for sense, limit in limits.items():
        for face in FACES:
            stress = bare_stress(analysis, face, sense, force, moment)
            yield along(analysis, f"stress.{when['stage']}_{sense}", stress, limit, "MPa", part=face, **when)


def _compression(service: Service) -> Iterator[Check]:
    analysis = service.analysis
    code = analysis.code
    fck = analysis.designs.beam_fck
    rules: tuple[tuple[str, ServiceCombination, Array | None], ...] = (
        ("stress.service_compression", "characteristic", code.compression_limit(fck=fck)),
        ("stress.sustained_compression", "quasi_permanent", code.sustained_compression_limit(fck=fck)),
    )
    for check_id, combination, limit in rules:
        if limit is None:
            yield Check(check_id, 0.0, 1.0, "MPa", "service", combination, applies=False)
            continue
        for age in AGES:
            for face in FACES:
                stress = service.stress(height_of(analysis, face), "compression", age, combination)
                yield along(
                    analysis, check_id, stress, limit, "MPa", stage=age, combination=combination, part=face
                )
    in_slab = code.compression_limit(fck=analysis.designs.slab_fck)
    for age in AGES:
        stress = service.slab_compression(age, "characteristic")
        when = {"stage": age, "combination": "characteristic", "part": "slab"}
        yield along(analysis, "stress.slab_compression", stress, in_slab, "MPa", **when)


def _tension(service: Service) -> Iterator[Check]:
    """Where the exposure lets the soffit crack, the crack's width governs in place of its tension."""
    analysis = service.analysis
    code = analysis.code
    limit = code.service_tension_limit(fck=analysis.designs.beam_fck, h=analysis.sections.depth)
    may_crack = code.beam_crack_rule(analysis.project.site.beam_exposure).width is not None
    for age in AGES:
        when = {"stage": age, "combination": "frequent"}
        stresses = {
            face: service.stress(height_of(analysis, face), "tension", age, "frequent") for face in FACES
        }
        for face, stress in stresses.items():
            yield along(
                analysis,
                "stress.service_tension",
                stress,
                limit,
                "MPa",
                part=face,
                applies=not may_crack,
                **when,
            )
        top = stresses["beam_top"]
        yield along(
            analysis, "stress.top_tension", top, limit, "MPa", part="beam_top", applies=may_crack, **when
        )


def with_bars(beam: Reinforced) -> Iterator[Check]:
    """Yield the characteristic stresses of the section with its bars, cracked where it cracks."""
    yield from _strands_in_service(beam)
    analysis = beam.analysis
    code = analysis.code
    service = beam.service
    moment = service.moment("characteristic")
    bar_limit = code.bar_stress_limit()
    if bar_limit is None:
        yield Check("stress.beam_bars", 0.0, 1.0, "MPa", "final", "characteristic", applies=False)
    in_beam = code.compression_limit(fck=analysis.designs.beam_fck)
    in_slab = code.compression_limit(fck=analysis.designs.slab_fck)
    top = analysis.profile.depth
    # Creep moves compression from the beam's top into the slab, so each is worst at its own age.
    for age in AGES:
        section = beam.section(age, code.prestress_lower)
        line = section.under(moment, beam.cracked)
        when: dict[str, Any] = {
            "stage": age,
            "combination": "characteristic",
            "details": solution(beam, moment, line),
        }
        if bar_limit is not None:
            stress = beam.steel_stress(line, code.bar_modulus)
            needs = bars_needed(beam, stress / bar_limit)
            yield along(
                analysis,
                "stress.beam_bars",
                stress,
                bar_limit,
                "MPa",
                part="bottom_flange",
                needs=needs,
                **when,
            )
        stress = heated(line.at(top), service.temperature(top, "compression", "characteristic"))
        when["applies"] = beam.cracked
        needs = bars_for_concrete(beam, stress / in_beam)
        yield along(
            analysis,
            "stress.service_compression",
            stress,
            in_beam,
            "MPa",
            part="beam_top",
            needs=needs,
            **when,
        )
        stress = heated(beam.slab_compression(age, section, line), service.slab_temperature("characteristic"))
        needs = bars_for_concrete(beam, stress / in_slab)
        yield along(
            analysis, "stress.slab_compression", stress, in_slab, "MPa", part="slab", needs=needs, **when
        )


def _strands_in_service(beam: Reinforced) -> Iterator[Check]:
    """The clause limits the stress under the mean prestress, which is highest at the opening."""
    analysis = beam.analysis
    code = analysis.code
    when: dict[str, Any] = {"stage": "opening", "combination": "characteristic", "part": "strands"}
    if (limit := code.strand_stress_limit()) is None:
        yield Check("stress.strand_service", 0.0, 1.0, "MPa", applies=False, **when)
        return
    prestress = analysis.prestress
    moment = beam.service.moment("characteristic")
    section = beam.section("opening", 1.0)
    line = section.under(moment, beam.cracked)
    lasting = _mean_strand_stress(P=prestress.opening.force.axial, A_p=maximum(prestress.sums.area, 1.0))
    beyond = beam.steel_stress(line, code.strand_modulus)
    kept = beam.strand_gain("opening")
    stress = _service_strand_stress(
        sigma_p1=lasting,
        Delta_sigma_pb=kept,
        sigma_s=beyond,
        sigma_s1=beam.steel_stress(section.initial, code.strand_modulus),
    )
    # Bars can take only what the strands gain beyond decompression, and they add to what the strands keep.
    reducible = maximum(beyond - kept, 1.0)
    needs = bars_needed(beam, reducible / maximum(reducible + limit - stress, 1e-3))
    details = solution(beam, moment, line)
    yield along(analysis, "stress.strand_service", stress, limit, "MPa", needs=needs, details=details, **when)


SPECS = (
    CheckSpec("stress.jacking", cite(ehe="20.2.1", general="5.10.2.1")),
    CheckSpec("stress.strand_release", cite(ehe="20.2.1", general="5.10.3")),
    CheckSpec("stress.strand_service", cite(general="7.2(5)")),
    CheckSpec("stress.beam_bars", cite(general="7.2(5)")),
    CheckSpec("stress.release_compression", cite(ehe="49.2.1", general="5.10.2.2")),
    CheckSpec("stress.release_tension", cite(ehe="49.2.3", general="7.1(2)")),
    CheckSpec("stress.casting_compression", cite(ehe="49.2.1", general="7.2(2)")),
    CheckSpec("stress.casting_tension", cite(ehe="49.2.3", general="7.1(2)")),
    CheckSpec("stress.service_compression", cite(ehe="49.2.1", general="7.2(2)")),
    CheckSpec("stress.sustained_compression", cite(general="7.2(3)")),
    CheckSpec("stress.service_tension", cite(ehe="49.2.3", general="7.1(2)")),
    CheckSpec("stress.top_tension", RULE_OF_PRACTICE),
    CheckSpec("stress.slab_compression", cite(ehe="49.2.1", general="7.2(2)")),
)
CALCULATIONS = (OfConcrete(checks),)
