"""The search limits that a result sits on, and what one more step of each would save."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.project import Project
from ubeam_report.model.variables import MOST_SLEEVED_SEGMENTS, VARIABLES
from ubeam_report.search.descent import quick_descents
from ubeam_report.search.outcome import ReachedLimit
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.space import BEAM_SHAPE, GENE, LENGTHS, SLEEVES, Side

_GRADE_ITEMS = {"beam_fck": "beam_concrete", "slab_fck": "slab_concrete"}


def reached_limits(scorer: Scorer, genes: Array, *, savings: bool) -> tuple[ReachedLimit, ...]:
    """Return the limits that a design sits on and, if asked, the `savings` of one more step of each."""
    space, found = scorer.space, {}
    for column, side in ends_reached(scorer, genes):
        name, value = VARIABLES[column].name, float(space.table(genes)[column])
        further = genes + (np.arange(len(genes)) == column) * (1 if side == "max" else -1)
        beyond = float(space.table(further)[column])
        exists = beyond != value and is_priced(scorer.evaluator.project, name, beyond)
        found[column, side] = ReachedLimit(name, side, value, beyond if exists else None, None)
    if savings and (ends := [end for end, limit in found.items() if limit.relaxed is not None]):
        for end, saving in zip(ends, _savings(scorer, genes, ends), strict=True):
            found[end] = replace(found[end], saving=saving)
    # A variable with one value sits on both its limits, which is worth saying only where it costs.
    return tuple(limit for (column, _), limit in found.items() if column in space.free or limit.saving)


def ends_reached(scorer: Scorer, genes: Array) -> Iterator[tuple[int, Side]]:
    """Yield each gene of one design that is at an end, but for the ends that no project could move."""
    space = scorer.space
    idle = {LENGTHS} if space.staggered else set(np.array(SLEEVES)[space.empty_layers(genes[None])[0]])
    if space.moulds:  # the family sets the rest of the beam
        idle |= set(range(BEAM_SHAPE.stop)) - {GENE["beam_depth"]}
    if scorer.evaluator.project.bridge.beams == 1:
        idle.add(GENE["beam_spacing"])
    for column, (variable, value) in enumerate(zip(VARIABLES, space.table(genes), strict=True)):
        if column in idle:
            continue
        may_be_zero = column in SLEEVES or variable.name == "top_strands"
        if genes[column] == space.low[column] and value > (0 if may_be_zero else variable.step):
            yield column, "min"
        if genes[column] == space.high[column] and not (column in SLEEVES and value >= MOST_SLEEVED_SEGMENTS):
            yield column, "max"


def is_priced(project: Project, name: str, value: float) -> bool:
    """Return whether a variable may take this value as far as prices go: a grade needs one."""
    return name not in _GRADE_ITEMS or f"{_GRADE_ITEMS[name]}_{value:g}" in project.prices.items


def _savings(scorer: Scorer, genes: Array, ends: list[tuple[int, Side]]) -> list[float]:
    """They count from the end of a descent within the limits, so that only the relaxing is credited."""
    (within,) = quick_descents(scorer, [(scorer.space, genes)])
    relaxed = quick_descents(scorer, [(scorer.space.relaxed(*end), within) for end in ends])
    return list((scorer.scores(within[None]) - scorer.scores(relaxed)).round(2).tolist())
