"""The moments across the slab, the webs and the floors, zone by zone, by the shell model."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.loads.local_effects import END_STRIP, LocalEffect, worst_effect
from ubeam_report.model.bridge import Bridge
from ubeam_report.solvers.shell.deck import SPAN_SECTIONS
from ubeam_report.solvers.shell.gauges import mean_along
from ubeam_report.solvers.shell.readings import Reading, slab_readings, wall_readings
from ubeam_report.solvers.shell.slab_loads import SlabLoads
from ubeam_report.solvers.shell.solver import Shell
from ubeam_report.solvers.shell.surfaces import surfaces_of

MOMENTS = (
    "cantilever",
    "backspan",
    "hogging",
    "hogging_over_beam",
    "sagging",
    "longitudinal",
    "web",
    "bottom_flange",
)
FREE_END_MOMENTS = {
    "cantilever": ("cantilever", "backspan"),
    "hogging": ("hogging", "hogging_over_beam"),
    "sagging": ("sagging",),
}
# Lengths (mm) along the span over which a moment is averaged. Near the ends that smooths the peaks at the
# diaphragms' corners, which grow without limit as a mesh is refined. In the span it is about one element.
END_LENGTH = 500.0
SPAN_LENGTH = 250.0
_CLEAR_OF_DIAPHRAGM = 250.0  # mm: a web is not read nearer to its face
_READ_AT_ONCE = 120
_LOADS = ("permanent", "vehicle", "uniform", "crowd", "single_axle", "fatigue", "accidental_axle")

Zone = Literal["free_end", "end", "span"]


@dataclass(frozen=True)
class LocalMoments:
    """Moments (N·mm/mm) by the names of their fields in `LocalEffects` and in `FreeEnd`.

    `at_midspan` holds the greatest effects there of the heavy vehicles alone. The lengths (mm) are those
    over which moments are averaged.
    """

    by_zone: Mapping[str, LocalEffect]
    free_end: Mapping[str, LocalEffect]
    at_midspan: Mapping[str, float]
    end_length: float = END_LENGTH
    span_length: float = SPAN_LENGTH


@dataclass(frozen=True)
class _Section:
    zone: Zone
    start: float
    length: float


def local_moments(
    shell: Shell, bridge: Bridge, traffic: TrafficModel, seat: tuple[float, float], under_props: Array
) -> LocalMoments:
    """Return the worst moments over both halves of the deck.

    `seat` is that of `slab_readings`, and `under_props` are the displacements from the release of any props.
    """
    loads, walls = SlabLoads(shell, bridge, traffic), wall_readings(shell)
    plain, twisting = (slab_readings(shell, seat, twisting=kind) for kind in (False, True))
    found: dict[_Section, dict[str, list[Array]]] = {}
    for section in _sections(bridge):
        found[section] = by_demand = {name: [np.zeros(len(_LOADS))] for name in MOMENTS}
        parts = [(plain if section.zone == "span" else twisting, section.start)]
        if section.zone != "free_end":
            parts.append((walls, max(section.start, shell.plates.diaphragm[1] + _CLEAR_OF_DIAPHRAGM)))
        for readings, start in parts:
            peaks = _peaks(shell, loads, readings, start, section.length, under_props)
            beside_joint = traffic.joint_factor(section.start + bridge.overhang)
            peaks[..., [_LOADS.index("single_axle"), _LOADS.index("fatigue")]] *= beside_joint
            for reading, by_sense in zip(readings, peaks, strict=True):
                for name, sense in reading.demands:
                    by_demand[name].extend(by_sense[sense])
        if section.zone == "span":
            # Under spread loads the slab only follows the beams' curvature, and their compression comes too.
            wheels = np.isin(_LOADS, ("permanent", "uniform", "crowd"), invert=True)
            by_demand["longitudinal"] = [values * wheels for values in by_demand["longitudinal"]]

    def worst(names: Iterable[str], zone: Zone) -> LocalEffect:
        rows = [
            row for section in found if section.zone == zone for name in names for row in found[section][name]
        ]
        return worst_effect(traffic, **dict(zip(_LOADS, np.array(rows).T[..., None, None], strict=True)))

    def both_zones(name: str) -> LocalEffect:
        zones = (vars(worst([name], zone)).values() for zone in ("end", "span"))
        return LocalEffect(*map(np.hstack, zip(*zones, strict=True)))

    *_, midspan = found.values()
    return LocalMoments(
        by_zone={name: both_zones(name) for name in MOMENTS},
        free_end={name: worst(names, "free_end") for name, names in FREE_END_MOMENTS.items()},
        at_midspan={name: float(np.max(midspan[name], axis=0)[_LOADS.index("vehicle")]) for name in MOMENTS},
    )


def _sections(bridge: Bridge) -> list[_Section]:
    """The sections of the first half, with midspan last. The end zone has its two ends and its middle."""
    spans = [_Section("span", share * bridge.span - SPAN_LENGTH / 2, SPAN_LENGTH) for share in SPAN_SECTIONS]
    first = END_STRIP - bridge.overhang
    last = max(SPAN_SECTIONS[0] * bridge.span - END_LENGTH, first)
    ends = dict.fromkeys(_Section("end", start, END_LENGTH) for start in (first, (first + last) / 2, last))
    return [_Section("free_end", -bridge.overhang, END_LENGTH), *ends, *spans]


def _peaks(
    shell: Shell, loads: SlabLoads, readings: list[Reading], start: float, length: float, under_props: Array
) -> Array:
    """Each load's greatest effect on each reading, shape (readings, senses, hands, loads)."""
    found = []
    for batch in np.array_split(np.arange(len(readings)), -(-len(readings) // _READ_AT_ONCE)):
        gauges = mean_along(shell, np.array([readings[one].moment for one in batch]), start, start + length)
        near = start + length / 2 + shell.plates.slope * np.array([readings[one].y for one in batch])
        peaks = loads.peaks(surfaces_of(shell, gauges), near, under_props @ gauges)
        found.append(np.array([peaks[name] for name in _LOADS]).transpose(3, 1, 2, 0))
    return np.concatenate(found)
