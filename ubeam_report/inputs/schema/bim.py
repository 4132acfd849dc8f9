"""The keys of the IFC model."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.schema.values import Choice, Number, Several, Text
from ubeam_report.inputs.text import shown
from ubeam_report.model.bim import ELEMENT_KINDS, OWN_SET_PREFIX, Bim, Georeference, UserProperty

_LONGEST_NAME = 255  # of an IfcLabel
_MOST_PROPERTIES = 200
_RESERVED_PREFIXES = ("Pset_", "Qto_", OWN_SET_PREFIX)
# WGS 84, ETRS89, ED50, REGCAN95, OSGB36 and NAD83, which give latitude and longitude.
_UNPROJECTED = (4326, 4258, 4230, 4081, 4277, 4269)
_MAP_COORDINATE = Number(-50_000_000, 50_000_000, "m")
_SINGULARS = tuple((kind[:-1], kind) for kind in ELEMENT_KINDS if kind.endswith("s"))
_ELEMENTS = Several(Choice(ELEMENT_KINDS, (*_SINGULARS, ("slabs", "slab"))))


@dataclass(frozen=True)
class Filled(Text):
    """Text that may not be empty."""

    def read(self, value: Any) -> str:
        if text := super().read(value):
            return text
        raise ValueError("expected text, found nothing")


@dataclass(frozen=True)
class SetName(Filled):
    """The name of a user's property set."""

    def read(self, value: Any) -> str:
        name = super().read(value)
        for prefix in _RESERVED_PREFIXES:
            if name.casefold().startswith(prefix.casefold()):
                owner = "this tool's" if prefix == OWN_SET_PREFIX else "the standard's"
                raise ValueError(f"names that start with {prefix} are kept for {owner} sets: choose another")
        return name


@dataclass(frozen=True)
class EpsgCode(Text):
    """The EPSG code of a map projection, with or without its prefix."""

    def read(self, value: Any) -> str:
        found = re.fullmatch(r"(?:epsg[ :]*)?([1-9][0-9]{3,4})", super().read(value), re.IGNORECASE)
        if not found:
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        if int(found[1]) in _UNPROJECTED:
            raise ValueError(f"{shown(value)} gives latitude and longitude: expected {self.accepts()}")
        return f"EPSG:{found[1]}"

    def accepts(self) -> str:
        return "the code of a map projection in metres, as EPSG:25830"


class GeoreferenceKeys(Section):
    """Where the deck's centre line crosses its first bearing line. Left out: the model is on no map."""

    crs: Annotated[str, EpsgCode()]
    """The coordinate reference system."""
    easting_m: Annotated[float, _MAP_COORDINATE]
    """Of that point."""
    northing_m: Annotated[float, _MAP_COORDINATE]
    """Of that point."""
    soffit_level_m: Annotated[float, Number(-500, 6000, "m")]
    """The height of the beams' soffit above the map's datum."""
    azimuth_deg: Annotated[float, Number(0, 360, "deg")]
    """The direction of the beams from the first bearing line, clockwise from grid north."""


class PropertyKeys(Section):
    """Your own properties, such as a tender's classification codes."""

    set: Annotated[str, SetName(_LONGEST_NAME)]
    """The name of the property set."""
    name: Annotated[str, Filled(_LONGEST_NAME)]
    """The name of the property."""
    value: Annotated[str, Filled()]
    """It is written as text."""
    elements: Annotated[list[str], _ELEMENTS] = Field(default=["bridge"])
    """What carries it."""

    @model_validator(mode="after")
    def _carried(self) -> Self:
        if not self.elements:
            raise ValueError(f"elements is empty: expected {_ELEMENTS.accepts()}")
        return self


class BimKeys(Section):
    """What [the IFC model](ifc.md) needs beyond the design. Every key is optional."""

    id_key: Annotated[str | None, Text(_LONGEST_NAME)] = None
    """The text from which the model's ids are made. Left out: the project's reference and name."""
    georeference: GeoreferenceKeys | None = None
    properties: list[PropertyKeys] | None = Field(default=None, max_length=_MOST_PROPERTIES)

    @model_validator(mode="after")
    def _one_value_each(self) -> Self:
        seen = set()
        for entry in self.properties or ():
            for kind in dict.fromkeys(entry.elements):
                if (entry.set, entry.name, kind) in seen:
                    raise ValueError(
                        f"properties gives {shown(entry.name)} of {shown(entry.set)} twice for the {kind}"
                    )
                seen.add((entry.set, entry.name, kind))
        return self


def bim_of(keys: BimKeys | None) -> Bim:
    """Return the settings of the IFC model that the keys describe."""
    if keys is None:
        return Bim()
    at = keys.georeference
    return Bim(
        keys.id_key or "",
        Georeference(at.crs, at.easting_m, at.northing_m, at.soffit_level_m, at.azimuth_deg) if at else None,
        tuple(UserProperty(p.set, p.name, p.value, tuple(p.elements)) for p in keys.properties or ()),
    )
