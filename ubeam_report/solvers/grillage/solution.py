"""All that the grillage finds for a batch of designs, worked out a few designs at a time."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, TypeVar, cast

import numpy as np

from ubeam_report.arrays import Array, take
from ubeam_report.loads.cases import Loading, loading_of
from ubeam_report.loads.effects import BeamEffects, Envelope, Forces, SlabAddition, Supports
from ubeam_report.loads.envelopes import beam_effects
from ubeam_report.mechanics.actions import LineLoads, flow_lever, line_loads
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import Sections
from ubeam_report.mechanics.stations import distinct_halves
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.project import Project
from ubeam_report.solvers.grillage.bearings import prop_torques, supports_and_deflection
from ubeam_report.solvers.grillage.frame import Frame, frame_of
from ubeam_report.solvers.grillage.influence import HalfBeams
from ubeam_report.solvers.grillage.slab_addition import slab_addition
from ubeam_report.solvers.grillage.structure import Structure

# Designs are solved in groups large enough to hide Python's overhead and small enough to stay in the cache.
# The arrays of one design grow with the square of its beams.
_DESIGNS_AT_ONCE = 75
_PAIRS_OF_BEAMS_AT_ONCE = 300
Parts = TypeVar("Parts")


@dataclass(frozen=True)
class Solution:
    """The grillage's share of a `Response`, which states the shapes, and what it adds to the slab."""

    beams: BeamEffects
    per_curvature: Forces
    deflection: Envelope
    supports: Supports
    slab: SlabAddition


def solution_of(project: Project, geometry: Geometry, sections: Sections) -> Solution:
    """Return the effects of the project's loads on each design of a batch."""
    bridge = project.bridge
    loading = loading_of(bridge, project.traffic, project.lumped_vehicle)
    batch = (
        frame_of(bridge, geometry, sections),
        line_loads(project, geometry, sections),
        geometry.beam_weight,
        flow_lever(sections),
    )
    designs = len(geometry.beam_weight)
    size = min(_PAIRS_OF_BEAMS_AT_ONCE // bridge.beams**2, _DESIGNS_AT_ONCE)
    parts = [_solve(bridge, loading, *take(batch, slice(i, i + size))) for i in range(0, designs, size)]
    return _joined(parts, axis=0)


def _solve(
    bridge: Bridge, loading: Loading, frame: Frame, loads: LineLoads, beam_weight: Array, lever: Array
) -> Solution:
    structure = Structure(frame)
    halves = distinct_halves(bridge)
    props = prop_torques(frame, loads)
    by_end = []
    for end in np.unique(halves.end):
        surfaces = HalfBeams(structure, halves.beam[halves.end == end], end)
        moment, shear, torque = surfaces.load_tables(loading, props)
        by_end.append((beam_effects(moment, shear, torque, loading, lever), Forces(*surfaces.per_curvature)))
    beams, per_curvature = _joined(by_end, axis=1)
    supports, deflection = supports_and_deflection(structure, halves, loading, loads, beam_weight)
    return Solution(
        beams, per_curvature, deflection, supports, slab_addition(bridge, structure, loading, props)
    )


def _joined(parts: Sequence[Parts], axis: int) -> Parts:
    """Join like dataclasses or tuples of arrays along an axis. Those of one dimension are shared."""
    first: Any = parts[0]
    if len(parts) == 1:
        return parts[0]
    if isinstance(first, tuple):
        return cast(Parts, tuple(_joined(values, axis) for values in zip(*parts, strict=True)))
    if is_dataclass(first) and not isinstance(first, type):
        joined = {f.name: _joined([getattr(part, f.name) for part in parts], axis) for f in fields(first)}
        return cast(Parts, replace(first, **joined))
    return cast(Parts, np.concatenate(cast(Any, parts), axis=axis) if first.ndim > 1 else first)
