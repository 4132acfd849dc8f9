"""Faults that fail the checks of checks/handling.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

FAULTS = (
    Fault(
        "too much prestress at the ends",
        "handling.compression handling.tension",
        {"bottom_strands": 99, "top_strands": 0, "sleeved_layer_2": 0, "sleeved_layer_3": 0},
    ),
    Fault("too few strands", "handling.twist", {"bottom_strands": 15}),
    Fault(
        "light end details",
        "handling.splitting",
        bars={"end_tie_bars": (0, 0), "diaphragm_bars": (12, 4), "end_splitting_bars": (12, 4)},
        code=EN,
    ),
    Fault("no steel at the top", "handling.top_steel", {"top_strands": 0}, {"top_flange_bars": (6, 4)}),
    Fault(
        "long cantilevers with no steel along the top",
        "handling.overturning",
        {"beam_spacing": 3000},
        {"web_skin_bars": (8, 4), "top_flange_bars": (6, 4)}
        | {"slab_top_longitudinal": LIGHTEST, "slab_bottom_longitudinal": LIGHTEST},
        {"deck.span_m": 14},
    ),
    Fault(
        "long, narrow beam",
        "handling.roll handling.tipping handling.flange_buckling",
        {"bottom_width": 450, "beam_depth": 1300, "top_flange_width": 180, "web_thickness": 100},
        project={"deck.span_m": 45},
    ),
)
