"""One set of documents replaces another whole, or not at all."""

import errno
import os
from pathlib import Path

import pytest

from ubeam_report.documents.output import OutputFolder
from ubeam_report.errors import OutputError

FULL_SET = ("report.pdf", "quantities.xlsx", "results.json")


def publish(folder, names, content):
    output = OutputFolder(folder, [])
    for name in names:
        output.write(name, content.encode())
    return output.publish(names)


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir() if path.is_file()}


@pytest.fixture
def folder(tmp_path):
    publish(tmp_path, FULL_SET, "first")
    publish(tmp_path, FULL_SET, "second")
    return tmp_path


def test_two_runs_never_lie_side_by_side_and_other_files_stay(folder):
    (folder / "notes.txt").write_text("mine")
    (folder / "previous" / "notes.txt").write_text("mine too")
    publish(folder, ["results.json"], "third")
    assert contents(folder) == {"results.json": "third", "notes.txt": "mine"}
    assert contents(folder / "previous") == {**dict.fromkeys(FULL_SET, "second"), "notes.txt": "mine too"}
    assert not (folder / "unfinished").exists()


def test_a_full_disk_leaves_the_earlier_documents_and_what_was_finished(folder, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    output = OutputFolder(folder, [])
    output.write("results.json", b"third")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OutputError, match=r"No space left.*unfinished"):
        output.write("report.pdf", b"third")
    assert contents(folder) == dict.fromkeys(FULL_SET, "second")
    assert contents(folder / "unfinished") == {"results.json": "third"}


@pytest.mark.parametrize("failing_move", range(3 * len(FULL_SET)))
def test_a_file_that_cannot_be_moved_undoes_every_move(folder, monkeypatch, failing_move):
    output, moves, replace = OutputFolder(folder, []), iter(range(100)), Path.replace
    for name in FULL_SET:
        output.write(name, b"third")

    def locked(source, target):
        if next(moves) == failing_move:
            raise PermissionError(errno.EACCES, "Permission denied", str(source))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(OutputError, match="open in another program"):
        output.publish(FULL_SET)
    for place, run in ((folder / "previous", "first"), (folder, "second"), (folder / "unfinished", "third")):
        assert contents(place) == dict.fromkeys(FULL_SET, run)


def test_what_a_killed_run_left_is_not_mixed_into_the_next(folder):
    OutputFolder(folder, []).write("report.pdf", b"killed")
    publish(folder, ["results.json"], "third")
    assert contents(folder) == {"results.json": "third"}


def test_a_workbook_open_in_excel_is_found_at_the_start(folder, monkeypatch):
    opened = Path.open

    def locked(path, *arguments, **named):
        if path.name == "quantities.xlsx":
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return opened(path, *arguments, **named)

    monkeypatch.setattr(Path, "open", locked)
    with pytest.raises(OutputError, match=r"quantities\.xlsx.*Close it"):
        OutputFolder(folder, [])
