"""The bearings under each beam end, and the laminated elastomeric pads that they may be."""

from dataclasses import dataclass

# The inner layers and the plates of the standard sizes (EN 1337-3, table 3), by the pad's shorter side.
_LAYERS_AND_PLATES = ((250.0, 8.0, 3.0), (500.0, 12.0, 4.0), (700.0, 16.0, 5.0), (float("inf"), 20.0, 5.0))
SIDE_COVER = 5.0  # rubber beyond each edge of the plates
OUTER_COVER = 2.5  # rubber above the top plate, and below the bottom one
SHEAR_MODULUS = 0.9  # MPa, nominal
BULK_MODULUS = 2000.0


@dataclass(frozen=True)
class Pad:
    """A rectangular laminated pad, in mm: `along` the span, `across` it, and its number of inner layers."""

    along: float
    across: float
    layers: int

    @property
    def layer(self) -> float:
        """The thickness (mm) of one inner layer of rubber."""
        return self._standard[0]

    @property
    def plate(self) -> float:
        """The thickness (mm) of one steel plate."""
        return self._standard[1]

    @property
    def _standard(self) -> tuple[float, float]:
        shorter = min(self.along, self.across)
        return next((layer, plate) for most, layer, plate in _LAYERS_AND_PLATES if shorter <= most)

    @property
    def rubber(self) -> float:
        """The total thickness (mm) of rubber that shears."""
        return self.layers * self.layer + 2 * OUTER_COVER

    @property
    def height(self) -> float:
        """The overall height (mm)."""
        return self.rubber + (self.layers + 1) * self.plate

    @property
    def volume(self) -> float:
        """The gross volume (mm³), by which pads are priced."""
        return self.along * self.across * self.height

    @property
    def plate_area(self) -> float:
        """The plan area (mm²) of the steel plates."""
        return (self.along - 2 * SIDE_COVER) * (self.across - 2 * SIDE_COVER)

    @property
    def shape_factor(self) -> float:
        """The loaded area of an inner layer over its area that is free to bulge."""
        return self.plate_area / (2 * (self.along + self.across - 4 * SIDE_COVER) * self.layer)

    @property
    def stiffness(self) -> float:
        """The vertical stiffness (N/mm), from the deflection of EN 1337-3 5.3.3.7."""
        flexibility = 1 / (5 * SHEAR_MODULUS * self.shape_factor**2) + 1 / BULK_MODULUS
        return self.plate_area / (self.layers * self.layer * flexibility)


@dataclass(frozen=True)
class Bearings:
    """All bearings are alike. Two of them stand under the feet of a beam's webs, one on its axis.

    A `stiffness` (N/mm, vertical, of each) of None is that of the pad, and a `pad` of None is to be sized.
    """

    per_beam_end: int = 2
    stiffness: float | None = None
    anchored: bool = False
    pad: Pad | None = None


# The first guess at a pad that is still to be sized, by the number of bearings under a beam end.
_FIRST_PADS = {1: Pad(500, 600, 5), 2: Pad(400, 500, 4)}


def vertical_stiffness(bearings: Bearings) -> float:
    """The stiffness (N/mm) of each bearing in the structural models."""
    return bearings.stiffness or (bearings.pad or _FIRST_PADS[bearings.per_beam_end]).stiffness
