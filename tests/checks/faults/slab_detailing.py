"""Faults that fail the checks of checks/slab_detailing.py."""

from tests.checks.fault import EN, Fault

FAULTS = (Fault("thin, weak slab", "detailing.slab_fit", {"slab_thickness": 120, "slab_fck": 25}, code=EN),)
