"""What is wrong with the input, gathered so that the user sees all of it at once."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TypeAlias

from ubeam_report.errors import InputError
from ubeam_report.inputs import caps
from ubeam_report.inputs.text import printable

KeyPath: TypeAlias = tuple[str | int, ...]


@dataclass(frozen=True)
class Source:
    """A file, and the line of each key in it. A line of 0 marks a value that was set from outside."""

    name: str
    lines: dict[KeyPath, int] = field(default_factory=dict)

    def place(self, *path: str | int) -> str:
        """Return the file, line and key. A key that was not typed takes the line of the nearest that was."""
        typed: KeyPath = ()
        for part in path:
            if (*typed, part) in self.lines:
                typed = (*typed, part)
        key = "".join(f"[{p + 1}]" if isinstance(p, int) else f".{printable(p)}" for p in path).lstrip(".")
        line = self.lines.get(typed)
        return self.name + (f", line {line}" if line else "") + (f": {key}" if key else "")


class Faults:
    """The messages gathered so far, each once and in order."""

    def __init__(self) -> None:
        self._messages: dict[str, None] = {}

    def __len__(self) -> int:
        return len(self._messages)

    def add(self, place: str, cause: str) -> None:
        """Record a fault. Past the limit the reading stops, so that a wrong file does not take long."""
        self._messages[f"{place}: {cause}"] = None
        if len(self) >= caps.FAULTS_GATHERED:
            raise self.error()

    @contextmanager
    def at(self, place: str) -> Iterator[None]:
        """Record a ValueError from the block as a fault of that place, and carry on after the block."""
        try:
            yield
        except ValueError as error:
            self.add(place, str(error))

    def error(self) -> InputError:
        """Return one error that lists the first faults, and counts the rest."""
        lines = list(self._messages)[: caps.FAULTS_SHOWN]
        if len(self) > len(lines):
            stopped = "at least " if len(self) >= caps.FAULTS_GATHERED else ""
            lines.append(f"... and {stopped}{len(self) - len(lines)} more")
        return InputError("\n".join(lines))
