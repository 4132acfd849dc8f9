"""The concrete as several sheets draw it: a beam and the deck in section, in elevation and in plan."""

from collections.abc import Iterator

import numpy as np
import shapely
from numpy.typing import ArrayLike

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing.shapes import Circle, Text, point, rectangle
from ubeam_report.documents.drawing.subject import Subject, across
from ubeam_report.documents.drawing.view import View, as_points
from ubeam_report.model.cage import Prism


def on_line(subject: Subject, x: float, y: float) -> Array:
    """Return the point at `y` of the line parallel to the supports that crosses `y` = 0 at `x`."""
    return np.array([x + subject.concrete.slab.lean * y, y])


def crossing(subject: Subject, x: float, half_width: float) -> Array:
    """Return the right and the left end of a line parallel to the supports, shape (2, 2)."""
    return np.array([on_line(subject, x, y) for y in (-half_width, half_width)])


def lengthwise(prism: Prism, y: float) -> Array:
    """Return the two ends in plan of a prism's edge at `y`."""
    return np.array([(x + prism.lean * y, y) for x in (prism.start, prism.end)])


def side_of(prism: Prism) -> Array:
    """Return a prism's outline when it is seen along the bearing lines."""
    heights = prism.section[:, 1]
    return rectangle(prism.start, heights.min(), prism.end, heights.max())


def within(points: ArrayLike, window: Array) -> Iterator[Array]:
    """Yield the stretches of a chain that lie in a window, given as left, bottom, right and top."""
    chain = as_points(points)
    if (chain >= window[:2]).all() and (chain <= window[2:]).all():
        yield chain
    elif (chain.max(axis=0) > window[:2]).all() and (chain.min(axis=0) < window[2:]).all():
        for part in shapely.get_parts(shapely.clip_by_rect(shapely.LineString(chain), *window)):
            yield shapely.get_coordinates(part)


def outline_within(view: View, outline: Array, window: Array, layer: str, shaded: bool = False) -> None:
    """Draw the part of an outline that lies in a window, with a chain line where the window cuts it."""
    part = shapely.clip_by_rect(shapely.Polygon(outline), *window)
    for piece in shapely.get_parts(part) if shaded else ():
        view.shade(shapely.get_coordinates(piece.exterior)[:-1])
    view.lines(within(np.vstack([outline, outline[:1]]), window), layer)
    if layer == "concrete":
        cuts = shapely.Polygon(outline).intersection(shapely.box(*window).exterior)
        for cut in shapely.get_parts(cuts):
            if cut.length:
                view.axis(*shapely.get_coordinates(cut)[[0, -1]], beyond=2)


def top_faces(subject: Subject) -> Array:
    """Return the offsets of the edges of a beam's two top faces, from right to left."""
    y, z = subject.concrete.beam.section.T
    top = y[(z > subject.depth - 0.5) & (y > 0)]
    return np.array([-top.max(), -top.min(), top.min(), top.max()])


def pad_centres(subject: Subject) -> Array:
    """Return each pad's middle in plan, from the left: shape (2 lines, beams, pads of a beam end, 2)."""
    own = subject.concrete.bearings[:, :2].reshape(2, -1, 2)
    own = np.take_along_axis(own, np.argsort(-own[:, :, 1:], axis=1), axis=1)
    return np.asarray(own[:, None] + subject.concrete.beam_origins[None, :, None, :2])


def pad_plan(subject: Subject, centre: Array) -> Array:
    """Return the outline of a pad in plan."""
    pad = subject.concrete.pad
    return np.asarray(centre + rectangle(-pad.along, -pad.across, pad.along, pad.across) / 2)


def pads_across(view: View, subject: Subject, offsets: Array) -> None:
    """Draw the pads at these offsets `y` under a cross-section."""
    pad = subject.concrete.pad
    for y in offsets:
        view.line(rectangle(-y - pad.across / 2, -pad.height, -y + pad.across / 2, 0), "bearings", True)


def pads_along(view: View, subject: Subject) -> None:
    """Draw a pad and the bearing line under each end of an elevation."""
    pad = subject.concrete.pad
    for x in (0, subject.bridge.span):
        view.line(rectangle(x - pad.along / 2, -pad.height, x + pad.along / 2, 0), "bearings", True)
        view.axis((x, -pad.height), (x, subject.depth), beyond=3)


def deck_sections(subject: Subject) -> list[Array]:
    """Return the outline of each beam and then that of the slab, as a section shows them."""
    concrete = subject.concrete
    beams = [concrete.beam.section + np.array([y, 0]) for y in concrete.beam_origins[:, 1]]
    return [across(outline) for outline in (*beams, concrete.slab.section)]


def bearing_lines(view: View, subject: Subject, half_width: float) -> None:
    """Draw the two bearing lines in plan, each with its name in a ring at its left end."""
    for number, x in enumerate((0, subject.bridge.span), start=1):
        right, left = crossing(subject, x, half_width)
        view.axis(right, left, beyond=6)
        centre = point(view.paper(left) + (left - right) / np.linalg.norm(left - right) * 11)
        name = subject.say("line_name", number=number)
        view.shapes += [Circle(centre, 5.0, "text"), Text(centre, name, align="centre", bold=True)]


def span_dimensions(
    view: View, subject: Subject, y: float, clear_of: float, off: float, lean: float = 0
) -> None:
    """Dimension the overhangs, the span and the whole length, from points at the height `y` of a view."""
    beam = subject.concrete.beam
    points = [(x + lean * y, y) for x in (beam.start, 0, subject.bridge.span, beam.end)]
    view.chain(points, (0, clear_of), off)
    view.dimension(points[0], points[-1], (0, clear_of), off + np.sign(off) * 10)


def skew_angle(view: View, subject: Subject, x: float, radius: float) -> None:
    """Dimension the skew where a bearing line crosses the axis, from a line square to that axis."""
    skew = subject.bridge.skew
    if skew:
        view.line([(x, 0), (x, (radius + 3) * view.scale)], "dimensions")
        view.angle((x, 0), min(90, 90 + skew), max(90, 90 + skew), radius)
