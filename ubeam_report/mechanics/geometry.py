"""A batch of designs laid out in a project: what both the analysis and the take-off start from."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.model.bars import Reinforcement
from ubeam_report.model.design import Design, StrandRow
from ubeam_report.model.outline import Outline, outline_of
from ubeam_report.model.project import Project
from ubeam_report.model.strands import (
    LINK_ALLOWANCE,
    Strands,
    listed_strands,
    lowest_height,
    standard_strands,
)
from ubeam_report.model.variables import Designs

_KN_PER_M3 = 1e-6


@dataclass(frozen=True)
class Geometry:
    """Arrays are (n, 1), but `beam_axes`, which is (n, beams)."""

    designs: Designs
    outline: Outline
    strands: Strands
    beam_axes: Array
    beam_cover: Array
    slab_cover: Array
    link_allowance: Array  # the thickest link that the bottom strands leave room for
    beam_weight: Array  # of one beam with its diaphragms


def concrete_weight(project: Project) -> float:
    """In N/mm³."""
    return project.traffic.concrete_weight_kn_m3 * _KN_PER_M3


def geometry_of(
    project: Project,
    designs: Designs,
    given: Reinforcement | None = None,
    strand_rows: Sequence[StrandRow] | None = None,
) -> Geometry:
    """Of the `given` bars only the bottom flange links matter: thick ones lift the strands."""
    code, site, bridge = project.concrete, project.site, project.bridge
    ones = np.ones_like(designs.beam_depth)
    beam_cover: Real = site.beam_cover or code.cover(
        site.beam_exposure, "beam", fck=designs.beam_fck, life_years=site.life_years
    )
    slab_cover: Real = site.slab_cover or code.cover(
        site.slab_exposure, "slab", fck=designs.slab_fck, life_years=site.life_years
    )
    allowance = LINK_ALLOWANCE * ones
    if given and "bottom_flange_links" in given:
        allowance = maximum(allowance, given["bottom_flange_links"].diameter.max(axis=1, keepdims=True))
    lowest = lowest_height(beam_cover * ones, allowance, code.steel.strand_diameter)
    outline = outline_of(designs, project.shape)
    volume = outline.area * bridge.length + 2 * outline.void_area * bridge.diaphragm
    return Geometry(
        designs=designs,
        outline=outline,
        strands=(
            listed_strands(designs, strand_rows) if strand_rows else standard_strands(designs, bridge, lowest)
        ),
        beam_axes=designs.beam_spacing * (np.arange(bridge.beams) - (bridge.beams - 1) / 2),
        beam_cover=beam_cover * ones,
        slab_cover=slab_cover * ones,
        link_allowance=allowance,
        beam_weight=volume * concrete_weight(project),
    )


def geometry_of_design(project: Project, design: Design) -> Geometry:
    """A batch of one. `project` is the result of `Project.for_design`."""
    return geometry_of(project, design.batch(), design.reinforcement(), design.strand_rows)
