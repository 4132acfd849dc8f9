"""Faults that fail the checks of checks/fatigue.py."""

from tests.checks.fault import EN, Fault

FAULTS = (
    Fault("too few strands", "fatigue.strands fatigue.beam_bars", {"bottom_strands": 15}),
    Fault("shallow beam", "fatigue.concrete", {"beam_depth": 750}, code=EN),
)
