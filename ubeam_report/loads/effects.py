"""What the loads do to the beams and bearings: the types that a solver fills and a combination reads.

Each half of a beam is seen from its own bearing, looking towards midspan. A sagging moment is positive, and
so are the shear and the torque that a load on the right of the beam's axis gives beside that bearing.
"""

from dataclasses import dataclass
from typing import Literal

from ubeam_report.arrays import Array

LeadingEffect = Literal["moment", "torque", "flow"]
_TIE_BREAK = 1e-4  # mm, the lever arm that the shear is given in a leading moment or torque


@dataclass(frozen=True)
class Envelope:
    """One effect, unfactored, shape (n, places). `permanent_*` are the dead loads on the composite deck.

    They are the finishes at their lower and upper values and, with one bearing an end, the release of the
    props. The largest value of a traffic load is never negative, and the least never positive.
    """

    permanent_lower: Array
    permanent_upper: Array
    vehicle_max: Array
    vehicle_min: Array
    uniform_max: Array
    uniform_min: Array
    fatigue_max: Array
    fatigue_min: Array


@dataclass(frozen=True)
class Forces:
    """A moment (N·mm), a shear (N) and a torque (N·mm) that act together, each of shape (n, places)."""

    moment: Array
    shear: Array
    torque: Array


@dataclass(frozen=True)
class Lead:
    """An effect that the traffic is placed to make greatest, as the sense in which each force counts."""

    effect: LeadingEffect
    moment: int = 0
    shear: int = 0
    torque: int = 0

    def of(self, forces: Forces, flow_lever: Array) -> Array:
        """Return a quantity proportional to this effect. `flow_lever` is the cell's area over its height.

        A load on a line of symmetry gives no torque, and none gives a moment at a square end. A trace of the
        shear settles such ties on the safe side, where rounding errors would settle them by chance.
        """
        if self.effect == "flow":
            values = forces.torque * (self.shear * self.torque / flow_lever)
            values += forces.shear
            return values if self.shear > 0 else -values
        values = forces.shear * _TIE_BREAK
        if self.torque < 0:
            values -= forces.torque
        else:
            values += forces.moment if self.moment else forces.torque
        return values


# The flow V/2h ± T/2A is that of the right web or of the left, and each may run in either sense.
LEADS = (
    Lead("moment", moment=1),
    Lead("torque", torque=1),
    Lead("torque", torque=-1),
    Lead("flow", shear=1, torque=1),
    Lead("flow", shear=-1, torque=-1),
    Lead("flow", shear=1, torque=-1),
    Lead("flow", shear=-1, torque=1),
)


@dataclass(frozen=True)
class BeamEffects:
    """The effects of the loads on the composite deck, at the nodes of each distinct half of a beam.

    `concurrent` holds, for each of `LEADS`, the forces of the vehicles and the uniform load together.
    `fatigue_range` holds the changes of the forces, as magnitudes, in the one passage of the fatigue vehicle
    that changes the flow in a web most.
    """

    moment: Envelope
    shear: Envelope
    torque: Envelope
    concurrent: tuple[Forces, ...]
    fatigue_range: Forces


@dataclass(frozen=True)
class Restraint:
    """One effect of the curvatures that a skewed deck is not free to take, shape (n, places)."""

    camber: Array  # of its growth after the slab has hardened, at the end of life
    per_kelvin: Array  # of a top warmer than the soffit


@dataclass(frozen=True)
class Effects:
    """One effect, shape (n, places): of three loads on the bare beam, and of those on the composite deck.

    `restraint` is None for a square deck, which curves freely.
    """

    beam: Array
    slab: Array
    construction: Array
    deck: Envelope
    restraint: Restraint | None = None


@dataclass(frozen=True)
class Actions:
    """The unfactored effects at the stations. The last two fields are those of `BeamEffects`."""

    moment: Effects
    shear: Effects
    torque: Effects
    concurrent: tuple[Forces, ...]
    fatigue_range: Forces


@dataclass(frozen=True)
class Supports:
    """Every bearing: those of the first line from left to right, then those of the second.

    `beam` and `end` (bearings,) count from 0; the other arrays are (n, bearings). Reactions are unfactored,
    in N, and positive in compression. `rotation` is about the axis square to the beam, sagging positive, and
    `twist` about the beam's own axis, in radians. The sense of `twist` is the same for all loads on a
    bearing, but not from one bearing to another.
    """

    beam: Array
    end: Array
    y: Array
    beam_weight: Array
    wet_slab: Array
    construction: Array
    reaction: Envelope
    per_torque: Array  # of 1 N·mm per mm of deck, right side down, shared equally by the beams
    per_curvature: Array  # of a free sagging curvature of 1/mm in every beam
    rotation: Envelope
    twist: Envelope


@dataclass(frozen=True)
class Added:
    """A moment (N·mm/mm) or shear (N/mm), unfactored and adverse when positive, never negative.

    Arrays are (n, 3): the free end, the end zone and the span zone. `fatigue` has no factor for the joint.
    """

    permanent: Array
    vehicle: Array
    uniform: Array
    fatigue: Array


@dataclass(frozen=True)
class SlabAddition:
    """What skew and yielding bearings add to the panels between beams, over a square deck on rigid pairs.

    Moments are square to the beams. `sagging` is at a panel's middle, and `hogging` at the webs.
    `reversal` is no addition but the whole shear against that of a panel's own wheels, shape (n, seats, 3).
    """

    sagging: Added
    sagging_at_webs: Added
    hogging: Added
    shear: Added
    reversal: Added
