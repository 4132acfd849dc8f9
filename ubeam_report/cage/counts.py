"""How many bars each group has, over a batch, and where the spaced bars of one design stand (mm)."""

from collections.abc import Sequence

import numpy as np

from ubeam_report.arrays import Array, where
from ubeam_report.model.bars import END_LINK_LEGS, BarGroup, Bars
from ubeam_report.model.bridge import END_ZONE_SEGMENTS, LINK_ZONES, SEGMENTS, Bridge

FIRST_BAR = 50.0  # from the end or edge of the concrete, unless the cover asks for more
# How often a member has a group's bars: on both sides, at both ends, or several to a row at both ends.
_COPIES = {
    "web_links": 2,
    "top_flange_links": 2,
    "slab_cantilever_extra": 2,
    "slab_end_longitudinal": 2,
    "slab_end_top_bars": 2,
    "slab_end_bottom_bars": 2,
    "slab_corner_bars": 2,
    "slab_end_links": 2 * (END_LINK_LEGS // 2),
}


def members(bridge: Bridge, group: BarGroup) -> int:
    """Return the number of slabs, beams or beam ends of all spans."""
    return bridge.spans * {"slab": 1, "beam": bridge.beams, "end": 2 * bridge.beams}[group.part]


def zone_length(bridge: Bridge, group: BarGroup) -> float:
    """Return the length (mm) along the span of each zone but the middle one, without the overhang."""
    return bridge.segment * (END_ZONE_SEGMENTS if group.part == "slab" else SEGMENTS // (2 * LINK_ZONES))


def _stretches(bridge: Bridge, group: BarGroup) -> Array:
    """The length that each zone's bars are spread over. All but the last zone occur at both ends."""
    if group.zones == 1:
        along_end = bridge.skew_secant if group.name == "slab_end_links" else 1.0
        return np.array([along_end * (bridge.width - 2 * FIRST_BAR)])
    stretches = np.full(group.zones, zone_length(bridge, group))
    stretches[-1] = bridge.span - 2 * stretches[:-1].sum()
    stretches[0] += bridge.overhang - FIRST_BAR
    # The slab's transverse bars follow the supports, and their spacing is square to them.
    return stretches / bridge.skew_secant if group.part == "slab" else stretches


def gaps_of(bridge: Bridge, group: BarGroup, spacing: Array) -> Array:
    """Return the number of gaps in each zone of a spaced group, none of them wider than `spacing` (mm)."""
    return np.asarray(np.ceil(_stretches(bridge, group) / spacing - 1e-9))


def bars_per_member(bridge: Bridge, group: BarGroup, bars: Bars) -> Array:
    """Return the number of bars in one slab, beam or beam end. The last axis of `bars` is the zone."""
    copies = _COPIES.get(group.name, 1)
    if not group.spaced:
        return copies * bars.count
    gaps = gaps_of(bridge, group, bars.spacing)
    in_zone = where(np.arange(group.zones) < group.zones - 1, 2 * gaps, gaps + 1)
    return np.asarray(in_zone * bars.count * copies)


def set_out(start: float, end: float, gaps: int, spacing: float, *, centred: bool = False) -> Array:
    """Return the `gaps` + 1 places (mm) from `start` to `end`, at the true spacing as far as it goes.

    The gaps at `start`, or else those in the middle, close up to take what is over. So bars whose spacings
    are multiples of each other stay side by side, counted from `end`.
    """
    over = gaps * spacing - abs(end - start)
    closed = min(int(np.ceil(over / (spacing / 6))), gaps) if over > 0 else gaps
    widths = np.full(gaps, float(spacing))
    first = (gaps - closed) // 2 if centred else 0
    widths[first : first + closed] -= over / closed
    return np.asarray(start + np.sign(end - start) * np.concatenate([[0.0], widths.cumsum()]))


def along_span(
    bridge: Bridge, group: BarGroup, spacings: Sequence[float], first: float, last: float
) -> list[Array]:
    """Return the distances (mm) from the first bearing line of each zone's bars, from `first` to `last`.

    A web of a skewed beam is longer at one end than at the other, so its end zones share their bars unevenly.
    """
    gaps = gaps_of(bridge, group, np.array(spacings)).astype(int).tolist()
    pitches = np.array(spacings) * (bridge.skew_secant if group.part == "slab" else 1.0)
    inner = zone_length(bridge, group) * np.arange(1, group.zones)
    near, far = [first, *inner], [last, *(bridge.span - inner)]
    zones = []
    for zone in range(group.zones - 1):
        lengths = np.array([near[zone + 1] - near[zone], far[zone] - far[zone + 1]]).clip(1.0)
        at_start = int(np.clip(round(2 * gaps[zone] * lengths[0] / lengths.sum()), 1, 2 * gaps[zone] - 1))
        halves = (
            set_out(near[zone], near[zone + 1], at_start, pitches[zone])[:-1],
            set_out(far[zone], far[zone + 1], 2 * gaps[zone] - at_start, pitches[zone])[-2::-1],
        )
        zones.append(np.concatenate(halves))
    return [*zones, set_out(near[-1], far[-1], gaps[-1], pitches[-1], centred=True)]
