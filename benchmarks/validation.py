"""Check the published decks again, pin their utilisations, and rewrite the tables of docs/validation.md.

    python -m benchmarks.validation          # everything, in about two minutes
    python -m benchmarks.validation costs    # only the table of costs

The costs of our optima are those of best_known.json, which `python -m benchmarks.long_runs` fills.
"""

import json
import re
import sys
from pathlib import Path

from threadpoolctl import threadpool_limits

from benchmarks.best_known import SPANS, best_known
from ubeam_report.checks.cage import CLASH, PLACED_COVER
from ubeam_report.inputs.load import load_project
from ubeam_report.inputs.yaml.save import design_data
from ubeam_report.resources import EXAMPLES
from ubeam_report.result import checked

ROOT = Path(__file__).parents[1]
PINNED = ROOT / "tests" / "validation" / "ehe08_results.json"
PAGE = ROOT / "docs" / "validation.md"
XC = "xc-artesa"
PAPER = tuple(f"paper-{span}m" for span in SPANS)
PUBLISHED_COSTS = (54_865, 66_591, 78_826, 99_840, 109_855)  # euros, the paper's Table 5
# The numbered paragraph of the page that explains each failure of the XC deck, by the start of its id.
CAUSES = {
    "transverse.hogging": 1,
    "transverse.free_end": 1,
    "transverse.cantilever": 1,
    "stress.slab_transverse": 1,
    "cracking.slab_width": 1,
    "fatigue.concrete": 1,
    "fatigue.slab": 1,
    "shear.flange_steel": 1,
    "torsion.slab_steel": 1,
    "shear.slab": 1,
    "transverse.sagging": 2,
    "transverse.longitudinal": 2,
    "detailing.least_steel": 2,
    "transverse.web": 3,
    "transverse.bottom_flange": 3,
    "fatigue.links": 3,
    "cracking.beam_width": 4,
    "deflection.traffic": 5,
    "cracking.decompression": 6,
    "detailing.debonding": 6,
    "detailing.bend_fit": 3,
    "bearing.": 7,
}


def utilisations(verification):
    """Return the utilisation of every check that applies, the audit's included, to four places."""
    # Where each bar lies is the tool's choice, and says nothing about a published design.
    counted = (one for one in verification.results if one.id not in (CLASH, PLACED_COVER))
    return {one.id: round(one.utilisation, 4) for one in counted if one.utilisation is not None}


def _checked(project, design):
    result = checked(project, design)
    found = {"cost": float(result.estimate.total), "utilisations": utilisations(result.verification)}
    return found | {"design": design_data(result.design)}


def pin():
    """Return each published deck's cost, utilisations and complete design, and the XC deck's variants."""
    projects = {name: load_project(EXAMPLES / name) for name in (*PAPER, XC)}
    pinned = {name: _checked(project, project.design) for name, project in projects.items()}
    thicker = load_project(EXAMPLES / XC, {"design.slab_thickness_m": 0.30})
    unsized = load_project(EXAMPLES / XC, {"design.reinforcement": {}, "bearings": {"per_beam_end": 1}})
    variants = [_checked(project, project.design)["utilisations"] for project in (thicker, unsized)]
    pinned[XC]["variants"] = [
        {key: _worse(one, key) for key in _failing(pinned[XC], one)} for one in variants
    ]
    return pinned


def _repeat(key):
    return "audit." + key.replace(".", "_")


def _worse(used, key):
    return max(used.get(key, 0.0), used.get(_repeat(key), 0.0))


def _failing(deck, *others):
    """The checks that fail under either model, in a deck or in any of the other utilisations."""
    every = [deck["utilisations"], *others]
    keys = dict.fromkeys(key for used in every for key in used if not key.startswith("audit."))
    return [key for key in keys if any(_worse(used, key) > 1 for used in every)]


def _cell(used):
    return "–" if not used else f"**{used:.2f}**" if used > 1 else f"{used:.2f}"


def _table(heading, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (heading, ["---"] * len(heading), *rows))


def xc_table(pinned):
    """Return the table of the checks that the XC deck fails as published, in the order of their causes."""
    used, variants = pinned[XC]["utilisations"], pinned[XC]["variants"]
    rows = [
        [
            f"`{key}`",
            *map(_cell, (used[key], used.get(_repeat(key)), *(one[key] for one in variants))),
            str(next((cause for start, cause in CAUSES.items() if key.startswith(start)), "unexplained")),
        ]
        for key in _failing(pinned[XC])
    ]
    heading = ("Utilisation", "Design model", "Shell", "0.30 m slab", "Bars and pad sized", "Cause")
    return _table(heading, sorted(rows, key=lambda row: row[-1]))


def paper_table(pinned):
    """Return the table of the checks that any of the paper's designs fails, each under the worse model."""
    every = [pinned[name]["utilisations"] for name in PAPER]
    rows = [
        [f"`{key}`", *(_cell(_worse(used, key)) for used in every)]
        for key in _failing(pinned[PAPER[0]], *every)
    ]
    return _table(("Utilisation", *(f"{span} m" for span in SPANS)), rows)


def costs_table(pinned):
    """Return the table of the published costs and ours. An optimum that no longer passes is left out."""
    rows = []
    for span, name, published in zip(SPANS, PAPER, PUBLISHED_COSTS, strict=True):
        try:
            cost = best_known(span)
            ours = [f"{cost:,.0f}", f"{100 * (cost / published - 1):+.0f} %"]
        except SystemExit as stale:
            print(f"{span} m: {stale}")
            ours = ["–", "–"]
        rows.append([f"{span} m", f"{published:,}", f"{pinned[name]['cost']:,.0f}", *ours])
    heading = (
        "Span",
        "Published cost (€)",
        "That design with sized bars (€)",
        "The tool's optimum (€)",
        "Over the published",
    )
    return _table(heading, rows)


def main(only_costs):
    if not only_costs:
        PINNED.write_text(json.dumps(pin(), indent=1, ensure_ascii=False) + "\n", "utf-8")
    pinned, page = json.loads(PINNED.read_text("utf-8")), PAGE.read_text("utf-8")
    for name, table in {"xc": xc_table, "paper": paper_table, "costs": costs_table}.items():
        page = re.sub(
            rf"(<!-- {name} -->\n).*?(\n<!-- end -->)", rf"\g<1>\n{table(pinned)}\n\2", page, flags=re.DOTALL
        )
    PAGE.write_text(page, "utf-8")


if __name__ == "__main__":
    with threadpool_limits(1):
        main(sys.argv[1:] == ["costs"])
