"""The walls that the checks take from a precaster's outline, drawn over it."""

import numpy as np
from matplotlib.figure import Figure

from ubeam_report.checks.verification import Verification
from ubeam_report.documents.figures.sheet import AXIS_DASH, MEDIUM, THICK, Sheet, View, rectangle, scale_for
from ubeam_report.documents.figures.style import ACCENT, GREY, INK
from ubeam_report.documents.language import Language
from ubeam_report.model.profile import polygon

_LABELS = 127.0  # where the column of labels starts
_DASH = (0, (4, 2))


def beam_walls(verification: Verification, language: Language) -> Figure:
    """Return the outline with its floor, web, top flange, seat and joint marked on the right-hand half."""
    sheet = Sheet(language)
    profile = verification.analysis.profile
    depth, floor, eaves = (v.item() for v in (profile.depth, profile.floor_thickness, profile.eaves))
    width = profile.overall_width.item()
    view = View(scale_for((width, 108), (depth, 85)), 66, 0)
    corners = polygon(profile)
    sheet.shapes([view(corners)])
    sheet.lines([[(view.left, -2), (view.left, view.y(depth) + 2)]], colour=GREY, dash=AXIS_DASH)

    def web(height: float, side: float = 0.0) -> tuple[float, float]:
        return (profile.web_centre(height) + side * profile.web_width / 2).item(), height

    flange, half_flange = profile.flange_offset.item(), profile.flange_width.item() / 2
    head = rectangle(flange - half_flange, eaves, flange + half_flange, depth)
    outlines = [
        [(0, 0), web(0, 1), web(eaves, 1)],
        [(0, floor), web(floor, -1), web(eaves, -1)],
        [*head, head[0]],
    ]
    sheet.lines(map(view, outlines), MEDIUM, ACCENT, _DASH)
    sheet.lines([view([(0, floor / 2), web(floor / 2), web(depth)])], colour=INK, dash=AXIS_DASH)
    seat = profile.web_offset.item() + profile.seat.item() * np.array([-0.5, 0.5])
    sheet.lines([view([(offset, depth) for offset in seat])], 2 * THICK, ACCENT)

    def label(name: str, *sizes: float) -> str:
        return language.text(f"figure.wall_{name}", size=" × ".join(map(sheet.metres, sizes)))

    top_face = corners[corners[:, 1] >= depth - 1e-6, 0].max()
    labels = [
        ((web(floor)[0] / 2, floor / 2), label("floor", profile.floor_thickness.item())),
        (web((floor + eaves) / 2), label("web", profile.web_thickness.item())),
        ((flange + half_flange / 2, (eaves + depth) / 2), label("flange", 2 * half_flange, depth - eaves)),
        ((top_face - 1, depth), label("joint", profile.joint.item())),
        ((seat.mean(), depth + 1), label("seat", profile.seat.item())),
    ]
    sheet.callouts([(view(point), text) for point, text in labels], _LABELS, 0, view.y(depth) + 14)
    left, half_soffit = view.x(-width / 2), profile.soffit_width.item() / 2
    sheet.dimensions(view, (0, depth), left - 3, left, upright=True)
    sheet.dimensions(view, (-width / 2, -half_soffit, half_soffit, width / 2), -3.5, 0)
    key = (
        (sheet.stroke(MEDIUM, ACCENT, _DASH), "figure.walls_taken"),
        (sheet.stroke(MEDIUM / 2, INK, AXIS_DASH), "figure.walls_centre"),
    )
    sheet.key((symbol, language.text(name)) for symbol, name in key)
    sheet.scale_bar(view.scale, language.text("figure.in_metres"))
    return sheet.finished()
