"""Fill in what a design leaves out: its sleeves and bar groups."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ubeam_report.arrays import Array, take
from ubeam_report.checks.catalogue import all_checks
from ubeam_report.costing.objective import objective
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.bars import BAR_GROUPS, BarChoice
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.sizing.bars import size
from ubeam_report.sizing.repair import excess_by_id, repaired
from ubeam_report.sizing.sleeves import SLEEVES, sleeve_options, written_down
from ubeam_report.solvers.both_models import response_of_both


def chosen_bars(choices: Mapping[str, Array], row: int) -> dict[str, tuple[BarChoice, ...]]:
    """Return one design's bars in each zone, from the places in the catalogues of a batch."""
    return {name: tuple(BAR_GROUPS[name].choices[i] for i in places[row]) for name, places in choices.items()}


def complete(project: Project, design: Design) -> Design:
    """Return the cheapest completion that passes, or else the one that fails the fewest checks by least."""
    missing = [name for name in SLEEVES if name not in design.values]
    if not missing and design.bars.keys() == BAR_GROUPS.keys():
        return design
    if design.losses:  # what was built was sized for sound steel
        return replace(complete(project, replace(design, losses={})), losses=design.losses)
    project = project.for_design(design)
    options = sleeve_options(project, design)
    given = take(design.reinforcement(), np.zeros(len(options), dtype=np.intp))
    geometry = geometry_of(project, options, given, design.strand_rows)
    analysis = analyse(project, geometry, response_of_both(project, geometry))
    sized = size(analysis, given, allowed={})  # the search's limits bind the search alone
    excess = np.array(list(excess_by_id(all_checks(analysis, sized.bars), len(options)).values()))
    failures = (excess > 0).sum(axis=0)
    severity = excess.sum(axis=0).round(2)
    row = np.lexsort((objective(project, geometry, sized.bars).round(2), severity, failures))[:1]
    choices = take(sized.choices, row)
    if failures[row[0]]:
        choices = repaired(take(analysis, row), design.reinforcement(), choices)
    bars = {**design.bars, **chosen_bars(choices, 0)}
    added = ["sleeved_segments"] * bool(missing) + [name for name in BAR_GROUPS if name not in design.bars]
    return replace(
        written_down(project, take(geometry, row), design),
        bars={name: bars[name] for name in BAR_GROUPS},
        sized=tuple(dict.fromkeys([*design.sized, *added])),
    )


def with_sized_confirmed(project: Project, design: Design) -> Design:
    """Return the design with only those names in `sized` whose values the tool would choose again."""
    if not design.sized:
        return design
    sleeves = SLEEVES if "sleeved_segments" in design.sized and not design.strand_rows else ()
    again = complete(
        project,
        replace(
            design,
            values={name: value for name, value in design.values.items() if name not in sleeves},
            bars={name: bars for name, bars in design.bars.items() if name not in design.sized},
            debonding=() if sleeves else design.debonding,
        ),
    )
    edited = {name for name, bars in design.bars.items() if bars != again.bars[name]}
    if design.debonding != again.debonding or any(design.values.get(n) != again.values[n] for n in sleeves):
        edited.add("sleeved_segments")
    return replace(design, sized=tuple(name for name in design.sized if name not in edited))
