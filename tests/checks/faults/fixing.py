"""Faults that fail the checks of checks/fixing.py."""

from dataclasses import replace

from tests.checks.fault import Fault
from ubeam_report.model.bars import BarChoice

ALL_ON = {"practice.switched_off": []}


class SteppedFault(Fault):
    def applied(self):
        project, design = super().applied()
        links = (BarChoice(16, spacing=100), *[BarChoice(16, spacing=300)] * 4)
        return project, replace(design, bars={**design.bars, "web_links": links})


FAULTS = (
    Fault(
        "thin flange links out of step with the web's",
        "detailing.shared_spacing detailing.few_diameters",
        bars={"web_links": (16, 125), "top_flange_links": (6, 175)},
        project=ALL_ON,
    ),
    Fault(
        "Ø16 links in a 0.10 m web",
        "detailing.bend_fit",
        {"web_thickness": 100},
        {"web_links": (16, 125)},
        ALL_ON,
    ),
    Fault(
        "Ø25 bars in a 0.20 m slab",
        "detailing.slab_bar_size",
        {"slab_thickness": 200},
        {"slab_top_transverse": (25, 200)},
        ALL_ON,
    ),
    SteppedFault("links that triple their spacing", "detailing.zone_steps", project=ALL_ON),
)
