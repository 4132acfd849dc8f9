"""Runs on this machine's cores."""

import math
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from queue import Empty, SimpleQueue
from typing import TypeVar

from ubeam_report.errors import OutputError
from ubeam_report.search.study.run import Run, Task, perform

# Windows cannot wait for more processes at once, and ProcessPoolExecutor refuses them.
_MOST_WORKERS_ON_WINDOWS = 61
_WAKE_SECONDS = 0.2

Item = TypeVar("Item")


def worker_count(jobs: int, tasks: int) -> int:
    """Return how many processes to start for this many tasks, when the user allows `jobs`."""
    return min(jobs, tasks, _MOST_WORKERS_ON_WINDOWS if sys.platform == "win32" else jobs)


def next_item(queue: SimpleQueue[Item], seconds: float = math.inf) -> Item:
    """Return the queue's next item, or raise queue.Empty after `seconds`.

    It waits in short spells, because on Windows Ctrl-C does not end a wait on a lock.
    """
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with suppress(Empty):
            return queue.get(timeout=_WAKE_SECONDS)
    raise Empty


def on_processes(tasks: Sequence[Task], jobs: int) -> Generator[Run, None, None]:
    """Yield each run as it ends. Closing the generator stops the runs under way."""
    workers = worker_count(jobs, len(tasks))
    if workers <= 1:
        yield from map(perform, tasks)
        return
    context = multiprocessing.get_context("spawn")
    lifeline, held_end = context.Pipe(duplex=False)
    pool = ProcessPoolExecutor(workers, context, initializer=_follow_parent, initargs=(lifeline,))
    ended: SimpleQueue[Future[Run]] = SimpleQueue()
    try:
        with _interrupts_ignored():
            for task in tasks:
                pool.submit(perform, task).add_done_callback(ended.put)
        for _ in tasks:
            yield next_item(ended).result()
    except BrokenProcessPool as error:
        raise OutputError(
            "A process of the study ended unexpectedly. The finished runs are saved: start the study again, "
            'with fewer --jobs if memory ran out. A script must call it under `if __name__ == "__main__":`.'
        ) from error
    finally:
        held_end.close()
        pool.shutdown(cancel_futures=True)
        lifeline.close()


def _follow_parent(lifeline: Connection) -> None:
    """A worker leaves Ctrl-C to its parent, and ends when the parent closes the lifeline or is killed."""

    def watch() -> None:
        wait([lifeline])
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def _interrupts_ignored() -> Iterator[None]:
    """Workers started meanwhile inherit this, so Ctrl-C draws no traceback from one that is still loading."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
