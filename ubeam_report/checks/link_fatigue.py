"""Fatigue of the webs' links."""

from collections.abc import Iterator

from ubeam_report.arrays import Array, maximum, sqrt
from ubeam_report.checks.places import along, slab_zones_at_stations
from ubeam_report.checks.record import FATIGUE, Check
from ubeam_report.checks.spec import CheckSpec
from ubeam_report.codes.citations import cite
from ubeam_report.codes.concrete import SteelKind
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip


@formula("Delta_sigma_V")
def _link_range(*, Delta_V: N, z: Mm, Delta_T: Nmm, A_e: Mm2, a_s: Mm2PerMm, cot_theta: Ratio) -> MPa:
    """A cracked web, with struts steeper than at failure (EN 1992-1-1 6.8.2)."""
    return (Delta_V / z + Delta_T / A_e) / (4 * a_s * sqrt(cot_theta))


@formula("Delta_sigma")
def _with_bending(*, Delta_sigma_V: MPa, Delta_sigma_m: MPa) -> MPa:
    return Delta_sigma_V + Delta_sigma_m


def links(analysis: Analysis, strip: Strip) -> Iterator[Check]:
    """The truss strains a link up to its bends; the web's transverse bending adds on the straight leg."""
    code = analysis.code
    shear = analysis.actions.shear.deck
    torque = analysis.actions.torque.deck
    in_truss = _link_range(
        Delta_V=shear.fatigue_max - shear.fatigue_min,
        z=analysis.truss.z,
        # One passage twists the beam in one sense.
        Delta_T=maximum(torque.fatigue_max, -torque.fatigue_min),
        A_e=analysis.sections.cell.area,
        a_s=strip.area,
        cot_theta=analysis.truss.cot_theta,
    )
    bending = strip.bar_stress(slab_zones_at_stations(analysis, analysis.local.web).fatigue)
    ranges: dict[SteelKind, Array] = {
        "link": in_truss,
        "bar": _with_bending(Delta_sigma_V=in_truss, Delta_sigma_m=bending),
    }
    for kind, under_vehicle in ranges.items():
        stress = code.fatigue_range(delta_sigma=under_vehicle, kind=kind)
        limit = code.fatigue_limit(kind)
        needs = strip.area * stress / limit
        yield along(analysis, "fatigue.links", stress, limit, "MPa", part="web", needs=needs, **FATIGUE)


SPECS = (CheckSpec("fatigue.links", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),)
