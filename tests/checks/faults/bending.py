"""Faults that fail the checks of checks/bending.py."""

from tests.checks.fault import Fault

FAULTS = (
    Fault("too few strands", "bending.casting bending.composite", {"bottom_strands": 15}),
    Fault(
        "skewed on rigid twin bearings, with light top bars",
        "bending.hogging",
        bars={
            "top_flange_bars": (6, 4),
            "slab_top_longitudinal": (8, 300),
            "slab_bottom_longitudinal": (8, 300),
        },
        project={"deck.skew_deg": 40, "bearings.stiffness_kn_mm": 1e6},
    ),
    Fault(
        "hardly any tension steel",
        "bending.minimum_steel",
        {"bottom_strands": 6},
        {"bottom_flange_bars": (6, 8)},
    ),
)
