"""Faults that fail the checks of checks/torsion.py."""

from tests.checks.fault import Fault

FAULTS = (
    Fault(
        "thin webs on a narrow soffit",
        "torsion.struts torsion.interaction",
        {
            "web_thickness": 40,
            "beam_depth": 1300,
            "bottom_width": 600,
            "bottom_thickness": 100,
            "beam_fck": 35,
            "bottom_strands": 20,
        },
    ),
)
