"""Faults that fail the checks of checks/slab_end.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

NONE = (0, 0)
FAULTS = (
    Fault(
        "no end strip on light bars",
        "transverse.free_end shear.free_end",
        bars={"slab_top_transverse": (12, 200), "slab_end_top_bars": NONE, "slab_end_links": NONE},
        code=EN,
    ),
    Fault(
        "no links under a thin end",
        "shear.free_end_punching",
        {"slab_thickness": 220},
        bars={"slab_end_links": NONE},
        code=EN,
    ),
    Fault(
        "light links in the end strip",
        "shear.free_end_links fatigue.slab_links",
        {"slab_thickness": 220},
        bars={"slab_end_links": LIGHTEST},
        code=EN,
    ),
)
