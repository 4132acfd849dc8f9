"""The cheapest deck known for each benchmark project, kept in best_known.json.

A project is named by its folder in benchmarks/projects, or by its span if it is one of the paper's five.
Its cost is the direct cost with any allowance for depth, of a design that passes both models.
"""

import json
import time
from pathlib import Path

from threadpoolctl import threadpool_limits

from ubeam_report.costing.estimate import estimate
from ubeam_report.errors import InputError
from ubeam_report.inputs.load import load_project
from ubeam_report.inputs.yaml.save import design_data
from ubeam_report.resources import EXAMPLES
from ubeam_report.result import checked
from ubeam_report.search.alternatives import optimise_and_verify

SPANS = (20, 25, 30, 35, 40)
FOLDER = Path(__file__).with_name("projects")
UNTUNED = tuple(sorted(folder.name for folder in FOLDER.iterdir()))
TABLE = Path(__file__).with_suffix(".json")
CORES = 2


def project_at(name, changes=None):
    """Return the benchmark project of that name."""
    return load_project(EXAMPLES / f"paper-{name}m" if str(name).isdecimal() else FOLDER / name, changes)


def _cost(priced):
    return float(priced.total + priced.depth_allowance)


def searched(name, changes):
    """Return the cost (None if it fails), the design, the outcome and the CPU seconds of a whole search."""
    project, started = project_at(name, changes), time.process_time()
    with threadpool_limits(1):
        outcome, verification = optimise_and_verify(project, relax_limits=False)
    seconds = time.process_time() - started
    cost = _cost(estimate(project, outcome.design)) if verification.passed else None
    return cost, design_data(outcome.design), outcome, seconds


def checked_cost(name, data):
    """Return the cost of a design, given by the keys of bridge.yaml; None if it fails any check."""
    try:
        project = project_at(name, {"design": data})
    except InputError:  # its bars have left the catalogue
        return None
    with threadpool_limits(1):
        result = checked(project, project.design)
    return _cost(result.estimate) if result.passed else None


def _table():
    return json.loads(TABLE.read_text(encoding="utf-8")) if TABLE.exists() else {}


def _save(table):
    text = json.dumps(dict(sorted(table.items())), indent=1, ensure_ascii=False)
    TABLE.write_text(text + "\n", encoding="utf-8")


def refresh(name):
    """Verify and price the stored design again. It leaves the table if it no longer passes."""
    table = _table()
    if entry := table.pop(str(name), None):
        if cost := checked_cost(name, entry["design"]):
            table[str(name)] = entry if cost == entry["cost"] else entry | {"cost": cost, "by_method": {}}
        _save(table)


def entry_of(name):
    """Return the project's entry as it is stored: `cost`, `design` and the best cost `by_method`."""
    if str(name) not in _table():
        raise SystemExit(
            f"{TABLE.name} has no design that passes: run `python -m benchmarks.long_runs {name}`"
        )
    return _table()[str(name)]


def best_known(name):
    """Return the best known cost, after verifying and pricing its design again."""
    refresh(name)
    return entry_of(name)["cost"]


def offer(name, method, design, cost):
    """Note the verified cost of what a method found, or nothing if it is None."""
    if cost is None:
        return
    table = _table()
    entry = table.setdefault(str(name), {"cost": cost, "by_method": {}, "design": design})
    entry["by_method"][method] = min(cost, entry["by_method"].get(method, cost))
    if cost < entry["cost"]:
        entry.update(cost=cost, design=design)
    _save(table)


def above(cost, best):
    """Return by what percentage a cost lies above the best, as text."""
    return "none passes" if cost is None else f"{100 * (cost / best - 1):.2f} %"
