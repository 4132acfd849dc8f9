"""A table of the HTML page as a call of paper.typ, with its columns' widths shared out as a browser does."""

from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from ubeam_report.documents.report.fonts import text_width
from ubeam_report.documents.report.typst_text import anchored, array, breakable, classes_of, literal, plain

_TEXT_WIDTH = 482.0  # points
_TYPE_SIZE, _SMALL_TYPE_SIZE = 7.4, 6.7  # points
_ROWS_KEPT_TOGETHER = 12  # a table of forces, with its head
_PADDING = 1.1  # em: both insets of a cell, and a little for what the estimate of its text leaves out
_STATUS_SIGN = 2.0  # em


def table_call(frame: Element, caption: str, content_of: Callable[[Element], str]) -> str:
    """Return the call that sets the table in `frame`. `content_of` gives the source of a cell's content."""
    table, kinds = frame[-1], classes_of(frame)
    rows = list(table.iter("tr"))
    count = max((sum(map(_span, row)) for row in rows), default=1)
    right = {int(name.removeprefix("r")) - 1 for name in classes_of(table)}
    size = _SMALL_TYPE_SIZE if "small" in kinds else _TYPE_SIZE
    widths = _shared_out(*_least_and_most(rows, count, right), room=_TEXT_WIDTH / size)
    arguments = {
        "widths": array(f"{width:.2f}fr" for width in widths),
        "sides": array("right" if column in right else "left" for column in range(count)),
        "size": f"{size}pt",
        "breakable": literal(len(rows) > _ROWS_KEPT_TOGETHER or "brief" in kinds),
        "signed": literal("signatures" in kinds),
    }
    named = ", ".join(f"{name}: {value}" for name, value in arguments.items())
    return f"data-table({caption}, {array(_row(row, count, content_of) for row in rows)}, {named})"


def _row(row: Element, count: int, content_of: Callable[[Element], str]) -> str:
    cells: list[str] = []
    for cell in row:
        content = content_of(cell) if cells else anchored(row, content_of(cell))
        to_the_right = "right" in classes_of(cell)
        if _span(cell) > 1 or to_the_right:
            content = f"(body: {content}, span: {_span(cell)}, right: {literal(to_the_right)})"
        cells.append(content)
    cells += ["none"] * (count - sum(map(_span, row)))
    return f"({literal(_kind(row))}, {array(cells)})\n"


def _kind(row: Element) -> str:
    return "head" if row.find("th") is not None else row.get("class", "plain")


def _span(cell: Element) -> int:
    return int(cell.get("colspan", 1))


def _single_cells(row: Element) -> Iterator[tuple[int, Element]]:
    """Each cell that fills one column, with that column's index."""
    column = 0
    for cell in row:
        if _span(cell) == 1:
            yield column, cell
        column += _span(cell)


def _least_and_most(rows: list[Element], count: int, right: set[int]) -> tuple[list[float], list[float]]:
    """The width (em) that each column needs for its longest word, and to keep every cell on one line."""
    least, most = [_PADDING] * count, [_PADDING] * count
    for row in rows:
        kind = _kind(row)
        bold = kind in ("group", "total")
        for column, cell in _single_cells(row):
            text = plain(cell)
            is_status = any("status" in classes_of(child) for child in cell)
            line = text_width(text, bold=bold or is_status) + _PADDING + _STATUS_SIGN * is_status
            most[column] = max(most[column], line)
            if kind != "head" and (column in right or is_status or "whole" in classes_of(cell)):
                least[column] = max(least[column], line)
            elif line > least[column]:
                words = breakable(text, " ").split(" ")
                least[column] = max(
                    least[column], *(text_width(word, bold=bold) + _PADDING for word in words)
                )
    return least, most


def _shared_out(least: list[float], most: list[float], room: float) -> list[float]:
    """What the longest words leave goes to the columns in proportion to what more each could use."""
    if sum(most) <= room:
        return most
    if sum(least) >= room:
        return least
    share = (room - sum(least)) / (sum(most) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, most, strict=True)]
