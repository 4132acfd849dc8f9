"""From a project and the command's options to the tasks of a study, all validated."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from ubeam_report.errors import InputError
from ubeam_report.inputs.caps import STUDY_RUNS
from ubeam_report.inputs.load import project_from_document
from ubeam_report.model.project import Project
from ubeam_report.search.study.run import Task, program_identity
from ubeam_report.search.study.variation import UNUSED_SECTIONS, Variation, read_variation

MOST_RUNS = 2000
_SEEDS = 2**32


@dataclass(frozen=True)
class Plan:
    """`tasks` holds the runs of each of the variation's values."""

    variation: Variation
    tasks: tuple[tuple[Task, ...], ...]


def plan_study(project: Project, vary: str | None, runs: int | None) -> Plan:
    """Return the validated tasks of a study.

    Every value is searched with the same seeds: the project's, and those that follow it.
    """
    place = f"{project.source}: study.vary" if vary is None else "--vary"
    vary, runs = project.study.vary if vary is None else vary, project.study.runs if runs is None else runs
    if vary is None:
        raise InputError("Say what to vary, as in --vary span_m=20:40:5, or set study.vary in the project.")
    variation = read_variation(vary, project, place)
    if not 1 <= runs <= STUDY_RUNS:
        raise InputError(f"--runs: expected 1 to {STUDY_RUNS}, found {runs}")
    if (total := runs * len(variation.values)) > MOST_RUNS:
        raise InputError(f"A study makes at most {MOST_RUNS} runs, not {total}: take fewer values or --runs.")
    seeds = [(project.search.seed + number) % _SEEDS for number in range(runs)]
    return Plan(variation, tuple(_tasks(project, variation, v, seeds, place) for v in variation.values))


def _tasks(
    project: Project, variation: Variation, value: Decimal, seeds: list[int], place: str
) -> tuple[Task, ...]:
    weight, changes = 0.0, dict[str, Any]()
    if not variation.is_front:
        changes[variation.key] = value
    elif value == 1:
        changes["search.objective"] = "carbon"
    else:
        weight, changes["search.objective"] = float(value), "cost"
    try:
        varied = _what_runs_use(project_from_document(_what_runs_use(project.document), changes).document)
    except InputError as error:
        faults = (f"  {line.removeprefix('project: ')}" for line in str(error).splitlines())
        raise InputError("\n".join([f"{place}: with {variation.key} = {value}:", *faults])) from None
    return tuple(
        Task({**varied, "search": {**varied["search"], "seed": seed}}, weight, program_identity())
        for seed in seeds
    )


def _what_runs_use(document: Mapping[str, Any]) -> dict[str, Any]:
    """Without names and dates, so that changing them repeats no run."""
    used = {name: section for name, section in document.items() if name not in UNUSED_SECTIONS}
    return {**used, "prices": {key: value for key, value in used["prices"].items() if key != "date"}}
