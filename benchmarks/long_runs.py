"""Fill best_known.json from long runs of the default search and of the peers.

    python -m benchmarks.long_runs [SPAN ...]

`benchmarks.paper` and `benchmarks.seeds` add their results too.
"""

import sys

from threadpoolctl import threadpool_limits

from benchmarks.best_known import SPANS, offer, project_at
from benchmarks.peers import PEERS, run_peer
from ubeam_report.search.optimise import optimise

SEED = 1001  # none that another benchmark uses
LONG = {"search.seed": SEED, "search.population": 200, "search.generations": 200}
PEER_SECONDS = 20


def main():
    for span in [int(text) for text in sys.argv[1:]] or SPANS:
        found = optimise(project_at(span, LONG), relax_limits=False)
        print(span, "memetic, long", offer(span, "memetic, long", found.design), sep=" | ", flush=True)
        for name in PEERS:
            trial = run_peer(name, project_at(span), SEED, seconds=PEER_SECONDS)
            cost = None if trial.genes is None else offer(span, name, trial.design())
            print(span, name, cost, sep=" | ", flush=True)


if __name__ == "__main__":
    with threadpool_limits(1):
        main()
