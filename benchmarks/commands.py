"""Time and peak memory of whole commands, each in a fresh process.

python -m benchmarks.commands [EXAMPLE ...]
"""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from ubeam_report.resources import EXAMPLES

YARDSTICK = "muro-de-alcoy"
OTHERS = ("paso-superior", "eurocode-three-beams", "existing-deck")
_RSS_PER_MB = 2**20 if sys.platform == "darwin" else 2**10


@dataclass(frozen=True)
class Usage:
    status: int
    wall: float
    cpu: float
    megabytes: float

    def __str__(self):
        return f"exit {self.status} | {self.wall:.1f} s wall | {self.cpu:.1f} s CPU | {self.megabytes:.0f} MB"


def measured(*arguments):
    started = time.perf_counter()
    command = [sys.executable, "-m", "ubeam_report", *map(str, arguments), "--quiet"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, used = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    wall = time.perf_counter() - started
    return Usage(process.returncode, wall, used.ru_utime + used.ru_stime, used.ru_maxrss / _RSS_PER_MB)


def main():
    with tempfile.TemporaryDirectory() as scratch:
        yardstick = None
        for name in (YARDSTICK, *(sys.argv[1:] or OTHERS)):
            folder = Path(scratch, name)
            whole = measured("run", EXAMPLES / name, "-o", folder)
            yardstick = yardstick or whole
            print(name, "run", whole, f"{whole.cpu / yardstick.cpu:.2f} × {YARDSTICK}", sep=" | ", flush=True)
            search = measured("run", EXAMPLES / name, "-o", folder / "search", "--formats", "json")
            print(name, "run --formats json", search, sep=" | ")
            bare, report = (
                measured("check", folder / "design.yaml", "-o", folder / "check", "--formats", formats)
                for formats in ("json", "json,pdf,html")
            )
            print(name, "check --formats json", bare, sep=" | ")
            print(name, "with the report", report, f"rendering {report.cpu - bare.cpu:.1f} s CPU", sep=" | ")


if __name__ == "__main__":
    main()
