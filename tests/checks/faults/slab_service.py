"""Faults that fail the checks of checks/slab_service.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

FAULTS = (
    Fault(
        "light slab bars",
        "cracking.slab_width fatigue.slab_bars",
        bars=dict.fromkeys(
            (
                "slab_top_transverse",
                "slab_cantilever_extra",
                "slab_bottom_transverse",
                "slab_bottom_longitudinal",
            ),
            LIGHTEST,
        ),
        code=EN,
    ),
    Fault("thin, weak slab", "fatigue.slab_damage", {"slab_thickness": 180, "slab_fck": 25}, code=EN),
)
