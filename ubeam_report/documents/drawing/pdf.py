"""The sheets as a PDF, true to scale. The shapes go straight into its pages, which needs no Pango."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

import pydyf

from ubeam_report.arrays import Array
from ubeam_report.documents.drawing.lettering import ALIGNMENTS, CAPITAL, CONDENSED, one_line, width_of
from ubeam_report.documents.drawing.pdf_font import EmbeddedFont, added
from ubeam_report.documents.drawing.shapes import (
    LAYERS,
    Angle,
    Circle,
    Dimension,
    Fill,
    Line,
    Shape,
    Text,
    direction,
    strokes,
)
from ubeam_report.documents.drawing.sheet import PAPER, Sheet
from ubeam_report.model.project import Info

_POINTS_PER_MM = 72 / 25.4
_HANDLE = 0.5523  # of the Bézier curve that is nearest to a quarter of a unit circle
Fonts = Mapping[bool, EmbeddedFont]


def _path(points: Array) -> str:
    corners = [f"{x:.3f} {y:.3f}" for x, y in points.tolist()]
    return f"{corners[0]} m {' l '.join(corners[1:])} l"


def _circle(circle: Circle) -> str:
    x, y = circle.centre
    radius = circle.radius
    parts = [f"{x + radius:.3f} {y:.3f} m"]
    for u, v in ((1, 0), (0, 1), (-1, 0), (0, -1)):
        handles = ((u - _HANDLE * v, v + _HANDLE * u), (_HANDLE * u - v, _HANDLE * v + u), (-v, u))
        parts += [*(f"{x + radius * a:.3f} {y + radius * b:.3f}" for a, b in handles), "c"]
    return " ".join([*parts, "f" if circle.filled else "s"])


def _text(text: Text, fonts: Fonts) -> str:
    cos, sin = direction(text.angle)
    back = width_of(text.text, text.height, text.bold) * ALIGNMENTS[text.align]
    x = text.at[0] - back * cos + text.height / 2 * sin
    y = text.at[1] - back * sin - text.height / 2 * cos
    font = fonts[text.bold]
    place = f"{cos:.5f} {sin:.5f} {-sin:.5f} {cos:.5f} {x:.3f} {y:.3f} Tm"
    return f"BT /{font.key} {text.height / CAPITAL:.3f} Tf {place} {font.encoded(text.text)} Tj ET"


def _layer(shape: Shape) -> str:
    return "dimensions" if isinstance(shape, Dimension | Angle) else shape.layer


def _operators(shapes: Iterable[Shape], fonts: Fonts) -> Iterator[str]:
    for layer, run in groupby(shapes, _layer):
        pen = LAYERS[layer]
        colour = " ".join(f"{part / 255:.3f}" for part in pen.colour)
        yield f"{colour} RG {colour} rg {pen.weight} w [{' '.join(map(str, pen.dashes))}] 0 d"
        for shape in run:
            if isinstance(shape, Line):
                yield f"{_path(shape.points)} {'s' if shape.closed else 'S'}"
            elif isinstance(shape, Fill):
                yield f"{_path(shape.points)} f"
            elif isinstance(shape, Circle):
                yield _circle(shape)
            elif isinstance(shape, Text):
                yield _text(shape, fonts)
            else:
                yield from (f"{_path(stroke)} S" for stroke in strokes(shape))
                yield _text(shape.label, fonts)


def _content(sheet: Sheet, fonts: Fonts) -> pydyf.Stream:
    lines = [f"{_POINTS_PER_MM:.7f} 0 0 {_POINTS_PER_MM:.7f} 0 0 cm 1 j {100 * CONDENSED:g} Tz"]
    for placed in sheet.panels:
        x, y = placed.shift
        lines += [f"q 1 0 0 1 {x:.3f} {y:.3f} cm", *_operators(placed.panel.shapes, fonts), "Q"]
    lines += _operators(sheet.title_block, fonts)
    return pydyf.Stream(["\n".join(lines)], compress=True)


def _bookmarks(pdf: pydyf.PDF, sheets: Sequence[Sheet]) -> bytes:
    root = pydyf.Dictionary({"Type": "/Outlines", "Count": len(sheets)})
    parent = added(pdf, root)
    items = [
        pydyf.Dictionary({"Title": pydyf.String(f"{sheet.number}. {sheet.title}"), "Parent": parent})
        for sheet in sheets
    ]
    links = [added(pdf, item) for item in items]
    for index, (item, page) in enumerate(zip(items, pdf.page_references, strict=True)):
        item["Dest"] = pydyf.Array([page, "/Fit"])
        if index:
            item["Prev"] = links[index - 1]
            items[index - 1]["Next"] = links[index]
    root.update(First=links[0], Last=links[-1])
    return parent


def sheets_pdf(sheets: Sequence[Sheet], info: Info) -> bytes:
    """Return a PDF with one A1 page for each sheet. The same sheets give the same bytes."""
    pdf = pydyf.PDF()
    fonts = {bold: EmbeddedFont(bold) for bold in (False, True)}
    contents = [added(pdf, _content(sheet, fonts)) for sheet in sheets]
    embedded = pydyf.Dictionary({font.key: font.embed(pdf) for font in fonts.values()})
    resources = added(pdf, pydyf.Dictionary({"Font": embedded}))
    box = pydyf.Array([0, 0, *(round(side * _POINTS_PER_MM, 3) for side in PAPER)])
    for content in contents:
        page = {"Type": "/Page", "Parent": pdf.pages.reference, "MediaBox": box}
        pdf.add_page(pydyf.Dictionary({**page, "Resources": resources, "Contents": content}))
    pdf.catalog.update(
        Outlines=_bookmarks(pdf, sheets),
        Lang=pydyf.String(info.language),
        ViewerPreferences="<< /PrintScaling /None >>",
    )
    pdf.info.update(
        Title=pydyf.String(one_line(info.name)),
        Author=pydyf.String(one_line(info.firm)),
        Creator=pydyf.String("ubeam-report"),
        CreationDate=pydyf.String(f"D:{info.date:%Y%m%d}"),
    )
    output = io.BytesIO()
    pdf.write(output, identifier=True)
    return output.getvalue()
