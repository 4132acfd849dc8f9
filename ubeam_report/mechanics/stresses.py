"""Stresses in the uncracked section, added stage by stage.

Compression is positive, c runs down from a centroid, and every result is in MPa with shape (n, places).
"""

from dataclasses import dataclass

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm4, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.planes import Force
from ubeam_report.mechanics.prestress import CompositeState


@formula("sigma_P")
def bare_prestress(*, r: Ratio, P: N, M_P: Nmm, A: Mm2, I: Mm4, c: Mm) -> MPa:
    """Return the compression that the strands' force, times the factor r, puts into the bare beam."""
    return r * (P / A + M_P * c / I)


@formula("sigma_M")
def bare_bending(*, M: Nmm, I: Mm4, c: Mm) -> MPa:
    """Return the tension of a sagging moment on the bare beam."""
    return M * c / I


@formula("sigma_cs")
def redistribution(*, N_slab: N, M_slab: Nmm, a: Mm, A: Mm2, I: Mm4, c: Mm) -> MPa:
    """Return the compression in the beam that balances what creep and shrinkage have put into the slab."""
    return (N_slab * a - M_slab) * c / I - N_slab / A


@formula("sigma_M")
def staged_bending(*, M_g: Nmm, M_s: Nmm, I: Mm4, c: Mm, M_2: Nmm, I_c: Mm4, c_c: Mm, sigma_cs: MPa) -> MPa:
    """Return the tension of the loads on the bare and the composite section, after redistribution."""
    return (M_g + M_s) * c / I + M_2 * c_c / I_c - sigma_cs


@formula("sigma_c")
def _compression(*, sigma_P: MPa, sigma_M: MPa) -> MPa:
    return sigma_P - sigma_M


@formula("sigma_ct")
def _tension(*, sigma_P: MPa, sigma_M: MPa) -> MPa:
    return sigma_M - sigma_P


@formula("sigma_c")
def _slab_top(
    *, n_s: Ratio, M_2: Nmm, y_t: Mm, I_c: Mm4, N_slab: N, A_slab: Mm2, M_slab: Nmm, h_slab: Mm
) -> MPa:
    return n_s * M_2 * y_t / I_c + (N_slab - 6 * M_slab / h_slab) / A_slab


@dataclass(frozen=True)
class Fibre:
    """The two opposing effects at one height: compression from prestress, tension from all else."""

    prestress: Array
    load: Array

    @property
    def compression(self) -> Array:
        """Return the fibre's stress with compression positive."""
        return _compression(sigma_P=self.prestress, sigma_M=self.load)

    @property
    def tension(self) -> Array:
        """Return the fibre's stress with tension positive."""
        return _tension(sigma_P=self.prestress, sigma_M=self.load)


def bare_fibre(analysis: Analysis, height: Real, force: Force, factor: Real, moment: Array) -> Fibre:
    """Return a fibre of the bare beam under `factor` times the prestress `force`, and a sagging moment."""
    bare = analysis.sections.bare
    c = bare.centroid - height
    return Fibre(
        bare_prestress(r=factor, P=force.axial, M_P=force.moment, A=bare.area, I=bare.inertia, c=c),
        bare_bending(M=moment, I=bare.inertia, c=c),
    )


def service_fibre(analysis: Analysis, height: Real, state: CompositeState, factor: Real, deck: Real) -> Fibre:
    """Return a fibre of the beam in `state`, with the sagging moment `deck` on the composite section."""
    bare = analysis.sections.bare
    moment = analysis.actions.moment
    in_beam = {"A": bare.area, "I": bare.inertia, "c": bare.centroid - height}
    moved = redistribution(
        N_slab=state.slab.axial, M_slab=state.slab.moment, a=analysis.prestress.slab.rise, **in_beam
    )
    return Fibre(
        bare_prestress(r=factor, P=state.force.axial, M_P=state.force.moment, **in_beam),
        staged_bending(
            M_g=moment.beam,
            M_s=moment.slab,
            I=bare.inertia,
            c=in_beam["c"],
            M_2=deck,
            I_c=analysis.composite.inertia,
            c_c=analysis.composite.centroid - height,
            sigma_cs=moved,
        ),
    )


def slab_top_stress(analysis: Analysis, state: CompositeState, deck: Real) -> Array:
    """Return the compression at the top of the slab in `state`, with `deck` on the composite section."""
    sections = analysis.sections
    return _slab_top(
        n_s=sections.slab_modulus / sections.beam_modulus,
        M_2=deck,
        y_t=sections.depth - analysis.composite.centroid,
        I_c=analysis.composite.inertia,
        N_slab=state.slab.axial,
        A_slab=analysis.prestress.slab.area,
        M_slab=state.slab.moment,
        h_slab=analysis.designs.slab_thickness,
    )
