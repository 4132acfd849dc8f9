"""The paper's outline: a beam profile from six dimensions and the shape that the mould fixes."""

import math
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import clip, maximum, minimum
from ubeam_report.model.profile import BeamProfile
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
        """Return the sine of the web's angle."""
        return math.sin(math.radians(self.web_angle))

    @property
    def batter(self) -> float:
        """Return the outward run of a web per unit of height."""
        return math.cos(math.radians(self.web_angle)) / self.sine


def paper_profile(designs: Designs, shape: Shape) -> BeamProfile:
    """Return five trapezoids for each design: the floor, its haunches, the webs, their haunches, the flanges.

    An impossible design gets a finite outline and fails `detailing.outline`.
    """
    depth = designs.beam_depth
    b1 = designs.bottom_width
    b3 = designs.top_flange_width
    web = designs.web_thickness / shape.sine
    bottom_haunch = b1 * shape.bottom_haunch
    top_haunch = clip((b3 - web) / 2, 0.0, b3 * shape.top_haunch)
    floor = minimum(designs.bottom_thickness, depth)
    eaves = maximum(depth - designs.top_flange_thickness, floor)
    web_bottom = minimum(floor + bottom_haunch / shape.bottom_haunch_slope, eaves)
    web_top = maximum(eaves - top_haunch / shape.top_haunch_slope, web_bottom)
    web_foot = (b1 - web) / 2
    web_offset = web_foot + eaves * shape.batter
    levels = np.hstack([np.zeros_like(depth), floor, web_bottom, web_top, eaves, depth])
    lower = np.hstack([b1, 2 * (web + bottom_haunch), 2 * web, 2 * web, 2 * b3])
    upper = np.hstack([b1 + 2 * floor * shape.batter, 2 * web, 2 * web, 2 * web + 4 * top_haunch, 2 * b3])
    between_webs = (2 * web_foot + (floor + eaves) * shape.batter - web) * (eaves - floor)
    between_flanges = (2 * web_offset - b3) * (depth - eaves)
    haunches = bottom_haunch * (web_bottom - floor) + top_haunch * (eaves - web_top)
    return BeamProfile(
        depth=depth,
        soffit_width=b1,
        floor_thickness=designs.bottom_thickness,
        web_thickness=designs.web_thickness,
        flange_width=b3,
        flange_thickness=designs.top_flange_thickness,
        batter=np.full_like(depth, shape.batter),
        sine=np.full_like(depth, shape.sine),
        levels=levels,
        lower_widths=lower,
        upper_widths=upper,
        web_width=web,
        web_foot=web_foot,
        web_offset=web_offset,
        web_clear_height=(eaves - floor) / shape.sine,
        haunch_top=web_bottom,
        flange_offset=web_offset,
        flange_outstand=maximum(b3 - web, 0.0) / 2,
        seat=minimum(b3, web + designs.top_flange_thickness),
        joint=b3,
        overall_width=2 * web_offset + maximum(b3, web),
        opening=2 * web_offset - b3,
        area=(np.diff(levels) * (lower + upper) / 2).sum(axis=1, keepdims=True),
        void_area=maximum(between_webs + between_flanges - haunches, 0.0),
        haunches=(bottom_haunch, top_haunch),
    )
