"""The design against the executed deck: the same prices, and only what is known on both sides."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from ubeam_report.costing.bill import QUANTITY_PLACES, Line, Measurement, Note, added, money
from ubeam_report.costing.estimate import KINDS, Estimate, estimate
from ubeam_report.costing.rates import PRICE_PLACES, item_key, listed, rounded
from ubeam_report.costing.ratios import CONCRETE_OF, Ratio, ratios_of, telling
from ubeam_report.costing.take_off import DIMENSION_PLACES
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.design import Design
from ubeam_report.model.price_list import Price
from ubeam_report.model.project import AsBuilt, Project

FROM_DECK_SIZE = ("beam_mould", "slab_formwork")
BEAMS = "beams"  # the kind of work of beams that are measured by the metre, with all that they include
# The same deck has the same metres of beam, but for their overhangs.
_LENGTH_TOLERANCE = Decimal("0.1")
_SIZED_PAD = "bearing_pad"  # in `Design.sized`, where the tool chose the pads


@dataclass(frozen=True)
class Side:
    """One kind of work on one deck: several lines where bars are priced by diameter."""

    lines: tuple[Line, ...]

    @property
    def quantity(self) -> Decimal:
        """The sum of the lines' quantities, in their unit."""
        return added(line.quantity for line in self.lines)

    @property
    def amount(self) -> Decimal:
        """The sum of the lines' amounts."""
        return added(line.amount for line in self.lines)


@dataclass(frozen=True)
class ComparedLine:
    """`partial` marks steel of which only some bar groups are compared."""

    kind: str
    unit: str
    as_built: Side
    design: Side
    partial: bool = False

    @property
    def saving(self) -> Decimal:
        """The executed amount less the design's."""
        return self.as_built.amount - self.design.amount


@dataclass(frozen=True)
class UsualSaving:
    """What remains of the saving if the as-built steel had a usual ratio: `at` is the middle of the range,
    and `percent_range` the saving at its two ends."""

    ratio: Ratio
    at: Decimal
    as_built_cost: Decimal
    saving_percent: Decimal
    percent_range: tuple[Decimal, Decimal]


def _percent(as_built: Decimal, design: Decimal) -> Decimal:
    """Not rounded, so that each document rounds it once."""
    return 100 * (as_built - design) / as_built if as_built else Decimal(0)


@dataclass(frozen=True)
class Comparison:
    """`basis` is "base" from quantities, "per_metre" from metres of beam, and "total" from a full design.

    `scope` says what the percentage covers. `left_out` names the bar groups that are not known as built.
    `within_beams` names the kinds of work that a metre of beam includes, and `has_beam_price` says that the
    executed beams have a price of their own.
    """

    name: str
    basis: Literal["base", "per_metre", "total"]
    lines: tuple[ComparedLine, ...]
    deck_area: Decimal
    assumptions: tuple[Note, ...]
    left_out: tuple[str, ...] = ()
    within_beams: tuple[str, ...] = ()
    has_beam_price: bool = False

    @property
    def as_built_cost(self) -> Decimal:
        """The cost of the compared work as it was built."""
        return added(line.as_built.amount for line in self.lines)

    @property
    def design_cost(self) -> Decimal:
        """The cost of the compared work in the design."""
        return added(line.design.amount for line in self.lines)

    @property
    def saving(self) -> Decimal:
        """The executed cost less the design's, which is negative where the design costs more."""
        return self.as_built_cost - self.design_cost

    @property
    def saving_percent(self) -> Decimal:
        """The saving as a percentage of the executed cost, not rounded."""
        return _percent(self.as_built_cost, self.design_cost)

    @property
    def cost_per_m2(self) -> tuple[Decimal, Decimal]:
        """The compared cost of one m² of deck, as built and in the design."""
        return money(self.as_built_cost / self.deck_area), money(self.design_cost / self.deck_area)

    @property
    def waterfall(self) -> tuple[tuple[str, Decimal], ...]:
        """The changes, by kind, that lead from the as-built cost to the design's; largest saving first."""
        changes = ((line.kind, -line.saving) for line in self.lines if line.saving)
        return tuple(sorted(changes, key=lambda change: change[1]))

    @property
    def scope(self) -> tuple[Note, ...]:
        """The sentences that say what the saving covers and leaves out."""
        covered = [line.kind for line in self.lines]
        notes = [Note(f"cost.scope.{self.basis}", {"items": _names(covered)})]
        if missing := [kind for kind in KINDS if kind not in (*covered, *self.within_beams)]:
            notes.append(Note("cost.scope.left_out", {"items": _names(missing)}))
        return tuple(notes)

    @property
    def ratios(self) -> tuple[Ratio, ...]:
        """The quantities per m² and per m³ of each kind that is wholly known on both sides."""
        whole = (line for line in self.lines if not line.partial)
        return ratios_of({l.kind: (l.as_built.quantity, l.design.quantity) for l in whole}, self.deck_area)

    @property
    def at_usual_ratios(self) -> tuple[UsualSaving, ...]:
        """The saving that would remain for each as-built steel that is heavier than usual, taken alone."""
        flagged = (r for r in telling(self.ratios) if r.kind in CONCRETE_OF and r.implausible(r.as_built))
        return tuple(self._at_usual(ratio) for ratio in flagged if ratio.as_built > ratio.usual[1])

    def _at_usual(self, ratio: Ratio) -> UsualSaving:
        amount = next(line.as_built.amount for line in self.lines if line.kind == ratio.kind)
        middle = added(ratio.usual) / 2
        low, cost, high = (
            self.as_built_cost - amount + money(amount * usual / ratio.as_built)
            for usual in (ratio.usual[0], middle, ratio.usual[1])
        )
        ends = (_percent(low, self.design_cost), _percent(high, self.design_cost))
        return UsualSaving(ratio, middle, cost, _percent(cost, self.design_cost), ends)

    @property
    def warnings(self) -> tuple[Note, ...]:
        """The doubts that every document shows beside the saving."""
        remaining = {usual.ratio.kind: usual for usual in self.at_usual_ratios}
        notes = [note for r in telling(self.ratios) for note in _ratio_warnings(r, remaining.get(r.kind))]
        if any(line.partial for line in self.lines):
            notes.append(Note("cost.warning.partial_steel"))
        for line in (line for line in self.lines if line.kind == BEAMS):
            built, designed = line.as_built.quantity, line.design.quantity
            if abs(built - designed) > _LENGTH_TOLERANCE * designed:
                lengths = {"built": rounded(built, 1), "designed": rounded(designed, 1)}
                notes.append(Note("cost.warning.beam_length", lengths))
            if self.has_beam_price:
                notes.append(Note("cost.warning.beam_price"))
        return tuple(notes)


def _names(kinds: Iterable[str]) -> tuple[str, ...]:
    return tuple(f"cost.kind.{kind}" for kind in kinds)


def _ratio_warnings(ratio: Ratio, usual: UsualSaving | None) -> Iterator[Note]:
    for side, value in (("as_built", ratio.as_built), ("design", ratio.design)):
        if not ratio.implausible(value):
            continue
        note = Note(
            f"cost.warning.{side}_ratio",
            {
                "item": _names([ratio.kind]),
                "value": rounded(value, ratio.decimals),
                "unit": ratio.unit,
                "low": ratio.usual[0],
                "high": ratio.usual[1],
            },
        )
        if side == "as_built" and usual:
            least, most = (rounded(percent, 1) for percent in usual.percent_range)
            saving = {
                "usual": usual.at,
                "saving": rounded(usual.saving_percent, 1),
                "least": least,
                "most": most,
            }
            note = Note("cost.warning.heavy_steel", {**note.values, **saving})
        yield note


def _stated_line(
    project: Project, as_built: AsBuilt, ours: Line, quantity: float, grade: float | None
) -> Line:
    stated = rounded(quantity, QUANTITY_PLACES)
    measurements = [Measurement("stated", stated)]
    if ours.kind == "strand" and not as_built.strand_includes_offcut:
        offcut = rounded(project.budget.strand_offcut, DIMENSION_PLACES)
        measurements.append(Measurement("strand_offcut", stated, (None, None, offcut)))
    item = item_key(ours.kind, grade)
    return Line(ours.kind, item, listed(project.prices, item), tuple(measurements), price_class=grade)


def _assumed(project: Project, as_built: AsBuilt, lines: list[ComparedLine]) -> Iterator[Note]:
    yield Note("cost.assumed.same_deck")
    yield Note("cost.assumed.no_factors")
    stated_grades = {"beam_concrete": as_built.beam_fck, "slab_concrete": as_built.slab_fck}
    for line in lines:
        if (grade := line.as_built.lines[0].price_class) and not stated_grades[line.kind]:
            yield Note("cost.assumed.grade", {"item": _names([line.kind]), "grade": rounded(grade, 0)})
        if line.kind == "strand":
            key = "offcut_included" if as_built.strand_includes_offcut else "offcut_added"
            percent = rounded(100 * project.budget.strand_offcut, 1).normalize()
            yield Note(f"cost.assumed.{key}", {"percent": percent})
    yield Note("cost.assumed.not_verified")


def _from_quantities(project: Project, as_built: AsBuilt, ours: Estimate, design: Design) -> Comparison:
    grades = {
        "beam_concrete": as_built.beam_fck or design.values["beam_fck"],
        "slab_concrete": as_built.slab_fck or design.values["slab_fck"],
    }
    lines = []
    for line in ours.base_lines:
        quantity = (as_built.quantities or {}).get(f"{line.kind}_{line.unit}")
        if quantity is not None:
            built = _stated_line(project, as_built, line, quantity, grades.get(line.kind))
        elif line.kind in FROM_DECK_SIZE:
            built = line
        else:
            continue
        lines.append(ComparedLine(line.kind, line.unit, Side((built,)), Side((line,))))
    assumptions = tuple(_assumed(project, as_built, lines))
    comparison = Comparison(as_built.name, "base", tuple(lines), ours.deck_area, assumptions)
    length = (as_built.quantities or {}).get("beam_length_m")
    return comparison if length is None else _by_the_metre(comparison, ours, length, as_built.beam_rate)


def _beams_in_place(length: Decimal, rate: Decimal) -> Side:
    return Side((Line(BEAMS, BEAMS, Price(rate, "m", "", "", "project"), (Measurement("stated", length),)),))


def _by_the_metre(comparison: Comparison, ours: Estimate, length: float, rate: float | None) -> Comparison:
    """The design's beams are those of the client's view, with their ends, transport and erection."""
    view = ours.client_view
    within = tuple(line.kind for chapter in view.beam_chapters for line in chapter.lines)
    built_rate = view.beam_price if rate is None else rounded(rate, PRICE_PLACES)
    built = _beams_in_place(rounded(length, QUANTITY_PLACES), built_rate)
    beams = ComparedLine(BEAMS, "m", built, _beams_in_place(view.beam_length, view.beam_price))
    rates = {"built": money(built_rate), "designed": money(view.beam_price)}
    priced = Note("cost.assumed.same_rate" if rate is None else "cost.assumed.beam_price", rates)
    return replace(
        comparison,
        basis="per_metre",
        lines=(beams, *(line for line in comparison.lines if line.kind not in within)),
        assumptions=(priced, Note("cost.assumed.same_slab"), *comparison.assumptions[1:]),
        within_beams=within,
        has_beam_price=rate is not None,
    )


def _without(lines: tuple[Line, ...], groups: tuple[str, ...]) -> Side:
    kept = (replace(l, measurements=tuple(m for m in l.measurements if m.key not in groups)) for l in lines)
    return Side(tuple(line for line in kept if line.measurements))


def _from_design(project: Project, name: str, ours: Estimate, built_design: Design) -> Comparison:
    built = estimate(project, built_design)
    unknown = tuple(g for g in BAR_GROUPS if g in built_design.sized or g not in built_design.bars)
    partial = {f"{BAR_GROUPS[group].part}_steel" for group in unknown}
    lines = []
    sized_pads = _SIZED_PAD in built_design.sized
    for kind in KINDS:
        if kind == "bearing" and sized_pads:
            continue
        theirs, mine = (_without(side.lines_of(kind), unknown) for side in (built, ours))
        if both := theirs.lines + mine.lines:
            lines.append(ComparedLine(kind, both[0].unit, theirs, mine, kind in partial))
    assumptions = [Note("cost.assumed.same_rules")]
    if sized_pads:
        assumptions.append(Note("cost.assumed.unknown_bearings"))
    if unknown:
        assumptions.append(
            Note("cost.assumed.unknown_bars", {"groups": tuple(f"group.{g}" for g in unknown)})
        )
    return Comparison(name, "total", tuple(lines), ours.deck_area, tuple(assumptions), unknown)


def compare(
    project: Project, estimate: Estimate, design: Design, as_built_design: Design | None
) -> Comparison | None:
    """Return the design beside the project's executed deck, or None where it has none.

    `project` is the project as loaded. `as_built_design` is its as-built design, completed by sizing.
    """
    if project.as_built is None:
        return None
    if as_built_design is None:
        return _from_quantities(project, project.as_built, estimate, design)
    return _from_design(project, project.as_built.name, estimate, as_built_design)
