"""The shape of a beam, with its diaphragms, its lifting points and its weight."""

import math

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing import outlines
from ubeam_report.documents.drawing.callouts import Label, flag
from ubeam_report.documents.drawing.margins import materials, sheet_notes
from ubeam_report.documents.drawing.shapes import SMALL, Circle, direction, point, rectangle
from ubeam_report.documents.drawing.sheet import (
    ROOM,
    Draft,
    Panel,
    Stack,
    column,
    fitted,
    in_line,
    left_below,
    row,
)
from ubeam_report.documents.drawing.subject import Subject, across
from ubeam_report.documents.drawing.tables import facts, table
from ubeam_report.documents.drawing.view import View
from ubeam_report.mechanics.props import is_propped

_MOST_CORNERS = 18  # that are numbered and listed; a mould with fillets has too many
_GRAVITY = 9.81
_AROUND = [(3.5 * math.cos(turn * math.pi / 4), 3.5 * math.sin(turn * math.pi / 4)) for turn in range(8)]


def _lifting_points(subject: Subject) -> tuple[float, float]:
    inside = subject.project.construction.lifting_point
    return inside, subject.bridge.span - inside


def _corners(subject: Subject) -> Array:
    """Return the corners of the right half of the section, from the soffit, or none if they are too many."""
    section = subject.concrete.beam.section
    half = across(section[section[:, 0] < -0.5])
    half = half[::-1] if half[0, 1] > half[-1, 1] else half
    return half if len(half) <= _MOST_CORNERS else half[:0]


def _long_section(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    concrete = subject.concrete
    beam, depth = concrete.beam, subject.depth
    view.line(outlines.side_of(beam), "concrete", closed=True)
    view.cut(rectangle(beam.start, 0, beam.end, subject.wall("floor_thickness")))
    first, second = concrete.diaphragms
    for height in (subject.wall("eaves"), subject.wall("haunch_top")):
        view.line([(first.end, height), (second.start, height)], "beyond")
    for diaphragm in concrete.diaphragms:
        view.cut(outlines.side_of(diaphragm))
    outlines.pads_along(view, subject)
    outlines.span_dimensions(view, subject, 0, -concrete.pad.height, -22)
    faces = (beam.start, first.start, first.end, second.start, second.end, beam.end)
    view.chain([(x, 0) for x in faces], (0, -concrete.pad.height), -12)
    view.dimension((beam.end, 0), (beam.end, depth), (beam.end, 0), -12, 90)
    lifting = _lifting_points(subject)
    for x in lifting:
        view.shapes.append(Circle(point(view.paper((x, depth)) + np.array([0, 2.0])), 2.0, "bearings"))
    view.chain([(x, depth) for x in (beam.start, *lifting, beam.end)], (0, depth), 17)
    flag(view, [(lifting[0] + 2 * scale, depth + 2 * scale)], [Label(subject.say("lifting_point"))], depth)
    inner = (second.start + second.end) / 2 - (second.end - second.start) / 4
    view.text_near(
        [(second.start, depth / 2)], subject.language.text("part.diaphragm"), [(-7, 0)], align="right"
    )
    view.line([(second.start - 6 * scale, depth / 2), (inner, depth / 2)], "marks")
    return view.finished(subject.say("view.long_section"))


def _plan(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    concrete = subject.concrete
    beam, half = concrete.beam, subject.half_beam
    faces = outlines.top_faces(subject)
    view.line(beam.plan, "concrete", closed=True)
    view.lines((outlines.lengthwise(beam, y) for y in faces if abs(y) < half - 0.5), "beyond")
    for diaphragm in concrete.diaphragms:
        for x in (diaphragm.start, diaphragm.end):
            view.line(outlines.crossing(subject, x, faces[2]), "concrete")
    view.axis(*outlines.lengthwise(beam, 0))
    outlines.bearing_lines(view, subject, half)
    for x in _lifting_points(subject):
        for at in outlines.crossing(subject, x, subject.wall("web_offset")):
            view.shapes.append(Circle(point(view.paper(at)), 1.2, "bearings"))
    for share, letter, way in ((1 / 2, "A", 1), (1 / 8, "B", -1)):
        view.section_mark([(share * subject.bridge.span, way * y) for y in (-half, half)], letter)
    view.chain(outlines.lengthwise(beam, -half), (0, -half), -18)
    if beam.lean:
        view.chain(outlines.crossing(subject, beam.start, half), (0, -half), -10)
    view.chain(outlines.crossing(subject, beam.end, half), (beam.plan[:, 0].max(), 0), -20, 90)
    return view.finished(subject.say("view.plan"))


def _web(view: View, subject: Subject) -> None:
    """Dimension the thickness and the slope of the left web."""
    profile = subject.verification.analysis.profile
    height = subject.wall("haunch_top") / 2 + subject.wall("eaves") / 2
    centre = np.array([-float(profile.web_centre(height).item()), height])
    lean = math.degrees(math.atan(subject.wall("batter")))
    reach = subject.wall("web_thickness") / 2 * direction(lean)
    view.dimension(centre - reach, centre + reach, centre, 0, lean)
    foot = (-subject.wall("web_foot") - subject.wall("web_width") / 2, 0)
    radius = min(22.0, 0.3 * subject.depth / view.scale)
    view.line([foot, (foot[0] - (radius + 2) * view.scale, 0)], "dimensions")
    view.angle(foot, 90 + lean, 180, radius)


def _section(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    depth, half, soffit = subject.depth, subject.half_beam, subject.half_soffit
    view.cut(across(subject.concrete.beam.section))
    view.axis((0, 0), (0, depth), beyond=3)
    view.chain([(y, depth) for y in outlines.top_faces(subject)], (0, depth), 11)
    view.dimension((-half, depth), (half, depth), (0, depth), 21)
    view.dimension((-soffit, 0), (soffit, 0), (0, 0), -13)
    levels = [
        (soffit, 0),
        (soffit, subject.wall("floor_thickness")),
        (half, subject.wall("eaves")),
        (half, depth),
    ]
    view.chain(levels, (half, 0), -15, 90)
    view.dimension(levels[0], levels[-1], (half, 0), -25, 90)
    _web(view, subject)
    corners = _corners(subject)
    view.dots(corners, 1.0 * scale, "text")
    for number, corner in enumerate(corners, start=1):
        shifts = [(reach * x, reach * y) for reach in (1, 1.5) for x, y in _AROUND]
        view.text_near([corner], str(number), shifts, height=SMALL, align="centre")
    return view.finished(subject.say("view.section", letter="A"))


def _end_view(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    concrete = subject.concrete
    depth = subject.depth
    view.cut(across(concrete.beam.section))
    view.line(across(concrete.diaphragms[0].section), "beyond", closed=True)
    view.axis((0, -concrete.pad.height), (0, depth), beyond=3)
    offsets = concrete.bearings[: len(concrete.bearings) // 2, 1]
    outlines.pads_across(view, subject, offsets)
    floor = -concrete.pad.height
    soffit = subject.half_soffit
    view.chain([(-soffit, 0), *((y, floor) for y in offsets), (soffit, 0)], (0, floor), -12)
    thickness = subject.metres(concrete.diaphragms[0].end - concrete.diaphragms[0].start)
    view.text((0, 0.6 * depth), subject.language.text("part.diaphragm"), (-2, 0), align="right")
    view.text((0, 0.6 * depth), subject.say("thickness", thickness=thickness), (2, 0))
    seats = [(side * subject.wall("web_offset"), depth) for side in (-1, 1)]
    for seat in seats:
        view.shapes.append(Circle(point(view.paper(seat) + np.array([0, 3.0])), 3.0, "bearings"))
    view.dimension(seats[0], seats[1], seats[0], 21)
    flag(view, [(seats[0][0] + 3 * scale, depth + 3 * scale)], [Label(subject.say("lifting_point"))], depth)
    return view.finished(subject.say("view.section", letter="B"))


def _tables(subject: Subject) -> list[Panel]:
    say, number = subject.say, subject.language.number
    bridge, estimate = subject.bridge, subject.result.estimate
    beams = bridge.beams * bridge.spans
    volume = (estimate.quantity_of("beam_concrete") + estimate.quantity_of("diaphragm_concrete")) / beams
    weight = estimate.beam_weight / 1000
    rows = [
        (say("data.beams_in_all"), str(beams)),
        (say("data.length"), f"{subject.metres(bridge.length)} m"),
        (say("data.area"), f"{number(subject.wall('area') / 1e6, 3)} m²"),
        (say("data.volume"), f"{number(volume, 2)} m³"),
        (say("data.weight"), f"{number(weight)} kN ({number(weight / _GRAVITY, 1)} t)"),
    ]
    panels = [facts(say("data.beam"), rows, 60)]
    if len(corners := _corners(subject)):
        header = [say("column.corner"), say("column.from_axis"), say("column.from_soffit")]
        listed = [
            [str(n), *(number(v / 1000, 3) for v in corner)] for n, corner in enumerate(corners, start=1)
        ]
        panels.append(
            table(say("corners"), ((35, "centre"), (65, "centre"), (65, "centre")), [header, *listed])
        )
    return panels


def beam_sheet(subject: Subject) -> Draft:
    """Return the sheet with a beam's sections, plan and weight."""
    bridge = subject.bridge
    width = 2 * subject.half_beam

    def lengthwise(scale: int) -> Stack:
        return in_line(_long_section(subject, scale), _plan(subject, scale))

    def crosswise(scale: int) -> Stack:
        return row(_section(subject, scale), _end_view(subject, scale))

    upper = fitted(lengthwise, (bridge.length, width + subject.depth), (ROOM[0], 0.62 * ROOM[1]), 20)
    lower = fitted(crosswise, (2 * width, subject.depth), (ROOM[0], left_below(upper)))
    ties = subject.metres(subject.project.construction.tie_spacing)
    notes = sheet_notes(
        subject,
        subject.say("note.lifting"),
        subject.say("note.ties", spacing=ties),
        subject.say("note.props") if is_propped(subject.project) else "",
    )
    margin = [*_tables(subject), materials(subject), notes]
    return Draft(subject.say("sheet.beam"), column(*upper.parts, lower), margin)
