"""Whole decks whose slab, kerb or barrier decides the verdict."""

from dataclasses import replace

import numpy as np
import pytest

from tests.references.decks import checks_of
from ubeam_report.checks.catalogue import SPECS
from ubeam_report.checks.record import PASS_MARK
from ubeam_report.costing.estimate import estimate
from ubeam_report.inputs.load import project_from_document
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.sizing.bars import size
from ubeam_report.sizing.completion import chosen_bars
from ubeam_report.solvers.design_model import response_of

SPAIN = {"concrete": "Código Estructural", "actions": "IAP-11"}
EUROCODE = {"concrete": "EN 1992-2", "actions": "EN 1991-2"}
_SECTION = (
    "beam_depth_m bottom_width_m bottom_thickness_m web_thickness_m top_flange_width_m "
    "top_flange_thickness_m slab_thickness_m beam_spacing_m beam_fck_mpa slab_fck_mpa "
    "bottom_strands top_strands"
)
PADS = {"pad": {"along_mm": 300, "across_mm": 500, "layers": 3, "layer_mm": 12}}
OF_THE_SLAB = ("slab", "free_end", "accidental", "punching", "cantilever", "hogging", "sagging")


def with_sized_bars(project, design):
    """By the design model alone, and with no second try at a deck that fails."""
    geometry = geometry_of_design(project, design)
    sized = size(analyse(project, geometry, response_of(project, geometry)), design.reinforcement(), {})
    return replace(design, bars={**design.bars, **chosen_bars(sized.choices, 0)})


def verified(codes, deck, section, bars=None, **rest):
    """The project, its completed design, and the greatest utilisation of each check."""
    design = dict(zip(_SECTION.split(), section, strict=True))
    design |= {"sleeved_segments": [1, 0], "reinforcement": bars or {}}
    project = project_from_document(
        {"codes": codes, "deck": deck, "design": design, "bearings": PADS, **rest}
    )
    completed = with_sized_bars(project.for_design(project.design), project.design)
    used = dict.fromkeys(SPECS, 0.0)
    records = checks_of(project.for_design(completed), completed)
    for check in records:
        used[check.id] = max(used[check.id], check.utilisation.max())
    return project, completed, used, records


def slab_failures(used):
    return {name for name, ratio in used.items() if ratio > PASS_MARK and any(w in name for w in OF_THE_SLAB)}


def everyday_overpass(slab_fck):
    deck = {"span_m": 28, "width_m": 11, "pavement_m": 0.08, "barrier_width_m": 0.6, "barrier_load_kn_m": 7.5}
    section = (1.6, 1.72, 0.21, 0.165, 0.515, 0.182, 0.25, 5.5, 50, slab_fck, 56, 10)
    return verified(SPAIN, deck, section, mould={"web_angle_deg": 75.96})


def test_an_everyday_slab_passes_with_an_everyday_weight_of_steel():
    project, design, used, _ = everyday_overpass(35)
    assert slab_failures(used) == set()
    quantities = estimate(project, design).quantities
    assert quantities["slab_steel_kg"] / quantities["slab_concrete_m3"] < 220


def test_in_c30_it_fails_only_a_rule_of_practice_at_its_free_end():
    _, _, used, records = everyday_overpass(30)
    assert slab_failures(used) == {"stress.slab_transverse"}
    failed = [c for c in records if c.id == "stress.slab_transverse" and c.utilisation.max() > PASS_MARK]
    assert all(check.practice and check.part.startswith("end_") for check in failed)


def test_an_axle_on_the_footway_overloads_bars_that_carry_the_crowd():
    deck = {"span_m": 24, "width_m": 14, "beams": 3, "footway_width_m": 2.5}
    deck |= {"barrier_width_m": 0.2, "barrier_load_kn_m": 1}
    section = (1.5, 1.9, 0.24, 0.16, 0.42, 0.18, 0.28, 3.9, 50, 40, 48, 6)
    bars = {"slab_top_transverse": "Ø12/250", "slab_cantilever_extra": "none"}
    *_, records = verified(EUROCODE, deck, section, bars)
    crowd, axle = (
        next(c for c in records if c.id == name and c.part == "cantilever")
        for name in ("transverse.cantilever", "accidental.footway_axle")
    )
    assert crowd.utilisation[0, 1] < 1 < axle.utilisation[0, 1]
    # A separate plate model gives 18.4 + 45.3 kN·m/m, and the shell model, whose web turns, 18 + 31.
    assert 49e3 < axle.demand[0, 1] < 63.7e3


@pytest.mark.parametrize(("kerb", "passes"), [(0.06, False), (0.15, False), (0.16, True)])
def test_a_low_kerb_lets_the_tandems_onto_the_cantilever(kerb, passes):
    deck = {"span_m": 30, "width_m": 12, "footway_width_m": 2, "barrier_width_m": 0.3, "kerb_height_m": kerb}
    section = (2.13, 1.95, 0.19, 0.14, 0.31, 0.13, 0.28, 5, 50, 40, 56, 4)
    bars = {"slab_top_transverse": ["Ø16/150", "Ø16/250"], "slab_cantilever_extra": "none"}
    _, _, used, _ = verified(SPAIN, deck, section, bars)
    assert used["transverse.cantilever"] < 1 if passes else used["transverse.cantilever"] > 2
    assert (used["accidental.footway_axle"] > 0) == passes


def test_a_slab_sized_for_wheels_in_their_lanes_fails_with_wheels_at_the_kerb_and_the_joint():
    section = (2.14, 1.8, 0.24, 0.15, 0.39, 0.18, 0.36, 5.4, 50, 35, 59, 6)
    bars = {"slab_top_transverse": ["Ø16/175", "Ø12/175"], "slab_cantilever_extra": "none"}
    bars |= {"slab_end_links": "none"}
    _, _, used, records = verified(EUROCODE, {"span_m": 30, "width_m": 11}, section, bars)
    assert {"transverse.cantilever", "shear.free_end"} <= slab_failures(used)
    root = next(c for c in records if c.id == "transverse.cantilever" and c.part == "cantilever")
    # A separate plate model, with the tandem against the kerb, gives 1.19.
    assert np.isclose(root.utilisation[0, 1], 1.19, rtol=0.08)
