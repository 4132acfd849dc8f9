"""Envelopes of the moments across the deck, and of the stress in the bottom flange."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ubeam_report.analysis.transverse.box import box_of
from ubeam_report.analysis.transverse.loads import DeckLoads, SlabLoads, deck_loads, slab_loads
from ubeam_report.analysis.transverse.section import CrossSection
from ubeam_report.analysis.transverse.slab import Slab
from ubeam_report.analysis.transverse.waves import waves_of
from ubeam_report.arrays import Array, maximum, minimum, take
from ubeam_report.project.model import Project

# Where sagging is sought in a panel between beams, besides its middle: shares of its width from there.
_OFF_CENTRE = (0.14, 0.28)
# Work on as many designs at a time as keep the arrays in the processor's cache.
_SOLVED_VALUES = 160_000
_LINE_VALUES = 160_000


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
    layout, traffic = project.layout, project.traffic
    deck, waves = deck_loads(layout, traffic), waves_of(layout.span)
    # Slabs of one thickness spread the wheels alike, so they are taken together.
    order = np.argsort(section.slab.thickness[:, 0], kind="stable")
    section = take(section, order)
    places, across, along = _places(section, deck)
    effects = places.mean_stress[-1] + 1
    values = np.empty((len(deck.wheels) + 3, 2, 2, effects, len(order)))

    per_design = len(waves.k) * effects
    for batch in _slices([0, len(order)], _SOLVED_VALUES // (per_design * 4 * (layout.beams + 1))):
        part = take(section, batch)
        slab = Slab(part, box_of(part, project.shape, waves), waves.k, deck.grid, across[batch], along[batch])
        thickness = part.slab.thickness[:, 0]
        changes = [0, *np.flatnonzero(np.diff(thickness)) + 1, len(thickness)]
        for rows in _slices(changes, _LINE_VALUES // (per_design * len(deck.grid))):
            loads = slab_loads(layout, traffic, float(thickness[rows.start]))
            values[..., order[batch][rows]] = _extremes(slab.influence(rows), deck, loads)
    return Envelopes(places, values[:-3], values[-3], values[-2], values[-1])


def _slices(bounds: list[int], most: int) -> list[slice]:
    """Even pieces of at most `most` rows, none of which crosses a bound."""
    pieces = []
    for first, last in pairwise(bounds):
        count = -((first - last) // max(most, 1))
        pieces += [slice(*(first + (last - first) * j // count for j in (i, i + 1))) for i in range(count)]
    return pieces


def _places(section: CrossSection, deck: DeckLoads) -> tuple[Places, Array, Array]:
    """The places, and the points at which the slab's moments across and along the span are wanted."""
    webs, widths, middles = section.webs, section.panels, section.middles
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


def _extremes(by_wave: Array, deck: DeckLoads, loads: SlabLoads) -> Array:
    """From cumulative influence lines (waves, n, effects, grid) to the arrays of `Envelopes`."""
    waves, designs, effects, points = by_wave.shape
    lines = (loads.weights @ by_wave.reshape(waves, -1)).reshape(-1, designs * effects, points)
    values = np.empty((len(loads.cases) + 2, 2, 2, designs * effects))
    for kind, (sections, cases) in enumerate(zip(loads.sections, loads.cases, strict=True)):
        by_case = cases @ lines[sections].transpose(0, 2, 1)
        for zone, in_zone in enumerate((by_case[0], by_case[1:].reshape(-1, designs * effects))):
            in_zone.max(axis=0, out=values[kind, 0, zone])
            in_zone.min(axis=0, out=values[kind, 1, zone])
    values[:-2, 1] *= -1

    # Uniform traffic covers only the cells where it is adverse.
    along_span = lines[loads.sections[-1]].reshape(-1, points).T.copy()
    cells = along_span[1:] - along_span[:-1]
    gain = maximum(cells, 0.0)
    for sense, adverse in enumerate((gain, gain - cells)):
        for kind, pressures in ((-2, deck.traffic), (-1, deck.crowd)):
            values[kind, sense] = (pressures @ adverse).max(axis=0).reshape(2, -1)
    return values.reshape(*values.shape[:3], designs, effects).swapaxes(3, 4)
