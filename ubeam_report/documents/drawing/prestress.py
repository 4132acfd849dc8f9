"""The prestress: the numbered strands, their debonded lengths, the force, release strength and camber."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby, pairwise

import numpy as np

from ubeam_report.checks.verification import CAMBER_STAGES
from ubeam_report.documents.drawing import outlines
from ubeam_report.documents.drawing.callouts import PITCH, Label, beside
from ubeam_report.documents.drawing.lettering import width_of
from ubeam_report.documents.drawing.margins import materials, sheet_notes
from ubeam_report.documents.drawing.shapes import SMALL, Circle, Line, direction
from ubeam_report.documents.drawing.sheet import (
    ROOM,
    Draft,
    Panel,
    Stack,
    column,
    fitted,
    left_below,
    left_beside,
    moved,
    row,
)
from ubeam_report.documents.drawing.subject import Subject, across
from ubeam_report.documents.drawing.tables import Cell, Sketch, facts, table
from ubeam_report.documents.drawing.view import View
from ubeam_report.model.cage import Strand

Strands = Sequence[Strand]
# The sides and the turn of the figure round a debonded strand, for each length in order. No sides is a ring.
_SYMBOLS = ((0, 0), (4, 45), (3, 90), (4, 0), (3, 270), (6, 0), (5, 90), (3, 0), (3, 180))
_LEAST_SECTION = 150.0  # mm of paper that the section needs, to share its sheet
_GROUP_PITCH = 10.0  # mm of paper between the lines of the debonding diagram


def _rows(subject: Subject) -> list[list[Strand]]:
    return [list(strands) for _, strands in groupby(subject.cage.strands, lambda strand: round(strand.z))]


def _groups(subject: Subject) -> dict[int, list[Strand]]:
    """Return the strands by their debonded length (mm), from the shortest."""
    strands = subject.cage.strands
    lengths = sorted({round(strand.debonded) for strand in strands})
    return {length: [s for s in strands if round(s.debonded) == length] for length in lengths}


def _symbol(subject: Subject, debonded: float, radius: float) -> list[Line | Circle]:
    lengths = [length for length in _groups(subject) if length]
    if round(debonded) not in lengths:
        return []
    sides, turn = _SYMBOLS[lengths.index(round(debonded)) % len(_SYMBOLS)]
    if not sides:
        return [Circle((0, 0), radius, "strands")]
    reach = radius * {3: 1.45, 4: 1.25}.get(sides, 1.1)
    return [
        Line(np.array([reach * direction(turn + 360 * n / sides) for n in range(sides)]), "strands", True)
    ]


def _draw_strands(view: View, subject: Subject, strands: Strands) -> None:
    diameter = subject.cage.strand_diameter
    view.dots([(-strand.y, strand.z) for strand in strands], diameter, "strands")
    symbols = {length: _symbol(subject, length, 0.72 * diameter / view.scale) for length in _groups(subject)}
    for strand in strands:
        view.shapes += moved(symbols[round(strand.debonded)], (-strand.y / view.scale, strand.z / view.scale))


def _numbers(strands: Strands) -> str:
    return Subject.ranges(strand.number for strand in strands)


def _offsets(subject: Subject, strands: Strands) -> Iterator[str]:
    """Yield a row's offsets to the right of the axis, with each even series as its ends and pitch."""
    left = sorted(-strand.y for strand in strands)
    both_sides = np.allclose(left, np.negative(left[::-1]), atol=0.05)
    left = [offset for offset in left if offset > -0.05 or not both_sides]

    def shown(offset: float) -> str:
        return "±" * (both_sides and offset > 0.05) + f"{round(offset)}".replace("-", "−")

    while left:
        even = np.abs(np.diff(left) - np.diff(left)[:1]) < 0.05
        count = 1 + int(np.cumprod(even).sum())
        if count < 4:
            count = 1
            yield shown(left[0])
        else:
            pitch = subject.exact(left[1] - left[0])
            yield subject.say("series", first=shown(left[0]), last=shown(left[count - 1]), pitch=pitch)
        left = left[count:]


def _section(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    depth, half = subject.depth, subject.half_beam
    view.cut(across(subject.concrete.beam.section))
    view.axis((0, 0), (0, depth), beyond=3)
    _draw_strands(view, subject, subject.cage.strands)
    rows = _rows(subject)
    view.dimension((-subject.half_soffit, 0), (-half, depth), (-half, 0), 20, 90)
    view.dimension((-subject.half_soffit, 0), (-rows[-1][0].y, rows[-1][0].z), (-half, 0), 10, 90)
    names = [subject.say("row", row=n, numbers=_numbers(strands)) for n, strands in enumerate(rows, start=1)]
    beside(
        view, [((-one[-1].y, one[-1].z), [Label(name)]) for one, name in zip(rows, names, strict=True)], 1, 4
    )
    return view.finished(subject.say("view.strand_section"))


def _grid(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    ceiling = subject.wall("floor_thickness") + 70
    window = np.array([-2 * subject.half_beam, -1, 2 * subject.half_beam, ceiling])
    outlines.outline_within(view, across(subject.concrete.beam.section), window, "concrete", shaded=True)
    rows = [strands for strands in _rows(subject) if strands[0].z < ceiling - 20]
    shown = [strand for strands in rows for strand in strands]
    _draw_strands(view, subject, shown)
    pitch = min((a.y - b.y for one in rows for a, b in pairwise(one)), default=100) / scale
    height = min(SMALL, 0.85 * pitch / width_of(str(len(shown)), 1.0), 14 / scale)
    for strand in shown:
        view.text((-strand.y, strand.z + 26), str(strand.number), height=height, align="centre")
    soffit = subject.half_soffit
    if rows:
        ends = [(-strand.y, strand.z) for strand in (rows[0][0], rows[0][-1])]
        view.chain([(-soffit, 0), *ends, (soffit, 0)], (0, 0), -10)
        levels = [(-soffit, 0), *((-one[0].y, one[0].z) for one in rows)]
        view.chain(levels, (view.bounds()[0] * scale, 0), 6, 90)
    return view.finished(subject.say("view.strand_grid"))


def _debonding(subject: Subject, scale: int) -> Panel:
    view = subject.view(scale)
    beam = subject.concrete.beam
    view.line(outlines.side_of(beam), "concrete", closed=True)
    view.lines(([(x, one[0].z) for x in (beam.start, beam.end)] for one in _rows(subject)), "strands")
    view.dimension((beam.start, subject.depth), (beam.end, subject.depth), (0, subject.depth), 6)
    for place, (length, strands) in enumerate(_groups(subject).items(), start=1):
        z = -_GROUP_PITCH * place * scale
        view.line([(beam.start, z), (beam.end, z)], "strands")
        words = subject.say("debonded" if length else "bonded", count=len(strands))
        view.text((subject.bridge.span / 2, z), words, (0, 3.2), align="centre")
        view.shapes += moved(_symbol(subject, length, 2.0), (beam.start / scale - 6, z / scale))
        for end, inwards in ((beam.start, 1), (beam.end, -1)) if length else ():
            sleeve = [(end, z), (end + inwards * length, z)]
            view.line(sleeve, "sleeves")
            view.dimension(sleeve[0], sleeve[1], sleeve[0], 2.5)
    return view.finished(subject.say("view.debonding"))


def _strand_tables(subject: Subject) -> list[Panel]:
    say = subject.say
    rows: list[list[Cell]] = [
        [say(f"column.{key}") for key in ("row", "height", "count", "numbers", "offsets")]
    ]
    for number, strands in enumerate(_rows(subject), start=1):
        offsets = "; ".join(_offsets(subject, strands))
        rows.append([str(number), subject.exact(strands[0].z), str(len(strands)), _numbers(strands), offsets])
    groups: list[list[Cell]] = [[say(f"column.{key}") for key in ("symbol", "debonded", "count", "numbers")]]
    for length, strands in _groups(subject).items():
        symbol = Sketch([Circle((0, 0), 1.2, "strands", True), *_symbol(subject, length, 1.9)], 5.5)
        groups.append(
            [symbol, subject.metres(length) if length else "–", str(len(strands)), _numbers(strands)]
        )
    return [
        table(
            say("strand_rows"),
            ((15, "centre"), (34, "centre"), (24, "centre"), (27, "centre"), (130, "left")),
            rows,
        ),
        table(say("strand_groups"), ((24, "centre"), (52, "centre"), (24, "centre"), (130, "left")), groups),
    ]


def _margin(subject: Subject) -> list[Panel]:
    say, number = subject.say, subject.language.number
    verification = subject.verification
    analysis = verification.analysis
    count = len(subject.cage.strands)
    force = analysis.bed.jacking * subject.project.concrete.steel.strand_area / 1000
    strength = max(float(analysis.ageing.release_fck.item()), verification.required_release_strength)
    stressing = [
        (say("data.strands"), f"{count} Ø{subject.exact(subject.cage.strand_diameter)}"),
        (say("data.jacking"), f"{number(analysis.bed.jacking)} MPa"),
        (say("data.force"), f"{number(force, 1)} kN"),
        (say("data.total_force"), f"{number(count * force)} kN"),
        (say("data.release_age"), subject.exact(subject.project.construction.release_age)),
        (say("data.release_strength"), f"{number(strength, 1)} MPa"),
    ]
    camber = []
    for stage in CAMBER_STAGES:
        least, most = (number(pick(verification.camber[stage])) for pick in (min, max))
        value = least if least == most else say("range", least=least, most=most)
        camber.append((subject.language.text(f"stage.{stage}"), f"{value} mm"))
    release = "note.sudden" if subject.project.construction.sudden_release else "note.gradual"
    notes = sheet_notes(subject, say("note.strands"), say(release), say("note.camber"))
    return [
        facts(say("data.stressing"), stressing, 40),
        facts(say("camber"), camber),
        materials(subject),
        notes,
    ]


def prestress_sheets(subject: Subject) -> list[Draft]:
    """Return the sheet of a beam's strands, or two sheets if there are very many rows or debonded lengths."""
    tables = Stack(1, tuple(_strand_tables(subject)), tight=True)
    room = (ROOM[0], 70 + _GROUP_PITCH * len(_groups(subject)))
    debonding = fitted(partial(_debonding, subject), (subject.bridge.length, subject.depth), room, 20)
    floor = (2 * subject.half_soffit, subject.wall("floor_thickness"))
    grid = fitted(partial(_grid, subject), floor, (ROOM[0], left_below(debonding)), 5)
    height = left_below(grid, debonding)
    shared = height >= max(tables.size[1], PITCH * len(_rows(subject)) + 60, _LEAST_SECTION)
    room = (left_beside(tables), height if shared else ROOM[1])
    section = fitted(partial(_section, subject), (2 * subject.half_beam, subject.depth), room)
    title, margin = subject.say("sheet.prestress"), _margin(subject)
    if shared:
        return [Draft(title, column(row(section, tables), grid, debonding), margin)]
    views = (column(row(section, tables)), column(grid, debonding))
    return [Draft(f"{title} ({page})", part, margin) for page, part in enumerate(views, start=1)]
