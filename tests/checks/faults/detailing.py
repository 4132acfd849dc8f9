"""Faults that fail the checks of checks/detailing.py."""

from tests.checks.fault import EN, Fault

FAULTS = (
    Fault(
        "thin, weak slab",
        "detailing.grade detailing.anchorage",
        {"slab_thickness": 120, "slab_fck": 25},
        code=EN,
    ),
    Fault("narrow joint", "detailing.outline", {"top_flange_width": 90}),
    Fault(
        "top flanges that meet",
        "detailing.outline",
        {"beam_depth": 700, "bottom_width": 900, "web_thickness": 140, "top_flange_width": 1000},
    ),
    Fault("beams that overlap", "detailing.beam_layout", {"beam_spacing": 2400}),
    Fault("more strands than places", "detailing.strand_fit", {"bottom_strands": 110}),
    Fault("coarse aggregate", "detailing.strand_spacing", project={"materials.aggregate_mm": 32}),
    Fault("little cover", "detailing.cover", project={"site.cover_mm": {"beam": 15, "slab": 15}}),
)
