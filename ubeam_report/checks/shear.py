"""Shear: the webs, the tie at the bearing, the flanges, and the slab under wheels."""

from collections.abc import Iterator

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.checks.bending import anchored_share, design_moment
from ubeam_report.checks.places import along
from ubeam_report.checks.record import AT_CASTING, ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfBars, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm, NPerMm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.truss import Truss
from ubeam_report.model.bars import END_TIE_REACH, Reinforcement

WEB_LEGS = 4  # two in each web


@formula("V_Rd")
def _with_links(*, V_c: N, V_s: N) -> N:
    return V_c + V_s


@formula("a_V")
def _link_need(*, V_Ed: N, V_c: N, V_1: N) -> Mm2PerMm:
    """In each of the four legs; V_1 is what links of 1 mm²/mm carry."""
    return maximum(V_Ed - V_c, 0) / (4 * V_1)


@formula("F_Ed")
def _chord_force(*, M_d: Nmm, z: Mm) -> N:
    return M_d / z


@formula("F_Rd")
def _anchored_force(*, A_p: Mm2, sigma_p: MPa, k_b: Ratio, A_s: Mm2, f_yd: MPa) -> N:
    return A_p * sigma_p + k_b * A_s * f_yd


@formula("s_Ed")
def _flange_flow(*, V_Ed: N, z: Mm, b_f: Mm, b: Mm) -> NPerMm:
    """The part b_f of a chord b wide lies beyond the plane."""
    return V_Ed / z * b_f / b


@formula("s_Ed")
def _with_torsion_flow(*, s_V: NPerMm, T_Ed: Nmm, A_e: Mm2) -> NPerMm:
    return s_V + T_Ed / (2 * A_e)


def link_need(analysis: Analysis, truss: Truss) -> Array:
    per_unit = analysis.code.link_shear(area=1.0, d=truss.d, cot_theta=truss.cot_theta)
    return _link_need(V_Ed=truss.link_shear, V_c=truss.concrete_shear, V_1=per_unit)


def bottom_flange_flow(analysis: Analysis, shear: Array) -> Array:
    """At the inner face of a web."""
    width = analysis.profile.soffit_width
    beyond = maximum(width / 2 - analysis.profile.web_width, 0.0)
    return _flange_flow(V_Ed=shear, z=analysis.truss.z, b_f=beyond, b=width)


def slab_flow(analysis: Analysis, shear: Array, *, over_beam: bool) -> Array:
    """Beside a web: on its outer side, or in the panel over the beam."""
    slab = analysis.sections.slab
    stations = analysis.stations
    beyond = analysis.profile.web_offset if over_beam else stations.of_beams(slab.widest_outstand)
    return _flange_flow(V_Ed=shear, z=analysis.truss.z, b_f=beyond, b=stations.of_beams(slab.effective_width))


def checks(analysis: Analysis) -> Iterator[Check]:
    profile = analysis.profile
    code = analysis.code
    designs = analysis.designs
    shear = analysis.truss.shear
    for truss, when in ((analysis.truss, ULTIMATE), (analysis.casting_truss, AT_CASTING)):
        yield along(
            analysis, "shear.web_crushing", truss.shear, truss.shear_crushing, "N", part="web", **when
        )
    in_slab = code.flange_crushing(fck=designs.slab_fck, h0=designs.slab_thickness, in_tension=False)
    in_flange = code.flange_crushing(fck=designs.beam_fck, h0=profile.floor_thickness, in_tension=True)

    def in_cell(flow: Array) -> Array:
        return _with_torsion_flow(s_V=flow, T_Ed=analysis.truss.torque, A_e=analysis.sections.cell.area)

    for part, flow, limit in (
        ("slab", slab_flow(analysis, shear, over_beam=False), in_slab),
        ("panel_over_beam", in_cell(slab_flow(analysis, shear, over_beam=True)), in_slab),
        ("bottom_flange", in_cell(bottom_flange_flow(analysis, shear)), in_flange),
    ):
        yield along(analysis, "shear.flange_crushing", flow, limit, "N/mm", part=part, **ULTIMATE)


def links(analysis: Analysis, leg_area: Real) -> Iterator[Check]:
    for truss, when in ((analysis.truss, ULTIMATE), (analysis.casting_truss, AT_CASTING)):
        steel = analysis.code.link_shear(area=WEB_LEGS * leg_area, d=truss.d, cot_theta=truss.cot_theta)
        resistance = _with_links(V_c=truss.concrete_shear, V_s=steel)
        yield along(analysis, "shear.links", truss.link_shear, resistance, "N", part="web", **when)


def bearing_tie(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The strands, as far as they are anchored, and the end tie bars. The flange's bars are left out."""
    force = _chord_force(M_d=design_moment(analysis, bars), z=analysis.truss.z)
    strands = (analysis.bottom_strand_area * analysis.strand_capacity).sum(axis=1)
    stress = analysis.code.link_design_stress()
    ties = bars["end_tie_bars"]
    area = maximum((analysis.bottom_strand_area * (analysis.strand_capacity > 0)).sum(axis=1), 1.0)
    share = anchored_share(analysis, ties, bent=True)
    yield along(
        analysis,
        "shear.bearing_tie",
        force,
        _anchored_force(A_p=area, sigma_p=strands / area, k_b=share, A_s=ties.area, f_yd=stress),
        "N",
        part="bottom_flange",
        applies=analysis.stations.from_bearing < END_TIE_REACH - 1e-6,
        needs=(force - strands) / stress,
        **ULTIMATE,
    )


SPECS = (
    CheckSpec("shear.web_crushing", cite(ehe="44.2.3.1", general="6.2.3")),
    CheckSpec("shear.links", cite(ehe="44.2.3.2.2", general="6.2.3")),
    CheckSpec("shear.bearing_tie", cite(ehe="44.2.3.4.2", general="9.2.1.4")),
    CheckSpec("shear.flange_crushing", cite(ehe="44.2.3.5", general="6.2.4")),
)
CALCULATIONS = (OfConcrete(checks), OfBars("end_tie_bars", bearing_tie))
