"""Runs on several processes and on a Dask cluster. Every process and socket here is the test's own."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager, suppress

import distributed
import psutil
import pytest

from tests.search.study_support import saved_runs, study, wait_until, write_project
from ubeam_report.errors import InputError, OutputError
from ubeam_report.search.study import cluster, plan
from ubeam_report.search.study.saved import read_run

VARY, RUNS = "span_m=26,30", 2
ANY_PORT = "127.0.0.1:0"  # left to itself, Dask serves its status on every interface


@pytest.fixture(scope="module")
def in_one_process(tmp_path_factory):
    return study(write_project(tmp_path_factory.mktemp("one")), VARY, runs=RUNS).files[0].read_bytes()


def test_results_do_not_depend_on_jobs(tmp_path, in_one_process):
    assert study(write_project(tmp_path), VARY, runs=RUNS, jobs=2).files[0].read_bytes() == in_one_process


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    return True


def press_ctrl_c(command, workers):
    os.killpg(command.pid, signal.SIGINT)


@pytest.mark.skipif(os.name != "posix", reason="sends signals to a process group")
@pytest.mark.parametrize(
    ("stop", "status", "message"),
    [
        (press_ctrl_c, 130, "Interrupted"),
        (lambda command, workers: workers[0].kill(), 3, "The finished runs are saved"),
        (lambda command, workers: command.kill(), -9, ""),
    ],
    ids=["Ctrl-C", "worker killed", "command killed"],
)
def test_a_stopped_study_leaves_its_runs_and_no_process(tmp_path, stop, status, message):
    project = write_project(tmp_path)
    options = ["--vary", VARY, "--runs", "50", "--jobs", "2", "--formats", "json", "-o", tmp_path / "out"]
    command = subprocess.Popen(
        [sys.executable, "-m", "ubeam_report", "study", project, *options],
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
    )
    try:
        wait_until(lambda: saved_runs(project) or command.poll() is not None)
        children = psutil.Process(command.pid).children(recursive=True)
        workers = [child for child in children if "--multiprocessing-fork" in child.cmdline()]
        assert len(workers) == 2
        stop(command, workers)
        errors = command.communicate(timeout=180)[1]
        wait_until(lambda: all(map(has_ended, children)))
    finally:
        with suppress(ProcessLookupError):
            os.killpg(command.pid, signal.SIGKILL)
    assert command.returncode == status
    assert message in errors and "Traceback" not in errors
    assert 0 < len(saved_runs(project)) < 100
    assert all(map(read_run, saved_runs(project)))

    def stop_at_once(step, done, total):
        assert (done, total) == (len(saved_runs(project)), 100)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        study(project, VARY, runs=50, progress=stop_at_once)


def local_cluster(**options):
    """Its workers, if any, are threads of this process."""
    return distributed.LocalCluster(
        host="127.0.0.1",
        protocol="tcp://",
        processes=False,
        dashboard_address=ANY_PORT,
        worker_dashboard_address=ANY_PORT,
        scheduler_kwargs={"dashboard": False},
        **options,
    )


@contextmanager
def worker_process(local, name, folder, first="pass"):
    program = f"import sys; {first}; from distributed.cli.dask_worker import main; main()"
    options = ["--name", name, "--nthreads", "1", "--no-nanny", "--local-directory", folder]
    options += ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", ANY_PORT]
    with subprocess.Popen([sys.executable, "-c", program, local.scheduler_address, *options]) as worker:
        try:
            wait_until(lambda: name in local.scheduler.aliases)
            yield worker
        finally:
            worker.kill()


def test_a_cluster_that_loses_a_busy_worker_gives_the_same_study(tmp_path, in_one_process):
    with (
        local_cluster(n_workers=0) as local,
        worker_process(local, "one", tmp_path) as one,
        worker_process(local, "other", tmp_path) as other,
    ):

        def kill_a_busy_worker(step, done, total):
            if done == 1:
                busy = wait_until(lambda: [w for w in local.scheduler.workers.values() if w.processing])[0]
                {"one": one, "other": other}[busy.name].kill()

        project, address = write_project(tmp_path), local.scheduler_address
        outcome = study(project, VARY, runs=RUNS, scheduler=address, progress=kill_a_busy_worker)
        assert len(local.scheduler.workers) == 1
    assert outcome.files[0].read_bytes() == in_one_process


def test_a_worker_without_the_program_is_refused(tmp_path):
    with (
        local_cluster(n_workers=0) as local,
        worker_process(local, "bare", tmp_path, first="sys.modules['ubeam_report'] = None"),
        pytest.raises(InputError, match=r"the worker tcp://\S+ cannot load ubeam-report"),
    ):
        study(write_project(tmp_path), VARY, scheduler=local.scheduler_address)


def test_a_worker_of_another_version_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(plan, "program_identity", lambda: "0.9.0+0")
    project = write_project(tmp_path)
    with local_cluster(n_workers=1) as local, pytest.raises(InputError, match="Install the same version"):
        study(project, VARY, scheduler=local.scheduler_address)
    assert not saved_runs(project)


def test_a_cluster_that_loses_all_its_workers_leaves_the_finished_runs(tmp_path, monkeypatch):
    project = write_project(tmp_path)
    with local_cluster(n_workers=1, threads_per_worker=1) as local:

        def close_the_worker(step, done, total):
            if done == 1:
                monkeypatch.setattr(cluster, "PATIENCE_SECONDS", 0.5)
                local.scale(0)

        with pytest.raises(OutputError, match="Finished runs are saved"):
            study(project, VARY, runs=20, scheduler=local.scheduler_address, progress=close_the_worker)
    assert saved_runs(project)


def test_a_scheduler_without_workers(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "PATIENCE_SECONDS", 2)
    with local_cluster(n_workers=0) as local, pytest.raises(InputError, match="has no workers"):
        study(write_project(tmp_path), VARY, scheduler=local.scheduler_address)


def test_an_address_without_a_scheduler(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "PATIENCE_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        place = f"127.0.0.1:{deaf.getsockname()[1]}"
        for address in (f"tcp://{place}", f"nonsense://{place}", " "):
            with pytest.raises(InputError, match="the address that `dask scheduler` prints"):
                study(write_project(tmp_path), VARY, scheduler=address)


def test_a_scheduler_without_the_extra(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"pip install 'ubeam-report\[dask\]'"):
        study(write_project(tmp_path), VARY, scheduler="tcp://127.0.0.1:0")
