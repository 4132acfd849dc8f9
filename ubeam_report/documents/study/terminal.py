"""What the command prints when a study ends."""

import textwrap
from itertools import zip_longest

from ubeam_report.documents.study.labels import Labels
from ubeam_report.documents.study.tables import overview
from ubeam_report.documents.study.wording import verdict
from ubeam_report.search.study import Study

_HEAD_WIDTH = 10


def study_table(study: Study) -> str:
    """Return the verdict and the overview table as lines of plain text."""
    labels = Labels(study)
    table = overview(labels)
    heads = [textwrap.wrap(str(head), _HEAD_WIDTH, break_long_words=False)[::-1] for head in table.heads]
    rows = [
        *reversed(list(zip_longest(*heads, fillvalue=""))),
        *(table.texts(row, labels.language) for row in table.rows),
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(map(str.rjust, row, widths)).rstrip() for row in rows)
    return "\n".join([verdict(labels), table.caption, *lines])
