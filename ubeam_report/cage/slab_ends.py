"""The links of the slab's end strips, and the diagonal bars of its acute corners."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.counts import gaps_of, set_out
from ubeam_report.cage.layout import ACROSS, ALONG, UP, Layout
from ubeam_report.cage.links import closed_link
from ubeam_report.cage.pieces import Bar
from ubeam_report.cage.shapes import bend_radius, cantilever_of
from ubeam_report.cage.slab import LINKS, level, outer_layer, turned_leg
from ubeam_report.model.bars import BAR_GROUPS, END_LINK_LEGS


def _inwards(layout: Layout) -> Array:
    """The direction square to the slab's first end, into the span."""
    return np.asarray((ALONG - layout.lean * ACROSS) / layout.secant)


def _link_rows(layout: Layout) -> list[Array]:
    """The links of both end strips, an array (links, corners, 3) for each place in the row (mm)."""
    if not layout.choice(LINKS).count:
        return []
    bar, bridge, concrete = layout.bar(LINKS), layout.project.bridge, layout.concrete
    hook, width, height, *_ = bar.legs
    width -= bar.diameter
    top = level(layout, 1, bar.radius)
    ring = closed_link(width, top - height + bar.diameter, top, hook - bar.radius)
    line = np.outer(ring[:, 0], _inwards(layout)) + np.outer(ring[:, 1], UP)
    spacing = layout.choice(LINKS).spacing or bridge.width
    gaps = int(gaps_of(bridge, BAR_GROUPS[LINKS], np.array([spacing])).item())
    edge = _edge(layout, bar)
    y = set_out(-edge, edge, gaps, spacing / layout.secant, centred=True)
    rows = []
    for index in range(END_LINK_LEGS // 2):
        middle = (
            concrete.slab.start
            + (concrete.slab_cover + bar.radius + (2 * index + 0.5) * width) * layout.secant
        )
        lines = line + (middle * ALONG + np.outer(y, ACROSS + layout.lean * ALONG))[:, None]
        rows.append(np.concatenate([lines, layout.turned(lines)[::-1]]))
    return rows


def _edge(layout: Layout, bar: Bar) -> float:
    """The offset of the last link's middle, which stands inside the bends of the transverse bars."""
    outer = layout.thickest("slab_top_transverse", "slab_cantilever_extra", "slab_end_top_bars")
    reach = abs(layout.lean) / layout.secant * bar.legs[1] / 2 + bar.radius
    return float(
        layout.project.bridge.width / 2
        - layout.concrete.slab_cover
        - outer
        - float(bend_radius(outer))
        - reach
    )


def end_links(layout: Layout) -> None:
    """Put in the links of the end strips, each moved along the end to pass between the longitudinal bars."""
    for lines in _link_rows(layout):
        bar = layout.bar(LINKS)
        edge, y = _edge(layout, bar) + 0.01, (lines[..., 1].min(axis=1) + lines[..., 1].max(axis=1)) / 2
        reach = 1.5 * (layout.choice(LINKS).spacing or 0.0) / layout.secant
        layout.fix(
            bar, bar.on_lines(lines), ACROSS + layout.lean * ALONG, reach, (-edge - y, edge - y), turns=4
        )


def corner_bars(layout: Layout) -> None:
    """Put in the bars of both acute corners: under the top mat, along the bisector and evenly beside it."""
    name, bridge = "slab_corner_bars", layout.project.bridge
    count = layout.choice(name).count
    if not count:
        return
    bar, side = layout.bar(name), -1.0 if layout.lean >= 0 else 1.0
    corner = layout.concrete.slab.start * ALONG + side * bridge.width / 2 * (ACROSS + layout.lean * ALONG)
    bisector = ALONG - side * (ACROSS + layout.lean * ALONG) / layout.secant
    bisector /= np.linalg.norm(bisector)
    square, sine, cosine = np.cross(UP, bisector), abs(bisector[1]), bisector[0]
    cut = 2 * sine * cantilever_of(layout.project, layout.geometry).item() * layout.secant
    pitch = max(cut / count, bar.diameter + layout.clear(bar.diameter))
    aside = pitch * (np.arange(count) - (count - 1) / 2)
    mat = outer_layer(layout, 1, in_strip=True) + layout.thickest("slab_top_longitudinal")
    inset = layout.concrete.slab_cover + mat + bend_radius(bar.diameter).item()
    starts = corner + np.outer((inset + np.abs(aside) * cosine) / sine, bisector) + np.outer(aside, square)
    along, down = (leg - bar.radius for leg in bar.legs)
    z = level(layout, 1, mat + bar.radius)
    # The leg is turned from upright where it would reach the bottom mat.
    below = outer_layer(layout, -1, in_strip=True) + layout.thickest(
        "slab_bottom_longitudinal", "slab_end_longitudinal"
    )
    room = z - level(layout, -1, below + bar.radius)
    leg = turned_leg(down, room, np.where(aside > 0, -1, 1)[:, None] * square)
    starts += z * UP
    lines = np.stack([starts + along * bisector, starts, starts + leg], axis=1)
    for one in (lines, layout.turned(lines)):
        layout.fix(bar, bar.on_lines(one), square, pitch / 2)
