"""The first sheet: verdict, budget, saving, the client's view, base cost, carbon and exclusions."""

from ubeam_report.costing.bill import MONEY_PLACES
from ubeam_report.costing.comparison import Comparison
from ubeam_report.costing.estimate import CARBON_PLACES
from ubeam_report.costing.rates import PRICE_PLACES
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import (
    as_built_verdicts,
    chapter_title,
    currency_text,
    deck_text,
    kind_name,
    line_description,
    note_text,
    price_notes,
    unit_text,
    verdict_text,
)
from ubeam_report.documents.workbook.charts import add_bar_chart
from ubeam_report.documents.workbook.comparison import Headline
from ubeam_report.documents.workbook.formulas import (
    MONEY,
    PERCENT,
    PRICE,
    QUANTITY,
    Cells,
    amount,
    cell_sum,
    column_sum,
    columns,
    half_up,
)
from ubeam_report.documents.workbook.sheets import (
    Editable,
    Formula,
    Row,
    Sheet,
    Shown,
    Style,
    Value,
    decimals,
)
from ubeam_report.result import Result

_WIDTHS = (54, 8, 14, 14, 16)


class SummarySheet:
    def __init__(self, sheet: Sheet, result: Result, cells: Cells, language: Language) -> None:
        self.sheet, self.result, self.cells, self.language = sheet, result, cells, language
        self.estimate = result.estimate
        self._currency = currency_text(result.estimate.currency)

    def write(self, headline: Headline | None) -> None:
        sheet, language = self.sheet, self.language
        sheet.set_widths(_WIDTHS)
        self._write_heading()
        self._write_budget()
        if headline and self.result.comparison:
            self._write_saving(self.result.comparison, headline)
        sheet.skip()
        sheet.paragraph(language.text("sheet.summary.live"), "note")
        sheet.new_page()
        self._write_client_view()
        self._write_base_cost()
        self._write_carbon()
        sheet.section(language.text("sheet.summary.notes"))
        for note in price_notes(self.estimate, self.result.project.prices, language):
            sheet.paragraph(note)

    def _table(self, title: str, *keys: str, last_format: str = MONEY) -> None:
        self.sheet.section(self.language.text(title))
        specs = zip(keys, _WIDTHS, (None, None, QUANTITY, PRICE, last_format), strict=True)
        self.sheet.header(columns(self.language, *specs, currency=self._currency))

    def _sum_row(self, key: str, figure: Value, style: Style = "total") -> Row:
        return self.sheet.add([self.language.text(key), None, None, None, figure], style)

    def _write_heading(self) -> None:
        sheet, language, info = self.sheet, self.language, self.result.project.info
        sheet.paragraph(info.name, "title")
        sheet.paragraph(language.text("sheet.summary.title"), "section")
        details = {
            "client": info.client,
            "firm": info.firm,
            "reference": info.reference,
            "revision": info.revision,
            "date": language.date(info.date),
        }
        for key, value in details.items():
            if value:
                sheet.paragraph(language.text(f"sheet.summary.{key}", value=value))
        sheet.paragraph(deck_text(self.result.project, language))
        sheet.skip()
        sheet.paragraph(verdict_text(self.result, language), "plain" if self.result.passed else "alert")

    def _write_budget(self) -> None:
        sheet, language, tender = self.sheet, self.language, self.estimate.tender
        self._table("sheet.summary.budget", "concept", "code", "blank", "percent", "amount")
        chapters = [
            sheet.add(
                [
                    chapter_title(c, language),
                    c.code,
                    None,
                    None,
                    Formula(self.cells.chapters[c.key], c.amount),
                ]
            )
            for c in self.estimate.chapters
        ]
        direct = self._sum_row("cost.direct", column_sum("E", chapters, tender.direct))

        def share(key: str, of: Row) -> Row:
            value = half_up(f"E{of.number}*D{{r}}/100", MONEY_PLACES, getattr(tender, key))
            percent = Editable(getattr(tender, f"{key}_percent"))
            return sheet.add([language.text(f"cost.{key}"), None, None, percent, value])

        added = [direct, share("overheads", direct), share("profit", direct)]
        before_vat = self._sum_row("cost.before_vat", column_sum("E", added, tender.before_vat))
        self._sum_row(
            "cost.tender", column_sum("E", [before_vat, share("vat", before_vat)], tender.total), "heading"
        )
        sheet.skip()
        add_bar_chart(sheet, language.text("sheet.chart.cost", currency=self._currency), chapters, column=4)

    def _write_saving(self, comparison: Comparison, headline: Headline) -> None:
        sheet, language = self.sheet, self.language
        self._table("sheet.summary.saving", "concept", "blank", "blank", "blank", "amount")
        sheet.add(
            [
                language.text("sheet.comparison.deck", name=comparison.name),
                None,
                None,
                None,
                headline.as_built,
            ]
        )
        self._sum_row("sheet.column.design", headline.design, "plain")
        saving = [
            language.text("sheet.summary.saved"),
            None,
            None,
            Shown(headline.share, PERCENT),
            headline.saving,
        ]
        sheet.add(saving, "total")
        for note in comparison.warnings:
            sheet.paragraph(note_text(note, language), "alert")
        for verdict in as_built_verdicts(self.result, language):
            sheet.paragraph(verdict)
        sheet.paragraph(note_text(comparison.scope[0], language), "note")

    def _write_client_view(self) -> None:
        sheet, language, cells, view = self.sheet, self.language, self.cells, self.estimate.client_view
        self._table("cost.client.title", "description", "unit", "quantity", "price", "amount")
        beams = [
            cells.quantity(*self.estimate.lines_of("beam_mould")),
            half_up("E{r}/C{r}", PRICE_PLACES, view.beam_price),
            cell_sum((cells.chapters[chapter.key] for chapter in view.beam_chapters), view.beam_amount),
        ]
        rows = [sheet.add([language.text("cost.client.beams"), "m", *beams])]
        for line in view.slab.lines:
            priced = [cells.quantity(line), cells.price(line), amount("C", "D", line.amount)]
            rows.append(sheet.add([line_description(line, language), unit_text(line.unit), *priced]))
        self._sum_row("cost.direct", column_sum("E", rows, view.total))
        sheet.paragraph(language.text("cost.client.note"), "note")

    def _write_base_cost(self) -> None:
        sheet, language, cells = self.sheet, self.language, self.cells
        self._table("cost.base", "description", "unit", "quantity", "price", "amount")
        rows = []
        for line in self.estimate.base_lines:
            priced = [cells.quantity(line), cells.price(line), amount("C", "D", line.amount)]
            rows.append(sheet.add([line_description(line, language), unit_text(line.unit), *priced]))
        self._sum_row("cost.base", column_sum("E", rows, self.estimate.base))
        sheet.paragraph(language.text("cost.base_meaning"), "note")

    def _write_carbon(self) -> None:
        sheet, language = self.sheet, self.language
        keys = ("concept", "unit", "quantity", "carbon_rate", "carbon")
        self._table("sheet.summary.carbon", *keys, last_format=decimals(0))
        rows = []
        for emission in self.estimate.emissions:
            item = [kind_name(emission.material, language), unit_text(emission.lines[0].unit)]
            carbon = half_up("C{r}*D{r}", CARBON_PLACES, emission.carbon)
            rows.append(
                sheet.add([*item, self.cells.quantity(*emission.lines), Editable(emission.rate), carbon])
            )
        self._sum_row("sheet.total", column_sum("E", rows, self.estimate.carbon_total))
        sheet.paragraph(language.text("cost.carbon_scope"), "note")
