"""The bearings under each beam end, and the laminated elastomeric pads that they are made of."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ubeam_report.arrays import Array, clip, maximum
from ubeam_report.codes import pads as en1337

if TYPE_CHECKING:
    from ubeam_report.model.bridge import Bridge
    from ubeam_report.model.profile import BeamProfile

SIDE_COVER = 5.0  # rubber beyond each edge of the plates
OUTER_COVER = 2.5  # rubber above the top plate, and below the bottom one
EDGE_DISTANCE = 25.0  # from a pad to the edge of the soffit, which leaves room for its chamfer
# The inner layers and the plates of the standard sizes (EN 1337-3, table 3), up to each shorter side.
_LAYERS_AND_PLATES = ((250.0, 8.0, 3.0), (500.0, 12.0, 4.0), (700.0, 16.0, 5.0), (np.inf, 20.0, 5.0))
# Side along the span, sides across it, and the most inner layers. The least is three.
_STANDARD_SIZES = (
    (200, (250, 300, 350, 400), 6),
    (250, (300, 400), 7),
    (300, (400, 500, 600), 6),
    (350, (450,), 7),
    (400, (500, 600), 8),
    (450, (600,), 9),
    (500, (600,), 10),
    (600, (600, 700), 9),
    (700, (700, 800), 10),
)
# What the first guess at a pad assumes: MPa on the deck, N of vehicle on one bearing, and MPa on the pad.
_GUESSED_DECK_LOAD, _GUESSED_VEHICLE, _GUESSED_PRESSURE = 0.017, 600e3, 9.0


@dataclass(frozen=True)
class Pad:
    """A rectangular laminated pad, in mm: `layers` of rubber, each `layer` thick, between steel plates.

    A `located` pad is held in place by keepers or dowels, so it does not rely on friction.
    """

    along: float
    across: float
    layers: int
    layer: float
    plate: float
    located: bool = False

    @classmethod
    def standard(cls, along: float, across: float, layers: int) -> "Pad":
        """The pad with the layers and plates that are usual for its size."""
        layer, plate = next(row[1:] for row in _LAYERS_AND_PLATES if min(along, across) <= row[0])
        return cls(along, across, layers, layer, plate)

    @property
    def height(self) -> float:
        """The overall height (mm)."""
        return self.layers * self.layer + (self.layers + 1) * self.plate + 2 * OUTER_COVER

    @property
    def volume(self) -> float:
        """The gross volume (mm³), by which pads are priced."""
        return self.along * self.across * self.height


STANDARD_PADS = tuple(
    sorted(
        (
            Pad.standard(along, across, layers)
            for along, widths, most in _STANDARD_SIZES
            for across in widths
            for layers in range(3, most + 1)
        ),
        key=lambda pad: pad.volume,
    )
)


@dataclass(frozen=True)
class Pads:
    """The fields of `Pad` for a batch, shape (n, 1)."""

    along: Array
    across: Array
    layers: Array
    layer: Array
    plate: Array
    located: Array

    @classmethod
    def of(cls, pads: Sequence[Pad]) -> "Pads":
        """A batch with a row for each pad."""
        return cls(*np.array([list(vars(pad).values()) for pad in pads], dtype=float).T[:, :, None])

    @property
    def plate_sides(self) -> tuple[Array, Array]:
        """The sides (mm) of the steel plates, along and across the span."""
        return self.along - 2 * SIDE_COVER, self.across - 2 * SIDE_COVER

    @property
    def rubber(self) -> Array:
        """The total thickness (mm) of rubber that shears."""
        return en1337.rubber_thickness(n=self.layers, t_i=self.layer, t_o=OUTER_COVER)

    @property
    def shape_factor(self) -> Array:
        """The loaded area of an inner layer over its area that is free to bulge."""
        a, b = self.plate_sides
        return en1337.shape_factor(a=a, b=b, t_i=self.layer)

    @property
    def stiffness(self) -> Array:
        """The vertical stiffness (N/mm)."""
        a, b = self.plate_sides
        return en1337.vertical_stiffness(
            a=a,
            b=b,
            n=self.layers,
            t_i=self.layer,
            G=en1337.SHEAR_MODULUS,
            S=self.shape_factor,
            E_b=en1337.BULK_MODULUS,
        )


@dataclass(frozen=True)
class Bearings:
    """All bearings are alike: two under each beam end, or one on the beam's axis.

    A `stiffness` (N/mm, vertical, of each) of None is that of the pad, and a `pad` of None is to be sized.
    """

    per_beam_end: int = 2
    stiffness: float | None = None
    anchored: bool = False
    pad: Pad | None = None


def modelled_pad(bridge: "Bridge") -> Pad:
    """The bridge's pad or, while it is still to be sized, a first guess from the size of the deck."""
    if bridge.bearings.pad:
        return bridge.bearings.pad
    share = bridge.span * bridge.width / (2 * bridge.beams * bridge.bearings.per_beam_end)
    area = (_GUESSED_DECK_LOAD * share + _GUESSED_VEHICLE) / _GUESSED_PRESSURE
    return min(STANDARD_PADS, key=lambda pad: (abs(pad.along * pad.across - area), abs(pad.layers - 5)))


def seating(bridge: "Bridge", profile: "BeamProfile", pads: Pads | None = None) -> dict[str, Any]:
    """The `pads`, `bearing_offset` (mm) and `bearing_stiffness` (N/mm) of a batch of beams, shape (n, 1).

    Twin bearings of a given stiffness stand under the feet of the webs. Twin pads stand as near to there as
    they can while they stay under the soffit.
    """
    bearings = bridge.bearings
    ones = np.ones_like(profile.soffit_width)
    pads = pads or Pads(*(value * ones for value in vars(modelled_pad(bridge)).values()))
    offset = maximum(profile.web_foot, 1.0)
    if bearings.stiffness is None:
        offset = clip((profile.soffit_width - pads.across) / 2 - EDGE_DISTANCE, 1.0, offset)
    return {
        "pads": pads,
        "bearing_offset": offset * (bearings.per_beam_end - 1),
        "bearing_stiffness": bearings.stiffness * ones if bearings.stiffness else pads.stiffness,
    }
