"""A checker with a pocket calculator: every number is taken from the printed page, and none from the code."""

import importlib
import math
import pkgutil
import re
from decimal import Decimal
from itertools import pairwise

import numpy as np
import pytest

import ubeam_report
from tests.documents.report_pages import DECKS, of_class, plain, report_of, result_of, rows_of, text_of
from ubeam_report.arrays import at_least
from ubeam_report.checks.audit import audited_id
from ubeam_report.checks.record import Check, result_at
from ubeam_report.codes.formula import formula, recording
from ubeam_report.codes.registry import CONCRETE_CODES, TRAFFIC_MODELS
from ubeam_report.codes.units import Mm, Mm4, MPa, Nmm, Ratio
from ubeam_report.documents.language import Language
from ubeam_report.documents.report.checks import CheckText
from ubeam_report.documents.report.expression import source_of
from ubeam_report.documents.report.working import Working

KEYS = {"min": min, "max": max, "ln": math.log, "abs": abs} | {
    name: getattr(math, name) for name in ("exp", "cosh", "sqrt", "cbrt", "floor", "pi")
}
SIGNS = {"·": "*", "×": "*", ";": ",", "≤": "<=", "≥": ">=", "π": "pi", "√": "sqrt", "∛": "cbrt", "í": "i"}
SIGNS |= {"á": "a", "⌊": "floor(", "⌋": ")", "\xa0": " ", "\u202f": " "}
TO_N_AND_M = {"N": 1, "kN": 1e3, "MN": 1e6, "m": 1, "mm": 1e-3, "MPa": 1e6, "GPa": 1e9}
POWERS = {"⁻¹": "**-1", "²": "**2", "³": "**3", "⁴": "**4", "⁶": "**6", "·": "*"}


def keystrokes(element):
    kind = element.get("class")
    if kind == "unit":
        return ""
    if kind == "fraction":
        return "(({})/({}))".format(*map(keystrokes, element))
    inside = (element.text or "") + "".join(keystrokes(child) + (child.tail or "") for child in element)
    return f"**({inside})" if element.tag == "sup" else f"({inside})" if kind == "radicand" else inside


def calculated(element, language):
    keys = plain(keystrokes(element), language).translate(str.maketrans(SIGNS))
    return eval(re.sub(r"\|([^|]*)\|", r"abs(\1)", keys), {"__builtins__": {}}, KEYS)


def unit_of(element):
    """The size of a number's unit, in N and m."""
    (unit,) = of_class(element, "unit")
    keys = text_of(unit)
    for sign, power in POWERS.items():
        keys = keys.replace(sign, power)
    return eval(keys, {"__builtins__": {}}, TO_N_AND_M)


def last_digit(element, language):
    digits, _, power = plain(keystrokes(element), language).partition("×10**")
    return 10.0 ** (Decimal(digits).as_tuple().exponent + int(power.strip("()") or 0))


def test_the_decks_reach_every_code():
    projects = [result_of(deck).project for deck in DECKS]
    assert {type(project.concrete) for project in projects} == set(CONCRETE_CODES.values())
    assert {type(project.traffic) for project in projects} == set(TRAFFIC_MODELS.values())


@pytest.mark.parametrize("deck", DECKS)
def test_each_printed_substitution_gives_the_printed_result(deck):
    language, repeated = result_of(deck).project.info.language, 0
    for step in of_class(report_of(deck), "step"):
        for condition in of_class(step, "condition"):
            assert calculated(condition, language) is True, text_of(step)
        for numbers in of_class(step, "numbers"):
            (result,) = of_class(step, "result")
            printed, repeated = calculated(result, language), repeated + 1
            # Half a unit of the last digit is what rounding allows; the rest is the floats' own noise.
            slack = 0.5 * last_digit(result, language) + 1e-10 * abs(printed)
            for shown in of_class(step, "calculated"):
                factor = unit_of(result) / unit_of(shown)
                assert calculated(shown, language) == pytest.approx(printed * factor), text_of(step)
                printed, slack = printed * factor, slack * factor
            assert abs(calculated(numbers, language) - printed) <= slack, text_of(step)
    assert repeated > 250


@pytest.mark.parametrize("deck", DECKS)
def test_each_check_is_worked_and_its_sides_give_its_utilisation(deck):
    result = result_of(deck)
    language = result.project.info.language
    blocks = {block.get("id"): block for block in report_of(deck).iter()}
    following = {one: after for body in report_of(deck).iter("tbody") for one, after in pairwise(body)}
    for found in result.verification.results:
        if found.status == "not_applicable":
            continue
        block = blocks["check-" + found.id.replace(".", "-")]
        if found.check.family == "audit" and block.tag != "div":
            continue
        status = "advised" if found.status == "warning" else found.status
        assert of_class(block, "status")[0].get("class") == f"status {status}"
        assert found.clause in text_of(of_class(following.get(block, block), "place")[0])
        if found.utilisation is not None and 0 < found.utilisation <= 100:
            # A brief check is a row of a table.
            cells = (
                block[1:4]
                if block.tag == "tr"
                else [*of_class(block, "side"), of_class(block, "outcome")[0][0]]
            )
            demand, limit, printed = (float(plain(text_of(cell).split()[0], language)) for cell in cells)
            # A pass is rounded to three decimals, and a failure rounded up to them.
            low, high = (-0.0005, 0.0005) if found.ok else (0, 0.001)
            assert low - 1e-9 <= printed - demand / limit <= high + 1e-9, text_of(block)
            assert (printed <= 1) == (demand <= limit) == found.ok, text_of(block)


@pytest.mark.parametrize("deck", DECKS)
def test_no_moment_is_substituted_in_newton_millimetres(deck):
    steps = of_class(report_of(deck), "step")
    assert not [text_of(step) for step in steps if "N·mm" in text_of(step)]
    assert sum("kN·m" in text_of(step) for step in steps) > 50


@pytest.mark.parametrize("deck", [deck for deck in DECKS if deck != "hopeless"])
def test_the_printed_curvatures_add_up_to_the_printed_deflections(deck):
    language, span = result_of(deck).project.info.language, result_of(deck).project.bridge.span / 1000
    _, *rows, totals = rows_of(of_class(report_of(deck), "curvatures")[0])
    _, weights, *stages = np.array([[float(plain(cell, language)) for cell in row] for row in rows]).T
    # A uniform curvature deflects a simple span by L²/8 times as much. Each weight is rounded to 0.001 m².
    assert weights.sum() == pytest.approx(span**2 / 8, abs=0.0005 * len(rows))
    for curvatures, total in zip(stages, totals[2:], strict=True):
        assert weights @ curvatures / 1000 == pytest.approx(float(plain(total, language)), abs=0.02)


@pytest.mark.parametrize("utilisation", [1.004, 1.0004, 1.000004])
def test_a_failure_never_prints_as_one(utilisation):
    check = CheckText(
        result_at(Check("fatigue.links", 150 * utilisation, 150.0, "MPa"), 0, ""), Language("en")
    )
    assert check.utilisation == ("1.004" if utilisation == 1.004 else "1.001")
    demand, limit = (float(side.split()[0]) for side in check.sides)
    assert demand > limit


def test_every_formula_of_the_program_can_be_printed():
    """Also those that only a rare deck would bring into a report."""
    found = set()
    for package in ("codes", "mechanics", "loads", "checks"):
        path = importlib.import_module(f"{ubeam_report.__name__}.{package}").__path__
        for module in pkgutil.walk_packages(path, f"{ubeam_report.__name__}.{package}."):
            members = vars(importlib.import_module(module.name)).values()
            found |= {m.__wrapped__ for m in members if _code_of(m) is _code_of(_difference)}
    assert len([source_of(function) for function in found]) > 100


def _code_of(function):
    return getattr(function, "__code__", None)


@formula("sigma", "1.2")
def _difference(*, a: MPa, b: MPa) -> MPa:
    return a - b


@formula("x")
def _quotient_first(*, a: Mm, b: Ratio, c: Ratio) -> Mm:
    return a / b * c / 2


@formula("x")
def _looping(*, a: Mm) -> Mm:
    return sum(a for _ in range(2))


@formula("sigma")
def _bending(*, M: Nmm, c: Mm, I: Mm4) -> MPa:
    return M * c / I


@formula("k")
def _size_factor(*, d: Mm) -> Ratio:
    return 1 + 200 / d


@formula("d")
def _guarded(*, h: Mm, c: Mm) -> Mm:
    return at_least(h - c, 1)


@formula("sigma_pi")
def _from_difference(*, a: MPa, k: Ratio) -> MPa:
    return k * a


def steps_of(function, **arguments):
    with recording():
        return Working(Language("en")).of(function(**arguments)).steps


def test_a_small_difference_gets_the_digits_that_it_needs():
    (step,) = steps_of(_difference, a=1234.5678, b=1234.1234)
    assert step.numbers.striptags() == "1,234.5678 MPa − 1,234.1234 MPa"
    assert (step.result.striptags(), step.clause) == ("0.444 MPa", "1.2")


def test_a_stress_is_worked_in_kilonewtons_and_metres_and_then_restated():
    (step,) = steps_of(_bending, M=1032.8e6, c=500.0, I=0.25e12)
    assert step.numbers.striptags() == "1,033 kN·m · 0.5 m0.25 m⁴"
    assert (step.calculated.striptags(), step.result.striptags()) == ("2,066 kN/m²", "2.066 MPa")


def test_a_clause_whose_constant_hides_a_unit_keeps_that_unit():
    (step,) = steps_of(_size_factor, d=4000.0)
    assert "4,000 mm" in step.numbers.striptags() and step.result.striptags() == "1.05"


def test_a_quotient_on_one_line_is_bracketed_before_a_factor():
    (step,) = steps_of(_quotient_first, a=6.0, b=2.0, c=3.0)
    assert step.symbols.striptags().startswith("(a/b) · c")


def test_a_formula_that_cannot_be_printed_is_an_error():
    with pytest.raises(ValueError, match="cannot print"):
        steps_of(_looping, a=1.0)


def test_a_guard_is_printed_only_where_it_acts():
    (idle,), (acting,) = steps_of(_guarded, h=200.0, c=30.0), steps_of(_guarded, h=20.0, c=30.0)
    assert (idle.symbols.striptags(), idle.result.striptags()) == ("h − c", "170 mm")
    assert (acting.symbols.striptags(), acting.result.striptags()) == ("max(h − c; 1)", "1 mm")


def test_no_symbol_is_defined_by_itself():
    """The second formula calls its argument `a`, which the first has used for something else."""
    with recording():
        first, second = steps_of(_from_difference, a=_difference(a=5.0, b=3.0), k=2.0)
    assert (first.name.striptags(), first.symbols.striptags()) == ("σ", "a − b")
    assert (second.name.striptags(), second.symbols.striptags()) == ("σpi", "k · σ")


@pytest.mark.parametrize("deck", DECKS)
def test_a_worked_check_gives_the_shell_utilisation_where_that_is_worse(deck):
    result = result_of(deck)
    used = {found.id: found.utilisation for found in result.verification.results}
    lines = {block.get("id"): of_class(block, "outcome")[0] for block in of_class(report_of(deck), "check")}
    for repeat in result.verification.results:
        original = audited_id(repeat.id)
        line = lines.get("check-" + original.replace(".", "-"))
        if line is not None and 0 < (used.get(original) or 0) < (repeat.utilisation or 0) - 0.002 < 100:
            printed = text_of(of_class(line, "source")[0]).split()[-1]
            number = float(plain(printed, result.project.info.language))
            assert number == pytest.approx(repeat.utilisation, abs=0.001)  # a failure is rounded up
