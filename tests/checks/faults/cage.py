"""Faults that fail the checks of checks/cage.py."""

from tests.checks.fault import Fault

FAULTS = (
    Fault(
        "more upright bars than gaps",
        "detailing.end_room",
        {"bottom_width": 900},
        {"end_splitting_bars": (12, 40)},
    ),
    Fault(
        "a top flange too small for its bars",
        "detailing.clash",
        {"top_flange_width": 150, "top_flange_thickness": 150},
        {"top_flange_bars": (20, 16)},
    ),
    Fault(
        "a hook deeper than the slab",
        "detailing.placed_cover",
        {"slab_thickness": 170},
        {"slab_top_transverse": (32, 200)},
    ),
)
