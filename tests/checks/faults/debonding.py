"""Faults that fail the check of checks/debonding.py."""

from tests.checks.fault import Fault

FAULTS = (Fault("whole layers sleeved", "detailing.debonding", project={"practice.switched_off": []}),)
