"""The cage's prisms and centre lines as IFC solids. They come in mm and are written in m."""

import math
from collections.abc import Sequence

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.exchange.ifc.step import DERIVED, StepFile, Token, enum, typed
from ubeam_report.model.cage import Prism

_PLACES = 6
_PRECISION_M = 1e-5
_SHORTEST_MM = 0.1  # a shorter straight between two bends is left out
_LEAST_BEND = math.radians(2)  # a slighter bend stays a corner, since three points would not fix its arc
ORIGIN = np.zeros(3)


def in_metres(lengths: Array) -> list[float]:
    """Return lengths in mm as a list of lengths in m, to the micrometre."""
    return list(np.round(lengths / 1000, _PLACES).tolist())


def rounded_line(corners: Array, radius: float) -> tuple[Array, list[tuple[int, ...]]]:
    """Return the points (mm) of a line whose corners are rounded, and its segments as their indices from 1.

    A straight has two points and an arc three. Where two bends would overlap, their radius is reduced.
    """
    legs = np.diff(corners, axis=0)
    lengths = np.linalg.norm(legs, axis=1)
    along = legs / lengths[:, None]
    turns = np.arccos(np.clip((along[:-1] * along[1:]).sum(axis=1), -1, 1))
    tangents = np.where(turns < _LEAST_BEND, 0, radius * np.tan(turns / 2))
    needed = np.append(tangents, 0) + np.insert(tangents, 0, 0)
    room = lengths / np.maximum(needed, lengths)
    tangents = tangents * np.minimum(room[:-1], room[1:])
    points: list[Array] = [corners[0]]
    segments: list[tuple[int, ...]] = []

    def extend(*more: Array) -> None:
        if len(more) > 1 or np.linalg.norm(more[0] - points[-1]) > _SHORTEST_MM:
            segments.append(tuple(range(len(points), len(points) + len(more) + 1)))
            points.extend(more)

    for corner, before, after, turn, tangent in zip(
        corners[1:], along, along[1:], turns, tangents, strict=False
    ):
        extend(corner - tangent * before)
        if tangent:
            inwards = (after - before) / np.linalg.norm(after - before)
            extend(corner + tangent * math.tan(turn / 4) * inwards, corner + tangent * after)
    extend(corners[-1])
    return np.array(points), segments


class Shapes:
    """Writes placements, solids and their copies in the model's one geometric context."""

    def __init__(self, step: StepFile) -> None:
        self._step = step
        self._axes = self._axes_at(ORIGIN)
        self.context = step.add(
            "IfcGeometricRepresentationContext", None, "Model", 3, _PRECISION_M, self._axes, None
        )
        inherited = (DERIVED,) * 4
        self._body = step.add(
            "IfcGeometricRepresentationSubContext",
            *("Body", "Model", *inherited, self.context, None, enum("MODEL_VIEW"), None),
        )

    def _point(self, point: Array) -> Token:
        return self._step.shared("IfcCartesianPoint", in_metres(point))

    def _direction(self, *parts: float) -> Token:
        return self._step.shared("IfcDirection", [float(part) / math.hypot(*parts) for part in parts])

    def _axes_at(self, origin: Array, z: Token | None = None, x: Token | None = None) -> Token:
        return self._step.shared("IfcAxis2Placement3D", self._point(origin), z, x)

    def placement(self, parent: Token | None, offset: Array = ORIGIN) -> Token:
        """Return a new placement, moved from its parent's by an offset in mm."""
        return self._step.add(
            "IfcLocalPlacement", parent, self._axes_at(offset) if offset.any() else self._axes
        )

    def prism(self, prism: Prism, colour: Token) -> Token:
        """Return the map of a prism: its skewed end face, drawn out along `x`."""
        step, lean = self._step, prism.lean
        face = prism.section * (math.hypot(1, lean), 1)
        face = face[np.linalg.norm(face - np.roll(face, 1, axis=0), axis=1) > _SHORTEST_MM]
        points = step.add("IfcCartesianPointList2D", in_metres(face), None)
        closed = typed("IfcLineIndex", [*range(1, len(face) + 1), 1])
        outline = step.add("IfcIndexedPolyCurve", points, [closed], False)
        profile = step.add("IfcArbitraryClosedProfileDef", enum("AREA"), None, outline)
        axes = self._axes_at(
            np.array([prism.start, 0, 0]), self._direction(1, -lean, 0), self._direction(lean, 1, 0)
        )
        length = float(prism.end - prism.start) / 1000
        solid = step.add("IfcExtrudedAreaSolid", profile, axes, self._direction(lean, 0, 1), length)
        return self._map(solid, "SweptSolid", colour)

    def rod(self, corners: Array, diameter: float, mandrel: float, colour: Token) -> Token:
        """Return the map of a bar or strand along a centre line, bent on a mandrel of that diameter (mm)."""
        step = self._step
        points, segments = rounded_line(corners, (mandrel + diameter) / 2)
        parts = [typed("IfcArcIndex" if len(part) == 3 else "IfcLineIndex", part) for part in segments]
        listed = step.add("IfcCartesianPointList3D", in_metres(points), None)
        line = step.add("IfcIndexedPolyCurve", listed, parts, None)
        solid = step.add("IfcSweptDiskSolid", line, diameter / 2000, None, None, None)
        return self._map(solid, "AdvancedSweptSolid", colour)

    def colour(self, name: str, rgb: tuple[float, float, float]) -> Token:
        """Return a named surface style of one colour, whose parts run from 0 to 1."""
        step = self._step
        shading = step.shared("IfcSurfaceStyleShading", step.shared("IfcColourRgb", None, *rgb), 0.0)
        return step.shared("IfcSurfaceStyle", name, enum("BOTH"), [shading])

    def _map(self, solid: Token, kind: str, colour: Token) -> Token:
        self._step.add("IfcStyledItem", solid, [colour], None)
        return self._step.add("IfcRepresentationMap", self._axes, self._representation(kind, [solid]))

    def _representation(self, kind: str, items: Sequence[Token]) -> Token:
        return self._step.add("IfcShapeRepresentation", self._body, "Body", kind, items)

    def copies(self, source: Token, offsets: Array = ORIGIN[None]) -> list[Token]:
        """Return a copy of a map at each offset (mm), shape (copies, 3)."""
        step = self._step
        points = (step.shared("IfcCartesianPoint", offset) for offset in in_metres(offsets))
        moves = (
            step.shared("IfcCartesianTransformationOperator3D", None, None, point, None, None)
            for point in points
        )
        return [step.add("IfcMappedItem", source, move) for move in moves]

    def body(self, copies: Sequence[Token]) -> Token:
        """Return the shape of one element, made of these copies."""
        representation = self._representation("MappedRepresentation", copies)
        return self._step.add("IfcProductDefinitionShape", None, None, [representation])
