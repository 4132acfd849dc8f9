"""The keys that describe the deck, its site and how it is built."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from ubeam_report.codes.concrete import Cement
from ubeam_report.inputs.schema.section import EMPTY, MEMBERS, SIDES, Section
from ubeam_report.inputs.schema.values import Choice, Number, Pair, Text, Whole
from ubeam_report.model.price_list import TRANSPORT_BANDS_KN

COVER = Pair(MEMBERS, Number(10, 100, "mm"))
WEB_ANGLE = Number(55, 90, "deg")
_CEMENT = Choice(("slow", "normal", "rapid"))
_NARROWEST_CARRIAGEWAY_M = 3.0


class ServiceKeys(Section):
    offset_m: Annotated[float, Number(-12, 12, "m")]
    """From the deck's centre line, positive to the right."""
    load_kn_m: Annotated[float, Number(0, 50, "kN/m")]
    """Weight per metre, full."""


class DeckKeys(Section):
    """A square, straight, simply supported deck. Skew, curvature and continuity are outside the model."""

    span_m: Annotated[float, Number(12, 45, "m")]
    """Between the bearing lines."""
    width_m: Annotated[float, Number(7, 24, "m")]
    """From edge to edge of the slab."""
    beams: Annotated[int, Whole(2, 6)] = 2
    """Evenly spaced about the centre line."""
    spans: Annotated[int, Whole(1, 100)] = 1
    """Identical simply supported spans; multiplies the quantities."""
    overhang_m: Annotated[float, Number(0.2, 1.5, "m")] = 0.47
    """Length of beam and slab beyond each bearing line."""
    diaphragm_m: Annotated[float, Number(0.2, 1.5, "m")] = 0.40
    """Thickness of the solid block at each beam end."""
    pavement_m: Annotated[float, Number(0, 0.5, "m")] = 0.09
    """Nominal thickness."""
    barrier_width_m: Annotated[dict[str, float], Pair(SIDES, Number(0, 2, "m"), 0.5)] = EMPTY
    """Measured from the deck's edge."""
    barrier_load_kn_m: Annotated[dict[str, float], Pair(SIDES, Number(0, 50, "kN/m"), 5.0)] = EMPTY
    """Weight of each barrier, at its middle."""
    footway_width_m: Annotated[dict[str, float], Pair(SIDES, Number(0, 6, "m"), 0.0)] = EMPTY
    """Between the barrier and the carriageway."""
    footway_weight_kn_m2: Annotated[dict[str, float], Pair(SIDES, Number(0, 20, "kN/m2"), 3.75)] = EMPTY
    """Dead load of a footway; the default is 15 cm of concrete."""
    services: list[ServiceKeys] = Field(default=[], max_length=20)
    """Pipes and ducts, as line loads."""
    plank_weight_kn_m2: Annotated[float, Number(0, 5, "kN/m2")] = 0
    """Permanent formwork planks, in addition to the slab's own weight."""
    plank_seat_m: Annotated[float, Number(0, 0.2, "m")] = 0
    """Width that the planks take from each side of a top flange."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        carriageway = self.width_m - sum([*self.barrier_width_m.values(), *self.footway_width_m.values()])
        if round(carriageway, 6) < _NARROWEST_CARRIAGEWAY_M:
            raise ValueError(
                f"barrier_width_m and footway_width_m leave {carriageway:.2f} m of width_m for the "
                f"carriageway: expected at least {_NARROWEST_CARRIAGEWAY_M:g} m"
            )
        if any(abs(service.offset_m) > self.width_m / 2 for service in self.services):
            raise ValueError(f"services: expected each offset_m within ±{self.width_m / 2:g} m, on the deck")
        return self


class MouldKeys(Section):
    """What the precaster's mould fixes. Its dimensions go in `search.limits`."""

    web_angle_deg: Annotated[float, WEB_ANGLE] = 80
    """From the horizontal."""
    bottom_haunch_share: Annotated[float, Number(0, 0.3)] = 1 / 8
    """Length of each haunch of the bottom flange, as a share of the soffit's width."""
    bottom_haunch_slope: Annotated[float, Number(0.5, 10)] = 3
    """Its length over its height."""
    top_haunch_share: Annotated[float, Number(0, 0.5)] = 1 / 3
    """Length of each haunch under a top flange, as a share of that flange's width."""
    top_haunch_slope: Annotated[float, Number(0.5, 10)] = 3
    """Its length over its height."""


class DurabilityKeys(Section):
    exposure: Annotated[dict[str, str], Pair(MEMBERS, Text())] = EMPTY
    """A class of the [concrete code](codes.md). Left out: IIb under EHE-08, XC4 under the others."""
    cover_mm: Annotated[dict[str, float], COVER] = EMPTY
    """Nominal cover. Left out: the code's, for the exposure, grade and life."""
    life_years: Annotated[float, Number(10, 100, "years")] = 100
    """The working life that the covers are chosen for."""


class SiteKeys(DurabilityKeys):
    """Where the bridge stands."""

    humidity_percent: Annotated[float, Number(30, 98, "%")] = 70
    """Mean relative humidity, for creep and shrinkage."""
    transport_km: Annotated[float, Number(0, 2000, "km")] = 50
    """From the plant to the site, one way."""
    erection_difficulty: Annotated[float, Number(0.1, 10)] = 1
    """Multiplies the price of erection."""


class SteelKeys(Section):
    bar_yield_mpa: Annotated[float | None, Number(400, 600, "MPa")] = None
    """Left out: 500."""
    strand_strength_mpa: Annotated[float | None, Number(1570, 2200, "MPa")] = None
    """Tensile strength. Left out: 1860."""
    strand_yield_mpa: Annotated[float | None, Number(1300, 2100, "MPa")] = None
    """Proof stress. Left out: the code's usual share of the strength."""
    strand_diameter_mm: Annotated[float | None, Number(9, 18, "mm")] = None
    """Left out: 15.2 (0.6 inch)."""
    strand_area_mm2: Annotated[float | None, Number(45, 230, "mm2")] = None
    """Left out: that of the standard seven-wire strand of the diameter."""
    strand_kg_m: Annotated[float | None, Number(0.3, 2, "kg/m")] = None
    """Left out: in proportion to the area, from 1.101 kg/m for 140 mm²."""


class MaterialKeys(SteelKeys):
    """Steels, cement and aggregate. The concrete grades are design variables."""

    aggregate_mm: Annotated[float, Number(8, 40, "mm")] = 20
    """Largest size, for the clear spacing of bars and strands."""
    beam_cement: Annotated[Cement, _CEMENT] = "rapid"
    """Speed of hardening."""
    slab_cement: Annotated[Cement, _CEMENT] = "normal"
    """Speed of hardening."""


class ConstructionKeys(Section):
    """The plant, the journey and the site. Ages count from the casting of the beam."""

    release_age_days: Annotated[float, Number(0.5, 28, "days")] = 3
    """When the strands are released."""
    slab_age_days: Annotated[float, Number(3, 730, "days")] = 28
    """When the slab is cast."""
    opening_age_days: Annotated[float, Number(10, 1500, "days")] = 60
    """When the deck is paved and opened."""
    final_age_years: Annotated[float, Number(10, 200, "years")] = 100
    """End of life, for the long-term losses."""
    release_strength_ratio: Annotated[float, Number(0.4, 1)] = 0.75
    """Strength at release over fck."""
    jacking_stress_mpa: Annotated[float | None, Number(800, 2000, "MPa")] = None
    """Left out: the highest that the code allows."""
    bed_length_m: Annotated[float, Number(12, 300, "m")] = 100
    """Between the anchorages of the casting bed."""
    draw_in_mm: Annotated[float, Number(0, 25, "mm")] = 5
    """Slip of the wedges."""
    release: Annotated[str, Choice(("gradual", "sudden"))] = "gradual"
    """How the strands are let go."""
    curing_rise_k: Annotated[float, Number(0, 70, "K")] = 40
    """Curing temperature above ambient."""
    curing_hours: Annotated[float, Number(0, 72, "h")] = 12
    """Time at that temperature."""
    formwork_load_kn_m2: Annotated[float, Number(0, 5, "kN/m2")] = 0.5
    """Temporary formwork, while the slab is cast."""
    crew_load_kn_m2: Annotated[float, Number(0, 5, "kN/m2")] = 1
    """Crew and equipment, while the slab is cast."""
    tie_spacing_m: Annotated[float, Number(1, 45, "m")] = 5
    """Between the ties that hold the top flanges while the slab is cast."""
    lifting_point_m: Annotated[float, Number(0, 5, "m")] = 0
    """From the bearing line towards midspan, for lifting and transport."""
    handling_lower_factor: Annotated[float, Number(0.5, 1)] = 0.8
    """Dynamic factor on the self weight in handling."""
    handling_upper_factor: Annotated[float, Number(1, 2)] = 1.2
    """Dynamic factor on the self weight in handling."""
    heaviest_beam_kn: Annotated[float, Number(50, TRANSPORT_BANDS_KN[-1], "kN")] = 2000
    """The most that can be lifted and carried."""
    widest_beam_m: Annotated[float, Number(1, 6, "m")] = 4
    """The widest that can be carried."""
    tallest_beam_m: Annotated[float, Number(1, 6, "m")] = 3
    """The deepest that can be carried: 3 m on a bogie passes under 4.5 m."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not self.release_age_days < self.slab_age_days < self.opening_age_days:
            raise ValueError(
                "expected release_age_days < slab_age_days < opening_age_days, found "
                f"{self.release_age_days:g}, {self.slab_age_days:g} and {self.opening_age_days:g}"
            )
        return self


class AnalysisKeys(Section):
    """Choices in the model."""

    vehicle: Annotated[str, Choice(("axles", "single_load"))] = "axles"
    """`single_load` lumps the heavy vehicle into one load for the effects on the beams, as the paper does."""
