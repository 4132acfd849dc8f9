"""Can a steel fixer bend, place and tie the bars? Rules of practice; a record's part is its bar group.

The rules that join two zones or two groups are also functions of the bars alone, from which the sizer
tabulates the catalogue entries that go together.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ubeam_report.arrays import Array, Real, floor, maximum, minimum
from ubeam_report.checks.bar_detailing import link_room
from ubeam_report.checks.places import in_link_zones, in_slab_zones
from ubeam_report.checks.record import PASS_MARK, Check
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.codes.citations import RULE_OF_PRACTICE
from ubeam_report.codes.formula import formula
from ubeam_report.codes.practice import Practice
from ubeam_report.codes.units import Mm, Mm2PerMm, Ratio
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import BAR_GROUPS, SPACINGS, Bars, Reinforcement, mandrel
from ubeam_report.model.bridge import LINK_ZONES

SHARED_SPACING = "detailing.shared_spacing"
ZONE_STEPS = "detailing.zone_steps"
FEW_DIAMETERS = "detailing.few_diameters"
BEND_FIT = "detailing.bend_fit"
SLAB_BAR_SIZE = "detailing.slab_bar_size"
RULES = (SHARED_SPACING, ZONE_STEPS, FEW_DIAMETERS, BEND_FIT, SLAB_BAR_SIZE)

WEB_LINKS = "web_links"
FLANGE_LINKS = ("top_flange_links", "bottom_flange_links")
# Each of these groups is tied to the bars of another, or laid between them.
TIED_TO = {
    **dict.fromkeys(FLANGE_LINKS, WEB_LINKS),
    "slab_cantilever_extra": "slab_top_transverse",
    "slab_end_longitudinal": "slab_bottom_longitudinal",
}
_STEPPED = (WEB_LINKS, *FLANGE_LINKS, "slab_bottom_transverse", "slab_top_transverse")
_BEAM_BARS = (WEB_LINKS, *FLANGE_LINKS, "top_flange_bars", "bottom_flange_bars")
_SLAB_BARS = tuple(n for n, group in BAR_GROUPS.items() if group.part == "slab" and n != "slab_end_links")

Rule = tuple[Real, Real, str]  # demand, limit and unit


@formula("s_max")
def _times_closer(*, k: Ratio, s: Mm) -> Mm:
    return k * s


@formula("a_max")
def _times_lighter(*, k: Ratio, a_s: Mm2PerMm) -> Mm2PerMm:
    return k * a_s


@formula("phi_max")
def _share_of_slab(*, h: Mm, k: Ratio) -> Mm:
    return h / k


def _wider_and_multiple(one: Real, other: Real) -> tuple[Array, Array]:
    """Return the wider of two spacings (mm), and the greatest multiple of the closer that is no wider."""
    wider = maximum(one, other)
    closer = minimum(one, other)
    return wider, floor(wider / closer * PASS_MARK) * closer


def in_step(one: Real, other: Real) -> Array:
    """Return whether one of two spacings (mm) is a whole multiple of the other."""
    wider, multiple = _wider_and_multiple(one, other)
    return np.asarray(wider <= multiple * PASS_MARK)


def step_rules(practice: Practice, name: str, outer: Bars, inner: Bars) -> list[Rule]:
    """Return the rules between a group's bars in one zone and those in the next zone towards midspan.

    The flange links take their spacing from the web links, so only their diameter has a rule.
    """
    if name in FLANGE_LINKS:
        return [(inner.diameter, outer.diameter, "mm")]
    k = practice.zone_step_ratio
    changes = 1.0 * (inner.diameter != outer.diameter) + (inner.spacing != outer.spacing)
    if name == WEB_LINKS:
        return [
            (changes, 1.0, ""),
            (inner.area, outer.area, "mm²/mm"),
            (outer.area, _times_lighter(k=k, a_s=inner.area), "mm²/mm"),
        ]
    widest = _times_closer(k=k, s=minimum(inner.spacing, outer.spacing))
    return [(changes, 1.0, ""), (maximum(inner.spacing, outer.spacing), widest, "mm")]


def _record(analysis: Analysis, check_id: str, name: str, rule: Rule, applies: Array | bool = True) -> Check:
    zones = BAR_GROUPS[name].zones
    if zones == 1:
        return Check(check_id, *rule, part=name, applies=applies)
    in_zones = in_link_zones if zones == LINK_ZONES else in_slab_zones
    return in_zones(analysis, check_id, *rule, part=name, applies=applies)


def shared_spacing(analysis: Analysis, bars: Reinforcement, name: str) -> Iterator[Check]:
    """Yield the spacing of a group against that of the bars to which it is tied.

    Where the catalogue has nothing to suit those bars, they were given so, and the record names them.
    """
    own = bars[name]
    leading = bars[TIED_TO[name]].spacing
    rule = (*_wider_and_multiple(own.spacing, leading), "mm")
    present = own.count > 0
    can_be_met: Array = np.isin(leading, SPACINGS)
    if not can_be_met.all():
        can_be_met = np.asarray(in_step(leading[..., None], np.array(SPACINGS)).any(axis=-1))
        yield _record(analysis, SHARED_SPACING, TIED_TO[name], rule, present & ~can_be_met)
    yield _record(analysis, SHARED_SPACING, name, rule, present & can_be_met)


def between_zones(analysis: Analysis, bars: Reinforcement, name: str) -> Iterator[Check]:
    """Yield the step into each zone from the one before it, and how often the links change diameter."""
    practice = analysis.project.practice
    inner = bars[name]
    zones = np.arange(inner.area.shape[-1])
    outer = Bars(*(values[..., np.maximum(zones - 1, 0)] for values in vars(inner).values()))
    for rule in step_rules(practice, name, outer, inner):
        yield _record(analysis, ZONE_STEPS, name, rule, applies=zones > 0)
    if BAR_GROUPS[name].zones == LINK_ZONES:
        runs = 1.0 + (inner.diameter != outer.diameter).sum(axis=-1, keepdims=True)
        yield Check(FEW_DIAMETERS, runs, 1 + practice.link_diameter_changes, "", part=name)


def beam_bar_size(analysis: Analysis, bars: Reinforcement, name: str) -> Iterator[Check]:
    """Yield the least diameter of a group of the beam, and for web links the room that their bend needs."""
    diameter = bars[name].diameter
    yield _record(
        analysis, FEW_DIAMETERS, name, (analysis.project.practice.thinnest_beam_bar_mm, diameter, "mm")
    )
    if name == WEB_LINKS:
        bent = link_room(c=analysis.geometry.beam_cover, phi=diameter, k=mandrel(diameter))
        yield _record(analysis, BEND_FIT, name, (bent, analysis.profile.web_thickness, "mm"))


def slab_bar_size(analysis: Analysis, bars: Reinforcement, name: str) -> Iterator[Check]:
    """Yield the least diameter of a group of the slab, and the greatest that the slab's thickness suits."""
    practice = analysis.project.practice
    own = bars[name]
    present = own.count > 0
    yield _record(analysis, FEW_DIAMETERS, name, (practice.thinnest_slab_bar_mm, own.diameter, "mm"), present)
    thickest = _share_of_slab(h=analysis.designs.slab_thickness, k=practice.slab_thickness_in_diameters)
    yield _record(analysis, SLAB_BAR_SIZE, name, (own.diameter, thickest, "mm"), present)


SPECS = (
    *(CheckSpec(rule, RULE_OF_PRACTICE, advisory=True) for rule in RULES if rule != BEND_FIT),
    CheckSpec(BEND_FIT, RULE_OF_PRACTICE, sides="needed_provided", advisory=True),
)
CALCULATIONS = (
    *(OfBars(name, partial(beam_bar_size, name=name), detailing=True) for name in _BEAM_BARS),
    *(OfBars(name, partial(slab_bar_size, name=name), detailing=True) for name in _SLAB_BARS),
    *(
        OfBars(name, partial(shared_spacing, name=name), detailing=True, joins=name in FLANGE_LINKS)
        for name in TIED_TO
    ),
    *(OfBars(name, partial(between_zones, name=name), detailing=True, joins=True) for name in _STEPPED),
)
