"""The measurements, and the priced bill that follows from them."""

from ubeam_report.costing.bill import QUANTITY_PLACES, Line, Measurement
from ubeam_report.costing.comparison import FROM_DECK_SIZE, Comparison
from ubeam_report.costing.estimate import Estimate
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import (
    chapter_title,
    currency_text,
    line_description,
    measurement_comment,
    note_text,
    origin_text,
    unit_text,
)
from ubeam_report.documents.workbook.formulas import (
    MONEY,
    PRICE,
    QUANTITY,
    WHOLE,
    Cells,
    amount,
    cell_sum,
    column_sum,
    columns,
    exact_quantity,
    half_up,
)
from ubeam_report.documents.workbook.sheets import Sheet, quoted
from ubeam_report.documents.workbook.values import Formula, Remark, Value

_ITEM = (("code", 15, None), ("unit", 8, None), ("description", 54, None))


def _figures(measurement: Measurement, cells: Cells) -> list[Value]:
    """Count and dimensions. Those that a schedule holds are taken from there."""
    sources = cells.dimensions.get(measurement, ())
    return [
        None if value is None else Formula(sources[index], value) if index < len(sources) else value
        for index, value in enumerate((measurement.count, *measurement.dimensions))
    ]


def _measure_line(sheet: Sheet, line: Line, cells: Cells, language: Language) -> None:
    first, last = sheet.rows + 2, sheet.rows + 1 + len(line.measurements)
    item = [line.code, unit_text(line.unit), line_description(line, language)]
    total = Formula(f"SUM(H{first}:H{last})", line.quantity)
    cells.quantities[line] = sheet.add([*item, *[None] * 5, exact_quantity(total, line.unit)], "total").cell(
        "I"
    )
    for measurement in line.measurements:
        partial = half_up("PRODUCT(D{r}:G{r})", QUANTITY_PLACES, measurement.quantity)
        row = sheet.add(
            [
                None,
                None,
                measurement_comment(measurement, language),
                *_figures(measurement, cells),
                exact_quantity(partial, line.unit),
            ]
        )
        cells.partials[line.kind, measurement] = row.cell("H")


def _measurements_header(sheet: Sheet, language: Language) -> None:
    dimensions = ((key, 12, QUANTITY) for key in ("length", "width", "depth"))
    totals = (("partial", 13, QUANTITY), ("quantity", 13, QUANTITY))
    sheet.header(columns(language, *_ITEM, ("count", 8, WHOLE), *dimensions, *totals))


def write_built_measurements(sheet: Sheet, comparison: Comparison, cells: Cells, language: Language) -> None:
    """Write the take-off of a fully described executed deck. It shares no cell with the design's."""
    _measurements_header(sheet, language)
    own = Cells(quantities=cells.built_quantities)
    for compared in comparison.lines:
        if compared.kind not in FROM_DECK_SIZE:
            for line in compared.as_built.lines:
                _measure_line(sheet, line, own, language)
    sheet.skip()
    sheet.paragraph(language.text("sheet.built_measurements.note", name=comparison.name), "note")


def write_measurements(sheet: Sheet, estimate: Estimate, cells: Cells, language: Language) -> None:
    """Write count × length × width × height behind each line of the bill."""
    _measurements_header(sheet, language)
    for chapter in estimate.chapters:
        sheet.add([chapter.code, None, chapter_title(chapter, language)], "heading")
        for line in chapter.lines:
            _measure_line(sheet, line, cells, language)
        sheet.skip()
    sheet.paragraph(language.text("sheet.measurements.note"), "note")


def _source(line: Line, cells: Cells, language: Language) -> Remark:
    """The source of the line's price, for as long as its three figures follow their formulas."""
    followed = {"D": cells.quantity(line), "E": cells.price(line), "F": amount("D", "E", line.amount)}
    gaps = "+".join(f"ABS({column}{{r}}-({formula.text}))" for column, formula in followed.items())
    typed = quoted(language.text("sheet.bill.typed"))
    return Remark(f"IF({gaps}<1E-5,{cells.sources[line.item]},{typed})", origin_text(line.origin, language))


def typed_over_remark(doubt: str, language: Language) -> Remark:
    """Return the remark that says whether the totals agree. `doubt` is a formula that is 0 when they do."""
    sound, typed = (language.text(f"sheet.bill.{key}") for key in ("follows", "typed_over"))
    return Remark(f"IF({doubt}=0,{quoted(sound)},{quoted(typed)})", sound)


def write_bill(sheet: Sheet, estimate: Estimate, cells: Cells, language: Language) -> None:
    """Write the priced lines by chapter. A figure typed over one is flagged: no other sheet follows it."""
    figures = (("quantity", 13, QUANTITY), ("price", 13, PRICE), ("amount", 14, MONEY), ("source", 24, None))
    table = columns(language, *_ITEM, *figures, currency=currency_text(estimate.currency))
    sheet.set_widths([column.width for column in table])
    flag = sheet.reserve()
    sheet.skip()
    sheet.header(table, pinned=True)
    first = sheet.rows + 1
    totals = []
    for chapter in estimate.chapters:
        title = chapter_title(chapter, language)
        sheet.add([chapter.code, None, title], "heading")
        rows = []
        for line in chapter.lines:
            item = [line.code, unit_text(line.unit), line_description(line, language)]
            priced: list[Value] = [
                exact_quantity(cells.quantity(line), line.unit),
                cells.price(line),
                amount("D", "E", line.amount),
            ]
            rows.append(sheet.add([*item, *priced, _source(line, cells, language)]))
        label = language.text("sheet.chapter_total", code=chapter.code)
        totals.append(
            sheet.add([None, None, label, None, None, column_sum("F", rows, chapter.amount)], "total")
        )
        cells.chapters[chapter.key] = totals[-1].cell("F")
        sheet.skip()
    direct = cell_sum((f"F{row.number}" for row in totals), estimate.total)
    sheet.add([None, None, language.text("cost.direct"), None, None, direct], "heading")
    typed = quoted(language.text("sheet.bill.typed"))
    cells.typed_over = f"COUNTIF('{sheet.name}'!G{first}:G{sheet.rows},{typed})"
    sheet.remark(flag, typed_over_remark(cells.typed_over, language))
    sheet.skip()
    for note in estimate.notes:
        sheet.paragraph(note_text(note, language), "alert")
