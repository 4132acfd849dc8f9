"""Gross section properties of the bare beam, the composite beam and its closed cell."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, maximum, minimum
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.profile import BeamProfile
from ubeam_report.model.project import Project

POISSON = 0.2


@dataclass(frozen=True)
class Section:
    """`centroid` is the height above the soffit."""

    area: Array
    centroid: Array
    inertia: Array


@dataclass(frozen=True)
class Cell:
    """The box that the slab closes, on the centre lines of its walls. Arrays are (n, 1)."""

    height: Array
    top_width: Array
    bottom_width: Array
    area: Array
    perimeter: Array
    wall: Array  # effective thickness for torsion
    torsion_constant: Array


@dataclass(frozen=True)
class SlabShare:
    """The slab that each beam carries, shape (n, beams). `left` and `right` run from the beam's axis."""

    left: Array
    right: Array
    effective_width: Array
    widest_outstand: Array  # effective, beyond a web


@dataclass(frozen=True)
class Sections:
    """`composite` is (n, beams), transformed to the beam's concrete; the other arrays are (n, 1)."""

    bare: Section
    composite: Section
    cell: Cell
    slab: SlabShare
    beam_modulus: Array
    slab_modulus: Array
    depth: Array  # of beam and slab
    beam_notional_size: Array  # 2 A / u, for creep and shrinkage


def bare_section(profile: BeamProfile) -> Section:
    """Return the gross properties (mm) of the precast beam, shape (n, 1)."""
    base = profile.levels[:, :-1]
    height = np.diff(profile.levels)
    lower = profile.lower_widths
    upper = profile.upper_widths
    areas = height * (lower + upper) / 2
    first = height**2 * (lower + 2 * upper) / 6
    second = height**3 * (lower + 3 * upper) / 12
    area = areas.sum(axis=1, keepdims=True)
    centroid = (first + areas * base).sum(axis=1, keepdims=True) / area
    about_soffit = (second + 2 * first * base + areas * base**2).sum(axis=1, keepdims=True)
    return Section(area, centroid, about_soffit - area * centroid**2)


def sections_of(project: Project, geometry: Geometry) -> Sections:
    """Return the bare and the composite sections (mm), and the two concretes' moduli (MPa)."""
    designs = geometry.designs
    profile = geometry.profile
    beam_modulus = project.concrete.modulus(fck=designs.beam_fck)
    slab_modulus = project.concrete.modulus(fck=designs.slab_fck)
    ratio = slab_modulus / beam_modulus
    bare = bare_section(profile)
    slab = _slab_share(project, geometry)
    slab_area = ratio * slab.effective_width * designs.slab_thickness
    lever = profile.depth + designs.slab_thickness / 2 - bare.centroid
    area = bare.area + slab_area
    own_inertia = bare.inertia + slab_area * designs.slab_thickness**2 / 12
    # Both faces dry: the inside of the U is open until the slab is cast.
    perimeter = 2 * (profile.soffit_width + profile.flange_width) + 4 * profile.depth
    return Sections(
        bare=bare,
        composite=Section(
            area,
            bare.centroid + slab_area * lever / area,
            own_inertia + bare.area * slab_area * lever**2 / area,
        ),
        cell=_cell(geometry, ratio),
        slab=slab,
        beam_modulus=beam_modulus,
        slab_modulus=slab_modulus,
        depth=profile.depth + designs.slab_thickness,
        beam_notional_size=2 * bare.area / perimeter,
    )


def _slab_share(project: Project, geometry: Geometry) -> SlabShare:
    bridge = project.bridge
    web = geometry.profile.web_offset
    left = np.repeat(geometry.designs.beam_spacing / 2, bridge.beams, axis=1)
    left[:, 0] = maximum(geometry.beam_axes[:, 0] + bridge.width / 2, 1.0)
    outstand = project.concrete.effective_outstand(b=maximum(left - web, 0.0), span=bridge.span)
    inside = project.concrete.effective_outstand(b=web, span=bridge.span)
    mirrored = outstand[:, ::-1]
    return SlabShare(left, left[:, ::-1], outstand + mirrored + 2 * inside, maximum(outstand, mirrored))


def _cell(geometry: Geometry, modular_ratio: Array) -> Cell:
    designs = geometry.designs
    profile = geometry.profile
    floor = profile.floor_thickness / 2
    roof = profile.depth + designs.slab_thickness / 2
    height = maximum(roof - floor, 1.0)
    bottom = maximum(2 * profile.web_centre(floor), 1.0)
    top = bottom + 2 * height * profile.batter
    webs = 2 * height / profile.sine
    area = height * (top + bottom) / 2
    perimeter = top + bottom + webs
    slenderness = (
        bottom / profile.floor_thickness
        + webs / profile.web_thickness
        + top / (modular_ratio * designs.slab_thickness)
    )
    thinnest = minimum(profile.web_thickness, minimum(profile.floor_thickness, designs.slab_thickness))
    wall = minimum(thinnest, area / perimeter)
    return Cell(height, top, bottom, area, perimeter, wall, 4 * area**2 / slenderness)
