"""The comparison with the executed deck: the table, its ratios, the waterfall and the priced lines."""

from dataclasses import dataclass
from decimal import Decimal

from ubeam_report.costing.bill import MONEY_PLACES, Line
from ubeam_report.costing.comparison import BEAMS, FROM_DECK_SIZE, ComparedLine, Comparison
from ubeam_report.costing.estimate import Estimate
from ubeam_report.costing.rates import PRICE_PLACES
from ubeam_report.costing.ratios import CONCRETE_OF, Ratio
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import (
    compared_name,
    currency_text,
    kind_name,
    line_description,
    note_text,
    ratio_name,
    unit_text,
)
from ubeam_report.documents.workbook.charts import add_waterfall
from ubeam_report.documents.workbook.formulas import (
    MONEY,
    PERCENT,
    PRICE,
    QUANTITY,
    Cells,
    amount,
    column_sum,
    columns,
    exact_quantity,
    half_up,
    round_quantity,
)
from ubeam_report.documents.workbook.sheets import Sheet
from ubeam_report.documents.workbook.values import Formula, Row, Shown, Value, decimals

_VISIBLE_COLUMNS = 8
_ITEM = (("concept", 44, None), ("unit", 8, None))


@dataclass(frozen=True)
class Headline:
    """The saving, for the summary to repeat."""

    as_built: Formula
    design: Formula
    saving: Formula
    share: Formula


def _share(saving: Decimal, cost: Decimal) -> Decimal:
    return saving / cost if cost else Decimal(0)


class ComparisonSheets:
    """The priced lines of both decks stand on a sheet of their own, which the table sums."""

    def __init__(self, comparison: Comparison, estimate: Estimate, cells: Cells, language: Language) -> None:
        self.comparison = comparison
        self.cells = cells
        self.language = language
        self._estimate = estimate
        self._currency = currency_text(estimate.currency)
        self._lines: dict[tuple[str, str], list[Row]] = {}
        self._table: dict[str, int] = {}

    def write(self, sheet: Sheet, verdicts: list[str]) -> Headline:
        """Write the comparison, after its priced lines, and return its totals with their cells."""
        comparison, language = self.comparison, self.language
        total = self._write_table(sheet)
        sheet.skip()
        for text in (language.text("sheet.comparison.deck", name=comparison.name), *verdicts):
            sheet.paragraph(text)
        for note in comparison.warnings:
            sheet.paragraph(note_text(note, language), "alert")
        for note in (*comparison.scope, *comparison.assumptions):
            sheet.paragraph(note_text(note, language), "note")
        ratio_rows = self._write_ratios(sheet, total)
        if comparison.at_usual_ratios:
            self._write_at_usual_ratios(sheet, total, ratio_rows)
        self._write_waterfall(sheet, total)
        return Headline(
            Formula(total.cell("E"), comparison.as_built_cost),
            Formula(total.cell("F"), comparison.design_cost),
            Formula(total.cell("G"), comparison.saving),
            Formula(total.cell("H"), _share(comparison.saving, comparison.as_built_cost)),
        )

    def _header(self, sheet: Sheet, *specs: tuple[str, float, str | None], pinned: bool = False) -> None:
        sheet.header(columns(self.language, *specs, currency=self._currency), pinned=pinned)

    def write_priced_lines(self, sheet: Sheet) -> None:
        """Write the priced lines of each deck, with its total."""
        comparison = self.comparison
        figures = (("quantity", 14, QUANTITY), ("price", 13, PRICE), ("amount", 14, MONEY))
        self._header(sheet, ("description", 58, None), ("unit", 8, None), *figures, pinned=True)
        for side, cost in (("as_built", comparison.as_built_cost), ("design", comparison.design_cost)):
            name = self.language.text(f"sheet.column.{side}")
            sheet.add([name], "heading")
            for compared in comparison.lines:
                lines = (compared.design if side == "design" else compared.as_built).lines
                measured = side == "design" or compared.kind in FROM_DECK_SIZE
                self._lines[side, compared.kind] = [self._priced(sheet, line, measured) for line in lines]
            rows = [row for compared in comparison.lines for row in self._lines[side, compared.kind]]
            label = self.language.text("sheet.total_of", name=name)
            sheet.add([label, None, None, None, column_sum("E", rows, cost)], "total")
            sheet.skip()

    def _priced(self, sheet: Sheet, line: Line, measured: bool) -> Row:
        cells = self.cells
        quantity: Decimal | Formula = line.quantity
        if measured:
            quantity = cells.quantity(
                *(self._estimate.lines_of("beam_mould") if line.kind == BEAMS else (line,))
            )
        elif line in cells.built_quantities:
            quantity = Formula(cells.built_quantities[line], line.quantity)
        price = self._beam_rate(line, measured) if line.kind == BEAMS else cells.price(line)
        item = [line_description(line, self.language), unit_text(line.unit)]
        return sheet.add([*item, exact_quantity(quantity, line.unit), price, amount("C", "D", line.amount)])

    def _beam_rate(self, line: Line, of_design: bool) -> Value:
        """The design's rate follows the bill. The executed beams take it too where they have no price."""
        if not of_design and self.comparison.has_beam_price:
            return line.price
        estimate = self._estimate
        cost = "+".join(self.cells.chapters[chapter.key] for chapter in estimate.client_view.beam_chapters)
        length = self.cells.quantity(*estimate.lines_of("beam_mould")).text
        return half_up(f"({cost})/({length})", PRICE_PLACES, line.price)

    def _summed(self, side: str, kind: str, column: str, value: Decimal) -> Formula:
        rows = self._lines[side, kind]
        return Formula(f"SUM({rows[0].cell(column)}:{column}{rows[-1].number})" if rows else "0", value)

    def _table_row(self, line: ComparedLine, total_row: int) -> list[Value]:
        return [
            compared_name(line, self.language),
            unit_text(line.unit),
            round_quantity(self._summed("as_built", line.kind, "C", line.as_built.quantity), line.unit),
            round_quantity(self._summed("design", line.kind, "C", line.design.quantity), line.unit),
            self._summed("as_built", line.kind, "E", line.as_built.amount),
            self._summed("design", line.kind, "E", line.design.amount),
            *self._saving(line.saving, total_row),
        ]

    def _saving(self, saving: Decimal, total_row: int) -> list[Value]:
        share = _share(saving, self.comparison.as_built_cost)
        return [Formula("E{r}-F{r}", saving), Formula(f"IF(E{total_row}=0,0,G{{r}}/E{total_row})", share)]

    def _write_table(self, sheet: Sheet) -> Row:
        comparison = self.comparison
        quantities = ((key, 13, QUANTITY) for key in ("as_built_quantity", "design_quantity"))
        amounts = ((key, 13, MONEY) for key in ("as_built_cost", "design_cost", "saving"))
        self._header(sheet, *_ITEM, *quantities, *amounts, ("saving_share", 14, PERCENT))
        total_row = sheet.rows + len(comparison.lines) + 1
        rows = [sheet.add(self._table_row(line, total_row)) for line in comparison.lines]
        self._table = {line.kind: row.number for line, row in zip(comparison.lines, rows, strict=True)}
        costs = [
            column_sum("E", rows, comparison.as_built_cost),
            column_sum("F", rows, comparison.design_cost),
        ]
        label = self.language.text("sheet.total")
        return sheet.add(
            [label, None, None, None, *costs, *self._saving(comparison.saving, total_row)], "total"
        )

    def _write_ratios(self, sheet: Sheet, total: Row) -> dict[Ratio, int]:
        comparison, language, area = self.comparison, self.language, self._table["slab_formwork"]
        sheet.section(language.text("sheet.comparison.ratios"))
        self._header(
            sheet, *_ITEM, *((key, 14, MONEY) for key in ("as_built", "design", "usual_from", "usual_to"))
        )
        ratio_rows = {}
        for ratio in comparison.ratios:
            own, per = (
                self._table[ratio.kind],
                self._table[CONCRETE_OF[ratio.kind]] if ratio.per == "m3" else area,
            )
            sides = (Formula(f"C{own}/C{per}", ratio.as_built), Formula(f"D{own}/D{per}", ratio.design))
            figures = (Shown(value, decimals(ratio.decimals)) for value in (*sides, *ratio.usual))
            flagged = ratio.implausible(ratio.as_built) or ratio.implausible(ratio.design)
            row = sheet.add(
                [ratio_name(ratio, language), ratio.unit, *figures], "alert" if flagged else "plain"
            )
            ratio_rows[ratio] = row.number
        costs = zip("EF", comparison.cost_per_m2, strict=True)
        per_m2 = (half_up(f"{column}{total.number}/D{area}", MONEY_PLACES, cost) for column, cost in costs)
        sheet.add([language.text("sheet.comparison.cost_per_m2"), f"{self._currency}/m²", *per_m2])
        sheet.paragraph(language.text("sheet.comparison.usual_note"), "note")
        return ratio_rows

    def _write_at_usual_ratios(self, sheet: Sheet, total: Row, ratio_rows: dict[Ratio, int]) -> None:
        comparison, language = self.comparison, self.language
        sheet.section(language.text("sheet.comparison.at_usual"))
        figures_at_usual = (
            ("usual", 14, decimals(0)),
            ("as_built_cost", 14, MONEY),
            ("saving_share", 14, PERCENT),
        )
        self._header(sheet, *_ITEM, *figures_at_usual)
        for usual in comparison.at_usual_ratios:
            steel, ratio = f"E{self._table[usual.ratio.kind]}", usual.ratio
            cost = f"E{total.number}-{steel}+{steel}*C{{r}}/C{ratio_rows[ratio]}"
            share = _share(usual.as_built_cost - comparison.design_cost, usual.as_built_cost)
            figures_row: list[Value] = [
                usual.at,
                half_up(cost, MONEY_PLACES, usual.as_built_cost),
                Formula(f"1-F{total.number}/D{{r}}", share),
            ]
            sheet.add([ratio_name(ratio, language), ratio.unit, *figures_row])

    def _write_waterfall(self, sheet: Sheet, total: Row) -> None:
        comparison, language = self.comparison, self.language
        sheet.section(language.text("sheet.comparison.waterfall"))
        figures = ((key, 14, MONEY) for key in ("saving", "running"))
        self._header(sheet, ("concept", 44, None), ("blank", 8, None), *figures)

        def end(side: str, column: str, value: Decimal) -> Row:
            cost = Formula(f"{column}{total.number}", value)
            row = sheet.add([language.text(f"sheet.column.{side}"), None, None, cost], "heading")
            sheet.add_hidden(row, [None, cost])
            return row

        running = comparison.as_built_cost
        rows = [end("as_built", "E", running)]
        # A step of nothing is kept, since a changed price or quantity can make something of it.
        level = (line.kind for line in comparison.lines if not (line.saving or line.kind in FROM_DECK_SIZE))
        for kind, change in (*comparison.waterfall, *((kind, Decimal(0)) for kind in level)):
            before = f"D{rows[-1].number}"
            step = [Formula(f"G{self._table[kind]}", -change), Formula(f"{before}-C{{r}}", running + change)]
            rows.append(sheet.add([kind_name(kind, language), None, *step]))
            bars = [
                Formula(f"MIN({before},D{{r}})", min(running, running + change)),
                None,
                Formula("MAX(C{r},0)", max(-change, Decimal(0))),
                Formula("MAX(-C{r},0)", max(change, Decimal(0))),
            ]
            sheet.add_hidden(rows[-1], bars)
            running += change
        rows.append(end("design", "F", comparison.design_cost))
        sheet.skip()
        title = language.text("sheet.chart.waterfall", currency=self._currency)
        add_waterfall(sheet, title, rows, first_column=_VISIBLE_COLUMNS)
