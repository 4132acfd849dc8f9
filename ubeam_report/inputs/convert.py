"""Validated keys into the program's own types and units."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from ubeam_report.inputs.schema.bearings import BearingKeys, pad_of
from ubeam_report.inputs.schema.deck import (
    BarrierImpact,
    ConstructionKeys,
    DeckKeys,
    DurabilityKeys,
    MaterialKeys,
    SiteKeys,
)
from ubeam_report.inputs.schema.money import BudgetKeys, CarbonKeys
from ubeam_report.inputs.search_limits import inside
from ubeam_report.model.bearings import Bearings
from ubeam_report.model.bridge import BarrierForces, Bridge, Edge, Service
from ubeam_report.model.project import Budget, Carbon, Construction, Site

_DAYS_A_YEAR = 365.0
_DEGREES_A_GON = 0.9
_KN_PER_M2 = 0.001


def bridge_of(deck: DeckKeys, bearings: BearingKeys) -> Bridge:
    """The deck and its bearings, in N and mm."""
    left, right = (
        Edge(
            barrier_width=inside(deck.barrier_width_m[side]),
            barrier_load=deck.barrier_load_kn_m[side],
            footway_width=inside(deck.footway_width_m[side]),
            footway_weight=deck.footway_weight_kn_m2[side] * _KN_PER_M2,
            kerb_height=inside(deck.kerb_height_m[side]) if side in deck.kerb_height_m else None,
            barrier_position=deck.barrier_position[side],
        )
        for side in ("left", "right")
    )
    return Bridge(
        span=inside(deck.span_m),
        width=inside(deck.width_m),
        beams=deck.beams,
        spans=deck.spans,
        overhang=inside(deck.overhang_m),
        diaphragm=inside(deck.diaphragm_m),
        pavement=inside(deck.pavement_m),
        left=left,
        right=right,
        services=tuple(Service(inside(service.offset_m), service.load_kn_m) for service in deck.services),
        plank_weight=deck.plank_weight_kn_m2 * _KN_PER_M2,
        plank_seat=inside(deck.plank_seat_m),
        skew=deck.skew_deg or round(_DEGREES_A_GON * (100 - (deck.crossing_gon or 100)), 9),
        bearings=_bearings(bearings),
        barrier_impact=_barrier_impact(deck.barrier_impact),
    )


def _bearings(keys: BearingKeys) -> Bearings:
    return Bearings(
        per_beam_end=keys.per_beam_end,
        stiffness=inside(keys.stiffness_kn_mm) if keys.stiffness_kn_mm else None,
        anchored=keys.anchored,
        pad=pad_of(keys.pad),
    )


def _barrier_impact(given: Any) -> Any:
    if isinstance(given, Mapping):
        return BarrierForces(*(inside(given[key]) for key in BarrierImpact.forces))
    return None if given == "none" else given


def site_of(site: SiteKeys, durability: DurabilityKeys, exposure: Mapping[str, str]) -> Site:
    """Return the site, with its covers in mm and its exposure as already read."""
    return Site(
        beam_exposure=exposure["beam"],
        slab_exposure=exposure["slab"],
        beam_cover=durability.cover_mm.get("beam"),
        slab_cover=durability.cover_mm.get("slab"),
        slab_bottom_cover=durability.slab_bottom_cover_mm,
        life_years=durability.life_years,
        humidity=site.humidity_percent,
        wind_speed=site.wind_speed_m_s,
        terrain=site.terrain,
        deck_height=inside(site.deck_height_m),
        coldest_air=site.coldest_air_c,
        hottest_air=site.hottest_air_c,
        transport_km=site.transport_km,
        erection_difficulty=site.erection_difficulty,
        depth_price=site.depth_price_per_cm / 10,
    )


def construction_of(keys: ConstructionKeys, materials: MaterialKeys) -> Construction:
    """Return the construction sequence, with its ages in days."""
    return Construction(
        release_age=keys.release_age_days,
        slab_age=keys.slab_age_days,
        opening_age=keys.opening_age_days,
        final_age=keys.final_age_years * _DAYS_A_YEAR,
        release_strength_ratio=keys.release_strength_ratio,
        beam_cement=materials.beam_cement,
        slab_cement=materials.slab_cement,
        aggregate=materials.aggregate_mm,
        jacking_stress=keys.jacking_stress_mpa,
        bed_length=inside(keys.bed_length_m),
        draw_in=keys.draw_in_mm,
        sudden_release=keys.release == "sudden",
        curing_rise=keys.curing_rise_k,
        curing_hours=keys.curing_hours,
        formwork_load=keys.formwork_load_kn_m2 * _KN_PER_M2,
        crew_load=keys.crew_load_kn_m2 * _KN_PER_M2,
        tie_spacing=inside(keys.tie_spacing_m),
        temporary_supports=keys.temporary_supports,
        lifting_point=inside(keys.lifting_point_m),
        handling_lower=keys.handling_lower_factor,
        handling_upper=keys.handling_upper_factor,
        heaviest_beam=inside(keys.heaviest_beam_kn),
        widest_beam=inside(keys.widest_beam_m),
        tallest_beam=inside(keys.tallest_beam_m),
    )


def budget_of(keys: BudgetKeys) -> Budget:
    """Return the budget's percentages, the strand's offcut as a share and the stock length in mm."""
    return Budget(
        overheads_percent=Decimal(f"{keys.overheads_percent:.10g}"),
        profit_percent=Decimal(f"{keys.profit_percent:.10g}"),
        vat_percent=Decimal(f"{keys.vat_percent:.10g}"),
        strand_offcut=keys.strand_offcut_percent / 100,
        stock_length=inside(keys.stock_length_m),
    )


def carbon_of(keys: CarbonKeys) -> Carbon:
    """Return the emission factors, in kg CO2e for each unit of work."""
    return Carbon(
        cast_concrete=keys.cast_concrete_per_m3,
        precast_concrete=keys.precast_concrete_per_m3,
        per_mpa=keys.concrete_per_m3_per_mpa,
        bar_per_kg=keys.bar_per_kg,
        strand_per_kg=keys.strand_per_kg,
        lorry_per_tonne_km=keys.lorry_per_tonne_km,
    )
