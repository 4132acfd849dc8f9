"""Projects and designs that the validation and the checks' tests share."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ubeam_report.checks.catalogue import all_checks
from ubeam_report.checks.record import Check
from ubeam_report.inputs.load import project_from_document
from ubeam_report.mechanics.analysis import Analysis, analyse
from ubeam_report.mechanics.geometry import geometry_of, geometry_of_design
from ubeam_report.model.bars import BAR_GROUPS, BarChoice
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.model.variables import VARIABLES, Designs
from ubeam_report.solvers.design_model import response_of

TRAFFIC = {"EHE-08": "IAP-98", "Código Estructural": "IAP-11", "EN 1992-2": "EN 1991-2"}
CODES = tuple(TRAFFIC)

# A sound beam for the default deck below, in mm and MPa.
BEAM = {
    "beam_depth": 1600,
    "bottom_width": 1800,
    "bottom_thickness": 220,
    "web_thickness": 170,
    "top_flange_width": 500,
    "top_flange_thickness": 180,
    "slab_thickness": 280,
    "beam_spacing": 6000,
    "beam_fck": 50,
    "slab_fck": 35,
    "bottom_strands": 70,
    "top_strands": 4,
    "sleeved_layer_2": 2,
    "sleeved_layer_3": 4,
}
BARS = {
    "bottom_flange_bars": (12, 10),
    "top_flange_bars": (12, 8),
    "web_skin_bars": (8, 20),
    "slab_top_longitudinal": (12, 200),
    "slab_bottom_longitudinal": (16, 175),
    "web_links": (16, 125),
    "bottom_flange_links": (16, 150),
    "top_flange_links": (10, 200),
    "slab_top_transverse": (20, 150),
    "slab_cantilever_extra": (16, 150),
    "slab_bottom_transverse": (20, 125),
    "slab_end_longitudinal": (0, 0),
    "slab_end_links": (12, 100),
    "slab_end_top_bars": (16, 4),
    "slab_end_bottom_bars": (16, 4),
    "slab_corner_bars": (0, 0),
    "end_tie_bars": (16, 14),
    "end_splitting_bars": (16, 12),
    "diaphragm_bars": (20, 14),
}
FOUR_BEAMS = {
    "deck.width_m": 18.3,
    "deck.beams": 4,
    "deck.footway_width_m": {"left": 2.5, "right": 0.8},
    "deck.barrier_load_kn_m": {"left": 8, "right": 4},
    "deck.services": [{"offset_m": -7.9, "load_kn_m": 3}],
}


def project_with(code: str = "EHE-08", changes: Mapping[str, Any] | None = None) -> Project:
    """Two beams under a deck of 27.35 m by 12 m, unless `changes` says otherwise by dotted key."""
    document = {
        "codes": {"concrete": code, "actions": TRAFFIC[code]},
        "deck": {"span_m": 27.35, "width_m": 12},
        "practice": {"switched_off": ["detailing.debonding"]},  # `BEAM` sleeves whole layers
    }
    return project_from_document(document, changes)


def values_for(project: Project, **changes: float) -> dict[str, float]:
    """`BEAM`, with the beams spread evenly over the project's width."""
    return {**BEAM, "beam_spacing": project.bridge.width / project.bridge.beams, **changes}


def analysis_of(project: Project, designs: Designs | None = None, **changes: float) -> Analysis:
    geometry = geometry_of(project, designs or Designs.from_values([values_for(project, **changes)]))
    return analyse(project, geometry, response_of(project, geometry))


def random_designs(project: Project, count: int, seed: int, *, extremes: bool = False) -> Designs:
    """From the project's search limits: any allowed value, or only the two ends of each range."""
    generator, limits = np.random.default_rng(seed), project.search.limits
    choices = [(limits[v.name][0], limits[v.name][-1]) if extremes else limits[v.name] for v in VARIABLES]
    return Designs.from_table(np.column_stack([generator.choice(values, count) for values in choices]))


def design_of(project: Project, bars: Mapping[str, Any] | None = None, **changes: float) -> Design:
    """`BEAM` with `BARS`. A group is given as its diameter and its spacing or count, alike in every zone."""
    choices = {
        name: (BarChoice(size, spacing=n) if BAR_GROUPS[name].spaced and n else BarChoice(size, n),)
        * BAR_GROUPS[name].zones
        for name, (size, n) in {**BARS, **(bars or {})}.items()
    }
    return Design(values_for(project, **changes), choices)


def checks_of(project: Project, design: Design) -> list[Check]:
    """All but the audit's."""
    geometry = geometry_of_design(project, design)
    return list(
        all_checks(analyse(project, geometry, response_of(project, geometry)), design.reinforcement())
    )
