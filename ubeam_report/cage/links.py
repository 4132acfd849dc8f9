"""The links of one beam. They stand square to it, but for the floor's, which fan out to a skewed end."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.counts import FIRST_BAR, zone_length
from ubeam_report.cage.hairpin import leg_of
from ubeam_report.cage.head import head_of, heel_of
from ubeam_report.cage.layout import ALONG, Layout
from ubeam_report.cage.lines import in_plane, stretch_of
from ubeam_report.cage.pieces import Bar
from ubeam_report.cage.shapes import loop_height
from ubeam_report.model.bars import BAR_GROUPS

FLOOR, WEB, TOP = "bottom_flange_links", "web_links", "top_flange_links"


def _ends(layout: Layout, group: str, spread: float = 0.0, middle: float = 0.0) -> tuple[float, float]:
    """The first and last place of links that reach `spread` to either side of `y` = `middle`."""
    beam = layout.concrete.beam
    inset = (layout.concrete.beam_cover + layout.choice(group).diameter / 2) * layout.secant
    inset = max(inset, FIRST_BAR) + abs(layout.lean) * spread
    return beam.start + inset + layout.lean * middle, beam.end - inset + layout.lean * middle


def _fix(layout: Layout, bar: Bar, lines: Array) -> None:
    beam, pieces = layout.concrete.beam, bar.on_lines(lines)
    spacing = layout.choice(bar.drawing.group.name, bar.zone).spacing or 0.0
    limits = layout.play(pieces, layout.concrete.beam_cover + bar.radius, beam.start, beam.end)
    layout.fix(bar, pieces, ALONG, 0.6 * spacing, limits)


def _fan(layout: Layout, stations: Array) -> Array:
    """The lean of the floor's links at these places: the supports' at the ends, and 0 past the zone."""
    bridge = layout.project.bridge
    zone, (first, last) = zone_length(bridge, BAR_GROUPS[FLOOR]), _ends(layout, FLOOR)
    return layout.lean * np.interp(stations, (first, zone, bridge.span - zone, last), (1.0, 0.0, 0.0, 1.0))


def _outer_face(layout: Layout, height: float, inset: float) -> float:
    """The offset of a line `inset` inside the outer face of a web."""
    profile = layout.geometry.profile
    return float((profile.web_centre(height) + profile.web_width / 2 - inset / profile.sine).item())


def floor_links(layout: Layout) -> None:
    """Put in the closed links of the floor, with their overlaps at alternate sides."""
    for zone, stations in layout.stations(FLOOR, *_ends(layout, FLOOR)):
        bar = layout.bar(FLOOR, zone)
        low = layout.concrete.beam_cover + bar.radius
        high = max(layout.geometry.profile.floor_thickness.item() - low, low + bar.diameter)
        below, above = (_outer_face(layout, height, low) for height in (low, high))
        below -= heel_of(layout.geometry).item()
        if bar.drawing.fanned:
            _fanned_pairs(layout, bar, stations, np.array([(above, high), (below, low)]))
            continue
        hook, right = bar.legs[0] - bar.radius, [(above, high), (below, low)]
        ring = np.array(
            [(above - hook, high), *right, (-below, low), (-above, high), *right, (below - hook, low)]
        )
        lines = in_plane(ring, stations)
        lines[1::2, :, 1] *= -1
        layout.put(bar, bar.on_lines(lines))


def _fanned_pairs(layout: Layout, bar: Bar, stations: Array, side: Array) -> None:
    """Each U-bar is pushed in from its own side of the floor, and lies against the other along their lap."""
    lean = _fan(layout, stations)
    secant = np.hypot(1, lean)
    upper, _, lower = (leg - bar.radius for leg in bar.legs)
    inwards = np.where(stations < layout.project.bridge.span / 2, 1.0, -1.0)
    for sign in (1, -1):
        y = sign * (side[[0, 0, 1, 1], 0] - np.array([upper, 0, 0, lower]) / secant[:, None])
        x = (stations + (sign * inwards < 0) * inwards * bar.diameter * secant)[:, None] + lean[:, None] * y
        layout.put(bar, bar.on_lines(np.stack(np.broadcast_arrays(x, y, side[[0, 0, 1, 1], 1]), axis=-1)))


def hairpins(layout: Layout, strands: Array) -> None:
    """Put in the hairpins of both webs, clear of the `strands` (strands, 2) whose places are fixed."""
    profile = layout.geometry.profile
    if WEB not in layout.design.bars:
        return
    foot = _outer_face(layout, 0.0, layout.concrete.beam_cover)
    head = _outer_face(layout, profile.depth.item() + layout.geometry.designs.slab_thickness.item(), 0.0)
    both_sides = np.abs(strands)
    legs: dict[float, tuple[Array, Array]] = {}
    for side in (1, -1):
        ends = _ends(
            layout,
            WEB,
            (head - foot + profile.web_width.item()) / 2,
            side * (head + foot - profile.web_width.item()) / 2,
        )
        for zone, stations in layout.stations(WEB, *ends):
            bar = layout.bar(WEB, zone)
            if bar.diameter not in legs:
                legs[bar.diameter] = leg_of(layout, bar, 1, both_sides), leg_of(layout, bar, -1, both_sides)
            outer, inner = (leg * (side, 1) for leg in legs[bar.diameter])
            lines = in_plane(np.vstack([outer, inner[::-1]]), stations)
            if layout.lean:
                _turn_feet(layout, lines)
            _fix(layout, bar, lines)


def _turn_feet(layout: Layout, lines: Array) -> None:
    """Spring the inner legs along the beam and turn the feet, so that they lie between the fanned links."""
    beam = layout.concrete.beam
    on_axis = np.linspace(beam.start, beam.end, 400)
    lean = _fan(layout, on_axis)
    heel = lines[:, 1].copy()
    at_heel = np.maximum.accumulate(on_axis + lean * heel[0, 1])
    lean = np.interp(heel[:, 0], at_heel, lean)
    lines[:, -2, 0] += lean * (lines[:, -2, 1] - heel[:, 1])
    for corner in (-3, -4):  # the corners of a set leg go with its foot
        if lines[0, corner, 2] < layout.geometry.profile.depth.item() / 2:
            lines[:, corner, 0] = lines[:, -2, 0]
        else:
            break
    for tip, bend in ((0, 1), (-1, -2)):
        reach = (lines[:, tip, 1] - lines[:, bend, 1]) / np.hypot(1, lean)
        lines[:, tip, 0], lines[:, tip, 1] = lines[:, bend, 0] + lean * reach, lines[:, bend, 1] + reach


def closed_link(width: float, low: float, high: float, hook: float) -> Array:
    """Return the centre line (corners, 2) of a link about offset 0, hooked at a lower corner (mm)."""
    half, height = width / 2, high - low
    corners = [(-half, low), (half, low), (half, high), (-half, high)]
    around = width + height
    # A hook that is longer than its side goes on round the next corner.
    return stretch_of(np.array(corners * 3), 2 * around - min(hook, around), 4 * around + min(hook, around))


def top_links(layout: Layout) -> None:
    """Put in the closed links that join both top flanges to the slab."""
    if TOP not in layout.design.bars:
        return
    profile = layout.geometry.profile
    middle = head_of(layout.project.bridge, layout.geometry)[0].item()
    top = (profile.depth + loop_height(layout.project, layout.geometry)).item()
    for side in (1, -1):
        for zone, stations in layout.stations(
            TOP, *_ends(layout, TOP, layout.bar(TOP).legs[1] / 2, side * middle)
        ):
            bar = layout.bar(TOP, zone)
            hook, width, height, *_ = bar.legs
            ring = closed_link(
                width - bar.diameter, top - height + bar.radius, top - bar.radius, hook - bar.radius
            )
            _fix(layout, bar, in_plane((ring + np.array([middle, 0])) * (side, 1), stations))
