"""Give a design the smallest standard pad with which the checks of its bearings pass."""

from dataclasses import replace

import numpy as np

from ubeam_report.arrays import take
from ubeam_report.checks import bearings
from ubeam_report.checks.catalogue import in_force
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.demand_factors import DemandFactors, scaled
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.bearings import STANDARD_PADS, Pad, Pads, seating
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.sizing.completion import complete
from ubeam_report.sizing.sleeves import SLEEVES
from ubeam_report.solvers.both_models import shell_factors
from ubeam_report.solvers.design_model import response_of

SIZED_PAD = "bearing_pad"  # its name in `Design.sized`
_SHELL_ROUNDS = 3


def needs_pad(project: Project, design: Design) -> bool:
    """Return whether neither the project nor the design gives a pad."""
    return design.pad is None and project.bridge.bearings.pad is None


def with_pad(design: Design, pad: Pad) -> Design:
    """Return the design on a pad that the tool chose."""
    return replace(design, pad=pad, sized=tuple(dict.fromkeys([*design.sized, SIZED_PAD])))


def smallest_pad(project: Project, design: Design, factors: DemandFactors | None = None) -> Pad:
    """Return the pad for a design with its strands and sleeves, under the design model and `factors`.

    The deck is analysed on each pad in turn, since a pad's stiffness and width change the reactions. Friction
    holds the pad if any size allows that. Where no pad stops uplift, the pad's own checks alone decide.
    """
    project = project.for_design(replace(design, pad=STANDARD_PADS[0]))
    count = len(STANDARD_PADS)
    geometry = take(geometry_of_design(project, design), np.zeros(count, dtype=np.intp))
    geometry = replace(geometry, **seating(project.bridge, geometry.profile, Pads.of(STANDARD_PADS)))
    analysis = analyse(project, geometry, scaled(response_of(project, geometry), factors or DemandFactors()))
    models = (analysis, *analysis.others)
    records = [check for model in models for check in in_force(project, bearings.checks(model))]
    lifts = worst((check for check in records if check.id == "bearing.uplift"), count) > PASS_MARK
    slides = worst((check for check in records if check.id in bearings.ON_FRICTION), count) > PASS_MARK
    own = (check for check in records if check.id not in ("bearing.uplift", *bearings.ON_FRICTION))
    excess = np.maximum(worst(own, count), PASS_MARK)
    # The sort is stable, and the pads are in order of volume.
    best = int(np.lexsort((slides, lifts, excess))[0])
    return replace(STANDARD_PADS[best], located=bool(slides[best]))


def pad_for_both_models(project: Project, design: Design) -> Pad:
    """Return the smallest pad that passes under both structural models.

    The shell is solved for one pad at a time, and its ratios to the design model carry over to the others.
    Those of earlier pads are kept, so that a pad which has failed is not chosen again.
    """
    pad = smallest_pad(project, design)
    factors = DemandFactors()
    for _ in range(_SHELL_ROUNDS):
        on_pad = project.for_design(with_pad(design, pad))
        factors += shell_factors(on_pad, geometry_of_design(on_pad, design))
        analysed, pad = pad, smallest_pad(project, design, factors)
        if replace(pad, located=False) == replace(analysed, located=False):
            break
    return pad


def complete_with_pad(project: Project, design: Design) -> Design:
    """Return the design with the pad, the sleeves and the bars that it leaves out."""
    if needs_pad(project, design):
        # The pad follows the camber, and so the sleeves; the bars then follow the pad's stiffness.
        sleeved = design if all(name in design.values for name in SLEEVES) else complete(project, design)
        design = with_pad(design, pad_for_both_models(project, sleeved))
    return complete(project, design)
