"""What must hold for any design, on seeded random ones."""

import re
import warnings
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import ubeam_report
from tests.references.decks import CODES, FOUR_BEAMS, analysis_of, design_of, project_with, random_designs
from ubeam_report.arrays import take
from ubeam_report.checks.catalogue import SPECS, all_checks
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check, result_at, worst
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
MAY_FALL_BUT_NEVER_MEND = (
    # Once the screening rule fails, the demand is that of the damage sum.
    "fatigue.concrete",
    "fatigue.web_struts",
    # A crack that rises relieves the top of the beam.
    "stress.service_compression",
    "stress.top_tension",
    # Another placing of the traffic comes to govern, with less shear and more torque or the reverse.
    "shear.flange_steel",
    "torsion.flange_links",
    "torsion.interaction",
)


def _checks(project, designs, *, flat_strut=False):
    """With the same bars in every design."""
    bars = take(design_of(project).reinforcement(), np.zeros(len(designs), dtype=np.intp))
    analysis = analysis_of(project, designs)
    if flat_strut:
        analysis = replace(analysis, truss=replace(analysis.truss, chosen=True))
    return list(all_checks(analysis, bars))


def _worst_by_id(project, designs):
    """A batch leaves out a record that applies to none of its designs, so those are 0."""
    found = defaultdict(lambda: np.zeros(len(designs)))
    for check in _checks(project, designs):
        key = (check.id, check.part, check.stage)
        found[key] = np.maximum(found[key], worst([check], len(designs)))
    return found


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
    together, checks = evaluator.evaluate(designs), _worst_by_id(project, designs)
    shuffled = np.random.default_rng(1).permutation(len(designs))[:9]
    for rows in (shuffled, *shuffled[:3, None]):
        apart = evaluator.evaluate(take(designs, rows))
        # Sums of a different length may round differently in the last bits.
        np.testing.assert_allclose(apart.objective, together.objective[rows], rtol=1e-12)
        for name, choices in apart.choices.items():
            np.testing.assert_array_equal(choices, together.choices[name][rows], name)
        alone = _worst_by_id(project, take(designs, rows))
        for key in checks.keys() | alone.keys():
            np.testing.assert_allclose(alone[key], checks[key][rows], rtol=1e-9, atol=1e-12, err_msg=str(key))


def _traffic_times(project, factor):
    traffic = project.traffic
    loads = [
        n for n in vars(traffic) if re.fullmatch(r"alpha_.*|.*(vehicle|axle)_kn|(uniform|footway)_kn_m2", n)
    ]
    return replace(project, traffic=replace(traffic, **{n: factor * getattr(traffic, n) for n in loads}))


def _greatest(project, designs):
    """The greatest demand and utilisation of each check's records for one part, by design and place."""
    found = {}
    for check in _checks(project, designs, flat_strut=True):
        values = np.array(np.broadcast_arrays(np.where(check.applies, check.demand, 0.0), check.utilisation))
        key = (check.id, check.part, check.stage, check.unit, values.shape)
        found[key] = np.maximum(found.get(key, values), values)
    return found


@pytest.mark.parametrize("code", CODES)
def test_more_traffic_never_lowers_a_demand(code):
    pad = {"along_mm": 300, "across_mm": 400, "layers": 5}
    light = project_with(code, FOUR_BEAMS | {"bearings.pad": pad})
    projects, designs = (light, _traffic_times(light, 1.3)), random_designs(light, 24, seed=7)
    before, after = (analysis_of(project, designs).truss.cot_theta for project in projects)
    assert (after <= before).all()
    lowered, raised = set(), set()
    lighter, heavier = (_greatest(project, designs) for project in projects)
    for key, (less, used_less) in lighter.items():
        check_id, (more, used_more) = key[0], heavier.get(key, (0 * less, 0 * less))
        falls = more < less - 1e-9 * np.abs(less)
        if check_id in MAY_FALL_BUT_NEVER_MEND:
            falls = (used_less > PASS_MARK) & (used_more <= PASS_MARK)
        if check_id in EASED_BY_A_STEEPER_STRUT:
            falls &= after == before
        lowered |= {check_id} if np.any(falls) else set()
        raised |= {check_id.partition(".")[0]} if np.any(more > less) else set()
    assert lowered == set()
    assert raised >= {check.partition(".")[0] for check in SPECS} - {"handling", "detailing", "accidental"}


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
