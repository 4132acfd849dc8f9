"""What a project says about its IFC model. None of it affects the design."""

from dataclasses import dataclass

ELEMENT_KINDS = ("bridge", "spans", "beams", "diaphragms", "slab", "bearings", "strands", "bars")
OWN_SET_PREFIX = "UBeam_"


@dataclass(frozen=True)
class Georeference:
    """Where the model's origin lies on a map, in m. `azimuth` runs clockwise from grid north, in degrees."""

    crs: str
    easting: float
    northing: float
    level: float
    azimuth: float


@dataclass(frozen=True)
class UserProperty:
    """A text that every element of the kinds in `elements` carries, in the property set `set`."""

    set: str
    name: str
    value: str
    elements: tuple[str, ...]


@dataclass(frozen=True)
class Bim:
    """The ids of the model follow from `id_key` or, if it is empty, from the project's reference and name."""

    id_key: str = ""
    georeference: Georeference | None = None
    properties: tuple[UserProperty, ...] = ()
