"""Strength, creep and shrinkage of the two concretes at the ages of the construction sequence."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import Sections
from ubeam_report.model.project import Project

# The slab is cured for this long. It takes no stress until then, and starts to dry then.
SLAB_CURING_DAYS = 3.0


@dataclass(frozen=True)
class SlabAgeing:
    """The slab's creep coefficients for a stress from its hardening and for the finishes, and its
    shrinkage since it hardened. Arrays are (n, 1)."""

    creep: Array
    creep_finishes: Array
    shrinkage: Array


@dataclass(frozen=True)
class Period:
    """The beam's creep coefficients at an age (days), for the loads of each stage, and its shrinkage by then.

    Arrays are (n, 1).
    """

    age: float
    creep_release: Array
    creep_slab: Array
    creep_finishes: Array
    shrinkage: Array
    slab: SlabAgeing


@dataclass(frozen=True)
class Ageing:
    """The young beam's strength and modulus (MPa) and its shrinkage, and the periods of its life."""

    release_fck: Array
    release_modulus: Array
    release_shrinkage: Array
    casting_fck: Array
    casting: Period
    hardening: Period  # of the slab
    opening: Period
    final: Period


def ageing_of(project: Project, geometry: Geometry, sections: Sections) -> Ageing:
    """Return the properties of both concretes through time, as arrays of shape (n, 1)."""
    code = project.concrete
    works = project.construction
    fck = geometry.designs.beam_fck
    beam = {"fck": fck, "h0": sections.beam_notional_size}
    humidity = project.site.humidity

    def creep(age: float, loaded: float) -> Array:
        if age <= loaded:
            return np.zeros_like(fck)
        return code.creep(**beam, humidity=humidity, t=age, t0=loaded, cement=works.beam_cement)

    def shrinkage(age: float) -> Array:
        return code.shrinkage(
            **beam, humidity=humidity, t=age, ts=works.release_age, cement=works.beam_cement
        )

    def period(age: float) -> Period:
        return Period(
            age=age,
            creep_release=creep(age, works.release_age),
            creep_slab=creep(age, works.slab_age),
            creep_finishes=creep(age, works.opening_age),
            shrinkage=shrinkage(age),
            slab=_slab_ageing(project, geometry, age - works.slab_age),
        )

    release_fck = works.release_strength_ratio * fck
    return Ageing(
        release_fck=release_fck,
        release_modulus=code.modulus(fck=release_fck),
        release_shrinkage=shrinkage(works.release_age),
        casting_fck=maximum(
            code.strength_at(fck=fck, age=works.slab_age, cement=works.beam_cement), release_fck
        ),
        casting=period(works.slab_age),
        hardening=period(min(works.slab_age + SLAB_CURING_DAYS, works.opening_age)),
        opening=period(works.opening_age),
        final=period(works.final_age),
    )


def _slab_ageing(project: Project, geometry: Geometry, age: float) -> SlabAgeing:
    """`age` is the slab's own. Both of its faces dry, so its notional size is its thickness."""
    code = project.concrete
    works = project.construction
    slab = {"fck": geometry.designs.slab_fck, "h0": geometry.designs.slab_thickness}
    humidity = project.site.humidity
    none = np.zeros_like(geometry.designs.slab_fck)
    if age <= SLAB_CURING_DAYS:
        return SlabAgeing(none, none, none)

    def creep(loaded: float) -> Array:
        if age <= loaded:
            return none
        return code.creep(**slab, humidity=humidity, t=age, t0=loaded, cement=works.slab_cement)

    def shrinkage(until: float) -> Array:
        return code.shrinkage(
            **slab, humidity=humidity, t=until, ts=SLAB_CURING_DAYS, cement=works.slab_cement
        )

    return SlabAgeing(
        creep=creep(SLAB_CURING_DAYS),
        creep_finishes=creep(max(works.opening_age - works.slab_age, SLAB_CURING_DAYS)),
        shrinkage=shrinkage(age) - shrinkage(SLAB_CURING_DAYS),
    )
