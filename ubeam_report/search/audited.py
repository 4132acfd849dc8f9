"""A search whose winner has passed through the same verification as `check`."""

from dataclasses import replace

from ubeam_report.checks.verification import Verification, verify
from ubeam_report.mechanics.demand_factors import DemandFactors
from ubeam_report.model.project import Project
from ubeam_report.search.history import Progress
from ubeam_report.search.optimise import optimise
from ubeam_report.search.outcome import SearchOutcome


def optimise_and_verify(
    project: Project, *, progress: Progress | None = None, relax_limits: bool = True
) -> tuple[SearchOutcome, Verification]:
    """If only the audit fails, raise the design model's demands to the strips' and search once more."""
    first = optimise(project, progress=progress, relax_limits=relax_limits)
    verification = verify(project, first.design)
    if verification.passed or any(result.check.family != "audit" for result in verification.failures):
        return first, verification
    factors = verification.audit.raised(DemandFactors())
    second = optimise(
        project, factors=factors, start=first.design, progress=progress, relax_limits=relax_limits
    )
    later = (
        replace(
            step,
            number=first.history[-1].number + 1 + index,
            evaluations=first.evaluations + step.evaluations,
        )
        for index, step in enumerate(second.history)
    )
    both = replace(
        second,
        evaluations=first.evaluations + second.evaluations,
        history=(*first.history, *later),
        repeated=True,
    )
    return both, verify(project, both.design)
