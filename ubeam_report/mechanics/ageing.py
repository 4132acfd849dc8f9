"""Strength, creep and shrinkage of the two concretes at the ages of the construction sequence."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import Sections
from ubeam_report.model.project import Project

# Within a month the beam still shrinks and creeps about as much as the slab shrinks.
LATE_SLAB_DAYS = 31.0
_SLAB_CURING_DAYS = 3.0


@dataclass(frozen=True)
class Period:
    """The beam's creep coefficients at an age, for the loads of each stage, and its shrinkage by then.

    `slab_restraint` is the stress that would hold a late slab to the length of the beam. Arrays are (n, 1).
    """

    age: float
    creep_release: Array
    creep_slab: Array
    creep_finishes: Array
    shrinkage: Array
    slab_restraint: Array


@dataclass(frozen=True)
class Ageing:
    release_fck: Array
    release_modulus: Array
    release_shrinkage: Array
    casting_fck: Array
    casting: Period
    opening: Period
    final: Period


def has_late_slab(project: Project) -> bool:
    return project.construction.slab_age > LATE_SLAB_DAYS


def ageing_of(project: Project, geometry: Geometry, sections: Sections) -> Ageing:
    code = project.concrete
    works = project.construction
    designs = geometry.designs
    fck = designs.beam_fck
    size = sections.beam_notional_size
    humidity = project.site.humidity
    none = np.zeros_like(fck)

    def creep(age: float, loaded: float) -> Array:
        if age <= loaded:
            return none
        return code.creep(fck=fck, h0=size, humidity=humidity, t=age, t0=loaded, cement=works.beam_cement)

    def shrinkage(age: float) -> Array:
        ts = works.release_age
        return code.shrinkage(fck=fck, h0=size, humidity=humidity, t=age, ts=ts, cement=works.beam_cement)

    def period(age: float) -> Period:
        strain = shrinkage(age)
        restraint = none
        if has_late_slab(project) and age > works.slab_age + _SLAB_CURING_DAYS:
            beam_strain = strain - shrinkage(works.slab_age)
            restraint = _slab_restraint(project, geometry, sections, age - works.slab_age, beam_strain)
        loaded = (works.release_age, works.slab_age, works.opening_age)
        at_release, at_casting, at_opening = (creep(age, start) for start in loaded)
        return Period(age, at_release, at_casting, at_opening, strain, restraint)

    release_fck = works.release_strength_ratio * fck
    return Ageing(
        release_fck=release_fck,
        release_modulus=code.modulus(fck=release_fck),
        release_shrinkage=shrinkage(works.release_age),
        casting_fck=maximum(
            code.strength_at(fck=fck, age=works.slab_age, cement=works.beam_cement), release_fck
        ),
        casting=period(works.slab_age),
        opening=period(works.opening_age),
        final=period(works.final_age),
    )


def _slab_restraint(
    project: Project, geometry: Geometry, sections: Sections, slab_age: float, beam_strain: Array
) -> Array:
    code = project.concrete
    cement = project.construction.slab_cement
    humidity = project.site.humidity
    fck = geometry.designs.slab_fck
    size = geometry.designs.slab_thickness
    strain = code.shrinkage(
        fck=fck, h0=size, humidity=humidity, t=slab_age, ts=_SLAB_CURING_DAYS, cement=cement
    )
    creep = code.creep(fck=fck, h0=size, humidity=humidity, t=slab_age, t0=_SLAB_CURING_DAYS, cement=cement)
    return maximum(
        (strain - beam_strain) * sections.slab_modulus / (1 + code.ageing_coefficient * creep), 0.0
    )
