"""Faults that fail the checks of checks/slab.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

FAULTS = (
    Fault("thin, weak slab", "stress.slab_transverse", {"slab_thickness": 120, "slab_fck": 25}, code=EN),
    Fault(
        "light slab bars",
        "transverse.cantilever transverse.hogging transverse.sagging "
        "transverse.longitudinal stress.slab_bars torsion.slab_steel",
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
)
