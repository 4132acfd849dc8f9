"""The first sheet: verdict, budget, saving, the client's view, base cost, carbon and exclusions."""

from decimal import Decimal

from ubeam_report.costing.bill import MONEY_PLACES, money
from ubeam_report.costing.comparison import Comparison
from ubeam_report.costing.estimate import CARBON_PLACES
from ubeam_report.costing.rates import PRICE_PLACES, published_beam_rate
from ubeam_report.costing.take_off import scalar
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
from ubeam_report.documents.workbook.bill import typed_over_remark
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
    round_quantity,
)
from ubeam_report.documents.workbook.pictures import section_picture, shown_pixels
from ubeam_report.documents.workbook.sheets import Sheet, Style, quoted
from ubeam_report.documents.workbook.values import Editable, Formula, Remark, Row, Shown, Value, decimals
from ubeam_report.result import Result

_WIDTHS = (54, 8, 14, 14, 16)


class SummarySheet:
    """It refers to the cells of the other sheets, so it is written after them."""

    def __init__(self, sheet: Sheet, result: Result, cells: Cells, language: Language) -> None:
        self.sheet = sheet
        self.result = result
        self.cells = cells
        self.language = language
        self.estimate = result.estimate
        self._currency = currency_text(result.estimate.currency)

    def write(self, headline: Headline | None) -> None:
        """Write the sheet. `headline` is the comparison's, where there is an executed deck."""
        sheet, language = self.sheet, self.language
        sheet.set_widths(_WIDTHS)
        self._write_heading()
        flag = sheet.reserve()
        self._write_section()
        direct = self._write_budget()
        if headline and self.result.comparison:
            self._write_saving(self.result.comparison, headline)
        sheet.skip()
        sheet.paragraph(language.text("sheet.summary.live"), "note")
        sheet.new_page()
        client = self._write_client_view()
        doubt = f"{self.cells.typed_over}+ROUND(ABS(E{direct.number}-E{client.number}),2)"
        sheet.remark(flag, typed_over_remark(doubt, language))
        self._write_base_cost()
        self._write_carbon()
        sheet.section(language.text("sheet.summary.notes"))
        written, edited = (language.text(f"sheet.summary.prices_{key}") for key in ("as_written", "edited"))
        sheet.remark(
            sheet.reserve(), Remark(f"IF({self.cells.edited}=0,{quoted(written)},{quoted(edited)})", written)
        )
        for note in price_notes(self.estimate, self.result.project.prices, language):
            sheet.paragraph(note)

    def _table(self, title: str, *keys: str, last_format: str = MONEY) -> None:
        self.sheet.section(self.language.text(title))
        specs = zip(keys, _WIDTHS, (None, None, QUANTITY, PRICE, last_format), strict=True)
        self.sheet.header(columns(self.language, *specs, currency=self._currency), pinned=False)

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

    def _write_section(self) -> None:
        sheet, picture = self.sheet, section_picture(self.result.verification, self.language)
        width, height = shown_pixels(picture)
        scale = min(1.0, sheet.pixels / width)
        sheet.picture(sheet.rows, 0, picture, self.language.text("sheet.summary.section"), scale)
        sheet.make_room(height * scale)

    def _write_per_m2(self, key: str, row: Row, cost: Decimal) -> None:
        area = self.cells.quantity(*self.estimate.lines_of("slab_formwork"))
        value = half_up(f"E{row.number}/({area.text})", MONEY_PLACES, money(cost / self.estimate.deck_area))
        self.sheet.add([self.language.text(key), f"{self._currency}/m²", None, None, value])

    def _write_budget(self) -> Row:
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
            row = sheet.add([language.text(f"cost.{key}"), None, None, percent, value])
            sheet.add_hidden(row, [percent.value])  # by which an edit shows when the workbook is read back
            return row

        added = [direct, share("overheads", direct), share("profit", direct)]
        before_vat = self._sum_row("cost.before_vat", column_sum("E", added, tender.before_vat))
        total = self._sum_row(
            "cost.tender", column_sum("E", [before_vat, share("vat", before_vat)], tender.total), "heading"
        )
        self._write_per_m2("sheet.summary.direct_per_m2", direct, tender.direct)
        self._write_per_m2("sheet.summary.tender_per_m2", total, tender.total)
        sheet.skip()
        add_bar_chart(sheet, language.text("sheet.chart.cost", currency=self._currency), chapters, column=4)
        return direct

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

    def _write_client_view(self) -> Row:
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
        total = self._sum_row("cost.direct", column_sum("E", rows, view.total))
        sheet.paragraph(language.text("cost.client.note"), "note")
        self._write_published_rate(rows[0])
        return total

    def _write_published_rate(self, beams: Row) -> None:
        sheet, language, prices = self.sheet, self.language, self.result.project.prices
        depth = scalar(self.result.verification.analysis.geometry.profile.depth)
        if (published := published_beam_rate(prices, depth)) is None:
            return
        ours = self.estimate.client_view.beam_price
        self._table(
            "sheet.summary.beam_rate",
            "concept",
            "unit",
            "blank",
            "price",
            "of_published",
            last_format=PERCENT,
        )
        share = Formula(f"D{{r}}/D{sheet.rows + 2}", ours / published)
        sheet.add(
            [language.text("sheet.summary.our_rate"), "m", None, Formula(f"D{beams.number}", ours), share]
        )
        label = language.text("sheet.summary.published_rate", depth=language.number(depth / 1000, 2))
        sheet.add([label, "m", None, published])
        sheet.paragraph(language.text("sheet.summary.published_note"), "note")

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
                sheet.add(
                    [
                        *item,
                        round_quantity(self.cells.quantity(*emission.lines), emission.lines[0].unit),
                        emission.rate,
                        carbon,
                    ]
                )
            )
        self._sum_row("sheet.total", column_sum("E", rows, self.estimate.carbon_total))
        sheet.paragraph(language.text("cost.carbon_scope"), "note")
