"""The steel that runs the length of a beam. It takes the places in the section that the links leave free."""

import numpy as np
import shapely

from ubeam_report.arrays import Array
from ubeam_report.cage.head import head_of
from ubeam_report.cage.layout import ALONG, Layout
from ubeam_report.cage.lines import segments_of
from ubeam_report.cage.links import FLOOR, TOP, WEB
from ubeam_report.cage.pieces import Bar, Laid
from ubeam_report.cage.space import TOUCH
from ubeam_report.mechanics.arrangement import bottom_rows, floor_columns
from ubeam_report.model.strand_grid import GRID, centred, core_of, evenly

_FINE = 2.5  # mm, between the places that a bar tries
_OFF_PLACE = 1e4  # what a place costs for each mm of overlap or of missing cover, against 1 for each mm away
_CROWDED = 4.0  # and for each mm that it lacks of the clear distance to the next bar
_LEVEL, _UPRIGHT = np.eye(2)


class Section:
    """A beam seen from its end: the shadows of the bars that cross it, and the steel along it."""

    def __init__(self, layout: Layout, strands: Array) -> None:
        self._layout = layout
        self.points = strands
        self._radii = np.full(len(strands), layout.project.concrete.steel.strand_diameter / 2)
        self._face = shapely.LinearRing(layout.concrete.beam.section)
        self._solid = shapely.Polygon(self._face)
        self._shadows: dict[float, list[Array]] = {}
        self.shade(layout.laid)

    def shade(self, crossing: list[Laid]) -> None:
        """Take up the places that these bars hide."""
        for laid in crossing:
            diameter = self._layout.choice(laid.group, laid.zone).diameter
            # Feet and arms only shorten as they turn in a fan, so a few of each set stand for all.
            lines = laid.lines[np.unique(np.linspace(0, len(laid.lines) - 1, 6).astype(int))]
            flat = np.unique(segments_of(lines, diameter)[..., 1:].reshape(-1, 4).round(1), axis=0)
            self._shadows.setdefault(diameter / 2, []).append(flat.reshape(-1, 2, 2))

    def take(
        self, places: Array, wanted: Array, diameter: float, beside: Array | None, weight: Array | float = 1.0
    ) -> Array:
        """Return the best of the `places` (places, 2) for each `wanted` one in turn, and mark them as taken.

        A lapped bar needs room for two, side by side in the direction `beside`.
        """
        radius, clear = diameter / 2, self._layout.clear(diameter)
        pair = np.zeros((1, 2)) if beside is None else np.array([beside, -beside]) * radius
        spots = places[:, None] + pair
        harm = self._harm(spots.reshape(-1, 2), radius).reshape(len(places), -1).max(axis=1)
        gap = self._gap(spots, self.points, self._radii) - radius
        chosen = np.empty((len(wanted), 2))
        for index, target in enumerate(wanted):
            away = np.linalg.norm((places - target) * weight, axis=1)
            cost = away + _CROWDED * (clear - gap).clip(0) + _OFF_PLACE * np.maximum(harm, -gap).clip(0)
            chosen[index] = places[cost.argmin()]
            gap = np.minimum(gap, self._gap(spots, chosen[index] + pair, radius) - radius)
        self.points = np.vstack([self.points, (chosen[:, None] + pair).reshape(-1, 2)])
        self._radii = np.append(self._radii, np.full(len(chosen) * len(pair), radius))
        return chosen

    @staticmethod
    def _gap(spots: Array, points: Array, radii: Array | float) -> Array:
        apart = np.hypot(spots[..., 0, None] - points[:, 0], spots[..., 1, None] - points[:, 1]) - radii
        return np.asarray(apart.min(axis=(1, 2), initial=np.inf))

    def _harm(self, spots: Array, radius: float) -> Array:
        """How far a bar at each spot would cut into a crossing bar or into the cover."""
        points = shapely.points(spots)
        inside = np.where(shapely.contains_xy(self._solid, *spots.T), 1.0, -1.0)
        harm = self._layout.concrete.beam_cover + radius - inside * shapely.distance(points, self._face)
        for size, parts in self._shadows.items():
            rods = np.concatenate(parts)
            reach = size + radius
            near = (
                (rods.max(axis=1) > spots.min(axis=0) - reach)
                & (rods.min(axis=1) < spots.max(axis=0) + reach)
            ).all(axis=1)
            if near.any():
                harm = np.maximum(
                    harm, reach - shapely.distance(points, shapely.multilinestrings(rods[near])) + TOUCH / 2
                )
        return np.asarray(harm)


def _lattice(across: Array, heights: Array) -> Array:
    return np.stack(np.meshgrid(across, heights), axis=-1).reshape(-1, 2)


def _between(start: float, end: float, step: float = _FINE) -> Array:
    return np.linspace(start, max(start, end), int(max(end - start, 0) // step) + 1)


def top_strands(layout: Layout, section: Section, wanted: Array) -> Array:
    """Return places (strands, 2) for the top flanges' strands, at their height and beside the hairpins."""
    diameter = layout.project.concrete.steel.strand_diameter
    core = core_of(layout.concrete.beam.section, layout.concrete.beam_cover + diameter / 2)
    placed = wanted.copy()
    for height in np.unique(wanted[:, 1]).tolist():
        row = np.flatnonzero(wanted[:, 1] == height)
        shifts = np.arange(-3 * GRID, 3 * GRID + 1)
        places = _lattice(np.unique((wanted[row, :1] + shifts).round(1)), np.array([height]))
        places = np.vstack([wanted[row], places[shapely.contains_xy(core, *places.T)]])
        # From the outside in on both sides, so that the row stays symmetric.
        row = row[np.argsort(-np.abs(wanted[row, 0]), kind="stable")]
        placed[row] = section.take(places, wanted[row], diameter, None)
    return placed


def _lay(layout: Layout, bar: Bar, places: Array, beside: Array) -> None:
    beam = layout.concrete.beam
    line = np.outer([beam.start + bar.end_cover, beam.end - bar.end_cover], ALONG)
    offsets = np.column_stack([layout.lean * places[:, 0], places])
    for pieces in bar.spliced(line, offsets, np.array([0.0, *beside])):
        layout.put(bar, pieces)


def floor_bars(layout: Layout, section: Section) -> None:
    """Put the floor's bars in the free places of the strands' grid, from its highest row down."""
    name, geometry = "bottom_flange_bars", layout.geometry
    count = layout.choice(name).count
    if not count:
        return
    bar = layout.bar(name)
    rows, highest = (
        one.item() for one in bottom_rows(geometry, layout.project.concrete.steel.strand_diameter)
    )
    columns, wanted = centred(floor_columns(geometry) + 2), np.empty((0, 2))
    heights = highest - GRID * np.arange(rows)
    for height in heights.tolist():
        row = _lattice(columns, np.array([height]))
        free = row[
            np.linalg.norm(row[:, None] - section.points, axis=2).min(axis=1, initial=np.inf) > GRID / 2
        ]
        wanted = np.vstack([wanted, free[evenly(min(count - len(wanted), len(free)), len(free))]])
    spare = np.linspace(columns[0], columns[-1], count - len(wanted))
    wanted = np.vstack([wanted, _lattice(spare, heights[:1])])
    inset = layout.concrete.beam_cover + layout.thickest(FLOOR) + bar.radius
    edge = bar.drawing.across_webs(highest).item() / 2
    across = 2 * _FINE * np.arange(-(edge // (2 * _FINE)), edge // (2 * _FINE) + 1)
    levels = np.concatenate([heights, _between(inset, geometry.profile.floor_thickness.item() - inset, 10.0)])
    # Laps are stacked, which keeps the gaps between the columns open.
    beside = _UPRIGHT if bar.lapped else None
    places = section.take(_lattice(across, levels), wanted, bar.diameter, beside, np.array([3.0, 1.0]))
    _lay(layout, bar, places[places[:, 0].argsort(kind="stable")], _UPRIGHT)


def flange_bars(layout: Layout, section: Section) -> None:
    """Put the top flanges' bars inside their links: in the corners, and along the top and the bottom."""
    name, profile = "top_flange_bars", layout.geometry.profile
    count = layout.choice(name).count
    if not count:
        return
    bar, cover = layout.bar(name), layout.concrete.beam_cover
    middle, width = (one.item() for one in head_of(layout.project.bridge, layout.geometry))
    inset = layout.thickest(TOP) + bar.radius
    half, top, bottom = (
        width / 2 - inset,
        profile.depth.item() - cover - bar.radius,
        profile.eaves.item() + cover + inset,
    )
    places = _lattice(middle + _between(-half, half), _between(min(bottom, top), top))
    for side, each in ((1, (count + 1) // 2), (-1, count // 2)):
        upper = min(each, max((each + 1) // 2, 2))
        rows = [(np.linspace(-half, half, n), z) for n, z in ((each - upper, bottom), (upper, top))]
        wanted = np.vstack([_lattice(middle + across, np.array([z])) for across, z in rows])
        beside = _UPRIGHT if width < top - bottom + 2 * inset else _LEVEL
        found = section.take(
            places * (side, 1), wanted * (side, 1), bar.diameter, beside if bar.lapped else None
        )
        _lay(layout, bar, found, beside)


def skin_bars(layout: Layout, section: Section) -> None:
    """Put the skin bars against the hairpins' legs, evenly up each web and staggered between its faces."""
    name, profile = "web_skin_bars", layout.geometry.profile
    count = layout.choice(name).count
    if not count:
        return
    bar, sine, batter = layout.bar(name), profile.sine.item(), profile.batter.item()
    floor, eaves = profile.floor_thickness.item(), profile.eaves.item()
    inset = layout.concrete.beam_cover + layout.thickest(WEB) + bar.radius + TOUCH
    half = max(profile.web_thickness.item() / 2 - inset, 0.0) / sine
    for index, (side, face) in enumerate(((1, 1), (-1, 1), (1, -1), (-1, -1))):
        each = (count + 3 - index) // 4
        pitch = (eaves - floor) / (each + 1)
        heights = floor + pitch * (np.arange(each) + 1 + face / 4)
        nearby = np.unique(heights[:, None] + 4 * _FINE * np.arange(-5, 6))
        places, wanted = (
            np.column_stack([side * (profile.web_foot.item() + z * batter + across), z])
            for across, z in (
                _lattice(_between(-half, half, 2 * _FINE)[::face], nearby).T,
                (face * half, heights),
            )
        )
        beside = np.array([side * batter, 1.0]) * sine
        if each:
            found = section.take(
                np.vstack([wanted, places]), wanted, bar.diameter, beside if bar.lapped else None
            )
            _lay(layout, bar, found, beside)
