"""Envelopes of the moments across the deck, and of the stress in the bottom flange."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ubeam_report.analysis.transverse.box import box_of
from ubeam_report.analysis.transverse.loads import DeckLoads, SlabLoads, deck_loads, slab_loads
from ubeam_report.analysis.transverse.section import CrossSection
from ubeam_report.analysis.transverse.slab import Slab
from ubeam_report.analysis.transverse.waves import waves_of
from ubeam_report.arrays import Array, maximum, take
from ubeam_report.project.model import Project

# Where sagging is sought in a panel between beams, besides its middle: shares of its width from there.
_OFF_CENTRE = (0.14, 0.28)
# Work on as many designs at a time as keep the arrays in the processor's cache.
_SOLVED_VALUES = 250_000
_LINE_VALUES = 80_000


@dataclass(frozen=True)
class Places:
    """The columns of `Envelopes` that hold each kind of effect."""

    inside: Array  # the slab's moment at the inner edge of each seat
    outside: Array
    middles: Array  # at the middle of each panel, the last being that over the outer beam
    off_centre: Array
    along: Array
    web_top: Array
    web_foot: Array
    stress: Array


@dataclass(frozen=True)
class Envelopes:
    """The largest value of each effect, then of its opposite: shape (2 senses, 2 zones, n, effects).

    `wheels` follows `DeckLoads.wheels`. `mean_stress` (n,) is the largest that the vehicles cause at
    midspan, averaged across a bottom flange.
    """

    places: Places
    wheels: Array
    permanent: Array
    traffic: Array
    crowd: Array
    mean_stress: Array


def envelopes_of(project: Project, section: CrossSection) -> Envelopes:
    layout, traffic = project.layout, project.traffic
    deck, waves = deck_loads(layout, traffic), waves_of(layout.span)
    # Slabs of one thickness spread the wheels alike, so they are taken together.
    order = np.argsort(section.slab.thickness[:, 0], kind="stable")
    section = take(section, order)
    places, across, along = _places(section, deck)
    effects = places.stress[-1] + 1
    values = np.empty((len(deck.wheels) + 3, 2, 2, len(order), effects))
    mean_stress = np.empty(len(order))

    per_design = len(waves.k) * effects
    for batch in _slices([0, len(order)], _SOLVED_VALUES // (per_design * 4 * (layout.beams + 1))):
        part = take(section, batch)
        slab = Slab(
            part, box_of(part, project.shape, waves), waves.k, layout.width, across[batch], along[batch]
        )
        thickness = part.slab.thickness[:, 0]
        changes = [0, *np.flatnonzero(np.diff(thickness)) + 1, len(thickness)]
        for rows in _slices(changes, _LINE_VALUES // (per_design * len(deck.grid))):
            loads = slab_loads(layout, traffic, float(thickness[rows.start]))
            lines = np.tensordot(loads.weights, slab.influence(rows, deck.grid), axes=1)
            designs = order[batch][rows]
            values[..., designs, :] = _extremes(lines, deck, loads)
            mean_stress[designs] = _mean_stress(lines[0, 1][:, places.stress], section.hand, loads.wheels[0])
    return Envelopes(places, values[:-3], values[-3], values[-2], values[-1], mean_stress)


def _slices(bounds: list[int], most: int) -> list[slice]:
    """Even pieces of at most `most` rows, none of which crosses a bound."""
    pieces = []
    for first, last in pairwise(bounds):
        count = -((first - last) // max(most, 1))
        pieces += [slice(*(first + (last - first) * j // count for j in (i, i + 1))) for i in range(count)]
    return pieces


def _places(section: CrossSection, deck: DeckLoads) -> tuple[Places, Array, Array]:
    """The columns, and the points at which the slab's moments across and along the span are wanted."""
    webs, widths, middles = section.webs, section.panels, section.middles
    shifts = [
        (panel, side * share)
        for panel in np.flatnonzero(section.hand < 0)
        for share in _OFF_CENTRE
        for side in ((1, -1) if panel else (1,))
    ]
    off_centre = np.stack([middles[:, panel] + share * widths[:, panel] for panel, share in shifts], axis=1)
    along = np.hstack([middles, 0 * section.spacing + deck.wheels[0].y[-1]])
    blocks = (section.inside, section.outside, middles, off_centre, along, webs, webs, webs)
    ends = np.cumsum([0, *(block.shape[1] for block in blocks)])
    return Places(*(np.arange(*pair) for pair in pairwise(ends))), np.hstack(blocks[:4]), along


def _extremes(lines: Array, deck: DeckLoads, loads: SlabLoads) -> Array:
    """From cumulative influence lines (kinds, 2 zones, n, effects, grid) to the arrays of `Envelopes`."""
    flat = lines.reshape(len(lines), -1, len(deck.grid))
    values = np.empty((len(lines) + 2, 2, flat.shape[1]))
    for kind, cases in enumerate((*loads.wheels, loads.permanent)):
        effects = cases @ flat[kind].T
        values[kind] = effects.max(axis=0), -effects.min(axis=0)
    cells = np.diff(flat[-1])
    pressures = np.vstack([deck.traffic, deck.crowd])
    adverse = pressures @ maximum(cells, 0.0).T
    for sense, effects in enumerate((adverse, adverse - pressures @ cells.T)):
        values[-2:, sense] = (
            effects[: len(deck.traffic)].max(axis=0),
            effects[len(deck.traffic) :].max(axis=0),
        )
    return values.reshape(len(values), 2, *lines.shape[1:-1])


def _mean_stress(at_feet: Array, hand: Array, wheels: Array) -> Array:
    """`at_feet` (n, webs, grid) are cumulative influence lines. A central beam's left web mirrors its right."""
    left_of_first = -at_feet[:, :1, ::-1]
    means = (at_feet + np.hstack([left_of_first, at_feet[:, :-1]]))[:, hand > 0] / 2
    return np.asarray((means @ wheels.T).max(axis=(1, 2)))
