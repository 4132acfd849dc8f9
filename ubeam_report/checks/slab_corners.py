"""The acute corners of a skewed slab, where the cantilever reaches past the end of the outer beam.

The corner is cut off square to its bisector, through the end of the outer seat. The loads on that triangle
bend the cut, which the top bars resist along the bisector.
"""

import math
from collections.abc import Iterator

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.slab_sections import along_span, cantilever_length, cantilever_section
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.codes.citations import RULE_OF_PRACTICE, cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, Nmm, NmmPerMm, NPerMm, Ratio
from ubeam_report.loads.surface import concrete_unit_weight, finishes, roadway
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.bars import Reinforcement

_BARS = "slab_corner_bars"


@formula("m_Ed")
def _corner_moment(
    *, gamma_G: Ratio, g: MPa, g_e: NPerMm, e: Mm, r: Mm, b: Mm, gamma_Q: Ratio, q: MPa, M_v: Nmm
) -> NmmPerMm:
    """The triangle is r deep on a cut b wide, and g_e is a line load along a side e long."""
    return gamma_G * (g * r**2 / 6 + g_e * e * r / (2 * b)) + gamma_Q * (q * r**2 / 6 + M_v / b)


@formula("a_s")
def _along_bisector(*, k: Ratio, a_y: Mm2PerMm, a_x: Mm2PerMm, A_c: Mm2, b: Mm) -> Mm2PerMm:
    """Both top layers count by k, the square of the cosine of half the corner's angle."""
    return k * (a_y + a_x) + A_c / b


@formula("A_s_min")
def _over_the_cut(*, a_min: Mm2PerMm, b: Mm) -> Mm2:
    return a_min * b


def _half_angle(analysis: Analysis) -> float:
    return math.radians(90 - abs(analysis.project.bridge.skew)) / 2


def _triangle(analysis: Analysis) -> dict[str, Array]:
    """Its side `e` along the deck's end, its depth `r` and the width `b` of the cut: mm, shape (n, 1)."""
    side = cantilever_length(analysis) * analysis.project.bridge.skew_secant
    half = _half_angle(analysis)
    return {"e": side, "r": side * math.cos(half), "b": 2 * side * math.sin(half)}


def _wheel_moment(analysis: Analysis, depth: Array) -> Array:
    """The moment (N·mm) on the cut of a line of wheels, as near to the corner as the kerb lets it."""
    bridge = analysis.project.bridge
    traffic = analysis.project.traffic
    road = roadway(bridge, traffic)
    half = _half_angle(analysis)
    moment = np.zeros_like(depth)
    kinds = ((traffic.local_vehicles(*road), 1.0), (traffic.single_axle(*road), traffic.joint_fatigue_factor))
    for kind, factor in kinds:
        if kind is None:
            continue
        vehicle = kind.vehicle
        placed = [one for placement in kind.placements for one in placement]
        from_side = bridge.width / 2 - max(abs(one.y) for one in placed) - vehicle.gauge / 2
        first = (from_side + vehicle.contact_along / 2) / (2 * math.sin(half))
        levers = maximum(depth - first - np.array(vehicle.axles) * math.cos(half), 0.0)
        wheel = factor * max(one.axle_load for one in placed) / 2
        moment = maximum(moment, wheel * levers.sum(axis=1, keepdims=True))
    return moment


def _strip(analysis: Analysis, bars: Reinforcement, area: Array) -> Strip:
    """All the bars are taken at the depth of the diagonal ones, which lie under both top layers."""
    longitudinal = along_span(analysis, bars, "top").strip
    cover = longitudinal.cover + longitudinal.diameter
    return Strip(analysis.code, longitudinal.fck, longitudinal.thickness, cover, bars[_BARS].diameter, area)


def strength(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The record of an acute corner in bending. A square deck has none."""
    bridge = analysis.project.bridge
    traffic = analysis.project.traffic
    if not bridge.skew:
        return
    triangle = _triangle(analysis)
    dead = finishes(bridge, traffic, "upper")
    live = traffic.uniform(*roadway(bridge, traffic))
    slab = concrete_unit_weight(traffic) * analysis.designs.slab_thickness + bridge.plank_weight
    seat_edge = bridge.width / 2 - cantilever_length(analysis)
    by_side = [sum(load * (side * y > seat_edge) for y, load in dead.lines) for side in (-1, 1)]
    moment = _corner_moment(
        gamma_G=traffic.gamma_permanent,
        g=slab + max(pressure for _, _, pressure in dead.bands),
        g_e=maximum(*by_side),
        gamma_Q=traffic.gamma_traffic,
        q=max(live.base + live.lane_extra, live.footway_alone),
        M_v=_wheel_moment(analysis, triangle["r"]),
        **triangle,
    )
    transverse = cantilever_section(analysis, bars)
    area = _along_bisector(
        k=math.cos(_half_angle(analysis)) ** 2,
        a_y=(transverse.other_bars + bars["slab_cantilever_extra"].area)[..., :1],
        a_x=bars["slab_top_longitudinal"].area,
        A_c=bars[_BARS].area,
        b=triangle["b"],
    )
    strip = _strip(analysis, bars, area)
    needs = bars[_BARS].area + (strip.needed(moment) - area) * triangle["b"]
    yield Check(
        "transverse.acute_corner", moment, strip.resistance, "N·mm/mm", part="corner", needs=needs, **ULTIMATE
    )


def least_bars(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of the diagonal bars that a marked skew has whatever its loads."""
    if abs(analysis.project.bridge.skew) <= analysis.project.practice.corner_bars_skew_deg:
        return
    code = analysis.code
    diagonal = bars[_BARS]
    width = _triangle(analysis)["b"]
    strip = along_span(analysis, bars, "top").strip
    least = code.least_slab_steel(fck=strip.fck, h=strip.thickness, d=strip.depth, main=True)
    yield Check(
        "detailing.corner_bars", _over_the_cut(a_min=least, b=width), diagonal.area, "mm²", part=_BARS
    )
    fewest = np.ceil(width / code.bar_spacing(thickness=strip.thickness))
    yield Check("detailing.corner_bars", fewest, diagonal.count, "", part=_BARS)


SPECS = (
    CheckSpec("transverse.acute_corner", cite(ehe="42.1", general="6.1"), section="slab_end"),
    CheckSpec("detailing.corner_bars", RULE_OF_PRACTICE, sides="needed_provided"),
)
CALCULATIONS = (OfBars(_BARS, strength), OfBars(_BARS, least_bars, detailing=True))
