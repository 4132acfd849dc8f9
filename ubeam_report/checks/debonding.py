"""Are the strands debonded as a plant would do it? Rules of practice, after AASHTO LRFD 5.9.4.3.3."""

from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfGeometry
from ubeam_report.codes.citations import RULE_OF_PRACTICE
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Ratio
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.debonding import RULE
from ubeam_report.model.project import Project


@formula("n_max")
def _share_of_row(*, k: Ratio, n: Ratio) -> Ratio:
    return k * n


@formula("n_req")
def _with_outer_strands(*, n_d: Ratio) -> Ratio:
    return n_d + 2


@formula("n_max")
def _ends_together(*, n_0: Ratio, k: Ratio, n_d: Ratio) -> Ratio:
    return maximum(n_0, k * n_d)


def checks(project: Project, geometry: Geometry) -> Iterator[Check]:
    """Yield the share of a row, its bonded outer strands, the pairs, and the sleeves that end together."""
    if RULE in project.switched_off:
        return
    rules = project.practice
    strands = geometry.strands
    layers = strands.layers
    sleeved = where(strands.sleeve > 0, strands.count, 0.0)
    total = sleeved.sum(axis=1, keepdims=True)
    any_sleeve = total > 0

    def in_worst_layer(severity: Array) -> tuple[Array, Array]:
        worst = where(layers.debonded > 0, severity, -np.inf).argmax(axis=1)[:, None]
        return np.take_along_axis(layers.debonded, worst, axis=1), np.take_along_axis(
            layers.count, worst, axis=1
        )

    debonded, count = in_worst_layer(layers.debonded / maximum(layers.count, 1.0))
    allowed = _share_of_row(k=rules.debonded_row_share, n=count)
    yield Check(RULE, debonded, allowed, "", part="debonded_row", applies=any_sleeve)
    debonded, count = in_worst_layer(layers.debonded - layers.count)
    yield Check(RULE, _with_outer_strands(n_d=debonded), count, "", part="outer_strands", applies=any_sleeve)

    odd = where(sleeved % 2 == 1, sleeved, 0.0).max(axis=1, keepdims=True)
    yield Check(RULE, odd + 1, odd, "", part="sleeve_pairs", applies=odd > 0)

    columns = sleeved.any(axis=0)
    ends = where(sleeved > 0, strands.sleeve, -1e9)[:, columns]  # an empty row is near no other
    stagger = rules.sleeve_stagger_diameters * project.concrete.steel.strand_diameter
    further = ends[:, None, :] - ends[:, :, None]
    near = (further >= 0) & (further < stagger - 1e-6)
    together = (near * sleeved[:, None, columns]).sum(axis=2).max(axis=1, keepdims=True, initial=0.0)
    allowed = _ends_together(n_0=rules.sleeve_ends_together, k=rules.sleeve_ends_share, n_d=total)
    yield Check(RULE, together, allowed, "", part="sleeve_ends", applies=any_sleeve)


SPECS = (CheckSpec(RULE, RULE_OF_PRACTICE, advisory=True),)
CALCULATIONS = (OfGeometry(checks),)
