"""Structural depth may have a price, which the search counts and the bill does not."""

import pytest

from tests.references.decks import design_of, project_with
from ubeam_report.costing.estimate import estimate
from ubeam_report.costing.objective import fixed_objective
from ubeam_report.mechanics.geometry import geometry_of_design


def test_each_centimetre_of_beam_and_slab_is_priced_once_for_all_spans():
    free, priced = (project_with(changes={"deck.spans": 2, "site.depth_price_per_cm": p}) for p in (0, 150))
    design = design_of(free)
    objectives = [fixed_objective(one, geometry_of_design(one, design)).item() for one in (free, priced)]
    assert objectives[1] - objectives[0] == pytest.approx(150 * (160 + 28))
    assert estimate(priced, design).depth_allowance == 150 * (160 + 28)
    assert estimate(priced, design).total == estimate(free, design).total
