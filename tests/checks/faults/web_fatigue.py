"""Faults that fail the checks of checks/web_fatigue.py."""

from tests.checks.fault import EN, Fault

FAULTS = (Fault("thin webs", "fatigue.web_struts", {"web_thickness": 110, "beam_fck": 45}, code=EN),)
