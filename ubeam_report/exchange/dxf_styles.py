"""The layers, line types, text styles and dimension styles of the DXF file."""

from ezdxf.document import Drawing

from ubeam_report.documents.drawing.shapes import CLEARANCE, LAYERS, NORMAL, TICK
from ubeam_report.documents.language import Language

TEXT_STYLES = {False: "UBEAM", True: "UBEAM_BOLD"}  # by whether the text is bold
# At this width Arial is no wider than the PDF's font, for which the room was measured.
WIDTH_FACTOR = 0.82
_FONTS = {False: "arial.ttf", True: "arialbd.ttf"}


class Styles:
    """The tables of one document. Layers are named in the language of the sheets."""

    def __init__(self, document: Drawing, language: Language) -> None:
        self.document = document
        self._decimal_mark = language.number(0.5, 1)[1]
        self._layers = {name: language.text(f"drawing.layer.{name}") for name in (*LAYERS, "viewports")}
        document.header["$PSLTSCALE"] = 0
        document.header["$LWDISPLAY"] = 1
        for bold, name in TEXT_STYLES.items():
            document.styles.add(name, font=_FONTS[bold], dxfattribs={"width": WIDTH_FACTOR})
        for name, pen in LAYERS.items():
            layer = document.layers.add(
                self._layers[name], color=pen.index, lineweight=round(100 * pen.weight)
            )
            if pen.dashes:
                pattern = [-length if index % 2 else length for index, length in enumerate(pen.dashes)]
                layer.dxf.linetype = f"UBEAM_{name.upper()}"
                document.linetypes.add(layer.dxf.linetype, [sum(pen.dashes), *pattern])
        document.layers.add(self._layers["viewports"], color=8, plot=False)

    def layer(self, name: str) -> str:
        """Return a layer's name in the file."""
        return self._layers[name]

    def dimension_style(self, scale: int, decimals: int) -> str:
        """Return the name of the style for one scale. No dimension overrides any of its settings."""
        name = f"UBEAM_{scale}_{'MM' if decimals == 3 else 'CM'}"
        if name not in self.document.dimstyles:
            settings = {
                "dimscale": scale / 1000,
                "dimlfac": 1.0,
                "dimdec": decimals,
                "dimzin": 0,
                "dimadec": 1,
                "dimazin": 0,
                "dimdsep": ord(self._decimal_mark),
                "dimtxsty": TEXT_STYLES[False],
                "dimtxt": NORMAL,
                "dimgap": 0.4 * NORMAL,
                "dimtad": 1,
                "dimtih": 0,
                "dimtoh": 0,
                "dimtofl": 1,
                "dimtmove": 2,
                "dimtsz": TICK,
                "dimasz": TICK,
                "dimexo": CLEARANCE,
                "dimexe": CLEARANCE,
                "dimdle": 0.0,
            }
            self.document.dimstyles.add(name, dxfattribs=settings)
        return name
