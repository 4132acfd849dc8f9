"""The validated project. Everything is in N, mm, MPa and days unless a name says otherwise."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal

from ubeam_report.codes.concrete import Cement, ConcreteCode
from ubeam_report.codes.practice import Practice
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.model.bim import Bim
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.design import STRANDS, Design
from ubeam_report.model.imports import Imported
from ubeam_report.model.mould import Family
from ubeam_report.model.outline import Shape
from ubeam_report.model.price_list import PriceList

QUANTITY_KEYS = ("beam_concrete_m3", "slab_concrete_m3", "beam_steel_kg", "slab_steel_kg", "strand_kg")


@dataclass(frozen=True)
class Logo:
    media_type: str
    content: bytes


@dataclass(frozen=True)
class Info:
    """The user's own words and look. `stylesheet` and `introduction` hold the text itself."""

    name: str
    client: str
    reference: str
    revision: str
    date: datetime.date
    language: Literal["en", "es"]
    firm: str
    introduction: str
    stylesheet: str
    logo: Logo | None


@dataclass(frozen=True)
class Site:
    """A cover of None is the code's, for the exposure and the grade."""

    beam_exposure: str
    slab_exposure: str
    beam_cover: float | None
    slab_cover: float | None
    slab_bottom_cover: float | None  # None: the same as at the top
    life_years: float  # for the covers
    humidity: float  # per cent
    wind_speed: float  # m/s
    terrain: str
    deck_height: float
    coldest_air: float  # °C
    hottest_air: float
    transport_km: float
    erection_difficulty: float
    depth_price: float  # money for each mm of structural depth, for the approaches


@dataclass(frozen=True)
class Construction:
    """Ages count from the casting of the beam. A jacking stress of None is the highest the code allows."""

    release_age: float
    slab_age: float
    opening_age: float
    final_age: float
    release_strength_ratio: float
    beam_cement: Cement
    slab_cement: Cement
    aggregate: float
    jacking_stress: float | None
    bed_length: float
    draw_in: float
    sudden_release: bool
    curing_rise: float  # K above ambient
    curing_hours: float
    formwork_load: float
    crew_load: float
    tie_spacing: float  # of the ties between the top flanges while the slab is cast
    temporary_supports: bool  # props keep each beam from overturning until the slab has hardened
    lifting_point: float  # from the bearing line towards midspan
    handling_lower: float  # dynamic factors on the self weight
    handling_upper: float
    heaviest_beam: float
    widest_beam: float
    tallest_beam: float


@dataclass(frozen=True)
class Budget:
    """Overheads and profit apply to the direct cost, VAT to their sum."""

    overheads_percent: Decimal
    profit_percent: Decimal
    vat_percent: Decimal
    strand_offcut: float  # a share: 0.25
    stock_length: float


@dataclass(frozen=True)
class Carbon:
    """kg CO2e. Concrete is per m³ at fck 40, and moves by `per_mpa` for other grades."""

    cast_concrete: float
    precast_concrete: float
    per_mpa: float
    bar_per_kg: float
    strand_per_kg: float
    lorry_per_tonne_km: float


@dataclass(frozen=True)
class SearchSettings:
    """`limits` gives every variable's allowed values by name, ascending; grades are all priced.

    `bar_limits` gives, for the bar groups that the user restricts, the allowed places in the catalogue.
    A population or number of generations of None is the algorithm's own.
    """

    algorithm: Literal["memetic", "paper"]
    objective: Literal["cost", "carbon"]
    seed: int
    population: int | None
    generations: int | None
    limits: Mapping[str, tuple[float, ...]]
    bar_limits: Mapping[str, tuple[int, ...]]
    carbon_weight: float = 0.0  # w in (1 - w) cost + w carbon; set only by a study of the front


@dataclass(frozen=True)
class StudySettings:
    """What `study` varies when the command line does not say: `vary` is KEY=VALUES, as for --vary."""

    vary: str | None
    runs: int


@dataclass(frozen=True)
class AsBuilt:
    """Either `quantities` (of all spans; any of QUANTITY_KEYS) or a full `design`.

    `concrete` and `traffic` are the codes of its day, where they differ from the project's, and `site`
    then names the exposure in that code's terms.
    """

    name: str
    quantities: Mapping[str, float] | None
    strand_includes_offcut: bool
    beam_fck: float | None
    slab_fck: float | None
    design: Design | None
    concrete: ConcreteCode | None
    traffic: TrafficModel | None
    site: Site | None
    beam_rate: float | None = None  # the price of one metre of beam in place, where beams are measured so


@dataclass(frozen=True)
class InputEntry:
    """One line of the report's listing of inputs: a dotted key and its value in the key's own unit."""

    key: str
    value: Any
    is_default: bool


@dataclass(frozen=True)
class Project:
    """`document` is the resolved input as plain data: self-contained, with every default filled in."""

    info: Info
    concrete: ConcreteCode
    traffic: TrafficModel
    practice: Practice
    switched_off: frozenset[str]  # ids of the checks whose rules of practice do not bind this project
    lumped_vehicle: bool  # one load in place of the axles for effects on the beams, as in the paper
    bridge: Bridge
    shape: Shape
    family: Family | None  # a precaster's moulds, among which the search picks
    site: Site
    construction: Construction
    prices: PriceList
    budget: Budget
    carbon: Carbon
    search: SearchSettings
    study: StudySettings
    design: Design | None
    as_built: AsBuilt | None
    inputs: tuple[InputEntry, ...]
    document: Mapping[str, Any]
    input_sha256: str
    source: Path
    files: tuple[Path, ...]  # every file that was read
    imports: tuple[Imported, ...] = ()  # where each imported figure stood in its file
    bim: Bim = field(default_factory=Bim)

    def for_design(self, design: Design) -> "Project":
        """The project with the beams, web angle, steel, covers and pad that a design states for itself."""
        bearings = self.bridge.bearings
        shape = self.shape
        site = self.site
        steel = (design.steel or self.concrete.steel).corroded(design.losses.get(STRANDS, 0.0))
        return replace(
            self,
            bridge=replace(
                self.bridge,
                beams=design.beams or self.bridge.beams,
                bearings=replace(bearings, pad=design.pad or bearings.pad),
            ),
            concrete=replace(self.concrete, steel=steel),
            shape=replace(shape, web_angle=design.web_angle or shape.web_angle),
            site=replace(
                site,
                beam_cover=design.beam_cover or site.beam_cover,
                slab_cover=design.slab_cover or site.slab_cover,
                slab_bottom_cover=design.slab_bottom_cover or site.slab_bottom_cover,
            ),
        )
