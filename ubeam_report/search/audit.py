"""One design of a search put on its own pad and through the shell model."""

from collections.abc import Collection
from dataclasses import replace

from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.demand_factors import DemandFactors
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.project import Project
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.optimise import Found
from ubeam_report.sizing.completion import chosen_bars
from ubeam_report.sizing.pads import needs_pad, pad_for_both_models, with_pad
from ubeam_report.solvers.both_models import shell_factors


def audited(project: Project, found: Found) -> Found:
    """Return the design on its pad with its bars sized for both models. `project` is the one as loaded.

    Its evaluator then holds that pad and the shell's ratios, which are exact for this design's concrete.
    """
    if needs_pad(project, found.design):
        found = replace(found, design=with_pad(found.design, pad_for_both_models(project, found.design)))
    on_pad = project.for_design(found.design)
    factors = shell_factors(on_pad, geometry_of_design(on_pad, found.design))
    both = sized_again(project, found, factors, found.design.sized)
    is_searched = found.design.bars.keys() - set(found.design.sized)
    if is_searched and found.evaluator.factors.corrections and not both.feasible:
        # The paper's algorithm searches some bars, and it did so with another design's ratios.
        return min(both, sized_again(project, found, factors, found.design.bars), key=lambda one: one.rank)
    return both


def sized_again(project: Project, found: Found, factors: DemandFactors, groups: Collection[str]) -> Found:
    """Return the design, on its pad, with those bar `groups` sized under `factors`, within the limits."""
    design = found.design
    evaluator = Evaluator(project.for_design(design), factors)
    kept = replace(design, bars={name: bars for name, bars in design.bars.items() if name not in groups})
    geometry = geometry_of_design(evaluator.project, kept)
    analysis = analyse(evaluator.project, geometry, evaluator.respond(geometry))
    result = evaluator.evaluate_analysis(analysis, kept.reinforcement())
    bars = {**design.bars, **chosen_bars(result.choices, 0)}
    return Found(
        genes=found.genes,
        design=replace(design, bars=bars, sized=tuple(dict.fromkeys([*design.sized, *groups]))),
        evaluator=evaluator,
        objective=float(result.objective[0]),
        utilisation=float(result.utilisation[0]),
        feasible=bool(result.feasible[0]),
    )
