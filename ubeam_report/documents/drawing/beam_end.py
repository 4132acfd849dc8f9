"""The reinforcement of a beam's end zone and of its diaphragm."""

from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing import outlines, steel
from ubeam_report.documents.drawing.bar_key import bar_key
from ubeam_report.documents.drawing.beam_bars import LINKS, LONG_BARS, cross_section, links_in_elevation
from ubeam_report.documents.drawing.callouts import beside, flag
from ubeam_report.documents.drawing.margins import materials, sheet_notes
from ubeam_report.documents.drawing.shapes import rectangle
from ubeam_report.documents.drawing.sheet import (
    ROOM,
    Draft,
    Panel,
    Stack,
    column,
    fitted,
    in_line,
    left_beside,
    row,
)
from ubeam_report.documents.drawing.subject import Subject, across
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.cage import BarMark

_END_BARS = tuple(name for name, group in BAR_GROUPS.items() if group.part == "end")
_SIDEWAYS = np.array([0.0, 1.0, 0.0])


def _first_end(subject: Subject) -> Iterator[tuple[BarMark, Array]]:
    """Yield each mark of the end zone with its bars at the first end."""
    plane = steel.along_supports(subject)[:, 0]
    for mark in steel.marks_of(subject, _END_BARS):
        bars = steel.bars_of(mark)
        if len(near := bars[(bars @ plane).mean(axis=1) < subject.bridge.span / 2]):
            yield mark, near


def _reach(subject: Subject) -> float:
    """Return how far from the bearing line the views go: a little past the longest bar of the end zone."""
    plane = steel.along_supports(subject)[:, 0]
    return max([1500.0, *(float((bars @ plane).max()) for _, bars in _first_end(subject))]) + 200


def _elevation(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    concrete = subject.concrete
    beam, pad, diaphragm = concrete.beam, concrete.pad, concrete.diaphragms[0]
    reach = _reach(subject)
    window = np.array([beam.start - 1, -1, reach, subject.top + 1])
    projection = steel.along_supports(subject)
    outlines.outline_within(view, outlines.side_of(beam), window, "concrete")
    outlines.outline_within(view, outlines.side_of(concrete.slab), window, "hidden")
    view.cut(outlines.side_of(diaphragm))
    view.cut(rectangle(beam.start, 0, reach, subject.wall("floor_thickness")))
    view.line(rectangle(-pad.along / 2, -pad.height, pad.along / 2, 0), "bearings", closed=True)
    view.axis((0, -pad.height), (0, subject.depth), beyond=1)
    labelled = []
    for mark in steel.marks_of(subject, LINKS):
        labelled.append((mark, links_in_elevation(view, subject, mark, projection, reach)[::-1]))
    for mark, bars in _first_end(subject):
        dots = steel.cut(view, mark, _SIDEWAYS, 0.1, projection, window)
        labelled.append((mark, dots if len(dots) else steel.seen(view, mark, bars, projection, window)))
    for mark, targets in labelled[::-1]:
        if len(targets):
            low = targets[:, 1].mean() < subject.depth / 4
            outer = targets[np.argsort(targets[:, 1].round(-1) * (1 if low else -1), kind="stable")][:8]
            flag(view, outer, [steel.label_of(mark)], -pad.height if low else subject.top, -1 if low else 1)
    stations = [beam.start, diaphragm.start, 0, diaphragm.end, *([reach - 200] if reach > 1700 else [])]
    view.chain([(x, 0) for x in stations], (0, -pad.height), -30)
    view.dimension((beam.start, 0), (beam.start, subject.depth), (beam.start, 0), 10, 90)
    return view.finished(subject.say("view.end_elevation"))


def _plan(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    beam, half = subject.concrete.beam, subject.half_beam
    reach = _reach(subject) + abs(beam.lean) * subject.half_soffit
    window = np.array([beam.plan[:, 0].min() - 1, -half - 1, reach, half + 1])
    outlines.outline_within(view, beam.plan, window, "concrete")
    diaphragm = subject.concrete.diaphragms[0]
    view.line(diaphragm.plan, "beyond", closed=True)
    for y in (-subject.half_soffit, subject.half_soffit):
        view.lines(outlines.within(outlines.lengthwise(beam, y), window), "hidden")
    view.axis((beam.start, 0), (reach, 0))
    view.axis(*outlines.crossing(subject, 0, half), beyond=2)
    for mark in subject.cage.of_group("bottom_flange_links"):
        targets = steel.seen(view, mark, steel.bars_of(mark), steel.PLAN, window, "bars_beyond")
        flag(view, targets[np.argsort(targets[:, 1], kind="stable")][:8], [steel.label_of(mark)], -half, -1)
    for mark, bars in _first_end(subject):
        targets = steel.seen(view, mark, bars, steel.PLAN, window)
        flag(view, targets[np.argsort(-targets[:, 1], kind="stable")][:6], [steel.label_of(mark)], half)
    view.section_mark(outlines.crossing(subject, diaphragm.end + 100, half)[::-1], "C", off=5)
    return view.finished(subject.say("view.end_plan"))


def _section(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    diaphragm = subject.concrete.diaphragms[0]
    view.line(across(diaphragm.section), "beyond", closed=True)
    x = diaphragm.end + 100
    left, right = cross_section(view, subject, x, 0)
    for mark, bars in _first_end(subject):
        steel.cut(view, mark, steel.along_supports(subject)[:, 0], x, steel.ACROSS)
        if len(targets := steel.seen(view, mark, bars, steel.ACROSS)):
            side = -1 if len(left) <= len(right) else 1
            (left if side < 0 else right).append((steel.outermost(targets, side), [steel.label_of(mark)]))
    outlines.pads_across(view, subject, subject.concrete.bearings[: subject.bridge.bearings.per_beam_end, 1])
    beside(view, left, -1, 0)
    beside(view, right, 1, 0)
    return view.finished(subject.say("view.diaphragm_section"))


def beam_end_sheet(subject: Subject) -> Draft:
    """Return the sheet of the bars at each end of a beam."""
    width = 2 * subject.half_beam
    length = _reach(subject) + subject.bridge.overhang

    def lengthwise(scale: int) -> Stack:
        return in_line(_elevation(subject, scale), _plan(subject, scale))

    left = fitted(lengthwise, (length, subject.top + width), (0.6 * ROOM[0], ROOM[1]))
    section = fitted(
        lambda scale: _section(subject, scale), (width, subject.top), (left_beside(left), ROOM[1])
    )
    say = subject.say
    notes = sheet_notes(
        subject, say("note.beam_marks"), say("note.both_ends"), say("note.product"), say("note.end_views")
    )
    shown = steel.marks_of(subject, (*LINKS, *LONG_BARS, *_END_BARS))
    margin = [bar_key(subject, shown), materials(subject), notes]
    return Draft(say("sheet.beam_end"), row(left, column(section)), margin)
