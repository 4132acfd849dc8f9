"""The files of one project. Nothing outside its folder is read."""

from dataclasses import dataclass, field
from pathlib import Path

from ubeam_report.inputs.caps import MEGABYTE
from ubeam_report.inputs.text import shown, suggestion


def read_capped(path: Path, most_bytes: int) -> bytes:
    """Return a file's content, or raise a ValueError if it cannot be read or has more bytes than that."""
    try:
        if not path.is_file():  # a pipe or a device could block for ever
            raise ValueError(f"{shown(path.name)} is not a file")
        with path.open("rb") as file:
            content = file.read(most_bytes + 1)
    except OSError as error:
        raise ValueError(f"{shown(path.name)} cannot be read: {error.strerror}") from None
    if len(content) > most_bytes:
        limit = f"{most_bytes // MEGABYTE} MB" if most_bytes >= MEGABYTE else f"{most_bytes // 1000} kB"
        raise ValueError(f"{shown(path.name)} is larger than the limit of {limit}")
    return content


@dataclass
class Folder:
    """`root` is None for a project given as data, which can name no files."""

    root: Path | None
    opened: list[Path] = field(default_factory=list)

    def read(self, name: str, most_bytes: int) -> bytes:
        """Return the content of a file in the folder, and record that it was opened."""
        if self.root is None:
            raise ValueError(f"a project given as data cannot read {shown(name)}: give the values inline")
        root = self.root.resolve()
        try:
            path = (root / name.replace("\\", "/")).resolve()
            if not path.is_relative_to(root):
                raise ValueError(f"{shown(name)} lies outside the project's folder: copy it inside")
            if not path.exists():
                hint = suggestion(name, sorted(entry.name for entry in root.iterdir()))
                raise ValueError(f"there is no file {shown(name)} in the project's folder{hint}")
        except (OSError, RuntimeError):  # a name that is too long, or a loop of links
            raise ValueError(f"{shown(name)} cannot be read") from None
        content = read_capped(path, most_bytes)
        self.opened.append(path)
        return content

    def label(self, name: str) -> str:
        """Return the file's name as messages give it."""
        return str((self.root or Path()) / name)
