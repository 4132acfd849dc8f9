"""What every step of reading a project needs at hand."""

from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Literal

from ubeam_report.inputs import caps
from ubeam_report.inputs.faults import Faults, Source
from ubeam_report.inputs.files import Folder
from ubeam_report.inputs.text import decode, shown
from ubeam_report.inputs.validation import S, validated
from ubeam_report.inputs.yaml.tree import read_yaml
from ubeam_report.model.imports import Imported

_KINDS: dict[str, Literal["yaml", "table", "bc3"]] = {
    ".yaml": "yaml",
    ".yml": "yaml",
    ".csv": "table",
    ".tsv": "table",
    ".txt": "table",
    ".xlsx": "table",
    ".xlsm": "table",
    ".xls": "table",
    ".ods": "table",
    ".bc3": "bc3",
}


@dataclass(frozen=True)
class DataFile:
    """A file of prices or quantities. `name` is as the project gives it, and `label` as messages do."""

    name: str
    label: str
    kind: Literal["yaml", "table", "bc3"]
    content: bytes

    def keys(self, section: type[S], within: tuple[str, ...], faults: Faults) -> tuple[S | None, Source]:
        """Return the keys and lines of a YAML file that stands for the section `within` bridge.yaml."""
        tree, source = read_yaml(decode(self.content), self.label, faults)
        if tree is None:
            return None, source
        if list(tree) == [within[-1]]:
            tree = tree[within[-1]]
            source = Source(source.name, {path[1:]: line for path, line in source.lines.items() if path[1:]})
        keys = validated(section, tree, source, faults, within)
        if getattr(keys, "file", None):
            faults.add(source.place("file"), "this file cannot name another")
        return keys, source


@dataclass(frozen=True)
class Reading:
    """The project file's lines, its folder, and what has been found so far."""

    source: Source
    folder: Folder
    faults: Faults
    imports: list[Imported] = field(default_factory=list)
    budget: dict[str, float] = field(default_factory=dict)  # keys of `budget` that a workbook gives
    # The same, with their places, where the project types the key and the workbook shows no sign of an edit.
    unsure_budget: dict[str, tuple[float, str]] = field(default_factory=dict)

    def at(self, *path: str | int) -> AbstractContextManager[None]:
        """Record a ValueError from the block against a key of the project file."""
        return self.faults.at(self.source.place(*path))

    def fault(self, *path: str | int, cause: str) -> None:
        """Record a fault of a key of the project file."""
        self.faults.add(self.source.place(*path), cause)

    def data_file(self, name: str, *path: str) -> DataFile | None:
        """Return the file that a key names, or record a fault and return None."""
        with self.at(*path):
            kind = _KINDS.get(PurePath(name).suffix.casefold())
            if kind is None:
                raise ValueError(
                    f"expected a .yaml, .csv, .xlsx, .xls, .ods or .bc3 file, found {shown(name)}"
                )
            content = self.folder.read(name, caps.YAML_BYTES if kind == "yaml" else caps.TABLE_BYTES)
            return DataFile(name, self.folder.label(name), kind, content)
        return None
