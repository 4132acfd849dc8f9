"""`run --algorithm paper` at the published settings, 500 designs by 200 generations.

python -m benchmarks.paper [SPAN ...]
"""

import json
import sys
import tempfile
from pathlib import Path

from benchmarks.best_known import SPANS, above, best_known, offer
from benchmarks.commands import measured
from ubeam_report.resources import EXAMPLES


def main():
    for span in [int(text) for text in sys.argv[1:]] or SPANS:
        with tempfile.TemporaryDirectory() as folder:
            options = ("--algorithm", "paper", "--formats", "json", "-o", folder)
            usage = measured("run", EXAMPLES / f"paper-{span}m", *options)
            results = json.loads(Path(folder, "results.json").read_bytes())
        cost, search = offer(span, "paper", results["design"]), results["search"]
        effort = f"{len(search['history'])} generations, {search['evaluations']:,} verifications"
        print(span, usage, effort, cost, above(cost, best_known(span)), sep=" | ", flush=True)


if __name__ == "__main__":
    main()
