"""What each group of checks costs: the optimum again, with one more group left out each time.

    python benchmarks/cost_of_checks.py [PROJECT]

The decks after the first are unsafe. They only explain a difference from a published cost.
"""

import sys
from contextlib import contextmanager
from pathlib import Path

from threadpoolctl import threadpool_limits

from ubeam_report.checks.record import Check
from ubeam_report.costing.estimate import estimate
from ubeam_report.inputs.load import load_project
from ubeam_report.resources import EXAMPLES
from ubeam_report.search.optimise import optimise

LEFT_OUT = {
    "nothing": (),
    "handling": ("handling.",),
    "the joint": ("interface.",),
    "shear and torsion flow in flanges and slab": ("shear.flange_", "torsion.flange_", "torsion.slab_"),
    "fatigue of links and slab": ("fatigue.links", "fatigue.slab_"),
    "bending across webs and bottom flange": ("transverse.web", "transverse.bottom_flange"),
}
QUANTITIES = ("beam_concrete_m3", "slab_concrete_m3", "beam_steel_kg", "slab_steel_kg", "strand_kg")


@contextmanager
def without(prefixes):
    original = Check.__init__

    def leaving_out(self, id, demand, *rest, **named):
        if id.startswith(prefixes):
            demand, named = 0.0 * demand, {**named, "needs": None}
        original(self, id, demand, *rest, **named)

    Check.__init__ = leaving_out
    try:
        yield
    finally:
        Check.__init__ = original


def main():
    project = load_project(Path(sys.argv[1]) if len(sys.argv) > 1 else EXAMPLES / "paper-35m")
    print("also left out", "direct cost", "base cost", *QUANTITIES, sep=" | ")
    prefixes = ()
    for name, more in LEFT_OUT.items():
        prefixes += more
        with without(prefixes), threadpool_limits(1):
            priced = estimate(project, optimise(project, relax_limits=False).design)
        amounts = (priced.total, priced.base, *(priced.quantities[key] for key in QUANTITIES))
        print(name, *(f"{amount:,.0f}" for amount in amounts), sep=" | ", flush=True)


if __name__ == "__main__":
    main()
