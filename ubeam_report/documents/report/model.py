"""What the chapters on the structural model and the forces are given."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ubeam_report.checks.verification import Verification
from ubeam_report.model.bridge import NODES, SEGMENTS
from ubeam_report.solvers.grillage.bearings import prop_torques
from ubeam_report.solvers.grillage.frame import STRIPS, frame_of
from ubeam_report.solvers.grillage.sensitivity import racking_effect
from ubeam_report.solvers.grillage.slab_addition import END_ZONE_PEAK, FREE_END_PEAK
from ubeam_report.solvers.transverse import FITTED

_DEGREES_PER_GON = 0.9


@dataclass(frozen=True)
class ShownHalf:
    """Half a beam: `beam` and `line`, its bearing line, count from 1, and `places` are its nodes."""

    beam: int
    line: int
    places: list[int]


def model_contents(verification: Verification) -> dict[str, Any]:
    """Return the names that these chapters add to the report's templates."""
    analysis = verification.analysis
    bridge = verification.project.bridge
    props = prop_torques(frame_of(bridge, analysis.geometry, analysis.sections), analysis.loads)
    return {
        "bearings_apart": 2 * analysis.geometry.bearing_offset.item(),
        "prop_torque": float(np.abs(props).max()),
        "crossing_gon": (90 - abs(bridge.skew)) / _DEGREES_PER_GON,
        "fitted": vars(FITTED),
        "end_factors": {"skewed_free_end": FREE_END_PEAK, "skewed_end_zone": END_ZONE_PEAK},
        "mesh": {"bars": SEGMENTS, "strips": STRIPS},
        "racking": racking_effect(verification.project, analysis.geometry, analysis.sections),
        "governing_half": partial(_governing_half, verification),
        "nodes_of": partial(_nodes_of_beam, verification),
    }


def _governing_half(verification: Verification, check_id: str) -> ShownHalf:
    """Return the half on which a check along the beams is worst, or the first if it is switched off."""
    stations = verification.analysis.stations
    half = int(stations.half[next((r.place for r in verification.results if r.id == check_id), 0)])
    halves = stations.halves
    return ShownHalf(int(halves.beam[half]) + 1, int(halves.end[half]) + 1, _nodes(verification, half))


def _nodes_of_beam(verification: Verification, beam: int) -> list[int]:
    """Return the places that are nodes of a beam (counted from 1), from its first bearing to midspan."""
    return _nodes(verification, int(verification.analysis.stations.halves.standing_for(beam - 1, 0)))


def _nodes(verification: Verification, half: int) -> list[int]:
    stations = verification.analysis.stations
    distance = np.where(stations.half == half, stations.from_bearing[0], np.inf)
    return [
        int(np.abs(distance - node * verification.project.bridge.segment).argmin()) for node in range(NODES)
    ]
