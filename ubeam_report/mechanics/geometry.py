"""A batch of designs laid out in a project: what both the analysis and the take-off start from."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.loads.surface import concrete_unit_weight
from ubeam_report.model.bars import Reinforcement
from ubeam_report.model.bearings import vertical_stiffness
from ubeam_report.model.design import Design, StrandRow
from ubeam_report.model.outline import paper_profile
from ubeam_report.model.profile import BeamProfile
from ubeam_report.model.project import Project
from ubeam_report.model.strands import (
    LINK_ALLOWANCE,
    Strands,
    listed_strands,
    lowest_height,
    standard_strands,
)
from ubeam_report.model.variables import Designs


@dataclass(frozen=True)
class Geometry:
    """Arrays are (n, 1), but `beam_axes`, which is (n, beams)."""

    designs: Designs
    profile: BeamProfile
    strands: Strands
    beam_axes: Array
    beam_cover: Array
    slab_cover: Array  # at the top
    slab_bottom_cover: Array
    bearing_offset: Array  # of each bearing from its beam's axis, square to it; 0 for a single one
    bearing_stiffness: Array  # N/mm, vertical, of each bearing
    link_allowance: Array  # the thickest link that the bottom strands leave room for
    beam_weight: Array  # of one beam with its diaphragms


def concrete_weight(project: Project) -> float:
    """In N/mm³."""
    return concrete_unit_weight(project.traffic)


def geometry_of(
    project: Project,
    designs: Designs,
    given: Reinforcement | None = None,
    strand_rows: Sequence[StrandRow] | None = None,
) -> Geometry:
    """Of the `given` bars only the bottom flange links matter: thick ones lift the strands."""
    code = project.concrete
    site = project.site
    bridge = project.bridge
    ones = np.ones_like(designs.slab_thickness)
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
    profile = paper_profile(designs, project.shape)
    volume = profile.area * bridge.length + 2 * profile.void_area * bridge.diaphragm
    return Geometry(
        designs=designs,
        profile=profile,
        strands=(
            listed_strands(designs, strand_rows) if strand_rows else standard_strands(designs, bridge, lowest)
        ),
        beam_axes=designs.beam_spacing * (np.arange(bridge.beams) - (bridge.beams - 1) / 2),
        beam_cover=beam_cover * ones,
        slab_cover=slab_cover * ones,
        slab_bottom_cover=(site.slab_bottom_cover or slab_cover) * ones,
        bearing_offset=maximum(profile.web_foot, 1.0) * (bridge.bearings.per_beam_end - 1),
        bearing_stiffness=vertical_stiffness(bridge.bearings) * ones,
        link_allowance=allowance,
        beam_weight=volume * concrete_weight(project),
    )


def geometry_of_design(project: Project, design: Design) -> Geometry:
    """A batch of one. `project` is the result of `Project.for_design`."""
    return geometry_of(project, design.batch(), design.reinforcement(), design.strand_rows)
