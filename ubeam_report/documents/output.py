"""Replace one set of documents with another, so that a failure at any point loses nothing.

New documents are written to `unfinished/`. Once all are there, the earlier set moves to `previous/` and
only then does the new one take its place: two runs never lie side by side.
"""

import os
import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ubeam_report.errors import InputError, OutputError

DOCUMENTS = (
    "report.pdf",
    "report.html",
    "quantities.xlsx",
    "quantities.bc3",
    "results.json",
    "design.yaml",
    "study.pdf",
    "study.xlsx",
    "study.json",
)


class OutputFolder:
    """Only files named in DOCUMENTS are ever moved or removed."""

    def __init__(self, folder: Path, inputs: Collection[Path]) -> None:
        """Fails now, before any long work, if the folder cannot take the documents."""
        self.folder, self.previous, self.unfinished = folder, folder / "previous", folder / "unfinished"
        self._names: list[str] = []
        with self._explained():
            for document in (
                d for place in (folder, self.previous, self.unfinished) for d in _documents(place)
            ):
                if any(document.samefile(source) for source in inputs if source.exists()):
                    raise InputError(
                        f"{document}: this input would be replaced by the documents. "
                        "Choose another folder with --output."
                    )
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            for place in (self.previous, self.unfinished):
                if place.exists() and not place.is_dir():
                    raise NotADirectoryError(
                        0, "it is a file, and the tool needs a folder of that name", str(place)
                    )
            for document in _documents(folder):
                # Windows refuses this while another program has the file open.
                document.open("r+b").close()

    def write(self, name: str, content: bytes) -> None:
        with self._explained():
            self.unfinished.mkdir(exist_ok=True)
            if not self._names:
                for stale in _documents(self.unfinished):
                    stale.unlink()
            partial = self.unfinished / f"{name}.part"
            try:
                with partial.open("wb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
                partial.replace(self.unfinished / name)
            finally:
                partial.unlink(missing_ok=True)
            self._names.append(name)

    def publish(self, kept: Collection[str]) -> tuple[Path, ...]:
        """Put the `kept` documents in place, or undo every move."""
        names = [name for name in DOCUMENTS if name in self._names and name in kept]
        if not names:
            return ()
        earlier = _documents(self.folder)
        oldest = _documents(self.previous) if earlier else []
        moves = [
            *((path, self.unfinished / f"{path.name}.old") for path in oldest),
            *((path, self.previous / path.name) for path in earlier),
            *((self.unfinished / name, self.folder / name) for name in names),
        ]
        with self._explained():
            if earlier:
                self.previous.mkdir(exist_ok=True)
            _move_all_or_none(moves)
        with suppress(OSError):
            for name in DOCUMENTS:
                for leftover in (name, f"{name}.old", f"{name}.part"):
                    (self.unfinished / leftover).unlink(missing_ok=True)
            self.unfinished.rmdir()
        return tuple(self.folder / name for name in names)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            advice = (
                "Close it if it is open in another program, " if isinstance(error, PermissionError) else ""
            )
            advice += (
                "or choose another folder with --output."
                if advice
                else "Choose another folder with --output."
            )
            saved = f" What was finished is in {self.unfinished}." if self._names else ""
            place = error.filename or self.folder
            raise OutputError(f"Cannot write {place}: {error.strerror}. {advice}{saved}") from error


def _documents(folder: Path) -> list[Path]:
    return [folder / name for name in DOCUMENTS if (folder / name).exists()]


def _move_all_or_none(moves: list[tuple[Path, Path]]) -> None:
    done = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        raise
