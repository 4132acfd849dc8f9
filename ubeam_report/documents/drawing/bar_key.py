"""The table in a reinforcement sheet's margin that says what each of its marks is."""

from collections.abc import Iterable
from itertools import groupby

from ubeam_report.documents.drawing.sheet import Panel
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.documents.drawing.tables import table
from ubeam_report.model.cage import BarMark


def bar_key(subject: Subject, marks: Iterable[BarMark]) -> Panel:
    """Return a table with a row for each bar group: its marks, its name and its laps."""
    rows = [[subject.say(f"column.{name}") for name in ("marks", "position", "lap")]]
    for group, like in groupby(sorted(marks, key=lambda mark: mark.mark), lambda mark: mark.group):
        own = list(like)
        laps = sorted({mark.piece.lap for mark in own} - {0})
        numbers = subject.ranges([mark.mark for mark in own])
        rows.append(
            [numbers, subject.language.text(f"group.{group}"), "; ".join(map(subject.metres, laps)) or "–"]
        )
    return table(subject.say("bar_key"), ((27, "centre"), (110, "left"), (28, "centre")), rows)
