"""Half a beam from the side, with its links by zone and its strands drawn out row by row."""

from functools import partial
from itertools import pairwise

from matplotlib.figure import Figure

from ubeam_report.checks.verification import Verification
from ubeam_report.documents.figures.beam import bar_text, group_text, row_text
from ubeam_report.documents.figures.sheet import (
    AXIS_DASH,
    MEDIUM,
    THICK,
    THIN,
    Sheet,
    View,
    rectangle,
    scale_for,
)
from ubeam_report.documents.figures.steel import Steel, lines_of
from ubeam_report.documents.figures.style import ACCENT, GREY, INK, RULE, SLAB, TINT, wrapped
from ubeam_report.documents.language import Language
from ubeam_report.model.bridge import LINK_ZONES

_LEFT = 38.0  # of the beam's end; the names of the rows stand before it
_LINKS = ("top_flange_links", "web_links", "bottom_flange_links")
_SLEEVE = 3.2  # points


def _zone_ends(verification: Verification) -> list[float]:
    bridge = verification.project.bridge
    return [-bridge.overhang, *(bridge.span / 2 * (zone + 1) / LINK_ZONES for zone in range(LINK_ZONES))]


def _beam(sheet: Sheet, view: View, verification: Verification, steel: Steel) -> None:
    bridge, geometry = verification.project.bridge, verification.analysis.geometry
    profile = geometry.profile
    floor, eaves, depth = (level.item() for level in (profile.floor_thickness, profile.eaves, profile.depth))
    top, cage = depth + verification.design.values["slab_thickness"], verification.cage
    end, middle = -bridge.overhang, bridge.span / 2
    block = -bridge.behind_bearing
    sheet.shapes([view(rectangle(end, depth, middle, top))], SLAB)
    sheet.shapes([view(rectangle(end, 0, middle, depth))])
    sheet.shapes([view(rectangle(block, floor, block + bridge.diaphragm, depth))], TINT, width=THIN)
    sheet.lines((view([(end, y), (middle, y)]) for y in (floor, eaves)), colour=GREY)
    side = -1 if cage.concrete.beam.lean > 0 else 1  # the web that is the longer at this end
    hairpins = (line for line in lines_of(cage.of_group("web_links")) if side * line[1, 1] > 0)
    links = [view(line[:, ::2]) for line in hairpins if end < line[1, 0] < middle]
    sheet.lines(links, 0.2, GREY)
    sheet.lines((view([(end, row.height), (middle, row.height)]) for row in steel.rows), THIN, ACCENT)
    if ties := [line for line in lines_of(cage.of_group("end_tie_bars")) if line[1, 0] < middle]:
        tie = min(ties, key=lambda line: abs(line[1, 1]))
        sheet.lines([view(tie[:, ::2])], THICK)
        sheet.dimensions(view, (tie[1, 0], tie[0, 0]), -4, 0)
    sheet.shapes([[(view.left, 0), (view.left - 1.3, -2.2), (view.left + 1.3, -2.2)]], INK)
    right = view.x(middle)
    sheet.lines([[(right, -3), (right, view.y(top) + 3)]], dash=AXIS_DASH)
    sheet.dimensions(view, (0, depth, top), _LEFT - 3, _LEFT, upright=True)
    sheet.dimensions(view, (0, *_zone_ends(verification)), view.y(top) + 3, view.y(top))
    half = sheet.language.text("figure.half_span", length=sheet.metres(middle))
    sheet.dimensions(view, (0, middle), view.y(top) + 9.5, view.y(top) + 6.5, labels=[half])


def _link_table(sheet: Sheet, view: View, verification: Verification) -> None:
    language, ends = sheet.language, [view.x(x) for x in _zone_ends(verification)]
    middles, top = [(a + b) / 2 for a, b in pairwise(ends)], sheet.low - 1
    for zone, x in enumerate(middles, 1):
        sheet.text(x, top - 2, language.text("figure.zone", number=zone), "center", bold=True)
    for row, group in enumerate(_LINKS, 1):
        y = top - 2 - 4.2 * row
        sheet.lines([[(1, y + 2.1), (ends[-1], y + 2.1)]], colour=RULE)
        sheet.text(1, y, language.text(f"group.{group}"))
        for x, choice in zip(middles, verification.design.bars[group], strict=True):
            sheet.text(x, y, bar_text(choice, language), "center")
    sheet.lines(([(x, top), (x, sheet.low)] for x in ends), colour=RULE)


def _strand_rows(sheet: Sheet, view: View, verification: Verification, steel: Steel) -> None:
    bridge, y = verification.project.bridge, sheet.low - 1
    for row in reversed(steel.rows):
        y -= 5.5 if row.sleeve else 4.2
        sheet.text(1, y, row_text(sheet, row))
        sheet.lines([[(_LEFT, y), (view.x(bridge.span / 2), y)]], MEDIUM, ACCENT)
        if row.sleeve:
            stop = view.x(min(row.sleeve - bridge.overhang, bridge.span / 2))
            sheet.lines([[(_LEFT, y), (stop, y)]], _SLEEVE, ACCENT)
            sheet.text(
                _LEFT, y + 2.3, sheet.language.text("figure.sleeved_for", length=sheet.metres(row.sleeve))
            )


def elevation(verification: Verification, language: Language) -> Figure:
    """Return the side view of half a beam, with its links by zone and its rows of strands."""
    sheet, bridge, steel = Sheet(language), verification.project.bridge, Steel(verification)
    named = partial(group_text, verification, language)
    scale = scale_for((bridge.length / 2, 131))
    view = View(scale, _LEFT + bridge.overhang / scale, 0)
    _beam(sheet, view, verification, steel)
    _link_table(sheet, view, verification)
    _strand_rows(sheet, view, verification, steel)

    key = [
        (sheet.swatch(TINT), language.text("figure.diaphragm", thickness=sheet.metres(bridge.diaphragm))),
        (sheet.stroke(THICK), named("end_tie_bars")),
    ]
    if any(row.sleeve for row in steel.rows):
        key.append((sheet.stroke(_SLEEVE, ACCENT), language.text("figure.sleeve")))
    sheet.key(key)
    others = language.text(
        "figure.at_each_end", bars=f"{named('end_splitting_bars')}. {named('diaphragm_bars')}"
    )
    sheet.text(1, sheet.low - 3, wrapped(others, 168))
    sheet.scale_bar(scale, language.text("figure.elevation_note"))
    return sheet.finished()
