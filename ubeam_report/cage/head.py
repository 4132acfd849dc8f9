"""Where the closed link of a top flange stands, whether the flange turns out or in or is a thickened web."""

from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.half_outline import intervals, top_face, whole_of
from ubeam_report.model.mould import Mould
from ubeam_report.model.strand_grid import core_of

_SAMPLES = 9  # heights at which the room in a flange is measured


def head_of(bridge: Bridge, geometry: Geometry) -> tuple[Array, Array]:
    """Return the offset of the link's middle from the beam's axis and its outer width, both (n, 1) in mm."""
    profile, cover = geometry.profile, geometry.beam_cover
    if not profile.moulds:
        return profile.flange_offset, profile.joint - 2 * maximum(cover, bridge.plank_seat)
    moulds = profile.moulds
    kinds, kind = np.unique(moulds.index[:, 0] + 1j * cover[:, 0], return_inverse=True)
    heads = [
        _in_mould(moulds.table.moulds[int(one.real)], one.imag, bridge.plank_seat) for one in kinds.tolist()
    ]
    found = np.array(heads)[kind]
    return found[:, :1], found[:, 1:]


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
