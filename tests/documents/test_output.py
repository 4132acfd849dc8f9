"""One set of documents replaces another whole or not at all, and only the tool's own files are deleted."""

import errno
import os
import tempfile
from pathlib import Path

import pytest

from ubeam_report.documents.language import Language
from ubeam_report.documents.ledger import LEDGER
from ubeam_report.documents.output import OutputFolder
from ubeam_report.errors import OutputError

FULL_SET = ("report.pdf", "quantities.xlsx", "results.json")


def opened(folder, names=FULL_SET):
    return OutputFolder(folder, names, [], Language("en"))


def publish(folder, names, content, family=FULL_SET):
    with opened(folder, family) as output:
        for name in names:
            output.write(name, content.encode())
        return output.publish(names)


def contents(folder):
    return {path.name: path.read_text() for path in folder.glob("[!.]*") if path.is_file()}


def everything(folder):
    return {
        str(p.relative_to(folder).as_posix()): p.read_text() for p in folder.rglob("[!.]*") if p.is_file()
    }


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

    with opened(folder) as output:
        output.write("results.json", b"third")
        monkeypatch.setattr(os, "fsync", full)
        with pytest.raises(OutputError, match=r"No space left.*unfinished"):
            output.write("report.pdf", b"third")
    assert contents(folder) == dict.fromkeys(FULL_SET, "second")
    assert contents(folder / "unfinished") == {"results.json": "third"}


@pytest.mark.parametrize("failing_move", range(3 * len(FULL_SET)))
@pytest.mark.parametrize("interrupted", [False, True], ids=["locked", "Ctrl-C just after it"])
def test_a_move_that_fails_undoes_every_move(folder, monkeypatch, failing_move, interrupted):
    moves, replace = iter(range(100)), Path.replace

    def failing(source, target):
        if next(moves) != failing_move:
            return replace(source, target)
        if interrupted:
            replace(source, target)
            raise KeyboardInterrupt
        raise PermissionError(errno.EACCES, "Permission denied", str(source))

    (folder / "previous" / "report.pdf").write_text("mine")
    with opened(folder) as output:
        for name in FULL_SET:
            output.write(name, b"third")
        before = everything(folder)
        monkeypatch.setattr(Path, "replace", failing)
        locked = pytest.raises(OutputError, match="open in another program")
        with pytest.raises(KeyboardInterrupt) if interrupted else locked:
            output.publish(FULL_SET)
    assert everything(folder) == before


@pytest.mark.parametrize("moves_made", range(3 * len(FULL_SET)))
def test_a_kill_between_two_moves_mixes_no_sets_and_costs_no_file_of_the_users(
    folder, monkeypatch, moves_made
):
    def killed(moves):
        for source, target in moves[:moves_made]:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.replace(target)
        raise SystemExit

    (folder / "previous" / "report.pdf").write_text("mine")
    (folder / "quantities.xlsx").write_text("mine too")
    with opened(folder) as output, monkeypatch.context() as patch:
        for name in FULL_SET:
            output.write(name, b"third")
        patch.setattr("ubeam_report.documents.output._move_all_or_none", killed)
        with pytest.raises(SystemExit):
            output.publish(FULL_SET)
    assert not {"second", "third"} <= set(contents(folder).values())
    for run in ("fourth", "fifth"):
        publish(folder, FULL_SET, run)
    assert sorted(everything(folder / "kept").values()) == ["mine", "mine too"]


def test_what_a_killed_run_left_is_not_mixed_into_the_next(folder):
    with opened(folder) as output:
        output.write("report.pdf", b"killed")
    publish(folder, ["results.json"], "third")
    assert contents(folder) == {"results.json": "third"}
    assert not (folder / "kept").exists()


@pytest.mark.parametrize("place", [".", "previous", "unfinished"])
def test_an_edited_or_foreign_document_is_never_deleted(folder, place, caplog):
    for text in ("mine", "mine again"):
        (folder / place).mkdir(exist_ok=True)
        (folder / place / "quantities.xlsx").write_text(text)
        for run in range(3):
            publish(folder, FULL_SET, f"run {run}")
    assert everything(folder / "kept") == {"1/quantities.xlsx": "mine", "2/quantities.xlsx": "mine again"}
    assert contents(folder / "previous") == dict.fromkeys(FULL_SET, "run 1")
    assert f"Kept in {folder / 'kept' / '2'}: quantities.xlsx" in caplog.text
    assert ("Moved to" in caplog.text) == (place == ".")


def test_a_document_edited_while_the_command_runs_is_kept(folder):
    with opened(folder) as output:
        output.write("results.json", b"third")
        (folder / "previous" / "report.pdf").write_text("signed")
        output.publish(FULL_SET)
    assert everything(folder / "kept") == {"1/report.pdf": "signed"}


def test_an_old_document_that_the_user_puts_back_is_the_users(folder):
    publish(folder, FULL_SET, "third")
    (folder / "previous" / "report.pdf").write_text("first")
    publish(folder, FULL_SET, "fourth")
    assert everything(folder / "kept") == {"1/report.pdf": "first"}


@pytest.mark.parametrize("record", [None, "", "[]", '{"format": 1, "sha256": 3}', '{"format": 2}'])
def test_without_a_readable_record_as_after_release_1_0_nothing_is_deleted(tmp_path, record):
    places = [f"{place}{name}" for place in ("", "previous/", "unfinished/") for name in FULL_SET]
    places += ["unfinished/report.pdf.old", "unfinished/report.pdf.part"]
    for place in places:
        (tmp_path / place).parent.mkdir(exist_ok=True)
        (tmp_path / place).write_text(place)
    if record is not None:
        (tmp_path / LEDGER).write_text(record)
    for _ in range(3):
        publish(tmp_path, FULL_SET, "new")
    assert sorted(text for text in everything(tmp_path).values() if text != "new") == sorted(places)


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege")
def test_a_link_or_a_folder_with_a_documents_name_is_kept(folder):
    (folder / "report.pdf").unlink()
    (folder / "report.pdf").symlink_to("/an/unmounted/drive")
    (folder / "previous" / "results.json").unlink()
    (folder / "previous" / "results.json").mkdir()
    for run in ("third", "fourth"):
        publish(folder, FULL_SET, run)
    assert (folder / "kept/1/results.json").is_dir()
    assert (folder / "kept/2/report.pdf").is_symlink()


def test_sets_of_different_commands_share_a_folder(folder):
    before = everything(folder)
    for run in range(3):
        publish(folder, ["study.json"], f"study {run}", family=["study.json"])
    assert everything(folder) == before | {"study.json": "study 2", "previous/study.json": "study 1"}
    publish(folder, FULL_SET, "third")
    assert not (folder / "kept").exists()
    assert contents(folder / "previous") == dict.fromkeys(FULL_SET, "second") | {"study.json": "study 1"}


def test_a_folder_in_use_is_refused_until_it_is_free(folder):
    with opened(folder), pytest.raises(OutputError, match="Another ubeam-report command"):
        publish(folder, FULL_SET, "third")
    assert publish(folder, ["results.json"], "third") == (folder / "results.json",)


def test_a_workbook_open_in_excel_is_found_at_the_start_and_the_folder_is_freed(folder, monkeypatch):
    open_file = Path.open

    def locked(path, *arguments, **named):
        if path.name == "quantities.xlsx":
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return open_file(path, *arguments, **named)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", locked)
        with pytest.raises(OutputError, match=r"quantities\.xlsx.*Close it"), opened(folder):
            pass
    assert publish(folder, FULL_SET, "third")


def test_an_unwritable_folder_is_tried_once(folder, monkeypatch):
    """On Windows, `tempfile` would go on trying other names: https://github.com/python/cpython/issues/66305."""
    tried = []

    def refuse(path, *_, **__):
        tried.append(path)
        raise PermissionError(errno.EACCES, "Permission denied", str(path))

    monkeypatch.setattr(os, "open", refuse)
    monkeypatch.delattr(tempfile, "_mkstemp_inner")
    with pytest.raises(OutputError, match="Cannot write") as refusal, opened(folder):
        pass
    assert len(tried) == 1
    assert f"{folder}: Permission denied" in str(refusal.value)
