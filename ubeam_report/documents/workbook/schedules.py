"""The bar schedule, and the strands with their sleeves."""

from itertools import groupby

from ubeam_report.costing.bill import QUANTITY_PLACES, added
from ubeam_report.costing.estimate import Estimate
from ubeam_report.costing.schedule import Mark
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import group_place, layer_name, shape_name
from ubeam_report.documents.workbook.formulas import QUANTITY, WHOLE, Cells, column_sum, columns, half_up
from ubeam_report.documents.workbook.pictures import LEG_LETTERS, bar_sketch, shown_pixels
from ubeam_report.documents.workbook.sheets import Sheet
from ubeam_report.documents.workbook.values import Column, Formula, Row, Value, decimals
from ubeam_report.model.project import Project

_SKETCH_COLUMN = 4
_SKETCH_MARGIN = 6  # pixels
_METRES = decimals(2)
_MASS = decimals(1)


def _bar_columns(language: Language) -> list[Column]:
    before = (("mark", 6, WHOLE), ("position", 30, None), ("bars", 9, None), ("diameter", 8, WHOLE))
    after = (
        ("lap", 9, WHOLE),
        ("cut_length", 9, _METRES),
        ("members", 11, WHOLE),
        ("per_member", 10, WHOLE),
        ("number", 9, WHOLE),
        ("kg_per_m", 7, QUANTITY),
        ("mass", 11, _MASS),
    )
    legs = [Column(f"{letter} (mm)", 7, WHOLE) for letter in LEG_LETTERS]
    return [
        *columns(language, *before, ("sketch", 21, None)),
        *legs,
        *columns(language, *after, ("shape", 14, None)),
    ]


def _mark_row(mark: Mark, language: Language) -> list[Value]:
    piece = mark.piece
    return [
        mark.mark,
        group_place(mark.group, mark.zone, language),
        str(mark.bars),
        mark.bars.diameter,
        None,
        *piece.legs,
        *[None] * (len(LEG_LETTERS) - len(piece.legs)),
        piece.lap or None,
        piece.length / 1000,
        mark.members,
        mark.per_member,
        Formula("O{r}*P{r}", mark.number),
        mark.kg_per_m,
        half_up("Q{r}*N{r}*R{r}", QUANTITY_PLACES, mark.mass),
        shape_name(piece.shape, language),
    ]


def _totals_by_diameter(sheet: Sheet, estimate: Estimate, rows: list[Row], language: Language) -> None:
    first, last = rows[0].number, rows[-1].number
    between: list[Value] = [None] * 14
    sheet.skip()
    sheet.add([None, language.text("sheet.bars.by_diameter")], "heading")
    totals = []
    for diameter, mass in estimate.mass_by_diameter.items():
        total = Formula(f"SUMIF(D{first}:D{last},D{{r}},S{first}:S{last})", mass)
        totals.append(sheet.add([None, f"Ø{diameter:g}", None, diameter, *between, total], "ruled"))
    mass = added(estimate.mass_by_diameter.values())
    sheet.add(
        [None, language.text("sheet.total"), None, None, *between, column_sum("S", totals, mass)], "total"
    )


def write_bars(sheet: Sheet, project: Project, estimate: Estimate, cells: Cells, language: Language) -> None:
    """Write a row with a sketch for each mark, and the masses by member and by diameter."""
    sheet.header(_bar_columns(language))
    rows: list[Row] = []
    for part, group in groupby(estimate.marks, key=lambda mark: mark.part):
        marks, name = list(group), language.text(f"sheet.bars.{part}")
        sheet.add([None, name], "heading")
        for mark in marks:
            sketch = bar_sketch(mark.piece.shape, len(mark.piece.legs))
            height = shown_pixels(sketch)[1] + _SKETCH_MARGIN if sketch else 0
            rows.append(sheet.add(_mark_row(mark, language), "ruled", least_pixels=height))
            if sketch:
                sheet.picture(sheet.rows - 1, _SKETCH_COLUMN, sketch, shape_name(mark.piece.shape, language))
            cells.dimensions[mark.measurement] = tuple(rows[-1].cell(column) for column in "QNR")
        mass = column_sum("S", rows[-len(marks) :], added(mark.mass for mark in marks))
        sheet.add([None, language.text("sheet.total_of", name=name), *[None] * 16, mass], "total")
    _totals_by_diameter(sheet, estimate, rows, language)
    sheet.skip()
    stock = language.number(project.budget.stock_length / 1000, 2)
    for key in ("shapes", "lengths", "zones"):
        sheet.paragraph(language.text(f"sheet.bars.{key}", stock=stock), "note")


def write_strands(
    sheet: Sheet, project: Project, estimate: Estimate, cells: Cells, language: Language
) -> None:
    """Write a row for each layer of strands, with its sleeves, and their totals."""
    sheet.header(
        columns(
            language,
            ("layer", 22, None),
            ("height", 13, WHOLE),
            ("per_beam", 10, WHOLE),
            ("beams", 8, WHOLE),
            ("number", 10, WHOLE),
            ("length", 13, QUANTITY),
            ("kg_per_m", 9, QUANTITY),
            ("mass", 12, _MASS),
            ("sleeve", 14, _METRES),
            ("sleeve_total", 14, _METRES),
        )
    )
    net, offcut = estimate.lines_of("strand")[0].measurements
    length, kg_per_m, _ = (float(dimension or 0) for dimension in net.dimensions)
    beams, sleeves = project.bridge.spans * project.bridge.beams, 0.0
    rows: list[Row] = []
    for layer in estimate.strands:
        number, sleeve = beams * layer.count, layer.sleeve / 1000
        sleeves += 2 * number * sleeve
        # The first layer holds the length and the mass per metre for all.
        shared = [
            Formula(f"{column}{rows[0].number}", value) if rows else value
            for column, value in (("F", length), ("G", kg_per_m))
        ]
        values: list[Value] = [
            *(layer_name(layer, language), layer.height, layer.count, beams),
            *(Formula("C{r}*D{r}", number), *shared),
            Formula("E{r}*F{r}*G{r}", number * length * kg_per_m),
            *(sleeve, Formula("2*E{r}*I{r}", 2 * number * sleeve)),
        ]
        rows.append(sheet.add(values))
    totals: list[Value] = [
        *(language.text("sheet.total"), None, column_sum("C", rows, net.count / beams), None),
        *(column_sum("E", rows, net.count), None, None),
        *(column_sum("H", rows, float(net.count) * length * kg_per_m), None, column_sum("J", rows, sleeves)),
    ]
    sources = (sheet.add(totals, "total").cell("E"), *(row.cell(c) for row in rows[:1] for c in "FG"))
    cells.dimensions[net] = cells.dimensions[offcut] = sources
    steel = project.concrete.steel
    note = language.text(
        "sheet.strands.note",
        diameter=language.number(steel.strand_diameter, 1),
        area=language.number(steel.strand_area),
        strength=language.number(steel.strand_strength),
    )
    sheet.skip()
    sheet.paragraph(note, "note")
