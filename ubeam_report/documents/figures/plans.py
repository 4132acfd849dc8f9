"""The deck in plan: the grillage, and where the traffic stands. The deck's left edge is at the top."""

from collections.abc import Sequence

import numpy as np
from matplotlib.colors import LinearSegmentedColormap, to_hex
from matplotlib.figure import Figure

from ubeam_report.checks.verification import Verification
from ubeam_report.documents.check_values import shown_unit, shown_value
from ubeam_report.documents.figures.sheet import (
    MEDIUM,
    THICK,
    THIN,
    Sheet,
    Symbol,
    View,
    rectangle,
    scale_for,
)
from ubeam_report.documents.figures.style import ACCENT, GREY, INK, SLAB, WIDTH
from ubeam_report.documents.language import Language
from ubeam_report.model.bridge import SEGMENTS
from ubeam_report.solvers.grillage.frame import frame_of
from ubeam_report.solvers.grillage.positions import LoadPosition

_PRESSURE_TONES = LinearSegmentedColormap.from_list("pressure", ("#a0bad5", "#f2f6fa"))  # heaviest to none
_WHEEL = 0.75


def _bearings(sheet: Sheet, centres: Sequence[tuple[float, float]]) -> None:
    triangle = np.array([(0, 1.4), (-1.3, -0.9), (1.3, -0.9)])
    sheet.shapes((triangle + centre for centre in centres), "white")


def _beam_numbers(sheet: Sheet, view: View, verification: Verification) -> None:
    """Where beams are closer on paper than a figure is high, only the outer ones."""
    axes = verification.analysis.geometry.beam_axes[0]
    roomy = verification.design.values["beam_spacing"] / view.scale >= 3
    for index in range(len(axes)) if roomy else (0, len(axes) - 1):
        sheet.text(view.left - 3.5, view.y(-axes[index]), str(index + 1), "center")


def grillage(verification: Verification, language: Language) -> Figure:
    sheet, bridge, analysis = Sheet(language), verification.project.bridge, verification.analysis
    scale, half = scale_for((bridge.span, 145), (bridge.width, 60)), bridge.width / 2
    view = View(scale, (WIDTH - 8 - bridge.span / scale) / 2, 0)
    frame = frame_of(bridge, analysis.geometry, analysis.sections)
    axes, arm, nodes = -frame.axes[0], frame.arm.item(), bridge.segment * np.arange(SEGMENTS + 1)
    sheet.shapes([view(rectangle(0, -half, bridge.span, half))], SLAB, GREY, THIN)
    sheet.lines((view([(x, axes[0]), (x, axes[-1])]) for x in nodes[1:-1]), MEDIUM, GREY)
    arms = [
        view([(x, y), (x, y + side * arm)])
        for x in nodes[1:-1]
        for side, ys in ((-1, axes[:-1]), (1, axes[1:]))
        for y in ys
    ]
    sheet.lines(arms, 1.5 * THICK)
    sheet.lines((view([(0, y), (bridge.span, y)]) for y in axes), THICK, ACCENT)
    sheet.rings(view([(x, y) for x in nodes[1:-1] for y in axes]), 1.2, INK, MEDIUM)
    _bearings(sheet, [(view.x(x), view.y(y)) for x in (0, bridge.span) for y in axes])
    _beam_numbers(sheet, view, verification)
    label = f"{SEGMENTS} × {sheet.metres(bridge.segment)} = {sheet.metres(bridge.span)}"
    sheet.dimensions(view, (0, bridge.span), view.y(half) + 3, view.y(half), labels=[label])
    right = view.x(bridge.span) + 1
    sheet.dimensions(view, (-half, *axes, half), right + 3, right, upright=True)
    sheet.dimensions(view, (-half, half), right + 9.5, right + 6.5, upright=True)
    symbols: dict[str, Symbol] = {
        "beam_bar": sheet.stroke(THICK, ACCENT),
        "rigid_arm": sheet.stroke(1.5 * THICK),
        "slab_strip": sheet.stroke(MEDIUM, GREY),
        "node": lambda x, y: sheet.rings((x, y), 1.2, INK, MEDIUM),
        "support": lambda x, y: _bearings(sheet, [(x, y)]),
    }
    sheet.key((symbol, language.text(f"figure.{name}")) for name, symbol in symbols.items())
    sheet.scale_bar(scale, language.text("figure.in_metres"))
    return sheet.finished()


def _loaded_areas(position: LoadPosition, pressure: float) -> list[list[tuple[float, float]]]:
    """The patches under one pressure, joined along the span."""
    runs: list[list[float]] = []
    for near, far, start, end in sorted(
        (p[2], p[3], p[0], p[1]) for p in position.patches if p[4] == pressure
    ):
        if runs and runs[-1][:2] == [near, far] and abs(runs[-1][3] - start) < 1e-6:
            runs[-1][3] = end
        else:
            runs.append([near, far, start, end])
    return [rectangle(start, -near, end, -far) for near, far, start, end in runs]


def _wheels(sheet: Sheet, centres: Sequence[tuple[float, float]], size: float = _WHEEL) -> None:
    sheet.shapes(
        (rectangle(x - size, y - size / 1.5, x + size, y + size / 1.5) for x, y in centres), INK, "none"
    )


def _loaded_plan(
    sheet: Sheet, view: View, verification: Verification, position: LoadPosition, tones: dict[float, str]
) -> None:
    language, bridge = sheet.language, verification.project.bridge
    axes, half = -verification.analysis.geometry.beam_axes[0], bridge.width / 2
    for pressure, tone in tones.items():
        sheet.shapes(map(view, _loaded_areas(position, pressure)), tone, tone, 0.1)
    sheet.shapes([view(rectangle(0, -half, bridge.span, half))], "none")
    sheet.lines((view([(0, y), (bridge.span, y)]) for y in axes), THIN, INK, (0, (10, 6)))
    sheet.rings(view((position.x, axes[position.beam - 1])), 2.2, ACCENT, THICK)
    _wheels(sheet, [(view.x(x), view.y(-y)) for x, y, _ in position.wheels], min(_WHEEL, 380 / view.scale))
    _beam_numbers(sheet, view, verification)
    unit = "N" if position.effect == "shear" else "N·mm"
    value = f"{language.number(shown_value(abs(position.value), unit))} {shown_unit(unit)}"
    sheet.text(view.left, view.y(half) + 6, language.text(f"figure.largest_{position.effect}"), bold=True)
    sheet.text(
        view.left, view.y(half) + 2.7, f"{language.text('figure.beam', number=position.beam)}: {value}"
    )
    axles = sorted({x for x, _, _ in position.wheels})
    sheet.dimensions(view, (0, *axles, bridge.span), view.y(-half) - 2.5, view.y(-half))


def _pressure_labels(
    sheet: Sheet, verification: Verification, pressures: Sequence[float]
) -> dict[str, float]:
    """A strip that the edge of a lane crosses carries a mean, which the key leaves out."""
    language, project = sheet.language, verification.project
    load = project.traffic.uniform(*project.bridge.carriageway)
    named = {
        "uniform": (load.base, load.base + load.lane_extra),
        "on_footway": (load.footway, load.footway_alone),
    }
    labels = {}
    for pressure in pressures:
        if key := next((key for key, values in named.items() if np.isclose(pressure, values).any()), None):
            labels[language.text(f"figure.{key}", pressure=language.number(1000 * pressure, 1))] = pressure
    return labels


def load_positions(verification: Verification, language: Language) -> Figure:
    """Two plans to a row, and the key in the place of a fourth."""
    sheet, bridge, positions = Sheet(language), verification.project.bridge, verification.load_positions
    scale = scale_for((bridge.span, 76), (bridge.width, 36))
    pressures = sorted({patch[4] for p in positions for patch in p.patches if patch[4]}, reverse=True)
    tones = {pressure: to_hex(_PRESSURE_TONES(1 - pressure / pressures[0])) for pressure in pressures}
    pitch = bridge.width / scale + 18
    for index, position in enumerate(positions):
        view = View(scale, 7 + index % 2 * WIDTH / 2, -(index // 2) * pitch)
        _loaded_plan(sheet, view, verification, position, tones)
    loads = sorted({load for position in positions for _, _, load in position.wheels}, reverse=True)
    listed = " / ".join(language.number(shown_value(load, "N")) for load in loads)
    key: list[tuple[Symbol, str]] = [
        (lambda x, y: sheet.rings((x, y), 2.2, ACCENT, THICK), language.text("figure.section_checked")),
        (lambda x, y: _wheels(sheet, [(x, y)]), language.text("figure.wheel", loads=listed)),
        *(
            (sheet.swatch(tones[p]), label)
            for label, p in _pressure_labels(sheet, verification, pressures).items()
        ),
    ]
    for row, (symbol, label) in enumerate(key):
        y = -pitch + bridge.width / 2 / scale + 2 - 4.2 * row
        symbol(WIDTH / 2 + 9.5, y)
        sheet.text(WIDTH / 2 + 14, y, label)
    sheet.scale_bar(scale, language.text("figure.loads_note"))
    return sheet.finished()
