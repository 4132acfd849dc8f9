"""The cheapest deck known at each of the paper's five spans, kept in best_known.json.

Every benchmark offers its results to the table, which takes one only if `check` passes it.
"""

import json
from pathlib import Path

from ubeam_report.inputs.load import load_project
from ubeam_report.inputs.yaml.save import design_data
from ubeam_report.resources import EXAMPLES
from ubeam_report.result import checked

SPANS = (20, 25, 30, 35, 40)
TABLE = Path(__file__).with_suffix(".json")


def project_at(span, changes=None):
    return load_project(EXAMPLES / f"paper-{span}m", changes)


def checked_cost(span, data):
    """The cost of a design, given by the keys of bridge.yaml; None if it fails any check."""
    project = project_at(span, {"design": data})
    result = checked(project, project.design)
    return float(result.estimate.total) if result.passed else None


def _table():
    return json.loads(TABLE.read_text(encoding="utf-8")) if TABLE.exists() else {}


def best_known(span):
    """Its cost, after verifying and pricing its design again."""
    entry = _table()[str(span)]
    if checked_cost(span, entry["design"]) != entry["cost"]:
        raise SystemExit(f"{TABLE.name} is out of date: delete it and run `python -m benchmarks.long_runs`")
    return entry["cost"]


def offer(span, method, design):
    """Note what a method found, as a Design or by its keys. Returns its cost, or None if it fails."""
    data = design if isinstance(design, dict) else design_data(design)
    if (cost := checked_cost(span, data)) is None:
        return None
    table = _table()
    entry = table.setdefault(str(span), {"cost": cost, "by_method": {}, "design": data})
    entry["by_method"][method] = min(cost, entry["by_method"].get(method, cost))
    if cost < entry["cost"]:
        entry.update(cost=cost, design=data)
    text = json.dumps(dict(sorted(table.items())), indent=1, ensure_ascii=False)
    TABLE.write_text(text + "\n", encoding="utf-8")
    return cost


def above(cost, best):
    return "none passes" if cost is None else f"{100 * (cost / best - 1):.2f} %"
