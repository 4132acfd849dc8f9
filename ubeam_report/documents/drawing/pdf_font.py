"""A font embedded in the drawings' PDF, cut down to the characters used, so that its text can be searched."""

import io

import pydyf
from fontTools import subset
from fontTools.ttLib import TTFont

from ubeam_report.documents.drawing.lettering import CAPITAL, face

_CHARACTER_MAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{entries}
endcmap CMapName currentdict /CMap defineresource pop end end"""
_LAYOUT_TABLES = ["FFTM", "MATH", "GSUB", "GPOS", "GDEF", "kern"]


class EmbeddedFont:
    """Numbers each character at its first use, and embeds them all at the end (ISO 32000-1, 9.7)."""

    def __init__(self, bold: bool) -> None:
        self.key = "Bold" if bold else "Regular"
        self._face = face(bold)
        self._codes: dict[str, int] = {}

    def encoded(self, text: str) -> str:
        """Return a text as a hexadecimal string of this font's codes."""
        return "<" + "".join(f"{self._codes.setdefault(c, len(self._codes) + 1):04x}" for c in text) + ">"

    def _subset(self) -> tuple[bytes, list[int]]:
        """Return the font's file and the glyph of each code. A character that it lacks shows as a box."""
        options = subset.Options(hinting=False, notdef_outline=True, name_IDs=["*"])
        options.drop_tables += _LAYOUT_TABLES
        cutter = subset.Subsetter(options)
        cutter.populate(unicodes=sorted(map(ord, self._codes)))
        content = io.BytesIO()
        with TTFont(self._face.file, recalcTimestamp=False, recalcBBoxes=False, lazy=True) as font:
            cutter.subset(font)
            names = font.getBestCmap()
            glyphs = [font.getGlyphID(names.get(ord(letter), ".notdef")) for letter in self._codes]
            font.save(content)
        return content.getvalue(), [0, *glyphs]

    def embed(self, pdf: pydyf.PDF) -> bytes:
        """Add the font to a PDF, and return the reference to it."""
        content, glyphs = self._subset()
        name = f"/UBEAM{self.key[0]}+{self._face.file.stem}"
        descriptor = {
            "Type": "/FontDescriptor",
            "FontName": name,
            "Flags": 4,
            "FontBBox": pydyf.Array([-1070, -470, 1980, 1240]),
            "ItalicAngle": 0,
            "Ascent": 760,
            "Descent": -240,
            "CapHeight": round(1000 * CAPITAL),
            "StemV": 80,
            "FontFile2": added(pdf, pydyf.Stream([content], {"Length1": len(content)}, compress=True)),
        }
        widths = (round(1000 * self._face.advances.get(c, self._face.missing)) for c in self._codes)
        to_glyphs = b"".join(glyph.to_bytes(2) for glyph in glyphs)
        glyph_font = {
            "Type": "/Font",
            "Subtype": "/CIDFontType2",
            "BaseFont": name,
            "CIDSystemInfo": "<< /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>",
            "FontDescriptor": added(pdf, pydyf.Dictionary(descriptor)),
            "W": pydyf.Array([1, pydyf.Array(widths)]),
            "CIDToGIDMap": added(pdf, pydyf.Stream([to_glyphs], compress=True)),
        }
        entries = "\n".join(
            f"1 beginbfchar <{code:04x}> <{letter.encode('utf-16-be').hex()}> endbfchar"
            for letter, code in self._codes.items()
        )
        font = {
            "Type": "/Font",
            "Subtype": "/Type0",
            "BaseFont": name,
            "Encoding": "/Identity-H",
            "DescendantFonts": pydyf.Array([added(pdf, pydyf.Dictionary(glyph_font))]),
            "ToUnicode": added(pdf, pydyf.Stream([_CHARACTER_MAP.format(entries=entries)], compress=True)),
        }
        return added(pdf, pydyf.Dictionary(font))


def added(pdf: pydyf.PDF, item: pydyf.Object) -> bytes:
    """Add an object to a PDF, and return the reference to it."""
    pdf.add_object(item)
    return bytes(item.reference)
