"""CPU time to come within 0.5 % of the best known cost: the default search against its peers.

    python -m benchmarks.race [SPAN ...]

A peer is cut off a little after the ratio that it has to show.
"""

import sys
import time
from contextlib import suppress
from statistics import median

from threadpoolctl import threadpool_limits

from benchmarks.best_known import SPANS, above, best_known, project_at
from benchmarks.peers import PEERS, Stop, run_peer
from ubeam_report.search.optimise import optimise

SEEDS = (1, 2, 3)
NEAR = 1.005
CUT_OFF = {True: 3.0, False: 10.5}  # times our own time, by whether the peer is given the sizer


def our_time(span, seed, goal):
    def watch(generation, _):
        if generation.best and generation.best <= goal:
            raise Stop

    project = project_at(span, {"search.seed": seed})
    started = time.process_time()
    with suppress(Stop):
        optimise(project, progress=watch, relax_limits=False)
        return float("inf")
    return time.process_time() - started


def peer_trials(name, span, seconds, goal):
    """Once most seeds have been cut off, the others cannot change the median."""
    trials = []
    for seed in SEEDS:
        if sum(trial.reached is None for trial in trials) <= len(SEEDS) // 2:
            trials.append(run_peer(name, project_at(span), seed, seconds=seconds, goal=goal))
    return trials


def main():
    print("span", "method", "seconds by seed", "median over ours", "median cost above the best", sep=" | ")
    for span in [int(text) for text in sys.argv[1:]] or SPANS:
        best = best_known(span)
        times = [our_time(span, seed, NEAR * best) for seed in SEEDS]
        ours = median(times)
        print(span, "memetic", ", ".join(f"{seconds:.2f}" for seconds in times), 1, sep=" | ", flush=True)
        if ours == float("inf"):
            continue
        for name, (_, sized) in PEERS.items():
            limit = CUT_OFF[sized] * ours
            trials = peer_trials(name, span, limit, NEAR * best)
            theirs, cost = median(t.reached or float("inf") for t in trials), median(t.cost for t in trials)
            print(
                span,
                name,
                ", ".join(f"{t.reached:.2f}" if t.reached else f"> {limit:.1f}" for t in trials),
                f"{theirs / ours:.1f}" if theirs < float("inf") else f"> {CUT_OFF[sized]:g}",
                above(cost if cost < 10 * best else None, best),
                sep=" | ",
                flush=True,
            )


if __name__ == "__main__":
    with threadpool_limits(1):
        main()
