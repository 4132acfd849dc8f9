"""How much room a text takes, and how it is broken into lines that fit."""

import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import matplotlib
import numpy as np
from fontTools.ttLib import TTFont

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing.shapes import Text, direction

CAPITAL = 0.729  # the height of DejaVu Sans's capitals, in ems
CONDENSED = 0.88  # the PDF narrows its letters by this much
LEADING = 1.7  # from line to line, in heights of a capital
ALIGNMENTS = {"left": 0.0, "centre": 0.5, "right": 1.0}
_DESCENT = 0.28  # in heights of a capital
_FOLDER = Path(matplotlib.get_data_path()) / "fonts" / "ttf"


@dataclass(frozen=True)
class Face:
    """A font file with the advance (ems) of each character, and that of a character which it lacks."""

    file: Path
    advances: dict[str, float]
    missing: float


@cache
def face(bold: bool) -> Face:
    """Return the regular or the bold face of the sheets' font."""
    file = _FOLDER / ("DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf")
    with TTFont(file, lazy=True) as font:
        em = font["head"].unitsPerEm
        metrics = font["hmtx"].metrics
        advances = {chr(code): metrics[name][0] / em for code, name in font.getBestCmap().items()}
        return Face(file, advances, metrics[".notdef"][0] / em)


@lru_cache(maxsize=8192)
def _ems(text: str, bold: bool) -> float:
    font = face(bold)
    return sum(font.advances.get(letter, font.missing) for letter in text)


def width_of(text: str, height: float, bold: bool = False) -> float:
    """Return the length (mm) of one line of text."""
    return _ems(text, bold) * height * CONDENSED / CAPITAL


def box_of(text: Text, margin: float = 0.0) -> Array:
    """Return the corners (4, 2) of the room that a text takes, with a margin (mm) all round."""
    width = width_of(text.text, text.height, text.bold)
    left = -width * ALIGNMENTS[text.align] - margin
    right = left + width + 2 * margin
    top = text.height / 2 + margin
    bottom = -top - _DESCENT * text.height
    cos, sin = direction(text.angle)
    x, y = text.at
    corners = ((left, bottom), (right, bottom), (right, top), (left, top))
    return np.array([(x + u * cos - v * sin, y + u * sin + v * cos) for u, v in corners])


def one_line(text: str) -> str:
    """Return the user's text with single spaces in place of its line breaks and control characters."""
    unprintable = ("Cc", "Cs", "Cn")
    composed = unicodedata.normalize("NFC", text)
    return " ".join("".join(" " if unicodedata.category(c) in unprintable else c for c in composed).split())


def wrapped(text: str, width: float, height: float, bold: bool = False) -> list[str]:
    """Return the lines of a text, none longer than `width`. A word that is too long is cut."""
    lines: list[str] = []
    for word in filter(None, text.split(" ")):
        if lines and width_of(f"{lines[-1]} {word}", height, bold) <= width:
            lines[-1] += f" {word}"
        elif width_of(word, height, bold) <= width:
            lines.append(word)
        else:
            lines.append("")
            for letter in word:
                if width_of(lines[-1] + letter, height, bold) > width:
                    lines.append("")
                lines[-1] += letter
    return lines


def squeezed(text: str, width: float, depth: float, height: float, bold: bool) -> tuple[list[str], float]:
    """Return the lines of a text and the greatest height, up to `height`, at which they fit a box.

    What does not fit even in the smallest letters ends in an ellipsis.
    """
    size = height
    lines: list[str] = []
    for size in (height, *(smaller for smaller in (4.0, 3.5, 3.0, 2.5, 2.0, 1.8) if smaller < height)):
        lines = wrapped(text, width, size, bold)
        if len(lines) * size * LEADING <= depth:
            return lines, size
    lines = lines[: int(depth / (size * LEADING))]
    return [*lines[:-1], lines[-1][:-3] + "…"], size
