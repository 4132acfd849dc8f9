"""The joint between a top flange and the slab, under the flow of shear and torsion together."""

from collections.abc import Iterator

from ubeam_report.arrays import Array, maximum, minimum, where
from ubeam_report.checks.places import along, in_link_zones, links_at_stations
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfBars, OfConcrete
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import Reinforcement


@formula("tau_Ed")
def _joint_stress(*, V_Ed: N, z: Mm, T_Ed: Nmm, A_e: Mm2, p: Mm) -> MPa:
    """Return the stress in one joint. At failure the slab is the whole chord, so the whole shear counts."""
    return (V_Ed / (2 * z) + T_Ed / (2 * A_e)) / p


@formula("rho")
def _joint_steel(*, a_web: Mm2PerMm, a_flange: Mm2PerMm, p: Mm) -> Ratio:
    return 2 * (a_web + a_flange) / p


def joint_width(analysis: Analysis) -> Array:
    """Return the width (mm) of one joint between the planks' seats, shape (n, 1)."""
    return maximum(analysis.profile.joint - 2 * analysis.project.bridge.plank_seat, 1.0)


def _stress(analysis: Analysis) -> tuple[Array, Array]:
    """Return the interface shear stress (n, places) and the lower of the two fck (n, 1), both in MPa."""
    truss = analysis.truss
    designs = analysis.designs
    stress = _joint_stress(
        V_Ed=truss.link_shear,
        z=truss.z,
        T_Ed=truss.link_torque,
        A_e=analysis.sections.cell.area,
        p=joint_width(analysis),
    )
    return stress, minimum(designs.beam_fck, designs.slab_fck)


def checks(analysis: Analysis) -> Iterator[Check]:
    """Yield the crushing of the joint at every station."""
    stress, fck = _stress(analysis)
    limit = analysis.code.joint_crushing(fck=fck)
    yield along(analysis, "interface.crushing", stress, limit, "MPa", part="joint", **ULTIMATE)


def steel(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the joint's resistance with the legs of the web links and the flange links that cross it."""
    code = analysis.code
    width = joint_width(analysis)
    stress, fck = _stress(analysis)
    web, flange = (links_at_stations(analysis, bars[name])[0] for name in ("web_links", "top_flange_links"))
    ratio = _joint_steel(a_web=web, a_flange=flange, p=width)
    resistance = code.joint_resistance(fck=fck, tau=stress, rho=ratio)
    # The resistance is a straight line in the steel, so two points on it give the area that is missing.
    gain = maximum(code.joint_resistance(fck=fck, tau=stress, rho=ratio + 2 / width) - resistance, 1e-9)
    needs = where(stress > resistance, flange + (stress - resistance) / gain, 0.0)
    yield along(analysis, "interface.shear", stress, resistance, "MPa", part="joint", needs=needs, **ULTIMATE)


def spacing(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """Yield the spacing of the flange links in each link zone."""
    profile = analysis.profile
    designs = analysis.designs
    thinner = minimum(designs.slab_thickness, profile.depth)
    limit = analysis.code.joint_spacing(h=analysis.sections.depth, thinner=thinner)
    yield in_link_zones(
        analysis, "interface.spacing", bars["top_flange_links"].spacing, limit, "mm", part="joint"
    )


SPECS = (
    CheckSpec("interface.shear", cite(ehe="47.2.2", general="6.2.5")),
    CheckSpec("interface.crushing", cite(ehe="47.2.2", general="6.2.5")),
    CheckSpec("interface.spacing", cite(ehe="47.3")),
)
CALCULATIONS = (
    OfConcrete(checks),
    OfBars("top_flange_links", spacing, detailing=True),
    OfBars("top_flange_links", steel),
)
