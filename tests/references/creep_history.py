"""A section followed step by step through time, by the superposition of creep.

It needs no ageing coefficient: each increment of stress creeps from its own age, in the beam and in the
slab, and strands and bars follow the concrete. A stress or strain is a straight line
over the height, held as its value at the soffit's level and its slope.
"""

from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np

from tests.references import scalar_materials as m
from tests.references.scalar_deck import END_OF_LIFE, HARDENING, IN_BED, RELEASE, Deck

_STEPS = 14  # from each event to the next


@dataclass(frozen=True)
class State:
    beam: np.ndarray
    slab: np.ndarray
    strands: np.ndarray
    curvature: float


@cache
def _calendar(deck: Deck):
    """The ages, and each concrete's compliance and shrinkage. A load comes on between two equal ages."""
    events = (RELEASE, deck.slab_age, deck.slab_age + HARDENING, deck.opening_age, END_OF_LIFE)
    ages = [RELEASE]
    for start, end in pairwise(events):
        ages += [start, *(start + np.geomspace(0.05, end - start, _STEPS)[:-1]), end]
    middles = [(a + b) / 2 for a, b in pairwise([RELEASE, *ages])]

    def beam(age, loaded):
        grown = min((loaded - RELEASE) / (28 - RELEASE), 1)
        fck = deck.release_fck + grown * (deck.fck - deck.release_fck)
        return 1 / m.modulus(fck) + deck.creep(age, loaded) / m.modulus(deck.fck)

    def slab(age, loaded):
        if loaded <= events[2]:
            return 1e6  # it carries nothing yet
        creep = m.creep(deck.slab_fck, deck.e4, "N", age - deck.slab_age, loaded - deck.slab_age)
        return (1 + creep) / m.modulus(deck.slab_fck)

    compliance = [
        [[of(age, t) for t in middles[: i + 1]] for i, age in enumerate(ages)] for of in (beam, slab)
    ]
    shrinkage = [
        [deck.shrinkage(age) for age in ages],
        [m.shrinkage(deck.slab_fck, deck.e4, "N", max(age - deck.slab_age, HARDENING)) for age in ages],
    ]
    return ages, compliance, shrinkage


def history(deck: Deck, x: float, bar_area: float = 0.0, bar_height: float = 0.0) -> dict[str, State]:
    """Under the permanent loads, with the finishes at their lower value."""
    (ages, compliance, shrinkage), station = _calendar(deck), deck.at(x)
    parts = [deck.bare.matrix, deck.slab.matrix]
    heights, areas = np.array(station.rows).T
    levers = np.column_stack([np.ones_like(heights), heights])
    steel = m.EP * levers.T @ (areas[:, None] * levers)
    steel += m.ES * bar_area * np.outer([1, bar_height], [1, bar_height])
    cast, opened = ages.index(deck.slab_age) + 1, ages.index(deck.opening_age) + 1
    hardened = ages.index(deck.slab_age + HARDENING) + 1

    increments, origin, states = np.zeros((2, len(ages), 2)), np.zeros((2, 2)), []
    for i, age in enumerate(ages):
        moment = station.own_weight + station.wet_slab * (i >= cast) + station.finishes * (i >= opened)
        relaxed = [0.8 * (m.relaxation(s, age) - m.relaxation(s, RELEASE)) for s in station.released]
        unstrained = IN_BED - np.array(relaxed)
        matrix, load, free = steel.copy(), np.array([0, moment]) + levers.T @ (areas * unstrained), []
        working = range(2 if i > hardened else 1)
        for k in working:
            free.append(origin[k] + compliance[k][i] @ increments[k, : i + 1] + [shrinkage[k][i], 0])
            matrix += parts[k] / compliance[k][i][i]
            load += parts[k] @ (free[k] / compliance[k][i][i] - increments[k].sum(axis=0))
        strain = np.linalg.solve(matrix, load)
        for k in working:
            increments[k, i] = (strain - free[k]) / compliance[k][i][i]
        if i == hardened:
            origin[1] = strain - [shrinkage[1][i], 0]
        strands = unstrained - m.EP * levers @ strain
        states.append(State(*increments.sum(axis=1), strands, strain[1]))
    steps = {"release": 0, "before_casting": cast - 1, "after_casting": cast, "opening": opened, "final": -1}
    return {stage: states[step] for stage, step in steps.items()}
