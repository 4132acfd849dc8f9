"""Faults that fail the checks of checks/web_links.py."""

from tests.checks.fault import LIGHTEST, Fault

FAULTS = (Fault("light web links", "shear.links torsion.links transverse.web", bars={"web_links": LIGHTEST}),)
