"""The keys of the bearings."""

from dataclasses import replace
from typing import Annotated

from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.schema.values import Flag, Number, Whole
from ubeam_report.model.bearings import Pad


class PadKeys(Section):
    """A laminated elastomeric pad. Left out: sized."""

    along_mm: Annotated[float, Number(100, 900, "mm")]
    """Its side along the span."""
    across_mm: Annotated[float, Number(100, 1000, "mm")]
    """Its side across the span."""
    layers: Annotated[int, Whole(2, 14)]
    """Inner layers of rubber."""
    layer_mm: Annotated[float | None, Number(5, 25, "mm")] = None
    """Thickness of each. Left out: that of the standard size."""
    plate_mm: Annotated[float | None, Number(2, 10, "mm")] = None
    """Thickness of each steel plate. Left out: that of the standard size."""
    located: Annotated[bool, Flag()] = False
    """Keepers or dowels hold the pad in place, so that it need not rely on friction."""


class BearingKeys(Section):
    """The bearings, which are all alike."""

    per_beam_end: Annotated[int, Whole(1, 2)] = 2
    """Two stand under the webs, and one on the beam's axis. A single beam needs two."""
    stiffness_kn_mm: Annotated[float | None, Number(50, 1e6)] = None
    """Vertical, of each bearing; 1e6 is rigid. Left out: that of the pad."""
    anchored: Annotated[bool, Flag()] = False
    """The bearings are held against uplift and sliding. The report then gives the forces."""
    pad: PadKeys | None = None


def pad_of(keys: PadKeys | None) -> Pad | None:
    """The pad that the keys describe, or None where it is left to be sized."""
    if keys is None:
        return None
    usual = Pad.standard(keys.along_mm, keys.across_mm, keys.layers)
    return replace(
        usual, layer=keys.layer_mm or usual.layer, plate=keys.plate_mm or usual.plate, located=keys.located
    )


def pad_data(pad: Pad) -> dict[str, float]:
    """The keys that describe a pad."""
    return dict(zip(PadKeys.model_fields, vars(pad).values(), strict=True))
