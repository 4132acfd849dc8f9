"""The calls that a script needs. Each does what the command of its name does."""

import json
import logging
import os
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic

from threadpoolctl import threadpool_limits

from ubeam_report.assistant import Assistant, assistant
from ubeam_report.documents.language import Language
from ubeam_report.documents.output import OutputFolder
from ubeam_report.documents.summary import result_summary, written
from ubeam_report.errors import InputError, OutputError
from ubeam_report.formats import (
    DECK_DOCUMENTS,
    FIGURES,
    STUDY_DOCUMENTS,
    DeckSource,
    Document,
    Source,
    chosen_documents,
    report_figures,
)
from ubeam_report.inputs.examples import DEFAULT_EXAMPLE, create_project
from ubeam_report.inputs.load import load_project
from ubeam_report.interrupts import interrupts_remembered
from ubeam_report.model.project import Project
from ubeam_report.result import Result, checked, optimised

PathLike = str | os.PathLike[str]
Formats = str | Collection[str] | None
Progress = Callable[[str, int, int], None]

_log = logging.getLogger("ubeam_report")
# What the assistant imports while the deck is still being calculated.
_FOR_THE_ASSISTANT = (
    "ubeam_report.formats",
    "ubeam_report.documents.figures",
    "ubeam_report.documents.workbook",
)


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
    workers = _workers(jobs)
    with _job(loaded, _folder(loaded, output), DECK_DOCUMENTS, formats, progress, workers) as job:
        with threadpool_limits(1):
            result = optimised(
                loaded, progress=lambda step, total: job.step("search", step.number, total), jobs=workers
            )
        return _deck_outcome(job, result)


def check(
    project: PathLike,
    output: PathLike | None = None,
    *,
    formats: Formats = None,
    lang: str | None = None,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> Outcome:
    """Verify the project's `design`, sizing what it leaves out, and write the same documents as `run`.

    With `jobs=1` no second process helps with the documents, which are the same either way.
    """
    loaded = _load(project, None, None, lang)
    workers = _workers(jobs)
    if loaded.design is None:
        raise InputError(f"{loaded.source}: design: missing. `check` verifies a `design`; `run` finds one.")
    with _job(loaded, _folder(loaded, output, "check"), DECK_DOCUMENTS, formats, progress, workers) as job:
        job.step("check")
        with threadpool_limits(1):
            result = checked(loaded, loaded.design)
        return _deck_outcome(job, result)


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
    from ubeam_report.documents.study import study_table
    from ubeam_report.search.study import run_study

    loaded = _load(project, seed, algorithm, lang)
    workers = _workers(jobs)
    with _job(loaded, _folder(loaded, output, "study"), STUDY_DOCUMENTS, formats, progress) as job:
        found = run_study(
            loaded,
            vary=vary,
            runs=runs,
            folder=job.output.folder,
            jobs=workers,
            scheduler=scheduler,
            progress=lambda done, total: job.step("study", done, total),
        )
        data = json.loads(job.safeguard(found)["study.json"])
        files = job.publish(found)
    summary = "\n".join([study_table(found), *written(files, job.language)])
    return Outcome(found.passed, data, files, job.not_written, summary)


@dataclass
class _Job(Generic[Source]):
    """One command's documents: those that it can write, and the `wanted` ones among them."""

    documents: Sequence[Document[Source]]
    wanted: list[Document[Source]]
    output: OutputFolder
    language: Language
    progress: Progress | None
    stop_if_interrupted: Callable[[], None]
    assistant: Assistant
    _given_up: list[Document[Source]] = field(default_factory=list)

    @property
    def not_written(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(document.format for document in self._given_up))

    def step(self, name: str, done: int = 0, total: int = 1) -> None:
        self.stop_if_interrupted()
        if self.progress:
            self.progress(self.language.text(f"progress.{name}", done=done, total=total), done, total)

    def safeguard(self, source: Source) -> dict[str, bytes]:
        """Save, and return by file name, the documents from which all the others can be made again."""
        saved = {}
        # From the table's end, where design.yaml stands: it is the one that `check` needs.
        for document in reversed(self.documents):
            if document.safeguard:
                saved[document.file] = document.make(source)
                self.output.write(document.file, saved[document.file])
        return saved

    def publish(self, source: Source) -> tuple[Path, ...]:
        """Make the other wanted documents, put the set in place, and return its paths."""
        self.step("write")
        waiting = [one for one in self.wanted if not one.safeguard and one not in self._given_up]
        # The assistant works down the table, so after the report this process works up it to meet it.
        waiting.reverse()
        for document in sorted(waiting, key=lambda one: not one.of_report):
            try:
                content = self.assistant.result(document.file) or document.make(source)
            except OutputError as error:
                self.give_up([document], str(error))
            else:
                self.stop_if_interrupted()
                self.output.write(document.file, content)
        self.stop_if_interrupted()
        return self.output.publish([document.file for document in self.wanted])

    def give_up(self, documents: list[Document[Source]], reason: str) -> None:
        self.stop_if_interrupted()  # the reason would then be a false one
        _log.warning("%s", reason)
        self._given_up += documents


@contextmanager
def _job(
    project: Project,
    folder: Path,
    documents: Sequence[Document[Source]],
    formats: Formats,
    progress: Progress | None,
    workers: int = 1,
) -> Iterator[_Job[Source]]:
    """Hold the output folder. What would stop the documents being written is found before the long work."""
    wanted = chosen_documents(documents, formats)
    language = Language(project.info.language)
    output = OutputFolder(folder, [document.file for document in documents], project.files, language)
    shared = workers > 1 and any(document.of_report for document in wanted)
    with (
        interrupts_remembered() as stop_if_interrupted,
        output,
        assistant(_FOR_THE_ASSISTANT if shared else ()) as second,
    ):
        job = _Job(documents, wanted, output, language, progress, stop_if_interrupted, second)
        if typeset := [document for document in wanted if document.typeset]:
            from ubeam_report.documents.report import font_warning, needs_weasyprint, pdf_problem

            if warning := font_warning(project):
                _log.warning("%s", warning)
            with_pango = [one for one in typeset if not one.of_report or needs_weasyprint(project)]
            if with_pango and (problem := pdf_problem()):
                job.give_up(with_pango, problem)
        try:
            yield job
        except BaseException as error:
            if output.saved_note and not isinstance(error, OutputError):
                error.add_note(output.saved_note)
            raise


def _deck_outcome(job: _Job[DeckSource], result: Result) -> Outcome:
    deck = DeckSource(result, job.assistant)
    others = {one.file: one.make for one in job.wanted if not (one.safeguard or one.of_report)}
    job.safeguard(deck)
    job.assistant.start(deck, {FIGURES: report_figures, **others})
    files = job.publish(deck)
    summary = result_summary(result, files, job.language)
    return Outcome(result.passed, deck.data, files, job.not_written, summary)


def _load(project: PathLike, seed: int | None, algorithm: str | None, lang: str | None) -> Project:
    changes = {"search.seed": seed, "search.algorithm": algorithm, "project.language": lang}
    return load_project(Path(project), {key: value for key, value in changes.items() if value is not None})


def _folder(project: Project, output: PathLike | None, subfolder: str = "") -> Path:
    return Path("outputs", _project_name(project.source), subfolder) if output is None else Path(output)


def _project_name(source: Path) -> str:
    """A design.yaml that lies in a subfolder of the documents still belongs to their project."""
    folder = source.resolve().parent
    if source.name == "design.yaml":
        if folder.name.isdecimal() and folder.parent.name == "kept":
            folder = folder.parent.parent
        while folder.name in ("check", "previous", "unfinished"):
            folder = folder.parent
    return folder.name


def _workers(jobs: int | None) -> int:
    if jobs is not None and jobs < 1:
        raise InputError(f"--jobs: expected 1 or more, got {jobs}.")
    return jobs or os.cpu_count() or 1
