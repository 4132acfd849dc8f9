"""A section of the slab with the bars of one face, and the records of its checks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, Literal

import numpy as np

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.checks.places import in_slab_zones
from ubeam_report.checks.record import Check
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm2PerMm, Ratio
from ubeam_report.loads.local_effects import END_STRIP
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.bars import Bars, Reinforcement

Face = Literal["top", "bottom"]
_DEPTH_MARGIN = 1.05  # the most that a ratio can gain from thinner bars than those first tried


@formula("a_s_ef")
def _square_to_beams(*, a_s: Mm2PerMm, k_skew: Ratio) -> Mm2PerMm:
    """Bars that follow the supports count by k_skew, the square of the skew's cosine."""
    return k_skew * a_s


@dataclass(frozen=True)
class SlabSection:
    """The strip's area is what counts square to the beams. Arrays are by zone, or (n, 1) at the free end.

    Of the layers in the face, the last is the group being checked and `other_bars` (mm²/mm) is the rest.
    """

    analysis: Analysis
    strip: Strip
    spacing: Array
    other_bars: Real
    part: str
    at_free_end: bool = False

    def named(self, part: str) -> "SlabSection":
        """The same bars at another part of the slab."""
        return replace(self, part=part)

    def facing(self, other: "SlabSection") -> "SlabSection":
        """The same section with the bars of `other` in its compressed face."""
        return replace(self, strip=replace(self.strip, far_face=other.strip))

    def in_accident(self) -> "SlabSection":
        """The same section with the material factors of the accidental situation."""
        return replace(self, strip=replace(self.strip, code=self.strip.code.for_situation("accidental")))

    def record(
        self, check_id: str, demand: Real, limit: Real, unit: str, needed: Real | None = None, **rest: Any
    ) -> Check:
        """A check of this section. `needed` (mm²/mm) is a lower bound on the strip's area."""
        if needed is not None:
            width = END_STRIP if self.at_free_end else 1.0
            rest["needs"] = width * (needed / self.strip.alignment - self.other_bars)
        if self.at_free_end:
            return Check(check_id, demand, limit, unit, part=self.part, **rest)
        return in_slab_zones(self.analysis, check_id, demand, limit, unit, part=self.part, **rest)


def least_area(strip: Strip, ratio: Array, power: int) -> Array:
    """A lower bound (mm²/mm) on the area that mends a `ratio` above 1, which lets sizing skip lighter bars.

    The ratio must fall no faster than the area's root of order `power`.
    """
    shortfall = ratio / _DEPTH_MARGIN
    return np.asarray(strip.area * shortfall**power * (shortfall > 1))


def alignment(analysis: Analysis) -> float:
    """The share of the transverse bars that counts square to the beams: cos² of the skew."""
    return 1 / analysis.project.bridge.skew_secant**2


def effective_area(analysis: Analysis, area: Array) -> Array:
    """What an area (mm²/mm) of transverse bars is worth square to the beams."""
    return _square_to_beams(a_s=area, k_skew=alignment(analysis)) if analysis.project.bridge.skew else area


def cover_of(analysis: Analysis, face: Face) -> Array:
    """The cover (mm) of one face of the slab, shape (n, 1)."""
    return analysis.geometry.slab_cover if face == "top" else analysis.geometry.slab_bottom_cover


def thickest(bars: Bars) -> Array:
    """The largest diameter (mm) over the slab's zones, shape (..., n, 1)."""
    return maximum(bars.diameter[..., :1], bars.diameter[..., -1:])


def in_end_zone(bars: Bars) -> Bars:
    """A group's bars in the end zone alone, shape (..., n, 1)."""
    return Bars(*(values[..., :1] for values in vars(bars).values()))


def over_end_strip(bars: Bars) -> Bars:
    """A counted group as a layer that is spread over the end strip."""
    return replace(bars, spacing=END_STRIP * bars.spacing, area=bars.area / END_STRIP)


def _through(
    analysis: Analysis, layers: Sequence[Bars], cover: Array, part: str, *, skewed: bool
) -> SlabSection:
    """The layers lie side by side, and the thickest bars set the depth and the crack width."""
    designs = analysis.designs
    other_bars = sum(layer.area for layer in layers[:-1])
    area = other_bars + layers[-1].area
    strip = Strip(
        code=analysis.code,
        fck=designs.slab_fck,
        thickness=designs.slab_thickness,
        cover=cover,
        diameter=reduce(maximum, (layer.diameter for layer in layers)),
        area=effective_area(analysis, area) if skewed else area,
        alignment=alignment(analysis) if skewed else 1.0,
    )
    spacing = np.asarray(1 / sum(layer.count / layer.spacing for layer in layers))
    return SlabSection(analysis, strip, spacing, other_bars, part)


def across(
    analysis: Analysis, face: Face, layers: Sequence[Bars], part: str, inset: Real = 0.0
) -> SlabSection:
    """A section through layers of transverse bars that lie side by side, `inset` (mm) inside the cover."""
    return _through(analysis, layers, cover_of(analysis, face) + inset, part, skewed=True)


def cantilever_section(analysis: Analysis, bars: Reinforcement) -> SlabSection:
    """The section over an outer web, with the top layer and the extra bars."""
    return across(analysis, "top", [bars["slab_top_transverse"], bars["slab_cantilever_extra"]], "cantilever")


def along_span(analysis: Analysis, bars: Reinforcement, face: Face, *extra: Bars) -> SlabSection:
    """A section through the longitudinal bars of a face, which lie inside the transverse ones."""
    cover = cover_of(analysis, face) + thickest(bars[f"slab_{face}_transverse"])
    return _through(analysis, [bars[f"slab_{face}_longitudinal"], *extra], cover, "slab_along", skewed=False)


def at_free_end(
    analysis: Analysis, bars: Reinforcement, face: Face, groups: Sequence[str], part: str
) -> SlabSection:
    """A section of the end strip through the named groups, which lie inside the strip's links."""
    layers = [
        over_end_strip(bars[name]) if name.startswith("slab_end") else in_end_zone(bars[name])
        for name in groups
    ]
    return replace(across(analysis, face, layers, part, bars["slab_end_links"].diameter), at_free_end=True)


def widest_panel(analysis: Analysis) -> Array:
    """The greatest clear width (mm) between two seats, over a beam or between beams, shape (n, 1)."""
    profile = analysis.geometry.profile
    over_beam = 2 * profile.web_offset - profile.seat
    if analysis.project.bridge.beams == 1:
        return np.asarray(over_beam)
    return maximum(over_beam, analysis.designs.beam_spacing - 2 * profile.web_offset - profile.seat)


def cantilever_length(analysis: Analysis) -> Array:
    """The distance (mm) from the deck's edge to the outer edge of the outer seat, shape (n, 1)."""
    geometry = analysis.geometry
    seat_edge = geometry.beam_axes[:, -1:] + geometry.profile.web_offset + geometry.profile.seat / 2
    return maximum(analysis.project.bridge.width / 2 - seat_edge, 1.0)
