"""Input that could be read, but hardly means what it says."""

import pytest

from ubeam_report.errors import InputError
from ubeam_report.inputs.load import project_from_document
from ubeam_report.inputs.text import decode

LEAST = {"codes": {"concrete": "EHE-08", "actions": "IAP-98"}, "deck": {"span_m": 30, "width_m": 12}}


def test_a_percentage_typed_as_a_fraction_is_refused():
    with pytest.raises(InputError, match=r"budget\.vat_percent.*write 21"):
        project_from_document({**LEAST, "budget": {"vat_percent": 0.21}})


@pytest.mark.parametrize(("text", "code_page"), [("桥面板混凝土", "gbk"), ("Бетон плиты", "cp1251")])
def test_another_code_page_is_refused_and_not_garbled(text, code_page):
    with pytest.raises(ValueError, match="save it as UTF-8"):
        decode(text.encode(code_page))


def test_western_text_with_many_accents_is_read():
    text = "Betão: medição, hétérogénéité, Größe, þæð ———— «¿Ø16?»"
    assert decode(text.encode("cp1252")) == text


def test_a_built_deck_without_a_name_gets_one():
    project = project_from_document({**LEAST, "as_built": {"quantities": {"strand_kg": 7000}}})
    assert project.as_built.name == "Reference deck"
