"""The study's tables, as the PDF, the workbook and the terminal all show them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ubeam_report.documents.check_values import check_title
from ubeam_report.documents.language import Language
from ubeam_report.documents.study.labels import Label, Labels
from ubeam_report.model.variables import VARIABLES
from ubeam_report.search.study.findings import STEPS, TRENDS, Case

_SPREADS = {
    "money": TRENDS["money"],
    "geometry": tuple(variable.key for variable in VARIABLES if variable.key.endswith("_m")),
    "prestress": (
        *("beam_fck_mpa", "slab_fck_mpa", "layer_1_strands", "layer_2_strands", "layer_3_strands"),
        *("top_strands", "sleeved_layer_2", "sleeved_layer_3"),
    ),
    "quantities": (
        *("beam_steel_kg", "slab_steel_kg", "steel_kg_per_m2", "strand_kg"),
        *("beam_concrete_m3", "beam_concrete_m3_per_m2", "slab_concrete_m3", "slab_concrete_m3_per_m2"),
    ),
}
_SUPPORT_BARS = {
    "beam_bars": (
        *("web_links", "bottom_flange_links", "top_flange_links"),
        *("bottom_flange_bars", "top_flange_bars", "web_skin_bars"),
    ),
    "slab_bars": (
        *("slab_top_transverse", "slab_cantilever_extra", "slab_bottom_transverse"),
        *("slab_top_longitudinal", "slab_bottom_longitudinal"),
    ),
}


@dataclass(frozen=True)
class Fine:
    """A number with more decimals than its column."""

    value: float
    decimals: int


Cell: TypeAlias = str | float | Fine | None


@dataclass(frozen=True)
class Table:
    """Each group of rows belongs together on a page."""

    caption: str
    heads: Sequence[Label]
    groups: Sequence[Sequence[Sequence[Cell]]]

    @property
    def rows(self) -> list[Sequence[Cell]]:
        """The rows of all groups, in order."""
        return [row for group in self.groups for row in group]

    @property
    def is_text(self) -> list[bool]:
        """For each column, whether it holds text and not only numbers."""
        return [any(isinstance(row[i], str) for row in self.rows) for i in range(len(self.heads))]

    def texts(self, row: Sequence[Cell], language: Language) -> list[str]:
        """Return the cells of a row as they are printed, with a dash for an empty one."""

        def shown(cell: Cell, head: Label) -> str:
            if isinstance(cell, Fine):
                return language.number(cell.value, cell.decimals)
            if cell is None or isinstance(cell, str):
                return cell or "–"
            return language.number(cell, head.decimals)

        return [shown(cell, head) for cell, head in zip(row, self.heads, strict=True)]


def _table(labels: Labels, name: str, heads: Sequence[Label], rows: Sequence[Sequence[Cell]]) -> Table:
    return Table(labels.text(f"table.{name}"), heads, [[row] for row in rows])


def study_tables(labels: Labels) -> dict[str, Table]:
    """Return the tables that have rows, by name."""
    tables = {
        "overview": overview(labels),
        "failures": _failures(labels),
        "front": _front(labels),
        **{name: _spreads(labels, name) for name in _SPREADS},
        **{name: _support_bars(labels, name) for name in _SUPPORT_BARS},
        "regressions": _regressions(labels),
        "search": _search(labels),
    }
    return {name: table for name, table in tables.items() if table.groups}


def overview(labels: Labels) -> Table:
    """Return the table with one row for each value: its passing runs and its best deck."""
    figures = ("cost", "base_cost", "carbon_kg", "beam_depth_m", "strands")

    def row(case: Case) -> list[Cell]:
        found = [*map(case.best.figures.get, figures), case.excess_percent] if case.passing else [None] * 6
        return [float(case.value), len(case.passing), *found]

    heads = [labels.varied, labels.column("passing"), *map(labels.figure, figures)]
    heads.append(labels.column("excess", "%", 2))
    return _table(labels, "overview", heads, list(map(row, labels.study.cases)))


def _failures(labels: Labels) -> Table:
    rows: list[list[Cell]] = [
        [float(case.value), count, check_title(check_id, labels.language), check_id]
        for case in labels.study.cases
        for check_id, count in Counter(failed for run in case.runs for failed in run.failures).most_common()
    ]
    return _table(labels, "failures", [labels.varied, *map(labels.column, ("runs", "check", "id"))], rows)


def _front(labels: Labels) -> Table:
    heads = [
        *(labels.varied, labels.figure("cost"), labels.figure("carbon_kg")),
        *(labels.column("extra_cost", "%", 2), labels.column("carbon_saved", "%", 2)),
        *(labels.column("per_tonne", f"{labels.currency}/t"), labels.column("on_front")),
    ]
    rows: list[list[Cell]] = [
        [
            *(float(point.weight), point.cost, point.carbon_kg),
            *(point.extra_cost_percent, point.carbon_saved_percent, point.cost_per_tonne_saved),
            labels.text("no" if point.dominated else "yes"),
        ]
        for point in labels.study.front
    ]
    return _table(labels, "front", heads, rows)


def _spreads(labels: Labels, name: str) -> Table:
    """A mean of centimetres, grades or counts falls between their steps, so it takes another decimal."""
    heads = list(map(labels.figure, _SPREADS[name]))
    extra = int(name in ("geometry", "prestress"))

    def row(case: Case, statistic: str) -> list[Cell]:
        values = [getattr(case.spread(figure), statistic) for figure in _SPREADS[name]]
        cells = (
            value if value is None or statistic == "best" else Fine(value, head.decimals + extra)
            for value, head in zip(values, heads, strict=True)
        )
        return [float(case.value), labels.text(f"statistic.{statistic}"), *cells]

    groups = [
        [row(case, statistic) for statistic in ("best", "mean", "deviation")[: 3 if case.passing[1:] else 1]]
        for case in labels.study.solved
    ]
    return Table(labels.text(f"table.{name}"), [labels.varied, labels.column("statistic"), *heads], groups)


def _support_bars(labels: Labels, name: str) -> Table:
    def at_support(case: Case, group: str) -> str:
        zones = case.best.design["reinforcement"][group]
        bars: str = zones[0] if isinstance(zones, list) else zones
        return "" if bars == "none" else bars

    groups = _SUPPORT_BARS[name]
    rows: list[list[Cell]] = [
        [float(case.value), *(at_support(case, group) for group in groups)] for case in labels.study.solved
    ]
    heads = [labels.varied, *(Label(labels.language.text(f"group.{group}")) for group in groups)]
    return _table(labels, name, heads, rows)


def _regressions(labels: Labels) -> Table:
    """The slope has the decimals with which the line gives each figure to its own at the largest value."""
    rows: list[list[Cell]] = []
    digits = len(str(int(max(map(abs, labels.study.variation.values)))))
    for figure, line in labels.study.regressions.items():
        label = labels.figure(figure)
        slope = Fine(line.slope, label.decimals + digits)
        rows.append([str(label), slope, Fine(line.intercept, label.decimals + 1), line.r_squared])
    heads = [*map(labels.column, ("figure", "slope", "intercept")), Label("R²", decimals=4)]
    return _table(labels, "regressions", heads, rows)


def _search(labels: Labels) -> Table:
    rows: list[list[Cell]] = [
        [
            *(float(case.value), case.best.seed, case.mean_generations, case.mean_evaluations),
            *(case.improvements(step).total() for step in STEPS),
        ]
        for case in labels.study.solved
    ]
    heads = map(labels.column, ("best_seed", "generations", "evaluations", *STEPS))
    return _table(labels, "search", [labels.varied, *heads], rows)
