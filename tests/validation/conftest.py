import numpy as np
import pytest

from tests.references.decks import BEAM, design_of, project_with
from tests.references.scalar_deck import Deck
from ubeam_report.checks.record import value_at
from ubeam_report.checks.verification import verify

# The spacing is off the middle of each half of the slab, so that the wet slab twists the beams.
SPACING = 5600.0
# 25 mm of cover and a Ø16 link put the lowest strands at 50 mm. A layer holds (1800 - 150) / 50 of them.
ROWS = ((50.0, 33, 0), (100.0, 33, 2), (150.0, 4, 4), (1510.0, 4, 0))


@pytest.fixture(scope="session")
def compare():
    """Asserts that ours / reference - 1 stays in a band, and prints what it measured (see `pytest -rP`).

    `tolerance` is a share, or the band's two ends. With `scale`, differences count against that instead.
    """

    def within(label, ours, reference, tolerance, *, scale=None):
        low, high = tolerance if isinstance(tolerance, tuple) else (-tolerance, tolerance)
        difference = (np.asarray(ours) - np.asarray(reference)) / (reference if scale is None else scale)
        measured = f"{label}: {100 * difference.min():+.3f} % to {100 * difference.max():+.3f} %"
        print(measured)
        assert low <= difference.min(), measured
        assert difference.max() <= high, measured

    return within


@pytest.fixture(scope="session")
def deck():
    """The scalar twin of `verified`."""
    sizes = list(BEAM.values())[:7]
    return Deck(27_350.0, *sizes, SPACING, BEAM["beam_fck"], BEAM["slab_fck"], ROWS)


@pytest.fixture(scope="session")
def verified():
    project = project_with()
    return verify(project, design_of(project, beam_spacing=SPACING))


@pytest.fixture(scope="session")
def found(verified):
    """The demand and limit of a check at `x`. Of the records that have the given fields, the most used."""

    def demand_and_limit(check_id, x=None, **fields):
        records = [c for c in verified.records_of(check_id) if fields.items() <= vars(c).items()]
        place = 0
        if x is not None:
            place = np.flatnonzero(np.isclose(np.ravel(records[0].x), x))[0]
        worst = max(records, key=lambda check: value_at(check.ratio, place))
        return value_at(worst.demand, place), value_at(worst.limit, place)

    return demand_and_limit
