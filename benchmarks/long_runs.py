"""Add to best_known.json one long search of each project, two at a time.

    python -m benchmarks.long_runs [PROJECT ...]

Without names it takes the six projects of benchmarks/projects; the paper's are 20, 25, 30, 35 and 40.
"""

import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat

from benchmarks.best_known import CORES, UNTUNED, offer, refresh, searched

# A seed that no other benchmark uses. More generations also make the search more patient.
LONG = {"search.seed": 1001, "search.population": 150, "search.generations": 200}


def main():
    names = sys.argv[1:] or UNTUNED
    print("project | cost | verifications | CPU seconds")
    with ProcessPoolExecutor(CORES) as pool:
        for name, found in zip(names, pool.map(searched, names, repeat(LONG)), strict=True):
            cost, design, outcome, seconds = found
            refresh(name)
            offer(name, "memetic, long", design, cost)
            print(name, cost, f"{outcome.evaluations:,}", f"{seconds:.0f}", sep=" | ", flush=True)


if __name__ == "__main__":
    main()
