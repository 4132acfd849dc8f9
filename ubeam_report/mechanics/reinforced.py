"""The beam in service with the bars of its bottom flange, cracked or not.

Bars act in two ways. They hold back the concrete's creep and shrinkage, and so take part of the prestress
from it; and they share the tension across a crack. Arrays are (n, places), in N, mm and MPa.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, where
from ubeam_report.codes.concrete import ServiceCombination
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm4, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.cracked import CrackingSection, StressLine
from ubeam_report.mechanics.service import Age, Service
from ubeam_report.mechanics.stresses import Fibre, slab_top_stress


@formula("F_s")
def _bar_compression(
    *,
    E_s: MPa,
    E_cm: MPa,
    A_s: Mm2,
    A_p: Mm2,
    A: Mm2,
    I: Mm4,
    c_s: Mm,
    chi: Ratio,
    phi: Ratio,
    epsilon_c: Ratio,
    M_2: Nmm,
    c_cs: Mm,
    I_c: Mm4,
) -> N:
    """epsilon_c is the shortening that the concrete at the bars would have taken without them.

    As the concrete springs back it stretches the strands too, which return part of the force.
    """
    k_s: Ratio = 1 + E_s / E_cm * (A_s + A_p) * (1 / A + c_s**2 / I) * (1 + chi * phi)
    return E_s * A_s * (epsilon_c - M_2 * c_cs / (E_cm * I_c)) / k_s


@formula("sigma_M")
def _with_bars(*, sigma_load: MPa, F_s: N, A: Mm2, c_s: Mm, c: Mm, I: Mm4) -> MPa:
    return sigma_load + maximum(F_s, 0) * (1 / A + c_s * c / I)


@formula("Delta_sigma_pb")
def _strand_gain(*, E_p: MPa, E_cm: MPa, F_s: N, A: Mm2, c_s: Mm, I: Mm4, chi: Ratio, phi: Ratio) -> MPa:
    return E_p / E_cm * F_s * (1 / A + c_s**2 / I) * (1 + chi * phi)


@formula("sigma_s")
def _steel_stress(*, E_s: MPa, E_cm: MPa, sigma_b: MPa, sigma_t: MPa, y: Mm, h_b: Mm) -> MPa:
    """sigma_b and sigma_t are the modulus times the shortening at the soffit and at the top of the beam."""
    return -E_s / E_cm * (sigma_b + (sigma_t - sigma_b) * y / h_b)


@dataclass(frozen=True)
class FlangeBars:
    """The bars of the bottom flange: their anchored area (mm²), diameter (mm), count and height (mm)."""

    area: Array
    diameter: Array
    count: Array
    height: Array


class Reinforced:
    """The sections of a batch with one choice of bars for each design."""

    def __init__(self, service: Service, bars: FlangeBars) -> None:
        self.service = service
        self.analysis = service.analysis
        self.bars = bars
        self._sections: dict[tuple[Age, float], CrackingSection] = {}

    @cached_property
    def lowest(self) -> Array:
        """Return the height (mm) of the lowest strands, shape (n, 1). Bars may lie as low."""
        strands = self.analysis.geometry.strands
        present = where(strands.count > 0, strands.height, self.bars.height)
        return np.asarray(present.min(axis=1, keepdims=True))

    @cached_property
    def bottom_strands(self) -> Array:
        """Return the bonded area (mm²) of the strands in the lower half of the beam."""
        bottom = self.analysis.geometry.strands.bottom[:, :, None]
        return np.asarray((self.analysis.prestress.area * bottom).sum(axis=1))

    def bar_compression(self, age: Age, deck: Real) -> Array:
        """Return the force (N) that the bars have taken from the uncracked concrete, under `deck`."""
        analysis = self.analysis
        bare = analysis.sections.bare
        lever = bare.centroid - self.bars.height
        strain = analysis.prestress.strain(self.service.state(age)).at(lever)
        return _bar_compression(
            E_s=analysis.code.bar_modulus,
            E_cm=analysis.sections.beam_modulus,
            A_s=self.bars.area,
            A_p=self.bottom_strands,
            A=bare.area,
            I=bare.inertia,
            c_s=lever,
            chi=analysis.code.ageing_coefficient,
            phi=self._creep(age),
            epsilon_c=strain + analysis.ageing.release_shrinkage,
            M_2=deck,
            c_cs=analysis.composite.centroid - self.bars.height,
            I_c=analysis.composite.inertia,
        )

    def strand_gain(self, age: Age) -> Array:
        """Return the stress (MPa) that the strands keep because the bars hold the concrete back."""
        analysis = self.analysis
        bare = analysis.sections.bare
        return _strand_gain(
            E_p=analysis.code.strand_modulus,
            E_cm=analysis.sections.beam_modulus,
            F_s=self.bar_compression(age, 0.0),
            A=bare.area,
            c_s=bare.centroid - self.bars.height,
            I=bare.inertia,
            chi=analysis.code.ageing_coefficient,
            phi=self._creep(age),
        )

    def _creep(self, age: Age) -> Array:
        ageing = self.analysis.ageing
        return (ageing.opening if age == "opening" else ageing.final).creep_release

    def low_fibre(self, height: Real, age: Age, combination: ServiceCombination) -> Fibre:
        """Return an uncracked fibre near the soffit at its greatest tension, with the bars' restraint."""
        bare = self.analysis.sections.bare
        fibre = self.service.fibre(height, "tension", age, combination)
        load = _with_bars(
            sigma_load=fibre.load,
            F_s=self.bar_compression(age, self.service.moment(combination)),
            A=bare.area,
            c_s=bare.centroid - self.bars.height,
            c=bare.centroid - height,
            I=bare.inertia,
        )
        return Fibre(fibre.prestress, load)

    @cached_property
    def tensile_strength(self) -> Array:
        """Return the stress (MPa) at which the soffit cracks, shape (n, 1)."""
        return self.analysis.code.tensile_strength(fck=self.analysis.designs.beam_fck)

    @cached_property
    def greatest_tension(self) -> Array:
        """Return the uncracked soffit's tension (MPa) under the characteristic load, at the worse age."""
        opening = self.low_fibre(0.0, "opening", "characteristic").tension
        return maximum(opening, self.low_fibre(0.0, "final", "characteristic").tension)

    @cached_property
    def cracked(self) -> Array:
        """Return where the soffit cracks at some time. Any tension then opens the crack again."""
        return self.greatest_tension > self.tensile_strength

    @cached_property
    def _elastic(self) -> tuple[Array, Array, Array]:
        """The slab, the strands and the bars in the beam's concrete, with their moments about the soffit."""
        analysis = self.analysis
        sections = analysis.sections
        centroid = sections.bare.centroid
        slab = analysis.prestress.slab
        strands = analysis.prestress.sums
        n_slab = sections.slab_modulus / sections.beam_modulus
        n_strand = analysis.code.strand_modulus / sections.beam_modulus
        bars = analysis.code.bar_modulus / sections.beam_modulus * self.bars.area
        slab_height = centroid + slab.rise
        strand_first = strands.area * centroid - strands.first
        strand_second = strands.second + centroid * (strand_first - strands.first)
        return (
            n_slab * slab.area + n_strand * strands.area + bars,
            n_slab * slab.area * slab_height + n_strand * strand_first + bars * self.bars.height,
            n_slab * (slab.inertia + slab.area * slab_height**2)
            + n_strand * strand_second
            + bars * self.bars.height**2,
        )

    def section(self, age: Age, factor: float) -> CrackingSection:
        """Return the section that starts from the lasting state at `age`, with `factor` on the prestress."""
        if (age, factor) not in self._sections:
            analysis = self.analysis
            bare = analysis.sections.bare
            moment = analysis.actions.moment
            state = self.service.state(age)
            in_slab = analysis.prestress.slab.about_beam(state.slab)
            in_bars = self.bar_compression(age, 0.0)
            axial = factor * state.force.axial - in_slab.axial - in_bars
            hogging = factor * state.force.moment - in_slab.moment - moment.beam - moment.slab
            slope = (in_bars * (bare.centroid - self.bars.height) - hogging) / bare.inertia
            initial = StressLine(axial / bare.area - slope * bare.centroid, slope)
            self._sections[age, factor] = CrackingSection(
                self.service.outline, analysis.profile.depth, self._elastic, initial
            )
        return self._sections[age, factor]

    def steel_stress(self, line: StressLine, modulus: float) -> Array:
        """Return the tension (MPa) that the lowest steel has beyond the decompression of its concrete."""
        depth = self.analysis.profile.depth
        return _steel_stress(
            E_s=modulus,
            E_cm=self.analysis.sections.beam_modulus,
            sigma_b=line.soffit,
            sigma_t=line.at(depth),
            y=self.lowest,
            h_b=depth,
        )

    def slab_compression(self, age: Age, section: CrackingSection, line: StressLine) -> Array:
        """Return the compression (MPa) at the top of the slab when `section` has reached `line`."""
        sections = self.analysis.sections
        gain = line.at(sections.depth) - section.initial.at(sections.depth)
        before = slab_top_stress(self.analysis, self.service.state(age), 0.0)
        return np.asarray(before + sections.slab_modulus / sections.beam_modulus * gain)

    def neutral_axis(self, line: StressLine) -> Array:
        """Return the depth (mm) from the top of the slab to the tip of the crack."""
        return self.analysis.sections.depth - line.crack_height(self.analysis.profile.depth)

    def cracking_curvature(self, section: CrackingSection, moment: Array, line: StressLine) -> Array:
        """Return the mean sagging curvature (1/mm) that cracks add, where `line` is the state under `moment`.

        This is EN 1992-1-1 7.4.3 for repeated load, with the ratio of stresses taken at the soffit.
        """
        share = 1 - 0.5 * (self.tensile_strength / maximum(self.greatest_tension, self.tensile_strength)) ** 2
        added = (line.slope - section.uncracked(moment).slope) / self.analysis.sections.beam_modulus
        return np.asarray(share * added)
