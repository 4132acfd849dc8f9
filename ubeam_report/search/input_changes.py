"""The inputs, other than the variables' limits, that may mend a design which fails certain checks."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.mould import Mould
from ubeam_report.model.project import Project
from ubeam_report.search.beam_counts import beam_counts

_MOST_BEAMS = 10
_LONGER_OVERHANG = 300.0  # mm
_GREATEST_OVERHANG = 1200.0
_BEAM_FAMILIES = ("stress", "bending", "cracking", "shear", "torsion", "fatigue", "deflection", "transverse")
# By check: the key, its field of `Construction`, and the step (N or mm) to which its value is rounded up.
_ROAD_LIMITS = {
    "handling.weight": ("heaviest_beam_kn", "heaviest_beam", 10_000),
    "handling.width": ("widest_beam_m", "widest_beam", 50),
    "handling.height": ("tallest_beam_m", "tallest_beam", 50),
}
_PLANT_LIMITS = {
    "handling.weight": ("greatest_weight_kn", "heaviest", 10_000),
    "handling.length": ("greatest_length_m", "longest", 100),
    "handling.bed_force": ("greatest_bed_force_kn", "bed_force", 100_000),
}


@dataclass(frozen=True)
class Change:
    """A dotted key of bridge.yaml, the project with it changed, and its value given the design reached."""

    key: str
    applied: Callable[[Project], Project]
    shown: Callable[[dict[str, float]], str]


def changes_for(
    project: Project, failures: Mapping[str, float], failing_groups: Collection[str]
) -> Iterator[Change]:
    """Yield the changes that are worth trying.

    `failures` holds the demand of each failing check by id, and `failing_groups` the bars that decide them.
    """
    bridge = project.bridge
    works = project.construction

    def fails(*starts: str) -> bool:
        return any(check_id.startswith(starts) for check_id in failures)

    for check_id, (key, field, step) in _ROAD_LIMITS.items():
        if (needed := step * math.ceil(failures.get(check_id, 0) / step)) > getattr(works, field):
            yield _setting(f"construction.{key}", f"{needed / 1000:g}", "construction", **{field: needed})
    for check_id, (key, field, step) in _PLANT_LIMITS.items():
        needed = step * math.ceil(failures.get(check_id, 0) / step)
        if project.family and any(needed > (getattr(s, field) or math.inf) for s in project.family.sizes):
            yield _plant_limit(key, field, needed)
    if fails("handling.overturning"):
        yield _setting("construction.temporary_supports", "true", "construction", temporary_supports=True)
    if (
        fails("stress.release", "handling.compression", "handling.tension")
        and works.release_strength_ratio < 1
    ):
        yield _setting("construction.release_strength_ratio", "1", "construction", release_strength_ratio=1.0)
    if fails("bearing.") and not bridge.bearings.anchored:
        yield _setting(
            "bearings.anchored", "true", "bridge", bearings=replace(bridge.bearings, anchored=True)
        )
    if fails("shear.bearing_tie") and (overhang := bridge.overhang + _LONGER_OVERHANG) <= _GREATEST_OVERHANG:
        yield _setting("deck.overhang_m", f"{overhang / 1000:g}", "bridge", overhang=overhang)
    for group in project.search.bar_limits:
        others = {name: places for name, places in project.search.bar_limits.items() if name != group}
        diameters = sorted({round(choice.diameter) for choice in BAR_GROUPS[group].choices if choice.count})
        if group in failing_groups:
            yield _setting(f"search.limits.{group}", str(diameters), "search", bar_limits=others)
    searched = beam_counts(project)  # each has had a whole search, so only another number is news
    if fails("detailing.beam_layout"):
        if min(searched) - 1 >= (1 if bridge.bearings.per_beam_end == 2 else 2):
            yield _beams(min(searched) - 1)
    elif fails(*_BEAM_FAMILIES, "handling.weight", "detailing.strand_fit") and max(searched) < _MOST_BEAMS:
        yield _beams(max(searched) + 1)


def _setting(key: str, value: str, part: str, **fields: Any) -> Change:
    def applied(project: Project) -> Project:
        return replace(project, **{part: replace(getattr(project, part), **fields)})

    return Change(key, applied, lambda _: value)


def _plant_limit(key: str, field: str, needed: float) -> Change:
    def applied(project: Project) -> Project:
        family = project.family
        assert family is not None
        raised: dict[str, Any] = {field: needed}
        sizes = {size: replace(size, **raised) for size in family.sizes}
        allowed, beyond = (
            tuple(Mould(sizes[mould.size], mould.thickening) for mould in moulds)
            for moulds in (family.allowed, family.beyond)
        )
        return replace(
            project, family=replace(family, sizes=tuple(sizes.values()), allowed=allowed, beyond=beyond)
        )

    return Change(f"mould.{key}", applied, lambda _: f"{needed / 1000:g}")


def _beams(beams: int) -> Change:
    """The spacings shrink or grow in proportion, as their default range does."""

    def applied(project: Project) -> Project:
        ratio = project.bridge.beams / beams
        spacings = tuple(
            sorted({round(spacing * ratio, -1) for spacing in project.search.limits["beam_spacing"]})
        )
        search = replace(project.search, limits={**project.search.limits, "beam_spacing": spacings})
        return replace(project, bridge=replace(project.bridge, beams=beams), search=search)

    return Change("deck.beams", applied, lambda _: str(beams))
