"""What the loads do to the beams: the types that a solver fills and a combination reads."""

from dataclasses import dataclass

from ubeam_report.arrays import Array


@dataclass(frozen=True)
class Envelope:
    """One effect, unfactored, shape (n, places). `permanent_*` are the dead loads on the composite deck.

    The largest value of a traffic load is never negative, and the least never positive.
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
class Effects:
    """One effect, shape (n, places): of three loads on the bare beam, and of those on the composite deck."""

    beam: Array
    slab: Array
    construction: Array
    deck: Envelope


@dataclass(frozen=True)
class Actions:
    moment: Effects
    shear: Effects
    torque: Effects
