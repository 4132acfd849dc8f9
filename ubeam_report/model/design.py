"""One design, as an engineer writes it or the search returns it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ubeam_report.codes.concrete import Steel
from ubeam_report.model.bars import BarChoice, Bars, Reinforcement
from ubeam_report.model.bearings import Pad
from ubeam_report.model.debonding import Debonding, SleeveGroup
from ubeam_report.model.mould import Mould, Moulds, MouldTable
from ubeam_report.model.variables import Designs

STRANDS = "strands"  # their key in `Design.losses`


@dataclass(frozen=True)
class StrandRow:
    """`height` above the soffit; `sleeve` is the length without bond from each end of the beam (mm)."""

    height: float
    count: int
    sleeve: float = 0.0


@dataclass(frozen=True)
class Design:
    """`values` holds the variables by name, in mm and MPa; `bars` holds one choice per zone.

    The two sleeve variables and any bar group may be missing: sizing fills them in and names them in
    `sized` by their keys in bridge.yaml. `strand_rows` replaces the standard fill order (then the strand
    counts in `values` are its totals and the sleeve variables are 0), and the fields after it replace the
    project's own values. With a `mould` the six dimensions in `values` are those of its walls. `debonding`
    takes the place of the sleeve variables, which are then 0. `losses` holds the share of their area that
    the strands or the bars of a group have lost, as measured on an executed deck.
    """

    values: Mapping[str, float]
    bars: Mapping[str, tuple[BarChoice, ...]] = field(default_factory=dict)
    sized: tuple[str, ...] = ()
    strand_rows: tuple[StrandRow, ...] | None = None
    web_angle: float | None = None
    steel: Steel | None = None
    beam_cover: float | None = None
    slab_cover: float | None = None
    slab_bottom_cover: float | None = None
    pad: Pad | None = None
    mould: Mould | None = None
    debonding: tuple[SleeveGroup, ...] = ()
    beams: int | None = None  # None: as many as the project's deck
    losses: Mapping[str, float] = field(default_factory=dict)

    def batch(self) -> Designs:
        """Return the design as a batch of one."""
        designs = Designs.from_values([self.values])
        if self.mould:
            designs = replace(designs, moulds=Moulds(MouldTable((self.mould,)), np.zeros((1, 1), np.intp)))
        if self.debonding:
            segments, strands = np.array([(one.segments, one.strands) for one in self.debonding], float).T
            designs = replace(designs, debonding=Debonding(segments[None], strands[None]))
        return designs

    def reinforcement(self) -> Reinforcement:
        """Return the given bar groups as a batch of one, with the area that their losses leave."""
        groups = {name: Bars.of(zones).pick(np.arange(len(zones))[None]) for name, zones in self.bars.items()}
        return {
            name: replace(bars, area=bars.area * (1 - self.losses.get(name, 0.0)))
            for name, bars in groups.items()
        }
