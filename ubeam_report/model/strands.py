"""Where the strands lie."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, clip, floor, maximum, where
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.design import StrandRow
from ubeam_report.model.variables import Designs

GRID = 50.0
LAYERS = 3
LINK_ALLOWANCE = 16.0  # room left for the flange links, unless thicker ones are given
_EDGE_ALLOWANCE = 150.0
_HEIGHT_STEP = 5.0


@dataclass(frozen=True)
class Strands:
    """Rows of strands, shape (n, rows). The standard rows are layers 1 to 3 and the top flanges.

    A row may be empty. `sleeve` is measured from the end of the beam. `bottom` marks the rows in the
    lower half of the beam; a top row is shared equally between the two flanges.
    """

    height: Array
    count: Array
    sleeve: Array
    bottom: Array
    listed: bool = False  # the design's own rows, not the standard fill order


def layer_capacity(bottom_width: Array) -> Array:
    return maximum(floor((bottom_width - _EDGE_ALLOWANCE) / GRID + 1e-9), 1.0)


def lowest_height(cover: Array, link: Real, strand_diameter: float) -> Array:
    return np.asarray(np.ceil((cover + link + strand_diameter / 2) / _HEIGHT_STEP) * _HEIGHT_STEP)


def standard_strands(designs: Designs, bridge: Bridge, lowest: Array) -> Strands:
    """Layers fill from the bottom. Strands beyond their capacity stay in layer 3 and fail the fit check."""
    capacity = layer_capacity(designs.bottom_width)
    strands = designs.bottom_strands
    none = np.zeros_like(strands)
    segments = np.hstack([none, designs.sleeved_layer_2, designs.sleeved_layer_3, none])
    layers = [clip(strands, 0, capacity), clip(strands - capacity, 0, capacity)]
    count = np.asfortranarray(np.hstack([*layers, maximum(strands - 2 * capacity, 0), designs.top_strands]))
    top = designs.beam_depth - designs.top_flange_thickness / 2
    return Strands(
        height=np.asfortranarray(np.hstack([lowest + GRID * np.arange(LAYERS), top])),
        count=count,
        sleeve=where((segments > 0) & (count > 0), bridge.overhang + segments * bridge.segment, 0.0),
        bottom=np.broadcast_to(np.arange(LAYERS + 1) < LAYERS, count.shape),
    )


def listed_strands(designs: Designs, rows: Sequence[StrandRow]) -> Strands:
    table = np.array([(row.height, row.count, row.sleeve) for row in rows], dtype=float)
    height, count, sleeve = (np.tile(column, (len(designs), 1)) for column in table.T)
    return Strands(height, count, sleeve, height < designs.beam_depth / 2, listed=True)
