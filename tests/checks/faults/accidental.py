"""Faults that fail the checks of checks/accidental.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

LIGHT_TOP = dict.fromkeys(("slab_top_transverse", "slab_cantilever_extra"), LIGHTEST)
FOOTWAYS = {"deck.footway_width_m": 1.5}
FAULTS = (
    Fault(
        "light bars under a footway",
        "accidental.footway_axle accidental.kerb_impact",
        {"beam_spacing": 4000},
        bars=LIGHT_TOP,
        project=FOOTWAYS,
        code=EN,
    ),
    Fault(
        "a heavy axle on the footway",
        "accidental.slab_shear",
        {"beam_spacing": 4000, "slab_thickness": 200},
        project=FOOTWAYS | {"overrides.accidental_axle_kn": 1000},
        code=EN,
    ),
    Fault(
        "a stiff, narrow barrier",
        "accidental.barrier_impact accidental.anchorage",
        project={"deck.barrier_impact": "D", "deck.barrier_width_m": 0.25},
        code=EN,
    ),
)
