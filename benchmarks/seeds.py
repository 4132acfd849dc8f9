"""The default search over 12 seeds at each span: how near the best known, and whether locally optimal.

    python -m benchmarks.seeds [study.json]

Without the study.json of `ubeam-report study projects/paper-study`, it runs that study.
"""

import json
import sys
from pathlib import Path
from statistics import mean

from threadpoolctl import threadpool_limits

import ubeam_report
from benchmarks.best_known import above, best_known, offer, project_at
from tests.search.brute_force import is_local_optimum
from ubeam_report.resources import EXAMPLES


def has_no_better_neighbour(span, design):
    project = project_at(span, {"design": design})
    return is_local_optimum(project, project.design.values)


def main():
    if len(sys.argv) > 1:
        study = json.loads(Path(sys.argv[1]).read_bytes())
    else:
        study = ubeam_report.study(EXAMPLES / "paper-study", formats="json").results
    print(
        "span | best known | passing | mean above | worst above | at the best | local optima | verifications"
    )
    for case in study["cases"]:
        span, runs = round(case["value"]), case["runs"]
        costs = [cost for run in runs if (cost := offer(span, "memetic", run["design"]))]
        best = best_known(span)
        print(
            span,
            f"{best:,.2f}",
            f"{len(costs)} of {len(runs)}",
            above(mean(costs), best),
            above(max(costs), best),
            sum(cost < best + 1 for cost in costs),
            sum(has_no_better_neighbour(span, run["design"]) for run in runs),
            f"{mean(run['evaluations'] for run in runs):,.0f}",
            sep=" | ",
            flush=True,
        )


if __name__ == "__main__":
    with threadpool_limits(1):
        main()
