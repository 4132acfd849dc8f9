"""How much of each row of strands is bonded to the beam at each station."""

from dataclasses import dataclass

from ubeam_report.arrays import Array, Real, clip, maximum, where
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.planes import Force, StrandSums
from ubeam_report.mechanics.sections import Section
from ubeam_report.mechanics.stations import Stations
from ubeam_report.model.project import Project

# EN 1992-1-1 figure 8.2 (mm): bond is poor in the top of a deep pour, and above the bottom of a shallow one.
_DEEP_POUR = 600.0
_POOR_BELOW_TOP = 300.0
_GOOD_ABOVE_SOFFIT = 250.0


@dataclass(frozen=True)
class BondedStrands:
    """The rows of strands at the stations.

    `length` (mm) runs from the end of the beam or of the sleeve, and `area` (mm²) is the row's area times the
    share of its force that has been transferred: both are (n, rows, places). `lever` (n, rows, 1) runs down
    from the centroid of the bare beam.
    """

    length: Array
    area: Array
    lever: Array
    sums: StrandSums

    def force(self, stress: Array) -> Force:
        """Return the force on the beam of strands at `stress` (MPa), which is (n, rows, places)."""
        by_row = self.area * stress
        return Force(by_row.sum(axis=1), (by_row * self.lever).sum(axis=1))


def bond_factors(project: Project, geometry: Geometry) -> Array:
    """Return the factor on the bond strength of each row, shape (n, rows): 1 where the bond is good."""
    depth = geometry.profile.depth
    highest_good = where(depth > _DEEP_POUR, depth - _POOR_BELOW_TOP, _GOOD_ABOVE_SOFFIT)
    return where(geometry.strands.height > highest_good, project.concrete.strand_poor_bond_factor, 1.0)


def bonded_strands(
    project: Project, geometry: Geometry, bare: Section, stations: Stations, transfer: Real
) -> BondedStrands:
    """Return the rows at the stations. Force builds up linearly over `transfer` mm where the bond is good."""
    strands = geometry.strands
    from_end = stations.from_bearing + project.bridge.overhang
    length = maximum(from_end[:, None] - strands.sleeve[:, :, None], 0.0)
    per_mm = bond_factors(project, geometry) / transfer
    whole = strands.count * project.concrete.steel.strand_area
    area = whole[:, :, None] * clip(length * per_mm[:, :, None], 0.0, 1.0)
    lever = (bare.centroid - strands.height)[:, :, None]
    first = area * lever
    sums = StrandSums(area.sum(axis=1), first.sum(axis=1), (first * lever).sum(axis=1))
    return BondedStrands(length, area, lever, sums)
