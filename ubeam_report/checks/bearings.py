"""The deck's equilibrium on its bearings, and the laminated pads (EN 1337-3).

All pads are alike, so each check takes the worst reaction, movement and rotation of any bearing. The last
axis of a pad's records runs over `CASES`, which are named after the action that leads.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.codes import pads as en1337
from ubeam_report.codes.citations import RULE_OF_PRACTICE, TRAFFIC_MODEL, under_every_code
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.codes.units import Mm, N, NPerMm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.bearings import Movements, Reactions, movements_of, reactions_of, wind_of
from ubeam_report.model.bearings import EDGE_DISTANCE, STANDARD_PADS, Pads

CASES = ("traffic", "braking", "wind", "temperature")
ON_FRICTION = ("bearing.sliding", "bearing.least_pressure")  # a pad that is held in place needs neither
_CATALOGUE = Pads.of([replace(pad, located=True) for pad in STANDARD_PADS])


@dataclass(frozen=True)
class _Factors:
    """The partial factor times the combination factor of each variable action, in each of `CASES`."""

    vehicle: Array
    uniform: Array
    braking: Array
    wind: Array
    thermal: Array


def _factors(traffic: TrafficModel) -> _Factors:
    vehicle = traffic.psi0_vehicle
    uniform = traffic.psi0_uniform
    wind = traffic.psi0_wind
    thermal = traffic.psi0_thermal
    # Braking comes with the frequent traffic. Wind and temperature never act with each other when one leads.
    return _Factors(
        vehicle=traffic.gamma_traffic * np.array([1, traffic.psi1_vehicle, vehicle, vehicle]),
        uniform=traffic.gamma_traffic * np.array([1, traffic.psi1_uniform, uniform, uniform]),
        braking=traffic.gamma_traffic * np.array([0, 1, 0, 0]),
        wind=traffic.gamma_wind * np.array([wind, wind, 1, 0]),
        thermal=traffic.gamma_thermal * np.array([thermal, thermal, 0, 1]),
    )


@formula("R_dst")
def _destabilising(
    *, gamma_G: Ratio, R_G: N, k_v: Ratio, R_v: N, k_u: Ratio, R_u: N, k_w: Ratio, R_w: N, k_T: Ratio, R_T: N
) -> N:
    """Each R is the pull of one action, and each k its partial factor times its combination factor."""
    return gamma_G * R_G + k_v * R_v + k_u * R_u + maximum(k_w * R_w, k_T * R_T)


@formula("R_stb")
def _stabilising(*, gamma_G: Ratio, R_G: N) -> N:
    return gamma_G * R_G


@formula("F_z")
def _design_reaction(
    *, gamma_G: Ratio, R_G: N, k_v: Ratio, R_v: N, k_u: Ratio, R_u: N, k_w: Ratio, R_w: N, k_T: Ratio, R_T: N
) -> N:
    return gamma_G * R_G + k_v * R_v + k_u * R_u + k_w * R_w + k_T * R_T


@formula("v_x")
def _movement_along(
    *, v_cs: Mm, k_T: Ratio, v_T: Mm, k_l: Ratio, H_l: N, K_h: NPerMm, k_v: Ratio, alpha_Q: Ratio, y_c: Mm
) -> Mm:
    """The traffic's rotation moves the soffit, y_c below the centroid."""
    return v_cs + k_T * v_T + k_l * H_l / K_h + k_v * alpha_Q * y_c


@formula("v_y")
def _movement_across(*, k_w: Ratio, H_w: N, K_h: NPerMm, k_T: Ratio, v_T: Mm, B: Mm, L: Mm) -> Mm:
    """The deck also widens, over the distance B between its outermost bearings."""
    return k_w * H_w / K_h + k_T * v_T * B / L


@formula("alpha_a")
def _rotation(
    *, alpha_0: Ratio, gamma_G: Ratio, alpha_G: Ratio, k_v: Ratio, alpha_Q: Ratio, k_T: Ratio, alpha_T: Ratio
) -> Ratio:
    """alpha_0 is the error of setting."""
    return alpha_0 + gamma_G * alpha_G + k_v * alpha_Q + k_T * alpha_T


@formula("alpha_b")
def _twist(*, gamma_G: Ratio, beta_G: Ratio, k_v: Ratio, beta_Q: Ratio) -> Ratio:
    return gamma_G * beta_G + k_v * beta_Q


@formula("b_req")
def _pads_across(*, n: Ratio, b_0: Mm, e: Mm) -> Mm:
    return n * (b_0 + 2 * e)


@formula("l_req")
def _pad_behind(*, a_0: Mm, b_0: Mm, tan_theta: Ratio, e: Mm) -> Mm:
    """A pad square to the beam reaches nearer to a skewed end with one of its corners."""
    return (a_0 + b_0 * tan_theta) / 2 + e


def equilibrium(analysis: Analysis, reactions: Reactions) -> Iterator[tuple[Array, Array]]:
    """For each action that may lead, the forces (N) that lift and that hold each bearing: (n, bearings)."""
    traffic = analysis.project.traffic
    factors = _factors(traffic)
    holding = _stabilising(gamma_G=traffic.gamma_stabilising, R_G=reactions.pressing)
    for case in map(CASES.index, ("traffic", "wind", "temperature")):
        lifting = _destabilising(
            gamma_G=traffic.gamma_destabilising,
            R_G=reactions.lifting,
            k_v=factors.vehicle[case],
            R_v=-reactions.vehicle_min,
            k_u=factors.uniform[case],
            R_u=-reactions.uniform_min,
            k_w=factors.wind[case],
            R_w=reactions.wind,
            k_T=factors.thermal[case],
            R_T=-reactions.gradient_min,
        )
        yield lifting, holding


def design_reactions(analysis: Analysis, reactions: Reactions, *, greatest: bool) -> dict[str, Array]:
    """The arguments of the greatest or the least ultimate reaction, shape (n, bearings, cases)."""
    factors = _factors(analysis.project.traffic)
    permanent = reactions.permanent_max if greatest else reactions.permanent_min
    gamma_G = analysis.combine.of("ultimate").on_permanent(permanent if greatest else -permanent)
    by_bearing = {
        "gamma_G": gamma_G,
        "R_G": permanent,
        "R_v": reactions.vehicle_max if greatest else reactions.vehicle_min,
        "R_u": reactions.uniform_max if greatest else reactions.uniform_min,
        "R_w": reactions.wind if greatest else -reactions.wind,
        "R_T": reactions.gradient_max if greatest else reactions.gradient_min,
    }
    by_case = {"k_v": factors.vehicle, "k_u": factors.uniform, "k_w": factors.wind, "k_T": factors.thermal}
    return {name: np.asarray(values)[:, :, None] for name, values in by_bearing.items()} | by_case


def ultimate_reactions(analysis: Analysis, reactions: Reactions, *, greatest: bool) -> Array:
    """The greatest or the least ultimate reaction (N) of each bearing in each case: (n, bearings, cases)."""
    return _design_reaction(**design_reactions(analysis, reactions, greatest=greatest))


def _on_one_bearing(analysis: Analysis, reactions: Reactions, *, greatest: bool, most_loaded: bool) -> Array:
    """`ultimate_reactions` on the most or the least loaded bearing of each case, shape (n, cases)."""
    arguments = design_reactions(analysis, reactions, greatest=greatest)
    found = _design_reaction(**arguments)
    bearing = found.argmax(axis=1) if most_loaded else found.argmin(axis=1)
    return _design_reaction(
        **{
            name: np.take_along_axis(values[:, :, 0], bearing, axis=1) if values.ndim == 3 else values
            for name, values in arguments.items()
        }
    )


def _by_case(check_id: str, demand: Real, limit: Real, unit: str, applies: Array | bool = True) -> Check:
    return Check(
        check_id, demand, limit, unit, part="bearing", applies=applies, location="load_case", **ULTIMATE
    )


def _pad_checks(analysis: Analysis, pads: Pads, reactions: Reactions, moved: Movements) -> Iterator[Check]:
    bridge = analysis.project.bridge
    traffic = analysis.project.traffic
    k = _factors(traffic)
    gamma_G = traffic.gamma_permanent
    G = en1337.SHEAR_MODULUS
    a, b = pads.plate_sides
    S = pads.shape_factor
    T_e = pads.rubber
    K_h = en1337.shear_stiffness(G=G, a_0=pads.along, b_0=pads.across, T_e=T_e)
    v_x = _movement_along(
        v_cs=moved.shortening,
        k_T=k.thermal,
        v_T=moved.thermal,
        k_l=k.braking,
        H_l=moved.braking,
        K_h=K_h,
        k_v=k.vehicle,
        alpha_Q=moved.traffic_rotation,
        y_c=analysis.sections.composite.centroid.max(axis=1, keepdims=True),
    )
    spread = np.ptp(analysis.response.supports.y, axis=1, keepdims=True)
    v_y = _movement_across(
        k_w=k.wind, H_w=moved.wind, K_h=K_h, k_T=k.thermal, v_T=moved.thermal, B=spread, L=bridge.span
    )
    alpha_a = _rotation(
        alpha_0=traffic.pad_setting_error_mrad / 1000,
        gamma_G=gamma_G,
        alpha_G=moved.permanent_rotation,
        k_v=k.vehicle,
        alpha_Q=moved.traffic_rotation,
        k_T=k.thermal,
        alpha_T=moved.gradient_rotation,
    )
    alpha_b = _twist(gamma_G=gamma_G, beta_G=moved.permanent_twist, k_v=k.vehicle, beta_Q=moved.traffic_twist)
    A_r = en1337.reduced_area(a=a, b=b, v_x=v_x, v_y=v_y)
    F_z = _on_one_bearing(analysis, reactions, greatest=True, most_loaded=True)
    sheared = en1337.shear_strain(v_x=v_x, v_y=v_y, T_e=T_e)
    strain = en1337.total_strain(
        K_L=traffic.pad_loading_factor,
        epsilon_c=en1337.compression_strain(F_z=F_z, G=G, A_r=A_r, S=S),
        epsilon_q=sheared,
        epsilon_alpha=en1337.rotation_strain(
            a=a, alpha_a=alpha_a, b=b, alpha_b=alpha_b, n=pads.layers, t_i=pads.layer
        ),
    )
    yield _by_case("bearing.strain", strain, traffic.pad_strain_limit, "")
    yield _by_case("bearing.shear_strain", sheared, traffic.pad_shear_strain_limit, "")
    needed = en1337.plate_thickness(F_z=F_z, t_i=pads.layer, A_r=A_r, f_y=en1337.PLATE_YIELD)
    yield _by_case("bearing.plates", needed, pads.plate, "mm")
    buckling = en1337.buckling_pressure(a=a, b=b, G=G, S=S, T_e=T_e)
    yield _by_case("bearing.stability", en1337.mean_pressure(F_z=F_z, A_r=A_r), buckling, "MPa")
    lightest = _on_one_bearing(analysis, reactions, greatest=True, most_loaded=False)
    yield _by_case(
        "bearing.rotation",
        en1337.edge_lift(a=a, alpha_a=alpha_a, b=b, alpha_b=alpha_b),
        en1337.compression(F_z=lightest, K_z=pads.stiffness),
        "mm",
    )
    on_friction = (pads.located == 0) & (not bridge.bearings.anchored)
    least = _on_one_bearing(analysis, reactions, greatest=False, most_loaded=False)
    holding = en1337.friction(F_z=least, K_f=traffic.pad_friction_factor, A_r=A_r)
    pushing = en1337.horizontal_force(K_h=K_h, v_x=v_x, v_y=v_y)
    yield _by_case("bearing.sliding", pushing, holding, "N", applies=on_friction)
    permanent = maximum(reactions.permanent_min.min(axis=1, keepdims=True), 0.0)
    pressure = en1337.mean_pressure(F_z=permanent, A_r=A_r)
    yield _by_case(
        "bearing.least_pressure", traffic.pad_least_pressure_mpa, pressure, "MPa", applies=on_friction
    )


def _fit(analysis: Analysis, pads: Pads) -> Iterator[Check]:
    bridge = analysis.project.bridge
    across = _pads_across(n=bridge.bearings.per_beam_end, b_0=pads.across, e=EDGE_DISTANCE)
    yield Check("bearing.fit", across, analysis.profile.soffit_width, "mm", part="bearing")
    behind = _pad_behind(a_0=pads.along, b_0=pads.across, tan_theta=abs(bridge.skew_slope), e=EDGE_DISTANCE)
    yield Check("bearing.fit", behind, bridge.overhang, "mm", part="beam_end")


def _best_pads(analysis: Analysis, reactions: Reactions, moved: Movements) -> Pads:
    """For each design, the standard pad that is least used, held in place if need be."""
    trials = Pads(*(values[:, None] for values in vars(_CATALOGUE).values()))
    used = np.zeros((len(STANDARD_PADS), len(analysis.designs), len(CASES)))
    for check in (*_pad_checks(analysis, trials, reactions, moved), *_fit(analysis, trials)):
        if np.any(check.applies):
            np.maximum(used, check.ratio, out=used)
    best = used.max(axis=2).argmin(axis=0)
    return Pads(*(values[best] for values in vars(_CATALOGUE).values()))


def checks(analysis: Analysis) -> Iterator[Check]:
    """The records of uplift and of the pads. While the pad is to be sized, some standard one must pass."""
    bridge = analysis.project.bridge
    supports = analysis.response.supports
    wind = wind_of(analysis)
    reactions = reactions_of(analysis, wind)
    moved = movements_of(analysis, wind)
    for lifting, holding in equilibrium(analysis, reactions):
        yield Check(
            "bearing.uplift",
            lifting,
            holding,
            "N",
            stage="service",
            combination="equilibrium",
            part="bearing",
            x=supports.end * bridge.span,
            beam=supports.beam + 1,
            applies=not bridge.bearings.anchored,
            location="bearing",
        )
    pads = analysis.geometry.pads if bridge.bearings.pad else _best_pads(analysis, reactions, moved)
    yield from _pad_checks(analysis, pads, reactions, moved)
    yield from _fit(analysis, pads)


SPECS = (
    CheckSpec("bearing.uplift", under_every_code(TRAFFIC_MODEL)),
    CheckSpec("bearing.strain", under_every_code("EN 1337-3 5.3.3")),
    CheckSpec("bearing.shear_strain", under_every_code("EN 1337-3 5.3.3.3")),
    CheckSpec("bearing.plates", under_every_code("EN 1337-3 5.3.3.5"), sides="needed_provided"),
    CheckSpec("bearing.stability", under_every_code("EN 1337-3 5.3.3.6")),
    CheckSpec("bearing.rotation", under_every_code("EN 1337-3 5.3.3.6")),
    CheckSpec("bearing.sliding", under_every_code("EN 1337-3 5.3.3.6")),
    CheckSpec("bearing.least_pressure", under_every_code("EN 1337-3 5.3.3.6"), sides="needed_provided"),
    CheckSpec("bearing.fit", RULE_OF_PRACTICE, sides="needed_provided"),
)
CALCULATIONS = (OfConcrete(checks),)
