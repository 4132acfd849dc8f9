"""study.xlsx: the PDF's tables, and the numbers behind its figures."""

from collections.abc import Sequence

from ubeam_report.documents.study import wording
from ubeam_report.documents.study.labels import Label, Labels
from ubeam_report.documents.study.tables import Cell, Fine, Table, study_tables
from ubeam_report.documents.workbook.sheets import Book, Column, Sheet, Shown, decimals
from ubeam_report.search.study.findings import STEPS, Study

_SHEETS = {
    "statistics": ("money", "geometry", "prestress", "quantities"),
    "bars": ("beam_bars", "slab_bars"),
    "regressions": ("regressions",),
    "search": ("search",),
}
_WIDTH, _WIDE = 14, 36


def study_workbook(study: Study) -> bytes:
    labels, info = Labels(study), study.project.info
    book, tables = Book(info.name, info.firm, info.date), study_tables(labels)

    def sheet(name: str) -> Sheet:
        return book.sheet(labels.text(f"sheet.{name}"), landscape=True)

    _write_summary(sheet("summary"), labels, tables)
    for name, shown in _SHEETS.items():
        if present := [tables[one] for one in shown if one in tables]:
            page, widest = sheet(name), max(len(table.heads) for table in present)
            page.set_widths([_WIDE if name == "regressions" else _WIDTH, *[_WIDTH] * (widest - 1)])
            _write_tables(page, present)
    for name, listing in (("runs", _runs), ("convergence", _convergence)):
        if (table := listing(labels)).groups:
            page = sheet(name)
            _write_table(page, table)
            page.filter_rows()
    return book.content()


def _write_summary(sheet: Sheet, labels: Labels, tables: dict[str, Table]) -> None:
    sheet.set_widths([_WIDTH] * len(tables["overview"].heads))
    sheet.paragraph(labels.study.project.info.name, "title")
    sheet.paragraph(f"{labels.text('title')}. {wording.subject(labels)}")
    sheet.paragraph(wording.verdict(labels), "plain" if labels.study.passed else "alert")
    sheet.skip()
    for label, value in wording.identity(labels):
        sheet.paragraph(f"{label}: {value}")
    _write_tables(sheet, [tables[name] for name in ("overview", "front", "failures") if name in tables])
    sheet.section(labels.text("heading.basis"))
    for note in wording.basis(labels):
        sheet.paragraph(note, "note")


def _write_tables(sheet: Sheet, tables: Sequence[Table]) -> None:
    for table in tables:
        sheet.section(table.caption)
        _write_table(sheet, table)


def _write_table(sheet: Sheet, table: Table) -> None:
    sheet.header(
        [
            Column(str(head), _WIDTH, None if is_text else decimals(head.decimals))
            for head, is_text in zip(table.heads, table.is_text, strict=True)
        ]
    )
    for row in table.rows:
        sheet.add([Shown(c.value, decimals(c.decimals)) if isinstance(c, Fine) else c for c in row])


def _runs(labels: Labels) -> Table:
    cases = labels.study.cases
    figures = list(cases[0].runs[0].figures)
    rows: list[list[Cell]] = [
        [
            *(
                float(case.value),
                run.seed,
                labels.language.text("status.pass" if run.passed else "status.fail"),
            ),
            *(run.figures[figure] for figure in figures),
        ]
        for case in cases
        for run in case.runs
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
