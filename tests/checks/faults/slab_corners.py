"""Faults that fail the checks of checks/slab_corners.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

FAULTS = (
    Fault(
        "bare corner of a long, skewed cantilever",
        "transverse.acute_corner detailing.corner_bars",
        {"beam_spacing": 4000},
        bars=dict.fromkeys(
            ("slab_top_transverse", "slab_cantilever_extra", "slab_top_longitudinal"), LIGHTEST
        ),
        project={"deck.skew_deg": 35},
        code=EN,
    ),
)
