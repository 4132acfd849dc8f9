"""A beam's section with its steel, alone and beside the as-built one."""

from collections.abc import Collection, Iterator
from functools import partial

import numpy as np
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox
from numpy.typing import ArrayLike

from ubeam_report.arrays import Array
from ubeam_report.checks.verification import Verification
from ubeam_report.documents.figures.sheet import (
    AXIS_DASH,
    MEDIUM,
    THIN,
    Sheet,
    Symbol,
    View,
    rectangle,
    scale_for,
)
from ubeam_report.documents.figures.steel import Steel, StrandRow
from ubeam_report.documents.figures.style import ACCENT, GREY, INK, MM_PER_POINT, SLAB, WIDTH, wrapped
from ubeam_report.documents.language import Language
from ubeam_report.model.bars import BarChoice
from ubeam_report.model.profile import polygon

_SLAB_SHOWN = 60.0  # beyond the flanges
_STRAND_MARK = 30.0
_SLEEVE_MARK = 40.0
_LABELS = 127.0  # where the column of labels starts
_LINK_TONE = "#9a9a9a"
_SLEEVES = "sleeved_segments"


def bar_text(choice: BarChoice, language: Language) -> str:
    """Return the bars as a drawing writes them, or the word for none."""
    return str(choice) if choice.count else language.text("figure.no_bars")


def group_text(verification: Verification, language: Language, group: str) -> str:
    """Return the name of a group, and its bars at the bearing."""
    return f"{language.text(f'group.{group}')}: {bar_text(verification.design.bars[group][0], language)}"


def row_text(sheet: Sheet, row: StrandRow) -> str:
    """Return the number and the height of a row of strands, in words."""
    key = "figure.strand_alone" if len(row.points) == 1 else "figure.strand_row"
    return sheet.language.text(key, count=len(row.points), height=sheet.metres(row.height))


def _size(verification: Verification) -> tuple[float, float]:
    values = verification.design.values
    width = verification.analysis.geometry.profile.overall_width.item() + 2 * _SLAB_SHOWN
    return width, values["beam_depth"] + values["slab_thickness"]


def _crosses(sheet: Sheet, centres: ArrayLike, size: float) -> None:
    arms = np.array([[(-1, 0), (1, 0)], [(0, -1), (0, 1)]]) * size / 2
    lines = [centre + arm for centre in np.reshape(centres, (-1, 2)) for arm in arms]
    sheet.lines(lines, min(0.4 * size + 0.1, 0.9), ACCENT)


def _section(
    sheet: Sheet, view: View, verification: Verification, steel: Steel, hidden: Collection[str] = ()
) -> None:
    (width, top), depth = _size(verification), verification.design.values["beam_depth"]
    sheet.shapes([view(rectangle(-width / 2, depth, width / 2, top))], SLAB, "none")
    sheet.lines([view([(-width / 2, y), (width / 2, y)]) for y in (depth, top)])
    sheet.shapes([view(polygon(verification.analysis.geometry.profile))])
    sheet.lines([[(view.left, view.bottom - 2), (view.left, view.y(top) + 2)]], colour=GREY, dash=AXIS_DASH)
    for group, lines in steel.links().items():
        if group not in hidden:
            sheet.lines(
                map(view, lines), max(steel.diameter(group) / view.scale / MM_PER_POINT, THIN), _LINK_TONE
            )
    for row in steel.rows:
        if row.sleeve and _SLEEVES not in hidden:
            sheet.rings(view(row.points), _SLEEVE_MARK / view.scale, ACCENT)
        _crosses(sheet, view(row.points), _STRAND_MARK / view.scale)
    for group, points in steel.bars().items():
        if group not in hidden:
            sheet.dots(view(points), max(steel.diameter(group) / view.scale, 0.55))


def _dimension(sheet: Sheet, view: View, verification: Verification) -> None:
    profile, values = verification.analysis.geometry.profile, verification.design.values
    floor, eaves, depth = (level.item() for level in (profile.floor_thickness, profile.eaves, profile.depth))
    (width, top), half = _size(verification), values["bottom_width"] / 2
    left = view.x(-width / 2)
    sheet.dimensions(view, (0, floor, eaves, depth), left - 2.5, left, upright=True)
    sheet.dimensions(view, (0, depth, top), left - 9, left - 6, upright=True)
    sheet.lines(
        [
            [(left - 0.8, view.y(y)), (view.x(-half - y * profile.batter.item()) - 1, view.y(y))]
            for y in (0, floor)
        ],
        colour=GREY,
    )
    sheet.dimensions(view, (-half, half), view.bottom - 3.5, view.bottom)
    corners = polygon(profile)
    top_face = corners[(corners[:, 1] >= depth - 1e-6) & (corners[:, 0] > 0), 0]
    tips = [side * tip for side in (-1, 1) for tip in (top_face.min(), top_face.max())]
    sheet.dimensions(view, tips, view.y(top) + 3, view.y(top))


def _web_text(verification: Verification, sheet: Sheet) -> str:
    angle = verification.analysis.profile.web_angle.item()
    return sheet.language.text(
        "figure.web",
        thickness=sheet.metres(verification.design.values["web_thickness"]),
        angle=sheet.language.number(angle, int(angle != round(angle))),
    )


def _key(sheet: Sheet) -> None:
    def strand(x: float, y: float) -> None:
        _crosses(sheet, (x, y), 1.8)

    def sleeved(x: float, y: float) -> None:
        sheet.rings((x, y), 2.4, ACCENT)
        strand(x, y)

    symbols: dict[str, Symbol] = {
        "strand": strand,
        "sleeved_strand": sleeved,
        "bar": lambda x, y: sheet.dots((x, y), 1.0, INK),
        "link": sheet.stroke(2 * MEDIUM, _LINK_TONE),
    }
    sheet.key((symbol, sheet.language.text(f"figure.{name}")) for name, symbol in symbols.items())


def _outermost(points: Array) -> Array:
    return np.asarray(points[points[:, 0].argmax()])


def _on_outer_leg(link: Array, share: float) -> Array:
    """The outermost point of a link at this share of its height."""
    height = link[:, 1].min() + share * np.ptp(link[:, 1])
    start, end = link[:-1], link[1:]
    crossing = (start[:, 1] < height) != (end[:, 1] < height)
    start, end = start[crossing], end[crossing]
    return _outermost(start + (end - start) * (height - start[:, 1:]) / (end - start)[:, 1:])


def _labels(sheet: Sheet, verification: Verification, steel: Steel) -> Iterator[tuple[Array, str]]:
    """What each label points at, on the right-hand half of the beam."""
    language = sheet.language
    named = partial(group_text, verification, language)

    for row in steel.rows:
        sleeve = language.text("figure.sleeved_for", length=sheet.metres(row.sleeve))
        yield _outermost(row.points), row_text(sheet, row) + (f", {sleeve}" if row.sleeve else "")
    for group, points in steel.bars().items():
        if len(points):
            right = points[points[:, 0] >= min(points[:, 0].max(), 0)]
            yield right[len(right) // 4 * 2] if group == "web_skin_bars" else _outermost(right), named(group)
    links = steel.links()
    for group, share in (("web_links", 0.6), ("bottom_flange_links", 0.7), ("top_flange_links", 0.8)):
        yield _on_outer_leg(links[group][0], share), named(group)
    profile = verification.analysis.geometry.profile
    height = 0.3 * profile.depth.item()
    yield (
        np.array([(profile.web_centre(height) + profile.web_width / 2).item(), height]),
        _web_text(verification, sheet),
    )


def _detail_top(verification: Verification) -> float:
    """`flange_detail` shows and labels all that lies below this height."""
    return float(verification.analysis.geometry.profile.haunch_top.item() + 60)


def beam_section(verification: Verification, language: Language) -> Figure:
    """Return the section of a beam, with its dimensions and its steel."""
    sheet, steel, (width, height) = Sheet(language), Steel(verification), _size(verification)
    view = View(scale_for((width, 108), (height, 95)), 68, 0)
    _section(sheet, view, verification, steel)
    _dimension(sheet, view, verification)
    cut, labels = _detail_top(verification), _labels(sheet, verification, steel)
    sheet.callouts([(view(p), text) for p, text in labels if p[1] > cut], _LABELS, 0, view.y(height) + 6)
    _key(sheet)
    sheet.scale_bar(view.scale, language.text("figure.beam_note"))
    return sheet.finished()


def flange_detail(verification: Verification, language: Language) -> Figure:
    """Return the right half of the bottom flange, enlarged."""
    sheet, steel, geometry = Sheet(language), Steel(verification), verification.analysis.geometry
    profile, cut = geometry.profile, _detail_top(verification)
    reach = (profile.web_centre(cut) + profile.web_width / 2).item()
    scale = scale_for((reach, 108), (cut, 45))
    view = View(scale, 14 + (108 - reach / scale) / 2, 0)
    sheet.window = Bbox.from_extents(view.left - 2, -2, _LABELS, view.y(cut))
    _section(sheet, view, verification, steel)
    sheet.window = None
    labels = _labels(sheet, verification, steel)
    sheet.callouts([(view(p), text) for p, text in labels if p[1] <= cut], _LABELS, -4, view.y(cut) + 4)
    floor, haunch_top = profile.floor_thickness.item(), profile.haunch_top.item()
    sheet.dimensions(view, (0, floor, haunch_top), view.left - 5, view.left - 2, upright=True)
    sheet.dimensions(view, (0, verification.design.values["bottom_width"] / 2), -3.5, 0)
    inner = (profile.web_centre(floor) - profile.web_width / 2).item()
    corners = polygon(profile)
    on_floor = corners[np.isclose(corners[:, 1], floor), 0]
    haunch = (on_floor[on_floor < inner].max(initial=0), max(inner, 0))
    sheet.dimensions(view, (0, *haunch), view.y(cut) + 1, view.y(haunch_top))
    cover = language.text("figure.cover", cover=sheet.metres(geometry.beam_cover.item()))
    sheet.scale_bar(scale, f"{language.text('figure.whole_beam')} {cover}")
    return sheet.finished()


def sections_compared(as_built: Verification, design: Verification, language: Language) -> Figure:
    """Return both sections side by side, without what the tool had to size in the as-built beam."""
    sheet, sizes = Sheet(language), [_size(as_built), _size(design)]
    scale = scale_for(*((width, 70) for width, _ in sizes), *((height, 62) for _, height in sizes))
    top = max(height for _, height in sizes) / scale
    sides = (("as_built", as_built, as_built.design.sized), ("this_design", design, ()))
    for column, (name, verification, hidden) in enumerate(sides):
        view, steel = View(scale, 49.5 + column * WIDTH / 2, 0), Steel(verification)
        _section(sheet, view, verification, steel, hidden)
        _dimension(sheet, view, verification)
        sheet.text(view.left, top + 11, language.text(f"figure.{name}"), "center", bold=True)
        strands = language.text("figure.strands", count=sum(len(row.points) for row in steel.rows))
        facts = wrapped(f"{_web_text(verification, sheet)}\n{strands}", 70)
        sheet.text(view.left, -12.5, facts, "center")
    _key(sheet)
    sheet.scale_bar(
        scale, language.text("figure.sized_note" if as_built.design.sized else "figure.in_metres")
    )
    return sheet.finished()
