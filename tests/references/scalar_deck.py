"""One deck in plain floats, from the clauses of EHE-08 and IAP-98. Nothing here comes from the package.

Two beams under 12 m of slab, with the default covers, ages and loads. Compression is positive, heights run
up from the soffit, and an action is a pair: axial force, and sagging moment about the soffit's level.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from tests.references import scalar_materials as m

WIDTH, OVERHANG, WEIGHT = 12_000.0, 470.0, 25e-6
SINE, COT = math.sin(math.radians(80)), 1 / math.tan(math.radians(80))
RELEASE, END_OF_LIFE = 3.0, 36_500.0
# On one beam, N/mm: half of 90 mm of pavement over 11 m, at its two values, and one barrier.
FINISHES = {"lower": 23e-6 * 90 * 5500 + 5, "upper": 1.5 * 23e-6 * 90 * 5500 + 5}
JACKING = 0.75 * 1860
AFTER_DRAW_IN = JACKING - m.EP * 5 / 100_000
IN_BED = AFTER_DRAW_IN - m.relaxation(AFTER_DRAW_IN, RELEASE) - 0.5 * 1e-5 * m.EP * 40


@dataclass(frozen=True)
class Section:
    area: float
    centroid: float
    inertia: float

    def stress(self, height, sagging=0.0, forces=()):
        """`forces` are compressions, each with the height at which it acts."""
        sagging += sum(force * (at - self.centroid) for force, at in forces)
        return sum(f for f, _ in forces) / self.area + sagging * (height - self.centroid) / self.inertia

    def slope(self, sagging=0.0, forces=()):
        return self.stress(1.0, sagging, forces) - self.stress(0.0, sagging, forces)


@dataclass(frozen=True)
class Deck:
    """The sizes carry the paper's symbols. `rows` are the strands' height, count and sleeved segments."""

    span: float
    h1: float
    b1: float
    e1: float
    e2: float
    b3: float
    e3: float
    e4: float
    spacing: float
    fck: float
    slab_fck: float
    rows: tuple[tuple[float, int, int], ...]
    slab_age: float = 28.0
    opening_age: float = 60.0
    release_ratio: float = 0.75

    def web_centre(self, height):
        return (self.b1 - self.e2 / SINE) / 2 + height * COT

    @property
    def web_offset(self):
        return self.web_centre(self.h1 - self.e3)

    @cached_property
    def corners(self):
        """Of the right half."""
        web, eaves, flange = self.e2 / SINE / 2, self.h1 - self.e3, self.web_offset
        top, bottom = min(self.b3 / 3, self.b3 / 2 - web), self.b1 / 8
        high, low = eaves - top / 3, self.e1 + bottom / 3
        outside = [(0, 0), (self.b1 / 2, 0), (self.web_centre(high) + web, high), (flange + web + top, eaves)]
        right, left = flange + self.b3 / 2, flange - self.b3 / 2
        head = [(right, eaves), (right, self.h1), (left, self.h1), (left, eaves), (flange - web - top, eaves)]
        inside = [(self.web_centre(high) - web, high), (self.web_centre(low) - web, low)]
        return [*outside, *head, *inside, (self.web_centre(self.e1) - web - bottom, self.e1), (0, self.e1)]

    @cached_property
    def bare(self):
        area = first = second = 0.0
        for (y0, z0), (y1, z1) in pairwise([*self.corners, self.corners[0]]):
            cross = y0 * z1 - y1 * z0
            area += cross
            first += cross * (z0 + z1) / 3
            second += cross * (z0**2 + z0 * z1 + z1**2) / 6
        return Section(area, first / area, second - first**2 / area)

    @property
    def outstands(self):
        """Effective, beyond the outer web and beyond the inner."""
        halves = ((WIDTH - self.spacing) / 2, self.spacing / 2)
        return [min(half - self.web_offset, self.span / 10) for half in halves]

    @property
    def slab_width(self):
        return sum(self.outstands) + 2 * self.web_offset

    @cached_property
    def slab(self):
        return Section(self.slab_width * self.e4, self.h1 + self.e4 / 2, self.slab_width * self.e4**3 / 12)

    @cached_property
    def composite(self):
        n, bare, slab = m.modulus(self.slab_fck) / m.modulus(self.fck), self.bare, self.slab
        area = bare.area + n * slab.area
        centroid = (bare.area * bare.centroid + n * slab.area * slab.centroid) / area
        parts = ((1, bare), (n, slab))
        return Section(
            area, centroid, sum(k * (s.inertia + s.area * (s.centroid - centroid) ** 2) for k, s in parts)
        )

    @property
    def notional_size(self):
        """Both faces of the U dry."""
        return 2 * self.bare.area / (2 * self.b1 + 2 * self.b3 + 4 * self.h1)

    def creep(self, age, loaded):
        return m.creep(self.fck, self.notional_size, "R", age, loaded)

    def shrinkage(self, age):
        return m.shrinkage(self.fck, self.notional_size, "R", age)

    @property
    def beam_load(self):
        return WEIGHT * self.bare.area

    @property
    def slab_load(self):
        return WEIGHT * self.e4 * WIDTH / 2

    def moment(self, load, x):
        return load * x * (self.span - x) / 2

    def beam_moment(self, x):
        return self.moment(self.beam_load, x) - self.beam_load * OVERHANG**2 / 2

    def bonded(self, x, length):
        """Each row's height, and its area times the share of `length` that is bonded."""
        starts = [s * self.span / 20 if s else -OVERHANG for _, _, s in self.rows]
        return [
            (height, count * m.STRAND_AREA * min(max(x - start, 0) / length, 1))
            for (height, count, _), start in zip(self.rows, starts, strict=True)
        ]

    @cached_property
    def transfer(self):
        """In service, after a gradual release. At the ultimate state it is twice as long."""
        midspan = Station(self, self.span / 2, 1.0)
        return 0.5 * 0.5 * m.STRAND_DIAMETER / 4 * midspan.mean(midspan.released) / m.bond(self.release_fck)

    @property
    def release_fck(self):
        return self.release_ratio * self.fck

    def at(self, x):
        return Station(self, x, self.transfer)


class Station:
    """The strands' stresses and the concrete's, stage by stage, at one distance from the bearing."""

    def __init__(self, deck, x, transfer):
        self.deck, self.x, self.rows = deck, x, deck.bonded(x, transfer)
        self.heights = [height for height, _ in self.rows]
        self.own_weight, self.wet_slab = deck.beam_moment(x), deck.moment(deck.slab_load, x)
        self.finishes = deck.moment(FINISHES["lower"], x)
        in_bed = IN_BED - m.EP * deck.shrinkage(RELEASE)
        self.released = [in_bed] * len(self.rows)
        for _ in range(40):
            self.released = [
                in_bed - m.EP / m.modulus(deck.release_fck) * self.at_release(z) for z in self.heights
            ]
        early = self._losses(
            deck.bare,
            RELEASE,
            deck.slab_age,
            lambda z: self.at_release(z) * deck.creep(deck.slab_age, RELEASE),
        )
        self.cast = [stress - loss for stress, loss in zip(self.released, early, strict=True)]

    def forces(self, stresses, factor=1.0):
        return [(factor * area * stress, z) for (z, area), stress in zip(self.rows, stresses, strict=True)]

    def mean(self, values):
        return sum(force for force, _ in self.forces(values)) / sum(area for _, area in self.rows)

    def at_release(self, height, factor=1.0):
        return self.deck.bare.stress(height, self.own_weight, self.forces(self.released, factor))

    def at_casting(self, height, factor=1.0):
        return self.deck.bare.stress(height, self.own_weight + self.wet_slab, self.forces(self.cast, factor))

    def _losses(self, section, start, end, creeping):
        """EHE-08 20.2.2.2. `creeping` gives the concrete's stress at a height, times its creep."""
        deck, n = self.deck, m.EP / m.modulus(self.deck.fck)
        free = m.EP * (deck.shrinkage(end) - deck.shrinkage(start))
        return [
            (n * creeping(z) + free + 0.8 * (m.relaxation(stress, end) - m.relaxation(stress, start)))
            / (
                1
                + n
                * max(section.stress(z, 0, self.forces([1] * 4)), 0)
                * (1 + m.CHI * deck.creep(end, start))
            )
            for z, stress in zip(self.heights, self.released, strict=True)
        ]

    def slab_pull(self, age):
        """The force that a late slab's shrinkage puts on the composite section."""
        deck, slab_age = self.deck, age - self.deck.slab_age
        if deck.slab_age <= 31:
            return []
        strain = m.shrinkage(deck.slab_fck, deck.e4, "N", slab_age)
        strain -= deck.shrinkage(age) - deck.shrinkage(deck.slab_age)
        aged = m.modulus(deck.slab_fck) / (1 + m.CHI * m.creep(deck.slab_fck, deck.e4, "N", slab_age, 3.0))
        return [(max(strain, 0) * aged * deck.slab.area, deck.slab.centroid)]

    def _creeping(self, age, height):
        """Each stage's stress on the composite deck times its creep since the slab was cast."""
        deck, since_casting = self.deck, self.deck.creep(age, self.deck.slab_age)
        return (
            self.at_release(height) * (deck.creep(age, RELEASE) - deck.creep(deck.slab_age, RELEASE))
            + (self.at_casting(height) - self.at_release(height)) * since_casting
            + deck.composite.stress(height, self.finishes) * deck.creep(age, deck.opening_age)
            + deck.composite.stress(height, 0, self.slab_pull(age)) * (1 + m.CHI * since_casting)
        )

    def late_losses(self, age):
        return self._losses(self.deck.composite, self.deck.slab_age, age, lambda z: self._creeping(age, z))

    @property
    def lasting(self):
        return [stress - loss for stress, loss in zip(self.cast, self.late_losses(END_OF_LIFE), strict=True)]

    def on_composite(self, height, age, moment, factor=1.0):
        lost = self.forces(self.late_losses(age), -factor)
        return self.deck.composite.stress(height, moment, lost + self.slab_pull(age))

    def in_service(self, height, age, moment, factor=1.0):
        """`moment` is all that acts on the composite section."""
        return self.at_casting(height, factor) + self.on_composite(height, age, moment, factor)

    def curvatures(self):
        """At release, before and after the slab is cast, at opening and at the end of life."""
        deck, bare, composite, E = self.deck, self.deck.bare, self.deck.composite, m.modulus(self.deck.fck)
        released, cast = self.forces(self.released), self.forces(self.cast)
        early, lost = deck.creep(deck.slab_age, RELEASE), cast + self.forces(self.released, -1)
        release = bare.slope(self.own_weight, released) / m.modulus(deck.release_fck)
        creep = bare.slope(self.own_weight, released) * early + bare.slope(0, lost) * (1 + m.CHI * early)
        after = release + (creep + bare.slope(self.wet_slab)) / E

        def later(age):
            # The forces that would hold the creeping beam are let go on the composite section.
            since, imposed = deck.creep(age, deck.slab_age), self.forces(self.late_losses(age), -1)
            slope = (
                composite.slope(self.own_weight, released) * (deck.creep(age, RELEASE) - early)
                + composite.slope(self.wet_slab, lost) * since
                + composite.slope(self.finishes) * (1 + deck.creep(age, deck.opening_age))
                + composite.slope(0, imposed + self.slab_pull(age)) * (1 + m.CHI * since)
            )
            return after + slope / E

        return release, release + creep / E, after, later(deck.opening_age), later(END_OF_LIFE)
