"""The values of the rules of practice: those that no code sets, and that `overrides:` may replace."""

from dataclasses import dataclass
from typing import ClassVar

from ubeam_report.codes.practice.deflection import DeflectionPractice
from ubeam_report.codes.practice.fixing import FixingPractice
from ubeam_report.codes.practice.precasting import PrecastingPractice
from ubeam_report.codes.practice.slab import SlabPractice


@dataclass(frozen=True, kw_only=True)
class Practice(DeflectionPractice, FixingPractice, PrecastingPractice, SlabPractice):
    """Every field is a `constant`, declared in the module of its topic."""

    name: ClassVar[str] = "practice"
