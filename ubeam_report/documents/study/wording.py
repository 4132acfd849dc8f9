"""The study's sentences, for every document alike."""

from decimal import Decimal

from ubeam_report.documents.study.labels import Labels
from ubeam_report.documents.wording_costing import exact_number
from ubeam_report.version import __version__

_DECK_KEYS = ("span_m", "width_m", "beams", "spans")
_DEFAULT_ORIGINS = ("published", "placeholder", "price_base", "estimate")


def subject(labels: Labels) -> str:
    """Return the sentence that says what was varied, over which values and in how many runs."""
    varied, cases = labels.varied, labels.study.cases
    first, last = labels.language.number(cases[0].value, varied.decimals), labels.value_text(cases[-1].value)
    values = labels.text("values.several", first=first, last=last) if cases[1:] else last
    return labels.text("subject", name=varied.name, values=values, runs=len(cases[0].runs))


def verdict(labels: Labels) -> str:
    """Return the sentence that says how many runs pass."""
    cases = labels.study.cases
    total, passing = sum(len(case.runs) for case in cases), sum(len(case.passing) for case in cases)
    if labels.study.passed:
        return labels.text("verdict.pass", total=total)
    return labels.text("verdict.fail", total=total, failing=total - passing)


def identity(labels: Labels) -> list[tuple[str, str]]:
    """Return the label and the value of each input that the study holds fixed."""
    project, language, variation = labels.study.project, labels.language, labels.study.variation
    deck, search = project.document["deck"], project.search
    rows = [
        (labels.text("client"), project.info.client),
        (language.text("input.codes"), f"{project.concrete.name}, {project.traffic.name}"),
        *(
            (
                language.text(f"input.deck.{key}"),
                exact_number(Decimal(str(deck[key])), language) + " m" * key.endswith("_m"),
            )
            for key in _DECK_KEYS
            if variation.key != f"deck.{key}"
        ),
        (language.text("input.search.algorithm"), language.text(f"input.value.{search.algorithm}")),
        (language.text("input.search.objective"), labels.objective.name),
    ]
    return [(label, value) for label, value in rows if value]


def basis(labels: Labels) -> list[str]:
    """Return the sentences that say how the figures were found, and on what prices."""
    project, language, variation = labels.study.project, labels.language, labels.study.variation
    origins = {price.origin for price in project.prices.items.values()}
    return [
        labels.text("basis.runs", key=variation.key, seed=project.search.seed),
        labels.text("basis.statistics"),
        labels.text("basis.cost"),
        language.text("cost.base_meaning"),
        *(labels.text(f"basis.{origin}") for origin in _DEFAULT_ORIGINS if origin in origins),
        labels.text("basis.carbon"),
        labels.text("basis.program", version=__version__, sha=project.input_sha256),
    ]
