"""The rows of strands of a batch of designs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array, clip, maximum, where
from ubeam_report.codes.practice.precasting import PrecastingPractice
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.debonding import groups_in_layers
from ubeam_report.model.design import StrandRow
from ubeam_report.model.strand_grid import GRID, LINK_ALLOWANCE, layer_capacity
from ubeam_report.model.variables import Designs

__all__ = ["GRID", "LAYERS", "LINK_ALLOWANCE", "Layers", "Places", "Strands"]

LAYERS = 3  # of the free outline; a batch of any source has at least so many, some of them empty


@dataclass(frozen=True)
class Places:
    """The room for strands, from the lowest level up. The first four arrays are (n, layers).

    The rest are (n, 1), and None where they follow from the walls, as they do in the free outline.
    """

    height: Array
    capacity: Array
    in_floor: Array
    clearance: Array | None = None  # from the strands' centres to the nearest face
    floor_places: Array | None = None  # for the floor's strands and bars together
    bar_height: Array | None = None
    top_places: Array | None = None  # in each flange; NaN where the mould has no holes there


@dataclass(frozen=True)
class Layers:
    """The strands at each level of `places`, and those of them that have a sleeve. Shape (n, layers)."""

    places: Places
    count: Array
    debonded: Array


@dataclass(frozen=True)
class Strands:
    """Rows of strands that share a height and a sleeve, shape (n, rows). A row may be empty.

    Unless they are `listed`, the rows are the bonded strands of each layer, then each debonded group, then
    the top strands. `sleeve` is measured from the end of the beam. `bottom` marks the rows in the lower half
    of the beam; a top row is shared equally between the two flanges.
    """

    height: Array
    count: Array
    sleeve: Array
    bottom: Array
    layers: Layers
    listed: bool = False  # the design's own rows, not the standard fill order


def paper_places(soffit_width: Array, lowest: Array) -> Places:
    """Return the three equal layers in the floor of the free outline."""
    height = lowest + GRID * np.arange(LAYERS)
    capacity = np.broadcast_to(layer_capacity(soffit_width), height.shape)
    return Places(height, capacity, np.ones(height.shape, dtype=bool))


def standard_strands(
    designs: Designs, bridge: Bridge, places: Places, top_height: Array, rules: PrecastingPractice
) -> Strands:
    """Return the strands filled in from the lowest layer, with whole layers or with groups debonded."""
    count = _filled(designs.bottom_strands, places)
    segments = np.zeros_like(count)
    segments[:, 1:3] = np.hstack([designs.sleeved_layer_2, designs.sleeved_layer_3])
    debonded = where(segments > 0, count, 0.0)
    height, in_rows = places.height, count
    if designs.debonding is not None:
        layer, grouped = groups_in_layers(count, designs.debonding, rules)
        in_rows = count.copy()
        for group, rows in enumerate((np.arange(len(count)), column) for column in layer.T):
            debonded[rows] += grouped[:, group]
            # A group larger than its layer takes what there is, and fails `detailing.strand_fit`.
            grouped[:, group] = np.minimum(grouped[:, group], in_rows[rows])
            in_rows[rows] -= grouped[:, group]
        height = np.hstack([height, np.take_along_axis(height, layer, axis=1)])
        in_rows = np.hstack([in_rows, grouped])
        segments = np.hstack([segments, designs.debonding.segments])
    sleeve = where((segments > 0) & (in_rows > 0), bridge.overhang + segments * bridge.segment, 0.0)
    rows = height.shape[1] + 1
    return Strands(
        height=np.asfortranarray(np.hstack([height, top_height])),
        count=np.asfortranarray(np.hstack([in_rows, designs.top_strands])),
        sleeve=np.asfortranarray(np.hstack([sleeve, np.zeros_like(top_height)])),
        bottom=np.broadcast_to(np.arange(rows) < rows - 1, (len(count), rows)),
        layers=Layers(places, count, debonded),
    )


def _filled(strands: Array, places: Places) -> Array:
    """Strands beyond all places stay in the last layer that has any, and fail `detailing.strand_fit`."""
    capacity = places.capacity
    count = clip(strands - (capacity.cumsum(axis=1) - capacity), 0, capacity)
    designs = np.arange(len(count))
    count[designs, _last(capacity > 0)] += maximum(strands[:, 0] - capacity.sum(axis=1), 0)
    if not places.in_floor.all():
        # An odd strand would stand alone in one web, so its partner is taken from the floor.
        odd = (count % 2 == 1) & (count < capacity) & ~places.in_floor
        donors = places.in_floor & (count > 0)
        odd &= donors.any(axis=1, keepdims=True)
        count += odd
        count[designs, _last(donors)] -= odd.sum(axis=1)
    return count


def _last(marks: Array) -> Array:
    """The last marked column of each row, or the first column where none is marked."""
    return np.asarray((marks * np.arange(marks.shape[1])).max(axis=1))


def listed_strands(designs: Designs, rows: Sequence[StrandRow], places: Places) -> Strands:
    """Return a design's own rows. `places` has a layer for each of their heights."""
    table = np.array([(row.height, row.count, row.sleeve) for row in rows], dtype=float)
    height, count, sleeve = (np.tile(column, (len(designs), 1)) for column in table.T)
    in_layer = table[:, :1] == places.height[0]
    layers = Layers(places, count @ in_layer, (count * (sleeve > 0)) @ in_layer)
    return Strands(height, count, sleeve, height < designs.beam_depth / 2, layers, listed=True)


def without_empty_rows(strands: Strands) -> Strands:
    """Return the strands less the rows that no design of the batch uses, which would only cost time."""
    used = np.asarray((strands.count > 0).any(axis=0))
    used[[0, -1]] = True
    if used.all():
        return strands
    kept = {name: getattr(strands, name)[:, used] for name in ("height", "count", "sleeve", "bottom")}
    return replace(strands, **kept)
