"""The commands. The heavy libraries load only once a command needs them, so that --help answers at once."""

import gc
import json
import os
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

import ubeam_report
from ubeam_report.console import say, use_plain_substitutes
from ubeam_report.errors import InputError, OutputError
from ubeam_report.formats import DECK_DOCUMENTS, STUDY_DOCUMENTS, format_names
from ubeam_report.interrupts import interrupts_remembered
from ubeam_report.version import __version__

PASSED = 0
FAILED = 1
BAD_INPUT = 2
NOT_WRITTEN = 3
UNEXPECTED = 4
INTERRUPTED = 130

_TRACEBACK_VARIABLE = "UBEAM_REPORT_TRACEBACK"
_LONGEST_REASON = 200
_OBJECTS_BETWEEN_COLLECTIONS = 50_000  # at the usual 700, collecting takes half a second of a command

app = typer.Typer(
    help="Optimise, verify and report road bridge decks of precast pretensioned U-beams.",
    epilog="Exit status: 0 every check passes; 1 the design fails; 2 bad input; 3 an output failed; "
    "4 an unexpected error; 130 interrupted.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

ProjectPath = Annotated[Path, typer.Argument(metavar="PROJECT", help="A project folder or a YAML file.")]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="DIR", help="Where to write; by default under outputs/<project folder>/."
    ),
]


def _formats_option(names: list[str]) -> Any:
    return typer.Option(metavar="LIST", help=f"Any of {','.join(names)}; by default all.")


DeckFormats = Annotated[str | None, _formats_option(format_names(DECK_DOCUMENTS))]
StudyFormats = Annotated[str | None, _formats_option(format_names(STUDY_DOCUMENTS))]
Seed = Annotated[int | None, typer.Option(metavar="N", help="In place of search.seed.")]
Algorithm = Annotated[str | None, typer.Option(metavar="memetic|paper", help="In place of search.algorithm.")]
Lang = Annotated[str | None, typer.Option(metavar="en|es", help="In place of project.language.")]
Jobs = Annotated[
    int | None, typer.Option(metavar="N", help="The most processes to use. Results are the same.")
]
Quiet = Annotated[bool, typer.Option("--quiet", "-q", help="No progress and no summary.")]


def _print_version(asked: bool) -> None:
    if asked:
        print(f"ubeam-report {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command()
def new(
    folder: Annotated[Path, typer.Argument(help="A folder that does not hold a project yet.")],
    example: Annotated[
        str | None, typer.Option("--from", metavar="EXAMPLE", help="A wrong name lists the examples.")
    ] = None,
) -> None:
    """Start a commented project."""
    with _exit_on_error():
        path = ubeam_report.new(folder, example=example)
        say(f'Wrote {path}. Edit it, then: ubeam-report run "{folder}"', sys.stdout)


@app.command("check", help="Verify the project's design and write the documents. Search options are ignored.")
@app.command("run", help="Find the cheapest deck, verify it and write the documents.")
def run_or_check(
    context: typer.Context,
    project: ProjectPath,
    output: Output = None,
    formats: DeckFormats = None,
    seed: Seed = None,
    algorithm: Algorithm = None,
    lang: Lang = None,
    jobs: Jobs = None,
    quiet: Quiet = False,
) -> None:
    """Serve both commands, which take the same options so that a script can swap one for the other."""
    command = str(context.command.name)
    search = {"seed": seed, "algorithm": algorithm} if command == "run" else {}
    _perform(command, quiet, project=project, output=output, formats=formats, lang=lang, jobs=jobs, **search)


@app.command()
def study(
    project: ProjectPath,
    vary: Annotated[
        str | None, typer.Option(metavar="KEY=VALUES", help="Such as span_m=20:40:5, in place of study.vary.")
    ] = None,
    runs: Annotated[int | None, typer.Option(metavar="N", help="Seeded runs at each value.")] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Send the runs to a Dask cluster.")
    ] = None,
    output: Output = None,
    formats: StudyFormats = None,
    seed: Seed = None,
    algorithm: Algorithm = None,
    lang: Lang = None,
    jobs: Jobs = None,
    quiet: Quiet = False,
) -> None:
    """Optimise over a range of one input. An interrupted study resumes."""
    _perform(
        "study",
        quiet,
        project=project,
        output=output,
        vary=vary,
        runs=runs,
        scheduler=scheduler,
        formats=formats,
        seed=seed,
        algorithm=algorithm,
        lang=lang,
        jobs=jobs,
    )


@app.command()
def schema() -> None:
    """Print the JSON Schema of bridge.yaml, for editors."""
    with _exit_on_error():
        from ubeam_report.inputs.schema.json_schema import json_schema

        say(json.dumps(json_schema(), indent=2), sys.stdout)


def _perform(command: str, quiet: bool, **arguments: object) -> None:
    """Make the public call of the command's name, print its summary, and exit with its status."""
    resumes = "The finished runs are saved: the same command resumes." if command == "study" else ""
    with _exit_on_error(resumes):
        # An interrupted import can end in an ImportError, which is no fault of the program.
        with interrupts_remembered():
            call = getattr(ubeam_report, command)
        with _progress_bar(quiet) as progress:
            outcome = call(**arguments, progress=progress)
        if not quiet:
            say(outcome.summary, sys.stdout)
    raise typer.Exit(NOT_WRITTEN if outcome.not_written else PASSED if outcome.passed else FAILED)


@contextmanager
def _exit_on_error(if_interrupted: str = "") -> Iterator[None]:
    try:
        yield
    except (InputError, OutputError) as error:
        say(error, sys.stderr)
        raise typer.Exit(BAD_INPUT if isinstance(error, InputError) else NOT_WRITTEN) from None
    except KeyboardInterrupt as error:
        _explain(error, "Interrupted. No earlier document is lost.", if_interrupted)
        raise typer.Exit(INTERRUPTED) from None
    except Exception as error:
        if os.environ.get(_TRACEBACK_VARIABLE):
            say(traceback.format_exc(), sys.stderr)
        reason = f"{type(error).__name__}: {error}".splitlines()[0][:_LONGEST_REASON].rstrip(":. ")
        _explain(
            error,
            f"ubeam-report {__version__} stopped on an unexpected error ({reason}).",
            f"This is no verdict on the design. Set {_TRACEBACK_VARIABLE}=1 for the details.",
        )
        raise typer.Exit(UNEXPECTED) from None


def _explain(error: BaseException, *sentences: str) -> None:
    say(" ".join(filter(None, [*sentences, *getattr(error, "__notes__", ())])), sys.stderr)


@contextmanager
def _progress_bar(quiet: bool) -> Iterator[Callable[[str, int, int], None] | None]:
    """A bar on a terminal; in a log, a line for each step."""
    if quiet:
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    console = Console(stderr=True)
    columns = (TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("", total=None)

        def show(step: str, done: int, total: int) -> None:
            if not console.is_terminal and step != bar.tasks[0].description:
                say(step, sys.stderr)
            bar.update(task, description=step, completed=done, total=total)

        yield show


def main() -> None:
    """Run the command that the process was started with, and exit with its status."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    use_plain_substitutes()
    app(prog_name="ubeam-report")
