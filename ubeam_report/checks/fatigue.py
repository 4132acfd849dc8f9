"""Fatigue of the strands, the bottom flange's bars and the concrete along the beam."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ubeam_report.arrays import Array, Real, maximum, minimum
from ubeam_report.checks.open_cracks import bars_for_concrete, bars_needed
from ubeam_report.checks.places import along
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.checks.stress import FACES, height_of
from ubeam_report.codes.citations import cite
from ubeam_report.codes.concrete import SteelKind
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import MPa, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.reinforced import Reinforced
from ubeam_report.mechanics.service import AGES, Age, Service, adverse_prestress, heated
from ubeam_report.mechanics.stresses import service_fibre, slab_top_stress


@formula("M_2")
def _under_vehicle(*, M_G2: Nmm, k_d: Ratio, k_fat: Ratio, Delta_phi_fat: Ratio, M_fat: Nmm) -> Nmm:
    return M_G2 + k_d * k_fat * Delta_phi_fat * M_fat


@formula("M_2")
def _under_traffic(*, M_G2: Nmm, k_d: Ratio, psi_v: Ratio, M_v: Nmm, psi_u: Ratio, M_u: Nmm) -> Nmm:
    return M_G2 + k_d * (psi_v * M_v + psi_u * M_u)


@formula("Delta_sigma")
def _steel_range(*, eta: Ratio, sigma_s_max: MPa, sigma_s_min: MPa, k_fat: Ratio) -> MPa:
    """The code's range applies k_fat to this one, so it comes off here."""
    return eta * (sigma_s_max - sigma_s_min) / k_fat


@formula("Delta_sigma")
def _concrete_range(*, sigma_c_2: MPa, sigma_c_1: MPa) -> MPa:
    return maximum(sigma_c_2 - sigma_c_1, 0)


def _vehicle_moments(analysis: Analysis, lasting: Array, factor: float) -> tuple[Array, Array]:
    """The least and the largest moment of one passage, raised near the expansion joint."""
    deck = analysis.actions.moment.deck
    joint = analysis.project.traffic.joint_factor(
        analysis.stations.from_bearing + analysis.project.bridge.overhang
    )
    least, largest = (
        _under_vehicle(
            M_G2=lasting, k_d=analysis.local.distortion, k_fat=factor, Delta_phi_fat=joint, M_fat=peak
        )
        for peak in (deck.fatigue_min, deck.fatigue_max)
    )
    return least, largest


def _screening_moments(analysis: Analysis, lasting: Array) -> tuple[Array, Array]:
    """The least and the largest moment under the load of the code's simple rule for concrete."""
    if analysis.code.concrete_fatigue_load == "fatigue":
        return _vehicle_moments(analysis, lasting, 1.0)
    deck = analysis.actions.moment.deck
    psi_v, psi_u = analysis.combine.psi("frequent")
    least, largest = (
        _under_traffic(
            M_G2=lasting, k_d=analysis.local.distortion, psi_v=psi_v, M_v=vehicle, psi_u=psi_u, M_u=uniform
        )
        for vehicle, uniform in ((deck.vehicle_min, deck.uniform_min), (deck.vehicle_max, deck.uniform_max))
    )
    return least, largest


@dataclass(frozen=True)
class _Fibre:
    """A fibre of concrete. `stress` gives its compression under a moment on the composite section."""

    part: str
    age: Age
    stress: Callable[[Array], Array]
    temperature: Array | None
    applies: Array | bool = True


def _concrete(service: Service, fibre: _Fibre) -> Iterator[Check]:
    """The simple rule where it passes, and damage summation where it does not and the code has one."""
    analysis = service.analysis
    code = analysis.code
    works = analysis.project.construction
    concrete: dict[str, Any] = {
        "fck": analysis.designs.beam_fck,
        "age": works.opening_age,
        "cement": works.beam_cement,
    }
    if fibre.part == "slab":
        age = max(works.opening_age - works.slab_age, 1.0)
        concrete = {"fck": analysis.designs.slab_fck, "age": age, "cement": works.slab_cement}
    relieved = fibre.part == "soffit"  # each lorry takes compression from it
    lasting = service.lasting_moment(largest=not relieved)

    def cycle(moments: tuple[Array, Array]) -> tuple[Array, Array]:
        first, second = (heated(fibre.stress(moment), fibre.temperature) for moment in moments)
        if relieved:
            return second, first
        # Sagging relieves the top of a beam that is shallow beside its slab.
        return (minimum(first, second), maximum(first, second)) if (first > second).any() else (first, second)

    def record(demand: Array, limit: Array, combination: str, applies: Array | bool) -> Check:
        when = {"stage": fibre.age, "combination": combination, "part": fibre.part, "applies": applies}
        return along(analysis, "fatigue.concrete", demand, limit, "MPa", **when)

    low, high = cycle(_screening_moments(analysis, lasting))
    demand, limit = code.concrete_fatigue(sigma_min=maximum(low, 0.0), sigma_max=high, **concrete)
    if code.concrete_fatigue_load == "fatigue":
        yield record(demand, limit, "fatigue", fibre.applies)
        return
    fails = (demand > limit) & fibre.applies
    yield record(demand, limit, "frequent", ~fails & fibre.applies)
    summed = None
    if fails.any():
        low, high = cycle(_vehicle_moments(analysis, lasting, 1.0))
        passage = {
            "delta_sigma": _concrete_range(sigma_c_2=high, sigma_c_1=low),
            "span": analysis.project.bridge.span,
            **concrete,
        }
        if relieved:
            summed = code.concrete_unloading_damage(sigma_max=high, **passage)
        else:
            summed = code.concrete_damage(sigma_min=low, **passage)
    yield record(*(summed or (demand, limit)), "fatigue", fails)


def checks(analysis: Analysis) -> Iterator[Check]:
    """Yield the fatigue of the concrete of the uncracked section, at the opening and at the end of life."""
    service = Service(analysis)
    for age in AGES:
        state = service.state(age)
        for face in FACES:
            height = height_of(analysis, face)
            factor = adverse_prestress(analysis, height, state.force, "compression")
            stress = partial(_uncracked, service, height, age, factor)
            temperature = service.temperature(height, "compression", "frequent")
            yield from _concrete(service, _Fibre(face, age, stress, temperature))
        in_slab = partial(slab_top_stress, analysis, state)
        yield from _concrete(service, _Fibre("slab", age, in_slab, service.slab_temperature("frequent")))


def _uncracked(service: Service, height: Real, age: Age, factor: Array, moment: Array) -> Array:
    return service_fibre(service.analysis, height, service.state(age), factor, moment).compression


def with_bars(beam: Reinforced) -> Iterator[Check]:
    """Yield the fatigue of the steel, and that of the concrete above a crack."""
    for age in AGES:
        yield from _steel(beam, age)
    service = beam.service
    top = beam.analysis.profile.depth
    # Creep moves compression from the beam's top into the slab, so each is worst at its own age.
    young, old = (beam.section(age, beam.analysis.code.prestress_lower) for age in AGES)

    def in_beam(moment: Array) -> Array:
        return young.under(moment, beam.cracked).at(top)

    def in_slab(moment: Array) -> Array:
        return beam.slab_compression("final", old, old.under(moment, beam.cracked))

    for fibre in (
        _Fibre(
            "beam_top", "opening", in_beam, service.temperature(top, "compression", "frequent"), beam.cracked
        ),
        _Fibre("slab", "final", in_slab, service.slab_temperature("frequent"), beam.cracked),
    ):
        for check in _concrete(service, fibre):
            yield replace(check, needs=bars_for_concrete(beam, check.ratio))


def _steel(beam: Reinforced, age: Age) -> Iterator[Check]:
    """The concrete takes no tension, whether or not it has cracked (EN 1992-1-1 6.8.2(1))."""
    analysis = beam.analysis
    code = analysis.code
    factor = code.fatigue_load_factor()
    least, largest = _vehicle_moments(analysis, beam.service.lasting_moment(), factor)
    bond = code.bar_bond_increase(
        bar_area=maximum(beam.bars.area, 1.0),
        bar_diameter=beam.bars.diameter,
        strand_area=beam.bottom_strands,
    )
    steels: tuple[tuple[str, SteelKind, float, Real, str], ...] = (
        ("fatigue.strands", "strand", code.strand_modulus, 1.0, "strands"),
        ("fatigue.beam_bars", "bar", code.bar_modulus, bond, "bottom_flange"),
    )
    section = beam.section(age, code.prestress_lower)
    low = section.under(least)
    high = section.under(largest)
    details = {"M_2_min": (least, "N·mm"), "M_2_max": (largest, "N·mm"), "x": (beam.neutral_axis(high), "mm")}
    when = {"stage": age, "combination": "fatigue"}
    for check_id, kind, modulus, eta, part in steels:
        under_vehicle = _steel_range(
            eta=eta,
            sigma_s_max=beam.steel_stress(high, modulus),
            sigma_s_min=beam.steel_stress(low, modulus),
            k_fat=factor,
        )
        stress = code.fatigue_range(delta_sigma=under_vehicle, kind=kind)
        limit = code.fatigue_limit(kind)
        # Thicker bars bond more like the strands, so the bound leaves that factor out.
        needs = bars_needed(beam, stress / (eta * limit))
        yield along(analysis, check_id, stress, limit, "MPa", part=part, details=details, needs=needs, **when)


SPECS = (
    CheckSpec("fatigue.strands", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),
    CheckSpec("fatigue.beam_bars", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),
    CheckSpec("fatigue.concrete", cite(general="6.8.7")),
)
CALCULATIONS = (OfConcrete(checks),)
