"""The design against the executed deck: the same prices, and only what is known on both sides."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from ubeam_report.costing.bill import QUANTITY_PLACES, Line, Measurement, Note, added, money
from ubeam_report.costing.estimate import KINDS, Estimate, estimate
from ubeam_report.costing.rates import item_key, listed, rounded
from ubeam_report.costing.ratios import CONCRETE_OF, Ratio, ratios_of, telling
from ubeam_report.costing.take_off import DIMENSION_PLACES
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.design import Design
from ubeam_report.model.project import AsBuilt, Project

FROM_DECK_SIZE = ("beam_mould", "slab_formwork")


@dataclass(frozen=True)
class Side:
    """One kind of work on one deck: several lines where bars are priced by diameter."""

    lines: tuple[Line, ...]

    @property
    def quantity(self) -> Decimal:
        return added(line.quantity for line in self.lines)

    @property
    def amount(self) -> Decimal:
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
    """`basis` is "base" from quantities and "total" (direct cost) from a full design.

    `scope` says what the percentage covers. `left_out` names the bar groups that are not known as built.
    """

    name: str
    basis: Literal["base", "total"]
    lines: tuple[ComparedLine, ...]
    deck_area: Decimal
    assumptions: tuple[Note, ...]
    left_out: tuple[str, ...] = ()

    @property
    def as_built_cost(self) -> Decimal:
        return added(line.as_built.amount for line in self.lines)

    @property
    def design_cost(self) -> Decimal:
        return added(line.design.amount for line in self.lines)

    @property
    def saving(self) -> Decimal:
        """Negative where the design costs more."""
        return self.as_built_cost - self.design_cost

    @property
    def saving_percent(self) -> Decimal:
        return _percent(self.as_built_cost, self.design_cost)

    @property
    def cost_per_m2(self) -> tuple[Decimal, Decimal]:
        """As built, and of the design."""
        return money(self.as_built_cost / self.deck_area), money(self.design_cost / self.deck_area)

    @property
    def waterfall(self) -> tuple[tuple[str, Decimal], ...]:
        """The changes, by kind, that lead from the as-built cost to the design's; largest saving first."""
        changes = ((line.kind, -line.saving) for line in self.lines if line.saving)
        return tuple(sorted(changes, key=lambda change: change[1]))

    @property
    def scope(self) -> tuple[Note, ...]:
        covered = [line.kind for line in self.lines]
        notes = [Note(f"cost.scope.{self.basis}", {"items": _names(covered)})]
        if missing := [kind for kind in KINDS if kind not in covered]:
            notes.append(Note("cost.scope.left_out", {"items": _names(missing)}))
        return tuple(notes)

    @property
    def ratios(self) -> tuple[Ratio, ...]:
        whole = (line for line in self.lines if not line.partial)
        return ratios_of({l.kind: (l.as_built.quantity, l.design.quantity) for l in whole}, self.deck_area)

    @property
    def at_usual_ratios(self) -> tuple[UsualSaving, ...]:
        """For each as-built steel that is heavier than usual, taken alone."""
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
        """To be shown beside the saving."""
        remaining = {usual.ratio.kind: usual for usual in self.at_usual_ratios}
        notes = [note for r in telling(self.ratios) for note in _ratio_warnings(r, remaining.get(r.kind))]
        if any(line.partial for line in self.lines):
            notes.append(Note("cost.warning.partial_steel"))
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
    return Comparison(as_built.name, "base", tuple(lines), ours.deck_area, assumptions)


def _without(lines: tuple[Line, ...], groups: tuple[str, ...]) -> Side:
    kept = (replace(l, measurements=tuple(m for m in l.measurements if m.key not in groups)) for l in lines)
    return Side(tuple(line for line in kept if line.measurements))


def _from_design(project: Project, name: str, ours: Estimate, built_design: Design) -> Comparison:
    built = estimate(project, built_design)
    unknown = tuple(g for g in BAR_GROUPS if g in built_design.sized or g not in built_design.bars)
    partial = {f"{BAR_GROUPS[group].part}_steel" for group in unknown}
    lines = []
    for kind in KINDS:
        theirs, mine = (_without(side.lines_of(kind), unknown) for side in (built, ours))
        if both := theirs.lines + mine.lines:
            lines.append(ComparedLine(kind, both[0].unit, theirs, mine, kind in partial))
    assumptions = [Note("cost.assumed.same_rules")]
    if unknown:
        assumptions.append(
            Note("cost.assumed.unknown_bars", {"groups": tuple(f"group.{g}" for g in unknown)})
        )
    return Comparison(name, "total", tuple(lines), ours.deck_area, tuple(assumptions), unknown)


def compare(
    project: Project, estimate: Estimate, design: Design, as_built_design: Design | None
) -> Comparison | None:
    """`project` is the project as loaded. `as_built_design` is its as-built design, completed by sizing."""
    if project.as_built is None:
        return None
    if as_built_design is None:
        return _from_quantities(project, project.as_built, estimate, design)
    return _from_design(project, project.as_built.name, estimate, as_built_design)
