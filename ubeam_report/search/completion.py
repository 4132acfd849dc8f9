"""Fill in what a design leaves out: its sleeves and bar groups."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from itertools import product

import numpy as np

from ubeam_report.analysis.beam import Analysis, analyse
from ubeam_report.analysis.geometry import geometry_of
from ubeam_report.arrays import Array, take, where
from ubeam_report.checks.catalogue import all_checks
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.deck.bars import BAR_GROUPS, BarChoice, Reinforcement
from ubeam_report.deck.design import Design
from ubeam_report.deck.variables import MOST_SLEEVED_SEGMENTS, Designs
from ubeam_report.project.model import Project
from ubeam_report.search.evaluator import Evaluator

_SLEEVES = ("sleeved_layer_2", "sleeved_layer_3")


def chosen_bars(choices: Mapping[str, Array], row: int) -> dict[str, tuple[BarChoice, ...]]:
    return {name: tuple(BAR_GROUPS[name].choices[i] for i in places[row]) for name, places in choices.items()}


def _excess(analysis: Analysis, bars: Reinforcement) -> Array:
    """How far each check fails, shape (check ids, n)."""
    by_id = defaultdict(list)
    for check in all_checks(analysis, bars):
        by_id[check.id].append(check)
    used = np.array([worst(checks, len(analysis.designs)) for checks in by_id.values()])
    return where(used > PASS_MARK, used - 1, 0.0)


def complete(project: Project, design: Design) -> Design:
    """The cheapest completion that passes; failing that, the one that fails the fewest checks by least."""
    missing = [name for name in _SLEEVES if name not in design.values]
    if not missing and design.bars.keys() == BAR_GROUPS.keys():
        return design
    # The search's limits bind the search alone.
    project = replace(project.for_design(design), search=replace(project.search, bar_limits={}))
    options = [
        {**design.values, **dict(zip(missing, map(float, segments), strict=True))}
        for segments in sorted(product(range(MOST_SLEEVED_SEGMENTS + 1), repeat=len(missing)), key=sum)
    ]
    given = take(design.reinforcement(), np.zeros(len(options), dtype=np.intp))
    geometry = geometry_of(project, Designs.from_values(options), given, design.strand_rows)
    evaluator = Evaluator(project)
    analysis = analyse(project, geometry, evaluator.respond(geometry))
    found = evaluator.evaluate_analysis(analysis, given)
    sized = {name: BAR_GROUPS[name].catalogue.pick(places) for name, places in found.choices.items()}
    excess = _excess(analysis, {**given, **sized})
    failures, severity = (excess > 0).sum(axis=0), excess.sum(axis=0).round(2)
    row = int(np.lexsort((found.objective.round(2), severity, failures))[0])
    bars = {**design.bars, **chosen_bars(found.choices, row)}
    added = ["sleeved_segments"] * bool(missing) + [name for name in BAR_GROUPS if name not in design.bars]
    return replace(
        design,
        values=options[row],
        bars={name: bars[name] for name in BAR_GROUPS},
        sized=tuple(dict.fromkeys([*design.sized, *added])),
    )
