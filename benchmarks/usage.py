"""The time and the memory of one command in a fresh process, with those of its workers."""

import contextlib
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import psutil

CHECKOUT = Path(__file__).parents[1]
_SAMPLING = 0.05  # seconds


@dataclass(frozen=True)
class Usage:
    status: int
    wall: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.wall:.1f} s, {self.megabytes:.0f} MB, exit {self.status}"


def measured(*arguments: object, tree: Path = CHECKOUT) -> Usage:
    """Return the usage of a command of the program in `tree`. Memory is the peak sum over its processes."""
    command = [sys.executable, "-m", "ubeam_report", *map(str, arguments), "--quiet"]
    environment = os.environ | {"PYTHONPATH": str(tree)}
    peak = 0
    started = time.perf_counter()
    with psutil.Popen(command, cwd=tree, env=environment, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(one.memory_info().rss for one in family))
            time.sleep(_SAMPLING)
    usage = Usage(process.returncode, time.perf_counter() - started, peak / 2**20)
    if usage.status not in (0, 1):
        raise RuntimeError(f"{' '.join(command)} ended with {usage.status}")
    return usage
