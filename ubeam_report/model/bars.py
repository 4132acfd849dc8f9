"""The bar groups and their catalogues."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np

from ubeam_report.arrays import Array, Real, lookup, where
from ubeam_report.model.bridge import LINK_ZONES

BEAM_DIAMETERS = (6, 8, 10, 12, 16, 20)
SLAB_DIAMETERS = (*BEAM_DIAMETERS, 25, 32)
SPACINGS = tuple(range(100, 301, 25))
END_TIE_REACH = 2000.0  # the end tie bars work up to this far from the bearing; their anchorage lies beyond
END_LINK_LEGS = 8  # upright legs across the slab's end strip: four closed links side by side


def mandrel(diameter: Real) -> Array:
    """Return the least inner diameter of a bend, in diameters of the bar."""
    return where(diameter <= 16, 4.0, 7.0)


@dataclass(frozen=True)
class BarChoice:
    """`count` bars, or one bar every `spacing` mm. A count of 0 is no bars."""

    diameter: float
    count: int = 1
    spacing: float | None = None

    def __str__(self) -> str:
        if not self.count:
            return "none"
        if self.spacing is None:
            return f"{self.count}Ø{self.diameter:g}"
        return f"Ø{self.diameter:g}/{self.spacing:g}"


NO_BARS = BarChoice(0, 0)


@dataclass(frozen=True)
class Bars:
    """One group over a batch, shape (n, zones).

    A spaced group has count 1 and `area` in mm²/mm for one layer or leg. A counted group has spacing 1
    and `area` in mm².
    """

    diameter: Array
    count: Array
    spacing: Array
    area: Array

    @classmethod
    def of(cls, choices: Sequence[BarChoice]) -> "Bars":
        """Return one-dimensional arrays, with an entry for each choice."""
        diameter = np.array([float(choice.diameter) for choice in choices])
        count = np.array([float(choice.count) for choice in choices])
        spacing = np.array([choice.spacing or 1.0 for choice in choices], dtype=float)
        return cls(diameter, count, spacing, count * np.pi * diameter**2 / 4 / spacing)

    def pick(self, index: Array) -> "Bars":
        """Return, from one-dimensional bars, arrays of the shape of `index`."""
        return Bars(
            *(lookup(values, index) for values in (self.diameter, self.count, self.spacing, self.area))
        )


Reinforcement: TypeAlias = Mapping[str, Bars]


@dataclass(frozen=True)
class BarGroup:
    """An `end` group is a detail at each beam end, billed on its own line. A `detail` of the slab lies at its
    ends or corners. Both kinds are sized and never searched."""

    name: str
    part: Literal["beam", "slab", "end"]
    zones: int
    spaced: bool
    choices: tuple[BarChoice, ...]
    detail: bool = False

    @property
    def searched(self) -> bool:
        """Return whether the paper's algorithm has genes for the group."""
        return self.part != "end" and not self.detail

    @cached_property
    def catalogue(self) -> Bars:
        """Return the choices as one-dimensional arrays, in order of area."""
        return Bars.of(self.choices)


def _spaced(diameters: Sequence[int]) -> tuple[BarChoice, ...]:
    return _by_area([BarChoice(d, spacing=s) for d in diameters for s in SPACINGS])


def _counted(diameters: Sequence[int], counts: Sequence[int]) -> tuple[BarChoice, ...]:
    return _by_area([BarChoice(d, count) for d in diameters for count in counts])


def _by_area(choices: list[BarChoice]) -> tuple[BarChoice, ...]:
    return tuple(sorted(choices, key=lambda c: c.count * c.diameter**2 / (c.spacing or 1)))


# Few webs have room for the bend of a Ø20 link, so Ø16 goes one step closer than any other bar.
_WEB_LINKS = _by_area([*_spaced(BEAM_DIAMETERS), BarChoice(16, spacing=75)])
_IN_END_STRIP = (NO_BARS, *_counted((12, 16, 20, 25), range(2, 11)))
_AT_A_CORNER = (NO_BARS, *_counted((10, 12, 16, 20), range(2, 25, 2)))
_GROUPS = (
    # Counts are per beam. They run the beam's whole length.
    BarGroup("bottom_flange_bars", "beam", 1, False, _counted(BEAM_DIAMETERS, range(4, 41, 2))),
    BarGroup("top_flange_bars", "beam", 1, False, _counted(BEAM_DIAMETERS, range(4, 17, 4))),
    # On both faces of both webs.
    BarGroup("web_skin_bars", "beam", 1, False, _counted((8,), range(4, 97, 4))),
    # Inside the transverse bars, over the slab's whole width.
    BarGroup("slab_top_longitudinal", "slab", 1, True, _spaced(SLAB_DIAMETERS)),
    BarGroup("slab_bottom_longitudinal", "slab", 1, True, _spaced(SLAB_DIAMETERS)),
    # A hairpin in each web: two legs, from the bottom flange up into the slab, where they close in a loop
    # no tighter than its mandrel.
    BarGroup("web_links", "beam", LINK_ZONES, True, _WEB_LINKS),
    # A closed link around the bottom flange: one leg along each face.
    BarGroup("bottom_flange_links", "beam", LINK_ZONES, True, _spaced(BEAM_DIAMETERS)),
    # A closed link in each top flange, whose two upright legs cross the joint and close in the slab.
    BarGroup("top_flange_links", "beam", LINK_ZONES, True, _spaced(BEAM_DIAMETERS)),
    # End zone, then span zone. They are the outer layers, parallel to the supports and spaced square to
    # themselves. The extra bars run from each edge to the outer beam's axis, plus anchorage.
    BarGroup("slab_top_transverse", "slab", 2, True, _spaced(SLAB_DIAMETERS)),
    BarGroup("slab_cantilever_extra", "slab", 2, True, (NO_BARS, *_spaced(SLAB_DIAMETERS))),
    BarGroup("slab_bottom_transverse", "slab", 2, True, _spaced(SLAB_DIAMETERS)),
    # Between the bottom longitudinal bars of a skewed slab: through each end zone, plus anchorage.
    BarGroup(
        "slab_end_longitudinal", "slab", 1, True, (NO_BARS, *_spaced(SLAB_DIAMETERS[2:-1])), detail=True
    ),
    # The end strip is END_STRIP wide, square to each end of the slab. Each row of links stands square to that
    # end, at the covers, with END_LINK_LEGS evenly spaced legs. It encloses every bar that runs along the
    # strip, so those lie one link diameter further in. The spacing is that of the rows, from edge to edge.
    BarGroup("slab_end_links", "slab", 1, True, (NO_BARS, *_spaced((6, 8, 10, 12, 16))), detail=True),
    # Counts are per end. They run from edge to edge, in the layer of the transverse bars and beside them.
    BarGroup("slab_end_top_bars", "slab", 1, False, _IN_END_STRIP, detail=True),
    BarGroup("slab_end_bottom_bars", "slab", 1, False, _IN_END_STRIP, detail=True),
    # Counts are per acute corner. They lie parallel to its bisector, under both top layers.
    BarGroup("slab_corner_bars", "slab", 1, False, _AT_A_CORNER, detail=True),
    # Counts are per beam end. Tie bars lie on the bottom flange and bend up into the diaphragm.
    BarGroup("end_tie_bars", "end", 1, False, (NO_BARS, *_counted((12, 16, 20), range(2, 33, 2)))),
    # Upright legs over the beam's depth, within a quarter of that depth from the end.
    BarGroup("end_splitting_bars", "end", 1, False, _counted((12, 16, 20, 25), range(4, 41, 2))),
    # Bars across the diaphragm, half near its top and half near its bottom.
    BarGroup("diaphragm_bars", "end", 1, False, _counted((12, 16, 20, 25), range(4, 33, 2))),
)
BAR_GROUPS: Mapping[str, BarGroup] = {group.name: group for group in _GROUPS}
# A group's checks may read the groups before it.
SIZING_ORDER = (
    "web_links",
    "top_flange_links",
    "bottom_flange_links",
    "web_skin_bars",
    "slab_bottom_transverse",
    "slab_top_transverse",
    "slab_cantilever_extra",
    "slab_bottom_longitudinal",
    "slab_top_longitudinal",
    "slab_end_longitudinal",
    "slab_end_links",
    "slab_end_bottom_bars",
    "slab_end_top_bars",
    "slab_corner_bars",
    "top_flange_bars",
    "end_tie_bars",
    "bottom_flange_bars",
    "end_splitting_bars",
    "diaphragm_bars",
)


def bars_of(choices: Mapping[str, Array]) -> Reinforcement:
    """Return the bars of each group, from its indices (n, zones) in its catalogue."""
    return {name: BAR_GROUPS[name].catalogue.pick(places) for name, places in choices.items()}
