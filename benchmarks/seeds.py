"""The default search with several seeds, two at a time: how near each comes to the best known cost.

    python -m benchmarks.seeds [--seeds N] [PROJECT ...]

Without names it takes the six projects of benchmarks/projects, on which the search was not tuned. Every
result is offered to best_known.json first, so run `benchmarks.long_runs` before this for a harder mark.
"""

import argparse
from concurrent.futures import ProcessPoolExecutor
from statistics import mean

from benchmarks.best_known import CORES, UNTUNED, above, entry_of, offer, refresh, searched

HEADS = (
    "project | best known | passing | mean above | worst above | local optima | verifications | CPU seconds"
)


def report(name, runs):
    """Print one project's row."""
    refresh(name)
    for cost, design, _, _ in runs:
        offer(name, "memetic", design, cost)
    costs = [cost for cost, *_ in runs if cost]
    best = entry_of(name)["cost"] if costs else None
    print(
        name,
        f"{best:,.2f}" if best else "none",
        f"{len(costs)} of {len(runs)}",
        above(mean(costs) if costs else None, best),
        above(max(costs, default=None), best),
        sum(outcome.neighbours is not None for _, _, outcome, _ in runs),
        f"{mean(outcome.evaluations for _, _, outcome, _ in runs):,.0f}",
        f"{mean(seconds for *_, seconds in runs):.0f}",
        sep=" | ",
        flush=True,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("projects", nargs="*", default=UNTUNED)
    parser.add_argument("--seeds", type=int, default=8)
    options = parser.parse_args()
    print(HEADS)
    with ProcessPoolExecutor(CORES) as pool:
        waiting = {
            name: [pool.submit(searched, name, {"search.seed": seed + 1}) for seed in range(options.seeds)]
            for name in options.projects
        }
        for name, runs in waiting.items():
            report(name, [run.result() for run in runs])


if __name__ == "__main__":
    main()
