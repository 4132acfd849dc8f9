"""The 14 variables that are not bars, for one design and for a batch."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.debonding import Debonding
from ubeam_report.model.mould import Moulds


@dataclass(frozen=True)
class Variable:
    """`name` is the field of `Designs`; `key` the name in bridge.yaml; value inside = key's value × scale."""

    name: str
    key: str
    symbol: str
    scale: float
    step: float


VARIABLES = (
    Variable("beam_depth", "beam_depth_m", "h_1", 1000, 10),
    Variable("bottom_width", "bottom_width_m", "b_1", 1000, 10),
    Variable("bottom_thickness", "bottom_thickness_m", "e_1", 1000, 10),
    Variable("web_thickness", "web_thickness_m", "e_2", 1000, 10),
    Variable("top_flange_width", "top_flange_width_m", "b_3", 1000, 10),
    Variable("top_flange_thickness", "top_flange_thickness_m", "e_3", 1000, 10),
    Variable("slab_thickness", "slab_thickness_m", "e_4", 1000, 10),
    Variable("beam_spacing", "beam_spacing_m", "S_v", 1000, 10),
    Variable("beam_fck", "beam_fck_mpa", "f_ck", 1, 5),
    Variable("slab_fck", "slab_fck_mpa", "f_cks", 1, 5),
    Variable("bottom_strands", "bottom_strands", "n_p", 1, 1),
    Variable("top_strands", "top_strands", "n_pt", 1, 2),
    Variable("sleeved_layer_2", "sleeved_layer_2", "s_2", 1, 1),
    Variable("sleeved_layer_3", "sleeved_layer_3", "s_3", 1, 1),
)
MOST_SLEEVED_SEGMENTS = 8
DIMENSIONS = VARIABLES[:6]  # of the beam: a mould fixes them


@dataclass(frozen=True)
class Designs:
    """A batch. Every array has shape (n, 1); lengths are in mm, counts are per beam.

    With `moulds` the six dimensions are those of their walls. With `debonding` no whole layer is sleeved.
    """

    beam_depth: Array
    bottom_width: Array
    bottom_thickness: Array
    web_thickness: Array
    top_flange_width: Array
    top_flange_thickness: Array
    slab_thickness: Array
    beam_spacing: Array
    beam_fck: Array
    slab_fck: Array
    bottom_strands: Array
    top_strands: Array
    sleeved_layer_2: Array
    sleeved_layer_3: Array
    moulds: Moulds | None = None
    debonding: Debonding | None = None

    @classmethod
    def from_table(cls, table: Array) -> "Designs":
        """Return the batch of a table (n, 14) whose columns are in the order of `VARIABLES`."""
        columns = np.ascontiguousarray(np.asarray(table, dtype=float).T)
        return cls(*(column[:, None] for _, column in zip(VARIABLES, columns, strict=True)))

    @classmethod
    def from_values(cls, designs: Sequence[Mapping[str, float]]) -> "Designs":
        """Return the batch of some designs, each given by its variables' names."""
        return cls.from_table(np.array([[values[v.name] for v in VARIABLES] for values in designs]))

    def __len__(self) -> int:
        return len(self.beam_depth)
