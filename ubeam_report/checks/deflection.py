"""Deflection at midspan, on gross sections, and again with the curvature that cracks add."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ubeam_report.arrays import Array, Real, absolute, maximum, where
from ubeam_report.checks.places import at_midspan
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.codes.citations import RULE_OF_PRACTICE, TRAFFIC_MODEL, under_every_code
from ubeam_report.codes.concrete import ServiceCombination
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Kelvin, Mm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.camber import curvatures, midspan_deflection
from ubeam_report.mechanics.reinforced import Reinforced


@formula("w_lim")
def _limit(*, L: Mm, k: Ratio) -> Mm:
    return L / k


@formula("w_Q")
def _traffic(*, psi_v: Ratio, w_v: Mm, psi_u: Ratio, w_u: Mm, w_cr: Mm) -> Mm:
    return psi_v * w_v + psi_u * w_u + w_cr


@formula("w")
def _instantaneous(*, w_G: Mm, w_Q: Mm, psi_T: Ratio, Delta_T: Kelvin, w_T: Mm) -> Mm:
    """w_G is that of the permanent loads and the prestress; w_T that of one kelvin."""
    return absolute(w_G + w_Q + psi_T * Delta_T * w_T)


@formula("w")
def _deferred(*, w_final: Mm, w_opening: Mm, phi: Ratio, w_f: Mm, w_Q: Mm) -> Mm:
    """Upwards with the least lasting load, or downwards with the creep of heavier finishes and traffic."""
    return maximum(w_opening - w_final, w_final - w_opening + phi * (w_f + w_Q))


def checks(analysis: Analysis) -> Iterator[Check]:
    """Yield the deflections (mm) of the uncracked beams at midspan, with a place for each beam."""
    yield from _deflections(analysis, 0.0, 0.0)


def with_bars(beam: Reinforced) -> Iterator[Check]:
    """Yield the deflections again with what cracks add at the end of life, for the designs that crack."""
    analysis = beam.analysis
    section = beam.section("final", analysis.code.prestress_lower)

    def added(combination: ServiceCombination) -> Array:
        moment = beam.service.moment(combination)
        curvature = beam.cracking_curvature(section, moment, section.under(moment, beam.cracked))
        return midspan_deflection(analysis.stations, curvature)

    cracks = np.asarray(beam.cracked.any(axis=1, keepdims=True))
    area = beam.bars.area.max(axis=1, keepdims=True)
    for check in _deflections(analysis, added("frequent"), added("quasi_permanent")):
        # The stiffness grows no faster than the steel.
        needs = where(check.ratio > 1, area * check.ratio, 0.0)
        yield replace(check, applies=check.applies & cracks, needs=needs)


def _deflections(analysis: Analysis, frequent_cracks: Real, lasting_cracks: Real) -> Iterator[Check]:
    """The last two are what cracks add (mm) under the frequent and the quasi-permanent combination."""
    bridge = analysis.project.bridge
    traffic = analysis.project.traffic
    deck = analysis.response.deflection
    bent = curvatures(analysis)
    elastic, opening, final, per_kelvin = (
        midspan_deflection(analysis.stations, k)
        for k in (bent.elastic, bent.opening, bent.final, bent.per_kelvin)
    )
    heavier = deck.permanent_upper - deck.permanent_lower

    def under_traffic(combination: ServiceCombination, cracks: Real) -> Array:
        psi_v, psi_u = analysis.combine.psi(combination)
        return _traffic(psi_v=psi_v, w_v=deck.vehicle_max, psi_u=psi_u, w_u=deck.uniform_max, w_cr=cracks)

    frequent = under_traffic("frequent", frequent_cracks)
    limit = _limit(L=bridge.span, k=analysis.project.practice.instantaneous_deflection_ratio)
    for permanent, loaded, gradient in (
        (elastic + heavier, frequent, -traffic.top_colder_k),
        (elastic, 0.0, traffic.top_warmer_k),
    ):
        total = _instantaneous(
            w_G=permanent, w_Q=loaded, psi_T=traffic.psi1_thermal, Delta_T=gradient, w_T=per_kelvin
        )
        yield at_midspan(
            analysis, "deflection.instantaneous", total, limit, "mm", stage="final", combination="frequent"
        )

    deferred = _deferred(
        w_final=final,
        w_opening=opening,
        phi=analysis.ageing.final.creep_finishes,
        w_f=heavier,
        w_Q=under_traffic("quasi_permanent", lasting_cracks),
    )
    limit = _limit(L=bridge.span, k=analysis.project.practice.deferred_deflection_ratio)
    yield at_midspan(
        analysis, "deflection.deferred", deferred, limit, "mm", stage="final", combination="quasi_permanent"
    )

    ratio = traffic.deflection_ratio(footways=bool(bridge.footways))
    yield at_midspan(
        analysis,
        "deflection.traffic",
        under_traffic("frequent", frequent_cracks - lasting_cracks),
        _limit(L=bridge.span, k=ratio or 1.0),
        "mm",
        stage="service",
        combination="frequent",
        applies=ratio is not None,
    )


SPECS = (
    CheckSpec("deflection.instantaneous", RULE_OF_PRACTICE),
    CheckSpec("deflection.deferred", RULE_OF_PRACTICE),
    CheckSpec("deflection.traffic", under_every_code(TRAFFIC_MODEL)),
)
CALCULATIONS = (OfConcrete(checks),)
