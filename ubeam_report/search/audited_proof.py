"""Carry the proof of an exhaustive search over to both models.

Ratios from one design only estimate the shell's demands on another, so they rule nothing out for certain. The
design model alone does: no design costs less under both models than under that one.
"""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.scoring import Scorer, distinct_rows
from ubeam_report.search.space import CONCRETE, space_of
from ubeam_report.sizing.sleeves import written_down
from ubeam_report.solvers.both_models import shell_factors

MOST_RIVALS = 30  # different concrete sections, each of which takes a shell analysis


def best_rival(project: Project, to_beat: float) -> tuple[bool, Design | None]:
    """Return whether every design was settled, and the best one, without bars, that beats the objective.

    Nothing is settled if more than `MOST_RIVALS` sections beat it by the design model alone.
    """
    space = space_of(project)
    genes = space.every_design()
    bounds = Scorer(Evaluator(project), space).scores(genes, to_beat)
    order = np.argsort(bounds, kind="stable")[: np.count_nonzero(bounds < to_beat)]
    if not len(order):
        return True, None
    genes, bounds = genes[order], bounds[order]
    cheapest, section = distinct_rows(genes[:, CONCRETE])
    if len(cheapest) > MOST_RIVALS:
        return False, None
    best: Array | None = None
    for row in np.sort(cheapest):
        if bounds[row] >= to_beat:
            break
        factors = shell_factors(project, geometry_of(project, space.designs(genes[[row]])))
        alike = genes[section == section[row]]
        scores = Scorer(Evaluator(project, factors), space).scores(alike, to_beat)
        if scores.min() < to_beat:
            best, to_beat = alike[[scores.argmin()]], float(scores.min())
    if best is None:
        return True, None
    geometry = geometry_of(project, space.designs(best))
    return True, written_down(project, geometry, Design(values={}, bars={}, sized=tuple(BAR_GROUPS)))
