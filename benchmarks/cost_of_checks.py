"""What each family of checks costs: the optimum again, with that family left out.

    python -m benchmarks.cost_of_checks [PROJECT]            the rules of practice, one family at a time
    python -m benchmarks.cost_of_checks [PROJECT] --codes    checks of the codes, one more in each row

With `--codes` every deck after the first is unsafe. They only explain a difference from a published cost.
The costs are those of the design model's search, without the shell model's corrections.
"""

import argparse
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from threadpoolctl import threadpool_limits

from ubeam_report.checks import fixing
from ubeam_report.checks.catalogue import SPECS, clause_of
from ubeam_report.checks.record import Check
from ubeam_report.costing.estimate import estimate
from ubeam_report.inputs.load import load_project
from ubeam_report.resources import EXAMPLES
from ubeam_report.search.optimise import optimise

# A family is the rules of practice whose ids start with one of these. They overlap, so the savings do too.
PRACTICE = {
    "shared spacings": (fixing.SHARED_SPACING,),
    "steps between zones": (fixing.ZONE_STEPS,),
    "few diameters": (fixing.FEW_DIAMETERS,),
    "bends that fit the web": (fixing.BEND_FIT,),
    "slab bars that suit the slab": (fixing.SLAB_BAR_SIZE,),
    "all five rules of fixing": fixing.RULES,
    "debonding": ("detailing.debonding",),
    "handling and casting": ("handling.",),
    "stress, cracking, fatigue and deflection": ("stress.", "cracking.", "fatigue.", "deflection."),
}
CODES = {
    "handling": ("handling.",),
    "the joint": ("interface.",),
    "shear and torsion flow in flanges and slab": ("shear.flange_", "torsion.flange_", "torsion.slab_"),
    "fatigue of links and slab": ("fatigue.links", "fatigue.slab_"),
    "bending across webs and bottom flange": ("transverse.web", "transverse.bottom_flange"),
}
QUANTITIES = ("beam_concrete_m3", "slab_concrete_m3", "beam_steel_kg", "slab_steel_kg", "strand_kg")


@contextmanager
def without(prefixes):
    """No project can switch a code's check off, so its records lose their demand as they are made."""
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


def cheapest(project, start=None):
    """Return the search's outcome and its estimate."""
    outcome = optimise(project, start=start, relax_limits=False)
    return outcome, estimate(project, outcome.design)


def show(name, outcome, priced, whole):
    amounts = (priced.total, priced.base, *(priced.quantities[key] for key in QUANTITIES))
    saving = f"{100 * (1 - priced.total / whole.total):.1f} %" if outcome.feasible else "no deck passes"
    print(name, saving, *(f"{amount:,.0f}" for amount in amounts), sep=" | ", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("project", nargs="?", type=Path)
    parser.add_argument("--codes", action="store_true")
    arguments = parser.parse_args()
    project = load_project(
        arguments.project or EXAMPLES / ("paper-35m" if arguments.codes else "paso-superior")
    )
    print("left out", "saving", "direct cost", "base cost", *QUANTITIES, sep=" | ")
    first, whole = cheapest(project)
    show("nothing", first, whole, whole)
    if arguments.codes:
        prefixes = ()
        for name, more in CODES.items():
            prefixes += more
            with without(prefixes):
                show(f"also {name}", *cheapest(project), whole)
        return
    rules = {rule for rule, spec in SPECS.items() if spec.partly_practice or not clause_of(project, rule)}
    for name, prefixes in PRACTICE.items():
        if family := {rule for rule in rules if rule.startswith(prefixes)} - project.switched_off:
            freer = replace(project, switched_off=project.switched_off | family)
            # From the first optimum, so that the search's own scatter does not hide a small saving.
            # Another way of debonding has other variables, and starts afresh.
            start = None if "detailing.debonding" in family else first.design
            show(name, *cheapest(freer, start), whole)


if __name__ == "__main__":
    with threadpool_limits(1):
        main()
