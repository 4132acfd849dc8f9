"""Rules for the slab that the concrete codes leave to the designer."""

from dataclasses import dataclass

from ubeam_report.codes.constants import constant


@dataclass(frozen=True, kw_only=True)
class SlabPractice:
    """The restraint of the slab by the beams, its acute corners, the spread of an impact, and fatigue."""

    slab_restraint_factor: float = constant(1.0, "", 0, 1)  # k_c of EN 1992-1-1 7.3.2, along the span
    corner_bars_skew_deg: float = constant(20, "", 0, 45, "°")  # a greater skew gets diagonal bars
    impact_spread_ratio: float = constant(3.0, "", 0, 4)  # length at a cantilever's root, over the lever
    # Of the fatigue vehicle's range across a wide panel, what one of its axles stands for. At 0.84 the
    # heaviest lorry of fatigue load model 4 gives 1.05 times that range: docs/slab.md.
    panel_axle_share: float = constant(0.84, "", 0.8, 1)
