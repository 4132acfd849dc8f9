"""Faults that fail the checks of checks/shear.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

FAULTS = (
    Fault(
        "thin webs on a narrow soffit",
        "shear.web_crushing shear.flange_crushing",
        {
            "web_thickness": 40,
            "beam_depth": 1300,
            "bottom_width": 600,
            "bottom_thickness": 100,
            "beam_fck": 35,
            "bottom_strands": 20,
        },
    ),
    Fault("light web links", "shear.links", bars={"web_links": LIGHTEST}),
    Fault(
        "light end details",
        "shear.bearing_tie",
        bars={"end_tie_bars": (0, 0), "diaphragm_bars": (12, 4), "end_splitting_bars": (12, 4)},
        code=EN,
    ),
)
