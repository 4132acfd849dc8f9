"""Elastic stresses in the webs under the characteristic combination, which tell whether a web cracks."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, absolute, clip, maximum, minimum, sqrt
from ubeam_report.loads.concurrent import forces_with
from ubeam_report.mechanics.actions import flow_lever
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.stresses import service_fibre
from ubeam_report.model.profile import BeamProfile


@dataclass(frozen=True)
class PrincipalStresses:
    """The greatest tension and the greatest compression (MPa) in a web, both positive, shape (n, places)."""

    tension: Array
    compression: Array


def principal_stresses(*, along: Real, upright_tension: Real, shear: Real) -> PrincipalStresses:
    """Return the principal stresses of a face compressed by `along` in the beam's direction, in MPa."""
    centre = (upright_tension - along) / 2
    radius = sqrt(((upright_tension + along) / 2) ** 2 + shear**2)
    return PrincipalStresses(radius + centre, radius - centre)


def first_moment_below(profile: BeamProfile, axis: Array) -> Array:
    """Return the first moment (mm³) about each axis (n, axes) of the beam's concrete below it."""
    base = profile.levels[:, None, :-1]
    height = np.diff(profile.levels)[:, None]
    width = profile.lower_widths[:, None]
    taper = (profile.upper_widths[:, None] - width) / maximum(height, 1e-9)
    arm = axis[:, :, None] - base
    part = clip(arm, 0.0, height)
    moments = width * part * (arm - part / 2) + taper * part**2 * (arm / 2 - part / 3)
    return np.asarray(moments.sum(axis=2))


def peak_shear_stress(analysis: Analysis) -> Array:
    """Return the shear stress (MPa) at the centroid of the more loaded web, shape (n, places).

    The bare beam carries its own weight and the slab's, and the composite section the rest.
    """
    sections = analysis.sections
    profile = analysis.profile
    forces = forces_with(analysis.combine, analysis.actions, flow_lever(sections), "characteristic", "flow")
    bare_lever = sections.bare.inertia / first_moment_below(profile, sections.bare.centroid)
    lever = sections.composite.inertia / first_moment_below(profile, sections.composite.centroid)
    on_bare = analysis.actions.shear.beam + analysis.actions.shear.slab
    both_webs = on_bare / bare_lever + (forces.shear - on_bare) / analysis.stations.of_beams(lever)
    flow = absolute(both_webs) / 2 + forces.torque / (2 * sections.cell.area)
    return np.asarray(flow / profile.web_thickness)


def web_stresses(analysis: Analysis, moment: Array) -> PrincipalStresses:
    """Return a web's principal stresses at the end of life, under a transverse moment (N·mm/mm).

    The peak shear stress and the face's bending stress are taken with the longitudinal stress at the foot and
    at the top of the web, under the greatest moment and the lower prestress. Temperature is left out.
    """
    profile = analysis.profile
    deck = analysis.combine.largest_deck_moment(analysis.actions.moment, "characteristic", 1.0)
    foot, top = (
        service_fibre(
            analysis, height, analysis.prestress.final, analysis.code.prestress_lower, deck
        ).compression
        for height in (profile.floor_thickness, profile.eaves)
    )
    face = {"upright_tension": 6 * moment / profile.web_thickness**2, "shear": peak_shear_stress(analysis)}
    return PrincipalStresses(
        principal_stresses(along=minimum(foot, top), **face).tension,
        principal_stresses(along=maximum(foot, top), **face).compression,
    )
