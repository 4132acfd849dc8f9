"""Faults that fail the checks of checks/torsion.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

FAULTS = (
    Fault(
        "thin webs on a narrow soffit",
        "torsion.struts torsion.interaction",
        {
            "web_thickness": 40,
            "beam_depth": 1300,
            "bottom_width": 600,
            "bottom_thickness": 100,
            "beam_fck": 35,
            "bottom_strands": 20,
        },
    ),
    Fault(
        "light end details",
        "torsion.diaphragm",
        bars={"end_tie_bars": (0, 0), "diaphragm_bars": (12, 4), "end_splitting_bars": (12, 4)},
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
