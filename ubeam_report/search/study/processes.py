"""Runs on this machine's cores."""

import sys
from collections.abc import Generator, Sequence
from concurrent.futures import Future
from concurrent.futures.process import BrokenProcessPool
from queue import SimpleQueue

from ubeam_report.errors import OutputError
from ubeam_report.search.processes import can_start_processes, next_item, process_pool, starting
from ubeam_report.search.study.run import Run, Task, perform

# Windows cannot wait for more processes at once, and ProcessPoolExecutor refuses them.
_MOST_WORKERS_ON_WINDOWS = 61


def worker_count(jobs: int, tasks: int) -> int:
    """Return how many processes to start for this many tasks, when the user allows `jobs`."""
    return min(jobs, tasks, _MOST_WORKERS_ON_WINDOWS if sys.platform == "win32" else jobs)


def on_processes(tasks: Sequence[Task], jobs: int) -> Generator[Run, None, None]:
    """Yield each run as it ends. Closing the generator stops the runs under way."""
    workers = worker_count(jobs, len(tasks))
    if workers <= 1 or not can_start_processes():
        yield from map(perform, tasks)
        return
    ended: SimpleQueue[Future[Run]] = SimpleQueue()
    try:
        with process_pool(workers) as pool:
            with starting():
                for task in tasks:
                    pool.submit(perform, task).add_done_callback(ended.put)
            for _ in tasks:
                yield next_item(ended).result()
    except BrokenProcessPool as error:
        raise OutputError(
            "A process of the study ended unexpectedly. The finished runs are saved: start the study again, "
            "with fewer --jobs if memory ran out."
        ) from error
