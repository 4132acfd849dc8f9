"""Give a design the smallest standard pad with which the checks of its bearings pass."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ubeam_report.arrays import take
from ubeam_report.checks import bearings
from ubeam_report.checks.catalogue import in_force
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import Geometry, geometry_of_design
from ubeam_report.mechanics.response import Response
from ubeam_report.model.bearings import STANDARD_PADS, Pad, Pads, seating
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.solvers.design_model import response_of

SIZED_PAD = "bearing_pad"  # its name in `Design.sized`
Respond = Callable[[Project, Geometry], Response]


def needs_pad(project: Project, design: Design) -> bool:
    """Whether neither the project nor the design gives a pad."""
    return design.pad is None and project.bridge.bearings.pad is None


def with_pad(design: Design, pad: Pad) -> Design:
    """The design on a pad that the tool chose."""
    return replace(design, pad=pad, sized=tuple(dict.fromkeys([*design.sized, SIZED_PAD])))


def smallest_pad(project: Project, design: Design, respond: Respond = response_of) -> Pad:
    """The pad for a design that has its strands and sleeves.

    The deck is analysed on each pad in turn, since a pad's stiffness and width change the reactions. Friction
    holds the pad if any size allows that. Where no pad stops uplift, the pad's own checks alone decide.
    """
    project = project.for_design(replace(design, pad=STANDARD_PADS[0]))
    count = len(STANDARD_PADS)
    geometry = take(geometry_of_design(project, design), np.zeros(count, dtype=np.intp))
    geometry = replace(geometry, **seating(project.bridge, geometry.profile, Pads.of(STANDARD_PADS)))
    analysis = analyse(project, geometry, respond(project, geometry))
    models = (analysis, *analysis.others)
    records = [check for model in models for check in in_force(project, bearings.checks(model))]
    lifts = worst((check for check in records if check.id == "bearing.uplift"), count) > PASS_MARK
    slides = worst((check for check in records if check.id in bearings.ON_FRICTION), count) > PASS_MARK
    own = (check for check in records if check.id not in ("bearing.uplift", *bearings.ON_FRICTION))
    excess = np.maximum(worst(own, count), PASS_MARK)
    best = np.lexsort((slides, lifts, excess))[0]  # the sort is stable, and the pads are in order of volume
    return replace(STANDARD_PADS[best], located=bool(slides[best]))
