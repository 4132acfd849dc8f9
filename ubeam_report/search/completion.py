"""Fill in what a design leaves out: its sleeves and bar groups."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import product

import numpy as np

from ubeam_report.analysis.beam import analyse
from ubeam_report.analysis.geometry import geometry_of
from ubeam_report.arrays import Array, take
from ubeam_report.checks.catalogue import all_checks
from ubeam_report.deck.bars import BAR_GROUPS, BarChoice
from ubeam_report.deck.design import Design
from ubeam_report.deck.variables import MOST_SLEEVED_SEGMENTS, Designs
from ubeam_report.project.model import Project
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.repair import bars_of, excess_by_id, repaired

_SLEEVES = ("sleeved_layer_2", "sleeved_layer_3")


def chosen_bars(choices: Mapping[str, Array], row: int) -> dict[str, tuple[BarChoice, ...]]:
    return {name: tuple(BAR_GROUPS[name].choices[i] for i in places[row]) for name, places in choices.items()}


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
    checks = all_checks(analysis, {**given, **bars_of(found.choices)})
    excess = np.array(list(excess_by_id(checks, len(options)).values()))
    failures, severity = (excess > 0).sum(axis=0), excess.sum(axis=0).round(2)
    row = np.lexsort((found.objective.round(2), severity, failures))[:1]
    choices = take(dict(found.choices), row)
    if failures[row[0]]:
        choices = dict(repaired(take(analysis, row), design.reinforcement(), choices))
    bars = {**design.bars, **chosen_bars(choices, 0)}
    added = ["sleeved_segments"] * bool(missing) + [name for name in BAR_GROUPS if name not in design.bars]
    return replace(
        design,
        values=options[row[0]],
        bars={name: bars[name] for name in BAR_GROUPS},
        sized=tuple(dict.fromkeys([*design.sized, *added])),
    )


def with_honest_credit(project: Project, design: Design) -> Design:
    """`sized` keeps only what the tool would choose again. The rest was edited, or kept, by the engineer."""
    if not design.sized:
        return design
    sleeves = _SLEEVES if "sleeved_segments" in design.sized and not design.strand_rows else ()
    again = complete(
        project,
        replace(
            design,
            values={name: value for name, value in design.values.items() if name not in sleeves},
            bars={name: bars for name, bars in design.bars.items() if name not in design.sized},
        ),
    )
    edited = {name for name, bars in design.bars.items() if bars != again.bars[name]}
    if any(design.values.get(name) != again.values[name] for name in sleeves):
        edited.add("sleeved_segments")
    return replace(design, sized=tuple(name for name in design.sized if name not in edited))
