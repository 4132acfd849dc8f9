"""The unit prices, in the table that a project can read back, and the factors on them."""

from ubeam_report.costing.rates import diameter_factor, work_factor
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import item_description, origin_text, unit_text
from ubeam_report.documents.workbook.formulas import PRICE, Cells, columns
from ubeam_report.documents.workbook.sheets import Editable, Sheet
from ubeam_report.model.price_list import PriceList
from ubeam_report.result import Result


def write_prices(sheet: Sheet, prices: PriceList, cells: Cells, language: Language) -> None:
    sheet.labelled(language.text("sheet.prices.currency"), prices.currency)
    sheet.labelled(language.text("sheet.prices.date"), prices.date)
    sheet.skip()
    sheet.header(
        columns(
            language,
            ("item", 19, None),
            ("code", 14, None),
            ("description", 46, None),
            ("unit", 8, None),
            ("list_price", 12, PRICE),
            ("source", 18, None),
        ),
        pinned=True,
    )
    for item, price in prices.items.items():
        description, source = item_description(item, price, language), origin_text(price.origin, language)
        row = sheet.add([item, price.code, description, unit_text(price.unit), Editable(price.value), source])
        cells.prices[item] = row.cell("E")


def write_factors(sheet: Sheet, result: Result, cells: Cells, language: Language) -> None:
    project, compared = result.project, result.comparison.lines if result.comparison else ()
    lines = [*result.estimate.lines, *(line for both in compared for line in both.as_built.lines)]
    sheet.header(columns(language, ("item", 19, None), ("applies_to", 56, None), ("factor", 12, PRICE)))
    for size in sorted(
        {*project.prices.diameter_factors, *(line.diameter for line in lines if line.diameter)}
    ):
        label = language.text("sheet.factor.diameter", diameter=f"{size:g}")
        factor = Editable(diameter_factor(project.prices, size))
        cells.factors[size] = sheet.add([f"diameter_factor_{size:g}", label, factor]).cell("C")
    for kind in ("transport", "erection"):
        label = language.text(f"sheet.factor.{kind}", km=language.number(project.site.transport_km))
        cells.factors[kind] = sheet.add([None, label, Editable(work_factor(project, kind))]).cell("C")
    sheet.skip()
    sheet.paragraph(language.text("sheet.factor.note"), "note")
