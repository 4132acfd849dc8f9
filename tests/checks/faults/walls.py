"""Faults that fail the checks of checks/walls.py."""

from tests.checks.fault import LIGHTEST, Fault

FAULTS = (
    Fault("light web links", "handling.web_spreading", bars={"web_links": LIGHTEST}),
    Fault(
        "light links in the bottom flange",
        "shear.flange_steel torsion.flange_links transverse.bottom_flange",
        bars={"bottom_flange_links": LIGHTEST},
    ),
    Fault(
        "wide, thin top flanges",
        "transverse.top_flange",
        {"top_flange_width": 1200, "top_flange_thickness": 100},
        {"top_flange_links": LIGHTEST},
    ),
)
