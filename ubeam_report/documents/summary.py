"""The few lines that a command prints when it ends."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ubeam_report.checks.audit import audited_id
from ubeam_report.checks.record import CheckResult
from ubeam_report.checks.verification import Verification
from ubeam_report.documents.check_values import check_title, part_name, utilisation_text
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import money_text, note_text
from ubeam_report.documents.wording_moulds import mould_lines, remedy_lines
from ubeam_report.model.variables import VARIABLES
from ubeam_report.result import Result

_CLOSEST_CHECKS = 3
_BLOCKING_CHECKS = 6


def result_summary(result: Result, files: Sequence[Path], language: Language) -> str:
    """Return the verdict, the design, its cost and the files written, as lines of plain text."""
    parts = (_verdict, _design, _money)
    return "\n".join(
        [*(line for part in parts for line in part(result, language)), *written(files, language)]
    )


def written(files: Sequence[Path], language: Language) -> list[str]:
    """Return the line that names the files written, or no line if there are none."""
    names = ", ".join(file.name for file in files)
    return [language.text("summary.written", folder=files[0].parent, names=names)] if files else []


def _verdict(result: Result, language: Language) -> Iterator[str]:
    verification = result.verification
    search = result.search
    if result.passed:
        yield language.text("summary.pass", name=result.project.info.name)
        lines = [_check_line(one, language) for one in verification.closest[:_CLOSEST_CHECKS]]
    else:
        key = "summary.none_feasible" if search and not search.feasible else "summary.fail"
        yield language.text(key, name=result.project.info.name)
        lines = _failure_lines(verification, language)[: _BLOCKING_CHECKS if search else None]
    yield from lines
    if search and search.limits and not result.passed:
        variables = {variable.name: variable for variable in VARIABLES}
        yield language.text("summary.limits")
        for limit in search.limits:
            variable = variables[limit.variable]
            yield f"  search.limits.{variable.key}: {limit.side} {limit.value / variable.scale:g}"
    if search:
        yield from remedy_lines(search, language)
    if verification.advice:
        yield language.text("summary.advice")
        yield from (_check_line(one, language) for one in verification.advice)
    if verification.uplift:
        yield language.text("summary.uplift", force=language.number(verification.anchorage / 1000))


def _failure_lines(verification: Verification, language: Language) -> list[str]:
    """Each failing check once, with its figure under the worse model, as in the report's summary."""
    worst: dict[str, CheckResult] = {}
    for one in verification.failures:
        worst.setdefault(audited_id(one.id), one)
    failed = {one.id for one in verification.failures}
    return [_check_line(one, language, key if key in failed else None) for key, one in worst.items()]


def _check_line(result: CheckResult, language: Language, check_id: str | None = None) -> str:
    check_id = check_id or result.id
    used = result.utilisation
    value = language.text("status.not_verified") if used is None else utilisation_text(used, language)
    title = check_title(check_id, language)
    part = part_name(result.check.part, language)
    return f"  {value}  {check_id}: {title} ({part})"


def _design(result: Result, language: Language) -> Iterator[str]:
    values = result.design.values
    yield language.text(
        "summary.design" if result.project.bridge.beams > 1 else "summary.single_beam",
        beams=result.project.bridge.beams,
        **{v.name: language.number(values[v.name] / v.scale, 2 if v.scale > 1 else 0) for v in VARIABLES},
    )
    yield from mould_lines(result.design, language)


def _money(result: Result, language: Language) -> Iterator[str]:
    estimate = result.estimate
    comparison = result.comparison
    yield language.text(
        "summary.cost",
        total=money_text(estimate.total, estimate.currency, language),
        per_m2=money_text(estimate.total / estimate.deck_area, estimate.currency, language),
        base=money_text(estimate.base, estimate.currency, language),
    )
    if comparison:
        yield language.text(
            "summary.saving" if result.passed else "summary.saving_of_failing",
            name=comparison.name,
            percent=language.number(comparison.saving_percent, 1),
            as_built=money_text(comparison.as_built_cost, estimate.currency, language, 0),
            design=money_text(comparison.design_cost, estimate.currency, language, 0),
        )
        yield from (f"  {note_text(note, language)}" for note in comparison.warnings)
