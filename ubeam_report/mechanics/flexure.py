"""Ultimate sagging moment by strain compatibility, with the parabola-rectangle diagram integrated exactly.

The concrete is a stack of trapezoids, each concrete with its own diagram. Its width is a sum of steps and
ramps that start at the trapezoids' boundaries, so its force and moment are sums of repeated integrals of the
diagram. Bars in compression are left out. Depths run down from the top of the section.
"""

from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, minimum, where
from ubeam_report.codes.concrete import ConcreteCode, Parabola
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.bond import anchored_stress

_ITERATIONS = 60
_FLAT = 1.0  # mm; a lower trapezoid counts as a rectangle, which keeps its slope finite
_TOLERANCE = 1e-7  # of the tension, on the sum of forces
_LEAST_STRAIN = 1e-3  # left to the steel in a beam so overloaded that its strands are past their limit


@dataclass(frozen=True)
class TensionBars:
    """The anchored area (mm²) of the bars and their height (mm), which broadcast to (n, places)."""

    area: Array
    height: Array


@dataclass(frozen=True)
class Resistance:
    """Arrays are (n, places). `moment` is NaN where the forces were not brought into balance."""

    moment: Array
    neutral_axis: Array
    top_strain: Array
    steel_strain: Array  # added at the lowest strands
    compression: Array
    tension: Array


@dataclass(frozen=True)
class _Sections:
    """Sections side by side on the last axis; the first axis, where there is one, is the step or the row."""

    step_depth: Array  # where the width changes
    step_force: Array  # the change of width times fcd
    ramp_force: Array  # the change of the width's slope times fcd
    peak_strain: Array
    power: Array  # the parabola's exponent plus 1
    strand_depth: Array
    strand_area: Array
    prestrain: Array
    capacity: Array  # the stress that the strand and its bond can hold
    bar_depth: Array
    bar_area: Array
    top_limit: Array  # ultimate strain at the top of the section
    beam_limit: Array
    steel_limit: Array  # the strain that the lowest strands may gain
    beam_top: Array
    lowest: Array
    depth: Array

    def only(self, kept: Array) -> "_Sections":
        """Return the sections whose indices are `kept`."""
        return _Sections(*(getattr(self, f.name)[..., kept] for f in fields(self)))


class _Strains:
    """The failure plane for a neutral axis depth `x`, and the forces in it."""

    def __init__(self, code: ConcreteCode, s: _Sections, x: Array) -> None:
        curvature = minimum(s.top_limit / x, s.beam_limit / maximum(x - s.beam_top, 1e-9))
        curvature = minimum(curvature, s.steel_limit / maximum(s.lowest - x, 1e-9))
        self.sections = s
        self.x = x
        self.curvature = curvature
        # Boundaries below the deepest neutral axis add nothing, and most axes stay in the slab.
        reached = slice(int(np.flatnonzero((s.step_depth < x).any(axis=1)).max(initial=0)) + 1)
        self.step_force = s.step_force[reached]
        self.ramp_force = s.ramp_force[reached]
        self.power = power = s.power[reached]
        self.length = s.peak_strain[reached] / curvature  # the depth over which the parabola rises
        self.ratio = maximum((x - s.step_depth[reached]) / self.length, 0.0)
        self.rest = maximum(1 - self.ratio, 0.0)
        # Up to 50 MPa the parabola is a square, and a product is far quicker than a power.
        self.rest_power = self.rest**2 * self.rest if (power == 3).all() else self.rest**power
        self.once = self.ratio - (1 - self.rest_power) / power
        tail = (1 - self.rest_power * self.rest) / (power + 1)
        self.twice = self.ratio**2 / 2 - (self.ratio - tail) / power
        self.compression = (
            self.length * (self.step_force * self.once + self.ramp_force * self.length * self.twice)
        ).sum(axis=0)
        stress = np.interp(s.prestrain + curvature * (s.strand_depth - x), *code.strand_diagram())
        self.strands = s.strand_area * minimum(stress, s.capacity)
        self.bars = s.bar_area * clip(
            code.bar_modulus * curvature * (s.bar_depth - x), 0, code.bar_design_stress()
        )
        self.tension = self.strands.sum(axis=0) + self.bars

    def moment(self) -> Array:
        """Return the moment (N·mm) of all the forces about the neutral axis."""
        s = self.sections
        tail = (self.ratio - (1 - self.rest_power * self.rest**2) / (self.power + 2)) / (self.power + 1)
        thrice = self.ratio**2 * self.ratio / 6 - (self.ratio**2 / 2 - tail) / self.power
        steps = self.step_force * (self.ratio * self.once - self.twice)
        ramps = self.ramp_force * self.length * (self.ratio * self.twice - 2 * thrice)
        concrete = (self.length**2 * (steps + ramps)).sum(axis=0)
        steel = (self.strands * (s.strand_depth - self.x)).sum(axis=0) + self.bars * (s.bar_depth - self.x)
        return np.asarray(concrete + steel)


def resistance(analysis: Analysis, *, composite: bool, bars: TensionBars | None = None) -> Resistance:
    """Return the ultimate sagging moment (N·mm) at every place, and the plane of strain that gives it.

    The section is the composite one at the end of life, or the bare beam at casting with the final losses.
    """
    code = analysis.code
    shape = analysis.stations.x.shape
    sections = _sections(analysis, composite, bars or TensionBars(np.zeros((1, 1)), np.zeros((1, 1))))
    x = _neutral_axis(code, sections)
    plane = _Strains(code, sections, x)
    balanced = np.abs(plane.compression - plane.tension) <= 10 * _TOLERANCE * plane.tension + 1.0
    # So much prestress that the whole section cannot hold it leaves no resistance to bending.
    crushed = (x > 0.999 * sections.depth) & (plane.tension > plane.compression)
    moment = where(crushed, 0.0, where(balanced, maximum(plane.moment(), 0.0), np.nan))
    strains = (plane.curvature * x, plane.curvature * (sections.lowest - x))
    return Resistance(
        *(v.reshape(shape, order="F") for v in (moment, x, *strains, plane.compression, plane.tension))
    )


def _neutral_axis(code: ConcreteCode, sections: _Sections) -> Array:
    """The secant method inside a bracket. A converged section no longer moves, whatever its batch."""
    pull = (sections.strand_area * sections.capacity).sum(
        axis=0
    ) + sections.bar_area * code.bar_design_stress()
    x = clip(pull / (0.75 * maximum(sections.step_force[0], 1.0)), 1e-3, 0.7 * sections.depth)
    low = np.zeros_like(x)
    high = sections.depth
    found = x.copy()
    index = np.arange(len(x))
    last_x = np.zeros_like(x)
    last_excess = -pull
    for _ in range(_ITERATIONS):
        plane = _Strains(code, sections, x)
        excess = plane.compression - plane.tension
        low, high = where(excess < 0, x, low), where(excess < 0, high, x)
        moving = (np.abs(excess) > _TOLERANCE * plane.tension + 0.1) & (low < 0.9999 * sections.depth)
        if not moving.any():
            break
        change = excess - last_excess
        secant = x - excess * (x - last_x) / where(change == 0, 1e-30, change)
        step = where((secant > low) & (secant < high), secant, (low + high) / 2)
        last_x, last_excess, x = x, excess, where(moving, step, x)
        found[index] = x
        if moving.mean() < 0.4:
            kept = np.flatnonzero(moving)
            sections = sections.only(kept)
            index, x, low, high, last_x, last_excess = (
                v[kept] for v in (index, x, low, high, last_x, last_excess)
            )
    return found


class _Boundary(NamedTuple):
    """A depth (mm) at which the concrete's width changes, with the fields of `_Sections` that describe it."""

    depth: Array
    step: Array
    ramp: Array
    law: Parabola


def _boundaries(analysis: Analysis, composite: bool) -> list[_Boundary]:
    """From the top down. The soffit needs none, since the neutral axis stays above it."""
    code = analysis.code
    designs = analysis.designs
    profile = analysis.profile
    fck = designs.beam_fck if composite else analysis.ageing.casting_fck
    top = analysis.sections.depth if composite else profile.depth
    height = np.diff(profile.levels)[:, ::-1]
    upper = profile.upper_widths[:, ::-1]
    slope = where(height > _FLAT, profile.lower_widths[:, ::-1] - upper, 0.0) / maximum(height, _FLAT)
    above = np.hstack([0 * top, (upper + slope * height)[:, :-1]])
    strength = code.design_strength(fck=fck)
    depths = top - profile.levels[:, :0:-1]
    steps = (upper - above) * strength
    ramps = np.diff(slope, prepend=0.0) * strength
    law = code.parabola(fck=fck)
    beam = [_Boundary(depths[:, [i]], steps[:, [i]], ramps[:, [i]], law) for i in range(depths.shape[1])]
    if not composite:
        return beam
    law = code.parabola(fck=designs.slab_fck)
    width = analysis.stations.of_beams(analysis.sections.slab.effective_width)
    force = width * code.design_strength(fck=designs.slab_fck)
    none = 0 * top
    return [_Boundary(none, force, none, law), _Boundary(designs.slab_thickness, -force, none, law), *beam]


def _sections(analysis: Analysis, composite: bool, bars: TensionBars) -> _Sections:
    code = analysis.code
    profile = analysis.profile
    shape = analysis.stations.x.shape
    top = analysis.sections.depth if composite else profile.depth
    boundaries = _boundaries(analysis, composite)

    def flat(values: Real) -> Array:
        return np.broadcast_to(np.asarray(values), shape).ravel("F")

    def by_row(values: Array) -> Array:
        rows = np.asarray(values).transpose(1, 0, 2)
        return np.broadcast_to(rows, (len(rows), *shape)).swapaxes(1, 2).reshape(len(rows), -1)

    strands = analysis.geometry.strands
    prestress = analysis.prestress
    decompression = prestress.permanent_concrete_stress / analysis.sections.beam_modulus[:, None]
    prestrain = prestress.final_stress / code.strand_modulus + decompression
    capacity = minimum(anchored_stress(code, analysis.bond, prestress), code.strand_diagram()[1][-1])
    # The most stretched of the bottom rows stands for the lowest, which is on the safe side.
    stretched = where((strands.bottom & (strands.count > 0))[:, :, None], prestrain, 0.0).max(axis=1)
    steel_limit = clip(code.strand_strain_cap() - stretched, _LEAST_STRAIN, code.steel_strain_limit())
    return _Sections(
        step_depth=np.stack([flat(one.depth) for one in boundaries]),
        step_force=np.stack([flat(one.step) for one in boundaries]),
        ramp_force=np.stack([flat(one.ramp) for one in boundaries]),
        peak_strain=np.stack([flat(one.law.peak_strain) for one in boundaries]),
        power=np.stack([flat(one.law.exponent + 1) for one in boundaries]),
        strand_depth=by_row((top - strands.height)[:, :, None]),
        strand_area=by_row(strands.count[:, :, None] * code.steel.strand_area),
        prestrain=by_row(prestrain),
        capacity=by_row(capacity),
        bar_depth=flat(top - bars.height),
        bar_area=flat(bars.area),
        top_limit=flat(boundaries[0].law.ultimate_strain),
        beam_limit=flat(boundaries[-1].law.ultimate_strain),
        steel_limit=flat(steel_limit),
        beam_top=flat(top - profile.depth),
        lowest=flat(
            top - where(strands.count > 0, strands.height, profile.depth / 2).min(axis=1, keepdims=True)
        ),
        depth=flat(top),
    )
