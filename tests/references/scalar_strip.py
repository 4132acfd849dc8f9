"""A strip of slab, web or flange in plain floats, per mm of width, from EHE-08's clauses up to 50 MPa."""

import math
from dataclasses import dataclass

from scipy.optimize import brentq

from tests.references import scalar_materials as m

# The parabola-rectangle block: its mean stress over fcd, and the depth of its force over x.
_FULLNESS, _CENTROID = 17 / 21, 99 / 238


def area_of(diameter, spacing=1.0, count=1):
    return count * math.pi * diameter**2 / 4 / spacing


@dataclass(frozen=True)
class Strip:
    fck: float
    thickness: float
    cover: float
    diameter: float
    area: float

    @property
    def d(self):
        return self.thickness - self.cover - self.diameter / 2

    def resistance(self, area=None):
        force = (self.area if area is None else area) * m.FYD
        return force * (self.d - _CENTROID * force / (_FULLNESS * self.fck / 1.5))

    def needed(self, moment):
        return brentq(lambda area: self.resistance(area) - moment, 0, 0.02 * self.d)

    @property
    def neutral_axis(self):
        steel = self.area * m.ES / m.modulus(self.fck)
        return brentq(lambda x: x**2 / 2 - steel * (self.d - x), 0, self.d)

    @property
    def _inertia(self):
        x = self.neutral_axis
        return x**3 / 3 + self.area * m.ES / m.modulus(self.fck) * (self.d - x) ** 2

    def concrete_stress(self, moment):
        return moment * self.neutral_axis / self._inertia

    def bar_stress(self, moment):
        return m.ES / m.modulus(self.fck) * moment * (self.d - self.neutral_axis) / self._inertia

    def crack_width(self, moment, spacing):
        """49.2.4, for bars closer than 15 diameters."""
        cracking = m.tensile_strength(self.fck) * self.thickness**2 / 6
        depth = min(self.thickness - self.d + 7.5 * self.diameter, self.thickness / 4)
        apart = 2 * self.cover + 0.2 * spacing + 0.4 * 0.125 * self.diameter * depth / self.area
        return 1.7 * apart * self.bar_stress(moment) / m.ES * max(1 - 0.5 * (cracking / moment) ** 2, 0.4)


def shear_stress(fck, d, ratio):
    """Without links: 44.2.3.2.1.2 and 46.3."""
    size = min(1 + math.sqrt(200 / d), 2)
    return max(0.12 * size * (100 * ratio * fck) ** (1 / 3), 0.05 * size**1.5 * math.sqrt(fck))
