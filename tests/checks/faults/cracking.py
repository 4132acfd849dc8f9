"""Faults that fail the checks of checks/cracking.py."""

from tests.checks.fault import EN, Fault

FAULTS = (
    Fault("too few strands", "cracking.decompression cracking.beam_width", {"bottom_strands": 15}),
    Fault("top strands in a stretched flange", "cracking.decompression", {"top_strands": 2}),
    Fault(
        "a cracked flange with hardly any steel",
        "cracking.least_steel",
        {"bottom_strands": 8},
        {"bottom_flange_bars": (6, 8)},
        code=EN,
    ),
    Fault(
        "a cracked web with hardly any skin bars",
        "cracking.least_steel",
        {"bottom_strands": 40},
        {"web_skin_bars": (8, 4)},
        code=EN,
    ),
)
