"""One design while its bars are being placed: what it asks for, and the room taken so far. Lengths in mm."""

from dataclasses import dataclass, field

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.counts import along_span
from ubeam_report.cage.pieces import Bar, Laid
from ubeam_report.cage.shapes import Drawing, is_fanned
from ubeam_report.cage.space import Space
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bars import BAR_GROUPS, NO_BARS, BarChoice
from ubeam_report.model.cage import Concrete
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project

ALONG, ACROSS, UP = np.eye(3)


@dataclass(frozen=True)
class Layout:
    """The bars of one member, a beam or the slab. `laid` and `space` grow as bars are put in."""

    project: Project
    geometry: Geometry
    design: Design
    concrete: Concrete
    space: Space
    laid: list[Laid] = field(default_factory=list)

    @property
    def lean(self) -> float:
        """How far the supports advance along `x` for each unit of `y`."""
        return self.concrete.beam.lean

    @property
    def secant(self) -> float:
        """The length of a support per unit of width."""
        return self.project.bridge.skew_secant

    def choice(self, group: str, zone: int = 0) -> BarChoice:
        """Return the design's bars of a group in one zone; none if it leaves the group out."""
        return self.design.bars[group][zone] if group in self.design.bars else NO_BARS

    def thickest(self, *groups: str) -> float:
        """Return the largest diameter (mm) of these groups in any zone; 0 if they have no bars."""
        choices = (choice for group in groups for choice in self.design.bars.get(group, ()))
        return max((choice.diameter for choice in choices if choice.count), default=0.0)

    def bar(self, group: str, zone: int = 0, shape: int = 0) -> Bar:
        """Return one of the shapes of a group's bars in one zone."""
        diameter = np.full((1, 1), float(self.choice(group, zone).diameter))
        fanned = zone == 0 and is_fanned(self.project, BAR_GROUPS[group])
        drawing = Drawing(self.project, self.geometry, BAR_GROUPS[group], diameter, fanned)
        return Bar(drawing, drawing.shapes()[shape], zone)

    def clear(self, diameter: float) -> float:
        """Return the clear distance (mm) that the code asks for between bars of this diameter."""
        aggregate = self.project.construction.aggregate
        return float(self.project.concrete.clear_spacing(diameter=diameter, aggregate=aggregate))

    def stations(self, group: str, first: float, last: float) -> list[tuple[int, Array]]:
        """Return each zone that has bars, with their places (mm) along the span from `first` to `last`."""
        choices = self.design.bars.get(group, ())
        if not choices:
            return []
        spacings = [choice.spacing or self.project.bridge.span for choice in choices]
        zones = along_span(self.project.bridge, BAR_GROUPS[group], spacings, first, last)
        return [(zone, places) for zone, places in enumerate(zones) if choices[zone].count]

    def put(self, bar: Bar, pieces: list[Laid]) -> None:
        """Put a set of bars in where they are."""
        self.space.add(bar.rods(pieces), bar.diameter)
        self.laid.extend(pieces)

    def turned(self, points: Array) -> Array:
        """Return the same points at the other end: a beam or a slab is itself when turned half round."""
        return np.asarray(points * (-1, -1, 1) + self.project.bridge.span * ALONG)

    def put_at_both_ends(self, bar: Bar, lines: Array) -> None:
        """Put bars in at the first end, and the same ones at the other."""
        if len(lines):
            self.put(bar, bar.on_lines(np.concatenate([lines, self.turned(lines)])))

    def overlaps_at_both_ends(self, rods: Array, diameter: float) -> Array:
        """Return the deepest overlap (mm) that each new bar would have at either end."""
        both = self.space.overlaps(np.concatenate([rods, self.turned(rods)]), diameter)
        return np.asarray(both.reshape(2, -1).max(axis=0))

    def fix(
        self,
        bar: Bar,
        pieces: list[Laid],
        direction: Array,
        reach: float,
        limits: tuple[Array | float, Array | float] = (-np.inf, np.inf),
        turns: int = 2,
    ) -> None:
        """Put a set of bars in, each moved along `direction` by the least that clears the bars in place."""
        near_end = pieces[0].lines[..., 0].mean(axis=1) < self.project.bridge.span / 2
        sense = np.where(near_end, 1.0, -1.0)  # so that both ends come out alike
        low, high = np.sort(np.stack(np.broadcast_arrays(*limits, sense)[:2]) * sense, axis=0)
        shifts = self.space.fix(
            bar.rods(pieces), bar.diameter, np.outer(sense, direction), reach, (low, high), turns
        )
        self.laid.extend(piece.moved(shifts) for piece in pieces)

    def play(self, pieces: list[Laid], cover: float, start: float, end: float) -> tuple[Array, Array]:
        """Return how far (mm) each bar may move back and forth along `x` between two skewed faces.

        `cover` is measured to the centre line.
        """
        x, y, _ = np.concatenate([piece.lines for piece in pieces], axis=1).transpose(2, 0, 1)
        square, margin = x - self.lean * y, cover * self.secant - 0.01
        return start + margin - square.min(axis=1), end - margin - square.max(axis=1)
