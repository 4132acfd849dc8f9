"""Envelopes of the moments across the deck, and of the stress in the bottom flange.

This is step 4 of docs/transverse.md: from each wave's influence lines to the worst value of each load.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ubeam_report.arrays import Array, maximum, minimum, take
from ubeam_report.model.project import Project
from ubeam_report.solvers.transverse.box import box_of
from ubeam_report.solvers.transverse.loads import DeckLoads, SlabLoads, deck_loads, slab_loads
from ubeam_report.solvers.transverse.section import CrossSection
from ubeam_report.solvers.transverse.slab import Slab
from ubeam_report.solvers.transverse.waves import waves_of

# Where else sagging is sought between beams, or over a single one: shares of the width from the middle.
_OFF_CENTRE = (0.14, 0.28)
# Work on as many designs at a time as keep the arrays in the processor's cache.
_SOLVED_VALUES = 400_000
_LINE_VALUES = 250_000
_ZONES = 3


@dataclass(frozen=True)
class Places:
    """Which effects of `Envelopes` are of each kind. Webs, and the panels inside them, count outwards."""

    inside: Array  # the slab's moment at the inner edge of each seat
    outside: Array
    middles: Array  # at the middle of each panel, the last being that over the outer beam
    off_centre: Array
    along: Array
    web_top: Array
    web_foot: Array
    foot_stress: Array
    mean_stress: Array

    def facing_beams(self, hand: Array) -> Array:
        """The seat edges that bound a panel between two beams."""
        return np.where(hand > 0, self.outside, self.inside)[:-1]

    def behind_webs(self, hand: Array) -> Array:
        """The other edges of the same seats, which lie over a beam."""
        return np.where(hand > 0, self.inside, self.outside)[:-1]

    def over_beams(self, hand: Array) -> Array:
        """The sections over the beams that the extra cantilever bars do not pass."""
        return np.hstack([self.behind_webs(hand), self.middles[hand > 0]])


@dataclass(frozen=True)
class Envelopes:
    """Under each load, the largest value of each effect and then of its opposite.

    Arrays are (2 senses, effects, n, 3 zones), and the zones are the free end, the end zone and the span
    zone. The loads are the deck's kinds of wheels, with `permanent`, `uniform` and `crowd`.
    """

    places: Places
    by_load: Mapping[str, Array]


def envelopes_of(project: Project, section: CrossSection) -> Envelopes:
    """Solve a batch of sections and envelop every load on them."""
    bridge = project.bridge
    deck = deck_loads(bridge, project.traffic)
    waves = waves_of(bridge.span)
    places, across, along = _places(section, deck)
    effects = places.mean_stress[-1] + 1
    designs = len(section.spacing)
    thicknesses, which = np.unique(section.slab.thickness[:, 0], return_inverse=True)
    loads = slab_loads(bridge, project.traffic, thicknesses)
    names = (*deck.wheels, "permanent", "uniform", "crowd")
    values = np.empty((len(names), 2, _ZONES, designs, effects))

    per_design = len(waves.k) * effects
    for batch in _slices(designs, _SOLVED_VALUES // (per_design * 4 * (bridge.beams + 1))):
        part = take(section, batch)
        slab = Slab(part, box_of(part, waves), waves.k, deck.half_grid, across[batch], along[batch])
        for rows in _slices(len(part.spacing), _LINE_VALUES // (per_design * len(deck.grid))):
            found = _extremes(slab.influence(rows), deck, loads, which[batch][rows])
            values[..., batch, :][..., rows, :] = found

    # So far the loads that run along the span have values at three sections, the first on held beams.
    spread = values[len(deck.wheels) :]
    # Along the span the slab only follows the beams' curvature, and their compression comes with it.
    spread[:, :, 1:, :, places.along] = 0.0
    np.maximum.accumulate(spread, axis=2, out=spread)
    return Envelopes(places, dict(zip(names, values.swapaxes(2, 4), strict=True)))


def _slices(length: int, most: int) -> list[slice]:
    """Even pieces of at most `most` rows."""
    count = math.ceil(length / max(most, 1))
    return [slice(length * i // count, length * (i + 1) // count) for i in range(count)]


def _places(section: CrossSection, deck: DeckLoads) -> tuple[Places, Array, Array]:
    """The places, and the points (n, points) at which the moments across and along the span are wanted."""
    webs = section.webs
    middles = section.middles
    vehicles = deck.wheels["vehicle"]
    shifted = [
        middles[:, [panel]] + side * share * section.panels[:, [panel]]
        for panel in np.flatnonzero((section.hand < 0) | (len(section.hand) == 1))
        for share in _OFF_CENTRE
        for side in ((1, -1) if panel else (1,))
    ]
    # Where the kerbs keep two close wheels from the middle of a panel, the peak is where they stop.
    stops = minimum(np.array(vehicles.close_limits), section.inside[:, -1:])
    outermost = np.broadcast_to([vehicles.y[-1], deck.grid[-1]], (len(webs), 2))
    across = (section.inside, section.outside, middles, np.hstack([*shifted, stops]))
    along = np.hstack([middles, stops, outermost])
    blocks = (*across, along, webs, webs, webs, webs[:, section.hand > 0])
    ends = np.cumsum([0, *(block.shape[1] for block in blocks)])
    return Places(*(np.arange(*pair) for pair in pairwise(ends))), np.hstack(across), along


def _extremes(by_wave: Array, deck: DeckLoads, loads: SlabLoads, which: Array) -> Array:
    """From the influence lines of `Slab` to shape (loads, 2 senses, 3 zones, n, effects).

    `which` (n,) is the index of each design's thickness in `loads`.
    """
    waves, parts, designs, effects, points = by_wave.shape
    # Sum the waves with each section's weights: (parts, n, sections, effects × points).
    lines = loads.weights[which] @ by_wave.reshape(waves, parts, designs, -1).transpose(1, 2, 0, 3)
    values = np.empty((len(loads.kinds) + 2, 2, _ZONES, designs, effects))
    for index, kind in enumerate(loads.kinds):
        own = lines[:, :, kind.sections].reshape(parts, designs, -1, points)
        # Each case on each line: (parts, cases, n, sections × effects), written so that cases lead.
        by_part = np.empty((parts, kind.cases.shape[2], *own.shape[1:3]))
        np.matmul(kind.cases[which].swapaxes(0, 1), own.swapaxes(2, 3), out=by_part.swapaxes(1, 2))
        # A load gives the sum of the symmetric and the antisymmetric part, its mirror image the difference.
        even, odd = by_part
        np.abs(odd, out=odd)
        for sense, by_case in enumerate((odd + even, odd - even)):
            by_section = by_case.max(axis=0).reshape(designs, -1, effects)
            values[index, sense] = [by_section[:, zone].max(axis=1) for zone in kind.zones]
    along_span = lines[:, :, loads.kinds[-1].sections].reshape(parts, designs, _ZONES, effects, points)
    values[-2:] = _under_uniform_loads(along_span, deck)
    return values


def _under_uniform_loads(lines: Array, deck: DeckLoads) -> Array:
    """Traffic and then the crowd, each on the cells where it is adverse.

    From lines (parts, n, sections, effects, points) to shape (2 loads, 2 senses, sections, n, effects).
    """
    parts, designs, sections, effects, points = lines.shape
    even, odd = lines.transpose(0, 4, 2, 1, 3).reshape(parts, points, -1)
    whole_width = np.vstack([(odd - even)[::-1][: len(deck.grid) - points], odd + even])
    by_cell = whole_width[1:] - whole_width[:-1]
    gain = maximum(by_cell, 0.0)
    senses = (gain, gain - by_cell)
    found = [
        [(layouts @ adverse).max(axis=0) for adverse in senses] for layouts in (deck.traffic, deck.crowd)
    ]
    return np.reshape(found, (2, 2, sections, designs, effects))
