"""study.pdf."""

from functools import partial

from ubeam_report.documents.figures.style import render
from ubeam_report.documents.report.page import html_page
from ubeam_report.documents.report.pdf import to_pdf
from ubeam_report.documents.study import plots, wording
from ubeam_report.documents.study.labels import Labels
from ubeam_report.documents.study.tables import study_tables
from ubeam_report.search.study.findings import TRENDS, Study

_PANELS = 6  # in one figure: more would leave gaps at the ends of pages


def study_pdf(study: Study) -> bytes:
    """Return study.pdf as bytes, or raise OutputError if it cannot be drawn."""
    labels = Labels(study)
    page = html_page(
        "study/study.html.j2",
        study.project,
        study=study,
        subject=wording.subject(labels),
        verdict=wording.verdict(labels),
        identity=wording.identity(labels),
        basis=wording.basis(labels),
        varied=labels.varied,
        objective=labels.objective,
        tables=study_tables(labels),
        figures=_figures(labels) if study.solved else {},
    )
    return to_pdf(page, study.project.info.date)


def _figures(labels: Labels) -> dict[str, list[str]]:
    study = labels.study
    batches = (study.solved[start : start + _PANELS] for start in range(0, len(study.solved), _PANELS))
    drawings = {
        "headline": [partial(plots.front if study.front else plots.headline, labels)],
        "convergence": [partial(plots.convergence, labels, cases) for cases in batches],
        "improvements": [partial(plots.improvements, labels)],
    }
    if study.solved[1:]:
        drawings |= {name: [partial(plots.trends, labels, figures)] for name, figures in TRENDS.items()}
    return {name: [render(name, draw) for draw in parts] for name, parts in drawings.items()}
