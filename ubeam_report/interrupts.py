"""Make Ctrl-C stop a command even when a library catches KeyboardInterrupt and carries on."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def interrupts_remembered() -> Iterator[Callable[[], None]]:
    """Yield a function that raises KeyboardInterrupt if Ctrl-C was pressed at any time inside the block.

    The end of the block does the same, also in place of an error that the interrupt may have caused.
    A program that handles or ignores the signal itself is left to do so.
    """
    pressed = False

    def remember(*_: object) -> None:
        nonlocal pressed
        pressed = True
        raise KeyboardInterrupt

    def stop_if_pressed() -> None:
        if pressed:
            raise KeyboardInterrupt

    in_main_thread = threading.current_thread() is threading.main_thread()
    watched = in_main_thread and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    try:
        if watched:
            signal.signal(signal.SIGINT, remember)
        yield stop_if_pressed
    except Exception:
        stop_if_pressed()
        raise
    finally:
        if watched:
            signal.signal(signal.SIGINT, signal.default_int_handler)
    stop_if_pressed()
