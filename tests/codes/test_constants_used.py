"""A watched code tells which of its constants a calculation read."""

import pickle
from dataclasses import replace
from functools import lru_cache

from ubeam_report.codes.concrete import Steel
from ubeam_report.codes.constants import constants_of, watched
from ubeam_report.codes.ehe08 import EHE08
from ubeam_report.codes.traffic.iap11 import IAP11

STEEL = Steel(500, 1860, 1640, 15.2, 140, 1.101)


def used(code):
    return {constant.name for constant in constants_of(code) if constant.used}


def test_only_what_a_clause_reads_is_used():
    code = watched(EHE08(steel=STEEL))
    assert used(code) == set()
    assert code.design_strength(fck=30) == 20
    assert used(code) == {"alpha_cc", "gamma_c"}


def test_a_copy_shares_the_notes_and_copying_uses_nothing():
    code = watched(EHE08(steel=STEEL))
    assert replace(code, gamma_s=1.25).bar_design_stress() == 400
    assert used(code) == {"gamma_s"}
    assert used(watched(code)) == set()


def test_a_result_cached_for_the_plain_code_hides_no_reading():
    factor = lru_cache(lambda traffic: traffic.gamma_traffic)
    factor(IAP11())
    traffic = watched(IAP11())
    assert factor(traffic) == factor(traffic) == 1.35
    assert used(traffic) == {"gamma_traffic"}
    assert factor.cache_info().misses == 2


def test_only_a_used_default_without_a_source_is_left_to_confirm():
    code = watched(EHE08(steel=STEEL, jacking_yield_share=0.88))
    code.jacking_limit()
    code.design_strength(fck=30)
    assert [c.name for c in constants_of(code) if c.to_confirm] == ["jacking_strength_share"]


def test_a_watched_code_reaches_another_process_as_a_plain_one():
    code = EHE08(steel=STEEL, gamma_c=1.4)
    assert pickle.loads(pickle.dumps(watched(code))) == code
