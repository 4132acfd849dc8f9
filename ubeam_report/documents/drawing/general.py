"""The general arrangement: plan, elevation and typical section."""

from functools import partial

import numpy as np

from ubeam_report.documents.drawing import outlines
from ubeam_report.documents.drawing.callouts import Label, flag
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
    left_below,
)
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.documents.drawing.tables import facts
from ubeam_report.documents.drawing.view import View

# A project gives no shape for a barrier, and need give no height for a kerb, so usual ones are drawn.
_BARRIER = np.array([(0, 0), (1, 0), (1, 160), (0.6, 360), (0.45, 800), (0, 800)])
_KERB_HEIGHT = 150.0
_SHORTEST_ELEVATION = 200.0  # mm of paper; a shorter one takes a larger scale than the plan
_SECTION_ROOM = 150.0  # mm of the sheet that the plan and the elevation leave for the typical section
_DEGREES_PER_GON = 0.9


def _strips(subject: Subject) -> list[float]:
    """Return the edges of deck, barriers, footways and carriageway, positive to the right."""
    bridge = subject.bridge
    edges = [-bridge.width / 2, bridge.width / 2, *bridge.carriageway]
    return sorted({round(y, 3) for y in (*edges, *(y for footway in bridge.footways for y in footway[:2]))})


def _plan(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    bridge, concrete = subject.bridge, subject.concrete
    slab = concrete.slab
    half = bridge.width / 2
    view.line(slab.plan, "concrete", closed=True)
    view.lines((outlines.lengthwise(slab, -y) for y in _strips(subject)[1:-1]), "finishes")
    for number, origin in enumerate(concrete.beam_origins[:, :2], start=1):
        for y in (-subject.half_beam, subject.half_beam):
            view.line(outlines.lengthwise(concrete.beam, y) + origin, "hidden")
        view.axis(*(outlines.lengthwise(concrete.beam, 0) + origin))
        places = [origin + np.array([share * bridge.span, 0]) for share in (0.25, 0.75)]
        view.text_near(
            places, subject.say("beam", number=number).upper(), [(0, 3), (0, -3.5)], align="centre"
        )
    for centre in outlines.pad_centres(subject).reshape(-1, 2):
        view.line(outlines.pad_plan(subject, centre), "bearings", closed=True)
    if bridge.beams % 2 == 0:
        view.axis(*outlines.lengthwise(slab, 0), beyond=8)
    places = [(share * bridge.span, 0) for share in (0.62, 0.4)]
    view.text_near(places, subject.say("deck_axis"), [(0, 3), (0, -3.5)], align="centre")
    outlines.bearing_lines(view, subject, half)
    outlines.skew_angle(view, subject, 0, 0.7 * half / scale)
    middle = bridge.span / 2
    square = abs(slab.lean) * half < 0.9 * middle  # otherwise a square cut would miss the edges
    ends = np.array([(middle, -half), (middle, half)]) if square else outlines.crossing(subject, middle, half)
    view.section_mark(ends, "A", off=2)
    outlines.span_dimensions(view, subject, -half, -half, -20, slab.lean)
    far = (slab.plan[:, 0].max(), 0)
    lines = [outlines.on_line(subject, slab.end, y) for y in (-half, *concrete.beam_origins[:, 1], half)]
    view.chain(lines, far, -24, 90)
    view.dimension(lines[0], lines[-1], far, -34, 90)
    return view.finished(subject.say("view.plan"))


def _elevation(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    concrete = subject.concrete
    beam = concrete.beam
    for solid in (beam, concrete.slab):
        view.line(outlines.side_of(solid), "concrete", closed=True)
    view.line([(x, subject.wall("eaves")) for x in (beam.start, beam.end)], "beyond")
    for diaphragm in concrete.diaphragms:
        view.line(outlines.side_of(diaphragm), "hidden", closed=True)
    outlines.pads_along(view, subject)
    outlines.span_dimensions(view, subject, 0, -concrete.pad.height, -12)
    for number, x in enumerate((0, subject.bridge.span), start=1):
        view.text(
            (x, subject.top), subject.say("line_name", number=number), (0, 5), align="centre", bold=True
        )
    inner = concrete.diaphragms[0].end
    parts = (("diaphragm", inner, 0.6), ("beam", 0.4 * beam.end, 0.5), ("slab", 0.65 * beam.end, 1.0))
    for name, x, share in parts:
        z = share * subject.depth if share < 1 else (subject.depth + subject.top) / 2
        flag(view, [(x, z)], [Label(subject.language.text(f"part.{name}"))], subject.top)
    levels = [(beam.end, z) for z in (0, subject.depth, subject.top)]
    view.chain(levels, levels[0], -12, 90)
    view.dimension(levels[0], levels[-1], levels[0], -22, 90)
    return view.finished(subject.say("view.elevation"))


def _finishes(view: View, subject: Subject) -> float:
    """Draw and name the pavement, barriers and footways. Return the height of the tallest."""
    bridge, top = subject.bridge, subject.top
    left, right = bridge.carriageway
    road = top + bridge.pavement
    tallest = road
    names = [((left + right) / 2, road, subject.say("carriageway"))]
    if bridge.pavement:
        view.line(rectangle(left, top, right, road), "finishes", closed=True)
        names = [
            ((left + right) / 2, road, subject.say("pavement", thickness=subject.metres(bridge.pavement)))
        ]
    for side, edge in ((-1, bridge.left), (1, bridge.right)):
        if edge.barrier_width:
            face = side * (bridge.width / 2 - edge.barrier_start)
            view.line(_BARRIER * (-side * edge.barrier_width, 1) + (face, top), "finishes", closed=True)
            tallest = max(tallest, top + _BARRIER[-1, 1])
            names.append(
                (face - side * edge.barrier_width / 4, top + _BARRIER[-1, 1], subject.say("barrier"))
            )
        if edge.footway_width:
            start = side * (bridge.width / 2 - edge.footway_start)
            kerb = road + (_KERB_HEIGHT if edge.kerb_height is None else edge.kerb_height)
            view.line(rectangle(start, top, start - side * edge.footway_width, kerb), "finishes", closed=True)
            tallest = max(tallest, kerb)
            names.append((start - side * edge.footway_width / 2, kerb, subject.say("footway")))
    for y, z, name in names:
        view.text_near([(y, z)], name, [(0, 4), (0, 9), (10, 4), (-10, 4)], align="centre")
    return tallest


def _section(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    half = subject.bridge.width / 2
    for outline in outlines.deck_sections(subject):
        view.cut(outline)
    outlines.pads_across(view, subject, outlines.pad_centres(subject)[0, :, :, 1].ravel())
    tallest = _finishes(view, subject)
    axes = -subject.concrete.beam_origins[:, 1]
    floor = -subject.concrete.pad.height
    for number, y in enumerate(axes, start=1):
        view.axis((y, floor), (y, subject.depth), beyond=1)
        name = subject.say("beam", number=number).upper()
        view.text_near([(y, floor)], name, [(2, -5), (2, -9)])
    view.chain([(y, tallest) for y in _strips(subject)], (0, tallest), 14)
    view.dimension((-half, tallest), (half, tallest), (0, tallest), 24)
    view.chain([(-half, subject.depth), *((y, floor) for y in axes), (half, subject.depth)], (0, floor), -18)
    levels = [(axes[-1] + subject.half_soffit, 0), (half, subject.depth), (half, subject.top)]
    view.chain(levels, (half, 0), -12, 90)
    view.dimension(levels[0], levels[-1], (half, 0), -22, 90)
    return view.finished(subject.say("view.typical_section"))


def _main_data(subject: Subject) -> Panel:
    say, metres = subject.say, subject.metres
    bridge, project = subject.bridge, subject.project
    number = subject.language.number
    crossing = (90 - abs(bridge.skew)) / _DEGREES_PER_GON
    rows = [
        (say("data.spans"), f"{bridge.spans} × {metres(bridge.span)} m"),
        (say("data.width"), f"{metres(bridge.width)} m"),
        (say("data.skew"), f"{number(abs(bridge.skew), 1)}°"),
        (say("data.crossing"), f"{number(crossing, 1)} gon"),
        (say("data.beams"), str(bridge.beams)),
        (say("data.depth"), f"{metres(subject.depth)} + {metres(subject.top - subject.depth)} m"),
        (say("data.concrete_code"), project.concrete.name),
        (say("data.actions_code"), project.traffic.name),
        (say("data.life"), subject.exact(project.site.life_years)),
    ]
    return facts(say("data.title"), rows, 70)


def general_arrangement(subject: Subject) -> Draft:
    """Return the sheet with the deck's plan, elevation and typical section."""
    bridge = subject.bridge

    def lengthwise(scale: int) -> Stack:
        if bridge.length / scale < _SHORTEST_ELEVATION:
            elevation = fitted(partial(_elevation, subject), (bridge.length, subject.top), (ROOM[0], 100), 50)
            return column(_plan(subject, scale), elevation)
        return in_line(_plan(subject, scale), _elevation(subject, scale))

    length = float(np.ptp(subject.concrete.slab.plan[:, 0]))
    upper = fitted(lengthwise, (length, bridge.width + subject.top), (ROOM[0], ROOM[1] - _SECTION_ROOM), 50)
    section = fitted(
        partial(_section, subject), (bridge.width, subject.top), (ROOM[0], left_below(upper)), 20
    )
    notes = sheet_notes(
        subject,
        subject.say("note.spans", spans=bridge.spans) if bridge.spans > 1 else "",
        subject.say("note.along_supports") if bridge.skew else "",
        subject.say("note.finishes"),
        subject.say("note.level"),
    )
    margin = [_main_data(subject), materials(subject), notes]
    return Draft(subject.say("sheet.general"), column(*upper.parts, section), margin)
