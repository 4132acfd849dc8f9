"""One seeded search of a study: what is sent to a worker, and what comes back."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict
from threadpoolctl import threadpool_limits

from ubeam_report.costing.estimate import estimate
from ubeam_report.inputs.load import project_from_document
from ubeam_report.inputs.yaml.save import design_data
from ubeam_report.model.project import QUANTITY_KEYS, Project
from ubeam_report.model.strands import LAYERS
from ubeam_report.model.variables import VARIABLES
from ubeam_report.search.alternatives import optimise_and_verify
from ubeam_report.search.outcome import Generation
from ubeam_report.version import __version__

_PACKAGE = Path(__file__).parents[2]
_SHOWING_ONLY = ("documents", "exchange", "api.py", "cli.py", "console.py", "formats.py", "interrupts.py")


@cache
def program_identity() -> str:
    """Return the release with a digest of the code that calculates, so that any edit of it shows."""
    digest = hashlib.sha256()
    for parts in sorted(path.relative_to(_PACKAGE).parts for path in _PACKAGE.rglob("[!.]*.py")):
        if parts[0] not in _SHOWING_ONLY:
            # Read as text, so that a checkout with other line ends is the same program.
            digest.update(_PACKAGE.joinpath(*parts).read_text(encoding="utf-8").encode())
    return f"{__version__}+{digest.hexdigest()[:12]}"


@dataclass(frozen=True)
class Task:
    """Plain data, so that it can travel to any machine. `document` is a whole project, seed included."""

    document: Mapping[str, Any]
    carbon_weight: float
    program: str

    @cached_property
    def fingerprint(self) -> str:
        """The SHA-256 of the input and the program, so that no run verified by other checks is reused."""
        text = json.dumps([self.document, self.carbon_weight, self.program], sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()

    def project(self) -> Project:
        """Return the validated project that this task searches."""
        project = project_from_document(self.document)
        return replace(project, search=replace(project.search, carbon_weight=self.carbon_weight))


class Run(BaseModel):
    """`fingerprint` is its task's. `failures` are the ids of the checks that its design fails.

    `design` has the keys of bridge.yaml; `variables` and `quantities` (of all spans) are in the units that
    their names state. `layers` holds the strands of each bottom layer of one beam.
    """

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    fingerprint: str
    seed: int
    failures: tuple[str, ...]
    objective: float
    cost: float
    base_cost: float
    carbon_kg: float
    design: dict[str, Any]
    variables: dict[str, float]
    layers: tuple[int, ...]
    quantities: dict[str, float]
    span_m: float
    deck_area_m2: float
    evaluations: int
    history: tuple[Generation, ...]

    @property
    def passed(self) -> bool:
        """Whether the run's design passes every check."""
        return not self.failures

    @cached_property
    def figures(self) -> dict[str, float]:
        """Every number that a study compares, by name."""
        quantities, area = self.quantities, self.deck_area_m2
        return {
            "cost": self.cost,
            "base_cost": self.base_cost,
            "carbon_kg": self.carbon_kg,
            "cost_per_m2": self.cost / area,
            **self.variables,
            "span_over_depth": self.span_m / self.variables["beam_depth_m"],
            **{f"layer_{number}_strands": count for number, count in enumerate(self.layers, start=1)},
            "strands": sum(self.layers) + self.variables["top_strands"],
            **quantities,
            "steel_kg_per_m2": (quantities["beam_steel_kg"] + quantities["slab_steel_kg"]) / area,
            "beam_concrete_m3_per_m2": quantities["beam_concrete_m3"] / area,
            "slab_concrete_m3_per_m2": quantities["slab_concrete_m3"] / area,
        }


def perform(task: Task) -> Run:
    """Search, verify and price one task on one thread, and return its run."""
    project = task.project()
    with threadpool_limits(1):
        outcome, verification = optimise_and_verify(project, relax_limits=False)
    design = verification.design
    priced = estimate(project, design, verification.cage)
    return Run(
        fingerprint=task.fingerprint,
        seed=outcome.seed,
        failures=tuple(result.id for result in verification.failures),
        objective=round(outcome.objective, 2),
        cost=float(priced.total),
        base_cost=float(priced.base),
        carbon_kg=float(priced.carbon_total),
        design=design_data(design),
        variables={variable.key: design.values[variable.name] / variable.scale for variable in VARIABLES},
        layers=_layers(verification.analysis.geometry.strands.layers.count[0].tolist()),
        quantities={key: float(priced.quantities[key]) for key in QUANTITY_KEYS},
        span_m=project.document["deck"]["span_m"],
        deck_area_m2=float(priced.deck_area),
        evaluations=outcome.evaluations,
        history=outcome.history,
    )


def _layers(counts: list[float]) -> tuple[int, ...]:
    """The strands of the bottom layers. A mould may have more than three, and the third takes the rest."""
    lower = [*counts, *[0.0] * LAYERS]
    return (*map(round, lower[: LAYERS - 1]), round(sum(lower[LAYERS - 1 :])))
