"""The shipped examples, as the start of a new project."""

import os
from pathlib import Path

from ubeam_report.errors import InputError, OutputError
from ubeam_report.inputs.text import fold, shown, suggestion
from ubeam_report.resources import EXAMPLES

PROJECT_FILE = "bridge.yaml"
DEFAULT_EXAMPLE = "paso-superior"


def example_names() -> tuple[str, ...]:
    """Return the names of the examples that `new` can copy, in alphabetical order."""
    return tuple(sorted(file.parent.name for file in EXAMPLES.glob(f"*/{PROJECT_FILE}")))


def create_project(folder: str | Path, example: str = DEFAULT_EXAMPLE) -> Path:
    """Copy an example into the folder and return its bridge.yaml. No file is ever replaced."""
    names = {fold(name): name for name in example_names()}
    if fold(example) not in names:
        known = names.values()
        raise InputError(
            f"no example {shown(example)}: expected {', '.join(known)}{suggestion(example, known)}"
        )
    folder = Path(folder)
    files = sorted(file for file in (EXAMPLES / names[fold(example)]).iterdir() if file.is_file())
    for file in files:
        if os.path.lexists(folder / file.name):
            raise InputError(
                f"{folder / file.name} already exists, and is never overwritten: name a new folder"
            )
    _copy(files, folder)
    return folder / PROJECT_FILE


def _copy(files: list[Path], folder: Path) -> None:
    written = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for file in files:
            with (folder / file.name).open("xb") as copy:
                written.append(folder / file.name)
                copy.write(file.read_bytes())
    except OSError as error:
        for partial in written:
            partial.unlink(missing_ok=True)
        if isinstance(error, FileExistsError):
            raise InputError(f"{error.filename} already exists as a file: name a new folder") from None
        raise OutputError(f"{folder}: the project could not be written: {error.strerror}") from None
