"""Service stresses, added stage by stage. Compression is positive; c runs down from a centroid."""

from dataclasses import dataclass

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm4, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.ageing import has_late_slab
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.prestress import CompositeState, Force


@formula("sigma_P")
def bare_prestress(*, r: Ratio, P: N, M_P: Nmm, A: Mm2, I: Mm4, c: Mm) -> MPa:
    return r * (P / A + M_P * c / I)


@formula("sigma_M")
def bare_bending(*, M: Nmm, I: Mm4, c: Mm) -> MPa:
    return M * c / I


@formula("sigma_P")
def lasting_prestress(
    *, sigma_P1: MPa, r: Ratio, Delta_P: N, Delta_M_P: Nmm, A_c: Mm2, I_c: Mm4, c_c: Mm
) -> MPa:
    """What is lost after the slab is cast acts on the composite section."""
    return sigma_P1 - r * (Delta_P / A_c + Delta_M_P * c_c / I_c)


@formula("sigma_M")
def staged_bending(*, M_g: Nmm, M_s: Nmm, I: Mm4, c: Mm, M_2: Nmm, I_c: Mm4, c_c: Mm) -> MPa:
    return (M_g + M_s) * c / I + M_2 * c_c / I_c


@formula("sigma_M")
def with_slab_shrinkage(*, sigma_load: MPa, N_sh: N, M_sh: Nmm, A_c: Mm2, I_c: Mm4, c_c: Mm) -> MPa:
    return sigma_load - N_sh / A_c - M_sh * c_c / I_c


@formula("sigma_c")
def _compression(*, sigma_P: MPa, sigma_M: MPa) -> MPa:
    return sigma_P - sigma_M


@formula("sigma_ct")
def _tension(*, sigma_P: MPa, sigma_M: MPa) -> MPa:
    return sigma_M - sigma_P


@formula("sigma_c")
def _slab_top(
    *, n_s: Ratio, M_2: Nmm, r: Ratio, Delta_P: N, Delta_M_P: Nmm, A_c: Mm2, I_c: Mm4, y_t: Mm
) -> MPa:
    return n_s * ((M_2 + r * Delta_M_P) * y_t / I_c - r * Delta_P / A_c)


@dataclass(frozen=True)
class Fibre:
    """The two opposing effects at one height: compression from prestress, tension from the loads."""

    prestress: Array
    load: Array

    @property
    def compression(self) -> Array:
        return _compression(sigma_P=self.prestress, sigma_M=self.load)

    @property
    def tension(self) -> Array:
        return _tension(sigma_P=self.prestress, sigma_M=self.load)


def bare_fibre(analysis: Analysis, height: Real, force: Force, factor: Real, moment: Array) -> Fibre:
    bare = analysis.sections.bare
    c = bare.centroid - height
    return Fibre(
        bare_prestress(r=factor, P=force.axial, M_P=force.moment, A=bare.area, I=bare.inertia, c=c),
        bare_bending(M=moment, I=bare.inertia, c=c),
    )


def service_fibre(
    analysis: Analysis, height: Real, state: CompositeState, factor: Real, deck: Array
) -> Fibre:
    """A fibre of the beam, with `deck` the moment on the composite section."""
    bare = analysis.sections.bare
    composite = analysis.composite
    moment = analysis.actions.moment
    c = bare.centroid - height
    casting = analysis.prestress.casting
    lost = state.lost
    A_c = composite.area
    I_c = composite.inertia
    c_c = composite.centroid - height
    cast = bare_prestress(r=factor, P=casting.axial, M_P=casting.moment, A=bare.area, I=bare.inertia, c=c)
    load = staged_bending(M_g=moment.beam, M_s=moment.slab, I=bare.inertia, c=c, M_2=deck, I_c=I_c, c_c=c_c)
    if has_late_slab(analysis.project):
        pull = state.slab_shrinkage
        load = with_slab_shrinkage(
            sigma_load=load, N_sh=pull.axial, M_sh=pull.moment, A_c=A_c, I_c=I_c, c_c=c_c
        )
    return Fibre(
        lasting_prestress(
            sigma_P1=cast, r=factor, Delta_P=lost.axial, Delta_M_P=lost.moment, A_c=A_c, I_c=I_c, c_c=c_c
        ),
        load,
    )


def slab_top_stress(analysis: Analysis, deck: Array) -> Array:
    """At the end of life. The tension that its own shrinkage leaves in a late slab is not counted."""
    sections = analysis.sections
    composite = analysis.composite
    lost = analysis.prestress.final.lost
    return _slab_top(
        n_s=sections.slab_modulus / sections.beam_modulus,
        M_2=deck,
        r=analysis.code.prestress_upper,
        Delta_P=lost.axial,
        Delta_M_P=lost.moment,
        A_c=composite.area,
        I_c=composite.inertia,
        y_t=sections.depth - composite.centroid,
    )


@formula("Delta_sigma_p")
def _crack_stress(*, sigma_ct: MPa, I_c: Mm4, y_c: Mm, z: Mm, A_p: Mm2) -> MPa:
    """The moment beyond decompression of the soffit, carried by the strands alone."""
    return maximum(sigma_ct, 0) * I_c / y_c / (z * A_p)


def cracked_strand_stress(analysis: Analysis, soffit_tension: Real) -> Array:
    """What the bottom strands gain when a crack opens under a notional tension at the soffit."""
    bonded = (analysis.prestress.area * analysis.geometry.strands.bottom[:, :, None]).sum(axis=1)
    composite = analysis.composite
    return _crack_stress(
        sigma_ct=soffit_tension,
        I_c=composite.inertia,
        y_c=composite.centroid,
        z=analysis.truss.z,
        A_p=maximum(bonded, 1.0),
    )
