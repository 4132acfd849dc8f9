"""The sheets as a DXF file: every view at 1:1 in metres in model space, and a layout for each sheet."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import ezdxf
from ezdxf import units
from ezdxf.document import Drawing
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Paperspace
from ezdxf.lldxf.const import VSF_LOCK_ZOOM

from ubeam_report.documents.drawing.shapes import Point, Shape, Text
from ubeam_report.documents.drawing.sheet import PAPER, Placed, Sheet
from ubeam_report.documents.language import Language
from ubeam_report.exchange.dxf_entities import Space, plain
from ubeam_report.exchange.dxf_styles import Styles

_TITLE_BLOCK = "TITLE_BLOCK"
_APART = 5.0  # m between two views in model space


@contextmanager
def _fixed_dates() -> Iterator[None]:
    """ezdxf stamps a file with the time and with random ids, unless this global option is set."""
    options = ezdxf.options  # type: ignore[attr-defined]
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _is_field(shape: Shape) -> bool:
    return isinstance(shape, Text) and bool(shape.field)


def _fields(sheet: Sheet) -> dict[str, Text]:
    return {text.field.upper(): text for text in sheet.title_block if isinstance(text, Text) and text.field}


def _define_title_block(styles: Styles, sheets: Sequence[Sheet]) -> None:
    block = styles.document.blocks.new(_TITLE_BLOCK)
    space = Space(block, styles)
    space.draw(shape for shape in sheets[0].title_block if not _is_field(shape))
    for tag, text in {tag: text for sheet in sheets for tag, text in _fields(sheet).items()}.items():
        space.letter(block.add_attdef(tag, dxfattribs={"prompt": tag}), text)


def _layout(styles: Styles, sheet: Sheet) -> Paperspace:
    name = "".join(
        letter for letter in f"{sheet.number:02d} {sheet.title}" if letter.isalnum() or letter == " "
    )
    layout = styles.document.layouts.new(name)
    layout.page_setup(
        size=(round(PAPER[0]), round(PAPER[1])), margins=(0, 0, 0, 0), units="mm", name="ISO_A1"
    )
    layout.dxf_layout.dxf.taborder = sheet.number
    layout.dxf_layout.dxf.layout_flags = 0  # dashes are scaled on each line, not by the viewport
    reference = layout.add_blockref(_TITLE_BLOCK, (0, 0), dxfattribs={"layer": styles.layer("frame")})
    for tag, text in _fields(sheet).items():
        Space(layout, styles).letter(reference.add_attrib(tag, plain(text.text)), text)
    return layout


def _show(styles: Styles, layout: Paperspace, placed: Placed, corner: Point) -> Point:
    """Draw a view from `corner` of model space, open a window on it, and return its size in metres."""
    panel = placed.panel
    assert panel.scale is not None
    factor = panel.scale / 1000
    # The view's own origin lies on whole metres, so that its coordinates are easy to read.
    origin = (round(corner[0] - panel.corner[0] * factor), round(corner[1] - panel.corner[1] * factor))
    Space(styles.document.modelspace(), styles, origin, panel.scale).draw(panel.shapes)
    width, height = panel.size
    middle = (panel.corner[0] + width / 2, panel.corner[1] + height / 2)
    window = layout.add_viewport(
        center=(placed.at[0] + width / 2, placed.at[1] + height / 2),
        size=panel.size,
        view_center_point=(origin[0] + middle[0] * factor, origin[1] + middle[1] * factor),
        view_height=height * factor,
        status=len(layout.viewports()) + 1,
        dxfattribs={"layer": styles.layer("viewports")},
    )
    window.dxf.flags |= VSF_LOCK_ZOOM
    return width * factor, height * factor


def _document(sheets: Sequence[Sheet], language: Language) -> Drawing:
    document = new("R2018", units=units.M)
    styles = Styles(document, language)
    _define_title_block(styles, sheets)
    right, floor = 0.0, 0.0
    for sheet in sheets:
        layout = _layout(styles, sheet)
        views = [placed for placed in sheet.panels if placed.panel.scale]
        floor -= max((v.panel.size[1] * (v.panel.scale or 0) / 1000 + _APART for v in views), default=0.0)
        x = 0.0
        for view in views:
            x += _show(styles, layout, view, (x, floor))[0] + _APART
        right = max(right, x)
        for placed in sheet.panels:
            if not placed.panel.scale:
                Space(layout, styles, placed.shift).draw(placed.panel.shapes)
    document.layouts.delete("Layout1")
    document.layouts.set_active_layout(document.layouts.names_in_taborder()[1])
    document.set_modelspace_vport(height=max(-floor, right / 1.5), center=(right / 2, floor / 2))
    return document


def dxf_bytes(sheets: Sequence[Sheet], language: Language) -> bytes:
    """Return the sheets as a DXF file of release 2018. The same sheets give the same bytes."""
    with _fixed_dates():
        document = _document(sheets, language)
        # ezdxf lists the classes in the order of a set, which changes with Python's hash seed.
        document.classes.add_required_classes(document.dxfversion)
        document.classes.classes = dict(sorted(document.classes.classes.items()))
        text = io.StringIO()
        document.write(text)
    return text.getvalue().encode()
