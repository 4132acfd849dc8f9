"""A second process, which makes some of the documents while this one makes the others.

It only ever saves time: whatever it does not deliver, for any reason, the command makes itself, and so
reports any error in the usual way. It writes no file. It is a fresh interpreter that runs this module, so
the caller's script is never imported again and needs no main guard.
"""

import gc
import logging
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import IO, Any

_SPELL = 0.1  # seconds; Windows does not interrupt a longer wait for Ctrl-C


class Assistant:
    """Hands work to the second process. Without one, it delivers nothing."""

    def __init__(self, process: subprocess.Popen[bytes] | None = None) -> None:
        self._process = process
        self._awaited: list[str] = []
        self._delivered: dict[str, Any] = {}
        self._news = threading.Condition()
        self._courier: threading.Thread | None = None

    def __reduce__(self) -> tuple[type["Assistant"], tuple[()]]:
        return Assistant, ()  # a copy of a source has no assistant of its own

    def start(self, source: object, tasks: Mapping[str, Callable[[Any], Any]]) -> None:
        """Have each named task done, in order, on a copy of `source`. Call this once."""
        if self._process is None:
            return
        try:
            order = pickle.dumps((source, tasks))
        except (pickle.PicklingError, TypeError, AttributeError):
            return
        self._awaited = list(tasks)
        self._courier = threading.Thread(target=self._exchange, args=(self._process, order), daemon=True)
        self._courier.start()

    def result(self, name: str) -> Any:
        """Return what a task made, or None if the caller has to do it. Only the task in hand is awaited."""
        with self._news:
            while self._awaited[:1] == [name]:
                self._news.wait(_SPELL)
            return self._delivered.get(name)

    def dismiss(self) -> None:
        """End the process, whatever it is doing."""
        if self._process is not None:
            self._process.kill()
            if self._courier is not None:
                self._courier.join()
            with suppress(OSError), self._process:  # closes the pipes, in which an order may be stuck
                pass

    def _exchange(self, process: subprocess.Popen[bytes], order: bytes) -> None:
        assert process.stdin is not None and process.stdout is not None
        try:
            with suppress(OSError, EOFError, pickle.UnpicklingError):
                process.stdin.write(order)
                process.stdin.flush()
                while self._awaited:
                    name, made = pickle.load(process.stdout)
                    with self._news:
                        self._delivered[name] = made
                        self._awaited.remove(name)
                        self._news.notify_all()
        finally:
            self._awaited = []


@contextmanager
def assistant(modules: Sequence[str]) -> Iterator[Assistant]:
    """Yield an assistant that imports these modules while it waits. With none, no process is started."""
    hired = Assistant(_process(modules) if modules else None)
    try:
        yield hired
    finally:
        hired.dismiss()


def _process(modules: Sequence[str]) -> subprocess.Popen[bytes] | None:
    # In a program that embeds Python, the executable is that program.
    if not Path(sys.executable or "").name.lower().startswith("python"):
        return None
    paths = [str(Path(__file__).parents[1]), *(path for path in sys.path if path and isinstance(path, str))]
    try:
        return subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, *modules],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(paths)},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError:
        return None


class _Objection(logging.Handler):
    """Nobody would read a warning here, so the task fails and the command repeats it."""

    def emit(self, record: logging.LogRecord) -> None:
        raise RuntimeError(record.getMessage())


def _serve(modules: Sequence[str], orders: IO[bytes], answers: IO[bytes]) -> None:
    """If the command is killed, its pipes close and this ends at the next read or write."""
    logging.getLogger("ubeam_report").addHandler(_Objection(logging.WARNING))
    for module in modules:
        import_module(module)
    source, tasks = pickle.load(orders)
    for name, task in tasks.items():
        made = None
        with suppress(Exception):
            made = task(source)
        pickle.dump((name, made), answers)
        answers.flush()


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the command, which then ends this process
    gc.disable()  # the process is short-lived, and collecting would take a tenth of its time
    with os.fdopen(os.dup(sys.stdout.fileno()), "wb") as private:
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # what a library prints must not reach the pipe
        _serve(sys.argv[1:], sys.stdin.buffer, private)
