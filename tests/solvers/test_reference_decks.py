"""Whole decks under one IAP-98 vehicle and under their pavement, against OpenSees shell elements.

`benchmarks/shell_reference.py` writes the two tables, and says how its decks are modelled and loaded. The
first four square designs are those of Martí, Yepes, González-Vidosa and Luz (2014).
`pytest -rP` prints the ratios.
"""

import csv
import json
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest
import yaml

import ubeam_report
from ubeam_report.inputs.load import project_from_document
from ubeam_report.loads.cases import band_cases, loading_of
from ubeam_report.loads.surface import pavement
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.mechanics.sections import sections_of
from ubeam_report.solvers.design_model import response_of
from ubeam_report.solvers.grillage.positions import single_loads
from ubeam_report.solvers.shell.deck import Fineness, plates_of, shell_of
from ubeam_report.solvers.shell.midspan import single_effects
from ubeam_report.solvers.shell.response import shell_effects
from ubeam_report.solvers.transverse.section import cross_section


def _table(name):
    with Path(__file__).with_name(name).open(encoding="utf-8") as file:
        rows = {row.pop("name"): row for row in csv.DictReader(file)}
    return {
        name: {
            key: [*map(float, text.split())] if " " in text else json.loads(text) for key, text in row.items()
        }
        for name, row in rows.items()
    }


SQUARE, SKEWED = _table("reference_decks.csv"), _table("skew_decks.csv")
# For the design model: the least and greatest ratio, and an excess (kNm/m) that is always accepted.
ACROSS = {
    "cantilever": ("vehicle.cantilever_moment_knm_m", 0.95, 1.30, 8),
    "sagging": ("vehicle.slab_sagging_knm_m", 0.95, 1.30, 8),
    "hogging": ("vehicle.slab_hogging_knm_m", 0.95, 1.30, 8),
    "web": ("vehicle.web_moment_knm_m", 0.90, 1.50, 5),
}
# The least and the greatest difference of each figure of `_differences`.
ACCEPTED = {
    "design model": ((-0.03, 0.10), (-0.03, 0.10), (-0.20, 0.20), (-0.05, 0.15), (-0.10, 0.10)),
    "shell": ((-0.04, 0.04), (-0.04, 0.04), (-0.06, 0.06), (-0.06, 0.06), (-0.06, 0.06)),
}


def _document(row):
    """The project file of a table's row. Its bearings are rigid unless the row says otherwise."""
    document = {
        "codes": {"concrete": "EHE-08", "actions": "IAP-98"},
        "deck": {"pavement_m": 0.09, "barrier_width_m": 0.5},
        "bearings": {"stiffness_kn_mm": 1e6},
        "prices": {"items": {"beam_concrete_60": 200}},
        "design": {"sleeved_segments": [0, 0]},
    }
    for key, value in row.items():
        section, name = key.split(".")
        if section in document:
            document[section][name] = value
    return document


def _deck(row):
    project = project_from_document(_document(row))
    project = project.for_design(project.design)
    return project, geometry_of_design(project, project.design)


@cache
def _single_loads(name, model):
    project, geometry = _deck(SKEWED[name])
    bridge, traffic = project.bridge, project.traffic.lone_vehicle()
    if model == "design model":
        return single_loads(replace(project, traffic=traffic), geometry, sections_of(project, geometry))
    shell = shell_of(plates_of(project, geometry, cross_section(project, geometry)), Fineness())
    paved = band_cases(*pavement(bridge, traffic))
    return single_effects(shell, loading_of(bridge, traffic, False).vehicle, paved)


def _figures(loads):
    """In the order and the units of the table's columns."""
    moments = [np.ravel(moment) / 1e6 for moment in (loads.pavement_moment, loads.vehicle_moment)]
    reactions = (loads.pavement_reactions, loads.greatest_reaction, loads.least_reaction)
    return [*moments, *(np.ravel(reaction) / 1e3 for reaction in reactions)]


def _differences(row, figures):
    """Moments count against their own reference, and reactions against the largest of their load."""
    paved, greatest = row["pavement.reactions_kn"], row["vehicle.greatest_reaction_kn"]
    moments = [row[f"{load}.beam_moment_knm"] for load in ("pavement", "vehicle")]
    expected = (*moments, paved, greatest, row["vehicle.least_reaction_kn"])
    scales = (*moments, max(paved), greatest, greatest)
    return [np.subtract(*pair) / scale for *pair, scale in zip(figures, expected, scales, strict=True)]


@pytest.mark.parametrize("model", ACCEPTED)
@pytest.mark.parametrize("name", SKEWED)
def test_a_deck_on_springs_has_the_reference_moments_and_reactions(name, model):
    differences = _differences(SKEWED[name], _figures(_single_loads(name, model)))
    print(*(f"{100 * max(one, key=abs):+.1f} %" for one in differences))
    for difference, (least, most) in zip(differences, ACCEPTED[model], strict=True):
        assert least <= difference.min()
        assert difference.max() <= most


def test_results_json_holds_those_figures_for_both_models(tmp_path):
    name = "minus 45 degrees on single pads"
    (tmp_path / "bridge.yaml").write_text(yaml.safe_dump(_document(SKEWED[name])), "utf-8")
    ubeam_report.check(tmp_path, tmp_path / "out", formats="json")
    results = json.loads((tmp_path / "out" / "results.json").read_bytes())
    for model, block in (("design model", results), ("shell", results["shell"])):
        paved, vehicle = block["pavement"], block["vehicle"]
        printed = [paved["beam_moment_knm"], vehicle["beam_moment_knm"], *paved["reactions_kn"]]
        printed += [vehicle["greatest_reaction_kn"], vehicle["least_reaction_kn"]]
        assert printed == pytest.approx(np.hstack(_figures(_single_loads(name, model))), rel=1e-6)


@pytest.mark.parametrize("name", SQUARE)
def test_a_square_deck_has_the_reference_moments_across_it(name):
    row = SQUARE[name]
    project, geometry = _deck(row)
    local, shell = response_of(project, geometry).local, shell_effects(project, geometry)
    for demand, (key, least, most, excess) in ACROSS.items():
        ours, by_shell = (
            getattr(local, demand).peak_vehicle[0, -1] / 1e3,
            shell.local.at_midspan[demand] / 1e3,
        )
        print(f"{demand}: {ours / row[key]:.3f} {by_shell / row[key]:.3f}")
        assert least * row[key] <= ours <= max(most * row[key], row[key] + excess), demand
        # Another element, and other steps of the vehicle, move a local peak.
        assert by_shell == pytest.approx(row[key], rel=0.05), demand
    in_beam = single_loads(project, geometry, sections_of(project, geometry)).vehicle_moment.item()
    ratios = np.array([in_beam, shell.vehicles.resultant_moment]) / 1e6 / row["vehicle.beam_moment_knm"]
    print("beam: {:.3f} {:.3f}".format(*ratios))
    assert 0.97 <= ratios[0] <= 1.08
    assert ratios[1] == pytest.approx(1, abs=0.04)


@pytest.mark.parametrize("name", SQUARE)
def test_the_bare_beam_has_the_reference_properties(name):
    bare = sections_of(*_deck(SQUARE[name])).bare
    found = [bare.area.item() / 1e6, bare.centroid.item() / 1e3, bare.inertia.item() / 1e12]
    # The table has five decimals.
    assert found == pytest.approx([value for key, value in SQUARE[name].items() if "beam." in key], abs=1e-5)
