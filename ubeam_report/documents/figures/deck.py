"""Sections across the deck: the whole of it, and the slab's bars."""

from collections.abc import Iterator

import numpy as np
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from ubeam_report.arrays import Array
from ubeam_report.checks.verification import Verification
from ubeam_report.documents.figures.beam import bar_text
from ubeam_report.documents.figures.sheet import (
    AXIS_DASH,
    MEDIUM,
    THICK,
    THIN,
    Sheet,
    Symbol,
    View,
    rectangle,
    scale_for,
)
from ubeam_report.documents.figures.steel import lines_of
from ubeam_report.documents.figures.style import ACCENT, GREY, INK, RULE, SLAB, TINT, WIDTH
from ubeam_report.documents.language import Language
from ubeam_report.model.bridge import END_ZONE_SEGMENTS, Bridge
from ubeam_report.model.profile import polygon

# A project gives no heights for these, so they are drawn at usual ones.
_BARRIER_HEIGHT = 800.0
_KERB_HEIGHT = 150.0
_BARRIER = np.array([(0, 0), (1, 0), (1, 0.2), (0.6, 0.45), (0.45, 1), (0, 1)])
_UNDER_FLANGE = 60.0  # of the web, shown below a top flange
_EXTRA = "slab_cantilever_extra"
_LAYERS = (
    "slab_top_transverse",
    _EXTRA,
    "slab_top_longitudinal",
    "slab_bottom_longitudinal",
    "slab_bottom_transverse",
)


def _concrete(sheet: Sheet, view: View, verification: Verification) -> None:
    geometry, values = verification.analysis.geometry, verification.design.values
    half, depth = verification.project.bridge.width / 2, values["beam_depth"]
    sheet.shapes(view(polygon(geometry.profile) + np.array([axis, 0])) for axis in geometry.beam_axes[0])
    sheet.shapes([view(rectangle(-half, depth, half, depth + values["slab_thickness"]))], SLAB)


def _finishes(
    sheet: Sheet, view: View, bridge: Bridge, soffit: float, top: float
) -> Iterator[tuple[Symbol, str]]:
    """Draws them, and gives the key's entry for each kind that the deck has."""
    text, (left, right) = sheet.language.text, bridge.carriageway
    if bridge.pavement:
        sheet.shapes([view(rectangle(left, top, right, top + bridge.pavement))], GREY, width=THIN)
        yield sheet.swatch(GREY), text("figure.pavement", thickness=sheet.metres(bridge.pavement))
    barriers = [
        view(
            _BARRIER * (-side * edge.barrier_width, _BARRIER_HEIGHT)
            + (side * (bridge.width / 2 - edge.barrier_start), top)
        )
        for side, edge in ((-1, bridge.left), (1, bridge.right))
        if edge.barrier_width
    ]
    if barriers:
        sheet.shapes(barriers, "white", width=THIN)
        yield sheet.swatch("white"), text("figure.barrier")
    if bridge.footways:
        kerb = top + bridge.pavement + _KERB_HEIGHT
        sheet.shapes((view(rectangle(a, top, b, kerb)) for a, b, _ in bridge.footways), TINT, width=THIN)
        yield sheet.swatch(TINT), text("figure.footway")
    if bridge.services:
        sheet.rings([(view.x(s.y), view.y(soffit) - 1.3) for s in bridge.services], 2.2, ACCENT, THICK)
        yield lambda x, y: sheet.rings((x, y), 2.2, ACCENT, THICK), text("figure.service")


def deck_section(verification: Verification, language: Language) -> Figure:
    """Return the deck's cross-section to scale, with its finishes and dimensions."""
    sheet, bridge, values = Sheet(language), verification.project.bridge, verification.design.values
    geometry, depth, half = verification.analysis.geometry, values["beam_depth"], bridge.width / 2
    axes, top = geometry.beam_axes[0], depth + values["slab_thickness"]
    reach = max(half, axes[-1] + geometry.profile.overall_width.item() / 2)
    view = View(scale_for((2 * reach, 152), (top + _BARRIER_HEIGHT, 42)), 78, 0)
    _concrete(sheet, view, verification)
    key = list(_finishes(sheet, view, bridge, depth, top))
    middle = view.y((depth + values["bottom_thickness"]) / 2)
    sheet.lines(([(view.x(a), 0), (view.x(a), view.y(top))] for a in axes), colour=GREY, dash=AXIS_DASH)
    sheet.rings([(view.x(axis), middle) for axis in axes], 3.8)
    for number, axis in enumerate(axes, 1):
        sheet.text(view.x(axis), middle, str(number), "center")

    above, right = view.y(top + _BARRIER_HEIGHT), view.x(reach)
    kerbs = [edge for footway in bridge.footways for edge in footway[:2]]
    sheet.dimensions(view, (-half, *bridge.carriageway, *kerbs, half), above + 2, above)
    sheet.dimensions(view, (-half, half), above + 7.5, above + 5.5)
    sheet.dimensions(view, (-half, *axes, half), -3, 0)
    sheet.lines(([(view.x(y), view.y(depth) - 1), (view.x(y), 0)] for y in (-half, half)), colour=GREY)
    sheet.dimensions(view, (0, depth, top), right + 3, right, upright=True)
    sheet.dimensions(view, (0, top), right + 9.5, right + 6.5, upright=True)
    sheet.lines([[(view.x(axes[-1] + values["bottom_width"] / 2) + 1, 0), (right + 1, 0)]], colour=GREY)
    sheet.key(key)
    sheet.scale_bar(view.scale, language.text("figure.deck_note"))
    return sheet.finished()


def _mark(sheet: Sheet, x: float, y: float, group: str) -> None:
    sheet.rings((x, y), 3.8)
    sheet.text(x, y, str(_LAYERS.index(group) + 1), "center")


def _extra_bar(verification: Verification) -> tuple[float, float] | None:
    """The two legs of the longest extra cantilever bar."""
    pieces = (mark.piece for mark in verification.cage.of_group(_EXTRA) if mark.piece.shape == "l")
    return max(((max(piece.legs), min(piece.legs)) for piece in pieces), default=None)


def _cut_at(lines: list[Array], station: float, lean: float) -> Array:
    """Where a plane parallel to the supports cuts longitudinal bars: offsets to the right, and heights."""
    found = []
    for line in lines:
        along = line[:, 0] - lean * line[:, 1]
        for index in np.flatnonzero(np.diff(along < station)).tolist():
            share = (station - along[index]) / (along[index + 1] - along[index])
            found.append((line[index] + share * (line[index + 1] - line[index]))[1:] * (-1, 1))
    return np.reshape(found, (-1, 2))


def _layers(sheet: Sheet, view: View, verification: Verification, end: float) -> dict[str, Array]:
    """Draws the four layers from the left edge to `end`, and gives a point on each for its mark."""
    cage, start, points = verification.cage, -verification.project.bridge.width / 2, {}
    lean, station = cage.concrete.slab.lean, END_ZONE_SEGMENTS * verification.project.bridge.segment
    for face, share in (("top", 0.8), ("bottom", 0.08)):
        across, along = f"slab_{face}_transverse", f"slab_{face}_longitudinal"
        lines = lines_of(cage.of_group(across, 0))
        edge = max(line[:, 1].max() for line in lines) - verification.design.bars[across][0].diameter
        bar = min(
            (line for line in lines if line[:, 1].max() > edge),
            key=lambda line: abs(line[0, 0] - lean * line[0, 1] - station),
        )[:, 1:] * (-1, 1)
        height = bar[:, 1].max()
        shown = np.where(bar[:, :1] < end, bar, (end, height))
        onward = [(shown[:, 0].max(), height), (end, height)]  # the next bar, where this one is lapped
        sheet.lines([view(shown), view(onward)], 1.5 * MEDIUM)
        cut = _cut_at(lines_of(cage.of_group(along)), station, lean)
        row = view(cut[cut[:, 0] < end])
        sheet.dots(row, max(verification.design.bars[along][0].diameter / view.scale, 0.7))
        points[across] = view((start + share * (end - start), height))
        points[along] = row[np.abs(row[:, 0] - points[across][0] - 14).argmin()]
    return points


def _zone_table(sheet: Sheet, verification: Verification) -> None:
    language, bridge = sheet.language, verification.project.bridge
    y, columns = sheet.low - 6, (95.0, 143.0)
    length = sheet.metres(END_ZONE_SEGMENTS * bridge.segment)
    for x, zone in zip(columns, ("end", "span"), strict=True):
        sheet.text(x, y, language.text(f"zone.{zone}"), "center", bold=True)
        sheet.text(x, y - 3.2, language.text(f"figure.{zone}_zone", length=length), "center", colour=GREY)
    y -= 3.2
    for group in _LAYERS:
        y -= 4.8
        sheet.lines([[(1, y + 2.4), (WIDTH - 1, y + 2.4)]], colour=RULE)
        _mark(sheet, 3.5, y, group)
        sheet.text(7.5, y, language.text(f"group.{group}"))
        zones = verification.design.bars[group]
        for x, choice in zip(columns, (zones[0], zones[-1]), strict=True):
            sheet.text(x, y, bar_text(choice, language), "center")


def slab_bars(verification: Verification, language: Language) -> Figure:
    """From the left edge to past the outer beam. The extra bar is drawn above the layer that it shares."""
    sheet, geometry, values = Sheet(language), verification.analysis.geometry, verification.design.values
    edge, axis = -verification.project.bridge.width / 2, geometry.beam_axes[0, 0]
    extra, cover = _extra_bar(verification), geometry.slab_cover.item()
    depth, top = values["beam_depth"], values["beam_depth"] + values["slab_thickness"]
    flange = geometry.profile.web_offset.item()
    end = max(axis + geometry.profile.overall_width.item() / 2, edge + (extra or (1000, 0))[0]) + 250
    scale = scale_for((end - edge, 158))
    view = View(scale, 10 + (158 - (end + edge) / scale) / 2, 0)
    cut = view.y(geometry.profile.eaves.item() - _UNDER_FLANGE) - 4
    sheet.window = Bbox.from_extents(view.x(edge) - 1, cut, view.x(end), view.y(top) + 1)
    _concrete(sheet, view, verification)
    sheet.window = None
    sheet.lines([[(view.x(axis), cut), (view.x(axis), view.y(top) + 2)]], colour=GREY, dash=AXIS_DASH)
    for group, (x, y) in _layers(sheet, view, verification, end).items():
        level = view.y(top) + 4 if "top" in group else view.y(depth) - 4
        sheet.lines([[(x, y), (x + 2, level)]], colour=INK)
        _mark(sheet, x + 2, level, group)
    if extra:
        start, level = edge + cover, top + 8 * scale + extra[1]
        sheet.lines(
            [view([(start, level - extra[1]), (start, level), (start + extra[0], level)])], THICK, ACCENT
        )
        sheet.dimensions(view, (start, start + extra[0]), view.y(level) + 3, view.y(level))
        _mark(sheet, view.x(start + extra[0]) + 3.5, view.y(level), _EXTRA)
    sheet.dimensions(view, (depth, top), view.x(edge) - 3, view.x(edge), upright=True)
    sheet.dimensions(view, (edge, axis - flange, axis, axis + flange), cut - 3, cut)
    note = f"{language.text('figure.slab_note')} {language.text('figure.cover', cover=sheet.metres(cover))}"
    sheet.scale_bar(scale, note)
    _zone_table(sheet, verification)
    return sheet.finished()
