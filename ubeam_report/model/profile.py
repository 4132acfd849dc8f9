"""The concrete section of one U-beam. Heights run up from the soffit, offsets out from the beam's axis."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.model.half_outline import whole_of
from ubeam_report.model.mould import Moulds


@dataclass(frozen=True)
class BeamProfile:
    """A batch of beams, from the paper's free outline or from a precaster's moulds. Lengths are in mm.

    The concrete is a stack of trapezoids: `levels` (n, slices + 1) are their boundaries, and `lower_widths`
    and `upper_widths` (n, slices) add both sides of the U. Their number varies, and one may have no height.
    The other arrays are (n, 1), and describe the walls.
    """

    depth: Array
    soffit_width: Array
    floor_thickness: Array
    web_thickness: Array  # square to the web
    flange_width: Array  # of each top flange
    flange_thickness: Array
    batter: Array  # outward run of a web per unit of height
    sine: Array  # of the web's angle to the horizontal
    levels: Array
    lower_widths: Array
    upper_widths: Array
    web_width: Array  # of one web, measured horizontally
    web_foot: Array  # offset of a web's centre line at the soffit
    web_offset: Array  # offset of the middle of the seat, at which a web carries the slab
    web_clear_height: Array  # along the slope, between the flanges
    haunch_top: Array  # the height at which a web leaves the bottom haunch
    flange_offset: Array  # of the middle of a top flange
    flange_outstand: Array  # from the web's face to the further tip of its flange
    seat: Array  # the width on which the slab rests
    joint: Array  # the top face of one flange, before any planks take their share
    overall_width: Array
    opening: Array  # the gap between the top flanges
    area: Array  # mm²
    void_area: Array  # mm², of the hollow between the webs, which the diaphragm fills
    haunches: tuple[Array, Array] | None = None  # the free outline's: the lengths at the bottom and the top
    moulds: Moulds | None = None  # None for the free outline

    def web_centre(self, height: Real) -> Array:
        """Return the offset (mm) of a web's centre line at a height."""
        return self.web_foot + height * self.batter

    @property
    def eaves(self) -> Array:
        """Return the height (mm) of the top flanges' underside, shape (n, 1)."""
        return np.asarray(self.depth - self.flange_thickness)

    @property
    def web_angle(self) -> Array:
        """Return the webs' angle to the horizontal in degrees, to a tenth, shape (n, 1)."""
        return np.asarray(np.degrees(np.arctan2(1.0, self.batter)).round(1))

    @property
    def floor_top_width(self) -> Array:
        """Return the width (mm) over the webs' outer faces at the top of the floor, shape (n, 1)."""
        return np.asarray(2 * self.web_centre(self.floor_thickness) + self.web_width)


def polygon(profile: BeamProfile, row: int = 0) -> Array:
    """Return one design's corners (mm), shape (corners, 2), anticlockwise from the soffit's right end."""
    if profile.moulds:
        return whole_of(profile.moulds.of(row).half)
    assert profile.haunches is not None
    _, floor, web_bottom, web_top, eaves, depth = profile.levels[row]
    half_web = profile.web_width[row, 0] / 2
    half_flange = profile.flange_width[row, 0] / 2
    flange = profile.flange_offset[row, 0]
    bottom_haunch, haunch = (length[row, 0] for length in profile.haunches)

    def centre(height: float) -> float:
        return float(profile.web_centre(height)[row, 0])

    right = [
        (centre(0) + half_web, 0.0),
        (centre(web_top) + half_web, web_top),
        (flange + half_web + haunch, eaves),
        (flange + half_flange, eaves),
        (flange + half_flange, depth),
        (flange - half_flange, depth),
        (flange - half_flange, eaves),
        (flange - half_web - haunch, eaves),
        (centre(web_top) - half_web, web_top),
        (centre(web_bottom) - half_web, web_bottom),
        (centre(floor) - half_web - bottom_haunch, floor),
    ]
    corners = np.array(right + [(-offset, height) for offset, height in reversed(right)])
    repeated = np.isclose(corners, np.roll(corners, 1, axis=0), rtol=0, atol=1e-6).all(axis=1)
    return np.asarray(corners[~repeated])
