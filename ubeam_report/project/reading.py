"""What every step of reading a project needs at hand."""

from contextlib import AbstractContextManager
from dataclasses import dataclass

from ubeam_report.project.faults import Faults, Source
from ubeam_report.project.files import Folder


@dataclass(frozen=True)
class Reading:
    source: Source
    folder: Folder
    faults: Faults

    def at(self, *path: str | int) -> AbstractContextManager[None]:
        """Record a ValueError from the block against a key of the project file."""
        return self.faults.at(self.source.place(*path))

    def fault(self, *path: str | int, cause: str) -> None:
        self.faults.add(self.source.place(*path), cause)
