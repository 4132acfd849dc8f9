"""Where the longitudinal bars of the flanges lie: on the strands' grid, in the places that are free."""

import numpy as np

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.strand_grid import floor_rows, floor_width, layer_capacity


def bottom_rows(geometry: Geometry, strand_diameter: float) -> tuple[Array, Array]:
    """Return the number of rows of the grid in the bottom flange and the height of the highest (mm), (n, 1).

    The flange's bars fill the free places from that row down, and count at its height.
    """
    thickness = geometry.profile.floor_thickness
    rows, highest = floor_rows(thickness, geometry.beam_cover, geometry.link_allowance, strand_diameter)
    of_mould = geometry.strands.layers.places.bar_height
    return rows, highest if of_mould is None else of_mould


def floor_columns(geometry: Geometry) -> int:
    """Return the grid's columns for strands in the floor of a batch of one. The bars have one more a side."""
    profile = geometry.profile
    return int(
        layer_capacity(floor_width(profile.moulds.of(0)) if profile.moulds else profile.soffit_width.item())
    )


def bottom_places(geometry: Geometry, strand_diameter: float) -> tuple[Array, Array]:
    """Return the places of the bottom flange and the strands that stand in it, both (n, 1).

    Each row has a place at either side that strands never take.
    """
    strands = geometry.strands
    places = strands.layers.places.floor_places
    if places is None:
        places = bottom_rows(geometry, strand_diameter)[0] * (
            layer_capacity(geometry.profile.soffit_width) + 2
        )
    if geometry.profile.moulds:
        return places, (strands.layers.count * strands.layers.places.in_floor).sum(axis=1, keepdims=True)
    return places, where(strands.bottom, strands.count, 0.0).sum(axis=1, keepdims=True)


def free_bottom_places(geometry: Geometry, strand_diameter: float) -> Array:
    """Return the places that the strands leave to the bottom flange's bars, shape (n, 1)."""
    places, strands = bottom_places(geometry, strand_diameter)
    return maximum(places - strands, 0.0)


def top_strands_per_flange(geometry: Geometry) -> Array:
    """Return the strands in the fullest row of one top flange, shape (n, 1)."""
    strands = geometry.strands
    return np.asarray(where(strands.bottom, 0.0, strands.count).max(axis=1, keepdims=True) / 2)


def room_for_links(geometry: Geometry, strand_diameter: float, *, in_floor: bool) -> Array:
    """Return the thickest link (mm) that passes between a mould's strands and its cover, shape (n, 1).

    It is that of the floor's strands or of the others, and infinite where there are none.
    """
    layers = geometry.strands.layers
    if layers.places.clearance is None:
        return np.full_like(geometry.beam_cover, np.inf)
    counted = (layers.count > 0) & (layers.places.in_floor == in_floor) & (layers.places.capacity > 0)
    nearest = where(counted, layers.places.clearance, np.inf).min(axis=1, keepdims=True)
    return np.asarray((nearest - strand_diameter / 2 - geometry.beam_cover).round(2))
