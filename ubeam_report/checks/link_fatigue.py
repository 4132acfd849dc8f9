"""Fatigue of the webs' links, where the web cracks."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, maximum, sqrt, where
from ubeam_report.checks.places import along, in_end_zone, slab_zones_at_stations
from ubeam_report.checks.record import FATIGUE, Check
from ubeam_report.checks.spec import CheckSpec
from ubeam_report.checks.webs import LEGS_IN_A_WEB, kept
from ubeam_report.codes.citations import cite
from ubeam_report.codes.concrete import ConcreteCode, SteelKind
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm, NPerMm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip
from ubeam_report.mechanics.truss import Truss
from ubeam_report.mechanics.web_stresses import web_stresses


@dataclass(frozen=True)
class WebCracking:
    """A web's principal tension and the stress that cracks it (MPa), and whether it counts as cracked.

    Arrays are (n, places).
    """

    tension: Array
    strength: Array
    cracked: Array


@formula("cot_theta_fat", "6.8.2(3)")
def fatigue_angle(*, cot_theta: Ratio) -> Ratio:
    """Return the strut's angle under service loads, which is steeper than at failure: expression 6.65."""
    return sqrt(cot_theta)


@formula("Delta_q")
def _flow_range(*, Delta_phi_fat: Ratio, Delta_V: N, z: Mm, Delta_T: Nmm, A_e: Mm2) -> NPerMm:
    return Delta_phi_fat * (Delta_V / (2 * z) + Delta_T / (2 * A_e))


@formula("Delta_sigma_V")
def _link_range(*, Delta_q: NPerMm, n_legs: Ratio, a_s: Mm2PerMm, cot_theta_fat: Ratio) -> MPa:
    return Delta_q / (n_legs * a_s * cot_theta_fat)


@formula("Delta_sigma")
def _with_bending(*, Delta_sigma_V: MPa, Delta_sigma_m: MPa) -> MPa:
    return Delta_sigma_V + Delta_sigma_m


@kept
def flow_range(analysis: Analysis) -> Array:
    """Return the range of a web's flow (N/mm) under the fatigue vehicle, shape (n, places).

    It includes the amplification near the expansion joint at the beam's end.
    """
    project = analysis.project
    passage = analysis.actions.fatigue_range
    return _flow_range(
        Delta_phi_fat=project.traffic.joint_factor(analysis.stations.from_bearing + project.bridge.overhang),
        Delta_V=passage.shear,
        z=analysis.truss.z,
        Delta_T=passage.torque,
        A_e=analysis.sections.cell.area,
    )


@kept
def web_cracking(analysis: Analysis) -> WebCracking:
    """Return where the characteristic load cracks a web: one overload cracks it for good.

    The length over which the strands pass on their force counts as cracked, since they also split it.
    """
    moment = analysis.combine_local.characteristic_local_moment(
        slab_zones_at_stations(analysis, analysis.local.web)
    )
    stresses = web_stresses(analysis, moment)
    strength = analysis.code.web_cracking_stress(fck=analysis.designs.beam_fck, sigma_3=stresses.compression)
    from_end = analysis.stations.from_bearing + analysis.project.bridge.overhang
    # Written so that a stress that is not a number counts as a crack.
    cracked = ~(stresses.tension < strength) | (from_end < analysis.bond.ultimate_transfer)
    return WebCracking(stresses.tension, strength, cracked)


def _ranges(analysis: Analysis, truss: Truss, strip: Strip) -> tuple[Array, Array]:
    """Return a leg's stress ranges (MPa) under the fatigue vehicle: from the truss, and from bending."""
    in_truss = _link_range(
        Delta_q=flow_range(analysis),
        n_legs=LEGS_IN_A_WEB,
        a_s=strip.area,
        cot_theta_fat=fatigue_angle(cot_theta=truss.cot_theta),
    )
    return in_truss, strip.bar_stress(_moment_range(analysis))


def _moment_range(analysis: Analysis) -> Array:
    by_zone = analysis.local.web.fatigue
    return where(in_end_zone(analysis), by_zone[:, :1], by_zone[:, 1:])


def _allowed_ranges(code: ConcreteCode) -> tuple[Array, Array]:
    """Return the ranges (MPa) that the fatigue vehicle may cause at a link's bends and in its leg."""
    at_bends, in_leg = (
        code.fatigue_limit(kind) / code.fatigue_range(delta_sigma=1.0, kind=kind) for kind in ("link", "bar")
    )
    return at_bends, in_leg


def links(analysis: Analysis, truss: Truss, strip: Strip) -> Iterator[Check]:
    """Yield the range at a link's bends, from the truss, and that in its straight leg, with the bending."""
    code = analysis.code
    in_truss, bending = _ranges(analysis, truss, strip)
    cracking = web_cracking(analysis)
    ranges: dict[SteelKind, Array] = {
        "link": in_truss,
        "bar": _with_bending(Delta_sigma_V=in_truss, Delta_sigma_m=bending),
    }
    for kind, under_vehicle in ranges.items():
        stress = code.fatigue_range(delta_sigma=under_vehicle, kind=kind)
        limit = code.fatigue_limit(kind)
        yield along(
            analysis,
            "fatigue.links",
            stress,
            limit,
            "MPa",
            part="web",
            applies=cracking.cracked,
            details={"sigma_1": (cracking.tension, "MPa"), "f_ctb": (cracking.strength, "MPa")},
            needs=strip.area * stress / limit,
            **FATIGUE,
        )


def steepest_angle(analysis: Analysis, truss: Truss, strip: Strip) -> Array:
    """Return the least cot θ at which the links of a cracked web endure fatigue, shape (n, places)."""
    in_truss, bending = _ranges(analysis, truss, strip)
    at_bends, in_leg = _allowed_ranges(analysis.code)
    used = maximum(in_truss / at_bends, in_truss / maximum(in_leg - bending, 1e-9))
    return np.asarray(truss.cot_theta * used**2)  # the range goes with 1 / √cot θ


def least_area(analysis: Analysis, truss: Truss) -> Array:
    """Return an area (mm²/mm) below which no leg endures fatigue, shape (n, places); 0 if uncracked."""
    at_bends, in_leg = _allowed_ranges(analysis.code)
    in_truss = flow_range(analysis) / (LEGS_IN_A_WEB * fatigue_angle(cot_theta=truss.cot_theta))
    longest_lever = maximum(analysis.profile.web_thickness - analysis.geometry.beam_cover, 1.0)
    area = maximum(in_truss / at_bends, (in_truss + _moment_range(analysis) / longest_lever) / in_leg)
    return where(web_cracking(analysis).cracked, area, 0.0)


SPECS = (CheckSpec("fatigue.links", cite(ehe="48.2.2", bridges="6.8.5, NN.2")),)
