"""The effects of loads across the deck: on the slab, the webs and the bottom flange.

Along the span the slab has three parts. The free end is the strip under the joint, the end zone runs from
there to a tenth of the span, and the span zone is the rest.
"""

from dataclasses import dataclass, fields, replace

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, where
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.model.bridge import END_ZONE_SEGMENTS, Bridge

END_STRIP = 1000.0  # mm: the width of the slab's free end
_PERMANENT = ("permanent", "peak_permanent")


@dataclass(frozen=True)
class LocalEffect:
    """A moment (N·mm/mm) or shear (N/mm), unfactored and positive when adverse.

    Arrays are (n, 2), the end zone and then the span zone, or (n, 1) at the free end. `permanent`, `vehicle`
    and `uniform` act together, at the section across the deck where their ultimate sum is worst. Each of the
    others is the greatest at any section. A permanent load that relieves is left out.
    """

    permanent: Array
    vehicle: Array  # the heavy vehicles or tandems; zero where a crowd alone is worse
    uniform: Array  # carriageway and footways
    peak_permanent: Array
    peak_vehicle: Array
    single_axle: Array  # acts alone, with the joint's factor; zero where the code has none
    fatigue: Array  # the range that stretches the bars, under the fatigue vehicle with the joint's factor
    accidental_axle: Array  # anywhere between the barriers; zero where the deck has none

    def scaled(self, *, traffic: Real = 1.0, permanent: Real = 1.0) -> "LocalEffect":
        """The effect with a factor on all its traffic and another on its permanent load."""
        factors = {f.name: permanent if f.name in _PERMANENT else traffic for f in fields(self)}
        return replace(self, **{name: getattr(self, name) * factor for name, factor in factors.items()})


@dataclass(frozen=True)
class FreeEnd:
    """The strip of slab under the joint, with the wheels at its very edge. Arrays are (n, 1).

    A wheel there spreads to one side only. `cantilever_shear` and `panel_shear` are even over that narrower
    width. The two strip shears put on the strip all that the missing slab would have carried.
    """

    cantilever: LocalEffect  # hogging at either edge of an outer seat
    hogging: LocalEffect  # at every other section
    sagging: LocalEffect
    cantilever_shear: LocalEffect
    panel_shear: LocalEffect
    cantilever_strip_shear: LocalEffect
    panel_strip_shear: LocalEffect
    panel_reversal: LocalEffect


@dataclass(frozen=True)
class LocalEffects:
    """The slab's transverse moments are square to the beams, whatever the skew.

    `panel_reversal` is the shear against that of a panel's own wheels, at the seat where its frequent value
    is greatest. Its permanent part keeps its sign, so it is negative where it offsets the traffic.
    """

    cantilever: LocalEffect  # hogging at the outer edge of an outer seat
    backspan: LocalEffect  # hogging at its inner edge
    hogging: LocalEffect  # at the seats of the panels between beams; zero on a single beam
    hogging_over_beam: LocalEffect  # in a panel over a beam, beyond the extra cantilever bars
    sagging: LocalEffect  # in any panel
    longitudinal: LocalEffect  # sagging of the slab along the span, under a wheel
    web: LocalEffect  # either sense
    bottom_flange: LocalEffect  # either sense
    cantilever_shear: LocalEffect
    panel_shear: LocalEffect
    panel_reversal: LocalEffect
    free_end: FreeEnd
    distortion: Array  # (n, 1): peak over mean stress in the bottom flange, under traffic


def zone_starts(bridge: Bridge) -> Array:
    """The distances (mm) from the joint at which the free end, the end zone and the span zone start."""
    return np.array([0.0, END_STRIP, bridge.overhang + END_ZONE_SEGMENTS * bridge.segment])


def worst_effect(
    traffic: TrafficModel,
    *,
    permanent: Array,
    vehicle: Array,
    uniform: Array,
    crowd: Array,
    single_axle: Array,
    fatigue: Array,
    accidental_axle: Array,
) -> LocalEffect:
    """The effect of one kind, from each load's adverse value at its sections: shape (sections, n, zones).

    A section counts once for each sense in which it is checked. `crowd` is the footways' load without
    traffic. With no sections the effect is zero.
    """

    def peak(values: Array) -> Array:
        return np.asfortranarray(values.max(axis=0, initial=0.0))

    with_traffic = vehicle + uniform >= crowd
    live = (where(with_traffic, vehicle, 0.0), where(with_traffic, uniform, crowd))
    lasting = maximum(permanent, 0.0)
    ultimate = traffic.gamma_permanent * lasting + traffic.gamma_traffic * (live[0] + live[1])

    def at_worst(values: Array) -> Array:
        if not len(values):
            return peak(values)
        return peak(np.take_along_axis(values, ultimate.argmax(axis=0)[None], axis=0))

    return LocalEffect(
        permanent=at_worst(lasting),
        vehicle=at_worst(live[0]),
        uniform=at_worst(live[1]),
        peak_permanent=peak(permanent),
        peak_vehicle=peak(vehicle),
        single_axle=peak(single_axle),
        fatigue=peak(fatigue),
        accidental_axle=peak(accidental_axle),
    )
