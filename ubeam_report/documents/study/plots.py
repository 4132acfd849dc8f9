"""The study's figures. Only runs whose design passes are drawn."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from math import ceil
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ubeam_report.documents.figures.style import (
    ACCENT,
    GREY,
    INK,
    SERIES,
    TINT,
    WIDTH,
    add_legend,
    add_plot,
    figure_of,
    new_figure,
    new_plot,
    number_axis,
    printable,
    wrapped,
)
from ubeam_report.documents.study.labels import Label, Labels
from ubeam_report.search.study.findings import STEPS, Case

_PANEL_HEIGHT, _LEGEND_HEIGHT = 51.0, 6.0
_EACH_RUN: dict[str, Any] = {
    "marker": "o",
    "linestyle": "none",
    "color": GREY,
    "mfc": "none",
    "mew": 0.5,
    "ms": 4.5,
}
_BEST_RUN: dict[str, Any] = {"marker": "D", "linestyle": "none", "color": ACCENT, "ms": 3}
_MOST_LABELLED_VALUES = 9
_MOST_LINEAR_GENERATIONS = 20


def _text(label: Label, labels: Labels) -> str:
    """With the currency's code where the font lacks its symbol."""
    currency = labels.study.project.prices.currency
    return str(label) if printable(str(label)) else str(label).replace(labels.currency, currency)


def _panels(labels: Labels, titles: Sequence[str], x_label: str, abreast: int) -> tuple[Figure, list[Axes]]:
    """From the top left."""
    rows, pitch = ceil(len(titles) / abreast), WIDTH / abreast
    figure, panels = new_figure(rows * _PANEL_HEIGHT + _LEGEND_HEIGHT), []
    for index, title in enumerate(titles):
        row, column = divmod(index, abreast)
        box = (column * pitch + 15, (rows - 1 - row) * _PANEL_HEIGHT + 12, pitch - 19, _PANEL_HEIGHT - 17)
        panels.append(add_plot(figure, labels.language, box, wrapped(x_label, pitch - 12), ""))
        panels[-1].set_title(title)
    return figure, panels


def _wide_plot(labels: Labels, across: Label, up: Label, height: float) -> Axes:
    """Named above and not beside it, which leaves room for the long numbers of a viaduct's cost."""
    axes = new_plot(labels.language, _text(across, labels), "", height, legend_rows=2)
    axes.set_title(_text(up, labels))
    return axes


def headline(labels: Labels) -> Figure:
    """Return the plot of what was minimised against what was varied."""
    axes = _wide_plot(labels, labels.varied, labels.objective, height=66)
    _draw_trend(axes, labels, labels.objective_figure)
    return add_legend(figure_of(axes))


def trends(labels: Labels, figures: Sequence[str]) -> Figure:
    """Return one panel for each of these figures, against what was varied."""
    titles = [_text(labels.figure(figure), labels) for figure in figures]
    whole, panels = _panels(labels, titles, _text(labels.varied, labels), abreast=2)
    for axes, figure in zip(panels, figures, strict=True):
        _draw_trend(axes, labels, figure)
    return add_legend(whole)


def _draw_trend(axes: Axes, labels: Labels, figure: str) -> None:
    study, language = labels.study, labels.language
    values = [float(case.value) for case in study.solved]
    axes.plot(*np.transpose(study.points(figure)), label=labels.text("legend.run"), **_EACH_RUN)
    best = [case.best.figures[figure] for case in study.solved]
    axes.plot(values, best, label=labels.text("legend.best_run"), **_BEST_RUN)
    if line := study.regressions.get(figure):
        ends = [values[0], values[-1]]
        axes.plot(ends, list(map(line.at, ends)), color=INK, lw=0.7, label=labels.text("legend.line"))
        if line.r_squared is not None:
            axes.set_title(f"R² = {language.number(line.r_squared, 4)}", loc="right", fontweight="normal")
    axes.margins(y=0.08)
    if labels.figure(figure).decimals == 0:
        number_axis(axes.yaxis, language, 5, integer=True)
    if len(values) <= _MOST_LABELLED_VALUES:
        axes.set_xticks(values, [language.number(value, labels.varied.decimals) for value in values])


def front(labels: Labels) -> Figure:
    """Return the plot of cost against carbon, with the front through the best runs."""
    study, language = labels.study, labels.language
    axes = _wide_plot(labels, labels.figure("carbon_kg"), labels.figure("cost"), height=84)
    runs = [(run.carbon_kg, run.cost) for case in study.solved for run in case.passing]
    axes.plot(*np.transpose(runs), label=labels.text("legend.run"), **_EACH_RUN)
    kept = sorted((point for point in study.front if not point.dominated), key=lambda p: p.carbon_kg)
    places = [(point.carbon_kg, point.cost) for point in kept]
    axes.plot(*np.transpose(places), label=labels.text("legend.front"), **(_BEST_RUN | SERIES[0]))
    for place, same in groupby(kept, key=lambda point: (point.carbon_kg, point.cost)):
        weights = [language.number(point.weight, labels.varied.decimals) for point in same]
        text = "–".join(dict.fromkeys((weights[0], weights[-1])))
        axes.annotate(text, place, xytext=(4, 4), textcoords="offset points")
    axes.margins(0.1)
    return add_legend(figure_of(axes))


def convergence(labels: Labels, cases: Sequence[Case]) -> Figure:
    """Return one panel for each case, with the objective against the generation."""
    language = labels.language
    titles = [_text(Label(labels.value_text(case.value)), labels) for case in cases]
    figure, panels = _panels(
        labels, titles, language.text("figure.generation"), 2 if len(cases) in (1, 2, 4) else 3
    )
    for axes, case in zip(panels, cases, strict=True):
        for numbers, best in _best_of_each_run(case):
            axes.plot(numbers, best, color=TINT, lw=0.6, label=labels.text("legend.each_best"))
        numbers = [point.generation for point in case.convergence]
        for name, style in zip(("best", "mean"), SERIES, strict=False):
            averages = [getattr(point, name) for point in case.convergence]
            marker = "." if len(numbers) == 1 else ""
            axes.plot(numbers, averages, marker=marker, label=labels.text(f"legend.{name}"), **style)
        _generation_axis(axes, labels, max(numbers, default=1))
    return add_legend(figure)


def _generation_axis(axes: Axes, labels: Labels, last: int) -> None:
    """Logarithmic for a long search, whose cost falls almost wholly in the first generations."""
    if last <= _MOST_LINEAR_GENERATIONS:
        axes.set_xlim(left=0)
        number_axis(axes.xaxis, labels.language, 5, integer=True)
        return
    axes.set_xscale("log")
    axes.minorticks_off()
    ticks = [tick for tick in (1, 3, 10, 30, 100, 300, 1000) if tick <= last]
    axes.set_xticks(ticks, [labels.language.number(tick) for tick in ticks])


def _best_of_each_run(case: Case) -> Iterator[tuple[list[int], list[float]]]:
    for run in case.passing:
        found = {step.number: step.best for step in run.history if step.best is not None}
        yield list(found), list(found.values())


def improvements(labels: Labels) -> Figure:
    """Return the bars that show which step bettered the best design in each generation."""
    language = labels.language
    axes = new_plot(language, language.text("figure.generation"), labels.text("axis.improvements"), 56)
    counts = [labels.study.improvements(step) for step in STEPS]
    numbers = range(1, max((number for count in counts for number in count), default=1) + 1)
    below = np.zeros(len(numbers))
    for step, count, colour in zip(STEPS, counts, (ACCENT, TINT), strict=True):
        heights = [count[number] for number in numbers]
        axes.bar(numbers, heights, 0.8, below, color=colour, label=language.text(f"figure.by_{step}"))
        below = below + heights
    axes.set_ylim(0, 1.05 * max(below.max(), 1))
    number_axis(axes.xaxis, language, 9, integer=True)
    number_axis(axes.yaxis, language, 5, integer=True)
    axes.grid(visible=False, axis="x")
    return add_legend(figure_of(axes))
