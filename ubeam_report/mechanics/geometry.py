"""A batch of designs laid out in a project: what both the analysis and the take-off start from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.loads.surface import concrete_unit_weight
from ubeam_report.model.bars import Reinforcement
from ubeam_report.model.bearings import Pads, seating
from ubeam_report.model.design import Design, StrandRow
from ubeam_report.model.mould_batch import listed_places, mould_places, mould_profile
from ubeam_report.model.outline import paper_profile
from ubeam_report.model.profile import BeamProfile
from ubeam_report.model.project import Project
from ubeam_report.model.strand_grid import LINK_ALLOWANCE, THINNEST_LINK, grid_places, lowest_height
from ubeam_report.model.strands import (
    Places,
    Strands,
    listed_strands,
    paper_places,
    standard_strands,
    without_empty_rows,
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
    pads: Pads
    bearing_offset: Array  # of each bearing from its beam's axis, square to it; 0 for a single one
    bearing_stiffness: Array  # N/mm, vertical, of each bearing
    link_allowance: Array  # the thickest link that the bottom strands leave room for
    beam_weight: Array  # of one beam with its diaphragms


def concrete_weight(project: Project) -> float:
    """Return the weight of reinforced concrete in N/mm³."""
    return concrete_unit_weight(project.traffic)


def geometry_of(
    project: Project,
    designs: Designs,
    given: Reinforcement | None = None,
    strand_rows: Sequence[StrandRow] | None = None,
) -> Geometry:
    """Return the profiles, strands, covers and weights of a batch of designs.

    Of the `given` bars only the bottom flange links matter: thick ones lift the strands. A skew changes no
    volume, since a beam's ends and the faces of its diaphragms stay parallel.
    """
    code = project.concrete
    site = project.site
    bridge = project.bridge
    ones = np.ones_like(designs.slab_thickness)
    if bridge.beams == 1:  # it has no neighbour, and carries the whole width
        designs = replace(designs, beam_spacing=bridge.width * ones)
    beam_cover = ones * (
        site.beam_cover
        or code.cover(site.beam_exposure, "beam", fck=designs.beam_fck, life_years=site.life_years)
    )
    slab_cover: Real = site.slab_cover or code.cover(
        site.slab_exposure, "slab", fck=designs.slab_fck, life_years=site.life_years
    )
    allowance = LINK_ALLOWANCE * ones
    if given and "bottom_flange_links" in given:
        allowance = maximum(allowance, given["bottom_flange_links"].diameter.max(axis=1, keepdims=True))
    profile = mould_profile(designs.moulds) if designs.moulds else paper_profile(designs, project.shape)
    volume = profile.area * bridge.length + 2 * profile.void_area * bridge.diaphragm
    return Geometry(
        designs=designs,
        profile=profile,
        strands=(
            _own_strands(project, designs, beam_cover, strand_rows)
            if strand_rows
            else _filled_strands(project, designs, beam_cover, allowance)
        ),
        beam_axes=designs.beam_spacing * (np.arange(bridge.beams) - (bridge.beams - 1) / 2),
        beam_cover=beam_cover,
        slab_cover=slab_cover * ones,
        slab_bottom_cover=(site.slab_bottom_cover or slab_cover) * ones,
        link_allowance=allowance,
        beam_weight=volume * concrete_weight(project),
        **seating(bridge, profile),
    )


def geometry_of_design(project: Project, design: Design) -> Geometry:
    """Return one design as a batch of one. `project` is the result of `Project.for_design`."""
    return geometry_of(project, design.batch(), design.reinforcement(), design.strand_rows)


def _filled_strands(project: Project, designs: Designs, cover: Array, link: Array) -> Strands:
    code = project.concrete
    diameter = code.steel.strand_diameter
    if designs.moulds:
        places, top = mould_places(designs.moulds, code, cover, link)
    else:
        places = paper_places(designs.bottom_width, lowest_height(cover, link, diameter))
        top = designs.beam_depth - designs.top_flange_thickness / 2
    strands = standard_strands(designs, project.bridge, places, top, project.practice)
    return without_empty_rows(strands) if designs.moulds or designs.debonding else strands


def _own_strands(project: Project, designs: Designs, cover: Array, rows: Sequence[StrandRow]) -> Strands:
    """An executed beam may fill its width, put strands in its webs, and have rows at any height."""
    diameter = project.concrete.steel.strand_diameter
    heights = np.unique([row.height for row in rows])
    counts = [sum(row.count for row in rows if row.height == height) for height in heights]
    if designs.moulds:
        return listed_strands(designs, rows, listed_places(designs.moulds, cover, diameter, heights, counts))
    lower = heights < designs.beam_depth / 2
    capacity = np.where(lower, grid_places(designs.bottom_width, cover, THINNEST_LINK, diameter), np.inf)
    # In the free outline a row of two may stand in the webs, and a fuller one must be in the floor.
    places = Places(np.broadcast_to(heights, lower.shape), capacity, lower & (np.array(counts) > 2))
    return listed_strands(designs, rows, places)
