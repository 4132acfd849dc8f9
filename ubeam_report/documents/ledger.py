"""The record of what the tool wrote in an output folder, which alone allows a file to be deleted."""

import hashlib
import json
import os
from collections.abc import Iterable
from pathlib import Path

LEDGER = ".ubeam-report.json"
_FORMAT = 1


class Ledger:
    """The SHA-256 digests of the documents written under each file name.

    It does not say where a document lies, so it stays true whenever a series of moves is cut short.
    A missing or damaged record holds nothing, and then no file counts as the tool's own.
    """

    def __init__(self, folder: Path) -> None:
        self._path = folder / LEDGER
        self._digests = _read(self._path)

    def holds(self, path: Path) -> bool:
        """Return whether the tool wrote this file, and nobody has changed it since."""
        return _digest(path) in self._digests.get(path.name, ())

    def add(self, name: str, content: bytes) -> None:
        """Record a document that is about to be written."""
        self._digests.setdefault(name, set()).add(hashlib.sha256(content).hexdigest())
        self._save()

    def forget_all_but(self, names: Iterable[str], places: Iterable[Path]) -> None:
        """Forget the documents of these names that lie in none of the folders `places`."""
        folders = list(places)
        for name in self._digests.keys() & names:
            self._digests[name] &= {_digest(folder / name) for folder in folders}
        self._save()

    def _save(self) -> None:
        written = {name: sorted(digests) for name, digests in sorted(self._digests.items()) if digests}
        write_whole(self._path, json.dumps({"format": _FORMAT, "sha256": written}, indent=1).encode())


def write_whole(path: Path, content: bytes) -> None:
    """Write a file so that it is whole or as it was, whenever the program is stopped."""
    partial = path.with_name(f".{path.name.lstrip('.')}.part")
    try:
        with partial.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _read(path: Path) -> dict[str, set[str]]:
    try:
        record = json.loads(path.read_bytes())
        if record["format"] == _FORMAT:
            return {name: set(map(str, digests)) for name, digests in record["sha256"].items()}
    except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        pass
    return {}


def _digest(path: Path) -> str | None:
    """None for what the tool cannot have written or cannot read: a link, a folder, a locked file."""
    try:
        if path.is_symlink() or not path.is_file():
            return None
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None
