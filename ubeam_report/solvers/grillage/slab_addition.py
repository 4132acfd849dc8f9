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


def slab_addition(bridge: Bridge, structure: Structure, loading: Loading, end_torques: Array) -> SlabAddition:
    """Return the additions, of shape (n, 2 zones). `end_torques` (n, beams) are permanent loads."""
    frame = structure.frame
    designs = len(frame.axes)
    if bridge.beams == 1:
        return SlabAddition(*4 * [Added(*np.zeros((4, designs, 2)))])
    gaps = bridge.beams // 2 if bridge.symmetric and not bridge.skew else bridge.beams - 1
    strips = np.r_[_READ, STRIPS - 1 - _READ] if bridge.skew and not bridge.symmetric else _READ
    held = replace(frame, slope=0.0, paired=True, end_stiffness=np.full_like(frame.gap, np.inf))
    influence = _strip_forces(structure, gaps, strips)
    difference = surface_of(frame, influence) - surface_of(held, _strip_forces(Structure(held), gaps, strips))
    found = envelope(
        load_table(frame, difference, loading, under_end_torques(influence, end_torques)), loading
    )
    most, least = _by_zone(found)
    return SlabAddition(
        sagging=Added(*most[..., 0]),
        sagging_at_webs=Added(*most[..., 1:3].max(axis=3)),
        hogging=Added(*least[..., 1:3].max(axis=3)),
        shear=Added(*maximum(most, least)[..., 3]),
    )


def _strip_forces(structure: Structure, gaps: int, strips: Array) -> Array:
    """Return the influence on each strip's middle moment, moments at the webs and shear, per unit width."""
    frame = structure.frame
    forces = structure.cut_forces(gaps, strips) / structure.strips.width[:, None, strips, None, None]
    # Of a moment along the skewed edge, cos² acts square to the beams, and the cut holds cos of it already.
    to_square = np.where(strips % (STRIPS - 1), 1.0, 1 / np.hypot(1.0, frame.slope))[:, None]
    shear = forces[:, :, :, 0]
    middle = forces[:, :, :, 1] * to_square
    change = shear * (frame.gap[:, :, None, None] / 2 * to_square)
    found = np.stack([middle, middle - change, middle + change, shear], axis=3)
    return found.reshape(len(found), -1, found.shape[4])


def _by_zone(found: Envelope) -> Array:
    """Return the greatest of each load of `Added`, shape (2 senses, loads, n, zones, 4 forces)."""
    lower, upper = found.permanent_lower, found.permanent_upper
    by_sense = np.array(
        [
            [maximum(lower, upper), found.vehicle_max, found.uniform_max, found.fatigue_max],
            [maximum(-lower, -upper), -found.vehicle_min, -found.uniform_min, -found.fatigue_min],
        ]
    )
    edge, border, middle = np.moveaxis(
        by_sense.reshape(*by_sense.shape[:3], -1, len(_READ), 4).max(axis=3, initial=0.0), 3, 0
    )
    return np.stack([maximum(edge, border), maximum(border, middle)], axis=3)
