"""Faults that fail the checks of checks/stress.py."""

from tests.checks.fault import EN, Fault

FAULTS = (
    Fault(
        "overjacked",
        "stress.jacking stress.strand_release",
        project={"construction.jacking_stress_mpa": 1690},
    ),
    Fault(
        "too much prestress at the ends",
        "stress.release_compression stress.release_tension stress.top_tension",
        {"bottom_strands": 99, "top_strands": 0, "sleeved_layer_2": 0, "sleeved_layer_3": 0},
    ),
    Fault(
        "too few strands under chlorides",
        "stress.casting_tension stress.service_tension",
        {"bottom_strands": 15},
        project={"site.exposure": "IIIa"},
    ),
    Fault("too few strands for the bars", "stress.beam_bars", {"bottom_strands": 15}, code=EN),
    Fault(
        "shallow beam",
        "stress.casting_compression stress.service_compression stress.sustained_compression "
        "stress.strand_service",
        {"beam_depth": 750},
        code=EN,
    ),
    Fault(
        "overloaded slab",
        "stress.slab_compression",
        {"slab_thickness": 120, "slab_fck": 25, "beam_depth": 1200},
        project={"overrides.vehicle_kn": 3000, "deck.pavement_m": 0.02},
    ),
)
