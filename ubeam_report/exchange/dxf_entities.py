"""Each shape of a sheet as a DXF entity."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ezdxf.entities.text import Text as TextEntity
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts.base import BaseLayout
from ezdxf.lldxf.const import BYLAYER

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing.shapes import (
    LAYERS,
    Angle,
    Circle,
    Dimension,
    Fill,
    Line,
    Point,
    Shape,
    Text,
)
from ubeam_report.exchange.dxf_styles import TEXT_STYLES, WIDTH_FACTOR, Styles

_ALIGNMENTS = {
    "left": TextEntityAlignment.MIDDLE_LEFT,
    "centre": TextEntityAlignment.MIDDLE_CENTER,
    "right": TextEntityAlignment.MIDDLE_RIGHT,
}
_CODE_STARTS = re.compile(r"\\|%(?=[%<])|\^$")
_NON_JOINER = "\u200c"
_PLACES = 7  # a ten-thousandth of a millimetre, in metres


def plain(text: str) -> str:
    r"""Return a line of text in the form that a CAD program shows letter for letter.

    Programs disagree on how to escape %%c, \U+2205 or \P, so a character without width breaks each code.
    """
    return _CODE_STARTS.sub(lambda found: found[0] + _NON_JOINER, text).replace("^", "^ ")


@dataclass(frozen=True)
class Space:
    """Where shapes go: paper in mm, or model space in metres for a view at a `scale`."""

    layout: BaseLayout
    styles: Styles
    origin: Point = (0.0, 0.0)
    scale: int | None = None

    @property
    def _factor(self) -> float:
        return self.scale / 1000 if self.scale else 1.0

    def _length(self, length: float) -> float:
        return round(length * self._factor, _PLACES)

    def _point(self, at: Point) -> Point:
        x, y = (round(self.origin[axis] + float(at[axis]) * self._factor, _PLACES) for axis in (0, 1))
        return x, y

    def _points(self, points: Array) -> Any:
        return (points * self._factor + self.origin).round(_PLACES).tolist()

    def _on(self, layer: str) -> dict[str, Any]:
        dashed = {"ltscale": self._factor} if LAYERS[layer].dashes else {}
        return {"layer": self.styles.layer(layer), **dashed}

    def draw(self, shapes: Iterable[Shape]) -> None:
        """Add an entity for each shape."""
        for shape in shapes:
            if isinstance(shape, Line):
                self._line(shape)
            elif isinstance(shape, Fill):
                hatch = self.layout.add_hatch(color=BYLAYER, dxfattribs=self._on(shape.layer))
                hatch.paths.add_polyline_path(self._points(shape.points))
            elif isinstance(shape, Circle):
                self._circle(shape)
            elif isinstance(shape, Text):
                self.letter(self.layout.add_text(plain(shape.text)), shape)
            else:
                self._dimension(shape)

    def letter(self, entity: TextEntity, text: Text) -> None:
        """Give a text or an attribute its place and its look."""
        entity.dxf.layer = self.styles.layer(text.layer)
        entity.dxf.style = TEXT_STYLES[text.bold]
        entity.dxf.height = self._length(text.height)
        entity.dxf.width = WIDTH_FACTOR
        entity.dxf.rotation = text.angle
        entity.set_placement(self._point(text.at), align=_ALIGNMENTS[text.align])

    def _line(self, line: Line) -> None:
        points = self._points(line.points)
        if len(points) == 2:
            self.layout.add_line(points[0], points[1], dxfattribs=self._on(line.layer))
        else:
            self.layout.add_lwpolyline(points, "xy", close=line.closed, dxfattribs=self._on(line.layer))

    def _circle(self, circle: Circle) -> None:
        x, y = self._point(circle.centre)
        radius = self._length(circle.radius)
        if not circle.filled:
            self.layout.add_circle((x, y), radius, dxfattribs=self._on(circle.layer))
            return
        # A filled dot is two half circles of a polyline as wide as its radius, as CAD programs draw one.
        halves = [(round(x + side * radius / 2, _PLACES), y, 1.0) for side in (-1, 1)]
        style = {**self._on(circle.layer), "const_width": radius}
        self.layout.add_lwpolyline(halves, "xyb", close=True, dxfattribs=style)

    def _dimension(self, shape: Dimension | Angle) -> None:
        assert self.scale is not None
        common: dict[str, Any] = {
            "dimstyle": self.styles.dimension_style(self.scale, getattr(shape, "decimals", 2)),
            "dxfattribs": self._on("dimensions"),
        }
        if isinstance(shape, Dimension):
            base, start, end = map(self._point, (shape.through, shape.start, shape.end))
            dimension = self.layout.add_linear_dim(base, start, end, angle=shape.angle, **common)
        else:
            centre, radius = self._point(shape.centre), self._length(shape.radius)
            dimension = self.layout.add_angular_dim_cra(
                centre, radius / 2, shape.start, shape.end, radius / 2, text_rotation=0, **common
            )
        dimension.user_location_override(self._point(shape.label.at))
        dimension.render()
