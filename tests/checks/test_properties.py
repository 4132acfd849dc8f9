"""What must hold for any design, on seeded random ones."""

import re
import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import ubeam_report
from tests.references.decks import CODES, FOUR_BEAMS, analysis_of, design_of, project_with, random_designs
from ubeam_report.arrays import take
from ubeam_report.checks.catalogue import SPECS, all_checks
from ubeam_report.checks.record import HOPELESS, Check, result_at, worst
from ubeam_report.codes.registry import CONCRETE_CODES, TRAFFIC_MODELS
from ubeam_report.resources import TEMPLATES
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.sizing.bars import size

DECKS = {
    "short and narrow": {"deck.span_m": 12, "deck.width_m": 7},
    "four beams, late slab": FOUR_BEAMS
    | {"construction.slab_age_days": 200, "construction.opening_age_days": 260},
    "long and wide": {"deck.span_m": 45, "deck.width_m": 24, "deck.beams": 6},
}
# A web near crushing takes a steeper strut, which trades the chords' force for more links.
EASED_BY_A_STEEPER_STRUT = (
    "bending.composite",
    "shear.bearing_tie",
    "torsion.top_chord",
    "torsion.interaction",
)


def _checks(project, designs):
    """With the same bars in every design."""
    bars = take(design_of(project).reinforcement(), np.zeros(len(designs), dtype=np.intp))
    return list(all_checks(analysis_of(project, designs), bars))


@pytest.mark.parametrize("extremes", [False, True], ids=["anywhere", "corners"])
@pytest.mark.parametrize("deck", DECKS)
@pytest.mark.parametrize("code", CODES)
def test_no_design_in_range_gives_nan_or_a_warning(code, deck, extremes):
    project = project_with(code, DECKS[deck])
    with warnings.catch_warnings(action="error"):
        analysis = analysis_of(project, random_designs(project, 40, seed=3, extremes=extremes))
        checks = list(all_checks(analysis, size(analysis, {}, {}).bars))
        broken = {
            c.id for c in checks for v in (c.demand, c.limit, c.utilisation) if not np.isfinite(v).all()
        }
    assert broken == set()


def test_a_result_that_is_not_a_number_fails():
    check = Check("bending.composite", np.array([[1.0, 1.0]]), np.array([[2.0, np.nan]]), "N·mm")
    assert worst([check], 1) == HOPELESS
    assert not result_at(check, 1, "").ok


@pytest.mark.parametrize("code", CODES)
def test_a_design_gives_the_same_result_alone_and_in_any_batch(code):
    project = project_with(code, FOUR_BEAMS if code == CODES[-1] else {})
    designs, evaluator = random_designs(project, 24, seed=5), Evaluator(project)
    together, checks = evaluator.evaluate(designs), _checks(project, designs)
    shuffled = np.random.default_rng(1).permutation(len(designs))[:9]
    for rows in (shuffled, *shuffled[:3, None]):
        apart = evaluator.evaluate(take(designs, rows))
        # Sums of a different length may round differently in the last bits.
        np.testing.assert_allclose(apart.objective, together.objective[rows], rtol=1e-12)
        for name, choices in apart.choices.items():
            np.testing.assert_array_equal(choices, together.choices[name][rows], name)
        for one, batch in zip(_checks(project, take(designs, rows)), checks, strict=True):
            np.testing.assert_allclose(
                worst([one], len(rows)),
                worst([batch], len(designs))[rows],
                rtol=1e-9,
                atol=1e-12,
                err_msg=one.id,
            )


def _traffic_times(project, factor):
    traffic = project.traffic
    loads = [
        n for n in vars(traffic) if re.fullmatch(r"alpha_.*|.*(vehicle|axle)_kn|(uniform|footway)_kn_m2", n)
    ]
    return replace(project, traffic=replace(traffic, **{n: factor * getattr(traffic, n) for n in loads}))


def _demands(project, designs):
    """By check, place and design. A deflection counts in its worse sense."""
    found = {}
    for check in _checks(project, designs):
        found.setdefault(check.id, []).append(check.demand)
    found["deflection.instantaneous"] = [np.maximum(*found["deflection.instantaneous"])]
    return [(check_id, demand) for check_id, demands in found.items() for demand in demands]


@pytest.mark.parametrize("code", CODES)
def test_more_traffic_never_lowers_a_demand(code):
    light = project_with(code, FOUR_BEAMS)
    projects, designs = (light, _traffic_times(light, 1.3)), random_designs(light, 24, seed=7)
    before, after = (analysis_of(project, designs).truss.cot_theta for project in projects)
    assert (after <= before).all()
    lowered, raised = set(), set()
    for (check_id, less), (_, more) in zip(
        *(_demands(project, designs) for project in projects), strict=True
    ):
        falls = more < less - 1e-9 * np.abs(less)
        if check_id in EASED_BY_A_STEEPER_STRUT:
            falls &= after == before
        lowered |= {check_id} if np.any(falls) else set()
        raised |= {check_id.partition(".")[0]} if np.any(more > less) else set()
    assert lowered == set()
    assert raised >= {check.partition(".")[0] for check in SPECS} - {"handling", "detailing"}


@pytest.mark.parametrize("change", [{"deck.pavement_m": 0.14}, {"deck.barrier_load_kn_m": 12}], ids=str)
@pytest.mark.parametrize("code", CODES)
def test_more_dead_load_never_lowers_the_design_moment_or_shear(code, change):
    """Other demands may fall: dead load relieves the prestress, and a barrier the slab between the beams."""
    designs = random_designs(project_with(code), 16, seed=11)
    light, heavy = (analysis_of(project_with(code, changes), designs) for changes in ({}, change))
    assert (
        heavy.combine.moment(heavy.actions.moment)[:, -1] > light.combine.moment(light.actions.moment)[:, -1]
    ).all()
    assert (heavy.truss.shear[:, 0] > light.truss.shear[:, 0]).all()


def test_checks_and_templates_never_ask_which_code_is_in_use():
    package = Path(ubeam_report.__file__).parent
    files = [
        path
        for folder in ("checks", "mechanics", "solvers", "loads")
        for path in (package / folder).rglob("*.py")
    ]
    templates = list(TEMPLATES.rglob("*.j2"))
    names = "|".join(map(re.escape, [*CONCRETE_CODES, *TRAFFIC_MODELS]))
    holder = r"\b(code|concrete|traffic)"
    asking = re.compile(
        rf"""["']({names})["']|{holder}\.name\s*(==|!=|in\b|not in\b|\.startswith)|{holder}\s*[=!]="""
        rf"|(isinstance|type)\([\w.]*{holder}\b|codes\.(ehe08|en1992|codigo_estructural|traffic\.(iap|en))"
    )
    assert templates
    assert [path.name for path in files + templates if asking.search(path.read_text("utf-8"))] == []
