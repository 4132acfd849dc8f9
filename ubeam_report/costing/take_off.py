"""Everything but bars, measured over a batch as count × length × width × height, for all spans.

Dimensions are in metres, m² and kg/m, and are rounded as the bill prints them, so that the search prices
the figures that the estimator reads.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bearings import modelled_pad
from ubeam_report.model.project import Project

DIMENSION_PLACES = 3
_NEWTONS_PER_TONNE = 9810.0


@dataclass(frozen=True)
class Measure:
    """`key` names what is measured. A dimension that the item does not have is None."""

    key: str
    count: Real
    dimensions: tuple[Real | None, Real | None, Real | None] = (None, None, None)

    @property
    def quantity(self) -> Real:
        """The count times the dimensions, in the unit of the item."""
        quantity = self.count
        for dimension in self.dimensions:
            if dimension is not None:
                quantity = quantity * dimension
        return quantity


def scalar(value: Real) -> float:
    """Return the single value of a batch of one."""
    return float(np.asarray(value).item())


def _measure(key: str, count: Real, *dimensions: Real) -> Measure:
    length, width, height = (*(np.round(d, DIMENSION_PLACES) for d in dimensions), None, None, None)[:3]
    return Measure(key, count, (length, width, height))


def take_off(project: Project, geometry: Geometry) -> dict[str, tuple[Measure, ...]]:
    """The measures of each kind of work. Pads are measured in dm, and only if they have a price."""
    bridge = project.bridge
    profile = geometry.profile
    beams = bridge.spans * bridge.beams
    length = bridge.length / 1000
    width = bridge.width / 1000
    strands = beams * geometry.strands.count.sum(axis=1, keepdims=True)
    strand_mass = project.concrete.steel.strand_kg_per_m
    measures: dict[str, tuple[Measure, ...]] = {
        "beam_concrete": (_measure("beams", beams, length, profile.area / 1e6),),
        "strand": (
            _measure("strands", strands, length, strand_mass),
            _measure("strand_offcut", strands, length, strand_mass, project.budget.strand_offcut),
        ),
        "beam_mould": (_measure("beam_length", beams, length),),
        "diaphragm_concrete": (
            _measure("diaphragms", 2 * beams, bridge.diaphragm / 1000, profile.void_area / 1e6),
        ),
        "transport": (_measure("beam_count", beams),),
        "erection": (_measure("beam_count", beams),),
        "slab_concrete": (
            _measure("slab", bridge.spans, length, width, geometry.designs.slab_thickness / 1000),
        ),
        "slab_formwork": (_measure("deck_area", bridge.spans, length, width),),
    }
    if "bearing" in project.prices.items:
        pad = modelled_pad(bridge)
        in_dm = (pad.along / 100, pad.across / 100, pad.height / 100)
        measures["bearing"] = (_measure("pads", 2 * beams * bridge.bearings.per_beam_end, *in_dm),)
    return measures


def depth_allowance(project: Project, geometry: Geometry) -> Array:
    """What the depth of beam and slab costs in the approaches, in money, shape (n, 1)."""
    return np.asarray(project.site.depth_price * (geometry.profile.depth + geometry.designs.slab_thickness))


def tonne_km_per_beam(project: Project, geometry: Geometry) -> Array:
    """Return the haulage of one beam in tonne-kilometres, shape (n, 1)."""
    return np.asarray(geometry.beam_weight / _NEWTONS_PER_TONNE * project.site.transport_km)
