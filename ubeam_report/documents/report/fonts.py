"""The fonts, which travel inside the page so that it looks the same on every machine."""

import base64
import io
import json
import unicodedata
from functools import cache
from pathlib import Path

import matplotlib
from fontTools import subset
from fontTools.ttLib import TTFont

from ubeam_report.documents.language import Language
from ubeam_report.model.project import Project

_FOLDER = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
# File, and the family, weight and style by which the stylesheets ask for it.
_FACES = (
    ("DejaVuSans.ttf", "Report Sans", "normal", "normal"),
    ("DejaVuSans-Bold.ttf", "Report Sans", "bold", "normal"),
    ("DejaVuSerif-Italic.ttf", "Report Symbols", "normal", "italic"),
)
# Page numbers, bullets and capitals come from the stylesheet and need not occur in the page's text.
_ALWAYS = frozenset(map(chr, range(0x20, 0x100))) | set("•…‐")


@cache
def _covered() -> frozenset[int]:
    with TTFont(_FOLDER / _FACES[0][0]) as regular, TTFont(_FOLDER / _FACES[1][0]) as bold:
        return frozenset(regular.getBestCmap().keys() & bold.getBestCmap().keys())


def lacking(text: str) -> set[str]:
    """The visible characters of a text that the fonts cannot draw."""
    return {c for c in set(text) if ord(c) not in _covered() and unicodedata.category(c) not in ("Cc", "Cf")}


def lacking_in(project: Project) -> set[str]:
    """Those among the user's own words."""
    info = project.info
    words = [info.name, info.client, info.reference, info.revision, info.firm, info.introduction]
    words += [info.stylesheet, project.prices.currency, project.prices.date, project.source.name]
    words += [price.code + price.description for price in project.prices.items.values()]
    words += [str(entry.value) for entry in project.inputs]
    return lacking("".join(words) + json.dumps(project.document, ensure_ascii=False, default=str))


def font_warning(project: Project) -> str | None:
    """None if the fonts can draw all of the user's words."""
    if not (characters := lacking_in(project)):
        return None
    return Language(project.info.language).text("report.unusual", characters=code_points(characters))


def code_points(characters: set[str]) -> str:
    return ", ".join(f"U+{ord(character):04X}" for character in sorted(characters))


def font_faces(text: str) -> str:
    """CSS that embeds each face, cut down to the characters of the text."""
    characters = frozenset(text) | _ALWAYS
    return "\n".join(
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style}; '
        f"src: url(data:font/ttf;base64,{_subset(file, characters)}); }}"
        for file, family, weight, style in _FACES
    )


def _subset(file: str, characters: frozenset[str]) -> str:
    # Without ligatures, a search for "fi" in the PDF finds it.
    options = subset.Options(hinting=False, layout_features=["kern", "mark"], notdef_outline=True)
    options.drop_tables += ["FFTM", "MATH"]
    options.name_IDs = ["*"]  # the licence asks that its notice stay with the font
    subsetter, content = subset.Subsetter(options), io.BytesIO()
    subsetter.populate(unicodes=sorted(map(ord, characters)))
    with TTFont(_FOLDER / file, recalcTimestamp=False, recalcBBoxes=False) as font:
        subsetter.subset(font)
        font.save(content)
    return base64.b64encode(content.getvalue()).decode("ascii")
