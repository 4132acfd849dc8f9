"""The commands as a user types them: exit status, streams and files."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import ubeam_report
from ubeam_report.resources import EXAMPLES

TOOL = [sys.executable, "-m", "ubeam_report"]


def results(folder):
    return json.loads(Path(folder, "results.json").read_text(encoding="utf-8"))


def names(folder):
    return sorted(path.name for path in Path(folder).glob("[!.]*"))


def test_check_repeats_what_run_found(command, project_with):
    run = command("run", project_with(), "--formats", "json")
    assert run.exit_code == 0
    assert run.stdout.startswith("PASS")
    assert "Searching" in run.stderr
    assert names("outputs/bridge") == ["design.yaml", "results.json"]

    assert command("check", "outputs/bridge/design.yaml", "--formats", "json").exit_code == 0
    found, checked = results("outputs/bridge"), results("outputs/bridge/check")
    for key in ("verdict", "design", "checks", "cost", "quantities", "comparison"):
        assert checked[key] == found[key], key


def test_results_depend_on_neither_jobs_nor_the_output_folder(command, project_with):
    project = project_with()
    for jobs in (1, 2):
        command("run", project, "--formats", "json", "--seed", 7, "--jobs", jobs, "-o", f"with {jobs}")
    assert Path("with 1/results.json").read_bytes() == Path("with 2/results.json").read_bytes()
    assert results("with 1")["search"]["seed"] == 7


def test_a_failing_design_exits_1_and_is_still_written(command):
    checked = command("check", EXAMPLES / "paper-35m", "--formats", "json,bc3", "-o", "out")
    assert checked.exit_code == 1
    assert checked.stdout.startswith("FAIL")
    assert "transverse.web" in checked.stdout
    assert results("out")["verdict"] == "fail"
    assert names("out") == ["design.yaml", "quantities.bc3", "results.json"]


def test_with_no_feasible_design_the_checks_and_limits_in_the_way_are_named(command, project_with):
    run = command("run", project_with(beam_depth_m=[0.9, 1.0]), "--formats", "json", "-o", "out")
    assert run.exit_code == 1
    assert "PASS" not in run.stdout
    assert "stress.casting_tension" in run.stdout
    assert "search.limits.beam_depth_m: max 1" in run.stdout
    assert results("out")["verdict"] == "fail"
    assert results("out")["search"]["feasible"] is False


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["run", "nowhere"], "no such folder"),
        (["run", EXAMPLES / "paper-20m", "--formats", "docx"], "pdf,html,xlsx,bc3,dxf,ifc,json"),
        (["run", EXAMPLES / "paper-20m", "--jobs", 0], "--jobs"),
        (["run", EXAMPLES / "paper-20m", "--lang", "fr"], "language"),
        (["run", EXAMPLES / "paper-20m", "--algorithm", "magic"], "memetic"),
        (["run", EXAMPLES / "paper-20m", "--seed", -1], "seed"),
        (["check", EXAMPLES / "paso-superior"], "design: missing"),
        (["new", "mine", "--from", "paper-21m"], "paper-20m"),
    ],
)
def test_bad_usage_exits_2_with_a_message_and_writes_nothing(command, words, said):
    done = command(*words)
    assert (done.exit_code, done.stdout) == (2, "")
    assert said in done.stderr
    assert names(".") == []


def test_a_bad_value_names_file_line_and_key(command):
    Path("bridge.yaml").write_text(
        "codes: {concrete: EHE-08, actions: IAP-98}\ndeck:\n  span_m: 35000\n  width_m: 12\n"
    )
    done = command("run", ".")
    assert done.exit_code == 2
    assert all(part in done.stderr for part in ("bridge.yaml", "3", "deck.span_m", "35000"))


def test_an_unusable_output_folder_exits_3_before_the_search(command, project_with):
    Path("taken").write_text("a file")
    done = command("run", project_with(), "-o", "taken/out", "--formats", "json")
    assert done.exit_code == 3
    assert "Cannot write" in done.stderr
    assert "Searching" not in done.stderr


def test_a_command_never_overwrites_its_input(command, designed):
    command("check", designed, "--formats", "json", "-o", "out")
    before = Path("out/design.yaml").read_bytes()
    done = command("check", "out/design.yaml", "--formats", "json", "-o", "out")
    assert done.exit_code == 2
    assert "--output" in done.stderr
    assert Path("out/design.yaml").read_bytes() == before


def test_new_never_overwrites(command):
    assert command("new", "mine").exit_code == 0
    Path("mine/bridge.yaml").write_text("edited")
    assert command("new", "mine").exit_code == 2
    assert Path("mine/bridge.yaml").read_text() == "edited"


def test_quiet_prints_nothing_and_check_accepts_the_options_of_the_search(command, designed):
    search = ["--seed", 3, "--algorithm", "paper", "--jobs", 2]
    done = command("check", designed, "--formats", "json", "--quiet", *search)
    assert (done.exit_code, done.stdout, done.stderr) == (0, "", "")


def test_schema_is_json(command):
    assert "deck" in json.loads(command("schema").stdout)["properties"]


def test_help_and_version_load_no_heavy_library():
    for flag, said in (("--help", "Exit status"), ("--version", ubeam_report.__version__)):
        done = subprocess.run([TOOL[0], "-X", "importtime", *TOOL[1:], flag], capture_output=True, text=True)
        assert said in done.stdout
        assert "typer" in done.stderr
        assert not any(name in done.stderr for name in ("numpy", "pydantic", "weasyprint", "matplotlib"))


@pytest.mark.skipif(os.name == "nt", reason="POSIX locales")
def test_an_ascii_locale_and_a_folder_with_spaces_and_accents(designed):
    folder = designed.rename("puente de Alcañiz")
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = subprocess.run(
        [*TOOL, "check", folder, "--lang", "es", "--formats", "html,xlsx,bc3,json"],
        env={**os.environ, **ascii_only},
        capture_output=True,
    )
    assert done.returncode == 0, done.stderr
    out = Path("outputs/puente de Alcañiz/check")
    assert len(names(out)) == 5
    assert "Ø" in (out / "design.yaml").read_text(encoding="utf-8")


@pytest.mark.skipif(os.name == "nt", reason="POSIX signals")
def test_ctrl_c_ends_cleanly_and_keeps_the_earlier_documents():
    Path("out").mkdir()
    Path("out/results.json").write_text("earlier")
    with subprocess.Popen(
        [*TOOL, "run", EXAMPLES / "muro-de-alcoy", "-o", "out", "--formats", "json"],
        stderr=subprocess.PIPE,
        text=True,
        # A shell ignores Ctrl-C in its background jobs, and their children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as running:
        assert "Searching" in running.stderr.readline()
        running.send_signal(signal.SIGINT)
        said = running.stderr.read()
    assert running.returncode == 130
    assert "Traceback" not in said
    assert names("out") == ["results.json"]
    assert Path("out/results.json").read_text() == "earlier"


def test_a_design_from_a_subfolder_stays_with_its_project(command, designed):
    for _ in range(2):
        command("check", designed, "--formats", "json", "-o", "outputs/designed")
    assert command("check", "outputs/designed/previous/design.yaml", "--formats", "json").exit_code == 0
    Path("outputs/designed/kept").mkdir()
    Path("outputs/designed/previous").rename("outputs/designed/kept/1")
    assert command("check", "outputs/designed/kept/1/design.yaml", "--formats", "json").exit_code == 0
    assert names("outputs") == ["designed"]
