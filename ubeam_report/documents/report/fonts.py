"""The fonts, which travel inside the page so that it looks the same on every machine."""

import base64
import io
import json
import re
import unicodedata
from functools import cache
from pathlib import Path

import matplotlib
from fontTools.ttLib import TTFont
from fontTools.unicodedata import script, script_horizontal_direction, script_name

from ubeam_report.documents.language import Language
from ubeam_report.model.project import Project

FONT_FOLDER = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
# File, and the family, weight and style by which the stylesheets ask for it.
_FACES = (
    ("DejaVuSans.ttf", "Report Sans", "normal", "normal"),
    ("DejaVuSans-Bold.ttf", "Report Sans", "bold", "normal"),
    ("DejaVuSerif-Italic.ttf", "Report Symbols", "normal", "italic"),
)
# Page numbers, bullets and capitals come from the stylesheet and need not occur in the page's text.
_ALWAYS = frozenset(map(chr, range(0x20, 0x100))) | set("•…‐")
# WeasyPrint supports no right-to-left text. Of the fonts' other scripts, Lao alone needs the layout features
# that the embedded subsets leave out.
_STACKED_SCRIPTS = frozenset({"Laoo"})
_SVG_TEXT = re.compile(rb"[<:]text\b")


@cache
def _advances(bold: bool) -> dict[str, float]:
    """The width (em) of each character that the text's font has."""
    with TTFont(FONT_FOLDER / _FACES[bold][0]) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def text_width(text: str, *, bold: bool = False) -> float:
    """Return the width (em) of a text on one line, without kerning."""
    advances = _advances(bold)
    return sum(advances.get(character, 1.0) for character in text)


def lacking(text: str) -> set[str]:
    """Return the visible characters of a text that the fonts cannot draw."""
    absent = (c for c in set(text) if c not in _advances(False) or c not in _advances(True))
    return {character for character in absent if unicodedata.category(character) not in ("Cc", "Cf")}


def lacking_in(project: Project) -> set[str]:
    """Return the characters of the user's own words that the fonts cannot draw."""
    return lacking(_users_words(project))


def needs_other_fonts(project: Project) -> bool:
    """Return whether the user's words, or the text in a logo, have to be drawn with the computer's fonts."""
    logo = project.info.logo
    lettered = (
        logo is not None and logo.media_type == "image/svg+xml" and bool(_SVG_TEXT.search(logo.content))
    )
    return lettered or bool(lacking_in(project))


def unshaped_scripts(text: str) -> list[str]:
    """Return the names of the text's scripts that the PDF may show with letters unjoined or out of order."""
    codes = {script(character) for character in set(text) if character.isalpha()}
    drawn = {script(character) for character in set(text) - lacking(text)}
    return sorted(
        script_name(code)
        for code in codes
        if script_horizontal_direction(code, "LTR") == "RTL" or code in drawn & _STACKED_SCRIPTS
    )


def _users_words(project: Project) -> str:
    info = project.info
    words = [info.name, info.client, info.reference, info.revision, info.firm, info.introduction]
    words += [info.stylesheet, project.prices.currency, project.prices.date, project.source.name]
    words += [price.code + price.description for price in project.prices.items.values()]
    words += [str(entry.value) for entry in project.inputs]
    return "".join(words) + json.dumps(project.document, ensure_ascii=False, default=str)


def font_warning(project: Project) -> str | None:
    """Return a line for each way in which the PDF may fail to show the user's words, or None."""
    language = Language(project.info.language)
    words = _users_words(project)
    lines = []
    if characters := lacking(words):
        lines.append(language.text("report.unusual", characters=code_points(characters)))
    if scripts := unshaped_scripts(words):
        lines.append(language.text("output.unshaped", scripts=", ".join(scripts)))
    return "\n".join(lines) or None


def code_points(characters: set[str]) -> str:
    """Return the characters as a list for a message, such as "U+0378, U+6A4B"."""
    return ", ".join(f"U+{ord(character):04X}" for character in sorted(characters))


def font_faces(text: str) -> str:
    """Return the CSS that embeds each face, cut down to the characters of the text."""
    characters = frozenset(text) | _ALWAYS
    return "\n".join(
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style}; '
        f"src: url(data:font/ttf;base64,{_subset(file, characters)}); }}"
        for file, family, weight, style in _FACES
    )


def _subset(file: str, characters: frozenset[str]) -> str:
    from fontTools import subset  # slow to import, and the PDF does without it

    # Without ligatures, a search for "fi" in the PDF finds it.
    options = subset.Options(hinting=False, layout_features=["kern", "mark"], notdef_outline=True)
    options.drop_tables += ["FFTM", "MATH"]
    options.name_IDs = ["*"]  # the licence asks that its notice stay with the font
    subsetter = subset.Subsetter(options)
    content = io.BytesIO()
    subsetter.populate(unicodes=sorted(map(ord, characters)))
    with TTFont(FONT_FOLDER / file, recalcTimestamp=False, recalcBBoxes=False) as font:
        subsetter.subset(font)
        font.save(content)
    return base64.b64encode(content.getvalue()).decode("ascii")
