"""The design model for effects across the deck. docs/transverse.md gives the method and its accuracy."""

from collections.abc import Sequence

import numpy as np

from ubeam_report.analysis.geometry import Geometry
from ubeam_report.analysis.local_effects import LocalEffect, LocalEffects
from ubeam_report.analysis.transverse.bending import envelopes_of
from ubeam_report.analysis.transverse.section import cross_section
from ubeam_report.analysis.transverse.shear import Shears, cantilever_shears, panel_shears
from ubeam_report.arrays import Array, maximum
from ubeam_report.project.model import Project

# On the moments from wheels: it covers what the model's simplifications lose against the finite strips.
MODEL_FACTOR = 1.03

_SAGGING, _HOGGING, _EITHER = slice(0, 1), slice(1, 2), slice(0, 2)


def local_effects(project: Project, geometry: Geometry) -> LocalEffects:
    section = cross_section(project, geometry)
    envelopes = envelopes_of(project, section)
    places, hand = envelopes.places, section.hand
    joint = project.traffic.joint_fatigue_factor

    def moment(senses: slice, *columns: Array) -> LocalEffect:
        def worst(values: Array) -> Array:
            end, span = maximum(values[senses][..., np.hstack(columns)].max(axis=(0, 3)), 0.0)
            return np.stack([maximum(end, span), span], axis=1)

        def along_whole_span(values: Array) -> Array:
            return worst(values)[:, [0, 0]]

        return _effect(
            [MODEL_FACTOR * worst(wheels) for wheels in envelopes.wheels],
            *(along_whole_span(each) for each in (envelopes.permanent, envelopes.traffic, envelopes.crowd)),
            joint=joint,
        )

    def shear(shears: Shears) -> LocalEffect:
        permanent, traffic, crowd, *wheels = (
            np.stack([each, each], axis=1)
            for each in (shears.permanent, shears.traffic, shears.crowd, *shears.wheels)
        )
        return _effect(wheels, permanent, traffic, crowd, joint=joint)

    right_webs, left_webs = hand[:-1] > 0, hand[:-1] < 0
    between_beams = (places.outside[:-1][right_webs], places.inside[:-1][left_webs])
    over_beams = (places.inside[:-1][right_webs], places.outside[:-1][left_webs])
    peak, mean = (
        envelopes.wheels[0, 0, 1][:, columns].max(axis=1)
        for columns in (places.foot_stress, places.mean_stress)
    )
    return LocalEffects(
        cantilever=moment(_HOGGING, places.outside[-1:]),
        backspan=moment(_HOGGING, places.inside[-1:]),
        hogging=moment(_HOGGING, *between_beams),
        hogging_over_beam=moment(_HOGGING, *over_beams, places.middles[hand > 0]),
        sagging=moment(_SAGGING, places.middles, places.off_centre, places.inside, places.outside[:-1]),
        longitudinal=moment(_SAGGING, places.along),
        web=moment(_EITHER, places.web_top, places.web_foot),
        bottom_flange=moment(_EITHER, places.web_foot),
        cantilever_shear=shear(cantilever_shears(project, section)),
        panel_shear=shear(panel_shears(project, section)),
        distortion=(peak / mean)[:, None],
    )


def _effect(
    wheels: Sequence[Array], permanent: Array, traffic: Array, crowd: Array, *, joint: float
) -> LocalEffect:
    vehicle, fatigue, *axle = wheels
    beside_joint = np.array([joint, 1.0])
    return LocalEffect(
        permanent=permanent,
        vehicle=vehicle,
        # Where a crowd alone does more than all the traffic, as under a wide footway, it makes up the rest.
        uniform=maximum(traffic, crowd - vehicle),
        single_axle=axle[0] * beside_joint if axle else np.zeros_like(vehicle),
        fatigue=fatigue * beside_joint,
    )
