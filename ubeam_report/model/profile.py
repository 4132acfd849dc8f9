"""The concrete section of one U-beam. Heights run up from the soffit, offsets out from the beam's axis."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, maximum


@dataclass(frozen=True)
class BeamProfile:
    """The beam as five trapezoids: bottom flange, its haunches, webs, top haunches, top flanges.

    `levels` (n, 6) are their boundaries; `lower_widths` and `upper_widths` (n, 5) add both sides of the U.
    The other arrays are (n, 1). An impossible design gets a finite outline and fails `detailing.outline`.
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
    web_offset: Array  # offset of the middle of a top flange
    web_clear_height: Array  # along the slope, between the flanges
    bottom_haunch: Array
    top_haunch: Array
    seat: Array  # the width on which the slab rests
    overall_width: Array

    def web_centre(self, height: Real) -> Array:
        return self.web_foot + height * self.batter

    @property
    def area(self) -> Array:
        areas = np.diff(self.levels) * (self.lower_widths + self.upper_widths) / 2
        return np.asarray(areas.sum(axis=1, keepdims=True))

    @property
    def void_area(self) -> Array:
        """The hollow between the webs, which the diaphragm fills."""
        floor, web_bottom, web_top, eaves, top = np.hsplit(self.levels[:, 1:], 5)
        between_webs = (2 * self.web_centre((floor + eaves) / 2) - self.web_width) * (eaves - floor)
        between_flanges = (2 * self.web_offset - self.upper_widths[:, 4:] / 2) * (top - eaves)
        haunches = self.bottom_haunch * (web_bottom - floor) + self.top_haunch * (eaves - web_top)
        return maximum(between_webs + between_flanges - haunches, 0.0)


def polygon(profile: BeamProfile, row: int = 0) -> Array:
    """The corners of one design, shape (corners, 2), anticlockwise from the right end of the soffit."""
    _, floor, web_bottom, web_top, eaves, depth = profile.levels[row]
    half_web = profile.web_width[row, 0] / 2
    half_flange = profile.upper_widths[row, 4] / 4
    flange = profile.web_offset[row, 0]
    haunch = profile.top_haunch[row, 0]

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
        (centre(floor) - half_web - profile.bottom_haunch[row, 0], floor),
    ]
    corners = np.array(right + [(-offset, height) for offset, height in reversed(right)])
    repeated = np.isclose(corners, np.roll(corners, 1, axis=0), rtol=0, atol=1e-6).all(axis=1)
    return np.asarray(corners[~repeated])
