"""The strands' gain once the soffit cracks, against an elastic analysis of the cracked section."""

import numpy as np
import pytest
from scipy.optimize import fsolve
from shapely import Polygon, box

from tests.references import scalar_materials as m
from tests.references.scalar_deck import END_OF_LIFE
from ubeam_report.mechanics.stresses import cracked_strand_stress


def _gain(deck, tension):
    """In the lowest strands at midspan, from decompression to the moment of a notional soffit tension."""
    station, section = deck.at(deck.span / 2), deck.composite
    modulus = section.inertia / section.centroid
    decompression = station.in_service(0.0, END_OF_LIFE, 0.0) * modulus
    half, edges = Polygon(deck.corners), np.linspace(0, deck.h1, 321)
    z = (edges[:-1] + edges[1:]) / 2
    areas = np.array([2 * half.intersection(box(0, at - 2.5, 1e4, at + 2.5)).area for at in z])
    soffit, top = (station.in_service(at, END_OF_LIFE, decompression) for at in (0.0, deck.h1))
    before = soffit + (top - soffit) * z / deck.h1
    heights, steel = np.array(station.rows).T
    n, slab_ratio = m.EP / m.modulus(deck.fck), m.modulus(deck.slab_fck) / m.modulus(deck.fck)

    def unbalanced(change):
        """`change` is what the beam's concrete would gain at the soffit and at its top, uncracked."""
        slope = (change[1] - change[0]) / deck.h1
        beam = areas * (np.maximum(before + change[0] + slope * z, 0) - before)
        strands = n * steel * (change[0] + slope * heights)
        slab = slab_ratio * deck.slab.area * (change[0] + slope * deck.slab.centroid)
        moment = (
            beam @ z + strands @ heights + slab * deck.slab.centroid + slab_ratio * deck.slab.inertia * slope
        )
        return [(beam.sum() + strands.sum() + slab) / section.area, moment / modulus - tension]

    change = fsolve(unbalanced, [-tension, 0.0])
    assert unbalanced(change) == pytest.approx([0, 0], abs=1e-6)
    return -n * np.interp(heights[0], [0, deck.h1], change)


@pytest.mark.parametrize("tension", [1.0, 4.0, 8.0])
def test_the_strands_alone_overstate_the_gain(verified, deck, tension):
    """The concrete's compression also moves up as the crack opens, which we do not credit."""
    ours, cracked = cracked_strand_stress(verified.analysis, tension)[0, -1], _gain(deck, tension)
    print(f"{tension:g} MPa at the soffit: {ours:.0f} MPa against {cracked:.0f}")
    assert ours > cracked > 0
