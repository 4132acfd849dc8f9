"""Parametric studies: several seeded searches at each value of one input."""

from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from ubeam_report.model.project import Project
from ubeam_report.search.study.cluster import on_cluster
from ubeam_report.search.study.findings import Case, Study
from ubeam_report.search.study.plan import plan_study
from ubeam_report.search.study.processes import on_processes
from ubeam_report.search.study.saved import SavedRuns

__all__ = ["Study", "run_study"]


def run_study(
    project: Project,
    *,
    vary: str | None,
    runs: int | None,
    folder: Path,
    jobs: int,
    scheduler: str | None,
    progress: Callable[[int, int], None] | None,
) -> Study:
    """Make the runs that `folder/runs` does not hold yet, saving each as it ends.

    A `vary` or `runs` of None is the project's own. `progress` gets the runs done and their total.
    """
    plan, report = plan_study(project, vary, runs), progress or (lambda done, total: None)
    tasks = {task.fingerprint: task for row in plan.tasks for task in row}
    saved = SavedRuns(folder / "runs")
    finished = {fingerprint: run for fingerprint, task in tasks.items() if (run := saved.find(task))}
    report(len(finished), len(tasks))
    if waiting := [task for fingerprint, task in tasks.items() if fingerprint not in finished]:
        arrivals = on_processes(waiting, jobs) if scheduler is None else on_cluster(waiting, scheduler)
        with closing(arrivals):
            for run in arrivals:
                saved.save(run)
                finished[run.fingerprint] = run
                report(len(finished), len(tasks))
    cases = (
        Case(value, tuple(finished[task.fingerprint] for task in row))
        for value, row in zip(plan.variation.values, plan.tasks, strict=True)
    )
    return Study(project, plan.variation, tuple(cases))
