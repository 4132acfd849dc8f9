"""A cracked composite section in service, on its true outline, by structuralcodes' section solver.

The stages enter as initial strains: the beam's concrete is at zero, and every other part has the strain that
it would have if the beam were decompressed. The lasting state comes from `scalar_deck`.
"""

import math

from shapely import Polygon
from structuralcodes.geometry import CompoundGeometry, PointGeometry, SurfaceGeometry
from structuralcodes.materials.basic import ElasticMaterial, GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection

from tests.references import scalar_materials as m
from tests.references.scalar_deck import END_OF_LIFE, Deck


class CrackedSection:
    """At midspan and at the end of life. `factor` is on the prestress."""

    def __init__(self, deck: Deck, bar_area: float, bar_height: float, factor: float = 1.0):
        self.deck, self.station = deck, deck.at(deck.span / 2)
        self.modulus = m.modulus(deck.fck)
        station, bare = self.station, deck.bare

        in_bars = station.taken_by_bars(bar_area, bar_height, END_OF_LIFE)

        def shortening(z):
            stress = station.in_service(z, END_OF_LIFE, 0.0, factor)
            return (stress - bare.stress(z, 0.0, [(in_bars, bar_height)])) / self.modulus

        def point(z, area, modulus, tension):
            material = ElasticMaterial(modulus, 2500, initial_strain=tension / modulus + shortening(z))
            return PointGeometry((0.0, z), math.sqrt(4 * area / math.pi), material)

        no_tension = UserDefined([-1.0, 0.0, 1.0], [-self.modulus, 0.0, 0.0])
        outline = [*deck.corners[1:-1], *((-y, z) for y, z in reversed(deck.corners[1:-1]))]
        parts = [SurfaceGeometry(Polygon(outline), GenericMaterial(2500, no_tension))]
        for (z, area), stress in zip(station.rows, station.lasting, strict=True):
            if area:
                parts.append(point(z, area, m.EP, factor * stress))
        parts.append(point(bar_height, bar_area, m.ES, -in_bars / bar_area))
        # Two Gauss points integrate the elastic slab exactly.
        for side in (-1, 1):
            z = deck.slab.centroid + side * deck.e4 / math.sqrt(12)
            stress = station.in_slab(z, END_OF_LIFE, 0.0)
            parts.append(point(z, deck.slab.area / 2, m.modulus(deck.slab_fck), -stress))
        self._calculator = BeamSection(CompoundGeometry(parts)).section_calculator
        self._shortening = shortening

    def strain(self, moment):
        """The lengthening as a function of height, under `moment` on the composite section."""
        total = self.station.own_weight + self.station.wet_slab + moment
        found = self._calculator.calculate_strain_profile(0.0, -total, 0.0, max_iter=40, tol=1e-12)
        assert found.converged
        return lambda z: found.eps_a + found.chi_y * z

    def slab_top(self, moment):
        top = self.deck.h1 + self.deck.e4
        gain = -self.strain(moment)(top) - self._shortening(top)
        return self.station.in_slab(top, END_OF_LIFE, 0.0) + m.modulus(self.deck.slab_fck) * gain
