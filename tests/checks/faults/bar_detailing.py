"""Faults that fail the checks of checks/bar_detailing.py."""

from tests.checks.fault import EN, LIGHTEST, Fault

FAULTS = (
    Fault(
        "thin webs on a narrow soffit",
        "detailing.web_fit",
        {
            "web_thickness": 40,
            "beam_depth": 1300,
            "bottom_width": 600,
            "bottom_thickness": 100,
            "beam_fck": 35,
            "bottom_strands": 20,
        },
    ),
    Fault("thin, weak slab", "detailing.greatest_steel", {"slab_thickness": 120, "slab_fck": 25}, code=EN),
    Fault(
        "light web links", "detailing.least_links detailing.link_slenderness", bars={"web_links": LIGHTEST}
    ),
    Fault(
        "light slab bars",
        "detailing.least_steel",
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
    Fault("narrow joint", "detailing.bar_fit", {"top_flange_width": 90}),
    Fault("sparse flange links", "detailing.spacing", bars={"top_flange_links": (10, 700)}),
)
