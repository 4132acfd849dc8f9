"""Faults that fail the checks of checks/deflection.py."""

from tests.checks.fault import EN, Fault

FAULTS = (
    Fault("shallow beam", "deflection.instantaneous", {"beam_depth": 750}, code=EN),
    Fault(
        "flexible deck",
        "deflection.traffic deflection.deferred",
        {"beam_depth": 750, "bottom_strands": 20},
        code="Código Estructural",
    ),
)
