"""Design values of moment, shear and torque that act together, for each effect that may lead.

Q is the traffic, vehicles and uniform load together, standing where it makes the leading effect greatest.
The other subscripts are those of `combinations`.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array, absolute, where
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import N, Nmm, Ratio
from ubeam_report.loads.combinations import Combination, Combinations
from ubeam_report.loads.effects import LEADS, Actions, Forces, Lead, LeadingEffect, Restraint

FullTraffic = Literal["ultimate", "characteristic"]


@dataclass(frozen=True)
class DesignForces:
    """Three sets of forces, named after the effect that leads. Shear and torque are magnitudes.

    `flow` has the greatest shear flow in either web, `torque` the greatest torque of either sense, and
    `moment` the greatest sagging moment.
    """

    flow: Forces
    torque: Forces
    moment: Forces


@dataclass(frozen=True)
class _Case:
    """The loads that make one lead greatest, and its `value` under them. Forces are (3, n, places)."""

    value: Array
    gamma_G: Array
    finishes: Array
    traffic: Array
    restraint: Array


@formula("M_Ed")
def _ultimate_moment(*, gamma_G: Ratio, M_g: Nmm, M_s: Nmm, M_f: Nmm, gamma_Q: Ratio, M_Q: Nmm) -> Nmm:
    return gamma_G * (M_g + M_s + M_f) + gamma_Q * M_Q


@formula("V_Ed")
def _ultimate_shear(*, gamma_G: Ratio, V_g: N, V_s: N, V_f: N, gamma_Q: Ratio, V_Q: N) -> N:
    return absolute(gamma_G * (V_g + V_s + V_f) + gamma_Q * V_Q)


@formula("T_Ed")
def _ultimate_torque(*, gamma_G: Ratio, T_s: Nmm, T_f: Nmm, gamma_Q: Ratio, T_Q: Nmm) -> Nmm:
    return absolute(gamma_G * (T_s + T_f) + gamma_Q * T_Q)


@formula("M_k")
def _characteristic_moment(*, M_g: Nmm, M_s: Nmm, M_f: Nmm, M_r: Nmm, M_Q: Nmm) -> Nmm:
    return M_g + M_s + M_f + M_r + M_Q


@formula("V_k")
def _characteristic_shear(*, V_g: N, V_s: N, V_f: N, V_r: N, V_Q: N) -> N:
    return absolute(V_g + V_s + V_f + V_r + V_Q)


@formula("T_k")
def _characteristic_torque(*, T_s: Nmm, T_f: Nmm, T_r: Nmm, T_Q: Nmm) -> Nmm:
    return absolute(T_s + T_f + T_r + T_Q)


def design_forces(
    combine: Combinations, actions: Actions, flow_lever: Array, name: FullTraffic
) -> DesignForces:
    """Return the forces of a combination for each leading effect, with arrays of shape (n, places).

    `flow_lever` (n, 1) is the cell's area over its height (mm).
    """
    return DesignForces(
        flow=forces_with(combine, actions, flow_lever, name, "flow"),
        torque=forces_with(combine, actions, flow_lever, name, "torque"),
        moment=forces_with(combine, actions, flow_lever, name, "moment"),
    )


def forces_with(
    combine: Combinations, actions: Actions, flow_lever: Array, name: FullTraffic, leading: LeadingEffect
) -> Forces:
    """Return the forces of a combination that act with the greatest value of one effect."""
    factors = combine.of(name)
    worst, *others = (
        _case(combine, factors, actions, flow_lever, lead, traffic)
        for lead, traffic in zip(LEADS, actions.concurrent, strict=True)
        if lead.effect == leading
    )
    for other in others:
        greater = other.value > worst.value
        worst = _Case(*(where(greater, new, getattr(worst, field)) for field, new in vars(other).items()))
    M, V, T = actions.moment, actions.shear, actions.torque
    M_f, V_f, T_f = worst.finishes
    M_Q, V_Q, T_Q = worst.traffic
    if name == "characteristic":
        M_r, V_r, T_r = worst.restraint
        return Forces(
            _characteristic_moment(M_g=M.beam, M_s=M.slab, M_f=M_f, M_r=M_r, M_Q=M_Q),
            _characteristic_shear(V_g=V.beam, V_s=V.slab, V_f=V_f, V_r=V_r, V_Q=V_Q),
            _characteristic_torque(T_s=T.slab, T_f=T_f, T_r=T_r, T_Q=T_Q),
        )
    gamma_G, gamma_Q = worst.gamma_G, factors.vehicle
    return Forces(
        _ultimate_moment(gamma_G=gamma_G, M_g=M.beam, M_s=M.slab, M_f=M_f, gamma_Q=gamma_Q, M_Q=M_Q),
        _ultimate_shear(gamma_G=gamma_G, V_g=V.beam, V_s=V.slab, V_f=V_f, gamma_Q=gamma_Q, V_Q=V_Q),
        _ultimate_torque(gamma_G=gamma_G, T_s=T.slab, T_f=T_f, gamma_Q=gamma_Q, T_Q=T_Q),
    )


def _case(
    combine: Combinations, factors: Combination, actions: Actions, lever: Array, lead: Lead, traffic: Forces
) -> _Case:
    effects = (actions.moment, actions.shear, actions.torque)

    def leading(forces: Array) -> Array:
        return lead.of(Forces(*forces), lever)

    lower = _stacked(*(one.deck.permanent_lower for one in effects))
    upper = _stacked(*(one.deck.permanent_upper for one in effects))
    finishes = where(leading(upper) >= leading(lower), upper, lower)
    permanent = leading(_stacked(*(one.beam + one.slab for one in effects)) + finishes)
    gamma_G = factors.on_permanent(permanent)
    moving = _stacked(traffic.moment, traffic.shear, traffic.torque)
    value = gamma_G * permanent + factors.vehicle * leading(moving)
    restraint = np.zeros((3, 1, 1))
    restraints = [one.restraint for one in effects if one.restraint is not None]
    if factors.gradient and restraints:
        camber = _stacked(*(one.camber for one in restraints))
        per_kelvin = _stacked(*(one.per_kelvin for one in restraints))
        grown, gradient = combine.adverse_restraint(Restraint(leading(camber), leading(per_kelvin)), 1)
        restraint = grown * camber + factors.gradient * gradient * per_kelvin
        value += leading(restraint)
    return _Case(value, gamma_G, finishes, moving, restraint)


def _stacked(*forces: Array) -> Array:
    """Stack along a new first axis, with the designs next to each other in memory."""
    return np.stack([force.T for force in forces]).swapaxes(1, 2)
