"""From the effect of every load position to envelopes and concurrent forces. Both models use this step."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.loads.cases import Axles, Loading
from ubeam_report.loads.effects import LEADS, BeamEffects, Envelope, Forces, Lead


@dataclass(frozen=True)
class LoadTable:
    """One effect at each place, under every load and position of a `Loading`.

    `permanent` is (n, places, 2), for the lower and upper values. `vehicle` and `fatigue` are
    (n, positions along, places, axes), for axles of unit load. `patches` is (n, cells along, places, strips),
    for a unit pressure. The positions along the span are the solver's choice, and may differ between places.
    """

    permanent: Array
    vehicle: Array
    fatigue: Array
    patches: Array


def envelope(table: LoadTable, loading: Loading) -> Envelope:
    """Return the largest and least effect of each load, with arrays of shape (n, places)."""
    total = table.patches.sum(axis=1)
    adverse = np.maximum(table.patches, 0.0).sum(axis=1)
    return Envelope(
        permanent_lower=table.permanent[:, :, 0],
        permanent_upper=table.permanent[:, :, 1],
        vehicle_max=extreme_of_vehicles(table.vehicle, loading.vehicle, 1),
        vehicle_min=-extreme_of_vehicles(table.vehicle, loading.vehicle, -1),
        uniform_max=_by_layout(adverse, loading).max(axis=0),
        uniform_min=_by_layout(total - adverse, loading).min(axis=0),
        fatigue_max=extreme_of_vehicles(table.fatigue, loading.fatigue, 1),
        fatigue_min=-extreme_of_vehicles(table.fatigue, loading.fatigue, -1),
    )


def beam_effects(
    moment: LoadTable, shear: LoadTable, torque: LoadTable, loading: Loading, flow_lever: Array
) -> BeamEffects:
    """Return the envelopes of the three forces and the values that act together, of shape (n, places).

    The three tables share their positions. `flow_lever` (n, 1) is the cell's area over its height, in mm:
    the flow in a web is proportional to V ± T / flow_lever.
    """
    tables = (moment, shear, torque)
    lever = flow_lever[:, :, None, None]
    vehicles = Forces(*(table.vehicle for table in tables))
    patches = Forces(*(table.patches for table in tables))
    by_vehicle: dict[Lead, Array] = {}
    by_uniform: dict[Lead, Array] = {}
    totals = np.stack([table.patches.sum(axis=1) for table in tables])
    for lead in LEADS:
        if lead in by_vehicle:
            continue
        leading = lead.of(vehicles, lever)
        adverse = (lead.of(patches, lever) > 0).astype(float)
        loaded = np.stack([np.einsum("ncps,ncps->nps", adverse, table.patches) for table in tables])
        senses = [(lead, 1, loaded)]
        if lead.effect == "flow":
            # The opposite flow comes from the same table, and loads the rest of the deck.
            senses.append((Lead("flow", shear=-lead.shear, torque=-lead.torque), -1, totals - loaded))
        for one, sense, by_strip in senses:
            by_vehicle[one] = _with_vehicles(leading, sense, vehicles, loading.vehicle)
            by_uniform[one] = _with_uniform(one, by_strip, loading, flow_lever)
    return BeamEffects(
        moment=envelope(moment, loading),
        shear=envelope(shear, loading),
        torque=envelope(torque, loading),
        concurrent=tuple(Forces(*(by_vehicle[lead] + by_uniform[lead])) for lead in LEADS),
        fatigue_range=_fatigue_range(Forces(*(table.fatigue for table in tables)), lever, loading.fatigue),
    )


def _worst_along(values: Array, sense: int) -> Array:
    """Return the greatest effect in one sense for each axis, (n, places, axes). A vehicle may be absent."""
    return np.asarray(values.max(axis=1, initial=0.0) if sense > 0 else -values.min(axis=1, initial=0.0))


def _by_placement(by_axis: Array, axles: Axles) -> Array:
    """From (n, places, axes) to (placements, n × places)."""
    return np.asarray(axles.governing @ by_axis.reshape(-1, by_axis.shape[2]).T)


def extreme_of_vehicles(values: Array, axles: Axles, sense: int) -> Array:
    """Return the largest of `sense` times an effect, (n, places), from a `LoadTable`'s array for a vehicle.

    Each vehicle of a placement stands at its own worst distance along the span.
    """
    by_axis = _worst_along(values, sense)
    return np.asarray(_by_placement(by_axis, axles).max(axis=0).reshape(by_axis.shape[:2]))


def _by_layout(by_strip: Array, loading: Loading) -> Array:
    """From (n, places, strips) to (layouts of the lanes, n, places)."""
    pressures = loading.uniform.pressures
    return np.asarray(pressures.T @ by_strip.reshape(-1, len(pressures)).T).reshape(-1, *by_strip.shape[:2])


def _with_vehicles(leading: Array, sense: int, forces: Forces, axles: Axles) -> Array:
    """Return moment, shear and torque, (3, n, places), with the vehicles where `sense` × `leading` peaks."""
    designs, along, places, axes = leading.shape
    placement = _by_placement(_worst_along(leading, sense), axles).argmax(axis=0)
    axis, load = axles.members
    first = (np.arange(designs)[:, None] * along * places + np.arange(places)).ravel() * axes
    starts = first + axis[:, placement]
    values = sense * leading.take(starts[:, :, None] + np.arange(along) * (places * axes))
    index = starts + values.argmax(axis=2) * (places * axes)
    weight = load[:, placement] * (sense * leading.take(index) > 0)
    found = [(force.take(index) * weight).sum(axis=0) for force in vars(forces).values()]
    return np.reshape(found, (3, designs, places))


def _with_uniform(lead: Lead, by_strip: Array, loading: Loading, lever: Array) -> Array:
    """Return moment, shear and torque, (3, n, places), with lane 1 where it makes the lead greatest."""
    layout = _by_layout(lead.of(Forces(*by_strip), lever[:, :, None]), loading).argmax(axis=0)
    return np.asarray(np.einsum("fnps,nps->fnp", by_strip, loading.uniform.pressures.T[layout]))


def _fatigue_range(forces: Forces, lever: Array, axles: Axles) -> Forces:
    """A passage keeps to one axis, and begins and ends with the deck empty."""
    designs, _, places, _ = forces.shear.shape
    axle_load = axles.placements.max(axis=1)
    design, place = np.ogrid[:designs, :places]
    found, ranges = [], []
    for web in (1, -1):
        flow = Lead("flow", shear=1, torque=web).of(forces, lever)
        by_axis = (_worst_along(flow, 1) + _worst_along(flow, -1)) * axle_load
        axis = by_axis.argmax(axis=2)
        passage = flow[design, :, place, axis]
        change = np.zeros((3, designs, places))
        for sense in (1, -1):
            along = (sense * passage).argmax(axis=2)
            weight = sense * axle_load[axis] * (sense * passage[design, place, along] > 0)
            change += weight * np.array(
                [force[design, along, place, axis] for force in vars(forces).values()]
            )
        found.append(np.abs(change))
        ranges.append(by_axis[design, place, axis])
    return Forces(*np.where(ranges[0] >= ranges[1], *found))
