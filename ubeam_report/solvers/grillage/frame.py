"""The grillage: a line of bars for each beam, joined by slab strips on rigid arms, on bearing springs.

The strips run square to the beams, but for the two along the deck's ends. Distances along a beam count from
its own first bearing, so a point at `y` on a square line stands `y` × `slope` further from that line's end.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, clip, maximum, minimum
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import POISSON, Sections
from ubeam_report.model.bridge import Bridge

STRIPS = 11  # in each gap between beams, the two edge strips included
# Fitted to finite-strip analyses of square decks: warping and the next slab panel resist the rest.
RACKING_SHARE = 0.75
# Beams that overlap fail their own check; here they only need a strip of some length.
_LONGEST_ARM = 0.49  # of the spacing
# A deck so short, wide and skewed that no square strip would join two beams keeps some in its middle.
_LONGEST_WEDGE = 0.4  # of the span


@dataclass(frozen=True)
class Frame:
    """`axes` (mm from the centre line) and `bending` (EI) are (n, beams); the other arrays are (n, 1).

    `slope` is the tangent of the skew. `torsion` is GJ and `slab` the EI of a unit width. A strip is `gap`
    long, between arms that reach `arm` from the axes. `end_stiffness` (N/mm) is that of all the bearings of
    one beam end, which are `paired` at `bearing_offset` either side of the axis, or single. `edge_fixity` is
    the share of an edge strip's stiffness that the yielding of its roots leaves.
    """

    span: float
    overhang: float
    slope: float
    paired: bool
    axes: Array
    bending: Array
    torsion: Array
    slab: Array
    arm: Array
    gap: Array
    edge_fixity: Array
    end_stiffness: Array
    bearing_offset: Array

    @property
    def spacing(self) -> Array:
        """Return the distance between the axes of two beams (mm), shape (n, 1)."""
        return np.asarray(self.gap + 2 * self.arm)


@dataclass(frozen=True)
class Strips:
    """The strips of one gap. Arrays are (n, STRIPS), but `pitch`, which is (n, 1).

    `along` is the distance of each strip's middle from the first bearing line and `width` is square to the
    strip, in mm. `stiffness` is the EI of a square strip that is as flexible between the same arms.
    """

    along: Array
    pitch: Array
    width: Array
    stiffness: Array


def frame_of(bridge: Bridge, geometry: Geometry, sections: Sections) -> Frame:
    """Return the grillage of each design of a batch."""
    designs = geometry.designs
    spacing = maximum(designs.beam_spacing, 1.0)
    arm = minimum(geometry.profile.web_offset, _LONGEST_ARM * spacing)
    slab = sections.slab_modulus * designs.slab_thickness**3 / 12
    gap = spacing - 2 * arm
    return Frame(
        span=bridge.span,
        overhang=bridge.overhang,
        slope=bridge.skew_slope,
        paired=bridge.bearings.per_beam_end == 2,
        axes=geometry.beam_axes,
        bending=sections.beam_modulus * sections.composite.inertia,
        torsion=torsion_share(bridge, geometry, sections) * _saint_venant(sections),
        slab=slab,
        arm=arm,
        gap=gap,
        edge_fixity=1 / (1 + 6 * slab / (gap * _root_stiffness(geometry, sections, slab, arm))),
        end_stiffness=bridge.bearings.per_beam_end * geometry.bearing_stiffness,
        bearing_offset=maximum(geometry.bearing_offset, 1.0),
    )


def torsion_share(bridge: Bridge, geometry: Geometry, sections: Sections) -> Array:
    """Return the grillage's GJ over that of the closed cell, shape (n, 1).

    The cell twists in series with its racking as a closed frame, under a torque that varies as one sine.
    """
    profile, cell, modulus = geometry.profile, sections.cell, sections.beam_modulus
    roof = cell.top_width / (sections.slab_modulus * geometry.designs.slab_thickness**3)
    floor = cell.bottom_width / (modulus * profile.floor_thickness**3)
    racking = (cell.height / (modulus * profile.web_thickness**3) + (roof + floor) / 2) / 8
    return np.asarray(
        1 / (1 + RACKING_SHARE * (np.pi / bridge.span) ** 2 * racking * _saint_venant(sections))
    )


def _root_stiffness(geometry: Geometry, sections: Sections, slab: Array, arm: Array) -> Array:
    """Return the moment that turns a unit length of a panel's root by one radian: 4 EI / l of web and slab.

    Along the span the reduced GJ allows for the cell's walls. It cannot for the force of an edge strip.
    """
    web = sections.beam_modulus * geometry.profile.web_thickness**3 / 12
    return np.asarray(4 * web / sections.cell.height + 4 * slab / (2 * arm))


def _saint_venant(sections: Sections) -> Array:
    return np.asarray(sections.beam_modulus / (2 * (1 + POISSON)) * sections.cell.torsion_constant)


def strips_of(frame: Frame) -> Strips:
    """Return the strips of a gap. An edge strip takes in the overhang and the wedge of slab beside it."""
    wedge = minimum(frame.spacing / 2 * abs(frame.slope), _LONGEST_WEDGE * frame.span)
    pitch = (frame.span - 2 * wedge) / (STRIPS - 1)
    cosine = 1 / np.hypot(1.0, frame.slope)
    width = np.repeat(pitch, STRIPS, axis=1)
    width[:, [0, -1]] = (pitch / 2 + wedge + frame.overhang) * cosine
    stiffness = frame.slab * width
    stiffness[:, [0, -1]] *= frame.edge_fixity * cosine**3
    return Strips(wedge + pitch * np.arange(STRIPS), pitch, width, stiffness)


def beam_loads(frame: Frame, y: Array) -> Array:
    """Return the force and torque that a unit load at each `y` puts on each beam, shape (n, 2 beams, len(y)).

    Row 2b is beam b's force and row 2b + 1 its torque. A load on a strip acts by its fixed-end forces.
    """
    reach = frame.arm[:, :, None]
    gap = frame.gap[:, :, None]
    offset = y - frame.axes[:, :, None]
    beyond = offset - clip(offset, -reach, reach)
    # The cantilevers move with the outer beams.
    beyond[:, 0] = maximum(beyond[:, 0], 0.0)
    beyond[:, -1] = minimum(beyond[:, -1], 0.0)
    share = minimum(np.abs(beyond) / gap, 1.0)
    rest = (1 - share) ** 2
    force = rest * (1 + 2 * share)
    torque = (offset - beyond) * force + beyond * rest
    return np.stack([force, torque], axis=2).reshape(len(offset), -1, len(y))
