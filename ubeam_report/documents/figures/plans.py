"""The deck in plan: the grillage, and where the traffic stands. The deck's left edge is at the top."""

from collections.abc import Sequence

import numpy as np
from matplotlib.colors import LinearSegmentedColormap, to_hex
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from ubeam_report.arrays import Array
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
from ubeam_report.loads.surface import roadway
from ubeam_report.model.bridge import SEGMENTS, Bridge
from ubeam_report.solvers.grillage.frame import Frame, frame_of, strips_of
from ubeam_report.solvers.grillage.positions import LoadPosition

_PRESSURE_TONES = LinearSegmentedColormap.from_list("pressure", ("#a0bad5", "#f2f6fa"))  # heaviest to none
_WHEEL = 0.75


def _in_plan(bridge: Bridge, points: ArrayLike) -> Array:
    """Carry points (distance from the first bearing line, y) to the plan, which starts at a corner."""
    s, y = np.asarray(points, dtype=float).T
    return np.column_stack([s + y * bridge.skew_slope + _lead(bridge), -y])


def _lead(bridge: Bridge) -> float:
    """Return how far the deck's first corner lies before the middle of the first bearing line (mm)."""
    return bridge.width / 2 * abs(bridge.skew_slope)


def _outline(bridge: Bridge) -> Array:
    return _in_plan(bridge, rectangle(0, -bridge.width / 2, bridge.span, bridge.width / 2))


def _axes(verification: Verification) -> list[Array]:
    bridge = verification.project.bridge
    return [_in_plan(bridge, [(0, y), (bridge.span, y)]) for y in verification.analysis.geometry.beam_axes[0]]


def _bearings(sheet: Sheet, centres: ArrayLike) -> None:
    triangle = np.array([(0, 1.1), (-1.0, -0.7), (1.0, -0.7)])
    sheet.shapes((triangle + centre for centre in np.asarray(centres)), "white")


def _beam_numbers(sheet: Sheet, view: View, verification: Verification) -> None:
    """Where beams are closer on paper than a figure is high, only the outer ones."""
    starts = view([axis[0] for axis in _axes(verification)])
    roomy = len(starts) == 1 or starts[0, 1] - starts[1, 1] >= 3
    for index in range(len(starts)) if roomy else (0, len(starts) - 1):
        sheet.text(starts[index, 0] - 4, starts[index, 1], str(index + 1), "center")


def _strips(bridge: Bridge, frame: Frame) -> tuple[list[Array], list[Array]]:
    """Return the slab strips and their rigid arms, as lines in plan."""
    half, arm = frame.spacing.item() / 2, frame.arm.item()
    across = np.array([-half, arm - half, half - arm, half])
    middles = strips_of(frame).along[0]
    along = [np.zeros(4), *(s - across * frame.slope for s in middles[1:-1]), np.full(4, bridge.span)]
    lines = [
        _in_plan(bridge, np.column_stack([s, y + half + across])) for y in frame.axes[0, :-1] for s in along
    ]
    return [line[1:3] for line in lines], [part for line in lines for part in (line[:2], line[2:])]


def _skew_angle(sheet: Sheet, view: View, bridge: Bridge) -> None:
    """Mark the angle from square at the obtuse corner of the second bearing line, and name the edges."""
    side = np.sign(bridge.skew)
    corner = view(_in_plan(bridge, [(bridge.span, -side * bridge.width / 2)]))[0]
    radius = 0.95 * bridge.width / view.scale
    angles = np.linspace(0, np.radians(abs(bridge.skew)), 12)
    arc = corner + radius * np.column_stack([np.sin(angles), -side * np.cos(angles)])
    sheet.lines([[corner, corner + 1.15 * (arc[0] - corner)], arc], THIN, INK)
    inside = corner[1] - side * (bridge.width / view.scale - 2.2)  # level with the edge's name
    sheet.text(arc[0, 0] - 1, inside, f"{sheet.language.number(bridge.skew, 1)}°", "right", bold=True)
    for name, edge, below in (("left", -1, -2.2), ("right", 1, 2.2)):
        x, y = view(_in_plan(bridge, [(bridge.span / 2, edge * bridge.width / 2)]))[0]
        sheet.text(x, y + below, sheet.language.text(f"model.figure.{name}_edge"), "center")


def grillage(verification: Verification, language: Language) -> Figure:
    """Return the plan of the grillage, with its bearings at their true places and its angle of skew."""
    sheet, bridge, analysis = Sheet(language), verification.project.bridge, verification.analysis
    length, half = bridge.span + 2 * _lead(bridge), bridge.width / 2
    scale = scale_for((length, 145), (bridge.width, 60))
    view = View(scale, (WIDTH - 8 - length / scale) / 2, 0)
    frame, supports = frame_of(bridge, analysis.geometry, analysis.sections), analysis.response.supports
    strips, arms = _strips(bridge, frame)
    sheet.shapes([view(_outline(bridge))], SLAB, GREY, THIN)
    sheet.lines(map(view, strips), MEDIUM, GREY)
    sheet.lines(map(view, arms), 1.5 * THICK)
    sheet.lines(map(view, _axes(verification)), THICK, ACCENT)
    nodes = [(node * bridge.segment, y) for node in range(1, SEGMENTS) for y in frame.axes[0]]
    sheet.rings(view(_in_plan(bridge, nodes)), 1.2, INK, MEDIUM)
    _bearings(sheet, view(_in_plan(bridge, np.column_stack([supports.end * bridge.span, supports.y[0]]))))
    _beam_numbers(sheet, view, verification)
    if bridge.skew:
        _skew_angle(sheet, view, bridge)
    label = f"{SEGMENTS} × {sheet.metres(bridge.segment)} = {sheet.metres(bridge.span)}"
    left_edge = _in_plan(bridge, [(0, -half), (bridge.span, -half)])[:, 0]
    sheet.dimensions(view, left_edge, view.y(half) + 3, view.y(half), labels=[label])
    right = view.x(length) + 1
    sheet.dimensions(view, (-half, *-frame.axes[0], half), right + 3, right, upright=True)
    sheet.dimensions(view, (-half, half), right + 9.5, right + 6.5, upright=True)
    symbols: dict[str, Symbol] = {
        "figure.beam_bar": sheet.stroke(THICK, ACCENT),
        "figure.rigid_arm": sheet.stroke(1.5 * THICK),
        "figure.slab_strip": sheet.stroke(MEDIUM, GREY),
        "figure.node": lambda x, y: sheet.rings((x, y), 1.2, INK, MEDIUM),
        "figure.support": lambda x, y: _bearings(sheet, [(x, y)]),
    }
    sheet.key((symbol, language.text(key)) for key, symbol in symbols.items())
    sheet.scale_bar(scale, language.text("figure.in_metres"))
    return sheet.finished()


def _loaded_areas(bridge: Bridge, position: LoadPosition, pressure: float) -> list[Array]:
    """Return the patches under one pressure in plan, joined along the span."""
    runs: list[list[float]] = []
    for near, far, start, end in sorted(
        (p[2], p[3], p[0], p[1]) for p in position.patches if p[4] == pressure
    ):
        if runs and runs[-1][:2] == [near, far] and abs(runs[-1][3] - start) < 1e-6:
            runs[-1][3] = end
        else:
            runs.append([near, far, start, end])
    return [_in_plan(bridge, rectangle(start, near, end, far)) for near, far, start, end in runs]


def _wheels(sheet: Sheet, centres: Sequence[tuple[float, float]], size: float = _WHEEL) -> None:
    sheet.shapes(
        (rectangle(x - size, y - size / 1.5, x + size, y + size / 1.5) for x, y in centres), INK, "none"
    )


def _loaded_plan(
    sheet: Sheet, view: View, verification: Verification, position: LoadPosition, tones: dict[float, str]
) -> None:
    language, bridge = sheet.language, verification.project.bridge
    half, lead = bridge.width / 2, _lead(bridge)
    axes = _axes(verification)
    for pressure, tone in tones.items():
        sheet.shapes(map(view, _loaded_areas(bridge, position, pressure)), tone, tone, 0.1)
    sheet.shapes([view(_outline(bridge))], "none")
    sheet.lines(map(view, axes), THIN, INK, (0, (10, 6)))
    first, last = axes[position.beam - 1]
    sheet.rings(view(first + np.array([position.x, 0])), 2.2, ACCENT, THICK)
    wheels = [(view.x(x + lead), view.y(-y)) for x, y, _ in position.wheels]
    _wheels(sheet, wheels, min(_WHEEL, 380 / view.scale))
    _beam_numbers(sheet, view, verification)
    unit = "N" if position.effect == "shear" else "N·mm"
    value = f"{language.number(shown_value(abs(position.value), unit))} {shown_unit(unit)}"
    sheet.text(view.left, view.y(half) + 6, language.text(f"figure.largest_{position.effect}"), bold=True)
    sheet.text(
        view.left, view.y(half) + 2.7, f"{language.text('figure.beam', number=position.beam)}: {value}"
    )
    axles = sorted({x + lead for x, _, _ in position.wheels})
    sheet.dimensions(view, (first[0], *axles, last[0]), view.y(-half) - 2.5, view.y(-half))


def _pressure_labels(
    sheet: Sheet, verification: Verification, pressures: Sequence[float]
) -> dict[str, float]:
    """A strip that the edge of a lane crosses carries a mean, which the key leaves out."""
    language, project = sheet.language, verification.project
    load = project.traffic.uniform(*roadway(project.bridge, project.traffic))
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
    """Return the plans of the governing traffic, two to a row, with the key in the place of a fourth."""
    sheet, bridge, positions = Sheet(language), verification.project.bridge, verification.load_positions
    scale = scale_for((bridge.span + 2 * _lead(bridge), 76), (bridge.width, 36))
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
