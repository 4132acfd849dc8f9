"""The uncracked section under the service combinations, each action in its adverse sense.

Traffic leads, and the non-linear temperature profile goes with it where the traffic code asks for one.
Stresses are in MPa and moments in N·mm, with shape (n, places).
"""

from functools import cached_property
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, minimum, where
from ubeam_report.codes.concrete import ServiceCombination
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import MPa, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.area_above import AreaAbove
from ubeam_report.mechanics.planes import Force
from ubeam_report.mechanics.prestress import CompositeState
from ubeam_report.mechanics.stresses import Fibre, service_fibre, slab_top_stress
from ubeam_report.mechanics.temperature import SelfBalanced, profile_of, self_balanced

Sense = Literal["compression", "tension"]
Age = Literal["opening", "final"]
AGES: tuple[Age, ...] = ("opening", "final")


@formula("sigma_T")
def _most_compressive(*, psi_T: Ratio, k_e: Ratio, sigma_warm: MPa, sigma_cool: MPa) -> MPa:
    return psi_T * k_e * maximum(maximum(sigma_warm, sigma_cool), 0)


@formula("sigma_T")
def _most_tensile(*, psi_T: Ratio, k_e: Ratio, sigma_warm: MPa, sigma_cool: MPa) -> MPa:
    return psi_T * k_e * minimum(minimum(sigma_warm, sigma_cool), 0)


@formula("sigma_M")
def _load_with_temperature(*, sigma_load: MPa, sigma_T: MPa) -> MPa:
    return sigma_load - sigma_T


@formula("sigma_c")
def _with_temperature(*, sigma_load: MPa, sigma_T: MPa) -> MPa:
    return sigma_load + sigma_T


def adverse_prestress(analysis: Analysis, height: Real, force: Force, sense: Sense) -> Array:
    """Return the upper or the lower factor on `force`, whichever adds to a stress of that sense."""
    bare = analysis.sections.bare
    code = analysis.code
    compresses = force.axial / bare.area + force.moment * ((bare.centroid - height) / bare.inertia) > 0
    return where(compresses == (sense == "compression"), code.prestress_upper, code.prestress_lower)


def heated(compression: Array, temperature: Array | None) -> Array:
    """Return `compression` with the result of `Service.temperature` added, if there is one."""
    return (
        compression if temperature is None else _with_temperature(sigma_load=compression, sigma_T=temperature)
    )


class Service:
    """The service states of a batch. It remembers the moments and temperatures that several checks share."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self._moments: dict[tuple[ServiceCombination, bool], Array] = {}

    @cached_property
    def outline(self) -> AreaAbove:
        """Return the table of the beams' outlines."""
        return AreaAbove(self.analysis.profile)

    @cached_property
    def profiles(self) -> tuple[SelfBalanced, ...]:
        """Return the heating and the cooling profile, or neither where the traffic code has none."""
        analysis = self.analysis
        factor = analysis.project.traffic.temperature_profile_factor
        if not factor:
            return ()
        sections = analysis.sections
        ratio = sections.slab_modulus / sections.beam_modulus
        width = ratio * analysis.stations.of_beams(sections.slab.effective_width)
        return tuple(
            self_balanced(
                profile_of(sense, sections.depth, analysis.project.bridge.pavement, factor),
                self.outline,
                analysis.profile.depth,
                width,
                analysis.composite,
            )
            for sense in ("heating", "cooling")
        )

    @cached_property
    def _built_up(self) -> Array:
        """A self-balanced stress is zero on the free end, and builds up over about the section's depth."""
        from_end = self.analysis.stations.from_bearing + self.analysis.project.bridge.overhang
        return minimum(from_end / self.analysis.sections.depth, 1.0)

    def state(self, age: Age) -> CompositeState:
        """Return the permanent state at that age."""
        return self.analysis.prestress.opening if age == "opening" else self.analysis.prestress.final

    def moment(self, combination: ServiceCombination, *, largest: bool = True) -> Array:
        """Return the largest or the least sagging moment on the composite section."""
        if (combination, largest) not in self._moments:
            combine = self.analysis.combine
            extreme = combine.largest_deck_moment if largest else combine.least_deck_moment
            found = extreme(self.analysis.actions.moment, combination, self.analysis.local.distortion)
            self._moments[combination, largest] = found
        return self._moments[combination, largest]

    def lasting_moment(self, *, largest: bool = True) -> Array:
        """Return the largest or the least moment on the composite section while no traffic is on the deck."""
        combine = self.analysis.combine
        extreme = combine.largest_deck_moment if largest else combine.least_deck_moment
        return np.asarray(extreme(self.analysis.actions.moment, "quasi_permanent", 0.0))

    def temperature(
        self, height: Real, sense: Sense, combination: ServiceCombination, *, in_slab: bool = False
    ) -> Array | None:
        """Return the self-balanced compression at `height` that adds most to that sense, or None."""
        if not self.profiles:
            return None
        traffic = self.analysis.project.traffic
        sections = self.analysis.sections
        modulus = sections.slab_modulus if in_slab else sections.beam_modulus
        warm, cool = (profile.stress(height, modulus) for profile in self.profiles)
        psi = traffic.psi0_thermal if combination == "characteristic" else traffic.psi2_thermal
        adverse = _most_compressive if sense == "compression" else _most_tensile
        return adverse(psi_T=psi, k_e=self._built_up, sigma_warm=warm, sigma_cool=cool)

    def stretched_by_sagging(self, height: Real) -> Array:
        """Return where `height` lies below the composite centroid, as the top of a shallow beam may."""
        return np.asarray(height < self.analysis.composite.centroid)

    def adverse_moment(self, height: Real, sense: Sense, combination: ServiceCombination) -> Array:
        """Return the moment on the composite section that adds most to a stress of that sense."""
        sagging_is_adverse = self.stretched_by_sagging(height) == (sense == "tension")
        # The report can work only a formula's untouched result, so `where` is kept for mixed batches.
        if sagging_is_adverse.all():
            return self.moment(combination)
        least = self.moment(combination, largest=False)
        return (
            where(sagging_is_adverse, self.moment(combination), least) if sagging_is_adverse.any() else least
        )

    def fibre(self, height: Real, sense: Sense, age: Age, combination: ServiceCombination) -> Fibre:
        """Return a fibre of the beam with every action at the value that adds most to that sense."""
        state = self.state(age)
        factor = adverse_prestress(self.analysis, height, state.force, sense)
        fibre = service_fibre(
            self.analysis, height, state, factor, self.adverse_moment(height, sense, combination)
        )
        temperature = self.temperature(height, sense, combination)
        if temperature is None:
            return fibre
        return Fibre(fibre.prestress, _load_with_temperature(sigma_load=fibre.load, sigma_T=temperature))

    def stress(self, height: Real, sense: Sense, age: Age, combination: ServiceCombination) -> Array:
        """Return the greatest stress of that sense at a height in the beam."""
        fibre = self.fibre(height, sense, age, combination)
        return fibre.compression if sense == "compression" else fibre.tension

    def slab_temperature(self, combination: ServiceCombination) -> Array | None:
        """Return the greatest self-balanced compression at the top of the slab, or None."""
        return self.temperature(self.analysis.sections.depth, "compression", combination, in_slab=True)

    def slab_compression(self, age: Age, combination: ServiceCombination) -> Array:
        """Return the greatest compression at the top of the slab."""
        stress = slab_top_stress(self.analysis, self.state(age), self.moment(combination))
        return heated(stress, self.slab_temperature(combination))
