"""The bearings: where each one stands, and the pad."""

from functools import partial
from itertools import product

import numpy as np

from ubeam_report.documents.drawing import outlines
from ubeam_report.documents.drawing.callouts import Label, beside, flag
from ubeam_report.documents.drawing.margins import materials, sheet_notes
from ubeam_report.documents.drawing.shapes import Fill, Point, rectangle
from ubeam_report.documents.drawing.sheet import (
    ROOM,
    Draft,
    Panel,
    Stack,
    column,
    fitted,
    left_below,
    left_beside,
    row,
)
from ubeam_report.documents.drawing.subject import Subject, across
from ubeam_report.documents.drawing.tables import facts, table
from ubeam_report.model.bearings import OUTER_COVER, SIDE_COVER


def _name(line: int, place: int) -> str:
    return f"{line + 1}.{place + 1}"


def _setting_out(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    bridge, concrete = subject.bridge, subject.concrete
    half = bridge.width / 2
    view.line(concrete.slab.plan, "hidden", closed=True)
    for number, origin in enumerate(concrete.beam_origins[:, :2], start=1):
        edges = [outlines.lengthwise(concrete.beam, side * subject.half_soffit) for side in (-1, 1)]
        view.line(np.vstack([edges[0], edges[1][::-1]]) + origin, "beyond", closed=True)
        view.axis(*(outlines.lengthwise(concrete.beam, 0) + origin), beyond=2)
        places = [origin + np.array([bridge.span / 2, 0])]
        shifts: list[Point] = [(0, 2.6), (0, subject.half_soffit / scale + 3)]
        view.text_near(places, subject.say("beam", number=number).upper(), shifts, align="centre")
    outlines.bearing_lines(view, subject, half)
    centres = outlines.pad_centres(subject).reshape(2, -1, 2)
    reach = (bridge.overhang + abs(concrete.slab.lean) * 3 * scale) / scale + 8
    for line, outwards in enumerate((-1, 1)):
        for place, centre in enumerate(centres[line]):
            view.shapes.append(Fill(view.paper(outlines.pad_plan(subject, centre)), "bearings"))
            ways = product((0, 11), (1, -1), (0, 3.2, -3.2))
            shifts = [(side * outwards * (reach + more), up) for more, side, up in ways]
            view.text_near([centre], _name(line, place), shifts, align="centre")
    for name, along in (("X", np.array([1.0, 0])), ("Y", np.array([0, 1.0]))):
        tip, aside = 16 * along, along[::-1]
        view.line([(0, 0), tip * scale], "frame")
        view.shapes.append(
            Fill(np.array([tip + along, tip - 3 * along + aside, tip - 3 * along - aside]), "frame")
        )
        view.text_near(
            [tip * scale], name, [(4, 3), (-4, 3), (4, -3), (-4, -3), (0, 5)], align="centre", bold=True
        )
    outlines.skew_angle(view, subject, bridge.span, 0.7 * half / scale)
    view.chain([outlines.on_line(subject, x, -half) for x in (0, bridge.span)], (0, -half), -14)
    ends = [outlines.on_line(subject, concrete.slab.end, y) for y in concrete.beam_origins[:, 1]]
    view.chain(ends, (concrete.slab.plan[:, 0].max(), 0), -34, 90)
    return view.finished(subject.say("view.setting_out"))


def _on_bearing_line(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    pad, stretch = subject.concrete.pad, np.array([subject.bridge.skew_secant, 1.0])
    for outline in outlines.deck_sections(subject):
        view.cut(outline * stretch)
    for y in subject.concrete.beam_origins[:, 1]:
        view.cut(across(subject.concrete.diaphragms[0].section + np.array([y, 0])) * stretch)
    offsets = -outlines.pad_centres(subject)[0, :, :, 1].ravel() * stretch[0]
    half_pad = (
        min(pad.across * stretch[0], pad.along / max(abs(subject.concrete.slab.lean), 1e-9) * stretch[0]) / 2
    )
    for place, y in enumerate(offsets):
        view.shapes.append(
            Fill(view.paper(rectangle(y - half_pad, -pad.height, y + half_pad, 0)), "bearings")
        )
        shifts = [(5.5, -4), (-5.5, -4), (5.5, -9), (-5.5, -9)]
        view.text_near([(y, -pad.height)], _name(0, place), shifts, align="centre")
    half = subject.bridge.width / 2 * stretch[0]
    points = [(-half, subject.depth), *((y, -pad.height) for y in offsets), (half, subject.depth)]
    view.chain(points, (0, -pad.height), -18)
    view.dimension((offsets[-1], -pad.height), (half, subject.top), (half, 0), -10, 90)
    return view.finished(subject.say("view.bearing_line"))


def _beam_end(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    concrete = subject.concrete
    beam, soffit = concrete.beam, subject.half_soffit
    reach = abs(beam.lean) * soffit + max(concrete.diaphragms[0].end, concrete.pad.along / 2) + 300
    corners = outlines.crossing(subject, beam.start, soffit)
    view.line([(reach, -soffit), *corners, (reach, soffit)], "concrete")
    view.axis((reach, -soffit), (reach, soffit), beyond=2)
    view.axis((beam.start, 0), (reach, 0))
    view.axis(*outlines.crossing(subject, 0, soffit))
    view.line(outlines.crossing(subject, concrete.diaphragms[0].end, soffit), "hidden")
    centres = concrete.bearings[: len(concrete.bearings) // 2, :2]
    for centre in centres:
        view.line(outlines.pad_plan(subject, centre), "bearings", closed=True)
    view.chain([(reach, -soffit), *centres, (reach, soffit)], (reach, 0), -12, 90)
    edge = max(soffit, float(np.abs(centres[:, 1]).max()) + concrete.pad.across / 2)
    view.dimension(corners[0], outlines.on_line(subject, 0, -soffit), (0, -edge), -10)
    line = Label(subject.say("line_name", number=1))
    flag(view, [outlines.on_line(subject, 0, soffit)], [line], edge + 8 * scale * bool(beam.lean))
    face = outlines.on_line(subject, concrete.diaphragms[0].end, -0.9 * soffit)
    flag(view, [face], [Label(subject.language.text("part.diaphragm"))], -edge, -1)
    if beam.lean and len(centres) > 1:
        view.dimension(centres[0], centres[1], (0, edge), 8)
    return view.finished(subject.say("view.seat"))


def _pad(subject: Subject, scale: int) -> Stack:
    pad, exact = subject.concrete.pad, subject.exact
    plan = subject.view(scale)
    plan.line(rectangle(0, 0, pad.across, pad.along), "bearings", closed=True)
    plan.line(
        rectangle(SIDE_COVER, SIDE_COVER, pad.across - SIDE_COVER, pad.along - SIDE_COVER), "hidden", True
    )
    plan.dimension((0, 0), (pad.across, 0), (0, 0), -10)
    plan.dimension((0, 0), (0, pad.along), (0, 0), 8, 90)
    plan.text((pad.across, pad.along / 2), subject.say("along_beam"), (5, 0), align="centre", angle=90)
    section = subject.view(scale)
    section.line(rectangle(0, 0, pad.across, pad.height), "bearings", closed=True)
    levels = [OUTER_COVER + plate * (pad.plate + pad.layer) for plate in range(pad.layers + 1)]
    for z in levels:
        plate = rectangle(SIDE_COVER, z, pad.across - SIDE_COVER, z + pad.plate)
        section.shapes.append(Fill(section.paper(plate), "bearings"))
    section.dimension((0, 0), (0, pad.height), (0, 0), 8, 90)
    section.dimension((0, 0), (pad.across, 0), (0, 0), -10)
    x = pad.across - 4 * scale
    plates = Label(subject.say("plates", count=pad.layers + 1, thickness=exact(pad.plate)))
    layers = Label(subject.say("layers", count=pad.layers, thickness=exact(pad.layer)))
    beside(
        section,
        [((x, levels[-1] + pad.plate / 2), [plates]), ((x, levels[1] - pad.layer / 2), [layers])],
        1,
        4,
    )
    return row(plan.finished(subject.say("view.pad_plan")), section.finished(subject.say("view.pad_section")))


def _tables(subject: Subject) -> list[Panel]:
    say, exact, number = subject.say, subject.exact, subject.language.number
    pad, bridge = subject.concrete.pad, subject.bridge
    reactions = subject.verification.bearings
    rows = [
        (say("data.pads"), str(len(reactions) * bridge.spans)),
        (say("data.pad_size"), " × ".join(map(exact, (pad.along, pad.across, pad.height))) + " mm"),
        (say("data.greatest_reaction"), f"{number(max(one.ultimate_max for one in reactions) / 1000)} kN"),
        (say("data.least_reaction"), f"{number(min(one.ultimate_min for one in reactions) / 1000)} kN"),
    ]
    if subject.verification.uplift:
        rows.append((say("data.uplift"), f"{number(subject.verification.anchorage / 1000)} kN"))
    centres = outlines.pad_centres(subject).reshape(2, -1, 2)
    listed = [[say("column.bearing"), "X (m)", "Y (m)"] * 2]
    for place, pair in enumerate(centres.transpose(1, 0, 2)):
        cells = ([_name(line, place), *(number(v / 1000, 3) for v in at)] for line, at in enumerate(pair))
        listed.append([cell for three in cells for cell in three])
    return [facts(say("data.bearings"), rows, 65), table(say("coordinates"), ((27.5, "centre"),) * 6, listed)]


def bearings_sheet(subject: Subject) -> Draft:
    """Return the sheet that sets out the bearings and shows their pad."""
    bridge, pad = subject.bridge, subject.concrete.pad
    length = float(np.ptp(subject.concrete.slab.plan[:, 0]))
    plan = fitted(partial(_setting_out, subject), (length, bridge.width), (ROOM[0], 0.5 * ROOM[1]), 50)
    size = (bridge.width * bridge.skew_secant, subject.top)
    line = fitted(partial(_on_bearing_line, subject), size, (ROOM[0], 0.42 * left_below(plan)), 20)
    height = left_below(plan, line)
    pads = fitted(partial(_pad, subject), (2 * pad.across, pad.along), (0.68 * ROOM[0], height), 5)
    seat = fitted(partial(_beam_end, subject), (0, 2 * subject.half_soffit), (left_beside(pads), height))
    held = "anchored" if bridge.bearings.anchored else "located" if pad.located else "on_friction"
    say = subject.say
    beyond = float(np.abs(subject.concrete.bearings[:, 1]).max()) + pad.across / 2 - subject.half_soffit
    overhang = say("note.pad_overhangs", length=subject.metres(beyond)) if beyond >= 1 else ""
    notes = sheet_notes(
        subject, overhang, say("note.origin"), subject.language.text(f"reactions.{held}"), say("note.plinths")
    )
    margin = [*_tables(subject), materials(subject), notes]
    return Draft(say("sheet.bearings"), column(plan, line, row(seat, *pads.parts)), margin)
