"""The keys that describe the deck, its site and how it is built."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, model_validator

from ubeam_report.codes.concrete import CEMENT_TYPES, FROST_CLASSES, Cement
from ubeam_report.codes.traffic.supports import TERRAINS
from ubeam_report.inputs.schema.section import EMPTY, MEMBERS, SIDES, Section
from ubeam_report.inputs.schema.values import (
    Choice,
    Flag,
    Json,
    Number,
    Pair,
    Reader,
    Several,
    Text,
    Whole,
    refuse_other_keys,
)
from ubeam_report.inputs.text import shown
from ubeam_report.model.price_list import TRANSPORT_BANDS_KN

COVER = Pair(MEMBERS, Number(10, 100, "mm"))
UNEQUAL_SKEWS = "Unequal skews are outside the model: the two bearing lines are parallel"
_CEMENT = Choice(("slow", "normal", "rapid"))
_NARROWEST_CARRIAGEWAY_M = 3.0


class ServiceKeys(Section):
    offset_m: Annotated[float, Number(-15, 15, "m")]
    """From the deck's centre line, positive to the right."""
    load_kn_m: Annotated[float, Number(0, 50, "kN/m")]
    """Weight per metre, full."""


class OneAngle(Number):
    """The angle of both bearing lines."""

    def read(self, value: Any) -> float:
        if isinstance(value, Mapping | list):
            raise ValueError(f"expected one angle. {UNEQUAL_SKEWS}")
        return super().read(value)


class OneSpan(Number):
    """The length that every span has."""

    def read(self, value: Any) -> float:
        if isinstance(value, Mapping | list):
            raise ValueError(
                "expected one length. Continuity and unequal spans are outside the model: "
                "give each simply supported span its own project, or count equal ones in deck.spans"
            )
        return super().read(value)


class CementType(Choice):
    """A row of the tables of covers. No near name is suggested, since one letter makes another cement."""

    def read(self, value: Any) -> str:
        try:
            return super().read(value)
        except ValueError:
            raise ValueError(
                f"expected {self.accepts()}, found {shown(value)}; "
                "leave out the strength class, and write other for a type that is not listed"
            ) from None


class BeamCounts(Whole):
    """One number of beams, or a list of different ones. A list of one becomes its number."""

    def read(self, value: Any) -> Any:
        items = value if isinstance(value, list | tuple) else [value]
        counts = [Whole(self.low, self.high).read(item) for item in items]
        if not counts or len(set(counts)) < len(counts):
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        return counts if len(counts) > 1 else counts[0]

    def accepts(self) -> str:
        return f"{super().accepts()}; or a list of different ones"

    def json_schema(self) -> Json:
        return Several(Whole(self.low, self.high)).json_schema()


class BarrierImpact(Reader):
    """A class by its letter, or a group of the four values that a barrier's maker declares."""

    classes = Choice(("none", "A", "B", "C", "D"))
    forces: ClassVar[Mapping[str, Number]] = {
        "force_kn": Number(1, 1000, "kN"),
        "height_m": Number(0.1, 2, "m"),
        "length_m": Number(0.1, 10, "m"),
        "vertical_kn": Number(0, 1000, "kN"),
    }

    def read(self, value: Any) -> str | dict[str, float]:
        if not isinstance(value, Mapping):
            return self.classes.read(value)
        refuse_other_keys(value, tuple(self.forces))
        if missing := [key for key in self.forces if key not in value]:
            raise ValueError(f"expected {self.accepts()}; {missing[0]} is missing")
        return {key: reader.read(value[key]) for key, reader in self.forces.items()}

    def accepts(self) -> str:
        return f"{self.classes.accepts()}; or `{{{': , '.join(self.forces)}: }}`"

    def json_schema(self) -> Json:
        properties = {key: reader.json_schema() for key, reader in self.forces.items()}
        return {"anyOf": [self.classes.json_schema(), {"type": "object", "properties": properties}]}


class DeckKeys(Section):
    """A straight, simply supported deck. Curvature, continuity and unequal skews are outside the model."""

    span_m: Annotated[float, OneSpan(10, 50, "m")]
    """Between the bearing lines, along the beams."""
    width_m: Annotated[float, Number(5, 30, "m")]
    """From edge to edge of the slab, square to the road."""
    beams: Annotated[Any, BeamCounts(1, 10)] = 2
    """Evenly spaced about the centre line. Given a list, `run` compares the best deck with each number."""
    skew_deg: Annotated[float | None, OneAngle(-45, 45, "deg")] = None
    """Of both bearing lines, from square; positive when the right edge lies further along. Left out: 0."""
    crossing_gon: Annotated[float | None, OneAngle(50, 150)] = None
    """In place of `skew_deg`: the bearing lines' angle to the road in gons. 100 is square, and 80 is +18°."""
    spans: Annotated[int, Whole(1, 100)] = 1
    """Identical simply supported spans; multiplies the quantities."""
    overhang_m: Annotated[float, Number(0.2, 1.5, "m")] = 0.47
    """Length of beam and slab beyond each bearing line."""
    diaphragm_m: Annotated[float, Number(0.2, 1.5, "m")] = 0.40
    """Thickness of the solid block at each beam end."""
    pavement_m: Annotated[float, Number(0, 0.5, "m")] = 0.09
    """Nominal thickness."""
    barrier_width_m: Annotated[dict[str, float], Pair(SIDES, Number(0, 2, "m"), 0.5)] = EMPTY
    """The width that each barrier takes."""
    barrier_position: Annotated[dict[str, Any], Pair(SIDES, Choice(("edge", "kerb")), "edge")] = EMPTY
    """At the deck's `edge`, or on the `kerb` between the road and the footway."""
    barrier_impact: Annotated[Any, BarrierImpact()] = "none"
    """A class of EN 1991-2, or the maker's forces. With `none` the report lists impact as not covered."""
    barrier_load_kn_m: Annotated[dict[str, float], Pair(SIDES, Number(0, 50, "kN/m"), 5.0)] = EMPTY
    """Weight of each barrier, at its middle."""
    footway_width_m: Annotated[dict[str, float], Pair(SIDES, Number(0, 6, "m"), 0.0)] = EMPTY
    """Beside the carriageway, or behind a barrier on the kerb."""
    kerb_height_m: Annotated[dict[str, float], Pair(SIDES, Number(0, 0.6, "m"))] = EMPTY
    """Above the road. A low kerb opens the footway to traffic. Left out: high enough to keep it off."""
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
        if self.skew_deg is not None and self.crossing_gon is not None:
            raise ValueError("skew_deg and crossing_gon give the same angle: keep one of them")
        carriageway = self.width_m - sum([*self.barrier_width_m.values(), *self.footway_width_m.values()])
        if round(carriageway, 6) < _NARROWEST_CARRIAGEWAY_M:
            raise ValueError(
                f"barrier_width_m and footway_width_m leave {carriageway:.2f} m of width_m for the "
                f"carriageway: expected at least {_NARROWEST_CARRIAGEWAY_M:g} m"
            )
        if any(abs(service.offset_m) > self.width_m / 2 for service in self.services):
            raise ValueError(f"services: expected each offset_m within ±{self.width_m / 2:g} m, on the deck")
        return self


class DurabilityKeys(Section):
    exposure: Annotated[dict[str, str], Pair(MEMBERS, Text())] = EMPTY
    """A class of the [concrete code](codes.md). Left out: IIb under EHE-08, XC4 under the others."""
    cover_mm: Annotated[dict[str, float], COVER] = EMPTY
    """Nominal cover. Left out: the code's, for the exposure, grade and life."""
    frost: Annotated[dict[str, Any], Pair(MEMBERS, Choice(FROST_CLASSES), "none")] = EMPTY
    """The frost class. XF2 and XF4 are for de-icing salts."""
    slab_bottom_cover_mm: Annotated[float | None, COVER.each] = None
    """Where the slab's bottom cover differs from its top cover, as it does on planks."""
    life_years: Annotated[float, Number(10, 100, "years")] = 100
    """The working life that the covers are chosen for."""


class SiteKeys(DurabilityKeys):
    """Where the bridge stands."""

    humidity_percent: Annotated[float, Number(30, 98, "%")] = 70
    """Mean relative humidity, for creep and shrinkage."""
    wind_speed_m_s: Annotated[float, Number(0, 60)] = 27
    """Basic wind speed, for a return period of 50 years. Spain has 26, 27 and 29."""
    terrain: Annotated[str, Choice(tuple(TERRAINS))] = "II"
    """Terrain category for the wind, from open sea (0) to town (IV)."""
    deck_height_m: Annotated[float, Number(0, 100, "m")] = 10
    """Of the deck above the ground, for the wind."""
    coldest_air_c: Annotated[float, Number(-50, 10)] = -12
    """Lowest shade temperature in °C, for a return period of 50 years."""
    hottest_air_c: Annotated[float, Number(15, 60)] = 44
    """Highest shade temperature in °C, for a return period of 50 years."""
    transport_km: Annotated[float, Number(0, 2000, "km")] = 50
    """From the plant to the site, one way."""
    erection_difficulty: Annotated[float, Number(0.1, 10)] = 1
    """Multiplies the price of erection."""
    depth_price_per_cm: Annotated[float, Number(0, 1e9)] = 0
    """What each centimetre of beam and slab costs in the approaches: in the search, but not in the bill."""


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
    cement_type: Annotated[dict[str, Any], Pair(MEMBERS, CementType(CEMENT_TYPES))] = EMPTY
    """For the covers. Left out: CEM I, with silica fume under chlorides; the report states the assumption."""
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
    quality_marks: Annotated[bool, Flag()] = True
    """Both the strand and the precaster hold an official quality mark, which allows a higher prestress."""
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
    tie_spacing_m: Annotated[float, Number(1, 50, "m")] = 5
    """Between the ties that hold the top flanges while the slab is cast."""
    temporary_supports: Annotated[bool, Flag()] = False
    """Props hold each beam upright until the slab hardens. A beam on one bearing an end always has them."""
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


class PracticeKeys(Section):
    """The rules of practice: checks that no code asks for. Their values are under `overrides`."""

    switched_off: Annotated[list[str], Several(Text())] = Field(default=[])
    """Ids of the [checks](checks.md) whose rules of practice are not to apply. The report lists them."""
