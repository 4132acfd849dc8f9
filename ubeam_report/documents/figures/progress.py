"""What changes step by step: the camber through construction, and the objective through the search."""

import numpy as np
from matplotlib.figure import Figure

from ubeam_report.checks.verification import Verification
from ubeam_report.documents.figures.money import printable_currency
from ubeam_report.documents.figures.style import (
    ACCENT,
    INK,
    SERIES,
    TINT,
    add_legend,
    figure_of,
    new_plot,
    number_axis,
    wrapped,
)
from ubeam_report.documents.language import Language
from ubeam_report.search.outcome import SearchOutcome

_BEAM_TONES = (ACCENT, TINT, "#6f93b5", "white", "#404040", "#a6a6a6")
_IMPROVEMENTS = {"local": ("o", "white"), "genetic": ("^", INK)}


def camber(verification: Verification, language: Language) -> Figure:
    """A bar for each distinct beam."""
    axes = new_plot(language, "", language.text("figure.camber"), 56)
    by_beam = np.nan_to_num(np.array(list(verification.camber.values())).T)
    stages, width = np.arange(by_beam.shape[1]), min(0.8 / len(by_beam), 0.35)
    crowded, bridge = len(by_beam) > 2, verification.project.bridge
    for beam, values in enumerate(by_beam):
        twin = bridge.beams - beam
        key = "figure.beams" if bridge.symmetric and twin != beam + 1 else "figure.beam"
        bars = axes.bar(
            stages + (beam - (len(by_beam) - 1) / 2) * width,
            values,
            width,
            color=_BEAM_TONES[beam % len(_BEAM_TONES)],
            edgecolor=INK,
            label=language.text(key, number=beam + 1, twin=twin),
        )
        axes.bar_label(bars, [language.number(v, 1) for v in values], padding=2, rotation=90 * crowded)
    low, high = min(by_beam.min(), 0.0), max(by_beam.max(), 0.0)
    room = max(high - low, 1.0) * (0.5 if crowded else 0.16)
    axes.set_ylim(low - room * (low < 0), high + room)
    axes.axhline(0, color=INK, linewidth=0.6)
    axes.set_xticks(stages, [wrapped(language.text(f"stage.{stage}"), 26) for stage in verification.camber])
    axes.grid(visible=False, axis="x")
    return add_legend(figure_of(axes), 6)


def convergence(search: SearchOutcome, objective: str, currency: str, language: Language) -> Figure:
    """Return the plot of the search's objective against its generations."""
    label = language.text(f"figure.objective_{objective}", currency=printable_currency(currency))
    axes = new_plot(language, language.text("figure.generation"), label)
    history = search.history
    numbers = [generation.number for generation in history]
    for name, style in zip(("best", "mean"), SERIES, strict=False):
        values = np.array([getattr(generation, name) for generation in history], dtype=float)
        if np.isfinite(values).any():
            alone = "." if np.isfinite(values).sum() == 1 else ""
            axes.plot(numbers, values, marker=alone, label=language.text(f"figure.{name}"), **style)
    for step, (marker, fill) in _IMPROVEMENTS.items():
        if points := [(g.number, g.best) for g in history if g.improved_by == step and g.best is not None]:
            label = language.text(f"figure.by_{step}")
            axes.plot(*np.transpose(points), marker, color=INK, mfc=fill, mew=0.6, ms=4, label=label)
    if not axes.lines:
        axes.set(xlim=(0, max([1, *numbers])), yticks=[])
        axes.text(0.5, 0.5, language.text("figure.none_feasible"), ha="center", transform=axes.transAxes)
    number_axis(axes.xaxis, language, 9, integer=True)
    return add_legend(figure_of(axes))
