"""Finished runs on disk, one file each, named by their task's fingerprint."""

import hashlib
import itertools
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ubeam_report.errors import OutputError
from ubeam_report.search.study.run import Run, Task

FORMAT = 1
_NAME_LENGTH = 20


class SavedRuns:
    """The folder of finished runs. Creating this fails, before any run, if it cannot be made."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        with self._explained():
            folder.mkdir(parents=True, exist_ok=True)

    def find(self, task: Task) -> Run | None:
        """Return the saved run of exactly this task, or None."""
        run = read_run(self._path(task.fingerprint))
        return run if run and run.fingerprint == task.fingerprint else None

    def save(self, run: Run) -> None:
        """Write the run's file, which is whole or absent whenever the program is stopped.

        A file of its name could not be read as this run, so someone has changed it: it is set aside.
        """
        data = run.model_dump(mode="json")
        path = self._path(run.fingerprint)
        partial = path.with_suffix(f".{os.getpid()}.part")
        with self._explained():
            try:
                partial.write_text(
                    json.dumps({"format": FORMAT, "sha256": _checksum(data), "run": data}), encoding="utf-8"
                )
                if os.path.lexists(path):
                    names = (path.with_suffix(f".kept-{number}") for number in itertools.count(1))
                    path.replace(next(name for name in names if not os.path.lexists(name)))
                partial.replace(path)
            finally:
                partial.unlink(missing_ok=True)

    def _path(self, fingerprint: str) -> Path:
        return self.folder / f"{fingerprint[:_NAME_LENGTH]}.json"

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise OutputError(
                f"Cannot save runs in {self.folder}: {error.strerror}. Choose another folder with --output."
            ) from error


def read_run(path: Path) -> Run | None:
    """Return the run in a file, or None if the file is missing, damaged or of another format."""
    try:
        saved = json.loads(path.read_bytes())
        if saved["format"] == FORMAT and saved["sha256"] == _checksum(saved["run"]):
            return Run.model_validate(saved["run"])
    except (OSError, ValueError, KeyError, TypeError, RecursionError):
        pass
    return None


def _checksum(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()
