"""Forces and plane strains on the beam's section, and the two equations that join them.

Everything refers to the centroid of the bare beam, and c runs down from it. Compression and shortening are
positive, and so is the moment or curvature that shortens the soffit (hogging).
"""

from dataclasses import dataclass

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm3, Mm4, MPa, N, Nmm, Nmm2, PerMm, Ratio
from ubeam_report.mechanics.sections import Section


@dataclass(frozen=True)
class Force:
    """An axial force (N) and a hogging moment (N·mm), each of shape (n, places)."""

    axial: Array
    moment: Array

    def __add__(self, other: "Force") -> "Force":
        return Force(self.axial + other.axial, self.moment + other.moment)

    def __sub__(self, other: "Force") -> "Force":
        return Force(self.axial - other.axial, self.moment - other.moment)


@dataclass(frozen=True)
class Plane:
    """A shortening at the centroid and a hogging curvature (1/mm), each of shape (n, places)."""

    strain: Array
    curvature: Array

    def __add__(self, other: "Plane") -> "Plane":
        return Plane(self.strain + other.strain, self.curvature + other.curvature)

    def at(self, lever: Real) -> Array:
        """Return the shortening at `lever` mm below the centroid."""
        return self.strain + self.curvature * lever


@dataclass(frozen=True)
class Stiffness:
    """The sums of E A (N), E A c (N·mm) and E A c² (N·mm²) over a section, each of shape (n, places)."""

    axial: Array
    coupling: Array
    bending: Array

    def strain_under(self, force: Force) -> Plane:
        """Return the plane of strain that `force` causes."""
        curvature = _curvature(
            EA=self.axial, ES=self.coupling, EI=self.bending, N=force.axial, M=force.moment
        )
        return Plane(_strain(N=force.axial, ES=self.coupling, kappa=curvature, EA=self.axial), curvature)


@dataclass(frozen=True)
class StrandSums:
    """The bonded strands' area (mm²) and its first and second moments, each of shape (n, places)."""

    area: Array
    first: Array
    second: Array

    def force_of(self, modulus: float, plane: Plane) -> Force:
        """Return the force that the strands lose when they shorten by `plane`."""
        return Force(
            modulus * (self.area * plane.strain + self.first * plane.curvature),
            modulus * (self.first * plane.strain + self.second * plane.curvature),
        )


@formula("kappa")
def _curvature(*, EA: N, ES: Nmm, EI: Nmm2, N: N, M: Nmm) -> PerMm:
    return (EA * M - ES * N) / (EA * EI - ES**2)


@formula("epsilon")
def _strain(*, N: N, ES: Nmm, kappa: PerMm, EA: N) -> Ratio:
    return (N - ES * kappa) / EA


@formula("EA")
def _axial(*, E_c: MPa, A: Mm2, E_p: MPa, A_p: Mm2) -> N:
    return E_c * A + E_p * A_p


@formula("ES")
def _coupling(*, E_p: MPa, S_p: Mm3) -> Nmm:
    return E_p * S_p


@formula("EI")
def _bending(*, E_c: MPa, I: Mm4, E_p: MPa, I_p: Mm4) -> Nmm2:
    return E_c * I + E_p * I_p


@formula("EA")
def _axial_with_slab(*, EA_b: N, E_slab: MPa, A_slab: Mm2) -> N:
    return EA_b + E_slab * A_slab


@formula("ES")
def _coupling_with_slab(*, ES_b: Nmm, E_slab: MPa, A_slab: Mm2, a: Mm) -> Nmm:
    return ES_b - E_slab * A_slab * a


@formula("EI")
def _bending_with_slab(*, EI_b: Nmm2, E_slab: MPa, I_slab: Mm4, A_slab: Mm2, a: Mm) -> Nmm2:
    return EI_b + E_slab * (I_slab + A_slab * a**2)


@dataclass(frozen=True)
class SlabPart:
    """The effective slab: its area (mm²), its own inertia (mm⁴) and its centroid's rise above the beam's."""

    area: Array
    inertia: Array
    rise: Array

    def about_beam(self, force: Force) -> Force:
        """Return a force on the slab's own centroid as the same force on the beam's."""
        return Force(force.axial, force.moment - force.axial * self.rise)


def beam_stiffness(bare: Section, modulus: Real, strands: StrandSums, strand_modulus: float) -> Stiffness:
    """Return the stiffness of the gross beam at `modulus` (MPa) together with its bonded strands."""
    return Stiffness(
        _axial(E_c=modulus, A=bare.area, E_p=strand_modulus, A_p=strands.area),
        _coupling(E_p=strand_modulus, S_p=strands.first),
        _bending(E_c=modulus, I=bare.inertia, E_p=strand_modulus, I_p=strands.second),
    )


def with_slab(beam: Stiffness, slab: SlabPart, modulus: Real) -> Stiffness:
    """Return the stiffness of `beam` joined to a slab that works at `modulus` (MPa)."""
    return Stiffness(
        _axial_with_slab(EA_b=beam.axial, E_slab=modulus, A_slab=slab.area),
        _coupling_with_slab(ES_b=beam.coupling, E_slab=modulus, A_slab=slab.area, a=slab.rise),
        _bending_with_slab(
            EI_b=beam.bending, E_slab=modulus, I_slab=slab.inertia, A_slab=slab.area, a=slab.rise
        ),
    )
