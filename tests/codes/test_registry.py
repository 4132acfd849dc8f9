"""What must hold for every registered code."""

import inspect
import runpy
from dataclasses import astuple, fields, is_dataclass, replace
from itertools import product
from pathlib import Path

import numpy as np
import pytest

from ubeam_report.codes.beam_clauses import BeamClauses
from ubeam_report.codes.concrete import ConcreteCode, Conditions, Steel
from ubeam_report.codes.constants import constants_of
from ubeam_report.codes.formula import call_of, recording
from ubeam_report.codes.practice import Practice
from ubeam_report.codes.registry import CONCRETE_CODES, TRAFFIC_MODELS
from ubeam_report.documents.language import LANGUAGES, Language, catalogue

STEEL = Steel(500, 1860, 1640, 15.2, 140, 1.101)
CODES = [code(steel=STEEL) for code in CONCRETE_CODES.values()]
MODELS = [model() for model in TRAFFIC_MODELS.values()]
DOCS = Path(__file__).parents[2] / "docs"
# The beam's clauses take a whole crack zone, and have tests of their own.
METHODS = sorted(
    ConcreteCode.__abstractmethods__ - BeamClauses.__abstractmethods__ - {"clause", "for_situation"}
)
every_code = pytest.mark.parametrize("code", CODES, ids=lambda code: code.name)

# Wider than any deck needs. Each argument is drawn on its own, so impossible pairs occur too.
RANGES = {
    **dict.fromkeys(("fck", "fck_release"), (12, 80)),
    **dict.fromkeys(("h0", "b0", "d", "h", "h_e", "x", "side", "thinner", "thickness"), (50, 3000)),
    **dict.fromkeys(("b", "u_e", "transfer", "e"), (100, 12_000)),
    **dict.fromkeys(("sigma", "sigma_s", "sigma_sr", "delta_sigma"), (0, 1900)),
    **dict.fromkeys(("sigma_cp", "sigma_min", "sigma_max", "sigma_3"), (-10, 70)),
    **dict.fromkeys(("V", "V_max", "V_c", "P", "flow", "A", "A_e"), (1, 1e7)),
    **dict.fromkeys(("T", "T_max", "W"), (1, 1e10)),
    **dict.fromkeys(("rho", "rho_l"), (0, 0.05)),
    **dict.fromkeys(("area", "tau"), (0.01, 10)),
    **dict.fromkeys(("a_v", "a", "c_1", "c_2"), (0, 3000)),
    "stress": (0, 435),
    "k_c": (0, 1),
    "A_ct": (50, 500),
    "rho_w": (0, 0.02),
    "v_min": (-300, 300),
    "v_Rd_c": (1, 500),
    "cot_theta": (1, 2.5),
    "cover": (10, 80),
    "diameter": (6, 32),
    "spacing": (50, 400),
}
CHOICES = {
    **dict.fromkeys(
        ("ultimate", "sudden", "in_bending", "in_tension", "good_bond", "main", "strut"), (True, False)
    ),
    **dict.fromkeys(("t0", "ts"), (0.5, 28)),
    "t": (28, 36_500),
    "age": (0.2, 3, 1000),
    "hours": (0, 72, np.inf),
    "humidity": (20, 100),
    "cement": ("slow", "rapid"),
    "span": (12_000,),
    "aggregate": (20,),
    "life_years": (50, 100),
    "kind": ("bar", "link", "strand"),
    "member": ("beam", "strand", "slab"),
}


def results(code, method):
    """Every value that a method returns over the ranges, their ends included, and over all choices."""
    rng = np.random.default_rng(8)
    names = list(inspect.signature(getattr(code, method)).parameters)
    arrays = {
        name: np.interp(rng.uniform(-0.2, 1.2, (40, 5)), (0, 1), RANGES[name])
        for name in names
        if name in RANGES
    }
    choices = {name: (CHOICES | {"exposure": code.exposures})[name] for name in names if name not in RANGES}
    for chosen in product(*choices.values()):
        result = getattr(code, method)(**arrays, **dict(zip(choices, chosen, strict=True)))
        parts = (
            astuple(result) if is_dataclass(result) else result if isinstance(result, tuple) else (result,)
        )
        yield from (part for part in parts if part is not None and not isinstance(part, str))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("method", METHODS)
@every_code
def test_no_input_gives_nan_or_a_warning(code, method):
    unbounded = method in {"steel_strain_limit", "beam_crack_rule"}
    signed = method in {"concrete_fatigue", "strut_fatigue"}
    for value in results(code, method):
        assert unbounded or np.isfinite(value).all()
        assert signed or np.all(value >= 0)


@pytest.mark.parametrize("method", ["web_crushing", "torsion_crushing"])
@every_code
def test_a_crushed_web_keeps_a_positive_resistance_to_divide_by(code, method):
    assert all(np.all(value > 0) for value in results(code, method))


@every_code
def test_recording_changes_no_value(code):
    for method in METHODS:
        plain = list(results(code, method))
        with recording():
            np.testing.assert_equal(list(results(code, method)), plain)


@pytest.mark.parametrize(("code", "clause"), list(zip(CODES, ("39.8", "B.1", "B.1"), strict=True)))
def test_a_common_formula_is_recorded_under_the_clause_of_the_code_in_use(code, clause):
    with recording():
        call = call_of(code.creep(fck=40, h0=200, humidity=70, t=1000, t0=3, cement="rapid"))
    assert call.clause == clause
    assert call_of(call.arguments["phi_0"]).symbol == "phi_0"


@every_code
def test_a_common_result_takes_the_symbol_under_which_the_code_uses_it(code):
    with recording():
        call = call_of(code.web_crushing(fck=40, b0=300, d=1400, sigma_cp=5, cot_theta=2))
    recorded = {name: call_of(value).symbol for name, value in call.arguments.items() if call_of(value)}
    assert recorded.keys() & {"K", "alpha_cw"}
    assert list(recorded) == list(recorded.values())


@every_code
def test_pairs_and_defaults_exist(code):
    assert set(code.traffic_models) <= set(TRAFFIC_MODELS)
    assert code.default_exposure in code.exposures


@pytest.mark.parametrize("code", CODES + MODELS, ids=lambda code: code.name)
def test_every_field_is_a_constant_inside_its_range(code):
    constants = constants_of(code)
    assert {c.name for c in constants} == {f.name for f in fields(code)} - {"steel", "conditions"}
    assert [c.name for c in constants if not c.low <= c.default <= c.high] == []


@every_code
def test_every_constant_moves_a_result_or_is_read_by_the_checks(code):
    def everything(changed):
        unmarked = replace(changed.for_situation("accidental"), conditions=Conditions(quality_marks=False))
        values = [v for method in METHODS for v in results(changed, method)]
        values += [unmarked.released_strand_limit(), unmarked.gamma_c, unmarked.gamma_s]
        return np.concatenate([np.ravel(v) for v in values])

    read_by_checks = {f.name for f in fields(ConcreteCode)}
    # The Eurocode's joint has no cohesion, so its factor needs a share to act on.
    base = {"joint_dynamic_share": 0.5}
    before = everything(type(code)(steel=STEEL, **base))
    for c in constants_of(code):
        if c.name not in read_by_checks:
            value = c.high if c.default == c.low else c.low
            after = everything(type(code)(steel=STEEL, **base | {c.name: value}))
            assert not np.array_equal(after, before), c.name


def test_an_override_key_belongs_to_concrete_or_to_traffic_and_has_one_unit():
    concrete, traffic = (
        {(c.name, c.unit) for x in group for c in constants_of(x)} for group in (CODES, MODELS)
    )
    assert len(concrete) + len(traffic) == len({name for name, _ in concrete | traffic})


def test_every_constant_has_its_meaning_in_every_language():
    keys = {f"constant.{c.name}" for code in [*CODES, *MODELS, Practice()] for c in constants_of(code)}
    assert keys == {key for key in catalogue() if key.startswith("constant.")}
    assert all(Language(language).text(key) for key in keys for language in LANGUAGES)


def test_the_manual_lists_the_current_constants():
    script = runpy.run_path(str(DOCS / "list_constants.py"))
    page = script["PAGE"].read_text(encoding="utf-8")
    assert page == script["updated"](page), "run: python docs/list_constants.py"
