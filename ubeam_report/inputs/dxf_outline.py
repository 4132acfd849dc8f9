"""A beam's outline from a DXF drawing."""

import io
import logging
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from scipy.sparse.csgraph import connected_components

from ubeam_report.arrays import Array
from ubeam_report.inputs.text import fold, printable, shown, suggestion
from ubeam_report.model.half_outline import DEPTHS, half_of

UNITS = {"m": 1000.0, "cm": 10.0, "mm": 1.0, "in": 25.4, "ft": 304.8}
_HEADER_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_CURVES = {"LINE", "LWPOLYLINE", "POLYLINE", "ARC", "SPLINE", "ELLIPSE"}
_MOST_ENTITIES = 20_000  # with every block expanded
_MOST_CURVES = 1_000
_DEEPEST_BLOCK = 8
_FURTHEST = 1e12  # map coordinates in mm stay far below
_GAP = 1 / 1000  # of the drawing's height: ends this close are joined
_SAG = 1 / 4000  # of a curve's size: a chord stays this close to it
_LEAST_LOOP = 0.02  # of the largest loop's area: smaller ones are symbols, arrowheads or strands


@dataclass(frozen=True)
class DrawnOutline:
    """`half` is the right half in mm. `doubt` says why the `units` deserve a look, or is empty."""

    half: Array
    units: str
    doubt: str


def read_outline(content: bytes, layer: str | None = None, units: str | None = None) -> DrawnOutline:
    """Return the one outline that a drawing, or one layer of it, holds. A ValueError names any fault."""
    with _quiet():
        drawing = _drawing(content)
        curves = _curves(drawing, layer)
    loop = _only_loop(curves)
    depth = float(np.ptp(loop[:, 1]))
    stated = _HEADER_UNITS.get(drawing.header.get("$INSUNITS", 0)) if drawing.dxfversion > "AC1009" else None
    chosen, doubt = (units, "") if units else _likely_units(depth, stated)
    return DrawnOutline(half_of(loop * UNITS[chosen], axis_at_zero=False), chosen, doubt)


@contextmanager
def _quiet() -> Iterator[None]:
    """ezdxf logs each oddity of a drawing that it reads past."""
    logger = logging.getLogger("ezdxf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        logger.setLevel(level)


def _drawing(content: bytes) -> Any:
    from ezdxf import filemanagement, recover  # slow to import

    if content.startswith(b"AC10"):
        raise ValueError("this is a DWG file; save it as DXF")
    if b"ENTITIES" not in content:
        raise ValueError("this is not a DXF drawing")
    try:
        if not content.startswith(b"AutoCAD Binary DXF"):
            return recover.read(io.BytesIO(content.removeprefix(b"\xef\xbb\xbf")))[0]
        with tempfile.TemporaryDirectory() as folder:  # ezdxf reads the binary form only from a file
            path = Path(folder) / "outline.dxf"
            path.write_bytes(content)
            return filemanagement.readfile(path)
    except Exception as error:  # a damaged file raises whatever its first bad tag leads to
        raise ValueError(f"this DXF file is damaged: {printable(str(error))}") from None


def _entities(drawing: Any) -> Iterator[tuple[str, Any]]:
    """The model's curves and their layers, with blocks expanded. Dimensions and text are left out."""
    waiting = [(entity, "0", 0) for entity in drawing.modelspace()]
    seen = len(waiting)
    while waiting:
        entity, inherited, depth = waiting.pop()
        if seen > _MOST_ENTITIES or depth > _DEEPEST_BLOCK:
            raise ValueError("the drawing is too large; copy the outline into a drawing of its own")
        if entity.dxftype() not in (*_CURVES, "INSERT"):
            continue
        layer = inherited if entity.dxf.layer == "0" else entity.dxf.layer
        if entity.dxftype() != "INSERT":
            yield layer, entity
        elif entity.block() is not None:
            seen += len(entity.block())
            waiting += [(part, layer, depth + 1) for part in entity.virtual_entities()]


def _curves(drawing: Any, layer: str | None) -> list[tuple[str, Array]]:
    """Each curve's layer and its points in world coordinates, with arcs cut into chords."""
    from ezdxf.path import make_path

    found = list(_entities(drawing))
    names = sorted({name for name, _ in found})
    if layer is not None and found:
        found = [(name, entity) for name, entity in found if fold(name) == fold(layer)]
        if not found:
            hint = suggestion(layer, names) or f"; the layers with lines are {_listed(names)}"
            raise ValueError(f"there is no line on layer {shown(layer)}{hint}")
    if len(found) > _MOST_CURVES:
        raise ValueError(
            f"the drawing has {len(found):,} lines; name the outline's `layer`: {_listed(names)}"
        )
    curves = []
    for name, entity in found:
        if entity.dxftype() == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline):
            continue
        path = make_path(entity)
        controls = np.array([(point.x, point.y) for point in path.control_vertices()]).reshape(-1, 2)
        if not (np.abs(controls) < _FURTHEST).all():
            raise ValueError("this DXF file is damaged: a coordinate is out of range")
        if len(controls) and (size := np.ptp(controls, axis=0).max()) > 0:
            points = path.flattening(_SAG * size, segments=2)
            curves.append((name, np.array([(point.x, point.y) for point in points])))
    if not curves:
        raise ValueError("the drawing's model space holds no lines or polylines")
    return curves


def _listed(names: list[str]) -> str:
    return ", ".join(map(shown, names[:8])) + (", ..." if len(names) > 8 else "")


def _only_loop(curves: list[tuple[str, Array]]) -> Array:
    """The corners of the one closed loop, about the drawing's lower left corner."""
    origin = np.min([points.min(axis=0) for _, points in curves], axis=0)  # map coordinates cost digits
    lines = _joined([points - origin for _, points in curves])
    loops = _loops(lines)
    if not loops:
        raise ValueError("the lines do not close into an outline; join their ends")
    largest = max(loop.area for loop in loops)
    loops = [loop for loop in loops if loop.area >= _LEAST_LOOP * largest]
    layers = sorted({name for name, _ in curves})
    choose = f"; if the outline has a layer of its own, name it as `layer`: {_listed(layers)}"
    hint = choose if len(layers) > 1 else ""
    if len(loops) == 1:
        return np.array(loops[0].exterior.coords[:-1])
    if any(not shapely.Polygon(loop.exterior).is_valid for loop in loops) or _touch_at_a_point(loops):
        raise ValueError(f"the outline crosses itself{hint}")
    if len(loops) == 2 and shapely.Polygon(max(loops, key=_extent).exterior).contains(
        min(loops, key=_extent)
    ):
        raise ValueError(f"one outline lies inside another, as in a closed box; expected an open U{hint}")
    raise ValueError(f"the drawing has {len(loops)} closed outlines; expected one{hint}")


def _extent(loop: Any) -> float:
    return float(loop.envelope.area)


def _touch_at_a_point(loops: list[Any]) -> bool:
    return len(loops) == 2 and loops[0].intersection(loops[1]).geom_type in ("Point", "MultiPoint")


def _joined(lines: list[Array]) -> list[Array]:
    """The same lines, with the ends that nearly meet moved to one point."""
    ends = np.array([line[end] for line in lines for end in (0, -1)])
    gap = _GAP * max(line[:, 1].max() for line in lines)
    _, cluster = connected_components(np.linalg.norm(ends[:, None] - ends, axis=2) <= gap)
    shared = ends[np.unique(cluster, return_index=True)[1]][cluster].reshape(-1, 2, 2)
    return [np.vstack([start, line[1:-1], end]) for line, (start, end) in zip(lines, shared, strict=True)]


def _loops(lines: list[Array]) -> list[Any]:
    """Lines join at their ends only, so an axis or a leader drawn across the outline does not split it."""
    edges = {
        tuple(sorted((tuple(start), tuple(end))))
        for line in lines
        for start, end in zip(line[:-1].tolist(), line[1:].tolist(), strict=True)
        if start != end
    }
    valid, _, _, crossing = shapely.polygonize_full([shapely.LineString(edge) for edge in sorted(edges)])
    if not crossing.is_empty:
        raise ValueError("the outline crosses itself")
    return list(valid.geoms)


def _likely_units(depth: float, stated: str | None) -> tuple[str, str]:
    """The header is only a hint, since templates often leave a wrong unit in it."""
    possible = [unit for unit, size in UNITS.items() if DEPTHS[0] <= depth * size <= DEPTHS[1]]
    metric = [unit for unit in possible if unit in ("m", "cm", "mm")]
    if stated in possible:
        return stated, ""
    if len(metric) != 1:
        raise ValueError(
            f"the units are doubtful: the outline is {depth:g} drawing units deep; "
            f"state `units` as one of {', '.join(UNITS)}, and draw it full size"
        )
    header = f"its header says {stated}" if stated else "it states no units"
    return metric[0], f"{header}, and it was read in {metric[0]}; state `units` to confirm"
