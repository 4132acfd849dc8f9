"""Faults that fail the checks of checks/link_fatigue.py."""

from tests.checks.fault import LIGHTEST, Fault

FAULTS = (Fault("light web links", "fatigue.links", bars={"web_links": LIGHTEST}),)
