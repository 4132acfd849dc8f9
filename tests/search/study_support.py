"""A project whose search takes a moment, and studies made without any search."""

import time
from decimal import Decimal
from pathlib import Path

import yaml

import ubeam_report
from ubeam_report.inputs.load import load_project
from ubeam_report.search.study.findings import Case, Study
from ubeam_report.search.study.saved import read_run
from ubeam_report.search.study.variation import read_variation

FORMAT_1 = Path(__file__).with_name("study_format_1")
# A few decks of one section, since each other section would go to the shell,
# of which some pass at every span from 26 to 30 m and none at 44 m.
LIMITS = {
    "beam_depth_m": 2.0,
    "bottom_width_m": 2.0,
    "bottom_thickness_m": 0.22,
    "web_thickness_m": 0.16,
    "top_flange_width_m": 0.45,
    "top_flange_thickness_m": 0.18,
    "slab_thickness_m": 0.28,
    "beam_spacing_m": 5.8,
    "beam_fck_mpa": 50,
    "slab_fck_mpa": 30,
    "bottom_strands": [52, 56],
    "top_strands": 10,
    "sleeved_segments": 4,
}


def write_project(folder, **sections):
    project = {
        "project": {"name": "Overpass", "date": "2026-01-15"},
        "codes": {"concrete": "EHE-08", "actions": "IAP-98"},
        "deck": {"span_m": 30, "width_m": 12},
        "search": {"population": 4, "generations": 1, "limits": LIMITS},
    }
    for name, keys in sections.items():
        project[name] = project.get(name, {}) | keys
    path = folder / "bridge.yaml"
    path.write_text(yaml.safe_dump(project), encoding="utf-8")
    return path


def study(project, vary, **options):
    """Through the public call, into the folder `out` beside the project."""
    options = {"runs": 1, "jobs": 1, "formats": "json", "output": project.parent / "out"} | options
    return ubeam_report.study(project, vary=vary, **options)


def saved_runs(project):
    return sorted((project.parent / "out" / "runs").glob("*.json"))


def stored_study(changes=None):
    """Two runs at each of 26, 28, 30 and 44 m. Those at 44 m fail."""
    project = load_project(FORMAT_1, changes)
    variation = read_variation(project.study.vary, project, "")
    runs = sorted(map(read_run, (FORMAT_1 / "runs").iterdir()), key=lambda run: run.seed)
    cases = (Case(span, tuple(run for run in runs if run.span_m == span)) for span in variation.values)
    return Study(project, variation, tuple(cases))


def invented_study(key, rows, changes=None):
    """`rows` maps each value to its runs, each given as the fields in which it differs from a stored run."""
    stored = stored_study(changes)
    fields = stored.cases[0].runs[0].model_dump()
    cases = tuple(
        Case(Decimal(str(value)), tuple(type(stored.cases[0].runs[0])(**fields | run) for run in runs))
        for value, runs in rows.items()
    )
    variation = read_variation(f"{key}={','.join(map(str, rows))}", stored.project, "")
    return Study(stored.project, variation, cases)


def wait_until(condition, seconds=180):
    """The limit only keeps a broken test from hanging."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)
    return found
