from dataclasses import replace

import pytest

from ubeam_report.inputs.load import load_project
from ubeam_report.model.bars import NO_BARS, BarChoice
from ubeam_report.resources import EXAMPLES


def _spaced(*zones):
    return tuple(BarChoice(diameter, spacing=spacing) for diameter, spacing in zones)


_BARS = {
    "bottom_flange_bars": (BarChoice(12, 8),),
    "top_flange_bars": (BarChoice(10, 8),),
    "web_skin_bars": (BarChoice(8, 24),),
    "slab_top_longitudinal": _spaced((10, 200)),
    "slab_bottom_longitudinal": _spaced((12, 250)),
    "web_links": _spaced((12, 150), (12, 200), (10, 200), (10, 200), (10, 250)),
    "bottom_flange_links": _spaced(*[(8, 250)] * 5),
    "top_flange_links": _spaced(*[(6, 175)] * 5),
    "slab_top_transverse": _spaced((16, 125), (16, 250)),
    "slab_cantilever_extra": (BarChoice(20, spacing=250), NO_BARS),
    "slab_bottom_transverse": _spaced((12, 150), (12, 200)),
    "slab_end_longitudinal": (NO_BARS,),
    "slab_end_links": _spaced((8, 150)),
    "slab_end_top_bars": (BarChoice(16, 4),),
    "slab_end_bottom_bars": (BarChoice(16, 4),),
    "slab_corner_bars": (NO_BARS,),
    "end_tie_bars": (BarChoice(16, 6),),
    "end_splitting_bars": (BarChoice(12, 12),),
    "diaphragm_bars": (BarChoice(16, 8),),
}


@pytest.fixture(scope="session")
def drawn(muro):
    """The published 35 m design with bars of our choice, which need not pass."""
    values = {**muro.design.values, "sleeved_layer_2": 2.0, "sleeved_layer_3": 0.0}
    return replace(muro.design, values=values, bars=_BARS)


@pytest.fixture(scope="session")
def muro_with():
    return lambda changes: load_project(EXAMPLES / "muro-de-alcoy", changes)
