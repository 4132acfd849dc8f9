"""Saved runs: when they are written, when they are reused, and that later versions open them."""

import json
import shutil

import pytest

from tests.search.study_support import FORMAT_1, saved_runs, stored_study, study, write_project
from ubeam_report.documents.study import study_documents
from ubeam_report.errors import OutputError
from ubeam_report.search.study import processes, run
from ubeam_report.search.study.saved import read_run


@pytest.fixture
def made(monkeypatch):
    """The span and seed of each run that is made. A stored run stands in for the search."""
    made, stored = [], stored_study().cases[0].runs[0]

    def perform(task):
        span, seed = task.document["deck"]["span_m"], task.document["search"]["seed"]
        made.append((span, seed))
        return stored.model_copy(update={"fingerprint": task.fingerprint, "seed": seed, "span_m": span})

    monkeypatch.setattr(processes, "perform", perform)
    return made


def test_each_run_is_saved_as_it_ends_and_an_interrupted_study_resumes(tmp_path):
    project, counts = write_project(tmp_path), []

    def interrupt_after_two(step, done, total):
        counts.append((done, len(saved_runs(project))))
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        study(project, "span_m=26:30:2", progress=interrupt_after_two)
    assert counts == [(0, 0), (1, 1), (2, 2)]
    written = {path: path.stat().st_mtime_ns for path in saved_runs(project)}

    resumed = study(project, "span_m=26:30:2")
    unbroken = study(project, "span_m=26:30:2", output=tmp_path / "unbroken")
    assert resumed.files[0].read_bytes() == unbroken.files[0].read_bytes()
    assert {path: path.stat().st_mtime_ns for path in written} == written


def test_a_longer_study_makes_only_the_new_runs(tmp_path, made):
    project = write_project(tmp_path)
    study(project, "span_m=26")
    study(project, "span_m=26.0,28", runs=2)
    assert made == [(26, 1), (26, 2), (28, 1), (28, 2)]


@pytest.mark.parametrize(
    "sections",
    [
        {"deck": {"pavement_m": 0.1}},
        {"codes": {"actions": "IAP-11"}},
        {"search": {"generations": 3}},
        {"search": {"algorithm": "paper"}},
        {"search": {"objective": "carbon"}},
        {"prices": {"items": {"strand": 4}}},
        {"carbon": {"bar_per_kg": 1}},
        {"overrides": {"gamma_c": 1.4}},
    ],
)
def test_runs_of_a_changed_input_are_kept_but_not_reused(tmp_path, made, sections):
    study(write_project(tmp_path), "span_m=26")
    study(write_project(tmp_path, **sections), "span_m=26")
    assert len(made) == 2
    study(write_project(tmp_path), "span_m=26")
    assert len(made) == 2


def test_a_changed_price_file_counts_as_a_changed_input(tmp_path, made):
    project = write_project(tmp_path)
    project.write_text(project.read_text(encoding="utf-8") + "prices: prices.yaml\n", encoding="utf-8")
    for price in (3, 4, 4):
        (tmp_path / "prices.yaml").write_text(f"items: {{strand: {price}}}\n", encoding="utf-8")
        study(project, "span_m=26")
    assert len(made) == 2


def test_names_dates_and_the_language_repeat_no_run(tmp_path, made):
    study(write_project(tmp_path), "span_m=26")
    study(write_project(tmp_path, project={"name": "Other", "date": "2027-02-01"}), "span_m=26", lang="es")
    assert len(made) == 1


@pytest.fixture
def program(tmp_path, monkeypatch):
    """A copy of the source, which the study takes for its own."""
    copy = shutil.copytree(run._PACKAGE, tmp_path / "program", ignore=shutil.ignore_patterns("__pycache__"))
    monkeypatch.setattr(run, "_PACKAGE", copy)
    run.program_identity.cache_clear()
    yield copy
    run.program_identity.cache_clear()


@pytest.mark.parametrize(("file", "runs"), [("checks/shear.py", 2), ("arrays.py", 2), ("exchange/bc3.py", 1)])
def test_runs_are_not_reused_once_code_that_calculates_has_changed(tmp_path, made, program, file, runs):
    project = write_project(tmp_path)
    study(project, "span_m=26")
    (program / file).write_bytes((program / file).read_bytes() + b"FACTOR = 2\n")
    run.program_identity.cache_clear()
    study(project, "span_m=26")
    assert len(made) == runs


@pytest.mark.parametrize(
    "damage",
    [
        lambda content, other: b"",
        lambda content, other: content[:-40],
        lambda content, other: b"\xff\x00" * 50,
        lambda content, other: b"[]",
        lambda content, other: content.replace(b'"cost": ', b'"cost": 1'),
        lambda content, other: content.replace(b'"format": 1', b'"format": 2'),
        lambda content, other: other,
    ],
    ids=["empty", "cut", "binary", "other JSON", "edited", "later format", "another run"],
)
def test_a_damaged_run_is_made_again(tmp_path, made, damage):
    project = write_project(tmp_path)
    before = study(project, "span_m=26,28").results
    path, other = saved_runs(project)
    content = path.read_bytes()
    damaged = damage(content, other.read_bytes())
    path.write_bytes(damaged)
    assert study(project, "span_m=26,28").results == before
    assert len(made) == 3
    assert path.read_bytes() == content
    assert path.with_suffix(".kept-1").read_bytes() == damaged


def test_a_folder_that_cannot_take_runs_is_found_before_the_first(tmp_path, made):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "runs").write_text("mine")
    with pytest.raises(OutputError, match="Cannot save runs in"):
        study(write_project(tmp_path), "span_m=26")
    assert (made, (tmp_path / "out" / "runs").read_text()) == ([], "mine")


def assert_holds(new, old, place="study"):
    """Later versions may add keys, and change none."""
    if isinstance(old, dict):
        for key in old:
            assert_holds(new[key], old[key], f"{place}.{key}")
    elif isinstance(old, list):
        for index, pair in enumerate(zip(new, old, strict=True)):
            assert_holds(*pair, f"{place}[{index}]")
    else:
        # study.json keeps twelve figures, and Python's versions sum differently in the last.
        assert new == (pytest.approx(old, rel=1e-10, abs=1e-12) if isinstance(old, float) else old), place


def test_runs_of_format_1_open_whole():
    paths = list((FORMAT_1 / "runs").iterdir())
    assert len(paths) == 8
    for path in paths:
        assert_holds(read_run(path).model_dump(mode="json"), json.loads(path.read_bytes())["run"])


def test_runs_of_format_1_give_the_study_that_they_gave():
    then = json.loads((FORMAT_1 / "study.json").read_bytes())
    del then["version"], then["input_sha256"]  # a new key of bridge.yaml changes the second
    assert_holds(json.loads(study_documents(stored_study(), ["json"])["study.json"]), then)


def test_a_study_in_the_folder_of_an_earlier_version_loses_nothing_and_verifies_every_run_again(
    tmp_path, made
):
    out = shutil.copytree(FORMAT_1, tmp_path / "out")
    study(out / "bridge.yaml", None, runs=None, output=out)
    assert (out / "previous" / "study.json").read_bytes() == (FORMAT_1 / "study.json").read_bytes()
    assert sorted(made) == sorted(
        (one.span_m, one.seed) for case in stored_study().cases for one in case.runs
    )

    study(out / "bridge.yaml", None, runs=None, output=out)
    assert len(made) == 8
    assert (out / "kept" / "1" / "study.json").read_bytes() == (FORMAT_1 / "study.json").read_bytes()
    for path in (FORMAT_1 / "runs").iterdir():
        assert (out / "runs" / path.name).read_bytes() == path.read_bytes()


def test_a_run_of_an_earlier_version_is_not_taken_even_under_the_name_of_todays(tmp_path, made):
    project = write_project(tmp_path)
    study(project, "span_m=26")
    shutil.copy(min((FORMAT_1 / "runs").iterdir()), *saved_runs(project))
    study(project, "span_m=26")
    assert len(made) == 2
