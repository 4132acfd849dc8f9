"""The keys of the bearings."""

from typing import Annotated

from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.schema.values import Flag, Number, Whole


class PadKeys(Section):
    """A laminated pad with the layers and plates of EN 1337-3, table 3. Left out: sized."""

    along_mm: Annotated[float, Number(100, 900, "mm")]
    """Its side along the span."""
    across_mm: Annotated[float, Number(100, 1000, "mm")]
    """Its side across the span."""
    layers: Annotated[int, Whole(2, 14)]
    """Inner layers of rubber."""


class BearingKeys(Section):
    """The bearings, which are all alike."""

    per_beam_end: Annotated[int, Whole(1, 2)] = 2
    """Two stand under the feet of the webs, and one on the beam's axis. A single beam needs two."""
    stiffness_kn_mm: Annotated[float | None, Number(50, 1e6)] = None
    """Vertical, of each bearing; 1e6 is rigid. Left out: that of the pad."""
    anchored: Annotated[bool, Flag()] = False
    """The bearings are held against uplift and sliding. The report then gives the forces."""
    pad: PadKeys | None = None
