"""The deck's cross-section on its centre lines, and the places where the slab is checked.

The section is symmetric, so its right half stands for both, under each load and under its mirror image.
That half has as many webs as the deck has beams, numbered outwards.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, clip, minimum
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import POISSON, sections_of
from ubeam_report.model.project import Project

_LEAST_GAP = 20.0  # mm between a web and the middle of a panel, or the deck's edge
_BESIDE = 1.0  # mm: a section just to one side of a web's centre line


@dataclass(frozen=True)
class Wall:
    """Arrays are (n, 1). The slab's `width` is that between the webs of one beam."""

    width: Array
    thickness: Array
    modulus: Array

    @property
    def rigidity(self) -> Array:
        """The plate's bending stiffness D (N·mm), shape (n, 1)."""
        return np.asarray(self.modulus * self.thickness**3 / (12 * (1 - POISSON**2)))


@dataclass(frozen=True)
class CrossSection:
    """`webs` (n, webs) is where each web meets the slab's mid-plane.

    `inside` and `outside` are the edges of its seat. `hand` (webs,) is 1 for the right web of a beam and -1
    for the left. `spacing`, which on a single beam is the deck's width, and the webs' `batter` and
    `sine` are (n, 1).
    """

    slab: Wall
    web: Wall
    flange: Wall
    batter: Array
    sine: Array
    spacing: Array
    hand: Array
    webs: Array
    inside: Array
    outside: Array

    @property
    def panels(self) -> Array:
        """The width of the panel on the inner side of each web, which lies over a beam if `hand` is 1."""
        return np.diff(self.webs, prepend=-self.webs[:, :1])

    @property
    def middles(self) -> Array:
        """The middle (mm from the deck's centre line) of each of those panels, shape (n, webs)."""
        return np.asarray(self.webs - self.panels / 2)


def cross_section(project: Project, geometry: Geometry) -> CrossSection:
    """The section of each design of a batch.

    Beams that overlap or stick out fail their own check; here they are moved to where they fit.
    """
    bridge = project.bridge
    designs = geometry.designs
    profile = geometry.profile
    sections = sections_of(project, geometry)
    cell = sections.cell
    beams = bridge.beams
    half_deck = bridge.width / 2
    reach = clip(cell.top_width / 2, _LEAST_GAP, half_deck / beams - _LEAST_GAP)
    least = 2 * (reach + _LEAST_GAP)
    if beams > 1:
        spacing = clip(designs.beam_spacing, least, (bridge.width - least) / (beams - 1))
    else:
        spacing = np.full_like(reach, bridge.width)

    number = np.arange(beams, 2 * beams)
    hand = 2 * (number % 2) - 1
    axes = spacing * (number // 2 - (beams - 1) / 2)
    near = clip(profile.web_offset - profile.seat / 2, 0.0, reach - _BESIDE)
    far = clip(profile.web_offset + profile.seat / 2, reach + _BESIDE, half_deck)
    room = np.repeat(spacing / 2, beams, axis=1)
    room[:, -1] = half_deck - axes[:, -1]
    seat_edges = np.stack([axes + hand * near, axes + hand * minimum(far, room)])
    return CrossSection(
        slab=Wall(2 * reach, designs.slab_thickness, sections.slab_modulus),
        web=Wall(cell.height / profile.sine, profile.web_thickness, sections.beam_modulus),
        flange=Wall(cell.bottom_width, profile.floor_thickness, sections.beam_modulus),
        batter=profile.batter,
        sine=profile.sine,
        spacing=spacing,
        hand=hand,
        webs=axes + hand * reach,
        inside=seat_edges.min(axis=0),
        outside=seat_edges.max(axis=0),
    )
