"""A proof, where the limits leave few designs: each is verified in both models, or a bound rules it out.

A design must pass both models, so its score in the design model alone is a lower bound. Ratios from one
design only estimate the shell's demands on another, so they rule nothing out.
"""

from dataclasses import replace

import numpy as np

from ubeam_report.checks import bearings
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.project import Project
from ubeam_report.search.audit import audited
from ubeam_report.search.descent import neighbours
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.optimise import Found, evaluated
from ubeam_report.search.scoring import Scorer, distinct_rows
from ubeam_report.search.space import CONCRETE, Space
from ubeam_report.solvers.both_models import shell_factors

FEW_DESIGNS = 50_000
MOST_RIVALS = 20  # designs that the bound leaves, each of which takes an analysis by the shell
_HALF_A_CENT = 0.005
# Another design may stand on another pad, so the checks of the winner's pad rule none out.
_PAD_CHECKS = frozenset(spec.id for spec in bearings.SPECS) - {"bearing.uplift"}
_PAD_ROUNDS = 2


def is_exhaustive(space: Space) -> bool:
    """Return whether the limits leave so few designs that the search tries them all."""
    return space.combinations <= FEW_DESIGNS


def best_of_all(project: Project, scorer: Scorer, best: Found) -> tuple[Found, bool]:
    """Return the best design under both models, and whether every other one was settled.

    `best` is an audited design, which rules others out. They are compared at the stiffness and the price of
    the winner's pad. `scorer` lends its space and its cores, and counts the verifications.
    """
    for _ in range(_PAD_ROUNDS):
        pad = best.design.pad
        best, settled = _on_one_pad(project, scorer, best)
        if not settled:
            break
        if best.design.pad == pad:
            count = len(neighbours(scorer.space, best.genes)) if best.feasible else None
            return replace(best, neighbours=count), True
    return best, False


def _on_one_pad(project: Project, scorer: Scorer, best: Found) -> tuple[Found, bool]:
    space, on_pad = scorer.space, best.evaluator.project
    ignored = frozenset() if project.bridge.bearings.pad else _PAD_CHECKS
    alone = Scorer(Evaluator(on_pad), space, scorer.cores, ignored)

    def to_beat() -> float:
        return best.objective - _HALF_A_CENT if best.feasible else alone.least_failure

    genes = space.every_design()
    bounds = alone.scores(genes, to_beat())
    scorer.evaluations += alone.evaluations
    order = bounds.argsort(kind="stable")[: np.count_nonzero(bounds < to_beat())]
    if not len(order):
        return best, True
    genes, bounds = genes[order], bounds[order]
    # The shell's effects depend on the concrete alone, so one analysis serves all its choices of strands.
    cheapest, section = distinct_rows(genes[:, CONCRETE])
    if len(cheapest) > MOST_RIVALS and best.feasible:
        return best, False
    analyses = 0
    for row in np.sort(cheapest):
        if bounds[row] >= to_beat():
            break
        if (analyses := analyses + 1) > MOST_RIVALS:
            return best, False
        factors = shell_factors(on_pad, geometry_of(on_pad, space.designs(genes[[row]])))
        both = Scorer(Evaluator(on_pad, factors), space, scorer.cores, ignored)
        alike = genes[(section == section[row]) & (bounds < to_beat())]
        scores = both.scores(alike, to_beat())
        scorer.evaluations += both.evaluations
        for rival in scores.argsort(kind="stable"):
            if scores[rival] >= to_beat():
                break
            found = audited(project, evaluated(both.evaluator, space, alike[rival]))
            if found.rank < best.rank:
                best = found
            elif (analyses := analyses + 1) > MOST_RIVALS:
                return best, False
    return best, True
