"""Records for the three kinds of place: the beam's stations, its link zones and the slab's two zones."""

from dataclasses import fields
from typing import Any

import numpy as np

from ubeam_report.arrays import Array, Real, side_by_side, where
from ubeam_report.checks.record import Check
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import Bars
from ubeam_report.model.bridge import END_ZONE_SEGMENTS, LINK_ZONES


def along(analysis: Analysis, check_id: str, demand: Real, limit: Real, unit: str, **rest: Any) -> Check:
    """Return a record with a place for each station."""
    stations = analysis.stations
    return Check(
        check_id, demand, limit, unit, x=stations.x, beam=stations.beam + 1, location="station", **rest
    )


def in_link_zones(
    analysis: Analysis, check_id: str, demand: Real, limit: Real, unit: str, **rest: Any
) -> Check:
    """Return a record with a place for each link zone, at the zone's start."""
    starts = 2 * analysis.project.bridge.segment * np.arange(LINK_ZONES)
    return Check(check_id, demand, limit, unit, x=starts, location="link_zone", **rest)


def in_slab_zones(
    analysis: Analysis, check_id: str, demand: Real, limit: Real, unit: str, **rest: Any
) -> Check:
    """Return a record with two places: the end zone at the bearing, and the span zone at midspan."""
    return Check(
        check_id,
        demand,
        limit,
        unit,
        x=np.array([0.0, analysis.project.bridge.span / 2]),
        location="slab_zone",
        **rest,
    )


def links_at_stations(analysis: Analysis, links: Bars) -> tuple[Array, Array]:
    """Return the links' area and diameter at the stations: from (..., n, zones) to (..., n, places)."""
    if links.area.shape[-1] == 1:
        return links.area, links.diameter
    zone = analysis.stations.link_zone
    index = (zone * len(zone) + np.arange(len(zone))[:, None]).T

    def at_stations(values: Array) -> Array:
        return np.asarray(
            values.swapaxes(-1, -2).reshape(*values.shape[:-2], -1).take(index, axis=-1).swapaxes(-1, -2)
        )

    return at_stations(links.area), at_stations(links.diameter)


def largest_by_link_zone(analysis: Analysis, values: Array) -> Array:
    """Return the largest value in each link zone: from (..., n, places) to (..., n, zones)."""
    zone = analysis.stations.link_zone
    values = np.asarray(values)
    return side_by_side([where(zone == index, values, -np.inf).max(axis=-1) for index in range(LINK_ZONES)])


def in_end_zone(analysis: Analysis) -> Array:
    """Return whether each station lies in the slab's end zone, shape (n, places)."""
    return np.asarray(analysis.stations.link_zone < END_ZONE_SEGMENTS // 2)


def slab_zones_at_stations(analysis: Analysis, effect: LocalEffect) -> LocalEffect:
    """Return the effect of each station's slab zone: from (n, 2) to (n, places)."""
    end = in_end_zone(analysis)
    parts = (getattr(effect, f.name) for f in fields(effect))
    return LocalEffect(*(where(end, values[:, :1], values[:, 1:]) for values in parts))


def largest_by_slab_zone(analysis: Analysis, values: Array) -> Array:
    """Return the largest value in each slab zone: from (n, places) to (n, 2)."""
    end = in_end_zone(analysis)
    return side_by_side([where(end, values, 0.0).max(axis=1), where(end, 0.0, values).max(axis=1)])


def at_midspan(analysis: Analysis, check_id: str, demand: Real, limit: Real, unit: str, **rest: Any) -> Check:
    """Return a record with a place for each distinct half of a beam, at its midspan."""
    bridge = analysis.project.bridge
    beams = analysis.stations.halves.beam + 1
    return Check(
        check_id, demand, limit, unit, x=np.array([bridge.span / 2]), beam=beams, location="station", **rest
    )
