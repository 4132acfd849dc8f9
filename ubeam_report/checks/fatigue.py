"""Fatigue of the strands, the bars and the concrete."""

from collections.abc import Iterator
from typing import Any

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.checks.places import along
from ubeam_report.checks.record import FATIGUE, Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.checks.stress import AGES, FACES, adverse_prestress, height_of, stretched_by_sagging
from ubeam_report.codes.citations import cite
from ubeam_report.codes.concrete import SteelKind
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm4, MPa, Nmm, Ratio
from ubeam_report.loads.combinations import deck_moment
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.stresses import cracked_strand_stress, service_fibre, slab_top_stress


@formula("Delta_sigma")
def _uncracked_range(*, E_s: MPa, E_cm: MPa, k_d: Ratio, Delta_M: Nmm, c_c: Mm, I_c: Mm4) -> MPa:
    return E_s / E_cm * k_d * Delta_M * c_c / I_c


@formula("Delta_sigma_Ed")
def _with_crack(*, Delta_sigma_0: MPa, E_s: MPa, E_p: MPa, Delta_sigma_p: MPa) -> MPa:
    return Delta_sigma_0 + E_s / E_p * Delta_sigma_p


def checks(analysis: Analysis) -> Iterator[Check]:
    yield _steel(analysis, "fatigue.strands", "strand", analysis.code.strand_modulus, "strands")
    yield _steel(analysis, "fatigue.beam_bars", "bar", analysis.code.bar_modulus, "bottom_flange")
    yield from _concrete(analysis)


def _under_vehicle(analysis: Analysis, finishes: Array, moment: Array, factor: float = 1.0) -> Array:
    return deck_moment(
        M_f=finishes, k_d=analysis.local.distortion, psi_v=factor, M_v=moment, psi_u=0.0, M_u=0.0
    )


def _steel(analysis: Analysis, check_id: str, kind: SteelKind, modulus: float, part: str) -> Check:
    """At the lowest row. Any tension at the soffit under the design vehicle is taken to open a crack."""
    code = analysis.code
    deck = analysis.actions.moment.deck
    composite = analysis.composite
    uncracked = _uncracked_range(
        E_s=modulus,
        E_cm=analysis.sections.beam_modulus,
        k_d=analysis.local.distortion,
        Delta_M=deck.fatigue_max - deck.fatigue_min,
        c_c=composite.centroid - analysis.geometry.strands.height.min(axis=1, keepdims=True),
        I_c=composite.inertia,
    )
    factor = float(code.fatigue_range(delta_sigma=1.0, kind=kind))
    loaded = _under_vehicle(analysis, deck.permanent_upper, deck.fatigue_max, factor)
    tension = service_fibre(analysis, 0.0, analysis.prestress.final, code.prestress_lower, loaded).tension
    stress_range = _with_crack(
        Delta_sigma_0=code.fatigue_range(delta_sigma=uncracked, kind=kind),
        E_s=modulus,
        E_p=code.strand_modulus,
        Delta_sigma_p=cracked_strand_stress(analysis, tension),
    )
    return along(analysis, check_id, stress_range, code.fatigue_limit(kind), "MPa", part=part, **FATIGUE)


def _concrete(analysis: Analysis) -> Iterator[Check]:
    code = analysis.code
    designs = analysis.designs
    deck = analysis.actions.moment.deck
    load = code.concrete_fatigue_load
    psi_v, psi_u = analysis.combine.psi("frequent")
    most, least = {
        "fatigue": (deck.fatigue_max, deck.fatigue_min),
        "frequent": (
            psi_v * deck.vehicle_max + psi_u * deck.uniform_max,
            psi_v * deck.vehicle_min + psi_u * deck.uniform_min,
        ),
    }[load]

    def record(fck: Array, low: Array, high: Array, **where_: Any) -> Check:
        demand, limit = code.concrete_fatigue(fck=fck, sigma_min=maximum(low, 0.0), sigma_max=high)
        return along(analysis, "fatigue.concrete", demand, limit, "MPa", combination=load, **where_)

    # The soffit is most compressed while the beam is young and lightly loaded; its top, late and loaded.
    for face, age, finishes in zip(FACES, AGES, (deck.permanent_lower, deck.permanent_upper), strict=True):
        height = height_of(analysis, face)
        state = getattr(analysis.prestress, age)
        factor = adverse_prestress(analysis, height, analysis.prestress.casting, "compression")
        stretched = stretched_by_sagging(analysis, face)
        low, high = (
            service_fibre(
                analysis, height, state, factor, _under_vehicle(analysis, finishes, moment)
            ).compression
            for moment in (where(stretched, most, least), where(stretched, least, most))
        )
        yield record(designs.beam_fck, low, high, stage=age, part=face)
    low, high = (
        slab_top_stress(analysis, _under_vehicle(analysis, deck.permanent_upper, m)) for m in (least, most)
    )
    yield record(designs.slab_fck, low, high, stage="final", part="slab")


SPECS = (
    CheckSpec("fatigue.strands", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),
    CheckSpec("fatigue.beam_bars", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),
    CheckSpec("fatigue.concrete", cite(general="6.8.7")),
)
CALCULATIONS = (OfConcrete(checks),)
