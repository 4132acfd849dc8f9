"""Where each strand, bar and link is drawn in a beam's section: offsets from its axis, and heights."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.shapes import Drawing
from ubeam_report.checks.verification import Verification
from ubeam_report.mechanics.arrangement import bottom_rows, floor_columns
from ubeam_report.mechanics.strand_places import strand_places
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.strand_grid import GRID, centred, evenly, grid_places

_NEAREST = 20.0  # a bar closer than this to a strand would touch it


def with_mirror(points: Array) -> Array:
    """Return the points, shape (points, 2), followed by their mirror images."""
    return np.vstack([points, points * (-1, 1)])


def bar_drawing(verification: Verification, group: str, zone: int = 0) -> Drawing:
    """Return the drawing from which a group's bars in one zone are measured."""
    diameter = np.full((1, 1), float(verification.design.bars[group][zone].diameter))
    return Drawing(verification.project, verification.analysis.geometry, BAR_GROUPS[group], diameter)


def _level(offsets: Array, height: float) -> Array:
    return np.column_stack([offsets, np.full(len(offsets), height)])


def _free(places: Array, strands: Array) -> Array:
    distance = np.linalg.norm(places[:, None] - strands[None], axis=2)
    return np.asarray(places[distance.min(axis=1, initial=np.inf) >= _NEAREST])


class Steel:
    """The steel of one beam, with the links of the zone at the bearing."""

    def __init__(self, verification: Verification) -> None:
        self._verification, self._geometry = verification, verification.analysis.geometry
        self._values, self._profile = verification.design.values, self._geometry.profile
        self._cover = self._geometry.beam_cover.item()
        self._strand = verification.project.concrete.steel.strand_diameter
        profile = self._profile
        self._floor = min(profile.floor_thickness.item(), profile.depth.item())
        self._web_bottom = profile.haunch_top.item()
        self._eaves = max(profile.eaves.item(), self._floor)
        self._depth = profile.depth.item()
        self.rows = strand_places(verification.project, self._geometry)
        self._strands = np.vstack([np.empty((0, 2)), *(row.points for row in self.rows)])

    def diameter(self, group: str) -> float:
        """Return a group's diameter (mm) at the bearing."""
        return self._verification.design.bars[group][0].diameter

    def _count(self, group: str) -> int:
        return self._verification.design.bars[group][0].count

    def _web(self, height: float) -> float:
        return float(self._profile.web_centre(height).item())

    def bars(self) -> dict[str, Array]:
        """Return the offsets and heights (mm) of each group of longitudinal bars, shape (bars, 2)."""
        return {
            "bottom_flange_bars": self._bottom_bars(),
            "top_flange_bars": self._top_bars(),
            "web_skin_bars": self._skin_bars(),
        }

    def _bottom_bars(self) -> Array:
        """From the highest row of the grid down. Bars that find no place are drawn above it."""
        rows, highest = (value.item() for value in bottom_rows(self._geometry, self._strand))
        offsets = centred(floor_columns(self._geometry) + 2)
        count, row, bars = self._count("bottom_flange_bars"), 0, np.empty((0, 2))
        while len(bars) < count:
            height = highest - GRID * row if row < rows else highest + GRID * (row - rows + 1)
            free = _free(_level(offsets, height), self._strands)
            bars = np.vstack([bars, free[evenly(min(count - len(bars), len(free)), len(free))]])
            row += 1
        return bars

    def _top_bars(self) -> Array:
        """The corners of the link first, then the places furthest from the steel already there."""
        link = max(choice.diameter for choice in self._verification.design.bars["top_flange_links"])
        size, count = max(self.diameter("top_flange_bars"), self._strand), self._count("top_flange_bars")
        columns, rows = (
            max(int(grid_places(self._values[name], self._geometry.beam_cover, link, size).item()), 1)
            for name in ("top_flange_width", "top_flange_thickness")
        )
        centre = np.array([self._profile.flange_offset.item(), (self._eaves + self._depth) / 2])
        each, free = (count + 1) // 2, np.empty((0, 2))
        while len(free) < each:
            grid = np.vstack([_level(centred(columns), height) for height in centred(rows)[::-1]])
            free, columns = _free(centre + grid, self._strands), columns + 1
        offset, rise = np.abs(free - centre).round(6).T
        corner = (offset == offset.max()) & (rise == rise.max())
        return with_mirror(free[np.lexsort((offset, -rise, ~corner))[:each]])[:count]

    def _skin_bars(self) -> Array:
        """The two faces of a web are staggered."""
        count = self._count("web_skin_bars")
        each = -(-count // 4)
        pitch = (self._eaves - self._floor) / (each + 1)
        inset = self._inside_web(self.diameter("web_links") + self.diameter("web_skin_bars") / 2)
        heights = [(self._floor + pitch * (n + 1 + side / 4), side) for n in range(each) for side in (1, -1)]
        web = np.reshape([(self._web(height) + side * inset, height) for height, side in heights], (-1, 2))
        return with_mirror(web)[:count]

    def _inside_web(self, depth: float) -> float:
        """From a web's centre line to a line `depth` inside its cover, measured horizontally."""
        return float(
            max(self._values["web_thickness"] / 2 - self._cover - depth, 0) / self._profile.sine.item()
        )

    def links(self) -> dict[str, list[Array]]:
        """Return the centre lines of each group of links (mm). The first is the right-hand one."""
        web, top = self._web_link(), self._top_link()
        return {
            "web_links": [web, web * (-1, 1)],
            "bottom_flange_links": [self._bottom_link()],
            "top_flange_links": [top, top * (-1, 1)],
        }

    def _in_slab(self, group: str) -> float:
        slab = self._values["slab_thickness"] - self._geometry.slab_cover.item()
        return float(self._depth + slab - self.diameter(group) / 2)

    def _web_link(self) -> Array:
        radius = self.diameter("web_links") / 2
        low, high, half = self._cover + radius, self._in_slab("web_links"), self._inside_web(radius)
        foot, head = self._web(low), self._web(high)
        hook, _, loop, *_ = (
            leg.item() for leg in bar_drawing(self._verification, "web_links").shapes()[0].legs
        )
        # Above the web the legs open to the loop that their mandrel needs.
        neck, wide = self._web(self._eaves), max(loop / 2 - radius, half)
        outer = [
            (foot + half - hook, low),
            (foot + half, low),
            (neck + half, self._eaves),
            (head + wide, high),
        ]
        # Below the web the inner leg is cranked, to go straight down between two columns of the grid.
        crank = self._web(self._web_bottom) - half
        gaps = centred(floor_columns(self._geometry) + 3)
        gap = float(gaps[np.abs(gaps - (self._web(self._floor) - half)).argmin()])
        inner = [
            (head - wide, high),
            (neck - half, self._eaves),
            (crank, self._web_bottom),
            (gap, self._floor),
            (gap, low),
            (gap - hook, low),
        ]
        return np.array(outer + inner)

    def _bottom_link(self) -> Array:
        radius = self.diameter("bottom_flange_links") / 2
        low, high = self._cover + radius, self._floor - self._cover - radius
        below, above = (self._web(height) + self._inside_web(radius) for height in (low, high))
        return np.array([(below, low), (above, high), (-above, high), (-below, low), (below, low)])

    def _top_link(self) -> Array:
        radius, centre = self.diameter("top_flange_links") / 2, self._profile.flange_offset.item()
        half = bar_drawing(self._verification, "top_flange_links").shapes()[0].legs[1].item() / 2 - radius
        low, high = self._eaves + self._cover + radius, self._in_slab("top_flange_links")
        return np.column_stack([centre + half * np.array([1, 1, -1, -1, 1]), (low, high, high, low, low)])
