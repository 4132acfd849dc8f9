"""CPU time to come within 0.5 % of the best known cost: the default search against its peers.

    python -m benchmarks.race [PROJECT ...]

Run `benchmarks.seeds` first. Without names it takes two of its projects, side by side. All methods work in
the design model on the pad of the best known design, and the mark is that design's cost there, after a
descent. A peer is cut off a little after the ratio that it has to show.
"""

import sys
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from statistics import median

from threadpoolctl import threadpool_limits

from benchmarks.best_known import CORES, above, entry_of, project_at
from benchmarks.peers import PEERS, Stop, run_peer
from ubeam_report.search.optimise import optimise

PROJECTS = ("catalogue-skewed-eurocode", "long-span")
SEEDS = (1, 2, 3)
NEAR = 1.005
CUT_OFF = {True: 2.2, False: 10.2}  # times our own time, by whether the peer is given the sizer


def on_best_pad(name, seed):
    """Return the project with that seed, the best known design and that design's pad."""
    project = project_at(name, {"search.seed": seed, "design": entry_of(name)["design"]})
    return project.for_design(project.design)


def our_time(project, goal):
    """Return the CPU seconds until a generation reaches the goal, or infinity if none does."""

    def watch(generation, _):
        if generation.best and generation.best <= goal:
            raise Stop

    started = time.process_time()
    with suppress(Stop):
        optimise(project, progress=watch, relax_limits=False)
        return float("inf")
    return time.process_time() - started


def peer_trials(peer, project, seconds, goal):
    """Return a peer's trials. Once most seeds have been cut off, the others cannot change the median."""
    trials = []
    for seed in SEEDS:
        if sum(trial.reached is None for trial in trials) <= len(SEEDS) // 2:
            trials.append(run_peer(peer, project, seed, seconds=seconds, goal=goal))
    return trials


def race(name):
    """Print the rows of one project."""
    threadpool_limits(1)
    project = on_best_pad(name, SEEDS[0])
    best = optimise(project, start=project.design, relax_limits=False).objective
    times = [our_time(on_best_pad(name, seed), NEAR * best) for seed in SEEDS]
    ours = median(times)
    print(name, "memetic", ", ".join(f"{seconds:.2f}" for seconds in times), 1, sep=" | ", flush=True)
    if ours == float("inf"):
        return
    for peer, (_, sized) in PEERS.items():
        limit = CUT_OFF[sized] * ours
        trials = peer_trials(peer, project, limit, NEAR * best)
        theirs, cost = median(t.reached or float("inf") for t in trials), median(t.cost for t in trials)
        print(
            name,
            peer,
            ", ".join(f"{t.reached:.2f}" if t.reached else f"> {limit:.1f}" for t in trials),
            f"{theirs / ours:.1f}" if theirs < float("inf") else f"> {CUT_OFF[sized]:g}",
            above(cost if cost < 10 * best else None, best),
            sep=" | ",
            flush=True,
        )


def main():
    print("project | method | seconds by seed | median over ours | median cost above the best", flush=True)
    with ProcessPoolExecutor(CORES) as pool:
        list(pool.map(race, sys.argv[1:] or PROJECTS))


if __name__ == "__main__":
    main()
