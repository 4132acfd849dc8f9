"""Outlines as draughtsmen draw them."""

import io
import math

import ezdxf
import numpy as np
import pytest

from tests.model.outlines import LIPPED, REAL, in_mm
from ubeam_report.inputs.dxf_outline import read_outline
from ubeam_report.model.half_outline import area_of, whole_of

HALF = in_mm(REAL["VA-160"])
WHOLE = whole_of(HALF)


def drawn(draw, units=4, version="R2018", binary=False):
    drawing = ezdxf.new(version)
    if version != "R12":
        drawing.header["$INSUNITS"] = units
    draw(drawing.modelspace())
    stream = io.BytesIO() if binary else io.StringIO()
    drawing.write(stream, fmt="bin" if binary else "asc")
    return stream.getvalue() if binary else stream.getvalue().encode()


def polyline(points, **attributes):
    return lambda space: space.add_lwpolyline(np.asarray(points).tolist(), close=True, dxfattribs=attributes)


def loose_lines(space):
    """With gaps of 0.3 mm, one line drawn twice, an axis across it and a dimension."""
    ends = np.roll(WHOLE, -1, axis=0) + np.array([0.3, 0])
    for start, end in [*zip(WHOLE, ends, strict=True), (WHOLE[2], ends[2])]:
        space.add_line(start.tolist(), end.tolist())
    space.add_line((0, -200), (0, 1900))
    space.add_linear_dim((0, -300), (-800, 0), (800, 0)).render()


def in_a_block(space):
    polyline(WHOLE / 10)(space.doc.blocks.new("BEAM"))
    space.add_blockref("BEAM", (4.4e8, 4.47e9), dxfattribs={"xscale": -10, "yscale": 10})


@pytest.mark.parametrize(
    "content",
    [
        lambda: drawn(polyline(WHOLE)),
        lambda: drawn(polyline(WHOLE), binary=True),
        lambda: drawn(polyline(WHOLE / 25.4), units=1),
        lambda: drawn(polyline(HALF + np.array([5000, 900]))),
        lambda: drawn(polyline(HALF, extrusion=(0, 0, -1))),
        lambda: drawn(lambda space: space.add_polyline2d((WHOLE / 10).tolist(), close=True), version="R12"),
        lambda: drawn(loose_lines),
        lambda: drawn(in_a_block),
    ],
    ids=["polyline", "binary", "inches", "half", "mirrored", "r12", "lines", "block"],
)
def test_each_form_of_drawing_gives_the_outline(content):
    assert read_outline(content()).half == pytest.approx(HALF, abs=0.5)  # the gaps between the loose lines


def test_an_arc_counts_with_its_bulge():
    fillet = [(800, 300, -math.tan(math.pi / 8)), (700, 200, 0)]
    points = [(x, y, 0) for x, y in in_mm(LIPPED)]
    points[6:7] = fillet
    found = read_outline(drawn(lambda space: space.add_lwpolyline(points, format="xyb", close=True)))
    added = area_of(found.half) - area_of(in_mm(LIPPED))
    assert added == pytest.approx(100**2 * (1 - math.pi / 4), rel=0.02)  # chords within 0.4 mm of the arc


def test_a_wrong_header_is_overruled_and_said_to_be():
    found = read_outline(drawn(polyline(WHOLE), units=6))
    assert found.half == pytest.approx(HALF)
    assert "its header says m, and it was read in mm" in found.doubt
    assert not read_outline(drawn(polyline(WHOLE), units=6), units="mm").doubt


def test_a_layer_picks_one_of_several_outlines():
    def both(space):
        polyline(WHOLE, layer="Viga")(space)
        polyline(whole_of(in_mm(LIPPED)) + np.array([5000, 0]), layer="Otra")(space)

    assert read_outline(drawn(both), layer="VIGA").half == pytest.approx(HALF)
    with pytest.raises(ValueError, match=r"2 closed outlines.*'Otra', 'Viga'"):
        read_outline(drawn(both))
    with pytest.raises(ValueError, match="did you mean Viga"):
        read_outline(drawn(both), layer="vigas")


def box(space):
    polyline([(-900, 0), (900, 0), (900, 1500), (-900, 1500)])(space)
    polyline([(-700, 200), (700, 200), (700, 1300), (-700, 1300)])(space)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"AC1032\0\0\0", "DWG"),
        (lambda: b"", "not a DXF"),
        (lambda: drawn(polyline(WHOLE)).partition(b"LWPOLYLINE")[0], "damaged|no lines"),
        (lambda: drawn(lambda space: space.add_text("A-160")), "no lines"),
        (lambda: drawn(lambda space: space.add_lwpolyline(WHOLE.tolist())), "do not close"),
        (lambda: drawn(polyline(WHOLE / 100), units=0), "units are doubtful"),
        (lambda: drawn(polyline(WHOLE[[0, 1, 2, 3, 5, 4, *range(6, len(WHOLE))]])), "crosses itself"),
        (lambda: drawn(polyline(WHOLE + (WHOLE > 1000) * (80, 0))), "asymmetric"),
        (lambda: drawn(box), "closed box"),
    ],
)
def test_a_drawing_without_a_sound_outline_is_refused_by_name(content, cause):
    with pytest.raises(ValueError, match=cause):
        read_outline(content())
