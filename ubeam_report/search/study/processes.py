"""Runs on this machine's cores."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from multiprocessing.connection import Connection, wait

from ubeam_report.errors import OutputError
from ubeam_report.search.study.run import Run, Task, perform


def on_processes(tasks: Sequence[Task], jobs: int) -> Generator[Run, None, None]:
    """Each run as it ends. Closing the generator stops the runs under way."""
    workers = min(jobs, len(tasks))
    if workers <= 1:
        yield from map(perform, tasks)
        return
    context = multiprocessing.get_context("spawn")
    lifeline, held_end = context.Pipe(duplex=False)
    pool = ProcessPoolExecutor(workers, context, initializer=_follow_parent, initargs=(lifeline,))
    try:
        with _interrupts_ignored():
            futures = [pool.submit(perform, task) for task in tasks]
        for future in as_completed(futures):
            yield future.result()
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
