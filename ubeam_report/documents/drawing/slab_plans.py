"""The slab's top and bottom reinforcement in plan. One bar stands for each family of parallel bars."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing import outlines, steel
from ubeam_report.documents.drawing.bar_key import bar_key
from ubeam_report.documents.drawing.callouts import along, flag
from ubeam_report.documents.drawing.margins import materials, sheet_notes
from ubeam_report.documents.drawing.shapes import Circle, Fill, point
from ubeam_report.documents.drawing.sheet import ROOM, Draft, Panel, Stack, column, fitted, in_line, row
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.documents.drawing.view import View
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.bridge import END_ZONE_SEGMENTS
from ubeam_report.model.cage import BarMark

SLAB_BARS = tuple(name for name, group in BAR_GROUPS.items() if group.part == "slab")
# Where each family's bar is drawn: group, zone, and places as shares of the slab's length and half width.
# An end zone's places are shares of that zone, from the first end or, if negative, from the second.
_Family = tuple[str, int | None, tuple[tuple[float, float], ...]]
_FAMILIES: dict[str, tuple[_Family, ...]] = {
    "top": (
        ("slab_top_longitudinal", None, ((0.5, 0.14),)),
        ("slab_top_transverse", 0, ((0.7, 0.0),)),
        ("slab_top_transverse", 1, ((0.36, 0.0),)),
        ("slab_cantilever_extra", 0, ((-0.7, 1.0), (-0.7, -1.0))),
        ("slab_cantilever_extra", 1, ((0.66, 1.0), (0.66, -1.0))),
    ),
    "bottom": (
        ("slab_bottom_longitudinal", None, ((0.5, 0.14),)),
        ("slab_end_longitudinal", None, ((1.0, -0.7),)),
        ("slab_bottom_transverse", 0, ((0.7, 0.0),)),
        ("slab_bottom_transverse", 1, ((0.36, 0.0),)),
    ),
}
_DETAILS = {
    "top": ("slab_end_top_bars", "slab_corner_bars"),
    "bottom": ("slab_end_bottom_bars", "slab_end_links"),
}
# The largest slabs in plan (mm) whose two faces share a sheet at 1:100.
_STACKED = (55_000, 17_000)
_SIDE_BY_SIDE = (24_000, 42_000)
_LAP_STEP = 1.3  # mm of paper by which a piece is set off from the one that it laps
_HOOK = 2.5  # mm of paper: a leg that turns down is drawn to one side, at this length


def _end_zone(subject: Subject) -> float:
    return subject.bridge.overhang + END_ZONE_SEGMENTS * subject.bridge.segment


def _place(subject: Subject, zone: int | None, share: float, side: float) -> Array:
    slab = subject.concrete.slab
    length = _end_zone(subject) if zone == 0 else slab.end - slab.start
    x = (slab.end if share < 0 else slab.start) + share * length
    return outlines.on_line(subject, x, side * subject.bridge.width / 2)


def _bar(view: View, bar: Sequence[steel.Length], way: Array) -> None:
    """Draw a bar piece by piece, with its labels and the length of each lap."""
    aside = np.array([-way[1], way[0]])
    angle = float(np.degrees(np.arctan2(way[1], way[0])))
    level = bar[0].ends[0, :2] @ aside
    pieces = []
    for index, piece in enumerate(bar):
        ends = np.outer(piece.ends @ way, way[:2]) + (level - index % 2 * _LAP_STEP * view.scale) * aside
        turned = [
            np.ptp(piece.corners[np.abs((piece.corners - end) @ way) < 100, 2]) > 20 for end in piece.ends
        ]
        hooks = ends - _HOOK * view.scale * aside
        view.line([*hooks[:1][: int(turned[0])], *ends, *hooks[1:][: int(turned[1])]], "bars")
        along(view, ends[0], ends[1], steel.label_of(piece.mark))
        pieces.append(ends)
    for first, second in pairwise(pieces):
        view.dimension(second[0], first[1], level * aside, 3, angle)


def _spread(
    view: View, subject: Subject, marks: Sequence[BarMark], bar: Sequence[steel.Length], way: Array
) -> None:
    """Draw the line over which the bars like this one are spread, with a ring where it crosses the bar."""
    lean = subject.concrete.slab.lean
    lengthwise = way[0] > 0.99
    over = np.array([lean, 1.0]) if lengthwise else np.array([1.0, 0.0])
    measure = np.array([0.0, 1.0, 0.0]) if lengthwise else np.array([1.0, -lean, 0.0])
    places = np.unique(
        np.concatenate([(steel.bars_of(mark) @ measure).mean(axis=1) for mark in marks]).round()
    )
    ends = np.array([bar[0].ends[0], bar[-1].ends[1]])
    if not lengthwise and abs(ends[0, 1]) < abs(ends[1, 1]) - 500:
        ends = ends[::-1]
    shares = np.array((0.56, 0.5, 0.6, 0.45) if lengthwise else (0.4, 0.33, 0.45))
    candidates = ends[0] + np.outer(shares, ends[1] - ends[0])
    joints = np.concatenate([piece.ends for piece in bar])
    clear = np.linalg.norm(candidates[:, None] - joints, axis=2).min(axis=1)
    crossing = candidates[np.minimum(clear, 25 * view.scale).argmax()]  # the first that is clear of the laps
    own = crossing @ measure
    breaks = np.flatnonzero(np.diff(places) > 3 * (marks[0].bars.spacing or np.inf)) + 1
    family = min(np.split(places, breaks), key=lambda part: np.abs(part - own).min())
    tips = crossing[:2] + np.outer(family[[0, -1]] - own, over)
    view.line(tips, "marks")
    view.shapes.append(Circle(point(view.paper(crossing[:2])), 0.9, "marks"))
    ahead = over / np.linalg.norm(over)
    barb = 0.7 * np.array([-ahead[1], ahead[0]])
    for tip, back in zip(view.paper(tips), (2.5 * ahead, -2.5 * ahead), strict=True):
        view.shapes.append(Fill(np.array([tip, tip + back + barb, tip + back - barb]), "marks"))


def _details(view: View, subject: Subject, face: str) -> None:
    """Draw every bar of the end strips and corners thinly, and label each mark once."""
    half = subject.bridge.width / 2
    for mark in steel.marks_of(subject, _DETAILS[face]):
        bars = steel.bars_of(mark)
        if mark.group == "slab_end_links":  # a few rows at each edge stand for all
            bars = bars[np.abs(bars[:, :, 1].mean(axis=1)) > 0.8 * half]
        steel.seen(view, mark, bars, steel.PLAN, layer="bars_beyond")
        tips = bars[:, [0, -1], :2]
        targets = (0.96 * tips + 0.04 * tips[:, ::-1]).reshape(-1, 2)
        up = 1 if targets[:, 1].max(initial=-half) > -targets[:, 1].min(initial=half) - 500 else -1
        order = np.argsort(-up * targets[:, 1].round(-3), kind="stable")
        flag(view, targets[order][:8], [steel.label_of(mark)], up * half, up)


def _plan(subject: Subject, face: str, scale: int) -> Panel:
    view = subject.view(scale)
    concrete, half = subject.concrete, subject.bridge.width / 2
    slab = concrete.slab
    view.line(slab.plan, "concrete", closed=True)
    for origin in concrete.beam_origins[:, :2]:
        view.axis(*(outlines.lengthwise(concrete.beam, 0) + origin), beyond=3)
    edges = (slab.start, slab.start + _end_zone(subject), slab.end - _end_zone(subject), slab.end)
    view.lines((outlines.crossing(subject, x, half) for x in edges[1:3]), "hidden")
    corners = [outlines.on_line(subject, x, -half) for x in edges]
    view.chain(corners, (0, -half), -10)
    names = ("zone.end", "zone.span", "zone.end")
    for name, (start, end) in zip(names, pairwise(corners), strict=True):
        view.text_near([(start + end) / 2], subject.language.text(name), [(0, -15), (0, -20)], align="centre")
    view.chain(outlines.crossing(subject, slab.end, half), (slab.plan[:, 0].max(), 0), -10, 90)
    for group, zone, shares in _FAMILIES[face]:
        marks = subject.cage.of_group(group, zone)
        way = np.array([1.0, 0, 0] if zone is None else [slab.lean, 1.0, 0])
        way /= np.linalg.norm(way)
        places = [_place(subject, zone, *share) for share in shares]
        for index, bar in enumerate(steel.lapped_bars(marks, way, places)):
            _bar(view, bar, way)
            if index < len(places):
                _spread(view, subject, marks, bar, way)
    _details(view, subject, face)
    return view.finished(subject.say(f"view.slab_{face}"))


def slab_plan_sheets(subject: Subject) -> list[Draft]:
    """Return the sheet with the plans of the slab's two faces, or a sheet for each if the deck is large."""
    length = float(np.ptp(subject.concrete.slab.plan[:, 0]))
    width = subject.bridge.width

    def stacked(scale: int) -> Stack:
        return in_line(*(_plan(subject, face, scale) for face in _FAMILIES))

    def side_by_side(scale: int) -> Stack:
        return column(row(*(_plan(subject, face, scale) for face in _FAMILIES)))

    if length <= _STACKED[0] and width <= min(_STACKED[1], 0.75 * length):
        sheets = {"slab_plans": fitted(stacked, (length, 2 * width), ROOM, 25)}
    elif length <= _SIDE_BY_SIDE[0] and width <= _SIDE_BY_SIDE[1]:
        sheets = {"slab_plans": fitted(side_by_side, (2 * length, width), ROOM, 25)}
    else:
        plans = {face: fitted(partial(_plan, subject, face), (length, width), ROOM, 25) for face in _FAMILIES}
        sheets = {f"slab_{face}": column(plan) for face, plan in plans.items()}
    say = subject.say
    notes = sheet_notes(subject, say("note.slab_marks"), say("note.spread"), say("note.slab_ends"))
    margin = [bar_key(subject, steel.marks_of(subject, SLAB_BARS)), materials(subject), notes]
    return [Draft(say(f"sheet.{name}"), views, margin) for name, views in sheets.items()]
