"""The design model for effects across the deck. docs/transverse.md derives it and gives its accuracy."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.loads.effects import Added, SlabAddition
from ubeam_report.loads.local_effects import FreeEnd, LocalEffect, LocalEffects, worst_effect, zone_starts
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.project import Project
from ubeam_report.solvers.transverse.bending import Envelopes, Places, envelopes_of
from ubeam_report.solvers.transverse.loads import WHEEL_KINDS, DeckLoads, deck_loads
from ubeam_report.solvers.transverse.reversal import panel_reversal
from ubeam_report.solvers.transverse.section import CrossSection, cross_section
from ubeam_report.solvers.transverse.shear import EVEN, ON_STRIP, ONE_SIDED, cantilever_shears, panel_shears


@dataclass(frozen=True)
class FittedFactors:
    """Factors that come from no code: they keep this model on the safe side of the whole deck's."""

    wheels: float = 1.03  # on every moment from wheels
    free_end: float = 1.10  # further, at the free end, for which the wheels' mirror image stands in
    distortion: float = 1.01  # on the peak over the mean stress in the bottom flange


FITTED = FittedFactors()

_CARRIED_OVER = 0.5  # from the top of a web to its foot, as in a member whose far end is fixed
_SAGGING, _HOGGING = 0, 1
_FREE_END, _ZONES = slice(0, 1), slice(1, 3)
_ENDS = slice(0, 2)  # the free end and the end zone
_SPAN = 2
_ByLoad = Mapping[str, Array]  # under the names of the arguments of `worst_effect`


def local_effects(project: Project, geometry: Geometry, added: SlabAddition | None = None) -> LocalEffects:
    """The moments and shears across the deck for a batch of designs.

    The model is that of a square deck on rigid pairs of bearings. `added` is what the grillage finds that
    skew and the true bearings add to the panels between the beams.
    """
    section = cross_section(project, geometry)
    envelopes = envelopes_of(project, section)
    places = envelopes.places
    moments = _moments(envelopes)
    cantilever = cantilever_shears(project, geometry, section)
    panel = panel_shears(project, geometry, section)
    if added is not None and project.bridge.beams > 1:
        deck = deck_loads(project.bridge, project.traffic)
        _add_to_moments(moments, added, deck, section, places)
        for name, values in _by_load(added.shear, deck).items():
            panel[name] = panel[name] + values
    if project.bridge.skew:
        _add_for_skewed_bars(moments, project.bridge, places)
    at_joint = project.traffic.joint_factor(zone_starts(project.bridge))
    for effects in (moments, cantilever, panel):
        for name in ("single_axle", "fatigue"):
            effects[name] = effects[name] * at_joint

    def worst(zones: slice, sagging: list[Array], hogging: list[Array]) -> LocalEffect:
        senses = np.repeat([_SAGGING, _HOGGING], [sum(map(len, each)) for each in (sagging, hogging)])
        sections = np.hstack([*sagging, *hogging])
        chosen = {name: values[senses, sections, :, zones] for name, values in moments.items()}
        return worst_effect(project.traffic, **chosen)

    reversal = panel_reversal(project, section, panel["permanent"][EVEN], added)
    between_beams = [places.facing_beams(section.hand)]
    over_beam = [places.over_beams(section.hand)]
    panels = [places.middles, places.off_centre, places.inside, places.outside[:-1]]
    webs = [places.web_top, places.web_foot]
    return LocalEffects(
        cantilever=worst(_ZONES, [], [places.outside[-1:]]),
        backspan=worst(_ZONES, [], [places.inside[-1:]]),
        hogging=worst(_ZONES, [], between_beams),
        hogging_over_beam=worst(_ZONES, [], over_beam),
        sagging=worst(_ZONES, panels, []),
        longitudinal=worst(_ZONES, [places.along], []),
        web=worst(_ZONES, webs, webs),
        bottom_flange=worst(_ZONES, [places.web_foot], [places.web_foot]),
        cantilever_shear=_shear(project.traffic, cantilever, EVEN, _ZONES),
        panel_shear=_shear(project.traffic, panel, EVEN, _ZONES),
        panel_reversal=_in_zones(reversal, _ZONES),
        free_end=FreeEnd(
            cantilever=worst(_FREE_END, [], [places.outside[-1:], places.inside[-1:]]),
            hogging=worst(_FREE_END, [], between_beams + over_beam),
            sagging=worst(_FREE_END, panels, []),
            cantilever_shear=_shear(project.traffic, cantilever, ONE_SIDED, _FREE_END),
            panel_shear=_shear(project.traffic, panel, ONE_SIDED, _FREE_END),
            cantilever_strip_shear=_shear(project.traffic, cantilever, ON_STRIP, _FREE_END),
            panel_strip_shear=_shear(project.traffic, panel, ON_STRIP, _FREE_END),
            panel_reversal=_in_zones(reversal, _FREE_END),
        ),
        distortion=_distortion(envelopes),
    )


def _moments(envelopes: Envelopes) -> dict[str, Array]:
    """Each load's moments with the fitted factors: shape (2 senses, effects, n, 3 zones)."""
    on_wheels = FITTED.wheels * np.array([FITTED.free_end, 1.0, 1.0])
    moments = dict(envelopes.by_load)
    for name in WHEEL_KINDS:
        found = moments.get(name)
        moments[name] = (
            np.zeros_like(moments["vehicle"]) if found is None else on_wheels * maximum(found, 0.0)
        )
    return moments


def _by_load(added: Added, deck: DeckLoads) -> _ByLoad:
    """What the grillage adds under each load, shape (n, 3 zones).

    The grillage has no lone axle, so that takes the vehicles' addition in proportion to its weight.
    """
    found = dict(vars(added))
    for name in deck.wheels.keys() - found.keys():
        found[name] = found["vehicle"] * deck.wheels[name].heaviest / deck.wheels["vehicle"].heaviest
    return found


def _add_to_moments(
    moments: _ByLoad, added: SlabAddition, deck: DeckLoads, section: CrossSection, places: Places
) -> None:
    """Add the grillage's moments in place. At a web they divide between it and the slab over the beam."""
    web_stiffness = section.web.rigidity / section.web.width
    to_web = web_stiffness / (web_stiffness + section.slab.rigidity / section.slab.width)
    facing = places.facing_beams(section.hand)
    behind = places.behind_webs(section.hand)
    mid_panel = np.hstack([places.middles[section.hand < 0], places.off_centre])
    for name, values in _by_load(added.sagging, deck).items():
        moments[name][_SAGGING, mid_panel] += values
    for sense, at_webs in ((_SAGGING, added.sagging_at_webs), (_HOGGING, added.hogging)):
        for name, values in _by_load(at_webs, deck).items():
            moments[name][sense, facing] += values
            moments[name][sense, behind] += (1 - to_web) * values
            # A web's moment is positive when the slab's moment lifts its outer side.
            moments[name][1 - sense, places.web_top] += to_web * values
            moments[name][1 - sense, places.web_foot] += _CARRIED_OVER * to_web * values


def _add_for_skewed_bars(moments: _ByLoad, bridge: Bridge, places: Places) -> None:
    """Raise the moments near the ends in place, by Armer's rule for a moment that is square to the beams.

    Skewed bars leave part of such a moment as a twist, which both they and the bars along the span resist.
    Across the panels the grillage's addition already stands for it.
    """
    sine = abs(bridge.skew_slope) / bridge.skew_secant
    to_along = bridge.skew_slope**2 + sine * bridge.skew_secant**2
    panels = np.hstack([places.middles, places.off_centre])
    for values in moments.values():
        values[_HOGGING, places.outside[-1], :, _ENDS] *= 1 + sine
        sagging = values[_SAGGING, panels, :, _ENDS].max(axis=0, initial=0.0)
        values[_SAGGING, places.along, :, _ENDS] += to_along * sagging


def _shear(traffic: TrafficModel, shears: _ByLoad, spread: int, zones: slice) -> LocalEffect:
    """One way of spreading the wheels, from arrays of shape (3 spreads, n, 3 zones)."""
    return worst_effect(traffic, **{name: values[spread, None, :, zones] for name, values in shears.items()})


def _in_zones(effect: LocalEffect, zones: slice) -> LocalEffect:
    return LocalEffect(*(np.asfortranarray(values[:, zones]) for values in vars(effect).values()))


def _distortion(envelopes: Envelopes) -> Array:
    """The peak over the mean stress in the bottom flange under the vehicles, shape (n, 1)."""
    tension = envelopes.by_load["vehicle"][_SAGGING, :, :, _SPAN]
    peak = tension[envelopes.places.foot_stress].max(axis=0)
    mean = tension[envelopes.places.mean_stress].max(axis=0)
    return np.asarray(FITTED.distortion * peak / mean)[:, None]
