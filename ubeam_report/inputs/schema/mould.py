"""The keys of a beam's outline, and of a precaster's family of moulds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.schema.values import Choice, Json, Number, Reader, Several, Text
from ubeam_report.inputs.text import shown

MOST_POINTS = 300
MOST_SIZES = 60
WEB_ANGLE = Number(55, 90, "deg")
DRAWING_UNITS = ("m", "cm", "mm", "in", "ft")
_COORDINATE = Number(-10, 10, "m")
_WALL = Number(0.05, 0.8, "m")
_WIDTH = Number(0.05, 2, "m")
THICKENING = Number(0, 0.2, "m")


@dataclass(frozen=True)
class Points(Reader):
    """A list of [offset, height] in metres."""

    def read(self, value: Any) -> list[list[float]]:
        if not isinstance(value, list | tuple) or not 4 <= len(value) <= MOST_POINTS:
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        points = []
        for number, point in enumerate(value, start=1):
            if not isinstance(point, list | tuple) or len(point) != 2:
                raise ValueError(
                    f"point {number}: expected [offset, height] with decimal points, found {shown(point)}"
                )
            try:
                # As plain text, since [0,0] is a pair here and no decimal comma.
                points.append([_COORDINATE.read(str(c) if isinstance(c, str) else c) for c in point])
            except ValueError as error:
                raise ValueError(f"point {number}: check the units; {error}") from None
        return points

    def accepts(self) -> str:
        return f"a list of 4 to {MOST_POINTS} points, each [offset, height] in m"

    def json_schema(self) -> Json:
        point = {"type": "array", "items": _COORDINATE.json_schema(), "minItems": 2, "maxItems": 2}
        return {"type": "array", "items": point}


@dataclass(frozen=True)
class Thickenings(Several):
    """The plain size is always on offer, so 0 need not be listed."""

    each: Reader = THICKENING

    def read(self, value: Any) -> list[Any]:
        values = sorted(set(super().read(value)))
        if len(values) > 4:
            raise ValueError(f"expected at most 4 thickenings, found {len(values)}")
        return values


class WallKeys(Section):
    """What the checks take from the outline. Each is derived unless given; the concrete stays as drawn."""

    floor_thickness_m: Annotated[float | None, _WALL] = None
    """Left out: the floor where it is thinnest."""
    web_thickness_m: Annotated[float | None, _WALL] = None
    """Square to the web. Left out: the web where it is thinnest."""
    flange_width_m: Annotated[float | None, _WIDTH] = None
    """Of each top flange. Left out: its mean width."""
    flange_thickness_m: Annotated[float | None, _WALL] = None
    """Left out: from the top down to where the flange's underside starts."""
    seat_m: Annotated[float | None, _WIDTH] = None
    """On which the slab rests over each web. Left out: the web's width plus the flange's thickness."""
    joint_m: Annotated[float | None, _WIDTH] = None
    """The width of each web's joint with the slab, before any planks. Left out: the top face."""


class HoleRowKeys(Section):
    """One row of the holes for strands."""

    height_m: Annotated[float, Number(0.02, 4, "m")]
    """Above the soffit."""
    offsets_m: Annotated[list[float], Several(Number(0, 4, "m"))]
    """From the beam's axis, in the right half. A hole at 0 counts once."""

    @model_validator(mode="after")
    def _has_holes(self) -> Self:
        if not 1 <= len(self.offsets_m) <= 80:
            raise ValueError(f"offsets_m: expected 1 to 80 holes, found {len(self.offsets_m)}")
        return self


class OutlineKeys(Section):
    """An outline, as points or in a drawing."""

    outline_m: Annotated[list[list[float]] | None, Points()] = None
    """The right half of a symmetric open U, anticlockwise from the middle of the soffit; or the whole."""
    dxf: Annotated[str | None, Text()] = None
    """A DXF drawing of the outline, whole or half, in place of `outline_m`."""
    layer: Annotated[str | None, Text()] = None
    """The outline's layer in that drawing. Left out: every layer."""
    units: Annotated[str | None, Choice(DRAWING_UNITS)] = None
    """Of that drawing. Left out: those of its header, or the metric unit that gives a beam's depth."""
    walls: WallKeys | None = None

    @model_validator(mode="after")
    def _one_outline(self) -> Self:
        if self.outline_m and self.dxf:
            raise ValueError("expected either outline_m or dxf")
        if (self.layer or self.units) and not self.dxf:
            raise ValueError("layer and units belong to a dxf drawing; outline_m is in metres")
        return self


class PlantKeys(Section):
    """What a plant offers with its moulds. Stated for the family, it holds for each size that is silent."""

    web_thickenings_m: Annotated[list[float] | None, Thickenings()] = None
    """What may be added to the inside of each web."""
    floor_thickenings_m: Annotated[list[float] | None, Thickenings()] = None
    """What may be added on the floor."""
    flange_thickenings_m: Annotated[list[float] | None, Thickenings()] = None
    """What may be added on top of the flanges, which deepens the beam."""
    strand_grid: list[HoleRowKeys] | None = Field(default=None, min_length=1, max_length=20)
    """The holes for strands; a size uses those that have cover in it. Left out: derived from the outline."""
    greatest_length_m: Annotated[float | None, Number(5, 80, "m")] = None
    """Of a beam."""
    greatest_weight_kn: Annotated[float | None, Number(50, 10_000, "kN")] = None
    """Of a beam with its diaphragms."""
    greatest_bed_force_kn: Annotated[float | None, Number(500, 100_000, "kN")] = None
    """Of all its strands at jacking."""
    price_per_m: Annotated[float | None, Number(0, 1e9)] = None
    """Of the mould, per metre of beam, in the project's currency. Left out: the price of `beam_mould`."""


class SizeKeys(PlantKeys, OutlineKeys):
    """One size of a family."""

    name: Annotated[str, Text(40)]
    """As `design.size` and the documents call it."""
    area_m2: Annotated[float | None, Number(0.05, 10, "m2")] = None
    """The catalogue's area. An outline that differs by more than 2 % gets a warning."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not self.name:
            raise ValueError("expected a name")
        if not (self.outline_m or self.dxf):
            raise ValueError("expected outline_m or dxf")
        return self


class FamilyKeys(PlantKeys):
    """A family in a file of its own."""

    sizes: list[SizeKeys] | None = Field(default=None, min_length=1, max_length=MOST_SIZES)
    """A precaster's sizes, among which the search picks. Left out: the free outline of the keys above."""


class MouldKeys(FamilyKeys):
    """A precaster's family of moulds, or the angles and haunches of the free outline."""

    main_key = "family"

    family: Annotated[str | None, Text()] = None
    """A family that ships with the tool (`artesa`, `artesa-wide`), or a YAML file with `sizes`."""
    web_angle_deg: Annotated[float, WEB_ANGLE] = 80
    """Of the free outline, from the horizontal."""
    bottom_haunch_share: Annotated[float, Number(0, 0.3)] = 1 / 8
    """Length of each haunch of its bottom flange, as a share of the soffit's width."""
    bottom_haunch_slope: Annotated[float, Number(0.5, 10)] = 3
    """Its length over its height."""
    top_haunch_share: Annotated[float, Number(0, 0.5)] = 1 / 3
    """Length of each haunch under a top flange, as a share of that flange's width."""
    top_haunch_slope: Annotated[float, Number(0.5, 10)] = 3
    """Its length over its height."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        """`sizes: family.yaml` and `file: family.yaml` both mean `family: family.yaml`."""
        keys = super().expand(value)
        for key in ("sizes", "file"):
            named = keys.get(key)
            if isinstance(named, Mapping) and list(named) == ["file"]:
                named = named["file"]
            if isinstance(named, str) and "family" not in keys:
                keys = {"family": named} | {other: given for other, given in keys.items() if other != key}
        return keys

    @model_validator(mode="after")
    def _one_family(self) -> Self:
        if self.family and self.sizes:
            raise ValueError("expected either family or sizes")
        stated = [key for key in PlantKeys.model_fields if getattr(self, key) is not None]
        if stated and not (self.family or self.sizes):
            raise ValueError(f"{stated[0]} belongs to a family of moulds: give `sizes` or `family` too")
        return self
