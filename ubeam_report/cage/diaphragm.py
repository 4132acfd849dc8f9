"""The bars across each diaphragm, in layers near its top and near its bottom. Lengths are in mm."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.beam_ends import through_diaphragm
from ubeam_report.cage.layout import Layout
from ubeam_report.cage.lines import segments_of
from ubeam_report.cage.links import WEB
from ubeam_report.cage.pieces import Bar
from ubeam_report.cage.shapes import DIMENSION_STEP, bend_radius, diaphragm_levels
from ubeam_report.cage.space import TOUCH
from ubeam_report.model.strand_grid import evenly

_NAME = "diaphragm_bars"
_STEP = 5.0  # between the places that a bar tries
_SWINGS = (0.0, 20.0, -20.0, 40.0, -40.0)  # of one end against the other, to find gaps in both webs of a skew
_MOST_LAYERS = 6


def diaphragm_bars(layout: Layout) -> None:
    """Put in as many bars as pass between the hairpins in a first layer, hooked at the webs' outer faces.

    The rest follow in layers. They are shorter, and their longer hooks lap the hairpins' inner legs.
    """
    count = layout.choice(_NAME).count
    if not count:
        return
    profile = layout.geometry.profile
    to_inner_leg = (profile.web_thickness.item() - 2 * layout.concrete.beam_cover) / profile.sine.item()
    to_inner_leg = max(to_inner_leg, 2 * layout.thickest(WEB)) + TOUCH
    for shape, (level, turn) in enumerate(zip(diaphragm_levels(layout.geometry), (-1, 1), strict=True)):
        first, left = layout.bar(_NAME, 0, shape), (count + 1 - shape) // 2
        for layer in range(_MOST_LAYERS):
            if not left:
                break
            rise = turn * layer * (first.diameter + layout.clear(first.diameter))
            back = (
                to_inner_leg + 1.2 * (layer - 1) * first.diameter - rise * profile.batter.item()
                if layer
                else 0.0
            )
            back = DIMENSION_STEP * np.ceil(back * layout.secant / DIMENSION_STEP)
            if turn < 0:  # a longer leg would leave a shallow beam through its soffit
                room = (level.item() + rise - layout.concrete.beam_cover) / profile.sine.item()
                room = DIMENSION_STEP * ((room - first.legs[0] - first.diameter) // DIMENSION_STEP)
                back = min(back, max(room, 0.0))
            bar = first.altered(back, -2 * back, back)
            lines = _layer(layout, bar, level.item() + rise, turn, left, layer)
            layout.put_at_both_ends(bar, lines)
            left -= len(lines)


def _layer(layout: Layout, bar: Bar, height: float, turn: int, most: int, layer: int) -> Array:
    """The lines of up to `most` bars that find room in one layer. The last layer takes them all."""
    profile = layout.geometry.profile
    sine, batter = profile.sine.item(), profile.batter.item()
    # A hook that follows the web is not square to the bar, and its bend takes more or less of its length.
    angle = np.pi / 2 - turn * np.arctan(batter)
    in_bend = (bend_radius(bar.diameter).item() + bar.radius) * (
        2 * np.tan(angle / 2) - angle - 2 + np.pi / 2
    )
    hook = turn * (bar.legs[0] - bar.radius + in_bend) * sine
    half = bar.legs[1] / 2 / layout.secant - bar.radius / sine
    y = np.array([half + hook * batter, half, -half, -half - hook * batter])
    z = height + np.array([hook, 0, 0, hook])
    through = through_diaphragm(layout, bar, _STEP)
    swing, station = (
        axis.reshape(-1, 1) for axis in np.meshgrid(_SWINGS if layout.lean and not layer else 0.0, through)
    )
    # The hooks of the first layer stand square to the beam, like the hairpins between which they lie.
    x = station + swing / 2 * np.sign(y) + layout.lean * (y if layer else half * np.sign(y))
    lines = np.stack(np.broadcast_arrays(x, y, z), axis=-1)
    gained = np.hypot(x[:, 1] - x[:, 2], 2 * half) - 2 * half * layout.secant
    for tip, bend in ((0, 1), (3, 2)):  # the hooks make up for what a swing adds to the width
        lines[:, tip] += (lines[:, bend] - lines[:, tip]) * (gained / 2 / abs(hook) * sine)[:, None]
    square = x - layout.lean * y
    lines = (
        lines[(square >= through[0] - 0.01).all(axis=1) & (square <= through[-1] + 0.01).all(axis=1)]
        if len(through) > 1
        else lines[:0]
    )
    chosen: list[Array] = []
    if len(lines):
        pitch = (bar.diameter + layout.clear(bar.diameter)) * layout.secant
        for line in lines[
            layout.overlaps_at_both_ends(segments_of(lines, bar.diameter), bar.diameter) <= TOUCH
        ]:
            if not chosen or (line[:, 0] - chosen[-1][:, 0]).min() >= pitch:
                chosen.append(line)
    if layer == _MOST_LAYERS - 1 and len(chosen) < most:
        x = np.linspace(through[0], through[-1], most)[:, None] + layout.lean * y
        return np.stack(np.broadcast_arrays(x, y, z), axis=-1)
    return np.reshape(chosen, (-1, 4, 3))[evenly(min(most, len(chosen)), len(chosen))]
