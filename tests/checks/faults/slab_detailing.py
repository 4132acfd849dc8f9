"""Faults that fail the checks of checks/slab_detailing.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

FAULTS = (
    Fault(
        "thin, weak slab",
        "detailing.slab_fit detailing.slab_links",
        {"slab_thickness": 120, "slab_fck": 25},
        code=EN,
    ),
    Fault("light bars along", "cracking.slab_restraint", bars={"slab_top_longitudinal": LIGHTEST}, code=EN),
)
