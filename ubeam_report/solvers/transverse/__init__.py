"""The design model for effects across the deck. docs/transverse.md gives the method and its accuracy."""

from collections.abc import Sequence

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.loads.local_effects import LocalEffect, LocalEffects
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.project import Project
from ubeam_report.solvers.transverse.bending import Envelopes, envelopes_of
from ubeam_report.solvers.transverse.section import cross_section
from ubeam_report.solvers.transverse.shear import Shears, cantilever_shears, panel_shears

# Calibrations: they cover what the model's simplifications lose against the finite strips.
WHEEL_FACTOR = 1.03
DISTORTION_FACTOR = 1.01

_SAGGING, _HOGGING, _EITHER = slice(0, 1), slice(1, 2), slice(0, 2)
_END, _SPAN = 0, 1


def local_effects(project: Project, geometry: Geometry) -> LocalEffects:
    section = cross_section(project, geometry)
    traffic = project.traffic
    envelopes = envelopes_of(project, section)
    places = envelopes.places
    moments = _Moments(envelopes, traffic)
    right_webs = section.hand[:-1] > 0
    inside = places.inside[:-1]
    outside = places.outside[:-1]
    peak_stress, mean_stress = (
        envelopes.wheels[0, 0, _SPAN, stress].max(axis=0)
        for stress in (places.foot_stress, places.mean_stress)
    )
    return LocalEffects(
        cantilever=moments.worst(_HOGGING, places.outside[-1:]),
        backspan=moments.worst(_HOGGING, places.inside[-1:]),
        hogging=moments.worst(_HOGGING, outside[right_webs], inside[~right_webs]),
        hogging_over_beam=moments.worst(
            _HOGGING, inside[right_webs], outside[~right_webs], places.middles[section.hand > 0]
        ),
        sagging=moments.worst(_SAGGING, places.middles, places.off_centre, places.inside, outside),
        longitudinal=moments.worst(_SAGGING, places.along),
        web=moments.worst(_EITHER, places.web_top, places.web_foot),
        bottom_flange=moments.worst(_EITHER, places.web_foot),
        cantilever_shear=_shear(cantilever_shears(project, section), traffic),
        panel_shear=_shear(panel_shears(project, section), traffic),
        distortion=(DISTORTION_FACTOR * peak_stress / mean_stress)[:, None],
    )


class _Moments:
    """The envelopes of each load, and of the loads that act together at one place and in one sense."""

    def __init__(self, envelopes: Envelopes, traffic: TrafficModel) -> None:
        self._traffic = traffic
        self._share = min(traffic.gamma_permanent / traffic.gamma_traffic, 1.0)
        spread = maximum(np.stack([envelopes.permanent, envelopes.traffic, envelopes.crowd]), 0.0)
        # Along the span the slab only follows the beams' curvature, and their compression comes with it.
        spread[:, :, _SPAN, envelopes.places.along] = 0.0
        # The span zone runs from beams that hardly move to midspan.
        spread[:, :, _SPAN] = spread.max(axis=2)
        permanent, uniform, crowd = spread
        wheels = WHEEL_FACTOR * maximum(envelopes.wheels, 0.0)
        together = self._share * permanent + maximum(wheels[0] + uniform, crowd)
        self._values = np.concatenate([[permanent, together], wheels])

    def worst(self, senses: slice, *places: Array) -> LocalEffect:
        by_zone = self._values[:, senses][:, :, :, np.hstack(places)].max(axis=(1, 3))
        by_zone[:, _END] = by_zone.max(axis=1)
        permanent, together, *wheels = by_zone.transpose(0, 2, 1)
        return _effect(permanent, wheels, together - self._share * permanent, self._traffic)


def _shear(shears: Shears, traffic: TrafficModel) -> LocalEffect:
    live = maximum(shears.wheels[0] + shears.traffic, shears.crowd)
    permanent, live, *wheels = (np.stack([v, v], axis=1) for v in (shears.permanent, live, *shears.wheels))
    return _effect(permanent, wheels, live, traffic)


def _effect(permanent: Array, wheels: Sequence[Array], live: Array, traffic: TrafficModel) -> LocalEffect:
    vehicle, fatigue, *axle = wheels
    beside_joint = np.array([traffic.joint_fatigue_factor, 1.0])
    return LocalEffect(
        permanent=permanent,
        vehicle=vehicle,
        uniform=maximum(live - vehicle, 0.0),
        single_axle=axle[0] * beside_joint if axle else np.zeros_like(vehicle),
        fatigue=fatigue * beside_joint,
    )
