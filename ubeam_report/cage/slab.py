"""The slab's two mats. The transverse bars are the outer layers, and follow the supports."""

from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.counts import FIRST_BAR, gaps_of, set_out
from ubeam_report.cage.layout import ACROSS, ALONG, UP, Layout
from ubeam_report.cage.lines import in_plane
from ubeam_report.cage.pieces import Bar
from ubeam_report.cage.shapes import bend_radius
from ubeam_report.cage.space import TOUCH
from ubeam_report.cage.strip import shared_out
from ubeam_report.loads.local_effects import END_STRIP
from ubeam_report.model.bars import BAR_GROUPS, END_LINK_LEGS

LINKS = "slab_end_links"
_OUTER = {
    1: ("slab_top_transverse", "slab_cantilever_extra", "slab_end_top_bars"),
    -1: ("slab_bottom_transverse", "slab_end_bottom_bars"),
}
_PAST_STRIP = 250.0  # how far a bar of a full end strip may be pushed beyond it
_THINNEST = 10.0  # of the bars that run along the end strip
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


def _transverse_lines(layout: Layout, bar: Bar, face: int, link: float) -> list[Array]:
    """The bar at station 0: one from edge to edge, or one at each edge."""
    z = level(layout, face, link + bar.radius)
    edge = layout.project.bridge.width / 2 - bar.end_cover / layout.secant
    if bar.shape.name == "straight":
        edge = bar.legs[0] / 2 / layout.secant
        return [in_plane(np.array([(-edge, z), (edge, z)]), np.zeros(1), layout.lean)[0]]
    edge -= bar.radius / layout.secant
    corner = in_plane(np.array([(edge, z - bar.legs[-1] + bar.radius), (edge, z)]), np.zeros(1), layout.lean)[
        0
    ]
    other = corner * (-1, -1, 1)
    if bar.shape.name == "u":
        return [np.vstack([corner, other[::-1]])]
    tip = corner[1] - np.array([layout.lean, 1, 0]) * (bar.legs[0] - bar.radius) / layout.secant
    line = np.vstack([tip, corner[::-1]]) + (_width(layout, bar) / 2 - bar.radius) * layout.secant * ALONG
    return [line * (side, side, 1) for side in (1, -1)]


def _width(layout: Layout, bar: Bar) -> float:
    """A bar takes twice its diameter if it has laps, or if it runs on beside the one from the other edge."""
    meet = (
        bar.shape.name == "l"
        and bar.legs[0] + bar.end_cover > layout.project.bridge.width / 2 * layout.secant
    )
    return bar.diameter * (1 + (bar.lapped or meet))


def _windows(layout: Layout) -> Array:
    """The stretches (windows, 2) in which transverse bars may lie, as distances square to the slab's end."""
    cover, link = layout.concrete.slab_cover, layout.thickest(LINKS)
    if not link:
        return np.array([(cover, END_STRIP + _PAST_STRIP)])
    legs = cover + link / 2 + (layout.bar(LINKS).legs[1] - link) * np.arange(END_LINK_LEGS)
    # Inside a link a bar keeps out of the bends, which a thin bar could not follow.
    margin = (
        link / 2 + TOUCH + (bend_radius(link).item() - _THINNEST / 2) * (np.arange(END_LINK_LEGS) % 2 == 0)
    )
    return np.column_stack([legs + margin, [*(legs[1:] - margin[:-1]), END_STRIP + _PAST_STRIP]])


def _wanted(layout: Layout, face: int) -> Iterator[tuple[Bar, Array]]:
    """The bars of a face's outer layer, zone by zone, with their places along the span."""
    slab, (main, *extras, at_end) = layout.concrete.slab, _OUTER[face]
    inset = max(FIRST_BAR, (layout.concrete.slab_cover + layout.thickest(main)) * layout.secant)
    for name in (main, *extras):
        for zone, stations in layout.stations(name, slab.start + inset, slab.end - inset):
            if name != main:  # halfway between the main bars
                closer = min(layout.choice(one, zone).spacing or 0.0 for one in (main, name)) * layout.secant
                stations = stations + np.where(stations < (slab.start + slab.end) / 2, 0.5, -0.5) * closer
            yield layout.bar(name, zone), stations
    if count := layout.choice(at_end).count:
        from_end = inset + (END_STRIP * layout.secant - inset) * (np.arange(count) + 0.5) / count
        yield layout.bar(at_end), np.concatenate([slab.start + from_end, slab.end - from_end[::-1]])


def transverse_bars(layout: Layout) -> None:
    """Put in the outer layers: the bars from edge to edge, those of the cantilevers and those of the ends."""
    slab = layout.concrete.slab
    for face in _OUTER:
        sets = list(_wanted(layout, face))
        if not sets:
            continue
        stations = np.concatenate([places for _, places in sets])
        widths = np.concatenate([np.full(len(places), _width(layout, bar)) for bar, places in sets])
        in_strip = np.zeros(len(stations), dtype=bool)
        for end, way in ((slab.start, layout.secant), (slab.end, -layout.secant)):
            from_end = (stations - end) / way
            near = np.flatnonzero(from_end < END_STRIP + _PAST_STRIP)[:: 1 if way > 0 else -1]
            near = near[np.argsort(-widths[near], kind="stable")]
            clear = layout.clear(layout.thickest(*_OUTER[face]))
            stations[near] = end + way * shared_out(from_end[near], widths[near], _windows(layout), clear)
            in_strip[near] = True
        cuts = np.cumsum([len(places) for _, places in sets])[:-1]
        parts = list(zip(sets, np.split(stations, cuts), np.split(in_strip, cuts), strict=True))
        for wanted in (True, False):
            for (bar, _), places, inside in parts:
                _fix_transverse(layout, bar, face, places[inside == wanted], in_strip=wanted)


def _fix_transverse(layout: Layout, bar: Bar, face: int, stations: Array, *, in_strip: bool) -> None:
    slab, link = layout.concrete.slab, layout.thickest(LINKS) * in_strip
    spacing = layout.choice(bar.drawing.group.name, bar.zone).spacing or 0.0
    square = (ALONG - layout.lean * ACROSS) / layout.secant
    for line in _transverse_lines(layout, bar, face, link):
        for pieces in bar.spliced(line, np.outer(stations, ALONG), square):
            if in_strip:
                layout.put(bar, pieces)
            else:
                limits = layout.play(pieces, END_STRIP + _PAST_STRIP - bar.radius, slab.start, slab.end)
                layout.fix(bar, pieces, ALONG, 0.6 * spacing * layout.secant, limits)


def _profile(layout: Layout, bar: Bar, face: int) -> Array:
    """The line of a longitudinal bar at `y` = 0 from the slab's end to midspan, without its leg."""
    slab = layout.concrete.slab
    at_end, in_span = (
        level(layout, face, outer_layer(layout, face, in_strip=one) + bar.radius) for one in (True, False)
    )
    start = slab.start + bar.end_cover + bar.radius * (bar.shape.name == "u")
    eased = slab.start + (END_STRIP + _PAST_STRIP) * layout.secant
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
    offsets = set_out(-edge, edge - line[:, 1].max(), gaps, spacing, centred=True)
    offsets = offsets - shift * np.where(offsets > 0, 1, -1)
    along_end = ACROSS + layout.lean * ALONG
    for pieces in bar.spliced(line, np.outer(offsets, along_end), ACROSS):
        y = np.concatenate([piece.lines[..., 1] for piece in pieces], axis=1)
        limits = (-edge - bar.radius - y.min(axis=1), edge + bar.radius - y.max(axis=1))
        layout.fix(bar, pieces, along_end, 0.6 * spacing, limits)


def turned_leg(length: float, room: float, aside: Array) -> Array:
    """Return the vector (mm) of a leg that points down, turned `aside` where it is too long for its room."""
    drop = float(np.clip(room, 0.0, length))
    return np.asarray(np.sqrt(length**2 - drop**2) * aside - drop * UP)


def longitudinal_bars(layout: Layout) -> None:
    """Put in the inner layers, and the extra bars at the bottom of the end zones."""
    span = layout.project.bridge.span

    def mirrored(line: Array) -> Array:
        return np.asarray(line * (-1, 1, 1) + span * ALONG)

    for face, name in ((1, "slab_top_longitudinal"), (-1, "slab_bottom_longitudinal")):
        if layout.choice(name).count:
            bar = layout.bar(name)
            half = _profile(layout, bar, face)
            line = np.vstack([half, mirrored(half)[::-1]])
            if bar.shape.name == "u":
                room = half[0, 2] - level(layout, -1, outer_layer(layout, -1, in_strip=True) + bar.radius)
                leg = turned_leg(
                    bar.legs[0] - bar.radius, room, (ACROSS + layout.lean * ALONG) / layout.secant
                )
                line = np.vstack([line[0] + leg, line, line[-1] + leg])
            _fix_longitudinal(layout, bar, line)
    if (extra := layout.choice("slab_end_longitudinal")).count:
        bar = layout.bar("slab_end_longitudinal")
        half = _profile(layout, bar, -1)
        end = half[0, 0] + bar.legs[0]
        line = np.vstack([half[half[:, 0] < end - 1], (end, 0.0, np.interp(end, half[:, 0], half[:, 2]))])
        between = min(extra.spacing or 0.0, layout.choice("slab_bottom_longitudinal").spacing or 0.0) / 2
        for one in (line, mirrored(line)):
            _fix_longitudinal(layout, bar, one, between)
