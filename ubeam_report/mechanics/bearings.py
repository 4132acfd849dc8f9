"""What the bearings carry: reactions, wind and braking, and the movements and rotations of the beams' ends.

The span's bearings are alike and stand on rigid supports, so they share the horizontal forces equally and
the deck moves about its middle.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, absolute, maximum, minimum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic import supports as actions
from ubeam_report.codes.units import Kelvin, Mm, Mm2, MPa, N, NmmPerMm, NPerMm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.bed import THERMAL_EXPANSION
from ubeam_report.mechanics.camber import curvatures, end_rotation


@dataclass(frozen=True)
class Wind:
    """The characteristic wind on the deck with traffic on it, per mm of its length: (n, 1), in N and mm."""

    pressure: Array
    across: Array
    lift: Array
    torque: Array


@dataclass(frozen=True)
class Reactions:
    """Characteristic vertical reactions (N) on every bearing, shape (n, bearings), compression positive.

    `pressing` and `lifting` add up the permanent loads of each sense, with the finishes and the growth of
    camber where they press least. `wind` and `gradient` may act either way, and are never negative.
    """

    pressing: Array
    lifting: Array
    permanent_max: Array
    vehicle_min: Array
    vehicle_max: Array
    uniform_min: Array
    uniform_max: Array
    wind: Array
    gradient_min: Array
    gradient_max: Array

    @property
    def permanent_min(self) -> Array:
        """The least permanent reaction (N)."""
        return np.asarray(self.pressing - self.lifting)


@dataclass(frozen=True)
class Movements:
    """Characteristic movements (mm), forces (N) and rotations (rad) of the worst bearing, shape (n, 1).

    `shortening` and `permanent_rotation` count from the casting of the slab, when the beams have been bedded.
    """

    shortening: Array
    thermal: Array
    braking: Array
    wind: Array
    permanent_rotation: Array
    traffic_rotation: Array
    gradient_rotation: Array
    permanent_twist: Array
    traffic_twist: Array


@formula("R_w")
def _wind_reaction(*, t_w: NmmPerMm, k_t: Ratio, w_z: NPerMm, l: Mm, n_b: Ratio) -> N:
    """k_t is the reaction to a unit torque along the deck."""
    return t_w * absolute(k_t) + w_z * l / n_b


@formula("v_cs")
def _shortening(*, epsilon_cs: Ratio, P: N, A: Mm2, E_cm: MPa, phi: Ratio, L: Mm) -> Mm:
    """From the shrinkage and the creep that remain when the slab is cast."""
    return (epsilon_cs + P / (A * E_cm) * phi) * L / 2


@formula("v_T")
def _thermal_movement(*, alpha_T: Ratio, Delta_T_N: Kelvin, L: Mm) -> Mm:
    return alpha_T * Delta_T_N * L / 2


@formula("H_l")
def _braking_share(*, Q_l: N, n_b: Ratio) -> N:
    return Q_l / n_b


@formula("H_w")
def _wind_share(*, w_y: NPerMm, l: Mm, n_b: Ratio) -> N:
    return w_y * l / n_b


def wind_of(analysis: Analysis) -> Wind:
    """The wind on a batch of decks."""
    bridge = analysis.project.bridge
    site = analysis.project.site
    traffic = analysis.project.traffic
    shown = analysis.sections.depth + bridge.pavement + 1000 * traffic.wind_traffic_height_m
    pressure = traffic.wind_pressure(site.wind_speed, site.terrain, site.deck_height)
    drag, upwards = traffic.wind_coefficients(bridge.span, site.deck_height, bridge.width, shown)
    across = actions.wind_across(q_p=pressure, c_f=drag, h_w=shown)
    lift = actions.wind_lift(q_p=pressure, c_z=upwards, B=bridge.width)
    return Wind(pressure, across, lift, actions.wind_torque(w_y=across, h_w=shown, w_z=lift, B=bridge.width))


def reactions_of(analysis: Analysis, wind: Wind) -> Reactions:
    """The reactions of a batch of decks, in the order of `Supports`."""
    supports = analysis.response.supports
    traffic = analysis.project.traffic
    deck = supports.reaction
    camber = supports.per_curvature * analysis.imposed.camber
    per_kelvin = supports.per_curvature * analysis.imposed.per_kelvin
    gradients = (per_kelvin * traffic.top_warmer_k, -per_kelvin * traffic.top_colder_k)
    bare = (supports.beam_weight, supports.wet_slab)
    least = (*bare, minimum(deck.permanent_lower, deck.permanent_upper), minimum(camber, 0.0))
    most = (*bare, maximum(deck.permanent_lower, deck.permanent_upper), maximum(camber, 0.0))
    return Reactions(
        pressing=np.sum([maximum(part, 0.0) for part in least], axis=0),
        lifting=np.sum([maximum(-part, 0.0) for part in least], axis=0),
        permanent_max=np.sum(most, axis=0),
        vehicle_min=deck.vehicle_min,
        vehicle_max=deck.vehicle_max,
        uniform_min=deck.uniform_min,
        uniform_max=deck.uniform_max,
        wind=_wind_reaction(
            t_w=wind.torque,
            k_t=supports.per_torque,
            w_z=wind.lift,
            l=analysis.project.bridge.length,
            n_b=len(supports.beam),
        ),
        gradient_min=minimum(*gradients),
        gradient_max=maximum(*gradients),
    )


def movements_of(analysis: Analysis, wind: Wind) -> Movements:
    """The movements that the pads of a batch of decks must follow."""
    bridge = analysis.project.bridge
    site = analysis.project.site
    traffic = analysis.project.traffic
    supports = analysis.response.supports
    bearings = len(supports.beam)
    cast = analysis.ageing.casting
    final = analysis.ageing.final
    bent = curvatures(analysis)
    gradient = max(traffic.top_warmer_k, traffic.top_colder_k)

    def worst(*values: Array) -> Array:
        return np.asarray(np.abs(np.hstack(values)).max(axis=1, keepdims=True))

    def since_erection(curvature: Array) -> Array:
        return end_rotation(analysis.stations, curvature - bent.before_casting)

    turned = supports.rotation
    twisted = supports.twist
    return Movements(
        shortening=_shortening(
            epsilon_cs=final.shrinkage - cast.shrinkage,
            P=worst(analysis.prestress.casting.axial),
            A=analysis.sections.composite.area.min(axis=1, keepdims=True),
            E_cm=analysis.sections.beam_modulus,
            phi=final.creep_release - cast.creep_release,
            L=bridge.span,
        ),
        thermal=_thermal_movement(
            alpha_T=THERMAL_EXPANSION,
            Delta_T_N=traffic.bearing_temperature_range(site.coldest_air, site.hottest_air),
            L=bridge.span,
        ),
        braking=_braking_share(Q_l=traffic.braking(bridge.span), n_b=bearings),
        wind=_wind_share(w_y=wind.across, l=bridge.length, n_b=bearings),
        permanent_rotation=worst(since_erection(bent.opening), since_erection(bent.final)),
        traffic_rotation=worst(turned.vehicle_max + turned.uniform_max),
        gradient_rotation=worst(analysis.imposed.per_kelvin * gradient * bridge.span / 2),
        permanent_twist=worst(twisted.permanent_lower, twisted.permanent_upper),
        traffic_twist=worst(
            twisted.vehicle_max + twisted.uniform_max, twisted.vehicle_min + twisted.uniform_min
        ),
    )
