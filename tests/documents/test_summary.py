"""The lines that a command prints agree with the report."""

import re

import pytest

from ubeam_report.checks.audit import audited_id
from ubeam_report.documents.language import Language
from ubeam_report.documents.summary import result_summary


def test_each_failure_is_listed_once_with_the_figure_of_the_worse_model(failing_result):
    verification = failing_result.verification
    summary = result_summary(failing_result, [], Language("en"))
    lines = re.findall(r"^  ([\d.]+)  ([\w.]+):", summary.split("Warning")[0], flags=re.MULTILINE)
    worse = {audited_id(one.id): one for one in verification.overall if one.fails and one.utilisation <= 100}
    assert any(one.check.family == "audit" for one in worse.values())
    assert len(lines) == len(worse)
    expected = {key: one.utilisation for key, one in worse.items()}
    shown = {audited_id(key): float(used) for used, key in lines}
    assert shown == pytest.approx(expected, abs=0.001)  # a failure is rounded up to three decimals
