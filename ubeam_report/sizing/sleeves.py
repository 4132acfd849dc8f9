"""The ways of debonding that the tool tries, and one of them written down as a design."""

from dataclasses import replace
from itertools import product

import numpy as np

from ubeam_report.arrays import take
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.debonding import MOST_LENGTHS, RULE, SleeveGroup, groups_in_layers, staggered
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.model.variables import MOST_SLEEVED_SEGMENTS, VARIABLES, Designs

SLEEVES = ("sleeved_layer_2", "sleeved_layer_3")


def sleeve_options(project: Project, design: Design) -> Designs:
    """Return the design with each way of debonding, the fewest sleeves first; or alone, if it has its own."""
    missing = [name for name in SLEEVES if name not in design.values]
    alone = replace(design, values=dict.fromkeys(SLEEVES, 0.0) | dict(design.values)).batch()
    segments = range(MOST_SLEEVED_SEGMENTS + 1)
    if not missing:
        return alone
    if RULE in project.switched_off or len(missing) < len(SLEEVES):
        options = np.array(sorted(product(segments, repeat=len(missing)), key=sum), dtype=float)
        batch = take(alone, np.zeros(len(options), dtype=np.intp))
        return replace(batch, **{name: options[:, [column]] for column, name in enumerate(missing)})  # type: ignore[arg-type]
    pairs = [(most, n) for most in segments for n in range(1, MOST_LENGTHS + 1) if n <= max(most, 1)]
    options = np.array(sorted(pairs, key=sum), dtype=float)
    batch = take(alone, np.zeros(len(options), dtype=np.intp))
    return replace(batch, debonding=staggered(options[:, :1], options[:, 1:]))


def written_down(project: Project, geometry: Geometry, design: Design) -> Design:
    """Return `design` with the variables, mould and sleeves of a batch of one."""
    designs = geometry.designs
    groups: tuple[SleeveGroup, ...] = ()
    if designs.debonding:
        _, strands = groups_in_layers(geometry.strands.layers.count, designs.debonding, project.practice)
        pairs = zip(strands[0].tolist(), designs.debonding.segments[0].tolist(), strict=True)
        groups = tuple(SleeveGroup(round(count), round(segments)) for count, segments in pairs if count)
    return replace(
        design,
        values={variable.name: getattr(designs, variable.name).item() for variable in VARIABLES},
        mould=designs.moulds.of(0) if designs.moulds else None,
        debonding=groups,
    )
