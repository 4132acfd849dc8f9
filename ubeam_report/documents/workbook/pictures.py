"""The workbook's pictures as PNG files: a sketch of each bar shape, and the deck's cross-section."""

import io
from functools import cache
from itertools import pairwise

import matplotlib as mpl
from PIL import Image, ImageDraw, ImageFont

from ubeam_report.checks.verification import Verification
from ubeam_report.documents.figures.deck import deck_section
from ubeam_report.documents.language import Language

LEG_LETTERS = "ABCDEFG"
_SKETCH_WIDTH = 140
_BELOW_SKETCH = 6  # pixels under its lowest corner or letter
_SHARPNESS = 3  # pixels drawn for each one shown, so that a print stays sharp
_SCREEN_DPI = 96
_SECTION_DPI = 200
_Points = tuple[tuple[float, float], ...]

# The corners of each shape, then the place of each leg's letter, in pixels from the top left. Not to scale.
_SKETCHES: dict[tuple[str, int], tuple[_Points, _Points]] = {
    ("hairpin", 5): (
        ((36, 45), (58, 45), (58, 15), (82, 15), (82, 45), (104, 45)),
        ((29, 44), (51, 28), (70, 7), (89, 28), (111, 44)),
    ),
    ("link", 6): (
        ((39, 30), (39, 15), (108, 15), (108, 38), (34, 38), (34, 11), (58, 11)),
        ((46, 27), (80, 8), (115, 27), (71, 46), (27, 27), (46, 5)),
    ),
    ("torsion_link", 7): (
        ((62, 18), (39, 18), (39, 38), (108, 38), (108, 13), (34, 13), (34, 42), (58, 42)),
        ((68, 21), (46, 28), (86, 46), (115, 26), (71, 6), (27, 27), (64, 46)),
    ),
}
# Any other shape turns the same way at each bend.
_BY_LEGS: dict[int, tuple[_Points, _Points]] = {
    1: (((20, 16), (120, 16)), ((70, 8),)),
    2: (((20, 15), (112, 15), (112, 32)), ((66, 7), (120, 24))),
    3: (((26, 32), (26, 15), (114, 15), (114, 32)), ((18, 24), (70, 7), (122, 24))),
    4: (((26, 38), (26, 15), (114, 15), (114, 38), (80, 38)), ((18, 27), (70, 7), (122, 27), (97, 46))),
    5: (
        ((56, 38), (26, 38), (26, 15), (114, 15), (114, 38), (84, 38)),
        ((41, 46), (18, 27), (70, 7), (122, 27), (99, 46)),
    ),
}


@cache
def bar_sketch(shape: str, legs: int) -> bytes | None:
    """Return a sketch of a bar with a letter on each leg, or None for a shape that has none."""
    found = _SKETCHES.get((shape, legs)) or _BY_LEGS.get(legs)
    if found is None:
        return None
    corners, letters = ([(x * _SHARPNESS, y * _SHARPNESS) for x, y in points] for points in found)
    height = round(max(y for _, y in (*corners, *letters))) + _BELOW_SKETCH * _SHARPNESS
    image = Image.new("L", (_SKETCH_WIDTH * _SHARPNESS, height), "white")
    draw, font = ImageDraw.Draw(image), ImageFont.load_default(11 * _SHARPNESS)
    for start, end in pairwise(corners):
        draw.line((start, end), "black", width=5)
        draw.ellipse((end[0] - 2, end[1] - 2, end[0] + 2, end[1] + 2), "black")
    for letter, place in zip(LEG_LETTERS, letters, strict=False):
        draw.text(place, letter, "black", font, anchor="mm")
    stream = io.BytesIO()
    image.save(stream, "PNG", dpi=(_SCREEN_DPI * _SHARPNESS,) * 2)
    return stream.getvalue()


def section_picture(verification: Verification, language: Language) -> bytes:
    """Return the report's cross-section of the deck, whatever the user's own matplotlib settings are."""
    stream = io.BytesIO()
    with mpl.rc_context():
        mpl.rcdefaults()
        figure = deck_section(verification, language)
        figure.savefig(stream, format="png", dpi=_SECTION_DPI, metadata={"Software": None})
    return stream.getvalue()


def shown_pixels(picture: bytes) -> tuple[float, float]:
    """Return the width and the height in screen pixels at which a spreadsheet shows a PNG file."""
    with Image.open(io.BytesIO(picture)) as image:
        scale = _SCREEN_DPI / image.info["dpi"][0]
        return image.width * scale, image.height * scale
