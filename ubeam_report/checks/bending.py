"""Ultimate bending of the bare and the composite beam, and the steel that prevents a brittle failure."""

from collections.abc import Iterator

from ubeam_report.arrays import Array, Real, maximum, minimum, where
from ubeam_report.checks.places import along, at_midspan
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfBars, OfConcrete
from ubeam_report.checks.torsion import chord_pull
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.arrangement import bottom_rows
from ubeam_report.mechanics.flexure import Resistance, TensionBars, resistance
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


@formula("U")
def _steel_force(*, A_p: Mm2, f_pd: MPa, A_s: Mm2, f_yd: MPa) -> N:
    return A_p * f_pd + A_s * f_yd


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
    cover = analysis.geometry.beam_cover
    factor = _BEND_FACTOR if bent else 1.0
    return _developed(x=analysis.stations.from_bearing, a=behind, c=cover, alpha=factor, l_b=needed)


def tie_area(analysis: Analysis, ties: Bars) -> Array:
    """The end tie bars that work at each station."""
    working = ties.area * anchored_share(analysis, ties, bent=True)
    return where(analysis.stations.from_bearing < END_TIE_REACH - 1e-6, working, 0.0)


def _details(found: Resistance) -> dict[str, tuple[Real, str]]:
    return {
        "x": (found.neutral_axis, "mm"),
        "epsilon_c": (1000 * found.top_strain, "‰"),
        "Delta_epsilon_p": (1000 * found.steel_strain, "‰"),
        "F_c": (found.compression, "N"),
        "F_t": (found.tension, "N"),
        "z": (found.moment / maximum(found.tension, 1.0), "mm"),
    }


def checks(analysis: Analysis) -> Iterator[Check]:
    """The bare beam relies on its strands alone. Nearer the bearing than d, `shear.bearing_tie` governs."""
    truss = analysis.casting_truss
    found = resistance(analysis, composite=False)
    yield along(
        analysis,
        "bending.casting",
        shifted_moment(analysis, analysis.combine.casting_moment(analysis.actions.moment), truss),
        found.moment,
        "N·mm",
        stage="casting",
        combination="ultimate",
        applies=analysis.stations.from_bearing >= truss.d,
        details=_details(found),
    )


def composite(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    code = analysis.code
    bottom = bars["bottom_flange_bars"]
    _, row = bottom_rows(analysis.geometry, code.steel.strand_diameter)
    share = anchored_share(analysis, bottom, bent=False)
    ties = tie_area(analysis, bars["end_tie_bars"])
    area = bottom.area * share + ties
    height = row + (analysis.profile.floor_thickness - row) * ties / maximum(area, 1e-9)
    found = resistance(analysis, composite=True, bars=TensionBars(area, height))
    moment = design_moment(analysis, bars)
    missing = (moment - found.moment) / (code.bar_design_stress() * (analysis.sections.depth - row))
    yield along(
        analysis,
        "bending.composite",
        moment,
        found.moment,
        "N·mm",
        stage="final",
        combination="ultimate",
        details=_details(found),
        needs=where(missing > 0, bottom.area * share + missing, 0.0),
    )


def minimum_steel(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """At the midspan of each beam, where it would crack first."""
    code = analysis.code
    stations = analysis.stations
    composite = analysis.composite
    release = analysis.prestress.release

    def midspan(values: Array) -> Array:
        return stations.at_midspan(values)

    centroid = midspan(composite.centroid)
    force = maximum(midspan(release.axial), 1.0)
    least = code.least_tension_force(
        fck=analysis.designs.beam_fck,
        W=midspan(composite.inertia) / centroid,
        A=midspan(composite.area),
        h=analysis.sections.depth,
        P=force,
        e=midspan(release.moment) / force + centroid - analysis.sections.bare.centroid,
    )
    provided = _steel_force(
        A_p=analysis.bottom_strand_area.sum(axis=1),
        f_pd=code.strand_design_stress(),
        A_s=bars["bottom_flange_bars"].area,
        f_yd=code.bar_design_stress(),
    )
    yield at_midspan(
        analysis, "bending.minimum_steel", least, provided, "N", stage="final", combination="ultimate"
    )


SPECS = (
    CheckSpec("bending.casting", cite(ehe="42.1", general="6.1")),
    CheckSpec("bending.composite", cite(ehe="42.1", general="6.1")),
    CheckSpec("bending.minimum_steel", cite(ehe="42.3.2", bridges="6.1(109)", codigo="A19 9.2.1.1")),
)
CALCULATIONS = (
    OfConcrete(checks),
    OfBars("bottom_flange_bars", minimum_steel, detailing=True),
    OfBars("bottom_flange_bars", composite, iterates=True),
)
