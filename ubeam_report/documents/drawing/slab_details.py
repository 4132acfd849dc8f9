"""The slab's reinforcement in section, with details of its edge, its end strip and its corner."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing import outlines, steel
from ubeam_report.documents.drawing.bar_key import bar_key
from ubeam_report.documents.drawing.beam_bars import AHEAD
from ubeam_report.documents.drawing.callouts import beside, flag
from ubeam_report.documents.drawing.margins import materials, sheet_notes
from ubeam_report.documents.drawing.shapes import rectangle
from ubeam_report.documents.drawing.sheet import (
    ROOM,
    Draft,
    Panel,
    column,
    fitted,
    left_below,
    left_beside,
    row,
)
from ubeam_report.documents.drawing.slab_plans import SLAB_BARS
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.documents.drawing.view import View
from ubeam_report.loads.local_effects import END_STRIP
from ubeam_report.model.bars import END_LINK_LEGS
from ubeam_report.model.bridge import LINK_ZONES
from ubeam_report.model.cage import BarMark

_LENGTHWISE = ("slab_top_longitudinal", "slab_bottom_longitudinal", "slab_end_longitudinal")
_CROSSWISE = ("slab_top_transverse", "slab_cantilever_extra", "slab_bottom_transverse")
_ALONG_END = ("slab_end_top_bars", "slab_end_bottom_bars")
_NEAREST = 2 * END_LINK_LEGS  # links among which those of the nearest row are looked for
_PAST_STRIP = 400.0  # mm of the slab shown beyond the end strip


def _flags(view: View, subject: Subject, shown: list[tuple[BarMark, Array]], under: float) -> None:
    """Label each mark above the slab or below `under`, by the face that it is nearer to."""
    middle = (subject.depth + subject.top) / 2
    for index, (mark, targets) in enumerate(shown):
        if len(targets):
            up = -1 if "bottom" in mark.group or targets[:, 1].max() < middle - 30 else 1
            targets = targets[np.argsort(targets[:, 0], kind="stable")]
            spread = targets[np.unique(np.linspace(0, len(targets) - 1, 9).round().astype(int))]
            order = np.roll(spread, -((1 + 2 * index) % len(spread)), axis=0)
            flag(view, order, [steel.label_of(mark)], subject.top if up > 0 else under, up)


def _midspan(view: View, subject: Subject, window: Array) -> None:
    """Draw and label the part of the section at midspan that lies in a window."""
    for outline in outlines.deck_sections(subject):
        outlines.outline_within(view, outline, window, "concrete", shaded=True)
    plane = steel.along_supports(subject)[:, 0]
    x = subject.bridge.span / 2
    shown = [
        (mark, steel.seen(view, mark, steel.nearest_row(mark, plane, x), steel.ACROSS, window))
        for mark in steel.marks_of(subject, _CROSSWISE, 1)
    ]
    shown += [
        (m, steel.cut(view, m, plane, x, steel.ACROSS, window)) for m in steel.marks_of(subject, _LENGTHWISE)
    ]
    _flags(view, subject, shown, subject.depth)


def _section(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    half = subject.bridge.width / 2
    floor = subject.wall("eaves") - 150
    _midspan(view, subject, np.array([-half - 1, floor, half + 1, subject.top + 1]))
    webs = [
        (side * subject.wall("web_offset") - y, floor)
        for y in subject.concrete.beam_origins[:, 1]
        for side in (-1, 1)
    ]
    view.chain(
        [(-half, subject.depth), *webs, (half, subject.depth)],
        (0, floor),
        -max(14, 32 - (subject.depth - floor) / scale),
    )
    view.dimension((half, subject.depth), (half, subject.top), (half, 0), -10, 90)
    return view.finished(subject.say("view.slab_section"))


def _edge_window(subject: Subject) -> Array:
    axis = -subject.concrete.beam_origins[0, 1]
    inner = min(axis, axis - outlines.top_faces(subject)[2] + 500)
    edge = -subject.bridge.width / 2
    # A failing design's outer web may stand beyond the slab's edge.
    return np.array([edge - 1, subject.wall("eaves") - 150, max(inner, edge + 500), subject.top + 1])


def _edge(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    window = _edge_window(subject)
    origin = subject.concrete.beam_origins[0]
    for mark in steel.marks_of(subject, ("web_links", "top_flange_links"), LINK_ZONES - 1):
        links = steel.nearest_links(mark, subject.bridge.span / 2)
        steel.seen(view, mark, links + origin, steel.ACROSS, window, "bars_beyond")
    _midspan(view, subject, window)
    edge = -subject.bridge.width / 2
    view.dimension((edge, subject.depth), (edge, subject.top), (edge, 0), 8, 90)
    tips = [(y - origin[1], subject.wall("eaves")) for y in outlines.top_faces(subject)[:2]]
    view.chain([(edge, subject.depth), *tips], (0, window[1]), -10)
    return view.finished(subject.say("view.slab_edge"))


def _end_strip(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    slab = subject.concrete.slab
    inwards = np.array([1.0, -slab.lean, 0.0]) / subject.bridge.skew_secant
    sideways = np.array([-inwards[1], inwards[0], 0.0])
    projection = np.column_stack([inwards, (0, 0, 1.0)])
    end, plane = slab.start * inwards[0], slab.start * sideways[0]
    window = np.array([end - 1, subject.depth - 1, end + END_STRIP + _PAST_STRIP, subject.top + 1])
    outline = rectangle(end, subject.depth, window[2] + 100, subject.top)
    outlines.outline_within(view, outline, window, "concrete", shaded=True)
    shown = []
    for group in _LENGTHWISE:
        for bar in steel.lapped_bars(subject.cage.of_group(group), AHEAD, [np.array([slab.start, 0])])[:1]:
            shown.append(
                (bar[0].mark, steel.seen(view, bar[0].mark, bar[0].corners[None], projection, window))
            )
    for mark in subject.cage.of_group("slab_end_links"):
        bars = steel.bars_of(mark)
        bars = bars[(bars @ inwards).mean(axis=1) < window[2]]
        bars = bars[np.argsort(np.abs((bars @ sideways).mean(axis=1) - plane), kind="stable")][:_NEAREST]
        inside = (bars @ inwards).mean(axis=1)
        hidden = np.tril(np.abs(inside[:, None] - inside) < END_STRIP / END_LINK_LEGS, -1).any(axis=1)
        shown.append((mark, steel.seen(view, mark, bars[~hidden], projection, window)))
    for mark in steel.marks_of(subject, (*_CROSSWISE, *_ALONG_END)):
        shown.append((mark, steel.cut(view, mark, sideways, plane, projection, window)))
    _flags(view, subject, shown, subject.depth)
    view.dimension((end, subject.depth), (end + END_STRIP, subject.depth), (0, subject.depth), -28)
    view.dimension((end, subject.depth), (end, subject.top), (end, 0), 8, 90)
    return view.finished(subject.say("view.end_strip"))


def _corner_window(subject: Subject) -> Array:
    """Return the window in plan on the first end's acute corner, which holds all of the corner's bars."""
    slab = subject.concrete.slab
    side = 1 if slab.lean <= 0 else -1
    corner = outlines.on_line(subject, slab.start, side * subject.bridge.width / 2)
    points = [
        corner + np.array([-1.0, side]),
        corner + np.array([2500 + 2000 * abs(slab.lean), -side * 2000]),
    ]
    for mark in subject.cage.of_group("slab_corner_bars"):
        ends = steel.bars_of(mark)[:, :, :2]
        near = ends[np.linalg.norm(ends - corner, axis=2).min(axis=1) < subject.bridge.length / 2]
        points += list(near.reshape(-1, 2) + np.array([200, -side * 200]))
    return np.concatenate([np.min(points, axis=0), np.max(points, axis=0)])


def _corner_bars(view: View, subject: Subject, window: Array) -> Iterator[tuple[BarMark, Array]]:
    for group, layer in (
        ("slab_end_links", "bars_beyond"),
        ("slab_end_top_bars", "bars"),
        ("slab_corner_bars", "bars"),
    ):
        for mark in subject.cage.of_group(group):
            yield mark, steel.seen(view, mark, steel.bars_of(mark), steel.PLAN, window, layer)


def _corner(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    slab, window = subject.concrete.slab, _corner_window(subject)
    outlines.outline_within(view, slab.plan, window, "concrete")
    inner = slab.start + END_STRIP * subject.bridge.skew_secant
    view.lines(outlines.within(outlines.crossing(subject, inner, subject.bridge.width / 2), window), "hidden")
    shown = [(mark, targets) for mark, targets in _corner_bars(view, subject, window) if len(targets)]
    beside(view, [(steel.outermost(targets, 1), [steel.label_of(mark)]) for mark, targets in shown], 1, 2)
    side = 1 if slab.lean <= 0 else -1
    y = side * subject.bridge.width / 2
    view.chain([outlines.on_line(subject, x, y) for x in (slab.start, inner)], (0, y), 10 * side)
    return view.finished(subject.say("view.acute_corner" if slab.lean else "view.corner"))


def slab_details_sheet(subject: Subject) -> Draft:
    """Return the sheet with the slab's section and its details."""
    thickness = subject.top - subject.depth
    section = fitted(partial(_section, subject), (subject.bridge.width, thickness), (ROOM[0], 130), 15)
    edge = _edge_window(subject)
    cantilever = fitted(partial(_edge, subject), (edge[2] - edge[0], edge[3] - edge[1]), (ROOM[0], 170), 5)
    height = left_below(section, cantilever)
    lower = [fitted(partial(_end_strip, subject), (END_STRIP + _PAST_STRIP, thickness), (360, height), 5)]
    if steel.marks_of(subject, ("slab_end_links", "slab_end_top_bars", "slab_corner_bars")):
        corner = _corner_window(subject)
        size = (corner[2] - corner[0], corner[3] - corner[1])
        lower.append(fitted(partial(_corner, subject), size, (left_beside(*lower), height), 15))
    say = subject.say
    square = say("note.square_spacing") if subject.bridge.skew else ""
    notes = sheet_notes(subject, say("note.slab_marks"), square, say("note.slab_details"))
    margin = [bar_key(subject, steel.marks_of(subject, SLAB_BARS)), materials(subject), notes]
    return Draft(say("sheet.slab_details"), column(section, cantilever, row(*lower)), margin)
