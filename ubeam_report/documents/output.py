"""Replace one set of documents with another, so that a failure at any point loses nothing.

New documents are written to `unfinished/`. Once all are there, the earlier set moves to `previous/` and
only then does the new one take its place: two runs never lie side by side. A file that has to make room
is deleted only if the ledger holds it. Any other moves to `kept/`, from which nothing is ever removed.
"""

import errno
import itertools
import logging
import os
import uuid
from collections.abc import Collection, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Self

from filelock import FileLock, Timeout

from ubeam_report.documents.language import Language
from ubeam_report.documents.ledger import Ledger, write_whole
from ubeam_report.errors import InputError, OutputError

LOCK = ".ubeam-report.lock"
_log = logging.getLogger("ubeam_report")

Move = tuple[Path, Path]


class OutputFolder:
    """A folder that one command holds for the length of a `with` block.

    `names` are the files that make a set. No file of another name is ever moved or removed.
    Entering fails, before any long work, if the folder cannot take the documents or is in use.
    """

    def __init__(
        self, folder: Path, names: Sequence[str], inputs: Collection[Path], language: Language
    ) -> None:
        self.folder = folder
        self.previous = folder / "previous"
        self.unfinished = folder / "unfinished"
        self.kept = folder / "kept"
        self._names = names
        self._inputs = inputs
        self._language = language
        self._written: list[str] = []

    def __enter__(self) -> Self:
        with ExitStack() as held, self._explained():
            self._refuse_to_replace_inputs()
            self.folder.mkdir(parents=True, exist_ok=True)
            _try_writing_in(self.folder)
            held.enter_context(_locked(self.folder))
            for place in (self.previous, self.unfinished, self.kept):
                if os.path.lexists(place) and not place.is_dir():
                    reason = "it is a file, and the tool needs a folder of that name"
                    raise NotADirectoryError(errno.ENOTDIR, reason, str(place))
            for document in filter(Path.exists, self._documents(self.folder)):
                # Windows refuses this while another program has the file open.
                document.open("r+b").close()
            self._ledger = Ledger(self.folder)
            self._held = held.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._held.close()

    @property
    def saved_note(self) -> str:
        """A sentence that says where the documents written so far lie, or nothing if there are none."""
        return f"What was finished is in {self.unfinished}." if self._written else ""

    def write(self, name: str, content: bytes) -> None:
        """Save one document of the new set in `unfinished/`."""
        with self._explained():
            self.unfinished.mkdir(exist_ok=True)
            if not self._written:
                self._move(self._clearing(self.unfinished))
            self._ledger.add(name, content)
            write_whole(self.unfinished / name, content)
            self._written.append(name)

    def publish(self, wanted: Collection[str]) -> tuple[Path, ...]:
        """Put the `wanted` documents in place and return their paths, or undo every move."""
        names = [name for name in self._names if name in self._written and name in wanted]
        if not names:
            return ()
        with self._explained():
            earlier = self._documents(self.folder)
            foreign = [path.name for path in earlier if not self._ledger.holds(path)]
            self._move(
                [
                    *(self._clearing(self.previous) if earlier else []),
                    *((path, self.previous / path.name) for path in earlier),
                    *((self.unfinished / name, self.folder / name) for name in names),
                ]
            )
        self._written.clear()
        self._warn("output.moved", foreign, self.previous)
        with suppress(OSError):
            self._tidy()
        return tuple(self.folder / name for name in names)

    def _documents(self, place: Path) -> list[Path]:
        return [place / name for name in self._names if os.path.lexists(place / name)]

    def _refuse_to_replace_inputs(self) -> None:
        sources = [source for source in self._inputs if source.exists()]
        for place in (self.folder, self.previous, self.unfinished):
            for document in filter(Path.exists, self._documents(place)):
                if any(map(document.samefile, sources)):
                    raise InputError(
                        f"{document}: this input would be replaced by the documents. "
                        "Choose another folder with --output."
                    )

    def _clearing(self, place: Path) -> list[Move]:
        """The moves that take a set out of `place`: ours to be discarded, all else to a new folder."""
        shelves = (self.kept / str(number) for number in itertools.count(1))
        shelf = next(folder for folder in shelves if not os.path.lexists(folder))
        return [
            (path, self._discarded(path.name) if self._ledger.holds(path) else shelf / path.name)
            for path in self._documents(place)
        ]

    def _discarded(self, name: str) -> Path:
        """Where a document of our own waits to be deleted, while its move may still have to be undone."""
        return self.unfinished / f".{name}.old"

    def _move(self, moves: list[Move]) -> None:
        for name in self._names:
            self._discarded(name).unlink(missing_ok=True)
        _move_all_or_none(moves)
        if shelved := [target for _, target in moves if target.parent.parent == self.kept]:
            self._warn("output.kept", [path.name for path in shelved], shelved[0].parent)

    def _tidy(self) -> None:
        for path in filter(self._ledger.holds, self._documents(self.unfinished)):
            path.unlink()
        for name in self._names:
            self._discarded(name).unlink(missing_ok=True)
            (self.unfinished / f".{name}.part").unlink(missing_ok=True)
        self._ledger.forget_all_but(self._names, (self.folder, self.previous))
        self.unfinished.rmdir()

    def _warn(self, key: str, names: list[str], folder: Path) -> None:
        if names:
            _log.warning("%s", self._language.text(key, names=", ".join(names), folder=folder))

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if isinstance(error, PermissionError):
                advice = "Close it if it is open in another program, or choose another folder with --output."
            else:
                advice = "Choose another folder with --output."
            place = error.filename or self.folder
            message = f"Cannot write {place}: {error.strerror}. {advice} {self.saved_note}"
            raise OutputError(message.rstrip()) from error


def _try_writing_in(folder: Path) -> None:
    """One attempt: on Windows, `tempfile` tries new names almost for ever in a folder that refuses them."""
    probe = folder / f".{uuid.uuid4().hex}"
    try:
        probe.touch(exist_ok=False)
    except OSError as error:
        raise type(error)(error.errno, error.strerror, str(folder)) from error
    probe.unlink()


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """The operating system holds the lock, and frees it however the process ends."""
    # Colleagues who share the folder must be able to open the lock's file, which holds no data.
    lock = FileLock(folder / LOCK, mode=0o666)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise OutputError(
            f"Another ubeam-report command is writing in {folder}. "
            "Wait until it ends, or choose another folder with --output."
        ) from None
    try:
        yield
    finally:
        lock.release()


def _move_all_or_none(moves: list[Move]) -> None:
    begun = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            # Noted first, since Ctrl-C can arrive between a move and the next line.
            begun.append((source, target))
            source.replace(target)
    except BaseException:
        for source, target in reversed(begun):
            if not os.path.lexists(source):
                target.replace(source)
        raise
