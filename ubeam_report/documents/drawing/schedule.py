"""The bar schedule, on as many sheets as it needs, with the masses by diameter."""

from collections.abc import Sequence

from ubeam_report.costing.bill import added
from ubeam_report.costing.schedule import Mark
from ubeam_report.documents.drawing.margins import materials, sheet_notes
from ubeam_report.documents.drawing.sheet import ROOM, Draft, Panel, row
from ubeam_report.documents.drawing.sketches import bend_angles, sketch_of
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.documents.drawing.tables import Cell, Columns, row_height, table
from ubeam_report.documents.wording_costing import group_place
from ubeam_report.model.cage import BarMark

_HEADINGS = ("mark", "position", "bars", "sketch", "mandrel", "cut", "number", "total", "mass")
_COLUMNS: Columns = (
    (17, "centre"),
    (79, "left"),
    (24, "centre"),
    (78, "centre"),
    (22, "centre"),
    (21, "right"),
    (25, "right"),
    (18, "right"),
    (22, "right"),
)
_TABLES = 2  # side by side on a sheet
_TITLE = 12.0  # mm above a table


def _row(subject: Subject, line: Mark, mark: BarMark) -> list[Cell]:
    number = subject.language.number
    place = group_place(line.group, line.zone, subject.language)
    if angles := bend_angles(mark):
        first, *others = line.piece.legs
        after = (f"({angle}°) {leg}" for angle, leg in zip(angles, others, strict=True))
        place += ". " + subject.say("bends", legs=" ".join([str(first), *after]))
    spacing = f"/{line.bars.spacing:g}" if line.bars.spacing else ""
    return [
        str(line.mark),
        place,
        f"Ø{line.bars.diameter:g}{spacing}",
        sketch_of(mark),
        f"{mark.mandrel:g}" if len(line.piece.legs) > 1 else "–",
        number(line.piece.length / 1000, 2),
        f"{line.members} × {line.per_member}",
        number(line.number),
        number(line.mass, 1),
    ]


def _shared_out(heights: Sequence[float], room: float) -> list[slice]:
    """Return the rows of each table: tables of about one height, which fill the fewest sheets."""

    def within(limit: float) -> list[slice]:
        starts, used = [0], 0.0
        for index, height in enumerate(heights):
            if used + height > limit:
                starts.append(index)
                used = 0.0
            used += height
        return [slice(start, end) for start, end in zip(starts, [*starts[1:], len(heights)], strict=True)]

    tables = -(-len(within(room)) // _TABLES) * _TABLES
    limit = max(sum(heights) / tables, *heights)
    while limit < room and len(within(limit)) > tables:
        limit += 2
    return within(min(limit, room))


def _masses(subject: Subject) -> Panel:
    say, number = subject.say, subject.language.number
    lines = subject.result.estimate.marks

    def masses(chosen: Sequence[Mark]) -> list[str]:
        parts = ([m for m in chosen if m.part != "slab"], [m for m in chosen if m.part == "slab"], chosen)
        return [number(added(mark.mass for mark in part), 1) if part else "–" for part in parts]

    rows = [["Ø (mm)", say("beams"), say("slab"), say("column.total")]]
    for diameter in sorted({line.bars.diameter for line in lines}):
        rows.append([f"{diameter:g}", *masses([line for line in lines if line.bars.diameter == diameter])])
    rows.append([say("column.total"), *masses(lines)])
    return table(
        say("masses"), ((30, "centre"), (45, "right"), (45, "right"), (45, "right")), rows, total=True
    )


def schedule_sheets(subject: Subject) -> list[Draft]:
    """Return the sheets of the bar schedule, which lists the bill's own lines."""
    say = subject.say
    lines = subject.result.estimate.marks
    header = [say(f"column.{name}") for name in _HEADINGS]
    rows = [_row(subject, line, mark) for line, mark in zip(lines, subject.cage.marks, strict=True)]
    room = ROOM[1] - _TITLE - row_height(header, _COLUMNS, bold=True)
    tables = [
        table(
            say("marks", numbers=subject.ranges(line.mark for line in lines[part])),
            _COLUMNS,
            [header, *rows[part]],
        )
        for part in _shared_out([row_height(cells, _COLUMNS) for cells in rows], room)
    ]
    stock = subject.metres(subject.project.budget.stock_length)
    notes = sheet_notes(subject, say("note.sketches"), say("note.number"), say("note.stock", stock=stock))
    margin = [_masses(subject), materials(subject), notes]
    starts = range(0, len(tables), _TABLES)
    title = say("sheet.schedule")
    return [
        Draft(
            f"{title} ({page})" if len(starts) > 1 else title, row(*tables[start : start + _TABLES]), margin
        )
        for page, start in enumerate(starts, start=1)
    ]
