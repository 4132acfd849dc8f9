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
    ".bc3": "bc3",
}


@dataclass(frozen=True)
class DataFile:
    """A file of prices or quantities. `label` is its name in messages."""

    label: str
    kind: Literal["yaml", "table", "bc3"]
    content: bytes

    def keys(self, section: type[S], within: tuple[str, ...], faults: Faults) -> tuple[S | None, Source]:
        """A YAML file that stands for the section `within` bridge.yaml, with or without that heading."""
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
    source: Source
    folder: Folder
    faults: Faults
    imports: list[Imported] = field(default_factory=list)
    budget: dict[str, float] = field(default_factory=dict)  # keys of `budget` that a workbook gives

    def at(self, *path: str | int) -> AbstractContextManager[None]:
        """Record a ValueError from the block against a key of the project file."""
        return self.faults.at(self.source.place(*path))

    def fault(self, *path: str | int, cause: str) -> None:
        self.faults.add(self.source.place(*path), cause)

    def data_file(self, name: str, *path: str) -> DataFile | None:
        """The file that a key names, or None and a fault."""
        with self.at(*path):
            kind = _KINDS.get(PurePath(name).suffix.casefold())
            if kind is None:
                raise ValueError(f"expected a .yaml, .csv, .xlsx or .bc3 file, found {shown(name)}")
            content = self.folder.read(name, caps.YAML_BYTES if kind == "yaml" else caps.TABLE_BYTES)
            return DataFile(self.folder.label(name), kind, content)
        return None
