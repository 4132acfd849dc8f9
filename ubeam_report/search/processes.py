"""Starting the processes that share a search or a study, so that they behave alike on every system."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from multiprocessing.connection import wait
from queue import Empty, SimpleQueue
from types import ModuleType
from typing import Any, TypeVar

_WAKE_SECONDS = 0.2

Item = TypeVar("Item")


def can_start_processes() -> bool:
    """Return whether this process may have children: a daemon may not, and a frozen program has no Python."""
    return not multiprocessing.current_process().daemon and not getattr(sys, "frozen", False)


@contextmanager
def process_pool(workers: int) -> Iterator[ProcessPoolExecutor]:
    """Yield a pool whose processes end with the block, even in the middle of a task.

    A process starts when a task needs it, so the first tasks are to be submitted under `starting`.
    """
    context = multiprocessing.get_context("spawn")
    lifeline, held_end = context.Pipe(duplex=False)
    with lifeline, held_end:
        pool = ProcessPoolExecutor(workers, context, initializer=_follow_parent, initargs=(lifeline,))
        try:
            yield pool
        finally:
            held_end.close()
            pool.shutdown(cancel_futures=True)


@contextmanager
def starting() -> Iterator[None]:
    """Make the processes started meanwhile ignore Ctrl-C, and leave the user's script alone.

    A new process would otherwise run that script again, unless the script guards against it.
    """
    script = sys.modules["__main__"]
    in_main_thread = threading.current_thread() is threading.main_thread()
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN) if in_main_thread else None
    try:
        sys.modules["__main__"] = ModuleType("__main__")
        yield
    finally:
        sys.modules["__main__"] = script
        if handler is not None:
            signal.signal(signal.SIGINT, handler)


def next_item(queue: SimpleQueue[Item], seconds: float = float("inf")) -> Item:
    """Return the queue's next item, or raise queue.Empty after `seconds`.

    It waits in short spells, because on Windows Ctrl-C does not end a wait on a lock.
    """
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with suppress(Empty):
            return queue.get(timeout=_WAKE_SECONDS)
    raise Empty


def _follow_parent(lifeline: Any) -> None:
    """A worker leaves Ctrl-C to its parent, and ends when the parent closes the lifeline or is killed."""

    def watch() -> None:
        wait([lifeline])
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
