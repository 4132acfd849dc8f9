"""A second core for one search.

The work is cut into the same pieces whether or not there is a second core, so no result depends on it.
"""

import pickle
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack, suppress
from functools import lru_cache
from importlib import import_module
from queue import SimpleQueue
from typing import Any, Self, TypeVar

from threadpoolctl import threadpool_limits

from ubeam_report.search.processes import can_start_processes, next_item, process_pool, starting

Shared = TypeVar("Shared")
Piece = TypeVar("Piece")
Answer = TypeVar("Answer")


class Cores:
    """This process and, if `jobs` allows and the search is long enough to ask for it, one more.

    Use it in a `with` block, whose end stops the second process.
    """

    def __init__(self, jobs: int = 1) -> None:
        self._may_start = jobs > 1 and can_start_processes()
        self._pool: ProcessPoolExecutor | None = None
        self._loaded: Future[None] = Future()
        self._cleanup = ExitStack()
        self._sent: tuple[object, bytes] = (None, pickle.dumps(None))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool = None
        self._cleanup.close()

    def start_second(self) -> None:
        """Start the second process, which loads the program meanwhile. Where that fails, one core works."""
        if not self._may_start:
            return
        self._may_start = False
        with suppress(OSError, NotImplementedError):
            pool = self._cleanup.enter_context(process_pool(1))
            with starting():
                self._loaded = pool.submit(_load_program)
            self._pool = pool

    def map(
        self, work: Callable[[Shared, Piece], Answer], shared: Shared, pieces: Sequence[Piece]
    ) -> list[Answer]:
        """Return `work(shared, piece)` for each piece, in order. The second process takes every other one."""
        if self._pool is None or len(pieces) < 2 or not self._loaded.done():
            return [work(shared, piece) for piece in pieces]
        if self._sent[0] is not shared:
            self._sent = (shared, pickle.dumps(shared))
        answers: dict[int, Answer] = {}
        ended: SimpleQueue[Future[list[Answer]]] = SimpleQueue()
        try:
            self._pool.submit(_work_on, work, self._sent[1], pieces[1::2]).add_done_callback(ended.put)
            answers |= {row: work(shared, pieces[row]) for row in range(0, len(pieces), 2)}
            answers |= dict(zip(range(1, len(pieces), 2), next_item(ended).result(), strict=True))
        except BrokenProcessPool:  # it was killed, perhaps for want of memory: carry on alone
            self._pool = None
        return [answers[row] if row in answers else work(shared, piece) for row, piece in enumerate(pieces)]


def _load_program() -> None:
    import_module("ubeam_report.search.alternatives")
    threadpool_limits(1)


@lru_cache(maxsize=2)
def _unpacked(shared: bytes) -> Any:
    """One object for all of a search's pieces, so that what it works out about itself is kept."""
    return pickle.loads(shared)


def _work_on(work: Callable[[Any, Piece], Answer], shared: bytes, pieces: Sequence[Piece]) -> list[Answer]:
    return [work(_unpacked(shared), piece) for piece in pieces]
