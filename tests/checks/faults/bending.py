"""Faults that fail the checks of checks/bending.py."""

from tests.checks.fault import Fault

FAULTS = (
    Fault("too few strands", "bending.casting bending.composite", {"bottom_strands": 15}),
    Fault(
        "hardly any tension steel",
        "bending.minimum_steel",
        {"bottom_strands": 6},
        {"bottom_flange_bars": (6, 8)},
    ),
)
