"""The priced bill, schedules, budget and carbon of one complete design, for all spans."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal

from ubeam_report.cage.build import cage_of
from ubeam_report.costing.bill import Chapter, Line, Measurement, Note, Tender, added, money
from ubeam_report.costing.rates import (
    ONE,
    PRICE_PLACES,
    carbon_rate,
    diameter_factor,
    item_key,
    listed,
    material_of,
    price_class,
    rounded,
    work_factor,
)
from ubeam_report.costing.schedule import Mark, StrandLayer, bar_schedule, strand_schedule
from ubeam_report.costing.take_off import DIMENSION_PLACES, Measure, depth_allowance, scalar, take_off
from ubeam_report.mechanics.geometry import Geometry, geometry_of_design
from ubeam_report.model.bearings import modelled_pad
from ubeam_report.model.cage import Cage
from ubeam_report.model.design import Design
from ubeam_report.model.price_list import ERECTION_BANDS_M, SIZE_MOULD, TRANSPORT_BANDS_KN, Price
from ubeam_report.model.project import Project

_CHAPTERS = {
    "beams": ("beam_concrete", "beam_steel", "strand", "beam_mould"),
    "beam_ends": ("diaphragm_concrete", "end_steel"),
    "placing": ("transport", "erection"),
    "slab": ("slab_concrete", "slab_steel", "slab_formwork"),
    "bearings": ("bearing",),
}
_ON_SITE = ("slab", "bearings")
# The items that the paper prices, in the order of its comparison.
BASE_KINDS = (
    "beam_concrete",
    "slab_concrete",
    "beam_steel",
    "slab_steel",
    "strand",
    "beam_mould",
    "slab_formwork",
)
KINDS = (*BASE_KINDS, "diaphragm_concrete", "end_steel", "transport", "erection", "bearing")
CARBON_PLACES = 1
_EMITTING = ("beam_concrete", "slab_concrete", "beam_steel", "slab_steel", "strand", "transport")


@dataclass(frozen=True)
class ClientView:
    """The same direct cost with the beams as one item, per metre and in place.

    `slab` holds every other line: those of the slab, and the bearings.
    """

    beam_chapters: tuple[Chapter, ...]
    beam_length: Decimal
    slab: Chapter

    @property
    def beam_amount(self) -> Decimal:
        """The cost of the beams with their ends, transport and erection."""
        return added(chapter.amount for chapter in self.beam_chapters)

    @property
    def beam_price(self) -> Decimal:
        """The cost of one metre of beam in place."""
        return rounded(self.beam_amount / self.beam_length, PRICE_PLACES)

    @property
    def total(self) -> Decimal:
        """The direct cost."""
        return self.beam_amount + self.slab.amount


@dataclass(frozen=True)
class Emission:
    """The lines of one material, the beam's ends included, at `rate` kg CO2e for each unit."""

    material: str
    lines: tuple[Line, ...]
    rate: Decimal

    @property
    def quantity(self) -> Decimal:
        """The material's quantity, in the unit of its lines."""
        return added(line.quantity for line in self.lines)

    @property
    def carbon(self) -> Decimal:
        """The material's embodied carbon in kg CO2e."""
        return rounded(self.quantity * self.rate, CARBON_PLACES)


@dataclass(frozen=True)
class Estimate:
    """`beam_weight` is that of one beam, in N. `depth_allowance` is for the approaches, outside the bill."""

    currency: str
    chapters: tuple[Chapter, ...]
    marks: tuple[Mark, ...]
    strands: tuple[StrandLayer, ...]
    tender: Tender
    emissions: tuple[Emission, ...]
    beam_weight: float
    notes: tuple[Note, ...]
    depth_allowance: Decimal

    @property
    def lines(self) -> tuple[Line, ...]:
        """Every line of the bill, chapter by chapter."""
        return tuple(line for chapter in self.chapters for line in chapter.lines)

    def lines_of(self, kind: str) -> tuple[Line, ...]:
        """Return the lines of one kind of work, of which bars have one for each diameter."""
        return tuple(line for line in self.lines if line.kind == kind)

    def quantity_of(self, kind: str) -> Decimal:
        """Return the quantity of one kind of work, in its unit."""
        return added(line.quantity for line in self.lines_of(kind))

    @property
    def total(self) -> Decimal:
        """The direct cost."""
        return self.tender.direct

    @property
    def base_lines(self) -> tuple[Line, ...]:
        """One line for each of `BASE_KINDS` that the design has, without diameter factors."""
        return tuple(_at_base_price(lines) for kind in BASE_KINDS if (lines := self.lines_of(kind)))

    @property
    def base(self) -> Decimal:
        """The base cost, which is the sum of `base_lines`."""
        return added(line.amount for line in self.base_lines)

    @property
    def deck_area(self) -> Decimal:
        """The area of all spans in plan, in m²."""
        return self.quantity_of("slab_formwork")

    @property
    def quantities(self) -> dict[str, Decimal]:
        """The quantities by kind and unit, as in beam_concrete_m3. The first five are those of `as_built`."""
        return {
            f"{kind}_{lines[0].unit}": self.quantity_of(kind)
            for kind in KINDS
            if (lines := self.lines_of(kind))
        }

    @property
    def mass_by_diameter(self) -> dict[float, Decimal]:
        """The mass of bars in kg, by diameter in mm."""
        diameters = sorted({mark.bars.diameter for mark in self.marks})
        return {d: added(mark.mass for mark in self.marks if mark.bars.diameter == d) for d in diameters}

    @property
    def client_view(self) -> ClientView:
        """The bill as a client's estimator writes it, with the beams by the metre."""
        beams = tuple(chapter for chapter in self.chapters if chapter.key not in _ON_SITE)
        rest = [chapter for chapter in self.chapters if chapter.key in _ON_SITE]
        lines = tuple(line for chapter in rest for line in chapter.lines)
        return ClientView(beams, self.quantity_of("beam_mould"), replace(rest[0], lines=lines))

    @property
    def carbon(self) -> dict[str, Decimal]:
        """The embodied carbon in kg CO2e, by material."""
        return {emission.material: emission.carbon for emission in self.emissions}

    @property
    def carbon_total(self) -> Decimal:
        """The deck's embodied carbon in kg CO2e."""
        return added(self.carbon.values())


def _at_base_price(lines: tuple[Line, ...]) -> Line:
    measurements = tuple(measurement for line in lines for measurement in line.measurements)
    return replace(lines[0], measurements=measurements, factor=ONE, diameter=None)


def _measurement(measure: Measure) -> Measurement:
    length, width, height = (
        None if dimension is None else rounded(scalar(dimension), DIMENSION_PLACES)
        for dimension in measure.dimensions
    )
    return Measurement(measure.key, Decimal(round(scalar(measure.count))), (length, width, height))


def _at_price_of_size(line: Line, design: Design) -> Line:
    """A precaster's size that has its own price for the mould replaces that of the price list."""
    size = design.mould.size if design.mould else None
    if line.kind != "beam_mould" or size is None or size.price is None:
        return line
    price = Price(Decimal(str(size.price)), "m", f"{line.listed.code}.{size.name}", "", "project")
    return replace(line, item=SIZE_MOULD + size.name, listed=price)


def _work_lines(project: Project, geometry: Geometry) -> Iterable[Line]:
    for kind, measures in take_off(project, geometry).items():
        classes = price_class(project, geometry, kind)
        grade_or_band = None if classes is None else scalar(classes)
        item = item_key(kind, grade_or_band)
        measurements = tuple(map(_measurement, measures))
        yield Line(
            kind, item, listed(project.prices, item), measurements, work_factor(project, kind), grade_or_band
        )


def _bar_lines(project: Project, marks: tuple[Mark, ...]) -> Iterable[Line]:
    for part, diameter in sorted({(mark.part, mark.bars.diameter) for mark in marks}):
        kind = f"{part}_steel"
        item, factor = item_key(kind), diameter_factor(project.prices, diameter)
        measurements = tuple(m.measurement for m in marks if (m.part, m.bars.diameter) == (part, diameter))
        yield Line(kind, item, listed(project.prices, item), measurements, factor, diameter=diameter)


def _emissions(project: Project, geometry: Geometry, lines: list[Line]) -> Iterable[Emission]:
    for material in _EMITTING:
        if own := tuple(line for line in lines if material_of(line.kind) == material):
            yield Emission(
                material, own, rounded(scalar(carbon_rate(project, geometry, material)), PRICE_PLACES)
            )


def _notes(project: Project, geometry: Geometry) -> Iterable[Note]:
    bands = (
        ("transport", scalar(geometry.beam_weight) / 1000, TRANSPORT_BANDS_KN[-1]),
        ("erection", project.bridge.span / 1000, ERECTION_BANDS_M[-1]),
    )
    for kind, value, last in bands:
        if value > last:
            yield Note(f"cost.note.beyond_{kind}", {"value": rounded(value, 1), "last": Decimal(last)})
    bearings = project.bridge.bearings
    if "bearing" not in project.prices.items:
        yield Note("cost.note.unpriced_bearings")
    elif bearings.anchored or modelled_pad(project.bridge).located:
        yield Note("cost.note.unpriced_fixings")
    if allowance := scalar(depth_allowance(project, geometry)):
        yield Note("cost.note.depth", {"amount": rounded(allowance, 2), "currency": project.prices.currency})


def estimate(project: Project, design: Design, cage: Cage | None = None) -> Estimate:
    """Return the priced bill of a design whose bars and sleeves are complete, from its `cage` if built."""
    project = project.for_design(design)
    geometry = geometry_of_design(project, design)
    marks = bar_schedule(project.bridge, cage or cage_of(project, design))
    lines = [
        *(_at_price_of_size(line, design) for line in _work_lines(project, geometry)),
        *_bar_lines(project, marks),
    ]
    chapters = tuple(
        Chapter(key, f"C{number:02d}", tuple(line for kind in kinds for line in lines if line.kind == kind))
        for number, (key, kinds) in enumerate(_CHAPTERS.items(), start=1)
    )
    budget, direct = project.budget, added(line.amount for line in lines)
    return Estimate(
        currency=project.prices.currency,
        chapters=tuple(chapter for chapter in chapters if chapter.lines),
        marks=marks,
        strands=strand_schedule(geometry),
        tender=Tender(direct, budget.overheads_percent, budget.profit_percent, budget.vat_percent),
        emissions=tuple(_emissions(project, geometry, lines)),
        beam_weight=scalar(geometry.beam_weight),
        notes=tuple(_notes(project, geometry)),
        depth_allowance=money(Decimal(scalar(depth_allowance(project, geometry)))),
    )
