"""The best design so far, and the record of each generation."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.search.outcome import Generation

Progress: TypeAlias = Callable[[Generation, int], None]
Step: TypeAlias = Literal["local", "genetic"]


@dataclass
class History:
    """The generations so far. `progress` gets each as it closes, with the number that is expected."""

    progress: Progress | None = None
    generations: list[Generation] = field(default_factory=list)
    _best: float = np.inf
    _improved_by: Step | None = None

    def forget_best(self) -> None:
        """Start afresh, since the designs are now judged by other demands or on other pads."""
        self._best = np.inf

    def note(self, step: Step, objectives: Array) -> None:
        """Note the objectives of the feasible designs that a step has left."""
        if objectives.min(initial=np.inf) < self._best:
            self._best, self._improved_by = float(objectives.min()), step

    def close_generation(self, objectives: Array, evaluations: int, planned: int) -> None:
        """Record a generation, given the objectives of its feasible members. Generations count from 1."""
        generation = Generation(
            number=len(self.generations) + 1,
            evaluations=evaluations,
            best=round(self._best, 2) if np.isfinite(self._best) else None,
            mean=round(float(objectives.mean()), 2) if len(objectives) else None,
            improved_by=self._improved_by,
        )
        self.generations.append(generation)
        self._improved_by = None
        if self.progress:
            self.progress(generation, max(planned, generation.number))
