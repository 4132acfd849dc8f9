"""study.xlsx: the PDF's tables, and the numbers behind its figures."""

from collections.abc import Sequence
from itertools import zip_longest
from math import ceil

from ubeam_report.documents.study import wording
from ubeam_report.documents.study.labels import Label, Labels
from ubeam_report.documents.study.tables import Cell, Fine, Table, study_tables
from ubeam_report.documents.workbook.charts import place, value_axis
from ubeam_report.documents.workbook.sheets import ACCENT, GREY, Book, Column, Sheet, Shown, decimals
from ubeam_report.search.study.findings import STEPS, Study

_SHEETS = {
    "failures": ("failures",),
    "front": ("front",),
    "statistics": ("money", "geometry", "prestress", "quantities"),
    "bars": ("beam_bars", "slab_bars"),
    "regressions": ("regressions",),
    "search": ("search",),
}
_EXPLAINED = ("front", "regressions", "search")
_WIDTH = 16
_ROWS_ON_A_PAGE = 42


def study_workbook(study: Study) -> bytes:
    """Return study.xlsx as bytes."""
    labels, info = Labels(study), study.project.info
    book, tables = Book(info.name, info.firm, info.date), study_tables(labels)

    def sheet(name: str) -> Sheet:
        return book.sheet(labels.text(f"sheet.{name}"), landscape=name != "summary")

    summary, runs = sheet("summary"), _runs(labels)
    _write_summary(summary, labels, tables["overview"])
    for name, shown in _SHEETS.items():
        if present := [tables[one] for one in shown if one in tables]:
            _write_tables(page := sheet(name), present)
            if name in _EXPLAINED:
                page.skip()
                note = labels.text(
                    f"text.{name}", varied=labels.varied, currency=study.project.prices.currency
                )
                page.paragraph(note.replace("$", ""), "note")
    _write_listing(listed := sheet("runs"), runs)
    if study.solved:
        _write_listing(sheet("convergence"), _convergence(labels))
        _add_chart(summary, labels, listed, runs)
    summary.section(labels.text("heading.basis"))
    for note in wording.basis(labels):
        summary.paragraph(note, "note")
    return book.content()


def _write_summary(sheet: Sheet, labels: Labels, overview: Table) -> None:
    sheet.set_widths(_widths(overview))
    sheet.paragraph(labels.study.project.info.name, "title")
    sheet.paragraph(f"{labels.text('title')}. {wording.subject(labels)}")
    sheet.paragraph(wording.verdict(labels), "plain" if labels.study.passed else "alert")
    sheet.skip()
    for label, value in wording.identity(labels):
        sheet.paragraph(f"{label}: {value}")
    sheet.section(overview.caption)
    _write_table(sheet, overview)


def _widths(table: Table) -> list[float]:
    columns = zip(*table.rows, strict=True)
    return [max([_WIDTH, *(len(c) + 2 for c in column if isinstance(c, str))]) for column in columns]


def _write_tables(sheet: Sheet, tables: Sequence[Table]) -> None:
    sheet.set_widths(list(map(max, zip_longest(*map(_widths, tables), fillvalue=0.0))))
    page_start = 0
    for table in tables:
        if sheet.rows and sheet.rows - page_start + len(table.rows) + 5 > _ROWS_ON_A_PAGE:
            sheet.new_page()
            page_start = sheet.rows
        sheet.section(table.caption)
        _write_table(sheet, table)


def _write_listing(sheet: Sheet, table: Table) -> None:
    """One table that can be filtered. Its first two columns name a row, on screen and on every page."""
    _write_table(sheet, table)
    sheet.filter_rows()
    sheet.worksheet.freeze_panes(1, 2)
    sheet.worksheet.repeat_columns(0, 1)
    sheet.worksheet.fit_to_pages(ceil(len(table.heads) / 11), 0)


def _write_table(sheet: Sheet, table: Table) -> None:
    sheet.header(
        [
            Column(str(head), width, None if is_text else decimals(head.decimals))
            for head, width, is_text in zip(table.heads, _widths(table), table.is_text, strict=True)
        ]
    )
    for row in table.rows:
        sheet.add([Shown(c.value, decimals(c.decimals)) if isinstance(c, Fine) else c for c in row])


def _add_chart(sheet: Sheet, labels: Labels, listed: Sheet, runs: Table) -> None:
    """The PDF's first figure, from the rows of the runs that pass."""
    study = labels.study
    x, y = (
        (labels.figure("carbon_kg"), labels.figure("cost"))
        if study.front
        else (labels.varied, labels.objective)
    )
    last = sum(len(case.passing) for case in study.cases)
    across, up = ([listed.name, 1, column, last, column] for column in map(runs.heads.index, (x, y)))
    chart, title = sheet.book.workbook.add_chart({"type": "scatter"}), labels.text("legend.run")
    marker = {"type": "circle", "size": 6, "fill": {"color": ACCENT}, "border": {"color": ACCENT}}
    line = {"trendline": {"type": "linear", "line": {"color": GREY}}} if study.regressions else {}
    chart.add_series({"name": title, "categories": across, "values": up, "marker": marker, **line})
    for set_axis, label in ((chart.set_x_axis, x), (chart.set_y_axis, y)):
        axis = {"name": str(label), "name_font": {"size": 9}, "num_format": decimals(label.decimals)}
        set_axis({**value_axis(), **axis})
    sheet.skip()
    place(sheet, chart, title, rows=18)


def _runs(labels: Labels) -> Table:
    """Those that pass come first."""
    runs = [(case.value, run) for case in labels.study.cases for run in case.runs]
    figures = list(runs[0][1].figures)
    rows: list[list[Cell]] = [
        [
            *(float(value), run.seed, labels.language.text("status.pass" if run.passed else "status.fail")),
            *(run.figures[figure] for figure in figures),
        ]
        for value, run in sorted(runs, key=lambda pair: not pair[1].passed)
    ]
    heads = [labels.varied, labels.column("seed"), labels.column("verdict"), *map(labels.figure, figures)]
    return Table("", heads, [rows])


def _convergence(labels: Labels) -> Table:
    unit, rows = labels.objective.unit, list[list[Cell]]()
    for case in labels.study.solved:
        gains = [case.improvements(step) for step in STEPS]
        averages = {point.generation: (point.best, point.mean) for point in case.convergence}
        rows += [
            [float(case.value), number, *averages.get(number, (None, None)), *(g[number] for g in gains)]
            for number in range(1, max(averages, default=0) + 1)
        ]
    heads = [labels.varied, Label(labels.language.text("figure.generation"))]
    heads += [*(labels.column(name, unit) for name in ("best", "population")), *map(labels.column, STEPS)]
    return Table("", heads, [[row] for row in rows])
