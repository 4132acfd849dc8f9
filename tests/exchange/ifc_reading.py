"""Reads a model's geometry back through IfcOpenShell, knowing nothing of how it was written. Lengths in m."""

import itertools
from collections.abc import Iterator

import ifcopenshell.geom
import numpy as np
import shapely
from ifcopenshell.util import placement, shape

STEP = 0.25  # between the points at which a centre line is sampled
PROBES = np.array([side for side in itertools.product((-1, 0, 1), repeat=3) if 0 < np.abs(side).sum() < 3])
PROBES = PROBES / np.linalg.norm(PROBES, axis=1, keepdims=True)
ROUNDING = 2e-5  # coordinates are written to the micrometre


def meshed_volume(element):
    made = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), element)
    return shape.get_volume(made.geometry)


def solids(element) -> Iterator[tuple[object, np.ndarray]]:
    """Each solid of an element, with the matrices (copies, 4, 4) that take it to the world."""
    world = placement.get_local_placement(element.ObjectPlacement)
    items = element.Representation.Representations[0].Items
    for source, copies in itertools.groupby(items, lambda item: item.MappingSource):
        (solid,) = source.MappedRepresentation.Items
        yield solid, np.array([world @ placement.get_mappeditem_transformation(copy) for copy in copies])


def _arc(start, middle, end):
    """Nine points on the circle through three."""
    a, b = start - middle, end - middle
    normal = np.cross(a, b)
    centre = middle + np.cross(a @ a * b - b @ b * a, normal) / (2 * normal @ normal)
    radius = np.linalg.norm(start - centre)
    chords = np.vstack([np.linspace(start, middle, 5), np.linspace(middle, end, 5)[1:]]) - centre
    return centre + radius * chords / np.linalg.norm(chords, axis=1, keepdims=True)


def centre_line(solid):
    points = np.array(solid.Directrix.Points.CoordList)
    parts = []
    for segment in solid.Directrix.Segments:
        own = points[np.array(segment.wrappedValue) - 1]
        count = 2 + int(np.linalg.norm(own[-1] - own[0]) / STEP)
        parts.append(_arc(*own) if segment.is_a("IfcArcIndex") else np.linspace(*own, count))
    return np.vstack(parts)


def line_length(solid):
    return np.linalg.norm(np.diff(centre_line(solid), axis=0), axis=1).sum()


def is_within(element, points):
    """Which points (..., 3) lie in an element that is one extrusion."""
    ((solid, (matrix,)),) = solids(element)
    inverse = np.linalg.inv(matrix @ placement.get_axis2placement(solid.Position))
    local = points @ inverse[:3, :3].T + inverse[:3, 3]
    direction = np.array(solid.ExtrudedDirection.DirectionRatios)
    along = local[..., 2] / direction[2]
    outline = shapely.Polygon(solid.SweptArea.OuterCurve.Points.CoordList).buffer(
        ROUNDING, join_style="mitre"
    )
    shapely.prepare(outline)
    across = (local[..., axis] - along * direction[axis] for axis in (0, 1))
    return (along >= -ROUNDING) & (along <= solid.Depth + ROUNDING) & shapely.contains_xy(outline, *across)


def points_outside(steel, concrete):
    """The points on the surface of an element's bars that lie in none of the elements of `concrete`.

    The ends are left out for one diameter, since strands are cut flush with the beam's face.
    """
    found = []
    for solid, matrices in solids(steel):
        line = centre_line(solid)
        tips = np.minimum(*(np.linalg.norm(line - line[end], axis=1) for end in (0, -1))) < 2 * solid.Radius
        skin = (line[~tips, None] + solid.Radius * PROBES).reshape(-1, 3)
        points = (
            np.vstack([skin, line[tips]]) @ matrices[:, :3, :3].transpose(0, 2, 1) + matrices[:, None, :3, 3]
        )
        points = points.reshape(-1, 3)
        for element in concrete:
            points = points[~is_within(element, points)]
        found.append(points)
    return np.vstack(found)


def is_concrete(element):
    return element.is_a() in ("IfcBeam", "IfcSlab")


def steel_outside(model):
    """The name of each element of steel that leaves its concrete, with a point where it does.

    A beam's links stand up into the slab, and its strands and other bars must stay in the beam. Spans and
    beams are alike, so the first span's outer beams stand for all.
    """
    span = next(part for part in model.by_type("IfcBridgePart") if part.PredefinedType == "DECK")
    members = [one for one in span.ContainsElements[0].RelatedElements if one.is_a("IfcElementAssembly")]
    *beams, slab = (member.IsDecomposedBy[0].RelatedObjects for member in members)
    outside = {}
    for parts in (beams[0], beams[-1], slab):
        own = list(filter(is_concrete, parts))
        for steel in itertools.filterfalse(is_concrete, parts):
            may_rise = (
                steel.is_a("IfcReinforcingBar") and steel.IsTypedBy[0].RelatingType.PredefinedType != "MAIN"
            )
            if len(points := points_outside(steel, own + [slab[0]] * may_rise)):
                outside[steel.Name] = points[0].round(4).tolist()
    return outside
