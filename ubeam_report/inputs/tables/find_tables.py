"""The tables on a sheet, found by their rows of headings."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ubeam_report.inputs.tables.bc3 import key_of
from ubeam_report.inputs.tables.headings import NAMING, Role, heading_of
from ubeam_report.inputs.tables.sheet import Cell, Formatted, Sheet, column_letter, holds_figure, text_of
from ubeam_report.inputs.tables.table import Column, Request, Row, Table
from ubeam_report.inputs.text import fold

_TOTAL = re.compile(
    r"(?i)\W*(?:(?:sub|grand|importe|page|running)\W?)?"
    r"(?:total(?:s|es)?|sumas?|sum|acumulad[oa]|arrastre"
    r"|carried|brought|[bc]/f(?:wd)?|to collection|to summary)\b"
)
_DITTO = ('"', "''", "”", "〃", "id.", "íd.", "idem", "ídem", "ditto")
_YEAR = re.compile(r"20[0-9]{2}")
_TITLE_ROWS = 100


def tables_on(sheet: Sheet, request: Request) -> list[Table]:
    """Return the sheet's tables, each reaching from a row of headings to the next."""
    starts = dict(_headings(sheet, request))
    tables: list[Table] = []
    numbers: list[list[int]] = []
    heading_row = 0
    for number in (0, *sheet.rows):
        if number in starts:
            heading_row = starts[number].heading_row
            # A heading that is repeated on each printed page may fall between the lines of one item.
            if not tables or _headed(starts[number]) != _headed(tables[-1]):
                tables.append(starts[number])
                numbers.append([])
            else:
                tables[-1].repeated_headings.append(number)
        elif tables and number > heading_row:
            numbers[-1].append(number)
    for table, own in zip(tables, numbers, strict=True):
        table.rows = list(_rows(table, own, request))
    return tables


def _headed(table: Table) -> list[Column]:
    return [column for column in table.columns if column.heading]


def has_headings(sheet: Sheet, request: Request) -> bool:
    """Return whether a row of the sheet can head such a table."""
    return any(number for number, _ in _headings(sheet, request))


def _headings(sheet: Sheet, request: Request) -> list[tuple[int, Table]]:
    found: list[tuple[int, Table]] = []
    for count, (number, cells) in enumerate(sheet.rows.items()):
        if count >= _TITLE_ROWS and not found:
            break
        if (found and number <= found[-1][1].heading_row) or not _may_head(cells, first=not found):
            continue
        table = _table_under(sheet, number, request)
        if table is None or any(key_of(text_of(cell)) in request.codes for cell in cells):
            continue
        # A title block can look like a heading, with its `Reference` and `Project`.
        if (
            found
            and count < _TITLE_ROWS
            and _is_sure(table, request)
            and _is_title(found[-1][1], number, request)
        ):
            found.pop()
        found.append((number, table))
    if found or not request.named:
        return found
    width = max(map(len, sheet.rows.values()), default=0)
    columns = _with_names([Column(index, "", "") for index in range(width)], request)
    return [(0, Table(sheet, 0, columns))] if _can_be_read(columns, request) else []


def _may_head(cells: tuple[Cell, ...], *, first: bool) -> bool:
    """Below the first heading, only a row that is mostly headings starts another table."""
    filled = [cell for cell in cells if cell != ""]
    words = [cell for cell in filled if isinstance(cell, str) and not holds_figure(cell)]
    if first:
        return len(words) > 1 or (len(words) == 1 and heading_of(words[0]).role in NAMING)
    return len(words) == len(filled) > 1 and 2 * sum(heading_of(w).is_exact for w in words) > len(words)


def _is_sure(table: Table, request: Request) -> bool:
    return any(column.is_exact or column.is_named for column in table.of_role(request.kind.role))


def _is_title(table: Table, before: int, request: Request) -> bool:
    """Whether a supposed heading is a doubtful one that has no figure under it before that row."""
    columns = table.of_role(request.kind.role, "stage", "value", "amount")
    rows = range(table.heading_row + 1, min(before, table.heading_row + _TITLE_ROWS))
    figures = sum(holds_figure(table.sheet.cell(row, column.index)) for row in rows for column in columns)
    return not figures or (not _is_sure(table, request) and len(table.sheet.rows[table.heading_row]) <= 2)


def _table_under(sheet: Sheet, number: int, request: Request) -> Table | None:
    width = max(len(sheet.rows.get(row, ())) for row in (number, number + 1))
    texts = [" ".join(text_of(sheet.seen(number, index)).split()) for index in range(width)]
    last = number
    if _is_second_line(sheet, number + 1, texts):
        last = number + 1
        texts = list(_joined(texts, [text_of(sheet.cell(last, index)) for index in range(width)]))
    columns = []
    for index, text in enumerate(texts):
        above = sheet.seen(number - 1, index)
        if not heading_of(text).role and isinstance(above, str) and index and heading_of(above).is_exact:
            text = f"{above} {text}".strip()
        heading = heading_of(text)
        columns.append(Column(index, text, heading.role, heading.is_exact))
    columns = _with_names(columns, request)
    return Table(sheet, last, columns) if _can_be_read(columns, request) else None


def _is_second_line(sheet: Sheet, number: int, above: list[str]) -> bool:
    """The second line of a heading names no item, and holds no figure but a year."""
    cells = [sheet.cell(number, index) for index in range(len(above))]
    named = any(cell != "" and heading_of(top).role in NAMING for cell, top in zip(cells, above, strict=True))
    figures = [text_of(cell) for cell in cells if holds_figure(cell)]
    years = len(figures) != 1 and all(_YEAR.fullmatch(figure) for figure in figures)
    return (
        any(cell != "" for cell in cells)
        and years
        and not named
        and bool(above)
        and any(heading_of(top).role in NAMING for top in above)
    )


def _joined(first: list[str], second: list[str]) -> Iterator[str]:
    """In a CSV file a heading that was merged over several columns stands above the first alone."""
    group = ""
    for top, under in zip(first, second, strict=True):
        group = (top or group) if under else ""
        yield " ".join(f"{top or group} {under}".split())


def _with_names(columns: list[Column], request: Request) -> list[Column]:
    """A name is a whole heading, or else a column's letter, or else the end of a heading of two lines."""
    for role, name in request.named:
        wanted = fold(name)
        matches = (
            [c for c in columns if c.heading == name]
            or [c for c in columns if wanted and fold(c.heading) == wanted]
            or [c for c in columns if column_letter(c.index) == name.upper() and not holds_figure(c.heading)]
            or [c for c in columns if len(wanted) > 2 and fold(c.heading).endswith(wanted)]
        )
        if len(matches) == 1:
            columns[matches[0].index] = replace(matches[0], role=role, is_named=True)
    return columns


def _can_be_read(columns: list[Column], request: Request) -> bool:
    headed = any(column.heading for column in columns)
    roles = {column.role for column in columns if column.heading or not headed}
    figures = {request.kind.role} | ({"stage", "value", "amount", "partial"} - _never(request.kind.role))
    counted = request.kind.role == "quantity" and sum(column.role == "unit" for column in columns) > 1
    return not roles.isdisjoint(NAMING) and (counted or not roles.isdisjoint(figures))


def _never(role: Role) -> set[str]:
    return {"amount"} if role == "quantity" else {"partial"}


def _code_column(table: Table, numbers: list[int], request: Request) -> Column | None:
    """Of several columns of codes, the one that holds the project's."""
    columns = table.of_role("code")
    if len(columns) > 1 and request.codes:
        rows = {c: [n for n in numbers if key_of(table.label(n, c)) in request.codes] for c in columns}
        holding = [column for column in columns if rows[column]]
        if any(rows[column] != rows[holding[0]] for column in holding):
            raise ValueError(
                f"the columns {' and '.join(map(str, holding))} each hold codes of the project: "
                f"name one in {request.kind.key}.columns.code"
            )
        return next(iter(holding), columns[0])
    return next(iter(columns), None)


def _rows(table: Table, numbers: list[int], request: Request) -> Iterator[Row]:
    sheet, codes = table.sheet, _code_column(table, numbers, request)
    items, descriptions = (next(iter(table.of_role(role)), None) for role in ("item", "description"))
    last_code = ""
    for number in numbers:
        item, code, description = (table.label(number, column) for column in (items, codes, descriptions))
        naming = codes if code or not items else items
        continues = (
            bool(naming and (code or item)) and (number, naming.index if naming else 0) in sheet.covered
        )
        if code.casefold() in _DITTO:
            code, continues = last_code, True
        stored = sheet.seen(number, codes.index) if codes else ""
        if isinstance(stored, Formatted) and key_of(code) not in request.codes:
            code = text_of(stored.value) if text_of(stored.value) in request.codes else code
        last_code = code or last_code
        own = (description,) if continues else (item, code, description)
        texts = own if any(own) else [cell for cell in sheet.rows[number] if isinstance(cell, str)]
        yield Row(number, item, code, description, continues, any(_TOTAL.match(text) for text in texts))
