"""What skew and yielding bearings add to the slab between the beams.

The model of bending across the deck knows only a square deck whose ends cannot move. The grillage is solved
for that deck too, and the addition is what the envelopes of its strips gain from that deck to the true one.
The strips carry their own wheels, so a position that adds much counts only if it also loads the panel much.
"""

from dataclasses import replace

import numpy as np

from ubeam_report.arrays import Array, maximum, minimum
from ubeam_report.loads.cases import Axles, Cases, Loading
from ubeam_report.loads.effects import Added, SlabAddition
from ubeam_report.loads.envelopes import LoadTable, envelope
from ubeam_report.model.bridge import Bridge
from ubeam_report.solvers.grillage import surfaces
from ubeam_report.solvers.grillage.frame import STRIPS, Frame
from ubeam_report.solvers.grillage.structure import POINTS, Structure

# The edge strip and the next one stand for the slab's ends, and the middle one for its span zone.
_READ = np.array([0, 1, STRIPS // 2])
# Fitted to the shell model. A strip gives a mean over a tenth of the span, whereas the diaphragms gather the
# moments into the last metre or two, and the slab twists there as well.
FREE_END_PEAK = 1.7
END_ZONE_PEAK = 1.25
_RIGID = 1e9  # N/mm, the stiffest bearing that a project can give
_ZONES = 3
_FORCES = 5  # of a strip: the moment at its middle, the moments at its two webs, and the shears there


def slab_addition(bridge: Bridge, structure: Structure, loading: Loading, end_torques: Array) -> SlabAddition:
    """Return the additions, of shape (n, 3 zones). `end_torques` (n, beams) are permanent loads."""
    frame = structure.frame
    if bridge.beams == 1:
        none = np.zeros((4, len(frame.axes), _ZONES))
        return SlabAddition(*(Added(*each) for each in (none, none, none, none, none[:, :, None])))
    square_gaps = bridge.beams // 2 if bridge.symmetric else bridge.beams - 1
    gaps = bridge.beams - 1 if bridge.skew else square_gaps
    strips = np.r_[_READ, STRIPS - 1 - _READ] if bridge.skew and not bridge.symmetric else _READ
    held = replace(frame, slope=0.0, paired=True, end_stiffness=np.full_like(frame.gap, np.inf))
    square, square_at_seats = true, at_seats = _greatest(structure, gaps, strips, loading, end_torques)
    if bridge.skew or not frame.paired or (bridge.bearings.stiffness or 0.0) < _RIGID:
        square, square_at_seats = _greatest(Structure(held), square_gaps, _READ, loading, 0 * end_torques)
    edge, border, middle = np.moveaxis(maximum(true - square, 0.0), 3, 0)
    near_end = maximum(edge, border)
    by_zone = np.stack([FREE_END_PEAK * near_end, END_ZONE_PEAK * near_end, middle], axis=3)
    reversal = _reversal(at_seats, square_at_seats, by_zone[3])
    return SlabAddition(*(Added(*by_load) for by_load in (*by_zone, reversal)))


def _reversal(true: Array, square: Array, added_shear: Array) -> Array:
    """Return the reversal, shape (4, n, twice the seats, 3 zones): both strips near the end count as seats.

    `added_shear` is the addition at the worst seat. A seat that gains less has its reversal cut by the
    difference, so that the range from the reversal to the greatest shear is that of one seat.
    """
    peaks = np.array([FREE_END_PEAK, END_ZONE_PEAK, 1.0])

    def by_zone(values: Array) -> Array:
        return np.concatenate([values[..., [0, 0, 2]], values[..., [1, 1, 2]]], axis=-2)

    forward, backward = by_zone(maximum(true - square.max(axis=3, keepdims=True), 0.0))
    shortfall = maximum(added_shear[:, :, None] - peaks * forward, 0.0)
    return maximum(by_zone(true[1]) + (peaks - 1) * backward - shortfall, 0.0)


def _greatest(
    structure: Structure, gaps: int, strips: Array, loading: Loading, end_torques: Array
) -> tuple[Array, Array]:
    """Return the greatest of each addition and the shears at each seat, under each load of `Added`.

    The shapes are (4 additions, 4, n, strips read) and (2 senses, 4, n, seats, strips read). The first
    sense is that of a strip's own load.
    """
    frame = structure.frame
    influence = _strip_forces(structure, gaps, strips)
    props = surfaces.under_end_torques(influence, end_torques)
    table = surfaces.load_table(frame, surfaces.surface_of(frame, influence), loading, props)
    _add_own_loads(table, structure, gaps, strips, loading)
    found = envelope(table, loading)
    lower, upper = found.permanent_lower, found.permanent_upper
    by_sense = np.array(
        [
            [maximum(lower, upper), found.vehicle_max, found.uniform_max, found.fatigue_max],
            [maximum(-lower, -upper), -found.vehicle_min, -found.uniform_min, -found.fatigue_min],
        ]
    )
    most, least = by_sense.reshape(*by_sense.shape[:3], -1, len(_READ), _FORCES).max(axis=3)
    by_strip = [most[..., 0], most[..., 1:3].max(axis=3), least[..., 1:3].max(axis=3)]
    upwards, downwards = by_sense.reshape(*by_sense.shape[:3], -1, len(_READ), _FORCES)
    # A strip's own load gives a positive shear at its left web, and a negative one at its right web.
    forward = np.concatenate([upwards[..., 3], downwards[..., 4]], axis=2)
    backward = np.concatenate([downwards[..., 3], upwards[..., 4]], axis=2)
    return np.array([*by_strip, maximum(most, least)[..., 3:].max(axis=3)]), np.array([forward, backward])


def _strip_forces(structure: Structure, gaps: int, strips: Array) -> Array:
    """Return the influence on each strip's forces, per unit width, of the beams' movement alone."""
    frame = structure.frame
    forces = structure.cut_forces(gaps, strips) / structure.strips.width[:, None, strips, None, None]
    # Of a moment along the skewed edge, cos² acts square to the beams, and the cut holds cos of it already.
    to_square = np.where(strips % (STRIPS - 1), 1.0, 1 / np.hypot(1.0, frame.slope))[:, None]
    shear = forces[:, :, :, 0]
    middle = forces[:, :, :, 1] * to_square
    change = shear * (frame.gap[:, :, None, None] / 2 * to_square)
    found = np.stack([middle, middle - change, middle + change, shear, shear], axis=3)
    return found.reshape(len(found), -1, found.shape[4])


def _add_own_loads(
    table: LoadTable, structure: Structure, gaps: int, strips: Array, loading: Loading
) -> None:
    """Add in place the forces of each strip, with its ends fixed, under the loads that stand on it."""
    frame = structure.frame
    cells = surfaces.cells_along(frame.span, frame.overhang)
    # Each strip's share of a load at each node by the lever rule, over the length of slab that it carries.
    shares = maximum(1 - np.abs(np.linspace(0, STRIPS - 1, POINTS) - strips[:, None]), 0.0)
    shares /= shares @ cells.sum(axis=0)[:, None]

    def own(along: Array, across: Cases) -> Array:
        fixed = _fixed_ends(frame, gaps, across.y) @ across.loads
        found = (along @ shares.T)[:, None, :, None, None] * fixed[:, None, :, None]
        return np.asarray(found).reshape(len(found), len(along), -1, found.shape[-1])

    def wheels(axles: Axles) -> Array:
        along = surfaces.wheels_along(frame.span, axles.offsets, axles.gauge / 2 * frame.slope)
        return own(along.mean(axis=0), axles.axes)

    table.permanent[...] += own(cells.sum(axis=0, keepdims=True), loading.permanent)[:, 0]
    table.vehicle[...] += wheels(loading.vehicle)
    table.fatigue[...] += wheels(loading.fatigue)
    table.patches[...] += own(cells, loading.uniform.strips)


def _fixed_ends(frame: Frame, gaps: int, y: Array) -> Array:
    """Return a fixed-ended strip's forces under a unit load at each `y`: (n, gaps, forces, len(y))."""
    gap = frame.gap[:, :, None]
    left = (y - (frame.axes[:, :gaps] + frame.arm)[:, :, None]) / gap
    right = 1 - left
    forces = [
        gap * minimum(left, right) ** 2 / 2,
        -gap * left * right**2,
        -gap * left**2 * right,
        right**2 * (1 + 2 * left),
        -(left**2) * (1 + 2 * right),
    ]
    return np.asarray(np.stack(forces, axis=2) * ((left > 0) & (right > 0))[:, :, None])
