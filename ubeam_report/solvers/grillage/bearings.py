"""The reaction of every bearing, and the movements of the beams' ends and midspans."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.loads.cases import Loading
from ubeam_report.loads.effects import Envelope, Supports
from ubeam_report.mechanics.actions import LineLoads
from ubeam_report.mechanics.stations import Halves
from ubeam_report.model.bridge import NODES
from ubeam_report.solvers.grillage.frame import Frame
from ubeam_report.solvers.grillage.structure import END_SLOPE, END_TWIST, TWIST, Structure
from ubeam_report.solvers.grillage.surfaces import by_beam, cells_along, envelope_of


def prop_torques(frame: Frame, loads: LineLoads) -> Array:
    """Return the wet slab's torque (N·mm) that the props of each beam end hand to the deck, shape (n, beams).

    A pair of bearings takes that torque itself, and needs no props.
    """
    return np.asarray(
        (not frame.paired) * loads.slab * loads.eccentricity * (frame.span / 2 + frame.overhang)
    )


def reaction_influence(structure: Structure) -> Array:
    """Return the influence on every reaction, (n, bearings, loads), in the order of `Supports`."""
    by_end = np.stack([structure.reactions(beam) for beam in range(structure.frame.axes.shape[1])], axis=2)
    return by_end.reshape(len(by_end), -1, by_end.shape[-1])


def supports_and_deflection(
    structure: Structure, halves: Halves, loading: Loading, loads: LineLoads, beam_weight: Array
) -> tuple[Supports, Envelope]:
    """Return the bearings' effects, and each half's midspan deflection (mm), of shape (n, halves)."""
    frame = structure.frame
    beams = frame.axes.shape[1]
    sides = np.array([-1, 1] if frame.paired else [0])
    end, beam, side = (index.ravel() for index in np.indices((2, beams, len(sides))))
    reactions = reaction_influence(structure)
    by_half = reactions.reshape(len(reactions), 2, beams, len(sides), -1)[:, halves.end, halves.beam]
    moving = np.stack([_movements(structure, *half) for half in zip(halves.beam, halves.end, strict=True)], 1)
    influence = np.concatenate([by_half, moving], axis=2)
    found = envelope_of(
        frame, influence.reshape(len(influence), -1, influence.shape[3]), loading, prop_torques(frame, loads)
    )

    def columns(half: Array, effect: Array | int) -> Envelope:
        return Envelope(*(values[:, half * influence.shape[2] + effect] for values in vars(found).values()))

    image = halves.standing_for(beam, end)
    image_side = np.where(halves.reversed[end * beams + beam], len(sides) - 1 - side, side)
    share = _share_of_wet_load(frame, loads.eccentricity[:, beam], end, sides[side])
    length = frame.span + 2 * frame.overhang
    supports = Supports(
        beam=beam,
        end=end,
        y=frame.axes[:, beam] + sides[side] * frame.bearing_offset,
        beam_weight=np.repeat(beam_weight / (2 * len(sides)), len(beam), axis=1),
        wet_slab=loads.slab[:, beam] * length * share,
        construction=loads.construction[:, beam] * length * share,
        reaction=columns(image, image_side),
        per_torque=by_beam(reactions)[..., TWIST].mean(axis=2)
        @ cells_along(frame.span, frame.overhang).sum(axis=0),
        per_curvature=reactions[:, :, -1],
        rotation=columns(image, len(sides)),
        twist=columns(image, len(sides) + 1),
    )
    return supports, columns(np.arange(len(halves)), len(sides) + 2)


def _movements(structure: Structure, beam: int, end: int) -> Array:
    """Return the influence on an end's sagging rotation and twist, and on the deflection of midspan."""
    at_end = structure.movement(beam, np.array([END_SLOPE[end], END_TWIST[end]]))
    at_end[:, 0] *= -1 if end else 1
    bending = structure.released.bending[NODES - 1 : NODES] / structure.frame.bending[:, beam, None, None]
    return np.concatenate([at_end, structure.effect(beam, bending)], axis=1)


def _share_of_wet_load(frame: Frame, eccentricity: Array, end: Array, side: Array) -> Array:
    """Return each bearing's share of a load on the open beam, which twists too freely to be restrained.

    On a skew the middle of an eccentric load lies nearer one end, and a single bearing feels that.
    """
    if frame.paired:
        return np.asarray((1 + side * eccentricity / frame.bearing_offset) / 4)
    return np.asarray(0.5 + (2 * end - 1) * eccentricity * frame.slope / frame.span)
