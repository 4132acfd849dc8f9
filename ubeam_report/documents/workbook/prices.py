"""The unit prices, in the table that a project can read back, and the factors on them."""

from ubeam_report.costing.bill import Line
from ubeam_report.costing.rates import PRICE_PLACES, diameter_factor, site_factor, work_factor
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import item_description, origin_text, unit_text
from ubeam_report.documents.workbook.formulas import PRICE, Cells, columns
from ubeam_report.documents.workbook.sheets import Sheet, quoted
from ubeam_report.documents.workbook.values import Editable, Remark, decimals
from ubeam_report.inputs.prices.defaults import DEFAULT_SET, ITEMS
from ubeam_report.model.price_list import SIZE_MOULD
from ubeam_report.result import Result

_FACTOR = decimals(PRICE_PLACES)


def _lines(result: Result) -> list[Line]:
    """The lines of the design, and those of the executed deck."""
    compared = result.comparison.lines if result.comparison else ()
    return [*result.estimate.lines, *(line for both in compared for line in both.as_built.lines)]


def write_prices(sheet: Sheet, result: Result, cells: Cells, language: Language) -> None:
    """Write the price list, and the price of any mould that has its own. An edited price loses its source."""
    prices = result.project.prices
    moulds = {line.item: line.listed for line in _lines(result) if line.item.startswith(SIZE_MOULD)}
    table = columns(
        language,
        ("item", 19, None),
        ("code", 14, None),
        ("description", 46, None),
        ("unit", 8, None),
        ("list_price", 13, PRICE),
        ("source", 21, None),
    )
    sheet.set_widths([column.width for column in table])
    sheet.labelled(language.text("sheet.prices.currency"), prices.currency)
    sheet.labelled(language.text("sheet.prices.date"), prices.date)
    if prices.defaults != DEFAULT_SET:
        sheet.labelled(language.text("sheet.prices.defaults"), prices.defaults)
    sheet.skip()
    sheet.header(table, pinned=True)
    edited, first = quoted(language.text("sheet.prices.edited")), sheet.rows + 1
    for item, price in {**prices.items, **moulds}.items():
        origin = origin_text(price.origin, language)
        source = Remark(f"IF(E{{r}}={price.value:f},{quoted(origin)},{edited})", origin)
        description = item_description(item, price, language)
        value = price.value if item in moulds else Editable(price.value)  # a size's belongs to its family
        row = sheet.add([item, price.code, description, unit_text(price.unit), value, source])
        cells.prices[item] = row.cell("E")
        cells.sources[item] = row.cell("F")
    cells.edited = f"COUNTIF('{sheet.name}'!F{first}:F{sheet.rows},{edited})"
    for item in prices.unpriced:
        unit, code = ITEMS[item]
        description = language.text(f"cost.item.{item}")
        sheet.add([item, code, description, unit_text(unit), None, origin_text("unpriced", language)])
    sheet.skip()
    sheet.paragraph(language.text("sheet.prices.note"), "note")


def write_factors(sheet: Sheet, result: Result, cells: Cells, language: Language) -> None:
    """Write the factors by bar diameter, and those of transport and erection beside what the site gives."""
    project = result.project
    lines = _lines(result)
    sheet.header(
        columns(
            language,
            ("item", 19, None),
            ("applies_to", 50, None),
            ("factor", 12, _FACTOR),
            ("of_site", 18, _FACTOR),
        )
    )
    for size in sorted(
        {*project.prices.diameter_factors, *(line.diameter for line in lines if line.diameter)}
    ):
        label = language.text("sheet.factor.diameter", diameter=f"{size:g}")
        factor = Editable(diameter_factor(project.prices, size))
        cells.factors[size] = sheet.add([f"diameter_factor_{size:g}", label, factor]).cell("C")
    for kind in ("transport", "erection"):
        label = language.text(f"sheet.factor.{kind}", km=language.number(project.site.transport_km))
        row = sheet.add(
            [f"{kind}_factor", label, Editable(work_factor(project, kind)), site_factor(project, kind)]
        )
        cells.factors[kind] = row.cell("C")
    sheet.skip()
    sheet.paragraph(language.text("sheet.factor.note"), "note")
