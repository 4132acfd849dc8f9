"""The second process delivers what it can, gets in nobody's way, and never outlives the command."""

import logging
import os
import subprocess
import sys
import time

import pytest

from ubeam_report.assistant import assistant

MODULES = ("json",)


def process_id(_):
    return os.getpid()


def chatty(source):
    print("a library's advice")
    return source.upper()


def warning(source):
    logging.getLogger("ubeam_report").warning("take note")
    return source


def test_tasks_are_done_in_another_process_and_what_they_print_does_no_harm():
    with assistant(MODULES) as second:
        second.start("deck", {"who": process_id, "what": chatty})
        assert second.result("who") not in (None, os.getpid())
        assert second.result("what") == "DECK"


@pytest.mark.parametrize("task", [int, warning, sys.exit, lambda source: source])
def test_a_task_that_fails_warns_dies_or_cannot_be_sent_is_left_to_the_caller(task):
    with assistant(MODULES) as second:
        second.start("deck", {"task": task})
        assert second.result("task") is None


def test_ctrl_c_ends_a_busy_assistant_and_a_task_that_it_has_not_begun_is_not_awaited():
    with pytest.raises(KeyboardInterrupt), assistant(MODULES) as second:
        second.start(3600, {"slow": time.sleep, "later": str})
        assert second.result("later") is None
        raise KeyboardInterrupt
    assert second.result("slow") is None


def test_a_program_that_embeds_python_is_not_started_again(monkeypatch):
    monkeypatch.setattr(sys, "executable", "cad-program")
    monkeypatch.setattr(subprocess, "Popen", None)
    with assistant(MODULES) as second:
        second.start("deck", {"task": len})
        assert second.result("task") is None


def test_a_script_without_a_main_guard_runs_once(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "from ubeam_report.assistant import assistant\n"
        "open(__file__ + '.runs', 'a').write('x')\n"
        "with assistant(['json']) as second:\n"
        "    second.start('deck', {'task': len})\n"
        "    print(second.result('task'))\n"
    )
    assert subprocess.run([sys.executable, script], capture_output=True, text=True).stdout.strip() == "4"
    assert (tmp_path / "script.py.runs").read_text() == "x"
