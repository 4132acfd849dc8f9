"""The concrete outline of one U-beam. Heights run up from the soffit, offsets out from the beam's axis."""

import math
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, minimum
from ubeam_report.model.variables import Designs


@dataclass(frozen=True)
class Shape:
    """What the mould fixes. A haunch's length is that share of its flange, and `slope` times its height."""

    web_angle: float  # degrees from the horizontal
    bottom_haunch: float
    bottom_haunch_slope: float
    top_haunch: float
    top_haunch_slope: float

    @property
    def sine(self) -> float:
        return math.sin(math.radians(self.web_angle))

    @property
    def batter(self) -> float:
        """Outward run of a web per unit of height."""
        return math.cos(math.radians(self.web_angle)) / self.sine


@dataclass(frozen=True)
class Outline:
    """The beam as five trapezoids: bottom flange, its haunches, webs, top haunches, top flanges.

    `levels` (n, 6) are their boundaries; `lower_widths` and `upper_widths` (n, 5) add both sides of the U.
    The other arrays are (n, 1). An impossible design gets a finite outline and fails `detailing.outline`.
    """

    shape: Shape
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
        return self.web_foot + height * self.shape.batter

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


def outline_of(designs: Designs, shape: Shape) -> Outline:
    depth, b1, b3 = designs.beam_depth, designs.bottom_width, designs.top_flange_width
    web = designs.web_thickness / shape.sine
    bottom_haunch = b1 * shape.bottom_haunch
    top_haunch = clip((b3 - web) / 2, 0.0, b3 * shape.top_haunch)
    floor = minimum(designs.bottom_thickness, depth)
    eaves = maximum(depth - designs.top_flange_thickness, floor)
    web_bottom = minimum(floor + bottom_haunch / shape.bottom_haunch_slope, eaves)
    web_top = maximum(eaves - top_haunch / shape.top_haunch_slope, web_bottom)
    web_foot = (b1 - web) / 2
    web_offset = web_foot + eaves * shape.batter
    return Outline(
        shape=shape,
        levels=np.hstack([np.zeros_like(depth), floor, web_bottom, web_top, eaves, depth]),
        lower_widths=np.hstack([b1, 2 * (web + bottom_haunch), 2 * web, 2 * web, 2 * b3]),
        upper_widths=np.hstack(
            [b1 + 2 * floor * shape.batter, 2 * web, 2 * web, 2 * web + 4 * top_haunch, 2 * b3]
        ),
        web_width=web,
        web_foot=web_foot,
        web_offset=web_offset,
        web_clear_height=(eaves - floor) / shape.sine,
        bottom_haunch=bottom_haunch,
        top_haunch=top_haunch,
        seat=minimum(b3, web + designs.top_flange_thickness),
        overall_width=2 * web_offset + maximum(b3, web),
    )


def polygon(outline: Outline, row: int = 0) -> Array:
    """The corners of one design, shape (corners, 2), anticlockwise from the right end of the soffit."""
    _, floor, web_bottom, web_top, eaves, depth = outline.levels[row]
    half_web, half_flange = outline.web_width[row, 0] / 2, outline.upper_widths[row, 4] / 4
    flange, haunch = outline.web_offset[row, 0], outline.top_haunch[row, 0]

    def centre(height: float) -> float:
        return float(outline.web_centre(height)[row, 0])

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
        (centre(floor) - half_web - outline.bottom_haunch[row, 0], floor),
    ]
    corners = np.array(right + [(-offset, height) for offset, height in reversed(right)])
    repeated = np.isclose(corners, np.roll(corners, 1, axis=0), rtol=0, atol=1e-6).all(axis=1)
    return np.asarray(corners[~repeated])
