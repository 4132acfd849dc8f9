"""What the truss asks of its chords, at the steepest strut that the design's web links allow."""

from collections.abc import Iterator

from ubeam_report.arrays import Array, maximum, minimum, where
from ubeam_report.checks.places import along
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.checks.web_links import steepest_truss
from ubeam_report.checks.webs import kept
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm, Ratio
from ubeam_report.loads.effects import Forces
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.truss import Truss
from ubeam_report.model.bars import BAR_GROUPS, END_TIE_REACH, Bars, Reinforcement

_BEND_FACTOR = 0.7  # a bent end shortens the anchorage: EN 1992-1-1 table 8.2, EHE-08 table 69.5.1.2.b
_SAME_PLACE = 1e-6  # mm
# No tie of the catalogue is anchored sooner than this one.
_THINNEST_TIE = Bars.of(
    [min((c for c in BAR_GROUPS["end_tie_bars"].choices if c.count), key=lambda c: c.diameter)]
)


@formula("M_a")
def _shifted(*, M_Ed: Nmm, V_Ed: N, a_l: Mm, M_max: Nmm) -> Nmm:
    return minimum(M_Ed + V_Ed * a_l, M_max)


@formula("N_T")
def _torsion_pull(*, T_Ed: Nmm, A_e: Mm2, u_w: Mm, cot_theta: Ratio, u_f: Mm, cot_theta_T: Ratio) -> N:
    """Return the torque's longitudinal force, from the length u_w of the webs and u_f of the flanges."""
    return T_Ed * (u_w * cot_theta + u_f * cot_theta_T) / (2 * A_e)


@formula("F_T")
def _chord_pull(*, N_T: N, A_skin: Mm2, f_ywd: MPa) -> N:
    """Return each chord's half of what the skin bars leave."""
    return maximum(N_T - A_skin * f_ywd, 0) / 2


@formula("M_d")
def _with_torsion(*, M_a: Nmm, F_T: N, z: Mm) -> Nmm:
    return M_a + F_T * z


@formula("M_d")
def _worse_case(*, M_d_M: Nmm, M_d_q: Nmm) -> Nmm:
    """Return the worse of the traffic that gives the greatest moment and that of the greatest web flow."""
    return maximum(M_d_M, M_d_q)


@formula("k_b")
def _developed(*, x: Mm, a: Mm, c: Mm, alpha: Ratio, l_b: Mm) -> Ratio:
    return minimum(maximum(x + a - c, 0) / (alpha * l_b), 1)


@formula("F_Ed")
def _chord_force(*, M_d: Nmm, z: Mm) -> N:
    return M_d / z


@formula("F_Rd")
def _anchored_force(*, A_p: Mm2, sigma_p: MPa, k_b: Ratio, A_s: Mm2, f_ywd: MPa) -> N:
    return A_p * sigma_p + k_b * A_s * f_ywd


@formula("F_Ed")
def _top_chord_force(*, F_T: N, M_min: Nmm, z: Mm) -> N:
    """Return the pull that is left when the least moment compresses the top chord, or stretches it."""
    return F_T - M_min / z


@formula("F_Rd")
def _top_chord_steel(*, A_s: Mm2, a_slab: Mm2PerMm, b_t: Mm, f_ywd: MPa) -> N:
    return (A_s + a_slab * b_t) * f_ywd


def _shifted_moment(analysis: Analysis, truss: Truss, moment: Array, shear: Array, peak: Array) -> Array:
    shift = analysis.code.shift(
        d=truss.d, cot_theta=truss.cot_theta, V=maximum(shear, 1.0), V_c=truss.concrete_shear
    )
    return _shifted(M_Ed=moment, V_Ed=shear, a_l=shift, M_max=peak)


def _pull_of(analysis: Analysis, truss: Truss, torque: Array, skin_bars: Bars) -> Array:
    cell = analysis.sections.cell
    flanges = cell.top_width + cell.bottom_width
    whole = _torsion_pull(
        T_Ed=torque,
        A_e=cell.area,
        u_w=cell.perimeter - flanges,
        cot_theta=truss.cot_theta,
        u_f=flanges,
        cot_theta_T=truss.flange_cot_theta,
    )
    return _chord_pull(N_T=whole, A_skin=skin_bars.area, f_ywd=analysis.code.link_design_stress())


def casting_moment(analysis: Analysis) -> Array:
    """Return the shifted design moment (N·mm) of the bare beam under the wet slab, shape (n, places)."""
    truss = analysis.casting_truss
    moment = analysis.combine.casting_moment(analysis.actions.moment)
    return _shifted_moment(analysis, truss, moment, truss.shear, analysis.stations.largest(moment))


def design_moment(analysis: Analysis, bars: Reinforcement) -> Array:
    """Return the moment (N·mm) that the tension chord must resist, shape (n, places).

    It is the shifted moment and the chord's share of the torque's pull, from forces that act together.
    """
    return _design_moment(analysis, bars["web_links"], bars["web_skin_bars"])


@kept
def _design_moment(analysis: Analysis, links: Bars, skin_bars: Bars) -> Array:
    truss = steepest_truss(analysis, links)
    peak = analysis.stations.largest(analysis.forces.moment.moment)

    def under(forces: Forces) -> Array:
        shifted = _shifted_moment(analysis, truss, forces.moment, forces.shear, peak)
        return _with_torsion(M_a=shifted, F_T=_pull_of(analysis, truss, forces.torque, skin_bars), z=truss.z)

    return _worse_case(M_d_M=under(analysis.forces.moment), M_d_q=under(analysis.forces.flow))


def anchored_share(analysis: Analysis, bars: Bars, *, bent: bool) -> Array:
    """Return the share of a bar's strength that is developed at each station, shape (n, places).

    A bent bar turns up in the diaphragm, and a straight one runs to the end of the beam.
    """
    bridge = analysis.project.bridge
    needed = analysis.code.bar_anchorage(
        fck=analysis.designs.beam_fck, diameter=maximum(bars.diameter, 1.0), good_bond=True
    )
    return _developed(
        x=analysis.stations.from_bearing,
        a=bridge.behind_bearing if bent else bridge.overhang,
        c=analysis.geometry.beam_cover,
        alpha=_BEND_FACTOR if bent else 1.0,
        l_b=needed,
    )


def tie_area(analysis: Analysis, ties: Bars) -> Array:
    """Return the area (mm²) of the end tie bars that works at each station, shape (n, places)."""
    working = ties.area * anchored_share(analysis, ties, bent=True)
    return where(analysis.stations.from_bearing < END_TIE_REACH - _SAME_PLACE, working, 0.0)


def bearing_tie(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the tie of the anchored strands and the end tie bars, without the flange's own bars.

    It reaches d from the bearing, or the end of the tie bars if that is nearer. Both are stations.
    """
    truss = analysis.truss
    force = _chord_force(M_d=design_moment(analysis, bars), z=truss.z)
    strands = (analysis.bottom_strand_area * analysis.strand_capacity).sum(axis=1)
    stress = analysis.code.link_design_stress()
    ties = bars["end_tie_bars"]
    area = maximum((analysis.bottom_strand_area * (analysis.strand_capacity > 0)).sum(axis=1), 1.0)
    share = anchored_share(analysis, ties, bent=True)
    best_share = maximum(anchored_share(analysis, _THINNEST_TIE, bent=True), 1e-9)
    yield along(
        analysis,
        "shear.bearing_tie",
        force,
        _anchored_force(A_p=area, sigma_p=strands / area, k_b=share, A_s=ties.area, f_ywd=stress),
        "N",
        part="bottom_flange",
        applies=analysis.stations.from_bearing <= minimum(truss.d, END_TIE_REACH) + _SAME_PLACE,
        needs=(force - strands) / (best_share * stress),
        **ULTIMATE,
    )


def top_chord(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the top chord under the greatest torque and the least moment.

    Within d of the bearing the struts fan into it, and leave the top chord alone.
    """
    truss = steepest_truss(analysis, bars["web_links"])
    pull = _pull_of(analysis, truss, analysis.forces.torque.torque, bars["web_skin_bars"])
    moment = analysis.combine.least_moment(analysis.actions.moment)
    steel = _top_chord_steel(
        A_s=bars["top_flange_bars"].area,
        a_slab=bars["slab_top_longitudinal"].area + bars["slab_bottom_longitudinal"].area,
        b_t=analysis.sections.cell.top_width,
        f_ywd=analysis.code.link_design_stress(),
    )
    beyond_d = analysis.stations.from_bearing >= truss.d
    force = _top_chord_force(F_T=pull, M_min=moment, z=truss.z)
    yield along(
        analysis, "torsion.top_chord", force, steel, "N", part="top_flange", applies=beyond_d, **ULTIMATE
    )


SPECS = (
    CheckSpec("shear.bearing_tie", cite(ehe="44.2.3.4.2", general="9.2.1.4")),
    CheckSpec("torsion.top_chord", cite(ehe="45.3.2.1", general="6.3.2")),
)
CALCULATIONS = (OfBars("top_flange_bars", top_chord), OfBars("end_tie_bars", bearing_tie))
