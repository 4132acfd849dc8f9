"""Whole commands against release 1.0 and against one another, as ratios of wall time.

python -m benchmarks.commands [--repeats N] [release|formats|skew|shell|beams ...]
"""

import argparse
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path

import yaml

import ubeam_report
from benchmarks.usage import CHECKOUT, Usage, measured
from ubeam_report.resources import EXAMPLES
from ubeam_report.solvers.shell import response

RELEASE_1 = "67097c5"
FORMATS_1 = "pdf,html,xlsx,bc3,json"
MURO = Path("projects", "muro-de-alcoy")


def compare(title: str, first: Callable[[], Usage], second: Callable[[], Usage], repeats: int) -> None:
    """Print the median usage of two commands that take turns, and the first's time over the second's."""
    rounds = [(first(), second()) for _ in range(repeats)]
    ours, other = (sorted(side, key=lambda one: one.wall)[repeats // 2] for side in zip(*rounds, strict=True))
    ratio = statistics.median(one.wall / two.wall for one, two in rounds)
    print(f"| {title} | {ours} | {other} | {ratio:.2f} |", flush=True)


def changed(example: str, scratch: Path, search: dict | None = None, **deck: float) -> Path:
    """Return a copy of an example with those keys of `search` and `deck` changed."""
    folder = Path(shutil.copytree(EXAMPLES / example, Path(tempfile.mkdtemp(dir=scratch), example)))
    file = folder / "bridge.yaml"
    project = yaml.safe_load(file.read_text(encoding="utf-8"))
    project["deck"] |= deck
    project["search"] |= search or {}
    file.write_text(yaml.safe_dump(project), encoding="utf-8")
    return folder


def release(scratch: Path, repeats: int) -> None:
    old, archive = scratch / "release-1", scratch / "release-1.tar"
    subprocess.run(["git", "archive", "--output", archive, RELEASE_1], cwd=CHECKOUT, check=True)
    with tarfile.open(archive) as files:
        files.extractall(old, filter="data")
    subprocess.run([sys.executable, "-m", "compileall", "-q", old / "ubeam_report"], check=True)
    for command, formats in (("run", FORMATS_1), ("check", "pdf")):
        arguments = (command, MURO, "--formats", formats, "-o")
        ours = partial(measured, *arguments, scratch / "now")
        theirs = partial(measured, *arguments, scratch / "then", tree=old)
        compare(f"`{command} --formats {formats}` over release 1.0", ours, theirs, repeats)


def formats(scratch: Path, repeats: int) -> None:
    run = partial(measured, "run", EXAMPLES / "paso-superior", "-o", scratch / "formats")
    without = partial(run, "--formats", FORMATS_1)
    compare("paso-superior: with drawings and IFC over without", run, without, repeats)


def skew(scratch: Path, repeats: int) -> None:
    skewed, square = (
        partial(measured, "run", changed("paso-esviado", scratch, skew_deg=angle), "-o", scratch / "skew")
        for angle in (30, 0)
    )
    compare("paso-esviado: a skew of 30° over none", skewed, square, repeats)


def shell(scratch: Path, repeats: int) -> None:
    """On one core, so that the parts of a run add up. A profiler would slow those parts unequally."""
    import_module("ubeam_report.api")  # so that every module that names the shell is loaded
    original, spent = response.shell_effects, []

    def timed(*arguments):
        started = time.perf_counter()
        try:
            return original(*arguments)
        finally:
            spent.append(time.perf_counter() - started)

    for module in list(sys.modules.values()):
        if module.__name__.startswith("ubeam_report") and vars(module).get("shell_effects") is original:
            module.shell_effects = timed
    started = time.perf_counter()
    ubeam_report.run(EXAMPLES / "paso-superior", scratch / "shell", jobs=1)
    whole, part = time.perf_counter() - started, sum(spent)
    print(f"| paso-superior: the shell over a run | {part:.1f} s | {whole:.1f} s | {part / whole:.2f} |")


def beams(scratch: Path, repeats: int) -> None:
    """The largest batches come first, so a few generations reach the peak of a whole search."""
    wide = changed("paso-esviado", scratch, {"generations": 3}, beams=10, width_m=30)
    print(f"| Ten beams, 30 m wide | {measured('run', wide, '-o', scratch / 'wide')} | | |", flush=True)


def main() -> None:
    parts = {part.__name__: part for part in (release, formats, skew, shell, beams)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("parts", nargs="*", default=list(parts))
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for name in options.parts:
            parts[name](Path(scratch), options.repeats)


if __name__ == "__main__":
    main()
