"""Where the closed links of the flanges stand in an outline, whatever its flanges and chamfers. All in mm."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.half_outline import intervals, top_face, whole_of
from ubeam_report.model.mould import Mould, Moulds
from ubeam_report.model.strand_grid import core_of

_TIGHTEST_BEND = 18.0  # the outer radius of a link of 6 mm
_SAMPLES = 9  # heights at which the room in a flange is measured


def head_of(bridge: Bridge, geometry: Geometry) -> tuple[Array, Array]:
    """Return the offset of the link's middle from the beam's axis and its outer width, both (n, 1) in mm."""
    profile, cover = geometry.profile, geometry.beam_cover
    if not profile.moulds:
        return profile.flange_offset, profile.joint - 2 * maximum(cover, bridge.plank_seat)
    found = _by_mould(profile.moulds, cover, lambda mould, size: _in_mould(mould, size, bridge.plank_seat))
    return found[:, :1], found[:, 1:]


def heel_of(geometry: Geometry) -> Array:
    """Return how far (mm) a chamfer of the soffit pushes in each lower corner of the floor's link, (n, 1)."""
    moulds, cover = geometry.profile.moulds, geometry.beam_cover
    return _by_mould(moulds, cover, _heel) if moulds else np.zeros_like(cover)


def _by_mould(moulds: Moulds, cover: Array, measure: Callable[[Mould, float], tuple[float, ...]]) -> Array:
    """A batch has few pairs of mould and cover, so each is measured once."""
    kinds, kind = np.unique(moulds.index[:, 0] + 1j * cover[:, 0], return_inverse=True)
    return np.asarray(
        np.array([measure(moulds.table.moulds[int(one.real)], one.imag) for one in kinds.tolist()])[kind]
    )


@lru_cache(maxsize=4096)
def _heel(mould: Mould, cover: float) -> tuple[float]:
    """It is measured for the thinnest link, whose bend reaches furthest into the corner."""
    walls, inset = mould.walls, cover + _TIGHTEST_BEND
    free = walls.web_foot + inset * walls.batter + (walls.web_thickness / 2 - inset) / walls.sine
    stretches = intervals(core_of(whole_of(mould.half), inset), inset)
    return (max(free - stretches[-1][1], 0.0) if stretches else 0.0,)


@lru_cache(maxsize=4096)
def _in_mould(mould: Mould, cover: float, plank_seat: float) -> tuple[float, float]:
    """The widest upright link that keeps its cover through the flange and passes between the planks."""
    walls, top = mould.walls, mould.half[top_face(mould.half), 0]
    inner, outer = top.min() + max(cover, plank_seat), top.max() - max(cover, plank_seat)
    core = core_of(whole_of(mould.half), cover)
    for height in np.linspace(walls.depth - walls.flange_thickness + cover, walls.depth - cover, _SAMPLES):
        for start, end in intervals(core, height)[-1:]:
            inner, outer = max(inner, start), min(outer, end)
    return float(inner + outer) / 2, float(outer - inner)
