"""All that a run or a check found. The documents show this and nothing else."""

from dataclasses import dataclass

from ubeam_report.checks.verification import Verification
from ubeam_report.costing.comparison import Comparison
from ubeam_report.costing.estimate import Estimate
from ubeam_report.deck.design import Design
from ubeam_report.project.model import Project
from ubeam_report.search.outcome import SearchOutcome


@dataclass(frozen=True)
class Result:
    """`search` is None for a check.

    `as_built` verifies a fully described as-built deck: first to the project's codes, then to those of its
    day if it names any. The groups in its `design.sized` were chosen by the tool, not built.
    """

    project: Project
    verification: Verification
    estimate: Estimate
    comparison: Comparison | None
    as_built: tuple[Verification, ...]
    search: SearchOutcome | None

    @property
    def design(self) -> Design:
        return self.verification.design

    @property
    def passed(self) -> bool:
        return self.verification.passed
