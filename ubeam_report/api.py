"""The calls that a script needs. Each does what the command of its name does."""

import json
import logging
import os
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from threadpoolctl import threadpool_limits

from ubeam_report.documents.language import Language
from ubeam_report.documents.output import OutputFolder
from ubeam_report.documents.summary import result_summary, written
from ubeam_report.errors import InputError, OutputError
from ubeam_report.exchange.results_json import results_data
from ubeam_report.inputs.examples import DEFAULT_EXAMPLE, create_project
from ubeam_report.inputs.load import load_project
from ubeam_report.inputs.yaml.save import design_yaml
from ubeam_report.model.project import Project
from ubeam_report.result import Result, checked, optimised

PathLike = str | os.PathLike[str]
Formats = str | Collection[str] | None
Progress = Callable[[str, int, int], None]

_FILES = {
    "pdf": ("report.pdf",),
    "html": ("report.html",),
    "xlsx": ("quantities.xlsx",),
    "bc3": ("quantities.bc3",),
    "json": ("results.json", "design.yaml"),
}
_STUDY_FORMATS = ("pdf", "xlsx", "json")
_log = logging.getLogger("ubeam_report")


@dataclass(frozen=True)
class Outcome:
    """`results` is the content of results.json (of study.json for a study), whichever formats were asked.

    `not_written` names the formats that were asked for and could not be made, such as a PDF without Pango;
    the reason goes to the logger "ubeam_report".
    """

    passed: bool
    results: Mapping[str, Any]
    files: tuple[Path, ...]
    not_written: tuple[str, ...]
    summary: str


def new(folder: PathLike, *, example: str | None = None) -> Path:
    """Copy an example project into a folder, and return the path of its bridge.yaml."""
    return create_project(Path(folder), example or DEFAULT_EXAMPLE)


def run(
    project: PathLike,
    output: PathLike | None = None,
    *,
    formats: Formats = None,
    seed: int | None = None,
    algorithm: str | None = None,
    lang: str | None = None,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> Outcome:
    """Find the cheapest deck, verify it and write the documents.

    `progress` is called with the step's name, how much of it is done and its expected total.
    """
    loaded = _load(project, seed, algorithm, lang)
    _workers(jobs)  # only checked: the generations of one search are too short to share out
    job = _Job(loaded, output, "", _formats(formats, _FILES), progress)
    with threadpool_limits(1):
        result = optimised(loaded, progress=lambda step, total: job.step("search", step.number, total))
    return job.write(result)


def check(
    project: PathLike,
    output: PathLike | None = None,
    *,
    formats: Formats = None,
    lang: str | None = None,
    progress: Progress | None = None,
) -> Outcome:
    """Verify the project's `design`, sizing what it leaves out, and write the same documents as `run`."""
    loaded = _load(project, None, None, lang)
    if loaded.design is None:
        raise InputError(f"{loaded.source}: design: missing. `check` verifies a `design`; `run` finds one.")
    job = _Job(loaded, output, "check", _formats(formats, _FILES), progress)
    job.step("check")
    with threadpool_limits(1):
        result = checked(loaded, loaded.design)
    return job.write(result)


def study(
    project: PathLike,
    output: PathLike | None = None,
    *,
    vary: str | None = None,
    runs: int | None = None,
    scheduler: str | None = None,
    formats: Formats = None,
    seed: int | None = None,
    algorithm: str | None = None,
    lang: str | None = None,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> Outcome:
    """Optimise several times at each value of one input, such as `vary="span_m=20:40:5"`."""
    from ubeam_report.documents.study import study_documents, study_table
    from ubeam_report.search.study import run_study

    loaded, workers = _load(project, seed, algorithm, lang), _workers(jobs)
    job = _Job(loaded, output, "study", _formats(formats, _STUDY_FORMATS), progress)
    found = run_study(
        loaded,
        vary=vary,
        runs=runs,
        folder=job.output.folder,
        jobs=workers,
        scheduler=scheduler,
        progress=lambda done, total: job.step("study", done, total),
    )
    job.step("write")
    data = study_documents(found, {"json"})["study.json"]
    job.output.write("study.json", data)
    for suffix in [suffix for suffix in job.formats if suffix != "json"]:
        try:
            content = study_documents(found, {suffix})[f"study.{suffix}"]
        except OutputError as error:
            job.give_up(suffix, str(error))
        else:
            job.output.write(f"study.{suffix}", content)
    files = job.output.publish([f"study.{suffix}" for suffix in job.formats])
    summary = "\n".join([study_table(found), *written(files, job.language)])
    return Outcome(found.passed, json.loads(data), files, tuple(job.not_written), summary)


class _Job:
    """One command's documents. What would stop them being written is found before the long work starts."""

    def __init__(
        self,
        project: Project,
        output: PathLike | None,
        subfolder: str,
        formats: list[str],
        progress: Progress | None,
    ) -> None:
        self.language, self.formats, self._progress = Language(project.info.language), formats, progress
        self.not_written: list[str] = []
        default = Path("outputs", _project_name(project.source), subfolder)
        self.output = OutputFolder(default if output is None else Path(output), project.files)
        if "pdf" in formats:
            from ubeam_report.documents.report import font_warning, pdf_problem

            if warning := font_warning(project):
                _log.warning("%s", warning)
            if problem := pdf_problem():
                self.give_up("pdf", problem)

    def step(self, name: str, done: int = 0, total: int = 1) -> None:
        if self._progress:
            self._progress(self.language.text(f"progress.{name}", done=done, total=total), done, total)

    def write(self, result: Result) -> Outcome:
        # First, and always: whatever happens to the other documents, the search is not lost.
        data = results_data(result)
        self.output.write("design.yaml", design_yaml(result.project, result.design).encode())
        self.output.write(
            "results.json", (json.dumps(data, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()
        )
        self.step("write")
        for suffix, content in self._documents(result):
            self.output.write(_FILES[suffix][0], content)
        files = self.output.publish([name for suffix in self.formats for name in _FILES[suffix]])
        summary = result_summary(result, files, self.language)
        return Outcome(result.passed, data, files, tuple(self.not_written), summary)

    def _documents(self, result: Result) -> Iterator[tuple[str, bytes]]:
        if "xlsx" in self.formats:
            from ubeam_report.documents.workbook import workbook_bytes

            yield "xlsx", workbook_bytes(result)
        if "bc3" in self.formats:
            from ubeam_report.exchange.bc3 import bc3_bytes

            yield "bc3", bc3_bytes(result)
        while reports := [suffix for suffix in ("pdf", "html") if suffix in self.formats]:
            from ubeam_report.documents.report import render

            try:
                yield from render(result, pdf="pdf" in reports, html="html" in reports).items()
                return
            except OutputError as error:
                # The page may still render where the PDF does not.
                self.give_up(reports[0], str(error))

    def give_up(self, suffix: str, reason: str) -> None:
        _log.warning("%s", reason)
        self.not_written.append(suffix)
        self.formats.remove(suffix)


def _load(project: PathLike, seed: int | None, algorithm: str | None, lang: str | None) -> Project:
    changes = {"search.seed": seed, "search.algorithm": algorithm, "project.language": lang}
    return load_project(Path(project), {key: value for key, value in changes.items() if value is not None})


def _project_name(source: Path) -> str:
    """A design.yaml that lies in a subfolder of the documents still belongs to their project."""
    folder = source.resolve().parent
    while source.name == "design.yaml" and folder.name in ("check", "previous", "unfinished"):
        folder = folder.parent
    return folder.name


def _workers(jobs: int | None) -> int:
    if jobs is not None and jobs < 1:
        raise InputError(f"--jobs: expected 1 or more, got {jobs}.")
    return jobs or os.cpu_count() or 1


def _formats(formats: Formats, known: Collection[str]) -> list[str]:
    if formats is None:
        return list(known)
    asked = {
        name.strip().lower() for name in (formats.split(",") if isinstance(formats, str) else formats)
    } - {""}
    if not asked or asked - set(known):
        raise InputError(f"--formats: expected one or more of {','.join(known)}, got {formats!r}.")
    return [name for name in known if name in asked]
