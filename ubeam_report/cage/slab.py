"""The slab's two mats. The transverse bars are the outer layers, and follow the supports."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.counts import FIRST_BAR, gaps_of, set_out
from ubeam_report.cage.layout import ACROSS, ALONG, Layout
from ubeam_report.cage.lines import in_plane
from ubeam_report.cage.pieces import Bar
from ubeam_report.cage.shapes import bend_radius
from ubeam_report.loads.local_effects import END_STRIP
from ubeam_report.model.bars import BAR_GROUPS

LINKS = "slab_end_links"
_OUTER = {
    1: ("slab_top_transverse", "slab_cantilever_extra", "slab_end_top_bars"),
    -1: ("slab_bottom_transverse", "slab_end_bottom_bars"),
}
_RAMP = 600.0  # over which a longitudinal bar is eased in, to pass under the bars of the end strip


def level(layout: Layout, face: int, depth: float) -> float:
    """Return the height (mm) of a line `depth` inside the cover of the top (`face` 1) or the bottom (-1)."""
    concrete = layout.concrete
    heights = concrete.slab.section[:, 1]
    if face > 0:
        return float(heights.max() - concrete.slab_cover - depth)
    return float(heights.min() + concrete.slab_bottom_cover + depth)


def outer_layer(layout: Layout, face: int, *, in_strip: bool) -> float:
    """Return the thickness (mm) of what lies outside the longitudinal bars of a face."""
    spaced = layout.thickest(*_OUTER[face][:-1])
    at_end = max(layout.choice(name).diameter for name in _OUTER[face]) + layout.thickest(LINKS)
    return max(spaced, at_end) if in_strip else spaced


def _inset(layout: Layout, bar: Bar) -> float:
    """From the slab's end to its first transverse bar, along the span: inside the links and their bends."""
    link = layout.thickest(LINKS)
    square = layout.concrete.slab_cover + link + max(bar.radius, bend_radius(link).item())
    return max(square * layout.secant, FIRST_BAR)


def _transverse_lines(layout: Layout, bar: Bar, face: int, link: float) -> list[Array]:
    """The bar at station 0: one from edge to edge, or one at each edge."""
    z = level(layout, face, link + bar.radius)
    edge = layout.project.bridge.width / 2 - bar.end_cover / layout.secant
    if bar.shape.name == "straight":
        edge = bar.legs[0] / 2 / layout.secant
        return [in_plane(np.array([(-edge, z), (edge, z)]), np.zeros(1), layout.lean)[0]]
    edge -= bar.radius / layout.secant
    # Under the end links the leg is too long by their diameter, so it is turned a little from upright.
    leg = bar.legs[-1] - bar.radius
    drop = min(leg, z - level(layout, -1, link)) if link else leg
    corner = in_plane(np.array([(edge, z - drop), (edge, z)]), np.zeros(1), layout.lean)[0]
    other = corner * (-1, -1, 1)
    if bar.shape.name == "u":
        return [np.vstack([corner, other[::-1]])]
    tip = corner[1] - np.array([layout.lean, 1, 0]) * (bar.legs[0] - bar.radius) / layout.secant
    return [np.vstack([tip, corner[::-1]]) * (side, side, 1) for side in (1, -1)]


def _fix_transverse(layout: Layout, bar: Bar, face: int, stations: Array, reach: float) -> None:
    slab, link = layout.concrete.slab, layout.thickest(LINKS)
    from_end = np.minimum(stations - slab.start, slab.end - stations)
    in_strip = (from_end < END_STRIP * layout.secant + reach) & (link > 0)
    for places, inside in ((stations[in_strip], link), (stations[~in_strip], 0.0)):
        for line in _transverse_lines(layout, bar, face, inside):
            for pieces in bar.spliced(line, np.outer(places, ALONG), ALONG * layout.secant):
                cover = layout.concrete.slab_cover + inside + bar.radius
                layout.fix(bar, pieces, ALONG, reach, layout.play(pieces, cover, slab.start, slab.end))


def transverse_bars(layout: Layout) -> None:
    """Put in the outer layers: the bars from edge to edge, those of the cantilevers and those of the ends."""
    slab = layout.concrete.slab
    for face, names in _OUTER.items():
        for name in names[:-1]:
            if not layout.thickest(name):
                continue
            first = layout.bar(name, int(not layout.choice(name).count))
            inset = _inset(layout, first) + first.radius * first.lapped * layout.secant
            for zone, stations in layout.stations(name, slab.start + inset, slab.end - inset):
                pitch = (layout.choice(name, zone).spacing or 0.0) * layout.secant
                if name == "slab_cantilever_extra":  # halfway between the bars of the top layer
                    main = (layout.choice(names[0], zone).spacing or 0.0) * layout.secant
                    stations = stations + np.where(stations < (slab.start + slab.end) / 2, 0.5, -0.5) * min(
                        main, pitch
                    )
                _fix_transverse(layout, layout.bar(name, zone), face, stations, 0.6 * pitch)
        if count := layout.choice(names[-1]).count:
            bar = layout.bar(names[-1])
            inset, strip = _inset(layout, bar), END_STRIP * layout.secant
            from_end = inset + (strip - 2 * inset) * (np.arange(count) + 0.5) / count
            for one in from_end.tolist():  # they may have far to go, so each sees all those before it
                _fix_transverse(layout, bar, face, np.array([slab.start + one, slab.end - one]), strip / 4)


def _profile(layout: Layout, bar: Bar, face: int) -> Array:
    """The line of a longitudinal bar at `y` = 0 from the slab's end to midspan, without its leg."""
    slab = layout.concrete.slab
    at_end, in_span = (
        level(layout, face, outer_layer(layout, face, in_strip=one) + bar.radius) for one in (True, False)
    )
    start = slab.start + bar.end_cover + bar.radius * (bar.shape.name == "u")
    spacing = max((layout.choice(name).spacing or 0.0 for name in _OUTER[face]), default=0.0)
    eased = slab.start + (1.25 * END_STRIP + 1.2 * spacing) * layout.secant
    if at_end == in_span or eased + _RAMP > (slab.start + slab.end) / 2:
        return np.array([(start, 0.0, at_end)])
    return np.array([(start, 0.0, at_end), (eased, 0.0, at_end), (eased + _RAMP, 0.0, in_span)])


def _fix_longitudinal(layout: Layout, bar: Bar, line: Array, shift: float = 0.0) -> None:
    name, bridge = bar.drawing.group.name, layout.project.bridge
    spacing = layout.choice(name).spacing or bridge.width
    outer = layout.thickest(*_OUTER[1])
    inset = layout.concrete.slab_cover + outer + max(bend_radius(outer).item(), bar.diameter)
    edge = bridge.width / 2 - max(inset, FIRST_BAR)
    gaps = int(gaps_of(bridge, BAR_GROUPS[name], np.array([spacing])).item())
    offsets = set_out(-edge, edge, gaps, spacing, centred=True)
    offsets = offsets - shift * np.where(offsets > 0, 1, -1)
    along_end = ACROSS + layout.lean * ALONG
    for pieces in bar.spliced(line, np.outer(offsets, along_end), along_end):
        y = pieces[0].lines[:, 0, 1]
        layout.fix(bar, pieces, along_end, 0.6 * spacing, (-edge - bar.radius - y, edge + bar.radius - y))


def longitudinal_bars(layout: Layout) -> None:
    """Put in the inner layers, and the extra bars at the bottom of the end zones."""
    span = layout.project.bridge.span

    def mirrored(line: Array) -> Array:
        return np.asarray(line * (-1, 1, 1) + span * ALONG)

    for face, name in ((1, "slab_top_longitudinal"), (-1, "slab_bottom_longitudinal")):
        if layout.choice(name).count:
            bar = layout.bar(name)
            half = _profile(layout, bar, face)
            if bar.shape.name == "u":
                half = np.vstack([half[0] - (0, 0, bar.legs[0] - bar.radius), half])
            _fix_longitudinal(layout, bar, np.vstack([half, mirrored(half)[::-1]]))
    if (extra := layout.choice("slab_end_longitudinal")).count:
        bar = layout.bar("slab_end_longitudinal")
        half = _profile(layout, bar, -1)
        end = half[0, 0] + bar.legs[0]
        line = np.vstack([half[half[:, 0] < end - 1], (end, 0.0, np.interp(end, half[:, 0], half[:, 2]))])
        between = min(extra.spacing or 0.0, layout.choice("slab_bottom_longitudinal").spacing or 0.0) / 2
        for one in (line, mirrored(line)):
            _fix_longitudinal(layout, bar, one, between)
