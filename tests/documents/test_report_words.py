"""Both languages are whole, and nothing meant for the program reaches the reader."""

import copy
import re
from dataclasses import replace
from string import Formatter

import pytest
import yaml

from tests.documents.report_pages import DECKS, read, report_of, result_of
from ubeam_report.checks.catalogue import SPECS
from ubeam_report.codes.constants import constants_of
from ubeam_report.codes.registry import CONCRETE_CODES, TRAFFIC_MODELS
from ubeam_report.documents.language import LANGUAGES, catalogue
from ubeam_report.inputs.document import listed_keys
from ubeam_report.resources import TEMPLATES

FILES = sorted(
    path
    for name in ("report*", "figures", "c*/*")
    for path in (TEMPLATES / "translations").glob(f"{name}.yaml")
)
OWN_KEYS = [key for path in FILES for key in yaml.load(path.read_text("utf-8"), yaml.BaseLoader)]
SAME_IN_SPANISH = {"total", "variable", "normal"}


def words_in(text):
    return set(re.findall(r"[^\W\d_]{3,}", re.sub(r"\{\w+\}|\$\w+\$", " ", text).lower()))


def readers_text(body):
    """Without the keys of bridge.yaml, which are shown as such."""
    body = copy.deepcopy(body)
    for key in body.iter("code"):
        key.text = ""
    return " ".join(body.itertext())


def test_every_text_has_both_languages_with_the_same_blanks_and_symbols():
    for key, texts in catalogue().items():
        assert set(texts) == set(LANGUAGES), key
        blanks = [{name for _, name, _, _ in Formatter().parse(text) if name} for text in texts.values()]
        symbols = [set(re.findall(r"\$\w+\$", text)) for text in texts.values()]
        assert all(texts.values()) and blanks[0] == blanks[1] and symbols[0] == symbols[1], key


def test_no_spanish_text_is_a_copy_of_the_english():
    for key in OWN_KEYS:
        texts = catalogue()[key]
        assert texts["en"] != texts["es"] or words_in(texts["en"]) <= SAME_IN_SPANISH, key


def test_every_check_code_value_and_input_has_its_texts():
    checks = {key.removeprefix("check.") for key in catalogue() if key.startswith("check.")} - {"audited"}
    assert checks == SPECS.keys()
    assert {key.removeprefix("note.") for key in catalogue() if key.startswith("note.")} == checks
    codes = [
        code for deck in DECKS for code in (result_of(deck).project.concrete, result_of(deck).project.traffic)
    ]
    assert len({type(code) for code in codes}) == len(CONCRETE_CODES) + len(TRAFFIC_MODELS)
    assert {f"constant.{value.name}" for code in codes for value in constants_of(code)} <= catalogue().keys()
    assert {f"input.{key}" for key in listed_keys()} <= catalogue().keys()


@pytest.mark.parametrize("deck", DECKS)
def test_no_raw_key_markup_or_python_value_is_printed(deck):
    raw = r"[a-z]_[a-z]|[a-z]{3}\.[a-z]{3}|[{}$]|&#?\w+;|</?[a-z]+>"
    raw += r"|\b(?:nan|None|True|False|Decimal|np)\b|\de[-+]\d"
    text = readers_text(report_of(deck)).replace(result_of(deck).project.prices.date, "")
    assert not [text[max(found.start() - 20, 0) : found.end() + 20] for found in re.finditer(raw, text)]


def assert_spanish(result, body):
    english, spanish = (set().union(*(words_in(t[code]) for t in catalogue().values())) for code in LANGUAGES)
    project = result.project
    own = [project.info.name, project.info.client, project.as_built.name if project.as_built else ""]
    own += [project.prices.date, *(price.description for price in project.prices.items.values())]
    text = readers_text(body)
    for words in filter(None, sorted(own, key=len, reverse=True)):
        text = text.replace(words, "")
    untranslated = words_in(text) & (english - spanish)
    assert not untranslated
    # A point in a Spanish quantity stands before three digits; clause numbers carry no unit.
    assert not re.findall(r"\d\.\d{1,2}\s(?:m|mm|MPa|kN|kg|%|€)(?!\w)", text)


@pytest.mark.parametrize("deck", [deck for deck, (_, keys) in DECKS.items() if "es" in keys.values()])
def test_a_spanish_report_holds_no_english(deck):
    assert_spanish(result_of(deck), report_of(deck))


def test_a_spanish_optimum_holds_no_english_and_uses_the_trades_terms(passing_result):
    info = replace(passing_result.project.info, language="es")
    result = replace(passing_result, project=replace(passing_result.project, info=info))
    body = read(result)
    assert_spanish(result, body)
    assert {"artesa", "canto", "rasante", "torón", "elu", "els"} <= words_in(readers_text(body))
