"""Can the slab's bars be fixed as drawn? A record's part is the name of its bar group."""

from collections.abc import Iterator
from functools import partial

from ubeam_report.arrays import Real, maximum
from ubeam_report.checks.bar_detailing import clear_spacing
from ubeam_report.checks.places import in_slab_zones
from ubeam_report.checks.record import Check
from ubeam_report.checks.slab import slab_strip, thickest
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import Reinforcement


@formula("h_req")
def _slab_room(*, c: Mm, phi_1: Mm, phi_2: Mm, phi_3: Mm, phi_4: Mm, s: Mm) -> Mm:
    return 2 * c + phi_1 + phi_2 + phi_3 + phi_4 + s


def slab_layer(
    analysis: Analysis, bars: Reinforcement, name: str, across: str | None = None
) -> Iterator[Check]:
    """A longitudinal layer names the transverse one that it lies against."""
    code = analysis.code
    layer = bars[name]
    thickness = analysis.designs.slab_thickness
    strip = slab_strip(analysis, layer.diameter, layer.area, thickest(bars[across]) if across else 0.0)
    least = code.least_slab_steel(fck=strip.fck, h=thickness, d=strip.depth, main=across is None)
    rules: list[tuple[str, Real, Real, str]] = [
        ("detailing.least_steel", least, layer.area, "mm²/mm"),
        ("detailing.greatest_steel", layer.area, code.greatest_steel_ratio * thickness / 2, "mm²/mm"),
        ("detailing.spacing", layer.spacing, code.bar_spacing(thickness=thickness), "mm"),
        ("detailing.cover", layer.diameter, strip.cover, "mm"),
        ("detailing.bar_fit", clear_spacing(analysis, layer.diameter), layer.spacing - layer.diameter, "mm"),
    ]
    if across:
        secondary = code.secondary_steel_share * bars[across].area.max(axis=-1, keepdims=True)
        rules.append(("detailing.least_steel", secondary, layer.area, "mm²/mm"))
    for rule in rules:
        yield Check(*rule, part=name) if across else in_slab_zones(analysis, *rule, part=name)


def cantilever_extra(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    name = "slab_cantilever_extra"
    top = bars["slab_top_transverse"]
    extra = bars[name]
    greatest = analysis.code.greatest_steel_ratio * analysis.designs.slab_thickness / 2
    diameter = maximum(top.diameter, extra.diameter)
    gap = 1 / (top.count / top.spacing + extra.count / extra.spacing) - diameter
    yield in_slab_zones(
        analysis, "detailing.bar_fit", clear_spacing(analysis, diameter), gap, "mm", part=name
    )
    yield in_slab_zones(
        analysis, "detailing.cover", extra.diameter, analysis.geometry.slab_cover, "mm", part=name
    )
    yield in_slab_zones(
        analysis, "detailing.greatest_steel", top.area + extra.area, greatest, "mm²/mm", part=name
    )


def slab_fit(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    top = bars["slab_top_longitudinal"].diameter
    bottom = bars["slab_bottom_longitudinal"].diameter
    room = _slab_room(
        c=analysis.geometry.slab_cover,
        phi_1=maximum(thickest(bars["slab_top_transverse"]), thickest(bars["slab_cantilever_extra"])),
        phi_2=top,
        phi_3=bottom,
        phi_4=thickest(bars["slab_bottom_transverse"]),
        s=clear_spacing(analysis, maximum(top, bottom)),
    )
    yield Check("detailing.slab_fit", room, analysis.designs.slab_thickness, "mm", part="slab")


SPECS = (CheckSpec("detailing.slab_fit", cite(ehe="69.4.1", general="8.2"), sides="needed_provided"),)
CALCULATIONS = (
    OfBars("slab_bottom_transverse", partial(slab_layer, name="slab_bottom_transverse"), detailing=True),
    OfBars("slab_top_transverse", partial(slab_layer, name="slab_top_transverse"), detailing=True),
    OfBars("slab_cantilever_extra", cantilever_extra, detailing=True),
    OfBars(
        "slab_bottom_longitudinal",
        partial(slab_layer, name="slab_bottom_longitudinal", across="slab_bottom_transverse"),
        detailing=True,
    ),
    OfBars(
        "slab_top_longitudinal",
        partial(slab_layer, name="slab_top_longitudinal", across="slab_top_transverse"),
        detailing=True,
    ),
    OfBars("slab_top_longitudinal", slab_fit, detailing=True),
)
