"""Can the plant make the beam, and the road carry it? These limits need no analysis."""

from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import minimum
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfGeometry
from ubeam_report.codes.citations import RULE_OF_PRACTICE
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, MPa, N, Ratio
from ubeam_report.mechanics.bed import bed_of
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.project import Project


@formula("l_max")
def _skew_length(*, l: Mm, b: Mm, tan_alpha: Ratio) -> Mm:
    return l + b * tan_alpha


@formula("P_0")
def _bed_force(*, n: Ratio, A_p: Mm2, sigma_0: MPa) -> N:
    return n * A_p * sigma_0


def checks(project: Project, geometry: Geometry) -> Iterator[Check]:
    """Yield the beam's weight, width and depth, and for a precaster's mould its length and bed force."""
    works = project.construction
    profile = geometry.profile
    moulds = profile.moulds
    heaviest = (
        minimum(moulds.stated("heaviest", np.inf), works.heaviest_beam) if moulds else works.heaviest_beam
    )
    yield Check("handling.weight", geometry.beam_weight, heaviest, "N", stage="handling")
    yield Check("handling.width", profile.overall_width, works.widest_beam, "mm", stage="handling")
    yield Check("handling.height", profile.depth, works.tallest_beam, "mm", stage="handling")
    if moulds:
        bridge = project.bridge
        length = _skew_length(l=bridge.length, b=profile.overall_width, tan_alpha=abs(bridge.skew_slope))
        longest = moulds.stated("longest", 0.0)
        yield Check("handling.length", length, longest, "mm", stage="handling", applies=longest > 0)
        force = _bed_force(
            n=geometry.strands.count.sum(axis=1, keepdims=True),
            A_p=project.concrete.steel.strand_area,
            sigma_0=bed_of(project).jacking,
        )
        strongest = moulds.stated("bed_force", 0.0)
        yield Check("handling.bed_force", force, strongest, "N", stage="stressing", applies=strongest > 0)


SPECS = (
    CheckSpec("handling.weight", RULE_OF_PRACTICE),
    CheckSpec("handling.width", RULE_OF_PRACTICE),
    CheckSpec("handling.height", RULE_OF_PRACTICE),
    CheckSpec("handling.length", RULE_OF_PRACTICE),
    CheckSpec("handling.bed_force", RULE_OF_PRACTICE),
)
CALCULATIONS = (OfGeometry(checks),)
