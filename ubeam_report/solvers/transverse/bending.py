"""Envelopes of the moments across the deck, and of the stress in the bottom flange."""

import math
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

# Where sagging is sought in a panel between beams, besides its middle: shares of its width from there.
_OFF_CENTRE = (0.14, 0.28)
# Work on as many designs at a time as keep the arrays in the processor's cache.
_SOLVED_VALUES = 400_000
_LINE_VALUES = 250_000


@dataclass(frozen=True)
class Places:
    """Which effects of `Envelopes` are of each kind."""

    inside: Array  # the slab's moment at the inner edge of each seat
    outside: Array
    middles: Array  # at the middle of each panel, the last being that over the outer beam
    off_centre: Array
    along: Array
    web_top: Array
    web_foot: Array
    foot_stress: Array
    mean_stress: Array


@dataclass(frozen=True)
class Envelopes:
    """The largest value of each effect, then of its opposite: shape (2 senses, 2 zones, effects, n).

    `wheels` follows `DeckLoads.wheels`.
    """

    places: Places
    wheels: Array
    permanent: Array
    traffic: Array
    crowd: Array


def envelopes_of(project: Project, section: CrossSection) -> Envelopes:
    bridge = project.bridge
    traffic = project.traffic
    deck = deck_loads(bridge, traffic)
    waves = waves_of(bridge.span)
    places, across, along = _places(section, deck)
    effects = places.mean_stress[-1] + 1
    designs = len(section.spacing)
    thicknesses, which = np.unique(section.slab.thickness[:, 0], return_inverse=True)
    loads = slab_loads(bridge, traffic, thicknesses)
    values = np.empty((len(deck.wheels) + 3, 2, 2, designs, effects))

    per_design = len(waves.k) * effects
    for batch in _slices(designs, _SOLVED_VALUES // (per_design * 4 * (bridge.beams + 1))):
        part = take(section, batch)
        box = box_of(part, waves)
        slab = Slab(part, box, waves.k, deck.half_grid, across[batch], along[batch])
        for rows in _slices(len(part.spacing), _LINE_VALUES // (per_design * len(deck.grid))):
            found = _extremes(slab.influence(rows), deck, loads, which[batch][rows])
            values[..., batch, :][..., rows, :] = found
    values = np.ascontiguousarray(values.swapaxes(3, 4))
    return Envelopes(places, values[:-3], values[-3], values[-2], values[-1])


def _slices(length: int, most: int) -> list[slice]:
    """Even pieces of at most `most` rows."""
    count = math.ceil(length / max(most, 1))
    return [slice(length * i // count, length * (i + 1) // count) for i in range(count)]


def _places(section: CrossSection, deck: DeckLoads) -> tuple[Places, Array, Array]:
    """The places, and the points at which the slab's moments across and along the span are wanted."""
    webs = section.webs
    widths = section.panels
    middles = section.middles
    shifts = [
        (panel, side * share)
        for panel in np.flatnonzero(section.hand < 0)
        for share in _OFF_CENTRE
        for side in ((1, -1) if panel else (1,))
    ]
    shifted = np.stack([middles[:, panel] + share * widths[:, panel] for panel, share in shifts], axis=1)
    # Where the kerbs keep two close wheels from the middle of a panel, the peak is where they stop.
    stops = minimum(np.array(deck.wheels[0].close_limits), section.inside[:, -1:])
    off_centre = np.hstack([shifted, stops])
    along = np.hstack([middles, stops, 0 * section.spacing + [deck.wheels[0].y[-1], deck.grid[-1]]])
    blocks = (
        section.inside,
        section.outside,
        middles,
        off_centre,
        along,
        webs,
        webs,
        webs,
        webs[:, section.hand > 0],
    )
    ends = np.cumsum([0, *(block.shape[1] for block in blocks)])
    return Places(*(np.arange(*pair) for pair in pairwise(ends))), np.hstack(blocks[:4]), along


def _extremes(by_wave: Array, deck: DeckLoads, loads: SlabLoads, which: Array) -> Array:
    """From influence lines to (loads, senses, zones, n, effects). `which` is each design's thickness."""
    waves, parts, designs, effects, points = by_wave.shape
    lines = loads.weights[which] @ by_wave.reshape(waves, parts, designs, -1).transpose(1, 2, 0, 3)
    values = np.empty((len(loads.cases) + 2, 2, 2, designs, effects))
    for kind, (sections, cases) in enumerate(zip(loads.sections, loads.cases, strict=True)):
        own = lines[:, :, sections].reshape(parts, designs, -1, points)
        even, odd = by_part = np.empty((parts, cases.shape[2], *own.shape[1:3]))
        np.matmul(cases[which].swapaxes(0, 1), own.swapaxes(2, 3), out=by_part.swapaxes(1, 2))
        # A load gives the sum of the symmetric and the antisymmetric part, its mirror image the difference.
        np.abs(odd, out=odd)
        for sense, by_case in enumerate((odd + even, odd - even)):
            by_section = by_case.max(axis=0).reshape(designs, -1, effects)
            values[kind, sense] = by_section[:, 0], by_section[:, 1:].max(axis=1)

    # Uniform traffic covers only the cells where it is adverse.
    along_span = lines[:, :, loads.sections[-1]].reshape(parts, designs, 2, effects, points)
    even, odd = along_span.transpose(0, 4, 2, 1, 3).reshape(parts, points, -1)
    whole = np.vstack([(odd - even)[::-1][: len(deck.grid) - points], odd + even])
    cells = whole[1:] - whole[:-1]
    gain = maximum(cells, 0.0)
    for sense, adverse in enumerate((gain, gain - cells)):
        for kind, pressures in ((-2, deck.traffic), (-1, deck.crowd)):
            values[kind, sense] = (pressures @ adverse).max(axis=0).reshape(2, designs, effects)
    return values
