"""All that a run or a check found. The documents show this and nothing else."""

from dataclasses import dataclass, replace
from functools import cached_property

from ubeam_report.checks.verification import Verification, verify
from ubeam_report.costing.comparison import Comparison, compare
from ubeam_report.costing.estimate import Estimate, estimate
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.rating import Rating, State, ratings
from ubeam_report.search.alternatives import optimise_and_verify, with_chosen
from ubeam_report.search.beam_counts import with_beams
from ubeam_report.search.history import Progress
from ubeam_report.search.outcome import Alternative, SearchOutcome
from ubeam_report.sizing.completion import with_sized_confirmed
from ubeam_report.sizing.pads import complete_with_pad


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

    @cached_property
    def ratings(self) -> tuple[dict[State, Rating], ...]:
        """The executed deck's rating in each limit state, for each verification of `as_built`."""
        return tuple(map(ratings, self.as_built))

    @cached_property
    def alternatives(self) -> list[Alternative]:
        """The decks that a search compared, with this one among them; none for a check."""
        return with_chosen(self.search, self.verification, self.estimate) if self.search else []

    @property
    def design(self) -> Design:
        """The design that was verified, with all its bars."""
        return self.verification.design

    @property
    def passed(self) -> bool:
        """Whether no binding check of the design fails."""
        return self.verification.passed


def checked(project: Project, design: Design) -> Result:
    """Return the result of verifying a design, with whatever it leaves out sized."""
    return _result(
        project, verify(project, complete_with_pad(project, with_sized_confirmed(project, design))), None
    )


def optimised(project: Project, *, progress: Progress | None = None, jobs: int = 1) -> Result:
    """Return the result of the project's search. Its project has the winner's number of beams."""
    outcome, verification = optimise_and_verify(project, progress=progress, jobs=jobs)
    return _result(with_beams(project, verification.project.bridge.beams), verification, outcome)


def _result(project: Project, verification: Verification, search: SearchOutcome | None) -> Result:
    priced, as_built = estimate(project, verification.design, verification.cage), _verify_as_built(project)
    comparison = compare(project, priced, verification.design, as_built[0].design if as_built else None)
    return Result(project, verification, priced, comparison, as_built, search)


def _verify_as_built(project: Project) -> tuple[Verification, ...]:
    """What its description leaves out is sized to the codes of its day."""
    built = project.as_built
    if built is None or built.design is None:
        return ()
    in_its_day = replace(
        project,
        concrete=built.concrete or project.concrete,
        traffic=built.traffic or project.traffic,
        site=built.site or project.site,
    )
    design = complete_with_pad(in_its_day, built.design)
    as_designed = verify(in_its_day, design, executed=True)
    if not (built.concrete or built.traffic):
        return (as_designed,)
    # A pad that nobody has described must not fail the deck under today's larger movements.
    today = complete_with_pad(project, replace(design, pad=built.design.pad))
    return verify(project, today, executed=True), as_designed
