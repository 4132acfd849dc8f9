"""A search on two cores. Every process here is the test's own."""

import json
import multiprocessing
import os
import subprocess
import sys

import pytest

from tests.search.study_support import wait_until, write_project
from ubeam_report.search.cores import Cores

# A search that is short, but is told that a second process pays, and waits for it to load.
UNGUARDED_SCRIPT = """
import json, sys
import ubeam_report
from ubeam_report.search import cores, memetic, scoring

print("started")
memetic.Memetic.is_long = True
scoring._WORTH_HALVING = 4
start, submit, sent = cores.Cores.start_second, cores.next_item, []

def start_and_wait(self):
    start(self)
    if self._pool:
        self._loaded.result()

cores.Cores.start_second = start_and_wait
cores.next_item = lambda queue: sent.append(1) or submit(queue)
for jobs in (1, 2):
    ubeam_report.run(sys.argv[1], f"out-{jobs}", formats="json", jobs=jobs)
    print(len(sent))
"""


def test_a_script_without_a_main_guard_runs_once_and_gets_the_same_on_one_core_or_two(tmp_path):
    (tmp_path / "script.py").write_text(UNGUARDED_SCRIPT)
    command = [sys.executable, "script.py", write_project(tmp_path)]
    ended = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert (ended.returncode, ended.stderr) == (0, "")
    started, sent_alone, sent_by_two = ended.stdout.split()
    assert (started, sent_alone) == ("started", "0")
    assert int(sent_by_two) > 0
    one, two = ((tmp_path / f"out-{jobs}" / "results.json").read_bytes() for jobs in (1, 2))
    assert one == two
    assert json.loads(one)["verdict"] == "pass"


def with_process(factor, piece):
    return factor * piece, os.getpid()


def interrupted(_, piece):
    if piece == "here":
        raise KeyboardInterrupt
    wait_until(lambda: False)


def started(cores):
    """The second process, once it takes work."""
    before = multiprocessing.active_children()
    cores.start_second()
    (second,) = set(multiprocessing.active_children()) - set(before)
    wait_until(lambda: cores.map(with_process, 1, [0, 0])[1][1] == second.pid)
    return second


def test_the_work_goes_on_alone_if_the_second_process_is_killed():
    with Cores(2) as cores:
        second, own = started(cores), os.getpid()
        assert cores.map(with_process, 3, [1, 2, 3]) == [(3, own), (6, second.pid), (9, own)]
        second.kill()
        for _ in range(2):
            assert cores.map(with_process, 3, [1, 2, 3]) == [(3, own), (6, own), (9, own)]


def test_ctrl_c_ends_a_second_process_that_is_busy():
    with pytest.raises(KeyboardInterrupt), Cores(2) as cores:
        second = started(cores)
        cores.map(interrupted, None, ["here", "there"])
    assert not second.is_alive()
