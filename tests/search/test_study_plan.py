"""What --vary and --runs accept, and the projects that they lead to."""

from decimal import Decimal

import pytest

from tests.search.study_support import study, write_project
from ubeam_report.errors import InputError
from ubeam_report.inputs.load import load_project
from ubeam_report.resources import EXAMPLES
from ubeam_report.search.study.plan import plan_study


@pytest.fixture
def project(tmp_path):
    return load_project(write_project(tmp_path, search={"limits": {}}))


@pytest.mark.parametrize(
    ("vary", "key", "values"),
    [
        ("span_m=20:40:5", "deck.span_m", "20 25 30 35 40"),
        ("deck.span_m = 20:32:5", "deck.span_m", "20 25 30"),
        ("pavement_m=0.1:0.3:0.1", "deck.pavement_m", "0.1 0.2 0.3"),  # 0.1 + 2 × 0.1 > 0.3 in binary
        ("width_m=[14, 10, 12.5]", "deck.width_m", "10 12.5 14"),
        ("prices.strand=3", "prices.items.strand", "3"),
        ("beam_depth_m.max=1.8,2", "search.limits.beam_depth_m.max", "1.8 2"),
        ("gamma_c=1.35", "overrides.gamma_c", "1.35"),
    ],
)
def test_keys_and_values(project, vary, key, values):
    variation = plan_study(project, vary, 1).variation
    assert (variation.key, variation.values) == (key, tuple(map(Decimal, values.split())))


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("deck.span_m", 22),  # the depth's limit follows
        ("deck.width_m", 14),  # and here the spacing's
        ("deck.beams", 3),
        ("deck.barrier_width_m.left", 0.8),
        ("site.life_years", 50),
        ("materials.strand_diameter_mm", 12.7),
        ("prices.items.beam_concrete_60", 180),  # a new grade for the search
        ("prices.diameter_factors.8", 1.1),
        ("carbon.bar_per_kg", 0.8),
        ("overrides.gamma_traffic", 1.35),
    ],
)
def test_a_task_is_the_project_as_if_its_file_gave_the_value(project, key, value):
    varied = plan_study(project, f"{key}={value}", 1).tasks[0][0].project()
    edited = load_project(project.source, {key: value})
    parts = ("bridge", "site", "construction", "concrete", "traffic", "prices", "carbon", "search")
    assert [getattr(varied, part) for part in parts] == [getattr(edited, part) for part in parts]
    assert [getattr(varied, part) for part in parts] != [getattr(project, part) for part in parts]


def test_the_published_study_is_twelve_runs_at_five_spans_of_the_published_projects():
    plan = plan_study(load_project(EXAMPLES / "paper-study"), None, None)
    assert len({task.fingerprint for row in plan.tasks for task in row}) == 60
    for span, row in zip((20, 25, 30, 35, 40), plan.tasks, strict=True):
        ours, single = row[0].project(), load_project(EXAMPLES / f"paper-{span}m")
        for part in ("bridge", "site", "construction", "concrete", "traffic", "lumped_vehicle", "search"):
            assert getattr(ours, part) == getattr(single, part), part


@pytest.mark.parametrize(
    ("vary", "runs", "message"),
    [
        (None, 1, "Say what to vary"),
        ("span_m", 1, "--vary: expected KEY=VALUES"),
        ("span_m=", 1, "expected start:stop:step or a list"),
        ("span_m=20:40", 1, "expected start:stop:step or a list"),
        ("span_m=20;30", 1, "expected start:stop:step or a list"),
        ("span_m=nan", 1, "expected start:stop:step or a list"),
        ("span_m=20:40:2,5", 1, "with a point for decimals"),
        ("span_m=40:20:5", 1, "going upwards"),
        ("span_m=20:40:0", 1, "going upwards"),
        ("span_m=20:40:0.000000000001", 1, "at most 50 values"),
        ("span_m=20,20.0", 1, "repeats a value"),
        ("spam_m=20", 1, "span_m"),
        ("=20", 1, "no number that the search depends on"),
        ("codes.concrete=1", 1, "no number that the search depends on"),
        ("design.beam_depth_m=2", 1, "no number that the search depends on"),
        ("left=1", 1, "may mean deck.barrier_width_m.left or"),
        ("seed=1,2", 1, "--runs says how many"),
        ("carbon_weight=0,2", 1, "goes from 0"),
        ("span_m=30,300", 1, "--vary: with deck.span_m = 300:"),
        ("beams=2,2.5", 1, "expected a whole number"),
        ("beam_fck_mpa=42", 1, "has no price"),
        ("span_m=30", 0, "--runs: expected 1 to 200"),
        ("span_m=20:40:1", 200, "at most 2000 runs"),
    ],
)
def test_a_bad_study_is_refused_before_any_run(tmp_path, vary, runs, message):
    with pytest.raises(InputError) as refusal:
        study(write_project(tmp_path), vary, runs=runs)
    assert message in str(refusal.value)
    assert not (tmp_path / "out" / "runs").exists()


def test_a_fault_in_the_project_s_own_study_names_its_file(tmp_path):
    with pytest.raises(InputError, match=r"bridge\.yaml: study\.vary: expected KEY=VALUES"):
        study(write_project(tmp_path, study={"vary": "20:40:5"}), None)


def test_seeds_wrap_round_at_the_largest(project):
    last = load_project(project.source, {"search.seed": 2**32 - 1})
    assert [task.project().search.seed for task in plan_study(last, "span_m=30", 2).tasks[0]] == [
        2**32 - 1,
        0,
    ]
