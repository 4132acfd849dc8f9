"""The upright bars and the ties at both ends of a beam. They pass between the columns of strands.

Both ends get the same bars: one end is the other turned half round in plan.
"""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.layout import Layout
from ubeam_report.cage.lines import distance, segments_of
from ubeam_report.cage.links import FLOOR
from ubeam_report.cage.pieces import Bar
from ubeam_report.cage.shapes import DIMENSION_STEP, THICKEST_LINK, half_hollow
from ubeam_report.cage.space import TOUCH
from ubeam_report.mechanics.arrangement import floor_columns
from ubeam_report.model.strand_grid import GRID, centred, evenly

_STEP = 2.5  # mm, between the places that a bar tries across the beam
_AT_ONCE = 12  # places that a bar tries together, at first
_MOST_TRIES = 1500
_PATIENCE = 2  # bars that find no free place, after which the others hardly look
_KEEP_COLUMN = np.array([1.0, 4.0, 1.0])  # a bar would sooner move along the beam or down than sideways


def through_diaphragm(layout: Layout, bar: Bar, step: float) -> Array:
    """Return the places (mm) along the axis at which a bar has its cover in the first diaphragm."""
    block = layout.concrete.diaphragms[0]
    inset = (layout.concrete.beam_cover + bar.radius) * layout.secant
    room = max(block.end - block.start - 2 * inset, 0.0)
    return block.start + inset + np.linspace(0, room, int(room // step) + 1)


class _Places:
    """The places (places, 3) that copies of a line may take. Each is tried only when a bar wants it."""

    def __init__(self, layout: Layout, bar: Bar, line: Array, places: Array) -> None:
        self._layout, self._bar, self._places = layout, bar, places
        self._rods = segments_of(line[None], bar.diameter)[0]
        self._overlap = np.full(len(places), np.nan)
        self._failures = 0
        self.taken = np.empty((0, 3))

    def nearest(self, wanted: Array) -> tuple[Array, float]:
        """Return the free place nearest to the wanted one, or else the least bad, and its overlap (mm)."""
        away = np.linalg.norm((self._places - wanted) * _KEEP_COLUMN, axis=1)
        order = away.argsort(kind="stable")
        order = order[~(self._overlap[order] > self._bar.radius)][
            : _MOST_TRIES if self._failures < _PATIENCE else _AT_ONCE
        ]
        best, least, start, size = away.argmin(), np.inf, 0, _AT_ONCE
        while start < len(order) and least > TOUCH:
            some = order[start : start + size]
            new = some[np.isnan(self._overlap[some])]
            if len(new):
                rods = self._rods + self._places[new, None, None]
                self._overlap[new] = self._layout.overlaps_at_both_ends(rods, self._bar.diameter)
            some = some[self._overlap[some] < least]
            harm = np.maximum(self._overlap[some], self._among_like(self._places[some])).clip(TOUCH)
            if len(some) and harm.min() < least:
                best, least = some[harm.argmin()], harm.min()
            start, size = start + size, 3 * size
        self._failures += least > TOUCH
        return self._places[best], least

    def take(self, place: Array) -> None:
        """Mark a place as taken."""
        self.taken = np.vstack([self.taken, place])

    def _among_like(self, places: Array) -> Array:
        rods, diameter = self._rods, self._bar.diameter
        apart = places[:, None] - self.taken
        place, other = np.nonzero((np.abs(apart) < np.ptp(rods, axis=(0, 1)) + diameter).all(axis=2))
        deepest = np.zeros(len(places))
        if len(place):
            gap = distance(rods[:, None] + apart[place, other, None, None, None], rods).min(axis=(1, 2))
            np.maximum.at(deepest, place, diameter - gap)
        return deepest


def _grid(layout: Layout, along: Array, across: Array, heights: Array) -> Array:
    x, y, z = (axis.ravel() for axis in np.meshgrid(along, across, heights))
    return np.column_stack([x + layout.lean * y, y, z])


def _across(layout: Layout) -> tuple[Array, Array]:
    """The offsets that an upright bar may try, and the gaps between the strands from the webs inwards."""
    half = max(half_hollow(layout.geometry).item(), GRID)
    gaps = centred(floor_columns(layout.geometry) + 1)
    gaps = gaps[np.abs(gaps) <= max(half, np.abs(gaps).min())]
    return _STEP * np.arange(-(half // _STEP), half // _STEP + 1), gaps[
        np.argsort(-np.abs(gaps), kind="stable")
    ]


def _turned_aside(length: float, along: float, lean: float) -> float:
    """How far across the beam a hook reaches if it goes `along` it and then follows the skew."""
    if abs(along) >= length:
        return 0.0
    secant_squared = 1 + lean**2
    return float((np.sqrt(secant_squared * length**2 - along**2) - along * lean) / secant_squared)


def splitting_bars(layout: Layout) -> None:
    """Put a row of upright bars at the outer face of each diaphragm, and what is left at its inner face.

    The inner row is a little lower, so that its top hooks pass under those of the outer one.
    """
    name = "end_splitting_bars"
    left = layout.choice(name).count
    if not left:
        return
    outer = layout.bar(name)
    lower = DIMENSION_STEP * np.ceil(1.5 * outer.diameter / DIMENSION_STEP)
    across, gaps = _across(layout)
    through = through_diaphragm(layout, outer, 2 * _STEP)
    bottom = layout.concrete.beam_cover + THICKEST_LINK + outer.radius
    for bar, way in ((outer, 1), (outer.altered(lower, -lower, 0.0), -1)):
        if way < 0:  # its lower bend must pass the corner between the diaphragm and the floor with its cover
            through = through[through <= max(through[-1] - bar.diameter, through[0])]
        foot, height, hook = bar.legs[0] - bar.radius, bar.legs[1] - bar.diameter, bar.legs[2] - bar.radius
        # A top hook that is longer than the diaphragm is thick is turned aside.
        along = min(hook, max(np.ptp(through) - GRID, 0.0))
        aside = _turned_aside(hook, way * along, layout.lean)
        tip = (way * along + layout.lean * aside, aside, bottom + height)
        line = np.array([(foot, 0, bottom), (0, 0, bottom), (0, 0, bottom + height), tip])
        stations = through[::way][np.abs(through - through[0]) <= np.ptp(through) - along]
        places = _Places(layout, bar, line, _grid(layout, stations, across, np.zeros(1)))
        count = left if way < 0 else min(left, len(gaps))
        for wanted in _grid(layout, stations[:1], np.resize(gaps, count), np.zeros(1)):
            place, overlap = places.nearest(wanted)
            if overlap > TOUCH and way > 0:
                break
            places.take(place)
        layout.put_at_both_ends(bar, line + places.taken[:, None])
        if not (left := left - len(places.taken)):
            return


def end_ties(layout: Layout) -> None:
    """Put the ties in the floor, spread over its width, with their ends turned up in the diaphragms."""
    name = "end_tie_bars"
    count = layout.choice(name).count
    if not count:
        return
    bar = layout.bar(name)
    along, upright = (leg - bar.radius for leg in bar.legs)
    line = np.array([(along, 0, 0), (0, 0, 0), (0, 0, upright)])
    inset = layout.concrete.beam_cover + layout.thickest(FLOOR) + bar.radius
    highest = max(layout.geometry.profile.floor_thickness.item() - inset, inset)
    heights = np.linspace(highest, inset, int((highest - inset) // bar.diameter) + 1)
    across, gaps = _across(layout)
    through = through_diaphragm(layout, bar, 4 * _STEP)
    places = _Places(
        layout, bar, line, _grid(layout, through[through <= max(through[0], 0)], across[::2], heights)
    )
    offsets = np.sort(gaps)[evenly(count, len(gaps))] if count <= len(gaps) else np.resize(gaps, count)
    for wanted in _grid(layout, through[:1], offsets, heights[:1]):
        places.take(places.nearest(wanted)[0])
    layout.put_at_both_ends(bar, line + places.taken[:, None])
