"""Limits on deflection that the concrete codes leave to the designer."""

from dataclasses import dataclass

from ubeam_report.codes.constants import constant


@dataclass(frozen=True, kw_only=True)
class DeflectionPractice:
    """Each value is the span over the largest deflection."""

    instantaneous_deflection_ratio: float = constant(250, "", 100, 2000)
    deferred_deflection_ratio: float = constant(1000, "", 100, 4000)
