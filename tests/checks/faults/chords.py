"""Faults that fail the checks of checks/chords.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

FAULTS = (
    Fault(
        "no end ties on a short bearing",
        "shear.bearing_tie",
        bars={"end_tie_bars": (0, 0), "web_links": (12, 150)},
        project={"deck.overhang_m": 0.25},
        code=EN,
    ),
    Fault(
        "long cantilevers with no steel along the top",
        "torsion.top_chord",
        {"beam_spacing": 3000},
        {"web_skin_bars": (8, 4), "top_flange_bars": (6, 4)}
        | {"slab_top_longitudinal": LIGHTEST, "slab_bottom_longitudinal": LIGHTEST},
        {"deck.span_m": 14},
    ),
)
