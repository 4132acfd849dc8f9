"""The content of study.json. Keys are only ever added. Times stay out, so that a study can be repeated."""

import json
from dataclasses import asdict
from typing import Any

from ubeam_report.search.study.findings import STEPS, Case, Study
from ubeam_report.search.study.run import Run
from ubeam_report.version import __version__

FORMAT = 1


def study_json(study: Study) -> bytes:
    """Return study.json as UTF-8 bytes."""
    project, variation = study.project, study.variation
    data = {
        "format": FORMAT,
        "version": __version__,
        "input_sha256": project.input_sha256,
        "verdict": _verdict(study.passed),
        "vary": {"key": variation.key, "unit": variation.unit, "values": list(map(float, variation.values))},
        "algorithm": project.search.algorithm,
        "objective": variation.key if variation.is_front else project.search.objective,
        "currency": project.prices.currency,
        "cases": [_case(case) for case in study.cases],
        "regressions": {figure: _rounded(asdict(line)) for figure, line in study.regressions.items()},
        "front": [_rounded({**asdict(point), "weight": float(point.weight)}) for point in study.front],
    }
    return (json.dumps(data, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()


def _verdict(passed: bool) -> str:
    return "pass" if passed else "fail"


def _rounded(numbers: dict[str, Any]) -> dict[str, Any]:
    """Twelve figures, which drops the noise of binary fractions."""
    return {key: float(f"{v:.12g}") if isinstance(v, float) else v for key, v in numbers.items()}


def _case(case: Case) -> dict[str, Any]:
    return {
        "value": float(case.value),
        "passing_runs": len(case.passing),
        "statistics": _statistics(case) if case.passing else None,
        "runs": [_run(run) for run in case.runs],
    }


def _statistics(case: Case) -> dict[str, Any]:
    return {
        **_rounded({"best_seed": case.best.seed, "mean_above_best_percent": case.excess_percent}),
        "figures": {figure: _rounded(asdict(case.spread(figure))) for figure in case.best.figures},
        "improvements": {step: case.improvements(step).total() for step in STEPS},
        "convergence": [_rounded(asdict(point)) for point in case.convergence],
    }


def _run(run: Run) -> dict[str, Any]:
    return {
        "seed": run.seed,
        "verdict": _verdict(run.passed),
        **run.model_dump(mode="json", exclude={"fingerprint", "seed", "variables", "history"}),
        "history": [
            {"generation": step.number, **{k: v for k, v in asdict(step).items() if k != "number"}}
            for step in run.history
        ],
    }
