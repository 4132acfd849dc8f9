"""Where the longitudinal bars of the flanges lie: on the strands' grid, in the places that are free."""

import numpy as np

from ubeam_report.arrays import Array, Real, floor, maximum, where
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.strands import GRID, layer_capacity, lowest_height


def grid_places(size: Real, cover: Array, link: Real, diameter: Real) -> Array:
    """How many bars stand side by side in a width or thickness, inside cover and links. May be 0."""
    return maximum(floor((size - 2 * (cover + link) - diameter) / GRID + 1e-9) + 1, 0.0)


def bottom_rows(geometry: Geometry, strand_diameter: float) -> tuple[Array, Array]:
    """The number of rows of the grid in the bottom flange, and the height of the highest.

    The flange's bars fill the free places from that row down, and count at its height.
    """
    cover = geometry.beam_cover
    link = geometry.link_allowance
    lowest = lowest_height(cover, link, strand_diameter)
    headroom = geometry.profile.floor_thickness - cover - link - strand_diameter / 2 - lowest
    rows = maximum(floor(headroom / GRID + 1e-9) + 1, 1.0)
    return rows, lowest + GRID * (rows - 1)


def free_bottom_places(geometry: Geometry, strand_diameter: float) -> Array:
    """Each row has a place at either side that strands never take."""
    rows, _ = bottom_rows(geometry, strand_diameter)
    strands = np.sum(where(geometry.strands.bottom, geometry.strands.count, 0.0), axis=1, keepdims=True)
    return maximum(rows * (layer_capacity(geometry.profile.soffit_width) + 2) - strands, 0.0)


def top_strands_per_flange(geometry: Geometry) -> Array:
    """In the fullest row."""
    return np.asarray(
        where(geometry.strands.bottom, 0.0, geometry.strands.count).max(axis=1, keepdims=True) / 2
    )
