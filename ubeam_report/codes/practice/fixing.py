"""What a steel fixer can bend, place and tie."""

from dataclasses import dataclass

from ubeam_report.codes.constants import constant


@dataclass(frozen=True, kw_only=True)
class FixingPractice:
    """The values of the rules for the bars' sizes, and for their steps from zone to zone."""

    zone_step_ratio: float = constant(2, "", 1, 10)
    link_diameter_changes: float = constant(1, "", 0, 4)
    thinnest_beam_bar_mm: float = constant(8, "", 6, 12, "mm")
    thinnest_slab_bar_mm: float = constant(10, "", 6, 16, "mm")
    slab_thickness_in_diameters: float = constant(10, "", 4, 20)
