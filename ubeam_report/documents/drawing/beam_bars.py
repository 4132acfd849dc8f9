"""A beam's reinforcement: its zones of links, its long bars with their laps, and its sections."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing import outlines, steel
from ubeam_report.documents.drawing.bar_key import bar_key
from ubeam_report.documents.drawing.callouts import PITCH, Label, along, beside, stacked
from ubeam_report.documents.drawing.margins import materials, sheet_notes
from ubeam_report.documents.drawing.sheet import ROOM, Draft, Panel, Stack, column, fitted, left_below, row
from ubeam_report.documents.drawing.subject import Subject, across
from ubeam_report.documents.drawing.view import View
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.bridge import LINK_ZONES
from ubeam_report.model.cage import BarMark

LINKS = tuple(name for name, group in BAR_GROUPS.items() if group.part == "beam" and group.spaced)
LONG_BARS = tuple(name for name, group in BAR_GROUPS.items() if group.part == "beam" and not group.spaced)
AHEAD = np.array([1.0, 0.0, 0.0])
_LAP_STEP = 1.5  # mm of paper by which a piece is set off from the one that it laps
Callouts = list[tuple[Array, Sequence[Label]]]


def links_in_elevation(view: View, subject: Subject, mark: BarMark, projection: Array, reach: float) -> Array:
    """Draw the near web's and the floor's links as upright lines, up to `reach`. Return their middles."""
    bars = steel.bars_of(mark)
    bars = bars[bars[:, :, 1].min(axis=1) < -subject.half_soffit / 2]
    flat = bars @ projection
    x = (flat[:, :, 0].min(axis=1) + flat[:, :, 0].max(axis=1)) / 2
    if projection is steel.SIDE:  # a fanned link shows where it meets the near face
        x = bars[np.arange(len(bars)), bars[:, :, 1].argmin(axis=1), 0]
    feet, heads = (np.column_stack([x, pick(flat[:, :, 1], axis=1)])[x < reach] for pick in (np.min, np.max))
    view.lines(np.stack([feet, heads], axis=1), "bars_beyond")
    return np.asarray((feet + heads) / 2)


def _zones(view: View, subject: Subject) -> None:
    span = subject.bridge.span
    inner = [span * zone / (2 * LINK_ZONES) for zone in range(1, LINK_ZONES)]
    edges = [0, *inner, *(span - x for x in reversed(inner)), span]
    view.chain([(x, subject.depth) for x in edges], (0, subject.top), 6)
    for index, (start, end) in enumerate(pairwise(edges)):
        zone = min(index, len(edges) - 2 - index)
        middle = ((start + end) / 2, subject.top)
        view.text(middle, subject.say("zone", number=zone + 1).upper(), (0, 16), align="centre", bold=True)
        if index == zone:
            labels = [steel.label_of(mark) for mark in steel.marks_of(subject, LINKS, zone)]
            width = max((label.width for label in labels), default=0)
            view.shapes += stacked(labels[::-1], view.paper(middle) + np.array([-width / 2, 24]), 1, PITCH)


def _long_bars(view: View, subject: Subject) -> None:
    """Draw one bar of each group below the beam, piece by piece."""
    projection = steel.along_supports(subject)
    level = -subject.concrete.pad.height - 30 * view.scale
    for group in sorted(LONG_BARS, reverse=True, key=lambda name: ("top" in name, "skin" in name)):
        for bar in steel.lapped_bars(subject.cage.of_group(group), AHEAD, [np.zeros(2)]):
            pieces = [np.column_stack([(piece.ends @ projection)[:, 0], (level, level)]) for piece in bar]
            for index, (piece, ends) in enumerate(zip(bar, pieces, strict=True)):
                ends[:, 1] -= index % 2 * _LAP_STEP * view.scale
                view.line(ends, "bars")
                along(view, ends[0], ends[1], steel.label_of(piece.mark))
            for first, second in pairwise(pieces):
                view.dimension(second[0], first[1], (0, level), 3)
            level -= 16 * view.scale


def _near_side(subject: Subject) -> Array:
    """Return the outline of the beam's right side. On a skew its ends slope, since the web leans out."""
    beam = subject.concrete.beam
    profile = np.array([(-subject.half_soffit, 0), (-subject.half_beam, subject.depth)])
    first, last = (profile * (beam.lean, 1) + (x, 0) for x in (beam.start, beam.end))
    return np.vstack([first, last[::-1]])


def _elevation(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    concrete, span = subject.concrete, subject.bridge.span
    view.line(_near_side(subject), "concrete", closed=True)
    view.line([(x, subject.top) for x, _ in outlines.lengthwise(concrete.beam, -subject.half_beam)], "hidden")
    outlines.pads_along(view, subject)
    for mark in steel.marks_of(subject, LINKS):
        links_in_elevation(view, subject, mark, steel.SIDE, np.inf)
    _zones(view, subject)
    _long_bars(view, subject)
    for x, letter in zip(_stations(subject), "AB", strict=True):
        view.section_mark([(x, -1), (x, 0)], letter, off=2, both_ends=False)
    view.dimension((0, 0), (span, 0), (0, -concrete.pad.height), -13)
    return view.finished(subject.say("view.link_zones"))


def _stations(subject: Subject) -> tuple[float, float]:
    """Return where the two sections are cut: in the first zone of links, and at midspan."""
    return 0.9 * subject.bridge.span / (2 * LINK_ZONES), subject.bridge.span / 2


def cross_section(view: View, subject: Subject, x: float, zone: int) -> tuple[Callouts, Callouts]:
    """Draw the beam cut at `x`. Return the labels of its links, for the left, and those of its long bars."""
    half = subject.half_beam + 100
    view.cut(across(subject.concrete.beam.section))
    for z in (subject.depth, subject.top):
        view.line([(-half, z), (half, z)], "hidden")
    view.dots(
        [(-strand.y, strand.z) for strand in subject.cage.strands], subject.cage.strand_diameter, "strands"
    )
    left: Callouts = []
    right: Callouts = []
    plane = steel.along_supports(subject)[:, 0]
    for mark in steel.marks_of(subject, LINKS, zone):
        targets = steel.seen(view, mark, steel.nearest_links(mark, x), steel.ACROSS)
        left.append((steel.outermost(targets, -1), [steel.label_of(mark)]))
    for mark in steel.marks_of(subject, LONG_BARS):
        if len(dots := steel.cut(view, mark, plane, x, steel.ACROSS)):
            outer = dots[dots[:, 0] >= min(0, dots[:, 0].max())]
            target = outer[len(outer) // 2] if "skin" in mark.group else steel.outermost(dots, 1)
            right.append((target, [steel.label_of(mark)]))
    return left, right


def _section(subject: Subject, scale: int, x: float, zone: int, letter: str) -> Panel:
    view = subject.view(scale)
    left, right = cross_section(view, subject, x, zone)
    soffit = subject.half_soffit
    view.dimension((-soffit, 0), (soffit, 0), (0, 0), -10)
    view.text((0, subject.depth / 2 + subject.top / 2), subject.say("slab"), align="centre")
    beside(view, left, -1, 0)
    beside(view, right, 1, 0)
    return view.finished(subject.say("view.zone_section", letter=letter, zone=zone + 1))


def beam_bars_sheet(subject: Subject) -> Draft:
    """Return the sheet of a beam's links and long bars."""
    room = (ROOM[0], 0.62 * ROOM[1])
    elevation = fitted(partial(_elevation, subject), (subject.bridge.length, subject.top), room, 15)
    near, middle = _stations(subject)

    def sections(scale: int) -> Stack:
        return row(
            _section(subject, scale, near, 0, "A"), _section(subject, scale, middle, LINK_ZONES - 1, "B")
        )

    lower = fitted(sections, (4 * subject.half_beam, subject.top), (ROOM[0], left_below(elevation)))
    say = subject.say
    notes = sheet_notes(
        subject,
        say("note.beam_marks"),
        say("note.product"),
        say("note.zones"),
        say("note.staggered"),
        say("note.strands_shown"),
    )
    margin = [bar_key(subject, steel.marks_of(subject, (*LINKS, *LONG_BARS))), materials(subject), notes]
    return Draft(say("sheet.beam_bars"), column(elevation, lower), margin)
