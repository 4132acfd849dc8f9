"""What skew and yielding bearings add to the slab between the beams.

The model of bending across the deck knows only a square deck whose ends cannot move. The grillage is solved
for that deck too, and the difference between the two influence surfaces of its strips is enveloped.
"""

from dataclasses import replace

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.loads.cases import Loading
from ubeam_report.loads.effects import Added, Envelope, SlabAddition
from ubeam_report.loads.envelopes import envelope
from ubeam_report.model.bridge import Bridge
from ubeam_report.solvers.grillage.frame import STRIPS
from ubeam_report.solvers.grillage.structure import Structure
from ubeam_report.solvers.grillage.surfaces import load_table, surface_of, under_end_torques

# The edge strip, the next one, which borders both zones, and the middle one.
_READ = np.array([0, 1, STRIPS // 2])
_ZONES = (slice(0, 2), slice(1, 3))
_MIDDLE, _WEBS, _SHEAR = slice(0, 1), slice(1, 3), slice(3, 4)


def slab_addition(bridge: Bridge, structure: Structure, loading: Loading, end_torques: Array) -> SlabAddition:
    """Return the additions, of shape (n, 2 zones). `end_torques` (n, beams) are permanent loads."""
    frame = structure.frame
    designs = len(frame.axes)
    if bridge.beams == 1:
        return SlabAddition(*4 * [Added(*np.zeros((4, designs, 2)))])
    gaps = range(bridge.beams // 2 if bridge.symmetric and not bridge.skew else bridge.beams - 1)
    strips = np.r_[_READ, STRIPS - 1 - _READ] if bridge.skew and not bridge.symmetric else _READ
    held = replace(frame, slope=0.0, paired=True, end_stiffness=np.full_like(frame.gap, np.inf))
    influence = _strip_forces(structure, gaps, strips)
    difference = surface_of(frame, influence) - surface_of(held, _strip_forces(Structure(held), gaps, strips))
    found = envelope(
        load_table(frame, difference, loading, under_end_torques(influence, end_torques)), loading
    )
    return SlabAddition(
        sagging=_worst(found, _MIDDLE, 1),
        sagging_at_webs=_worst(found, _WEBS, 1),
        hogging=_worst(found, _WEBS, -1),
        shear=_worst(found, _SHEAR, 1, -1),
    )


def _strip_forces(structure: Structure, gaps: range, strips: Array) -> Array:
    """Return the influence on each strip's middle moment, moments at the webs and shear, per unit width."""
    frame = structure.frame
    per_width = 1 / structure.strips.width[:, strips, None]
    # Of a moment along the skewed edge, cos² acts square to the beams, and the cut holds cos of it already.
    to_square = np.where(strips % (STRIPS - 1), 1.0, 1 / np.hypot(1.0, frame.slope))[:, None]
    by_gap = []
    for gap in gaps:
        shear, moment = (force * per_width for force in structure.cut_forces(gap, strips))
        middle = moment * to_square
        change = shear * (frame.gap[:, :, None] / 2 * to_square)
        by_gap.append(np.stack([middle, middle - change, middle + change, shear], axis=2))
    return np.concatenate(by_gap, axis=1).reshape(len(per_width), -1, structure.unknowns.shape[2])


def _worst(found: Envelope, forces: slice, *senses: int) -> Added:
    """Return the greatest of each load in the given senses, over the strips of each zone."""

    def by_zone(*candidates: Array) -> Array:
        values = np.reshape(candidates, (len(candidates), len(candidates[0]), -1, len(_READ), 4))[..., forces]
        by_strip = maximum(values.max(axis=(0, 2, 4)), 0.0)
        return np.stack([by_strip[:, zone].max(axis=1) for zone in _ZONES], axis=1)

    def adverse(most: Array, least: Array) -> Array:
        return by_zone(*(most if sense > 0 else -least for sense in senses))

    lower, upper = found.permanent_lower, found.permanent_upper
    return Added(
        permanent=adverse(maximum(lower, upper), -maximum(-lower, -upper)),
        vehicle=adverse(found.vehicle_max, found.vehicle_min),
        uniform=adverse(found.uniform_max, found.uniform_min),
        fatigue=adverse(found.fatigue_max, found.fatigue_min),
    )
