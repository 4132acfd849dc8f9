"""Shear, torsion, the joint and fatigue at one station of the scalar deck, from EHE-08's clauses.

The traffic's envelopes and the moments across the deck are inputs: other tests vouch for them.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from tests.references import scalar_materials as m
from tests.references.scalar_deck import FINISHES, SINE, WIDTH, Deck


def strut_factor(stress, fck):
    ratio = stress / (fck / 1.5)
    return 1 + ratio if ratio <= 0.25 else min(1.25, 2.5 * (1 - ratio))


def shifted_strut(thickness, leg_depth, strength, link_force, strut_width, leg_force):
    """The moment that a web resists, from the forces of its block and legs about its middle plane."""
    reach = max(leg_depth - link_force / strength, (leg_force - link_force) / strength, 0)
    block = min(reach, (2 * leg_force - link_force) / strength, thickness - strut_width)
    far_leg = min(leg_force, link_force + strength * block)
    near_leg = link_force + strength * block - far_leg
    return (
        strength * block * (thickness - block) / 2
        + link_force * ((thickness - strut_width) / 2 - block)
        + (far_leg - near_leg) * (thickness / 2 - leg_depth)
    )


@dataclass(frozen=True)
class Cell:
    deck: Deck

    @property
    def height(self):
        return self.deck.h1 + self.deck.e4 / 2 - self.deck.e1 / 2

    @property
    def widths(self):
        return [2 * self.deck.web_centre(z) for z in (self.deck.e1 / 2, self.deck.h1 + self.deck.e4 / 2)]

    @property
    def area(self):
        return self.height * sum(self.widths) / 2

    @property
    def perimeter(self):
        return sum(self.widths) + 2 * self.height / SINE


@dataclass(frozen=True)
class Web:
    """`envelope(effect, field, x)` gives an unfactored effect on the composite deck.

    `placings(x)` lists the moment, shear and torque of each placing of the traffic.
    """

    deck: Deck
    x: float
    envelope: object
    placings: object

    @property
    def cell(self):
        return Cell(self.deck)

    @property
    def d(self):
        bottom = self.deck.rows[:3]
        return self.deck.h1 + self.deck.e4 - sum(z * n for z, n, _ in bottom) / sum(n for _, n, _ in bottom)

    @property
    def z(self):
        return 0.9 * self.d

    @property
    def link_x(self):
        """No nearer the bearing than d; and a zone of links runs on for half the depth."""
        return max(self.x - (self.deck.h1 + self.deck.e4) / 2, self.d)

    def traffic(self, effect, x, sense="max"):
        return sum(self.envelope(effect, f"{load}_{sense}", x) for load in ("vehicle", "uniform"))

    def greatest_shear(self, x):
        return 1.35 * self._permanent_shear(x, "upper") + 1.5 * self.traffic("shear", x)

    def _permanent_shear(self, x, finishes):
        deck = self.deck
        return (deck.beam_load + deck.slab_load + FINISHES[finishes]) * (deck.span / 2 - x)

    def _combinations(self, x):
        """Moment, shear and torque under every placing of the traffic, finishes and permanent factor."""
        deck = self.deck
        wet_slab = deck.slab_load * (deck.spacing / 2 - WIDTH / 4) * (deck.span / 2 - x)
        for (moment, shear, torque), finishes, factor in product(self.placings(x), FINISHES, (1.0, 1.35)):
            permanent = deck.beam_moment(x) + deck.moment(deck.slab_load + FINISHES[finishes], x)
            yield (
                factor * permanent + 1.5 * moment,
                abs(factor * self._permanent_shear(x, finishes) + 1.5 * shear),
                abs(factor * (wet_slab + self.envelope("torque", f"permanent_{finishes}", x)) + 1.5 * torque),
            )

    def together(self, x, leading="flow"):
        """The combination with the greatest flow in a web, torque or moment."""
        measure = {
            "flow": lambda one: one[1] / self.cell.height + one[2] / self.cell.area,
            "torque": lambda one: one[2],
            "moment": lambda one: one[0],
        }
        return max(self._combinations(x), key=measure[leading])

    def shear(self, x):
        return self.together(x)[1]

    def torque(self, x):
        return self.together(x)[2]

    @cached_property
    def station(self):
        return self.deck.at(self.x)

    @property
    def bonded(self):
        return [area for _, area in self.deck.bonded(self.x, 2 * self.deck.transfer)]

    @property
    def compression(self):
        force = sum(area * stress for area, stress in zip(self.bonded, self.station.lasting, strict=True))
        return force / self.deck.composite.area

    @property
    def cot_theta(self):
        """That of the first cracks. The tests' web is far from crushing."""
        return min(math.sqrt(1 + self.compression / m.tensile_strength(self.deck.fck)), 2)

    @property
    def _strut(self):
        fck, cot = self.deck.fck, self.cot_theta
        return strut_factor(self.compression, fck) * 0.6 * fck / 1.5 * cot / (1 + cot**2)

    @property
    def shear_crushing(self):
        return self._strut * 2 * self.deck.e2 * self.d

    @property
    def torque_crushing(self):
        return 2 * 0.75 * self._strut * self.cell.area * self.deck.e2

    @property
    def concrete_shear(self):
        fck, web = self.deck.fck, 2 * self.deck.e2 * self.d
        ratio, size = min(sum(self.bonded[:3]) / web, 0.02), 1 + math.sqrt(200 / self.d)
        return (0.1 * size * (100 * ratio * fck) ** (1 / 3) + 0.15 * min(self.compression, 0.2 * fck)) * web

    def link_shear(self, leg):
        return self.concrete_shear + self.z * self.cot_theta * 4 * leg * m.FYWD

    def torsion_steel(self, torque):
        """In each wall."""
        return torque / (2 * self.cell.area * m.FYWD * self.cot_theta)

    @property
    def leg(self):
        """One of a web's two legs, for shear and torsion. The concrete takes none of the torque."""
        in_web = max(self.shear(self.link_x) - self.concrete_shear, 0) / 2
        together = in_web / (self.z * self.cot_theta * m.FYWD) + self.torsion_steel(self.torque(self.link_x))
        return max(together, self.torsion_steel(self.together(self.link_x, "torque")[2])) / 2

    def resisted_moment(self, leg, diameter, cover):
        """The transverse moment that legs of an area resist beside this station's truss."""
        thickness = self.deck.e2
        used = self.shear(self.link_x) / self.shear_crushing + self.torque(self.link_x) / self.torque_crushing
        strength = strut_factor(self.compression, self.deck.fck) * 0.6 * self.deck.fck / 1.5
        force = 2 * self.leg * m.FYWD
        return shifted_strut(thickness, cover + diameter / 2, strength, force, used * thickness, leg * m.FYWD)

    def bottom_flange_forces(self, x):
        return self.flange_forces(x, self.bottom_flange_flow(1.0))

    def flange_forces(self, x, flow_per_shear):
        """Shear and torque that give a flange the mix of the greatest web flow and the greatest torque."""
        share = min(2 * self.cell.height * flow_per_shear, 1)
        return self.shear(x), share * self.torque(x) + (1 - share) * self.together(x, "torque")[2]

    def joint_stress(self):
        flow = self.shear(self.link_x) / self.z / 2 + self.torque(self.link_x) / (2 * self.cell.area)
        return flow / self.deck.b3

    def joint_resistance(self, legs):
        """A rough joint, with its cohesion halved under traffic."""
        fck, steel = self.deck.slab_fck, 2 * legs / self.deck.b3 * m.FYWD
        cohesion = 0.5 * 0.4 * max(1.3 - 0.3 * fck / 25, 0.7) * 0.7 * m.tensile_strength(fck) / 1.5
        return cohesion + 0.6 * steel if self.joint_stress() <= 2.5 * cohesion else 0.9 * steel

    def bottom_flange_flow(self, shear):
        return shear / self.z * (0.5 - self.deck.e2 / SINE / self.deck.b1)

    def slab_flow(self, shear, beyond):
        return shear / self.z * beyond / self.deck.slab_width

    def chord_pull(self, torque, skin_area):
        whole = torque * self.cell.perimeter * self.cot_theta / (2 * self.cell.area)
        return max(whole - skin_area * m.FYWD, 0) / 2

    def chord_force(self, skin_area):
        """EHE-08 44.2.3.4.2 adds to M / z, but never beyond the force at the largest moment."""
        peak = self.together(self.deck.span / 2, "moment")[0]

        def under(moment, shear, torque):
            extra = (shear - max(shear - self.concrete_shear, 0) / 2) * self.cot_theta
            return min(moment / self.z + extra, peak / self.z) + self.chord_pull(torque, skin_area)

        return max(under(*self.together(self.x, leading)) for leading in ("moment", "flow"))

    def link_range(self, leg, shear, torque):
        """Under the ranges of one passage of the fatigue vehicle, with the struts of EN 1992-1-1 6.8.2."""
        flow = shear / (2 * self.z) + torque / (2 * self.cell.area)
        return flow * math.sqrt(1 / self.cot_theta) / (2 * leg)
