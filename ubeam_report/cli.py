"""The commands. The heavy libraries load only once a command needs them, so that --help answers at once."""

import io
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ubeam_report.errors import InputError, OutputError
from ubeam_report.version import __version__

if TYPE_CHECKING:
    from ubeam_report.api import Outcome

PASSED, FAILED, BAD_INPUT, NOT_WRITTEN, INTERRUPTED = 0, 1, 2, 3, 130

app = typer.Typer(
    help="Optimise, verify and report road bridge decks of precast pretensioned U-beams.",
    epilog="Exit status: 0 every check passes; 1 the design fails; 2 bad input; 3 an output failed.",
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
Formats = Annotated[
    str | None, typer.Option(metavar="LIST", help="Any of pdf,html,xlsx,bc3,json; by default all.")
]
Seed = Annotated[int | None, typer.Option(metavar="N", help="In place of search.seed.")]
Algorithm = Annotated[str | None, typer.Option(metavar="memetic|paper", help="In place of search.algorithm.")]
Lang = Annotated[str | None, typer.Option(metavar="en|es", help="In place of project.language.")]
Jobs = Annotated[
    int | None, typer.Option(metavar="N", help="The most processes for a study. Results are the same.")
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
        from ubeam_report import api

        print(f'Wrote {api.new(folder, example=example)}. Edit it, then: ubeam-report run "{folder}"')


@app.command()
def run(
    project: ProjectPath,
    output: Output = None,
    formats: Formats = None,
    seed: Seed = None,
    algorithm: Algorithm = None,
    lang: Lang = None,
    jobs: Jobs = None,
    quiet: Quiet = False,
) -> None:
    """Find the cheapest deck, verify it and write the documents."""
    with _exit_on_error(), _progress_bar(quiet) as progress:
        from ubeam_report import api

        outcome = api.run(
            project,
            output,
            formats=formats,
            seed=seed,
            algorithm=algorithm,
            lang=lang,
            jobs=jobs,
            progress=progress,
        )
    _finish(outcome, quiet)


@app.command()
def check(
    project: ProjectPath,
    output: Output = None,
    formats: Formats = None,
    seed: Seed = None,
    algorithm: Algorithm = None,
    lang: Lang = None,
    jobs: Jobs = None,
    quiet: Quiet = False,
) -> None:
    """Verify the project's design and write the same documents. The search's options have no effect."""
    with _exit_on_error(), _progress_bar(quiet) as progress:
        from ubeam_report import api

        outcome = api.check(project, output, formats=formats, lang=lang, progress=progress)
    _finish(outcome, quiet)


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
    formats: Annotated[
        str | None, typer.Option(metavar="LIST", help="Any of pdf,xlsx,json; by default all.")
    ] = None,
    seed: Seed = None,
    algorithm: Algorithm = None,
    lang: Lang = None,
    jobs: Jobs = None,
    quiet: Quiet = False,
) -> None:
    """Optimise over a range of one input. An interrupted study resumes."""
    resumes = " The finished runs are saved: the same command resumes."
    with _exit_on_error(resumes), _progress_bar(quiet) as progress:
        from ubeam_report import api

        outcome = api.study(
            project,
            output,
            vary=vary,
            runs=runs,
            scheduler=scheduler,
            formats=formats,
            seed=seed,
            algorithm=algorithm,
            lang=lang,
            jobs=jobs,
            progress=progress,
        )
    _finish(outcome, quiet)


@app.command()
def schema() -> None:
    """Print the JSON Schema of bridge.yaml, for editors."""
    from ubeam_report.inputs.schema.json_schema import json_schema

    print(json.dumps(json_schema(), indent=2))


def _finish(outcome: "Outcome", quiet: bool) -> None:
    if not quiet:
        print(outcome.summary)
    raise typer.Exit(NOT_WRITTEN if outcome.not_written else PASSED if outcome.passed else FAILED)


@contextmanager
def _exit_on_error(if_interrupted: str = "") -> Iterator[None]:
    try:
        yield
    except (InputError, OutputError) as error:
        print(error, file=sys.stderr)
        raise typer.Exit(BAD_INPUT if isinstance(error, InputError) else NOT_WRITTEN) from None
    except KeyboardInterrupt:
        print(f"Interrupted. The earlier documents are untouched.{if_interrupted}", file=sys.stderr)
        raise typer.Exit(INTERRUPTED) from None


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
                print(step, file=sys.stderr)
            bar.update(task, description=step, completed=done, total=total)

        yield show


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console that lacks a character must not cost the user the message.
            stream.reconfigure(errors="replace")
    app(prog_name="ubeam-report")
