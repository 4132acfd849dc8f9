"""Plots along the beam. Each joins the two halves that stand for a beam."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ubeam_report.arrays import Array, Real, where
from ubeam_report.checks.record import Check, every_place, governing
from ubeam_report.checks.verification import Verification
from ubeam_report.documents.check_values import check_title, shown_unit, shown_value, utilisation_text
from ubeam_report.documents.figures.style import (
    ACCENT,
    FAILURE,
    INK,
    SERIES,
    TINT,
    add_legend,
    add_plot,
    figure_of,
    new_figure,
    new_plot,
)
from ubeam_report.documents.language import Language

# Each plot's two checks, with the quantity on its axis.
ENVELOPES = {
    "moment": (("bending.composite", "moment"), ("bending.casting", "moment")),
    "shear": (("shear.links", "shear"), ("shear.web_crushing", "shear")),
    "torsion": (("torsion.struts", "torque"), ("torsion.links", "link_area")),
}
_BY_LINK_ZONE = ("shear.links", "torsion.links")  # their resistance changes in steps
_STRESS_STAGES = ("release", "casting", "service")
_FACES = ("beam_top", "soffit")


def _by_half(verification: Verification, values: Real | bool) -> Array:
    """Shape (halves, stations)."""
    return np.asarray(verification.analysis.stations.by_half(np.asarray(values))[0])


def _whole_span(
    verification: Verification, values: Array, beam: int = 0, *, stepped: bool = False
) -> tuple[Array, Array]:
    """Return distances in metres and one beam's values at them. What is not finite leaves a gap.

    `values` are (halves, stations), or (stations,) if they serve both halves.
    """
    stations = verification.analysis.stations
    distances = _by_half(verification, stations.from_bearing)
    finite = np.broadcast_to(np.where(np.isfinite(values), values, np.nan), distances.shape)
    x, halves = distances[0], finite[stations.halves.standing_for(beam, np.array([0, 1]))]
    if stepped:
        x, halves = x.repeat(2)[1:], halves.repeat(2, axis=1)[:, :-1]
    return np.append(x, verification.project.bridge.span - x[::-1]) / 1000, np.append(
        halves[0], halves[1, ::-1]
    )


def _shown(verification: Verification, check: Check, values: Real) -> Array:
    shown = _by_half(verification, values) * shown_value(1.0, check.unit)
    return np.where(_by_half(verification, check.applies), shown, np.nan)


def _span_axis(axes: Axes, verification: Verification) -> None:
    axes.set_xlim(0, verification.project.bridge.span / 1000)


def _against_resistance(axes: Axes, verification: Verification, check: Check, language: Language) -> None:
    """For the beam on which the check is worst."""
    worst = governing(every_place(check, ""))
    beam = (worst.beam or 1) - 1
    x, demand = _whole_span(verification, _shown(verification, check, check.demand), beam)
    axes.fill_between(x, demand, color=TINT, alpha=0.5, linewidth=0)
    axes.plot(x, demand, label=language.text("figure.demand"), **SERIES[0])
    limit = _shown(verification, check, check.limit)
    resistance = _whole_span(verification, limit, beam, stepped=check.id in _BY_LINK_ZONE)
    axes.plot(*resistance, label=language.text("figure.resistance"), **SERIES[1])
    verdict = language.text(f"status.{worst.status}")
    if worst.utilisation is not None and worst.x is not None and worst.demand is not None:
        place = (worst.x / 1000, shown_value(worst.demand, check.unit))
        axes.plot(
            *place, "o", color=INK, mfc="white", ms=4.5, clip_on=False, label=language.text("figure.governs")
        )
        verdict = language.text(
            "figure.verdict", status=verdict, utilisation=utilisation_text(worst.utilisation, language)
        )
    axes.set_title(check_title(check.id, language), pad=13)
    note = f"{language.text('figure.beam', number=beam + 1)}. {verdict}"
    axes.text(0, 1.035, note, transform=axes.transAxes, color=INK if worst.ok else FAILURE)
    axes.set_ylim(min(0.0, np.nan_to_num(demand).min()), max(1.04 * axes.get_ylim()[1], 1))
    _span_axis(axes, verification)


def _governing_record(verification: Verification, check_id: str) -> Check:
    """Return the most used of the records that share the first one's stage and unit."""
    first, *others = verification.records_of(check_id)
    alike = [first, *(check for check in others if (check.stage, check.unit) == (first.stage, first.unit))]
    return max(alike, key=lambda check: np.nan_to_num(check.utilisation).max())


def envelope(name: str, verification: Verification, language: Language) -> Figure:
    """Return the demand and resistance of the two checks that `ENVELOPES` lists under a name."""
    figure = new_figure(65)
    for column, (check_id, quantity) in enumerate(ENVELOPES[name]):
        check = _governing_record(verification, check_id)
        label = f"{language.text(f'figure.{quantity}')} ({shown_unit(check.unit)})"
        axes = add_plot(
            figure, language, (18 + 85 * column, 10, 64, 42), language.text("figure.distance"), label
        )
        _against_resistance(axes, verification, check, language)
    return add_legend(figure)


def _stress_limits(
    axes: Axes, verification: Verification, sense: str, records: Sequence[Check], language: Language
) -> None:
    """The worst of all beams and ages. Compression is drawn upwards."""
    sign = 1 if sense == "compression" else -1
    demand = np.max([_by_half(verification, check.demand) for check in records], axis=(0, 1))
    limits = [_by_half(verification, where(check.applies, check.limit, np.inf)) for check in records]
    limit = np.min(limits, axis=(0, 1))
    style = SERIES[0] if sense == "compression" else {**SERIES[2], "color": ACCENT}
    axes.plot(*_whole_span(verification, sign * demand), label=language.text(f"figure.most_{sense}"), **style)
    axes.plot(
        *_whole_span(verification, sign * limit), label=language.text("figure.limit"), lw=0.8, **SERIES[1]
    )
    if (beyond := demand > limit).any():
        points = _whole_span(verification, np.where(beyond, sign * demand, np.nan))
        axes.plot(*points, "x", color=FAILURE, label=language.text("status.fail"))


def stresses(verification: Verification, language: Language) -> Figure:
    """Return the stresses at the beam's top and soffit against their limits, stage by stage."""
    figure, distance = new_figure(92), language.text("figure.distance")
    for row, face in enumerate(_FACES):
        for column, stage in enumerate(_STRESS_STAGES):
            x_label = distance if (row, column) == (1, 1) else ""
            y_label = "" if column else f"{language.text(f'part.{face}')}\n(MPa)"
            axes = add_plot(figure, language, (18 + 51.5 * column, 48 - 38 * row, 46, 33), x_label, y_label)
            axes.yaxis.set_label_coords(-9 / 46, 0.5)
            axes.axhline(0, color=INK, linewidth=0.4)
            axes.tick_params(labelleft=not column, labelbottom=bool(row))
            axes.set_title("" if row else language.text(f"stage.{stage}"))
            for sense in ("compression", "tension"):
                if records := [
                    c for c in verification.records_of(f"stress.{stage}_{sense}") if c.part == face
                ]:
                    _stress_limits(axes, verification, sense, records, language)
            _span_axis(axes, verification)
    limits = np.array([axes.get_ylim() for axes in figure.axes])
    for axes in figure.axes:
        axes.set_ylim(limits.min(), limits.max())
    return add_legend(figure)


def prestress(verification: Verification, language: Language) -> Figure:
    """Return the prestressing force along the first beam, stage by stage."""
    found = verification.analysis.prestress
    forces = {
        "release": found.release.axial,
        "casting": found.casting.axial,
        "opening": found.casting.axial - found.opening.lost.axial,
        "final": found.casting.axial - found.final.lost.axial,
    }
    axes = new_plot(language, language.text("figure.distance"), language.text("figure.prestress_force"))
    for (stage, force), style in zip(forces.items(), SERIES, strict=True):
        along = _whole_span(verification, _by_half(verification, force) * shown_value(1.0, "N"))
        axes.plot(*along, label=language.text(f"stage.{stage}"), **style)
    axes.set_ylim(0, max(1.03 * axes.get_ylim()[1], 1))
    _span_axis(axes, verification)
    return add_legend(figure_of(axes))
