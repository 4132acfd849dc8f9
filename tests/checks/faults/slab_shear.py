"""Faults that fail the checks of checks/slab_shear.py."""

from tests.checks.fault import EN, Fault

FAULTS = (
    Fault(
        "thin, weak slab",
        "shear.slab fatigue.slab_shear shear.punching",
        {"slab_thickness": 120, "slab_fck": 25},
        code=EN,
    ),
    Fault(
        "a panel whose shear reverses",
        "fatigue.slab_shear",
        {"slab_thickness": 250, "slab_fck": 35, "beam_spacing": 5400},
        {"slab_top_transverse": (25, 150)},
        code=EN,
    ),
    Fault(
        "overloaded slab",
        "shear.punching_crushing",
        {"slab_thickness": 120, "slab_fck": 25, "beam_depth": 1200},
        project={"overrides.vehicle_kn": 3000, "deck.pavement_m": 0.02},
    ),
)
