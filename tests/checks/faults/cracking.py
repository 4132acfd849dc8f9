"""Faults that fail the checks of checks/cracking.py."""

from tests.checks.fault import Fault

FAULTS = (Fault("too few strands", "cracking.decompression cracking.beam_width", {"bottom_strands": 15}),)
