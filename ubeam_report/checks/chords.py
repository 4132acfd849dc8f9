"""What the truss asks of the tension chord, and the bars that are anchored to give it."""

from ubeam_report.arrays import Array, maximum, minimum, where
from ubeam_report.checks.torsion import chord_pull
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.truss import Truss
from ubeam_report.model.bars import END_TIE_REACH, Bars, Reinforcement

_BEND_FACTOR = 0.7  # a bent end shortens the anchorage


@formula("M_d")
def _shifted(*, M_Ed: Nmm, V_Ed: N, a_l: Mm, M_max: Nmm) -> Nmm:
    return minimum(M_Ed + V_Ed * a_l, M_max)


@formula("M_d")
def _with_torsion(*, M_a: Nmm, F_T: N, z: Mm) -> Nmm:
    return M_a + F_T * z


@formula("k_b")
def _developed(*, x: Mm, a: Mm, c: Mm, alpha: Ratio, l_b: Mm) -> Ratio:
    return minimum(maximum(x + a - c, 0) / (alpha * l_b), 1)


def shifted_moment(analysis: Analysis, moment: Array, truss: Truss) -> Array:
    largest = analysis.stations.by_beam(moment).max(axis=2)
    return _shifted(M_Ed=moment, V_Ed=truss.shear, a_l=truss.shift, M_max=analysis.stations.of_beams(largest))


def design_moment(analysis: Analysis, bars: Reinforcement) -> Array:
    """What the tension chord must resist: the shifted moment and its share of the torque's pull."""
    shifted = shifted_moment(analysis, analysis.combine.moment(analysis.actions.moment), analysis.truss)
    return _with_torsion(M_a=shifted, F_T=chord_pull(analysis, bars), z=analysis.truss.z)


def anchored_share(analysis: Analysis, bars: Bars, *, bent: bool) -> Array:
    """The share of a bar's strength developed at each station. A bent bar turns up in the diaphragm."""
    bridge = analysis.project.bridge
    needed = analysis.code.bar_anchorage(
        fck=analysis.designs.beam_fck, diameter=maximum(bars.diameter, 1.0), good_bond=True
    )
    behind = bridge.behind_bearing if bent else bridge.overhang
    cover, factor = analysis.geometry.beam_cover, _BEND_FACTOR if bent else 1.0
    return _developed(x=analysis.stations.x, a=behind, c=cover, alpha=factor, l_b=needed)


def tie_area(analysis: Analysis, ties: Bars) -> Array:
    """The end tie bars that work at each station."""
    working = ties.area * anchored_share(analysis, ties, bent=True)
    return where(analysis.stations.x < END_TIE_REACH - 1e-6, working, 0.0)


def casting_moment(analysis: Analysis) -> Array:
    """Return the shifted design moment (N·mm) of the bare beam under the wet slab, shape (n, places)."""
    moment = analysis.combine.casting_moment(analysis.actions.moment)
    return shifted_moment(analysis, moment, analysis.casting_truss)
