"""The effects of loads across the deck: on the slab, the webs and the bottom flange."""

from dataclasses import dataclass

from ubeam_report.arrays import Array


@dataclass(frozen=True)
class LocalEffect:
    """A moment (N·mm/mm) or shear (N/mm), unfactored, at its worst place across the deck.

    Arrays are (n, 2): the end zone, then the span zone. Values are positive when adverse. `permanent` is
    never negative: where it relieves, it is left out. The loads need not peak at the same place, so
    `uniform` is what brings the sum of the first three up to the worst that they reach together.
    """

    permanent: Array
    vehicle: Array  # the heavy vehicles or tandems
    uniform: Array  # carriageway and footways
    single_axle: Array  # acts alone, amplified beside the joint; zero where the code has none
    fatigue: Array  # the range of the moment that stretches the bars, under the fatigue vehicle


@dataclass(frozen=True)
class LocalEffects:
    cantilever: LocalEffect  # hogging at the outer edge of an outer seat
    backspan: LocalEffect  # hogging at its inner edge
    hogging: LocalEffect  # at the seats of the panels between beams
    hogging_over_beam: LocalEffect  # in a panel over a beam, beyond the extra cantilever bars
    sagging: LocalEffect  # in any panel
    longitudinal: LocalEffect  # sagging of the slab along the span, under a wheel
    web: LocalEffect  # either sense
    bottom_flange: LocalEffect  # either sense
    cantilever_shear: LocalEffect
    panel_shear: LocalEffect
    distortion: Array  # (n, 1): peak over mean stress in the bottom flange, under traffic
