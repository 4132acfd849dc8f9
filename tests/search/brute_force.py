"""Designs listed one by one and put through the plain evaluator: none of the search's own machinery."""

from itertools import combinations, product

import numpy as np

from ubeam_report.model.variables import Designs
from ubeam_report.search.evaluator import Evaluator


def objectives(project, designs):
    """Infinite for a design that fails."""
    found = Evaluator(project).evaluate(Designs.from_values(designs))
    return np.where(found.feasible, found.objective, np.inf)


def every_design(project):
    limits = project.search.limits
    return [dict(zip(limits, values, strict=True)) for values in product(*limits.values())]


def neighbours_of(project, values):
    """Every design within two steps of one or two variables."""
    near = {}
    for name, allowed in project.search.limits.items():
        place = allowed.index(values[name])
        near[name] = [value for value in allowed[max(place - 2, 0) : place + 3] if value != values[name]]
    singles = [{name: value} for name in near for value in near[name]]
    pairs = [{a: x, b: y} for a, b in combinations(near, 2) for x, y in product(near[a], near[b])]
    return [{**values, **move} for move in singles + pairs]


def is_local_optimum(project, values):
    own, *around = objectives(project, [values, *neighbours_of(project, values)])
    return bool(np.isfinite(own) and min(around) > own - 0.005)  # half a cent: sums differ in their last bits
