"""Faults that fail the checks of checks/interface.py."""

from tests.checks.fault import LIGHTEST, Fault

FAULTS = (
    Fault("light web links", "interface.shear", bars={"web_links": LIGHTEST}),
    Fault("narrow joint", "interface.crushing", {"top_flange_width": 90}),
    Fault("sparse flange links", "interface.spacing", bars={"top_flange_links": (10, 700)}),
)
