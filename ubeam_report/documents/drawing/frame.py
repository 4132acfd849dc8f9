"""What every sheet has: the border, the title block, the scale bars and the stamp of its status."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

import numpy as np

from ubeam_report.documents.drawing.lettering import LEADING, one_line, squeezed, wrapped
from ubeam_report.documents.drawing.shapes import (
    HEADING,
    NORMAL,
    SMALL,
    TITLE,
    Fill,
    Line,
    Shape,
    Text,
    rectangle,
)
from ubeam_report.documents.drawing.sheet import PAPER, ROOM, Draft, Panel, Placed, Sheet, arranged, panel_of
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.documents.drawing.tables import MARGIN_WIDTH
from ubeam_report.version import __version__

BORDER = (20.0, 10.0, PAPER[0] - 10.0, PAPER[1] - 10.0)  # the left margin is for binding
_STRIP = 44.0  # the height of the title block
_MARGIN_LEFT = BORDER[2] - MARGIN_WIDTH - 10
# The title block from left to right: each column's width, and its fields from the top with their letters.
_COLUMNS: tuple[tuple[float, tuple[tuple[str, float], ...]], ...] = (
    (115, (("client", 4.0),)),
    (105, (("firm", 4.0),)),
    (95, (("author", 0.0), ("signature", 0.0))),
    (85, (("scales", NORMAL), ("half_size", NORMAL))),
    (166, (("project", TITLE),)),
    (70, (("reference", HEADING), ("date", NORMAL))),
    (110, (("title", TITLE),)),
    (30, (("revision", HEADING), ("format", HEADING))),
    (35, (("number", 7.0), ("sheet", HEADING))),
)
_BAR_LENGTHS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200)  # m
_NAMED_FAILURES = 3


def _title_block(subject: Subject, values: dict[str, str]) -> Iterator[Shape]:
    left, bottom, right, top = BORDER
    yield Line(rectangle(*BORDER), "frame", closed=True)
    yield Line(np.array([(left, bottom + _STRIP), (right, bottom + _STRIP)]), "frame")
    yield Line(np.array([(_MARGIN_LEFT, bottom + _STRIP), (_MARGIN_LEFT, top)]), "frame")
    yield Text((right, bottom - 4), subject.say("made_with", version=__version__), SMALL, "right")
    starts = accumulate((width for width, _ in _COLUMNS), initial=left)
    for x, (width, fields) in zip(starts, _COLUMNS, strict=False):
        yield Line(np.array([(x, bottom), (x, bottom + _STRIP)]), "frame")
        depth = _STRIP / len(fields)
        for index, (name, height) in enumerate(fields):
            ceiling = bottom + _STRIP - index * depth
            if index:
                yield Line(np.array([(x, ceiling), (x + width, ceiling)]), "tables")
            yield Text((x + 2, ceiling - 3.3), subject.say(f"block.{name}").upper(), SMALL)
            bold = name in ("project", "title", "number")
            words = one_line(values.get(name, ""))
            lines, size = squeezed(words, width - 8, depth - 7, height or NORMAL, bold)
            middle = ceiling - 3 - depth / 2
            for place, line in enumerate(lines or [""]):
                at = (x + width / 2, middle + (max(len(lines) - 1, 0) / 2 - place) * size * LEADING)
                yield Text(
                    at, line, size, "centre", bold=bold, field=f"{name}_{place + 1}" if place else name
                )


def _stamp(subject: Subject) -> Panel:
    """The sheet is a draft until it is signed, and says so if its design fails."""
    lines = [(subject.say("status.unsigned"), TITLE, True), (subject.say("status.until"), NORMAL, False)]
    if failures := subject.verification.distinct_failures:
        names = [failure.id for failure in failures[:_NAMED_FAILURES]] + ["…"] * (
            len(failures) > _NAMED_FAILURES
        )
        lines += [(subject.say("status.fails"), TITLE, True)]
        lines += [(subject.say("status.failures", checks=", ".join(names)), NORMAL, False)]
    shapes: list[Shape] = []
    y = -2.0
    for words, height, bold in lines:
        for line in wrapped(words, MARGIN_WIDTH - 10, height, bold):
            at = (MARGIN_WIDTH / 2, y - height * LEADING / 2)
            shapes.append(Text(at, line, height, "centre", layer="status", bold=bold))
            y -= height * LEADING
    return panel_of([*shapes, Line(rectangle(0, y - 3, MARGIN_WIDTH, 0), "status", closed=True)])


def _scale_bars(subject: Subject, scales: Sequence[int]) -> Panel:
    shapes: list[Shape] = []
    for index, scale in enumerate(scales):
        y = -11.0 * index
        metres = max(length for length in _BAR_LENGTHS if 1000 * length / scale <= 125)
        steps = 4 if f"{metres:e}"[0] == "2" else 5
        step = 1000 * metres / scale / steps
        shapes.append(Text((0, y + 1), f"1:{scale}"))
        shapes.append(Line(rectangle(22, y, 22 + steps * step, y + 2), "tables", closed=True))
        shapes += [
            Fill(rectangle(22 + n * step, y, 22 + (n + 1) * step, y + 2), "frame") for n in range(0, steps, 2)
        ]
        decimals = next(places for places in (0, 1, 2) if not round(metres / steps * 10**places, 6) % 1)
        for n in range(steps + 1):
            figures = subject.language.number(n * metres / steps, decimals if n else 0)
            shapes.append(Text((22 + n * step, y + 4.8), figures + " m" * (n == steps), SMALL, "centre"))
    return panel_of(shapes)


def framed(subject: Subject, draft: Draft, number: int, total: int) -> Sheet:
    """Return a draft laid out on its sheet."""
    floor = BORDER[1] + _STRIP
    placed = list(arranged(draft.views, (BORDER[0] + 4, floor + 7), ROOM))
    scales = sorted({one.panel.scale for one in placed if one.panel.scale})
    x, y = _MARGIN_LEFT + 4, BORDER[3]
    for panel in draft.margin:
        y -= panel.size[1] + 5
        placed.append(Placed(panel, (x, y)))
    stamp = _stamp(subject)
    placed.append(Placed(stamp, (x, floor + 4)))
    if scales:
        placed.append(Placed(_scale_bars(subject, scales), (x, floor + stamp.size[1] + 8)))
    info = subject.project.info
    unscaled = subject.say("no_scale")
    values = {
        "client": info.client,
        "firm": info.firm,
        "scales": ", ".join(f"1:{scale}" for scale in scales) or unscaled,
        "half_size": ", ".join(f"1:{2 * scale}" for scale in scales) or unscaled,
        "project": info.name,
        "reference": info.reference,
        "date": subject.language.date(info.date),
        "title": draft.title.upper(),
        "revision": info.revision,
        "format": "A1",
        "number": str(number),
        "sheet": subject.say("sheet_of", number=number, total=total),
    }
    return Sheet(number, draft.title, tuple(placed), tuple(_title_block(subject, values)))
