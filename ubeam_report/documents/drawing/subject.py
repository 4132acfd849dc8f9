"""The deck that the sheets show, with its words and numbers in their language."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.checks.verification import Verification
from ubeam_report.documents.drawing.view import View
from ubeam_report.documents.language import Language
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.cage import Cage, Concrete
from ubeam_report.model.project import Project
from ubeam_report.result import Result


@dataclass(frozen=True)
class Subject:
    """A verified deck and its cage. Lengths are in mm, on the cage's axes."""

    result: Result

    @property
    def cage(self) -> Cage:
        """Every strand and bar in its concrete."""
        return self.verification.cage

    @property
    def verification(self) -> Verification:
        """The design's verification."""
        return self.result.verification

    @property
    def project(self) -> Project:
        """The project with the design's own steel, covers and pad."""
        return self.verification.project

    @property
    def bridge(self) -> Bridge:
        """The deck in plan and what it carries."""
        return self.project.bridge

    @property
    def concrete(self) -> Concrete:
        """The solids of one span."""
        return self.cage.concrete

    @cached_property
    def language(self) -> Language:
        """The language of the sheets."""
        return Language(self.project.info.language)

    @property
    def depth(self) -> float:
        """The depth of a beam."""
        return float(self.concrete.beam.section[:, 1].max())

    @property
    def top(self) -> float:
        """The height of the slab's top face above the beams' soffit."""
        return float(self.concrete.slab.section[:, 1].max())

    @property
    def half_beam(self) -> float:
        """Half the overall width of a beam."""
        return float(self.concrete.beam.section[:, 0].max())

    @property
    def half_soffit(self) -> float:
        """Half the width of a beam's soffit."""
        y, z = self.concrete.beam.section.T
        return float(y[z < 0.5].max())

    def wall(self, name: str) -> float:
        """Return a dimension of the beam's walls, by its name in `BeamProfile`."""
        return float(getattr(self.verification.analysis.profile, name).item())

    def view(self, scale: int) -> View:
        """Return an empty view."""
        return View(scale, self.language)

    def say(self, key: str, /, **values: object) -> str:
        """Return one of the drawings' own texts."""
        return self.language.text(f"drawing.{key}", **values)

    def metres(self, length: float) -> str:
        """Return a length (mm) in metres, to the centimetre if that is exact and else to the millimetre."""
        return self.language.number(length / 1000, 3 if round(length) % 10 else 2)

    def exact(self, value: float) -> str:
        """Return a number with one decimal, or none if it is whole."""
        return self.language.number(value, 1 if round(10 * value) % 10 else 0)

    @staticmethod
    def ranges(numbers: Iterable[int]) -> str:
        """Return ascending numbers as a list, with each unbroken series as its first and last."""
        series = groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])
        runs = ([number for _, number in pairs] for _, pairs in series)
        return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def across(points: Array) -> Array:
    """Return points (..., 2) of `y` and `z` as a section shows them, which looks along the span."""
    return np.asarray(points * (-1.0, 1.0))
