"""A CSV file as a sheet."""

import csv
import io
from collections.abc import Callable, Iterator

from ubeam_report.inputs.tables.sheet import Cell, Sheet
from ubeam_report.inputs.text import decode

_SEPARATORS = (";", "\t", ",", "|")
_SAMPLE_CHARACTERS = 50_000


def csv_sheet(content: bytes, has_heading: Callable[[Sheet], bool]) -> Sheet:
    """Return a CSV file's rows. The separator is the one under which it has the wanted heading."""
    # Exports of fixed width pad their texts with NUL. In UTF-16 the very first line would have one.
    text = decode(content if b"\0" in content.partition(b"\n")[0] else content.replace(b"\0", b""))
    for separator in _SEPARATORS:
        try:
            sample = Sheet.of("", _rows(text[:_SAMPLE_CHARACTERS], separator, strict=False))
        except ValueError:
            continue
        if has_heading(sample):
            break
    else:
        separator = max(_SEPARATORS, key=text.count)
    return Sheet.of("", _rows(text, separator, strict=True), separator)


def _rows(text: str, separator: str, *, strict: bool) -> Iterator[tuple[int, list[Cell]]]:
    # The end mark shows a quote that was never closed: it would swallow every later row.
    end = "\uffff"
    reader = csv.reader(io.StringIO(f"{text}\n{end}"), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells and cells[-1].endswith(end):
                if strict and cells != [end]:
                    raise csv.Error
            elif cells:
                yield line, list(cells)
            line = reader.line_num + 1
    except csv.Error:
        raise ValueError(f"row {line} opens a quote that is never closed, or holds a huge cell") from None
