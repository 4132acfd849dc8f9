"""One deck in plain floats, from the clauses of EHE-08 and IAP-98. Nothing here comes from the package.

Two beams under 12 m of slab, with the default covers, ages and loads. Compression is positive, heights run
up from the soffit, and an action is a pair: axial force, and sagging moment about the soffit's level.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from tests.references import scalar_materials as m

WIDTH, OVERHANG, WEIGHT = 12_000.0, 470.0, 25e-6
SINE, COT = math.sin(math.radians(80)), 1 / math.tan(math.radians(80))
RELEASE, END_OF_LIFE = 3.0, 36_500.0
HARDENING = 3.0  # days until the slab takes stress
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

    def line(self, sagging=0.0, forces=()):
        """The stress at the soffit's level, and its slope."""
        return np.array([self.stress(0.0, sagging, forces), self.slope(sagging, forces)])

    @property
    def matrix(self):
        """It turns a line of stress into an action."""
        first = self.area * self.centroid
        return np.array([[self.area, first], [first, self.inertia + first * self.centroid]])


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

    def slab_creep(self, age, loaded):
        """Both ages are the beam's."""
        return m.creep(self.slab_fck, self.e4, "N", age - self.slab_age, loaded - self.slab_age)

    def slab_shrinkage(self, age):
        """Since the slab hardened."""
        until = (max(age - self.slab_age, HARDENING), HARDENING)
        now, then = (m.shrinkage(self.slab_fck, self.e4, "N", days) for days in until)
        return now - then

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
        """Each row's height, and its area times the share of `length` that is bonded.

        In the top 300 mm the bond is 0.7 as strong.
        """
        starts = [s * self.span / 20 if s else -OVERHANG for _, _, s in self.rows]
        return [
            (
                height,
                count
                * m.STRAND_AREA
                * min(max(x - start, 0) * (0.7 if height > self.h1 - 300 else 1) / length, 1),
            )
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
        self._levers = np.array([[1.0, z] for z in self.heights])
        self._areas = np.array([area for _, area in self.rows])
        self._modulus = m.modulus(deck.fck)
        self._from_release = deck.bare.line(self.own_weight, self.forces(self.released))

        creep = deck.creep(deck.slab_age, RELEASE)
        shrinkage = deck.shrinkage(deck.slab_age) - deck.shrinkage(RELEASE)
        free = self._from_release * creep / self._modulus + [shrinkage, 0]
        beam = (deck.bare, self._modulus / (1 + m.CHI * creep), free)
        self._early, early_losses = self._step([beam], self._relaxed(RELEASE, deck.slab_age))
        self._wet, wet_losses = self._step([(deck.bare, self._modulus, np.zeros(2))], sagging=self.wet_slab)
        self.cast = list(self.released - early_losses - wet_losses)
        self._before_casting = deck.bare.line(self.own_weight, self.forces(self.released - early_losses))
        self._periods = {}

    def _relaxed(self, start, end):
        return np.array([0.8 * (m.relaxation(s, end) - m.relaxation(s, start)) for s in self.released])

    def _step(self, parts, relaxed=0.0, sagging=0.0):
        """The line of strain that keeps equilibrium, and the rows' losses.

        Each part is a section, its modulus, and the line of strain that it would take alone.
        """
        matrix = m.EP * self._levers.T @ (self._areas[:, None] * self._levers)
        action = np.array([0.0, sagging]) - self._levers.T @ (self._areas * relaxed)
        for section, modulus, free in parts:
            matrix = matrix + modulus * section.matrix
            action = action + modulus * section.matrix @ free
        strain = np.linalg.solve(matrix, action)
        return strain, m.EP * self._levers @ strain + relaxed

    def forces(self, stresses, factor=1.0):
        return [(factor * area * stress, z) for (z, area), stress in zip(self.rows, stresses, strict=True)]

    def mean(self, values):
        return sum(force for force, _ in self.forces(values)) / sum(area for _, area in self.rows)

    def at_release(self, height, factor=1.0):
        return self.deck.bare.stress(height, self.own_weight, self.forces(self.released, factor))

    def at_casting(self, height, factor=1.0):
        return self.deck.bare.stress(height, self.own_weight + self.wet_slab, self.forces(self.cast, factor))

    def _beam_alone(self, age):
        """The strain that the beam would take from the slab's casting on, were it free."""
        deck = self.deck
        gained = (
            deck.bare.line(self.own_weight + self.wet_slab, self.forces(self.cast)) - self._before_casting
        )
        creeping = (
            self._before_casting * (deck.creep(age, RELEASE) - deck.creep(deck.slab_age, RELEASE))
            + gained * deck.creep(age, deck.slab_age)
            + deck.composite.line(self.finishes) * deck.creep(age, deck.opening_age)
        )
        return creeping / self._modulus + [deck.shrinkage(age) - deck.shrinkage(deck.slab_age), 0]

    def _period(self, age):
        """From the slab's casting: the strain, the rows' losses, and the stress that beam and slab gain."""
        if age not in self._periods:
            deck, hardened = self.deck, self.deck.slab_age + HARDENING
            young = self._modulus / (1 + m.CHI * deck.creep(hardened, deck.slab_age))
            slab_alone = (
                self._step([(deck.bare, young, self._beam_alone(hardened))])[0]
                + np.array([deck.slab_shrinkage(age), 0])
                + deck.composite.line(self.finishes) / self._modulus * deck.slab_creep(age, deck.opening_age)
            )
            parts = [
                (
                    deck.bare,
                    self._modulus / (1 + m.CHI * deck.creep(age, deck.slab_age)),
                    self._beam_alone(age),
                ),
                (
                    deck.slab,
                    m.modulus(deck.slab_fck) / (1 + m.CHI * deck.slab_creep(age, hardened)),
                    slab_alone,
                ),
            ]
            strain, losses = self._step(parts, self._relaxed(deck.slab_age, age))
            self._periods[age] = (strain, losses, *(modulus * (strain - free) for _, modulus, free in parts))
        return self._periods[age]

    def late_losses(self, age):
        return list(self._period(age)[1])

    def remaining(self, age):
        return [stress - loss for stress, loss in zip(self.cast, self.late_losses(age), strict=True)]

    @property
    def lasting(self):
        return self.remaining(END_OF_LIFE)

    def in_service(self, height, age, moment, factor=1.0):
        """`moment` is all that acts on the composite section. `factor` is on the prestress that remains."""
        deck = self.deck
        mean = self.at_casting(height) + self._period(age)[2] @ [1, height]
        scatter = deck.bare.stress(height, 0.0, self.forces(self.remaining(age), factor - 1))
        return mean + scatter + deck.composite.stress(height, moment)

    def in_slab(self, height, age, moment):
        ratio = m.modulus(self.deck.slab_fck) / self._modulus
        return self._period(age)[3] @ [1, height] + ratio * self.deck.composite.stress(height, moment)

    def strain(self, height, age):
        """The concrete's whole shortening, less the finishes' elastic part."""
        release = self._from_release / m.modulus(self.deck.release_fck)
        line = release + self._early + self._wet + self._period(age)[0]
        return line @ [1, height] + self.deck.shrinkage(RELEASE)

    def taken_by_bars(self, area, height, age, moment=0.0):
        """The force that bars take from the concrete. Bars and bottom strands are springs beside it."""
        deck = self.deck
        strain = self.strain(height, age) + deck.composite.stress(height, moment) / self._modulus
        creeping = (1 + m.CHI * deck.creep(age, RELEASE)) / self._modulus
        flexibility = deck.bare.stress(height, 0.0, [(1.0, height)]) * creeping
        strands = sum(bonded for z, bonded in self.rows if z < deck.h1 / 2)
        return m.ES * area * strain / (1 + m.ES * (area + strands) * flexibility)

    def curvatures(self):
        """At release, before and after the slab is cast, at opening and at the end of life."""
        deck = self.deck
        release = self._from_release[1] / m.modulus(deck.release_fck)
        after = release + self._early[1] + self._wet[1]
        finished = after + deck.composite.slope(self.finishes) / self._modulus
        later = (finished + self._period(age)[0][1] for age in (deck.opening_age, END_OF_LIFE))
        return release, release + self._early[1], after, *later
