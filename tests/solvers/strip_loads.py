"""The finite strips under loads that the product's audit does not apply."""

import numpy as np

from tests.references.decks import values_for
from ubeam_report.codes.traffic.model import Vehicle
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.variables import Designs
from ubeam_report.solvers.strips.effects import midspan_effects
from ubeam_report.solvers.strips.mesh import SLAB_STRIP, mesh_of
from ubeam_report.solvers.transverse.loads import Wheels
from ubeam_report.solvers.transverse.section import cross_section

BLOCKS = 15  # of a load along the whole span


class StripDeck:
    def __init__(self, project, widest=SLAB_STRIP, **changes):
        self.bridge = project.bridge
        self.geometry = geometry_of(project, Designs.from_values([values_for(project, **changes)]))
        self.section = cross_section(project, self.geometry)
        self.mesh = mesh_of(self.section, project.shape, self.bridge.width, widest)
        self.spreading = 2 * self.bridge.pavement + self.section.slab.thickness.item()

    def under(self, wheels):
        return midspan_effects(self.bridge, self.mesh, [wheels])[0]

    def under_patches(self, y, forces, length, width, axles=(0.0,)):
        """`forces` are (lines, cases), and the sides are those on the slab's mid-plane."""
        vehicle = Vehicle(axles, 0.0, length - self.spreading, width - self.spreading)
        return self.under(Wheels(vehicle, np.array(y), np.array(forces)))

    def under_bands(self, y, width):
        """A unit pressure along the whole span on each band in turn."""
        block = self.bridge.span / BLOCKS
        return self.under_patches(y, block * width * np.eye(len(y)), block, width, block * np.arange(BLOCKS))

    def by_place(self, effects):
        """Moments (places, cases) under the names of `LocalEffects`, positive when adverse."""
        y, inside, outside = effects.y, self.section.inside[0], self.section.outside[0]
        left = np.append(-inside[0], outside[:-1])
        panels = (y > left[:, None] - 0.1) & (y < inside[:, None] + 0.1)
        return {
            "cantilever": -effects.across[np.abs(y - outside[-1]) < 0.1],
            "backspan": -effects.across[np.abs(y - inside[-1]) < 0.1],
            "hogging": -effects.across[panels[self.section.hand < 0].any(axis=0)],
            "sagging": effects.across[panels.any(axis=0)],
            "web": np.vstack([effects.web, -effects.web]),
            "bottom_flange": np.vstack([effects.flange, -effects.flange]),
        }
