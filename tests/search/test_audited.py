"""What `run` does when the finite strips find more than the design model."""

from dataclasses import replace

import pytest

from ubeam_report.checks import audit
from ubeam_report.search.audited import optimise_and_verify


def with_web_moment_times(monkeypatch, *factors):
    """The strips' web moment is raised by each factor in turn, one for each verification."""
    real, remaining = audit.strip_response, iter(factors)

    def raised(project, geometry):
        strips = real(project, geometry)
        return replace(strips, web=strips.web * next(remaining))

    monkeypatch.setattr(audit, "strip_response", raised)


def test_a_failed_audit_raises_the_demand_and_searches_once_more(passing_result, monkeypatch):
    # The second factor is a little lower: the ratio of the two models moves with the design.
    with_web_moment_times(monkeypatch, 1.35, 1.30)
    outcome, verification = optimise_and_verify(passing_result.project, relax_limits=False)
    assert not passing_result.search.repeated
    assert outcome.repeated
    assert verification.passed
    assert outcome.objective > passing_result.search.objective
    numbers = [step.number for step in outcome.history]
    assert numbers == sorted(set(numbers))


def test_a_second_failed_audit_fails_the_run(passing_result, monkeypatch):
    with_web_moment_times(monkeypatch, 1.35, 2.5)
    outcome, verification = optimise_and_verify(passing_result.project, relax_limits=False)
    assert outcome.repeated
    assert {result.id for result in verification.failures} == {"audit.transverse_web"}
    assert verification.audit.demand("web").ratio == pytest.approx(2.5, rel=0.15)  # the models' own gap
