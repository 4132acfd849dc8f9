"""Ultimate bending of the bare and the composite beam, and the steel that prevents a brittle failure."""

from collections.abc import Iterator
from typing import Any

from ubeam_report.arrays import Array, Real, clip, maximum, where
from ubeam_report.checks.chords import anchored_share, casting_moment, design_moment, tie_area
from ubeam_report.checks.places import along, at_midspan
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfBars, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.arrangement import bottom_rows
from ubeam_report.mechanics.flexure import Resistance, TensionBars, resistance
from ubeam_report.model.bars import Reinforcement


@formula("U")
def _steel_force(*, A_p: Mm2, f_pd: MPa, A_s: Mm2, f_yd: MPa) -> N:
    return A_p * f_pd + A_s * f_yd


@formula("M_Rd")
def _hogging_resistance(*, A_s: Mm2, a_slab: Mm2PerMm, b_t: Mm, f_yd: MPa, z: Mm) -> Nmm:
    return (A_s + a_slab * b_t) * f_yd * z


@formula("M_hog")
def _hogging(*, M_Ed: Nmm) -> Nmm:
    return maximum(-M_Ed, 0)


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
    """Yield the bending check of the bare beam under the wet slab, which relies on its strands alone.

    Nearer the bearing than d, `shear.bearing_tie` governs.
    """
    truss = analysis.casting_truss
    found = resistance(analysis, composite=False)
    yield along(
        analysis,
        "bending.casting",
        casting_moment(analysis),
        found.moment,
        "N·mm",
        stage="casting",
        combination="ultimate",
        applies=analysis.stations.from_bearing >= truss.d,
        details=_details(found),
    )


def composite(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the sagging check of the composite section, with the pull of its shear and torque."""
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


def hogging(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the check of the moment with which a skewed deck's supports restrain the ends of its beams.

    It counts the anchored bars of the top flanges and of the slab over the cell, and no top strands.
    """
    when: dict[str, Any] = {"stage": "final", "combination": "ultimate", "part": "top_flange"}
    if not analysis.project.bridge.skew:
        yield Check("bending.hogging", 0.0, 1.0, "N·mm", applies=False, **when)
        return
    code = analysis.code
    designs = analysis.designs
    from_end = analysis.stations.from_bearing + analysis.project.bridge.overhang

    def anchored(name: str, fck: Array, cover: Array) -> Array:
        layer = bars[name]
        needed = code.bar_anchorage(fck=fck, diameter=maximum(layer.diameter, 1.0), good_bond=False)
        return layer.area * clip((from_end - cover) / needed, 0.0, 1.0)

    in_flanges = anchored("top_flange_bars", designs.beam_fck, analysis.geometry.beam_cover)
    top, bottom = (
        anchored(f"slab_{face}_longitudinal", designs.slab_fck, analysis.geometry.slab_cover)
        for face in ("top", "bottom")
    )
    moment = _hogging(M_Ed=analysis.combine.least_moment(analysis.actions.moment))
    stress = code.bar_design_stress()
    limit = _hogging_resistance(
        A_s=in_flanges,
        a_slab=top + bottom,
        b_t=analysis.sections.cell.top_width,
        f_yd=stress,
        z=analysis.truss.z,
    )
    needs = where(moment > limit, in_flanges + (moment - limit) / (stress * analysis.truss.z), 0.0)
    yield along(analysis, "bending.hogging", moment, limit, "N·mm", needs=needs, **when)


def minimum_steel(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the check against brittle failure at the midspan of each beam, where it would crack first."""
    code = analysis.code
    stations = analysis.stations
    composite = analysis.composite
    release = analysis.prestress.release

    midspan = stations.at_midspan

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
    CheckSpec("bending.hogging", cite(ehe="42.1", general="6.1")),
    CheckSpec("bending.minimum_steel", cite(ehe="42.3.2", bridges="6.1(109)", codigo="A19 9.2.1.1")),
)
CALCULATIONS = (
    OfConcrete(checks),
    OfBars("top_flange_bars", hogging),
    OfBars("bottom_flange_bars", minimum_steel, detailing=True),
    OfBars("bottom_flange_bars", composite, iterates=True),
)
