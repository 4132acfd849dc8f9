"""A finished study and its statistics. A run whose design fails a check counts in none of them."""

import statistics
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from ubeam_report.model.project import Project
from ubeam_report.search.study.run import Run
from ubeam_report.search.study.variation import Variation

STEPS = ("local", "genetic")
TRENDS = {
    "money": ("cost", "base_cost", "cost_per_m2", "carbon_kg"),
    "design": ("beam_depth_m", "span_over_depth", "slab_thickness_m", "strands"),
    "quantities": ("beam_steel_kg", "slab_steel_kg", "beam_concrete_m3_per_m2", "slab_concrete_m3_per_m2"),
}
_FEWEST_VALUES_FOR_A_LINE = 3


@dataclass(frozen=True)
class Spread:
    """`best` is the figure of the best run. `deviation` is the sample's, and None for a single run."""

    best: float
    mean: float
    deviation: float | None


@dataclass(frozen=True)
class Convergence:
    """The runs' best and mean objectives in one generation, each averaged over the runs."""

    generation: int
    best: float
    mean: float


@dataclass(frozen=True)
class Regression:
    """figure = slope × value + intercept. `r_squared` is None where the figure does not change."""

    slope: float
    intercept: float
    r_squared: float | None

    def at(self, value: float) -> float:
        """Return the line's figure, in its own unit, at this value of the varied input."""
        return self.slope * value + self.intercept


@dataclass(frozen=True)
class FrontPoint:
    """A weight's best run, against the cheapest of all the weights' best runs.

    `dominated` says that another is no worse in cost and carbon, and better in one: the search missed.
    """

    weight: Decimal
    cost: float
    carbon_kg: float
    extra_cost_percent: float
    carbon_saved_percent: float
    cost_per_tonne_saved: float | None
    dominated: bool


@dataclass(frozen=True)
class Case:
    """The runs at one value. `best` and what follows it need at least one run that passes."""

    value: Decimal
    runs: tuple[Run, ...]

    @cached_property
    def passing(self) -> tuple[Run, ...]:
        """The runs whose design passes every check."""
        return tuple(run for run in self.runs if run.passed)

    @cached_property
    def best(self) -> Run:
        """The passing run with the lowest objective."""
        return min(self.passing, key=lambda run: run.objective)

    def spread(self, figure: str) -> Spread:
        """Return the best, mean and deviation of a figure of `Run.figures` over the passing runs."""
        values = [run.figures[figure] for run in self.passing]
        deviation = statistics.stdev(values) if len(values) > 1 else None
        return Spread(self.best.figures[figure], statistics.mean(values), deviation)

    @property
    def excess_percent(self) -> float:
        """How far the mean objective lies above the best, in per cent."""
        return _percent(statistics.mean(run.objective for run in self.passing), self.best.objective)

    @property
    def mean_generations(self) -> float:
        """The mean number of generations of the passing runs."""
        return statistics.fmean(len(run.history) for run in self.passing)

    @property
    def mean_evaluations(self) -> float:
        """The mean number of designs that a passing run evaluated."""
        return statistics.fmean(run.evaluations for run in self.passing)

    @cached_property
    def convergence(self) -> tuple[Convergence, ...]:
        """One point for each generation, from the first in which all runs are feasible.

        A run that has ended keeps its last values.
        """
        points = []
        for index in range(max(len(run.history) for run in self.passing)):
            steps = [run.history[min(index, len(run.history) - 1)] for run in self.passing]
            pairs = [(s.best, s.mean) for s in steps if s.best is not None and s.mean is not None]
            if len(pairs) == len(steps):
                points.append(Convergence(index + 1, *map(statistics.fmean, zip(*pairs, strict=True))))
        return tuple(points)

    def improvements(self, step: str) -> Counter[int]:
        """Return, by generation, how many runs had their best design last bettered by this step."""
        return Counter(g.number for run in self.passing for g in run.history if g.improved_by == step)


@dataclass(frozen=True)
class Study:
    """The runs at each value of the varied input, in ascending order of the values."""

    project: Project
    variation: Variation
    cases: tuple[Case, ...]

    @property
    def passed(self) -> bool:
        """Whether the design of every run passes every check."""
        return all(run.passed for case in self.cases for run in case.runs)

    @property
    def solved(self) -> tuple[Case, ...]:
        """The cases with a design that passes."""
        return tuple(case for case in self.cases if case.passing)

    def improvements(self, step: str) -> Counter[int]:
        """Return the counts of `Case.improvements`, by generation, summed over the cases."""
        return sum((case.improvements(step) for case in self.solved), Counter[int]())

    def points(self, figure: str) -> list[tuple[float, float]]:
        """Return the varied value and the figure of every passing run, each in its own unit."""
        return [(float(case.value), run.figures[figure]) for case in self.solved for run in case.passing]

    @cached_property
    def regressions(self) -> dict[str, Regression]:
        """Least-squares lines through all runs. A weight is no physical quantity, so a front has none."""
        if self.variation.is_front or len(self.solved) < _FEWEST_VALUES_FOR_A_LINE:
            return {}
        return {figure: _regression(self.points(figure)) for group in TRENDS.values() for figure in group}

    @cached_property
    def front(self) -> tuple[FrontPoint, ...]:
        """One point for each solved carbon weight, or none if the study varies something else."""
        if not (self.variation.is_front and self.solved):
            return ()
        points = [(case.best.cost, case.best.carbon_kg) for case in self.solved]
        least_cost, its_carbon = min(points)
        return tuple(
            FrontPoint(
                case.value,
                cost,
                carbon,
                _percent(cost, least_cost),
                0.0 - _percent(carbon, its_carbon),
                1000 * (cost - least_cost) / (its_carbon - carbon) if carbon < its_carbon else None,
                any(other != (cost, carbon) and other[0] <= cost and other[1] <= carbon for other in points),
            )
            for case, (cost, carbon) in zip(self.solved, points, strict=True)
        )


def _percent(value: float, reference: float) -> float:
    """Above the reference, which is 0 only if every price or carbon factor is."""
    return 100 * (value / reference - 1) if reference else 0.0


def _regression(points: Iterable[tuple[float, float]]) -> Regression:
    values, figures = zip(*points, strict=True)
    if min(figures) == max(figures):
        return Regression(0.0, figures[0], None)
    line = statistics.linear_regression(values, figures)
    return Regression(line.slope, line.intercept, statistics.correlation(values, figures) ** 2)
