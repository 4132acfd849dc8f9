"""`run --algorithm paper` at the published settings, 500 designs by 200 generations.

python -m benchmarks.paper [SPAN ...]
"""

import json
import sys
import tempfile
from pathlib import Path

from benchmarks.best_known import SPANS, above, entry_of, offer, refresh
from benchmarks.usage import measured
from ubeam_report.resources import EXAMPLES


def main():
    for span in sys.argv[1:] or SPANS:
        with tempfile.TemporaryDirectory() as folder:
            options = ("--algorithm", "paper", "--formats", "json", "-o", folder)
            usage = measured("run", EXAMPLES / f"paper-{span}m", *options)
            results = json.loads(Path(folder, "results.json").read_bytes())
        cost, search = results["cost"]["total"] if results["verdict"] == "pass" else None, results["search"]
        refresh(span)
        offer(span, "paper", results["design"], cost)
        effort = f"{len(search['history'])} generations, {search['evaluations']:,} verifications"
        print(span, usage, effort, cost, above(cost, entry_of(span)["cost"]), sep=" | ", flush=True)


if __name__ == "__main__":
    main()
