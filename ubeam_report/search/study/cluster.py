"""Runs on a Dask cluster, which repeats the run of a worker that it loses."""

from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import CancelledError
from queue import Empty, SimpleQueue
from typing import Any

from ubeam_report.errors import InputError, OutputError
from ubeam_report.inputs.text import shown
from ubeam_report.search.processes import next_item
from ubeam_report.search.study.run import Run, Task, perform, program_identity

PATIENCE_SECONDS = 20.0
_EXPECTED = "Expected the address that `dask scheduler` prints, as tcp://HOST:8786."


def on_cluster(tasks: Sequence[Task], address: str) -> Generator[Run, None, None]:
    """Yield each run as it ends. Closing the generator withdraws the runs that have not started."""
    try:
        import distributed
    except ImportError:
        raise InputError("--scheduler needs Dask: pip install 'ubeam-report[dask]'") from None
    dask: Any = distributed  # its calls carry no types
    if not address.strip():
        raise InputError(f"--scheduler: no address. {_EXPECTED}")
    try:
        client = dask.Client(address, timeout=PATIENCE_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise InputError(f"--scheduler: no Dask scheduler answers at {shown(address)}. {_EXPECTED}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=PATIENCE_SECONDS)
        except TimeoutError:
            raise InputError(f"--scheduler: {shown(address)} has no workers; start `dask worker`.") from None
        try:
            _inspect(client)
            yield from _results(client, tasks)
        except (dask.KilledWorker, CancelledError, OSError) as error:
            raise OutputError(
                f"The cluster did not finish the study ({type(error).__name__}). Finished runs are saved: "
                "see that its scheduler and workers are up, and start the study again."
            ) from error


def _inspect(client: Any) -> None:
    """A worker that cannot load a run dies of it without a word to the client, so ask first."""
    try:
        client.run_on_scheduler(program_identity)
    except ImportError:
        raise InputError("--scheduler: the scheduler cannot load ubeam-report; install it there.") from None
    for worker, answer in client.run(program_identity, on_error="return").items():
        # An OSError is a worker that has just left, which the cluster can bear.
        if isinstance(answer, Exception) and not isinstance(answer, OSError):
            raise InputError(f"--scheduler: the worker {worker} cannot load ubeam-report; install it there.")


def _results(client: Any, tasks: Sequence[Task]) -> Iterator[Run]:
    ended: SimpleQueue[Any] = SimpleQueue()
    futures = [client.submit(_perform_there, task, key=f"run-{task.fingerprint}") for task in tasks]
    for future in futures:
        future.add_done_callback(ended.put)
    while futures:
        try:
            future = next_item(ended, PATIENCE_SECONDS)
        except Empty:
            client.wait_for_workers(1, timeout=PATIENCE_SECONDS)  # Dask itself would wait for ever
            continue
        yield future.result()
        futures.remove(future)
        future.release()  # or the cluster would repeat this run if its worker were lost later


def _perform_there(task: Task) -> Run:
    if task.program != program_identity():
        raise InputError(
            f"--scheduler: a worker has ubeam-report {program_identity()}, and this is {task.program}. "
            "Install the same version on both."
        )
    return perform(task)
