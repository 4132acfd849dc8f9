"""The ultimate moment of a section on its true outline, by structuralcodes' section solver.

The material laws are written here from the clauses. The strands' prestrain and the stress that their bond
can hold are inputs, taken from the analysis.
"""

from dataclasses import dataclass

import numpy as np
from shapely import Polygon, box
from structuralcodes.codes import ec2_2004
from structuralcodes.geometry import CompoundGeometry, PointGeometry, SurfaceGeometry
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ParabolaRectangle, UserDefined
from structuralcodes.sections import BeamSection

from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.bond import anchored_stress
from ubeam_report.model.profile import polygon

_GAMMA_C, _GAMMA_S, _BAR_MODULUS = 1.5, 1.15, 200_000.0


@dataclass(frozen=True)
class Ultimate:
    moment: float
    neutral_axis: float  # below the top of the section


@dataclass(frozen=True)
class Laws:
    """`strain_limit` is what the steel may gain: 1 stands for no limit but that on a strand's total."""

    alpha_cc: float
    strand_modulus: float
    strain_limit: float
    spanish: bool  # EHE-08's own parabola above 50 MPa, and its curved diagram for strand

    def concrete(self, fck: float) -> GenericMaterial:
        if fck <= 50:
            peak, ultimate, n = 0.002, 0.0035, 2.0
        elif self.spanish:
            fourth = ((100 - fck) / 100) ** 4
            peak, ultimate, n = (
                0.002 + 85e-6 * (fck - 50) ** 0.5,
                0.0026 + 0.0144 * fourth,
                1.4 + 9.6 * fourth,
            )
        else:
            peak, ultimate = ec2_2004.eps_c2(fck), ec2_2004.eps_cu2(fck)
            n = ec2_2004.n_parabolic_rectangular(fck)
        return GenericMaterial(2500, ParabolaRectangle(self.alpha_cc * fck / _GAMMA_C, -peak, -ultimate, n))

    def strand(self, proof_stress: float, capacity: float, prestrain: float) -> GenericMaterial:
        fpd = proof_stress / _GAMMA_S
        if self.spanish:
            stress = np.linspace(0, min(capacity, fpd), 60)
            strain = stress / self.strand_modulus + 0.823 * np.maximum(stress / fpd - 0.7, 0) ** 5
            return self._steel(strain, stress, prestrain, prestrain + self.strain_limit)
        # The inclined branch of figure 3.10 heads for 1860 MPa over γs at 3.5 %, and ends at 2 %.
        stresses, strains = [0, fpd, 1860 / _GAMMA_S], [0, fpd / self.strand_modulus, 0.035]
        stress = np.unique(np.minimum(stresses, capacity))
        return self._steel(np.interp(stress, stresses, strains), stress, prestrain, 0.02)

    def bar(self, yield_stress: float) -> GenericMaterial:
        stress = np.array([0, yield_stress / _GAMMA_S])
        return self._steel(stress / _BAR_MODULUS, stress, 0.0, self.strain_limit)

    def _steel(
        self, strain: np.ndarray, stress: np.ndarray, prestrain: float, limit: float
    ) -> GenericMaterial:
        law = UserDefined([*strain, 10.0], [*stress, stress[-1]], eps_u=float(limit))
        return GenericMaterial(7850, law, initial_strain=prestrain)


LAWS = {
    "EHE-08": Laws(alpha_cc=1.0, strand_modulus=190_000, strain_limit=0.01, spanish=True),
    "EN 1992-2": Laws(alpha_cc=0.85, strand_modulus=195_000, strain_limit=1.0, spanish=False),
    "Código Estructural": Laws(alpha_cc=1.0, strand_modulus=195_000, strain_limit=1.0, spanish=False),
}


def ultimate_moment(
    analysis: Analysis,
    row: int,
    place: int,
    *,
    composite: bool,
    bar_area: float = 0.0,
    bar_height: float = 0.0,
) -> Ultimate:
    """Of design `row` of a batch, at one of its places."""
    designs, laws = analysis.designs, LAWS[analysis.code.name]
    top = float(designs.beam_depth[row, 0])
    fck = float((designs.beam_fck if composite else analysis.ageing.casting_fck)[row, 0])
    parts = [SurfaceGeometry(Polygon(polygon(analysis.geometry.profile, row)), laws.concrete(fck))]
    if composite:
        half = analysis.sections.slab.effective_width[row, analysis.stations.beam[place]] / 2
        slab = box(-half, top, half, top + designs.slab_thickness[row, 0])
        parts.append(SurfaceGeometry(slab, laws.concrete(float(designs.slab_fck[row, 0]))))
        top = slab.bounds[3]
    parts += _strands(analysis, laws, row, place)
    if bar_area:
        parts.append(_point(bar_height, bar_area, laws.bar(analysis.code.steel.bar_yield)))

    found = BeamSection(CompoundGeometry(parts)).section_calculator.calculate_bending_strength(tol=1.0)
    return Ultimate(float(-found.m_y), float(top + found.eps_a / found.chi_y))


def _strands(analysis: Analysis, laws: Laws, row: int, place: int) -> list[PointGeometry]:
    strands, steel, prestress = analysis.geometry.strands, analysis.code.steel, analysis.prestress
    prestrains = (
        prestress.final_stress[row, :, place] / laws.strand_modulus
        + prestress.permanent_concrete_stress[row, :, place] / analysis.sections.beam_modulus[row, 0]
    )
    rows = zip(
        strands.height[row],
        strands.count[row],
        anchored_stress(analysis.code, analysis.bond, prestress)[row, :, place],
        prestrains,
        strict=True,
    )
    return [
        _point(height, count * steel.strand_area, laws.strand(steel.strand_yield, capacity, float(prestrain)))
        for height, count, capacity, prestrain in rows
        if count and capacity > 1e-6
    ]


def _point(height: float, area: float, material: GenericMaterial) -> PointGeometry:
    return PointGeometry((0.0, float(height)), float(np.sqrt(4 * area / np.pi)), material)
