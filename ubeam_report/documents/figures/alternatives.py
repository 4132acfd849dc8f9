"""The sections of the decks that a search compared, all at one scale."""

from collections.abc import Sequence
from string import ascii_uppercase

import numpy as np
from matplotlib.figure import Figure

from ubeam_report.documents.figures.sheet import THIN, Sheet, View, rectangle, scale_for
from ubeam_report.documents.figures.style import CONCRETE, FAILURE, INK, SLAB, TINT, WIDTH
from ubeam_report.documents.language import Language
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.profile import polygon
from ubeam_report.model.project import Project
from ubeam_report.search.outcome import Alternative

_MOST_IN_A_ROW = 3
_GAP, _LABEL = 5.0, 9.0  # mm on the paper: between two sections, and under each


def alternatives(project: Project, decks: Sequence[Alternative], language: Language) -> Figure:
    """Return the sections in rows, lettered in order, with the slabs level and the chosen deck tinted."""
    sheet = Sheet(language)
    columns = 2 if len(decks) in (2, 4) else _MOST_IN_A_ROW
    room, half = WIDTH / columns, project.bridge.width / 2
    scale = scale_for((2 * half, room - _GAP))
    depths = [deck.design.values["beam_depth"] + deck.design.values["slab_thickness"] for deck in decks]
    height = max(depths) / scale
    for index, (deck, depth) in enumerate(zip(decks, depths, strict=True)):
        row, column = divmod(index, columns)
        middle, top = (column + 0.5) * room, -row * (height + _LABEL)
        view = View(scale, middle, top - depth / scale)
        geometry = geometry_of_design(project.for_design(deck.design), deck.design)
        beams = (view(polygon(geometry.profile) + np.array([axis, 0])) for axis in geometry.beam_axes[0])
        sheet.shapes(beams, TINT if deck.chosen else CONCRETE, width=THIN)
        slab = rectangle(-half, deck.design.values["beam_depth"], half, depth)
        sheet.shapes([view(slab)], TINT if deck.chosen else SLAB, width=THIN)
        state = "chosen" if deck.chosen and deck.passed else "passes" if deck.passed else "fails"
        label = language.text(
            f"alternatives.label.{state}", letter=ascii_uppercase[index], depth=sheet.metres(depth)
        )
        colour = INK if deck.passed else FAILURE
        sheet.text(middle, top - height - 3, label, "center", bold=deck.chosen, colour=colour)
    sheet.scale_bar(scale, language.text("alternatives.figure_note"))
    return sheet.finished()
