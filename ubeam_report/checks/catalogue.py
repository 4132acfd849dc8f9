"""Every check, by what it depends on: the concrete and strands alone, or a bar group as well."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from ubeam_report.checks import (
    bar_detailing,
    bending,
    cracking,
    deflection,
    detailing,
    fatigue,
    handling,
    interface,
    shear,
    slab,
    stress,
    torsion,
    walls,
)
from ubeam_report.checks.record import Check
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import Reinforcement

FAMILIES = (
    "stress",
    "cracking",
    "bending",
    "shear",
    "torsion",
    "interface",
    "transverse",
    "fatigue",
    "deflection",
    "handling",
    "detailing",
    "audit",
)

BarChecks = Callable[[Analysis, Reinforcement], Iterable[Check]]


@dataclass(frozen=True)
class GroupChecks:
    """The checks that a bar group decides. They read only that group and those before it.

    The group's own arrays may carry leading axes of trial bars, unless `solver` says that its strength
    checks iterate and take one trial at a time.
    """

    name: str
    detailing: tuple[BarChecks, ...] = ()
    strength: tuple[BarChecks, ...] = ()
    solver: bool = False

    def detailing_checks(self, analysis: Analysis, bars: Reinforcement) -> list[Check]:
        return [check for checks in self.detailing for check in checks(analysis, bars)]

    def strength_checks(self, analysis: Analysis, bars: Reinforcement) -> list[Check]:
        return [check for checks in self.strength for check in checks(analysis, bars)]


def _slab_layer(name: str, across: str | None = None) -> BarChecks:
    return partial(bar_detailing.slab_layer, name=name, across=across)


# In the order of sizing.
GROUP_CHECKS = (
    GroupChecks("web_links", (bar_detailing.web_links,), (walls.web_links,)),
    GroupChecks(
        "top_flange_links",
        (bar_detailing.top_flange_links, interface.spacing),
        (interface.steel, walls.top_flange_links),
    ),
    GroupChecks("bottom_flange_links", (bar_detailing.bottom_flange_links,), (walls.bottom_flange_links,)),
    GroupChecks("web_skin_bars", (bar_detailing.web_skin_bars,)),
    GroupChecks(
        "slab_bottom_transverse", (_slab_layer("slab_bottom_transverse"),), (slab.bottom_transverse,)
    ),
    GroupChecks("slab_top_transverse", (_slab_layer("slab_top_transverse"),), (slab.top_transverse,)),
    GroupChecks("slab_cantilever_extra", (bar_detailing.cantilever_extra,), (slab.cantilever,)),
    GroupChecks(
        "slab_bottom_longitudinal",
        (_slab_layer("slab_bottom_longitudinal", "slab_bottom_transverse"),),
        (slab.bottom_longitudinal,),
    ),
    GroupChecks(
        "slab_top_longitudinal",
        (_slab_layer("slab_top_longitudinal", "slab_top_transverse"), bar_detailing.slab_fit),
    ),
    GroupChecks("top_flange_bars", (bar_detailing.top_flange_bars,), (torsion.top_chord, handling.top_steel)),
    GroupChecks("end_tie_bars", (bar_detailing.end_tie_bars,), (shear.bearing_tie,)),
    GroupChecks(
        "bottom_flange_bars",
        (bar_detailing.bottom_flange_bars, bending.minimum_steel),
        (bending.composite,),
        solver=True,
    ),
    GroupChecks("end_splitting_bars", strength=(handling.splitting,)),
    GroupChecks("diaphragm_bars", strength=(torsion.diaphragm,)),
)


def concrete_checks(analysis: Analysis) -> Iterator[Check]:
    """Those that need the analysis and that no bars can mend."""
    for family in (
        stress,
        cracking,
        bending,
        shear,
        torsion,
        interface,
        fatigue,
        deflection,
        handling,
        detailing,
    ):
        yield from family.checks(analysis)


def all_checks(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    yield from detailing.geometry_checks(analysis.project, analysis.geometry)
    yield from concrete_checks(analysis)
    for group in GROUP_CHECKS:
        yield from group.strength_checks(analysis, bars)
        yield from group.detailing_checks(analysis, bars)
